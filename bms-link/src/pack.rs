//! What every driver knows about its pack.

use crate::Node;
use core::ops::{Index, IndexMut};

pub struct Pack<const N: usize> {
    pub devices: PerNode<Device, N>,
    pub phase: Phase,
    pub pace: Pace,
    pub settling_us: u32,
    pub watchdog_us: u32,
}

impl<const N: usize> Pack<N> {
    pub const EMPTY: Self = Self {
        devices: PerNode([Device::EMPTY; N]),
        phase: Phase::Stopped,
        pace: Pace { conversion: [0; 2], quarters: 0 },
        settling_us: 0,
        watchdog_us: 0,
    };

    /// Whether it goes on without the devices that cannot be reached. All have that mark, or none.
    pub fn is_partial(&self) -> bool {
        self.devices[Node::FIRST].is(Mark::Optional)
    }

    /// The device whose current channel is on.
    pub fn shunt(&self) -> Option<Node> {
        Node::up_to(N as u8).find(|&node| self.devices[node].is(Mark::Shunt))
    }
}

/// How the measurement settings change the description's times. 0 leaves one as it is.
#[derive(Clone, Copy, Default)]
pub struct Pace {
    /// A conversion, in steps of 16 µs, as two bytes so that it leaves no gap.
    conversion: [u8; 2],
    /// The period of the chip's own cycle, in quarters of the usual one.
    quarters: u8,
}

impl Pace {
    /// `None` for a conversion of more than a second.
    pub fn with_conversion(self, us: u32) -> Option<Self> {
        Some(Self { conversion: u16::try_from(us.div_ceil(16)).ok()?.to_le_bytes(), ..self })
    }

    pub fn with_cycle(self, period: u32, usual: u32) -> Option<Self> {
        let quarters =
            period.checked_mul(4)?.checked_add(usual.checked_sub(1)?)?.checked_div(usual)?;
        Some(Self { quarters: u8::try_from(quarters).ok()?, ..self })
    }

    pub fn conversion(self, usual_us: u32) -> u32 {
        match u16::from_le_bytes(self.conversion) {
            0 => usual_us,
            steps => u32::from(steps) * 16,
        }
    }

    /// A time that is some periods of the chip's own cycle.
    pub fn cycles(self, usual_us: u32) -> u32 {
        if self.quarters == 0 {
            usual_us
        } else {
            usual_us.div_ceil(4).saturating_mul(self.quarters.into())
        }
    }
}

#[derive(Clone, Copy)]
pub struct Device {
    /// The channels that have a cell.
    pub connected: u32,
    /// The channels that were told to balance. A timer or a fault may have stopped them since.
    pub balancing: u32,
    /// The auxiliary inputs that have a thermistor.
    pub thermistors: u16,
    /// The results of the last measurement that have not been read, one bit each.
    pub unread: u8,
    marks: u8,
}

/// The parts of a measurement that are read apart, one bit each.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Results {
    Cells = 1,
    Block = 2,
    Aux = 4,
    Die = 8,
    Thermistors = 16,
    Current = 32,
    BusBars = 64,
}

/// Something that holds for a device or not.
#[derive(Clone, Copy)]
pub enum Mark {
    /// It may be away from rest: paused, under test, or left by a call that did not finish.
    Unsettled = 1,
    /// Current has flowed in its input filters since the last measurement.
    Disturbed = 2,
    /// Some of its faults may be lost.
    Lost = 4,
    /// Its current channel is on.
    Shunt = 8,
    /// Its next sample of charge carries on from the last.
    Counting = 16,
    /// The pack goes on without it, if it cannot be reached.
    Optional = 32,
    /// Its registers have yet to prove that it is set up.
    Unproved = 64,
    /// This monitor has put it to watch in sleep, or has begun to.
    Parked = 128,
}

impl Device {
    pub const EMPTY: Self =
        Self { connected: 0, balancing: 0, thermistors: 0, unread: 0, marks: 0 };

    pub const fn is(&self, mark: Mark) -> bool {
        self.marks & mark as u8 != 0
    }

    /// Returns whether it held before.
    pub const fn set(&mut self, mark: Mark, holds: bool) -> bool {
        let held = self.is(mark);
        self.marks = self.marks & !(mark as u8) | if holds { mark as u8 } else { 0 };
        held
    }

    pub const fn mark(&mut self, mark: Mark) -> &mut Self {
        self.marks |= mark as u8;
        self
    }

    /// Notes that its balancing, if it has any, is about to be interrupted.
    pub const fn interrupt(&mut self) {
        if self.balancing != 0 {
            self.mark(Mark::Unsettled);
        }
    }
}

/// The codes of a timed run.
pub struct Timers {
    pub longest: u16,
    /// One for each channel.
    pub each: [u16; 32],
}

impl Timers {
    pub fn code(&self, channel: u8) -> u16 {
        self.each.get(usize::from(channel)).copied().unwrap_or(self.longest)
    }
}

/// Where the monitor stands with its chain.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Phase {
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
