//! Formulas: from text with units to exact curves with integer constants.

mod convert;
mod curve;
mod eval;
mod examples;
mod fit;
mod fraction;
mod lexer;
mod parameters;
mod parser;
mod problem;
mod special;
#[cfg(test)]
mod tests;
mod units;
mod work;

pub(crate) use examples::examples;
pub(crate) use parameters::{Parameters, parameters};
pub(crate) use problem::{Problem, Source};
pub(crate) use work::Work;

use crate::model::{Conversion, Span, Unit};
use crate::report::Report;
use crate::tree::{Entry, Node, Value};
use curve::{Codes, Exact};
use eval::{Linear, Scope};
use indexmap::IndexMap;
use num_rational::BigRational;
use special::Special;

/// What a field or a joined value says about its physical value.
#[derive(Clone, Copy)]
pub(crate) struct Input<'a> {
    /// Its name in messages, such as `CTRL.LIMIT`.
    pub owner: &'a str,
    pub width: u8,
    pub signed: bool,
    pub convert: Option<&'a Node>,
    pub special: Option<&'a Node>,
    /// The code and `equals` of each enum value that has one.
    pub equals: &'a [(u32, &'a Node)],
    /// The name and width of each other field of the register.
    pub siblings: &'a [(&'a str, u8)],
    pub parameters: &'a Parameters,
    pub work: &'a Work,
}

/// The conversions that have no mistake. The caller must then ask whether the [`Work`] is spent.
pub(crate) fn conversions(input: Input<'_>, report: &mut Report) -> Vec<Conversion> {
    let owner = input.owner;
    if let (None, Some(special)) = (input.convert, input.special) {
        let title = format!("`{owner}` has special codes, but no formula");
        report.error(title, special.span, "these need `convert`");
    }
    let Some(first) = input.convert.or(input.equals.first().map(|(_, node)| *node)) else {
        return Vec::new();
    };
    if !(1..=32).contains(&input.width) {
        let label = format!("a formula takes at most 32 bits, and this has {}", input.width);
        report.error(format!("`{owner}` is too wide for a formula"), first.span, label);
        return Vec::new();
    }
    let codes = Codes::new(input.width, input.signed);
    if input.convert.is_none() {
        return enum_conversion(&input, codes, first.span, report).into_iter().collect();
    }
    let text = first.text().filter(|_| input.special.is_none());
    let key = text.map(|text| (text.to_owned(), input.width, input.signed));
    if let Some(known) = key.as_ref().and_then(|key| input.work.known.borrow().get(key).cloned()) {
        return vec![Conversion { span: first.span, ..known }];
    }
    let specials = input.special.map(|node| special::read(node, owner, codes, input.work, report));
    let conversions = convert::read(first, &input, codes, &specials.unwrap_or_default(), report);
    if let (Some(key), [only @ Conversion { selector: None, board: None, .. }]) =
        (key, &*conversions)
    {
        input.work.known.borrow_mut().insert(key, only.clone());
    }
    conversions
}

fn enum_conversion(
    input: &Input<'_>,
    codes: Codes,
    span: Span,
    report: &mut Report,
) -> Option<Conversion> {
    let place = format!("the values of `{}`", input.owner);
    let mut entries = IndexMap::new();
    // A code that is too large or stands twice is the enum's mistake, and is reported there.
    for &(code, node) in input.equals.iter().filter(|(code, _)| *code <= codes.last) {
        if report.is_full() || input.work.is_spent() {
            return None;
        }
        match source(node, "a value, such as `100 ms`").and_then(|it| constant(it, input.work)) {
            Ok(value) => {
                _ = entries.insert(code, Special::one(code ^ codes.sign, value, node.span))
            }
            Err(problem) => problem.report(&place, report),
        }
    }
    if entries.is_empty() {
        return None;
    }
    let rounded = Exact::table(codes, entries.into_values().collect(), span).and_then(|exact| {
        let unit = convert::result_unit(exact.dimension, None, span)?;
        Ok((exact.round(unit, span, input.work)?, unit))
    });
    let (curve, unit) = rounded.map_err(|problem| problem.report(&place, report)).ok()?;
    Some(Conversion {
        name: None,
        span,
        doc: String::new(),
        formula: String::new(),
        selector: None,
        curves: vec![curve],
        curve_unit: unit,
        board: None,
        unit,
        examples: Vec::new(),
    })
}

/// Reads a value such as `4.2V`, `25 °C`, `7.5 min` or `50%`, and counts it in steps of its unit.
///
/// A voltage is always in [`Unit::Microvolts`], and a plain number is a ratio.
pub fn parse_quantity(text: &str) -> Result<(Unit, BigRational), String> {
    quantity(Source { text, span: Span::default() }).map_err(|problem| {
        let help = problem.help.map(|help| format!("; {help}")).unwrap_or_default();
        format!("{}: {}{help}", problem.title, problem.label)
    })
}

/// As [`parse_quantity`], with the place of a mistake.
pub(crate) fn quantity(source: Source<'_>) -> Result<(Unit, BigRational), Problem> {
    let Linear { offset, dimension, .. } = constant(source, &Work::default())?;
    let unit = convert::result_unit(dimension, None, source.span)?;
    Ok((unit, dimension.in_steps(&offset, unit)))
}

/// Evaluates a formula without names.
fn constant(source: Source<'_>, work: &Work) -> Result<Linear, Problem> {
    let no_names =
        |_: &str, span| Err(Problem::new("bad value", span, "expected a number with its unit"));
    work.spend(source.text.len().min(lexer::MAX_LENGTH))?;
    Scope::new(work).formula(&*parser::parse(source, &no_names)?)
}

/// The text of a scalar that is not empty.
pub(crate) fn source<'a>(node: &'a Node, expected: &str) -> Result<Source<'a>, Problem> {
    let title = match &node.value {
        Value::Text(text) if text.trim().is_empty() => "missing value",
        Value::Text(text) => return Ok(Source { text, span: node.span }),
        Value::List(_) | Value::Map(_) => "wrong kind of value",
    };
    Err(Problem::new(title, node.span, format!("expected {expected}")))
}

fn doc(keys: &IndexMap<String, Entry>) -> Result<String, Problem> {
    match keys.get("doc").map(|entry| &entry.node) {
        None => Ok(String::new()),
        Some(Node { value: Value::Text(text), .. }) => Ok(text.trim().to_owned()),
        Some(node) => Err(Problem::new("wrong kind of value", node.span, "expected text")),
    }
}

fn only_keys(keys: &IndexMap<String, Entry>, known: &[&str]) -> Result<(), Problem> {
    let Some((key, entry)) = keys.iter().find(|(key, _)| !known.contains(&key.as_str())) else {
        return Ok(());
    };
    Err(Problem::new("unknown key", entry.key, format!("expected one of `{}`", known.join("`, `")))
        .help("inside `{ }`, quote any text that holds a comma")
        .suggest(key, known.iter().copied()))
}
