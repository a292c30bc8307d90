//! TPL3: frames of four to seven words, on SPI or TPL.

use super::super::message::{Device, Kind, Message, Verdict};
use super::super::pairing::Request;
use super::{Bytes, Grammar, Step, late_step};
use bms_link::frame::tpl3::{Command, Frame, MAX_LENGTH, MIN_LENGTH, Target};

pub struct Frames {
    pub seed: u16,
}

impl Grammar for Frames {
    fn parse(&self, bytes: Bytes<'_>, _: Option<Request>) -> Option<Step> {
        late_step(bytes, |bytes| self.message(bytes), "all zeros: an idle chip, or a line held low")
    }

    fn is_frame_sized(&self, bytes: &[u8]) -> bool {
        (MIN_LENGTH..=MAX_LENGTH).contains(&bytes.len()) && bytes.len().is_multiple_of(2)
    }

    fn answers_late(&self) -> bool {
        true
    }
}

impl Frames {
    fn message(&self, bytes: &[u8]) -> Option<Message> {
        // Zeros around a frame can leave its CRC good. So none begins with them, and the shortest counts.
        match bytes.iter().take_while(|&&byte| byte == 0).count() {
            0 => {}
            zeros => return (zeros >= MIN_LENGTH).then(|| Message::new(Kind::Null, zeros & !1)),
        }
        let mut lengths = (MIN_LENGTH..=MAX_LENGTH).step_by(2);
        let frame =
            lengths.find_map(|length| Frame::parse(self.seed, bytes.get(..length)?).ok())?;
        let device = match frame.target().device() {
            Target::ALL_DEVICES => Device::All,
            device => Device::Numbered(device),
        };
        let of =
            |kind| Message { device: Some(device), ..Message::new(kind, frame.as_bytes().len()) };
        let (address, counter) = (Some(frame.address()), Some(frame.counter()));
        let words: Vec<_> = frame.data().collect();
        Some(match (frame.command(), frame.missing_register()) {
            _ if frame == Frame::wake_up(self.seed) => of(Kind::Wake),
            (Command::Nop, _) => of(Kind::Nop),
            (Command::Read, _) => {
                Message { address, count: frame.burst()?.count() as u16, ..of(Kind::Read) }
            }
            (Command::Write, _) => Message { address, words, ..of(Kind::Write) },
            (Command::Response, Some(missing)) => Message { counter, ..of(Kind::Status) }
                .judged(Verdict::Sound, format!("no register at 0x{missing:04X}")),
            (Command::Response, None) => {
                // Only the request tells padding from registers that hold 0.
                let doubtful_words =
                    words.iter().skip(1).rev().take_while(|&&word| word == 0).count();
                Message { address, counter, words, doubtful_words, ..of(Kind::Reply) }
            }
        })
    }
}
