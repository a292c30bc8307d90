//! The EEPROM and the fuses.

use crate::life::flags;
use crate::pins::address;
use crate::sweep::{every_trouble, once_more};
use crate::{on_every_rig, on_most_rigs};
use bms_link::{Cause, Error, FaultSet, Node, PeripheralError, Refusal};
use bms_regs::{Fault, plumbing::Ability};
use bms_sim::{Device, PortError};
use bms_tests::rig::{Op, Rig, Value};

/// No key, and neighbours that are alike as well as some that differ.
fn contents() -> Vec<u8> {
    (0..128).map(|address: u8| (address / 2).wrapping_mul(37)).collect()
}

fn start(rig: &mut Rig) -> (Node, Device) {
    rig.device(rig.last()).fit_eeprom(&contents());
    rig.must(Op::Start);
    (rig.last(), rig.device(rig.last()))
}

#[test]
fn all_of_it_is_read_and_written_with_the_watchdogs_fed() {
    static ERASED: [u8; 95] = [0xFF; 95];
    on_most_rigs(&[Ability::Eeprom], |rig| {
        let (node, device) = start(rig);
        assert_eq!(rig.must(Op::ReadEeprom(node, 0, 128)).bytes(), contents());
        let changing = contents()[0x21..].iter().filter(|&&byte| byte != 0xFF).count() as u64;
        for _ in 0..2 {
            rig.must(Op::WriteEeprom(node, 0x21, &ERASED));
            assert_eq!(device.eeprom_writes(), changing);
        }
        assert_eq!(device.eeprom().unwrap(), [&contents()[..0x21], &ERASED].concat());
        assert_eq!(flags(rig, Node::FIRST), FaultSet::NONE);
    });
}

#[test]
fn calibration_and_what_lies_beyond_the_end_are_refused() {
    on_most_rigs(&[Ability::Eeprom], |rig| {
        let (node, _) = start(rig);
        let sent = rig.sim.traffic().exchanges;
        for (op, refusal) in [
            (Op::WriteEeprom(node, 0x00, &[0xCB]), Refusal::Hazard),
            (Op::WriteEeprom(node, 0x20, &[1, 2]), Refusal::Hazard),
            (Op::WriteEeprom(node, 0x7F, &[1, 2]), Refusal::Address),
            // It must not wrap round to the key.
            (Op::WriteEeprom(node, 0x80, &[0xCB]), Refusal::Address),
            (Op::WriteEepromHazardous(node, 0xFF, &[1, 2]), Refusal::Address),
            (Op::ReadEeprom(node, 0x7F, 2), Refusal::Address),
            (Op::ReadFuses(node, 0x12, 2), Refusal::Address),
        ] {
            assert_eq!(rig.run(op), Err(refusal.into()), "{op:?}");
        }
        assert_eq!(rig.sim.traffic().exchanges, sent);
    });
}

#[test]
fn one_that_is_missing_or_protected_is_an_error() {
    on_most_rigs(&[Ability::Eeprom], |rig| {
        let node = rig.last();
        rig.must(Op::Start);
        for op in [Op::ReadEeprom(node, 0x40, 1), Op::WriteEeprom(node, 0x40, &[0])] {
            assert_eq!(
                rig.run(op),
                Err(Error::Peripheral { node, error: PeripheralError::Eeprom })
            );
        }
        rig.device(node).fit_eeprom(&[]);
        rig.device(node).protect_eeprom(true);
        let doubt = Error::WriteInDoubt { node, cause: Cause::Unconfirmed };
        assert_eq!(rig.run(Op::WriteEeprom(node, 0x40, &[1])), Err(doubt));
    });
}

#[test]
fn no_trouble_gives_a_wrong_byte() {
    every_trouble(
        Ability::Eeprom,
        |rig| Op::ReadEeprom(start(rig).0, 0x41, 3),
        |rig, outcome, case| {
            let truth = Value::Bytes(contents()[0x41..0x44].into());
            assert!(outcome.and_then(Result::ok).is_none_or(|read| read == truth), "{case}");
            let next = once_more(rig, Op::ReadEeprom(rig.last(), 0x10, 1)).bytes();
            assert_eq!(next, [contents()[0x10]], "{case}");
            assert_eq!(rig.device(rig.last()).eeprom_writes(), 0, "{case}");
        },
    );
}

#[test]
fn no_trouble_programs_a_byte_twice_or_leaves_one_out() {
    let write = |rig: &Rig| Op::WriteEeprom(rig.last(), 0x41, &[1, 2]);
    every_trouble(
        Ability::Eeprom,
        |rig| {
            start(rig);
            write(rig)
        },
        |rig, outcome, case| {
            let (device, mut expected) = (rig.device(rig.last()), contents());
            expected[0x41..0x43].copy_from_slice(&[1, 2]);
            if !matches!(outcome, Some(Ok(_))) {
                once_more(rig, write(rig));
            }
            assert_eq!((device.eeprom().unwrap(), device.eeprom_writes()), (expected, 2), "{case}");
        },
    );
}

#[test]
fn the_key_makes_a_reset_load_the_calibration() {
    on_most_rigs(&[Ability::Eeprom], |rig| {
        let (node, device) = (rig.last(), rig.device(rig.last()));
        device.fit_eeprom(&[0; 0x21]);
        device.set_fuse(0, 0x1234);
        rig.must(Op::Start);
        // Section 9.12: address 1 has the high byte of the first word.
        rig.must(Op::WriteEepromHazardous(node, 1, &[0x12, 0x34]));
        rig.must(Op::WriteEepromHazardous(node, 0, &[0xCB]));
        rig.must(Op::Start);
        rig.must(Op::Measure);
        assert!(!flags(rig, node).contains(Fault::Internal));

        rig.must(Op::WriteEepromHazardous(node, 2, &[0x35]));
        assert_eq!(rig.must(Op::ReadFuses(node, 0, 2)).words(), [0x1234, 0]);
        rig.must(Op::Start);
        assert_eq!(rig.must(Op::ReadFuses(node, 0, 2)).words(), [0x1235, 0]);
        let outcome = rig.run(Op::Measure);
        assert!(matches!(
            outcome,
            Err(Error::Transport { source: PortError::NotSimulated(_), .. })
        ));
    });
}

#[test]
fn the_serial_number_is_joined_from_three_words() {
    on_every_rig(&[Ability::Fuses], |rig| {
        let (node, device) = (rig.last(), rig.device(rig.last()));
        rig.must(Op::Start);
        let nodes = rig.nodes();
        let mut serials: Vec<_> =
            nodes.map(|at| rig.must(Op::Identify(at)).identity().serial).collect();
        serials.dedup();
        assert_eq!(serials.iter().flatten().count(), rig.setup.devices.len());

        // The upper eleven bits of the last word are reserved.
        for (address, word) in [(0x10, 0x8001), (0x11, 0x1234), (0x12, 0xFFF5)] {
            device.set_fuse(address, word);
        }
        // SEC_ERR_FLT shares the register of the address, and must stay.
        let control = address(rig, "FUSE_MIRROR_CNTL");
        device.poke(control, 0x8000);
        let serial = rig.must(Op::Identify(node)).identity().serial;
        assert_eq!(serial, Some(0x8001 << 21 | 0x1234 << 5 | 0x15));
        assert_eq!(device.peek(control), Some(0x9200));
    });
}

#[test]
fn no_trouble_gives_a_wrong_fuse() {
    every_trouble(
        Ability::Fuses,
        |rig| {
            (0..3).for_each(|at| rig.device(rig.last()).set_fuse(at, 0x100 + at as u16));
            rig.must(Op::Start);
            Op::ReadFuses(rig.last(), 1, 2)
        },
        |_, outcome, case| {
            let truth = Value::Words(vec![0x101, 0x102]);
            assert!(outcome.and_then(Result::ok).is_none_or(|read| read == truth), "{case}");
        },
    );
}
