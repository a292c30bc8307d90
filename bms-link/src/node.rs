//! A device's place in its chain.

use core::fmt;

/// A device, by its place in the chain. Node 1 is nearest the host, which on some boards is the top
/// of the pack.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Node(pub(crate) u8);

impl Node {
    /// The device nearest the host, and the only one on SPI.
    pub const FIRST: Self = Self(1);

    /// Whichever device is nearest among those that have no number yet.
    pub(crate) const UNNUMBERED: Self = Self(0);

    /// The node with this number, from 1 to 63.
    pub const fn new(number: u8) -> Option<Self> {
        if matches!(number, 1..=63) { Some(Self(number)) } else { None }
    }

    /// Its number, from 1.
    pub const fn number(self) -> u8 {
        self.0
    }

    /// Its place in a list of the chain's devices, from 0.
    pub const fn index(self) -> usize {
        self.0.wrapping_sub(1) as usize
    }

    /// The first `count` nodes.
    pub(crate) fn up_to(count: u8) -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator {
        (0..count).map(|index| Self(index + 1))
    }
}

impl fmt::Display for Node {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "node {}", self.0)
    }
}
