//! The self-tests, on every chip and wire: async with a generated chip, and blocking with a loaded one.

mod between_steps;
mod defects;
mod manual;
mod noise;
mod skips;
mod undoing;

use bms_link::self_test::{Check, SelfTest, Status, Step, Verdict};
use bms_link::{CellSet, Cells, FaultSet, Node, Switches};
use bms_regs::plumbing::Ability;
use bms_regs::{Fault, Microamperes, Microohms, Microseconds, Microvolts, Millicelsius};
use bms_tests::rig::{Error, Flavor, Op, Rig, SHUNT, Target, Value};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::LazyLock;

static TARGETS: LazyLock<Vec<Target>> = LazyLock::new(Target::testing);

const CURRENT: Microamperes = Microamperes::from_amperes(20);
/// The rig's thermistors have this at 25 degC.
const NOMINAL: Microohms = Microohms::from_ohms(10_000);
/// No two of them are neighbours.
const BALANCED: CellSet = CellSet::from_bits(0b101);
/// How often the host looks after the chain while a check waits.
const TICK: Microseconds = Microseconds::from_millis(20);

fn of_flavor(flavor: Flavor) -> impl Iterator<Item = &'static Target> {
    TARGETS.iter().filter(move |target| target.flavor == flavor)
}

/// Each chip once, on the wire of its chains.
fn chips() -> impl Iterator<Item = &'static Target> {
    let is_usual = |it: &&Target| it.longest_chain() > 1 || it.link().wires.len() == 1;
    of_flavor(Flavor::Loaded).filter(is_usual)
}

fn chip(name: &str) -> &'static Target {
    chips().find(|target| target.description.name() == name).unwrap()
}

/// Runs a test for each target, and tells of all that fail.
#[track_caller]
fn on_each(targets: impl IntoIterator<Item = &'static Target>, test: impl Fn(&'static Target)) {
    on_cases(targets.into_iter().map(|target| (target.to_string(), target)), test);
}

/// The same for each check of each target.
#[track_caller]
fn on_each_check(
    targets: impl IntoIterator<Item = &'static Target>,
    test: impl Fn(&'static Target, Check),
) {
    let cases = targets.into_iter().flat_map(|target| {
        target
            .checks()
            .into_iter()
            .map(move |check| (format!("{target}, {check}"), (target, check)))
    });
    on_cases(cases, |(target, check)| test(target, check));
}

#[track_caller]
fn on_cases<T>(cases: impl Iterator<Item = (String, T)>, test: impl Fn(T)) {
    let (mut tried, mut failed) = (0, Vec::new());
    for (name, case) in cases {
        tried += 1;
        if let Err(panic) = catch_unwind(AssertUnwindSafe(|| test(case))) {
            let message = panic.downcast_ref::<String>().map_or("see above", String::as_str);
            failed.push(format!("{name}: {message}"));
        }
    }
    assert!(tried > 0 && failed.is_empty(), "{} of {tried}:\n{}", failed.len(), failed.join("\n"));
}

/// A full device, and a short one behind it where there can be a chain.
fn pack(target: &Target) -> Vec<Cells> {
    [target.full(), target.short(0)][..target.longest_chain().min(2)].to_vec()
}

/// A chain with all that any check needs, and every limit on. Nothing has been sent yet.
fn wired(target: &Target, pack: &[Cells]) -> Rig {
    let mut rig = Rig::new(target, pack);
    let (setup, when) = (&mut rig.setup, |ability| target.can(ability).then_some(()));
    setup.thermistors = Some(2);
    setup.shunt = when(Ability::Current).and(Some(SHUNT));
    setup.overvoltage = Some(Microvolts::from_millivolts(4250));
    setup.undervoltage = Some(Microvolts::from_millivolts(2450));
    setup.overtemperature = when(Ability::HotLimit).and(Some(Millicelsius(60_000)));
    setup.undertemperature = when(Ability::ColdLimit).and(Some(Millicelsius(-10_000)));
    setup.fault_pin = when(Ability::FaultPin).and(Some(FaultSet::ALL.without(Fault::Notice)));
    setup.fet_cutoff = when(Ability::Switches).and(Some(true));
    for device in rig.nodes().map(|node| rig.device(node)) {
        (0..2).for_each(|input| device.set_thermistor(input, NOMINAL));
    }
    rig.device(Node::FIRST).set_current(CURRENT, SHUNT);
    rig.self_test = everything();
    rig
}

fn start(rig: &mut Rig) {
    rig.must(Op::Start);
    if rig.can(Ability::Switches) {
        rig.must(Op::SetSwitches(Switches { charge: true, discharge: true }));
    }
    rig.must(Op::RecordChecksums);
    let first_results = rig.must(Op::TemperaturePeriod).time();
    rig.idle(first_results);
}

fn started(target: &Target, pack: &[Cells]) -> Rig {
    let mut rig = wired(target, pack);
    start(&mut rig);
    rig
}

fn balance(rig: &mut Rig) {
    for node in rig.nodes() {
        rig.must(Op::Balance(node, BALANCED));
    }
}

fn everything() -> SelfTest {
    SelfTest::new().may_balance(true)
}

fn only(check: Check) -> SelfTest {
    everything().only(&[check])
}

fn is_pin_active(rig: &Rig) -> bool {
    rig.nodes().any(|node| rig.device(node).fault_pin())
}

/// `None` if it was dropped.
fn try_step(rig: &mut Rig, pauses: usize) -> Option<Result<Step, Error>> {
    let is_active = is_pin_active(rig);
    rig.self_test.sense_fault_pin(is_active);
    Some(rig.run_for(Op::SelfTest, pauses)?.map(Value::step))
}

#[track_caller]
fn step(rig: &mut Rig) -> Step {
    try_step(rig, usize::MAX).unwrap().unwrap_or_else(|error| panic!("a step failed: {error}"))
}

/// Steps to the end of the round. After each step the host does `between`, and waits at most a tick.
#[track_caller]
fn round_with(rig: &mut Rig, mut between: impl FnMut(&mut Rig, Step)) -> Vec<Verdict> {
    let (mut verdicts, began) = (Vec::new(), rig.sim.now().0);
    loop {
        let step = step(rig);
        let next = rig.sim.now().0 + step.wait.0.min(TICK.0);
        verdicts.extend(step.verdict);
        between(rig, step);
        if step.ends_round {
            return verdicts;
        }
        rig.must(Op::KeepAlive);
        rig.sim.advance(Microseconds(next.saturating_sub(rig.sim.now().0)));
        assert!(rig.sim.now().0 - began < 3_600_000_000, "the round does not end");
    }
}

#[track_caller]
fn round(rig: &mut Rig) -> Vec<Verdict> {
    round_with(rig, |_, _| ())
}

/// The verdict of a check on one node, from a round of its own.
#[track_caller]
fn verdict(rig: &mut Rig, check: Check, node: Node) -> Verdict {
    rig.self_test = only(check);
    round(rig).into_iter().find(|verdict| verdict.node == node).unwrap()
}

#[track_caller]
fn assert_all_pass(verdicts: &[Verdict]) {
    let others: Vec<_> = verdicts.iter().filter(|it| it.status != Status::Passed).collect();
    assert!(!verdicts.is_empty() && others.is_empty(), "{others:?}");
}

fn faults(rig: &mut Rig) -> FaultSet {
    let all = rig.nodes().map(|node| rig.must(Op::Faults(node)).faults().flags);
    all.fold(FaultSet::NONE, |all, own| all | own)
}

#[test]
fn a_round_has_one_verdict_for_each_check_and_device_and_the_next_starts_over() {
    on_each(&*TARGETS, |target| {
        let mut rig = started(target, &pack(target));
        let checks = |node| {
            let own = target.checks().into_iter();
            own.filter(move |check| !check.needs_shunt() || node == Node::FIRST)
                .map(move |it| (node, it))
        };
        let expected: Vec<_> = rig.nodes().flat_map(checks).collect();
        for _ in 0..2 {
            let verdicts = round(&mut rig);
            assert_eq!(Vec::from_iter(verdicts.iter().map(|it| (it.node, it.check))), expected);
            assert_all_pass(&verdicts);
            assert!(verdicts.iter().all(|verdict| verdict.observation.is_some()));
        }
        assert!(rig.nodes().all(|node| rig.device(node).reserved_violations() == 0));
    });
}

#[test]
fn the_longest_chain_passes_to_its_last_device() {
    on_each(chips().filter(|target| target.longest_chain() > 1), |target| {
        let mut rig = started(target, &vec![target.short(0); target.longest_chain()]);
        // Checks with long waits take a keep-alive of the whole chain for each tick.
        let slow = [Check::OpenWire, Check::BalancingCurrent, Check::PullDown];
        let is_slow = target.param("open_wire_time").is_some();
        rig.self_test = everything().without(if is_slow { &slow } else { &[] });
        let verdicts = round(&mut rig);
        assert_all_pass(&verdicts);
        assert_eq!(verdicts.last().map(|verdict| verdict.node), Some(rig.last()));
    });
}
