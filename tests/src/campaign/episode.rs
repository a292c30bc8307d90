//! One chain's life: a random mix of calls, each under glitches of its own.

use super::escape::Escape;
use super::readings::reads_result;
use super::trial::ensure;
use super::{Campaign, Tally, Trial, Wrong};
use crate::rig::{Error, Op, Target, Value};
use bms_link::{Node, Refusal};
use bms_regs::{Microseconds, plumbing::Ability};
use bms_sim::GlitchKind;
use fastrand::Rng;

/// The shares of a call's exchanges that are hit. A long call gets to its end only at a low one.
const RATES: [f64; 8] = [0.01, 0.03, 0.1, 0.2, 0.3, 0.3, 0.5, 0.5];
/// How much rarer a reset or a sleep is than another glitch, since each costs a recovery.
const UPSET_RARITY: usize = 12;

pub(super) struct Episode {
    trial: Trial,
    kinds: Vec<GlitchKind>,
    /// Calls that are drawn, and not yet made.
    queue: Vec<Op>,
    keep_alive_us: u64,
    fed_at: u64,
    /// Whether the chain needs a power cycle before it is used again.
    spoilt: bool,
}

impl Episode {
    /// Runs until `quota` exchanges are disturbed, or a promise is broken.
    pub fn run(
        campaign: &Campaign,
        target: &Target,
        number: u64,
        quota: u64,
    ) -> (Tally, Option<String>) {
        let mut rng =
            Rng::with_seed(Rng::with_seed(campaign.seed).u64(..) ^ Rng::with_seed(!number).u64(..));
        let length = rng.u32(1..=target.longest_chain().min(3) as u32);
        let cells = |_| if rng.bool() { target.full() } else { target.short(rng.u8(..).into()) };
        let pack: Vec<_> = (0..length).map(cells).collect();
        let target = &if length == 1 && rng.bool() { target.lone() } else { target.clone() };
        let mut trial = Trial::new(target, &pack, rng.u64(..));
        trial.meddler = campaign.meddler;

        let weight = |kind| {
            if matches!(kind, GlitchKind::Reset | GlitchKind::Sleep) { 1 } else { UPSET_RARITY }
        };
        let mut episode = Self {
            kinds: GlitchKind::ALL.iter().flat_map(|&kind| vec![kind; weight(kind)]).collect(),
            queue: Vec::new(),
            keep_alive_us: trial.rig.must(Op::KeepAlivePeriod).time().0,
            fed_at: trial.rig.sim.now().0,
            spoilt: false,
            trial,
        };
        let mut step = 0;
        while episode.trial.tally.disturbed < quota {
            step += 1;
            if let Err(wrong) = episode.step() {
                let (seed, trace) = (campaign.seed, episode.trial.trace());
                let place =
                    format!("seed {seed}, episode {number}, step {step}, {target}, {pack:?}");
                return (
                    Tally { violations: 1, ..episode.trial.tally },
                    Some(format!("{place}: {wrong}{trace}")),
                );
            }
        }
        (episode.trial.tally, None)
    }

    /// One disturbed call. A fault that no host can find excuses that call and what it leaves
    /// behind, and nothing else: the chain is searched for harm at once, and then starts afresh.
    fn step(&mut self) -> Result<(), Wrong> {
        self.tend()?;
        let verdict = match self.trial.rng.u32(..400) {
            0..=3 => self.trial.switch_off_under_lasting_fault(),
            4..=5 => self.trial.restart_host(),
            6 if self.trial.started => {
                self.spoilt = true;
                self.trial.overwrite_and_protect()
            }
            _ => self.disturbed_call(),
        };
        let Some(escape) = self.trial.escape.take() else { return verdict };
        self.spoilt = true;
        if verdict.and_then(|()| self.search()).is_err() {
            match escape {
                Escape::Crc => self.trial.tally.wrong_by_escape += 1,
                Escape::Replay => self.trial.tally.wrong_by_replay += 1,
            }
        }
        Ok(())
    }

    /// What happens between the disturbed calls.
    fn tend(&mut self) -> Result<(), Wrong> {
        if std::mem::take(&mut self.spoilt) {
            self.trial.rig.nodes().for_each(|node| self.trial.rig.device(node).reset());
            self.trial.must(Op::Start)?;
            self.fed_at = self.now();
            self.queue.clear();
        }
        let half = self.keep_alive_us / 2;
        if self.now() - self.fed_at > half {
            self.settle()?;
        }
        if self.one_in(16) {
            let wait = self.trial.rng.u64(..half.min(1_500_000));
            self.trial.rig.sim.advance(Microseconds(wait));
        }
        if self.one_in(32) {
            let retries = if self.one_in(2) { 0 } else { 2 };
            self.trial.rig.must(Op::SetRetries(retries));
        }
        Ok(())
    }

    fn disturbed_call(&mut self) -> Result<(), Wrong> {
        let op = self.draw();
        let rate = RATES[self.trial.rng.u32(..RATES.len() as u32) as usize];
        self.trial.rig.sim.inject_random(self.trial.rng.u64(..), rate, &self.kinds);
        let outcome = match op {
            Op::OpenWires(node, _) if self.one_in(3) => self.call_with_broken_wire(op, node),
            _ => self.trial.call(op, usize::MAX),
        };
        match (op, outcome?) {
            (Op::KeepAlive | Op::Start | Op::Recover, Some(Ok(_))) => self.fed_at = self.now(),
            (Op::StartMeasurement, Some(Ok(Value::Time(time)))) if !self.one_in(4) => {
                self.trial.rig.sim.advance(time);
            }
            _ if self.spoilt || self.trial.escape.is_some() => {}
            (_, Some(Err(Error::Reset { .. }))) if self.trial.started => {
                self.settle_or_recover()?;
            }
            (_, Some(Err(Error::Link { .. }))) if reads_result(op) && self.one_in(2) => {
                self.trial.rig.sim.heal();
                let again = self.trial.call(op, usize::MAX)?;
                let is_gone = again == Some(Err(Refusal::NotMeasured.into()));
                ensure!(!is_gone, "{op:?} could be called again, and then had no measurement");
            }
            (_, Some(Err(_))) if self.one_in(8) => {
                // The same call, or any other, works as soon as the link is sound.
                let next = if self.trial.started && self.one_in(2) { op } else { self.draw() };
                self.trial.rig.sim.heal();
                self.trial.call(next, usize::MAX)?;
            }
            _ => {}
        }
        Ok(())
    }

    /// A recovery may be disturbed too.
    fn settle_or_recover(&mut self) -> Result<(), Wrong> {
        if self.one_in(2) {
            return self.settle();
        }
        self.queue = vec![if self.one_in(2) { Op::Recover } else { Op::Repair }];
        Ok(())
    }

    fn call_with_broken_wire(
        &mut self,
        op: Op,
        node: Node,
    ) -> Result<Option<Result<Value, Error>>, Wrong> {
        let (channels, device) = (self.trial.rig.channels(node), self.trial.rig.device(node));
        let cell = self.trial.rng.u8(..channels.len() as u8);
        let wire = channels[usize::from(cell)] + 1;
        device.set_wire_broken(wire, true);
        self.trial.broken_above = Some(cell);
        let outcome = self.trial.call(op, usize::MAX);
        device.set_wire_broken(wire, false);
        (self.trial.broken_above, self.spoilt) = (None, true);
        outcome
    }

    fn draw(&mut self) -> Op {
        if !self.trial.started {
            self.queue.clear();
            let offs = self.trial.off_calls();
            return match self.trial.rng.u32(..8) as usize {
                0 => Op::Start,
                1 => Op::Recover,
                2 | 3 => Op::Attach,
                4 if self.trial.rig.can(Ability::Watch) => Op::Wake,
                4..=6 => Op::Repair,
                _ => offs[self.trial.rng.u32(..offs.len() as u32) as usize],
            };
        }
        if let Some(op) = self.queue.pop() {
            return op;
        }
        let node = Node::new(self.trial.rng.u8(1..=self.trial.rig.last().number()));
        let mut ops = self.trial.repertoire(node.expect("a chain has no node 0"));
        loop {
            let op = ops[self.trial.rng.u32(..ops.len() as u32) as usize];
            match op {
                Op::Start | Op::Recover | Op::CountDevices | Op::Sleep if !self.one_in(16) => {}
                Op::Attach | Op::Watch | Op::Wake if !self.one_in(8) => {}
                Op::OpenWires(..) | Op::Repair if !self.one_in(4) => {}
                // Each of these gets a measurement, and others are read along with it.
                _ if reads_result(op) && !self.one_in(8) => {
                    ops.retain(|&other| other == op || reads_result(other) && self.one_in(2));
                    self.queue = ops;
                    return if self.one_in(2) { Op::Measure } else { Op::StartMeasurement };
                }
                _ => return op,
            }
        }
    }

    /// Reads all that an unseen fault may have harmed.
    fn search(&mut self) -> Result<(), Wrong> {
        self.trial.rig.sim.heal();
        for measured in [false, true] {
            if measured {
                self.trial.assert_works()?;
            }
            for node in self.trial.rig.nodes() {
                for op in self.trial.repertoire(node) {
                    if self.trial.started && (reads_result(op) || matches!(op, Op::Faults(_))) {
                        self.trial.call(op, usize::MAX)?;
                    }
                }
            }
        }
        Ok(())
    }

    fn settle(&mut self) -> Result<(), Wrong> {
        self.trial.settle()?;
        self.fed_at = self.now();
        Ok(())
    }

    fn now(&self) -> u64 {
        self.trial.rig.sim.now().0
    }

    fn one_in(&mut self, count: u32) -> bool {
        self.trial.rng.u32(..count) == 0
    }
}
