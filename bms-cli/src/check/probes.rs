//! The trial run: each ability of a description, tried on a fresh simulated chain.
//!
//! The simulator follows the same description. So this shows whether the roles work together, and
//! not whether they are the datasheet's.

use super::bench::{Bench, Outcome, call, known_voltage, thermistor_at};
use crate::chip::Chip;
use crate::monitor::scan::fault_name;
use bms_link::{CellSet, Cells, CurrentLimit, FaultSet, Reading, Switches, open_wire};
use bms_regs::family::{Bcc, Family, IsoUart, Tpl3};
use bms_regs::wire::{Spi, Wire};
use bms_regs::{Fault, Microamperes, Microohms, Microseconds, Microvolts, Millicelsius, NoValue};
use std::collections::BTreeMap;
use std::fmt::Display;

const OVER: Microvolts = Microvolts::from_millivolts(4_100);
const UNDER: Microvolts = Microvolts::from_millivolts(2_800);
const SHUNT: Microohms = Microohms(1_000);
const SECOND: Microseconds = Microseconds::from_seconds(1);
/// How many seconds a limit has to trip, with no measurement by the host.
const PATIENCE: usize = 20;

#[derive(Default)]
pub struct Trial {
    pub wires: Vec<&'static str>,
    /// The reason for each ability that has failed.
    pub failed: BTreeMap<&'static str, String>,
    pub untried: Vec<&'static str>,
}

pub fn run(chip: &Chip) -> Trial {
    let mut trial = Trial::default();
    for &name in chip.model().link.iter().flat_map(|link| &link.wires) {
        on_wire(chip, name, &mut trial);
        trial.wires.push(name);
    }
    trial
}

fn on_wire(chip: &Chip, wire: &str, trial: &mut Trial) {
    let channels = chip.role("cell").len() as u32;
    let cells = chip.parameter("max_cells").unwrap_or(channels).min(channels);
    let is_chain = wire != Spi::NAME && chip.parameter("max_devices") != Some(1);
    let devices = vec![Cells::Count(cells as u8); if is_chain { 2 } else { 1 }];
    let starts = Bench::new(chip, wire, &devices).and_then(|mut bench| bench.start());

    let abilities = chip.model().link.iter().flat_map(|link| link.present_abilities());
    trial.untried.clear();
    for ability in abilities.filter(|ability| chip.description.refusal(ability).is_none()) {
        let Some(probe) = probe(ability) else {
            trial.untried.push(ability);
            continue;
        };
        let outcome = starts.clone().and_then(|()| probe(&mut Bench::new(chip, wire, &devices)?));
        if let Err(reason) = outcome {
            trial.failed.entry(ability).or_insert(reason);
        }
    }
}

fn probe(ability: &str) -> Option<fn(&mut Bench<'_>) -> Outcome> {
    Some(match ability {
        "cells" => cells,
        "pack_voltage" => pack_voltage,
        "aux_inputs" => aux_inputs,
        "die_temperature" => die_temperature,
        "thermistors" => thermistors,
        "identity" => identity,
        "voltage_limits" => voltage_limits,
        "hot_limit" => |bench| thermistor_limit(bench, Fault::Overtemperature),
        "cold_limit" => |bench| thermistor_limit(bench, Fault::Undertemperature),
        "die_limit" => die_limit,
        "current_limits" => current_limits,
        "watchdog" => watchdog,
        "fault_flags" => |bench| bench.start().and_then(|()| stays_quiet(bench)),
        "fault_pin" => fault_pin,
        "balancing" => balancing,
        "timed_balancing" => timed_balancing,
        "open_wire" => open_wires,
        "current" => current,
        "charge" => charge,
        "switches" => switches,
        _ => return None,
    })
}

/// Holds a reading against the truth, within `tolerance` in the counts that `count` gives.
fn reads<T: Copy + Display>(
    what: &str,
    (read, truth): (Reading<T>, T),
    count: fn(T) -> f64,
    tolerance: f64,
) -> Outcome {
    match read {
        Ok(value) if (count(value) - count(truth)).abs() <= tolerance => Ok(()),
        Ok(value) => Err(format!("{what} at {truth} reads as {value}")),
        Err(reason) => Err(format!("{what} at {truth} reads as {reason}")),
    }
}

fn volts(voltage: Microvolts) -> f64 {
    voltage.0.into()
}

fn degrees(temperature: Millicelsius) -> f64 {
    temperature.0.into()
}

fn ensure(holds: bool, otherwise: impl Into<String>) -> Outcome {
    if holds { Ok(()) } else { Err(otherwise.into()) }
}

fn cells(bench: &mut Bench<'_>) -> Outcome {
    bench.start()?;
    let (count, tolerance) = (bench.channels.len(), 2.0 * bench.step("cell") + 1_000.0);
    // The second round has a full cell at the top, and shows that results are fresh.
    let mut truths: Vec<_> = (0..count).map(known_voltage).collect();
    for top in [known_voltage(count - 1), Microvolts::from_millivolts(4_250)] {
        truths[count - 1] = top;
        bench.set_cell(count - 1, top);
        bench.measure()?;
        let mut buffer = [Err(NoValue::NotReady); 32];
        let read = call("cell_voltages", bench.monitor.cell_voltages(bench.node, &mut buffer))?;
        ensure(read.len() == count, format!("{count} cells read as {}", read.len()))?;
        for (cell, pair) in read.iter().copied().zip(truths.iter().copied()).enumerate() {
            reads(&format!("cell {cell}"), pair, volts, tolerance)?;
        }
    }
    Ok(())
}

fn pack_voltage(bench: &mut Bench<'_>) -> Outcome {
    bench.start()?;
    bench.measure()?;
    let sum = Microvolts((0..bench.channels.len()).map(|cell| known_voltage(cell).0).sum());
    let read = call("block_voltage", bench.monitor.block_voltage(bench.node))?;
    reads("a pack", (read, sum), volts, 2.0 * bench.step("block") + 1_000.0)
}

fn aux_inputs(bench: &mut Bench<'_>) -> Outcome {
    let truth = |input: usize| Microvolts(500_000 + 50_000 * input as i32);
    (0..bench.device.aux_count()).for_each(|it| bench.device.set_aux_voltage(it, truth(it)));
    bench.start()?;
    bench.measure()?;
    let (mut buffer, tolerance) = ([Err(NoValue::NotReady); 32], 2.0 * bench.step("aux") + 1_000.0);
    let read = call("aux_voltages", bench.monitor.aux_voltages(bench.node, &mut buffer))?;
    let mut inputs = read.iter().enumerate();
    inputs.try_for_each(|(n, &it)| reads(&format!("input {n}"), (it, truth(n)), volts, tolerance))
}

fn die_temperature(bench: &mut Bench<'_>) -> Outcome {
    let truth = Millicelsius::from_celsius(40);
    bench.device.set_die_temperature(truth);
    bench.start()?;
    bench.measure()?;
    let read = call("die_temperature", bench.monitor.die_temperature(bench.node))?;
    reads("a die", (read, truth), degrees, bench.step("die_temperature") + 500.0)
}

fn thermistors(bench: &mut Bench<'_>) -> Outcome {
    bench.fit_thermistor();
    bench.device.set_thermistor(0, thermistor_at(40.0));
    bench.start()?;
    bench.measure()?;
    let mut buffer = [Err(NoValue::NotReady); 1];
    call("temperatures", bench.monitor.temperatures(bench.node, &bench.config, &mut buffer))?;
    reads("a thermistor", (buffer[0], Millicelsius::from_celsius(40)), degrees, 1_000.0)
}

fn identity(bench: &mut Bench<'_>) -> Outcome {
    bench.start()?;
    let identity = call("identify", bench.monitor.identify(bench.node))?;
    let has_serial = identity.serial.is_some() || bench.chip.role("unique_id").is_empty();
    ensure(has_serial, "`identify` gives no serial number")
}

fn names(faults: FaultSet) -> String {
    faults.iter().map(fault_name).collect::<Vec<_>>().join(" and ")
}

fn stays_quiet(bench: &mut Bench<'_>) -> Outcome {
    bench.idle(SECOND)?;
    let flags = bench.faults()?.flags().without(Fault::Notice);
    ensure(flags.is_empty(), format!("a sound pack reports {}", names(flags)))
}

/// Waits for a fault, or for `other` on a chip that cannot tell it from others.
fn trips(bench: &mut Bench<'_>, fault: Fault, cause: &str) -> Outcome<CellSet> {
    let faults = bench.chip.model().link.iter().flat_map(|link| link.faults.keys());
    let is_named = faults.into_iter().any(|name| *name == fault_name(fault));
    let expected = if is_named { fault } else { Fault::Other };
    for _ in 0..PATIENCE {
        bench.idle(SECOND)?;
        let faults = bench.faults()?;
        match faults.flags().without(Fault::Notice) {
            flags if flags.is_empty() => {}
            flags if flags == expected.into() => return Ok(faults.cells(fault)),
            flags => return Err(format!("{cause} is reported as {}", names(flags))),
        }
    }
    Err(format!("{cause} raises no fault in {PATIENCE} s"))
}

/// Checks that the faults go away once their cause has.
fn clears(bench: &mut Bench<'_>) -> Outcome {
    for _ in 0..PATIENCE {
        bench.idle(SECOND)?;
        call("clear_faults", bench.monitor.clear_faults(bench.node, FaultSet::ALL))?;
        if stays_quiet(bench).is_ok() {
            return Ok(());
        }
    }
    Err("a fault outlives `clear_faults`".to_owned())
}

fn voltage_limits(bench: &mut Bench<'_>) -> Outcome {
    (bench.config.overvoltage, bench.config.undervoltage) = (Some(OVER), Some(UNDER));
    bench.start()?;
    stays_quiet(bench)?;
    let top = bench.channels.len() - 1;
    for (fault, voltage) in [(Fault::Overvoltage, 4_200), (Fault::Undervoltage, 2_700)] {
        for cell in [0, top] {
            let voltage = Microvolts::from_millivolts(voltage);
            bench.set_cell(cell, voltage);
            let cause = format!("cell {cell} at {voltage}, with limits of {UNDER} and {OVER},");
            let cells = trips(bench, fault, &cause)?;
            let is_right = cells.is_empty() || cells == CellSet::NONE.with(cell as u8);
            ensure(is_right, format!("{cause} is reported for the cells {cells:?}"))?;
            bench.set_cell(cell, known_voltage(cell));
            clears(bench)?;
        }
    }
    Ok(())
}

fn thermistor_limit(bench: &mut Bench<'_>, fault: Fault) -> Outcome {
    bench.fit_thermistor();
    let (setting, limit, beyond) = match fault {
        Fault::Overtemperature => (&mut bench.config.overtemperature, 60, 65.0),
        _ => (&mut bench.config.undertemperature, 0, -5.0),
    };
    *setting = Some(Millicelsius::from_celsius(limit));
    bench.start()?;
    stays_quiet(bench)?;
    bench.device.set_thermistor(0, thermistor_at(beyond));
    let cause = format!("a thermistor at {beyond} °C, with a limit of {limit} °C,");
    trips(bench, fault, &cause).map(drop)
}

fn die_limit(bench: &mut Bench<'_>) -> Outcome {
    bench.config.die_overtemperature = Some(Millicelsius::from_celsius(90));
    bench.start()?;
    stays_quiet(bench)?;
    bench.device.set_die_temperature(Millicelsius::from_celsius(100));
    trips(bench, Fault::DieOvertemperature, "a die at 100 °C, with a limit of 90 °C,").map(drop)
}

/// The lowest value that a role can be set to, and the highest, in steps of its unit.
fn range(bench: &Bench<'_>, role: &str) -> (i64, i64) {
    let roles = bench.chip.model().link.iter().filter_map(|link| link.roles.get(role));
    let mut curves = roles.flat_map(|role| &role.conversion).flat_map(|it| &it.curves);
    curves.next().map_or((0, 0), |curve| (curve.min, curve.max))
}

fn current_limits(bench: &mut Bench<'_>) -> Outcome {
    bench.config.shunt = Some(SHUNT);
    let limits = [
        ("charge", Fault::ChargeOvercurrent, 1),
        ("discharge", Fault::DischargeOvercurrent, -1),
        ("short_circuit", Fault::ShortCircuit, -1),
    ];
    let armed = bench.config;
    for (role, fault, direction) in limits {
        // Across 1 mΩ, a nanovolt is a microampere.
        let (lowest, highest) = range(bench, &format!("{role}_limit"));
        let current = Microamperes(lowest + (highest - lowest) / 8);
        let delay = Microseconds(range(bench, &format!("{role}_delay")).1.unsigned_abs());
        bench.config = armed;
        *match fault {
            Fault::ChargeOvercurrent => &mut bench.config.charge_overcurrent,
            Fault::DischargeOvercurrent => &mut bench.config.discharge_overcurrent,
            _ => &mut bench.config.short_circuit,
        } = Some(CurrentLimit { current, delay });
        bench.device.set_current(Microamperes(0), SHUNT);
        bench.device.reset();
        bench.start()?;
        stays_quiet(bench)?;
        let beyond = Microamperes(direction * current.0 * 5 / 4);
        bench.device.set_current(beyond, SHUNT);
        trips(bench, fault, &format!("a current of {beyond}, with a limit of {current},"))?;
    }
    Ok(())
}

fn watchdog(bench: &mut Bench<'_>) -> Outcome {
    let (shortest, longest) = range(bench, "watchdog");
    let period = Microseconds(SECOND.0.min(longest.unsigned_abs()).max(shortest.unsigned_abs()));
    bench.config.watchdog = Some(period);
    bench.start()?;
    bench.idle(Microseconds(3 * period.0))?;
    ensure(bench.device.is_awake(), "the watchdog runs out despite `keep_alive`")
}

fn fault_pin(bench: &mut Bench<'_>) -> Outcome {
    let mut faults = bench.chip.model().link.iter().filter_map(|it| it.faults.get("overvoltage"));
    let can_trip = bench.chip.can("voltage_limits") && faults.any(|fault| !fault.pin.is_empty());
    bench.config.fault_pin = Some(FaultSet::ALL.without(Fault::Notice));
    bench.config.overvoltage = can_trip.then_some(OVER);
    bench.start()?;
    bench.idle(SECOND)?;
    ensure(!bench.device.fault_pin(), "the pin signals a fault on a sound pack")?;
    if !can_trip {
        return Ok(());
    }
    bench.set_cell(0, Microvolts::from_millivolts(4_200));
    for _ in 0..PATIENCE {
        bench.idle(SECOND)?;
        if bench.device.fault_pin() {
            return Ok(());
        }
    }
    Err("an overvoltage does not reach the pin".to_owned())
}

fn balances_only(bench: &mut Bench<'_>, cell: usize) -> Outcome {
    bench.idle(Microseconds::from_millis(10))?;
    let (closed, wanted) = (bench.device.balancing(), 1 << bench.channels[cell]);
    ensure(closed == wanted, format!("balancing cell {cell} closes the switches {closed:#b}"))?;
    let shown = call("balancing", bench.monitor.balancing(bench.node))?;
    let is_shown = shown == CellSet::NONE.with(cell as u8);
    ensure(is_shown, format!("balancing cell {cell} is shown as {shown:?}"))?;
    call("stop_balancing", bench.monitor.stop_balancing())?;
    ensure(bench.device.balancing() == 0, "`stop_balancing` leaves a switch closed")
}

fn balancing(bench: &mut Bench<'_>) -> Outcome {
    bench.start()?;
    (0..bench.channels.len()).try_for_each(|cell| {
        call("balance", bench.monitor.balance(bench.node, CellSet::NONE.with(cell as u8)))?;
        balances_only(bench, cell)
    })
}

fn timed_balancing(bench: &mut Bench<'_>) -> Outcome {
    bench.start()?;
    let time = Microseconds(range(bench, "balance_timer").1.unsigned_abs() / 2);
    call("balance_for", bench.monitor.balance_for(bench.node, CellSet::NONE.with(0), time))?;
    balances_only(bench, 0)
}

fn open_wires(bench: &mut Bench<'_>) -> Outcome {
    bench.start()?;
    // What suits the circuits in the families' datasheets, which the simulator has.
    let test = |millis, millivolts| {
        let threshold = Microvolts::from_millivolts(millivolts);
        open_wire::Test::new(Microseconds::from_millis(millis), threshold)
    };
    let test = match bench.chip.model().link.as_ref().map(|link| link.family) {
        Some(IsoUart::NAME) => test(500, 223).least_drop(Microvolts::from_millivolts(60)),
        Some(Bcc::NAME) => test(20, 150),
        Some(Tpl3::NAME) => test(20, 300),
        _ => test(100, 100),
    };
    let sound = call("open_wires", bench.monitor.open_wires(bench.node, &test))?;
    ensure(sound.is_empty(), format!("sound wires are reported as open at the cells {sound:?}"))?;
    bench.device.set_wire_broken(bench.channels[bench.channels.len() / 2], true);
    let found = call("open_wires", bench.monitor.open_wires(bench.node, &test))?;
    ensure(!found.is_empty(), "a broken wire is not found")
}

fn current(bench: &mut Bench<'_>) -> Outcome {
    bench.config.shunt = Some(SHUNT);
    bench.start()?;
    for truth in [20_000_000, -20_000_000].map(Microamperes) {
        bench.first_device().set_current(truth, SHUNT);
        bench.idle(Microseconds::from_millis(10))?;
        bench.measure()?;
        let read = call("current", bench.monitor.current(&bench.config))?;
        reads("a current", (read, truth), |it| it.0 as f64, 4.0 * bench.step("shunt") + 1_000.0)?;
    }
    Ok(())
}

fn charge(bench: &mut Bench<'_>) -> Outcome {
    let truth = Microamperes(-20_000_000);
    bench.config.shunt = Some(SHUNT);
    bench.first_device().set_current(truth, SHUNT);
    bench.start()?;
    let mut counter = bms_link::ChargeCounter::new();
    for _ in 0..8 {
        bench.idle(Microseconds(bench.monitor.charge_period().0 / 2))?;
        let sample = call("charge_sample", bench.monitor.charge_sample(&bench.config))?;
        let added = counter.add(sample, bench.now());
        added.map_err(|gap| format!("samples within `charge_period` leave a gap: {gap}"))?;
    }
    let read = counter.mean_current().ok_or(NoValue::NotReady);
    reads("a mean current", (read, truth), |it| it.0 as f64, 4.0 * bench.step("shunt") + 1_000.0)
}

fn switches(bench: &mut Bench<'_>) -> Outcome {
    bench.start()?;
    for (charge, discharge) in [(true, false), (false, true), (false, false)] {
        let wanted = Switches { charge, discharge };
        call("set_switches", bench.monitor.set_switches(wanted))?;
        let driven = (bench.device.charge_fet(), bench.device.discharge_fet());
        let shown = call("switches", bench.monitor.switches())?;
        let is_right = driven == (charge, discharge) && shown == wanted;
        ensure(is_right, format!("the FETs do not follow {wanted:?}"))?;
    }
    Ok(())
}
