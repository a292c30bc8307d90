//! The current and the coulomb counter.

use super::*;
use bms_link::{ChargeCounter, ChargeGap};
use bms_regs::Microamperes;

fn amperes(amperes: i32) -> Microamperes {
    Microamperes::from_amperes(amperes)
}

fn a_saturated_sample_has_no_value_and_spoils_no_later_one<W: Link>() {
    let pack = full(W::DEVICES).shunt(SHUNT).settling(ms(0));
    let mut rig = Rig::<W>::new(|_| pack);
    let cases = [
        (60, Ok(amperes(60))),
        (1600, Err(NoValue::ClampedHigh)),
        (-1500, Ok(amperes(-1500))),
        (-1501, Err(NoValue::ClampedLow)),
        (0, Ok(amperes(0))),
    ];
    for (flowing, expected) in cases {
        rig.sim.device(0).set_current(amperes(flowing), SHUNT);
        rig.monitor.measure().unwrap();
        assert_eq!(rig.monitor.current(&pack), Ok(expected), "{flowing} A");
    }
    rig.monitor.measure().unwrap();
    rig.sim.device(0).poke(0x31, 0x8040);
    assert_eq!(rig.monitor.current(&pack), Ok(Err(NoValue::Invalid)), "PGA_GCHANGE");
}

fn charge_adds_up_while_the_counters_roll_over<W: Link>() {
    let pack = full(W::DEVICES).shunt(SHUNT).fault_pin(FaultSet::ALL);
    let mut rig = Rig::<W>::new(|_| pack);
    rig.sim.device(0).set_current(amperes(-1200), SHUNT);
    let mut counter = ChargeCounter::new();
    let mut times = Vec::new();
    for round in 0..30 {
        // No other register is read between some samples, and one reply is damaged in others.
        if round % 2 == 0 {
            rig.sim.inject(1, Glitch::Flip { line: Line::Reply, bit: 0 });
        }
        let sample = rig.monitor.charge_sample(&pack).unwrap();
        times.push(rig.sim.now().0 as i64);
        counter.add(sample, rig.sim.now()).unwrap();
        rig.sim.advance(rig.monitor.charge_period());
    }
    assert_eq!(counter.mean_current(), Some(amperes(-1200)));
    assert_eq!(counter.charge().0, -1200 * (times[29] - times[0]));
    let first = rig.monitor.faults(FIRST).unwrap();
    assert!(first.register(regs::FAULT3_STATUS).unwrap().cc_ovr_flt());
    assert!(first.flags().is_empty() && !rig.sim.device(0).fault_pin());
}

fn a_late_sample_is_a_gap<W: Link>() {
    let pack = full(W::DEVICES).shunt(SHUNT);
    let cases = [(280, Ok(())), (300, Err(ChargeGap::Overflow)), (2400, Err(ChargeGap::Missed))];
    for (pause, expected) in cases {
        let (mut rig, mut counter) = (Rig::<W>::new(|_| pack), ChargeCounter::new());
        counter.add(rig.monitor.charge_sample(&pack).unwrap(), rig.sim.now()).unwrap();
        rig.idle(ms(pause));
        let sample = rig.monitor.charge_sample(&pack).unwrap();
        assert_eq!(counter.add(sample, rig.sim.now()), expected, "{pause} ms");
    }
}

fn a_counter_that_a_read_clears_is_refused<W: Link>() {
    let pack = full(W::DEVICES).shunt(SHUNT);
    let mut rig = Rig::<W>::new(|_| pack);
    rig.monitor.bus().modify(FIRST, regs::ADC2_OFFSET_COMP, |r| r.with_cc_rst_cfg(true)).unwrap();
    let error = rig.monitor.charge_sample(&pack).unwrap_err();
    assert_eq!(error, Error::Link { node: FIRST, cause: Cause::Unconfirmed });
}

on_both_wires!(
    a_saturated_sample_has_no_value_and_spoils_no_later_one,
    charge_adds_up_while_the_counters_roll_over,
    a_late_sample_is_a_gap,
    a_counter_that_a_read_clears_is_refused,
);
