//! What each call promises.

use super::life::{Handover, is_astray};
use super::readings::reads_result;
use super::trial::{LIMIT_FAULTS, Trial, Upset, Wrong, ensure};
use crate::rig::{Error, Op, Value};
use bms_link::{CellSet, ChargeCounter, FaultSet, Node, Refusal, Switches};
use bms_regs::{
    Fault,
    family::{Family, IsoUart},
};

/// What the chips showed as a call began.
#[derive(Default)]
pub(super) struct Before {
    pub time: u64,
    faults: FaultSet,
    state: Option<Value>,
}

impl Trial {
    /// Notes what holds from the moment that a call begins, however it ends.
    pub(super) fn prepare(&mut self, op: Op) -> Before {
        let mut before =
            Before { time: self.rig.sim.now().0, state: self.peek(op), ..Before::default() };
        match op {
            Op::Start | Op::Recover | Op::CountDevices | Op::Sleep => {
                let keeps_flags = self.rig.target.link().family == IsoUart::NAME;
                for node in self.rig.nodes() {
                    let shown = self.observe_faults(node);
                    let lasting =
                        if self.is_beyond_limit(node) { LIMIT_FAULTS } else { FaultSet::NONE };
                    let expected = &mut self.expected[node.index()];
                    expected.balancing = 0;
                    if op == Op::Start {
                        // Flags that have outlived a sleep stay pending on iso UART.
                        let saved = if keeps_flags { shown } else { FaultSet::NONE };
                        (expected.owed, expected.possible) = (FaultSet::NONE, lasting | saved);
                    }
                }
                (self.started, self.measuring) = (false, false);
                if op != Op::Sleep {
                    self.upset = Upset::No;
                }
                (self.counter, self.handover) = (ChargeCounter::new(), Handover::default());
                (self.switches, self.in_force) = (None, None);
            }
            Op::Restart => {
                self.prepare_restart();
                (self.started, self.measuring) = (false, false);
            }
            Op::Attach => {
                if self.started {
                    self.prepare_restart();
                    self.started = false;
                }
                self.handover.is_new = true;
                self.handover.is_at_rest &= self.at_rest;
                self.prepare_take_over();
            }
            Op::Repair | Op::Wake => self.prepare_take_over(),
            Op::Watch => self.prepare_watch(),
            Op::Measure | Op::StartMeasurement | Op::Scan => {
                self.rig
                    .nodes()
                    .filter(|_| op == Op::Scan)
                    .for_each(|at| _ = self.observe_faults(at));
                self.change_world(before.time);
                (self.measuring, self.results_in_doubt) = (false, false);
            }
            Op::Protect => {
                self.configure(1 - self.configured);
                self.in_force = None;
            }
            Op::WriteWord(..) => self.in_force = None,
            Op::Faults(node) => before.faults = self.observe_faults(node),
            Op::ClearFaults(node, named) => {
                self.observe_faults(node);
                // Whoever clears `Lost` gives up what it stood for.
                let named = if named.contains(Fault::Lost) { FaultSet::ALL } else { named };
                let owed = &mut self.expected[node.index()].owed;
                *owed = named.iter().fold(*owed, FaultSet::without);
            }
            Op::Balance(node, _)
            | Op::BalanceFor(node, ..)
            | Op::BalanceEachFor(node, ..)
            | Op::OpenWires(node, _) => {
                self.observe_faults(node);
                self.expected[node.index()].balancing = 0;
            }
            Op::StopBalancing => self.expected.iter_mut().for_each(|one| one.balancing = 0),
            Op::SetSwitches(_) => self.switches = None,
            _ => {}
        }
        before
    }

    pub(super) fn is_beyond_limit(&self, node: Node) -> bool {
        !(3_000_000..4_000_000).contains(&self.world.devices[node.index()].cells[1].0)
    }

    fn cells_of(&self, node: Node, channels: u32) -> CellSet {
        let cells = (0..).zip(self.rig.channels(node));
        cells.filter(|(_, channel)| channels >> channel & 1 != 0).map(|(cell, _)| cell).collect()
    }

    /// The true answer at this moment, to a call that reads a state.
    fn peek(&self, op: Op) -> Option<Value> {
        Some(match op {
            Op::Balancing(node) => self.cells_of(node, self.rig.device(node).balancing()).into(),
            Op::Switches => {
                let device = self.rig.device(Node::FIRST);
                Switches { charge: device.charge_fet(), discharge: device.discharge_fet() }.into()
            }
            Op::Outputs => self.rig.device(Node::FIRST).switched_outputs().into(),
            Op::ReadWords(node, first, count) => {
                let word = |address| self.rig.device(node).peek(address).unwrap_or(0);
                Value::Words((first..).take(count).map(word).collect())
            }
            _ => return None,
        })
    }

    /// Whether a call that no glitch hit may end in this error, if the devices held these numbers.
    pub(super) fn may_fail(&self, op: Op, error: &Error, numbers: &[u16]) -> bool {
        match (op, error) {
            (Op::Start | Op::Recover | Op::CountDevices, _) => false,
            (Op::Repair | Op::Wake, _) => is_astray(numbers),
            (Op::Attach, _) => !self.handover.is_intact || self.upset != Upset::No,
            (Op::Balance(node, _), Error::Blocked { .. }) => {
                !self.expected[node.index()].possible.is_empty()
            }
            (Op::StopBalancing | Op::SetSwitches(_) | Op::SetOutputs(_), _) if !self.started => {
                true
            }
            (_, Error::Refused(refusal)) => reads_result(op) && *refusal == Refusal::NotMeasured,
            (Op::KeepAlive, _) => self.upset != Upset::No && matches!(error, Error::Reset { .. }),
            _ if self.upset != Upset::No => true,
            (_, Error::Reset { .. }) => false,
            // A sample that is a whole window late can run into the end of the next one.
            (Op::ChargeSample, Error::WriteInDoubt { .. }) => {
                let longest = self.rig.target.param("charge_time").unwrap_or(u32::MAX);
                self.rig.sim.now().0 - self.sampled_at > longest.into()
            }
            (_, Error::NotReady { .. }) if self.measuring && reads_result(op) => true,
            _ => reads_result(op) && self.results_in_doubt,
        }
    }

    /// A device that is upset during a call may undo what that call has already confirmed.
    pub(super) fn judge(
        &mut self,
        op: Op,
        value: &Value,
        before: &Before,
        disturbed: bool,
        upset_now: bool,
    ) -> Result<(), Wrong> {
        let unless_upset = |verdict| if upset_now { Ok(()) } else { verdict };
        match (op, value) {
            _ if reads_result(op) => {
                self.measuring = false;
                self.judge_result(op, value, before.time)
            }
            (Op::Start | Op::Recover, _) => {
                (self.started, self.in_force) = (true, Some(self.configured));
                (self.switches, self.at_rest) = (Some(Switches::default()), true);
                unless_upset(self.judge_rest())
            }
            (Op::Attach | Op::Repair | Op::Wake, _) => self.judge_take_over(op, upset_now),
            (Op::Watch, _) if upset_now || self.upset != Upset::No => Ok(()),
            (Op::Watch, _) => self.judge_watch(),
            (Op::Scan, Value::Scan(scan)) => self.judge_scan(scan, before.time),
            (Op::SetOutputs(on), _) => {
                let actual = self.rig.device(Node::FIRST).switched_outputs();
                ensure!(upset_now || actual == on, "the outputs are {actual:#b}");
                Ok(())
            }
            (Op::KeepAlive, _) => {
                self.at_rest = !self.measuring;
                ensure!(self.upset != Upset::Yes, "a device has reset or slept");
                self.upset = Upset::No;
                self.let_switches_move();
                unless_upset(if self.measuring { self.judge_limits() } else { self.judge_rest() })
            }
            (Op::StartMeasurement, _) => {
                self.measuring = true;
                Ok(())
            }
            (Op::Protect, _) => {
                self.in_force = Some(self.configured);
                unless_upset(self.judge_limits())
            }
            (
                Op::Balance(node, cells)
                | Op::BalanceFor(node, cells, _)
                | Op::BalanceEachFor(node, cells, ..),
                _,
            ) => {
                let channels = self.rig.channels(node);
                let may_stop = self.stops_on_faults()
                    && (self.is_beyond_limit(node) || !self.observe_faults(node).is_empty());
                let expected = &mut self.expected[node.index()];
                expected.balancing =
                    cells.iter().map(|cell| 1 << channels[usize::from(cell)]).sum();
                expected.may_stop = may_stop;
                self.let_switches_move();
                unless_upset(self.judge_balancing(node))
            }
            (Op::StopBalancing | Op::Sleep, _) => {
                self.let_switches_move();
                self.rig.nodes().try_for_each(|node| self.judge_balancing(node))
            }
            (Op::SetSwitches(switches), _) => {
                self.switches = Some(switches);
                unless_upset(self.judge_switches())
            }
            (Op::WriteWord(node, address, word, confirm), _) => {
                let held = self.rig.device(node).peek(address).unwrap_or(0);
                ensure!(upset_now || (held ^ word) & confirm == 0, "the chip holds {held:#06X}");
                Ok(())
            }
            (Op::ReadWords(..), Value::Words(read)) => {
                let [old, new] = [before.state.clone(), self.peek(op)]
                    .map(|it| it.map(Value::words).unwrap_or_default());
                let is_true = |at: usize| read[at] == old[at] || read[at] == new[at];
                ensure!((0..old.len()).all(is_true), "the chip held {old:04X?}, then {new:04X?}");
                Ok(())
            }
            // During a pause, a chip may report its orders in place of its switches.
            (Op::Balancing(node), &Value::Cells(cells))
                if cells == self.cells_of(node, self.expected[node.index()].balancing)
                    && (self.measuring || self.results_in_doubt) =>
            {
                Ok(())
            }
            (Op::Balancing(_) | Op::Switches | Op::Outputs, _) => {
                let at_the_end = self.peek(op);
                self.let_switches_move();
                let truths = [before.state.clone(), at_the_end, self.peek(op)];
                ensure!(truths.iter().flatten().any(|truth| truth == value), "it was {truths:?}");
                Ok(())
            }
            (Op::Faults(node), Value::Faults(read)) => {
                self.judge_faults(node, before.faults, read.flags)
            }
            (Op::OpenWires(..), &Value::Cells(found)) => self.judge_wires(found),
            (Op::ChargeSample, &Value::Sample(sample)) => self.judge_charge(sample),
            (Op::Identify(node), Value::Identity(read)) => {
                ensure!(*read == self.identities[node.index()], "it is another");
                Ok(())
            }
            // A device that is not heard looks like the end of the chain, as `discover` warns.
            (Op::CountDevices, &Value::Count(count)) => {
                let all = self.rig.last().number();
                ensure!(count == all || disturbed && count < all, "there are {all}");
                Ok(())
            }
            _ => Ok(()),
        }
    }
}
