//! Constructors that keep an entry of a generated table on one line. Their arguments follow the
//! order of the structs' fields.

use super::{FaultBits, FaultCells, FaultPin, FaultRegister, Field, Members};
use crate::Fault;

impl Field {
    /// From its bits, its first channel, and the rules of its register.
    pub const fn new(bits: [u16; 4], first_channel: u8, register: [u16; 4]) -> Self {
        let ([address, mask, value, valid], [reset, keep, idle, confirm]) = (bits, register);
        Self { address, mask, value, valid, first_channel, reset, keep, idle, confirm }
    }

    /// As the only member of a role.
    pub const fn alone(self) -> Members<'static> {
        self.series(0, 1)
    }

    /// As the first member of a series.
    pub const fn series(self, stride: i16, count: u8) -> Members<'static> {
        Members::Series { first: self, stride, count }
    }

    /// As a register with fault flags.
    pub const fn flags(
        self,
        inverted: u16,
        by_write: u16,
        by_read: u16,
        together: u16,
    ) -> FaultRegister {
        FaultRegister {
            register: self,
            inverted,
            cleared_by_write: by_write,
            cleared_by_read: by_read,
            cleared_together: together,
        }
    }

    /// As the setting that routes a fault to the pin.
    pub const fn routes(self, fault: Fault) -> FaultPin {
        FaultPin { fault, setting: self }
    }
}

impl FaultBits {
    /// From its parts.
    pub const fn new(fault: Fault, slot: u8, mask: u16) -> Self {
        Self { fault, slot, mask }
    }

    /// As the bits of neighbouring channels.
    pub const fn cells(self, first_channel: u8) -> FaultCells {
        FaultCells { bits: self, first_channel }
    }
}
