//! NXP's TPL3 messages, which are the same on SPI and TPL.
//!
//! A frame is a header word, an address word, one to four data words and a CRC-16, high byte first.
//! `seed` is the CRC's start value, which the description gives as `crc_seed`.
//!
//! ```
//! use bms_link::frame::tpl3::{Burst, Frame, Target};
//!
//! let burst = Burst::new(0x187F, 15, 4, true).unwrap();
//! let request = Frame::read(0, Target::new(1, 1).unwrap(), burst);
//! assert_eq!(request.as_bytes(), [0x44, 0x10, 0x18, 0x7F, 0x07, 0x0E, 0x94, 0x34]);
//! ```

mod response;
#[cfg(test)]
mod tests;

pub use response::Response;

use crate::{Cause, Refusal};
use crc::{Algorithm, Crc};

/// The bytes of the shortest frame, which has one data word.
pub const MIN_LENGTH: usize = 8;
/// The bytes of the longest frame, which has four.
pub const MAX_LENGTH: usize = 14;
/// The highest address of a register. The one above it marks an error frame.
pub const MAX_ADDRESS: u16 = 0x3FFE;

const ADDRESS_BITS: u16 = 0x3FFF;
const MAX_WORDS: usize = 4;
static CRC: [u16; 256] = Crc::<u16>::new(&Algorithm {
    width: 16,
    poly: 0x3D65,
    init: 0,
    refin: false,
    refout: false,
    xorout: 0,
    check: 0x3D48,
    residue: 0,
})
.table()[0];

/// The CRC of some bytes. That of a whole sound frame is 0.
pub fn crc(seed: u16, bytes: &[u8]) -> u16 {
    let entry = |index: u8| CRC.get(usize::from(index)).copied().unwrap_or(0);
    bytes.iter().fold(seed, |crc, byte| crc << 8 ^ entry((crc >> 8) as u8 ^ byte))
}

/// What a frame is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Command {
    /// Does nothing. It clocks a response out on SPI, and is the wake-up message on TPL.
    Nop,
    /// Asks for registers.
    Read,
    /// Writes registers. Nothing answers it.
    Write,
    /// Comes from a device.
    Response,
}

/// The device that a request is for, or that a response comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Target {
    chain: u8,
    device: u8,
}

impl Target {
    /// The chain number that stands for all chains.
    pub const ALL_CHAINS: u8 = 7;
    /// The device number that stands for all devices. They ignore a read with it.
    pub const ALL_DEVICES: u8 = 63;

    /// The same for a request that leaves from the far end of a ring: its header names the second host.
    pub(crate) const fn by_far_end(self, from_far: bool) -> Self {
        Self { chain: self.chain | (from_far as u8) << 3, ..self }
    }

    /// A device on a chain. Device 0 is the nearest one that has no number yet.
    ///
    /// # Errors
    ///
    /// [`Refusal::Node`] for a chain outside 1 to 7, or a device above 63.
    #[inline]
    pub const fn new(chain: u8, device: u8) -> Result<Self, Refusal> {
        match (chain, device) {
            (1..=Self::ALL_CHAINS, ..=Self::ALL_DEVICES) => Ok(Self { chain, device }),
            _ => Err(Refusal::Node),
        }
    }

    /// The chain's number.
    pub const fn chain(self) -> u8 {
        self.chain
    }

    /// The device's number.
    pub const fn device(self) -> u8 {
        self.device
    }
}

/// The registers that a read asks for, and the frames that they shall come in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Burst {
    first: u16,
    /// As in the request's data word.
    word: u16,
}

impl Burst {
    const PADDED: u16 = 1 << 10;

    /// `count` registers from `first` up, `per_frame` in each frame. With `padded`, the last frame
    /// is as long as the others.
    ///
    /// # Errors
    ///
    /// [`Refusal::Address`] unless there are 1 to 256 registers, 1 to 4 in a frame, and none is
    /// above [`MAX_ADDRESS`].
    #[inline]
    pub const fn new(
        first: u16,
        count: usize,
        per_frame: usize,
        padded: bool,
    ) -> Result<Self, Refusal> {
        if !matches!((count, per_frame), (1..=256, 1..=MAX_WORDS))
            || first > MAX_ADDRESS - (count as u16 - 1)
        {
            return Err(Refusal::Address);
        }
        let padding = if padded { Self::PADDED } else { 0 };
        Ok(Self { first, word: padding + ((per_frame as u16 - 1) << 8) + (count as u16 - 1) })
    }

    /// The lowest address.
    pub const fn first(self) -> u16 {
        self.first
    }

    /// The number of registers.
    pub const fn count(self) -> usize {
        (self.word & 0xFF) as usize + 1
    }

    /// The most registers in one frame.
    pub const fn per_frame(self) -> usize {
        (self.word >> 8 & 3) as usize + 1
    }

    /// Whether the last frame is filled up with zeros.
    pub const fn is_padded(self) -> bool {
        self.word & Self::PADDED != 0
    }
}

/// One frame of either direction, whose length and CRC are sound.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Frame {
    bytes: [u8; MAX_LENGTH],
    length: u8,
}

impl Frame {
    /// A request for registers.
    pub fn read(seed: u16, target: Target, burst: Burst) -> Self {
        Self::seal(seed, header(Command::Read, target), burst.first, &[burst.word])
    }

    /// A write to neighbouring registers, from `first` up.
    ///
    /// # Errors
    ///
    /// [`Refusal::Address`] unless there are 1 to 4 words, and none goes above [`MAX_ADDRESS`].
    #[inline]
    pub fn write(seed: u16, target: Target, first: u16, words: &[u16]) -> Result<Self, Refusal> {
        Burst::new(first, words.len(), words.len(), false)?;
        let address = ((words.len() as u16 - 1) << 14) + first;
        Ok(Self::seal(seed, header(Command::Write, target), address, words))
    }

    /// A frame of `length` bytes that does nothing.
    ///
    /// # Errors
    ///
    /// [`Refusal::Buffer`] unless that is 8, 10, 12 or 14.
    pub fn nop(seed: u16, target: Target, length: usize) -> Result<Self, Refusal> {
        let count = data_words(length).ok_or(Refusal::Buffer)?;
        let zeros = [0; MAX_WORDS].get(..count).ok_or(Refusal::Buffer)?;
        Ok(Self::seal(seed, header(Command::Nop, target), 0, zeros))
    }

    /// The message that a device passes along its TPL chain to wake it, once it has had it twice.
    pub fn wake_up(seed: u16) -> Self {
        Self::seal(seed, 0x1FFF, 0xFFFF, &[0xFFEE])
    }

    /// Checks the bytes of exactly one request or response.
    ///
    /// # Errors
    ///
    /// [`Cause::NullResponse`] for all zeros, which an idle SPI chip sends and whose CRC can be
    /// good; [`Cause::StuckLine`] for all ones; [`Cause::ShortReply`] for a length that no frame
    /// has, or that is less than the frame announces; and [`Cause::Crc`].
    pub fn parse(seed: u16, bytes: &[u8]) -> Result<Self, Cause> {
        let words = data_words(bytes.len()).ok_or(Cause::ShortReply)?;
        let mut frame = Self { bytes: [0; MAX_LENGTH], length: bytes.len() as u8 };
        let (mut any, mut all) = (0, u8::MAX);
        for (own, &byte) in frame.bytes.iter_mut().zip(bytes) {
            (*own, any, all) = (byte, any | byte, all & byte);
        }
        if any == 0 {
            Err(Cause::NullResponse)
        } else if all == u8::MAX {
            Err(Cause::StuckLine)
        } else if crc(seed, bytes) != 0 {
            Err(Cause::Crc)
        } else if frame.command() != Command::Nop && frame.announced() > words {
            Err(Cause::ShortReply)
        } else {
            Ok(frame)
        }
    }

    /// The frame as it goes on the wire.
    pub fn as_bytes(&self) -> &[u8] {
        self.bytes.get(..self.length.into()).unwrap_or_default()
    }

    /// What it is for.
    pub fn command(&self) -> Command {
        match self.word(0) >> 14 {
            0 => Command::Nop,
            1 => Command::Read,
            2 => Command::Write,
            _ => Command::Response,
        }
    }

    /// Which of two hosts sent it: 0 or 1. Responses, and the requests made here, have 0.
    pub fn leader(&self) -> u8 {
        (self.word(0) >> 13 & 1) as u8
    }

    /// The device that it is for or from. The chain may be 0, which is reserved.
    pub fn target(&self) -> Target {
        let header = self.word(0);
        Target { chain: (header >> 10 & 7) as u8, device: (header >> 4 & 63) as u8 }
    }

    /// In a response, the device's count of the frames that it has sent, from 0 to 15.
    pub fn counter(&self) -> u8 {
        (self.word(0) & 15) as u8
    }

    /// The address of its first register.
    pub fn address(&self) -> u16 {
        self.word(1) & ADDRESS_BITS
    }

    /// The data words that it announces. In the last frame of a response they may include padding,
    /// which only the request tells from a register that holds 0; [`Response`] drops it.
    pub fn data(&self) -> impl ExactSizeIterator<Item = u16> + use<> {
        let (frame, present) = (*self, data_words(self.length.into()).unwrap_or(0));
        (0..self.announced().min(present)).map(move |index| frame.word(2 + index))
    }

    /// In a read request, what it asks for.
    pub fn burst(&self) -> Option<Burst> {
        let burst = Burst { first: self.address(), word: self.word(2) & 0x07FF };
        (self.command() == Command::Read).then_some(burst)
    }

    /// In an error frame, the address at which the device has no register.
    pub fn missing_register(&self) -> Option<u16> {
        (self.command() == Command::Response && self.address() > MAX_ADDRESS).then(|| self.word(2))
    }

    fn announced(&self) -> usize {
        usize::from(self.word(1) >> 14) + 1
    }

    fn word(&self, index: usize) -> u16 {
        self.bytes.as_chunks().0.get(index).map_or(0, |&pair| u16::from_be_bytes(pair))
    }

    /// `data` has 1 to 4 words.
    fn seal(seed: u16, header: u16, address: u16, data: &[u16]) -> Self {
        let mut frame = Self { bytes: [0; MAX_LENGTH], length: 0 };
        frame.push(header);
        frame.push(address);
        data.iter().for_each(|&word| frame.push(word));
        frame.push(crc(seed, frame.as_bytes()));
        frame
    }

    fn push(&mut self, word: u16) {
        if let Some(pair) = self.bytes.as_chunks_mut().0.get_mut(usize::from(self.length / 2)) {
            *pair = word.to_be_bytes();
            self.length += 2;
        }
    }
}

/// The bytes of a frame with this many data words.
const fn length_with(words: usize) -> usize {
    MIN_LENGTH - 2 + 2 * words
}

/// The data words in a frame of `length` bytes, if there is such a frame.
const fn data_words(length: usize) -> Option<usize> {
    if matches!(length, 8 | 10 | 12 | 14) { Some(length / 2 - 3) } else { None }
}

const fn header(command: Command, target: Target) -> u16 {
    ((command as u16) << 14) + ((target.chain as u16) << 10) + ((target.device as u16) << 4)
}
