//! iso UART: requests and their answers follow one another on one line.

use super::super::capture::Wiring;
use super::super::message::{Device, Kind, Message, Verdict};
use super::super::pairing::Request;
use super::{Bytes, Grammar, Step};
use bms_link::frame::iso_uart::{BROADCAST, parse_answer, parse_reply, parse_request};

/// The bytes that make a square wave, in either bit order.
const SQUARE_WAVES: [u8; 4] = [0x33, 0xCC, 0x55, 0xAA];

pub struct Frames {
    pub seed: u8,
    /// The register whose read is answered with others.
    pub multiread: Option<u16>,
}

impl Grammar for Frames {
    fn parse(&self, Bytes { main: bytes, .. }: Bytes<'_>, last: Option<Request>) -> Option<Step> {
        let awaits_status = last.is_some_and(|it| it.kind == Kind::Write && !it.is_answered);
        let status = || status(bytes[0]).filter(|_| awaits_status);
        let message = self.request(bytes).or_else(status).or_else(|| self.answer(bytes));
        message.or_else(|| wake_up(bytes)).map(Step::from)
    }

    fn is_frame_sized(&self, bytes: &[u8]) -> bool {
        matches!(bytes.len(), 4..=6)
    }

    fn wiring(&self) -> Wiring {
        Wiring { is_uart: true, ..Wiring::default() }
    }

    fn offset(&self, first: u16, address: u16) -> u16 {
        if Some(first) == self.multiread { 0 } else { address.wrapping_sub(first) }
    }
}

impl Frames {
    fn request(&self, bytes: &[u8]) -> Option<Message> {
        let request = parse_request(self.seed, bytes).ok()?;
        let kind = if request.word.is_some() { Kind::Write } else { Kind::Read };
        Some(Message {
            device: Some(if request.node == BROADCAST {
                Device::All
            } else {
                Device::Numbered(request.node)
            }),
            address: Some(request.address),
            words: request.word.into_iter().collect(),
            ..Message::new(kind, request.length())
        })
    }

    fn answer(&self, bytes: &[u8]) -> Option<Message> {
        let answer = parse_answer(self.seed, bytes.first_chunk()?).ok()?;
        Some(Message {
            device: Some(Device::Numbered(answer.node)),
            address: Some(answer.address),
            words: vec![answer.word],
            remarks: answer.fault.then(|| "a fault is pending".to_owned()).into_iter().collect(),
            ..Message::new(Kind::Reply, 5)
        })
    }
}

fn status(byte: u8) -> Option<Message> {
    let reply = parse_reply(byte).ok()?;
    let flags = [
        (reply.fault, "a fault is pending"),
        (reply.bad_address, "no such register"),
        (reply.register_error, "register error"),
    ];
    let raised = flags.into_iter().filter(|flag| flag.0);
    Some(raised.fold(Message::new(Kind::Status, 1), |it, flag| it.judged(Verdict::Sound, flag.1)))
}

fn wake_up(bytes: &[u8]) -> Option<Message> {
    let length = bytes.iter().take_while(|&&byte| byte == bytes[0]).count();
    (length >= 2 && SQUARE_WAVES.contains(&bytes[0])).then(|| Message::new(Kind::Wake, length))
}
