//! The battery cell controllers: frames of six bytes, on SPI or TPL.

use super::super::message::{Device, Kind, Message};
use super::super::pairing::Request;
use super::{Bytes, Grammar, Step, late_step};
use bms_link::frame::bcc::{Command, Frame, LENGTH};

/// The bits of an address, and of a read's count.
const SEVEN_BITS: u16 = 0x7F;

const OLDER_LENGTH: usize = 5;
const OLDER: &str = "5-byte (40-bit) frames, as of the older MC33771B and MC33772B";

pub struct Frames {
    pub seed: u8,
}

impl Grammar for Frames {
    fn parse(&self, bytes: Bytes<'_>, _: Option<Request>) -> Option<Step> {
        if self.is_older(bytes) {
            let message = Message::damaged(OLDER_LENGTH, "a 5-byte frame of an older chip");
            return Some(Step { older: Some(OLDER), ..message.into() });
        }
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
    /// An older frame has the same CRC, so with a zero behind it, it passes for one of six bytes. Its
    /// neighbours tell the two apart.
    fn is_older(&self, bytes: Bytes<'_>) -> bool {
        let line = bytes.main;
        let passes = |index: usize| {
            let frame = line.chunks_exact(OLDER_LENGTH).nth(index);
            frame.is_some_and(|frame| Frame::parse(&[frame, &[0]].concat(), self.seed).is_ok())
        };
        let newer_follows = || line.get(LENGTH..).and_then(|rest| self.message(rest)).is_some();
        passes(0)
            && (line.len() == OLDER_LENGTH
                || bytes.follows_older
                || passes(1) && (passes(2) || !newer_follows()))
    }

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
