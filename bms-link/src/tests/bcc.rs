//! The layout is that of the MC33772C data sheet, Rev. 4.1, section 10.

use super::*;
use bms_regs::{
    family::Bcc,
    wire::{Spi, Tpl},
};

const CHIP: Sketch<Bcc> = Sketch::new(0x42);

fn frame(data: u16, address: u16, cid: u8, control: u8) -> Vec<u8> {
    let body = [&data.to_be_bytes()[..], &[address as u8, cid, control]].concat();
    [&body[..], &[crc8(0x2F, 0x42, &body)]].concat()
}

fn request(cid: u8, address: u16, count: u16) -> Vec<u8> {
    frame(count, address, cid, 1)
}

fn response(cid: u8, address: u16, word: u16, counter: u8) -> Vec<u8> {
    frame(word, 0x80 + address, cid, counter % 16 * 16 + 1)
}

fn null(counter: u8) -> Vec<u8> {
    frame(0, 0, 0, counter * 16)
}

fn nop() -> Vec<u8> {
    frame(0, 0, 1, 0)
}

/// Frames in place of the answer of device 1 from register 0x41, whose counter is 0.
fn answers() -> [(Vec<u8>, Outcome<Vec<u16>>); 8] {
    [
        (response(1, 0x41, 9, 0), Ok(vec![7, 9])),
        (response(1, 0x41, 9, 15), failed(1, Cause::Counter)),
        (response(2, 0x41, 9, 0), failed(1, Cause::WrongNode)),
        (response(1, 0x40, 9, 0), failed(1, Cause::WrongReply)),
        (null(0), failed(1, Cause::NullResponse)),
        (damaged(response(1, 0x41, 9, 0)), failed(1, Cause::Crc)),
        (vec![0; 6], failed(1, Cause::Crc)),
        (response(1, 0x41, 9, 0)[..5].to_vec(), failed(1, Cause::ShortReply)),
    ]
}

#[test]
fn these_frames_match_a_printed_one() {
    assert_eq!(frame(0x5103, 0x89, 10, 0x15), [0x51, 0x03, 0x89, 0x0A, 0x15, 0x07]); // Table 24.
}

#[test]
fn on_spi_each_frame_must_answer_the_one_before() {
    for (answer, expected) in answers() {
        let steps = vec![
            (request(1, 0x40, 1), null(14)),
            (request(1, 0x41, 1), response(1, 0x40, 7, 15)),
            (nop(), answer.clone()),
        ];
        assert_eq!(read(&mut bus::<_, Spi>(CHIP, steps), 1, 0x40, 2), expected, "{answer:02X?}");
    }
}

#[test]
fn on_spi_the_next_frame_confirms_a_write() {
    for (held, took) in HELD {
        let steps = vec![(frame(WRITTEN, 5, 1, 2), null(3)), (nop(), response(1, 5, held, 4))];
        let outcome = bus::<_, Spi>(CHIP, steps).write_word(Node(1), 5, WRITTEN, CONFIRM);
        assert_eq!(outcome, confirmed(1, took), "{held:#X}");
    }
}

#[test]
fn on_tpl_each_frame_of_a_burst_is_checked() {
    for (answer, expected) in answers() {
        let steps = vec![
            echoed(request(1, ID, 1), &[response(1, ID, 1, 14)]),
            echoed(request(1, 0x40, 2), &[response(1, 0x40, 7, 15), answer.clone()]),
        ];
        assert_eq!(read(&mut bus::<_, Tpl>(CHIP, steps), 1, 0x40, 2), expected, "{answer:02X?}");
    }
}

#[test]
fn on_tpl_the_counter_carries_on_between_calls_so_a_replay_fails() {
    let burst: Vec<_> = (0..16).map(|n| response(2, 0x40 + n, n, 4 + n as u8)).collect();
    let single = || echoed(request(2, 0x40, 1), &[response(2, 0x40, 7, 4)]);
    let steps = vec![
        echoed(request(2, ID, 1), &[response(2, ID, 2, 3)]),
        echoed(request(2, 0x40, 16), &burst),
        single(),
        single(),
    ];
    let mut bus = bus::<_, Tpl>(CHIP, steps);
    assert_eq!(read(&mut bus, 2, 0x40, 16), Ok((0..16).collect()));
    assert_eq!(read(&mut bus, 2, 0x40, 1), Ok(vec![7]));
    assert_eq!(read(&mut bus, 2, 0x40, 1), failed(2, Cause::Counter));
}
