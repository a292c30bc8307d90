//! Each glitch, and the record of it.

use super::toy::{answer, ask, chain, read, write};
use crate::Glitch::*;
use crate::Line::*;
use crate::wire::{Spi, Uart};
use crate::{GlitchKind, PortError};
use bms_regs::Microseconds;
use std::collections::BTreeSet;

#[test]
fn each_glitch_does_what_it_says() {
    let (echo, good, old) = (read(1, 1), answer(1, 1, 0x4009), answer(1, 1, 0));
    let after_echo = |reply: &[u8]| Ok([&echo, reply].concat());
    let crc = good[4];
    let cases = [
        (Flip { line: Reply, bit: 40 + 17 }, after_echo(&[1, 1, 0x00, 0x09, crc]), false),
        (Flip { line: Request, bit: 20 }, after_echo(&[]), false),
        (Flip { line: Receive, bit: 0 }, Ok([&[0x25], &echo[1..], &good].concat()), true),
        (
            Burst { line: Reply, bit: 22, pattern: 0b1011 },
            after_echo(&[1, 1, 0x42, 0xC9, crc]),
            false,
        ),
        // The CRC's own polynomial slips through.
        (
            Burst { line: Reply, bit: 23, pattern: 0x11D },
            after_echo(&[1, 1, 0x41, 0x14, crc]),
            true,
        ),
        (DropByte { line: Reply, at: 2 }, after_echo(&[1, 1, 0x09, crc]), false),
        (DropByte { line: Request, at: 2 }, after_echo(&[]), false),
        (ExtraByte { line: Reply, at: 0, value: 7 }, after_echo(&[7, 1, 1, 0x40, 0x09]), false),
        (Late { bytes: 2, by: Microseconds(5_000) }, after_echo(&good[..3]), false),
        (Late { bytes: 2, by: Microseconds(500) }, after_echo(&good), true),
        (Stuck { line: Reply, high: true }, after_echo(&[0xFF; 5]), false),
        (Stuck { line: Receive, high: false }, Ok(vec![0; 11]), false),
        (Stuck { line: Request, high: false }, after_echo(&[]), false),
        (StaleReply, after_echo(&old), true),
        (RepeatedReply, after_echo(&old), true),
        (WrongNode, after_echo(&answer(0, 1, 0xBAD)), false),
        (WrongRegister, after_echo(&answer(1, 0, 0xBAD)), false),
        (BrokenChain { device: 0 }, after_echo(&[]), false),
        (BrokenChain { device: 1 }, after_echo(&[]), false),
        (BrokenChain { device: 2 }, after_echo(&good), true),
        (Reset { device: 1 }, after_echo(&answer(1, 1, 0x4005)), true),
        (Sleep { device: 1 }, after_echo(&[]), false),
        (ErrorBeforeSend, Err(PortError::Injected), false),
        (ErrorAfterSend, Err(PortError::Injected), false),
        (ShortRead { missing: 1 }, after_echo(&good[..4]), false),
    ];
    for (glitch, received, plausible) in cases {
        let sim = chain::<Uart>(3);
        sim.start_incidents();
        sim.inject(1, glitch);
        ask(&sim, &write(1, 1, 0x4009)).unwrap();
        assert_eq!(ask(&sim, &echo), received, "{glitch:?}");
        let [incident] = &sim.take_incidents()[..] else { panic!("{glitch:?}") };
        assert_eq!((incident.exchange, &incident.glitches), (1, &vec![glitch]));
        let record = (&incident.sent, &incident.sound, incident.plausible);
        assert_eq!(record, (&echo, &good, plausible), "{glitch:?}");
        assert_eq!(incident.delivered, received.unwrap_or(echo.clone())[6..], "{glitch:?}");
    }
}

#[test]
fn a_driver_may_fail_before_or_after_the_chip_has_acted() {
    for (glitch, word) in [(ErrorBeforeSend, 0x4005), (ErrorAfterSend, 0x4009)] {
        let sim = chain::<Uart>(1);
        sim.inject(0, glitch);
        ask(&sim, &write(0, 1, 0x4009)).unwrap_err();
        assert_eq!(ask(&sim, &read(0, 1)).unwrap()[6..], answer(0, 1, word), "{glitch:?}");
    }
}

#[test]
fn late_bytes_run_into_the_next_exchange_unless_the_host_waits() {
    let (late, good) = (Late { bytes: 2, by: Microseconds(1_500) }, answer(0, 1, 0x4005));
    for (pause, stray, incidents) in [(0, &good[3..], 2), (1_000, &[][..], 1)] {
        let sim = chain::<Uart>(1);
        sim.start_incidents();
        sim.inject(0, late);
        ask(&sim, &read(0, 1)).unwrap();
        sim.advance(Microseconds(pause));
        let clean = [read(0, 1), good.clone()].concat();
        assert_eq!(ask(&sim, &read(0, 1)).unwrap(), [stray, &clean].concat()[..11]);
        assert_eq!(ask(&sim, &read(0, 1)).unwrap(), clean);
        assert_eq!(sim.take_incidents().len(), incidents);
    }
}

#[test]
fn spi_transfers_keep_their_length() {
    let good = answer(0, 1, 0x4005);
    let cases = [
        (DropByte { line: Reply, at: 0 }, [&good[1..], &[0, 0]].concat()),
        (Late { bytes: 1, by: Microseconds(1) }, [&[0], &good[..]].concat()),
        (Stuck { line: Receive, high: true }, vec![0xFF; 6]),
        (BrokenChain { device: 0 }, vec![0; 6]),
    ];
    for (glitch, received) in cases {
        let sim = chain::<Spi>(1);
        sim.inject(1, glitch);
        ask(&sim, &read(0, 1)).unwrap();
        assert_eq!(ask(&sim, &read(0, 2)).unwrap(), received, "{glitch:?}");
    }
}

#[test]
fn a_lasting_glitch_ends_with_healing() {
    let sim = chain::<Uart>(2);
    sim.inject_lasting(BrokenChain { device: 1 });
    let lengths = || [0, 1, 1].map(|device| ask(&sim, &read(device, 1)).unwrap().len());
    assert_eq!(lengths(), [11, 6, 6]);
    sim.heal();
    assert_eq!(lengths(), [11, 11, 11]);
}

#[test]
fn random_glitches_follow_their_seed_and_all_damage_is_recorded() {
    let run = |seed| {
        let sim = chain::<Uart>(2);
        sim.start_incidents();
        sim.inject_random(seed, 0.25, GlitchKind::ALL);
        let clean = Ok([read(0, 1), answer(0, 1, 0x4005)].concat());
        let mut incidents = Vec::new();
        for _ in 0..2_000 {
            sim.device(0).reset();
            let received = ask(&sim, &read(0, 1));
            let new = sim.take_incidents();
            assert!(received == clean || !new.is_empty(), "{received:?}");
            incidents.extend(new);
        }
        incidents
    };
    let incidents = run(1);
    // 500 are expected, and some more that late bytes run into.
    assert!((420..680).contains(&incidents.len()), "{}", incidents.len());
    let kinds: BTreeSet<_> = incidents.iter().map(|incident| incident.glitches[0].kind()).collect();
    assert_eq!(kinds.len(), GlitchKind::ALL.len());
    assert_eq!(incidents, run(1));
    assert_ne!(incidents, run(2));
}
