//! A device's digital pins, I2C bus, EEPROM and fuses.

use crate::{answer, bms_sim, code, device::find};
use bms_sim_parts::I2cMemory;
use std::{mem::MaybeUninit, slice};

/// What a chip does with a digital pin.
#[repr(u8)]
pub enum bms_sim_drive {
    /// It leaves the pin to the board.
    None,
    /// It drives it low.
    Low,
    /// It drives it high.
    High,
}

/// What a device does with a digital pin now.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_pin(
    sim: Option<&bms_sim>,
    device: usize,
    pin: usize,
    drive: Option<&mut MaybeUninit<bms_sim_drive>>,
) -> i32 {
    answer(drive, || {
        Some(match find(sim, device).filter(|it| pin < it.pin_count())?.pin(pin) {
            None => bms_sim_drive::None,
            Some(false) => bms_sim_drive::Low,
            Some(true) => bms_sim_drive::High,
        })
    })
}

/// Pulls a digital pin high or low, while the chip does not drive it. All are low at first.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_pull_pin(
    sim: Option<&bms_sim>,
    device: usize,
    pin: usize,
    high: bool,
) -> i32 {
    code(|| find(sim, device).filter(|it| pin < it.pin_count()).map(|it| it.pull_pin(pin, high)))
}

/// Hangs a memory with a copy of these bytes on a device's I2C bus, at a 7-bit address. The first
/// byte of a write says where to write or read.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_sim_attach_i2c(
    sim: Option<&bms_sim>,
    device: usize,
    address: u8,
    bytes: *const u8,
    count: usize,
) -> i32 {
    code(|| {
        let fits = sim?.parts.has_i2c && address < 0x80 && !bytes.is_null();
        // SAFETY: the crate's contract.
        let bytes = fits.then(|| unsafe { slice::from_raw_parts(bytes, count) })?;
        find(sim, device).map(|it| it.attach_i2c(address, I2cMemory::new(bytes)))
    })
}

/// Fits an erased EEPROM. At first there is none.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_fit_eeprom(sim: Option<&bms_sim>, device: usize) -> i32 {
    code(|| find(sim.filter(|it| it.parts.has_eeprom), device).map(|it| it.fit_eeprom(&[])))
}

/// Sets a word of a device's factory data.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_set_fuse(
    sim: Option<&bms_sim>,
    device: usize,
    address: usize,
    word: u16,
) -> i32 {
    let sim = sim.filter(|it| address < it.parts.fuse_words);
    code(|| find(sim, device).map(|it| it.set_fuse(address, word)))
}
