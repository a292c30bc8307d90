//! The I2C bus of a device, and the bytes of one transfer on it.

use crate::{Error, Node, PeripheralError, Refusal};
use bms_regs::Hertz;
use core::fmt::Debug;
use embedded_hal::i2c::{self, ErrorKind, NoAcknowledgeSource, Operation};

/// The I2C bus of one device as `embedded-hal`'s trait, so that a sensor's own driver works across
/// the chain. Each transaction is one [`i2c_transaction`](crate::blocking::Monitor::i2c_transaction).
///
/// `M` is `&mut Monitor`, or `&RefCell<Monitor>` for a driver that lives on while the monitor
/// scans. A blocking monitor gives the blocking trait, and an async one the async trait. While the
/// cell is borrowed elsewhere, a transaction fails with [`Refusal::Busy`]. Tasks that run side by side
/// need a mutex instead: lock it in a type of your own, and call `i2c_transaction`.
#[derive(Debug)]
pub struct I2c<M> {
    pub(crate) monitor: M,
    pub(crate) node: Node,
    pub(crate) clock: Hertz,
}

impl<M> I2c<M> {
    /// The bus of a device, with at most this clock. It sends nothing.
    pub const fn new(monitor: M, node: Node, clock: Hertz) -> Self {
        Self { monitor, node, clock }
    }
}

impl<E: Debug> i2c::Error for Error<E> {
    fn kind(&self) -> ErrorKind {
        let Self::Peripheral { error, .. } = self else { return ErrorKind::Other };
        match error {
            PeripheralError::AddressNack => ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address),
            PeripheralError::DataNack => ErrorKind::NoAcknowledge(NoAcknowledgeSource::Data),
            PeripheralError::WrongBit => ErrorKind::ArbitrationLoss,
            _ => ErrorKind::Other,
        }
    }
}

/// The most registers of data that a controller may have.
pub(crate) const MAX_WORDS: usize = 32;

/// A transaction as the controller takes it: each address and each byte in the order of the bus.
pub(crate) struct Transfer {
    bytes: [u8; 2 * MAX_WORDS],
    /// How many of them the controller sends. It reads the rest.
    pub sent: u8,
    pub count: u8,
    /// How many come before a repeated start; 0 without one.
    pub read_after: u8,
}

impl Transfer {
    /// Joins neighbouring operations of one kind. Refuses what does not fit into `room` bytes, a
    /// write after a read, and a read of nothing, which no bus can end.
    pub fn new(address: u8, operations: &[Operation<'_>], room: usize) -> Result<Self, Refusal> {
        if address > 0x7F {
            return Err(Refusal::Address);
        }
        let mut transfer = Self { bytes: [0; 2 * MAX_WORDS], sent: 0, count: 0, read_after: 0 };
        let mut read = None::<usize>;
        for operation in operations {
            match (operation, read) {
                (Operation::Write(_), Some(_)) => return Err(Refusal::I2cTransaction),
                (Operation::Write(bytes), None) => {
                    if transfer.sent == 0 {
                        transfer.push(address << 1)?;
                    }
                    bytes.iter().try_for_each(|&byte| transfer.push(byte))?;
                }
                (Operation::Read(bytes), before) => {
                    read = Some(bytes.len().saturating_add(before.unwrap_or(0)))
                }
            }
        }
        if read.is_some() {
            transfer.read_after = transfer.sent;
            transfer.push(address << 1 | 1)?;
        }
        let count = read.unwrap_or(0).saturating_add(transfer.sent.into());
        if read == Some(0) || count > room.min(2 * MAX_WORDS) {
            return Err(Refusal::I2cTransaction);
        }
        transfer.count = count as u8;
        Ok(transfer)
    }

    fn push(&mut self, byte: u8) -> Result<(), Refusal> {
        *self.bytes.get_mut(usize::from(self.sent)).ok_or(Refusal::I2cTransaction)? = byte;
        self.sent = self.sent.wrapping_add(1);
        Ok(())
    }

    /// The word for each register that holds a byte to send.
    pub fn words(&self) -> impl Iterator<Item = u16> {
        let pairs = self.bytes.as_chunks().0.iter().take(self.sent.div_ceil(2).into());
        pairs.map(|&pair| u16::from_le_bytes(pair))
    }

    /// The first register that holds a byte which was read, and how many do.
    pub(crate) fn answer_registers(&self) -> (u8, usize) {
        let first = self.sent / 2;
        let count = self.count.div_ceil(2).wrapping_sub(first);
        (first, if self.count == self.sent { 0 } else { count.into() })
    }

    /// Fills the buffers of the reads from the words of those registers.
    pub(crate) fn deliver(&self, words: &[u16], operations: &mut [Operation<'_>]) {
        let mut place = usize::from(self.sent % 2);
        for operation in operations {
            let Operation::Read(buffer) = operation else { continue };
            for byte in buffer.iter_mut() {
                *byte = words.get(place / 2).map_or(0, |word| (word >> (place % 2 * 8)) as u8);
                place = place.wrapping_add(1);
            }
        }
    }

    /// What it means that the byte after so many was not acknowledged.
    pub(crate) fn nack_after(&self, acknowledged: u16) -> PeripheralError {
        if acknowledged == 0 || acknowledged == u16::from(self.read_after) {
            PeripheralError::AddressNack
        } else {
            PeripheralError::DataNack
        }
    }

    /// Its time on the bus: nine bits a byte, and one byte more for the starts and the stop.
    pub(crate) fn duration_us(&self, clock: u32) -> u32 {
        let bit_us = 999_999u32.checked_div(clock).unwrap_or(0) + 1;
        bit_us.saturating_mul(9 * (u32::from(self.count) + 1))
    }
}
