//! Panasonic's SPI. One transfer holds a request and then, for a read, its reply.
//!
//! | Request | The host sends | The chip then sends |
//! |---|---|---|
//! | Write | `E0`, address × 2, high, low, CRC | Nothing |
//! | Read | `E1`, address × 2, CRC | High, low, CRC |
//! | Burst | `E1`, address × 2 + 1, words − 1, CRC | The words, and one CRC |
//!
//! A request's CRC covers all bytes before it, and a reply's its words alone. Send zeros during a
//! reply: a request that is damaged into a longer kind then still fails its CRC.
//!
//! ```
//! use bms_link::frame::panasonic_spi::{Reply, Request};
//!
//! let request = Request::Read { address: 0x01 };
//! assert_eq!(*request.encode(0).unwrap(), [0xE1, 0x02, 0xD5]);
//! let Ok(Reply::Sound(words)) = Reply::parse(0, &[0x00, 0x48, 0xB4]) else { panic!() };
//! assert!(words.eq([0x0048]));
//! ```

use crate::{Cause, Refusal};
use core::ops::Deref;
use crc::{CRC_8_DVB_S2, Crc};

/// The highest register address.
pub const MAX_ADDRESS: u16 = 0x7F;

const WRITE: u8 = 0xE0;
const READ: u8 = 0xE1;
static CRC: [u8; 256] = Crc::<u8>::new(&CRC_8_DVB_S2).table()[0];

/// The CRC of some bytes. `seed` is the description's `crc_seed`, here and below.
pub fn crc(seed: u8, bytes: &[u8]) -> u8 {
    super::crc8(&CRC, seed, bytes)
}

/// What the host asks of the chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Request {
    /// Writes one register. Nothing acknowledges it.
    Write {
        /// The register.
        address: u16,
        /// Its new contents.
        word: u16,
    },
    /// Reads one register.
    Read {
        /// The register.
        address: u16,
    },
    /// Reads neighbouring registers.
    Burst {
        /// The lowest of them.
        first: u16,
        /// How many.
        count: u8,
    },
}

/// The bytes of a request, as a slice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoded {
    bytes: [u8; 5],
    length: u8,
}

impl Deref for Encoded {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        self.bytes.get(..self.length.into()).unwrap_or_default()
    }
}

impl Request {
    /// The bytes to send.
    ///
    /// # Errors
    ///
    /// [`Refusal::Address`] for a register past [`MAX_ADDRESS`], or a burst of none.
    pub fn encode(self, seed: u8) -> Result<Encoded, Refusal> {
        let place = |address: u16| (address << 1) as u8;
        let mut bytes = match self {
            _ if !self.fits() => return Err(Refusal::Address),
            Self::Write { address, word } => {
                [WRITE, place(address), (word >> 8) as u8, word as u8, 0]
            }
            Self::Read { address } => [READ, place(address), 0, 0, 0],
            Self::Burst { first, count } => [READ, place(first) | 1, count.wrapping_sub(1), 0, 0],
        };
        if let Some([covered @ .., check]) = bytes.get_mut(..self.length()) {
            *check = crc(seed, covered);
        }
        Ok(Encoded { bytes, length: self.length() as u8 })
    }

    /// The request at the start of what a host has sent. Bytes after it are ignored.
    ///
    /// # Errors
    ///
    /// [`Cause::ShortReply`] if it breaks off, [`Cause::Crc`], and [`Cause::WrongReply`] for bytes
    /// that are no request of this protocol.
    pub fn parse(seed: u8, sent: &[u8]) -> Result<Self, Cause> {
        let &[command, place, third, ref rest @ ..] = sent else { return Err(Cause::ShortReply) };
        let address = u16::from(place >> 1);
        let request = match (command, place & 1) {
            (WRITE, 0) => {
                let low = *rest.first().ok_or(Cause::ShortReply)?;
                Self::Write { address, word: u16::from_be_bytes([third, low]) }
            }
            (READ, 0) => Self::Read { address },
            (READ, _) => Self::Burst { first: address, count: third.wrapping_add(1) },
            _ => return Err(Cause::WrongReply),
        };
        // Bytes that end in their own CRC leave no remainder.
        match crc(seed, sent.get(..request.length()).ok_or(Cause::ShortReply)?) {
            0 if request.fits() => Ok(request),
            0 => Err(Cause::WrongReply),
            _ => Err(Cause::Crc),
        }
    }

    /// How many bytes of a transfer the request takes.
    pub const fn length(self) -> usize {
        match self {
            Self::Write { .. } => 5,
            Self::Read { .. } => 3,
            Self::Burst { .. } => 4,
        }
    }

    /// How many bytes of reply follow it.
    pub const fn reply_length(self) -> usize {
        match self {
            Self::Write { .. } => 0,
            Self::Read { .. } => 3,
            Self::Burst { count, .. } => 2 * count as usize + 1,
        }
    }

    fn fits(self) -> bool {
        match self {
            Self::Write { address, .. } | Self::Read { address } => address <= MAX_ADDRESS,
            Self::Burst { first, count } => {
                count != 0 && first.saturating_add(count.into()) <= MAX_ADDRESS + 1
            }
        }
    }
}

/// A reply whose CRC is good. It names no register, so only its place in a transfer ties it to a
/// request.
#[derive(Clone, Debug)]
pub enum Reply<'a> {
    /// A chip has sent it.
    Sound(Words<'a>),
    /// All its bits have one level. The registers may hold that, but a stuck line, a chip that is
    /// shut down and one that has refused the request give the same bytes.
    Flat(Words<'a>),
}

impl<'a> Reply<'a> {
    /// Checks the bytes that follow a read or a burst.
    ///
    /// # Errors
    ///
    /// [`Cause::ShortReply`] unless they are whole words and a CRC. For a bad CRC,
    /// [`Cause::StuckLine`] if all bits have one level, and else [`Cause::Crc`].
    pub fn parse(seed: u8, bytes: &'a [u8]) -> Result<Self, Cause> {
        let (words @ [_, ..], &[check]) = bytes.as_chunks() else { return Err(Cause::ShortReply) };
        let flat = matches!(check, 0x00 | 0xFF) && bytes.iter().all(|&byte| byte == check);
        match (crc(seed, bytes), flat) {
            (0, false) => Ok(Self::Sound(Words(words))),
            (0, true) => Ok(Self::Flat(Words(words))),
            (_, false) => Err(Cause::Crc),
            (_, true) => Err(Cause::StuckLine),
        }
    }
}

/// The words of a reply, from the lowest address up.
#[derive(Clone, Debug)]
pub struct Words<'a>(&'a [[u8; 2]]);

impl Iterator for Words<'_> {
    type Item = u16;

    fn next(&mut self) -> Option<u16> {
        self.0.split_off_first().map(|&bytes| u16::from_be_bytes(bytes))
    }
}

#[cfg(test)]
mod tests;
