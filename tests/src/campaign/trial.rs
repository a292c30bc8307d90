//! A rig whose every call is judged.

use super::escape::{Escape, escape, is_heavy};
use super::life::{Handover, is_astray, takes_over};
use super::probe::Probe;
use super::readings::Steps;
use super::state::{Expected, Reference};
use super::world::{THERMISTORS, World};
use super::{Meddler, Tally};
use crate::rig::{Error, Op, Rig, SHUNT, Target, Value};
use bms_link::{CellSet, Cells, ChargeCounter, CurrentLimit, FaultSet, Identity, Node, Switches};
use bms_regs::family::{Bcc, Family, IsoUart, PanasonicSpi};
use bms_regs::{Fault, Microamperes, Microseconds, Microvolts, Millicelsius, plumbing::Ability};
use bms_sim::{Glitch, Incident};
use fastrand::Rng;
use std::collections::VecDeque;

/// How a promise was broken.
pub type Wrong = String;

/// `None` for a call that was dropped.
type Outcome = Option<Result<Value, Error>>;

macro_rules! ensure {
    ($holds:expr, $($message:tt)*) => {
        if !$holds {
            return Err(format!($($message)*));
        }
    };
}
pub(super) use ensure;

/// What a cell beyond a limit can show as.
pub(super) const LIMIT_FAULTS: FaultSet =
    FaultSet::of(&[Fault::Overvoltage, Fault::Undervoltage, Fault::Other]);

/// How many calls a trace shows.
const TRACE: usize = 12;

/// Whether a device has reset or slept since the chain was started.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Upset {
    No,
    /// At a moment when it may have lost nothing: during start-up, or just before a change of mode
    /// that hides a sleep. Keep-alive may then pass, if all settings are in force.
    Perhaps,
    Yes,
}

/// A started chain with every limit on, and the truth that its calls are held to.
pub struct Trial {
    /// For injecting glitches. Calls go through the trial.
    pub rig: Rig,
    pub(super) rng: Rng,
    pub(super) tally: Tally,
    pub(super) meddler: Option<Meddler>,
    /// The worst fault that no host could have found, since this was last taken.
    pub(super) escape: Option<Escape>,
    pub(super) probe: Probe,
    pub(super) steps: Steps,
    /// The connected channels of each device.
    pub(super) masks: Vec<u32>,
    pub(super) world: World,
    /// Earlier worlds, each with the time at which it ended.
    pub(super) past: VecDeque<(u64, World)>,
    pub(super) temperature_us: u64,
    /// The cell whose upper wire is broken.
    pub(super) broken_above: Option<u8>,
    /// One for each of two sets of limits.
    pub(super) references: [Reference; 2],
    /// The set that the configuration has, and the one that the chips are known to have.
    pub(super) configured: usize,
    pub(super) in_force: Option<usize>,
    pub(super) expected: Vec<Expected>,
    pub(super) switches: Option<Switches>,
    pub(super) counter: ChargeCounter,
    pub(super) sampled_at: u64,
    pub(super) identities: Vec<Identity>,
    pub(super) started: bool,
    pub(super) upset: Upset,
    /// Whether every call has succeeded since the chain was last seen at rest.
    pub(super) at_rest: bool,
    pub(super) handover: Handover,
    /// Whether balancing may be paused for results that have not been read.
    pub(super) measuring: bool,
    /// Whether anything has gone wrong since the last measurement began.
    pub(super) results_in_doubt: bool,
    trace: VecDeque<(u64, Op, Outcome, Vec<Incident>)>,
}

impl Trial {
    /// Starts a chain that is wired as `devices` says.
    pub fn new(target: &Target, devices: &[Cells], seed: u64) -> Self {
        let (mut rig, mut rng) = (Rig::new(target, devices), Rng::with_seed(seed));
        let when = |ability| target.can(ability).then_some(());
        let delay = Microseconds::from_millis(4);
        let setup = &mut rig.setup;
        setup.thermistors = Some(THERMISTORS as u8);
        setup.shunt = when(Ability::Current).and(Some(SHUNT));
        setup.undertemperature = when(Ability::ColdLimit).and(Some(Millicelsius(-10_000)));
        setup.die_overtemperature = when(Ability::DieLimit).and(Some(Millicelsius(100_000)));
        setup.charge_overcurrent = when(Ability::CurrentLimits)
            .and(Some(CurrentLimit { current: Microamperes::from_amperes(150), delay }));
        setup.fault_pin = when(Ability::FaultPin).and(Some(FaultSet::ALL.without(Fault::Notice)));
        setup.fet_cutoff = when(Ability::Switches).and(Some(true));

        let masks: Vec<_> = devices.iter().map(|&cells| target.channels(cells)).collect();
        let world = World::random(&mut rng, &masks, target.count("aux"));
        world.apply(&rig, &masks);
        rig.sim.start_incidents();
        let mut trial = Self {
            temperature_us: rig.must(Op::TemperaturePeriod).time().0,
            rig,
            rng,
            tally: Tally::default(),
            meddler: None,
            escape: None,
            probe: Probe::new(target),
            steps: Steps::new(target),
            masks,
            world,
            past: VecDeque::new(),
            broken_above: None,
            references: Default::default(),
            configured: 0,
            in_force: Some(0),
            expected: vec![Expected::default(); devices.len()],
            switches: Some(Switches::default()),
            counter: ChargeCounter::new(),
            sampled_at: 0,
            identities: Vec::new(),
            started: true,
            upset: Upset::No,
            at_rest: true,
            handover: Handover::default(),
            measuring: false,
            results_in_doubt: false,
            trace: VecDeque::new(),
        };
        trial.rig.must(Op::Start);
        trial.rig.setup.watchdog =
            Some(Microseconds(trial.rig.must(Op::KeepAlivePeriod).time().0 * 2));
        for set in [1, 0] {
            trial.configure(set);
            trial.rig.must(Op::Start);
            trial.references[set] = trial.take_reference();
        }
        assert_ne!(trial.references[0], trial.references[1], "the probe must see the limits");
        for node in trial.rig.nodes().filter(|_| target.can(Ability::Identity)) {
            trial.identities.push(trial.rig.must(Op::Identify(node)).identity());
        }
        trial
    }

    /// Every call that talks to the chips, with random arguments where it takes a node's.
    pub fn repertoire(&mut self, node: Node) -> Vec<Op> {
        let (rng, target) = (&mut self.rng, &self.rig.target);
        let cells = (1u32 << self.masks[node.index()].count_ones()) - 1;
        // No two of them are neighbours.
        let cells = CellSet::from_bits((rng.u32(..) | 3) & (0x5555_5555 << rng.u32(0..2)) & cells);
        let (over, under) = (Fault::Overvoltage, Fault::Undervoltage);
        let kinds = [over, under, Fault::Other, Fault::Communication, Fault::Lost];
        let named = kinds.get(rng.u32(0..8) as usize).map_or(FaultSet::ALL, |&fault| fault.into());
        let plain = &self.probe.plain[rng.u32(..self.probe.plain.len() as u32) as usize..];
        let run = (plain[0].address..).zip(plain).take_while(|(next, bits)| *next == bits.address);
        let limit = self.probe.overvoltage;
        let held = self.rig.device(node).peek(limit.address).unwrap_or(0);
        let word = held & !limit.mask | self.references[usize::from(rng.bool())].overvoltage;
        let switches = Switches { charge: rng.bool(), discharge: rng.bool() };
        let minutes = Microseconds::from_minutes;

        use Ability as A;
        let all = [
            (A::Cells, Op::Start),
            (A::Cells, Op::Recover),
            (A::Cells, Op::Attach),
            (A::Cells, Op::Repair),
            (A::Watch, Op::Watch),
            (A::Watch, Op::Wake),
            (A::Cells, Op::CountDevices),
            (A::Cells, Op::Sleep),
            (A::Cells, Op::KeepAlive),
            (A::Cells, Op::Measure),
            (A::Cells, Op::StartMeasurement),
            (A::Cells, Op::ReadWords(node, plain[0].address, run.take(4).count())),
            (A::Cells, Op::WriteWord(node, limit.address, word, limit.mask)),
            (A::Cells, Op::Cells(node)),
            (A::Cells, Op::PackCells),
            (A::Cells, Op::Scan),
            (A::PackVoltage, Op::Block(node)),
            (A::PackVoltage, Op::PackVoltage),
            (A::AuxInputs, Op::Aux(node)),
            (A::DieTemperature, Op::Die(node)),
            (A::Thermistors, Op::Resistances(node)),
            (A::Thermistors, Op::Temperatures(node)),
            (A::Current, Op::Current),
            (A::Charge, Op::ChargeSample),
            (A::Identity, Op::Identify(node)),
            (A::VoltageLimits, Op::Protect),
            (A::FaultFlags, Op::Faults(node)),
            (A::FaultFlags, Op::ClearFaults(node, named)),
            (A::Balancing, Op::Balance(node, cells)),
            (A::TimedBalancing, Op::BalanceFor(node, cells, Microseconds::from_seconds(10_800))),
            (A::TimedBalancing, Op::BalanceEachFor(node, cells, minutes(150), minutes(8))),
            (A::Balancing, Op::Balancing(node)),
            (A::Balancing, Op::StopBalancing),
            (A::OpenWire, Op::OpenWires(node, target.wire_test())),
            (A::Switches, Op::SetSwitches(switches)),
            (A::Switches, Op::Switches),
            (A::Outputs, Op::SetOutputs(rng.u8(..4))),
            (A::Outputs, Op::Outputs),
        ];
        all.into_iter().filter(|&(ability, _)| target.can(ability)).map(|(_, op)| op).collect()
    }

    /// Makes a call as [`Rig::run_for`] does, and judges it. If no glitch hits it, it must work.
    pub fn call(&mut self, op: Op, pauses: usize) -> Result<Outcome, Wrong> {
        let before = self.prepare(op);
        let numbers = if takes_over(op) { self.rig.numbers() } else { Vec::new() };
        let mut outcome = self.rig.run_for(op, pauses);
        if let (Some(meddle), Some(outcome)) = (self.meddler, &mut outcome) {
            meddle(&self.rig, op, outcome);
        }
        let incidents = self.rig.sim.take_incidents();
        let upsets =
            |glitch: &Glitch| matches!(glitch, Glitch::Reset { .. } | Glitch::Sleep { .. });
        let upset_now = incidents.iter().flat_map(|one| &one.glitches).any(upsets);
        let disturbed = !incidents.is_empty();
        self.count(&incidents, &outcome);
        self.results_in_doubt |= disturbed || outcome.is_none();
        if !matches!(outcome, Some(Ok(_))) {
            self.at_rest = false;
            // A new monitor may have been halfway through ending what it found.
            self.handover.is_at_rest &= !(takes_over(op) && self.handover.is_new);
        }

        let verdict = match &outcome {
            Some(Ok(value)) => self.judge(op, value, &before, disturbed, upset_now),
            Some(Err(error)) if !disturbed && !self.may_fail(op, error, &numbers) => {
                Err("nothing disturbed it".into())
            }
            _ => Ok(()),
        };
        let verdict = verdict
            .and_then(|()| if outcome.is_some() { self.judge_off(op, &incidents) } else { Ok(()) });
        let verdict = verdict
            .and_then(|()| if takes_over(op) { self.judge_numbers(&numbers) } else { Ok(()) });
        if upset_now {
            let may_heal = match op {
                Op::Start | Op::Recover | Op::Attach | Op::Repair | Op::Watch | Op::Wake => true,
                Op::OpenWires(..) => self.rig.target.link().family == Bcc::NAME,
                _ => false,
            };
            self.upset = self.upset.max(if may_heal { Upset::Perhaps } else { Upset::Yes });
        }
        if self.trace.len() == TRACE {
            self.trace.pop_front();
        }
        self.trace.push_back((before.time, op, outcome.clone(), incidents));
        match verdict {
            Ok(()) => Ok(outcome),
            Err(wrong) => Err(format!("{op:?} gave {outcome:?}, but {wrong}")),
        }
    }

    /// Makes a call with no glitch. It must succeed.
    pub fn must(&mut self, op: Op) -> Result<Value, Wrong> {
        self.rig.sim.heal();
        let outcome = self.call(op, usize::MAX)?.expect("it was not dropped");
        outcome.map_err(|error| format!("{op:?} failed: {error}"))
    }

    /// With no glitch, does what firmware does after trouble: one keep-alive, and a recovery or a repair if that
    /// or a failed start calls for it. The chain must then be at rest, with its limits.
    pub fn settle(&mut self) -> Result<(), Wrong> {
        self.rig.sim.heal();
        if !self.started || matches!(self.call(Op::KeepAlive, usize::MAX)?, Some(Err(_))) {
            let op = if self.rng.bool() || is_astray(&self.rig.numbers()) {
                Op::Recover
            } else {
                Op::Repair
            };
            self.must(op)?;
        }
        Ok(())
    }

    /// Settles, and then needs a value for each cell of a new measurement.
    pub fn assert_works(&mut self) -> Result<(), Wrong> {
        self.settle()?;
        self.must(Op::Measure)?;
        let cells = self.must(Op::PackCells)?.voltages();
        let has_value = |cell: &_| matches!(cell, Ok(_) | Err(bms_regs::NoValue::Disturbed));
        ensure!(cells.iter().all(has_value), "a new measurement gave {cells:?}");
        Ok(())
    }

    /// Takes one cell of a device beyond a limit. Call it before a measurement's results are due.
    pub fn exceed_limit(&mut self, node: Node) {
        let millivolts = if self.rng.bool() { 4_300 } else { 2_600 };
        self.world.devices[node.index()].cells[1] = Microvolts::from_millivolts(millivolts);
        self.world.apply(&self.rig, &self.masks);
        let stops = self.stops_on_faults();
        let expected = &mut self.expected[node.index()];
        (expected.possible, expected.may_stop) =
            (expected.possible | LIMIT_FAULTS, expected.may_stop || stops);
    }

    /// The last calls, with their glitches.
    pub fn trace(&self) -> String {
        let mut text = String::new();
        for (time, op, outcome, incidents) in &self.trace {
            text += &format!("\n  at {time} us, {op:?}: {outcome:?}");
            for Incident { glitches, sent, sound, delivered, .. } in incidents {
                text += &format!(
                    "\n    {glitches:?} on {sent:02X?}: {delivered:02X?} for {sound:02X?}"
                );
            }
        }
        text
    }

    pub(super) fn configure(&mut self, set: usize) {
        let (hot, setup) = (self.rig.can(Ability::HotLimit), &mut self.rig.setup);
        setup.overvoltage = Some(Microvolts::from_millivolts([4_110, 4_180][set]));
        setup.undervoltage = Some(Microvolts::from_millivolts([2_810, 2_740][set]));
        setup.overtemperature = hot.then_some(Millicelsius([60_000, 65_000][set]));
        self.configured = set;
    }

    pub(super) fn stops_on_faults(&self) -> bool {
        [IsoUart::NAME, PanasonicSpi::NAME].contains(&self.rig.target.link().family)
    }

    fn count(&mut self, incidents: &[Incident], outcome: &Outcome) {
        for incident in incidents {
            let escape = escape(&self.rig.target, incident);
            self.tally.disturbed += 1;
            self.tally.heavy += u64::from(is_heavy(&self.rig.target, incident));
            self.tally.escapes += u64::from(escape == Some(Escape::Crc));
            self.tally.replays += u64::from(escape == Some(Escape::Replay));
            self.escape = self.escape.max(escape);
        }
        match outcome {
            _ if incidents.is_empty() => {}
            Some(Ok(_)) => self.tally.judged += 1,
            _ => self.tally.refused += 1,
        }
    }

    pub(super) fn change_world(&mut self, now: u64) {
        let new = World::random(&mut self.rng, &self.masks, self.rig.target.count("aux"));
        self.past.retain(|past| past.0 + self.temperature_us > now);
        self.past.push_back((now, std::mem::replace(&mut self.world, new)));
        let node = Node::new(self.rng.u8(1..=40)).filter(|&node| node <= self.rig.last());
        match node {
            Some(node) => self.exceed_limit(node),
            None => self.world.apply(&self.rig, &self.masks),
        }
    }
}
