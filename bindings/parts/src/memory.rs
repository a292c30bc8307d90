//! A target for a simulated I2C bus.

use bms_sim::I2cTarget;

/// Bytes behind a pointer, as in most sensors. The first byte of a write sets the pointer, and each
/// other byte moves it on. Beyond the last byte it acknowledges no write, and reads as 0xFF.
#[derive(Clone)]
pub struct I2cMemory {
    bytes: Vec<u8>,
    pointer: usize,
    awaits_pointer: bool,
}

impl I2cMemory {
    pub fn new(bytes: &[u8]) -> Self {
        Self { bytes: bytes.to_vec(), pointer: 0, awaits_pointer: false }
    }

    fn next_byte(&mut self) -> Option<&mut u8> {
        self.pointer += 1;
        self.bytes.get_mut(self.pointer - 1)
    }
}

impl I2cTarget for I2cMemory {
    fn start(&mut self, reads: bool) -> bool {
        self.awaits_pointer = !reads;
        true
    }

    fn write(&mut self, byte: u8) -> bool {
        if std::mem::take(&mut self.awaits_pointer) {
            self.pointer = byte.into();
            return true;
        }
        self.next_byte().map(|place| *place = byte).is_some()
    }

    fn read(&mut self) -> u8 {
        self.next_byte().map_or(0xFF, |byte| *byte)
    }
}
