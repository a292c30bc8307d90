//! Results that are true, and never older than their measurement.

use crate::pack::{regs::*, *};

on_both_wires!(
    every_input_is_measured,
    a_lost_capture_never_yields_an_old_result,
    a_read_that_comes_too_early_can_be_made_again,
    the_block_voltage_is_new_after_each_measurement,
    a_damaged_burst_is_measured_again_and_not_read_again,
    a_short_pack_with_a_bus_bar_has_no_faults,
    special_codes_are_no_voltages,
    random_glitches_yield_true_values_or_errors,
);

fn every_input_is_measured<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let config = full(length::<W>()).thermistors(thermistors(5));
    let (sim, mut monitor) = started::<W>(length::<W>(), &config);
    let device = sim.device(0);
    (0..5).for_each(|at| device.set_thermistor(at, Microohms(2_000_000_000 * (at as i64 + 1))));
    (5..9).for_each(|at| device.set_aux_voltage(at, mv(500 * at as i16)));
    device.set_die_temperature(Millicelsius(61_000));
    idle(&sim, &mut monitor, two_periods());
    assert_measures(&sim, &mut monitor);

    let mut aux = [Err(NoValue::NotReady); 9];
    for (at, read) in monitor.aux_voltages(ONE, &mut aux).unwrap().iter().enumerate() {
        let off = read.map(|read| read.0.abs_diff(500_000 * at as i32));
        assert!(if at < 5 { off.is_err() } else { off.unwrap() <= 77 }, "{at}: {read:?}");
    }
    let mut ohms = [Err(NoValue::NotReady); 5];
    for (read, at) in
        monitor.thermistor_resistances(ONE, &config, &mut ohms).unwrap().iter().zip(1..)
    {
        assert!(read.unwrap().0.abs_diff(2_000_000_000 * at) < 1_000_000, "{at}: {read:?}");
    }
    assert!(monitor.die_temperature(ONE).unwrap().unwrap().0.abs_diff(61_000) <= 17);
    assert_eq!(monitor.temperature_period(), two_periods());
    assert_eq!(cells(&mut monitor, ONE), Err(Refusal::NotMeasured.into()));
}

/// Two periods of 16 scans at 250 µs, after a start delay of 100 µs.
fn two_periods() -> Microseconds {
    Microseconds(2 * 16 * 250 + 100)
}

/// Loses each subset of the next five captures, after an earlier result that was read or left.
fn a_lost_capture_never_yields_an_old_result<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let devices = length::<W>();
    let (sim, mut monitor) = started::<W>(devices, &full(devices));
    let (mut voltage, mut values, mut errors) = (3000, 0, 0);
    for case in 0..256u32 {
        let (mut lost, reads_first, pause) = (case % 32, case & 32 != 0, case & 64 != 0);
        let cut = Glitch::BrokenChain { device: devices - 1 };
        let glitch = if case & 128 == 0 || W::IS_SPI { LOSS } else { cut };
        tap(&mut monitor, |_, _| {});
        monitor.measure().unwrap();
        for node in monitor.nodes().filter(|_| reads_first) {
            cells(&mut monitor, node).unwrap();
        }
        sim.advance(ms(if pause { 20 } else { 0 }));
        voltage += 5;
        for device in (0..devices).map(|device| sim.device(device)) {
            device.set_channel(3, mv(voltage));
            device.set_aux_voltage(5, mv(voltage));
        }
        tap(&mut monitor, move |sim, frame| {
            if writes(frame, ALLM_APP_CTRL.address()) {
                if lost & 1 != 0 {
                    sim.inject(0, glitch);
                }
                lost >>= 1;
            }
        });
        let _ = monitor.measure();
        for node in monitor.nodes() {
            let mut aux = [Err(NoValue::NotReady); 9];
            if pause && monitor.aux_voltages(node, &mut aux).is_ok() {
                assert!(aux[5].unwrap().0.abs_diff(mv(voltage).0) <= 77, "{case}: {aux:?}");
            }
            match cells(&mut monitor, node) {
                Ok(read) => values += u32::from(are_true(&sim, node, &read)),
                Err(_) => errors += 1,
            }
        }
    }
    assert_eq!(values + errors, 256 * devices as u32);
    assert!(values > 50 && errors > 50, "{values} {errors}");
}

fn a_read_that_comes_too_early_can_be_made_again<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let (sim, mut monitor) = started::<W>(1, &full(1));
    monitor.measure().unwrap();
    sim.device(0).set_channel(0, mv(2500));
    let time = monitor.start_measurement().unwrap();
    assert_eq!(cells(&mut monitor, ONE), Err(Error::NotReady { node: ONE }));
    assert_eq!(monitor.block_voltage(ONE), Err(Error::NotReady { node: ONE }));
    sim.advance(time);
    assert!(are_true(&sim, ONE, &cells(&mut monitor, ONE).unwrap()));
}

fn the_block_voltage_is_new_after_each_measurement<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let (sim, mut monitor) = started::<W>(1, &full(1));
    for step in 0..40 {
        // Walks through the phases of the period.
        sim.advance(Microseconds(5_000 + 97 * step));
        let cell = mv(3000 + 10 * step as i16);
        sim.device(0).set_cells(0x3FFFF, &[cell; 18]);
        monitor.measure().unwrap();
        let block = monitor.block_voltage(ONE).unwrap().unwrap();
        assert!(block.0.abs_diff(18 * cell.0) <= 1564, "{step}: {block}");
    }
}

fn a_damaged_burst_is_measured_again_and_not_read_again<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let (sim, mut monitor) = started::<W>(1, &full(1));
    monitor.measure().unwrap();
    // In the second of five frames.
    let (skip, bit) = if W::IS_SPI { (2, 40) } else { (0, 112 + 40) };
    sim.inject(skip, Glitch::Flip { line: Line::Reply, bit });
    sim.start_log();
    let mut read = [Ok(mv(0)); 18];
    let outcome = monitor.cell_voltages(ONE, &mut read).map(drop);
    assert_eq!(outcome, Err(Error::DataLost { node: ONE, cause: Cause::Crc }));
    assert_eq!(read, [Err(NoValue::NotReady); 18]);
    assert_eq!(cells(&mut monitor, ONE), Err(Refusal::NotMeasured.into()));
    let sent = sim.take_log().into_iter().map(|entry| Frame::parse(0, &entry.sent).unwrap());
    assert_eq!(sent.filter(|frame| frame.address() >= 0x183F).count(), 1);
    assert_measures(&sim, &mut monitor);
    assert_eq!(monitor.faults(ONE).unwrap().flags(), FaultSet::NONE);
}

fn a_short_pack_with_a_bus_bar_has_no_faults<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let voltages = [3100, 3200, 3300, 3400].map(mv);
    for (shape, mask) in [(Cells::Count(4), 0b1111), (Cells::Channels(0b11_0110), 0b11_0110)] {
        let (sim, shape) = (simulator::<W>(1), [shape]);
        sim.device(0).set_cells(mask, &voltages);
        let mut monitor = attach(&sim);
        monitor.start(&Config::new(&shape).undervoltage(mv(2500))).unwrap();
        monitor.balance(ONE, CellSet::from_bits(1)).unwrap();
        monitor.measure().unwrap();
        let read = cells(&mut monitor, ONE).unwrap();
        let off: Vec<_> =
            read.iter().zip(voltages).map(|(a, b)| a.unwrap().0.abs_diff(b.0)).collect();
        assert!(off.len() == 4 && off.iter().all(|&off| off <= 77), "{read:?}");
        assert_eq!(monitor.faults(ONE).unwrap().flags(), FaultSet::NONE);
        assert_eq!(monitor.start(&Config::new(&[Cells::Count(3)])), Err(Refusal::PackShape.into()));
    }
}

fn special_codes_are_no_voltages<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let (sim, mut monitor) = started::<W>(1, &full(1));
    sim.device(0).set_channel(1, mv(5100));
    sim.device(0).set_channel(2, mv(-5100));
    idle(&sim, &mut monitor, ms(10));
    monitor.measure().unwrap();
    let read = cells(&mut monitor, ONE).unwrap();
    assert_eq!(read[1..3], [Err(NoValue::ClampedHigh), Err(NoValue::ClampedLow)]);
    assert_eq!(monitor.faults(ONE).unwrap().flags(), FaultSet::NONE);
}

#[test]
fn an_invalid_result_spoils_no_other() {
    let (sim, mut monitor) = started::<Tpl>(2, &full(2));
    monitor.measure().unwrap();
    sim.device(0).poke(PRMM_APP_VC7.address(), 0x8000);
    sim.device(0).poke(PRMM_APP_AIN2.address(), 0x8000);
    let mut invalid = Vec::new();
    for node in monitor.nodes() {
        let mut read = cells(&mut monitor, node).unwrap();
        read.extend(monitor.aux_voltages(node, &mut [Err(NoValue::NotReady); 9]).unwrap());
        invalid.extend(read.iter().zip(0..).filter_map(|(read, at)| Some((node, at, read.err()?))));
    }
    assert_eq!(invalid, [(ONE, 7, NoValue::Invalid), (ONE, 18 + 2, NoValue::Invalid)]);
}

#[test]
fn a_scan_takes_a_fixed_number_of_bytes_a_device() {
    fn bytes<W: Wire>(devices: usize) -> u64
    where
        Bmi7018: Speaks<W>,
    {
        let (sim, mut monitor) = started::<W>(devices, &full(devices));
        let total =
            || sim.traffic().bytes_sent + sim.traffic().bytes_received * u64::from(!W::IS_SPI);
        let before = total();
        assert_measures(&sim, &mut monitor);
        total() - before
    }
    // Two captures and a look at the ready bit; then for each device its count, and a burst of 19.
    let (shared, count) = (8 + 8 + 16, 16);
    assert_eq!(bytes::<Spi>(1), shared + count + 8 + 5 * 14);
    for devices in [1, 2, 62] {
        assert_eq!(bytes::<Tpl>(devices), shared + (count + 8 + 4 * 14 + 12) * devices as u64);
    }
}

fn random_glitches_yield_true_values_or_errors<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let config = full(length::<W>());
    let (sim, mut monitor) = started::<W>(length::<W>(), &config);
    let (mut values, mut errors) = (0, 0);
    for round in 0..400 {
        monitor.nodes().for_each(|node| sim.device(node.index()).set_channel(9, mv(3000 + round)));
        sim.inject_random(round as u64, 0.08, bms_sim::GlitchKind::ALL);
        let _ = monitor.balance(ONE, CellSet::from_bits(round as u32 % 2 * 0x200));
        let _ = monitor.measure();
        for node in monitor.nodes() {
            match cells(&mut monitor, node) {
                Ok(read) if read.iter().all(Result::is_err) => errors += 1,
                Ok(read) => {
                    assert!(are_true(&sim, node, &read), "{round} {node}: {read:?}");
                    values += 1;
                }
                Err(_) => errors += 1,
            }
        }
        sim.heal();
        if let Err(error) = monitor.keep_alive() {
            assert!(matches!(error, Error::Reset { .. }), "{round}: {error}");
            monitor.recover(&config).unwrap();
        }
    }
    assert!(values > 50 && errors > 50, "{values} {errors}");
}
