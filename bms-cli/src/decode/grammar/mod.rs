//! Each family's frames, by the link's own parsers.

mod bcc;
mod iso_uart;
mod panasonic_spi;
mod tpl3;

use super::capture::Wiring;
use super::message::{Kind, Message, Verdict};
use super::pairing::Request;
use crate::chip::Chip;
use crate::failure::{Failure, Result};
use bms_regs::family::{Bcc, Family, IsoUart, PanasonicSpi, Tpl3};

/// The bytes of the longest step: a burst of 128 registers in one transfer.
pub const LONGEST_STEP: usize = 261;

/// What lies ahead, up to the next gap.
#[derive(Clone, Copy)]
pub struct Bytes<'a> {
    /// MOSI, or the only line.
    pub main: &'a [u8],
    /// As long as `main`.
    pub miso: Option<&'a [u8]>,
    /// Whether the last frame was of an older format.
    pub follows_older: bool,
}

/// One frame, or the frames of one SPI transfer in the order in which to pair them.
pub struct Step {
    pub length: usize,
    pub messages: Vec<Message>,
    /// Describes the older format that it has, which cannot be decoded.
    pub older: Option<&'static str>,
}

pub trait Grammar {
    /// The step that the bytes begin with.
    fn parse(&self, bytes: Bytes<'_>, last: Option<Request>) -> Option<Step>;

    /// Whether bytes that are no frame are as long as one.
    fn is_frame_sized(&self, bytes: &[u8]) -> bool;

    fn wiring(&self) -> Wiring {
        Wiring::default()
    }

    /// Whether a reply on SPI comes during the next request.
    fn answers_late(&self) -> bool {
        false
    }

    fn answers_nop(&self) -> bool {
        false
    }

    /// The place of a register among those that a request for `first` gets.
    fn offset(&self, first: u16, address: u16) -> u16 {
        address.wrapping_sub(first)
    }
}

pub fn of(chip: &Chip) -> Result<Box<dyn Grammar + '_>> {
    let seed = chip.parameter("crc_seed").unwrap_or(0);
    Ok(match chip.loaded()?.family() {
        Bcc::NAME => Box::new(bcc::Frames { seed: seed as u8 }),
        IsoUart::NAME => {
            let multiread = chip.role("multiread").first().map(|target| target.address);
            Box::new(iso_uart::Frames { seed: seed as u8, multiread })
        }
        PanasonicSpi::NAME => Box::new(panasonic_spi::Frames { seed: seed as u8, chip }),
        Tpl3::NAME => Box::new(tpl3::Frames { seed: seed as u16 }),
        other => return Err(Failure::new(format!("this tool cannot decode {other}"))),
    })
}

impl Step {
    /// Whether it has a CRC that other bytes, or the other bit order, would hardly pass.
    pub fn is_telling(&self) -> bool {
        let has_crc = |it: &Message| it.device.is_some() || it.address.is_some();
        self.messages.iter().any(has_crc)
    }
}

impl From<Message> for Step {
    fn from(message: Message) -> Self {
        Self { length: message.span.end, messages: vec![message], older: None }
    }
}

/// For a family whose frames tell their own length and direction, and whose replies on SPI come one
/// transfer late. `null` says what a null frame may be where its direction is not known.
fn late_step(
    bytes: Bytes<'_>,
    parse: impl Fn(&[u8]) -> Option<Message>,
    null: &str,
) -> Option<Step> {
    let Some(miso) = bytes.miso else {
        let message = parse(bytes.main)?;
        return Some(
            if message.kind == Kind::Null {
                message.judged(Verdict::Unsure, null)
            } else {
                message
            }
            .into(),
        );
    };
    // A line that only idles does not tell how long the transfer is.
    let (sent, received) = (parse(bytes.main), parse(miso));
    let telling = [&sent, &received].into_iter().flatten().find(|it| it.kind != Kind::Null);
    let length = telling.or(received.as_ref().and(sent.as_ref()))?.span.end;
    let whole = |line: &[u8], name| {
        let line = &line[..length];
        parse(line).filter(|message| message.span.end == length).unwrap_or_else(|| {
            let is_flat = [0x00, 0xFF].iter().any(|level| line.iter().all(|byte| byte == level));
            let cause = if is_flat { "nothing is sent" } else { "bad CRC" };
            Message::damaged(length, &format!("{cause} on {name}"))
        })
    };
    let mut sent = whole(bytes.main, "MOSI");
    if sent.kind == Kind::Null {
        // Zeros from the host only clock a reply out.
        sent = Message::new(Kind::Nop, length);
    }
    let received = Message { on_miso: true, ..whole(miso, "MISO") };
    Some(Step { length, messages: vec![received, sent], older: None })
}
