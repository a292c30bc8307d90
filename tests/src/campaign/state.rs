//! Judges what a call says about the chips' state, and what it leaves them in.

use super::probe::{Bits, UNJUDGED};
use super::trial::{Trial, Wrong, ensure};
use bms_link::{CellSet, FaultSet, Node, Switches};
use bms_regs::{Fault, Microseconds};

/// What one device must be like, by the calls so far.
#[derive(Clone, Debug, Default)]
pub(super) struct Expected {
    /// The channels that were told to balance.
    pub balancing: u32,
    /// Whether a fault may have made the chip stop them.
    pub may_stop: bool,
    /// The faults that it has latched, and that no call has named since.
    pub owed: FaultSet,
    /// Every fault that it may have had since start-up.
    pub possible: FaultSet,
}

/// The settings of each device after an undisturbed start.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Reference {
    limits: Vec<Vec<u16>>,
    rest: Vec<Vec<u16>>,
    masks: Vec<Vec<u16>>,
    pub overvoltage: u16,
}

impl Trial {
    pub(super) fn take_reference(&self) -> Reference {
        let all = |places: &[Bits]| {
            let of = |node| places.iter().map(|bits| bits.peek(&self.rig.device(node))).collect();
            self.rig.nodes().map(of).collect()
        };
        Reference {
            limits: all(&self.probe.limits),
            rest: all(&self.probe.rest),
            masks: all(&self.probe.masks),
            overvoltage: self.probe.overvoltage.peek(&self.rig.device(Node::FIRST)),
        }
    }

    pub(super) fn judge_limits(&self) -> Result<(), Wrong> {
        let Some(reference) = self.in_force.map(|set| &self.references[set]) else { return Ok(()) };
        let mut nodes = self.rig.nodes();
        nodes.try_for_each(|node| self.holds(node, &self.probe.limits, &reference.limits))
    }

    /// No pause, test load or mask is left, and all is as it was ordered.
    pub(super) fn judge_rest(&self) -> Result<(), Wrong> {
        self.judge_limits()?;
        for node in self.rig.nodes() {
            self.holds(node, &self.probe.rest, &self.references[0].rest)?;
            if self.expected[node.index()].balancing == 0 {
                self.holds(node, &self.probe.masks, &self.references[0].masks)?;
            }
            self.judge_balancing(node)?;
        }
        self.judge_switches()
    }

    pub(super) fn judge_balancing(&self, node: Node) -> Result<(), Wrong> {
        let Expected { balancing, may_stop, .. } = self.expected[node.index()];
        let actual = self.rig.device(node).balancing();
        ensure!(
            actual == balancing || may_stop && actual & !balancing == 0,
            "{node} balances {actual:#X} in place of {balancing:#X}"
        );
        Ok(())
    }

    /// An alarm may hold a FET off, so this looks at the orders that the chip holds.
    pub(super) fn judge_switches(&self) -> Result<(), Wrong> {
        let (Some(ordered), [charge, discharge]) = (self.switches, &self.probe.fets[..]) else {
            return Ok(());
        };
        let is_on = |fet: &Bits| fet.peek(&self.rig.device(Node::FIRST)) != 0;
        let held = Switches { charge: is_on(charge), discharge: is_on(discharge) };
        ensure!(held == ordered, "the chip holds {held:?} in place of {ordered:?}");
        Ok(())
    }

    /// Notes a device's flags before a call that may take them away, and returns them.
    pub(super) fn observe_faults(&mut self, node: Node) -> FaultSet {
        let (shown, latched) = self.probe.faults(&self.rig.device(node));
        let expected = &mut self.expected[node.index()];
        (expected.owed, expected.possible) = (expected.owed | latched, expected.possible | shown);
        shown
    }

    /// `before` is what the chip showed as the call began.
    pub(super) fn judge_faults(
        &mut self,
        node: Node,
        before: FaultSet,
        read: FaultSet,
    ) -> Result<(), Wrong> {
        let owed = self.expected[node.index()].owed;
        let after = self.observe_faults(node);
        let is_due = |&fault: &Fault| {
            owed.contains(fault) || before.contains(fault) && after.contains(fault)
        };
        let hidden = FaultSet::ALL.iter().filter(is_due).find(|&fault| !read.contains(fault));
        ensure!(hidden.is_none() || read.contains(Fault::Lost), "it hides {hidden:?}");
        // A damaged request in this very call can raise a flag that the call then takes.
        let possible = self.expected[node.index()].possible | UNJUDGED.with(Fault::Communication);
        let invented = read.iter().find(|&fault| !possible.contains(fault));
        ensure!(invented.is_none(), "the chip never had {invented:?}");
        Ok(())
    }

    pub(super) fn judge_wires(&self, found: CellSet) -> Result<(), Wrong> {
        let is_right = match self.broken_above {
            None => found.is_empty(),
            Some(cell) => {
                !found.is_empty() && found.iter().all(|one| one == cell || one == cell + 1)
            }
        };
        ensure!(is_right, "the broken wire is above cell {:?}", self.broken_above);
        Ok(())
    }

    /// Lets switches that were told to move do so, and a conversion that holds them open end.
    pub(super) fn let_switches_move(&self) {
        self.rig.sim.advance(Microseconds::from_millis(6));
    }

    fn holds(&self, node: Node, places: &[Bits], words: &[Vec<u16>]) -> Result<(), Wrong> {
        let device = self.rig.device(node);
        for (bits, &word) in places.iter().zip(&words[node.index()]) {
            let (held, address) = (bits.peek(&device), bits.address);
            ensure!(
                held == word,
                "{node} holds {held:#06X} at {address:#X} in place of {word:#06X}"
            );
        }
        Ok(())
    }
}
