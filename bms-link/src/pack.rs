//! What every driver knows about its pack.

use crate::Node;
use core::ops::{Index, IndexMut};

#[derive(Default)]
pub struct Pack<const N: usize> {
    pub devices: PerNode<Device, N>,
    /// How many of the lowest auxiliary inputs are thermistors.
    pub thermistors: u8,
    /// Whether the current channel is on.
    pub has_shunt: bool,
    /// Whether the next sample of charge carries on from the last.
    pub charge_continues: bool,
    pub phase: Phase,
    pub settling_us: u32,
    pub watchdog_us: u32,
}

#[derive(Clone, Copy, Default)]
pub struct Device {
    /// The channels that have a cell.
    pub connected: u32,
    /// The channels that were told to balance. A timer or a fault may have stopped them since.
    pub balancing: u32,
    /// Whether it may be away from rest: paused, under test, or left by a call that did not finish.
    pub unsettled: bool,
    /// Whether current has flowed in its input filters since the last measurement.
    pub disturbed: bool,
    /// The results of the last measurement that have not been read, one bit each.
    pub unread: u8,
    pub lost_faults: bool,
}

/// Where the monitor stands with its chain.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Phase {
    #[default]
    Stopped,
    Resting,
    /// The caller will come back for the results.
    Measuring,
    /// `measure` is waiting. Any other call finds this only after that one failed or was dropped.
    Awaited,
}

impl Phase {
    pub fn is_measuring(self) -> bool {
        matches!(self, Self::Measuring | Self::Awaited)
    }
}

/// One value for each device. The monitor has checked a node before it is used as an index.
pub struct PerNode<V, const N: usize>(pub [V; N]);

impl<V: Copy + Default, const N: usize> Default for PerNode<V, N> {
    fn default() -> Self {
        Self([V::default(); N])
    }
}

#[expect(clippy::indexing_slicing, reason = "the index is capped, and a chain of 0 has no node")]
impl<V, const N: usize> Index<Node> for PerNode<V, N> {
    type Output = V;

    fn index(&self, node: Node) -> &V {
        &self.0[node.index().min(N.saturating_sub(1))]
    }
}

#[expect(clippy::indexing_slicing, reason = "the index is capped, and a chain of 0 has no node")]
impl<V, const N: usize> IndexMut<Node> for PerNode<V, N> {
    fn index_mut(&mut self, node: Node) -> &mut V {
        &mut self.0[node.index().min(N.saturating_sub(1))]
    }
}
