//! A self-test, its clock, and its verdicts as JSON.

use crate::error::{Outcome, find, name};
use bms_link::self_test::{self, Check, Status, Value, Verdict};
use bms_link::{CellSet, open_wire};
use bms_regs::{Microseconds, Microvolts};
use pyo3::prelude::*;
use serde_json::json;
use std::{cell::OnceCell, sync::Mutex};

#[pyclass(frozen, module = "bms_link._native")]
pub struct SelfTest(pub Mutex<self_test::SelfTest>);

#[pymethods]
impl SelfTest {
    #[new]
    fn new(
        only: Option<Vec<String>>,
        without: Vec<String>,
        may_balance: bool,
        wires: Option<(u64, i32, i32)>,
    ) -> Outcome<Self> {
        let checks = |names: Vec<String>| -> Outcome<Vec<Check>> {
            names.iter().map(|it| find("check", Check::ALL, Check::to_string, it)).collect()
        };
        let test = self_test::SelfTest::new()
            .only(&only.map_or(Ok(Check::ALL.to_vec()), checks)?)
            .without(&checks(without)?)
            .may_balance(may_balance);
        Ok(Self(Mutex::new(match wires {
            Some(wires) => test.wire_test(to_wire_test(wires)),
            None => test,
        })))
    }
}

pub fn to_wire_test((settling, threshold, least_drop): (u64, i32, i32)) -> open_wire::Test {
    open_wire::Test::new(Microseconds(settling), Microvolts(threshold))
        .least_drop(Microvolts(least_drop))
}

/// A function in Python. The link's clock cannot fail, so this keeps the first exception.
pub struct Clock {
    pub function: Py<PyAny>,
    pub error: OnceCell<PyErr>,
}

impl Clock {
    pub fn now(&self) -> Microseconds {
        let now = Python::attach(|py| self.function.call0(py)?.extract(py));
        Microseconds(now.map_err(|error| self.error.set(error)).unwrap_or(0))
    }
}

pub fn verdict_json(verdict: Verdict) -> String {
    let seen = verdict.observation;
    let reason = match verdict.status {
        Status::Skipped(reason) => Some(name(reason)),
        _ => seen.and_then(|seen| seen.value.err()).map(name),
    };
    let values = seen.map_or([None; 3], |seen| [seen.value.ok(), seen.lowest, seen.highest]);
    let [value, lowest, highest] = values.map(|value| value.map(|value| with_unit(value).0));
    let verdict = json!({
        "check": verdict.check.name(),
        "node": verdict.node.number(),
        "status": name(verdict.status),
        "reason": reason,
        "value": value,
        "lowest": lowest,
        "highest": highest,
        "unit": values.into_iter().flatten().find_map(|value| with_unit(value).1),
        "channel": seen.and_then(|seen| seen.channel),
        "address": seen.and_then(|seen| seen.register),
        "failed_channels": Vec::from_iter(CellSet::from_bits(verdict.failed_channels).iter()),
    });
    verdict.to_string()
}

fn with_unit(value: Value) -> (serde_json::Value, Option<&'static str>) {
    match value {
        Value::Voltage(Microvolts(steps)) => (json!(f64::from(steps) / 1e6), Some("V")),
        Value::ShuntVoltage(nanovolts) => (json!(f64::from(nanovolts.0) / 1e9), Some("V")),
        Value::Temperature(millikelvin) => (json!(f64::from(millikelvin.0) / 1e3), Some("K")),
        Value::Resistance(microohms) => (json!(microohms.0 as f64 / 1e6), Some("Ohm")),
        Value::Ratio(ppm) => (json!(f64::from(ppm.0) / 1e6), None),
        Value::Count(count) => (json!(count), None),
        Value::Flag(is_active) => (json!(is_active), None),
        Value::Word(word) => (json!(word), None),
        _ => (json!(null), None),
    }
}
