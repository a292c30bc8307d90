//! The chips' own diagnostics, as a value that is stepped between scans.
//!
//! `Monitor::with_self_tests` makes a monitor that can run them, and `Monitor::self_test` takes one
//! step. The manual's page on self-tests says what each check catches and misses.

mod check;
mod trace;
mod verdict;
mod work;

pub use check::Check;
pub use trace::Testing;
pub(crate) use trace::{Balance, TestLoad, Trace, Tracing, Undo};
pub(crate) use verdict::{Judge, Window};
pub use verdict::{Observation, Reason, Status, Value, Verdict};
pub(crate) use work::{Options, Work};

use crate::{Node, asynch, blocking, open_wire};
use bms_regs::Microseconds;

/// Whether a monitor can run self-tests: `()` for one that cannot, or [`Testing`]. Use it as the
/// bound in code that serves both.
pub trait Mode: blocking::Hooks + asynch::Hooks {}

impl<S: blocking::Hooks + asynch::Hooks> Mode for S {}

/// The place in an endless series of rounds. A round runs each check on the first device, then on
/// the second, and so on.
#[derive(Clone, Debug)]
pub struct SelfTest {
    pub(crate) options: Options,
    checks: u32,
    /// The next device and check to look at, each from 0.
    place: (u8, u8),
    /// The monitor's number for the check that is under way.
    pub(crate) ticket: Option<u16>,
    /// How often that check has been cut short.
    pub(crate) interruptions: u8,
    pub(crate) work: Work,
}

/// What one step has come to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Step {
    /// Of the check that it has ended.
    pub verdict: Option<Verdict>,
    /// The time until the next step has work to do. An earlier one sends nothing.
    pub wait: Microseconds,
    /// Whether that verdict was the last of a round. The next step begins another.
    pub ends_round: bool,
}

impl SelfTest {
    /// Every check that the chip has. Those that close balancing switches or drive the fault pin
    /// are skipped, unless [`may_balance`](Self::may_balance) or
    /// [`sense_fault_pin`](Self::sense_fault_pin) allows them.
    pub const fn new() -> Self {
        Self {
            options: Options { wire_test: None, may_balance: false, fault_pin: None },
            checks: u32::MAX,
            place: (0, 0),
            ticket: None,
            interruptions: 0,
            work: Work::NEW,
        }
    }

    /// Just these checks, as far as the chip has them.
    #[must_use]
    pub const fn only(self, checks: &[Check]) -> Self {
        Self { checks: Check::mask(checks), ..self }
    }

    /// Leaves these checks out.
    #[must_use]
    pub const fn without(self, checks: &[Check]) -> Self {
        Self { checks: self.checks & !Check::mask(checks), ..self }
    }

    /// The board's values for [`Check::OpenWire`], in place of the description's.
    #[must_use]
    pub const fn wire_test(mut self, test: open_wire::Test) -> Self {
        self.options.wire_test = Some(test);
        self
    }

    /// Whether [`Check::BalancingCurrent`] may discharge every cell for as long as it takes.
    #[must_use]
    pub const fn may_balance(mut self, may: bool) -> Self {
        self.options.may_balance = may;
        self
    }

    /// Tells the next step whether the host sees the fault pin active. Call it just before each.
    ///
    /// This allows [`Check::FaultPin`], which makes the pin active for one step: whatever is wired
    /// to it will take that for a trip.
    pub const fn sense_fault_pin(&mut self, is_active: bool) {
        self.options.fault_pin = Some(is_active);
    }

    /// Moves on to the first check from its place that `applies`, within this round.
    pub(crate) fn seek(
        &mut self,
        devices: u8,
        applies: &dyn Fn(Node, Check) -> bool,
    ) -> Option<(Node, Check)> {
        while self.place.0 < devices {
            let node = Node(self.place.0 + 1);
            self.place = match Check::ALL.get(usize::from(self.place.1)) {
                Some(&check)
                    if self.checks & Check::mask(&[check]) != 0 && applies(node, check) =>
                {
                    return Some((node, check));
                }
                Some(_) => (self.place.0, self.place.1 + 1),
                None => (node.0, 0),
            };
        }
        self.place = (0, 0);
        None
    }

    /// Leaves the check at its place behind.
    pub(crate) const fn pass_on(&mut self) {
        self.place.1 += 1;
        (self.ticket, self.interruptions) = (None, 0);
    }
}

impl Default for SelfTest {
    fn default() -> Self {
        Self::new()
    }
}

impl Step {
    pub(crate) const fn waiting(us: u64) -> Self {
        Self { verdict: None, wait: Microseconds(us), ends_round: false }
    }
}
