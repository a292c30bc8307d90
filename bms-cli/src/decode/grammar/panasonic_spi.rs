//! Panasonic's SPI: a reply follows its request in the same transfer, and names no register.

use super::super::capture::Wiring;
use super::super::message::{Kind, Message, Verdict};
use super::super::pairing;
use super::{Bytes, Grammar, Step};
use crate::chip::Chip;
use bms_link::frame::panasonic_spi::{Reply, Request};

pub struct Frames<'a> {
    pub seed: u8,
    pub chip: &'a Chip,
}

impl Grammar for Frames<'_> {
    fn parse(&self, bytes: Bytes<'_>, _: Option<pairing::Request>) -> Option<Step> {
        let request = Request::parse(self.seed, bytes.main).ok()?;
        let (start, end) = (request.length(), request.length() + request.reply_length());
        let (kind, address, count, word) = match request {
            Request::Write { address, word } => (Kind::Write, address, 1, Some(word)),
            Request::Read { address } => (Kind::Read, address, 1, None),
            Request::Burst { first, count } => (Kind::Read, first, count.into(), None),
        };
        let (address, words) = (Some(address), word.into_iter().collect());
        let asked = Message { address, count, words, ..Message::new(kind, start) };
        let Some(reply) =
            bytes.miso.unwrap_or(bytes.main).get(start..end).filter(|it| !it.is_empty())
        else {
            return Some(asked.into());
        };

        let parsed = Reply::parse(self.seed, reply);
        if bytes.miso.is_none() {
            // The capture may hold only what the host sent: the next request, or filler.
            if self.is_request(&bytes.main[start..]) {
                let doubt = "the next bytes are taken for a request, but could be the reply";
                return Some(
                    if parsed.is_ok() { asked.judged(Verdict::Sound, doubt) } else { asked }.into(),
                );
            } else if reply.iter().all(|&byte| byte == 0xFF) {
                let filler = "all ones follow: the host's filler, or a stuck line";
                return Some(
                    Message { span: 0..end, ..asked }.judged(Verdict::Unsure, filler).into(),
                );
            } else if parsed.is_err() {
                return Some(asked.into());
            }
        }
        let answer = Message { address, ..Message::new(Kind::Reply, 0) };
        let answer = match parsed {
            Ok(Reply::Sound(words)) => Message { words: words.collect(), ..answer },
            Ok(Reply::Flat(words)) => {
                Message { words: words.collect(), doubtful_words: count.into(), ..answer }.judged(
                    Verdict::Unsure,
                    "a chip that signals an error, or is off, sends the same",
                )
            }
            Err(cause) => Message::damaged(0, &format!("{cause} on MISO")),
        };
        let answer = Message { span: start..end, on_miso: bytes.miso.is_some(), ..answer };
        Some(Step { length: end, messages: vec![asked, answer], older: None })
    }

    fn is_frame_sized(&self, bytes: &[u8]) -> bool {
        matches!(bytes.len(), 3 | 5 | 6)
    }

    fn wiring(&self) -> Wiring {
        Wiring { select_is_high: true, ..Wiring::default() }
    }
}

impl Frames<'_> {
    fn is_request(&self, bytes: &[u8]) -> bool {
        match Request::parse(self.seed, bytes) {
            // As a reply of one word, this has the same CRC.
            Ok(Request::Read { address }) => self.chip.register_at(address).is_some(),
            other => other.is_ok(),
        }
    }
}
