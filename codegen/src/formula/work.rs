//! Bounds the time that the formulas of one description take.
//!
//! A step is about one operation on short fractions. Counting them, not seconds, gives a file the
//! same verdict on every machine.

use super::fraction;
use super::problem::Problem;
use crate::limits;
use crate::model::Conversion;
use num_rational::BigRational;
use std::cell::{Cell, RefCell};
use std::collections::HashMap;

/// To round one code's value.
pub(super) const ENTRY: usize = 8;
/// To find the integer constants of a straight line.
pub(super) const LINE: usize = 64;
/// To put one value or line over a common divisor with its board parameter.
pub(super) const BOARD: usize = 64;

/// The text of a formula, and the width and `signed` of its field.
type Key = (String, u8, bool);

#[derive(Default)]
pub(crate) struct Work {
    steps: Cell<usize>,
    /// Formulas of `raw` alone, which cost nothing the second time.
    pub(super) known: RefCell<HashMap<Key, Conversion>>,
}

impl Work {
    pub fn is_spent(&self) -> bool {
        self.steps.get() > limits::FORMULA_STEPS
    }

    /// The failure has no message: the caller of [`super::conversions`] reports the limit once.
    pub(super) fn spend(&self, steps: usize) -> Result<(), Problem> {
        self.steps.set(self.steps.get().saturating_add(steps));
        if self.is_spent() { Err(Problem::reported()) } else { Ok(()) }
    }

    /// As [`Self::spend`], for work that takes longer on long fractions.
    pub(super) fn spend_on(&self, steps: usize, parts: [&BigRational; 2]) -> Result<(), Problem> {
        let beyond_short = |part| fraction::bits(part).saturating_sub(32) as usize;
        let bits = beyond_short(parts[0]) + beyond_short(parts[1]);
        self.spend(steps + bits * steps.isqrt() / 2)
    }
}
