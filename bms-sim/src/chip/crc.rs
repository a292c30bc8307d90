//! A CRC by long division, which shares nothing with the one in `bms-link`.

/// A CRC of 1 to 16 bits that takes the most significant bit first.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Crc {
    pub width: u32,
    /// Without its highest term.
    pub polynomial: u16,
    pub seed: u16,
    pub final_xor: u16,
}

impl Crc {
    pub fn of(&self, bytes: &[u8]) -> u16 {
        let remainder = bytes.iter().fold(self.seed, |crc, &byte| self.shift(crc, byte.into(), 8));
        remainder ^ self.final_xor
    }

    /// The CRC of the lowest `count` bits of `bits`.
    pub fn of_bits(&self, bits: u32, count: u32) -> u16 {
        self.shift(self.seed, bits, count) ^ self.final_xor
    }

    fn shift(&self, mut crc: u16, bits: u32, count: u32) -> u16 {
        for place in (0..count).rev() {
            let carry = (crc >> (self.width - 1) ^ (bits >> place) as u16) & 1;
            crc = crc << 1 ^ (self.polynomial * carry);
        }
        crc & u16::MAX >> (16 - self.width)
    }
}
