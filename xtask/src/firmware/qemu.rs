//! Runs an image on an emulated core.

use super::{build::Core, image::Image, tools};
use crate::Result;
use std::io::{self, BufRead, BufReader, Read};
use std::process::{Command, Stdio};
use std::{sync::mpsc, thread, time::Duration};

const QEMU: &str = "qemu-system-arm";
/// Only an image that hangs takes this long.
const PATIENCE: Duration = Duration::from_secs(300);

/// What an image that passed its checks has printed, and executed between its marks.
pub struct Run {
    printed: String,
    /// One count for each pair of marks.
    instructions: Vec<u64>,
}

impl Run {
    /// The instructions between the `span`-th pair of marks, in a run by [`trace`].
    pub fn instructions(&self, span: usize) -> Result<u64> {
        let count = self.instructions.get(span).copied().filter(|&count| count > 0);
        Ok(count.ok_or("error: QEMU's log shows no instruction between the image's marks")?)
    }

    /// The number in a line such as `stack 120`.
    pub fn figure(&self, name: &str) -> Result<u64> {
        let number = |line: &str| line.strip_prefix(name)?.trim().parse().ok();
        let found = self.printed.lines().find_map(number);
        Ok(found
            .ok_or_else(|| format!("error: the image printed no `{name}`:\n{}", self.printed))?)
    }
}

/// Fails unless the image ends with status 0.
pub fn run(core: Core, image: &Image) -> Result<Run> {
    emulate(core, image, &[])
}

/// Like [`run`], one instruction at a time, to count them.
pub fn trace(core: Core, image: &Image) -> Result<Run> {
    // QEMU 8.1 renamed the option.
    let is_new = tools::output(Command::new(QEMU).arg("-help"))?.contains("one-insn-per-tb");
    let step: &[_] = if is_new { &["-accel", "tcg,one-insn-per-tb=on"] } else { &["-singlestep"] };
    emulate(core, image, &[step, &["-d", "exec,nochain"]].concat())
}

fn emulate(core: Core, image: &Image, options: &[&str]) -> Result<Run> {
    let machine = match core {
        Core::M0 => "microbit",
        Core::M4 => "mps2-an386",
    };
    let mut qemu = Command::new(QEMU);
    qemu.args(["-M", machine, "-display", "none", "-monitor", "none", "-serial", "none"]);
    qemu.args(options).args(["-semihosting", "-kernel"]).arg(&image.path);
    let started = qemu.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
    let mut child = started.map_err(|error| format!("error: cannot run {QEMU}: {error}"))?;
    let (mut stdout, stderr) =
        child.stdout.take().zip(child.stderr.take()).ok_or("error: no pipes")?;

    let (sender, ended) = mpsc::channel();
    thread::spawn(move || sender.send(read_log(BufReader::new(stderr))));
    let printed = thread::spawn(move || {
        let mut bytes = Vec::new();
        stdout.read_to_end(&mut bytes).map(|_| String::from_utf8_lossy(&bytes).into_owned())
    });
    let path = image.path.display();
    let Ok(log) = ended.recv_timeout(PATIENCE) else {
        child.kill().and_then(|()| child.wait())?;
        return Err(format!("error: {path} did not end within {PATIENCE:?} on {core}").into());
    };
    let (instructions, messages) = log?;
    let printed = printed.join().map_err(|_| "error: cannot read QEMU's output")??;
    if !child.wait()?.success() {
        return Err(format!("{printed}{messages}error: {path} failed on {core}").into());
    }
    Ok(Run { printed, instructions })
}

/// Counts the instructions between each two calls of `count_edge`, without those of the board:
/// its functions, and all between two calls of `board_edge`. Also gives the lines that are no trace.
fn read_log(mut log: impl BufRead) -> io::Result<(Vec<u64>, String)> {
    let (mut counts, mut messages) = (Vec::new(), String::new());
    let (mut counting, mut in_board, mut in_edge) = (false, false, false);
    let mut bytes = Vec::new();
    while log.read_until(b'\n', &mut bytes)? > 0 {
        let line = String::from_utf8_lossy(&bytes);
        if line.starts_with("Trace ") {
            let function = line.rsplit_once("] ").map_or("", |(_, name)| name.trim_end());
            let was_in_edge = std::mem::replace(&mut in_edge, function.ends_with("_edge"));
            match function {
                "count_edge" | "board_edge" if was_in_edge => {}
                "count_edge" => {
                    counting = !counting;
                    counts.extend(counting.then_some(0));
                }
                "board_edge" => in_board = !in_board,
                _ if counting && !in_board && !function.starts_with("board_") => {
                    counts.last_mut().into_iter().for_each(|count| *count += 1);
                }
                _ => {}
            }
        } else {
            messages += &line;
        }
        bytes.clear();
    }
    Ok((counts, messages))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_marked_instructions_outside_the_board_count() {
        let functions = "main count_edge count_edge main scan board_transfer board_edge board_edge \
                         board_transfer memcpy board_transfer board_edge board_transfer scan memcpy \
                         count_edge count_edge main count_edge faults count_edge main";
        let lines = functions.split(' ').map(|name| format!("Trace 0: 0x7f [0/c0/0/0] {name}\n"));
        let log = lines.collect::<String>() + "panicked\n";
        assert_eq!(read_log(log.as_bytes()).unwrap(), (vec![4, 1], "panicked\n".into()));
    }
}
