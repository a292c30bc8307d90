//! The `examples` key: codes beside the values that a datasheet prints for them.

use super::problem::{Problem, Source};
use super::{Input, Work, constant, convert, source};
use crate::model::{Conversion, Curve, Example, Meaning, Operator, Span, Unit};
use crate::report::Report;
use crate::scalar::parse_integer;
use crate::tree::{Node, Value};
use crate::warning::Kind;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};

const MOST_EXAMPLES: usize = 32;
/// However few digits a figure has, it is this close to the formula's value.
const LOOSEST_PERCENT: i32 = 3;
/// How far a sibling's full scale may be from its parent's.
const ANOTHER_RANGE: std::ops::Range<f64> = 1.05..1.9;

/// A physical value, in its unit without a prefix.
struct Amount {
    value: BigRational,
    unit: Unit,
}

/// `VALUE as FORMULA with NAME = VALUE and NAME = VALUE`.
struct Printed<'a> {
    amount: Amount,
    /// What 1 in its last digit is worth.
    last_digit: BigRational,
    formula: Option<&'a str>,
    given: Vec<(&'a str, Amount)>,
}

/// Evaluates each example, and adds it to its conversion. `owner` is the place of the field.
///
/// Only an example that cannot be read is a mistake. One that does not fit is a warning, since a
/// revision may have changed the field before its parent had examples.
pub(crate) fn examples(
    node: &Node,
    input: &Input<'_>,
    owner: Span,
    conversions: &mut [Conversion],
    report: &mut Report,
) {
    let place = format!("the examples of `{}`", input.owner);
    let Value::Map(entries) = &node.value else {
        Problem::new("wrong kind of value", node.span, "expected a map from codes to values")
            .help("write it as `examples: { 0xD7: 4.2 V }`")
            .report(&place, report);
        return;
    };
    // A revision's examples replace all of its parent's.
    let newest = entries.values().map(|entry| entry.key.file).min();
    if conversions.is_empty() {
        if input.convert.is_none() && newest.is_some_and(|file| file <= owner.file) {
            let title = format!("`{}` has examples, but no formula", input.owner);
            report.error(title, node.span, "these need `convert`");
        }
        return;
    }
    let own = entries.iter().filter(|(_, entry)| Some(entry.key.file) == newest);
    let examples =
        own.flat_map(|(code, entry)| entry.node.items().map(move |it| (code, entry, it)));
    let (mut has_warned, mut has_noted) = (false, false);
    for (count, (code, entry, node)) in examples.enumerate() {
        if count == MOST_EXAMPLES {
            let label = format!("at most {MOST_EXAMPLES} are allowed");
            return Problem::new("too many", node.span, label).report(&place, report);
        }
        let read = read_code(code, entry.key).and_then(|code| Ok((code, read(node, input.work)?)));
        let Ok((code, printed)) = read.map_err(|problem| problem.report(&place, report)) else {
            continue;
        };
        let chosen = choose(&printed, conversions);
        let outcome = chosen.clone().and_then(|index| compare(code, &printed, &conversions[index]));
        let mut formula = conversions[0].span;
        if let Ok(&index) = chosen.as_ref() {
            let text = node.text().unwrap_or_default();
            let (value, given) = split(text, " with ");
            conversions[index].examples.push(Example {
                code,
                span: node.span,
                value: split(value, " as ").0.to_owned(),
                given: given.map(str::to_owned),
                holds: outcome.is_ok(),
            });
            formula = conversions[index].span;
        }
        let Err(cause) = outcome else { continue };
        let is_inherited = formula.file < node.span.file;
        if is_inherited
            && chosen.is_ok_and(|it| has_another_range(code, &printed, &conversions[it]))
        {
            if !std::mem::replace(&mut has_noted, true) {
                let title =
                    format!("`{}` has another range, and no example of its own", input.owner);
                let help = "confirm it with `examples: { CODE: VALUE }` from its datasheet";
                report
                    .note(title, formula, cause)
                    .also(node.span, "the parent's figure")
                    .help(help);
            }
        } else if !std::mem::replace(&mut has_warned, true) {
            let changed = if formula.file <= owner.file { formula } else { owner };
            warn(input.owner, (changed, cause), node.span, report);
        }
    }
}

/// Whether a formula states a round full scale, as `raw * 6 V / 2^16` does, that is plainly not the
/// example's and yet within a bit of it. A sibling has such a range; a slip seldom gives one.
fn has_another_range(code: u32, printed: &Printed<'_>, conversion: &Conversion) -> bool {
    let text = conversion.formula.replace(' ', "");
    let Some((scale, bits)) = text.strip_prefix("raw*").and_then(|rest| rest.split_once("/2^"))
    else {
        return false;
    };
    let digits = scale.trim_end_matches(char::is_alphabetic).replace('.', "");
    let is_round = digits.trim_matches('0').parse::<u8>().is_ok_and(|digits| digits < 100);
    let ratio = evaluate(code, printed, conversion).ok().and_then(|actual| {
        let (actual, expected) = (actual.to_f64()?, printed.amount.value.to_f64()?);
        Some((actual / expected).max(expected / actual))
    });
    is_round
        && bits.parse::<u8>().is_ok()
        && conversion.unit.symbol() == printed.amount.unit.symbol()
        && ratio.is_some_and(|ratio| ANOTHER_RANGE.contains(&ratio))
}

fn warn(owner: &str, changed: (Span, String), example: Span, report: &mut Report) {
    let (which, help) = match example.file > changed.0.file {
        true => (
            "the example that it inherits",
            "correct the field; if it is right, give it `examples: { CODE: VALUE }` from its own datasheet",
        ),
        false => ("its example", "correct the formula or the example"),
    };
    let labels = vec![changed, (example, "the datasheet's figure".to_owned())];
    report.doubt(Kind::Example, format!("`{owner}` contradicts {which}"), labels).help(help);
}

fn read_code(text: &str, span: Span) -> Result<u32, Problem> {
    let number = parse_integer(text).map_err(|cause| Problem::new("bad code", span, cause))?;
    u32::try_from(number).map_err(|_| {
        Problem::new("bad code", span, "write it as it stands in the field, also in a signed one")
    })
}

fn split<'a>(text: &'a str, word: &str) -> (&'a str, Option<&'a str>) {
    text.split_once(word).map_or((text.trim(), None), |(a, b)| (a.trim(), Some(b.trim())))
}

fn read<'a>(node: &'a Node, work: &Work) -> Result<Printed<'a>, Problem> {
    let expected = "a number with its unit, such as `4.2 V`";
    let Source { text, span } = source(node, expected)?;
    let amount = |text: &str| {
        let linear = constant(Source { text, span }, work)?;
        let unit = convert::result_unit(linear.dimension, None, span)?;
        Ok(Amount { value: linear.dimension.in_steps(&linear.offset, unit) / unit.steps(), unit })
    };
    let (rest, given) = split(text, " with ");
    let (value, formula) = split(rest, " as ");
    let printed = amount(value)?;

    let unsigned = value.trim_start_matches(['-', '\u{2212}', '+', ' ']);
    let unit = unsigned.trim_start_matches(|c: char| c.is_ascii_digit() || matches!(c, '.' | '_'));
    let zero = unsigned[..unsigned.len() - unit.len()].split('.').nth(1).unwrap_or_default();
    if unit.len() == unsigned.len() || unit.contains(['*', '/', '^', '(']) {
        return Err(Problem::new("a formula for a figure", span, format!("expected {expected}")));
    }
    let decimals = zero.chars().filter(char::is_ascii_digit).count() as i32;
    let one = amount(&format!("1{unit}"))?.value - amount(&format!("0{unit}"))?.value;
    let last_digit = one / BigRational::from_integer(10.into()).pow(decimals);

    let given = given.into_iter().flat_map(|all| all.split(" and ").take(3)).map(|one| {
        let (name, value) = split(one, "=");
        let missing = || Problem::new("missing value", span, "expected `with NAME = VALUE`");
        Ok((name, amount(value.ok_or_else(missing)?)?))
    });
    Ok(Printed { amount: printed, last_digit, formula, given: given.collect::<Result<_, _>>()? })
}

impl Printed<'_> {
    fn given(&self, name: &str) -> Result<&Amount, String> {
        let found = self.given.iter().find(|(given, _)| *given == name).map(|(_, amount)| amount);
        found.ok_or_else(|| format!("this needs `with {name} = ...` in the example"))
    }
}

/// The formula that `as` names, or else the first that has the example's unit and its parameter.
fn choose(printed: &Printed<'_>, conversions: &[Conversion]) -> Result<usize, String> {
    if let Some(name) = printed.formula {
        let named = conversions.iter().position(|it| it.name.as_deref() == Some(name));
        return named.ok_or_else(|| format!("this has no formula `{name}`"));
    }
    let in_unit = |it: &Conversion| it.unit.symbol() == printed.amount.unit.symbol();
    let is_given = |it: &Conversion| {
        it.board.as_ref().is_some_and(|step| printed.given(&step.parameter).is_ok())
    };
    let first = |test: &dyn Fn(&Conversion) -> bool| conversions.iter().position(test);
    Ok(first(&|it| in_unit(it) && is_given(it)).or(first(&in_unit)).unwrap_or(0))
}

fn compare(code: u32, printed: &Printed<'_>, conversion: &Conversion) -> Result<(), String> {
    let Amount { value: expected, unit } = &printed.amount;
    if conversion.unit.symbol() != unit.symbol() {
        return Err(format!("this gives `{}`", conversion.unit.type_name()));
    }
    let actual = evaluate(code, printed, conversion)?;
    let off = (&actual - expected).abs();
    let is_rounded = &off + &off <= printed.last_digit;
    let is_cut = off < printed.last_digit && actual.abs() > expected.abs();
    let is_near = *unit == Unit::Millicelsius
        || &off * BigRational::from_integer(100.into())
            <= expected.abs() * BigRational::from_integer(LOOSEST_PERCENT.into());
    if (is_rounded || is_cut) && is_near {
        return Ok(());
    }
    Err(format!("for code {code:#X}, this gives {}", unit.print(&(actual * unit.steps()))))
}

fn evaluate(
    code: u32,
    printed: &Printed<'_>,
    conversion: &Conversion,
) -> Result<BigRational, String> {
    let selected = match &conversion.selector {
        Some(name) => Some(&printed.given(name)?.value).filter(|code| code.is_integer()),
        None => Some(&BigRational::zero()),
    };
    let curve = selected.and_then(|code| conversion.curves.get(code.to_usize()?));
    let curve = curve.ok_or("the other field of this formula has no such code")?;
    let steps = curve.exact(code).ok_or_else(|| format!("here code {code:#X} has no value"))?;
    let value = steps / conversion.curve_unit.steps();
    let Some(step) = &conversion.board else { return Ok(value) };
    let board = printed.given(&step.parameter)?;
    if board.unit.symbol() != step.unit.symbol() {
        return Err(format!("this takes `{}` in `{}`", step.parameter, step.unit.type_name()));
    }
    match step.operator {
        Operator::Add => Ok(value + &board.value),
        Operator::Subtract => Ok(value - &board.value),
        Operator::Multiply => Ok(value * &board.value),
        Operator::Divide if board.value.is_zero() => Err("this divides by 0".to_owned()),
        Operator::Divide => Ok(value / &board.value),
    }
}

impl Curve {
    /// The exact value of a code, in steps of its unit, if it has one.
    pub(crate) fn exact(&self, code: u32) -> Option<BigRational> {
        let rank = Some(code ^ self.sign).filter(|_| code <= self.last)?;
        match self.exceptions.iter().find(|it| (it.first..=it.last).contains(&rank)) {
            Some(exception) => match &exception.meaning {
                Meaning::Value { exact, .. } => Some(exact.clone()),
                _ => None,
            },
            None => self.line.as_ref().map(|line| {
                super::fit::at(&line.offset, &line.slope, i64::from(rank) - i64::from(self.sign))
            }),
        }
    }
}
