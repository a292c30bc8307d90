//! A short campaign, and the proof that it can fail.

use crate::BLOCKING;
use bms_link::{Error, FaultSet};
use bms_tests::campaign::{Campaign, Meddler};
use bms_tests::rig::{Op, Value};

#[test]
fn a_short_campaign_accepts_no_wrong_value() {
    let mut report = Campaign { count: 28_000, seed: 7, meddler: None }.run(&BLOCKING);
    let violations: Vec<_> = report.violations.iter().map(|(_, text)| text.as_str()).collect();
    assert!(violations.is_empty(), "{}", violations.join("\n\n"));
    for tally in &report.tallies {
        assert!(tally.disturbed >= 4_000 && tally.judged > 100 && tally.refused > 100, "{report}");
    }
    assert!(report.over_budget().is_empty(), "{report}");
    report.tallies[6].wrong_by_replay = 6;
    assert_eq!(report.over_budget(), ["AN49503A on SPI"]);
}

#[test]
fn the_seed_decides_the_report() {
    let run = |seed| Campaign { count: 600, seed, meddler: None }.run(&BLOCKING[2..4]).tallies;
    let first = run(1);
    assert_eq!(run(1), first);
    assert_ne!(run(2), first);
}

#[test]
fn each_kind_of_lie_is_caught_and_located() {
    let lies: [(&str, Meddler); 7] = [
        ("it read", |_, op, outcome| {
            if let (Op::Cells(_), Ok(Value::Voltages(cells))) = (op, outcome) {
                cells[0] = cells[0].map(|cell| bms_regs::Microvolts(cell.0 + 400));
            }
        }),
        ("it read", |rig, op, _| {
            if op == Op::StartMeasurement {
                rig.set_all_cells(3_000_000);
            }
        }),
        ("it hides", |_, _, outcome| {
            if let Ok(Value::Faults(report)) = outcome {
                report.flags = FaultSet::NONE;
            }
        }),
        ("in place of", |rig, op, _| {
            if op == Op::Protect {
                let limit = rig.target.link().roles["overvoltage_limit"].targets[0];
                rig.device(rig.last()).poke(limit.address, u16::MAX);
            }
        }),
        ("balances", |_, op, outcome| {
            if matches!(op, Op::Balance(..)) {
                *outcome = Ok(Value::Done(()));
            }
        }),
        ("has reset", |_, op, outcome| {
            if op == Op::KeepAlive && matches!(outcome, Err(Error::Reset { .. })) {
                *outcome = Ok(Value::Done(()));
            }
        }),
        ("nothing disturbed it", |rig, op, outcome| {
            if op == Op::KeepAlive {
                *outcome = Err(Error::NotReady { node: rig.last() });
            }
        }),
    ];
    for (symptom, lie) in lies {
        let report = Campaign { count: 5_000, seed: 3, meddler: Some(lie) }.run(&BLOCKING[2..3]);
        let [(_, text)] = &report.violations[..] else { panic!("{symptom}: {report}") };
        let headline = text.lines().next().unwrap();
        assert!(
            headline.starts_with("seed 3, episode 0, step ") && headline.contains(symptom),
            "{symptom}: {text}"
        );
    }
}

#[test]
fn an_off_that_is_not_sent_is_caught_whatever_the_call_returns() {
    // On the AN49503A: both FETs close again behind an order to open them that has failed.
    let lie: Meddler = |rig, op, outcome| {
        if op == Op::SetSwitches(Default::default()) && outcome.is_err() {
            rig.device(rig.last()).poke(0x01, 0x034B);
        }
    };
    let report = Campaign { count: 5_000, seed: 3, meddler: Some(lie) }.run(&BLOCKING[6..]);
    assert!(report.violations[0].1.contains("a FET is closed"), "{}", report.violations[0].1);
}
