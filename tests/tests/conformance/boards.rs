//! Boards as they are really wired, and the scan of a whole pack.

use crate::{life::flags, measuring::thermistor_at, on_every_rig};
use bms_link::{Board, Cells, Curve, FaultSet, Input, Node, Refusal};
use bms_regs::{Fault, Microamperes, Microohms, Microseconds, Microvolts, Millicelsius};
use bms_regs::{NoValue, PackMicrovolts, plumbing::Ability};
use bms_tests::rig::{CURVE, Op, Rig, SHUNT};

const OTHER: Curve<'static> = Curve::Beta { nominal: Microohms::from_ohms(4_700), beta: 3950 };

fn other_at(celsius: f64) -> Microohms {
    Microohms((4.7e9 * (3950.0 * (1.0 / (celsius + 273.15) - 1.0 / 298.15)).exp()) as i64)
}

/// The last device has two kinds of thermistor, with a voltage between them where the chip allows
/// a gap. The others have one. Returns the input of the second kind.
fn fit_thermistors(rig: &mut Rig) -> usize {
    let resistor = rig.target.resistor();
    let [usual, other] = [CURVE, OTHER].map(|curve| Input::Thermistor { curve, resistor });
    let has_gap = rig.target.link().family != "iso_uart";
    let last = if has_gap { vec![usual, Input::Voltage, other] } else { vec![usual, other] };
    let input = last.len() - 1;
    let mut boards = vec![Board::new(vec![usual].leak()); rig.nodes().count() - 1];
    boards.push(Board::new(last.leak()));
    rig.setup.boards = Some(boards.leak());
    rig.device(rig.last()).set_thermistor(input, other_at(40.0));
    input
}

#[track_caller]
fn assert_near(read: &[bms_link::Reading<Millicelsius>], celsius: &[i32]) {
    let is_near = |(read, truth): (&bms_link::Reading<Millicelsius>, &i32)| {
        read.is_ok_and(|read| read.0.abs_diff(truth * 1000) < 300)
    };
    assert!(read.len() == celsius.len() && read.iter().zip(celsius).all(is_near), "{read:?}");
}

fn await_temperatures(rig: &mut Rig) {
    let period = rig.must(Op::TemperaturePeriod).time();
    rig.idle(period);
}

#[test]
fn each_input_has_its_own_curve_and_the_others_are_voltages() {
    on_every_rig(&[Ability::Thermistors], |rig| {
        let (node, input) = (rig.last(), fit_thermistors(rig));
        let spare = if input == 2 { 1 } else { 2 };
        rig.device(node).set_thermistor(0, thermistor_at(10.0));
        rig.device(node).set_aux_voltage(spare, Microvolts::from_millivolts(1200));
        rig.must(Op::Start);
        await_temperatures(rig);
        rig.must(Op::Measure);
        assert_near(&rig.must(Op::Temperatures(node)).temperatures(), &[10, 40]);
        if node != Node::FIRST {
            assert_near(&rig.must(Op::Temperatures(Node::FIRST)).temperatures(), &[25]);
        }
        if rig.can(Ability::AuxInputs) {
            let read = rig.must(Op::Aux(node)).voltages();
            assert!(
                f64::from(read[spare].unwrap().0.abs_diff(1_200_000)) <= rig.target.step("aux")
            );
            assert_eq!([read[0], read[input]], [Err(NoValue::Invalid); 2]);
        }
    });
}

#[test]
fn a_temperature_limit_holds_for_each_curve_and_for_no_voltage() {
    on_every_rig(&[Ability::HotLimit], |rig| {
        let (node, input) = (rig.last(), fit_thermistors(rig));
        rig.device(node).set_aux_voltage(if input == 2 { 1 } else { 2 }, Microvolts(20_000));
        rig.setup.overtemperature = Some(Millicelsius::from_celsius(60));
        if rig.target.count("hot_limit") == 0 {
            // One limit for all inputs cannot fit two curves.
            return assert_eq!(rig.run(Op::Start), Err(Refusal::Boards.into()));
        }
        rig.must(Op::Start);
        for (input, cool, hot) in
            [(0, thermistor_at(57.0), thermistor_at(62.0)), (input, other_at(57.0), other_at(62.0))]
        {
            for (resistance, trips) in [(hot, true), (cool, false)] {
                rig.device(node).set_thermistor(input, resistance);
                rig.idle(Microseconds::from_seconds(1));
                rig.must(Op::ClearFaults(node, FaultSet::ALL));
                rig.idle(Microseconds::from_seconds(2));
                assert_eq!(flags(rig, node).contains(Fault::Overtemperature), trips, "{input}");
            }
        }
    });
}

#[test]
fn a_bus_bar_is_measured_and_is_no_cell() {
    on_every_rig(&[Ability::BusBars], |rig| {
        let (node, bar) = (rig.last(), 6);
        let all = rig.target.channels(rig.target.full());
        rig.setup.devices[node.index()] = Cells::Channels(all & !(1 << bar));
        let mut boards = vec![Board::default(); rig.nodes().count()];
        boards[node.index()] = Board::default().bus_bars(1 << bar);
        rig.setup.boards = Some(boards.leak());
        rig.set_all_cells(3_600_000);
        rig.device(node).set_channel(bar, Microvolts(-42_000));
        crate::life::start_protected(rig);
        rig.idle(Microseconds::from_millis(500));
        rig.must(Op::Measure);
        let read = rig.must(Op::BusBars(node)).voltages();
        assert!(read.len() == 1 && rig.is_true_cell(read[0], Microvolts(-42_000)), "{read:?}");
        rig.assert_true_cells(node);
        assert_eq!(flags(rig, node), FaultSet::NONE);
    });
}

#[test]
fn the_shunt_may_be_on_any_device_and_either_way_round() {
    on_every_rig(&[Ability::Current], |rig| {
        (rig.setup.shunt, rig.setup.shunt_node) = (Some(SHUNT), Some(rig.last()));
        rig.device(Node::FIRST).set_current(Microamperes::from_amperes(5), SHUNT);
        rig.device(rig.last()).set_current(Microamperes::from_amperes(30), SHUNT);
        for (is_reversed, expected) in [(false, 30_000_000), (true, -30_000_000)] {
            rig.setup.shunt_reversed = Some(is_reversed);
            rig.must(Op::Start);
            rig.must(Op::Measure);
            let read = rig.must(Op::Current).current().unwrap();
            assert!(read.0.abs_diff(expected) < 30_000, "{read}");

            let mut counter = bms_link::ChargeCounter::new();
            for _ in 0..3 {
                let period = rig.must(Op::ChargePeriod).time();
                rig.idle(period);
                _ = counter.add(rig.must(Op::ChargeSample).sample(), rig.sim.now());
            }
            assert!(counter.mean_current().unwrap().0.abs_diff(expected) < 30_000);
        }
    });
}

#[test]
fn a_scan_holds_the_whole_pack_in_one_call_or_in_two() {
    on_every_rig(&[Ability::Thermistors, Ability::VoltageLimits], |rig| {
        let (node, count) = (rig.last(), rig.nodes().count());
        fit_thermistors(rig);
        rig.setup.shunt = rig.can(Ability::Current).then_some(SHUNT);
        rig.device(Node::FIRST).set_current(Microamperes::from_amperes(30), SHUNT);
        rig.set_cell(Node::FIRST, 2, Microvolts::from_millivolts(3100));
        rig.set_cell(node, 1, crate::life::HIGH);
        crate::life::start_protected(rig);
        let truths: Vec<_> = rig.nodes().flat_map(|node| rig.true_cells(node)).collect();
        for op in [Op::Scan, Op::CollectScan] {
            rig.idle(Microseconds::from_seconds(2));
            if op == Op::CollectScan {
                assert_eq!(rig.run(op), Err(Refusal::NotMeasured.into()));
                let time = rig.must(Op::StartMeasurement).time();
                rig.sim.advance(time);
            }
            let scan = rig.must(op).scan();
            assert!(scan.is_complete && scan.cells.len() == truths.len(), "{scan:?}");
            assert!(scan.cells.iter().zip(&truths).all(|(&read, &to)| rig.is_true_cell(read, to)));
            assert_eq!(scan.lowest.unwrap().0, 2);
            assert_eq!(scan.highest.unwrap().0, truths.len() - rig.channels(node).len() + 1);
            let sum = scan.cells.iter().map(|cell| i64::from(cell.unwrap().0)).sum();
            assert_eq!(scan.sum, Ok(PackMicrovolts(sum)));
            assert_near(&scan.temperatures, &[vec![25; count], vec![40]].concat());
            let amperes = scan.current.map(|read| (read.unwrap().0 + 500_000) / 1_000_000);
            assert_eq!(amperes, rig.setup.shunt.and(Some(30)));
            let over = rig.target.shows_as(Fault::Overvoltage);
            let tripped = scan.faults.iter().map(|faults| faults.unwrap().contains(over));
            assert!(tripped.eq(rig.nodes().map(|each| each == node)), "{:?}", scan.faults);
        }
    });
}
