//! `bms decode`: captured bytes as named transactions.
//!
//! `capture` turns a file into bytes, `framer` finds the frames with a family's `grammar`, and
//! `report` prints them. Each holds only a small window, whatever the size of the file.

mod capture;
mod framer;
mod grammar;
mod message;
mod pairing;
mod report;

use crate::chip::{Chip, ChipArg};
use crate::failure::{Failure, Result, note};
use crate::files;
use crate::text::counted;
use crate::value::BoardArgs;
use framer::Framer;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use report::Report;
use std::io::{self, IsTerminal, Read};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(after_help = "\
It takes hex in any common spelling, the CSV of Saleae Logic and sigrok, sigrok's sessions and
annotations, and VCD. The exit status is 1 if any bytes fail their checks.

Examples:
  echo '1E 01 39 13  01 39 C1 40 13' | bms decode --chip tle9012dqu
  bms decode --chip mc33772c spi.csv --failures
  bms decode --chip bmi7018 samples.csv --columns time,clk,mosi,miso,cs --json")]
pub struct Args {
    #[command(flatten)]
    chip: ChipArg,
    /// The capture [default: the standard input]
    file: Option<PathBuf>,
    /// Print only what fails its checks
    #[arg(long)]
    failures: bool,
    #[command(flatten)]
    board: BoardArgs,
    /// Print JSON Lines, one a frame
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    capture: capture::Options,
}

pub fn run(args: &Args) -> Result {
    let chip = args.chip.load()?;
    let (grammar, board) = (grammar::of(&chip)?, args.board.resolve(&chip)?);
    let path = args.file.as_ref().filter(|path| path.as_os_str() != "-");
    let name = path.map_or("the standard input".to_owned(), |path| path.display().to_string());
    let (source, size): (Box<dyn Read>, _) = match path.map(|path| files::open(path)).transpose()? {
        Some(file) => {
            let size = file.metadata().ok().filter(|it| it.is_file()).map(|it| it.len());
            (Box::new(file), size)
        }
        None => (Box::new(io::stdin()), None),
    };
    if path.is_none() && io::stdin().is_terminal() {
        note("paste the bytes, and end with Ctrl-D");
    }

    let progress = progress_bar(size);
    let mut report = Report::new(&chip, &board, args, progress.clone());
    let mut framer = Framer::new(&*grammar, &mut report);
    let read =
        capture::read(progress.wrap_read(source), &args.capture, grammar.wiring(), &mut framer);
    // The frames ahead of a mistake in the file are shown too.
    let framed = capture::Sink::gap(&mut framer);
    let seen = framer.seen;
    progress.finish_and_clear();
    let outcome = read.map_err(|failure| failure.at(&name)).and(framed).and(report.flush());

    let report::Totals { sound, unsure, failed_bytes } = report.totals;
    match outcome {
        // Nobody reads on, but the status still tells of what was seen.
        Err(Failure::ClosedPipe) if failed_bytes > 0 => {}
        other => other?,
    }
    if seen.mirrored {
        note("the capture is bit-mirrored; bytes are shown in the datasheet's order");
    }
    let frames = format!("{}, {unsure} unsure", counted(sound, "sound frame"));
    if let Some(older) = seen.older.filter(|_| sound == 0) {
        return Err(Failure::new(format!("{name} holds {older}")).help(format!(
            "{} has frames of another format; check which chip is fitted",
            chip.name()
        )));
    }
    match (sound + unsure, failed_bytes) {
        (0, 0) => Err(Failure::new(format!("{name} holds no frame"))),
        _ if !seen.signal => Err(Failure::new(format!("no frame: {name} holds nothing but zeros"))
            .help("check the analyser's channels, its ground and its threshold")),
        (_, 0) => {
            note(frames);
            Ok(())
        }
        (0, _) => Err(Failure::new(format!("no frame in {}", counted(failed_bytes, "byte")))
            .help("check --chip and --radix, and the analyser's mode, speed and bit order")),
        _ => Err(Failure::new(format!("{} failed; {frames}", counted(failed_bytes, "byte")))),
    }
}

/// The frames of a capture, failed ones included, as `--json` prints them.
pub fn frames(chip: &Chip, args: &Args, source: impl Read) -> Result<Vec<serde_json::Value>> {
    let (grammar, board) = (grammar::of(chip)?, args.board.resolve(chip)?);
    let mut report = Report::new(chip, &board, args, ProgressBar::hidden());
    report.kept = Some(Vec::new());
    let mut framer = Framer::new(&*grammar, &mut report);
    capture::read(source, &args.capture, grammar.wiring(), &mut framer)?;
    capture::Sink::gap(&mut framer)?;
    Ok(report.kept.unwrap_or_default())
}

/// It draws only on a terminal, and only for a capture that takes a while.
fn progress_bar(size: Option<u64>) -> ProgressBar {
    let (bar, template) = match size {
        Some(size @ 1_000_000..) => {
            (ProgressBar::new(size), "{wide_bar} {bytes}/{total_bytes}, {eta} left")
        }
        None if !io::stdin().is_terminal() && !io::stdout().is_terminal() => {
            (ProgressBar::no_length(), "{bytes} read")
        }
        _ => return ProgressBar::hidden(),
    };
    let style = ProgressStyle::with_template(template).unwrap_or(ProgressStyle::default_bar());
    bar.with_style(style).with_finish(ProgressFinish::AndClear)
}
