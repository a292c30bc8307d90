//! A check that cannot run says why, and never passes.

use crate::*;
use bms_link::self_test::Reason;
use bms_link::{Refusal, open_wire};
use bms_sim::{Defect, Glitch};

fn skipped(verdicts: &[Verdict]) -> Vec<(Check, Reason)> {
    assert!(verdicts.iter().all(|verdict| verdict.status != Status::Failed), "{verdicts:?}");
    let reason = |verdict: &Verdict| match verdict.status {
        Status::Skipped(reason) => Some((verdict.check, reason)),
        _ => None,
    };
    verdicts.iter().filter_map(reason).collect()
}

#[test]
fn with_nothing_but_cells_no_switch_closes_and_no_pin_stirs() {
    use {Check::*, Reason::*};
    let not_fitted =
        [InputComparators, OpenShunt, CurrentOffset, CurrentGain].map(|it| (it, NotFitted));
    let expected = [
        ("mc33772c", [&not_fitted[..], &[(FaultPin, NotWired)]].concat()),
        ("bmi7018", vec![(OpenInput, NotFitted), (Checksums, NoBaseline)]),
        ("tle9012dqu", vec![(BalancingCurrent, NotAllowed), (PullDown, NotFitted)]),
        ("tle9018dqk", vec![(BalancingCurrent, NotAllowed)]),
        ("an49503a", vec![(BlockAgainstSum, SwitchesOpen)]),
    ];
    for (name, expected) in expected {
        let mut rig = Rig::new(chip(name), &[chip(name).full()]);
        rig.must(Op::Start);
        let (device, mut verdicts) = (rig.device(Node::FIRST), Vec::new());
        loop {
            let step = rig.must(Op::SelfTest).step();
            assert!(device.balancing() == 0 && !device.fault_pin(), "{name}: {step:?}");
            assert!(!device.charge_fet() && !device.discharge_fet(), "{name}: {step:?}");
            verdicts.extend(step.verdict);
            if step.ends_round {
                break;
            }
            rig.idle(step.wait);
        }
        assert_eq!(skipped(&verdicts), expected, "{name}");
    }
}

#[test]
fn a_pending_fault_keeps_the_checks_away_that_would_hide_it_or_drain_the_cell() {
    let cases = [
        ("mc33772c", Check::CellComparators, 3_000),
        ("mc33772c", Check::FaultPin, 3_000),
        ("tle9012dqu", Check::BalancingCurrent, 3_000),
        // The alarm's delay is running, and has yet to open the FET.
        ("an49503a", Check::OpenWire, 20),
    ];
    for (name, check, millis) in cases {
        let mut rig = started(chip(name), &[chip(name).full()]);
        rig.set_cell(Node::FIRST, 1, Microvolts::from_millivolts(2_300));
        rig.idle(Microseconds::from_millis(millis));
        let status = verdict(&mut rig, check, Node::FIRST).status;
        assert_eq!(status, Status::Skipped(Reason::FaultPending), "{name}, {check}");
    }
}

#[test]
fn balancing_by_timers_is_left_alone() {
    let mut rig = started(chip("tle9012dqu"), &[Cells::Count(12)]);
    rig.must(Op::BalanceFor(Node::FIRST, BALANCED, Microseconds::from_minutes(30)));
    let status = verdict(&mut rig, Check::BalancingCurrent, Node::FIRST).status;
    assert_eq!(status, Status::Skipped(Reason::TimedBalancing));
    assert_eq!(rig.must(Op::Balancing(Node::FIRST)).cells(), BALANCED);
}

#[test]
fn steps_too_far_apart_cannot_time_the_clock() {
    let mut rig = started(chip("tle9012dqu"), &[Cells::Count(12)]);
    rig.device(Node::FIRST).add_defect(Defect::OscillatorDrift);
    rig.self_test = only(Check::Oscillator);
    let verdicts = round_with(&mut rig, |rig, _| rig.sim.advance(Microseconds::from_millis(200)));
    assert_eq!(skipped(&verdicts), [(Check::Oscillator, Reason::Late)]);
}

#[test]
fn a_check_that_is_cut_short_three_times_is_given_up() {
    on_each(chips(), |target| {
        let mut rig = started(target, &[target.full()]);
        rig.self_test = only(Check::OpenWire);
        let verdicts = round_with(&mut rig, |rig, _| _ = rig.must(Op::Protect));
        assert_eq!(skipped(&verdicts), [(Check::OpenWire, Reason::Interrupted)]);
    });
}

#[test]
fn behind_a_cut_every_check_is_skipped_and_before_it_none() {
    on_each(chips().filter(|target| target.longest_chain() > 1), |target| {
        let mut rig = wired(target, &pack(target));
        rig.setup.partial_chain = Some(true);
        start(&mut rig);
        rig.sim.inject_lasting(Glitch::BrokenChain { device: 1 });
        _ = rig.run(Op::KeepAlive);
        rig.must(Op::Repair);
        rig.must(Op::RecordChecksums);
        let (near, far): (Vec<_>, Vec<_>) =
            round(&mut rig).iter().partition(|it| it.node == Node::FIRST);
        assert_all_pass(&near);
        assert!(
            !far.is_empty()
                && far.iter().all(|it| it.status == Status::Skipped(Reason::Unreachable))
        );
    });
}

#[test]
fn the_checksums_bear_with_every_call_of_the_monitor_and_not_with_a_raw_write() {
    let mut rig = started(chip("bmi7018"), &[Cells::Count(18); 2]);
    let (node, minutes) = (rig.last(), Microseconds::from_minutes(5));
    let calls = [
        Op::Scan,
        Op::Balance(node, BALANCED),
        Op::Scan,
        Op::BalanceFor(node, BALANCED, minutes),
        Op::BalanceEachFor(node, BALANCED, minutes, minutes),
        Op::StopBalancing,
        Op::OpenWires(node, rig.target.wire_test()),
        Op::ClearFaults(node, FaultSet::ALL),
    ];
    for call in calls {
        rig.must(call);
        assert_eq!(verdict(&mut rig, Check::Checksums, node).status, Status::Passed, "{call:?}");
    }
    rig.setup.overvoltage = Some(Microvolts::from_millivolts(4_100));
    for calls in [&[Op::Protect][..], &[Op::Watch, Op::Wake], &[Op::Recover]] {
        calls.iter().for_each(|&call| _ = rig.must(call));
        for status in [Status::Skipped(Reason::NoBaseline), Status::Passed] {
            assert_eq!(verdict(&mut rig, Check::Checksums, node).status, status, "{calls:?}");
        }
    }
    let limit = rig.target.link().roles["overvoltage_limit"].targets[0].address;
    rig.must(Op::WriteWord(node, limit, 0x6000, u16::MAX));
    assert_eq!(verdict(&mut rig, Check::Checksums, node).status, Status::Failed);
}

#[test]
fn the_boards_own_wire_test_takes_the_place_of_the_descriptions() {
    let mut rig = started(chip("mc33772c"), &[Cells::Count(6)]);
    let with = |millis| {
        let test = open_wire::Test::new(Microseconds::from_millis(millis), Microvolts(200_000));
        only(Check::OpenWire).wire_test(test)
    };
    rig.self_test = with(50);
    assert_eq!(step(&mut rig).wait, Microseconds::from_millis(50));
    let lowest = round(&mut rig)[0].observation.unwrap().lowest;
    assert_eq!(lowest, Some(bms_link::self_test::Value::Voltage(Microvolts(200_000))));
    // The chip would leave its Diagnostic mode before that.
    rig.self_test = with(60_000);
    assert_eq!(skipped(&round(&mut rig)), [(Check::OpenWire, Reason::NoLimit)]);
}

#[test]
fn a_step_is_refused_before_the_start_and_where_the_chip_has_none_of_the_checks() {
    let mut rig = wired(chip("an49503a"), &[Cells::Count(16)]);
    assert_eq!(rig.run(Op::SelfTest), Err(Refusal::NotStarted.into()));
    rig.must(Op::Start);
    rig.self_test = only(Check::Oscillator);
    assert_eq!(rig.run(Op::SelfTest), Err(Refusal::Unsupported.into()));
}
