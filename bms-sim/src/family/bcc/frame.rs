//! The 48 bits of a frame (Tables 19 and 20), and its CRC (section 10.3).

use crate::chip::Crc;
use crate::family::Forgery;

pub(super) const BYTES: usize = 6;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Command {
    #[default]
    Nop,
    Read,
    Write,
    GlobalWrite,
}

/// Its default is a null response.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Frame {
    pub data: u16,
    pub is_response: bool,
    pub address: u16,
    pub cid: u16,
    pub counter: u8,
    pub command: Command,
}

pub(super) struct Codec(Crc);

impl Codec {
    pub fn new(seed: u16) -> Self {
        Self(Crc { width: 8, polynomial: 0x2F, seed, final_xor: 0 })
    }

    /// `None` for a wrong length or CRC.
    pub fn parse(&self, bytes: &[u8]) -> Option<Frame> {
        if bytes.len() != BYTES || self.0.of(&bytes[..5]) != u16::from(bytes[5]) {
            return None;
        }
        let all = bytes.iter().fold(0u64, |all, &byte| all << 8 | u64::from(byte));
        let bits = |high: u32, low: u32| (all >> low & ((2 << (high - low)) - 1)) as u16;
        let commands = [Command::Nop, Command::Read, Command::Write, Command::GlobalWrite];
        Some(Frame {
            data: bits(47, 32),
            is_response: bits(31, 31) == 1,
            address: bits(30, 24),
            cid: bits(21, 16),
            counter: bits(15, 12) as u8,
            command: commands[usize::from(bits(9, 8))],
        })
    }

    pub fn bytes(&self, frame: Frame) -> [u8; BYTES] {
        let all = u64::from(frame.data) << 32
            | u64::from(frame.is_response) << 31
            | u64::from(frame.address) << 24
            | u64::from(frame.cid) << 16
            | u64::from(frame.counter) << 12
            | (frame.command as u64) << 8;
        let [_, _, mut bytes @ ..] = all.to_be_bytes();
        bytes[5] = self.0.of(&bytes[..5]) as u8;
        bytes
    }

    pub fn forge(&self, how: Forgery, reply: &mut [u8]) {
        for bytes in reply.chunks_mut(BYTES) {
            let Some(mut frame) = self.parse(bytes).filter(|frame| frame.is_response) else {
                continue;
            };
            match how {
                Forgery::WrongNode => frame.cid = frame.cid % 63 + 1,
                Forgery::WrongRegister => frame.address ^= 1,
            }
            frame.data ^= 0x0155;
            bytes.copy_from_slice(&self.bytes(frame));
        }
    }

    /// Whether a chip that sent `sound` could have sent `other`, with other data in its registers.
    pub fn differ_in_data_alone(&self, sound: &[u8], other: &[u8]) -> bool {
        let alike = |(sound, other): (&[u8], &[u8])| {
            // Table 35 leaves bits 11:10 open, but not bits 23:22.
            let (Some(sound), Some(frame)) = (self.parse(sound), self.parse(other)) else {
                return false;
            };
            let data = if sound.is_response { frame.data } else { sound.data };
            // A read-back may be marked either way.
            let as_read = sound.command == Command::Write && frame.command == Command::Read;
            let command = if as_read { Command::Read } else { sound.command };
            other[3] >> 6 == 0 && frame == Frame { data, command, ..sound }
        };
        sound.len() == other.len() && sound.chunks(BYTES).zip(other.chunks(BYTES)).all(alike)
    }
}
