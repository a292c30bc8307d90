//! Conversions whose last step takes a value from the board.
//!
//! They work from exact fractions and round once. That takes a 128-bit division, unless it is
//! done in a `const`.

use crate::{NoValue, OutOfRange, Rounding};

/// How the board's value `p` enters the fraction of a piece.
#[derive(Clone, Copy, Debug)]
pub enum Step {
    /// `(base + slope * rank + weight * p) / divisor`
    Add,
    /// `(base + slope * rank) * p / divisor`
    Multiply,
    /// `(base + slope * rank) / (divisor * p)`
    Divide,
}

/// The base, slope, weight and divisor of a [`Step`]. The divisor is from 1 to `i64::MAX`, so a
/// numerator that saturates stands for a result that no quantity can hold.
pub type Fraction = [i128; 4];

/// The first and last of some ranks, and what they stand for.
pub type Piece = (u32, u32, Result<Fraction, NoValue>);

/// The meaning of each code of a field, given the board's value.
#[derive(Clone, Copy, Debug)]
pub struct BoardScale {
    /// The sign bit; 0 for an unsigned field.
    pub sign: u32,
    /// The last step of the formula.
    pub step: Step,
    /// Ranks in no piece are prohibited. Where two give the same value, the earlier one is used.
    pub pieces: &'static [Piece],
    /// The lowest result that makes sense.
    pub min: i64,
    /// The highest result that makes sense.
    pub max: i64,
}

impl BoardScale {
    /// The value of a code.
    pub const fn decode(&self, code: u32, board: i128) -> Result<i64, NoValue> {
        let rank = code ^ self.sign;
        let mut rest = self.pieces;
        while let [(first, last, meaning), later @ ..] = rest {
            if *first <= rank && rank <= *last {
                return match meaning {
                    Ok(fraction) => match self.at(fraction, rank, board) {
                        value if self.holds(value) => Ok(value as i64),
                        _ => Err(NoValue::OutOfRange),
                    },
                    Err(error) => Err(*error),
                };
            }
            rest = later;
        }
        Err(NoValue::Prohibited)
    }

    /// The code for a value, and the value of that code. It rounds among the values that
    /// [`decode`](Self::decode) gives.
    pub const fn encode(
        &self,
        value: i64,
        board: i128,
        rounding: Rounding,
    ) -> Result<(u32, i64), OutOfRange> {
        let target = value as i128;
        let mut below: Option<(u32, i128)> = None;
        let mut above: Option<(u32, i128)> = None;
        let mut rest = self.pieces;
        while let [(first, last, meaning), later @ ..] = rest {
            rest = later;
            let Ok(fraction) = meaning else { continue };
            let mut candidates: &[u32] = &self.bracket(fraction, *first, *last, board, target);
            while let [rank, others @ ..] = candidates {
                candidates = others;
                let found = self.at(fraction, *rank, board);
                if !self.holds(found) {
                    continue;
                }
                if found <= target && !matches!(below, Some((_, held)) if held >= found) {
                    below = Some((*rank, found));
                }
                if found >= target && !matches!(above, Some((_, held)) if held <= found) {
                    above = Some((*rank, found));
                }
            }
        }
        let (Some(below), Some(above)) = (below, above) else { return Err(OutOfRange) };
        let (rank, found) = match rounding {
            Rounding::Up => above,
            Rounding::Nearest if above.1.abs_diff(target) < below.1.abs_diff(target) => above,
            Rounding::Down | Rounding::Nearest => below,
        };
        Ok((rank ^ self.sign, found as i64))
    }

    const fn holds(&self, value: i128) -> bool {
        self.min as i128 <= value && value <= self.max as i128
    }

    /// The two neighbouring ranks whose values lie around the target, or closest to it.
    const fn bracket(
        &self,
        fraction: &Fraction,
        mut low: u32,
        mut high: u32,
        board: i128,
        target: i128,
    ) -> [u32; 2] {
        let rises = self.at(fraction, low, board) <= self.at(fraction, high, board);
        while high.abs_diff(low) > 1 {
            let middle = low.midpoint(high);
            if (self.at(fraction, middle, board) <= target) == rises {
                low = middle;
            } else {
                high = middle;
            }
        }
        [low, high]
    }

    /// The nearest integer to the exact value; far out of range for a division by zero.
    const fn at(&self, fraction: &Fraction, rank: u32, board: i128) -> i128 {
        let [base, slope, weight, divisor] = *fraction;
        let line = base.wrapping_add(slope.wrapping_mul(rank as i128));
        let (numerator, divisor) = match self.step {
            Step::Add => (line.saturating_add(weight.saturating_mul(board)), divisor),
            Step::Multiply => (line.saturating_mul(board), divisor),
            Step::Divide => (line, divisor.wrapping_mul(board)),
        };
        let (dividend, by) = (numerator.unsigned_abs(), divisor.unsigned_abs());
        let size = match dividend.wrapping_add(by >> 1).checked_div(by) {
            Some(size) if size <= i128::MAX as u128 => size as i128,
            _ => i128::MAX,
        };
        if (numerator < 0) == (divisor < 0) { size } else { size.wrapping_neg() }
    }
}
