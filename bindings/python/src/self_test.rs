//! A self-test, its clock, and its verdicts as JSON.

use crate::error::{Outcome, find, name};
use bms_link::self_test::{self, Check, Status, Verdict};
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
    let ([value, lowest, highest], unit) = bms_cli::embed::observed_values(seen);
    let verdict = json!({
        "check": verdict.check.name(),
        "node": verdict.node.number(),
        "status": name(verdict.status),
        "reason": reason,
        "value": value,
        "lowest": lowest,
        "highest": highest,
        "unit": unit,
        "channel": seen.and_then(|seen| seen.channel),
        "address": seen.and_then(|seen| seen.register),
        "failed_channels": Vec::from_iter(CellSet::from_bits(verdict.failed_channels).iter()),
    });
    verdict.to_string()
}
