//! The `parameters` section: values that only the board's designer knows.

use super::problem::Problem;
use super::units::{self, Dimension, KNOWN_UNITS};
use super::{doc, only_keys, source};
use crate::model::Unit;
use crate::report::Report;
use crate::tree::{Entry, Node, Value};
use indexmap::IndexMap;

/// The board values that formulas may use. One with a mistake is `None`, and already reported.
#[derive(Debug, Default)]
pub(crate) struct Parameters(pub(super) IndexMap<String, Option<Parameter>>);

#[derive(Debug)]
pub(super) struct Parameter {
    pub dimension: Dimension,
    pub unit: Unit,
    pub doc: String,
}

/// Reads the `parameters` section.
pub(crate) fn parameters(node: Option<&Node>, report: &mut Report) -> Parameters {
    let Some(node) = node else { return Parameters::default() };
    let Value::Map(entries) = &node.value else {
        report.error("`parameters` is not a map", node.span, "expected `NAME: { unit: Ohm }`");
        return Parameters::default();
    };
    let read = entries.iter().map(|(name, entry)| {
        let parameter = parameter(name, entry)
            .map_err(|problem| problem.report(&format!("parameter `{name}`"), report));
        (name.clone(), parameter.ok())
    });
    Parameters(read.collect())
}

fn parameter(name: &str, entry: &Entry) -> Result<Parameter, Problem> {
    let is_word = name.starts_with(|first: char| first.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    if !is_word || name == "raw" {
        let label = "expected a letter, then letters, digits or `_`, and not `raw`";
        return Err(Problem::new("bad name", entry.key, label));
    }
    let missing =
        || Problem::new("missing unit", entry.key, "expected `{ unit: Ohm }` or the like");
    let Value::Map(keys) = &entry.node.value else { return Err(missing()) };
    only_keys(keys, &["unit", "doc"])?;

    let symbol = source(&keys.get("unit").ok_or_else(missing)?.node, "a unit")?;
    let unknown = || Problem::new("unknown unit", symbol.span, "not a unit").help(KNOWN_UNITS);
    let (size, dimension) = units::lookup(symbol.text.trim()).ok_or_else(unknown)?;
    let unit = match dimension {
        Dimension::KELVIN => {
            return Err(Problem::new("wrong unit", symbol.span, "a parameter is in `degC`"));
        }
        Dimension::VOLT if size == Unit::Nanovolts.steps().recip() => Unit::Nanovolts,
        _ => dimension.unit().ok_or_else(unknown)?,
    };
    Ok(Parameter { dimension, unit, doc: doc(keys)? })
}
