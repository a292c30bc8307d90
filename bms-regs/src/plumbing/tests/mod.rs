//! The arithmetic alone, on fields small enough to list. The generator's tests cover real chips.

extern crate std;

mod board;
mod scale;
mod word;

use crate::{NoValue, OutOfRange, Rounding};

type Meaning = Result<i64, NoValue>;

/// Checks `encode` at and around every value, against a search of the meaning of each code.
fn check_encode(
    name: &str,
    meanings: &[Meaning],
    encode: impl Fn(i64, Rounding) -> Result<(u32, i64), OutOfRange>,
) {
    let values = || meanings.iter().flatten().copied();
    let (lowest, highest) = (values().min().unwrap_or(0), values().max().unwrap_or(0));
    for target in lowest - 3..=highest + 3 {
        let below = values().filter(|&value| value <= target).max();
        let above = values().filter(|&value| value >= target).min();
        let nearest = values().min_by_key(|&value| (value.abs_diff(target), value));
        for (rounding, value) in
            [(Rounding::Down, below), (Rounding::Up, above), (Rounding::Nearest, nearest)]
        {
            let expected = value.filter(|_| (lowest..=highest).contains(&target));
            let found = encode(target, rounding).ok();
            assert_eq!(found.map(|it| it.1), expected, "{name}: {target} {rounding:?}");
            if let Some((code, value)) = found {
                assert_eq!(meanings.get(code as usize), Some(&Ok(value)), "{name}: code {code}");
            }
        }
    }
}
