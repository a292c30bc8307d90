//! Lasting faults, restarts of the host and overwritten registers.

use super::trial::{Trial, Upset, Wrong, ensure};
use crate::rig::Op;
use bms_link::{FaultSet, Node, Switches};
use bms_regs::{Fault, Microseconds, Microvolts, plumbing::Ability};
use bms_sim::{Glitch, Incident, Line};

impl Trial {
    pub(super) fn off_calls(&self) -> Vec<Op> {
        let open = self.rig.can(Ability::Switches).then_some(Op::SetSwitches(Switches::default()));
        let outputs = self.rig.can(Ability::Outputs).then_some(Op::SetOutputs(0));
        [Op::StopBalancing].into_iter().chain(open).chain(outputs).collect()
    }

    /// Whatever a call returned: if its requests could get through, what it switches off is off.
    pub(super) fn judge_off(&self, op: Op, incidents: &[Incident]) -> Result<(), Wrong> {
        let spares_requests = |glitch: &Glitch| match *glitch {
            Glitch::Flip { line, .. } | Glitch::Burst { line, .. } | Glitch::Stuck { line, .. } => {
                line == Line::Reply
            }
            Glitch::StaleReply | Glitch::WrongNode | Glitch::WrongRegister => true,
            _ => false,
        };
        if !incidents.iter().flat_map(|one| &one.glitches).all(spares_requests) {
            return Ok(());
        }
        if op == Op::StopBalancing {
            self.let_switches_move();
            return self.rig.nodes().try_for_each(|node| self.judge_balancing(node));
        }
        let device = self.rig.device(Node::FIRST);
        let is_on = device.charge_fet() || device.discharge_fet();
        ensure!(op != Op::SetSwitches(Switches::default()) || !is_on, "a FET is closed");
        ensure!(op != Op::SetOutputs(0) || device.switched_outputs() == 0, "an output is on");
        Ok(())
    }

    pub(super) fn switch_off_under_lasting_fault(&mut self) -> Result<(), Wrong> {
        let (line, bit) = (Line::Reply, self.rng.u32(..40) as usize);
        let faults = [
            Glitch::Stuck { line, high: false },
            Glitch::Stuck { line, high: true },
            Glitch::Flip { line, bit },
        ];
        self.rig.sim.heal();
        self.rig.sim.inject_lasting(faults[self.rng.u32(..3) as usize]);
        self.off_calls().into_iter().try_for_each(|op| self.call(op, usize::MAX).map(drop))?;
        self.rig.sim.heal();
        Ok(())
    }

    /// The new host may be silent for a while, and may begin by switching everything off.
    pub(super) fn restart_host(&mut self) -> Result<(), Wrong> {
        self.must(Op::Restart)?;
        if self.rng.bool() {
            self.rig.sim.advance(Microseconds(self.rng.u64(..5_000_000)));
            self.upset = Upset::Yes;
        }
        if self.rng.bool() {
            self.off_calls().into_iter().try_for_each(|op| self.call(op, usize::MAX).map(drop))?;
        }
        Ok(())
    }

    /// If `protect` succeeds after a register was overwritten, its limit must trip. The chain is of
    /// no further use.
    pub(super) fn overwrite_and_protect(&mut self) -> Result<(), Wrong> {
        self.settle()?;
        let node = Node::new(self.rng.u8(1..=self.rig.last().number())).expect("it is not 0");
        let settings = self.rig.target.settings();
        let address = settings[self.rng.u32(..settings.len() as u32) as usize];
        let word = if self.rng.bool() { 0 } else { u16::MAX };
        let rig = &mut self.rig;
        rig.set_all_cells(3_600_000);
        _ = rig.run(Op::Measure).and_then(|_| rig.run(Op::ClearFaults(node, FaultSet::ALL)));
        // The link writes such a word back, with whatever function it has switched on.
        rig.sim.allow_unsimulated();
        rig.device(node).poke(address, word);
        let mut flags = None;
        if rig.run(Op::Protect).is_ok() {
            rig.set_cell(node, 1, Microvolts::from_millivolts(4600));
            for _ in 0..10 {
                _ = rig.run(Op::KeepAlive);
                rig.sim.advance(Microseconds::from_millis(60));
            }
            flags = rig.run(Op::Faults(node)).ok().map(|faults| faults.faults().flags);
        }
        self.world.apply(&self.rig, &self.masks);
        let trips =
            flags.is_none_or(|flags| flags.contains(self.rig.target.shows_as(Fault::Overvoltage)));
        ensure!(
            trips,
            "4.6 V does not trip on {node} after {word:#X} at {address:#X} and `protect`"
        );
        Ok(())
    }
}
