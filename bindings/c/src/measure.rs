//! Measuring, and reading the results.

use crate::config::{bms_config, read};
use crate::life::{bms_monitor, look, open};
use crate::memory::{answer, given};
use crate::reading::{Lent, Quantity, bms_reading, bms_reading64, many, one};
use crate::status::{Outcome, bms_status, done, status, to_node};
use bms_link::{Scan, ScanBuffers};
use bms_regs::{Microamperes, NoValue};
use core::mem::MaybeUninit;

/// A buffer of a scan.
#[repr(C)]
pub struct bms_buffer {
    /// Yours. It may be null if it has no room.
    pub readings: *mut bms_reading,
    /// How many it has room for.
    pub room: usize,
    /// How many the scan has filled.
    pub count: usize,
}

/// One look at the whole pack. Each buffer is filled in the order of the nodes.
#[repr(C)]
pub struct bms_scan_result {
    /// Each cell, in microvolts.
    pub cells: bms_buffer,
    /// Each thermistor, in thousandths of a degree Celsius.
    pub temperatures: bms_buffer,
    /// The pending faults of each device, as a mask of `bms_fault`.
    pub faults: bms_buffer,
    /// In microamperes. Without a shunt it is not valid.
    pub current: bms_reading64,
    /// Whether every cell, thermistor and device gave a value, and the shunt if there is one.
    pub complete: bool,
}

impl bms_buffer {
    unsafe fn lend<Q: Quantity<ForC = bms_reading>>(&mut self) -> Outcome<Lent<Q>> {
        self.count = 0;
        // SAFETY: the caller's.
        unsafe { Lent::new(self.readings, self.room) }
    }
}

unsafe fn scan(
    result: Option<&mut bms_scan_result>,
    call: impl FnOnce(ScanBuffers<'_>) -> Outcome<Scan<'_>>,
) -> bms_status {
    status(|| {
        let result = given(result)?;
        (result.current, result.complete) = (Microamperes::for_c(Err(NoValue::NotReady)), false);
        // SAFETY: the caller's. All are emptied, even if one is null.
        let lent =
            unsafe { (result.cells.lend(), result.temperatures.lend(), result.faults.lend()) };
        let (mut cells, mut temperatures, mut faults) = (lent.0?, lent.1?, lent.2?);
        let scan = call(ScanBuffers::new(cells.get(), temperatures.get(), faults.get()))?;
        result.cells.count = scan.cells.len();
        result.temperatures.count = scan.temperatures.len();
        result.faults.count = scan.faults.len();
        result.current = Microamperes::for_c(scan.current.unwrap_or(Err(NoValue::Invalid)));
        result.complete = scan.is_complete();
        Ok(())
    })
}

/// Measures everything on all devices at once, and waits. Each result can then be read once.
#[unsafe(no_mangle)]
pub extern "C" fn bms_measure(monitor: Option<&mut bms_monitor>) -> bms_status {
    status(|| done(open(monitor)?.measure()))
}

/// Like `bms_measure`, but gives the time to wait instead of waiting.
#[unsafe(no_mangle)]
pub extern "C" fn bms_start_measurement(
    monitor: Option<&mut bms_monitor>,
    wait_us: Option<&mut MaybeUninit<u64>>,
) -> bms_status {
    answer(wait_us, || Ok(open(monitor)?.start_measurement()?.0))
}

/// Measures, and reads every cell, every thermistor, the current and the faults.
#[cfg(has = "cells")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_scan(
    monitor: Option<&mut bms_monitor>,
    config: Option<&bms_config>,
    result: Option<&mut bms_scan_result>,
) -> bms_status {
    // SAFETY: the crate's contract.
    unsafe { scan(result, |buffers| Ok(open(monitor)?.scan(read(config)?, buffers)?)) }
}

/// The second half of `bms_scan`, for after `bms_start_measurement` and its time.
#[cfg(has = "cells")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_collect_scan(
    monitor: Option<&mut bms_monitor>,
    config: Option<&bms_config>,
    result: Option<&mut bms_scan_result>,
) -> bms_status {
    // SAFETY: the crate's contract.
    unsafe { scan(result, |buffers| Ok(open(monitor)?.collect_scan(read(config)?, buffers)?)) }
}

/// Reads the cells of one device, lowest first. `count` gets how many there are.
#[cfg(has = "cells")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_cell_voltages(
    monitor: Option<&mut bms_monitor>,
    node: u8,
    microvolts: *mut bms_reading,
    room: usize,
    count: Option<&mut MaybeUninit<usize>>,
) -> bms_status {
    // SAFETY: the crate's contract.
    unsafe {
        many(microvolts, room, count, |buffer| {
            Ok(open(monitor)?.cell_voltages(to_node(node)?, buffer)?)
        })
    }
}

/// The same for all devices, in the order of their nodes.
#[cfg(has = "cells")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_pack_cell_voltages(
    monitor: Option<&mut bms_monitor>,
    microvolts: *mut bms_reading,
    room: usize,
    count: Option<&mut MaybeUninit<usize>>,
) -> bms_status {
    // SAFETY: the crate's contract.
    unsafe {
        many(microvolts, room, count, |buffer| Ok(open(monitor)?.pack_cell_voltages(buffer)?))
    }
}

/// Reads a device's auxiliary inputs. Those of the thermistors are not valid.
#[cfg(has = "aux_inputs")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_aux_voltages(
    monitor: Option<&mut bms_monitor>,
    node: u8,
    microvolts: *mut bms_reading,
    room: usize,
    count: Option<&mut MaybeUninit<usize>>,
) -> bms_status {
    // SAFETY: the crate's contract.
    unsafe {
        many(microvolts, room, count, |buffer| {
            Ok(open(monitor)?.aux_voltages(to_node(node)?, buffer)?)
        })
    }
}

/// Reads the voltage across each of a device's bus bars, lowest first.
#[cfg(has = "bus_bars")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_bus_bar_voltages(
    monitor: Option<&mut bms_monitor>,
    config: Option<&bms_config>,
    node: u8,
    microvolts: *mut bms_reading,
    room: usize,
    count: Option<&mut MaybeUninit<usize>>,
) -> bms_status {
    // SAFETY: the crate's contract.
    unsafe {
        many(microvolts, room, count, |buffer| {
            Ok(open(monitor)?.bus_bar_voltages(to_node(node)?, read(config)?, buffer)?)
        })
    }
}

/// Reads a device's thermistors, in the order of their inputs.
#[cfg(has = "thermistors")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_temperatures(
    monitor: Option<&mut bms_monitor>,
    config: Option<&bms_config>,
    node: u8,
    millicelsius: *mut bms_reading,
    room: usize,
    count: Option<&mut MaybeUninit<usize>>,
) -> bms_status {
    // SAFETY: the crate's contract.
    unsafe {
        many(millicelsius, room, count, |buffer| {
            Ok(open(monitor)?.temperatures(to_node(node)?, read(config)?, buffer)?)
        })
    }
}

/// The same as resistances.
#[cfg(has = "thermistors")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_thermistor_resistances(
    monitor: Option<&mut bms_monitor>,
    config: Option<&bms_config>,
    node: u8,
    microohms: *mut bms_reading64,
    room: usize,
    count: Option<&mut MaybeUninit<usize>>,
) -> bms_status {
    // SAFETY: the crate's contract.
    unsafe {
        many(microohms, room, count, |buffer| {
            Ok(open(monitor)?.thermistor_resistances(to_node(node)?, read(config)?, buffer)?)
        })
    }
}

/// On a chip that measures temperatures in a cycle of its own, the time until all are new; else 0.
#[unsafe(no_mangle)]
pub extern "C" fn bms_temperature_period(
    monitor: Option<&bms_monitor>,
    us: Option<&mut MaybeUninit<u64>>,
) -> bms_status {
    answer(us, || Ok(look(monitor)?.temperature_period().0))
}

/// The voltage across all cells of one device, which the chip measures apart from the cells.
#[cfg(has = "pack_voltage")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_block_voltage(
    monitor: Option<&mut bms_monitor>,
    node: u8,
    microvolts: Option<&mut MaybeUninit<bms_reading>>,
) -> bms_status {
    one(microvolts, || Ok(open(monitor)?.block_voltage(to_node(node)?)?))
}

/// The sum of every device's block voltage, which it reads.
#[cfg(has = "pack_voltage")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_pack_voltage(
    monitor: Option<&mut bms_monitor>,
    microvolts: Option<&mut MaybeUninit<bms_reading64>>,
) -> bms_status {
    one(microvolts, || Ok(open(monitor)?.pack_voltage()?))
}

/// A chip's own temperature.
#[cfg(has = "die_temperature")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_die_temperature(
    monitor: Option<&mut bms_monitor>,
    node: u8,
    millicelsius: Option<&mut MaybeUninit<bms_reading>>,
) -> bms_status {
    one(millicelsius, || Ok(open(monitor)?.die_temperature(to_node(node)?)?))
}
