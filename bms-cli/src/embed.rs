//! The tool's work without its printing, for the Python module. Options are given as on the command
//! line, and results are those of `--json`.

pub use crate::chip::{Chip, Register};
pub use crate::failure::Failure;
pub use crate::link::{Port, wait_precisely, wire_for};
pub use crate::selftest::observed_values;

use crate::explain::Explained;
use crate::failure::Result;
use crate::link::Connection;
use crate::value::{BoardArgs, Round};
use crate::write::Rules;
use crate::{decode, read, write};
use serde_json::Value;

/// The registers of one device.
pub trait Device {
    type Error: From<Failure>;

    fn read(&mut self, register: Register<'_>) -> std::result::Result<u16, Self::Error>;
    fn write(&mut self, register: Register<'_>, word: u16) -> std::result::Result<(), Self::Error>;
}

#[derive(clap::Args)]
struct Access {
    #[arg(long, value_enum)]
    round: Option<Round>,
    #[arg(long)]
    hazardous: bool,
    #[arg(long)]
    destructive: bool,
    #[command(flatten)]
    board: BoardArgs,
}

fn parse<A: clap::Args>(options: &[String]) -> Result<A> {
    let command = A::augment_args(clap::Command::new("bms").no_binary_name(true));
    let parsed = command.try_get_matches_from(options).and_then(|it| A::from_arg_matches(&it));
    parsed.map_err(|error| {
        let text = error.to_string();
        let cause = text.split("\n\n").next().unwrap_or_default();
        Failure::Usage(cause.trim_start_matches("error: ").to_owned())
    })
}

/// Opens a port, and names its wire.
pub fn open(chip: &Chip, options: &[String]) -> Result<(&'static str, Box<dyn Port>)> {
    parse::<Connection>(options)?.open_port(chip, 1, None)
}

pub fn explain(chip: &Chip, register: &str, word: &str, options: &[String]) -> Result<Value> {
    let (register, board) = (chip.register(register)?, parse::<BoardArgs>(options)?.resolve(chip)?);
    Ok(Explained::new(register, register.parse_word(word)?, &board, |_| true).json())
}

pub fn decode(chip: &Chip, capture: impl std::io::Read, options: &[String]) -> Result<Vec<Value>> {
    let options = [&[format!("--chip={}", chip.name())], options].concat();
    decode::frames(chip, &parse(&options)?, capture)
}

pub fn read<D: Device>(
    chip: &Chip,
    device: &mut D,
    name: &str,
    options: &[String],
) -> std::result::Result<Value, D::Error> {
    let access: Access = parse(options)?;
    let (target, board) = (chip.target(name)?, access.board.resolve(chip)?);
    read::check(chip, target, access.destructive)?;
    let mut words = read::Words::new();
    for register in read::registers(chip, target) {
        if let std::collections::btree_map::Entry::Vacant(place) = words.entry(register.address) {
            place.insert(device.read(register)?.into());
        }
    }
    Ok(read::show(chip, target, &words, &board, false)?)
}

/// Returns the words as they were written. All are settled before the first is.
pub fn write<D: Device>(
    chip: &Chip,
    device: &mut D,
    assignments: &[String],
    options: &[String],
) -> std::result::Result<Vec<Value>, D::Error> {
    let Access { round, hazardous, destructive, board } = parse(options)?;
    let board = board.resolve(chip)?;
    let rules = Rules { board: &board, hazardous, destructive };
    let changes = write::changes(chip, assignments, round, &board, drop)?;
    changes.iter().try_for_each(|change| change.check(rules))?;
    let mut planned = Vec::new();
    for change in &changes {
        let before = change.reads_first().then(|| device.read(change.register)).transpose()?;
        planned.push((change, change.word(before.map(u32::from), rules)?));
    }
    let written = planned.into_iter().map(|(change, word)| {
        device.write(change.register, word as u16)?;
        let shows = |field: &_| crate::chip::is_writable(field) && change.sets(field);
        Ok(Explained::new(change.register, word, &board, shows).json())
    });
    written.collect()
}
