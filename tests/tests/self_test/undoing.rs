//! However a check ends, the chain is as it was.

use crate::between_steps::assert_true_scan;
use crate::*;
use bms_sim::{Defect, Glitch};

/// What a device holds and does.
#[derive(Debug, PartialEq)]
struct State {
    settings: Vec<(String, u16)>,
    balancing: u32,
    fets: [bool; 2],
}

/// What each measurement sets for itself.
const MOVING: &[&str] = &["CVM_DEL"];

fn states(rig: &mut Rig) -> Vec<State> {
    rig.must(Op::KeepAlive);
    rig.sim.advance(Microseconds::from_millis(6));
    let registers = &rig.target.description.model().registers;
    let state = |node| {
        let (device, mut settings) = (rig.device(node), Vec::new());
        for register in registers {
            let fields = register.fields.iter().filter(|it| !MOVING.contains(&it.name.as_str()));
            for field in fields.filter(|field| register.confirm_mask() >> field.lsb & 1 != 0) {
                for member in &register.members {
                    let word = device.peek(member.address).unwrap_or(0);
                    let name = format!("{}.{}", member.name, field.name);
                    let code = word >> field.lsb & u16::MAX >> (16 - field.width);
                    // The MC33772C's last two codes of averaging mean none, and tag measurements.
                    settings.push((name, if field.name == "AVG" && code >= 14 { 0 } else { code }));
                }
            }
        }
        State {
            settings,
            balancing: device.balancing(),
            fets: [device.charge_fet(), device.discharge_fet()],
        }
    };
    rig.nodes().map(state).collect()
}

/// One device that balances, and its state.
fn busy(target: &Target, check: Check) -> (Rig, Vec<State>) {
    let mut rig = started(target, &[target.full()]);
    balance(&mut rig);
    rig.must(Op::Scan);
    let before = states(&mut rig);
    rig.self_test = only(check);
    (rig, before)
}

#[track_caller]
fn assert_as_before(rig: &mut Rig, before: &[State], when: &str) {
    for (now, before) in states(rig).iter().zip(before) {
        let changed: Vec<_> =
            now.settings.iter().zip(&before.settings).filter(|it| it.0 != it.1).collect();
        assert!(changed.is_empty(), "{when}: now and before: {changed:?}");
        assert_eq!((now.balancing, now.fets), (before.balancing, before.fets), "{when}");
    }
    assert!(!is_pin_active(rig), "{when}: the pin is active");
}

/// Takes that many steps that have work to do. Returns whether the check is then still under way.
fn take_steps(rig: &mut Rig, count: usize) -> bool {
    let mut wait = Microseconds(0);
    (0..count).all(|_| {
        wait_out(rig, wait);
        let step = step(rig);
        wait = step.wait;
        !step.ends_round
    })
}

fn wait_out(rig: &mut Rig, wait: Microseconds) {
    let due = rig.sim.now().0 + wait.0;
    while rig.sim.now().0 + 100_000 < due {
        rig.sim.advance(Microseconds(100_000));
        rig.must(Op::KeepAlive);
    }
    rig.sim.advance(Microseconds(due.saturating_sub(rig.sim.now().0)));
}

#[test]
fn a_round_leaves_every_setting_and_the_balancing_as_they_were() {
    on_each(&*TARGETS, |target| {
        let mut rig = started(target, &pack(target));
        balance(&mut rig);
        rig.must(Op::Scan);
        let before = states(&mut rig);
        assert!(before.iter().all(|it| it.balancing != 0 && it.settings.len() > 10));
        assert_all_pass(&round(&mut rig));
        assert_as_before(&mut rig, &before, "after the round");
    });
}

#[test]
fn a_check_can_be_ended_after_any_step_and_ends_by_itself_if_the_steps_stop() {
    on_each_check(chips(), |target, check| {
        for is_told in [true, false] {
            let (mut rig, before) = busy(target, check);
            for steps in 1.. {
                rig.self_test = only(check);
                if !take_steps(&mut rig, steps) {
                    break;
                }
                if is_told {
                    rig.must(Op::EndSelfTest);
                } else {
                    // More calls than the longest wait of any check allows.
                    for _ in 0..1_100 {
                        rig.must(Op::KeepAlive);
                        rig.sim.advance(Microseconds::from_millis(5));
                    }
                }
                assert_as_before(&mut rig, &before, &format!("{steps} steps, told: {is_told}"));
                assert_true_scan(&mut rig);
                assert_all_pass(&round(&mut rig));
            }
        }
    });
}

/// Runs the check with trouble at a later point each time, until `attempt` says that it came too late.
fn sweep(target: &Target, check: Check, attempt: impl Fn(&mut Rig, usize) -> bool) {
    let (mut rig, before) = busy(target, check);
    rig.must(Op::SetRetries(0));
    for point in 0.. {
        rig.self_test = only(check);
        if !attempt(&mut rig, point) {
            return assert!(point > 0);
        }
        // The kinds of next call take turns.
        let next = [Op::KeepAlive, Op::Faults(Node::FIRST), Op::Scan][point % 3];
        match rig.must(next) {
            Value::Faults(faults) => {
                assert_eq!(faults.flags.without(Fault::Lost), FaultSet::NONE, "point {point}")
            }
            _ => assert_eq!(faults(&mut rig).without(Fault::Lost), FaultSet::NONE, "point {point}"),
        }
        rig.must(Op::EndSelfTest);
        rig.must(Op::ClearFaults(Node::FIRST, Fault::Lost.into()));
        assert_as_before(&mut rig, &before, &format!("point {point}"));
        assert_true_scan(&mut rig);
    }
}

/// Steps until `attempt` gives no step, and returns whether that was before the check's end.
fn is_cut_short(rig: &mut Rig, mut attempt: impl FnMut(&mut Rig) -> Option<Step>) -> bool {
    loop {
        match attempt(rig) {
            None => return true,
            Some(step) if step.ends_round => return false,
            Some(step) => wait_out(rig, step.wait),
        }
    }
}

/// Makes the driver fail from the exchange of the check that has this number, for the rest of its step.
fn fail_at(rig: &mut Rig, exchange: usize, glitch: Glitch) -> bool {
    let mut left = exchange as u64;
    is_cut_short(rig, |rig| {
        let sent = rig.sim.traffic().exchanges;
        rig.sim.inject(left, glitch);
        (1..40).for_each(|later| rig.sim.inject(left + later, Glitch::ErrorBeforeSend));
        let outcome = try_step(rig, usize::MAX).unwrap();
        rig.sim.heal();
        left = left.checked_sub(rig.sim.traffic().exchanges - sent)?;
        outcome.ok()
    })
}

#[test]
fn after_an_error_at_any_exchange_the_next_call_undoes_the_check() {
    on_each_check(of_flavor(Flavor::Loaded), |target, check| {
        sweep(target, check, |rig, exchange| fail_at(rig, exchange, Glitch::ErrorAfterSend));
    });
}

#[test]
fn after_a_drop_at_any_await_the_next_call_undoes_the_check() {
    on_each_check(of_flavor(Flavor::Async), |target, check| {
        let steps = (1..).find(|&steps| !take_steps(&mut busy(target, check).0, steps));
        // The first steps and the last are all the kinds that there are.
        let steps = steps.unwrap();
        for dropped in (0..steps).filter(|&step| step < 4 || step + 2 >= steps) {
            sweep(target, check, |rig, pauses| {
                let mut number = 0;
                is_cut_short(rig, |rig| {
                    number += 1;
                    let pauses = if number == dropped + 1 { pauses } else { usize::MAX };
                    try_step(rig, pauses).map(Result::unwrap)
                })
            });
        }
    });
}

#[test]
fn after_a_restart_at_any_exchange_attach_ends_the_check() {
    on_each_check(of_flavor(Flavor::Loaded), |target, check| {
        let (mut rig, before) = busy(target, check);
        for exchange in 0.. {
            rig.self_test = only(check);
            rig.must(Op::SetRetries(0));
            if !fail_at(&mut rig, exchange, Glitch::ErrorAfterSend) {
                break;
            }
            rig.must(Op::Restart);
            rig.must(Op::Attach);
            let when = format!("exchange {exchange}");
            let (left, mut may_stay) = (faults(&mut rig), flags_that_may_stay(check).with(Fault::Lost));
            // The new host's first transfer is shorter than the answer that the old one left waiting.
            if target.link().family == "tpl3" && target.longest_chain() == 1 {
                may_stay = may_stay.with(Fault::Communication);
            }
            assert!(left.iter().all(|fault| may_stay.contains(fault)), "{when}: {left:?}");
            rig.must(Op::ClearFaults(Node::FIRST, FaultSet::ALL));
            // Nothing that was not ordered balances, and an order that the check had to end is gone.
            rig.idle(TICK);
            let balancing = rig.device(Node::FIRST).balancing();
            if balancing != before[0].balancing {
                let is_ordered = balancing & !before[0].balancing == 0;
                assert!(is_ordered && ends_balancing(target, check), "{when}: {balancing:#X}");
                balance(&mut rig);
            }
            rig.must(Op::Scan);
            assert_as_before(&mut rig, &before, &when);
            assert_true_scan(&mut rig);
            rig.must(Op::RecordChecksums);
        }
    });
}

/// The flags that a check raises on purpose, which a new host cannot tell from true ones.
fn flags_that_may_stay(check: Check) -> FaultSet {
    FaultSet::of(match check {
        Check::CellComparators => &[Fault::Overvoltage, Fault::Undervoltage],
        Check::InputComparators => &[Fault::Overtemperature, Fault::Undertemperature],
        Check::SupplyMonitors => &[Fault::Supply, Fault::Internal],
        _ => &[],
    })
}

/// Whether the chip has no pause that would keep the order through the check.
fn ends_balancing(target: &Target, check: Check) -> bool {
    target.link().family == "panasonic_spi"
        || matches!(check, Check::BalancingCurrent | Check::SupplyMonitors)
}

#[test]
fn a_reset_at_any_exchange_passes_no_defect() {
    on_each_check(chips(), |target, check| {
        let defect = Defect::caught_by(check, &target.description)[0];
        // A reset mends an upset, and the check then has the reset to find.
        for exchange in 0.. {
            let mut rig = started(target, &[target.short(0)]);
            rig.device(Node::FIRST).add_defect(defect);
            rig.self_test = only(check);
            let sent = rig.sim.traffic().exchanges;
            rig.sim.inject(exchange, Glitch::Reset { device: 0 });
            while let Some(Ok(step)) = try_step(&mut rig, usize::MAX) {
                assert!(
                    step.verdict.is_none_or(|it| it.status != Status::Passed),
                    "exchange {exchange}"
                );
                if step.ends_round {
                    break;
                }
                rig.sim.advance(step.wait.min(Microseconds::from_millis(200)));
                _ = rig.run(Op::KeepAlive);
            }
            if rig.sim.traffic().exchanges - sent <= exchange {
                break;
            }
        }
    });
}
