//! The life of a chain: start, count, keep alive, sleep, reset and recover.

use crate::on_every_rig;
use bms_link::{CellSet, Error, FaultSet, Node, Refusal};
use bms_regs::{Fault, Microseconds, Microvolts, plumbing::Ability};
use bms_sim::Glitch;
use bms_tests::rig::{Op, Rig};

fn assert_works(rig: &mut Rig) {
    rig.must(Op::Measure);
    if rig.can(Ability::Cells) {
        rig.assert_true_cells(Node::FIRST);
        if rig.last() != Node::FIRST {
            rig.assert_true_cells(rig.last());
        }
    }
    rig.must(Op::KeepAlive);
}

#[test]
fn counts_the_devices_of_a_fresh_and_of_a_running_chain() {
    on_every_rig(&[], |rig| {
        assert_eq!(rig.must(Op::CountDevices).count(), rig.last().number());
        assert_eq!(rig.run(Op::Measure), Err(Refusal::NotStarted.into()));
        rig.must(Op::Start);
        assert_eq!(rig.must(Op::CountDevices).count(), rig.last().number());
        rig.must(Op::Start);
        assert_works(rig);
    });
}

#[test]
fn start_names_the_first_device_past_a_break() {
    on_every_rig(&[], |rig| {
        let missing = Node::new(rig.last().number().div_ceil(2)).unwrap();
        rig.sim.inject_lasting(Glitch::BrokenChain { device: missing.index() });
        let outcome = rig.run(Op::Start);
        assert!(
            matches!(outcome, Err(Error::NotEnumerated { node, .. }) if node == missing),
            "{outcome:?}"
        );
        assert_eq!(rig.run(Op::Measure), Err(Refusal::NotStarted.into()));
        rig.sim.heal();
        rig.must(Op::Start);
        assert_works(rig);
    });
}

#[test]
fn start_leaves_nothing_of_an_earlier_run() {
    on_every_rig(&[Ability::VoltageLimits, Ability::Balancing], |rig| {
        rig.setup.overvoltage = Some(Microvolts::from_millivolts(3500));
        rig.must(Op::Start);
        rig.idle(Microseconds::from_seconds(2));
        rig.must(Op::Balance(rig.last(), CellSet::NONE.with(0)));

        rig.setup.overvoltage = None;
        rig.must(Op::Start);
        assert_eq!(rig.device(rig.last()).balancing(), 0);
        assert_works(rig);
        rig.idle(Microseconds::from_seconds(2));
        assert_eq!(rig.must(Op::Faults(rig.last())).faults().flags, FaultSet::NONE);
    });
}

#[test]
fn identifies_every_device_the_same_way_twice() {
    on_every_rig(&[Ability::Identity], |rig| {
        rig.must(Op::Start);
        let identity = rig.must(Op::Identify(rig.last())).identity();
        assert!(identity.version.is_some() || identity.serial.is_some(), "{identity:?}");
        assert_eq!(rig.must(Op::Identify(rig.last())).identity(), identity);
    });
}

#[test]
fn keep_alive_when_due_holds_the_chain_without_a_fault() {
    on_every_rig(&[], |rig| {
        rig.must(Op::Start);
        let period = rig.must(Op::KeepAlivePeriod).time();
        rig.idle(Microseconds(period.0 * 20));
        assert_works(rig);
        if rig.can(Ability::FaultFlags) {
            for node in [Node::FIRST, rig.last()] {
                assert_eq!(rig.must(Op::Faults(node)).faults().flags, FaultSet::NONE, "{node}");
            }
        }
    });
}

#[test]
fn a_neglected_chain_is_reported_and_one_call_restores_it() {
    on_every_rig(&[], |rig| {
        rig.must(Op::Start);
        let period = rig.must(Op::KeepAlivePeriod).time();
        rig.sim.advance(Microseconds(period.0 * 12));
        let outcome = rig.run(Op::KeepAlive);
        assert!(matches!(outcome, Err(Error::Reset { .. })), "{outcome:?}");
        rig.must(Op::Recover);
        assert_works(rig);
    });
}

#[test]
fn a_device_that_resets_is_reported_and_gets_its_limits_back() {
    on_every_rig(&[Ability::VoltageLimits], |rig| {
        let node = rig.last();
        rig.setup.overvoltage = Some(Microvolts::from_millivolts(3950));
        rig.must(Op::Start);
        rig.device(node).reset();
        rig.sim.advance(Microseconds::from_millis(10));
        let outcome = rig.run(Op::KeepAlive);
        assert!(matches!(outcome, Err(Error::Reset { .. })), "{outcome:?}");

        rig.must(Op::Recover);
        rig.set_cell(node, 0, Microvolts::from_millivolts(4050));
        rig.idle(Microseconds::from_seconds(2));
        let flags = rig.must(Op::Faults(node)).faults().flags;
        assert!(flags.contains(Fault::Overvoltage) || flags.contains(Fault::Other), "{flags:?}");
    });
}

#[test]
fn sleep_stops_everything_until_the_next_start() {
    on_every_rig(&[], |rig| {
        rig.must(Op::Start);
        if rig.can(Ability::Balancing) {
            rig.must(Op::Balance(rig.last(), CellSet::NONE.with(0)));
        }
        rig.must(Op::Sleep);
        rig.sim.advance(Microseconds::from_millis(20));
        for node in rig.nodes() {
            assert!(!rig.device(node).is_awake(), "{node} is awake");
            assert_eq!(rig.device(node).balancing(), 0, "{node}");
        }
        assert_eq!(rig.run(Op::KeepAlive), Err(Refusal::NotStarted.into()));
        rig.must(Op::Start);
        assert_works(rig);
    });
}

#[test]
fn a_shorter_watchdog_is_rounded_down_and_can_be_kept() {
    on_every_rig(&[Ability::Watchdog], |rig| {
        rig.must(Op::Start);
        let asked = Microseconds(rig.must(Op::KeepAlivePeriod).time().0 * 3 / 2);
        rig.setup.watchdog = Some(asked);
        let applied = rig.must(Op::Protect).limits().watchdog.unwrap();
        assert!(applied <= asked && applied.0 * 2 > asked.0, "{applied} for {asked}");
        assert_eq!(rig.must(Op::KeepAlivePeriod).time(), Microseconds(applied.0 / 2));
        rig.idle(Microseconds(applied.0 * 5));
        assert_eq!(rig.must(Op::Faults(rig.last())).faults().flags, FaultSet::NONE);

        // Longer than the new period, but not than the old one.
        rig.sim.advance(Microseconds(applied.0 * 6 / 5));
        let noticed = rig.run(Op::KeepAlive).is_err()
            || rig.must(Op::Faults(rig.last())).faults().flags.contains(Fault::Communication);
        assert!(noticed, "the watchdog did not act after {applied}");
    });
}
