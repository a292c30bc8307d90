//! `bms bringup`: holds a new board against its description, from the wire up.
//!
//! Each stage tries some points on the `bench` and adds them to the `report`. The stages after the
//! numbering that write anything do so on the first device alone.

mod bench;
mod cells;
mod chain;
mod contact;
mod overlay;
mod raw;
mod record;
mod registers;
mod report;
#[cfg(test)]
mod tests;
mod times;
mod unverified;

use crate::chip::{Chip, ChipArg, Register};
use crate::failure::{Failure, Result};
use crate::files::Replacement;
use crate::link::{Connection, chain_length, parse_cells};
use bench::Bench;
use bms_link::Cells;
use report::{Report, Verdict};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(after_help = "\
It resets the chain several times, which opens any FETs. Unless an option asks for it, it closes no
FET, drives no output, balances no cell and makes no hazardous write. The exit status is 1 if any
point differs.

Examples:
  bms bringup --chip tle9012dqu --port /dev/ttyUSB0 --devices 2 --record first.txt
  bms bringup --chip mc33772c --spi /dev/spidev0.0 --cells 4")]
pub struct Args {
    #[command(flatten)]
    chip: ChipArg,
    /// Cells on each device: a count or a mask of channels (0xF0F), or a list with one a device
    /// [default: the most that the chip takes]
    #[arg(long, value_name = "CELLS", value_delimiter = ',', value_parser = parse_cells)]
    cells: Vec<Cells>,
    /// Also close the balancing switch of the first cell for a moment
    #[arg(long)]
    balance: bool,
    /// Also flip the settings of these registers, whatever they drive, but for hazardous ones
    #[arg(long, value_name = "REGISTERS", value_delimiter = ',')]
    write: Vec<String>,
    /// Keep the report and all traffic in this file, which `bms decode` reads
    #[arg(long, value_name = "FILE")]
    record: Option<PathBuf>,
    /// Replace a file that is not a record
    #[arg(long, requires = "record")]
    force: bool,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    connection: Connection,
}

/// What the user has said about the board, and has allowed.
#[derive(Default)]
struct Plan<'a> {
    devices: Option<u8>,
    /// One entry for all devices, or one for each.
    cells: Vec<Cells>,
    balances: bool,
    also_written: Vec<Register<'a>>,
}

/// Returns whether the stages above it can run.
type Stage = fn(&mut Bench<'_>) -> bool;

const STAGES: [(&str, Stage); 10] = [
    ("contact", contact::run),
    ("numbering", chain::number),
    ("identity", chain::identify),
    ("reset values", registers::compare_reset_values),
    ("writes", registers::try_writes),
    ("conversion time", times::conversion),
    ("watchdog time", times::watchdog),
    ("cells", cells::measure),
    ("limits", cells::trip),
    ("unverified points", unverified::run),
];

pub fn run(args: &Args) -> Result {
    let chip = args.chip.load()?;
    let plan = args.plan(&chip)?;
    let may_replace = |path: &_| args.force || record::is_record(path);
    let record = args.record.as_ref().map(|path| Replacement::prepare(path, may_replace));
    let record = record.transpose()?;
    let (wire, port) = args.connection.open_port(&chip, plan.devices.unwrap_or(1), None)?;
    let mut bench = Bench::new(&chip, plan, wire, port, Report::new(!args.json))?;
    // The point under way ends, and the chain is left safe.
    crate::signals::catch(&bench.interrupted)?;
    try_all(&mut bench);

    let overlay = overlay::write(&chip, &bench.mends);
    let heading = format!("{} on {}", chip.name(), args.connection.name());
    if let Some(record) = record {
        record.write(&bench.tape.text(&heading, overlay.as_deref()))?;
    }
    bench.report.finish(chip.name(), overlay.as_deref(), bench.halt)
}

fn try_all(bench: &mut Bench<'_>) {
    let mut failed = None;
    for (name, stage) in STAGES {
        match failed {
            _ if bench.is_halted() => {
                bench.add(name, Verdict::not_tested("the run has ended early"))
            }
            Some(below) => bench.add(name, Verdict::not_tested(format!("it rests on the {below}"))),
            None => failed = (!stage(bench)).then_some(name),
        }
    }
    chain::leave(bench);
}

impl Args {
    fn plan<'a>(&self, chip: &'a Chip) -> Result<Plan<'a>> {
        self.connection.check()?;
        let devices = chain_length(&self.cells, self.connection.devices)?;
        for &cells in &self.cells {
            bms_link::loaded::channels(chip.loaded()?, cells).map_err(|_| {
                Failure::new(format!("{} cannot be wired as --cells says", chip.name()))
                    .help("its page in the manual says how a short pack is wired")
            })?;
        }
        let also_written = self.write.iter().map(|name| chip.register(name));
        let also_written = also_written.collect::<Result<_>>().map_err(|it| it.at("--write"))?;
        Ok(Plan { devices, cells: self.cells.clone(), balances: self.balance, also_written })
    }
}
