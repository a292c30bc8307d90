//! Limits round to the safe side, trip by themselves, and stay pending until they are cleared.

use crate::{measuring::thermistor_at, on_every_rig};
use bms_link::{CellSet, FaultSet, Node};
use bms_regs::{Fault, Microseconds, Microvolts, Millicelsius, plumbing::Ability};
use bms_tests::rig::{FaultReport, Op, Rig};

const OVER: Microvolts = Microvolts::from_millivolts(4110);
const UNDER: Microvolts = Microvolts::from_millivolts(2810);

/// The faults of a device after a time with no measurement by the host.
fn faults_later(rig: &mut Rig, node: Node) -> FaultReport {
    rig.idle(Microseconds::from_seconds(2));
    rig.must(Op::Faults(node)).faults()
}

/// Whether the description can tell a voltage fault from any other.
fn names_voltage_faults(rig: &Rig) -> bool {
    rig.target.link().faults.contains_key("overvoltage")
}

fn start_with_voltage_limits(rig: &mut Rig) {
    (rig.setup.overvoltage, rig.setup.undervoltage) = (Some(OVER), Some(UNDER));
    rig.must(Op::Start);
}

#[test]
fn a_healthy_pack_with_everything_on_has_no_fault() {
    on_every_rig(&[Ability::FaultFlags], |rig| {
        let when = |ability| rig.target.can(ability).then_some(());
        rig.setup.overvoltage = when(Ability::VoltageLimits).and(Some(OVER));
        rig.setup.undervoltage = when(Ability::VoltageLimits).and(Some(UNDER));
        rig.setup.thermistors = when(Ability::Thermistors).and(Some(2));
        rig.setup.overtemperature =
            when(Ability::HotLimit).and(Some(Millicelsius::from_celsius(60)));
        rig.setup.undertemperature =
            when(Ability::ColdLimit).and(Some(Millicelsius::from_celsius(0)));
        rig.setup.shunt = when(Ability::Current).and(Some(bms_tests::rig::SHUNT));
        rig.setup.fault_pin =
            when(Ability::FaultPin).and(Some(FaultSet::ALL.without(Fault::Notice)));
        rig.must(Op::Start);
        rig.must(Op::Measure);
        for node in [Node::FIRST, rig.last()] {
            assert_eq!(faults_later(rig, node).flags, FaultSet::NONE, "{node}");
            assert!(!rig.can(Ability::FaultPin) || !rig.device(node).fault_pin(), "{node}");
        }
    });
}

#[test]
fn voltage_limits_round_inwards_and_trip_where_they_say() {
    on_every_rig(&[Ability::VoltageLimits], |rig| {
        let (node, margin) = (rig.last(), 2_000);
        rig.must(Op::Start);
        (rig.setup.overvoltage, rig.setup.undervoltage) = (Some(OVER), Some(UNDER));
        let applied = rig.must(Op::Protect).limits();
        let (over, under) = (applied.overvoltage.unwrap(), applied.undervoltage.unwrap());
        assert!(
            (0.0..rig.target.step("overvoltage_limit")).contains(&f64::from(OVER.0 - over.0)),
            "{over}"
        );
        assert!(
            (0.0..rig.target.step("undervoltage_limit")).contains(&f64::from(under.0 - UNDER.0)),
            "{under}"
        );

        let top = rig.channels(node).len() as u8 - 1;
        rig.set_cell(node, top, Microvolts(over.0 - margin));
        rig.set_cell(node, 1, Microvolts(under.0 + margin));
        assert_eq!(faults_later(rig, node).flags, FaultSet::NONE);

        rig.set_cell(node, top, Microvolts(over.0 + margin));
        rig.set_cell(node, 1, Microvolts(under.0 - margin));
        let faults = faults_later(rig, node);
        if names_voltage_faults(rig) {
            assert_eq!(faults.flags, FaultSet::of(&[Fault::Overvoltage, Fault::Undervoltage]));
            assert_eq!(faults.cells(Fault::Overvoltage), CellSet::NONE.with(top));
            assert_eq!(faults.cells(Fault::Undervoltage), CellSet::NONE.with(1));
        } else {
            assert_eq!(faults.flags, Fault::Other.into());
        }
        if node != Node::FIRST {
            assert_eq!(rig.must(Op::Faults(Node::FIRST)).faults().flags, FaultSet::NONE);
        }
    });
}

#[test]
fn limits_go_on_tripping_after_a_measurement_and_after_balancing() {
    on_every_rig(&[Ability::VoltageLimits, Ability::Balancing], |rig| {
        let node = rig.last();
        start_with_voltage_limits(rig);
        rig.must(Op::Balance(node, CellSet::NONE.with(1)));
        rig.must(Op::Measure);
        rig.must(Op::StopBalancing);
        assert_eq!(faults_later(rig, node).flags, FaultSet::NONE);
        rig.set_cell(node, 1, Microvolts::from_millivolts(4200));
        let expected = if names_voltage_faults(rig) { Fault::Overvoltage } else { Fault::Other };
        assert_eq!(faults_later(rig, node).flags, expected.into());
    });
}

#[test]
fn a_fault_outlives_its_cause_and_clearing_takes_only_what_is_named() {
    on_every_rig(&[Ability::VoltageLimits], |rig| {
        let node = rig.last();
        start_with_voltage_limits(rig);
        rig.set_cell(node, 0, Microvolts::from_millivolts(4200));
        rig.set_cell(node, 2, Microvolts::from_millivolts(2600));
        rig.idle(Microseconds::from_seconds(2));
        rig.set_all_cells(3_600_000);
        let pending = faults_later(rig, node);
        assert!(!pending.flags.is_empty());
        assert_eq!(faults_later(rig, node), pending, "a second read");

        rig.must(Op::ClearFaults(node, Fault::Supply.into()));
        assert_eq!(faults_later(rig, node), pending, "after clearing another kind");
        if names_voltage_faults(rig) {
            rig.must(Op::ClearFaults(node, Fault::Overvoltage.into()));
            let left = faults_later(rig, node);
            assert_eq!(left.flags, Fault::Undervoltage.into());
            assert_eq!(left.cells(Fault::Undervoltage), CellSet::NONE.with(2));
        }
        rig.must(Op::ClearFaults(node, FaultSet::ALL));
        assert_eq!(faults_later(rig, node).flags, FaultSet::NONE);
    });
}

#[test]
fn a_cleared_fault_whose_cause_lasts_comes_back() {
    on_every_rig(&[Ability::VoltageLimits], |rig| {
        let node = rig.last();
        start_with_voltage_limits(rig);
        rig.set_cell(node, 0, Microvolts::from_millivolts(4200));
        let pending = faults_later(rig, node);
        assert!(!pending.flags.is_empty());
        rig.must(Op::ClearFaults(node, FaultSet::ALL));
        assert_eq!(faults_later(rig, node), pending);
    });
}

#[test]
fn the_fault_pin_follows_the_routed_faults() {
    on_every_rig(&[Ability::VoltageLimits, Ability::FaultPin], |rig| {
        let node = rig.last();
        rig.setup.fault_pin = Some(Fault::Overvoltage.into());
        start_with_voltage_limits(rig);
        rig.set_cell(node, 0, Microvolts::from_millivolts(2600));
        rig.idle(Microseconds::from_seconds(2));
        let pins = |fault| rig.target.link().faults[fault].pin.clone();
        if pins("overvoltage") != pins("undervoltage") {
            assert!(!rig.device(node).fault_pin(), "undervoltage is not routed");
        }
        rig.set_cell(node, 0, Microvolts::from_millivolts(4200));
        rig.idle(Microseconds::from_seconds(2));
        assert!(rig.device(node).fault_pin());
    });
}

/// Checks that nothing trips half a degree inside `limit`, and `fault` does half a degree outside.
fn assert_trips_at(rig: &mut Rig, fault: Fault, limit: Millicelsius, set: impl Fn(&Rig, f64)) {
    let outwards = if fault == Fault::Undertemperature { -0.5 } else { 0.5 };
    let limit = f64::from(limit.0) / 1e3;
    set(rig, limit - outwards);
    assert_eq!(faults_later(rig, rig.last()).flags, FaultSet::NONE, "inside {limit}");
    set(rig, limit + outwards * if fault == Fault::DieOvertemperature { 3.0 } else { 1.0 });
    assert_eq!(faults_later(rig, rig.last()).flags, fault.into(), "outside {limit}");
}

fn set_second_thermistor(rig: &Rig, celsius: f64) {
    rig.device(rig.last()).set_thermistor(1, thermistor_at(celsius));
}

#[test]
fn the_hot_limit_rounds_down_and_trips_where_it_says() {
    on_every_rig(&[Ability::HotLimit], |rig| {
        (rig.setup.thermistors, rig.setup.overtemperature) = (Some(2), Some(Millicelsius(60_000)));
        rig.must(Op::Start);
        let applied = rig.must(Op::Protect).limits().overtemperature.unwrap();
        assert!((59_500..=60_000).contains(&applied.0), "{applied}");
        assert_trips_at(rig, Fault::Overtemperature, applied, set_second_thermistor);
    });
}

#[test]
fn the_cold_limit_rounds_up_and_trips_where_it_says() {
    on_every_rig(&[Ability::ColdLimit], |rig| {
        (rig.setup.thermistors, rig.setup.undertemperature) =
            (Some(2), Some(Millicelsius(-15_000)));
        rig.must(Op::Start);
        let applied = rig.must(Op::Protect).limits().undertemperature.unwrap();
        assert!((-15_000..=-14_500).contains(&applied.0), "{applied}");
        assert_trips_at(rig, Fault::Undertemperature, applied, set_second_thermistor);
    });
}

#[test]
fn the_die_limit_rounds_down_and_trips_where_it_says() {
    on_every_rig(&[Ability::DieLimit], |rig| {
        rig.setup.die_overtemperature = Some(Millicelsius(100_000));
        rig.must(Op::Start);
        let applied = rig.must(Op::Protect).limits().die_overtemperature.unwrap();
        assert!((99_000..=100_000).contains(&applied.0), "{applied}");
        assert_trips_at(rig, Fault::DieOvertemperature, applied, |rig, celsius| {
            rig.device(rig.last()).set_die_temperature(Millicelsius((celsius * 1e3) as i32));
        });
    });
}
