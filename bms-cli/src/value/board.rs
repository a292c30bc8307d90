//! What formulas need to know besides a code: the board's values, and which meaning holds.

use super::quantity::parse_in;
use crate::chip::{Chip, suggest};
use crate::failure::{Failure, Result};
use bms_codegen::model::{BoardStep, Conversion, Operator};
use num_rational::BigRational;
use num_traits::Signed;
use std::collections::{BTreeMap, BTreeSet};

#[derive(clap::Args)]
pub struct BoardArgs {
    /// A value of the board that formulas need, such as SHUNT=100uOhm
    #[arg(long = "param", value_name = "NAME=VALUE")]
    parameters: Vec<String>,
    /// The formula to use where a field has several, such as `absolute`
    #[arg(long = "as", value_name = "FORMULA")]
    formula: Option<String>,
}

#[derive(Default)]
pub struct Board {
    /// Each in its unit without a prefix.
    parameters: BTreeMap<String, BigRational>,
    formula: Option<String>,
}

impl BoardArgs {
    pub fn resolve(&self, chip: &Chip) -> Result<Board> {
        let fields = chip.model().registers.iter().flat_map(|register| &register.fields);
        let conversions: Vec<_> = (fields.flat_map(|field| &field.conversions))
            .chain(chip.model().joined.iter().flat_map(|joined| &joined.conversions))
            .collect();
        let steps: Vec<_> = conversions.iter().filter_map(|it| it.board.as_ref()).collect();

        let mut board = Board::default();
        for text in &self.parameters {
            let (name, value) = parameter(text, &steps).map_err(|it| it.at("--param"))?;
            board.parameters.insert(name, value);
        }
        if let Some(typed) = &self.formula {
            let names: BTreeSet<_> =
                conversions.iter().filter_map(|it| it.name.as_deref()).collect();
            let name = names.iter().find(|name| name.eq_ignore_ascii_case(typed));
            board.formula =
                Some(name.ok_or_else(|| unknown("formula", typed, &names))?.to_string());
        }
        Ok(board)
    }
}

impl Board {
    pub fn value(&self, step: &BoardStep) -> Option<&BigRational> {
        self.parameters.get(&step.parameter)
    }

    /// The formula that `--as` names, if it is among these.
    pub fn chosen<'a>(&self, conversions: &'a [Conversion]) -> Option<&'a Conversion> {
        conversions.iter().find(|it| it.name.is_some() && it.name == self.formula)
    }
}

fn parameter(text: &str, steps: &[&BoardStep]) -> Result<(String, BigRational)> {
    let (name, value) = text
        .split_once('=')
        .ok_or_else(|| Failure::Usage(format!("--param takes NAME=VALUE, not `{text}`")))?;
    let uses = || steps.iter().filter(|step| step.parameter.eq_ignore_ascii_case(name.trim()));
    let Some(step) = uses().next() else {
        let names = steps.iter().map(|step| step.parameter.as_str()).collect();
        return Err(unknown("parameter", name, &names));
    };
    let value = parse_in(step.unit, value).map_err(|cause| Failure::new(cause).at(text))?;
    let scales = uses().any(|step| matches!(step.operator, Operator::Multiply | Operator::Divide));
    if scales && !value.is_positive() {
        return Err(Failure::new(format!("{} must be above 0", step.parameter)));
    }
    Ok((step.parameter.clone(), value))
}

fn unknown(kind: &str, typed: &str, names: &BTreeSet<&str>) -> Failure {
    let all = || match Vec::from_iter(names.iter().copied())[..] {
        [] => "it has none".to_owned(),
        ref names => format!("it has {}", names.join(", ")),
    };
    Failure::new(format!("the chip has no {kind} `{typed}`"))
        .help(suggest(typed, names.iter().copied()).unwrap_or_else(all))
}
