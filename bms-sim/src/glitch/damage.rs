//! What a glitch does to bytes.

use super::{Glitch, Line};

impl Glitch {
    /// Damages the bytes on `line`, if that is its line. The receiver waits for `awaited` bytes.
    pub(crate) fn damage(&self, line: Line, bytes: &mut Vec<u8>, awaited: usize) {
        if self.line() != Some(line) {
            return;
        }
        let length = bytes.len();
        match *self {
            Self::Flip { bit, .. } => flip(bytes, bit, 1),
            Self::Burst { bit, pattern, .. } => flip(bytes, bit, pattern),
            Self::DropByte { at, .. } if length > 0 => drop(bytes.remove(at % length)),
            Self::ExtraByte { at, value, .. } => bytes.insert(at % (length + 1), value),
            Self::Stuck { high, .. } => {
                bytes.clear();
                bytes.resize(length.max(awaited), if high { 0xFF } else { 0x00 });
            }
            _ => {}
        }
    }
}

fn flip(bytes: &mut [u8], first: usize, pattern: u32) {
    let bits = bytes.len() * 8;
    let (Some(first), Some(top)) = (first.checked_rem(bits), pattern.checked_ilog2()) else {
        return;
    };
    for (bit, place) in (first..bits).zip((0..=top).rev()) {
        bytes[bit / 8] ^= ((pattern >> place & 1) as u8) << (7 - bit % 8);
    }
}
