//! Physical values whose unit is known only at run time.

use bms_codegen::formula::parse_quantity;
use bms_codegen::model::Unit;
use bms_regs::{
    Hertz, Microamperes, Microohms, Microseconds, Microvolts, Millicelsius, Nanovolts, Ppm,
};
use num_rational::BigRational;
use num_traits::ToPrimitive;
use std::fmt;
use std::time::Duration;

/// A count of a unit's steps, within the range of its type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Quantity {
    unit: Unit,
    steps: i64,
}

impl Quantity {
    pub fn new(unit: Unit, steps: i64) -> Option<Self> {
        unit.range().contains(&steps).then_some(Self { unit, steps })
    }

    /// The one nearest to a value in the unit without a prefix.
    pub fn nearest(unit: Unit, value: &BigRational) -> Option<Self> {
        Self::new(unit, (value * unit.steps()).round().to_i64()?)
    }

    /// In the unit without a prefix.
    pub fn value(self) -> f64 {
        self.steps as f64 / 10f64.powi(self.unit.decimals() as i32)
    }

    /// As JSON spells it; empty for a ratio.
    pub fn symbol(self) -> &'static str {
        self.unit.symbol()
    }
}

impl fmt::Display for Quantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let steps = self.steps;
        match self.unit {
            Unit::Microvolts => Microvolts(steps as i32).fmt(f),
            Unit::Nanovolts => Nanovolts(steps as i32).fmt(f),
            Unit::Microamperes => Microamperes(steps).fmt(f),
            Unit::Microohms => Microohms(steps).fmt(f),
            Unit::Microseconds => Microseconds(steps as u64).fmt(f),
            Unit::Hertz => Hertz(steps as u32).fmt(f),
            Unit::Millicelsius => Millicelsius(steps as i32).fmt(f),
            Unit::Ppm => Ppm(steps as i32).fmt(f),
        }
    }
}

/// Reads text such as `4.2V`, and gives its symbol and its exact value without a prefix.
pub fn parse_exact(text: &str) -> Result<(&'static str, BigRational), String> {
    let (unit, steps) = parse_quantity(text)?;
    Ok((unit.symbol(), steps / unit.steps()))
}

/// Reads a value that must be of this kind.
pub fn parse_in(unit: Unit, text: &str) -> Result<BigRational, String> {
    match parse_exact(text)? {
        (symbol, value) if symbol == unit.symbol() => Ok(value),
        _ => Err(format!("expected a value in {0}, such as `1{0}`", unit_name(unit))),
    }
}

pub fn unit_name(unit: Unit) -> &'static str {
    if unit == Unit::Ppm { "%" } else { unit.symbol() }
}

/// Reads a value of this kind that is not negative, as a count of the unit's steps.
pub fn parse_count(unit: Unit, text: &str) -> Result<i64, String> {
    let quantity = Quantity::nearest(unit, &parse_in(unit, text)?).filter(|it| it.steps >= 0);
    quantity.map(|quantity| quantity.steps).ok_or_else(|| "it is out of range".to_owned())
}

pub fn parse_duration(text: &str) -> Result<Duration, String> {
    if text.trim() == "0" {
        return Ok(Duration::ZERO);
    }
    parse_count(Unit::Microseconds, text).map(|us| Duration::from_micros(us as u64))
}
