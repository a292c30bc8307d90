//! Start-up, scans and sleep.

use super::*;
use bms_link::{Cause, Refusal};
use bms_regs::{NoValue, an49503a::SPICTL};

#[test]
fn packs_of_any_shape_read_their_cells_and_show_no_fault() {
    // Chapter 2, and the bytes of one scan: 43 around the bursts, which take 5 and 2 a word.
    // The second of two equal bursts takes a word more.
    let cases: [(&[Cells], u32, u64); 5] = [
        (&[Cells::Count(16)], 0xFFFF, 80),
        (&[Cells::Count(15)], 0xDFFF, 80),
        (&[Cells::Count(4)], 0xC003, 63),
        (&[Cells::Channels(0xFE3F)], 0xFE3F, 79),
        (&[Cells::Channels(0x0F00)], 0x0F00, 56),
    ];
    for (cells, channels, bytes) in cases {
        let mut rig = Rig::wired(channels, &Config::new(cells).undervoltage(mv(2800)));
        assert_eq!(u32::from(rig.peek(0x04)), channels);
        let before = rig.sim.traffic().bytes_sent;
        let read = rig.scan().unwrap();
        assert_eq!(rig.sim.traffic().bytes_sent - before, bytes, "{channels:#X}");
        assert_eq!(read.len() as u32, channels.count_ones());
        assert!((0..).zip(read).all(|(cell, read)| is_near(read, mv(3600 + 10 * cell))));
        rig.sim.advance(ms(3000));
        assert_eq!((rig.flags(), rig.chip.fault_pin()), (FaultSet::NONE, false));
        assert_eq!(rig.chip.reserved_violations(), 0);
    }
}

#[test]
fn a_scan_is_newer_than_its_call_at_any_phase_and_never_uses_the_trigger() {
    let mut rig = Rig::new(&FULL);
    let requests = rig.requests(|rig| {
        for step in 0..40 {
            rig.sim.advance(Microseconds(97 * step as u64));
            rig.chip.set_channel(3, mv(3000 + step));
            assert!(is_near(rig.scan().unwrap()[3], mv(3000 + step)), "{step}");
        }
    });
    assert!(writes_to(0x0A, &requests).iter().all(|word| word & 0x4010 == 0x4000));
}

#[test]
fn an_early_read_is_not_ready_or_new() {
    let (mut rig, mut early) = (Rig::new(&FULL), 0);
    for step in 0..20 {
        rig.sim.advance(Microseconds(211 * step as u64));
        rig.chip.set_channel(0, mv(3000 + step));
        let time = rig.monitor.start_measurement().unwrap();
        let mut cells = [Ok(mv(0)); 16];
        if let Err(error) = rig.monitor.cell_voltages(NODE, &mut cells) {
            assert_eq!(error, Error::NotReady { node: NODE });
            early += 1;
            rig.sim.advance(time);
            rig.monitor.cell_voltages(NODE, &mut cells).unwrap();
        }
        assert!(is_near(cells[0], mv(3000 + step)));
    }
    assert!(early > 0);
}

#[test]
fn lost_writes_never_yield_the_last_scan() {
    for balancing in [0, 0b100] {
        let mut rig = Rig::new(&FULL);
        rig.monitor.balance(NODE, CellSet::from_bits(balancing)).unwrap();
        // The read of MODE_STAT follows the pause.
        let sent = rig.requests(|rig| drop(rig.scan()));
        let first = sent.iter().position(|&one| one == Request::Read { address: 0x22 });
        let first = first.unwrap() as u64;
        for hits in 1..256 {
            rig.scan().unwrap();
            let cell = mv(3000 + hits);
            rig.chip.set_channel(0, cell);
            for _ in 0..2 {
                (0..8).filter(|n| hits >> n & 1 != 0).for_each(|n| rig.sim.inject(first + n, LOST));
                assert!(rig.scan().ok().is_none_or(|cells| is_near(cells[0], cell)), "{hits:#b}");
                rig.sim.heal();
            }
        }
    }
    let mut rig = Rig::new(&FULL);
    rig.sim.inject(3, LOST);
    assert_eq!(rig.scan(), Err(Error::WriteInDoubt { node: NODE, cause: Cause::Unconfirmed }));
}

#[test]
fn in_standby_nothing_is_measured_and_start_up_reopens_a_stopped_port() {
    let mut rig = Rig::new(&FULL);
    rig.scan().unwrap();
    rig.chip.poke(0x22, 0b010);
    assert_eq!(rig.scan(), Err(Error::NotReady { node: NODE }));
    let stopped = rig.monitor.bus().modify(NODE, SPICTL, |held| held.with_com_stp(true));
    assert_eq!(stopped, Err(RESET));
    rig.monitor.recover(&FULL).unwrap();
}

#[test]
fn the_pack_the_inputs_and_the_thermistors_are_read() {
    const THREE: Pack = FULL.thermistors(Thermistors::new(3, NTC, Microohms(0)));
    let mut rig = Rig::new(&THREE);
    rig.chip.set_aux_voltage(3, mv(1234));
    rig.chip.set_aux_voltage(4, mv(0));
    rig.chip.set_thermistor(1, Microohms(0));
    rig.chip.set_thermistor(2, Microohms(i64::MAX));
    rig.monitor.measure().unwrap();
    let block = rig.monitor.block_voltage(NODE).unwrap().unwrap();
    assert!(block.0.abs_diff(58_800_000) <= 3052, "{block}");
    let mut aux = [Ok(mv(0)); 5];
    rig.monitor.aux_voltages(NODE, &mut aux).unwrap();
    assert!(aux[2] == Err(NoValue::Invalid) && is_near(aux[3], mv(1234)) && aux[4] == Ok(mv(0)));
    let mut read = [Ok(Default::default()); 3];
    rig.monitor.temperatures(NODE, &THREE, &mut read).unwrap();
    assert!(read[0].unwrap().0.abs_diff(25_000) < 20, "{read:?}");
    assert!(read[1].is_err() && read[2].is_err(), "shorted and open: {read:?}");

    let mut rig = Rig::new(&GUARDED);
    let ohms = [1_000, 4_700, 10_000, 33_000, 68_000];
    (0..5).for_each(|input| rig.chip.set_thermistor(input, Microohms::from_ohms(ohms[input])));
    rig.monitor.measure().unwrap();
    let mut read = [Ok(Microohms(0)); 5];
    rig.monitor.thermistor_resistances(NODE, &GUARDED, &mut read).unwrap();
    for (read, ohms) in read.into_iter().zip(ohms) {
        assert!(read.unwrap().0.abs_diff(i64::from(ohms) * 1_000_000) < u64::from(ohms) * 1000);
    }
    let six = FULL.thermistors(Thermistors::new(6, NTC, Microohms(0)));
    assert_eq!(rig.monitor.start(&six), Err(Refusal::Board.into()));
}

#[test]
fn a_chip_that_has_reset_still_answers_but_gives_no_result() {
    let mut rig = Rig::new(&GUARDED);
    rig.monitor.measure().unwrap();
    rig.chip.reset();
    assert_eq!(rig.monitor.bus().read_words(NODE, 0x01, &mut [0]), Ok(()));
    assert_eq!(rig.monitor.cell_voltages(NODE, &mut [Ok(mv(0)); 16]), Err(RESET));
    assert_eq!((rig.scan(), rig.monitor.keep_alive()), (Err(RESET), Err(RESET)));
    rig.monitor.recover(&GUARDED).unwrap();
    assert!(is_near(rig.scan().unwrap()[0], mv(3600)));
}

#[test]
fn sleep_is_shutdown_and_fails_while_a_charger_holds_the_wake_pin() {
    use bms_link::blocking::Transport;
    let mut rig = Rig::new(&GUARDED);
    rig.monitor.set_switches(BOTH).unwrap();
    rig.monitor.sleep().unwrap();
    assert_eq!((rig.chip.is_awake(), rig.fets()), (false, (false, false)));

    rig.monitor.start(&GUARDED).unwrap();
    rig.sim.set_wake_pin(true).unwrap();
    assert_eq!(rig.monitor.sleep(), Err(Error::Link { node: NODE, cause: Cause::Unconfirmed }));
    rig.sim.set_wake_pin(false).unwrap();
    assert!(!rig.chip.is_awake());
}

#[test]
fn a_missing_chip_is_not_enumerated() {
    let sim = Sim::new(An49503a, 1).unwrap();
    sim.inject_lasting(LOST);
    let mut monitor: Monitor<_, _> = Monitor::new(An49503a, sim);
    assert_eq!(
        monitor.start(&FULL),
        Err(Error::NotEnumerated { node: NODE, cause: Cause::StuckLine })
    );
}
