//! A device's digital pins, I2C bus, EEPROM and fuses.

use crate::life::{bms_monitor, open};
use crate::memory::{answer, filled, list};
use crate::status::{bms_status, done, status, to_node};
use bms_link::Refusal;
use bms_regs::Hertz;
use core::{mem::MaybeUninit, slice};
use embedded_hal::i2c::Operation;

/// No controller that the link drives holds more.
const MOST_I2C_BYTES: usize = 64;

/// Drives an output of `bms_config_pins` high or low, and confirms that the chip took the order.
#[cfg(has = "pins")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_set_pin(
    monitor: Option<&mut bms_monitor>,
    node: u8,
    pin: u8,
    high: bool,
) -> bms_status {
    status(|| done(open(monitor)?.set_pin(to_node(node)?, pin, high)))
}

/// Whether an input or an output of `bms_config_pins` is high now.
#[cfg(has = "pins")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_pin(
    monitor: Option<&mut bms_monitor>,
    node: u8,
    pin: u8,
    high: Option<&mut MaybeUninit<bool>>,
) -> bms_status {
    answer(high, || Ok(open(monitor)?.pin(to_node(node)?, pin)?))
}

/// Writes to a 7-bit address on a device's I2C bus, and then reads from it. Either length may be 0;
/// with both, just the address is sent. The clock is rounded down. The transaction goes out at most
/// once. The two buffers may be the same, and an error leaves them as they were.
#[cfg(has = "i2c")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_i2c_transaction(
    monitor: Option<&mut bms_monitor>,
    node: u8,
    hertz: u32,
    address: u8,
    send: *const u8,
    send_length: usize,
    receive: *mut u8,
    receive_length: usize,
) -> bms_status {
    status(|| {
        let (mut room, place) =
            ([0; MOST_I2C_BYTES], crate::memory::start(receive, receive_length)?);
        let read = room.get_mut(..receive_length).ok_or(Refusal::I2cTransaction)?;
        // SAFETY: the crate's contract.
        let both =
            &mut [Operation::Write(unsafe { list(send, send_length) }?), Operation::Read(read)];
        let operations = match (send_length, receive_length) {
            (_, 0) => slice::from_mut(&mut both[0]),
            (0, _) => slice::from_mut(&mut both[1]),
            _ => both,
        };
        open(monitor)?.i2c_transaction(to_node(node)?, Hertz(hertz), address, operations)?;
        // SAFETY: likewise, and the bytes to send are no longer in use.
        unsafe { place.as_ptr().copy_from_nonoverlapping(room.as_ptr(), receive_length) };
        Ok(())
    })
}

/// Reads `count` bytes of a device's EEPROM, from the address `first` up.
#[cfg(has = "eeprom")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_read_eeprom(
    monitor: Option<&mut bms_monitor>,
    node: u8,
    first: u8,
    bytes: *mut u8,
    count: usize,
) -> bms_status {
    // SAFETY: the crate's contract.
    let bytes = unsafe { filled(bytes, count, 0) };
    status(|| done(open(monitor)?.read_eeprom(to_node(node)?, first, bytes?)))
}

/// Programs those that differ, and reads each back. After an error the same call carries on. It
/// refuses the bytes that a reset may load as calibration.
#[cfg(has = "eeprom")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_write_eeprom(
    monitor: Option<&mut bms_monitor>,
    node: u8,
    first: u8,
    bytes: *const u8,
    count: usize,
) -> bms_status {
    // SAFETY: the crate's contract.
    let bytes = unsafe { list(bytes, count) };
    status(|| done(open(monitor)?.write_eeprom(to_node(node)?, first, bytes?)))
}

/// The same, also for the calibration. A wrong byte there skews the measurements after every later
/// reset. Write its key last, in a call of its own.
#[cfg(has = "eeprom")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_write_eeprom_hazardous(
    monitor: Option<&mut bms_monitor>,
    node: u8,
    first: u8,
    bytes: *const u8,
    count: usize,
) -> bms_status {
    // SAFETY: the crate's contract.
    let bytes = unsafe { list(bytes, count) };
    status(|| done(open(monitor)?.write_eeprom_hazardous(to_node(node)?, first, bytes?)))
}

/// Reads `count` words of a device's factory data, from the address `first` up.
#[cfg(has = "fuses")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_read_fuses(
    monitor: Option<&mut bms_monitor>,
    node: u8,
    first: u8,
    words: *mut u16,
    count: usize,
) -> bms_status {
    // SAFETY: the crate's contract.
    let words = unsafe { filled(words, count, 0) };
    status(|| done(open(monitor)?.read_fuses(to_node(node)?, first, words?)))
}
