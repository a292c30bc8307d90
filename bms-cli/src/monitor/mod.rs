//! `bms monitor`: a pack's cells, temperatures and faults, scan after scan.
//!
//! The link has a thread of its own, so that a slow terminal or pipe cannot starve a watchdog.

mod record;
pub mod scan;
mod scanner;
mod screen;
mod view;

pub use scan::fault_name;

use crate::chip::ChipArg;
use crate::failure::{Result, note};
use crate::link::{Connection, PackArgs};
use crate::text::counted;
use crate::value::parse_duration;
use record::{Format, Log, Recorder};
use scan::Scan;
use scanner::{Orders, Scanner};
use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::sync::atomic::Ordering;
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel, sync_channel};
use std::time::Duration;

/// After a signal, the output gets this long once or twice to take the last scan.
const LAST_OUTPUT: Duration = Duration::from_millis(500);

#[derive(clap::Args)]
#[command(after_help = "\
It resets the chain and sets it up from these options, unless --attach is given. Later it
repairs just the devices that need it, and goes on with those before a cut.
Cells count from 0, the lowest of each device. Off a terminal it prints plain lines.

Examples:
  bms monitor --chip mc33772c --sim --devices 63 --thermistors 2 --shunt 100uOhm
  bms monitor --chip tle9012dqu --port /dev/ttyUSB0 --cells 12,12,8 --log pack.csv
  bms monitor --chip bmi7018 --sim --count 3 --json")]
pub struct Args {
    #[command(flatten)]
    chip: ChipArg,
    /// From the start of one scan to the next
    #[arg(long, value_name = "TIME", default_value = "500ms", value_parser = parse_duration)]
    interval: Duration,
    /// Stop after this many scans
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    count: Option<u64>,
    /// Take over a running chain that is set up as the options say, without a reset
    #[arg(long, conflicts_with = "sim")]
    attach: bool,
    /// Also add each scan to this file: CSV if it ends in .csv, JSON Lines if in .jsonl
    #[arg(long, value_name = "FILE")]
    log: Option<PathBuf>,
    /// Print plain lines, also on a terminal
    #[arg(long, group = "format")]
    plain: bool,
    /// Print JSON Lines, one a scan
    #[arg(long, group = "format")]
    json: bool,
    /// Print CSV, one row a device and scan
    #[arg(long, group = "format")]
    csv: bool,
    #[command(flatten)]
    pack: PackArgs,
    #[command(flatten)]
    connection: Connection,
}

pub fn run(args: &Args) -> Result {
    let connection = &args.connection;
    connection.check()?;
    let chip = args.chip.load()?;
    let said = connection.length_said(&chip, &args.pack, args.attach)?;
    let pack = args.pack.resolve(&chip, true)?;
    let mut chain = connection.open_rehearsed(&chip, said, &pack)?;
    let recorder = Recorder::new(&chip, &pack);
    let mut log = args.log.as_ref().map(|path| Log::open(path, &recorder)).transpose()?;

    let orders = Orders::default();
    // This lets balancing be stopped and the terminal be restored. Nothing waits for ever.
    crate::signals::catch(&orders.stop)?;
    let failure = |error| connection.set_up_failure(&error, args.attach);
    let devices = connection.length_found(&mut chain, &chip, &pack, said, args.attach)?;
    crate::link::note_findings(&chip, &pack, devices)?;
    let mut scanner =
        Scanner::start(chain, pack, devices, args.attach, &orders).map_err(failure)?;
    let devices = counted(scanner.devices(), "device");
    let mut title = format!("{} on {}, {devices}", chip.name(), connection.name());
    let limits = scanner.limits().map_err(failure)?;
    for ((name, short), limit) in [("lower", "UV"), ("upper", "OV")].into_iter().zip(limits) {
        let Some(limit) = limit else { continue };
        note(format!("the chips apply the {name} limit as {limit}"));
        title += &format!(", {short} {limit:.3}");
    }

    let (sender, scans) = sync_channel(1);
    let mut last_error = None;
    let mut keep = |scan: &Scan| {
        last_error = scan.error.clone();
        log.as_mut().map_or(Ok(()), |log| log.add(&recorder, scan))
    };
    let (shown, stopped) = std::thread::scope(|threads| {
        let (showing, has_shown) = channel::<()>();
        let stop = &orders.stop;
        let link = threads.spawn(move || {
            let stopped = scanner.run(args.interval, args.count, &sender);
            drop(sender);
            // Output that nobody takes must not outlast a signal.
            let mut was_told = false;
            while has_shown.recv_timeout(LAST_OUTPUT) == Err(RecvTimeoutError::Timeout) {
                if std::mem::replace(&mut was_told, stop.load(Ordering::Relaxed)) {
                    std::process::exit(stopped.is_err().into());
                }
            }
            stopped
        });
        // The receiver goes with this call, which ends the link's thread even after a panic.
        let shown = match args.format() {
            Some(format) => print(format, &recorder, scans, &mut keep),
            None => screen::show(title, args.interval, scans, &orders, &mut keep),
        };
        orders.stop.store(true, Ordering::Relaxed);
        drop(showing);
        (shown, link.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    });
    stopped.map_err(|error| connection.failure(&error).at("balancing may still be on"))?;
    shown?;
    last_error.map_or(Ok(()), |error| Err(connection.failure(&error).at("the last scan failed")))
}

impl Args {
    /// `None` for the live view.
    fn format(&self) -> Option<Format> {
        let is_dumb = std::env::var_os("TERM").is_some_and(|name| name == "dumb");
        let is_plain = self.plain || is_dumb || !io::stdout().is_terminal();
        let choices =
            [(self.json, Format::Json), (self.csv, Format::Csv), (is_plain, Format::Plain)];
        choices.into_iter().find(|choice| choice.0).map(|choice| choice.1)
    }
}

fn print(
    format: Format,
    recorder: &Recorder,
    scans: Receiver<Scan>,
    keep: &mut dyn FnMut(&Scan) -> Result,
) -> Result {
    use std::io::Write;
    io::stdout().write_all(recorder.header(format).as_bytes())?;
    for scan in scans {
        keep(&scan)?;
        io::stdout().write_all(recorder.lines(format, &scan).as_bytes())?;
    }
    Ok(())
}
