//! `bms read`: registers, fields and joined values from a device.

use crate::chip::{Chip, ChipArg, Register, Target, code_of};
use crate::explain::Explained;
use crate::failure::{Failure, Result};
use crate::link::{SessionArgs, parse_node};
use crate::text::{print_json, print_line};
use crate::value::{Board, BoardArgs, Meanings, is_valid};
use bms_codegen::model::{Field, Joined};
use bms_link::Node;
use serde_json::{Value, json};
use std::collections::BTreeMap;

#[derive(clap::Args)]
#[command(after_help = "\
It starts no measurement: a result register holds whatever the chip last put there.

Examples:
  bms read --chip tle9012dqu --port /dev/ttyUSB0 --node 2 GEN_DIAG OL_OV_THR.OV_THR
  bms read --chip mc33772c --spi /dev/spidev0.0 TH_ALL_CT --json")]
pub struct Args {
    #[command(flatten)]
    chip: ChipArg,
    /// A register's name or address, REGISTER.FIELD, a field's name or a joined value
    #[arg(value_name = "NAME", required = true)]
    names: Vec<String>,
    /// The device, from 1 nearest the host
    #[arg(long, short, default_value = "1", value_parser = parse_node)]
    node: Node,
    /// Also read a register that the read clears or destroys
    #[arg(long)]
    destructive: bool,
    #[command(flatten)]
    board: BoardArgs,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    session: SessionArgs,
}

/// By address.
pub type Words = BTreeMap<u16, u32>;

pub fn run(args: &Args) -> Result {
    args.session.connection.check()?;
    let chip = args.chip.load()?;
    let board = args.board.resolve(&chip)?;
    let targets: Vec<_> = args.names.iter().map(|name| chip.target(name)).collect::<Result<_>>()?;
    targets.iter().try_for_each(|&target| check(&chip, target, args.destructive))?;

    let mut session = args.session.open(&chip, args.node)?;
    let (mut words, mut objects) = (Words::new(), Vec::new());
    let outcome = targets.iter().try_for_each(|&target| {
        // Each register is read once: a second read might find it cleared.
        for register in registers(&chip, target) {
            if let std::collections::btree_map::Entry::Vacant(place) = words.entry(register.address)
            {
                place.insert(session.read(args.node, register)?);
            }
        }
        let mut object = show(&chip, target, &words, &board, !args.json)?;
        object["node"] = json!(args.node.number());
        objects.push(object);
        Ok(())
    });
    // What was read before a failure is shown too, since it may not be there to read again.
    if args.json && !objects.is_empty() {
        print_json(&if targets.len() == 1 { objects.remove(0) } else { objects.into() })?;
    }
    outcome
}

pub fn registers<'a>(chip: &'a Chip, target: Target<'a>) -> Vec<Register<'a>> {
    match target {
        Target::Register(register) | Target::Field(register, _) => vec![register],
        Target::Joined(joined) => joined.parts.iter().map(|&part| chip.field_at(part).0).collect(),
    }
}

pub fn check(chip: &Chip, target: Target<'_>, destructive: bool) -> Result {
    if let Target::Field(register, field) = target
        && !field.access.is_readable()
    {
        return Err(Failure::new(format!("{}.{} is write-only", register.name, field.name)));
    }
    for register in registers(chip, target) {
        if !register.is_readable() {
            return Err(Failure::new(format!("{} is write-only", register.name)));
        }
        if chip.is_multiread(register) {
            return Err(Failure::new(format!("{} has no value of its own", register.name))
                .help("its read fetches other registers; name those"));
        }
        if register.read_destroys() && !destructive {
            return Err(Failure::new(format!(
                "reading {} clears or destroys its value",
                register.name
            ))
            .help("give --destructive to read it all the same"));
        }
    }
    Ok(())
}

/// What these words mean for a target, which it also `prints`.
pub fn show(
    chip: &Chip,
    target: Target<'_>,
    words: &Words,
    board: &Board,
    prints: bool,
) -> Result<Value> {
    match target {
        Target::Register(register) => show_register(prints, register, None, words, board),
        Target::Field(register, field) => {
            show_register(prints, register, Some(field), words, board)
        }
        Target::Joined(joined) => show_joined(prints, chip, joined, words, board),
    }
}

fn show_register(
    prints: bool,
    register: Register<'_>,
    only: Option<&Field>,
    words: &Words,
    board: &Board,
) -> Result<Value> {
    let shows = |field: &Field| only.map_or(field.access.is_readable(), |it| it.name == field.name);
    let explained = Explained::new(register, words[&register.address], board, shows);
    if prints {
        explained.print(if register.read_destroys() { " [destructive read]" } else { "" })?;
    }
    let mut object = explained.json();
    object["destructive_read"] = json!(register.read_destroys());
    Ok(object)
}

fn show_joined(
    prints: bool,
    chip: &Chip,
    joined: &Joined,
    words: &Words,
    board: &Board,
) -> Result<Value> {
    let (mut code, mut valid, mut destructive) = (0u64, true, false);
    for (register, field) in joined.parts.iter().map(|&part| chip.field_at(part)) {
        let word = words[&register.address];
        code = code << field.width | u64::from(code_of(field, word));
        valid &= is_valid(register, field, word);
        destructive |= register.read_destroys();
    }
    // A value with a formula has at most 32 bits.
    let meanings = Meanings::of_joined(&joined.conversions, code as u32, valid, board);
    if prints {
        let mark = if destructive { " [destructive read]" } else { "" };
        print_line(format!("{} = {code:#X}{mark}  {meanings}", joined.name).trim_end())?;
    }
    let mut object = serde_json::Map::new();
    object.extend([("joined".into(), json!(joined.name)), ("raw".into(), json!(code))]);
    meanings.add_to(&mut object);
    object.insert("destructive_read".into(), json!(destructive));
    Ok(object.into())
}
