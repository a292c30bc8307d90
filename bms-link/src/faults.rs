//! The common set of faults, and a chip's own detail beside it.

use crate::{CellSet, view::View};
use bms_regs::{
    Chip, Fault, Reg, Register,
    plumbing::{FaultBits, FaultMap},
};
use core::{fmt, ops::BitOr};

/// Some kinds of fault.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct FaultSet(u32);

impl FaultSet {
    /// None.
    pub const NONE: Self = Self(0);

    /// Every kind, [`Fault::Notice`] among them.
    pub const ALL: Self = Self::of(Fault::ALL);

    /// These kinds.
    pub const fn of(mut faults: &[Fault]) -> Self {
        let mut set = Self::NONE;
        while let [fault, rest @ ..] = faults {
            (set, faults) = (set.with(*fault), rest);
        }
        set
    }

    /// These and one more.
    #[must_use]
    pub const fn with(self, fault: Fault) -> Self {
        Self(self.0 | 1 << fault as u32)
    }

    /// These, but for one.
    #[must_use]
    pub const fn without(self, fault: Fault) -> Self {
        Self(self.0 & !Self::NONE.with(fault).0)
    }

    /// The first eight kinds, which are those of the limits.
    pub(crate) const fn limits(self) -> u8 {
        self.0 as u8
    }

    pub(crate) const fn from_limits(bits: u8) -> Self {
        Self(bits as u32)
    }

    /// For the C library: bit n stands for the nth of [`Fault::ALL`].
    #[doc(hidden)]
    pub const fn mask(self) -> u32 {
        self.0
    }

    #[doc(hidden)]
    pub const fn from_mask(mask: u32) -> Self {
        Self(mask & Self::ALL.0)
    }

    pub(crate) const fn shares(self, others: Self) -> bool {
        self.0 & others.0 != 0
    }

    /// The set without any of `others`.
    pub(crate) const fn except(self, others: Self) -> Self {
        Self(self.0 & !others.0)
    }

    /// Whether the kind is among them.
    pub const fn contains(self, fault: Fault) -> bool {
        self.0 & Self::NONE.with(fault).0 != 0
    }

    /// Whether there is none.
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// The kinds, in the order of [`Fault`].
    pub fn iter(self) -> impl Iterator<Item = Fault> {
        Fault::ALL.iter().copied().filter(move |&fault| self.contains(fault))
    }

    /// The bits of one fault register that report these faults and no other.
    pub(crate) fn bits_in(self, map: FaultMap<'_>, slot: usize) -> u16 {
        let (mut named, mut others) = (0, 0);
        for bits in map.bits {
            if usize::from(bits.slot) == slot {
                *(if self.contains(bits.fault) { &mut named } else { &mut others }) |= bits.mask;
            }
        }
        named & !others
    }
}

impl From<Fault> for FaultSet {
    fn from(fault: Fault) -> Self {
        Self::NONE.with(fault)
    }
}

impl BitOr for FaultSet {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl fmt::Debug for FaultSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}

/// The faults of one device, as they were read.
#[derive(Clone, Copy)]
pub struct Faults<C> {
    pub(crate) chip: C,
    pub(crate) connected: u32,
    pub(crate) thermistors: u16,
    /// Those that no bit shows.
    pub(crate) implied: FaultSet,
    /// One for each of the chip's fault registers.
    pub(crate) words: [u16; FaultMap::MAX_REGISTERS],
}

impl<C: Chip> Faults<C> {
    /// The kinds of fault that are pending. It never holds [`Fault::Notice`], nor what the
    /// datasheet says to ignore, nor the temperature of an input that has no thermistor.
    pub fn flags(&self) -> FaultSet {
        let mut flags = self.implied;
        for bits in self.chip.faults().bits {
            // Only a bit that is raised needs a closer look.
            let slot = usize::from(bits.slot);
            let inverted = self.chip.faults().registers.get(slot).map_or(0, |rules| rules.inverted);
            if self.words.get(slot).is_some_and(|word| (word ^ inverted) & bits.mask != 0)
                && self.raised(bits) != 0
            {
                flags = flags.with(bits.fault);
            }
        }
        flags.without(Fault::Notice)
    }

    /// The cells that caused a fault, where the chip tells.
    pub fn cells(&self, fault: Fault) -> CellSet {
        let mut channels = 0;
        for part in self.chip.faults().cells {
            if part.bits.fault == fault {
                let (mut bits, mut mask) = (u32::from(self.raised(&part.bits)), part.bits.mask);
                // A Cortex-M0 has no instruction for `trailing_zeros`.
                while bits != 0 && mask & 1 == 0 {
                    (bits, mask) = (bits >> 1, mask >> 1);
                }
                channels |= bits.wrapping_shl(part.first_channel.into());
            }
        }
        CellSet::from_channels(channels, self.connected)
    }

    /// One of the chip's own fault registers, with any flags that the monitor has kept for it.
    /// `None` for a register that holds no fault.
    pub fn register<R: Register<Chip = C::Registers, Word = u16>>(
        &self,
        register: Reg<R>,
    ) -> Option<R> {
        self.words()
            .find(|&(address, _)| address == register.address())
            .map(|(_, word)| R::from_word(word))
    }

    /// The address and contents of each of the chip's own fault registers.
    pub fn words(&self) -> impl Iterator<Item = (u16, u16)> {
        self.chip.faults().addresses.iter().copied().zip(self.words.iter().copied())
    }

    fn raised(&self, bits: &FaultBits) -> u16 {
        let (map, slot) = (self.chip.faults(), usize::from(bits.slot));
        let Some((word, rules)) = self.words.get(slot).zip(map.registers.get(slot)) else {
            return 0;
        };
        match (word ^ rules.inverted) & bits.mask {
            0 => 0,
            raised => raised & !self.chip.void_flags(rules.register.address, self),
        }
    }
}

impl<C: Chip> fmt::Debug for Faults<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.flags().iter().map(|fault| (fault, self.cells(fault)))).finish()
    }
}

#[cfg(feature = "defmt")]
impl<C: Chip> defmt::Format for Faults<C> {
    fn format(&self, f: defmt::Formatter<'_>) {
        for fault in self.flags().iter() {
            defmt::write!(f, "{} {=u32:#b} ", fault, self.cells(fault).bits());
        }
    }
}
