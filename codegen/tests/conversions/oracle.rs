//! What `decode` and `encode` must give, by search through the codes.

use crate::evaluator::Fraction;
use bms_regs::plumbing::Scale;
use bms_regs::{NoValue, OutOfRange, Rounding};
use std::collections::BTreeSet;

/// The value of `raw` for a code.
pub fn raw(code: u32, width: u32, signed: bool) -> i64 {
    let is_negative = signed && code >> (width - 1) == 1;
    i64::from(code) - if is_negative { 1 << width } else { 0 }
}

/// Every code of up to `exhaustive_bits`. Of a wider field: the codes at and beside both ends, the
/// sign change, the given edges, and a seeded sample.
pub fn codes(width: u32, exhaustive_bits: u32, edges: impl Iterator<Item = u32>) -> Vec<u32> {
    let last = u32::MAX >> (32 - width);
    if width <= exhaustive_bits {
        return (0..=last).collect();
    }
    let mut rng = fastrand::Rng::with_seed(width.into());
    let sample = std::iter::repeat_with(|| rng.u32(..)).take(1 << (exhaustive_bits - 4));
    let centres = [0, last / 2].into_iter().chain(edges).chain(sample);
    let around = |centre: u32| (-2..=2).map(move |step| centre.wrapping_add_signed(step) & last);
    centres.flat_map(around).collect::<BTreeSet<_>>().into_iter().collect()
}

/// Checks both directions at these codes, given the exact value of each in steps of the unit.
pub fn check(
    name: &str,
    scale: Scale<'_>,
    codes: &[u32],
    exact: impl Fn(u32) -> Result<Fraction, NoValue>,
) {
    let mut values = Vec::new();
    for &code in codes {
        match (scale.decode(code), exact(code)) {
            (Ok(value), Ok(exact)) if exact.is_within_half_of(value) => values.push(value),
            (Err(reason), Err(expected)) if reason == expected => {}
            (found, exact) => panic!("{name}: code {code:#X} gives {found:?}, not {exact:?}"),
        }
    }
    values.sort_unstable();
    values.dedup();

    let (min, max) = (values[0], values[values.len() - 1]);
    for rounding in [Rounding::Down, Rounding::Up, Rounding::Nearest] {
        for outside in [i64::MIN, min - 1, max + 1, i64::MAX] {
            assert_eq!(scale.encode(outside, rounding), Err(OutOfRange), "{name}: {outside}");
        }
    }
    let encode = |target: i64, rounding: Rounding| {
        let (code, value) = scale
            .encode(target, rounding)
            .unwrap_or_else(|_| panic!("{name}: no code for {target}, {rounding:?}"));
        assert!(code <= scale.last && scale.decode(code) == Ok(value), "{name}: code {code:#X}");
        value
    };
    for &value in &values {
        for rounding in [Rounding::Down, Rounding::Up, Rounding::Nearest] {
            assert_eq!(encode(value, rounding), value, "{name}: {rounding:?}");
        }
    }
    // Where `codes` is a sample, a code outside it may lie closer; but none may lie further off.
    for &[below, above] in values.array_windows().filter(|[below, above]| above - below > 1) {
        let middle = below + (above - below) / 2;
        let (down, up) = (encode(above - 1, Rounding::Down), encode(below + 1, Rounding::Up));
        assert!((below..above).contains(&down), "{name}: {down} for less than {above}");
        assert!((below + 1..=above).contains(&up), "{name}: {up} for more than {below}");
        if (down, up) == (below, above) {
            assert_eq!(encode(middle, Rounding::Nearest), below, "{name}: nearest to {middle}");
            assert_eq!(encode(middle + 1, Rounding::Nearest), above, "{name}: past {middle}");
        }
    }
}
