//! The exact fractions behind a formula whose last step takes a value from the board.
//!
//! They mirror `bms_regs::plumbing::BoardScale`.

use crate::model::{BoardStep, Conversion, Curve, Meaning, Operator};
use crate::report::Report;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};

/// A range of ranks, with the base, slope, weight and divisor of its values or why it has none.
pub(crate) type Piece<'a> = (u32, u32, Result<[i128; 4], &'a Meaning>);

/// Reports a formula whose fractions are too long for the generated code.
pub(crate) fn check(conversion: &Conversion, report: &mut Report) {
    let Some(step) = &conversion.board else { return };
    if conversion.curves.iter().any(|curve| pieces(conversion, step, curve).is_none()) {
        let title = format!("the formula with `{}` would overflow", step.parameter);
        report
            .error(title, conversion.span, "its exact fraction has too many digits")
            .help("write its numbers with fewer digits");
    }
}

/// The results that make sense. A resistance below zero means a shorted sensor or a wrong board value.
#[cfg(feature = "emit")]
pub(crate) fn range(unit: crate::model::Unit) -> std::ops::RangeInclusive<i64> {
    let (min, max) = unit.range().into_inner();
    (if unit == crate::model::Unit::Microohms { 0 } else { min })..=max
}

/// The stretches of the line, and then the exceptions. `None` where a fraction does not fit.
pub(crate) fn pieces<'a>(
    conversion: &Conversion,
    step: &BoardStep,
    curve: &'a Curve,
) -> Option<Vec<Piece<'a>>> {
    let to_result = conversion.unit.steps() / conversion.curve_unit.steps();
    let per_count = conversion.unit.steps() / step.unit.steps();
    let (factor, weight) = match step.operator {
        Operator::Add => (to_result, per_count),
        Operator::Subtract => (to_result, -per_count),
        Operator::Multiply => (to_result / step.unit.steps(), BigRational::zero()),
        Operator::Divide => (to_result * step.unit.steps(), BigRational::zero()),
    };
    let fraction = |base: &BigRational, slope: &BigRational| {
        over_one_divisor([base * &factor, slope * &factor, weight.clone()], curve.last)
    };

    let mut pieces = Vec::new();
    if let Some(line) = &curve.line {
        let at_rank_0 = &line.offset - &line.slope * BigInt::from(curve.sign);
        let fraction = Ok(fraction(&at_rank_0, &line.slope)?);
        let mut next = Some(0);
        for exception in &curve.exceptions {
            let first = next.filter(|&first| first < exception.first);
            pieces.extend(first.map(|first| (first, exception.first - 1, fraction)));
            next = exception.last.checked_add(1);
        }
        let first = next.filter(|&first| first <= curve.last);
        pieces.extend(first.map(|first| (first, curve.last, fraction)));
    }
    for exception in &curve.exceptions {
        let meaning = match &exception.meaning {
            Meaning::Value { exact, .. } => Ok(fraction(exact, &BigRational::zero())?),
            no_value => Err(no_value),
        };
        pieces.push((exception.first, exception.last, meaning));
    }
    Some(pieces)
}

fn over_one_divisor(terms: [BigRational; 3], last_rank: u32) -> Option<[i128; 4]> {
    let widen = |divisor: BigInt, term: &BigRational| (term * &divisor).denom() * divisor;
    let divisor = terms.iter().fold(BigInt::from(1), widen);
    let [base, slope, weight] = terms.map(|term| (term * &divisor).to_integer());
    // One bit to spare, so that a saturated sum is still out of every quantity's range.
    ((base.abs() + slope.abs() * last_rank) * 2u8).to_i128()?;
    let divisor = divisor.to_i64().filter(|&divisor| divisor < 1 << 62)?;
    Some([base.to_i128()?, slope.to_i128()?, weight.to_i128()?, divisor.into()])
}
