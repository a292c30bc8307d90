//! What the simulator is given, and so what the images must read.

use bms_link::Reading;
use bms_regs::Microvolts;

/// Half a step of the coarsest converter, the AN49503A's 305 µV, rounded up.
const TOLERANCE_UV: u32 = 154;

/// A voltage from 3.3 V to 4.1 V. No two cells of the longest chain are within 600 µV.
pub const fn cell_voltage(device: usize, cell: usize) -> Microvolts {
    Microvolts(3_300_000 + 43_001 * cell as i32 + 661 * device as i32)
}

/// Panics unless these are the voltages of a device's `count` cells.
pub fn check_cells(device: usize, count: u8, cells: &[Reading<Microvolts>]) {
    assert_eq!(cells.len(), usize::from(count), "cells of device {device}");
    for (cell, reading) in cells.iter().enumerate() {
        let given = cell_voltage(device, cell);
        let agrees = reading.is_ok_and(|read| read.0.abs_diff(given.0) <= TOLERANCE_UV);
        assert!(agrees, "device {device}, cell {cell}: read {reading:?}, not {given}");
    }
}
