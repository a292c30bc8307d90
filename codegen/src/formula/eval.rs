//! Exact evaluation, with a check of units at each step.

use super::fraction::{bits, product, ratio, sum};
use super::parser::{Expr, Kind};
use super::problem::Problem;
use super::units::Dimension;
use super::work::Work;
use crate::model::{Operator, Span};
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};

const MAX_EXPONENT: u32 = 256;
const MAX_BITS: u64 = 320;

pub(super) const NOT_A_LINE: &str = "no straight line";

/// `offset + slope * raw`, in a unit without a prefix.
#[derive(Clone, Debug)]
pub(super) struct Linear {
    pub offset: BigRational,
    pub slope: BigRational,
    pub dimension: Dimension,
}

impl Linear {
    pub fn constant(offset: BigRational, dimension: Dimension) -> Self {
        Self { offset, slope: BigRational::zero(), dimension }
    }

    fn scaled(self, factor: &BigRational, dimension: Dimension) -> Self {
        Self {
            offset: product(&self.offset, factor),
            slope: product(&self.slope, factor),
            dimension: self.dimension.times(dimension),
        }
    }

    fn negated(self) -> Self {
        Self { offset: -self.offset, slope: -self.slope, ..self }
    }

    fn is_constant(&self) -> bool {
        self.slope.is_zero()
    }

    /// Whether this is the constant that turns kelvins into degrees Celsius, to any precision.
    pub fn holds_celsius_offset(&self) -> bool {
        self.dimension == Dimension::KELVIN
            && (ratio(-2732, 10)..=ratio(-273, 1)).contains(&self.offset)
    }
}

/// The values of a formula's names.
#[derive(Clone, Copy)]
pub(super) struct Scope<'a> {
    /// `None` leaves `raw` open, which fails with [`NOT_A_LINE`] unless the formula is linear.
    pub raw: Option<i64>,
    pub selector: u32,
    /// The physical value of a special code. It replaces each formula that uses no earlier one.
    pub special: Option<&'a Linear>,
    pub work: &'a Work,
}

impl<'a> Scope<'a> {
    pub fn new(work: &'a Work) -> Self {
        Self { raw: None, selector: 0, special: None, work }
    }

    pub fn formula(self, expr: &Expr) -> Result<Linear, Problem> {
        match self.special {
            Some(value) if expr.find(&|kind| matches!(kind, Kind::Earlier(_))).is_none() => {
                Ok(value.clone())
            }
            _ => self.term(expr),
        }
    }

    fn term(self, expr: &Expr) -> Result<Linear, Problem> {
        let number =
            |value: i64| Linear::constant(BigRational::from_integer(value.into()), Dimension::NONE);
        let value = match &expr.kind {
            Kind::Number(value, dimension) => Linear::constant(value.clone(), *dimension),
            Kind::Raw => self.raw.map_or_else(|| Linear { slope: One::one(), ..number(0) }, number),
            Kind::Selector(_) => number(self.selector.into()),
            Kind::Parameter(name) => {
                let help =
                    "the last step may add, subtract, multiply by or divide by one parameter";
                let label = format!("the formula does not end with `{name}`");
                return Err(Problem::new("misplaced parameter", expr.span, label).help(help));
            }
            Kind::Earlier(formula) => self.formula(formula)?,
            Kind::Negate(operand) => self.term(operand)?.negated(),
            Kind::Binary(operator, left, right) => self.binary(*operator, left, right)?,
            Kind::Power(base, exponent) => self.power(base, exponent, expr.span)?,
        };
        let parts = [&value.offset, &value.slope];
        self.work.spend_on(1, parts)?;
        if parts.iter().any(|part| bits(part) > MAX_BITS) {
            return Err(too_long(expr.span));
        }
        Ok(value)
    }

    fn binary(self, operator: Operator, left: &Expr, right: &Expr) -> Result<Linear, Problem> {
        let (first, second) = (self.term(left)?, self.term(right)?);
        match operator {
            Operator::Add => add(first, second, right.span),
            Operator::Subtract => add(first, second.negated(), right.span),
            Operator::Multiply if first.is_constant() => {
                Ok(second.scaled(&first.offset, first.dimension))
            }
            _ if !second.is_constant() => Err(not_a_line(right)),
            Operator::Multiply => Ok(first.scaled(&second.offset, second.dimension)),
            Operator::Divide if second.offset.is_zero() => Err(self.zero_divisor(right)),
            Operator::Divide => {
                Ok(first.scaled(&second.offset.recip(), second.dimension.power(-1)))
            }
        }
    }

    fn power(self, base: &Expr, exponent: &Expr, span: Span) -> Result<Linear, Problem> {
        let (value, power) = (self.term(base)?, self.term(exponent)?);
        let bad = |label: String| Problem::new("bad exponent", exponent.span, label);
        if power.dimension != Dimension::NONE {
            return Err(bad(format!("this is {}, not a plain number", power.dimension))
                .help("put the unit after another number, as in `raw * 5 V / 2^10`"));
        }
        let varies = exponent.find(&|kind| matches!(kind, Kind::Raw | Kind::Selector(_))).is_some();
        if varies && value.dimension != Dimension::NONE {
            return Err(bad("this gives each code another unit".to_owned())
                .help("keep the unit out of the base, as in `1 ms * 2^raw`"));
        }
        if !power.is_constant() {
            return Err(not_a_line(exponent));
        }
        let whole = power.offset.is_integer().then(|| power.offset.to_i32()).flatten();
        match whole.filter(|whole| whole.unsigned_abs() <= MAX_EXPONENT) {
            None => Err(bad(format!(
                "this is not a whole number from -{MAX_EXPONENT} to {MAX_EXPONENT}{}",
                self.condition(exponent)
            ))),
            Some(1) => Ok(value),
            Some(_) if !value.is_constant() => Err(not_a_line(base)),
            Some(..=-1) if value.offset.is_zero() => Err(self.zero_divisor(base)),
            Some(whole)
                if (bits(&value.offset) - 1) * u64::from(whole.unsigned_abs()) > MAX_BITS =>
            {
                Err(too_long(span))
            }
            Some(whole) => {
                Ok(Linear::constant(value.offset.pow(whole), value.dimension.power(whole)))
            }
        }
    }

    fn zero_divisor(self, divisor: &Expr) -> Problem {
        let label = format!("this is 0{}", self.condition(divisor));
        let problem = Problem::new("division by zero", divisor.span, label);
        match divisor.find(&|kind| matches!(kind, Kind::Raw)) {
            Some(_) => problem.help("list that code under `special`"),
            None => problem,
        }
    }

    /// The values that `expr` depends on, as the end of a sentence.
    fn condition(self, expr: &Expr) -> String {
        let raw = expr.find(&|kind| matches!(kind, Kind::Raw)).and(self.raw);
        let selector = expr.find(&|kind| matches!(kind, Kind::Selector(_)));
        match (raw, selector.map(|selector| &selector.kind)) {
            (Some(raw), Some(Kind::Selector(name))) => {
                format!(" where `raw` is {raw} and `{name}` is {}", self.selector)
            }
            (None, Some(Kind::Selector(name))) => format!(" where `{name}` is {}", self.selector),
            (Some(raw), _) => format!(" where `raw` is {raw}"),
            (None, _) => String::new(),
        }
    }
}

fn add(first: Linear, second: Linear, span: Span) -> Result<Linear, Problem> {
    if first.dimension != second.dimension {
        return Err(mismatch(span, second.dimension, first.dimension));
    }
    if [&first, &second].iter().any(|term| term.is_constant() && term.holds_celsius_offset()) {
        return Err(celsius_offset(span));
    }
    let (offset, slope) = (sum(&first.offset, &second.offset), sum(&first.slope, &second.slope));
    Ok(Linear { offset, slope, ..first })
}

fn too_long(span: Span) -> Problem {
    Problem::new("overflow", span, format!("as a fraction, this takes more than {MAX_BITS} bits"))
}

pub(super) fn mismatch(span: Span, found: Dimension, expected: Dimension) -> Problem {
    let label = format!("this is {found}, where {expected} is needed");
    let problem = Problem::new("units that do not agree", span, label);
    match (found, expected) {
        (Dimension::CELSIUS, Dimension::KELVIN) | (Dimension::KELVIN, Dimension::CELSIUS) => {
            problem.help("write it all in `degC`, or all in `K` from absolute zero")
        }
        _ => problem,
    }
}

pub(super) fn celsius_offset(span: Span) -> Problem {
    Problem::new("a second step from K to degC", span, "273.15 K would be subtracted twice")
        .help("a result in `K` becomes degrees Celsius by itself; leave out the 273.15")
}

fn not_a_line(expr: &Expr) -> Problem {
    Problem::new(NOT_A_LINE, expr.span, "`raw` here bends the line")
        .help("only a field of at most 8 bits may have such a formula")
}
