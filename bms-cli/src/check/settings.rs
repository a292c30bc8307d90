//! Probes of the settings, each at a value from the description's own range.

use super::bench::{Bench, Outcome, call, ensure, known_voltage};
use super::limits::{OVER, SECOND, trips};
use bms_link::{CellSet, Mains};
use bms_regs::{Fault, Microseconds, Microvolts, NoValue, Ppm};

/// The setting is taken and found again in the registers, and the cells still read and trip.
pub fn holds(bench: &mut Bench<'_>, ability: &str) -> Outcome {
    let highest = |role| bench.range(role).1;
    let mut config = bench.config;
    match ability {
        "resolution" => {
            config.resolution = bench.chip.parameter("resolution_bits").map(|it| it as u8)
        }
        "averaging" => config.averaging = Some(32),
        "mains_rejection" => config.mains_rejection = Some(Mains::Hz50),
        "check_period" => config.check_period = Some(Microseconds::from_millis(100)),
        "limit_delays" => {
            let delay = highest("overvoltage_delay").unsigned_abs();
            config.overvoltage_delay = Some(Microseconds(delay.max(100_000)));
        }
        "hysteresis" => {
            config.overvoltage_hysteresis =
                Some(Microvolts(highest("overvoltage_hysteresis") as i32));
        }
        _ => config.balancing_duty = Some(Ppm(500_000)),
    }
    config.overvoltage = bench.chip.can("voltage_limits").then_some(OVER);
    bench.config = config;
    bench.start()?;
    call("attach", bench.monitor.attach(&config))?;
    call("clear_faults", bench.monitor.clear_faults(bench.node, Fault::Lost.into()))?;
    bench.measure()?;
    if config.overvoltage.is_some() {
        let mut buffer = [Err(NoValue::NotReady); 32];
        let read = call("cell_voltages", bench.monitor.cell_voltages(bench.node, &mut buffer))?[0];
        let is_true = read.is_ok_and(|read| read.0.abs_diff(known_voltage(0).0) < 10_000);
        ensure(is_true, format!("with it, a cell at {} reads {read:?}", known_voltage(0)))?;
        bench.set_cell(0, Microvolts::from_millivolts(4_200));
        trips(bench, Fault::Overvoltage, "with it, a cell above its limit")?;
    }
    Ok(())
}

pub fn balancing_target(bench: &mut Bench<'_>) -> Outcome {
    let target = Microvolts(known_voltage(0).0 - 50_000);
    bench.config.balancing_target = Some(target);
    bench.start()?;
    call("balance", bench.monitor.balance(bench.node, CellSet::NONE.with(0)))?;
    bench.idle(SECOND)?;
    ensure(bench.device.balancing() != 0, "balancing ends above its target")?;
    bench.set_cell(0, Microvolts(target.0 - 10_000));
    bench.idle(SECOND)?;
    ensure(bench.device.balancing() == 0, "balancing goes on below its target")
}

pub fn outputs(bench: &mut Bench<'_>) -> Outcome {
    bench.start()?;
    for on in [1, 0] {
        call("set_outputs", bench.monitor.set_outputs(&bench.config, on))?;
        let shown = call("outputs", bench.monitor.outputs())?;
        ensure([bench.device.switched_outputs(), shown] == [on; 2], "the outputs do not follow")?;
    }
    Ok(())
}

/// The last device gets a bar in the middle of its cells.
pub fn bus_bars(bench: &mut Bench<'_>) -> Outcome {
    let (bar, drop) = (bench.channels[bench.channels.len() / 2], Microvolts(-40_000));
    let cells = bench.channels.iter().filter(|&&at| at != bar).map(|at| 1 << at).sum();
    let (mut devices, last) = (bench.config.devices.to_vec(), bench.node.index());
    let mut boards = vec![bms_link::Board::default(); devices.len()];
    (devices[last], boards[last]) =
        (bms_link::Cells::Channels(cells), boards[last].bus_bars(1 << bar));
    let mut config = bms_link::loaded::Config::new(&devices);
    config.boards = Some(&boards);
    bench.device.set_channel(bar, drop);
    call("start", bench.monitor.start(&config))?;
    bench.measure()?;
    let mut buffer = [Err(NoValue::NotReady)];
    let read =
        call("bus_bar_voltages", bench.monitor.bus_bar_voltages(bench.node, &config, &mut buffer))?
            [0];
    let is_true = read.is_ok_and(|read| read.0.abs_diff(drop.0) < 2_000);
    ensure(is_true, format!("a bus bar at {drop} reads {read:?}"))
}
