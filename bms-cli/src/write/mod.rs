//! `bms write`: registers and fields to a device.

mod change;

use crate::chip::{Chip, ChipArg, Target, is_writable};
use crate::explain::Explained;
use crate::failure::{Failure, Result, note};
use crate::link::{SessionArgs, parse_node};
use crate::text::{print_json, print_line, print_table};
use crate::value::{Board, BoardArgs, FieldValue, Round};
use bms_codegen::model::{Access, Field};
use bms_link::Node;
pub use change::{Change, Rules};
use serde_json::{Value, json};

#[derive(clap::Args)]
#[command(after_help = "\
A plain number is a code, and one with a unit is a physical value. A write to fields keeps the
register's other settings, clears no flag and fires no trigger that it does not name.

Examples:
  bms write --chip tle9012dqu --port /dev/ttyUSB0 OL_OV_THR.OV_THR=4.2V
  bms write --chip mc33772c --sim TH_ALL_CT ALL_CT_OV_TH=4.1V ALL_CT_UV_TH=2.8V
  bms write --chip tle9012dqu --sim PART_CONFIG=0x0FFF")]
pub struct Args {
    #[command(flatten)]
    chip: ChipArg,
    /// REGISTER=WORD, REGISTER.FIELD=VALUE or FIELD=VALUE; or a register, then FIELD=VALUE for it
    #[arg(value_name = "NAME=VALUE", required = true, allow_negative_numbers = true)]
    assignments: Vec<String>,
    /// The device, from 1 nearest the host
    #[arg(long, short, default_value = "1", value_parser = parse_node)]
    node: Node,
    /// How a physical value becomes a code [default: down for the cells' upper limit, up for their
    /// lower one, and else nearest]
    #[arg(long, value_enum)]
    round: Option<Round>,
    /// Also write a value that the description marks as a hazard, or gives no meaning
    #[arg(long)]
    hazardous: bool,
    /// Also keep the other settings of a register that a read clears, by reading it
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

pub fn run(args: &Args) -> Result {
    args.session.connection.check()?;
    let chip = args.chip.load()?;
    let board = args.board.resolve(&chip)?;
    let Args { hazardous, destructive, node, .. } = *args;
    let rules = Rules { board: &board, hazardous, destructive };
    let changes = changes(&chip, &args.assignments, args.round, &board, note)?;
    changes.iter().try_for_each(|change| change.check(rules))?;

    // Every word is settled before the first is written, so that a refusal leaves all as it was.
    let mut session = args.session.open(&chip, node)?;
    let mut planned = Vec::new();
    for change in &changes {
        let before =
            change.reads_first().then(|| session.read(node, change.register)).transpose()?;
        planned.push((change, before, change.word(before, rules)?));
    }
    let mut objects = Vec::new();
    let outcome = planned.into_iter().try_for_each(|(change, before, word)| {
        session.write(node, change.register, word)?;
        objects.push(show(args, change, before, word, &board));
        Ok(())
    });
    // A closed pipe must not stop the writes, so its error has waited until now.
    let shown: Result<Vec<_>> = objects.into_iter().collect();
    let shown = shown.and_then(|mut objects| match objects.len() {
        1.. if !args.json => Ok(()),
        1 if changes.len() == 1 => print_json(&objects.remove(0)),
        1.. => print_json(&objects.into()),
        0 => Ok(()),
    });
    outcome.and(shown)
}

/// One change a register, in the order in which they are first named.
pub fn changes<'a>(
    chip: &'a Chip,
    texts: &'a [String],
    round: Option<Round>,
    board: &Board,
    note: fn(String),
) -> Result<Vec<Change<'a>>> {
    let (mut scope, mut pairs) = (None, Vec::new());
    match texts {
        [name, value] if !name.contains('=') && !value.contains('=') => {
            pairs.push((&**name, &**value))
        }
        _ => {
            for (index, text) in texts.iter().enumerate() {
                match text.split_once('=') {
                    Some(pair) => pairs.push(pair),
                    None if index == 0 && texts.len() > 1 => scope = Some(chip.register(text)?),
                    None => {
                        return Err(Failure::Usage(format!("expected NAME=VALUE, not `{text}`")));
                    }
                }
            }
        }
    }

    let mut changes: Vec<Change<'_>> = Vec::new();
    for (name, value) in pairs {
        let target = match scope {
            Some(register) if !name.contains('.') => Target::Field(register, register.field(name)?),
            _ => chip.target(name)?,
        };
        let (register, field) = match target {
            Target::Register(register) => (register, None),
            Target::Field(register, field) => (register, Some(field)),
            Target::Joined(joined) => {
                let parts = joined.parts.iter().map(|&part| chip.field_at(part));
                let parts: Vec<_> =
                    parts.map(|(it, field)| format!("{}.{}", it.name, field.name)).collect();
                return Err(Failure::new(format!("{} lies in several registers", joined.name))
                    .help(format!("write its parts: {}", parts.join(", "))));
            }
        };
        let known = changes.iter().position(|change| change.register.address == register.address);
        let index = known.unwrap_or_else(|| {
            changes.push(Change::new(register));
            changes.len() - 1
        });
        let round = round.or_else(|| safe_side(chip, register.address, field?));
        changes[index].assign(field, value, round.unwrap_or(Round::Nearest), board)?;
        let is_decimal =
            value.trim().trim_start_matches(['+', '-']).bytes().all(|byte| byte.is_ascii_digit());
        if let Some(field) = field.filter(|field| is_decimal && !field.conversions.is_empty()) {
            let name = &field.name;
            note(format!(
                "{name}={value} has no unit, so it is a raw code and not a physical value"
            ));
        }
    }
    Ok(changes)
}

/// The rounding that keeps a limit of the cells within the request.
fn safe_side(chip: &Chip, address: u16, field: &Field) -> Option<Round> {
    let plays =
        |role| chip.role(role).iter().any(|it| (it.address, it.lsb) == (address, field.lsb));
    let sides = [("overvoltage_limit", Round::Down), ("undervoltage_limit", Round::Up)];
    sides.into_iter().find(|side| plays(side.0)).map(|side| side.1)
}

fn show(
    args: &Args,
    change: &Change<'_>,
    before: Option<u32>,
    word: u32,
    board: &Board,
) -> Result<Value> {
    let register = change.register;
    let shows = |field: &Field| is_writable(field) && change.sets(field);
    let explained = Explained::new(register, word, board, shows);
    let rounding = |round| match round {
        Round::Nearest => "to the nearest code",
        Round::Down => "down",
        Round::Up => "up",
    };
    if !args.json {
        let was =
            before.map(|before| format!(", was {}", register.hex(before))).unwrap_or_default();
        let destroyed = before.is_some() && register.read_destroys();
        let mark = if destroyed { " [destructive read]" } else { "" };
        let (name, word) = (register.name, register.hex(word));
        print_line(&format!("{}: wrote {name} = {word}{was}{mark}", args.node))?;
        let rows = explained.fields.iter().map(|value| {
            let [_, name, _, raw, meaning] = value.row();
            let asked = change
                .physical(value.field)
                .map(|(text, round)| format!("{text} rounded {}; ", rounding(round)));
            [
                name,
                raw,
                meaning,
                format!("({}{})", asked.unwrap_or_default(), effect(change, value)),
            ]
        });
        print_table("  ", &rows.collect::<Vec<_>>())?;
    }
    let mut object = explained.json();
    object["node"] = json!(args.node.number());
    object["before"] = json!(before);
    Ok(object)
}

/// What is known of a field after a write that succeeded.
fn effect(change: &Change<'_>, value: &FieldValue<'_>) -> &'static str {
    match (value.field.access, value.code) {
        (Access::Rw | Access::Once, _) if !change.register.read_destroys() => "read back",
        (Access::W1c, 1..) | (Access::W0c | Access::Wc, 0) => "clears the flag",
        (Access::W1c | Access::W0c | Access::Wc, _) => "leaves the flag",
        _ => "not read back",
    }
}
