//! A description, and what needs no chain.

use crate::error::Outcome;
use bms_cli::embed;
use pyo3::prelude::*;
use serde_json::Value;
use std::{path::PathBuf, sync::Arc};

#[pyclass(frozen, module = "bms_link._native")]
pub struct Chip(pub Arc<embed::Chip>);

#[pyfunction]
pub fn chips() -> Vec<&'static str> {
    bms_codegen::Description::builtin_names()
}

#[pymethods]
impl Chip {
    #[new]
    fn new(py: Python<'_>, name_or_path: PathBuf) -> Outcome<Self> {
        py.detach(|| Ok(Self(Arc::new(embed::Chip::load(&name_or_path)?))))
    }

    fn name(&self) -> &str {
        self.0.name()
    }

    fn wires(&self) -> Vec<&'static str> {
        self.0.loaded().map(|chip| chip.wires().to_vec()).unwrap_or_default()
    }

    fn abilities(&self) -> Vec<&'static str> {
        self.0.model().link.iter().flat_map(|link| link.present_abilities()).collect()
    }

    fn checks(&self) -> Vec<(&'static str, Vec<&'static str>)> {
        let checks = self.0.loaded().map(bms_link::loaded::checks).unwrap_or_default();
        let catches = |check| bms_sim::Defect::caught_by(check, &self.0.description).iter();
        checks
            .into_iter()
            .map(|it| (it.name(), catches(it).map(|it| it.name()).collect()))
            .collect()
    }

    fn registers(&self) -> Vec<(&str, u16, Option<u32>)> {
        self.0.registers().map(|it| (it.name, it.address, it.reset)).collect()
    }

    fn explain(&self, register: &str, word: &str, options: Vec<String>) -> Outcome<String> {
        Ok(embed::explain(&self.0, register, word, &options)?.to_string())
    }

    fn decode(&self, py: Python<'_>, capture: &[u8], options: Vec<String>) -> Outcome<String> {
        py.detach(|| Ok(Value::from(embed::decode(&self.0, capture, &options)?).to_string()))
    }
}
