//! The `convert` key of a field: one formula, or several with names.

use super::curve::{Codes, Exact};
use super::eval::mismatch;
use super::lexer::MAX_LENGTH;
use super::parser::{Expr, Kind, parse};
use super::problem::{Problem, Source};
use super::special::Special;
use super::units::{self, Dimension, KNOWN_UNITS};
use super::{Input, doc, only_keys, source, work};
use crate::model::{BoardStep, Conversion, Curve, Operator, Span, Unit};
use crate::report::Report;
use crate::tree::{Node, Value};
use indexmap::IndexMap;
use std::ops::RangeInclusive;
use std::rc::Rc;

const MAX_SELECTOR_BITS: u8 = 4;
const MAX_FORMULAS: usize = 16;

pub(super) fn read(
    node: &Node,
    input: &Input<'_>,
    codes: Codes,
    specials: &[Special],
    report: &mut Report,
) -> Vec<Conversion> {
    let formulas: Vec<_> = match &node.value {
        Value::Map(named) if !named.is_empty() && !named.contains_key("formula") => named
            .iter()
            .map(|(name, entry)| (Some(name.as_str()), entry.key, &entry.node))
            .collect(),
        _ => vec![(None, node.span, node)],
    };
    if let Some(&(_, span, _)) = formulas.get(MAX_FORMULAS) {
        let title = format!("`{}` has too many formulas", input.owner);
        report.error(title, span, format!("at most {MAX_FORMULAS} are allowed"));
        return Vec::new();
    }

    let suggests = report.unshown == 0;
    let mut reader = Reader { input, codes, specials, suggests, earlier: IndexMap::new() };
    let mut conversions = Vec::new();
    for (name, span, node) in formulas {
        let place = match name {
            Some(name) => format!("formula `{name}` of `{}`", input.owner),
            None => format!("the formula of `{}`", input.owner),
        };
        let expr = match reader.formula(name, span, node) {
            Ok((conversion, expr)) => {
                crate::board::check(&conversion, report);
                conversions.push(conversion);
                Some(expr)
            }
            Err(problem) => {
                problem.report(&place, report);
                None
            }
        };
        reader.earlier.extend(name.map(|name| (name, expr)));
    }
    conversions
}

struct Reader<'a> {
    input: &'a Input<'a>,
    codes: Codes,
    specials: &'a [Special],
    /// Whether a suggestion would still be shown.
    suggests: bool,
    /// `None` for a formula with a mistake.
    earlier: IndexMap<&'a str, Option<Rc<Expr>>>,
}

impl Reader<'_> {
    fn formula(
        &self,
        name: Option<&str>,
        span: Span,
        node: &Node,
    ) -> Result<(Conversion, Rc<Expr>), Problem> {
        name.map_or(Ok(()), |name| check_name(name, span))?;
        let (text, asked_unit, doc) = parts(node)?;
        let work = self.input.work;
        work.spend(text.text.len().min(MAX_LENGTH))?;
        let whole = parse(text, &|name, span| self.resolve(name, span))?;
        let (expr, step) = split_board_step(&whole);

        let selector = self.selector(expr)?;
        let exact = (0..1 << selector.map_or(0, |(_, width)| width))
            .map(|code| Exact::of(expr, self.codes, code, self.specials, work))
            .collect::<Result<Vec<_>, _>>()?;
        if expr.find(&|kind| matches!(kind, Kind::Raw)).is_none() {
            return Err(Problem::new("no `raw`", text.span, "this is the same for every code")
                .help("`raw` stands for the field's code, as in `raw * 5 mV`"));
        }

        let dimension = exact[0].dimension;
        let (board, result) = match step {
            Some(step) => self.board_step(step, dimension).map(|(s, result)| (Some(s), result))?,
            None => (None, dimension),
        };
        let unit = result_unit(result, asked_unit, text.span)?;
        let round_within = |unit: Unit, range: RangeInclusive<i64>| {
            let curves = exact.iter().map(|it| it.round_within(unit, &range, text.span, work));
            curves.collect::<Result<Vec<Curve>, _>>().map(|curves| (curves, unit))
        };
        let round = |unit: Unit| round_within(unit, unit.range());
        let (curves, curve_unit) = match board.as_ref().map(|step| step.operator) {
            // These magnify any rounding of the curve, so it gets the finest unit that fits.
            Some(Operator::Multiply | Operator::Divide) => match dimension {
                Dimension::VOLT => round(Unit::Nanovolts).or_else(|_| round(Unit::Microvolts))?,
                // As in `raw * STEP`, a plain number here may be a count, and far above any ratio.
                Dimension::NONE => round_within(Unit::Ppm, i64::MIN..=i64::MAX)?,
                _ => round(result_unit(dimension, None, expr.span)?)?,
            },
            _ => round(unit)?,
        };
        if board.is_some() {
            exact.iter().try_for_each(|curve| curve.spend_on_each(work::BOARD, work))?;
        }
        let conversion = Conversion {
            name: name.map(str::to_owned),
            span,
            doc,
            formula: text.text.trim().to_owned(),
            selector: selector.map(|(name, _)| name.to_owned()),
            curves,
            curve_unit,
            board,
            unit,
            examples: Vec::new(),
        };
        Ok((conversion, whole))
    }

    fn resolve(&self, name: &str, span: Span) -> Result<Kind, Problem> {
        if name == "raw" {
            return Ok(Kind::Raw);
        }
        let parameters = &self.input.parameters.0;
        let fields = || self.input.siblings.iter().map(|sibling| sibling.0);
        let is_field = fields().any(|field| field == name);
        match (self.earlier.get(name), parameters.get(name), is_field) {
            (Some(Some(expr)), None, false) => Ok(Kind::Earlier(Rc::clone(expr))),
            (None, Some(Some(_)), false) => Ok(Kind::Parameter(name.to_owned())),
            (None, None, true) => Ok(Kind::Selector(name.to_owned())),
            (Some(None), ..) | (_, Some(None), _) => Err(Problem::reported()),
            (None, None, false) => {
                let label = "not `raw`, an earlier formula, a parameter or another field here";
                let problem = Problem::new("unknown name", span, label);
                if units::lookup(name).is_some() {
                    return Err(problem.help(format!("a unit needs a number: `1 {name}`")));
                }
                let formulas = ["raw"].into_iter().chain(self.earlier.keys().copied());
                let known = formulas.chain(parameters.keys().map(String::as_str)).chain(fields());
                Err(if self.suggests { problem.suggest(name, known) } else { problem })
            }
            _ => {
                let label = "a formula, a parameter or a field share this name";
                Err(Problem::new("ambiguous name", span, label).help("rename one of them"))
            }
        }
    }

    /// The name and width of the one other field that the formula uses.
    fn selector(&self, expr: &Expr) -> Result<Option<(&str, u8)>, Problem> {
        let mut uses = self.input.siblings.iter().filter_map(|&(field, width)| {
            let found = expr.find(&|kind| matches!(kind, Kind::Selector(name) if name == field));
            found.map(|found| (field, width, found.span))
        });
        match (uses.next(), uses.next()) {
            (None, _) => Ok(None),
            (Some((first, ..)), Some((.., span))) => {
                let label = format!("a formula may use one other field, and this has `{first}`");
                Err(Problem::new("a second field", span, label))
            }
            (Some((_, width, span)), None) if width > MAX_SELECTOR_BITS => {
                let label =
                    format!("this has {width} bits; a formula may use at most {MAX_SELECTOR_BITS}");
                Err(Problem::new("too wide a field", span, label))
            }
            (Some((field, width, _)), None) => Ok(Some((field, width))),
        }
    }

    /// The step, and the dimension of its result.
    fn board_step(
        &self,
        (operator, name, span): Step<'_>,
        curve: Dimension,
    ) -> Result<(BoardStep, Dimension), Problem> {
        let parameter = self.input.parameters.0.get(name).and_then(Option::as_ref);
        let parameter = parameter.ok_or_else(Problem::reported)?;
        let result = match operator {
            _ if curve == Dimension::KELVIN => {
                let label = "a parameter cannot follow a value in `K`";
                return Err(Problem::new("misplaced parameter", span, label)
                    .help("write the formula in `degC`"));
            }
            Operator::Multiply => curve.times(parameter.dimension),
            Operator::Divide => curve.times(parameter.dimension.power(-1)),
            Operator::Add | Operator::Subtract if parameter.dimension == curve => curve,
            _ => return Err(mismatch(span, parameter.dimension, curve)),
        };
        let (doc, unit) = (parameter.doc.clone(), parameter.unit);
        Ok((BoardStep { operator, parameter: name.to_owned(), doc, unit }, result))
    }
}

fn check_name(name: &str, span: Span) -> Result<(), Problem> {
    let is_word = name.starts_with(|first: char| first.is_ascii_lowercase())
        && name.chars().all(|c| matches!(c, 'a'..='z' | '0'..='9' | '_'));
    let label = match name {
        "unit" | "doc" => "this key belongs beside `formula`",
        "raw" => "`raw` is the field's code",
        _ if is_word => return Ok(()),
        _ => "expected a lower-case letter, then lower-case letters, digits or `_`",
    };
    Err(Problem::new("bad name", span, label))
}

/// The text, `unit` and `doc` of a formula.
fn parts(node: &Node) -> Result<(Source<'_>, Option<Source<'_>>, String), Problem> {
    let expected = "a formula, such as `raw * 5 mV`";
    let Value::Map(keys) = &node.value else {
        return Ok((source(node, expected)?, None, String::new()));
    };
    only_keys(keys, &["formula", "unit", "doc"])?;
    let missing = || Problem::new("missing key", node.span, "expected `formula`");
    let text = source(&keys.get("formula").ok_or_else(missing)?.node, expected)?;
    let unit = keys.get("unit").map(|unit| source(&unit.node, "`nV`")).transpose()?;
    Ok((text, unit, doc(keys)?))
}

/// An operator, and the name and place of the parameter on its right.
type Step<'a> = (Operator, &'a str, Span);

fn split_board_step(whole: &Expr) -> (&Expr, Option<Step<'_>>) {
    match &whole.kind {
        Kind::Binary(operator, left, right) => match (&left.kind, operator, &right.kind) {
            (.., Kind::Parameter(name)) => (left, Some((*operator, name, right.span))),
            (Kind::Parameter(name), Operator::Add | Operator::Multiply, _) => {
                (right, Some((*operator, name, left.span)))
            }
            _ => (whole, None),
        },
        Kind::Earlier(formula) => split_board_step(formula),
        _ => (whole, None),
    }
}

pub(super) fn result_unit(
    dimension: Dimension,
    asked: Option<Source<'_>>,
    span: Span,
) -> Result<Unit, Problem> {
    let usual = dimension.unit().ok_or_else(|| {
        let label = format!("this is {dimension}, which no type holds");
        Problem::new("units that do not agree", span, label).help(KNOWN_UNITS)
    })?;
    let Some(asked) = asked else { return Ok(usual) };
    let (size, asked_dimension) = units::lookup(asked.text.trim())
        .ok_or_else(|| Problem::new("unknown unit", asked.span, "expected `nV`"))?;
    if asked_dimension != dimension {
        return Err(mismatch(asked.span, asked_dimension, dimension));
    }
    let finer = (dimension == Dimension::VOLT).then_some(Unit::Nanovolts);
    [usual].into_iter().chain(finer).find(|unit| unit.steps() == size.recip()).ok_or_else(|| {
        Problem::new("wrong unit", asked.span, "no type counts in this unit")
            .help(format!("leave out `unit` to get `{}`", usual.type_name()))
    })
}
