//! One look at the whole pack.

use crate::{FaultSet, Reading};
use bms_regs::{Microamperes, Microvolts, Millicelsius, NoValue, PackMicrovolts};

/// The caller's buffers for a scan. Each is filled from its start, in the order of the nodes.
#[derive(Debug)]
#[non_exhaustive]
pub struct ScanBuffers<'a> {
    /// One entry a cell.
    pub cells: &'a mut [Reading<Microvolts>],
    /// One entry a thermistor.
    pub temperatures: &'a mut [Reading<Millicelsius>],
    /// One entry a device.
    pub faults: &'a mut [Reading<FaultSet>],
}

impl<'a> ScanBuffers<'a> {
    /// Each may be longer than the pack needs.
    pub const fn new(
        cells: &'a mut [Reading<Microvolts>],
        temperatures: &'a mut [Reading<Millicelsius>],
        faults: &'a mut [Reading<FaultSet>],
    ) -> Self {
        Self { cells, temperatures, faults }
    }
}

/// The filled parts of a scan's buffers, and what follows from them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Scan<'a> {
    /// Each cell of the pack.
    pub cells: &'a [Reading<Microvolts>],
    /// Each thermistor of the pack.
    pub temperatures: &'a [Reading<Millicelsius>],
    /// The pending faults of each device.
    pub faults: &'a [Reading<FaultSet>],
    /// The current, if the configuration has a shunt.
    pub current: Option<Reading<Microamperes>>,
}

impl Scan<'_> {
    /// The place and the voltage of the lowest cell among those that have a value.
    pub fn lowest(&self) -> Option<(usize, Microvolts)> {
        values(self.cells).min_by_key(|cell| cell.1)
    }

    /// The same for the highest cell.
    pub fn highest(&self) -> Option<(usize, Microvolts)> {
        values(self.cells).max_by_key(|cell| cell.1)
    }

    /// The same for the coldest thermistor.
    pub fn coldest(&self) -> Option<(usize, Millicelsius)> {
        values(self.temperatures).min_by_key(|sensor| sensor.1)
    }

    /// The same for the hottest thermistor.
    pub fn hottest(&self) -> Option<(usize, Millicelsius)> {
        values(self.temperatures).max_by_key(|sensor| sensor.1)
    }

    /// The sum of all cells.
    ///
    /// # Errors
    ///
    /// Why the first cell without a value has none.
    pub fn sum(&self) -> Result<PackMicrovolts, NoValue> {
        let add = |sum: i64, cell: &Reading<Microvolts>| Ok(sum.wrapping_add((*cell)?.0.into()));
        self.cells.iter().try_fold(0, add).map(PackMicrovolts)
    }

    /// The faults of all devices that were reached.
    pub fn all_faults(&self) -> FaultSet {
        self.faults.iter().flatten().fold(FaultSet::NONE, |all, &own| all | own)
    }

    /// Whether every cell, thermistor, device and the shunt gave a value.
    pub fn is_complete(&self) -> bool {
        self.cells.iter().all(Result::is_ok)
            && self.temperatures.iter().all(Result::is_ok)
            && self.faults.iter().all(Result::is_ok)
            && self.current.is_none_or(|current| current.is_ok())
    }
}

fn values<Q: Copy>(readings: &[Reading<Q>]) -> impl Iterator<Item = (usize, Q)> {
    (0..usize::MAX).zip(readings).filter_map(|(place, reading)| Some((place, reading.ok()?)))
}
