//! Balancing, and the test for broken wires. Cells are masks, with bit 0 for a device's lowest.

use crate::CHIP;
use crate::life::{bms_monitor, open};
use crate::memory::{answer, given, list};
use crate::reading::bms_reading;
use crate::status::{Outcome, bms_status, done, status, to_node};
use bms_link::{BalancePlanner, CellSet, Reading, Refusal, open_wire};
use bms_regs::{Microseconds, Microvolts, Millicelsius, NoValue};
use core::mem::MaybeUninit;

/// One for each bit of a mask of cells.
const MOST_READINGS: usize = 32;

/// What a datasheet leaves to the board's designer. Each chip's page says how to choose it.
#[repr(C)]
pub struct bms_wire_test {
    /// How long each load stays on.
    pub settling_us: u64,
    /// What tells a broken wire from a sound one.
    pub threshold_microvolts: i32,
    /// On chips that check their test current: the least that it drops across a sound wire.
    pub least_drop_microvolts: i32,
}

impl bms_wire_test {
    pub(crate) fn for_link(&self) -> open_wire::Test {
        open_wire::Test::new(Microseconds(self.settling_us), Microvolts(self.threshold_microvolts))
            .least_drop(Microvolts(self.least_drop_microvolts))
    }
}

/// Which cells are worth balancing.
#[repr(C)]
pub struct bms_balance_rule {
    /// Those that are more than this above the pack's lowest.
    pub threshold_microvolts: i32,
    /// None at or below this.
    pub floor_microvolts: i32,
    /// No more than this many of a device, highest first; 0 for any number.
    pub most_cells: u8,
    /// Whether none may balance unless the device has temperatures, all valid and within the limit.
    pub limits_temperature: bool,
    /// That limit.
    pub limit_millicelsius: i32,
}

fn readings<'a, Q>(
    given: &[bms_reading],
    room: &'a mut [Reading<Q>],
    unit: fn(i32) -> Q,
) -> Outcome<&'a [Reading<Q>]> {
    let room = room.get_mut(..given.len()).ok_or(Refusal::Cell)?;
    for (place, reading) in room.iter_mut().zip(given).filter(|it| it.1.valid) {
        *place = Ok(unit(reading.value));
    }
    Ok(room)
}

/// Makes just these cells of a device balance, with bit 0 for its lowest, and confirms it.
#[cfg(has = "balancing")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_balance(
    monitor: Option<&mut bms_monitor>,
    node: u8,
    cells: u32,
) -> bms_status {
    status(|| done(open(monitor)?.balance(to_node(node)?, CellSet::from_bits(cells))))
}

/// The same until the chip's timer ends it. `counted_us` gets the time as the chip counts it.
#[cfg(has = "timed_balancing")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_balance_for(
    monitor: Option<&mut bms_monitor>,
    node: u8,
    cells: u32,
    us: u64,
    counted_us: Option<&mut MaybeUninit<u64>>,
) -> bms_status {
    answer(counted_us, || {
        Ok(open(monitor)?
            .balance_for(to_node(node)?, CellSet::from_bits(cells), Microseconds(us))?
            .0)
    })
}

/// The same with a time for each cell, lowest first, where 0 is off. Each entry becomes the time as
/// the chip counts it.
#[cfg(has = "timed_balancing")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_balance_each_for(
    monitor: Option<&mut bms_monitor>,
    node: u8,
    us: *mut u64,
    count: usize,
) -> bms_status {
    status(|| {
        let mut room = [Microseconds(0); MOST_READINGS];
        let times = room.get_mut(..count).ok_or(Refusal::Cell)?;
        // SAFETY: the crate's contract.
        times.iter_mut().zip(unsafe { list(us, count) }?).for_each(|(time, &us)| time.0 = us);
        open(monitor)?.balance_each_for(to_node(node)?, times)?;
        // SAFETY: likewise.
        (0..count).zip(times).for_each(|(index, time)| unsafe { us.add(index).write(time.0) });
        Ok(())
    })
}

/// Stops balancing on all devices. The order goes out in every state of the chain; an error says
/// that some device has not confirmed it.
#[cfg(has = "balancing")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_stop_balancing(monitor: Option<&mut bms_monitor>) -> bms_status {
    status(|| done(open(monitor)?.stop_balancing()))
}

/// The cells of a device that are balancing, as the chip reports them.
#[cfg(has = "balancing")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_balancing(
    monitor: Option<&mut bms_monitor>,
    node: u8,
    cells: Option<&mut MaybeUninit<u32>>,
) -> bms_status {
    answer(cells, || Ok(open(monitor)?.balancing(to_node(node)?)?.bits()))
}

/// Chooses the cells to balance from one device's readings and the pack's lowest cell, as the chip
/// allows them together. It sends nothing.
#[cfg(has = "balancing")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_pick_cells(
    rule: Option<&bms_balance_rule>,
    lowest_microvolts: i32,
    cells: *const bms_reading,
    cell_count: usize,
    temperatures: *const bms_reading,
    temperature_count: usize,
    picked: Option<&mut MaybeUninit<u32>>,
) -> bms_status {
    answer(picked, || {
        let rule = given(rule)?;
        let mut planner = BalancePlanner::new(Microvolts(rule.threshold_microvolts))
            .floor(Microvolts(rule.floor_microvolts));
        if rule.most_cells != 0 {
            planner = planner.most_cells(rule.most_cells);
        }
        if rule.limits_temperature {
            planner = planner.temperature_limit(Millicelsius(rule.limit_millicelsius));
        }
        let mut room =
            ([Err(NoValue::Invalid); MOST_READINGS], [Err(NoValue::Invalid); MOST_READINGS]);
        // SAFETY: the crate's contract.
        let (cells, temperatures) =
            unsafe { (list(cells, cell_count)?, list(temperatures, temperature_count)?) };
        let cells = readings(cells, &mut room.0, Microvolts)?;
        let temperatures = readings(temperatures, &mut room.1, Millicelsius)?;
        Ok(planner.pick(CHIP, Microvolts(lowest_microvolts), cells, temperatures).bits())
    })
}

/// Tests a device's cell wires, and gives the cells with a broken one. It stops its balancing.
#[cfg(has = "open_wire")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_open_wires(
    monitor: Option<&mut bms_monitor>,
    node: u8,
    test: Option<&bms_wire_test>,
    cells: Option<&mut MaybeUninit<u32>>,
) -> bms_status {
    answer(cells, || {
        let test = given(test)?.for_link();
        Ok(open(monitor)?.open_wires(to_node(node)?, &test)?.bits())
    })
}
