//! Probes that trip a limit, and wait for its fault.

use super::bench::{Bench, Outcome, SHUNT, call, ensure, known_voltage, thermistor_at};
use crate::monitor::scan::fault_name;
use bms_link::{CellSet, CurrentLimit, FaultSet};
use bms_regs::{Fault, Microamperes, Microseconds, Microvolts, Millicelsius};

pub const OVER: Microvolts = Microvolts::from_millivolts(4_100);
const UNDER: Microvolts = Microvolts::from_millivolts(2_800);
pub const SECOND: Microseconds = Microseconds::from_seconds(1);
/// How many seconds a limit has to trip, with no measurement by the host.
const PATIENCE: usize = 20;

fn names(faults: FaultSet) -> String {
    faults.iter().map(fault_name).collect::<Vec<_>>().join(" and ")
}

pub fn stays_quiet(bench: &mut Bench<'_>) -> Outcome {
    bench.idle(SECOND)?;
    let flags = bench.faults()?.flags().without(Fault::Notice);
    ensure(flags.is_empty(), format!("a sound pack reports {}", names(flags)))
}

/// Waits for a fault, or for `other` on a chip that cannot tell it from others.
pub fn trips(bench: &mut Bench<'_>, fault: Fault, cause: &str) -> Outcome<CellSet> {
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

pub fn voltage_limits(bench: &mut Bench<'_>) -> Outcome {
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

pub fn thermistor_limit(bench: &mut Bench<'_>, fault: Fault) -> Outcome {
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

pub fn die_limit(bench: &mut Bench<'_>) -> Outcome {
    bench.config.die_overtemperature = Some(Millicelsius::from_celsius(90));
    bench.start()?;
    stays_quiet(bench)?;
    bench.device.set_die_temperature(Millicelsius::from_celsius(100));
    trips(bench, Fault::DieOvertemperature, "a die at 100 °C, with a limit of 90 °C,").map(drop)
}

pub fn current_limits(bench: &mut Bench<'_>) -> Outcome {
    bench.config.shunt = Some(SHUNT);
    let limits = [
        ("charge", Fault::ChargeOvercurrent, 1),
        ("discharge", Fault::DischargeOvercurrent, -1),
        ("short_circuit", Fault::ShortCircuit, -1),
    ];
    let armed = bench.config;
    for (role, fault, direction) in limits {
        // Across 1 mΩ, a nanovolt is a microampere.
        let (lowest, highest) = bench.range(&format!("{role}_limit"));
        let current = Microamperes(lowest + (highest - lowest) / 8);
        let delay = Microseconds(bench.range(&format!("{role}_delay")).1.unsigned_abs());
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

pub fn watchdog(bench: &mut Bench<'_>) -> Outcome {
    let (shortest, longest) = bench.range("watchdog");
    let period = Microseconds(SECOND.0.min(longest.unsigned_abs()).max(shortest.unsigned_abs()));
    bench.config.watchdog = Some(period);
    bench.start()?;
    bench.idle(Microseconds(3 * period.0))?;
    ensure(bench.device.is_awake(), "the watchdog runs out despite `keep_alive`")
}

pub fn fault_pin(bench: &mut Bench<'_>) -> Outcome {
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

pub fn watch(bench: &mut Bench<'_>) -> Outcome {
    let minute = Microseconds::from_minutes(1);
    bench.config.overvoltage = Some(OVER);
    bench.start()?;
    call("watch", bench.monitor.watch(&bench.config))?;
    ensure(!bench.is_alerted_after(minute), "a sound pack alerts the host from its sleep")?;
    bench.set_cell(0, Microvolts::from_millivolts(4_200));
    ensure(bench.is_alerted_after(minute), "an overvoltage in sleep does not alert the host")?;
    call("wake", bench.monitor.wake(&bench.config))?;
    ensure(bench.faults()?.flags().contains(Fault::Overvoltage), "its cause is gone after `wake`")
}
