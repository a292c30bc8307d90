//! Cells, and the channels that they are wired to.

use crate::{Refusal, view::Roles};
use bms_regs::plumbing::Param;
use core::fmt;

/// How the cells of one device are wired.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Cells {
    /// That many, on the channels that the datasheet prescribes for a pack of that size.
    Count(u8),
    /// One on each channel whose bit is set, where bit 0 is the chip's lowest channel. For bus bars
    /// and other wiring.
    Channels(u32),
}

impl Cells {
    /// The channels in use on this chip, with bit 0 for its lowest.
    ///
    /// # Errors
    ///
    /// [`Refusal::PackShape`] for too few or too many cells, for a channel that the chip lacks, and
    /// for a short pack's count where the datasheet does not say how to wire it.
    pub fn channels(self, chip: impl bms_regs::Chip) -> Result<u32, Refusal> {
        let total = u32::from(chip.channel_count());
        let (count, channels) = match self {
            Self::Channels(mask) => (count_bits(mask).into(), mask),
            Self::Count(count) => {
                let count = u32::from(count);
                let bottom =
                    match (chip.param(Param::ShortPackBottom), chip.param(Param::ShortPackTop)) {
                        (Some(bottom), _) => bottom.min(count),
                        (None, Some(top)) => count.saturating_sub(top),
                        (None, None) if count == total => count,
                        (None, None) => return Err(Refusal::PackShape),
                    };
                let gap_end = total.saturating_sub(count - bottom);
                (count, lowest_bits(bottom) | lowest_bits(total) & !lowest_bits(gap_end))
            }
        };
        let fewest = chip.param(Param::MinCells).unwrap_or(1).min(total);
        let most = chip.param(Param::MaxCells).unwrap_or(total).min(total);
        let fits = fewest <= count && count <= most && channels & !lowest_bits(total) == 0;
        if fits { Ok(channels) } else { Err(Refusal::PackShape) }
    }
}

/// Some cells of one device. Cell 0 is its lowest connected cell, whatever channel it is wired to.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct CellSet(u64);

impl CellSet {
    /// No cell.
    pub const NONE: Self = Self(0);

    /// The cells whose bits are set, with bit 0 for cell 0.
    pub const fn from_bits(bits: u32) -> Self {
        Self(bits as u64)
    }

    /// One bit a cell, with bit 0 for cell 0.
    pub const fn bits(self) -> u32 {
        self.0 as u32
    }

    /// These and one more. A cell that no device has is kept, and refused when the set is used.
    #[must_use]
    pub const fn with(self, cell: u8) -> Self {
        Self(self.0 | 1 << if cell < 63 { cell } else { 63 })
    }

    /// Whether the cell is among them.
    pub const fn contains(self, cell: u8) -> bool {
        self.0 & Self::NONE.with(cell).0 != 0
    }

    /// Whether there is none.
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// The cells, lowest first.
    pub fn iter(self) -> impl Iterator<Item = u8> {
        (0..64).filter(move |&cell| self.contains(cell))
    }

    /// The channels of these cells, on a device that uses the `connected` channels.
    pub(crate) fn to_channels(self, mut connected: u32) -> Result<u32, Refusal> {
        let (mut cells, mut channels) = (self.bits(), 0);
        while connected != 0 {
            if cells & 1 != 0 {
                channels |= connected & connected.wrapping_neg();
            }
            connected &= connected - 1;
            cells >>= 1;
        }
        if cells == 0 && self.0 >> 32 == 0 { Ok(channels) } else { Err(Refusal::Cell) }
    }

    /// The cells on those of `channels` that are `connected`.
    pub(crate) fn from_channels(channels: u32, mut connected: u32) -> Self {
        let (mut cells, mut cell) = (0, 1u32);
        while channels & connected != 0 {
            if channels & connected & connected.wrapping_neg() != 0 {
                cells |= cell;
            }
            (connected, cell) = (connected & (connected - 1), cell << 1);
        }
        Self::from_bits(cells)
    }
}

impl FromIterator<u8> for CellSet {
    fn from_iter<I: IntoIterator<Item = u8>>(cells: I) -> Self {
        cells.into_iter().fold(Self::NONE, Self::with)
    }
}

impl fmt::Debug for CellSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}

/// A mask of the `count` lowest bits.
pub(crate) const fn lowest_bits(count: u32) -> u32 {
    !u32::MAX.unbounded_shl(count)
}

/// Smaller than `count_ones` on a core that has no instruction for it.
pub(crate) const fn count_bits(mut mask: u32) -> u8 {
    let mut count = 0;
    while mask != 0 {
        count += (mask & 1) as u8;
        mask >>= 1;
    }
    count
}

/// The positions of the set bits, lowest first.
pub(crate) fn set_bits(mask: u32) -> impl DoubleEndedIterator<Item = u8> {
    (0..32).filter(move |bit| mask >> bit & 1 != 0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cells_and_channels_map_onto_each_other() {
        let cases = [
            (0b11_0011, 0b0100, 0b01_0000),
            (0b11_0011, 0b1111, 0b11_0011),
            (0x0F00, 0b0001, 0x0100),
            (0x8000_0001, 0b10, 0x8000_0000),
            (u32::MAX, u32::MAX, u32::MAX),
        ];
        for (connected, cells, channels) in cases {
            assert_eq!(CellSet::from_bits(cells).to_channels(connected), Ok(channels));
            assert_eq!(CellSet::from_channels(channels | !connected, connected).bits(), cells);
        }
    }

    #[test]
    fn a_cell_past_the_last_is_refused_and_never_wraps() {
        for cell in [4, 31, 32, 64, 255] {
            assert_eq!(
                CellSet::NONE.with(cell).to_channels(0b11_0011),
                Err(Refusal::Cell),
                "{cell}"
            );
        }
        assert_eq!(CellSet::NONE.with(32).to_channels(u32::MAX), Err(Refusal::Cell));
    }
}
