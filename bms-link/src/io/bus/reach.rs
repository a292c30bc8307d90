//! Which devices are in reach, and from which end of a ring.

use super::super::{Outcome, Transport, flavor};
use super::{Bus, Protocol};
use crate::{Cause, Chip, Error, Node, Route, addresses::Addresses};
use bms_regs::wire::Wire;

/// Goes through one device, or through all that are in reach.
#[derive(Clone, Copy)]
pub struct Walk {
    to: Node,
    passed: u8,
}

impl Walk {
    pub const ALL: Self = Self::to(Node::ALL);

    pub const fn to(to: Node) -> Self {
        Self { to, passed: 0 }
    }

    #[inline]
    pub(crate) fn next<C: Chip, T: Transport, const N: usize>(
        &mut self,
        bus: &Bus<C, T, N>,
    ) -> Option<Node> {
        if N == 1 {
            return (core::mem::replace(&mut self.passed, 1) == 0).then_some(Node::FIRST);
        }
        while self.passed < bus.devices {
            self.passed += 1;
            let node = Node(self.passed);
            if self.to == node || self.to == Node::ALL && bus.reaches(node) {
                return Some(node);
            }
        }
        None
    }
}

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Bus<C, T, N> {
    /// How many devices are in reach from the host's end.
    pub(crate) fn near(&self) -> u8 {
        if N == 1 { self.devices } else { self.devices.wrapping_sub(self.cut_off) }
    }

    /// How many are in reach from the far end of a ring.
    pub(crate) fn far(&self) -> u8 {
        self.transport.route().map_or(0, |route| route.far)
    }

    pub(crate) fn is_ring(&self) -> bool {
        self.transport.route().is_some()
    }

    /// Whether the host's end reaches every device.
    pub(crate) fn is_whole(&self) -> bool {
        N == 1 || self.cut_off == 0
    }

    pub(crate) fn reaches(&self, node: Node) -> bool {
        N == 1
            || node.0 <= self.near()
            || self.is_ring() && node.0 > self.devices.wrapping_sub(self.far())
    }

    /// The nearest device that is out of reach.
    pub(crate) fn first_unreachable(&self) -> Option<Node> {
        (N > 1 && self.cut_off > self.far()).then(|| Node(self.near().wrapping_add(1)))
    }

    pub(crate) fn set_reach(&mut self, near: u8, far: u8) {
        self.cut_off = self.devices.wrapping_sub(near);
        self.change_route(|route| route.far = far);
    }

    /// The nodes above this are asked from the far end.
    pub(crate) fn split(&self) -> u8 {
        self.transport.route().map_or(u8::MAX, |route| route.split).min(self.devices)
    }

    /// Whether some nodes of a ring are asked from the far end.
    pub(crate) fn is_split(&self) -> bool {
        self.is_ring() && self.split() < self.devices
    }

    pub(crate) fn set_split(&mut self, split: u8) {
        let doubles = split < self.devices;
        self.change_route(|route| (route.split, route.doubles) = (split, doubles));
    }

    pub(crate) fn change_route(&mut self, change: impl FnOnce(&mut Route)) {
        if let Some(mut route) = self.transport.route() {
            change(&mut route);
            self.transport.set_route(route);
        }
    }

    pub(crate) fn is_aimed_far(&self) -> bool {
        self.transport.route().is_some_and(|route| route.from_far)
    }

    /// Chooses the end for a frame, and returns the number that the device has there. A frame for
    /// no device of the chain leaves where the last one did.
    pub(crate) fn aim(&mut self, to: Node) -> Node {
        if !self.is_ring() || to.index() >= self.devices.into() {
            return to;
        }
        let from_far = to.0 > self.split();
        self.change_route(|route| route.from_far = from_far);
        if from_far && !C::Family::ANSWERS_BOTH_ENDS { Node(self.devices - to.0 + 1) } else { to }
    }

    /// Chooses the first end for a frame, if that is `to` all.
    pub(crate) fn first_end(&mut self, to: Node) {
        if to == Node::ALL {
            self.change_route(|route| route.from_far = route.split == 0 && !route.doubles);
        }
    }

    /// Chooses the other end, and says whether the frame is due there too.
    pub(crate) fn next_end(&mut self, to: Node) -> bool {
        let is_due = |route: Route| to == Node::ALL && route.doubles && !route.from_far;
        let is_due = self.transport.route().is_some_and(is_due);
        self.change_route(|route| route.from_far |= is_due);
        is_due
    }

    /// One try at a write, from each end where it is due, whatever the first gives.
    pub(crate) async fn tell_ends(&mut self, to: Node, address: u16, word: u16) -> Outcome<(), T> {
        let mut outcome = Ok(());
        self.first_end(to);
        loop {
            outcome = outcome.and(C::Family::tell(self, to, address, word).await);
            if !self.next_end(to) {
                return outcome;
            }
        }
    }

    /// Takes a silent device for the first behind a cut. Returns whether the chain can go on: from
    /// the other end of a ring, or without some devices if they are `optional`.
    pub(crate) fn go_round(&mut self, node: Node, cause: Cause, optional: bool) -> bool {
        let (near, far, before) = (self.near(), self.far(), node.0.wrapping_sub(1));
        if self.is_ring() && C::Family::ANSWERS_BOTH_ENDS && self.is_whole() {
            // Without an echo, the transceiver itself has failed.
            let near = if cause == Cause::NoEcho { 0 } else { before };
            if cause.is_silence() || cause == Cause::NoEcho {
                self.set_reach(near, self.devices.wrapping_sub(near));
                self.set_split(near);
                return true;
            }
        }
        let (near_then, far_then) = match self.is_ring() && node.0 > near {
            true => (near, self.devices.wrapping_sub(node.0).min(far)),
            false => (before.min(near), far),
        };
        let goes_on = optional
            && cause.is_silence()
            && near_then | far_then != 0
            && (near_then, far_then) != (near, far);
        if goes_on {
            self.set_reach(near_then, far_then);
            self.set_split(self.split().min(near_then));
        }
        goes_on
    }

    /// One try at hearing from a number, with no trust in its message counter. Gives the register
    /// that holds the number, or `None` for silence.
    pub(crate) async fn hear(&mut self, number: Node) -> Outcome<Option<u16>, T> {
        self.forget_counter(number);
        let (name, mut word) = (Addresses::from(C::Family::name_register(self.chip)), [0]);
        match C::Family::read(self, number, &name, &mut word).await {
            Ok(()) => Ok(Some(word[0])),
            // On SPI a chip that does not drive the line can give any bytes.
            Err(Error::Link { cause, .. }) if T::Wire::IS_SPI || cause.is_silence() => Ok(None),
            Err(error) => Err(error),
        }
    }

    /// Lets the next response of a device have any counter.
    pub(crate) fn forget_counter(&mut self, node: Node) {
        self.take_counter(node);
    }

    /// The counter that a device will send next, which is then no longer known.
    pub(crate) fn take_counter(&mut self, node: Node) -> Option<u8> {
        self.next_counts.get_mut(node.index())?.take().map(|counter| !counter.get())
    }

    pub(crate) fn set_counter(&mut self, node: Node, counter: Option<u8>) {
        if let Some(next) = self.next_counts.get_mut(node.index()) {
            *next = counter.and_then(|counter| core::num::NonZero::new(!counter));
        }
    }
}
