//! Every reading is the simulator's truth, and is new.

use crate::on_every_rig;
use bms_link::{Error, Node, Refusal};
use bms_regs::{Microohms, Microvolts, Millicelsius, NoValue, plumbing::Ability};
use bms_tests::rig::{Op, Rig};

/// The rig's thermistor by the beta equation, in floating point.
pub fn thermistor_at(celsius: f64) -> Microohms {
    Microohms((1e10 * (3435.0 * (1.0 / (celsius + 273.15) - 1.0 / 298.15)).exp()) as i64)
}

/// Measures after the time that chips with a temperature cycle of their own need.
pub fn measure_temperatures(rig: &mut Rig) {
    let period = rig.must(Op::TemperaturePeriod).time();
    rig.idle(period);
    rig.must(Op::Measure);
}

#[test]
fn every_cell_of_every_device_reads_true_and_follows_a_change() {
    on_every_rig(&[Ability::Cells], |rig| {
        rig.must(Op::Start);
        for lowest in [3_600_000, 2_700_000, 3_900_000] {
            rig.set_all_cells(lowest);
            rig.must(Op::KeepAlive);
            rig.must(Op::Measure);
            let read = rig.must(Op::PackCells).voltages();
            let truth: Vec<_> = rig.nodes().flat_map(|node| rig.true_cells(node)).collect();
            assert_eq!(read.len(), truth.len());
            for (cell, (read, truth)) in read.into_iter().zip(truth).enumerate() {
                assert!(rig.is_true_cell(read, truth), "cell {cell}: {read:?} for {truth}");
            }
        }
    });
}

#[test]
fn an_explicit_channel_mask_skips_a_bus_bar() {
    on_every_rig(&[Ability::Cells], |rig| {
        let full = rig.target.channels(rig.target.full());
        if full.count_ones() <= rig.target.param("min_cells").unwrap_or(1).max(3) {
            return;
        }
        let last = rig.last();
        let third = rig.target.channels(rig.target.full()).trailing_zeros() + 2;
        rig.setup.devices[last.index()] = bms_link::Cells::Channels(full & !(1 << third));
        rig.set_all_cells(3_500_000);
        rig.must(Op::Start);
        rig.must(Op::Measure);
        rig.assert_true_cells(last);
    });
}

#[test]
fn the_returned_time_is_enough_and_an_early_read_gives_nothing_old() {
    on_every_rig(&[Ability::Cells], |rig| {
        let node = rig.last();
        rig.must(Op::Start);
        rig.must(Op::Measure); // Its results stay unread.
        rig.set_all_cells(3_000_000);
        rig.must(Op::StartMeasurement);
        match rig.run(Op::Cells(node)) {
            Err(Error::NotReady { .. }) => {}
            early => {
                for (read, truth) in early.unwrap().voltages().into_iter().zip(rig.true_cells(node))
                {
                    assert!(read.is_err() || rig.is_true_cell(read, truth), "{read:?} for {truth}");
                }
            }
        }

        rig.set_all_cells(3_300_000);
        let time = rig.must(Op::StartMeasurement).time();
        rig.sim.advance(time);
        rig.assert_true_cells(node);
    });
}

#[test]
fn a_result_is_read_once_and_never_before_a_measurement() {
    on_every_rig(&[Ability::Cells], |rig| {
        let node = rig.last();
        rig.must(Op::Start);
        assert_eq!(rig.run(Op::Cells(node)), Err(Refusal::NotMeasured.into()));
        rig.must(Op::Measure);
        rig.assert_true_cells(node);
        assert_eq!(rig.run(Op::Cells(node)), Err(Refusal::NotMeasured.into()));
    });
}

#[test]
fn block_and_pack_voltage_are_the_sum_of_the_cells() {
    on_every_rig(&[Ability::PackVoltage, Ability::Cells], |rig| {
        let step = rig.target.step("block");
        let block = |rig: &Rig, node| {
            rig.true_cells(node).iter().map(|cell| f64::from(cell.0)).sum::<f64>()
        };
        rig.must(Op::Start);
        rig.must(Op::Measure);
        let read = rig.must(Op::Block(rig.last())).voltage().unwrap();
        assert!((f64::from(read.0) - block(rig, rig.last())).abs() <= step, "{read}");

        rig.set_all_cells(3_900_000);
        rig.must(Op::Measure);
        let read = rig.must(Op::PackVoltage).pack_voltage().unwrap();
        let truth: f64 = rig.nodes().map(|node| block(rig, node)).sum();
        assert!(
            (read.0 as f64 - truth).abs() <= step * f64::from(rig.last().number()),
            "{read} for {truth}"
        );
    });
}

#[test]
fn auxiliary_inputs_read_true_beside_the_thermistors() {
    on_every_rig(&[Ability::AuxInputs], |rig| {
        let (node, inputs) = (rig.last(), rig.target.count("aux"));
        let thermistors = if rig.can(Ability::Thermistors) { 2 } else { 0 };
        rig.setup.thermistors = (thermistors > 0).then_some(thermistors as u8);
        rig.must(Op::Start);
        for lowest in [400_000, 900_000] {
            let truth = |input: usize| Microvolts(lowest + 70_000 * input as i32);
            (thermistors..inputs)
                .for_each(|input| rig.device(node).set_aux_voltage(input, truth(input)));
            rig.must(Op::Measure);
            let read = rig.must(Op::Aux(node)).voltages();
            assert_eq!(read.len(), inputs);
            assert_eq!(read[..thermistors], vec![Err(NoValue::Invalid); thermistors]);
            for (input, read) in read.into_iter().enumerate().skip(thermistors) {
                let error = read.map(|read| f64::from(read.0.abs_diff(truth(input).0)));
                assert!(
                    error.is_ok_and(|error| error <= rig.target.step("aux")),
                    "input {input}: {read:?}"
                );
            }
        }
    });
}

#[test]
fn the_die_temperature_reads_true() {
    on_every_rig(&[Ability::DieTemperature], |rig| {
        rig.must(Op::Start);
        for truth in [-20, 61].map(Millicelsius::from_celsius) {
            rig.device(rig.last()).set_die_temperature(truth);
            measure_temperatures(rig);
            let read = rig.must(Op::Die(rig.last())).temperature().unwrap();
            assert!(
                f64::from(read.0.abs_diff(truth.0)) <= rig.target.step("die_temperature"),
                "{read} for {truth}"
            );
        }
    });
}

#[test]
fn thermistors_read_true_as_resistance_and_as_temperature() {
    on_every_rig(&[Ability::Thermistors], |rig| {
        let (node, truth) = (rig.last(), [-10.0, 25.0, 70.0]);
        rig.setup.thermistors = Some(3);
        for (input, celsius) in truth.into_iter().enumerate() {
            rig.device(node).set_thermistor(input, thermistor_at(celsius));
        }
        rig.must(Op::Start);

        // The coarsest converter has 10 bits.
        measure_temperatures(rig);
        let read = rig.must(Op::Resistances(node)).resistances();
        assert_eq!(read.len(), 3);
        for (read, truth) in read.into_iter().zip(truth.map(thermistor_at)) {
            assert!(
                read.is_ok_and(|read| read.0.abs_diff(truth.0) < truth.0 as u64 / 200),
                "{read:?} for {truth}"
            );
        }
        measure_temperatures(rig);
        for (read, truth) in rig.must(Op::Temperatures(node)).temperatures().into_iter().zip(truth)
        {
            assert!(
                read.is_ok_and(|read| (f64::from(read.0) / 1e3 - truth).abs() < 0.2),
                "{read:?} for {truth}"
            );
        }
    });
}

#[test]
fn an_open_or_shorted_thermistor_has_no_temperature() {
    on_every_rig(&[Ability::Thermistors], |rig| {
        rig.setup.thermistors = Some(3);
        rig.device(Node::FIRST).set_thermistor(0, Microohms::from_ohms(u32::MAX));
        rig.device(Node::FIRST).set_thermistor(1, Microohms(0));
        rig.must(Op::Start);
        measure_temperatures(rig);
        let read = rig.must(Op::Temperatures(Node::FIRST)).temperatures();
        assert!(read[0].is_err() && read[1].is_err() && read[2].is_ok(), "{read:?}");
    });
}

#[test]
fn a_temperature_right_after_start_is_true_or_absent() {
    on_every_rig(&[Ability::DieTemperature, Ability::Thermistors], |rig| {
        rig.setup.thermistors = Some(3);
        rig.must(Op::Start);
        rig.must(Op::Measure);
        let mut read = rig.must(Op::Temperatures(rig.last())).temperatures();
        read.push(rig.must(Op::Die(rig.last())).temperature());
        assert!(read.iter().flatten().all(|read| read.0.abs_diff(25_000) < 700), "{read:?}");
    });
}

#[test]
fn a_cell_beyond_the_converter_is_not_given_as_its_full_scale() {
    on_every_rig(&[Ability::Cells], |rig| {
        rig.must(Op::Start);
        rig.set_cell(rig.last(), 0, Microvolts::from_millivolts(7000));
        rig.must(Op::Measure);
        assert_eq!(rig.must(Op::Cells(rig.last())).voltages()[0], Err(NoValue::ClampedHigh));
    });
}
