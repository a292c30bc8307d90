//! What taking over, repairing, parking and waking promise.

use super::trial::{Trial, Upset, Wrong, ensure};
use crate::rig::Op;
use bms_link::{ChargeCounter, Node};
use bms_regs::family::{Family, IsoUart};
use bms_regs::{Fault, Microseconds};

/// From here up, numbers are only lent.
const SPARE: u16 = 62;

/// Whether the call starts the monitor without resetting the chain.
pub(super) fn takes_over(op: Op) -> bool {
    matches!(op, Op::Attach | Op::Repair | Op::Wake)
}

/// What was known of the chain when the monitor last stopped serving it.
#[derive(Clone, Copy, Default)]
pub(super) struct Handover {
    /// It runs with the configuration, so `attach` must work.
    pub is_intact: bool,
    /// Its cells balance as they were last told to.
    pub is_at_rest: bool,
    /// The monitor knows nothing of it, and will verify every device.
    pub is_new: bool,
}

impl Trial {
    /// Makes a device lose its power for a moment, between two calls.
    pub fn reset_device(&mut self, node: Node) {
        self.observe_faults(node);
        self.rig.device(node).reset();
        self.upset = Upset::Yes;
    }

    pub(super) fn prepare_restart(&mut self) {
        let is_intact = self.started && self.in_force == Some(self.configured);
        self.handover =
            Handover { is_intact, is_at_rest: self.started && self.at_rest, is_new: true };
        for node in self.rig.nodes() {
            // What only the old monitor held has gone with it.
            self.observe_faults(node);
            self.expected[node.index()].owed = self.probe.faults(&self.rig.device(node)).1;
        }
    }

    pub(super) fn prepare_take_over(&mut self) {
        self.rig.nodes().for_each(|node| _ = self.observe_faults(node));
        if !self.started && self.rig.target.link().family == IsoUart::NAME {
            // A device that is half set up may raise this within the call, which then takes it.
            let flag = Fault::Other;
            self.expected.iter_mut().for_each(|one| one.possible = one.possible.with(flag));
        }
        if self.started {
            self.handover = Handover { is_intact: false, is_at_rest: true, is_new: false };
        }
        if self.in_force != Some(self.configured) {
            self.in_force = None;
        }
        (self.started, self.measuring, self.counter) = (false, false, ChargeCounter::new());
    }

    pub(super) fn prepare_watch(&mut self) {
        self.prepare_take_over();
        self.expected.iter_mut().for_each(|one| one.balancing = 0);
        self.handover.is_at_rest = false;
    }

    /// A device that nothing has upset keeps its balancing and its FETs, whatever the link did.
    pub(super) fn judge_take_over(&mut self, op: Op, upset_now: bool) -> Result<(), Wrong> {
        let was_upset = std::mem::replace(&mut self.upset, Upset::No) != Upset::No || upset_now;
        let Handover { is_at_rest, is_new, .. } = std::mem::take(&mut self.handover);
        self.started = true;
        // A device that is found with other limits is set up again.
        let is_at_rest = is_at_rest && self.in_force.is_some();
        if op == Op::Attach || is_new {
            self.in_force = Some(self.configured);
        }
        self.let_switches_move();
        for node in self.rig.nodes() {
            let (actual, expected) =
                (self.rig.device(node).balancing(), &mut self.expected[node.index()]);
            if !is_at_rest {
                (expected.balancing, expected.may_stop) = (actual, true);
            }
            expected.may_stop |= was_upset;
        }
        if was_upset {
            self.switches = None;
        }
        if upset_now {
            return Ok(());
        }
        let numbers = self.rig.numbers();
        ensure!(numbers.iter().copied().eq(1..=numbers.len() as u16), "it numbered {numbers:?}");
        self.judge_rest()
    }

    /// The chain sleeps, and a limit that is crossed then alerts the host.
    pub(super) fn judge_watch(&mut self) -> Result<(), Wrong> {
        self.rig.sim.heal();
        self.rig.sim.advance(Microseconds::from_seconds(10));
        self.rig.nodes().try_for_each(|node| self.judge_balancing(node))?;
        self.judge_switches()?;
        if self.rig.nodes().all(|node| !self.is_beyond_limit(node)) && !self.rig.sim.alert() {
            let node = Node::new(self.rng.u8(1..=self.rig.last().number())).expect("it is not 0");
            self.exceed_limit(node);
            self.rig.sim.advance(Microseconds::from_seconds(20));
            let (device, alert) = (self.rig.device(node), self.rig.sim.alert());
            let (flags, is_awake) = (self.probe.faults(&device).0, device.is_awake());
            ensure!(alert, "{node} raises no alert; it has {flags:?}, and is awake: {is_awake}");
        }
        Ok(())
    }

    /// However a call ends, it has given no device the number of another.
    pub(super) fn judge_numbers(&self, before: &[u16]) -> Result<(), Wrong> {
        let numbers = self.rig.numbers();
        ensure!(is_astray(before) || !is_shared(&numbers), "the devices hold {numbers:?}");
        Ok(())
    }
}

/// Whether a device has the number of another place, which may take a reset of the chain to mend.
pub(super) fn is_astray(numbers: &[u16]) -> bool {
    (1..).zip(numbers).any(|(place, &number)| number != place && (1..SPARE).contains(&number))
}

/// The spare number, which an order to stop lends to all who have none, does not count.
fn is_shared(numbers: &[u16]) -> bool {
    let is_in_chain = |number: u16| (1..=numbers.len()).contains(&number.into());
    numbers
        .iter()
        .enumerate()
        .any(|(at, number)| is_in_chain(*number) && numbers[..at].contains(number))
}
