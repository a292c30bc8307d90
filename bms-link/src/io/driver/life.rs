//! What a family's driver does to take a chain over, to repair it, and to park it.

use super::super::{Outcome, Transport, flavor};
use crate::plan::{Plan, Write, image::Image};
use crate::{Chip, Config, Node, view::rounding::Codes};

/// What has become of a device that answers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Condition {
    /// Nothing speaks against its set-up.
    Running,
    /// It has slept with its limits armed.
    Watched,
    /// It has slept otherwise.
    Slept,
    /// It has been reset.
    Blank,
}

#[flavor(AFIT)]
pub trait TakingOver<C: Chip, T: Transport> {
    /// Takes for granted all that setting the chain up with `config` would have told the driver.
    fn assume(&mut self, config: &Config<'_, C>, codes: &Codes);

    /// Wakes the nearest device that sleeps, and resets none. One that would start afresh is woken
    /// only if this `powers` it.
    async fn rouse(&mut self, powers: bool) -> Outcome<(), T>;

    /// Whether a device without a number is in reach.
    async fn hears_unnumbered(&mut self) -> Outcome<bool, T>;

    /// The word that gives a device its number, where there are numbers.
    fn naming(&mut self, node: Node) -> Option<Write>;

    /// Resets the devices of one number, and waits until they can be woken.
    fn unname(plan: &mut Plan<C>, node: Node);

    /// Looks at a device that answers, and changes nothing in it.
    async fn inspect(&mut self, node: Node) -> Outcome<Condition, T>;

    /// Feeds one device's watchdog without restarting a timer, and fails unless it answers.
    async fn feed_one(&mut self, node: Node) -> Outcome<(), T>;

    /// What set-up and `protect` leave in a device's registers, from the address `first` up.
    fn image(&self, node: Node, config: &Config<'_, C>, codes: &Codes, first: u16) -> Image;

    /// The bits of that image which a running device may have changed, if a register holds `word`.
    fn transient_bits(chip: C, address: u16, word: u16) -> u16;

    /// Gives a device that has slept all that it lost, and ends its watch.
    async fn resume(&mut self, node: Node, config: &Config<'_, C>) -> Outcome<(), T>;

    /// Finds what others have left in a device, so that `restore` ends it. If it `adopts`, it notes
    /// the balancing that is under way, which then goes on.
    async fn survey(&mut self, node: Node, adopts: bool) -> Outcome<(), T>;
}

#[flavor(AFIT)]
pub trait Watching<C: Chip, T: Transport> {
    /// Whether a watch needs the settings of the fault pin, even where the configuration has none.
    const ROUTES_PIN: bool;

    /// Moves the flags of a device's limits into the monitor, so that the next trip is news.
    async fn stash_faults(&mut self, node: Node) -> Outcome<(), T>;

    /// Puts the chain to sleep with the limits of `config`, which are armed, and with this code for
    /// the period of its checks. Balancing has been stopped.
    async fn park(&mut self, config: &Config<'_, C>, period: Option<u16>) -> Outcome<(), T>;
}
