//! Start-up from any state, keep-alive and sleep.

use super::*;

fn start_up_works_from_any_state<W: Link>() {
    type Enter<W> = fn(&mut Rig<W>);
    let states: [(&str, Enter<W>); 9] = [
        ("running", |_| {}),
        ("asleep", |rig| rig.monitor.sleep().unwrap()),
        ("asleep while converting", |rig| {
            rig.monitor.start_measurement().unwrap();
            rig.monitor.sleep().unwrap();
        }),
        ("reset by silence", |rig| rig.sim.advance(ms(1025))),
        ("idle", |rig| rig.sim.advance(Microseconds::from_seconds(100))),
        ("the first has reset", |rig| rig.sim.device(0).reset()),
        ("the last sleeps", |rig| rig.chip.sleep()),
        ("forwarding is off", |rig| rig.monitor.bus().write_word(FIRST, 0x01, 0x0101, 0).unwrap()),
        ("under test", |rig| {
            let writes = [(0x03, 0x1001), (0x03, 0x1041), (0x05, 0x0008)];
            for (address, word) in writes {
                rig.monitor.bus().write_word(rig.node, address, word, word).unwrap();
            }
        }),
    ];
    for (state, enter) in states {
        let mut rig = Rig::<W>::new(guarded);
        rig.monitor.balance(rig.node, CellSet::from_bits(0b101)).unwrap();
        rig.chip.poke(0x09, 0x0004);
        enter(&mut rig);

        rig.monitor = W::monitor(&rig.sim);
        rig.monitor.bus().set_retries(0);
        assert_eq!(rig.monitor.start(&full(W::DEVICES)), Ok(()), "{state}");
        assert_eq!((rig.chip.balancing(), rig.chip.peek(0x4B)), (0, Some(0xD780)), "{state}");
        rig.assert_measures();
        rig.assert_healthy();
    }
}

fn start_up_survives_any_one_wire_fault<W: Link>() {
    let exchanges = Rig::<W>::new(guarded).sim.traffic().exchanges;
    let glitches =
        [LOST, DAMAGED, Glitch::Flip { line: Line::Receive, bit: 20 }, Glitch::StaleReply];
    for (glitch, skip) in glitches.into_iter().flat_map(|g| (0..exchanges).map(move |n| (g, n))) {
        let mut rig = Rig::<W>::plain();
        rig.monitor.balance(rig.node, CellSet::from_bits(1)).unwrap();
        rig.sim.inject(skip, glitch);
        assert_eq!(rig.monitor.start(&guarded(full(W::DEVICES))), Ok(()), "{glitch:?} at {skip}");
        rig.sim.heal();
        assert_eq!((rig.chip.balancing(), rig.chip.peek(0x4B)), (0, Some(0xD190)));
        assert!(!rig.chip.fault_pin(), "{glitch:?} at {skip}");
        rig.assert_measures();
    }
}

fn a_reset_or_a_sleep_is_reported<W: Link>() {
    let upsets: [fn(&Device); 2] = [Device::reset, Device::sleep];
    for (upset, index) in upsets.into_iter().flat_map(|u| (0..W::DEVICES).map(move |i| (u, i))) {
        for pause in [0, 100, 2000, 100_000] {
            let mut rig = Rig::<W>::new(guarded);
            upset(&rig.sim.device(index));
            rig.sim.advance(ms(pause));
            // After a second, the other devices have reset too.
            let first = if pause > 1024 { FIRST } else { node(index + 1) };
            assert_eq!(rig.monitor.keep_alive(), Err(Error::Reset { node: first }), "{pause} ms");
            assert_eq!(rig.monitor.keep_alive(), Err(Error::Reset { node: first }), "{pause} ms");
            rig.monitor.recover(&guarded(full(W::DEVICES))).unwrap();
            assert_eq!(rig.sim.device(index).peek(0x4B), Some(0xD190));
            rig.monitor.keep_alive().unwrap();
        }
    }
}

fn a_cut_wire_is_no_reset<W: Link>() {
    let mut rig = Rig::<W>::plain();
    rig.sim.inject_lasting(Glitch::BrokenChain { device: W::DEVICES - 1 });
    let cause = if W::IS_SPI { Cause::Crc } else { Cause::NoReply };
    assert_eq!(rig.monitor.keep_alive(), Err(Error::Link { node: rig.node, cause }));
    rig.sim.heal();
    rig.assert_measures();
    rig.assert_healthy();
}

fn sleep_stops_balancing_first<W: Link>() {
    let mut rig = Rig::<W>::plain();
    rig.monitor.balance(rig.node, CellSet::from_bits(1)).unwrap();
    rig.monitor.sleep().unwrap();
    assert_eq!((rig.chip.is_awake(), rig.chip.balancing()), (false, 0));
    assert_eq!(rig.monitor.measure(), Err(Refusal::NotStarted.into()));
}

on_both_wires!(
    start_up_works_from_any_state,
    start_up_survives_any_one_wire_fault,
    a_reset_or_a_sleep_is_reported,
    a_cut_wire_is_no_reset,
    sleep_stops_balancing_first,
);

#[test]
fn on_spi_a_chip_with_a_foreign_number_is_reset_too() {
    let mut rig = Rig::<wire::Spi>::unstarted(1);
    rig.sim.advance(ms(5));
    raw(&rig.sim, Frame::write(0, 0x01, 42));
    assert_eq!(rig.chip.peek(0x01), Some(42));
    rig.monitor.start(&full(1)).unwrap();
    rig.assert_measures();
}

#[test]
fn a_chain_starts_whichever_devices_have_reset_or_sleep() {
    for states in 0..81 {
        let mut rig = Rig::<wire::Tpl>::unstarted(4);
        rig.monitor.start(&guarded(full(4))).unwrap();
        for index in 0..4 {
            match states / 3usize.pow(index as u32) % 3 {
                0 => rig.sim.device(index).reset(),
                1 => rig.sim.device(index).sleep(),
                _ => {}
            }
        }
        rig.monitor.bus().set_retries(0);
        assert_eq!(rig.monitor.start(&full(4)), Ok(()), "{states}");
        let limits = (0..4).map(|index| rig.sim.device(index).peek(0x4B));
        assert_eq!(limits.collect::<Vec<_>>(), [Some(0xD780); 4], "{states}");
        rig.assert_measures();
    }
}

#[test]
fn only_the_last_device_ends_the_line() {
    let mut rig = Rig::<wire::Tpl>::unstarted(3);
    for (count, expected) in [(3, [0x01, 0x02, 0x43]), (1, [0x41, 0, 0]), (2, [0x01, 0x42, 0])] {
        rig.monitor.start(&full(count)).unwrap();
        assert_eq!([0, 1, 2].map(|index| rig.sim.device(index).peek(0x01).unwrap()), expected);
    }
    let error = rig.monitor.start(&full(5)).unwrap_err();
    assert_eq!(error, Error::NotEnumerated { node: node(4), cause: Cause::NoReply });
    assert_eq!(rig.monitor.count_devices(), Ok(3));
}

#[test]
fn the_longest_chain_keeps_the_shortest_watchdog() {
    let mut rig = Rig::<wire::Tpl>::unstarted(63);
    let pack = guarded(full(63)).watchdog(ms(32));
    for wakes in [false, true] {
        if wakes {
            rig.monitor.sleep().unwrap();
        }
        rig.monitor.start(&pack).unwrap();
        rig.monitor.keep_alive().unwrap();
        rig.idle(ms(100));
        rig.assert_measures();
        rig.monitor.keep_alive().unwrap();
        let silence_flags = (0..63).map(|index| rig.sim.device(index).peek(0x24).unwrap());
        assert_eq!(silence_flags.collect::<Vec<_>>(), [0; 63]);
    }
}
