//! The chain at work: plausible readings, a limit that trips, and balancing where the user allows it.

use super::bench::{Bench, FIRST, path, unchanged};
use super::report::{Verdict, time_text};
use super::times::convert;
use crate::link::Outcome;
use crate::monitor::fault_name;
use crate::text::counted;
use bms_codegen::model::Access;
use bms_link::loaded::Config;
use bms_link::{CellSet, Error, FaultSet, Node, Reading, Refusal};
use bms_regs::{Fault, Microvolts, NoValue};
use std::ops::RangeInclusive;
use std::time::Duration;

/// From a ladder of resistors on a bench supply to a full cell of any chemistry, in microvolts.
const PLAUSIBLE_CELL: RangeInclusive<i32> = 500_000..=4_600_000;
/// What the chips are rated for, in millidegrees.
const PLAUSIBLE_DIE: RangeInclusive<i32> = -40_000..=125_000;
/// How far a limit is put from the cell, which is more than the coarsest step of any chip's limits.
const MARGIN: i32 = 100_000;
/// Longer than any chip's delay of a limit after start-up.
const LONGEST_TRIP: Duration = Duration::from_secs(6);
const LOOK: Duration = Duration::from_millis(50);

fn volts(microvolts: impl Into<i64>) -> String {
    format!("{:.3} V", microvolts.into() as f64 / 1e6)
}

fn nodes(bench: &Bench<'_>) -> impl Iterator<Item = Node> + use<> {
    (1..=bench.devices).filter_map(Node::new)
}

fn scan(bench: &mut Bench<'_>) -> Outcome<Vec<Reading<Microvolts>>> {
    convert(bench)?;
    let mut cells = vec![Err(NoValue::NotReady); 32 * usize::from(bench.devices)];
    Ok(bench.monitor.pack_cell_voltages(&mut cells)?.to_vec())
}

pub fn measure(bench: &mut Bench<'_>) -> bool {
    let mut sums = Vec::new();
    let name =
        bench.role("cell").map_or("cell", |it| &bench.chip.model().registers[it.register].name);
    bench.attempt(format!("cells in {name}"), |bench| {
        bench.start(bench.devices)?;
        let (cells, mut odd) = (scan(bench)?, Vec::new());
        let mut rest = cells.iter();
        for node in nodes(bench) {
            let own: Vec<_> = rest.by_ref().take(bench.monitor.cell_count(node).into()).collect();
            sums.push(own.iter().map(|cell| cell.map(|it| i64::from(it.0))).sum::<Reading<i64>>());
            odd.extend(own.iter().enumerate().filter_map(|(index, cell)| match cell {
                Ok(voltage) if PLAUSIBLE_CELL.contains(&voltage.0) => None,
                Ok(voltage) => Some(format!("{} on {node} cell {index}", volts(voltage.0))),
                Err(reason) => Some(format!("no value on {node} cell {index} ({reason})")),
            }));
        }
        let read = || cells.iter().flatten().map(|voltage| voltage.0);
        let range = |low: Option<i32>, high: Option<i32>| {
            format!("{} to {}", volts(low.unwrap_or(0)), volts(high.unwrap_or(0)))
        };
        Ok(match &odd[..] {
            [] => Verdict::holds(format!(
                "{} from {}",
                counted(cells.len(), "cell"),
                range(read().min(), read().max())
            )),
            _ => Verdict::differs(
                range(Some(*PLAUSIBLE_CELL.start()), Some(*PLAUSIBLE_CELL.end())),
                first_few(&odd),
            )
            .because("--cells does not fit the wiring, or a cell's wire is open"),
        })
    });
    if sums.is_empty() {
        return false;
    }
    if bench.chip.can("pack_voltage") {
        bench.attempt(format!("scale of {}", bench.name_of("block")), |bench| {
            compare_blocks(bench, &sums)
        });
    }
    if bench.chip.can("die_temperature") {
        bench.attempt(format!("formula of {}", bench.name_of("die_temperature")), read_dies);
    }
    if bench.chip.can("fault_flags") {
        bench.attempt("faults", read_faults);
    }
    true
}

fn first_few(findings: &[String]) -> String {
    const SHOWN: usize = 6;
    let more = findings.len().checked_sub(SHOWN).filter(|&more| more > 0);
    findings[..findings.len().min(SHOWN)].join(", ")
        + &more.map(|it| format!(" and {it} more")).unwrap_or_default()
}

/// Feeds a long chain between the reads of its devices.
fn each_node<T>(
    bench: &mut Bench<'_>,
    mut read: impl FnMut(&mut Bench<'_>, Node) -> Outcome<T>,
) -> Outcome<Vec<(Node, T)>> {
    let (period, mut fed) = (Duration::from_micros(bench.monitor.keep_alive_period().0 / 2), None);
    let mut values = Vec::new();
    for node in nodes(bench) {
        let now = bench.port().now();
        if fed.is_none_or(|fed| now >= fed + period) {
            bench.monitor.keep_alive()?;
            fed = Some(now);
        }
        values.push((node, read(bench, node)?));
    }
    Ok(values)
}

fn compare_blocks(bench: &mut Bench<'_>, sums: &[Reading<i64>]) -> Outcome<Verdict> {
    if bench.chip.can("switches") {
        return Ok(Verdict::not_tested("the chip measures behind its FETs, which stay open"));
    }
    convert(bench)?;
    let mut seen = Vec::new();
    for ((node, block), sum) in
        each_node(bench, |bench, node| bench.monitor.block_voltage(node))?.into_iter().zip(sums)
    {
        let Ok(sum) = *sum else { return Ok(Verdict::not_tested("a cell has no value")) };
        let text =
            block.map_or_else(|reason| format!("no value ({reason})"), |block| volts(block.0));
        // The errors of both converters, and the drop across a resistor in the supply.
        if !block.is_ok_and(|block| (i64::from(block.0) - sum).abs() <= 200_000 + sum / 50) {
            return Ok(Verdict::differs(
                format!("the cells' sum of {}", volts(sum)),
                format!("{text} on {node}"),
            )
            .because("--cells leaves a cell out, or one of the two formulas is wrong"));
        }
        seen.push(format!("{text} for cells of {}", volts(sum)));
    }
    Ok(Verdict::holds(first_few(&seen)))
}

fn read_dies(bench: &mut Bench<'_>) -> Outcome<Verdict> {
    bench.idle(Duration::from_micros(bench.monitor.temperature_period().0))?;
    convert(bench)?;
    let mut seen = Vec::new();
    for (node, die) in each_node(bench, |bench, node| bench.monitor.die_temperature(node))? {
        let text = die.map_or_else(
            |reason| format!("no value ({reason})"),
            |it| format!("{:.1} degC", f64::from(it.0) / 1e3),
        );
        if !die.is_ok_and(|die| PLAUSIBLE_DIE.contains(&die.0)) {
            return Ok(Verdict::differs(
                "-40 to 125 degC within link.temperature_time",
                format!("{text} on {node}"),
            ));
        }
        seen.push(text);
    }
    Ok(Verdict::holds(first_few(&seen) + ", which should be a little above the room's"))
}

fn fault_names(faults: FaultSet) -> String {
    faults.iter().map(fault_name).collect::<Vec<_>>().join(" and ")
}

fn pending(bench: &mut Bench<'_>, node: Node) -> Outcome<FaultSet> {
    Ok(bench.monitor.faults(node)?.flags().without(Fault::Notice).without(Fault::Lost))
}

fn read_faults(bench: &mut Bench<'_>) -> Outcome<Verdict> {
    let faults = each_node(bench, pending)?.into_iter().filter(|(_, faults)| !faults.is_empty());
    let faults: Vec<_> =
        faults.map(|(node, faults)| format!("{} on {node}", fault_names(faults))).collect();
    Ok(match &faults[..] {
        [] => Verdict::holds("no device has one after start-up"),
        _ => Verdict::differs("none after start-up", first_few(&faults)),
    })
}

/// A limit of the first device, on either side of its outermost cell.
#[derive(Clone, Copy)]
struct Trial {
    fault: Fault,
    role: &'static str,
    cell: i32,
    /// From the cell towards the side on which the limit trips.
    towards_trip: i32,
}

impl Trial {
    /// Returns the limit as the chip has it.
    fn arm(self, bench: &mut Bench<'_>, trips: bool) -> Outcome<i32> {
        let limit =
            Microvolts(self.cell + if trips { self.towards_trip } else { -self.towards_trip });
        let mut config: Config<'_> = bench.config(&[]);
        match self.fault {
            Fault::Overvoltage => config.overvoltage = Some(limit),
            _ => config.undervoltage = Some(limit),
        }
        let applied = bench.monitor.protect(&config)?;
        Ok(applied.overvoltage.or(applied.undervoltage).unwrap_or(limit).0)
    }

    /// The flag that it raises, which is `other` where the description does not know that.
    fn flag(self, bench: &Bench<'_>) -> Fault {
        let faults = bench.chip.model().link.as_ref().map(|link| &link.faults);
        let is_known =
            faults.is_some_and(|it| it.contains_key(self.role.trim_end_matches("_limit")));
        if is_known { self.fault } else { Fault::Other }
    }
}

pub fn trip(bench: &mut Bench<'_>) -> bool {
    let cells: Vec<_> = match bench.start(1).and_then(|()| scan(bench)) {
        Ok(read) => read.into_iter().flatten().map(|voltage| voltage.0).collect(),
        Err(error) => {
            bench.attempt("limits", |_| Err(error));
            return true;
        }
    };
    let trials = [
        (Fault::Overvoltage, "overvoltage_limit", cells.iter().max(), -MARGIN),
        (Fault::Undervoltage, "undervoltage_limit", cells.iter().min(), MARGIN),
    ];
    let mut has_tried_flag = false;
    for (fault, role, cell, towards_trip) in trials {
        let trial = Trial { fault, role, cell: cell.copied().unwrap_or(0), towards_trip };
        let mut has_tripped = false;
        bench.attempt(format!("limit {}", bench.name_of(role)), |bench| {
            let verdict = try_limit(bench, trial)?;
            has_tripped = matches!(verdict, Verdict::Holds(_));
            Ok(verdict)
        });
        if has_tripped && !std::mem::replace(&mut has_tried_flag, true) {
            super::unverified::with_fault_pending(bench);
            bench.attempt("clearing of a flag", |bench| try_clearing(bench, trial));
        }
    }
    bench.attempt("balancing", try_balancing);
    true
}

/// How long it takes until the flag is raised, if that is within `patience`.
fn await_flag(bench: &mut Bench<'_>, flag: Fault, patience: Duration) -> Outcome<Option<Duration>> {
    let began = bench.port().now();
    loop {
        bench.idle(LOOK)?;
        let waited = bench.port().now() - began;
        if pending(bench, FIRST)?.contains(flag) {
            return Ok(Some(waited));
        } else if waited > patience || bench.is_halted() {
            return Ok(None);
        }
    }
}

fn try_limit(bench: &mut Bench<'_>, trial: Trial) -> Outcome<Verdict> {
    let (flag, cell) = (trial.flag(bench), volts(trial.cell));
    let name = fault_name(flag);
    bench.start(1)?;
    let limit = match trial.arm(bench, true) {
        Err(Error::Refused(Refusal::Limit)) => {
            return Ok(Verdict::not_tested(format!(
                "its range does not reach past a cell of {cell}"
            )));
        }
        limit => volts(limit?),
    };
    let Some(delay) = await_flag(bench, flag, LONGEST_TRIP)? else {
        let expected = format!("`{name}` from a cell of {cell} at a limit of {limit}");
        return Ok(match bench.is_halted() {
            true => Verdict::not_tested("the run has ended early"),
            false => Verdict::differs(expected, format!("none in {}", time_text(LONGEST_TRIP)))
                .because("the limit's formula or its flag is wrong, so do not rely on it"),
        });
    };
    // The other side shows that the limit has raised the flag, and that its step is right.
    bench.start(1)?;
    let tripped = format!("a cell of {cell} trips {limit} within {}", time_text(delay));
    let verdict = match trial.arm(bench, false) {
        Err(Error::Refused(Refusal::Limit)) => Verdict::holds(tripped),
        quiet => match (volts(quiet?), await_flag(bench, flag, 2 * delay)?) {
            (quiet, None) => Verdict::holds(format!("{tripped}, and not {quiet}")),
            (quiet, Some(_)) => {
                let expected = format!("no fault from a cell of {cell} at a limit of {quiet}");
                return Ok(Verdict::differs(expected, format!("`{name}`"))
                    .because("the limit's formula is wrong, or the flag has another cause"));
            }
        },
    };
    trial.arm(bench, true)?;
    await_flag(bench, flag, LONGEST_TRIP)?;
    Ok(verdict)
}

/// With the limit tripped: once it is put back, the flag must outlast a write that clears nothing, and
/// go with one that clears it.
fn try_clearing(bench: &mut Bench<'_>, trial: Trial) -> Outcome<Verdict> {
    let (chip, flag) = (bench.chip, trial.flag(bench));
    let name = fault_name(flag);
    // As far from the cell as the limit goes, since it may have a hysteresis.
    for margins in (1..=6).rev() {
        match (Trial { towards_trip: margins * trial.towards_trip, ..trial }).arm(bench, false) {
            Err(Error::Refused(Refusal::Limit)) if margins > 1 => {}
            armed => {
                armed?;
                break;
            }
        }
    }
    bench.idle(LOOK * 4)?;
    let faults = chip.model().link.iter().flat_map(|link| link.faults.values());
    let mut flags: Vec<_> =
        faults.flat_map(|fault| fault.flags.iter().chain(&fault.cells)).collect();
    flags.sort_by_key(|target| target.address);
    let (mut kept, mut held) = (Vec::new(), None);
    for target in flags {
        let register = chip.register_at(target.address).ok_or(Refusal::Address)?;
        let latches = register.layout.mask_of(&[Access::W0c, Access::W1c]) as u16 & target.mask();
        if latches == 0 || register.read_destroys() {
            continue;
        }
        let word = match held.filter(|&(address, _)| address == target.address) {
            Some((_, word)) => word,
            None => {
                bench.monitor.keep_alive()?;
                bench.read(target.address)?
            }
        };
        held = Some((target.address, word));
        if word & latches != 0 && target.value != Some(0) {
            bench.write(target.address, unchanged(register, word))?;
            if bench.read(target.address)? & word & latches != word & latches {
                return Ok(Verdict::differs(
                    format!("that {} outlasts a write that keeps it", path(chip, target)),
                    "that it is cleared",
                )
                .because("its flags clear on the other value, so the link can lose a fault"));
            }
            kept.push(path(chip, target));
        }
    }
    // Some chips hold a flag for as long again as it took to raise.
    for _ in 0..LONGEST_TRIP.as_secs() {
        bench.monitor.clear_faults(FIRST, FaultSet::ALL)?;
        if !pending(bench, FIRST)?.contains(flag) {
            let kept = if kept.is_empty() {
                String::new()
            } else {
                format!(", and only then: {}", first_few(&kept))
            };
            return Ok(Verdict::holds(format!("`{name}` goes when it is cleared{kept}")));
        }
        bench.idle(Duration::from_secs(1))?;
    }
    Ok(Verdict::differs(format!("that `{name}` goes when it is cleared"), "that it stays"))
}

fn try_balancing(bench: &mut Bench<'_>) -> Outcome<Verdict> {
    if !bench.plan.balances {
        return Ok(Verdict::not_tested("it discharges a cell; --balance tries it"));
    }
    let first = CellSet::NONE.with(0);
    bench.start(1)?;
    let states = bench.monitor.balance(FIRST, first).and_then(|()| {
        let on = bench.monitor.balancing(FIRST)?;
        scan(bench)?;
        bench.monitor.keep_alive()?;
        Ok([on, bench.monitor.balancing(FIRST)?])
    });
    let stopped = bench.monitor.stop_balancing();
    let ([on, resumed], ()) = (states?, stopped?);
    let states = [on, resumed, bench.monitor.balancing(FIRST)?];
    let expected = "that cell 0 balances, goes on after a measurement, and stops";
    Ok(match states == [first, first, CellSet::NONE] {
        true => Verdict::holds(expected.trim_start_matches("that ")),
        false => Verdict::differs(
            expected,
            format!("the cells {:?} in turn", states.map(|cells| Vec::from_iter(cells.iter()))),
        ),
    })
}
