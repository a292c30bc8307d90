//! A chain whose far end comes back to the host.

use crate::node;
use bms_link::{CellSet, Error, Refusal};
use bms_regs::{Fault, Microseconds, Microvolts, NoValue, plumbing::Ability};
use bms_sim::Glitch;
use bms_tests::rig::{Op, Rig, Target};

const DEVICES: u8 = 5;

fn on_every_ring(check: impl Fn(&mut Rig)) {
    for target in Target::rings() {
        println!("{target}");
        let mut rig = Rig::new(&target, &[target.full(); DEVICES as usize]);
        rig.setup.overvoltage = Some(Microvolts::from_millivolts(4110));
        check(&mut rig);
    }
}

fn answers_at_both_ends(rig: &Rig) -> bool {
    rig.target.wire == "tpl"
}

fn cut_before(rig: &Rig, device: usize) {
    rig.sim.inject_lasting(Glitch::BrokenChain { device });
}

/// Each reachable device gives its own cells, and the others none.
#[track_caller]
fn assert_serves(rig: &mut Rig, numbers: &[u8]) {
    let reached: Vec<_> = numbers.iter().map(|&number| node(number)).collect();
    assert_eq!(rig.must(Op::ReachableNodes).nodes(), reached);
    rig.must(Op::Measure);
    let read = rig.must(Op::PackCells).voltages();
    for (node, cells) in rig.nodes().zip(read.chunks(read.len() / usize::from(DEVICES))) {
        for (&cell, truth) in cells.iter().zip(rig.true_cells(node)) {
            match reached.contains(&node) {
                true => assert!(rig.is_true_cell(cell, truth), "{node}: {cell:?} for {truth}"),
                false => assert_eq!(cell, Err(NoValue::Unreachable), "{node}"),
            }
        }
    }
}

#[test]
fn both_halves_of_a_cut_ring_are_served() {
    for cut in 0..usize::from(DEVICES) {
        on_every_ring(|rig| {
            let last = rig.last();
            rig.setup.partial_chain = Some(true);
            rig.must(Op::Start);
            rig.must(Op::Balance(last, CellSet::NONE.with(0)));
            cut_before(rig, cut);
            if answers_at_both_ends(rig) {
                rig.idle(Microseconds::from_seconds(5));
                assert_eq!(rig.device(last).balancing(), 1, "cut {cut}");
            } else {
                // The far half faces the cut until its watchdog has ended.
                for _ in 0..6 {
                    _ = rig.run(Op::KeepAlive);
                    rig.sim.advance(Microseconds::from_millis(500));
                }
                rig.must(Op::Repair);
            }
            let lost = rig.must(Op::Faults(last)).faults().flags.contains(Fault::Lost);
            assert_eq!(lost, !answers_at_both_ends(rig), "cut {cut}");
            rig.must(Op::StopBalancing);
            assert_eq!(rig.device(last).balancing(), 0);
            assert_serves(rig, &[1, 2, 3, 4, 5]);

            rig.must(Op::Protect);
            rig.set_cell(last, 1, Microvolts::from_millivolts(4300));
            rig.idle(Microseconds::from_seconds(5));
            let faults = rig.must(Op::Faults(last)).faults().flags;
            assert!(faults.contains(rig.target.shows_as(Fault::Overvoltage)), "cut {cut}");

            // A mended ring does not double what is sent to both halves.
            rig.sim.heal();
            rig.must(Op::Repair);
            assert_serves(rig, &[1, 2, 3, 4, 5]);
            rig.must(Op::Recover);
            assert_serves(rig, &[1, 2, 3, 4, 5]);
        });
    }
}

#[test]
fn the_devices_between_two_cuts_are_out_of_reach() {
    on_every_ring(|rig| {
        rig.setup.partial_chain = Some(true);
        rig.must(Op::Start);
        cut_before(rig, 1);
        cut_before(rig, 3);
        rig.idle(Microseconds::from_seconds(5));
        rig.must(Op::Repair);
        assert_serves(rig, &[1, 4, 5]);
        rig.sim.heal();
        rig.must(Op::Repair);
        assert_serves(rig, &[1, 2, 3, 4, 5]);
    });
}

#[test]
fn a_reset_device_gets_its_number_once_and_a_new_host_finds_both_halves() {
    on_every_ring(|rig| {
        rig.must(Op::Start);
        rig.device(node(3)).reset();
        rig.must(Op::Repair);
        assert_eq!(rig.numbers(), [1, 2, 3, 4, 5]);

        cut_before(rig, 2);
        rig.sim.advance(Microseconds::from_seconds(5));
        rig.must(Op::Restart);
        rig.must(Op::Repair);
        assert_serves(rig, &[1, 2, 3, 4, 5]);
        rig.must(Op::Restart);
        rig.must(Op::Attach);
        assert_serves(rig, &[1, 2, 3, 4, 5]);
    });
}

#[test]
fn the_spare_direction_can_be_tested() {
    on_every_ring(|rig| {
        rig.must(Op::TestRing(DEVICES));
        rig.must(Op::Start);
        if answers_at_both_ends(rig) {
            rig.must(Op::TestRing(DEVICES));
            cut_before(rig, 3);
            assert_eq!(rig.run(Op::TestRing(DEVICES)).unwrap_err().node(), Some(node(3)));
            rig.sim.heal();
        } else {
            assert_eq!(rig.run(Op::TestRing(DEVICES)), Err(Refusal::Ring.into()));
        }
        assert_serves(rig, &[1, 2, 3, 4, 5]);

        rig.must(Op::Restart);
        cut_before(rig, 3);
        assert!(matches!(rig.run(Op::TestRing(DEVICES)), Err(Error::NotEnumerated { .. })));
    });
    let mut chain = Rig::new(&crate::BLOCKING[0], &[crate::BLOCKING[0].full()]);
    assert_eq!(chain.run(Op::TestRing(1)), Err(Refusal::Ring.into()));
}

#[test]
fn a_trip_behind_a_cut_still_wakes_the_host() {
    on_every_ring(|rig| {
        if rig.can(Ability::Watch) {
            rig.must(Op::Start);
            rig.must(Op::Watch);
            cut_before(rig, 2);
            rig.set_cell(node(4), 1, Microvolts::from_millivolts(4300));
            rig.sim.advance(Microseconds::from_minutes(1));
            assert!(rig.sim.alert());
            rig.must(Op::Wake);
            assert!(rig.must(Op::Faults(node(4))).faults().flags.contains(Fault::Overvoltage));
        }
    });
}
