//! Conversions between codes and physical values, without division or floating point.

use crate::{NoValue, OutOfRange, Rounding};

/// `base + whole * rank + ((fraction * rank + bias) >> shift)`, where the generator has chosen the
/// constants so that this is the nearest integer to the exact value at every rank.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the formula above defines them")]
pub struct Line {
    pub base: i64,
    pub whole: i64,
    pub fraction: u128,
    pub bias: u128,
    pub shift: u8,
    /// 32, 64 or 128: the narrowest arithmetic in which the shifted term cannot overflow.
    pub width: u8,
}

impl Line {
    /// A short form for generated code.
    pub const fn new(
        base: i64,
        whole: i64,
        fraction: u128,
        bias: u128,
        shift: u8,
        width: u8,
    ) -> Self {
        Self { base, whole, fraction, bias, shift, width }
    }

    /// The value at a rank.
    #[inline(always)]
    pub const fn at(self, rank: u32) -> i64 {
        self.base.wrapping_add(self.whole.wrapping_mul(rank as i64)).wrapping_add(self.part(rank))
    }

    /// The same where 32 bits hold it. A Cortex-M0 needs a call to multiply 64.
    #[inline(always)]
    const fn narrow_at(self, rank: u32) -> i32 {
        let steps = (self.whole as i32).wrapping_mul(rank as i32);
        (self.base as i32).wrapping_add(steps).wrapping_add(self.part(rank) as i32)
    }

    /// The value at a rank up to `last`, in the narrowest arithmetic that holds all of those.
    #[inline(always)]
    const fn within(self, last: u32, rank: u32) -> i64 {
        let (first, last) = (self.at(0), self.at(last));
        let is_narrow = first == first as i32 as i64 && last == last as i32 as i64;
        if is_narrow { self.narrow_at(rank) as i64 } else { self.at(rank) }
    }

    /// The same line with one multiplication in place of two, if 32 bits hold that up to `last`.
    const fn merged(self, last: u32) -> Self {
        if self.width != 32 || self.shift > 31 || self.whole < 0 || self.fraction == 0 {
            return self;
        }
        let fraction = ((self.whole as u128) << self.shift).saturating_add(self.fraction);
        let fits = fraction.saturating_mul(last as u128).saturating_add(self.bias) >> 32 == 0;
        if fits { Self { whole: 0, fraction, ..self } } else { self }
    }

    #[inline(always)]
    const fn part(self, rank: u32) -> i64 {
        macro_rules! shifted {
            ($word:ty) => {
                (self.fraction as $word)
                    .wrapping_mul(rank as $word)
                    .wrapping_add(self.bias as $word)
                    .wrapping_shr(self.shift as u32) as i64
            };
        }
        match self.width {
            32 => shifted!(u32),
            64 => shifted!(u64),
            _ => shifted!(u128),
        }
    }
}

/// A range of ranks that are not on the line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Exception {
    /// The lowest of them.
    pub first: u32,
    /// The highest of them.
    pub last: u32,
    /// What they all stand for.
    pub meaning: Result<i64, NoValue>,
}

impl Exception {
    /// Ranks that stand for a value.
    pub const fn value(first: u32, last: u32, value: i64) -> Self {
        Self { first, last, meaning: Ok(value) }
    }

    /// Ranks that stand for none.
    pub const fn none(first: u32, last: u32, reason: NoValue) -> Self {
        Self { first, last, meaning: Err(reason) }
    }
}

/// The meaning of each code of a field, in steps of its quantity.
///
/// A code's *rank* is the code with its sign bit flipped, so that ranks count up from the most
/// negative code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scale<'a> {
    /// The sign bit; 0 for an unsigned field.
    pub sign: u32,
    /// The highest rank: all of the field's bits.
    pub last: u32,
    /// The ranks that no exception covers. Without a line, they are prohibited.
    pub line: Option<Line>,
    /// Special codes, and the entries of a table.
    pub exceptions: &'a [Exception],
    /// The lowest value of any code.
    pub min: i64,
    /// The highest value of any code.
    pub max: i64,
}

impl<'a> Scale<'a> {
    /// No code has a value.
    pub const NONE: Self = Self { sign: 0, last: 0, line: None, exceptions: &[], min: 1, max: 0 };

    /// A short form for generated code. No code has a value until `line` or `except` gives it one.
    pub const fn new(sign: u32, last: u32, min: i64, max: i64) -> Self {
        Self { sign, last, min, max, ..Self::NONE }
    }

    /// With this line.
    pub const fn line(self, line: Line) -> Self {
        Self { line: Some(line.merged(self.last)), ..self }
    }

    /// With these exceptions.
    pub const fn except(self, exceptions: &'a [Exception]) -> Self {
        Self { exceptions, ..self }
    }

    /// The value of a code.
    #[inline(always)]
    pub const fn decode(self, code: u32) -> Result<i64, NoValue> {
        let rank = code ^ self.sign;
        match (self.exception_at(rank), self.line) {
            (Some(exception), _) => exception.meaning,
            (None, Some(line)) if self.min >= i32::MIN as i64 && self.max <= i32::MAX as i64 => {
                Ok(line.narrow_at(rank) as i64)
            }
            (None, Some(line)) => Ok(line.at(rank)),
            (None, None) => Err(NoValue::Prohibited),
        }
    }

    /// The code for a value, and the value of that code.
    ///
    /// It rounds among the values that [`decode`](Self::decode) gives, so each of those comes back
    /// as it is, in any direction.
    #[inline(always)]
    pub const fn encode(self, value: i64, rounding: Rounding) -> Result<(u32, i64), OutOfRange> {
        if value < self.min || value > self.max {
            return Err(OutOfRange);
        }
        let found = match rounding {
            Rounding::Down => self.closest(value, false),
            Rounding::Up => self.closest(value, true),
            Rounding::Nearest => match (self.closest(value, false), self.closest(value, true)) {
                (Some(below), Some(above)) if above.1.abs_diff(value) < below.1.abs_diff(value) => {
                    Some(above)
                }
                (below, _) => below,
            },
        };
        match found {
            Some((rank, value)) => Ok((rank ^ self.sign, value)),
            None => Err(OutOfRange),
        }
    }

    #[inline(always)]
    const fn exception_at(self, rank: u32) -> Option<Exception> {
        let mut rest = self.exceptions;
        macro_rules! try_next {
            () => {
                match rest {
                    [] => return None,
                    [it, ..] if it.first <= rank && rank <= it.last => return Some(*it),
                    [_, later @ ..] => rest = later,
                }
            };
        }
        // A result's few special codes become comparisons. A loop would keep them as a table.
        try_next!();
        try_next!();
        try_next!();
        loop {
            try_next!();
        }
    }

    /// The rank and value closest to `target` on one side of it.
    #[inline(always)]
    const fn closest(self, target: i64, above: bool) -> Option<(u32, i64)> {
        let mut best = self.closest_on_line(target, above);
        let mut rest = self.exceptions;
        while let [exception, later @ ..] = rest {
            if let Ok(value) = exception.meaning
                && is_on_side(value, target, above)
                // On a tie the line wins: saturating codes repeat its last value.
                && !matches!(best, Some((_, held)) if is_on_side(value, held, above))
            {
                best = Some((exception.first, value));
            }
            rest = later;
        }
        best
    }

    /// Finds the rank bit by bit, from the end of the line that lies on the wanted side.
    #[inline(always)]
    const fn closest_on_line(self, target: i64, above: bool) -> Option<(u32, i64)> {
        let Some(line) = self.line else { return None };
        let from_top = above != (line.whole < 0);
        let mut rank = if from_top { self.last } else { 0 };
        let mut bit = self.last ^ (self.last >> 1);
        while bit != 0 {
            if is_on_side(line.within(self.last, rank ^ bit), target, above) {
                rank ^= bit;
            }
            bit >>= 1;
        }
        while let Some(exception) = self.exception_at(rank) {
            rank = match (from_top, exception) {
                (true, Exception { last, .. }) if last < self.last => last + 1,
                (false, Exception { first, .. }) if first > 0 => first - 1,
                _ => return None,
            };
        }
        let value = line.within(self.last, rank);
        if is_on_side(value, target, above) { Some((rank, value)) } else { None }
    }
}

#[inline(always)]
const fn is_on_side(value: i64, target: i64, above: bool) -> bool {
    if above { value >= target } else { value <= target }
}
