//! The 48-bit frames of NXP's battery cell controllers, which are the same on SPI and TPL.
//!
//! ```
//! use bms_link::frame::bcc::Frame;
//!
//! let seed = 0x42;
//! let request = Frame::read(1, 0x40, 1)?;
//! assert_eq!(request.to_bytes(seed), [0x00, 0x01, 0x40, 0x01, 0x01, 0xE2]);
//!
//! let response = Frame::parse(&[0xDE, 0xB8, 0xC0, 0x01, 0x51, 0x30], seed)?;
//! assert_eq!(response.answer_to(request, 0), Ok(0xDEB8));
//! # Ok::<(), Box<dyn core::error::Error>>(())
//! ```

use crate::{Cause, Refusal};
use crc::{CRC_8_OPENSAFETY, Crc};

/// The bytes of every frame.
pub const LENGTH: usize = 6;

pub(crate) const MAX_ADDRESS: u8 = 0x7F;
pub(crate) const MAX_CID: u8 = 0x3F;
const MAX_COUNT: u8 = 0x7F;
const RESPONSE: u8 = 0x80;

/// The polynomial 0x2F, with no reflection and no final XOR. The seed is the chip's.
static CRC: [u8; 256] = Crc::<u8>::new(&CRC_8_OPENSAFETY).table()[0];

/// What a frame asks for, or answers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Command {
    /// Does nothing but feed the watchdog, and on SPI fetch the answer to the frame before.
    Nop,
    /// Reads registers of one device.
    Read,
    /// Writes a register of one device.
    Write,
    /// Writes a register of every device on TPL.
    GlobalWrite,
}

/// A request or a response, without its CRC.
///
/// A `cid` is a device's number, or 0 for the nearest one that has none yet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Frame {
    data: u16,
    /// From the lowest byte up: the response flag and the address; two reserved bits and the CID; the
    /// counter, two reserved bits and the command. As one number, it is passed in a register.
    head: u32,
}

impl Frame {
    /// A request that does nothing.
    ///
    /// # Errors
    ///
    /// [`Refusal::Node`] for a CID above 63.
    pub const fn nop(cid: u8) -> Result<Self, Refusal> {
        Self::checked(Command::Nop, cid, 0, 0)
    }

    /// A request for `count` registers, from `address` up. Only TPL is known to take more than one.
    ///
    /// # Errors
    ///
    /// [`Refusal::Node`] for a CID above 63, and [`Refusal::Address`] for a count that is not from
    /// 1 to 127 or a register above 0x7F.
    pub const fn read(cid: u8, address: u16, count: u8) -> Result<Self, Refusal> {
        if count == 0 || count > MAX_COUNT || address.saturating_add(count as u16 - 1) > 0x7F {
            return Err(Refusal::Address);
        }
        Self::checked(Command::Read, cid, address, count as u16)
    }

    /// A request that writes a register of one device.
    ///
    /// # Errors
    ///
    /// [`Refusal::Node`] for a CID above 63, and [`Refusal::Address`] for a register above 0x7F.
    pub const fn write(cid: u8, address: u16, word: u16) -> Result<Self, Refusal> {
        Self::checked(Command::Write, cid, address, word)
    }

    /// A request that writes a register of every device on TPL.
    ///
    /// # Errors
    ///
    /// [`Refusal::Address`] for a register above 0x7F.
    pub const fn global_write(address: u16, word: u16) -> Result<Self, Refusal> {
        Self::checked(Command::GlobalWrite, 0, address, word)
    }

    const fn checked(command: Command, cid: u8, address: u16, data: u16) -> Result<Self, Refusal> {
        if cid > MAX_CID {
            Err(Refusal::Node)
        } else if address > MAX_ADDRESS as u16 {
            Err(Refusal::Address)
        } else {
            Ok(Self::request(command, cid, address, data))
        }
    }

    /// For a CID and an address that the bus or the generator has checked.
    #[inline(always)]
    pub(crate) const fn request(command: Command, cid: u8, address: u16, data: u16) -> Self {
        Self { data, head: address as u8 as u32 | (cid as u32) << 8 | (command as u32) << 16 }
    }

    /// The bytes to send, for a chip with this CRC seed.
    #[inline]
    pub const fn to_bytes(self, seed: u8) -> [u8; LENGTH] {
        let mut bytes = [0; LENGTH];
        self.write_to(&mut bytes, seed);
        bytes
    }

    #[inline(always)]
    pub(crate) const fn write_to(self, bytes: &mut [u8; LENGTH], seed: u8) {
        (bytes[0], bytes[1]) = ((self.data >> 8) as u8, self.data as u8);
        (bytes[2], bytes[3], bytes[4]) = (self.head as u8, self.cid_byte(), self.control());
        let [checked @ .., last] = bytes;
        *last = crc(checked, seed);
    }

    /// One frame of either direction. A good CRC proves little: see [`answer_to`](Self::answer_to).
    ///
    /// # Errors
    ///
    /// [`Cause::ShortReply`] unless there are [`LENGTH`] bytes, and [`Cause::Crc`].
    #[inline]
    pub const fn parse(bytes: &[u8], seed: u8) -> Result<Self, Cause> {
        let is_intact = crc(bytes, seed) == 0;
        let &[high, low, address, cid, control, _] = bytes else { return Err(Cause::ShortReply) };
        if !is_intact {
            return Err(Cause::Crc);
        }
        let head = address as u32 | (cid as u32) << 8 | (control as u32) << 16;
        Ok(Self { data: u16::from_be_bytes([high, low]), head })
    }

    /// The register's contents, if this is the response with this `index` to a read, or on SPI the
    /// read-back of a write. The caller checks the [`counter`](Self::counter).
    ///
    /// # Errors
    ///
    /// [`Cause::NullResponse`], [`Cause::WrongNode`] or [`Cause::WrongReply`].
    #[inline]
    pub const fn answer_to(self, request: Self, index: u8) -> Result<u16, Cause> {
        match self.check_answer(request, index) {
            Ok(()) => Ok(self.data),
            Err(cause) => Err(cause),
        }
    }

    #[inline(always)]
    pub(crate) const fn check_answer(self, request: Self, index: u8) -> Result<(), Cause> {
        if !self.is_response() {
            return Err(if self.is_null() { Cause::NullResponse } else { Cause::WrongReply });
        }
        if self.cid_byte() != request.cid() {
            return Err(Cause::WrongNode);
        }
        // The datasheet does not say whether a read-back is marked as a read or as a write.
        let (asked, marked) = (request.command() as u8, self.command() as u8);
        if matches!(request.command(), Command::Read | Command::Write)
            && (marked == asked || marked == Command::Read as u8)
            && self.head as u8 == (request.head as u8).wrapping_add(index) | RESPONSE
        {
            Ok(())
        } else {
            Err(Cause::WrongReply)
        }
    }

    /// Whether its response flag is set. That of a null response is not.
    pub const fn is_response(self) -> bool {
        self.head as u8 & RESPONSE != 0
    }

    /// Whether all but its counter is 0. From a chip on SPI that stands for no answer; from a host
    /// it is a NOP to CID 0.
    pub const fn is_null(self) -> bool {
        self.data == 0 && self.head & 0xF_FFFF == 0
    }

    /// Its command.
    pub const fn command(self) -> Command {
        match self.control() & 0b11 {
            0 => Command::Nop,
            1 => Command::Read,
            2 => Command::Write,
            _ => Command::GlobalWrite,
        }
    }

    /// The device that it goes to or comes from.
    pub const fn cid(self) -> u8 {
        self.cid_byte() & MAX_CID
    }

    /// The register's address.
    pub const fn address(self) -> u16 {
        (self.head as u8 & MAX_ADDRESS) as u16
    }

    /// A register's contents. In a read request, the lowest seven bits are the number of registers.
    pub const fn data(self) -> u16 {
        self.data
    }

    /// In a response, the device's count of its responses, from 0 to 15 and round again.
    pub const fn counter(self) -> u8 {
        self.control() >> 4
    }

    /// The counter of the same device's next response.
    pub const fn next_counter(self) -> u8 {
        (self.counter() + 1) & 0xF
    }

    const fn cid_byte(self) -> u8 {
        (self.head >> 8) as u8
    }

    const fn control(self) -> u8 {
        (self.head >> 16) as u8
    }
}

#[inline(never)]
const fn crc(bytes: &[u8], seed: u8) -> u8 {
    super::crc8(&CRC, seed, bytes)
}

#[cfg(test)]
mod tests;
