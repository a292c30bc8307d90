//! Straight runs of register accesses, worked out in plain code and sent by one routine.
//!
//! A plan is a function that lists its steps. It is run again for each of them, so it needs no
//! buffer and has no greatest length.

pub mod bcc;
pub mod image;
pub mod iso_uart;
pub mod limits;
pub mod panasonic_spi;
pub mod pins;
pub mod tpl3;

use crate::view::{ABSENT, View, command};
use crate::{Cause, Error, Node};
use bms_regs::Chip;

/// A word for a register.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(align(4))]
pub struct Write {
    pub address: u16,
    pub word: u16,
    /// The bits that stay as the register has them, which takes a read. They are 0 in `word`.
    pub keep: u16,
    /// The bits that must read back.
    pub confirm: u16,
}

#[derive(Clone, Copy)]
pub enum Step {
    /// A confirmed write that can be repeated.
    Write,
    /// One that starts or clears something, and so is sent once.
    Fire,
    /// A read, which must find the bits that the write would set and confirm.
    Expect(Mismatch),
    /// A write to any number or to all, whatever comes back.
    Tell(Node),
    /// The protocol's wake-up signal.
    Wake,
    Wait,
}

/// What it means if a register is not as expected.
#[derive(Clone, Copy)]
pub enum Mismatch {
    Unconfirmed,
    Reset,
    WrongChip,
    NotReady,
}

impl Mismatch {
    pub const fn at<E>(self, node: Node) -> Error<E> {
        match self {
            Self::Unconfirmed => Error::Link { node, cause: Cause::Unconfirmed },
            Self::Reset => Error::Reset { node },
            Self::WrongChip => Error::WrongChip { node },
            Self::NotReady => Error::NotReady { node },
        }
    }
}

/// Fails for a device that identifies itself as another part.
pub fn expect_part<C: Chip>(plan: &mut Plan<C>) {
    let chip = plan.chip;
    plan.expect_setting(chip.part_id(), Mismatch::WrongChip);
}

/// A function that lists the steps for `Plan::node`.
pub trait Steps<C>: Sync {
    fn list(&self, plan: &mut Plan<C>);
}

impl<C, F: Fn(&mut Plan<C>) + Sync> Steps<C> for F {
    fn list(&self, plan: &mut Plan<C>) {
        self(plan);
    }
}

/// How far a plan has come. It goes round the chain for each step, which keeps watchdogs fed.
#[derive(Clone, Copy)]
#[repr(align(4))]
pub struct Place {
    pub node: Node,
    /// Whether some device has had a step in this round.
    goes_on: bool,
    index: u16,
}

/// Picks one step from those that are listed.
pub struct Plan<C> {
    pub chip: C,
    pub at: Place,
    pub step: Step,
    /// What the step writes or expects, or how many microseconds it waits.
    pub write: Write,
    pub wait_us: u32,
    /// Whether the step and the next one are one try.
    pub is_joined: bool,
    /// Whether the other devices are fed now and then, on a chip that needs that.
    pub feeds: bool,
    first: Node,
    last: Node,
    listed: u16,
}

impl<C: Chip> Plan<C> {
    /// Before the first step for the devices from `first` to `last`.
    #[inline(never)]
    pub fn new(chip: C, first: Node, last: Node) -> Self {
        let at = Place { node: Node(first.0.wrapping_sub(1)), goes_on: false, index: 0 };
        let (step, write, is_joined, feeds) = (Step::Wake, Write::default(), false, false);
        Self { chip, at, step, write, wait_us: 0, is_joined, feeds, first, last, listed: 0 }
    }

    /// The device that steps are being listed for.
    pub const fn node(&self) -> Node {
        self.at.node
    }

    /// Whether the next write that is listed may be the step that is picked.
    pub const fn is_due(&self) -> bool {
        // A feed and a key can come before it.
        self.at.index.wrapping_sub(self.listed) <= 2
    }

    /// Whether the step lies between those that open and close a lock.
    pub fn holds_lock(&self) -> bool {
        matches!(self.step, Step::Write | Step::Fire) && self.chip.is_locked(self.write.address)
    }

    /// Moves to the next step, and says whether there is one.
    pub fn advance(&mut self, steps: &dyn Steps<C>) -> bool {
        loop {
            if self.at.node != self.last {
                self.at.node.0 = self.at.node.0.wrapping_add(1);
            } else if self.at.goes_on {
                self.at = Place {
                    node: self.first,
                    goes_on: false,
                    index: self.at.index.wrapping_add(1),
                };
            } else {
                return false;
            }
            (self.listed, self.is_joined) = (0, false);
            steps.list(self);
            if self.listed > self.at.index {
                self.at.goes_on = true;
                return true;
            }
        }
    }

    #[inline(never)]
    fn push(&mut self, step: Step, write: Write) {
        if self.listed == self.at.index {
            (self.step, self.write) = (step, write);
        }
        self.listed = self.listed.wrapping_add(1);
    }

    /// Lists a step that writes, between the steps that open and close its register's lock.
    fn push_write(&mut self, step: Step, write: Write) {
        let (feed, key) = (self.chip.feed(), self.chip.lock());
        if feed.address != ABSENT.address && self.feeds && self.listed.is_multiple_of(8) {
            self.push(Step::Tell(Node::ALL), feed);
        }
        if !self.chip.is_locked(write.address) {
            return self.push(step, write);
        }
        let with_key = if let Step::Fire = step { Step::Write } else { step };
        self.push(with_key, command(key));
        self.push(step, write);
        self.push(with_key, Write::whole(key, key.put(key.fresh(), 0)));
    }

    /// Makes some steps one try, so that after a fault on the wire all are made again.
    pub fn together(&mut self, steps: impl FnOnce(&mut Self)) {
        let first = self.listed;
        steps(self);
        self.is_joined |= first <= self.at.index && self.at.index.wrapping_add(1) < self.listed;
    }

    /// Turns some writes into checks that the registers hold them already.
    pub fn expect_written(&mut self, mismatch: Mismatch, steps: impl FnOnce(&mut Self)) {
        let first = self.listed;
        steps(self);
        if (first..self.listed).contains(&self.at.index) && matches!(self.step, Step::Write) {
            self.step = Step::Expect(mismatch);
        }
    }

    pub fn write(&mut self, write: Write) {
        self.push_write(Step::Write, write);
    }

    pub fn fire(&mut self, write: Write) {
        self.push_write(Step::Fire, write);
    }

    pub fn tell(&mut self, to: Node, write: Write) {
        self.push_write(Step::Tell(to), write);
    }

    pub fn expect(&mut self, mismatch: Mismatch, held: Write) {
        self.push(Step::Expect(mismatch), held);
    }

    pub fn wake(&mut self) {
        self.push(Step::Wake, Write::default());
    }

    pub fn wait(&mut self, us: u32) {
        if self.listed == self.at.index {
            self.wait_us = us;
        }
        self.push(Step::Wait, Write::default());
    }
}
