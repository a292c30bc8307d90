//! Transfers.
//!
//! Where the datasheet is silent, we chose this. The data line is high while the chip listens, and
//! low from an error to the end of that transfer. A request acts as soon as its CRC has come in,
//! whatever follows. Only a sound one feeds the watchdog. A reserved address reads as 0, and a write
//! to it or to a locked register is dropped without an error.

use super::{Node, PanasonicSpi};
use crate::family::Reply;

enum Request {
    Write { address: u16, word: u16 },
    Read { first: u16, count: u16 },
}

impl PanasonicSpi {
    pub(super) fn transfer(&self, node: &mut Node, heard: &[u8], reply: &mut Reply) {
        let (length, request) = self.parse(heard);
        let mut bytes = vec![0xFF; length];
        match request {
            None => return self.refuse(node, &bytes, reply),
            Some(Request::Write { address, word }) => {
                if let Ok(written) = node.regs.write(address, word) {
                    self.on_write(node, &written);
                }
            }
            Some(Request::Read { first, count }) => {
                for address in first..first + count {
                    bytes.extend(node.regs.read(address).unwrap_or(0).to_be_bytes());
                }
                bytes.push(self.crc.of(&bytes[length..]) as u8);
            }
        }
        self.feed_watchdog(node);
        if node.is_running(super::Timer::StandbyScan) {
            node.start(super::Timer::StandbyScan, self.times.standby_scan);
        }
        bytes.resize(heard.len(), 0xFF);
        reply.push(0, &bytes);
    }

    /// A line that stays at one level gets no credit for a CRC that happens to fit.
    pub(super) fn could_answer(&self, request: &[u8], delivered: &[u8]) -> bool {
        match self.parse(request) {
            (_, None) => false,
            _ if delivered.len() != request.len() => false,
            (_, Some(Request::Write { .. })) => true,
            (length, Some(Request::Read { count, .. })) => {
                match delivered.get(length..=length + 2 * usize::from(count)) {
                    Some(reply @ [words @ .., crc]) => {
                        let stuck = |level| reply.iter().all(|&byte| byte == level);
                        self.crc.of(words) == u16::from(*crc) && !stuck(0x00) && !stuck(0xFF)
                    }
                    _ => false,
                }
            }
        }
    }

    pub(super) fn sound_length(&self, heard: &[u8]) -> Option<usize> {
        let (length, request) = self.parse(heard);
        request.map(|_| length)
    }

    fn refuse(&self, node: &mut Node, listening: &[u8], reply: &mut Reply) {
        node.regs.raise("communication", 0);
        reply.push(0, listening);
    }

    /// How many bytes the chip listens to, and the request if they make one.
    fn parse(&self, heard: &[u8]) -> (usize, Option<Request>) {
        let address = |place: u8| u16::from(place / 2);
        let (length, request) = match *heard {
            [0xE0, place, high, low, _, ..] if place % 2 == 0 => {
                let word = u16::from_be_bytes([high, low]);
                (5, Request::Write { address: address(place), word })
            }
            [0xE1, place, _, ..] if place % 2 == 0 => {
                (3, Request::Read { first: address(place), count: 1 })
            }
            [0xE1, place, more @ 0..0x80, _, ..] => {
                (4, Request::Read { first: address(place), count: u16::from(more) + 1 })
            }
            _ => return (1, None),
        };
        let sound = self.crc.of(&heard[..length - 1]) == u16::from(heard[length - 1]);
        (length, sound.then_some(request))
    }
}
