//! Current, charge, and the FETs with their limits.

use crate::on_every_rig;
use bms_link::{ChargeCounter, ChargeGap, CurrentLimit, FaultSet, Node, Switches};
use bms_regs::{Fault, Microamperes, Microseconds, plumbing::Ability};
use bms_tests::rig::{Op, Rig, SHUNT};

fn start_with_shunt(rig: &mut Rig) {
    rig.setup.shunt = Some(SHUNT);
    rig.must(Op::Start);
}

fn set_amperes(rig: &Rig, amperes: i32) {
    rig.device(Node::FIRST).set_current(Microamperes::from_amperes(amperes), SHUNT);
}

fn add_sample(rig: &mut Rig, counter: &mut ChargeCounter) -> Result<(), ChargeGap> {
    counter.add(rig.must(Op::ChargeSample).sample(), rig.sim.now())
}

#[test]
fn the_current_reads_true_in_both_directions_and_not_beyond_the_range() {
    on_every_rig(&[Ability::Current], |rig| {
        // One chip resolves only every second code.
        let step = 2.0 * rig.target.step("shunt") * 1e3 / SHUNT.0 as f64;
        start_with_shunt(rig);
        for amperes in [3, -250, 0, 250] {
            set_amperes(rig, amperes);
            rig.idle(Microseconds::from_millis(5));
            rig.must(Op::Measure);
            let read = rig.must(Op::Current).current().unwrap();
            assert!(
                (read.0 as f64 - f64::from(amperes) * 1e6).abs() <= step,
                "{read} for {amperes} A"
            );
        }
        for amperes in [1000, -1000] {
            set_amperes(rig, amperes);
            rig.must(Op::Measure);
            let read = rig.must(Op::Current).current();
            assert!(read.is_err(), "{read:?} for {amperes} A");
        }
    });
}

#[test]
fn charge_adds_up_beside_measurements() {
    on_every_rig(&[Ability::Charge], |rig| {
        let mut counter = ChargeCounter::new();
        set_amperes(rig, -40);
        start_with_shunt(rig);
        let period = rig.must(Op::ChargePeriod).time();
        add_sample(rig, &mut counter).unwrap();
        let began = rig.sim.now().0;
        while rig.sim.now().0 - began < 10_000_000 {
            let due = rig.sim.now().0 + period.0;
            rig.must(Op::Measure);
            rig.idle(Microseconds(due.saturating_sub(rig.sim.now().0)));
            add_sample(rig, &mut counter).unwrap();
        }
        // The window that is still open is not counted yet.
        let truth = -40.0 * (rig.sim.now().0 - began) as f64;
        assert!(
            (counter.charge().0 as f64 / truth - 1.0).abs() < 0.03,
            "{} for {truth}",
            counter.charge()
        );
    });
}

#[test]
fn a_late_sample_and_a_restart_are_reported_once() {
    on_every_rig(&[Ability::Charge], |rig| {
        let mut counter = ChargeCounter::new();
        set_amperes(rig, 100);
        start_with_shunt(rig);
        add_sample(rig, &mut counter).unwrap();
        rig.idle(Microseconds::from_seconds(5));
        assert!(add_sample(rig, &mut counter).is_err());
        assert_eq!(add_sample(rig, &mut counter), Ok(()));
        rig.must(Op::Recover);
        assert_eq!(add_sample(rig, &mut counter), Err(ChargeGap::Missed));
        assert_eq!(add_sample(rig, &mut counter), Ok(()));
    });
}

#[test]
fn each_fet_switches_by_itself() {
    on_every_rig(&[Ability::Switches], |rig| {
        rig.must(Op::Start);
        assert_eq!(rig.must(Op::Switches).switches(), Switches::default());
        for (charge, discharge) in [(true, false), (true, true), (false, true), (false, false)] {
            rig.must(Op::SetSwitches(Switches { charge, discharge }));
            rig.idle(Microseconds::from_millis(2));
            let device = rig.device(Node::FIRST);
            assert_eq!((device.charge_fet(), device.discharge_fet()), (charge, discharge));
            assert_eq!(rig.must(Op::Switches).switches(), Switches { charge, discharge });
        }
    });
}

#[test]
fn an_overcurrent_opens_its_fet_until_it_is_cleared() {
    on_every_rig(&[Ability::CurrentLimits, Ability::Switches], |rig| {
        let asked =
            CurrentLimit { current: Microamperes::from_amperes(110), delay: Microseconds(4_500) };
        (rig.setup.charge_overcurrent, rig.setup.discharge_overcurrent) =
            (Some(asked), Some(asked));
        rig.setup.fet_cutoff = Some(true);
        start_with_shunt(rig);
        let applied = rig.must(Op::Protect).limits();
        for applied in
            [applied.charge_overcurrent, applied.discharge_overcurrent].map(Option::unwrap)
        {
            assert!(
                applied.current <= asked.current && applied.delay <= asked.delay,
                "{applied:?}"
            );
        }
        let both = Switches { charge: true, discharge: true };
        rig.must(Op::SetSwitches(both));

        let cases = [
            (115, Fault::ChargeOvercurrent, Switches { charge: false, ..both }),
            (-115, Fault::DischargeOvercurrent, Switches { discharge: false, ..both }),
        ];
        for (amperes, fault, left) in cases {
            set_amperes(rig, amperes);
            rig.idle(Microseconds::from_millis(10));
            set_amperes(rig, 0);
            rig.idle(Microseconds::from_millis(10));
            assert_eq!(rig.must(Op::Faults(Node::FIRST)).faults().flags, fault.into());
            assert_eq!(rig.must(Op::Switches).switches(), left);
            rig.must(Op::ClearFaults(Node::FIRST, fault.into()));
            rig.idle(Microseconds::from_millis(10));
            assert_eq!(rig.must(Op::Faults(Node::FIRST)).faults().flags, FaultSet::NONE);
            assert_eq!(rig.must(Op::Switches).switches(), both);
        }
    });
}
