//! Results, their freshness, and what they cost on the wire.

use super::*;

fn packs_of_each_size_measure_and_show_no_fault<W: Link>() {
    for (count, channels) in WIRING {
        let mut rig = Rig::<W>::short(count, channels);
        rig.assert_measures();
        rig.idle(ms(300));
        rig.assert_healthy();
        assert_eq!(rig.chip.peek(0x08), Some(0xC000 | channels as u16));
        assert_eq!(rig.chip.peek(0x04).unwrap() >> 1 & 1, u16::from(count % 2), "NUMB_ODD");
    }
    let too_few = Rig::<W>::unstarted(1).monitor.start(&Config::new(&[Cells::Count(2)]));
    assert_eq!(too_few, Err(Refusal::PackShape.into()));
}

fn every_other_input_is_measured_too<W: Link>() {
    let pack = full(W::DEVICES).thermistors(THERMISTORS);
    let mut rig = Rig::<W>::new(|_| pack);
    rig.chip.set_cells(0x3F, &[mv(3750); 6]);
    rig.chip.set_die_temperature(Millicelsius(24_994));
    rig.chip.set_thermistor(1, Microohms::from_ohms(30_000));
    rig.chip.set_aux_voltage(6, mv(1250));
    rig.chip.poke(0x6B, 0x11);
    rig.monitor.measure().unwrap();

    let (monitor, node) = (&mut rig.monitor, rig.node);
    assert_eq!(monitor.block_voltage(node), Ok(Ok(Microvolts(22_500_680))));
    assert_eq!(monitor.die_temperature(node), Ok(Ok(Millicelsius(24_994))));
    let mut resistances = [Ok(SHUNT); 2];
    monitor.thermistor_resistances(node, &pack, &mut resistances).unwrap();
    assert_eq!(resistances, [10_000, 30_000].map(|ohms| Ok(Microohms::from_ohms(ohms))));
    assert_eq!(monitor.aux_voltages(node, &mut [Ok(mv(0)); 7]).unwrap()[6], Ok(mv(1250)));
    assert_eq!(rig.chip.peek(0x1D), Some(0x1550), "absolute inputs above the thermistors");
    assert_eq!(monitor.identify(node).unwrap().version, Some(0x11));
}

fn the_inputs_come_in_their_own_order<W: Link>() {
    let mut rig = Rig::<W>::plain();
    rig.monitor.measure().unwrap();
    rig.chip.poke(0x47, 0xC000);
    rig.chip.poke(0x41, 0x8000);
    let mut inputs = [Ok(mv(1)); 7];
    rig.monitor.aux_voltages(rig.node, &mut inputs).unwrap();
    assert_eq!((inputs[0], inputs[6]), (Ok(mv(2500)), Ok(mv(0))));
}

fn an_input_that_may_have_clamped_has_no_value<W: Link>() {
    let pack = full(W::DEVICES).thermistors(THERMISTORS);
    let mut rig = Rig::<W>::new(|_| pack);
    rig.chip.set_cells(0x3F, &[4830, 4850, 4900, 5500, 3700, 3700].map(mv));
    rig.chip.set_thermistor(0, Microohms::from_ohms(u32::MAX));
    rig.chip.set_aux_voltage(2, mv(5000));
    rig.monitor.measure().unwrap();

    let mut read = [Ok(mv(0)); 7];
    rig.monitor.cell_voltages(rig.node, &mut read).unwrap();
    assert!(is_near(read[0], mv(4830)));
    assert_eq!(read[1..4], [Err(NoValue::ClampedHigh); 3]);
    assert_eq!(
        rig.monitor.aux_voltages(rig.node, &mut read).unwrap()[2],
        Err(NoValue::ClampedHigh)
    );
    let mut temperatures = [Err(NoValue::Invalid); 2];
    rig.monitor.temperatures(rig.node, &pack, &mut temperatures).unwrap();
    assert_eq!(temperatures, [Err(NoValue::ClampedLow), Ok(Millicelsius(25_000))]);
}

fn a_read_that_comes_too_early_can_be_made_again<W: Link>() {
    let mut rig = Rig::<W>::plain();
    rig.assert_measures();
    rig.chip.set_channel(0, mv(3000));
    assert_eq!(rig.monitor.start_measurement(), Ok(Microseconds(546)));
    let mut cells = [Ok(mv(0)); 18];
    assert_eq!(rig.monitor.pack_cell_voltages(&mut cells), Err(Error::NotReady { node: FIRST }));
    rig.sim.advance(Microseconds(546));
    assert_true(&rig.sim, rig.monitor.pack_cell_voltages(&mut cells).unwrap());
}

/// Each round spoils every write that carries SOC, and perhaps all other writes too.
fn lost_starts_never_bring_back_old_results<W: Link>() {
    for glitch in [DAMAGED, Glitch::BrokenChain { device: W::DEVICES - 1 }] {
        let mut rig = Rig::<W>::plain();
        rig.assert_measures();
        rig.chip.set_channel(0, mv(3000));
        for round in 0..20 {
            // On TPL, a doubt about the tags costs a write and a read of each device first.
            let before = if W::IS_SPI || round == 0 { 0 } else { 1 + W::DEVICES as u64 };
            rig.sim.inject(before, glitch);
            rig.sim.start_log();
            rig.sim.take_log();
            let measured = rig.monitor.measure();
            let hit = rig.requests()[before as usize];
            assert_eq!((hit.address(), hit.data() & 0x0800), (0x06, 0x0800), "round {round}");
            let mut cells = [Ok(mv(0)); 6];
            let read = rig.monitor.cell_voltages(rig.node, &mut cells);
            assert!(measured.is_err() && read.is_err(), "{glitch:?} in round {round}: {read:?}");
        }
        rig.assert_measures();
    }
}

on_both_wires!(
    packs_of_each_size_measure_and_show_no_fault,
    every_other_input_is_measured_too,
    the_inputs_come_in_their_own_order,
    an_input_that_may_have_clamped_has_no_value,
    a_read_that_comes_too_early_can_be_made_again,
    lost_starts_never_bring_back_old_results,
);

#[test]
fn the_reference_job_takes_no_more_frames_than_the_vendor_driver() {
    let mut rig = Rig::<wire::Spi>::plain();
    rig.assert_measures();
    rig.monitor.bus().take_words(FIRST, 0x2D, &mut [0; 6]).unwrap();
    rig.monitor.bus().read_words(FIRST, 0x41, &mut [0; 10]).unwrap();
    assert_eq!(rig.monitor.faults(FIRST).unwrap().words().count(), 13);
    rig.monitor.balance_for(FIRST, CellSet::from_bits(1), Microseconds::from_minutes(5)).unwrap();
    assert_eq!(rig.chip.balancing(), 1);
    // The vendor's driver reads neither the EEPROM's status nor three further flags, nor clears one.
    assert!(rig.sim.traffic().exchanges <= 53 + 5, "{:?}", rig.sim.traffic());
}

#[test]
fn a_scan_on_tpl_takes_one_start_and_two_reads_a_device() {
    // The start; then for each device its tag, and a request for each run of cells.
    for (count, channels, frames) in [(6, 0x3F, 2 + 7), (4, 0x33, 2 + 6), (3, 0x23, 2 + 5)] {
        let mut rig = Rig::<wire::Tpl>::short(count, channels);
        rig.monitor.start(&Config::new(&[Cells::Count(count); 3])).unwrap();
        rig.assert_measures();
        let before = rig.sim.traffic().frames;
        rig.assert_measures();
        assert_eq!(rig.sim.traffic().frames - before, 1 + 3 * frames, "{count} cells");
    }
}
