//! `bms snapshot`: all registers in a file, and the differences between such files.

mod compare;
mod file;

use crate::chip::{Chip, NameOrPath};
use crate::failure::{Result, note};
use crate::files::Replacement;
use crate::link::{Session, SessionArgs, parse_node};
use crate::text::counted;
use crate::value::BoardArgs;
use bms_link::{Error, Node};
use file::{Device, Saved, Skipped, Snapshot};
use std::io::{self, Write};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  bms snapshot --chip tle9012dqu --port /dev/ttyUSB0 before.json
  bms snapshot --compare before.json after.json
  bms snapshot --compare before.json")]
pub struct Args {
    /// A built-in chip, or the path of a YAML description; to compare, only the latter is needed
    #[arg(long, short, value_parser = NameOrPath, hide_possible_values = true)]
    #[arg(required_unless_present = "compare")]
    chip: Option<PathBuf>,
    /// Where to save it [default: the standard output]
    file: Option<PathBuf>,
    /// The same, as an option
    #[arg(long, short, value_name = "FILE", conflicts_with = "file")]
    output: Option<PathBuf>,
    /// Replace the file even if it is not a snapshot
    #[arg(long, conflicts_with = "compare")]
    force: bool,

    /// Save only this device [default: all]
    #[arg(long, short, value_parser = parse_node)]
    node: Option<Node>,
    /// Also read the registers that a read clears or destroys
    #[arg(long)]
    destructive: bool,
    /// Compare two snapshots, or one with the reset values
    #[arg(long, num_args = 1..=2, value_name = "FILE", action = clap::ArgAction::Set)]
    #[arg(conflicts_with_all = ["file", "output", "node", "destructive", "port", "spi", "sim"])]
    compare: Vec<PathBuf>,
    #[command(flatten)]
    board: BoardArgs,
    /// Print a comparison as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    session: SessionArgs,
}

pub fn run(args: &Args) -> Result {
    if let [first, second @ ..] = &args.compare[..] {
        return compare::run(args, first, second.first());
    }
    args.session.connection.check()?;
    let chip = Chip::load(&args.chip.clone().unwrap_or_default())?;
    let path = args.file.as_ref().or(args.output.as_ref()).filter(|path| path.as_os_str() != "-");
    let may_replace = |old: &std::path::Path| args.force || Snapshot::load(old).is_ok();
    let replacement = path.map(|path| Replacement::prepare(path, may_replace)).transpose()?;

    let mut session = args.session.open(&chip, args.node.unwrap_or(Node::FIRST))?;
    session.allow_unsimulated();
    let chain = session.nodes()?;
    let nodes = args.node.map_or(chain.clone(), |node| vec![node]);
    let devices =
        nodes.iter().map(|&node| read_device(&chip, &mut session, &chain, node, args.destructive));
    let snapshot = Snapshot::new(chip.name(), devices.collect::<Result<_>>()?);
    if let names @ [_, ..] = &session.allow_unsimulated()[..] {
        crate::failure::note(format!("not simulated, and so meaningless: {}", names.join(", ")));
    }
    match replacement {
        Some(replacement) => replacement.write(&snapshot.to_json())?,
        None => io::stdout().write_all(snapshot.to_json().as_bytes())?,
    }

    let saved = snapshot.devices.iter().map(|device| device.registers.len()).sum::<usize>();
    note(format!("saved {} of {}", counted(saved, "register"), counted(nodes.len(), "device")));
    let destructive =
        chip.registers().filter(|&it| it.read_destroys() && !chip.is_multiread(it)).count();
    match (destructive, counted(destructive, "destructive read"), args.destructive) {
        (0, ..) => {}
        (_, reads, true) => note(format!("made {reads} on each device")),
        (_, reads, false) => {
            note(format!("skipped {reads} on each device; --destructive makes them"))
        }
    }
    Ok(())
}

fn read_device(
    chip: &Chip,
    session: &mut Session<'_>,
    chain: &[Node],
    node: Node,
    destructive: bool,
) -> Result<Device> {
    let mut device = Device { node: node.number(), registers: Vec::new(), skipped: Vec::new() };
    for register in chip.registers() {
        let (name, address) = (register.name.to_owned(), register.address);
        let reason = if !register.is_readable() {
            "write-only"
        } else if chip.is_multiread(register) {
            "no value of its own"
        } else if register.read_destroys() && !destructive {
            "destructive read"
        } else {
            match session.keep_awake(chip, chain).and_then(|()| session.try_read(node, register)) {
                Ok(value) => {
                    device.registers.push(Saved { name, address, value });
                    continue;
                }
                Err(Error::NoSuchRegister { .. }) => {
                    note(format!("{node} says that it has no {name}"));
                    "no such register"
                }
                Err(error) => return Err(session.failure(&error, register)),
            }
        };
        device.skipped.push(Skipped { name, reason: reason.to_owned() });
    }
    Ok(device)
}
