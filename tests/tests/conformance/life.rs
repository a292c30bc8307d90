//! Taking a chain over and repairing it, with no reset of what is sound.

use crate::on_most_rigs;
use bms_link::{CellSet, Error, FaultSet, Node, Refusal, Switches};
use bms_regs::{Fault, Microseconds, Microvolts, NoValue, plumbing::Ability};
use bms_sim::Glitch;
use bms_tests::rig::{Op, Rig};

pub const OVER: Microvolts = Microvolts::from_millivolts(4110);
pub const HIGH: Microvolts = Microvolts::from_millivolts(4300);
const LOWEST: CellSet = CellSet::NONE.with(0);
const CLOSED: Switches = Switches { charge: true, discharge: true };

pub fn start_protected(rig: &mut Rig) {
    rig.setup.overvoltage = Some(OVER);
    rig.setup.undervoltage = Some(Microvolts::from_millivolts(2810));
    rig.must(Op::Start);
}

pub fn flags(rig: &mut Rig, node: Node) -> FaultSet {
    rig.must(Op::Faults(node)).faults().flags
}

/// Takes a cell beyond its limit until the chip has seen it, and back.
fn trip(rig: &mut Rig, node: Node) {
    let before = rig.true_cells(node)[1];
    rig.set_cell(node, 1, HIGH);
    rig.idle(Microseconds::from_seconds(2));
    rig.set_cell(node, 1, before);
    rig.idle(Microseconds::from_millis(200));
}

#[track_caller]
fn assert_is_watched(rig: &mut Rig, node: Node) {
    rig.must(Op::ClearFaults(node, FaultSet::ALL));
    trip(rig, node);
    assert!(flags(rig, node).contains(rig.target.shows_as(Fault::Overvoltage)), "{node}");
}

#[track_caller]
pub fn assert_measures(rig: &mut Rig) {
    rig.must(Op::StopBalancing);
    rig.must(Op::Measure);
    rig.assert_true_cells(rig.last());
}

fn balancing(rig: &Rig) -> Vec<u32> {
    rig.sim.advance(Microseconds::from_millis(6));
    rig.nodes().map(|node| rig.device(node).balancing()).collect()
}

fn middle(rig: &Rig) -> Node {
    rig.nodes().nth(rig.nodes().count() / 2).unwrap()
}

#[test]
fn attach_keeps_the_fets_the_balancing_and_the_faults() {
    on_most_rigs(&[Ability::VoltageLimits], |rig| {
        let last = rig.last();
        start_protected(rig);
        trip(rig, last);
        if last != Node::FIRST {
            rig.must(Op::Balance(Node::FIRST, LOWEST));
        }
        if rig.can(Ability::Switches) {
            rig.must(Op::SetSwitches(CLOSED));
        }
        let before = balancing(rig);
        rig.must(Op::Restart);
        rig.must(Op::Attach);
        rig.must(Op::KeepAlive);
        assert_eq!(balancing(rig), before);
        let device = rig.device(last);
        assert_eq!(device.charge_fet() && device.discharge_fet(), rig.can(Ability::Switches));
        assert!(flags(rig, last).contains(rig.target.shows_as(Fault::Overvoltage)));
        assert_measures(rig);
        assert_is_watched(rig, last);
    });
}

#[test]
fn attach_ends_a_pause_and_shows_lost_only_where_reads_clear() {
    on_most_rigs(&[Ability::Balancing], |rig| {
        start_protected(rig);
        rig.must(Op::Balance(rig.last(), LOWEST));
        let before = balancing(rig);
        rig.must(Op::StartMeasurement);
        rig.must(Op::Restart);
        rig.must(Op::Attach);
        rig.idle(Microseconds::from_millis(20));
        let after = balancing(rig);
        // A chip that pauses by taking its switches back has forgotten which they were.
        assert!(after == before || after.iter().all(|&closed| closed == 0), "{after:?}");
        assert_eq!(rig.must(Op::Balancing(rig.last())).cells().is_empty(), after != before);
        let reads_clear = rig.target.link().family == "tpl3";
        assert_eq!(flags(rig, Node::FIRST).contains(Fault::Lost), reads_clear);
        assert_is_watched(rig, rig.last());
    });
}

#[test]
fn attach_fails_on_a_chain_that_is_not_set_up_so_and_resets_nothing() {
    on_most_rigs(&[Ability::VoltageLimits], |rig| {
        rig.run(Op::Attach).unwrap_err();
        assert_eq!(rig.run(Op::KeepAlive), Err(Refusal::NotStarted.into()));

        start_protected(rig);
        rig.must(Op::Balance(Node::FIRST, LOWEST));
        let before = (balancing(rig), rig.numbers());
        rig.must(Op::Restart);
        for other in [Some(Microvolts::from_millivolts(4000)), None] {
            rig.setup.overvoltage = other;
            let error = rig.run(Op::Attach).unwrap_err();
            assert!(matches!(error, Error::Mismatch { node: Node::FIRST, .. }), "{error}");
            assert_eq!(rig.run(Op::Measure), Err(Refusal::NotStarted.into()));
        }
        assert_eq!((balancing(rig), rig.numbers()), before);
        rig.setup.overvoltage = Some(OVER);
        rig.must(Op::Attach);

        rig.device(rig.last()).reset();
        rig.must(Op::Restart);
        assert_eq!(rig.run(Op::Attach).unwrap_err().node(), Some(rig.last()));
    });
}

#[test]
fn repair_restores_one_device_and_spares_the_others() {
    on_most_rigs(&[Ability::VoltageLimits], |rig| {
        for upset in [bms_sim::Device::reset, bms_sim::Device::sleep] {
            start_protected(rig);
            let (hit, last) = (middle(rig), rig.last());
            trip(rig, Node::FIRST);
            for node in rig.nodes().skip(1) {
                rig.must(Op::Balance(node, LOWEST));
            }
            rig.must(Op::KeepAlive);
            let (mut expected, numbers) = (balancing(rig), rig.numbers());
            expected[hit.index()] = 0;
            upset(&rig.device(hit));
            rig.must(Op::Repair);
            rig.must(Op::KeepAlive);
            assert_eq!((balancing(rig), rig.numbers()), (expected, numbers));
            for node in [Node::FIRST, hit, last] {
                assert_eq!(flags(rig, node).contains(Fault::Lost), node == hit, "{node}");
            }
            let kept = flags(rig, Node::FIRST).contains(rig.target.shows_as(Fault::Overvoltage));
            assert!(kept || hit == Node::FIRST);
            assert_measures(rig);
            assert_is_watched(rig, hit);
        }
    });
}

#[test]
fn repair_of_a_sound_chain_changes_nothing_and_of_a_dead_one_restores_all() {
    on_most_rigs(&[Ability::VoltageLimits], |rig| {
        start_protected(rig);
        rig.must(Op::Balance(rig.last(), LOWEST));
        let before = balancing(rig);
        rig.must(Op::Repair);
        assert_eq!((balancing(rig), flags(rig, rig.last())), (before, FaultSet::NONE));

        rig.nodes().for_each(|node| rig.device(node).reset());
        rig.must(Op::Repair);
        rig.must(Op::KeepAlive);
        assert!(flags(rig, rig.last()).contains(Fault::Lost));
        assert_measures(rig);
        assert_is_watched(rig, rig.last());
    });
}

#[test]
fn a_partial_chain_serves_the_near_part_until_the_far_one_is_repaired() {
    on_most_rigs(&[Ability::VoltageLimits], |rig| {
        let (cut, last) = (middle(rig), rig.last());
        if cut == Node::FIRST {
            return;
        }
        rig.setup.partial_chain = Some(true);
        start_protected(rig);
        rig.must(Op::Balance(Node::FIRST, LOWEST));
        rig.sim.inject_lasting(Glitch::BrokenChain { device: cut.index() });
        rig.idle(Microseconds::from_seconds(5));
        let near: Vec<_> = rig.nodes().filter(|&node| node < cut).collect();
        assert_eq!(rig.must(Op::ReachableNodes).nodes(), near);
        assert_eq!(balancing(rig)[0], 1 << rig.channels(Node::FIRST)[0]);

        rig.must(Op::Balance(Node::FIRST, CellSet::NONE));
        rig.must(Op::Measure);
        let read = rig.must(Op::PackCells).voltages();
        let truths: Vec<_> = near.iter().flat_map(|&node| rig.true_cells(node)).collect();
        let (served, far) = read.split_at(truths.len());
        assert!(served.iter().zip(truths).all(|(&read, truth)| rig.is_true_cell(read, truth)));
        assert!(!far.is_empty() && far.iter().all(|&cell| cell == Err(NoValue::Unreachable)));
        assert_eq!(rig.run(Op::Faults(last)), Err(Error::Unreachable { node: last }));
        let scan = rig.must(Op::Scan).scan();
        assert_eq!((scan.is_complete, scan.sum), (false, Err(NoValue::Unreachable)));
        assert_is_watched(rig, Node::FIRST);
        rig.must(Op::Protect);
        rig.must(Op::Repair);
        assert_eq!(rig.must(Op::ReachableNodes).nodes(), near);

        rig.sim.heal();
        rig.must(Op::Repair);
        assert_eq!(rig.must(Op::ReachableNodes).nodes().len(), rig.nodes().count());
        assert!(flags(rig, last).contains(Fault::Lost));
        assert!(!flags(rig, Node::FIRST).contains(Fault::Lost));
        assert_measures(rig);
        assert_is_watched(rig, last);
    });
}

#[test]
fn a_new_hosts_repair_shows_lost_where_the_limits_were_not_those_of_its_config() {
    on_most_rigs(&[Ability::VoltageLimits], |rig| {
        // The last host has only reset and numbered the chain, or has armed a higher limit.
        for last_call in [Op::CountDevices, Op::Protect] {
            start_protected(rig);
            rig.setup.overvoltage = Some(HIGH);
            rig.must(last_call);
            rig.setup.overvoltage = Some(OVER);
            rig.must(Op::Restart);
            rig.must(Op::Repair);
            for node in [Node::FIRST, rig.last()] {
                assert!(flags(rig, node).contains(Fault::Lost), "{last_call:?}, {node}");
            }
            assert_is_watched(rig, rig.last());
        }
    });
}
