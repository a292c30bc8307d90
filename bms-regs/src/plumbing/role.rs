//! Where a role's bits lie, and how their register is written.

use crate::Fault;

/// Some bits of a 16-bit register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field {
    /// The register's address.
    pub address: u16,
    /// The bits. Only those of a setting may have gaps between them.
    pub mask: u16,
    /// The value that the role gives them, in place; else 0.
    pub value: u16,
    /// The bit that must be set for the value to count; else 0.
    pub valid: u16,
    /// In a role with one bit a channel, the channel of the lowest of these bits.
    pub first_channel: u8,
    /// The register after reset; 0 where none is known.
    pub reset: u16,
    /// The bits that a write takes over from a read.
    pub keep: u16,
    /// The other bits of a write that does nothing: neutral values and required reserved bits.
    pub idle: u16,
    /// The bits that must read back as they were written.
    pub confirm: u16,
}

impl Field {
    /// The word that changes nothing in a register that reads as `word`.
    #[inline(always)]
    pub const fn unchanged(self, word: u16) -> u16 {
        word & self.keep | self.idle
    }

    /// The word that gives the register its reset settings, and starts and clears nothing.
    #[inline(always)]
    pub const fn fresh(self) -> u16 {
        self.unchanged(self.reset)
    }

    /// The code in these bits of `word`.
    #[inline(always)]
    pub const fn get(self, word: u16) -> u16 {
        (word & self.mask).wrapping_shr(self.mask.trailing_zeros())
    }

    /// `word` with `code` in these bits. The caller sees to it that the code fits.
    #[inline(always)]
    pub const fn put(self, word: u16, code: u16) -> u16 {
        word & !self.mask | code.wrapping_shl(self.mask.trailing_zeros()) & self.mask
    }

    /// `word` with the role's own value in these bits.
    #[inline(always)]
    pub const fn apply(self, word: u16) -> u16 {
        word & !self.mask | self.value
    }

    /// Whether these bits of `word` hold the role's own value.
    #[inline(always)]
    pub const fn holds(self, word: u16) -> bool {
        word & self.mask == self.value
    }

    /// The channels whose bits are set in this part of `word`.
    #[inline(always)]
    pub const fn get_channels(self, word: u16) -> u32 {
        (self.get(word) as u32).wrapping_shl(self.first_channel as u32)
    }

    /// `word` with this part's share of `channels`.
    #[inline(always)]
    pub const fn put_channels(self, word: u16, channels: u32) -> u16 {
        self.put(word, channels.wrapping_shr(self.first_channel as u32) as u16)
    }
}

/// The fields that play one role, in order.
#[derive(Clone, Copy, Debug)]
pub enum Members<'a> {
    /// Fields that differ in their address alone. They need no table in flash.
    Series {
        /// The first of them.
        first: Field,
        /// From one address to the next.
        stride: i16,
        /// How many there are.
        count: u8,
    },
    /// Any fields.
    List(&'a [Field]),
}

impl Members<'_> {
    /// No field plays the role.
    pub const NONE: Self = Self::List(&[]);

    /// How many there are.
    #[inline(always)]
    pub const fn count(self) -> u8 {
        match self {
            Self::Series { count, .. } => count,
            Self::List(fields) => fields.len() as u8,
        }
    }

    /// One of them.
    #[inline(always)]
    pub fn get(self, index: u8) -> Option<Field> {
        match self {
            Self::Series { first, stride, count } => (index < count).then_some(Field {
                address: first.address.wrapping_add_signed(stride.wrapping_mul(index as i16)),
                ..first
            }),
            Self::List(fields) => fields.get(usize::from(index)).copied(),
        }
    }

    /// All of them.
    #[inline(always)]
    pub fn iter(self) -> impl Iterator<Item = Field> {
        Fields { members: self, index: 0, has_more: self.count() > 0 }
    }

    /// Folds over each member and its index. For a generated chip the first eight need neither a
    /// loop nor a table, which an optimiser for size would keep.
    #[inline(always)]
    pub fn fold<V>(self, mut value: V, step: impl Fn(V, u8, Field) -> V) -> V {
        macro_rules! take {
            ($($index:expr),*) => {$(
                if let Some(field) = self.get($index) {
                    value = step(value, $index, field);
                }
            )*};
        }
        take!(0, 1, 2, 3, 4, 5, 6, 7);
        for index in 8..self.count() {
            take!(index);
        }
        value
    }
}

/// Written so that a loop over one member, or none, compiles to no loop.
struct Fields<'a> {
    members: Members<'a>,
    index: u8,
    has_more: bool,
}

impl Iterator for Fields<'_> {
    type Item = Field;

    #[inline(always)]
    fn next(&mut self) -> Option<Field> {
        if !self.has_more {
            return None;
        }
        let count = self.members.count();
        let index = if count == 1 { 0 } else { self.index };
        self.index = index.wrapping_add(1);
        self.has_more = self.index < count;
        self.members.get(index)
    }
}

/// Where a chip reports its faults.
#[derive(Clone, Copy, Debug)]
pub struct FaultMap<'a> {
    /// The address of each register that holds a flag, ascending. A `slot` is an index into this.
    pub addresses: &'a [u16],
    /// How each of them is cleared.
    pub registers: &'a [FaultRegister],
    /// The bits of each fault, those for single channels among them.
    pub bits: &'a [FaultBits],
    /// The bits for single channels.
    pub cells: &'a [FaultCells],
    /// The settings that route faults to the fault pin.
    pub pins: &'a [FaultPin],
}

impl FaultMap<'_> {
    /// The most registers that a description may name.
    pub const MAX_REGISTERS: usize = 24;
}

/// How the flags of one register are cleared.
#[derive(Clone, Copy, Debug)]
pub struct FaultRegister {
    /// The whole register.
    pub register: Field,
    /// Flags that are 0 on a fault.
    pub inverted: u16,
    /// Flags that writing the opposite of their idle value clears.
    pub cleared_by_write: u16,
    /// Flags that a read clears.
    pub cleared_by_read: u16,
    /// Flags that writing 0 to the register clears, all at once.
    pub cleared_together: u16,
}

/// Bits of one register that report one fault.
#[derive(Clone, Copy, Debug)]
pub struct FaultBits {
    /// The fault.
    pub fault: Fault,
    /// The register.
    pub slot: u8,
    /// The bits.
    pub mask: u16,
}

/// Neighbouring bits that report one fault for neighbouring channels.
#[derive(Clone, Copy, Debug)]
pub struct FaultCells {
    /// The fault and its bits.
    pub bits: FaultBits,
    /// The channel of the lowest bit.
    pub first_channel: u8,
}

/// Bits of one register whose `value` routes a fault to the fault pin; its inverse keeps it off.
#[derive(Clone, Copy, Debug)]
pub struct FaultPin {
    /// The fault.
    pub fault: Fault,
    /// The bits.
    pub setting: Field,
}
