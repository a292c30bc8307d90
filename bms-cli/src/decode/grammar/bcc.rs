//! The battery cell controllers: frames of six bytes, on SPI or TPL.

use super::super::message::{Device, Kind, Message};
use super::super::pairing::Request;
use super::{Bytes, Grammar, Step, late_step};
use bms_link::frame::bcc::{Command, Frame, LENGTH};

/// The bits of an address, and of a read's count.
const SEVEN_BITS: u16 = 0x7F;

pub struct Frames {
    pub seed: u8,
}

impl Grammar for Frames {
    fn parse(&self, bytes: Bytes<'_>, _: Option<Request>) -> Option<Step> {
        late_step(bytes, |bytes| self.message(bytes), "a null response, or a NOP to node 0")
    }

    fn is_frame_sized(&self, bytes: &[u8]) -> bool {
        bytes.len() == LENGTH
    }

    fn answers_late(&self) -> bool {
        true
    }

    fn answers_nop(&self) -> bool {
        true
    }

    fn offset(&self, first: u16, address: u16) -> u16 {
        address.wrapping_sub(first) & SEVEN_BITS
    }
}

impl Frames {
    fn message(&self, bytes: &[u8]) -> Option<Message> {
        let frame = Frame::parse(bytes.get(..LENGTH)?, self.seed).ok()?;
        let (address, counter) = (Some(frame.address()), Some(frame.counter()));
        let of = |kind| Message {
            device: Some(Device::Numbered(frame.cid())),
            ..Message::new(kind, LENGTH)
        };
        let with_word = |kind| Message { address, words: vec![frame.data()], ..of(kind) };
        Some(match frame.command() {
            _ if frame.is_null() => Message { counter, ..Message::new(Kind::Null, LENGTH) },
            _ if frame.is_response() => Message { counter, ..with_word(Kind::Reply) },
            Command::Nop => of(Kind::Nop),
            Command::Read => {
                Message { address, count: (frame.data() & SEVEN_BITS).max(1), ..of(Kind::Read) }
            }
            Command::Write => with_word(Kind::Write),
            Command::GlobalWrite => Message { device: Some(Device::All), ..with_word(Kind::Write) },
        })
    }
}
