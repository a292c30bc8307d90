//! Verdicts and lists of checks, as tables and as JSON.

use crate::chip::Chip;
use crate::failure::Result;
use crate::text::{print_json, print_line, print_table, snake_case};
use bms_link::CellSet;
use bms_link::self_test::{Check, Observation, Status, Value, Verdict};
use bms_sim::Defect;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use serde_json::json;

const STATUSES: [&str; 3] = ["passed", "failed", "skipped"];

/// It draws only on a terminal.
pub fn progress_bar(checks: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{bar:30} {pos}/{len} {wide_msg}")
        .unwrap_or(ProgressStyle::default_bar());
    ProgressBar::new(checks).with_style(style).with_finish(ProgressFinish::AndClear)
}

pub fn list(chip: &Chip, checks: &[Check], as_json: bool) -> Result {
    let catches = |&check: &Check| -> Vec<_> {
        Defect::caught_by(check, &chip.description).iter().map(|defect| defect.name()).collect()
    };
    if as_json {
        let entry = |it: &Check| json!({ "name": it.name(), "meaning": it.meaning(), "catches": catches(it) });
        let checks: Vec<_> = checks.iter().map(entry).collect();
        return print_json(&json!({ "chip": chip.name(), "checks": checks }));
    }
    let row = |it: &Check| [it.name().into(), catches(it).join(", "), it.meaning().into()];
    let head = ["check", "catches", "a failure means"].map(String::from);
    print_table("", &[head].into_iter().chain(checks.iter().map(row)).collect::<Vec<_>>())
}

pub fn verdicts(chip: &Chip, verdicts: &[Verdict], is_complete: bool, as_json: bool) -> Result {
    if as_json {
        let checks: Vec<_> = verdicts.iter().map(|verdict| entry(chip, verdict)).collect();
        return print_json(
            &json!({ "chip": chip.name(), "complete": is_complete, "checks": checks }),
        );
    }
    let head = ["node", "check", "verdict", "where", "value", "passes"].map(String::from);
    let rows = verdicts.iter().map(|verdict| row(chip, verdict));
    print_table("", &[head].into_iter().chain(rows).collect::<Vec<_>>())?;
    let count = |name| verdicts.iter().filter(|it| status_name(it.status) == name).count();
    print_line(&STATUSES.map(|name| format!("{} {name}", count(name))).join(", "))
}

fn status_name(status: Status) -> &'static str {
    STATUSES[match status {
        Status::Passed => 0,
        Status::Failed => 1,
        Status::Skipped(_) => 2,
    }]
}

fn failed_channels(verdict: &Verdict) -> Vec<u8> {
    CellSet::from_bits(verdict.failed_channels).iter().collect()
}

fn register_name(chip: &Chip, address: u16) -> String {
    chip.register_at(address).map_or(format!("{address:#06X}"), |register| register.name.into())
}

fn row(chip: &Chip, verdict: &Verdict) -> [String; 6] {
    let [place, value, limits] = match (verdict.status, verdict.observation) {
        (Status::Skipped(reason), _) => [String::new(), String::new(), format!("({reason})")],
        (_, Some(seen)) => [
            place(chip, verdict, &seen),
            seen.value.map_or_else(|reason| reason.to_string(), |value| value.to_string()),
            limits(&seen),
        ],
        (_, None) => Default::default(),
    };
    let status = match verdict.status {
        Status::Failed => "FAILED",
        other => status_name(other),
    };
    [
        verdict.node.number().to_string(),
        verdict.check.to_string(),
        status.into(),
        place,
        value,
        limits,
    ]
}

fn place(chip: &Chip, verdict: &Verdict, seen: &Observation) -> String {
    let Some(channel) = seen.channel else {
        return seen.register.map(|address| register_name(chip, address)).unwrap_or_default();
    };
    let others = failed_channels(verdict).into_iter().filter(|&other| other != channel);
    match others.map(|other| other.to_string()).collect::<Vec<_>>().join(",") {
        none if none.is_empty() => channel.to_string(),
        others => format!("{channel} (and {others})"),
    }
}

fn limits(seen: &Observation) -> String {
    match (seen.lowest, seen.highest) {
        (Some(lowest), Some(highest)) if lowest == highest => lowest.to_string(),
        (Some(lowest), Some(highest)) => format!("{lowest} to {highest}"),
        (Some(lowest), None) => format!("from {lowest}"),
        (None, Some(highest)) => format!("up to {highest}"),
        (None, None) => String::new(),
    }
}

fn entry(chip: &Chip, verdict: &Verdict) -> serde_json::Value {
    let (seen, status) = (verdict.observation, status_name(verdict.status));
    let reason = match (verdict.status, seen.map(|seen| seen.value)) {
        (Status::Skipped(reason), _) => Some((snake_case(reason), reason.to_string())),
        (_, Some(Err(reason))) => Some((snake_case(reason), reason.to_string())),
        _ => None,
    };
    let (reason, message) = reason.unzip();
    let ([value, lowest, highest], unit) = observed_values(seen);
    json!({
        "name": verdict.check.name(),
        "node": verdict.node.number(),
        "verdict": status,
        "reason": reason,
        "message": message,
        "channel": seen.and_then(|seen| seen.channel),
        "register": seen.and_then(|seen| seen.register).map(|address| register_name(chip, address)),
        "value": value,
        "lowest": lowest,
        "highest": highest,
        "unit": unit,
        "failed_channels": failed_channels(verdict),
    })
}

/// What a check saw, and the lowest and the highest that pass, with their one SI unit.
pub fn observed_values(
    seen: Option<Observation>,
) -> ([Option<serde_json::Value>; 3], Option<&'static str>) {
    let values = seen.map_or([None; 3], |seen| [seen.value.ok(), seen.lowest, seen.highest]);
    let unit = values.iter().flatten().find_map(|&value| in_units(value).1);
    (values.map(|value| value.map(|value| in_units(value).0)), unit)
}

fn in_units(value: Value) -> (serde_json::Value, Option<&'static str>) {
    let scaled = |count: f64, per_unit: f64, unit| ((count / per_unit).into(), unit);
    match value {
        Value::Voltage(it) => scaled(it.0.into(), 1e6, Some("V")),
        Value::ShuntVoltage(it) => scaled(it.0.into(), 1e9, Some("V")),
        Value::Temperature(it) => scaled(it.0.into(), 1e3, Some("K")),
        Value::Resistance(it) => scaled(it.0 as f64, 1e6, Some("Ohm")),
        Value::Ratio(it) => scaled(it.0.into(), 1e6, None),
        Value::Count(count) => (count.into(), None),
        Value::Flag(is_active) => (is_active.into(), None),
        Value::Word(word) => (word.into(), None),
        other => (other.to_string().into(), None),
    }
}
