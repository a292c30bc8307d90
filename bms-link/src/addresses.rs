//! The registers that one read asks for.

use crate::{board::MAX_INPUTS, cells::set_bits};
use bms_regs::plumbing::{Field, Members};

/// An address for each word of a buffer.
#[derive(Clone, Copy, Debug)]
pub enum Addresses<'a> {
    Series { first: u16, stride: i16 },
    List(&'a [u16]),
    Fields(&'a [Field]),
}

/// Neighbouring registers, which one burst can fetch.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Run {
    pub lowest: u16,
    pub length: usize,
    pub descending: bool,
}

impl<'a> Addresses<'a> {
    /// One address, and those above it.
    #[inline(always)]
    pub(crate) const fn from(first: u16) -> Self {
        Self::Series { first, stride: 1 }
    }

    /// The registers of a role, without the first `skip`.
    #[inline(always)]
    pub(crate) fn of(role: Members<'a>, skip: u8) -> Self {
        match role {
            Members::Series { first, stride, .. } => Self::Series {
                first: first.address.wrapping_add_signed(stride.wrapping_mul(skip.into())),
                stride,
            },
            Members::List(fields) => Self::Fields(fields.get(skip.into()..).unwrap_or_default()),
        }
    }

    /// The registers of those members of a role whose bits are set, in `buffer`.
    #[inline(always)]
    pub(crate) fn pick(role: Members<'_>, members: u32, buffer: &'a mut [u16; MAX_INPUTS]) -> Self {
        let all = Addresses::of(role, 0);
        buffer
            .iter_mut()
            .zip(set_bits(members))
            .for_each(|(place, at)| *place = all.get(at.into()));
        Self::List(buffer)
    }

    /// Past the end of a list, an address that no protocol can reach.
    pub(crate) fn get(&self, index: usize) -> u16 {
        match *self {
            Self::Series { first, stride } => {
                first.wrapping_add_signed(stride.wrapping_mul(index as i16))
            }
            Self::List(addresses) => addresses.get(index).copied().unwrap_or(u16::MAX),
            Self::Fields(fields) => fields.get(index).map_or(u16::MAX, |field| field.address),
        }
    }

    /// The longest run of at most `most` registers that begins at `index`.
    pub(crate) fn run(&self, index: usize, most: usize) -> Run {
        let first = self.get(index);
        let descending = most > 1 && self.get(index + 1) == first.wrapping_sub(1);
        let step = if descending { u16::MAX } else { 1 };
        let (mut last, mut length) = (first, 1);
        while length < most && self.get(index + length) == last.wrapping_add(step) {
            (last, length) = (last.wrapping_add(step), length + 1);
        }
        Run { lowest: first.min(last), length, descending }
    }
}

impl Run {
    /// Turns the words of a burst into the order in which they were asked for.
    pub(crate) fn arrange(&self, mut words: &mut [u16]) {
        // `reverse` would link a panic.
        while let ([first, between @ .., last], true) = (words, self.descending) {
            core::mem::swap(first, last);
            words = between;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn runs_end_at_a_gap_a_turn_and_the_limit() {
        let list = Addresses::List(&[9, 10, 11, 10, 9, 0x20]);
        let run = |lowest, length, descending| Run { lowest, length, descending };
        assert_eq!(list.run(0, 6), run(9, 3, false));
        assert_eq!(list.run(0, 2), run(9, 2, false));
        assert_eq!(list.run(3, 3), run(9, 2, true));
        assert_eq!(list.run(5, 1), run(0x20, 1, false));
        assert_eq!(Addresses::Series { first: 0x40, stride: -1 }.run(1, 5), run(0x3B, 5, true));
        assert_eq!(Addresses::Series { first: 0x40, stride: 2 }.run(1, 5), run(0x42, 1, false));
    }
}
