//! Balancing, and the test for broken wires.

use crate::on_every_rig;
use bms_link::{CellSet, Error, Node};
use bms_regs::{Microseconds, NoValue, plumbing::Ability};
use bms_tests::rig::{Op, Rig};

/// The lowest and the highest cell, which are no neighbours, and their channels.
fn outer_cells(rig: &Rig, node: Node) -> (CellSet, u32) {
    let channels = rig.channels(node);
    let top = channels.len() - 1;
    (CellSet::NONE.with(0).with(top as u8), 1 << channels[0] | 1 << channels[top])
}

/// Only a chip with no known way to pause its balancing may mark cells as disturbed.
fn assert_true_or_marked(rig: &mut Rig, node: Node) {
    let cannot_pause =
        rig.target.link().family == "iso_uart" && rig.target.count("pause_balancing") == 0;
    for (read, truth) in rig.must(Op::Cells(node)).voltages().into_iter().zip(rig.true_cells(node))
    {
        let is_marked = cannot_pause && read == Err(NoValue::Disturbed);
        assert!(is_marked || rig.is_true_cell(read, truth), "{read:?} for {truth}");
    }
}

#[test]
fn just_the_named_cells_balance_until_they_are_changed() {
    on_every_rig(&[Ability::Balancing], |rig| {
        let node = rig.last();
        let (cells, channels) = outer_cells(rig, node);
        rig.must(Op::Start);
        rig.must(Op::Balance(node, cells));
        rig.idle(Microseconds::from_seconds(3));
        for other in rig.nodes() {
            assert_eq!(
                rig.device(other).balancing(),
                if other == node { channels } else { 0 },
                "{other}"
            );
        }
        assert_eq!(rig.must(Op::Balancing(node)).cells(), cells);

        rig.must(Op::Balance(node, CellSet::NONE.with(1)));
        assert_eq!(rig.device(node).balancing(), 1 << rig.channels(node)[1]);
        rig.must(Op::StopBalancing);
        assert_eq!(rig.device(node).balancing(), 0);
        assert_eq!(rig.must(Op::Balancing(node)).cells(), CellSet::NONE);
    });
}

#[test]
fn no_cell_reads_wrong_during_or_right_after_balancing_which_carries_on() {
    on_every_rig(&[Ability::Balancing], |rig| {
        let node = rig.last();
        let (cells, channels) = outer_cells(rig, node);
        rig.must(Op::Start);
        rig.must(Op::Balance(node, cells));
        for _ in 0..2 {
            rig.idle(Microseconds::from_millis(50));
            rig.must(Op::Measure);
            assert_true_or_marked(rig, node);
            rig.idle(Microseconds::from_millis(50));
            assert_eq!(rig.device(node).balancing(), channels);
        }
        rig.must(Op::Balance(node, CellSet::NONE));
        rig.must(Op::Measure);
        rig.assert_true_cells(node);
    });
}

#[test]
fn balancing_in_the_middle_of_a_measurement_gives_that_measurement_up() {
    on_every_rig(&[Ability::Balancing], |rig| {
        rig.must(Op::Start);
        let time = rig.must(Op::StartMeasurement).time();
        rig.must(Op::Balance(rig.last(), CellSet::NONE.with(0)));
        rig.sim.advance(time);
        assert_eq!(rig.run(Op::Cells(rig.last())), Err(bms_link::Refusal::NotMeasured.into()));
    });
}

#[test]
fn a_timed_run_ends_on_time_under_keep_alive_and_measurements() {
    on_every_rig(&[Ability::TimedBalancing], |rig| {
        // Minutes of keep-alives to every device of a long chain take too long to simulate.
        if rig.last().number() > 3 {
            return;
        }
        let node = rig.last();
        let (cells, channels) = outer_cells(rig, node);
        let step = rig.target.step("balance_timer") as u64;
        rig.must(Op::Start);
        let applied = rig.must(Op::BalanceFor(node, cells, Microseconds(step * 3 / 2))).time();
        assert_eq!(applied, Microseconds(step));

        for _ in 0..3 {
            rig.idle(Microseconds(step * 3 / 10));
            assert_eq!(rig.device(node).balancing(), channels, "before the end");
            rig.must(Op::Measure);
            rig.assert_true_cells(node);
        }
        rig.idle(Microseconds(step * 2 / 10));
        assert_eq!(rig.device(node).balancing(), 0, "after the end");
        assert_eq!(rig.must(Op::Balancing(node)).cells(), CellSet::NONE);
        rig.must(Op::Measure);
        rig.idle(Microseconds::from_seconds(1));
        assert_eq!(rig.device(node).balancing(), 0, "a measurement must not start it again");
        assert_eq!(rig.must(Op::Faults(node)).faults().flags, bms_link::FaultSet::NONE);
    });
}

#[test]
fn a_timed_run_starts_or_is_refused_on_every_device_of_a_chain() {
    on_every_rig(&[Ability::TimedBalancing], |rig| {
        let time = Microseconds(rig.target.step("balance_timer") as u64 * 2);
        rig.must(Op::Start);
        for node in rig.nodes() {
            let expected = match rig.run(Op::BalanceFor(node, CellSet::NONE.with(1), time)) {
                Ok(_) => 1 << rig.channels(node)[1],
                Err(Error::Refused(_)) if node != Node::FIRST => 0,
                Err(error) => panic!("{error}"),
            };
            rig.must(Op::KeepAlive);
            assert_eq!(rig.device(node).balancing(), expected, "{node}");
        }
    });
}

#[test]
fn sound_wires_pass_the_test_which_leaves_no_trace() {
    on_every_rig(&[Ability::OpenWire], |rig| {
        let node = rig.last();
        rig.must(Op::Start);
        rig.must(Op::Balance(node, CellSet::NONE.with(0)));
        assert_eq!(rig.must(Op::OpenWires(node, rig.target.wire_test())).cells(), CellSet::NONE);
        assert_eq!(rig.device(node).balancing(), 0);
        rig.must(Op::Measure);
        rig.assert_true_cells(node);
        assert_eq!(rig.must(Op::Faults(node)).faults().flags, bms_link::FaultSet::NONE);
    });
}

#[test]
fn each_broken_wire_shows_in_a_cell_beside_it() {
    on_every_rig(&[Ability::OpenWire], |rig| {
        let node = rig.last();
        let channels = rig.channels(node);
        rig.must(Op::Start);
        // The wire below the lowest cell, and the one above each cell.
        let wires = [(channels[0], 0..=0)]
            .into_iter()
            .chain((0..channels.len()).map(|cell| (channels[cell] + 1, cell..=cell + 1)));
        for (wire, beside) in wires.step_by(if node.number() > 3 { 7 } else { 1 }) {
            rig.device(node).set_wire_broken(wire, true);
            let found = rig.must(Op::OpenWires(node, rig.target.wire_test())).cells();
            let are_beside = found.iter().all(|cell| beside.contains(&cell.into()));
            assert!(!found.is_empty() && are_beside, "wire {wire}: {found:?}");
            rig.device(node).set_wire_broken(wire, false);
        }
    });
}
