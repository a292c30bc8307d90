//! A parked pack is watched.

use crate::life::{HIGH, assert_measures, flags, start_protected};
use crate::{measuring::thermistor_at, on_most_rigs};
use bms_link::{CellSet, FaultSet, Node, Refusal, Switches};
use bms_regs::{Fault, Microseconds, Microvolts, Millicelsius, plumbing::Ability};
use bms_tests::rig::Op;

const MINUTE: Microseconds = Microseconds::from_minutes(1);

#[test]
fn a_healthy_pack_sleeps_on_and_wakes_without_a_fault() {
    on_most_rigs(&[Ability::Watch], |rig| {
        rig.setup.thermistors = Some(2);
        start_protected(rig);
        rig.must(Op::Balance(rig.last(), CellSet::NONE.with(0)));
        if rig.can(Ability::Switches) {
            rig.must(Op::SetSwitches(Switches { charge: true, discharge: true }));
        }
        for _ in 0..2 {
            assert!(rig.must(Op::Watch).limits().overvoltage.is_some());
            assert_eq!(rig.run(Op::KeepAlive), Err(Refusal::NotStarted.into()));
            rig.sim.advance(Microseconds::from_minutes(30));
            let last = rig.device(rig.last());
            assert!(!rig.sim.alert() && last.balancing() == 0);
            // A chip with FETs stands by, and keeps them closed.
            assert_eq!([last.is_awake(), last.charge_fet()], [rig.can(Ability::Switches); 2]);
            rig.must(Op::Wake);
            assert_eq!(flags(rig, rig.last()).without(Fault::Notice), FaultSet::NONE);
            assert_measures(rig);
        }
        // The watch has left nothing behind that a new host would stumble over.
        rig.must(Op::Restart);
        rig.must(Op::Attach);
    });
}

#[test]
fn a_trip_alerts_the_host_and_its_cause_waits_for_it() {
    on_most_rigs(&[Ability::Watch], |rig| {
        let (node, has_hot_limit) = (rig.last(), rig.can(Ability::HotLimit));
        rig.setup.thermistors = Some(2);
        rig.setup.overtemperature = has_hot_limit.then_some(Millicelsius::from_celsius(60));
        let faults = [Fault::Overvoltage, Fault::Undervoltage, Fault::Overtemperature];
        for fault in faults.into_iter().take(2 + usize::from(has_hot_limit)) {
            start_protected(rig);
            rig.must(Op::Watch);
            rig.sim.advance(MINUTE);
            assert!(!rig.sim.alert(), "{fault:?}");
            match fault {
                Fault::Overvoltage => rig.set_cell(node, 1, HIGH),
                Fault::Undervoltage => rig.set_cell(node, 1, Microvolts::from_millivolts(2500)),
                _ => rig.device(node).set_thermistor(1, thermistor_at(70.0)),
            }
            rig.sim.advance(MINUTE);
            assert!(rig.sim.alert(), "{fault:?}");

            // The cause has gone by the time that a slow host has booted.
            rig.set_all_cells(3_600_000);
            rig.device(node).set_thermistor(1, thermistor_at(25.0));
            rig.sim.advance(MINUTE);
            if fault != Fault::Undervoltage {
                rig.must(Op::Restart);
            }
            rig.must(Op::Wake);
            assert!(flags(rig, node).contains(fault), "{fault:?}");
            assert!(node == Node::FIRST || !flags(rig, Node::FIRST).contains(fault), "{fault:?}");
            rig.must(Op::ClearFaults(node, FaultSet::ALL));
            assert_measures(rig);
        }
    });
}

#[test]
fn an_old_fault_stays_pending_and_does_not_hide_a_new_trip() {
    on_most_rigs(&[Ability::Watch], |rig| {
        let node = rig.last();
        start_protected(rig);
        rig.set_cell(node, 1, HIGH);
        rig.idle(Microseconds::from_seconds(2));
        rig.set_all_cells(3_600_000);
        rig.idle(Microseconds::from_seconds(1));
        rig.must(Op::Watch);
        rig.sim.advance(MINUTE);
        assert!(!rig.sim.alert());
        rig.must(Op::Wake);
        assert!(flags(rig, node).contains(Fault::Overvoltage));

        rig.must(Op::Watch);
        rig.set_cell(node, 2, HIGH);
        rig.sim.advance(MINUTE);
        assert!(rig.sim.alert());
    });
}

#[test]
fn a_device_that_resets_while_parked_shows_lost() {
    on_most_rigs(&[Ability::Watch], |rig| {
        start_protected(rig);
        rig.must(Op::Watch);
        rig.device(rig.last()).reset();
        rig.sim.advance(MINUTE);
        rig.must(Op::Wake);
        assert!(flags(rig, rig.last()).contains(Fault::Lost));
        assert_measures(rig);
    });
}
