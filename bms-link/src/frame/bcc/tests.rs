#![allow(clippy::unwrap_used, clippy::indexing_slicing)]

use super::{Command::*, *};

const SEED: u8 = 0x42;

fn bytes(frame: u64) -> [u8; LENGTH] {
    frame.to_be_bytes()[2..].try_into().unwrap()
}

fn parse(frame: u64) -> Result<Frame, Cause> {
    Frame::parse(&bytes(frame), SEED)
}

#[test]
fn the_printed_frames_parse_into_their_fields() {
    // MC33772C data sheet Rev. 4.1, Tables 23 and 24.
    let cases = [
        (0x0101_0801_303C, (0x0101, false, 0x08, 1, 3, Nop)),
        (0x0A0A_010A_9184, (0x0A0A, false, 0x01, 10, 9, Read)),
        (0x01C4_0F02_1226, (0x01C4, false, 0x0F, 2, 1, Write)),
        (0x7257_0105_73C7, (0x7257, false, 0x01, 5, 7, GlobalWrite)),
        (0x1101_8901_3026, (0x1101, true, 0x09, 1, 3, Nop)),
        (0x2002_8905_907A, (0x2002, true, 0x09, 5, 9, Nop)),
        (0x5103_890A_1507, (0x5103, true, 0x09, 10, 1, Read)),
        (0xFF04_8906_72A6, (0xFF04, true, 0x09, 6, 7, Write)),
    ];
    for (printed, fields) in cases {
        let f = parse(printed).unwrap();
        let found = (f.data(), f.is_response(), f.address(), f.cid(), f.counter(), f.command());
        assert_eq!(found, fields, "{printed:012X}");
        assert_eq!(f.to_bytes(SEED), bytes(printed));
        assert_eq!(Frame::parse(&bytes(printed), 0xFF), Err(Cause::Crc), "Table 22's seed");
    }
}

#[test]
fn requests_match_the_vendor_driver() {
    // As NXP's BCC driver 2.2 sends them.
    let cases = [
        (Frame::read(0, 0x01, 1), 0x0001_0100_01F4),
        (Frame::write(0, 0x01, 0x0001), 0x0001_0100_0285),
        (Frame::write(0, 0x01, 0x0042), 0x0042_0100_0282),
        (Frame::write(0, 0x01, 0x0101), 0x0101_0100_0228),
        (Frame::global_write(0x03, 0x0010), 0x0010_0300_0375),
        (Frame::write(1, 0x06, 0x0C17), 0x0C17_0601_02EE),
        (Frame::global_write(0x06, 0x0C3F), 0x0C3F_0600_03FF),
        (Frame::read(1, 0x40, 1), 0x0001_4001_01E2),
        (Frame::read(2, 0x3B, 6), 0x0006_3B02_0110),
        (Frame::write(1, 0x24, 0x0000), 0x0000_2401_0200),
        (Frame::write(1, 0x0C, 0x0205), 0x0205_0C01_02D5),
        (Frame::write(1, 0x02, 0x0001), 0x0001_0201_027E),
        (Frame::global_write(0x02, 0x0001), 0x0001_0200_03B8),
        (Frame::nop(1), 0x0000_0001_0089),
    ];
    for (request, sent) in cases {
        assert_eq!(request.unwrap().to_bytes(SEED), bytes(sent), "{sent:012X}");
        assert_eq!(parse(sent).ok(), request.ok());
    }
}

#[test]
fn an_argument_that_does_not_fit_is_refused() {
    let cases = [
        (Frame::nop(63), None),
        (Frame::nop(64), Some(Refusal::Node)),
        (Frame::read(64, 1, 1), Some(Refusal::Node)),
        (Frame::read(1, 0x7F, 1), None),
        (Frame::read(1, 0x7F, 2), Some(Refusal::Address)),
        (Frame::read(1, 0xFFFF, 2), Some(Refusal::Address)),
        (Frame::read(1, 0, 0), Some(Refusal::Address)),
        (Frame::read(1, 1, 127), None),
        (Frame::read(1, 0, 128), Some(Refusal::Address)),
        (Frame::write(63, 0x7F, 0xFFFF), None),
        (Frame::write(1, 0x80, 0), Some(Refusal::Address)),
        (Frame::global_write(0x101, 0), Some(Refusal::Address)),
    ];
    for (row, (request, refusal)) in cases.into_iter().enumerate() {
        assert_eq!(request.err(), refusal, "row {row}");
    }
}

#[test]
fn a_response_counts_only_for_its_own_request() {
    let read = |cid, address| Frame::read(cid, address, 1).unwrap();
    let write = |cid, address| Frame::write(cid, address, 0).unwrap();
    let cases = [
        (0xDEB8_C001_5130, read(1, 0x40), 0, Ok(0xDEB8)),
        (0xDEB8_C001_5130, read(1, 0x3B), 5, Ok(0xDEB8)),
        (0xDEB8_C001_5130, write(1, 0x40), 0, Ok(0xDEB8)),
        (0xDEB8_C001_5130, read(1, 0x40), 1, Err(Cause::WrongReply)),
        (0xDEB8_C001_5130, read(2, 0x40), 0, Err(Cause::WrongNode)),
        (0x0000_B33F_F16C, read(63, 0x33), 0, Ok(0)),
        (0x5103_890A_1507, read(10, 0x09), 0, Ok(0x5103)),
        (0xFF04_8906_72A6, write(6, 0x09), 0, Ok(0xFF04)),
        (0xFF04_8906_72A6, read(6, 0x09), 0, Err(Cause::WrongReply)),
        (0x1101_8901_3026, write(1, 0x09), 0, Err(Cause::WrongReply)),
        (0x0000_0000_0060, read(0, 0x00), 0, Err(Cause::NullResponse)),
        (0x0000_0000_10CE, read(1, 0x40), 0, Err(Cause::NullResponse)),
        (0x0000_0000_F0B8, read(1, 0x40), 0, Err(Cause::NullResponse)),
        (0x0000_0000_0000, read(1, 0x40), 0, Err(Cause::Crc)),
        (0xFFFF_FFFF_FFFF, read(1, 0x40), 0, Err(Cause::Crc)),
        // A burst runs on from the last register to the first.
        (0x0007_8001_5159, read(1, 0x7F), 1, Ok(7)),
        // The echo of a request, and of one to another device.
        (0x0001_4001_01E2, read(1, 0x40), 0, Err(Cause::WrongReply)),
        (0x0001_4001_01E2, read(2, 0x40), 0, Err(Cause::WrongReply)),
    ];
    for (reply, request, index, expected) in cases {
        let answer = parse(reply).and_then(|reply| reply.answer_to(request, index));
        assert_eq!(answer, expected, "{reply:012X} for {request:?}");
    }
}

#[test]
fn counters_run_round() {
    let cases = [(0x0000_0000_0060, 0, 1), (0x0000_0000_10CE, 1, 2), (0x0000_0000_F0B8, 15, 0)];
    for (null, counter, next) in cases {
        let frame = parse(null).unwrap();
        assert_eq!((frame.is_null(), frame.counter(), frame.next_counter()), (true, counter, next));
    }
}

#[test]
fn any_bit_but_the_counter_makes_a_frame_other_than_null() {
    for bit in (0..40).filter(|bit| !(4..8).contains(bit)) {
        let [.., high, low, address, cid, control] = (1u64 << bit).to_be_bytes();
        let head = u32::from_le_bytes([address, cid, control, 0]);
        let frame = Frame { data: u16::from_be_bytes([high, low]), head };
        assert!(!frame.is_null(), "bit {bit}");
        assert!(frame.cid() <= 63);
    }
}

#[test]
fn only_six_bytes_are_a_frame() {
    // A zero after a good frame leaves its CRC good.
    let longer = [0xDE, 0xB8, 0xC0, 0x01, 0x51, 0x30, 0x00];
    for length in [0, 5, 7] {
        assert_eq!(Frame::parse(&longer[..length], SEED), Err(Cause::ShortReply));
    }
}

#[test]
fn every_short_error_is_refused() {
    let kinds = [
        ("NOP", 0x0000_0001_0089u64),
        ("read", 0x0001_4001_01E2),
        ("write", 0x0C17_0601_02EE),
        ("global write", 0x0C3F_0600_03FF),
        ("response", 0xDEB8_C001_5130),
        ("read-back", 0xFF04_8906_72A6),
        ("answer to a NOP", 0x1101_8901_3026),
        ("null response", 0x0000_0000_F0B8),
    ];
    let pairs = (0..48).flat_map(|high| (0..high).map(move |low| 1u64 << high | 1 << low));
    let bursts = (0..=40).flat_map(|shift| (1..=0xFFu64).map(move |burst| burst << shift));
    for error in pairs.chain(bursts) {
        for (kind, frame) in kinds {
            assert_eq!(parse(frame ^ error), Err(Cause::Crc), "{kind} with {error:012X}");
        }
    }
}
