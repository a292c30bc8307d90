//! Probes that make the chip act: its switches, its test currents and its FETs.

use super::bench::{Bench, Outcome, call, ensure};
use bms_link::{CellSet, Switches, open_wire};
use bms_regs::family::{Bcc, Family, IsoUart, Tpl3};
use bms_regs::{Microseconds, Microvolts};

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

pub fn balancing(bench: &mut Bench<'_>) -> Outcome {
    bench.start()?;
    (0..bench.channels.len()).try_for_each(|cell| {
        call("balance", bench.monitor.balance(bench.node, CellSet::NONE.with(cell as u8)))?;
        balances_only(bench, cell)
    })
}

pub fn timed_balancing(bench: &mut Bench<'_>) -> Outcome {
    bench.start()?;
    let time = Microseconds(bench.range("balance_timer").1.unsigned_abs() / 2);
    call("balance_for", bench.monitor.balance_for(bench.node, CellSet::NONE.with(0), time))?;
    balances_only(bench, 0)
}

pub fn open_wires(bench: &mut Bench<'_>) -> Outcome {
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

pub fn switches(bench: &mut Bench<'_>) -> Outcome {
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
