//! The datasheet's text lacks the frames' layout, so the bytes here are those of public drivers
//! (ES-AN49503 and ATMEL-ES49503), or follow from the polynomial in TA4-EA-06320, table 13.1.1.

use super::{Request::*, *};
use std::{vec, vec::Vec};

fn words(seed: u8, bytes: &[u8]) -> Result<(bool, Vec<u16>), Cause> {
    Reply::parse(seed, bytes).map(|reply| match reply {
        Reply::Sound(words) => (true, words.collect()),
        Reply::Flat(words) => (false, words.collect()),
    })
}

/// The bits of every 1-bit and 2-bit error, and of every burst of up to 8 bits.
fn errors(bits: usize) -> Vec<Vec<usize>> {
    let pairs = (0..bits).flat_map(|high| (0..high).map(move |low| vec![low, high]));
    let bursts = (0..bits).flat_map(|first| {
        let burst = move |pattern: u8| (0..8).filter(move |bit| pattern >> bit & 1 != 0);
        (1..=255).step_by(2).map(move |pattern| burst(pattern).map(|bit| first + bit).collect())
    });
    pairs.chain(bursts).filter(|error| error.iter().all(|&bit| bit < bits)).collect()
}

fn damaged(bytes: &[u8], error: &[usize]) -> Vec<u8> {
    let mask =
        |index| error.iter().filter(move |&bit| bit / 8 == index).map(|bit| 0x80 >> (bit % 8));
    bytes.iter().enumerate().map(|(index, byte)| byte ^ mask(index).sum::<u8>()).collect()
}

fn reply(words: &[u16]) -> Vec<u8> {
    let mut bytes: Vec<_> = words.iter().flat_map(|word| word.to_be_bytes()).collect();
    bytes.push(crc(0, &bytes));
    bytes
}

#[test]
fn the_crc_matches_its_check_values() {
    assert_eq!(crc(0x00, b"123456789"), 0xBC);
    assert_eq!(crc(0x00, &[0xE0, 0x16, 0xE3, 0xB5]), 0x22);
    assert_eq!(crc(0xD5, &[0xE0, 0x16, 0xE3, 0xB5]), 0x94);
}

#[test]
fn requests_match_the_known_frames_both_ways() {
    let write = |address, word| Write { address, word };
    let cases: [(Request, &[u8], usize); 14] = [
        (write(0x0B, 0xE3B5), &[0xE0, 0x16, 0xE3, 0xB5, 0x22], 0),
        (write(0x0B, 0x0000), &[0xE0, 0x16, 0x00, 0x00, 0xAC], 0),
        (write(0x17, 0x2040), &[0xE0, 0x2E, 0x20, 0x40, 0x49], 0),
        (write(0x1A, 0x1032), &[0xE0, 0x34, 0x10, 0x32, 0x74], 0),
        (write(0x0A, 0x4007), &[0xE0, 0x14, 0x40, 0x07, 0x94], 0),
        (write(0x30, 0x0007), &[0xE0, 0x60, 0x00, 0x07, 0x17], 0),
        (write(0x06, 0x2E2D), &[0xE0, 0x0C, 0x2E, 0x2D, 0xF1], 0),
        (write(0x12, 0x0C43), &[0xE0, 0x24, 0x0C, 0x43, 0x17], 0),
        (write(0x0A, 0x4010), &[0xE0, 0x14, 0x40, 0x10, 0x92], 0),
        (Read { address: 0x01 }, &[0xE1, 0x02, 0xD5], 3),
        (Read { address: 0x30 }, &[0xE1, 0x60, 0x93], 3),
        (Read { address: 0x55 }, &[0xE1, 0xAA, 0xB7], 3),
        (Burst { first: 0x33, count: 16 }, &[0xE1, 0x67, 0x0F, 0x5B], 33),
        (Burst { first: 0x33, count: 27 }, &[0xE1, 0x67, 0x1A, 0x22], 55),
    ];
    for (request, bytes, reply_length) in cases {
        assert_eq!(request.encode(0).as_deref(), Ok(bytes), "{request:?}");
        assert_eq!((request.length(), request.reply_length()), (bytes.len(), reply_length));
        assert_eq!(Request::parse(0, bytes), Ok(request));
        assert_eq!(Request::parse(0, &[bytes, &[0xFF; 3]].concat()), Ok(request));
        assert_eq!(Request::parse(0xD5, bytes), Err(Cause::Crc));
        for start in (0..bytes.len()).filter_map(|length| bytes.get(..length)) {
            assert_eq!(Request::parse(0, start), Err(Cause::ShortReply), "{start:02X?}");
        }
    }
    assert_eq!(write(0x0B, 0xE3B5).encode(0xD5).map(|bytes| bytes.last().copied()), Ok(Some(0x94)));
}

#[test]
fn what_does_not_fit_is_refused() {
    let cases = [
        (Read { address: 0x7F }, true),
        (Read { address: 0x80 }, false),
        (Write { address: 0x7F, word: 0 }, true),
        (Write { address: 0x100, word: 0 }, false),
        (Burst { first: 0, count: 128 }, true),
        (Burst { first: 1, count: 128 }, false),
        (Burst { first: 0x7F, count: 1 }, true),
        (Burst { first: 0x10, count: 0 }, false),
        (Burst { first: u16::MAX, count: 2 }, false),
    ];
    for (request, fits) in cases {
        assert_eq!(request.encode(0).err(), (!fits).then_some(Refusal::Address), "{request:?}");
    }
    let unknown: [&[u8]; 4] =
        [&[0xE2, 0x02], &[0xE0, 0x03, 0, 0], &[0xE1, 0xFF, 0x01], &[0xE1, 0x01, 0xFF]];
    for start in unknown {
        assert_eq!(Request::parse(0, &[start, &[crc(0, start)]].concat()), Err(Cause::WrongReply));
    }
}

#[test]
fn replies_match_the_known_ones() {
    assert_eq!(words(0, &[0x00, 0x48, 0xB4]), Ok((true, vec![0x0048])));
    assert_eq!(words(0, &[0x2F, 0x5C, 0xC4]), Ok((true, vec![0x2F5C])));
    assert_eq!(words(0, &[0xFF, 0xFF, 0x81]), Ok((true, vec![0xFFFF])));
    let burst = [0x2F, 0x5C, 0x2F, 0x60, 0x2E, 0x14, 0xA0];
    assert_eq!(words(0, &burst), Ok((true, vec![0x2F5C, 0x2F60, 0x2E14])));
    assert_eq!(words(0, &[0x2F, 0x5C, 0x00]), Err(Cause::Crc));
    for short in [&[][..], &[0], &[0, 0], &[0; 4]] {
        assert_eq!(words(0, short), Err(Cause::ShortReply));
    }
}

#[test]
fn a_line_at_one_level_is_never_a_sound_reply() {
    assert_eq!(words(0, &[0x00; 3]), Ok((false, vec![0])));
    assert_eq!(words(0, &[0xFF; 3]), Err(Cause::StuckLine));
    assert_eq!(words(0xD5, &[0x00; 3]), Err(Cause::StuckLine));
    assert_eq!(words(0, &[0xFF; 2 * 46 + 1]), Ok((false, vec![0xFFFF; 46])));
}

#[test]
fn every_small_error_in_a_reply_is_refused() {
    let errors = errors(24);
    for word in [0x0000, 0x0048, 0x2F5C, 0xFFFF] {
        for error in &errors {
            assert!(words(0, &damaged(&reply(&[word]), error)).is_err(), "{word:#X} {error:?}");
        }
    }
}

/// The limit: damage that changes the kind of a request moves its CRC. Towards the front, a data
/// byte can then fit by chance. What comes of it is always a read.
#[test]
fn every_small_error_in_a_request_is_refused_or_makes_a_shorter_read() {
    let mut shortened = 0;
    let errors: Vec<_> = (0..=5).map(|length| errors(8 * length)).collect();
    for address in [0x01, 0x0A, 0x0B, 0x33, 0x56] {
        let requests = [
            Read { address },
            Burst { first: address, count: 16 },
            Write { address, word: 0x0000 },
            Write { address, word: 0xE3B5 },
        ];
        for request in requests {
            let sent = request.encode(0).map(|bytes| bytes.to_vec()).unwrap_or_default();
            let sent = [sent, vec![0; request.reply_length()]].concat();
            for error in errors.get(sent.len().min(5)).into_iter().flatten() {
                match Request::parse(0, &damaged(&sent, error)) {
                    Ok(heard) if heard.length() < request.length() => shortened += 1,
                    Ok(heard) => {
                        let in_filler = error.iter().all(|bit| bit / 8 >= request.length());
                        assert!(heard == request && in_filler, "{request:?} {error:?}");
                    }
                    Err(_) => {}
                }
            }
        }
    }
    assert!(shortened > 0, "the manual lists this limit");
}

#[test]
fn a_burst_misses_only_pairs_of_bits_that_lie_a_multiple_of_93_apart() {
    let sound = reply(&[0x2F5C; 16]);
    for error in errors(8 * sound.len()) {
        let blind = matches!(error[..], [low, high] if (high - low) % 93 == 0);
        assert_eq!(Reply::parse(0, &damaged(&sound, &error)).is_ok(), blind, "{error:?}");
    }
}
