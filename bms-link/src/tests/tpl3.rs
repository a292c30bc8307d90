//! The layout is that of the BMI7018 product data sheet, Rev. 1.0, section 7.9.1.2.

use super::*;
use bms_regs::{
    family::Tpl3,
    wire::{Spi, Tpl},
};

const CHIP: Sketch<Tpl3> = Sketch::new(0);

fn sealed(words: &[u16]) -> Vec<u8> {
    let shift = |crc: u16, _| (crc << 1) ^ if crc >= 0x8000 { 0x3D65 } else { 0 };
    let crc = words.iter().fold(0, |crc, word| (0..16).fold(crc ^ word, shift));
    bytes(&[words, &[crc]].concat())
}

fn request(first: u16, burst: u16) -> Vec<u8> {
    sealed(&[0x4410, first, burst])
}

fn response(device: u16, counter: u16, first: u16, words: &[u16]) -> Vec<u8> {
    let head = [0xC400 + 16 * device + counter, (words.len() as u16 - 1) * 0x4000 + first];
    sealed(&[&head, words].concat())
}

/// Frames in place of the answer of device 1 from register 5, whose counter is 0.
fn answers() -> [(Vec<u8>, Outcome<Vec<u16>>); 7] {
    [
        (response(1, 0, 5, &[7]), Ok(vec![7])),
        (response(1, 15, 5, &[7]), failed(1, Cause::Counter)),
        (response(2, 0, 5, &[7]), failed(1, Cause::WrongNode)),
        (response(1, 0, 6, &[7]), failed(1, Cause::WrongReply)),
        (response(1, 0, 0x3FFF, &[5]), Err(Error::NoSuchRegister { node: Node(1) })),
        (damaged(response(1, 0, 5, &[7])), failed(1, Cause::Crc)),
        (vec![0; 8], failed(1, Cause::NullResponse)),
    ]
}

#[test]
fn these_frames_match_a_printed_one() {
    assert_eq!(request(0x187F, 0x070E), bytes(&[0x4410, 0x187F, 0x070E, 0x9434]));
}

#[test]
fn on_spi_the_frame_after_a_request_must_answer_it() {
    let (nop, idle) = (|| sealed(&[0x0410, 0, 0]), || vec![0; 8]);
    for (answer, expected) in answers() {
        let steps = vec![
            (request(ID, 0x0400), idle()),
            (nop(), response(1, 15, ID, &[1])),
            (request(5, 0x0400), idle()),
            (nop(), answer.clone()),
        ];
        assert_eq!(read(&mut bus::<_, Spi>(CHIP, steps), 1, 5, 1), expected, "{answer:02X?}");
    }
}

#[test]
fn on_tpl_the_frame_after_the_echo_must_answer_it() {
    for (answer, expected) in answers() {
        let steps = vec![
            echoed(request(ID, 0), &[response(1, 15, ID, &[1])]),
            echoed(request(5, 0), core::slice::from_ref(&answer)),
        ];
        assert_eq!(read(&mut bus::<_, Tpl>(CHIP, steps), 1, 5, 1), expected, "{answer:02X?}");
    }
}

#[test]
fn the_counter_carries_on_between_calls_so_a_replay_fails() {
    let burst = |counter| {
        let frames = [response(1, counter, 2, &[2, 3, 4, 5]), response(1, counter + 1, 6, &[6])];
        echoed(request(2, 0x0304), &frames)
    };
    let learn = echoed(request(ID, 0), &[response(1, 3, ID, &[1])]);
    let mut bus = bus::<_, Tpl>(CHIP, vec![learn, burst(4), burst(6), burst(6)]);
    assert_eq!(read(&mut bus, 1, 2, 5), Ok(vec![2, 3, 4, 5, 6]));
    assert_eq!(read(&mut bus, 1, 2, 5), Ok(vec![2, 3, 4, 5, 6]));
    assert_eq!(read(&mut bus, 1, 2, 5), failed(1, Cause::Counter));
}

#[test]
fn the_search_for_a_reset_leaves_no_counter_behind() {
    let id = |counter, word| echoed(request(ID, 0), &[response(1, counter, ID, &[word])]);
    let value = |counter| echoed(request(5, 0), &[response(1, counter, 5, &[7])]);
    // The register holds 0 in a device that has never slept.
    for (mode, error) in [(0, failed(1, Cause::Counter)), (1, Err(Error::Reset { node: Node(1) }))]
    {
        // One that has slept is also asked whether it has been restored since.
        let mut steps = vec![id(3, 0), value(9)];
        steps.extend((0..=mode).map(|_| id(2, mode)));
        steps.extend([id(10, 0), value(11)]);
        let mut bus = bus::<_, Tpl>(CHIP, steps);
        assert_eq!(read(&mut bus, 1, 5, 1), error);
        assert_eq!(read(&mut bus, 1, 5, 1), Ok(vec![7]));
    }
}
