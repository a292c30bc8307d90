//! The program behind `cargo xtask faults`, which checks the arguments: a count and a seed.

use bms_tests::{campaign::Campaign, rig::Target};
use std::process::ExitCode;

/// How many violations are shown in full.
const SHOWN: usize = 10;

fn main() -> ExitCode {
    let numbers: Result<Vec<u64>, _> = std::env::args().skip(1).map(|text| text.parse()).collect();
    let Ok(&[count, seed]) = numbers.as_deref() else {
        eprintln!("usage: faults COUNT SEED");
        return ExitCode::from(2);
    };
    let report = Campaign { count, seed, meddler: None }.run(&Target::blocking());
    for (_, violation) in report.violations.iter().take(SHOWN) {
        eprintln!("error: {violation}\n");
    }
    println!("{report}");
    let over_budget = report.over_budget();
    for link in &over_budget {
        eprintln!("error: on {link}, escapes or replays did more harm than the budget allows");
    }
    if report.violations.is_empty() && over_budget.is_empty() {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    }
}
