//! Finds the multiply and shift that round a straight line correctly at every rank.
//!
//! The nearest integer to the line at rank `r` is `base + whole * r + floor((p * r + m) / q)`, with
//! integers `0 <= p, m < q`. Any real number from `(p * r + m) / q` up to, but not including,
//! `(p * r + m + 1) / q` has that same floor. `(fraction * r + bias) / 2^shift` and both bounds are
//! straight lines, so where it lies between them at the first and the last rank, it does at all.

use super::fraction::{product, ratio, sum};
use crate::model::Line;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

/// The nearest integer, and the upper one on a tie.
pub(super) fn round(value: &BigRational) -> BigInt {
    sum(value, &ratio(1, 2)).floor().to_integer()
}

#[derive(Debug)]
pub(super) enum Misfit {
    /// The line leaves the range of an `i64`.
    TooLarge,
    /// No constants of 128 bits are exact enough.
    TooPrecise,
}

/// Fits `offset + slope * code` for the ranks up to `last`, where rank `sign` is code 0.
pub(super) fn line(
    offset: BigRational,
    slope: BigRational,
    sign: u32,
    last: u32,
) -> Result<Line, Misfit> {
    let narrow = |value: BigInt| value.to_i64().ok_or(Misfit::TooLarge);
    let lowest = at(&offset, &slope, -i64::from(sign));
    let base = narrow(round(&lowest))?;
    let whole = narrow(slope.floor().to_integer())?;
    narrow(round(&at(&lowest, &slope, last.into())))?;

    let (p, q) = (slope.numer() - slope.denom() * whole, slope.denom().clone());
    let m =
        product(&sum(&lowest, &ratio(1, 2)), &q.clone().into()).floor().to_integer() - &q * base;
    // The smallest shift gives the smallest constants, and so the narrowest arithmetic. Where one
    // shift is exact, so is each larger one.
    let shifts: [u8; 128] = std::array::from_fn(|shift| shift as u8);
    let too_small = shifts.partition_point(|&shift| constants(&p, &q, &m, last, shift).is_none());
    let fitted = shifts.get(too_small).and_then(|&shift| {
        let (fraction, bias) = constants(&p, &q, &m, last, shift)?;
        let (fraction, bias) = (fraction.to_u128()?, bias.to_u128()?);
        let largest = fraction.checked_mul(last.into())?.checked_add(bias)?;
        let bits = (u128::BITS - largest.leading_zeros()).max(u32::from(shift) + 1);
        let width = bits.next_power_of_two().max(32) as u8;
        Some(Line { offset, slope, base, whole, fraction, bias, shift, width })
    });
    fitted.ok_or(Misfit::TooPrecise)
}

/// The exact value of a line at one code.
pub(super) fn at(offset: &BigRational, slope: &BigRational, code: i64) -> BigRational {
    sum(offset, &product(slope, &ratio(code, 1)))
}

/// The `fraction` and `bias` that stay within the bounds at this shift, if any do.
fn constants(p: &BigInt, q: &BigInt, m: &BigInt, last: u32, shift: u8) -> Option<(BigInt, BigInt)> {
    let below = (p << shift) / q;
    [below.clone(), below + 1].into_iter().find_map(|fraction| {
        // In units of 1 / (q * 2^shift), in which the bounds lie 2^shift apart.
        let drift: BigInt = (&fraction * q - (p << shift)) * last;
        let (fall, rise) =
            if drift.is_negative() { (-drift, BigInt::ZERO) } else { (BigInt::ZERO, drift) };
        let bias: BigInt = ((m << shift) + fall + q - 1) / q;
        let fits = &bias * q + rise < (m + 1) << shift;
        fits.then_some((fraction, bias))
    })
}
