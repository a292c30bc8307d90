//! Chooses the cells to balance. It does no I/O.

use crate::{CellSet, Reading, view::View};
use bms_regs::{Chip, Microvolts, Millicelsius};

/// Picks the cells of a device that lie too far above the pack's lowest.
///
/// ```
/// use bms_link::{BalancePlanner, CellSet};
/// use bms_regs::{Microvolts, an49503a::An49503a, mc33772c::Mc33772c};
///
/// let millivolts = Microvolts::from_millivolts;
/// let cells = [3700, 3730, 3740, 3705].map(|cell| Ok(millivolts(cell)));
/// let planner = BalancePlanner::new(millivolts(10));
/// assert_eq!(planner.pick(Mc33772c, millivolts(3700), &cells, &[]), CellSet::from_bits(0b110));
/// // This chip must not balance neighbours, so the higher of the two goes first.
/// assert_eq!(planner.pick(An49503a, millivolts(3700), &cells, &[]), CellSet::from_bits(0b100));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct BalancePlanner {
    threshold: Microvolts,
    floor: Microvolts,
    temperature_limit: Option<Millicelsius>,
    most_cells: u8,
}

impl BalancePlanner {
    /// Balances each cell that is more than `threshold` above the lowest.
    pub const fn new(threshold: Microvolts) -> Self {
        Self { threshold, floor: Microvolts(0), temperature_limit: None, most_cells: u8::MAX }
    }

    /// No cell at or below this voltage, so that one bad cell does not drain the others.
    #[must_use]
    pub const fn floor(self, floor: Microvolts) -> Self {
        Self { floor, ..self }
    }

    /// No cell of a device that is hotter than this, or that has a temperature with no value, or
    /// none at all.
    #[must_use]
    pub const fn temperature_limit(self, limit: Millicelsius) -> Self {
        Self { temperature_limit: Some(limit), ..self }
    }

    /// No more than this many cells of a device, highest first, to bound its heat.
    #[must_use]
    pub const fn most_cells(self, most_cells: u8) -> Self {
        Self { most_cells, ..self }
    }

    /// The cells to balance, from one device's `cells` and `temperatures` and the `lowest` cell of
    /// the pack. A cell with no value is never picked, and `chip` takes the result as it is.
    pub fn pick(
        &self,
        chip: impl Chip,
        lowest: Microvolts,
        cells: &[Reading<Microvolts>],
        temperatures: &[Reading<Millicelsius>],
    ) -> CellSet {
        let is_cool = |limit| {
            let is_below = |read: &Reading<_>| read.is_ok_and(|read| read <= limit);
            !temperatures.is_empty() && temperatures.iter().all(is_below)
        };
        let (mut picked, mut barred) = (0u32, 0);
        let level = self.floor.max(Microvolts(lowest.0.saturating_add(self.threshold.0.max(0))));
        let most = if self.temperature_limit.is_none_or(is_cool) { self.most_cells } else { 0 };
        for _ in 0..most {
            let (mut highest, mut bit) = (level, 0);
            for (cell, read) in (0..32).zip(cells) {
                if let Ok(voltage) = *read
                    && voltage > highest
                    && barred >> cell & 1 == 0
                {
                    (highest, bit) = (voltage, 1u32 << cell);
                }
            }
            if bit == 0 {
                break;
            }
            picked |= bit;
            barred |= if chip.balances_neighbours() { bit } else { bit << 1 | bit | bit >> 1 };
        }
        CellSet::from_bits(picked)
    }
}
