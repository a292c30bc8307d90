//! The layout is that of the TLE9012DQU user manual, rev. 1.0.

use super::*;
use bms_regs::{family::IsoUart, wire::Uart};

pub const CHIP: Sketch<IsoUart> = Sketch::new(0xFF);

fn sealed(body: &[u8]) -> Vec<u8> {
    [body, &[!crc8(0x1D, 0xFF, body)]].concat()
}

pub fn request(node: u8, address: u16) -> Vec<u8> {
    sealed(&[0x1E, node, address as u8])
}

pub fn write(node: u8, address: u16, word: u16) -> Vec<u8> {
    sealed(&[0x1E, 0x80 + node, address as u8, (word >> 8) as u8, word as u8])
}

pub fn answer(node: u8, address: u16, word: u16) -> Vec<u8> {
    sealed(&[node, address as u8, (word >> 8) as u8, word as u8])
}

#[test]
fn these_frames_match_a_printed_one() {
    assert_eq!(write(63, 0x18, 0xE021), [0x1E, 0xBF, 0x18, 0xE0, 0x21, 0x02]); // Table 20.
}

#[test]
fn a_read_needs_its_echo_and_the_answer_of_its_node_and_register() {
    let (echo, good) = (request(2, 5), answer(2, 5, 7));
    let cases: [(&[u8], &[u8], _); 10] = [
        (&echo, &good, Ok(vec![7])),
        (&echo, &answer(3, 5, 7), failed(2, Cause::WrongNode)),
        (&echo, &answer(2, 6, 7), failed(2, Cause::WrongReply)),
        (&echo, &damaged(good.clone()), failed(2, Cause::Crc)),
        (&echo, &[0; 5], failed(2, Cause::StuckLine)),
        (&echo, &good[..4], failed(2, Cause::ShortReply)),
        (&echo, &[], failed(2, Cause::NoReply)),
        (&damaged(echo.clone()), &good, failed(2, Cause::BadEcho)),
        (&echo[..3], &[], failed(2, Cause::BadEcho)),
        (&[], &[], failed(2, Cause::NoEcho)),
    ];
    for (heard, reply, expected) in cases {
        let mut bus = bus::<_, Uart>(CHIP, vec![(echo.clone(), [heard, reply].concat())]);
        assert_eq!(read(&mut bus, 2, 5, 1), expected, "{heard:02X?} {reply:02X?}");
    }
}

#[test]
fn a_write_needs_a_sound_reply_and_must_read_back() {
    let outcome = |reply: u8, held| {
        let steps = vec![
            echoed(write(2, 5, WRITTEN), &[vec![reply]]),
            echoed(request(2, 5), &[answer(2, 5, held)]),
        ];
        bus::<_, Uart>(CHIP, steps).write_word(Node(2), 5, WRITTEN, CONFIRM)
    };
    for (held, took) in HELD {
        assert_eq!(outcome(0x00, held), confirmed(2, took), "{held:#X}");
    }
    assert_eq!(outcome(0x01, WRITTEN), failed(2, Cause::Crc));
    assert_eq!(outcome(0x16, WRITTEN), Err(Error::NoSuchRegister { node: Node(2) }));
}
