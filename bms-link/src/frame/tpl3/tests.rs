//! Printed frames are from the BMI7018 product data sheet, Rev. 1.0, section 7.9.1.2.
#![allow(clippy::unwrap_used, reason = "a test fails by its panic")]

use super::*;
use std::{vec, vec::Vec};

fn bytes(words: &[u16]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_be_bytes()).collect()
}

/// The words with a CRC by long division.
fn sealed(seed: u16, words: &[u16]) -> Vec<u8> {
    let crc = words.iter().fold(seed, |crc, word| {
        (0..16).fold(crc ^ word, |crc, _| (crc << 1) ^ if crc >> 15 == 1 { 0x3D65 } else { 0 })
    });
    bytes(&[words, &[crc]].concat())
}

fn frame(words: &[u16]) -> Frame {
    Frame::parse(0, &sealed(0, words)).unwrap()
}

fn target(chain: u8, device: u8) -> Target {
    Target::new(chain, device).unwrap()
}

#[test]
fn crcs_match_tables_28_and_29() {
    let cases: [(&[u16], u16); 7] = [
        (&[0x1FFF, 0xFFFF, 0xFFEE], 0x7EF4),
        (&[0x9FF0, 0x1403, 0x7C01], 0xD0C2),
        (&[0x4410, 0x187F, 0x070E], 0x9434),
        (&[0x01FF, 0x0000, 0xFFEE, 0x948E], 0),
        (&[0x9FF0, 0x1403, 0x7C01, 0xD0C2], 0),
        (&[0x4410, 0x187F, 0x070E, 0x9434], 0),
        (&[0xC418, 0x9009, 0, 0, 0, 0x10F9], 0),
    ];
    for (words, expected) in cases {
        assert_eq!(crc(0, &bytes(words)), expected, "{words:04X?}");
    }
}

#[test]
fn a_request_from_the_far_end_sets_madd() {
    for (from_far, header) in [(false, 0x8410), (true, 0x8410 | 1 << 13)] {
        let built = Frame::write(0, target(1, 1).by_far_end(from_far), 4, &[0x14]).unwrap();
        assert_eq!(built.as_bytes(), sealed(0, &[header, 4, 0x14]));
    }
}

#[test]
fn requests_match_known_frames() {
    assert_eq!(Frame::wake_up(0).as_bytes(), bytes(&[0x1FFF, 0xFFFF, 0xFFEE, 0x7EF4]));
    // The first row of each table is printed. The others are what foxBMS 2, v1.11.0, sends.
    let writes = [
        (7, 63, [0x9FF0, 0x1403, 0x7C01, 0xD0C2]),
        (1, 1, [0x8410, 0x0004, 0x0014, 0x81E4]),
        (1, 0, [0x8400, 0x0001, 0x0241, 0x970E]),
        (1, 0, [0x8400, 0x0001, 0x0242, 0xD0A1]),
        (1, 1, [0x8410, 0x0002, 0x00C8, 0x53AE]),
        (1, 63, [0x87F0, 0x1401, 0xFFFF, 0x5D41]),
        (1, 63, [0x87F0, 0x1401, 0x7FFF, 0x2F94]),
        (1, 63, [0x87F0, 0x1408, 0x3FFF, 0xF28D]),
        (1, 63, [0x87F0, 0x1400, 0x0191, 0x39A3]),
        (1, 63, [0x87F0, 0x1001, 0xFFFF, 0xB181]),
        (1, 63, [0x87F0, 0x1000, 0x0003, 0xB0E2]),
    ];
    for (chain, device, words @ [_, address, word, _]) in writes {
        let built = Frame::write(0, target(chain, device), address, &[word]).unwrap();
        assert_eq!(built.as_bytes(), bytes(&words), "{words:04X?}");
        assert_eq!((built.command(), built.target()), (Command::Write, target(chain, device)));
        assert_eq!((built.burst(), built.data().collect()), (None, vec![word]));
    }
    let reads = [
        (15, 4, [0x4410, 0x187F, 0x070E, 0x9434]),
        (1, 1, [0x4410, 0x0001, 0x0400, 0x4F24]),
        (1, 1, [0x4410, 0x0010, 0x0400, 0xA93D]),
        (3, 3, [0x4410, 0x0011, 0x0602, 0xE288]),
        (20, 4, [0x4410, 0x183F, 0x0713, 0x15BB]),
    ];
    for (count, per_frame, words @ [_, first, ..]) in reads {
        let burst = Burst::new(first, count, per_frame, true).unwrap();
        assert_eq!(Frame::read(0, target(1, 1), burst).as_bytes(), bytes(&words), "{words:04X?}");
        let asked = Frame::parse(0, &bytes(&words)).unwrap().burst().unwrap();
        let parts = (asked.first(), asked.count(), asked.per_frame(), asked.is_padded());
        assert_eq!((asked, parts), (burst, (first, count, per_frame, true)));
    }
}

#[test]
fn printed_frames_come_apart() {
    let cases: [(&[u16], _, _, &[u16]); 2] = [
        (&[0x01FF, 0, 0xFFEE, 0x948E], Command::Nop, (0, 31, 15, 0), &[0xFFEE]),
        (&[0xC418, 0x9009, 0, 0, 0, 0x10F9], Command::Response, (1, 1, 8, 0x1009), &[0; 3]),
    ];
    for (words, command, fields, data) in cases {
        let frame = Frame::parse(0, &bytes(words)).unwrap();
        let (from, counter) = (frame.target(), frame.counter());
        assert_eq!((frame.command(), frame.leader(), frame.missing_register()), (command, 0, None));
        assert_eq!((from.chain(), from.device(), counter, frame.address()), fields);
        assert_eq!(frame.data().collect::<Vec<_>>(), data);
    }
    let wake_up = Frame::parse(0, Frame::wake_up(0).as_bytes()).unwrap();
    assert_eq!((wake_up.data().len(), wake_up.missing_register()), (1, None));
}

#[test]
fn longer_frames_and_other_seeds() {
    let write = Frame::write(0xBEEF, target(2, 62), 0x3FFB, &[1, 2, 3, 4]).unwrap();
    assert_eq!(write.as_bytes(), sealed(0xBEEF, &[0x8BE0, 0xFFFB, 1, 2, 3, 4]));
    assert_eq!(Frame::parse(0xBEEF, write.as_bytes()), Ok(write));
    assert_eq!(Frame::parse(0, write.as_bytes()), Err(Cause::Crc));
    let nop = Frame::nop(0, target(1, 1), 12).unwrap();
    assert_eq!(nop.as_bytes(), sealed(0, &[0x0410, 0, 0, 0, 0]));
    let read = Frame::read(0, target(1, 1), Burst::new(0x3EFF, 256, 2, false).unwrap());
    assert_eq!(read.as_bytes(), sealed(0, &[0x4410, 0x3EFF, 0x01FF]));
}

#[test]
fn arguments_that_do_not_fit_are_refused() {
    for (chain, device) in [(0, 1), (8, 1), (1, 64)] {
        assert_eq!(Target::new(chain, device), Err(Refusal::Node), "{chain} {device}");
    }
    for (first, count, per_frame) in
        [(0, 0, 1), (0, 257, 1), (0, 1, 0), (0, 1, 5), (0x3FFF, 1, 1), (0x3FFE, 2, 1), (!0, 2, 1)]
    {
        assert_eq!(Burst::new(first, count, per_frame, false), Err(Refusal::Address), "{first}");
    }
    for (first, words) in [(0, &[][..]), (0, &[0; 5]), (0x3FFC, &[0; 4])] {
        assert_eq!(Frame::write(0, target(1, 1), first, words), Err(Refusal::Address));
    }
    for length in [0, 6, 9, 16] {
        assert_eq!(Frame::nop(0, target(1, 1), length), Err(Refusal::Buffer), "{length}");
    }
}

#[test]
fn a_good_crc_is_not_enough_for_a_frame() {
    let cases = [
        (vec![0; 8], Cause::NullResponse),
        (vec![0; 14], Cause::NullResponse),
        (vec![0xFF; 8], Cause::StuckLine),
        (vec![], Cause::ShortReply),
        (sealed(0, &[0xC410, 0]), Cause::ShortReply),
        (sealed(0, &[0xC410, 0, 0, 0, 0, 0, 0]), Cause::ShortReply),
        (sealed(0, &[0xC410, 0x4001, 7]), Cause::ShortReply),
    ];
    for (bytes, cause) in cases {
        assert_eq!(Frame::parse(0, &bytes), Err(cause), "{bytes:02X?}");
    }
}

#[test]
fn a_response_must_be_the_one_that_is_due() {
    let cases: [(&[u16], _); 10] = [
        (&[0xC425, 0x0011, 7], Ok(())),
        (&[0x8425, 0x0011, 7], Err(Cause::WrongReply)),
        (&[0xE425, 0x0011, 7], Err(Cause::WrongReply)),
        (&[0xC435, 0x0011, 7], Err(Cause::WrongNode)),
        (&[0xC825, 0x0011, 7], Err(Cause::WrongNode)),
        (&[0xC424, 0x0011, 7], Err(Cause::Counter)),
        (&[0xC425, 0x0012, 7], Err(Cause::WrongReply)),
        (&[0xC425, 0x0011, 7, 0], Err(Cause::WrongReply)),
        (&[0xC424, 0x3FFF, 0x0011], Err(Cause::WrongReply)),
        (&[0xC425, 0x3FFF, 0x0012], Err(Cause::WrongReply)),
    ];
    let burst = Burst::new(0x11, 1, 1, false).unwrap();
    for (words, outcome) in cases {
        let (mut response, mut word) = (Response::new(target(1, 2), burst, Some(5)), [0]);
        assert_eq!(response.accept(&frame(words), &mut word), outcome, "{words:04X?}");
        let after = if outcome.is_ok() { ([7], None, Some(6)) } else { ([0], Some(8), Some(5)) };
        assert_eq!((word, response.next_length(), response.next_counter()), after);
        assert!(!response.met_missing_register(), "{words:04X?}");
    }
    for (asked, header) in [(target(1, 0), 0xC009), (target(7, 2), 0xCC29)] {
        let mut response = Response::new(asked, burst, None);
        assert_eq!(response.accept(&frame(&[header, 0x11, 7]), &mut [0]), Ok(()));
    }
    let mut response = Response::new(target(1, 2), burst, Some(5));
    let error = frame(&[0xC425, 0x3FFF, 0x0011]);
    assert_eq!(response.accept(&error, &mut [0]), Err(Cause::WrongReply));
    assert!(response.met_missing_register());
    assert_eq!(frame(&[0xC425, 0x3FFE, 0x0011]).missing_register(), None);
}

#[test]
fn padding_is_dropped_however_the_frame_counts_it() {
    let first = frame(&[0xC41F, 0xC020, 1, 2, 3, 4]);
    let cases: [(bool, &[u16], _); 6] = [
        (false, &[0xC410, 0x4024, 5, 6], Ok(())),
        (true, &[0xC410, 0x4024, 5, 6, 0, 0], Ok(())),
        (true, &[0xC410, 0xC024, 5, 6, 0, 0], Ok(())),
        (true, &[0xC410, 0x8024, 5, 6, 0, 0], Err(Cause::WrongReply)),
        (true, &[0xC410, 0xC024, 5, 6, 0, 1], Err(Cause::WrongReply)),
        (true, &[0xC411, 0xC024, 5, 6, 0, 0], Err(Cause::Counter)),
    ];
    for (padded, last, outcome) in cases {
        let burst = Burst::new(0x20, 6, 4, padded).unwrap();
        let (mut response, mut words) = (Response::new(target(1, 1), burst, None), [9; 7]);
        assert_eq!(response.remaining_length(), if padded { 28 } else { 24 });
        assert_eq!(response.accept(&first, &mut words), Ok(()));
        assert_eq!(response.accept(&frame(last), &mut words), outcome, "{last:04X?}");
        let tail = if outcome.is_ok() { [5, 6, 9] } else { [9; 3] };
        assert_eq!(words[..], [&[1, 2, 3, 4], &tail[..]].concat());
    }
}

/// The CRC is linear, so an error that leaves a remainder in one frame does so in all of that length.
#[test]
fn every_error_of_one_or_two_bits_and_every_burst_is_refused() {
    let frames: [&[u16]; 6] = [
        &[0x4410, 0x0010, 0x0000],
        &[0x8410, 0x1002, 0x00FF],
        &[0x0410, 0x0000, 0x0000],
        &[0xC413, 0x1840, 0x5DDA],
        &[0xC413, 0x3FFF, 0x0007],
        &[0xC413, 0xD840, 1, 2, 3, 4],
    ];
    for words in frames {
        let sound = sealed(0, words);
        let bits = sound.len() * 8;
        let flip =
            |bytes: &mut [u8], bit: usize| *bytes.get_mut(bit / 8).unwrap() ^= 0x80 >> (bit % 8);
        let mut remainders = Vec::new();
        for one in 0..bits {
            let mut damaged = sound.clone();
            flip(&mut damaged, one);
            assert_eq!(Frame::parse(0, &damaged), Err(Cause::Crc), "{words:04X?} {one}");
            remainders.push(crc(0, &damaged));
            for two in 0..one {
                let mut damaged = damaged.clone();
                flip(&mut damaged, two);
                assert_eq!(Frame::parse(0, &damaged), Err(Cause::Crc), "{words:04X?} {one} {two}");
            }
        }
        // No burst goes unseen if the remainders of any 16 neighbouring bits are independent.
        for (first, window) in remainders.windows(16).enumerate() {
            let mut basis = Vec::new();
            for &remainder in window {
                let rest = basis.iter().fold(remainder, |rest: u16, base| rest.min(rest ^ base));
                assert_ne!(rest, 0, "{words:04X?}: a burst from bit {first}");
                basis.push(rest);
            }
        }
    }
}
