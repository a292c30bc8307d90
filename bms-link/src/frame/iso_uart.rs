//! Infineon's iso UART.
//!
//! | Frame | Bytes |
//! |---|---|
//! | Read request | `1E`, node, address, CRC |
//! | Write request | `1E`, `80` + node, address, high, low, CRC |
//! | Answer to a read | node, address, high, low, CRC |
//! | Reply to a write | three status bits and a CRC-3, in one byte |
//!
//! `seed` is the description's `crc_seed`. Node 0 is the nearest device that has no number yet.
//!
//! ```
//! use bms_link::frame::iso_uart::{parse_answer, read_request};
//!
//! assert_eq!(read_request(0xFF, 1, 0x39), Ok([0x1E, 0x01, 0x39, 0x13]));
//! let answer = parse_answer(0xFF, &[0x01, 0x39, 0xC1, 0x40, 0x13])?;
//! assert_eq!((answer.node, answer.address, answer.word), (1, 0x39, 0xC140));
//! # Ok::<(), bms_link::Cause>(())
//! ```

use crate::{Cause, Refusal};
use crc::{CRC_8_SAE_J1850, Crc};

/// The node number that stands for all devices.
pub const BROADCAST: u8 = 63;

/// Eight periods of a square wave: the fewest that wake a device at any rate from 1 to 3 Mbit/s.
pub const WAKE_UP: [u8; 4] = [0x33; 4];

/// What the link sends: twelve periods, which leaves a margin and is not yet the emergency signal.
pub(crate) const LONG_WAKE_UP: [u8; 6] = [0x33; 6];

const SYNC: u8 = 0x1E;
const WRITE: u8 = 0x80;
const DIAG: u8 = 0x40;
static CRC: [u8; 256] = Crc::<u8>::new(&CRC_8_SAE_J1850).table()[0];

/// What the host asks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Request {
    /// The device, or [`BROADCAST`].
    pub node: u8,
    /// The register.
    pub address: u16,
    /// What to write; `None` in a read.
    pub word: Option<u16>,
}

/// One register's contents. A broadcast read and a multiread get several of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Answer {
    /// The device that sent it.
    pub node: u8,
    /// The register.
    pub address: u16,
    /// Its contents.
    pub word: u16,
    /// The DIAG bit: the device has a fault pending. The contents are good all the same.
    pub fault: bool,
}

/// The reply to a write. Success is the byte `00`, which a line that is held low also gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reply {
    /// The device has a fault pending. It took the write all the same.
    pub fault: bool,
    /// The device has no such register.
    pub bad_address: bool,
    /// A register failed its CRC or, by another source, the field is read-only.
    pub register_error: bool,
}

impl Request {
    /// How many bytes it has on the wire.
    pub const fn length(&self) -> usize {
        if self.word.is_some() { 6 } else { 4 }
    }
}

/// The bytes of a read.
///
/// # Errors
///
/// [`Refusal::Node`] above 63, and [`Refusal::Address`] above 0xFF.
pub fn read_request(seed: u8, node: u8, address: u16) -> Result<[u8; 4], Refusal> {
    let address = check(node, address)?;
    Ok([SYNC, node, address, crc(seed, &[SYNC, node, address])])
}

/// The bytes of a write.
///
/// # Errors
///
/// As for [`read_request`].
pub fn write_request(seed: u8, node: u8, address: u16, word: u16) -> Result<[u8; 6], Refusal> {
    let (id, address, [high, low]) = (WRITE | node, check(node, address)?, word.to_be_bytes());
    Ok([SYNC, id, address, high, low, crc(seed, &[SYNC, id, address, high, low])])
}

/// The request that `bytes` begin with. [`Request::length`] says where it ends.
///
/// # Errors
///
/// [`Cause::ShortReply`] if it breaks off, [`Cause::Crc`], and [`Cause::WrongReply`] for bytes that
/// are no request.
pub fn parse_request(seed: u8, bytes: &[u8]) -> Result<Request, Cause> {
    let (id, address, word) = match *bytes {
        [SYNC, id @ ..WRITE, address, _, ..] => (id, address, None),
        [SYNC, id, address, high, low, _, ..] => {
            (id, address, Some(u16::from_be_bytes([high, low])))
        }
        [] | [SYNC, ..] => return Err(Cause::ShortReply),
        _ => return Err(Cause::WrongReply),
    };
    let request = Request { node: id & BROADCAST, address: address.into(), word };
    match bytes.get(..request.length()) {
        Some([body @ .., sum]) if crc(seed, body) != *sum => Err(Cause::Crc),
        _ if id & DIAG != 0 => Err(Cause::WrongReply),
        _ => Ok(request),
    }
}

/// Checks one answer. The caller compares its node and address with the request's.
///
/// # Errors
///
/// [`Cause::StuckLine`], [`Cause::Crc`], and [`Cause::WrongReply`] where the write bit is set.
pub fn parse_answer(seed: u8, bytes: &[u8; 5]) -> Result<Answer, Cause> {
    let [id, address, high, low, sum] = *bytes;
    if matches!(bytes, [0, 0, 0, 0, 0] | [0xFF, 0xFF, 0xFF, 0xFF, 0xFF]) {
        return Err(Cause::StuckLine);
    }
    if crc(seed, &[id, address, high, low]) != sum {
        return Err(Cause::Crc);
    }
    if id & WRITE != 0 {
        return Err(Cause::WrongReply);
    }
    let word = u16::from_be_bytes([high, low]);
    Ok(Answer { node: id & BROADCAST, address: address.into(), word, fault: id & DIAG != 0 })
}

/// Checks the reply to a write.
///
/// # Errors
///
/// [`Cause::Crc`], also for a reserved bit that is set.
pub const fn parse_reply(byte: u8) -> Result<Reply, Cause> {
    // The multiples of x^3 + x + 1 that fit in six bits.
    if !matches!(byte, 0x00 | 0x0B | 0x16 | 0x1D | 0x27 | 0x2C | 0x31 | 0x3A) {
        return Err(Cause::Crc);
    }
    let (fault, bad_address) = (byte & 0x08 != 0, byte & 0x10 != 0);
    Ok(Reply { fault, bad_address, register_error: byte & 0x20 != 0 })
}

fn check(node: u8, address: u16) -> Result<u8, Refusal> {
    if node > BROADCAST {
        return Err(Refusal::Node);
    }
    u8::try_from(address).map_err(|_| Refusal::Address)
}

fn crc(seed: u8, bytes: &[u8]) -> u8 {
    super::crc8(&CRC, seed, bytes) ^ CRC_8_SAE_J1850.xorout
}

#[cfg(test)]
mod tests;
