//! The CPU time and the memory that a command takes.

use crate::Result;
use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;
use wait4::Wait4;

const RUNS: usize = 3;
/// A run this long evens out the noise by itself.
const LONG: Duration = Duration::from_secs(10);

#[derive(Clone, Copy)]
pub struct Cost {
    /// User and system time, with that of its children.
    pub seconds: f64,
    /// The peak of its largest process. On Linux it is never below the peak of this one.
    pub mebibytes: f64,
}

impl Cost {
    /// The quickest of a few runs, each made by `command`, which must exit with `status`. Its
    /// standard error goes to `log`.
    pub fn of(
        log: &Path,
        status: i32,
        mut command: impl FnMut() -> Result<Command>,
    ) -> Result<Self> {
        let mut best = Self { seconds: f64::INFINITY, mebibytes: 0.0 };
        for _ in 0..RUNS {
            let mut command = command()?;
            command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(File::create(log)?);
            let run = command.spawn().and_then(Wait4::wait4);
            let run = run.map_err(|error| format!("error: cannot run {command:?}: {error}"))?;
            if run.status.code() != Some(status) {
                let message = fs::read_to_string(log)?;
                return Err(format!("{message}error: {command:?} ended with {}", run.status).into());
            }
            let time = run.rusage.utime + run.rusage.stime;
            if time.as_secs_f64() < best.seconds {
                let mebibytes = run.rusage.maxrss as f64 / f64::from(1 << 20);
                best = Self { seconds: time.as_secs_f64(), mebibytes };
            }
            if time > LONG {
                break;
            }
        }
        Ok(best)
    }

    /// Two cells of a table.
    pub fn cells(self) -> String {
        format!("{:.2} | {:.0}", self.seconds, self.mebibytes)
    }
}
