//! Straight runs of register accesses, worked out in plain code and sent by one routine.
//!
//! A plan is a function that lists its steps. It is run again for each of them, so it needs no
//! buffer and has no greatest length.

pub mod bcc;
pub mod iso_uart;
pub mod limits;
pub mod panasonic_spi;
pub mod tpl3;

use crate::view::{ABSENT, View, command};
use crate::{Cause, Error, Node};
use bms_regs::Chip;
use bms_regs::plumbing::{Field, Members};

/// A word for a register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(align(4))]
pub struct Write {
    pub address: u16,
    pub word: u16,
    /// The bits that stay as the register has them, which takes a read. They are 0 in `word`.
    pub keep: u16,
    /// The bits that must read back.
    pub confirm: u16,
}

impl Write {
    /// A whole word for a field's register.
    #[inline(always)]
    pub const fn whole(field: Field, word: u16) -> Self {
        Self { address: field.address, word, keep: 0, confirm: field.confirm }
    }

    /// Gives a field the bits that it has in `bits`, and leaves the rest of its register. They are
    /// confirmed even where the chip may change them, but not where they cannot be read.
    #[inline(always)]
    pub const fn bits(field: Field, bits: u16) -> Self {
        let (word, keep) = (field.idle & !field.mask | bits & field.mask, field.keep & !field.mask);
        Self {
            address: field.address,
            word,
            keep,
            confirm: field.confirm | field.mask & field.keep,
        }
    }

    /// What a field is expected to hold.
    #[inline(always)]
    pub const fn held(field: Field, bits: u16) -> Self {
        Self { address: field.address, word: bits, keep: 0, confirm: field.mask }
    }

    #[inline(always)]
    pub const fn unconfirmed(self) -> Self {
        Self { confirm: 0, ..self }
    }
}

#[derive(Clone, Copy)]
pub enum Step {
    /// A confirmed write that can be repeated.
    Write(Write),
    /// One that starts or clears something, and so is sent once.
    Fire(Write),
    /// A read, which must find the bits that the write would set and confirm.
    Expect(Mismatch, Write),
    /// A write to any number or to all, whatever comes back.
    Tell(Node, Write),
    /// The protocol's wake-up signal.
    Wake,
    /// In microseconds.
    Wait(u32),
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
    pub const fn new(chip: C, first: Node, last: Node) -> Self {
        let at = Place { node: Node(first.0.wrapping_sub(1)), goes_on: false, index: 0 };
        Self { chip, at, step: Step::Wake, is_joined: false, feeds: false, first, last, listed: 0 }
    }

    /// The device that steps are being listed for.
    pub const fn node(&self) -> Node {
        self.at.node
    }

    /// Whether the step lies between those that open and close a lock.
    pub fn holds_lock(&self) -> bool {
        matches!(self.step, Step::Write(write) | Step::Fire(write) if self.chip.is_locked(write.address))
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

    fn push(&mut self, step: Step) {
        if self.listed == self.at.index {
            self.step = step;
        }
        self.listed = self.listed.wrapping_add(1);
    }

    /// Lists a step that writes, between the steps that open and close its register's lock.
    fn push_write(&mut self, write: Write, step: impl Fn(Write) -> Step) {
        if let Some(feed) = self.chip.feed().filter(|_| self.feeds && self.listed.is_multiple_of(8))
        {
            self.push(Step::Tell(Node::ALL, feed));
        }
        if !self.chip.is_locked(write.address) {
            return self.push(step(write));
        }
        let key = self.chip.lock();
        let with_key = |key| {
            if let Step::Tell(to, _) = step(key) { Step::Tell(to, key) } else { Step::Write(key) }
        };
        self.push(with_key(command(key)));
        self.push(step(write));
        self.push(with_key(Write::whole(key, key.put(key.fresh(), 0))));
    }

    /// Makes some steps one try, so that after a fault on the wire all are made again.
    pub fn together(&mut self, steps: impl FnOnce(&mut Self)) {
        let first = self.listed;
        steps(self);
        self.is_joined |= first <= self.at.index && self.at.index.wrapping_add(1) < self.listed;
    }

    pub fn write(&mut self, write: Write) {
        self.push_write(write, Step::Write);
    }

    pub fn fire(&mut self, write: Write) {
        self.push_write(write, Step::Fire);
    }

    pub fn tell(&mut self, to: Node, write: Write) {
        self.push_write(write, |write| Step::Tell(to, write));
    }

    pub fn expect(&mut self, mismatch: Mismatch, held: Write) {
        self.push(Step::Expect(mismatch, held));
    }

    pub fn wake(&mut self) {
        self.push(Step::Wake);
    }

    pub fn wait(&mut self, us: u32) {
        self.push(Step::Wait(us));
    }
}

/// Steps from a view's values. Like a view's methods, these fold where they are used.
impl<C: Chip> Plan<C> {
    /// Gives a field the bits that it has in `bits`, if the chip has it.
    #[inline(always)]
    pub fn set(&mut self, field: Field, bits: u16) {
        if field.address != ABSENT.address {
            self.write(Write::bits(field, bits));
        }
    }

    #[inline(always)]
    pub fn for_each(&mut self, role: Members<'_>, step: impl Fn(&mut Self, Field)) {
        match role {
            Members::Series { count: 3.., .. } => role.iter().for_each(|field| step(self, field)),
            _ => {
                _ = role.fold(
                    self,
                    #[inline(always)]
                    |plan, _, field| {
                        step(plan, field);
                        plan
                    },
                )
            }
        }
    }

    /// Gives the fields of a setting their values, or the opposite.
    #[inline(always)]
    pub fn switch(&mut self, role: Members<'_>, on: bool) {
        self.for_each(
            role,
            #[inline(always)]
            |plan, field| plan.set(field, if on { field.value } else { !field.value }),
        );
    }

    /// Gives each field of a role the same code.
    #[inline(always)]
    pub fn set_code(&mut self, role: Members<'_>, code: u16) {
        self.for_each(
            role,
            #[inline(always)]
            |plan, field| plan.set(field, field.put(0, code)),
        );
    }

    /// Sets a role with one bit a channel.
    #[inline(always)]
    pub fn set_channels(&mut self, role: Members<'_>, channels: u32) {
        self.for_each(
            role,
            #[inline(always)]
            |plan, part| plan.set(part, part.put_channels(0, channels)),
        );
    }

    /// Checks that the fields of a setting have their values.
    #[inline(always)]
    pub fn expect_setting(&mut self, mismatch: Mismatch, role: Members<'_>) {
        self.for_each(
            role,
            #[inline(always)]
            |plan, field| plan.expect(mismatch, Write::held(field, field.value)),
        );
    }

    /// Checks a role with one bit a channel.
    #[inline(always)]
    pub fn expect_channels(&mut self, role: Members<'_>, channels: u32) {
        self.for_each(
            role,
            #[inline(always)]
            |plan, part| {
                plan.expect(
                    Mismatch::Unconfirmed,
                    Write::held(part, part.put_channels(0, channels)),
                )
            },
        );
    }

    /// Sends 0 for a role's bits to every device, with no read.
    #[inline(always)]
    pub fn tell_all_off(&mut self, role: Members<'_>) {
        self.for_each(
            role,
            #[inline(always)]
            |plan, field| plan.tell(Node::ALL, Write::whole(field, field.fresh() & !field.mask)),
        );
    }
}
