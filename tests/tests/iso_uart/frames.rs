//! The bus against scripted bytes, and the decoders against arbitrary ones.

use crate::{Config, TWELVE, node, started};
use bms_link::blocking::{Bus, Transport};
use bms_link::{Cause, Error, frame::iso_uart::*};
use bms_regs::tle9012dqu::{ICVID, MAILBOX, Tle9012dqu};
use bms_sim::{Glitch, Line};
use std::convert::Infallible;

pub fn hex(text: &str) -> Vec<u8> {
    text.split_whitespace().map(|byte| u8::from_str_radix(byte, 16).unwrap()).collect()
}

/// Gives the same bytes back for every request. It also stands in for a UART and a delay.
#[derive(Default)]
pub struct Script {
    pub sent: Vec<u8>,
    /// What follows the echo; `None` for a line without one.
    reply: Option<Vec<u8>>,
}

impl Transport for Script {
    type Error = Infallible;
    type Wire = bms_regs::wire::Uart;

    fn exchange(&mut self, send: &[u8], receive: &mut [u8], _: u32) -> Result<usize, Infallible> {
        self.sent.extend(send);
        let bytes = self.reply.iter().flat_map(|reply| send.iter().chain(reply));
        Ok(receive.iter_mut().zip(bytes).map(|(place, &byte)| *place = byte).count())
    }

    fn pulse_select(&mut self, _: u32) -> Result<(), Infallible> {
        Ok(())
    }

    fn delay_us(&mut self, _: u32) {}
}

impl embedded_io::ErrorType for Script {
    type Error = Infallible;
}

impl embedded_io::Write for Script {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
        self.sent.extend(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

impl embedded_io::Read for Script {
    fn read(&mut self, _: &mut [u8]) -> Result<usize, Infallible> {
        Ok(0)
    }
}

impl embedded_io::ReadReady for Script {
    fn read_ready(&mut self) -> Result<bool, Infallible> {
        Ok(false)
    }
}

impl embedded_hal::delay::DelayNs for Script {
    fn delay_ns(&mut self, _: u32) {}
}

fn two_nodes(reply: Option<&str>) -> Bus<Tle9012dqu, Script, 2> {
    let mut bus = Bus::new(Tle9012dqu, Script { sent: Vec::new(), reply: reply.map(hex) });
    bus.attach(2).unwrap();
    bus
}

#[test]
fn each_wrong_answer_has_its_own_cause() {
    let cases = [
        (None, Cause::NoEcho),
        (Some(""), Cause::NoReply),
        (Some("01 39 C1 40"), Cause::ShortReply),
        (Some("01 39 C1 41 13"), Cause::Crc),
        (Some("00 00 00 00 00"), Cause::StuckLine),
        (Some("02 39 C1 40 A9"), Cause::WrongNode),
        (Some("01 24 55 A7 3F"), Cause::WrongReply),
    ];
    for (reply, cause) in cases {
        assert_eq!(
            two_nodes(reply).read(node(1), ICVID),
            Err(Error::Link { node: node(1), cause })
        );
    }
    for (reply, cause) in &cases[..2] {
        let missing = Error::NotEnumerated { node: node(1), cause: *cause };
        assert_eq!(two_nodes(*reply).enumerate(2), Err(missing));
    }
}

#[test]
fn a_broadcast_read_takes_each_node_once_in_any_order() {
    let (one, two) = ("01 39 C1 40 13", "02 39 C1 40 A9");
    let cases = [([one, two], true), ([two, one], true), ([one, one], false), ([two, two], false)];
    for (answers, good) in cases {
        let mut bus = two_nodes(Some(&answers.join(" ")));
        let read = bus.read_all(ICVID).map(|ids| ids.map(|id| id.word()).collect::<Vec<_>>());
        let expected = if good { Ok(vec![0xC140; 2]) } else { Err(Some(Cause::WrongNode)) };
        assert_eq!(read.map_err(|error| error.cause()), expected);
        assert_eq!(bus.transport().sent[..4], hex("1E 3F 39 3D"));
    }
}

#[test]
fn a_write_to_no_register_says_so() {
    let (_, mut pack) = started(Tle9012dqu, 1, &Config::new(&[TWELVE]));
    let written = pack.bus().write_word(node(1), 0x70, 1, 0);
    assert_eq!(written, Err(Error::NoSuchRegister { node: node(1) }));
}

#[test]
fn a_lost_write_is_found_although_a_line_held_low_acknowledges_it() {
    let (sim, mut pack) = started(Tle9012dqu, 1, &Config::new(&[TWELVE]));
    pack.bus().set_retries(0);
    sim.inject(0, Glitch::Flip { line: Line::Request, bit: 30 });
    sim.inject(0, Glitch::Stuck { line: Line::Reply, high: false });
    let written = pack.bus().write(node(1), MAILBOX, MAILBOX.reset().with_data(0x1234));
    assert_eq!(written, Err(Error::Link { node: node(1), cause: Cause::Unconfirmed }));
}

/// The errors of replies are tried where the decoders are, in `bms-link`.
#[test]
fn no_request_with_a_short_error_acts_on_a_chip() {
    let (sim, mut pack) = started(Tle9012dqu, 1, &Config::new(&[TWELVE]));
    pack.bus().set_retries(0);
    let flip = |bit| Glitch::Flip { line: Line::Request, bit };
    for bits in [32, 48] {
        let pairs = (0..bits).flat_map(|a| (0..a).map(move |b| vec![flip(a), flip(b)]));
        let bursts = (0..bits).flat_map(|bit| {
            (1..256)
                .step_by(2)
                .map(move |pattern| vec![Glitch::Burst { line: Line::Request, bit, pattern }])
        });
        for glitches in pairs.chain(bursts) {
            pack.keep_alive().unwrap();
            glitches.iter().for_each(|&glitch| sim.inject(0, glitch));
            let outcome = match bits {
                32 => pack.bus().read(node(1), ICVID).map(drop),
                _ => pack.bus().write(node(1), MAILBOX, MAILBOX.reset().with_data(0x1234)),
            };
            assert!(outcome.is_err(), "{glitches:?}");
            assert_eq!(sim.device(0).peek(MAILBOX.address()), Some(0), "{glitches:?}");
        }
    }
}

#[test]
fn what_the_decoders_accept_of_arbitrary_bytes_is_what_the_encoders_give() {
    let mut rng = fastrand::Rng::with_seed(9012);
    let (mut requests, mut answers) = (0, 0);
    for _ in 0..100_000 {
        let (seed, mut bytes) = (rng.u8(..), vec![0; rng.usize(..9)]);
        rng.fill(&mut bytes);
        if let Some(first) = bytes.first_mut().filter(|_| rng.bool()) {
            *first = 0x1E;
        }
        if let Ok(got) = parse_request(seed, &bytes) {
            let again = match got.word {
                Some(word) => write_request(seed, got.node, got.address, word).map(Vec::from),
                None => read_request(seed, got.node, got.address).map(Vec::from),
            };
            assert_eq!(again.as_deref(), Ok(&bytes[..got.length()]));
            requests += 1;
        }
        if let Some(Ok(got)) = bytes.first_chunk().map(|five| parse_answer(seed, five)) {
            let id = got.node | u8::from(got.fault) << 6;
            assert_eq!([[id, got.address as u8], got.word.to_be_bytes()].concat(), bytes[..4]);
            answers += 1;
        }
    }
    assert!(requests > 10 && answers > 10, "{requests} requests, {answers} answers");
}
