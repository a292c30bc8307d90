use super::*;
use std::vec::Vec;

/// Every pattern of one or two flipped bits, and every burst of up to `burst` bits.
fn errors(bits: u32, burst: u32) -> Vec<u64> {
    let pairs = (0..bits).flat_map(|high| (0..high).map(move |low| 1 << high | 1 << low));
    let bursts = (0..bits).flat_map(|at| (1..1u64 << burst).map(move |pattern| pattern << at));
    pairs.chain(bursts.filter(|pattern| pattern >> bits == 0)).collect()
}

fn damaged<const K: usize>(mut frame: [u8; K], error: u64) -> [u8; K] {
    frame.iter_mut().zip(error.to_be_bytes().iter().skip(8 - K)).for_each(|(a, b)| *a ^= b);
    frame
}

#[test]
fn requests_match_the_printed_frames_in_both_directions() {
    // TLE9012DQU user manual, rev. 1.0, tables 10, 11 and 20.
    let cases: [(u8, u16, Option<u16>, &[u8]); 3] = [
        (0, 0x36, Some(0x0804), &[0x1E, 0x80, 0x36, 0x08, 0x04, 0xDE]),
        (1, 0x36, None, &[0x1E, 0x01, 0x36, 0xA8]),
        (63, 0x18, Some(0xE021), &[0x1E, 0xBF, 0x18, 0xE0, 0x21, 0x02]),
    ];
    for (node, address, word, bytes) in cases {
        let built = match word {
            Some(word) => write_request(0xFF, node, address, word).map(Vec::from),
            None => read_request(0xFF, node, address).map(Vec::from),
        };
        assert_eq!(built.as_deref(), Ok(bytes));
        let request = Request { node, address, word };
        assert_eq!(request.length(), bytes.len());
        assert_eq!(parse_request(0xFF, bytes), Ok(request));
        assert_eq!(parse_request(0xFF, &[bytes, &[0x1E; 3]].concat()), Ok(request));
        assert_eq!(parse_request(0xFE, bytes), Err(Cause::Crc));
        for cut in 0..bytes.len() {
            assert_eq!(parse_request(0xFF, bytes.split_at(cut).0), Err(Cause::ShortReply));
        }
    }
}

#[test]
fn what_does_not_fit_is_refused() {
    assert_eq!(read_request(0xFF, 64, 0), Err(Refusal::Node));
    assert_eq!(write_request(0xFF, 0x81, 0, 0), Err(Refusal::Node));
    assert_eq!(read_request(0xFF, 1, 0x100), Err(Refusal::Address));
    assert_eq!(write_request(0xFF, 1, 0x136, 0), Err(Refusal::Address));
    assert_eq!(parse_request(0xFF, &[0x1F, 0x01, 0x36, 0xA8]), Err(Cause::WrongReply));
    let with_diag = [0x1E, 0x41, 0x36, crc(0xFF, &[0x1E, 0x41, 0x36])];
    assert_eq!(parse_request(0xFF, &with_diag), Err(Cause::WrongReply));
}

#[test]
fn the_id_of_an_answer_holds_the_node_and_the_diag_bit() {
    let parse =
        |id| parse_answer(0xFF, &[id, 0x39, 0xC1, 0x40, crc(0xFF, &[id, 0x39, 0xC1, 0x40])]);
    let answer = |node, fault| Ok(Answer { node, address: 0x39, word: 0xC140, fault });
    assert_eq!(parse(0x01), answer(1, false));
    assert_eq!(parse(0x41), answer(1, true));
    assert_eq!(parse(0x7E), answer(62, true));
    assert_eq!(parse(0x81), Err(Cause::WrongReply));
}

#[test]
fn a_stuck_line_is_no_answer_under_any_seed() {
    for seed in 0..=255 {
        assert_eq!(parse_answer(seed, &[0x00; 5]), Err(Cause::StuckLine));
        assert_eq!(parse_answer(seed, &[0xFF; 5]), Err(Cause::StuckLine));
    }
}

#[test]
fn a_reply_is_a_multiple_of_its_polynomial() {
    let times_polynomial = |factor: u8| factor << 3 ^ factor << 1 ^ factor;
    for byte in 0..=255 {
        let reply = Reply {
            fault: byte >> 3 & 1 == 1,
            bad_address: byte >> 4 & 1 == 1,
            register_error: byte >> 5 & 1 == 1,
        };
        let valid = (0..8).any(|factor| times_polynomial(factor) == byte);
        assert_eq!(parse_reply(byte), if valid { Ok(reply) } else { Err(Cause::Crc) }, "{byte:#X}");
    }
}

#[test]
fn short_errors_in_answers_and_replies_are_refused() {
    for error in errors(40, 8) {
        let frame = damaged([0x01, 0x39, 0xC1, 0x40, 0x13], error);
        assert!(parse_answer(0xFF, &frame).is_err(), "{error:#X}");
    }
    for reply in [0x00, 0x0B, 0x16, 0x1D, 0x27, 0x2C, 0x31, 0x3A] {
        for error in errors(8, 3) {
            assert!(parse_reply(reply ^ error as u8).is_err(), "{reply:#X} ^ {error:#X}");
        }
    }
}

#[test]
fn short_errors_in_requests_are_refused_unless_they_turn_a_write_into_a_read() {
    for error in errors(32, 8) {
        let frame = damaged([0x1E, 0x01, 0x36, 0xA8], error);
        assert!(parse_request(0xFF, &frame).is_err(), "{error:#X}");
    }
    // Without its write bit the frame ends early, where its high byte can pass for a CRC.
    let mut reads = 0;
    for error in errors(48, 8) {
        let frame = damaged([0x1E, 0xBF, 0x18, 0xE0, 0x21, 0x02], error);
        if let Ok(request) = parse_request(0xFF, &frame) {
            assert_eq!(request.word, None, "{error:#X}");
            reads += 1;
        }
    }
    assert!(reads <= 1, "{reads}");
}
