//! Conversions between codes and physical values, from the description's exact fractions.

use bms_codegen::model::{Curve, Meaning};
use num_rational::{BigRational, Ratio};
use num_traits::{Signed, ToPrimitive};

/// A physical value in steps of its role's unit, such as microvolts. `Exact::from(i128)` makes one.
pub(crate) type Exact = Ratio<i128>;

/// One curve. A rank is a code with its sign bit flipped, so that ranks ascend with signed codes.
#[derive(Clone, Debug)]
pub(crate) struct Scale {
    sign: i128,
    last: i128,
    line: Option<Line>,
    exceptions: Vec<(i128, i128, Special)>,
}

/// `(offset + slope * code) / denominator`.
#[derive(Clone, Copy, Debug)]
struct Line {
    offset: i128,
    slope: i128,
    denominator: i128,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Special {
    Value(Exact),
    Invalid,
    ClampedHigh,
    ClampedLow,
    Prohibited,
}

impl Scale {
    /// `None` where a fraction is too long for arithmetic in 128 bits.
    pub(super) fn new(curve: &Curve) -> Option<Self> {
        let line = match &curve.line {
            Some(line) => {
                let (offset, slope) = (narrow(&line.offset)?, narrow(&line.slope)?);
                let factor = *Exact::new(*offset.denom(), *slope.denom()).denom();
                let denominator = offset.denom().checked_mul(factor).filter(|&d| d < 1 << 60)?;
                let over = |value: Exact| value.numer().checked_mul(denominator / value.denom());
                Some(Line { offset: over(offset)?, slope: over(slope)?, denominator })
            }
            None => None,
        };
        let mut exceptions = Vec::new();
        for exception in &curve.exceptions {
            let special = match &exception.meaning {
                Meaning::Value { exact, .. } => Special::Value(narrow(exact)?),
                Meaning::Invalid => Special::Invalid,
                Meaning::ClampedHigh => Special::ClampedHigh,
                Meaning::ClampedLow => Special::ClampedLow,
                Meaning::Prohibited => Special::Prohibited,
            };
            exceptions.push((exception.first.into(), exception.last.into(), special));
        }
        Some(Self { sign: curve.sign.into(), last: curve.last.into(), line, exceptions })
    }

    /// What a code stands for; `None` for a special code with no value.
    pub fn exact(&self, code: u32) -> Option<Exact> {
        let rank = i128::from(code) ^ self.sign;
        match self.special(rank) {
            Some(Special::Value(value)) => Some(value),
            Some(_) => None,
            None => self.line.map(|line| {
                Exact::new_raw(line.offset + line.slope * (rank - self.sign), line.denominator)
            }),
        }
    }

    /// [`Self::exact`], rounded to the nearest step.
    pub fn value(&self, code: u32) -> Option<i64> {
        self.exact(code).map(|value| nearest(*value.numer(), *value.denom()) as i64)
    }

    /// The code that an ideal converter gives: the nearest, and beyond the range the last one that
    /// is neither invalid nor prohibited, which may be a clamped code.
    pub fn code(&self, value: i64) -> u32 {
        let rank = match self.line.filter(|line| line.slope != 0) {
            Some(line) => {
                let code = nearest(i128::from(value) * line.denominator - line.offset, line.slope);
                self.nearest_usable((code + self.sign).clamp(0, self.last))
            }
            None => {
                let listed =
                    self.exceptions.iter().filter_map(|&(rank, _, special)| match special {
                        Special::Value(exact) => Some(((exact - i128::from(value)).abs(), rank)),
                        _ => None,
                    });
                listed.min().map_or(self.sign, |(_, rank)| rank)
            }
        };
        (rank ^ self.sign) as u32
    }

    /// Whether the value lies beyond the codes by more than half a step.
    pub fn saturates(&self, value: i64) -> bool {
        self.line.filter(|line| line.slope != 0).is_some_and(|line| {
            let code = nearest(i128::from(value) * line.denominator - line.offset, line.slope);
            !(0..=self.last).contains(&(code + self.sign))
        })
    }

    pub fn invalid_code(&self) -> Option<u32> {
        self.code_of(Special::Invalid)
    }

    fn code_of(&self, wanted: Special) -> Option<u32> {
        let found = self.exceptions.iter().find(|exception| exception.2 == wanted);
        found.map(|exception| (exception.0 ^ self.sign) as u32)
    }

    fn special(&self, rank: i128) -> Option<Special> {
        let found =
            self.exceptions.iter().find(|(first, last, _)| (*first..=*last).contains(&rank));
        found.map(|exception| exception.2)
    }

    fn nearest_usable(&self, rank: i128) -> i128 {
        let usable = |rank: &i128| {
            (0..=self.last).contains(rank)
                && !matches!(self.special(*rank), Some(Special::Invalid | Special::Prohibited))
        };
        if usable(&rank) {
            return rank;
        }
        let edges = self.exceptions.iter().flat_map(|(first, last, _)| [first - 1, last + 1]);
        edges.filter(usable).min_by_key(|edge| (edge - rank).abs()).unwrap_or(rank)
    }
}

fn narrow(value: &BigRational) -> Option<Exact> {
    Some(Exact::new_raw(value.numer().to_i128()?, value.denom().to_i128()?))
}

/// The quotient, rounded to the nearest whole number and up on a tie.
fn nearest(dividend: i128, divisor: i128) -> i128 {
    (2 * dividend * divisor.signum() + divisor.abs()).div_euclid(2 * divisor.abs())
}
