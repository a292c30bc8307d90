//! From the exact value of each code to a [`Curve`] that fits its Rust type.

use super::eval::{Linear, NOT_A_LINE, Scope, celsius_offset, mismatch};
use super::fit::{self, Misfit};
use super::fraction::product;
use super::parser::Expr;
use super::problem::Problem;
use super::special::{Special, Stands};
use super::units::Dimension;
use super::work::{self, Work};
use crate::model::{Curve, Exception, Line, Meaning, Span, Unit};
use num_rational::BigRational;
use num_traits::{ToPrimitive, Zero};
use std::ops::RangeInclusive;

/// The highest rank of a field whose formula may be a table.
const LAST_OF_A_TABLE: u32 = 0xFF;

/// The codes of a field of 1 to 32 bits.
#[derive(Clone, Copy)]
pub(super) struct Codes {
    pub sign: u32,
    pub last: u32,
}

impl Codes {
    pub fn new(width: u8, signed: bool) -> Self {
        Self { sign: u32::from(signed) << (width - 1), last: u32::MAX >> (32 - width) }
    }

    fn raw(self, rank: u32) -> i64 {
        i64::from(rank) - i64::from(self.sign)
    }
}

/// A curve before it is rounded, in a unit without a prefix.
pub(super) struct Exact {
    codes: Codes,
    pub dimension: Dimension,
    line: Option<Linear>,
    /// Disjoint.
    exceptions: Vec<Special>,
}

impl Exact {
    /// A curve in which only the listed codes have a value.
    pub fn table(codes: Codes, entries: Vec<Special>, span: Span) -> Result<Self, Problem> {
        let first = entries.iter().find_map(Special::value).ok_or_else(|| no_value(span))?;
        Self { codes, dimension: first.dimension, line: None, exceptions: entries }.checked()
    }

    /// The curve of a formula, for one code of its selector.
    pub fn of(
        expr: &Expr,
        codes: Codes,
        selector: u32,
        specials: &[Special],
        work: &Work,
    ) -> Result<Self, Problem> {
        work.spend(specials.len() * work::ENTRY)?;
        let scope = Scope { selector, ..Scope::new(work) };
        let mut exceptions = Vec::new();
        let (line, dimension) = match scope.formula(expr) {
            Ok(line) if line.holds_celsius_offset() => return Err(celsius_offset(expr.span)),
            Ok(line) => (Some(line.clone()), line.dimension),
            Err(problem) if problem.title == NOT_A_LINE && codes.last <= LAST_OF_A_TABLE => {
                for rank in (0..=codes.last).filter(|&rank| !specials.iter().any(|s| s.has(rank))) {
                    let value = Scope { raw: Some(codes.raw(rank)), ..scope }.formula(expr)?;
                    exceptions.push(Special::one(rank, value, expr.span));
                }
                let first = exceptions.first().and_then(Special::value);
                (None, first.ok_or_else(|| no_value(expr.span))?.dimension)
            }
            Err(problem) => return Err(problem),
        };
        for special in specials {
            let Some(value) = special.value() else {
                exceptions.push(special.clone());
                continue;
            };
            let value = Scope { special: Some(value), ..scope }.formula(expr)?;
            if !value.slope.is_zero() {
                let label = "a special value cannot pass through a formula that uses both \
                     `raw` and an earlier formula";
                return Err(Problem::new("unclear special value", expr.span, label));
            }
            exceptions.push(Special { stands: Stands::For(value), ..special.clone() });
        }
        Self { codes, dimension, line, exceptions }.checked()
    }

    fn checked(mut self) -> Result<Self, Problem> {
        for exception in &self.exceptions {
            if let Some(value) = exception.value()
                && value.dimension != self.dimension
            {
                return Err(mismatch(exception.span, value.dimension, self.dimension));
            }
        }
        self.exceptions.sort_by_key(|exception| exception.first);
        Ok(self)
    }

    /// Rounds it to steps of `unit`. A mistake in the line is reported at `span`.
    pub fn round(&self, unit: Unit, span: Span, work: &Work) -> Result<Curve, Problem> {
        self.round_within(unit, &unit.range(), span, work)
    }

    /// The same for values that no Rust type need hold.
    pub fn round_within(
        &self,
        unit: Unit,
        range: &RangeInclusive<i64>,
        span: Span,
        work: &Work,
    ) -> Result<Curve, Problem> {
        let Codes { sign, last } = self.codes;
        let mut values = Vec::new();
        let mut count = |rank: u32, value: &BigRational, span: Span| {
            let exact = self.dimension.in_steps(value, unit);
            work.spend_on(work::ENTRY, [value, &exact])?;
            let rounded = fit::round(&exact).to_i64().filter(|count| range.contains(count));
            let rounded = rounded.ok_or_else(|| overflow(rank ^ sign, &exact, unit, span))?;
            values.push(rounded);
            Ok(Meaning::Value { exact, rounded })
        };

        let mut exceptions: Vec<Exception> = Vec::new();
        for &Special { first, last, ref stands, span } in &self.exceptions {
            let meaning = match stands {
                Stands::For(value) => count(first, &value.offset, span)?,
                Stands::ForNothing(meaning) => meaning.clone(),
            };
            match exceptions.last_mut() {
                Some(before) if before.last + 1 == first && before.meaning == meaning => {
                    before.last = last;
                }
                _ => exceptions.push(Exception { first, last, meaning }),
            }
        }

        let mut line = None;
        if let (Some(exact), Some(ends)) = (&self.line, self.ends_of_line()) {
            work.spend_on(work::LINE, [&exact.offset, &exact.slope])?;
            for rank in ends {
                count(rank, &fit::at(&exact.offset, &exact.slope, self.codes.raw(rank)), span)?;
            }
            line = Some(self.fit(exact, unit, span)?);
        }
        let extremes = values.iter().min().zip(values.iter().max());
        let (&min, &max) = extremes.ok_or_else(|| no_value(span))?;
        Ok(Curve { sign, last, line, exceptions, min, max })
    }

    /// Counts work that is done for the line and for each value beside it.
    pub fn spend_on_each(&self, steps: usize, work: &Work) -> Result<(), Problem> {
        let mut values = self.line.iter().chain(self.exceptions.iter().filter_map(Special::value));
        values.try_for_each(|it| work.spend_on(steps, [&it.offset, &it.slope]))
    }

    /// The lowest and the highest rank that no exception covers.
    fn ends_of_line(&self) -> Option<[u32; 2]> {
        let (mut low, mut high) = (0, self.codes.last);
        for exception in &self.exceptions {
            if exception.has(low) {
                low = exception.last.checked_add(1)?;
            }
        }
        for exception in self.exceptions.iter().rev() {
            if exception.has(high) {
                high = exception.first.checked_sub(1)?;
            }
        }
        Some([low, high])
    }

    fn fit(&self, line: &Linear, unit: Unit, span: Span) -> Result<Line, Problem> {
        let offset = self.dimension.in_steps(&line.offset, unit);
        let slope = product(&line.slope, &unit.steps());
        fit::line(offset, slope, self.codes.sign, self.codes.last).map_err(|misfit| match misfit {
            Misfit::TooLarge => {
                Problem::new("overflow", span, "over all codes, this takes more than 64 bits")
            }
            Misfit::TooPrecise => {
                let label = "exact integer code for this takes more than 128 bits";
                Problem::new("too many digits", span, label).help("round its constants")
            }
        })
    }
}

fn no_value(span: Span) -> Problem {
    Problem::new("no value", span, "`special` leaves no code for this")
}

fn overflow(code: u32, steps: &BigRational, unit: Unit, span: Span) -> Problem {
    let print = |steps: BigRational| {
        let value = (steps / unit.steps()).to_f64().unwrap_or(f64::NAN);
        let number = if value.abs() < 1e15 { format!("{value}") } else { format!("{value:.3e}") };
        format!("{number} {}", unit.symbol()).trim_end().to_owned()
    };
    let (min, max) = unit.range().into_inner();
    let [min, max] = [min, max].map(|end| print(BigRational::from_integer(end.into())));
    let value = print(steps.round());
    let label =
        format!("code {code:#X} gives {value}, but `{}` holds {min} to {max}", unit.type_name());
    Problem::new("overflow", span, label).help(match unit {
        Unit::Nanovolts => "leave out `unit: nV`",
        Unit::Ppm => "a formula without a unit is a ratio; is the unit missing?",
        _ => "check the units, or list the codes that cannot occur under `special`",
    })
}
