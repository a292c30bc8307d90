//! A reset, a sleep and a dropped future, at every step of every call. A `Trial` judges each
//! result, and the chips' state after each keep-alive and recovery.

use crate::BLOCKING;
use bms_link::{CellSet, FaultSet, Switches};
use bms_regs::Microseconds;
use bms_sim::Glitch;
use bms_tests::campaign::{Trial, Wrong};
use bms_tests::rig::{Op, Target};

/// Repeats each call with one more step before the trouble, until `attempt` says that it came too late.
fn sweep(
    targets: &[Target],
    picks: fn(Op) -> bool,
    attempt: impl Fn(&mut Trial, Op, usize) -> Result<bool, Wrong>,
) {
    let mut failures = Vec::new();
    for target in targets {
        let pack = vec![target.short(0); target.longest_chain().min(2)];
        let fresh = || {
            let mut trial = Trial::new(target, &pack, 1);
            trial.rig.must(Op::SetRetries(0));
            trial
        };
        let mut trial = fresh();
        let ops = trial.repertoire(trial.rig.last()).into_iter().map(at_its_longest);
        for op in ops.filter(|&op| picks(op)) {
            for step in 0.. {
                match prepare(&mut trial, op).and_then(|()| attempt(&mut trial, op, step)) {
                    Ok(true) => continue,
                    Ok(false) => assert!(step > 0, "{target}: {op:?} has no step"),
                    Err(wrong) => {
                        failures.push(format!(
                            "{target}, {op:?}, step {step}: {wrong}{}",
                            trial.trace()
                        ));
                        trial = fresh();
                    }
                }
                break;
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
}

/// These are long, and are made of the same steps as a recovery.
fn is_like_recovery(op: Op) -> bool {
    matches!(op, Op::Start | Op::CountDevices)
}

fn is_life_cycle(op: Op) -> bool {
    matches!(op, Op::Attach | Op::Repair | Op::Watch | Op::Wake)
}

fn is_quick(op: Op) -> bool {
    !is_like_recovery(op) && !is_life_cycle(op)
}

fn at_its_longest(op: Op) -> Op {
    match op {
        Op::ClearFaults(node, _) => Op::ClearFaults(node, FaultSet::ALL),
        Op::SetSwitches(_) => Op::SetSwitches(Switches { charge: true, discharge: true }),
        other => other,
    }
}

fn stops_the_monitor(op: Op) -> bool {
    matches!(op, Op::Start | Op::Recover | Op::CountDevices | Op::Sleep) || is_life_cycle(op)
}

/// Gives a call all the work that it can have: balancing to pause, results to fetch, flags to clear.
fn prepare(trial: &mut Trial, op: Op) -> Result<(), Wrong> {
    use Op::*;
    trial.settle()?;
    if !matches!(op, Start | Recover | CountDevices | Protect) {
        let balance = Balance(trial.rig.last(), CellSet::NONE.with(0));
        // A cell beyond a limit can block it, until a measurement has changed the cells.
        while matches!(trial.call(balance, usize::MAX)?, Some(Err(_))) {
            trial.must(Measure)?;
            trial.rig.sim.advance(bms_regs::Microseconds::from_millis(5));
        }
    }
    match op {
        Cells(_) | PackCells | Block(_) | PackVoltage | Aux(_) | Die(_) | Resistances(_)
        | Temperatures(_) | Current => {
            let time = trial.must(StartMeasurement)?.time();
            trial.rig.sim.advance(time);
        }
        Faults(node) | ClearFaults(node, _) => {
            trial.must(StopBalancing)?;
            trial.exceed_limit(node);
            trial.rig.idle(Microseconds::from_millis(1_200));
        }
        ChargeSample => trial.rig.idle(Microseconds::from_millis(250)),
        Attach => _ = trial.must(Restart)?,
        Repair => trial.reset_device(bms_link::Node::FIRST),
        Wake => _ = trial.must(Watch)?,
        _ => {}
    }
    Ok(())
}

fn upset_at_every_exchange(picks: fn(Op) -> bool, glitch: fn(usize) -> Glitch) {
    sweep(&BLOCKING, picks, |trial, op, step| {
        let (sent, last) = (trial.rig.sim.traffic().exchanges, trial.rig.last());
        // The devices take turns, by a rule that no sequence of 2 or 3 exchanges keeps step with.
        let device = step.count_ones() as usize % usize::from(last.number());
        trial.rig.sim.inject(step as u64, glitch(device));
        trial.call(op, usize::MAX)?;
        let was_hit = trial.rig.sim.traffic().exchanges - sent > step as u64;
        trial.rig.sim.heal();
        if matches!(op, Op::Measure | Op::StartMeasurement) {
            trial.call(Op::Cells(last), usize::MAX)?;
        }
        trial.settle()?;
        if !was_hit {
            trial.assert_works()?;
        }
        Ok(was_hit)
    });
}

fn drop_at_every_await(picks: fn(Op) -> bool) {
    sweep(&Target::asynchronous(), picks, |trial, op, pauses| {
        let was_dropped = trial.call(op, pauses)?.is_none();
        if !stops_the_monitor(op) {
            // The kinds of next call take turns. An exchange with its wait is four pauses.
            trial.call([Op::KeepAlive, Op::Measure, op][pauses % 3], usize::MAX)?;
        }
        trial.assert_works()?;
        Ok(was_dropped)
    });
}

#[test]
fn a_reset_at_any_exchange_is_reported_and_recovery_restores_the_limits() {
    upset_at_every_exchange(is_quick, |device| Glitch::Reset { device });
}

#[test]
fn a_sleep_at_any_exchange_is_reported_and_recovery_restores_the_limits() {
    upset_at_every_exchange(is_quick, |device| Glitch::Sleep { device });
}

#[test]
fn after_a_drop_at_any_await_the_next_call_works_and_nothing_is_left_behind() {
    drop_at_every_await(is_quick);
}

#[test]
#[ignore = "slow"]
fn the_same_holds_for_starting_and_counting() {
    upset_at_every_exchange(is_like_recovery, |device| Glitch::Reset { device });
    upset_at_every_exchange(is_like_recovery, |device| Glitch::Sleep { device });
    drop_at_every_await(is_like_recovery);
}

#[test]
#[ignore = "slow"]
fn attach_repair_watch_and_wake_survive_a_reset_at_any_exchange() {
    upset_at_every_exchange(is_life_cycle, |device| Glitch::Reset { device });
}

#[test]
#[ignore = "slow"]
fn attach_repair_watch_and_wake_survive_a_drop_at_any_await() {
    drop_at_every_await(is_life_cycle);
}
