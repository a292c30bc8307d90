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

    /// Every device.
    pub(crate) const ALL: Self = Self(u8::MAX);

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
        Nodes::<{ usize::MAX }>::new(count)
    }
}

/// The first nodes of a chain of at most `N`. Where that is 1, a loop over them compiles to none.
pub(crate) struct Nodes<const N: usize> {
    passed: u8,
    last: u8,
}

impl<const N: usize> Nodes<N> {
    #[inline]
    pub(crate) fn new(count: u8) -> Self {
        Self { passed: 0, last: count }
    }
}

impl<const N: usize> Iterator for Nodes<N> {
    type Item = Node;

    #[inline]
    fn next(&mut self) -> Option<Node> {
        if self.passed >= self.last {
            None
        } else if N == 1 {
            self.last = 0;
            Some(Node::FIRST)
        } else {
            self.passed += 1;
            Some(Node(self.passed))
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = self.last.saturating_sub(self.passed).into();
        (left, Some(left))
    }
}

impl<const N: usize> DoubleEndedIterator for Nodes<N> {
    fn next_back(&mut self) -> Option<Node> {
        let node = (self.passed < self.last).then_some(Node(self.last))?;
        self.last -= 1;
        Some(node)
    }
}

impl<const N: usize> ExactSizeIterator for Nodes<N> {
    // The provided one can panic.
    fn len(&self) -> usize {
        self.size_hint().0
    }
}

impl fmt::Display for Node {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "node {}", self.0)
    }
}
