//! What the monitor's other calls see while a check is under way.

use crate::*;
use bms_link::Reading;
use bms_regs::NoValue;

fn is_true<Q: Copy>(reading: Reading<Q>, is_near: impl Fn(Q) -> bool) -> bool {
    reading.map_or_else(|reason| reason == NoValue::Disturbed, is_near)
}

/// A result of the TLE's round robin can be read once, and the next takes a while.
fn is_true_or_used<Q: Copy>(rig: &Rig, reading: Reading<Q>, is_near: impl Fn(Q) -> bool) -> bool {
    let is_used =
        rig.target.link().family == "iso_uart" && reading.err() == Some(NoValue::NotReady);
    is_used || is_true(reading, is_near)
}

/// Returns how many values were disturbed.
#[track_caller]
pub fn assert_true_scan(rig: &mut Rig) -> usize {
    let scan = rig.must(Op::Scan).scan();
    let truth: Vec<_> = rig.nodes().flat_map(|node| rig.true_cells(node)).collect();
    let mut cells = scan.cells.iter().zip(&truth);
    let are_true = cells.all(|(&read, &truth)| is_true(read, |it| rig.is_true_cell(Ok(it), truth)));
    assert!(are_true && scan.cells.len() == truth.len(), "{:?} for {truth:?}", scan.cells);
    let temperatures = &scan.temperatures;
    assert!(
        temperatures.iter().all(|&it| is_true_or_used(rig, it, |it| it.0.abs_diff(25_000) < 500)),
        "{temperatures:?}"
    );
    let current = scan.current;
    assert!(
        current.is_none_or(|it| is_true(it, |it| it.0.abs_diff(CURRENT.0) < 50_000)),
        "{current:?}"
    );
    assert!(scan.faults.iter().all(|&own| own == Ok(FaultSet::NONE)), "{:?}", scan.faults);
    let disturbed = scan.cells.iter().filter(|it| it.is_err()).count()
        + temperatures.iter().filter(|it| it.is_err()).count()
        + usize::from(current.is_some_and(|it| it.is_err()));
    assert_eq!(scan.is_complete, disturbed == 0);
    disturbed
}

#[test]
fn a_scan_gives_true_values_or_says_which_are_disturbed_and_shows_no_fault() {
    on_each_check(&*TARGETS, |target, check| {
        for balances in [false, true] {
            let mut rig = started(target, &pack(target));
            if balances {
                balance(&mut rig);
            }
            rig.self_test = only(check);
            let mut lowest = 3_600_000;
            let verdicts = round_with(&mut rig, |rig, step| {
                // A check compares results of several steps, so the cells move only between checks.
                if step.verdict.is_some() {
                    lowest += 10_000;
                    rig.set_all_cells(lowest);
                }
                assert_true_scan(rig);
                assert!(check == Check::FaultPin || !is_pin_active(rig), "the pin is active");
            });
            assert_all_pass(&verdicts);
            let settled = rig.must(Op::TemperaturePeriod).time();
            rig.idle(settled);
            assert_eq!(assert_true_scan(&mut rig), 0);
        }
    });
}

#[test]
fn the_block_the_die_and_the_charge_are_true_or_disturbed_too() {
    on_each(chips(), |target| {
        let mut rig = started(target, &[target.full()]);
        let sum: i32 = rig.true_cells(Node::FIRST).iter().map(|cell| cell.0).sum();
        rig.device(Node::FIRST).set_die_temperature(Millicelsius(40_000));
        rig.idle(Microseconds::from_millis(500));
        round_with(&mut rig, |rig, _| {
            rig.must(Op::Measure);
            if rig.can(Ability::PackVoltage) {
                let block = rig.must(Op::Block(Node::FIRST)).voltage();
                assert!(is_true(block, |it| it.0.abs_diff(sum) < 20_000), "{block:?}");
            }
            if rig.can(Ability::DieTemperature) {
                let die = rig.must(Op::Die(Node::FIRST)).temperature();
                assert!(is_true_or_used(rig, die, |it| it.0.abs_diff(40_000) < 1_000), "{die:?}");
            }
            rig.must(Op::PackCells);
        });
    });
}

#[test]
fn a_step_that_comes_early_sends_nothing() {
    on_each(chips(), |target| {
        let (mut rig, mut early) = (started(target, &[target.full()]), 0);
        round_with(&mut rig, |rig, last| {
            if last.wait.0 > 0 {
                let sent = rig.sim.traffic().exchanges;
                assert_eq!(step(rig), last);
                assert_eq!(rig.sim.traffic().exchanges, sent);
                early += 1;
            }
        });
        assert!(early > 0);
    });
}

/// Gives a cell this voltage after each step in turn, and returns the longest time until the chip
/// has flagged it, with no scan to help. The flag then has to outlast the round.
pub fn longest_to_flag(target: &Target, check: Check, fault: Fault) -> Microseconds {
    let mut longest = 0;
    for after in 0.. {
        let mut rig = started(target, &[target.full()]);
        let device = rig.device(Node::FIRST);
        let quiet = target.fault_words(&device, fault);
        rig.self_test = only(check);
        let mut ends = false;
        for _ in 0..after {
            assert!(!ends);
            let mut taken = step(&mut rig);
            ends = taken.ends_round;
            if ends {
                return Microseconds(longest);
            }
            rig.idle(std::mem::take(&mut taken.wait));
        }
        let mut taken = step(&mut rig);
        let began = rig.sim.now().0;
        match fault {
            Fault::Overvoltage => rig.set_cell(Node::FIRST, 1, Microvolts::from_millivolts(4_400)),
            Fault::Undervoltage => rig.set_cell(Node::FIRST, 1, Microvolts::from_millivolts(2_300)),
            _ => device.set_thermistor(1, Microohms::from_ohms(2_000)),
        }
        let (mut due, mut flagged) = (began + taken.wait.0, None);
        while flagged.is_none() || !taken.ends_round {
            rig.must(Op::KeepAlive);
            let now = rig.sim.now().0;
            if now >= due && !taken.ends_round {
                taken = step(&mut rig);
                due = rig.sim.now().0 + taken.wait.0;
            } else {
                rig.sim.advance(Microseconds(if taken.ends_round {
                    1_000
                } else {
                    (due - now).min(1_000)
                }));
                // An early step keeps the check going.
                if !taken.ends_round && rig.sim.now().0 < due {
                    step(&mut rig);
                }
            }
            if target.fault_words(&device, fault) != quiet {
                flagged.get_or_insert(rig.sim.now().0 - began);
            }
            assert!(now - began < 30_000_000, "{fault:?} after step {after} is never flagged");
        }
        let shown = faults(&mut rig);
        assert!(shown.contains(target.shows_as(fault)), "{fault:?} after step {after}: {shown:?}");
        longest = longest.max(flagged.unwrap_or(0));
    }
    unreachable!("a check ends")
}

#[test]
fn a_fault_that_comes_during_a_check_is_flagged_and_stays() {
    on_each_check(chips(), |target, check| {
        longest_to_flag(target, check, Fault::Undervoltage);
        if target.can(Ability::HotLimit) {
            longest_to_flag(target, check, Fault::Overtemperature);
        }
    });
}

#[test]
fn a_fault_from_before_outlasts_a_round_though_its_cause_has_gone() {
    on_each(&*TARGETS, |target| {
        let mut rig = started(target, &[target.full()]);
        rig.set_cell(Node::FIRST, 1, Microvolts::from_millivolts(4_400));
        rig.set_cell(Node::FIRST, 2, Microvolts::from_millivolts(2_300));
        rig.device(Node::FIRST).set_thermistor(1, Microohms::from_ohms(2_000));
        rig.idle(Microseconds::from_millis(6_000));
        rig.must(Op::Scan);
        rig.set_all_cells(3_600_000);
        rig.device(Node::FIRST).set_thermistor(1, NOMINAL);
        rig.idle(Microseconds::from_millis(2_000));
        let before = rig.must(Op::Faults(Node::FIRST)).faults();
        assert!(before.flags.contains(target.shows_as(Fault::Overvoltage)), "{before:?}");
        let verdicts = round_with(&mut rig, |rig, _| {
            assert_eq!(rig.must(Op::Faults(Node::FIRST)).faults(), before);
        });
        assert!(verdicts.iter().all(|verdict| verdict.status != Status::Failed), "{verdicts:?}");
    });
}

#[test]
fn an_order_to_stop_balancing_is_sent_at_once_and_no_check_takes_it_back() {
    on_each_check(chips(), |target, check| {
        for (after, order) in (0..3)
            .flat_map(|it| [(it, Op::StopBalancing), (it, Op::Balance(Node::FIRST, CellSet::NONE))])
        {
            let mut rig = started(target, &[target.full()]);
            balance(&mut rig);
            rig.self_test = only(check);
            for _ in 0..after {
                let wait = step(&mut rig).wait;
                rig.idle(wait.min(TICK));
            }
            step(&mut rig);
            rig.must(order);
            rig.sim.advance(Microseconds::from_millis(6));
            assert_eq!(rig.device(Node::FIRST).balancing(), 0, "{order:?} after step {after}");
            assert_all_pass(&round(&mut rig));
            rig.idle(TICK);
            assert_eq!(rig.device(Node::FIRST).balancing(), 0, "{order:?} after step {after}");
        }
    });
}

#[test]
fn an_order_that_comes_between_all_steps_is_in_force_after_the_round() {
    on_each(&*TARGETS, |target| {
        let mut rig = started(target, &pack(target));
        rig.self_test = SelfTest::new().without(&[Check::BalancingCurrent]);
        let (node, mut cell) = (rig.last(), 0);
        let verdicts = round_with(&mut rig, |rig, _| {
            cell = (cell + 1) % 3;
            rig.must(Op::Scan);
            rig.must(Op::Balance(node, CellSet::NONE.with(cell)));
        });
        assert_all_pass(&verdicts);
        rig.idle(TICK);
        assert_eq!(rig.device(node).balancing(), 1 << rig.channels(node)[usize::from(cell)]);
    });
}

#[test]
fn the_fets_can_be_opened_during_any_check_and_none_closes_them() {
    on_each_check([chip("an49503a")], |target, check| {
        let mut rig = started(target, &[target.full()]);
        rig.self_test = only(check);
        step(&mut rig);
        rig.must(Op::SetSwitches(Switches::default()));
        let device = rig.device(Node::FIRST);
        let verdicts =
            round_with(&mut rig, |_, _| assert!(!device.charge_fet() && !device.discharge_fet()));
        assert_ne!(verdicts[0].status, Status::Failed);
    });
}
