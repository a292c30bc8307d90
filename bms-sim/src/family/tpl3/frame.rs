//! TPL3 frames as words.

use crate::chip::Crc;
use crate::family::{Asked, Forgery};

pub(super) const NOP: u16 = 0;
pub(super) const READ: u16 = 1;
pub(super) const WRITE: u16 = 2;
const RESPONSE: u16 = 3;
pub(super) const ALL_DEVICES: u16 = 63;
pub(super) const ERROR_ADDRESS: u16 = 0x3FFF;

/// A frame whose length and CRC are sound.
pub(super) struct Message {
    pub command: u16,
    pub from_far_end: bool,
    pub device: u16,
    pub address: u16,
    /// Without padding, and never empty.
    pub data: Vec<u16>,
}

/// Why a chip discards a frame. The values are places in the role `link_errors`.
#[derive(Clone, Copy)]
pub(super) enum Flaw {
    Length = 0,
    Crc = 1,
    TransferLength = 2,
}

impl Message {
    /// For a read: the number of registers, and the data words, of each frame that answers it.
    pub fn shares(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        let options = usize::from(self.data[0]);
        let total = options % 256 + 1;
        // Unverified: the datasheet both shortens and pads a frame that is longer than the request.
        let per_frame = options / 256 % 4 + 1;
        let is_padded = options / 1024 % 2 == 1;
        (0..total).step_by(per_frame).map(move |done| {
            let registers = per_frame.min(total - done);
            (registers, if is_padded { per_frame } else { registers })
        })
    }
}

pub(super) struct Codec(Crc);

impl Codec {
    pub fn new(seed: u16) -> Self {
        Self(Crc { width: 16, polynomial: 0x3D65, seed, final_xor: 0 })
    }

    pub fn decode(&self, bytes: &[u8]) -> Result<Message, Flaw> {
        if ![64, 80, 96, 112].contains(&(bytes.len() * 8)) {
            return Err(Flaw::Length);
        }
        let words = words(bytes);
        let (&crc, body) = words.split_last().expect("it has four words or more");
        if self.0.of(&bytes[..bytes.len() - 2]) != crc {
            return Err(Flaw::Crc);
        }
        let command = body[0] / 0x4000;
        let valid = if command == NOP { 1 } else { usize::from(body[1] / 0x4000) + 1 };
        Ok(Message {
            command,
            from_far_end: body[0] / 0x2000 % 2 == 1,
            device: body[0] / 0x10 % 64,
            address: body[1] % 0x4000,
            data: body.get(2..2 + valid).ok_or(Flaw::Length)?.to_vec(),
        })
    }

    /// Unverified: whether the announced length counts padding. Here it does.
    pub fn response(&self, from: (u16, u16), counter: u8, address: u16, data: &[u16]) -> Vec<u8> {
        let header = RESPONSE * 0x4000 + from.0 * 0x400 + from.1 * 0x10 + u16::from(counter);
        self.seal(&[&[header, (data.len() as u16 - 1) * 0x4000 + address], data].concat())
    }

    /// Cuts what answers a request into its frames.
    pub fn split<'a>(&self, asked: &Asked<'_>, is_spi: bool, mut reply: &'a [u8]) -> Vec<&'a [u8]> {
        let mut frames = Vec::new();
        let read = self.decode(asked.request).ok().filter(|read| !is_spi && read.command == READ);
        for (_, words) in read.iter().flat_map(Message::shares) {
            let Some((frame, rest)) = reply.split_at_checked(6 + 2 * words) else { break };
            frames.push(frame);
            reply = rest;
        }
        frames.extend(Some(reply).filter(|rest| !rest.is_empty()));
        frames
    }

    /// A response with other data, from another device or register. Anything else stays as it is.
    pub fn forge(&self, frame: &[u8], how: Forgery) -> Vec<u8> {
        if !self.is_response(frame) {
            return frame.to_vec();
        }
        let mut words = words(&frame[..frame.len() - 2]);
        match how {
            Forgery::WrongNode => words[0] ^= 0x30,
            Forgery::WrongRegister => words[1] ^= 1,
        }
        words[2] ^= 0x0155;
        self.seal(&words)
    }

    /// Whether `frame` is `sound`, or a response with the same header and address and a good CRC.
    pub fn differs_only_in_data(&self, sound: &[u8], frame: &[u8]) -> bool {
        sound == frame
            || self.is_response(sound) && self.is_response(frame) && sound[..4] == frame[..4]
    }

    fn is_response(&self, frame: &[u8]) -> bool {
        self.decode(frame).is_ok_and(|message| message.command == RESPONSE)
    }

    fn seal(&self, words: &[u16]) -> Vec<u8> {
        let mut bytes: Vec<_> = words.iter().flat_map(|word| word.to_be_bytes()).collect();
        bytes.extend(self.0.of(&bytes).to_be_bytes());
        bytes
    }
}

fn words(bytes: &[u8]) -> Vec<u16> {
    bytes.as_chunks().0.iter().map(|&pair| u16::from_be_bytes(pair)).collect()
}
