//! `bms selftest`: one round of the chips' own diagnostics.

mod report;
mod round;

pub use report::observed_values;

use crate::chip::{Chip, ChipArg};
use crate::failure::{Failure, Result, note};
use crate::link::{Chain, Connection, Outcome, Pack, PackArgs};
use crate::text::counted;
use bms_link::self_test::{Check, SelfTest, Status, Verdict};
use bms_link::{Node, Switches};
use bms_sim::Defect;
use std::sync::{Arc, atomic::AtomicBool};

#[derive(clap::Args)]
#[command(after_help = "\
It resets the chain and sets it up from these options, unless --attach is given. On a real port it
closes no FET, and a check that lacks what it needs is skipped. With --sim none is.
The exit status is 1 if a check fails.

Examples:
  bms selftest --chip mc33772c --sim --defect reference-drift
  bms selftest --chip tle9012dqu --port /dev/ttyUSB0 --thermistors 2 --may-balance
  bms selftest --chip bmi7018 --list")]
pub struct Args {
    #[command(flatten)]
    chip: ChipArg,
    /// List the chip's checks and the simulated defects that each catches, and run none
    #[arg(long, conflicts_with_all = ["defect", "attach"])]
    list: bool,
    /// Run only this check; may be repeated
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    check: Vec<String>,
    /// Give the first simulated device this defect, once it is set up; may be repeated
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    #[arg(requires = "sim", conflicts_with_all = ["port", "spi"])]
    defect: Vec<String>,
    /// Allow the check that discharges every cell for a moment
    #[arg(long)]
    may_balance: bool,
    /// Take over a running chain that is set up as the options say, without a reset
    #[arg(long, conflicts_with = "sim")]
    attach: bool,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    pack: PackArgs,
    #[command(flatten)]
    connection: Connection,
}

pub fn run(args: &Args) -> Result {
    if !args.list {
        args.connection.check()?;
    }
    let chip = args.chip.load()?;
    let all = bms_link::loaded::checks(chip.loaded()?);
    let named = choose(&chip, "check", &all, &args.check)?;
    let checks: Vec<_> =
        all.iter().copied().filter(|check| named.is_empty() || named.contains(check)).collect();
    if args.list {
        return report::list(&chip, &checks, args.json);
    }
    let defects = choose(&chip, "defect", &defects_of(&chip, &all), &args.defect)?;
    let mut pack = args.pack.resolve(&chip, false)?;
    if args.connection.sim {
        pack.fit_sensors(&chip);
    }

    let mut verdicts = Vec::new();
    let outcome = test(args, &chip, &pack, &checks, &defects, &mut verdicts);
    // A round that was cut short still shows what it has found.
    let printed = match outcome.is_ok() || !verdicts.is_empty() {
        true => report::verdicts(&chip, &verdicts, outcome.is_ok(), args.json),
        false => Ok(()),
    };
    outcome?;
    match verdicts.iter().filter(|verdict| verdict.status == Status::Failed).count() {
        0 => printed,
        failed => Err(Failure::new(format!("{} failed", counted(failed, "check")))),
    }
}

/// Sets the chain up and runs the round. Whatever becomes of that, it leaves no check under way,
/// and no balancing that it has ordered.
fn test(
    args: &Args,
    chip: &Chip,
    pack: &Pack,
    checks: &[Check],
    defects: &[Defect],
    verdicts: &mut Vec<Verdict>,
) -> Result {
    let connection = &args.connection;
    let said = connection.length_said(chip, &args.pack, args.attach)?;
    let mut chain = connection.open_rehearsed(chip, said, pack)?;
    let stop = Arc::new(AtomicBool::new(false));
    crate::signals::catch(&stop)?;
    let failure = |error| connection.set_up_failure(&error, args.attach);
    let devices = connection.length_found(&mut chain, chip, pack, said, args.attach)?;
    if !connection.sim {
        crate::link::note_findings(chip, pack, devices)?;
    }
    let devices = devices.map_or_else(|| chain.enumerate(None), Ok).map_err(failure)?;
    match args.attach {
        true => chain.take_over(pack, devices).map_err(failure)?,
        false => chain.start(pack, devices).map_err(failure)?,
    }

    let test = SelfTest::new().only(checks).may_balance(args.may_balance || connection.sim);
    let each = |check: &Check| if check.needs_shunt() { 1 } else { u64::from(devices) };
    let bar = report::progress_bar(checks.iter().map(each).sum());
    let ended = prepare(&mut chain, chip, pack, defects).map_err(failure).and_then(|()| {
        let mut keep = |verdict: Verdict| {
            bar.inc(1);
            bar.set_message(format!("{} on {}", verdict.check, verdict.node));
            verdicts.push(verdict);
        };
        round::run(&mut chain, test, pack, devices, &stop, &mut keep)
            .map_err(|error| connection.failure(&error).at("the round did not end"))
    });
    drop(bar);

    let stopped = if pack.balance.is_empty() { Ok(()) } else { chain.stop_balancing() };
    let undone = chain.end_self_test();
    stopped.map_err(|error| connection.failure(&error).at("balancing may still be on"))?;
    undone.map_err(|error| connection.failure(&error).at("a check may still be under way"))?;
    if ended? { Ok(()) } else { Err(Failure::new("the round was stopped before its end")) }
}

fn prepare(chain: &mut Chain<'_>, chip: &Chip, pack: &Pack, defects: &[Defect]) -> Outcome {
    let simulated = chain.port().simulated_devices();
    if !simulated.is_empty() && chip.can("switches") {
        chain.set_switches(Switches { charge: true, discharge: true })?;
    }
    for &(node, cells) in &pack.balance {
        match chain.balance(node, cells) {
            Err(bms_link::Error::Blocked { .. }) => {
                note(format!("a fault keeps {node} from balancing"))
            }
            outcome => outcome?,
        }
    }
    chain.record_checksums()?;
    if let Some(device) = simulated.get(Node::FIRST.index()) {
        defects.iter().for_each(|&defect| device.add_defect(defect));
    }
    Ok(())
}

/// The defects that some check of the chip catches.
fn defects_of(chip: &Chip, checks: &[Check]) -> Vec<Defect> {
    let is_caught = |defect: &Defect| {
        checks.iter().any(|&check| Defect::caught_by(check, &chip.description).contains(defect))
    };
    Defect::ALL.iter().copied().filter(is_caught).collect()
}

/// Those of `known` that `names` stand for, in either case and with `_` for `-`.
fn choose<T: Copy + PartialEq + ToString>(
    chip: &Chip,
    kind: &str,
    known: &[T],
    names: &[String],
) -> Result<Vec<T>> {
    let spellings: Vec<_> = known.iter().map(T::to_string).collect();
    let mut chosen = Vec::new();
    for name in names {
        let plain = name.trim().to_lowercase().replace('_', "-");
        let index = spellings.iter().position(|known| *known == plain).ok_or_else(|| {
            let (chip, all) = (chip.name(), spellings.join(", "));
            Failure::Usage(format!("{chip} has no {kind} `{name}`; it has {all}"))
        })?;
        // A second upset would flip the bit back.
        if !chosen.contains(&known[index]) {
            chosen.push(known[index]);
        }
    }
    Ok(chosen)
}
