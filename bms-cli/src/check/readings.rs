//! Probes that read what the simulator was given.

use super::bench::{Bench, Outcome, SHUNT, call, ensure, known_voltage, thermistor_at};
use bms_link::Reading;
use bms_regs::{Microamperes, Microseconds, Microvolts, Millicelsius, NoValue};
use std::fmt::Display;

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

pub fn cells(bench: &mut Bench<'_>) -> Outcome {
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

pub fn pack_voltage(bench: &mut Bench<'_>) -> Outcome {
    bench.start()?;
    bench.measure()?;
    let sum = Microvolts((0..bench.channels.len()).map(|cell| known_voltage(cell).0).sum());
    let read = call("block_voltage", bench.monitor.block_voltage(bench.node))?;
    reads("a pack", (read, sum), volts, 2.0 * bench.step("block") + 1_000.0)
}

pub fn aux_inputs(bench: &mut Bench<'_>) -> Outcome {
    let truth = |input: usize| Microvolts(500_000 + 50_000 * input as i32);
    (0..bench.device.aux_count()).for_each(|it| bench.device.set_aux_voltage(it, truth(it)));
    bench.start()?;
    bench.measure()?;
    let (mut buffer, tolerance) = ([Err(NoValue::NotReady); 32], 2.0 * bench.step("aux") + 1_000.0);
    let read = call("aux_voltages", bench.monitor.aux_voltages(bench.node, &mut buffer))?;
    let mut inputs = read.iter().enumerate();
    inputs.try_for_each(|(n, &it)| reads(&format!("input {n}"), (it, truth(n)), volts, tolerance))
}

pub fn die_temperature(bench: &mut Bench<'_>) -> Outcome {
    let truth = Millicelsius::from_celsius(40);
    bench.device.set_die_temperature(truth);
    bench.start()?;
    bench.measure()?;
    let read = call("die_temperature", bench.monitor.die_temperature(bench.node))?;
    reads("a die", (read, truth), degrees, bench.step("die_temperature") + 500.0)
}

pub fn thermistors(bench: &mut Bench<'_>) -> Outcome {
    bench.fit_thermistor();
    bench.device.set_thermistor(0, thermistor_at(40.0));
    bench.start()?;
    bench.measure()?;
    let mut buffer = [Err(NoValue::NotReady); 1];
    call("temperatures", bench.monitor.temperatures(bench.node, &bench.config, &mut buffer))?;
    reads("a thermistor", (buffer[0], Millicelsius::from_celsius(40)), degrees, 1_000.0)
}

pub fn identity(bench: &mut Bench<'_>) -> Outcome {
    bench.start()?;
    let identity = call("identify", bench.monitor.identify(bench.node))?;
    let has_serial = identity.serial.is_some() || bench.chip.role("unique_id").is_empty();
    ensure(has_serial, "`identify` gives no serial number")
}

pub fn current(bench: &mut Bench<'_>) -> Outcome {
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

pub fn charge(bench: &mut Bench<'_>) -> Outcome {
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
