//! The families: each has a protocol, and a driver with the abilities.

/// Ties a family to its state and its driver.
macro_rules! family {
    ($family:ty, $state:ty) => {
        impl Family for $family {
            type State<const N: usize> = $state;
            type Driver<C: Chip<Family = Self>, T: Transport, const N: usize> =
                Driver<Self, C, T, N>;

            fn abilities<C: Chip<Family = Self>, T: Transport, const N: usize>(
                driver: &mut Driver<Self, C, T, N>,
            ) -> &mut Driver<Self, C, T, N> {
                driver
            }
        }
    };
}

mod bcc;
mod iso_uart;
mod panasonic_spi;
mod tpl3;

// What all of them work with.
use super::bus::{Bursts, Protocol, Repeat, Tries, Walk, write_and_read_back};
use super::driver::self_test::{Job, Next, SelfTesting, mean, minus, own_flags, share_of, word_of};
use super::driver::{
    Balancing, Condition, CurrentPath, Driver, Family, Lifecycle, MAX_CHANNELS, Measuring,
    Protecting, Results, TakingOver, Watching, WireTesting,
};
use super::{Bus, Outcome, Transport, flavor, hurry, ready};
use crate::board::{MAX_INPUTS, Sensors};
use crate::pack::{Mark, Timers};
use crate::plan::pins::{self, Levels};
use crate::plan::{Mismatch, Plan, Write, image::Image, limits};
use crate::self_test::{Balance, Check, Judge, Reason, TestLoad, Trace, Undo, Window};
use crate::view::self_test::TestView;
use crate::view::{View, command, ownership, rounding::Codes};
use crate::{Cause, CellSet, Chip, Config, Error, FaultSet, Faults, Node, Reading, Refusal};
use crate::{addresses::Addresses, cells::lowest_bits, open_wire};
use bms_regs::{Fault, Microohms, Microseconds, Microvolts, NoValue, wire::Wire};
