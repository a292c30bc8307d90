//! Unit symbols, their dimensions, and the Rust types that hold them.

use super::fraction::{product, ratio, sum};
use crate::model::Unit;
use num_rational::BigRational;
use num_traits::ToPrimitive;
use std::fmt;
use std::ops::RangeInclusive;

/// The powers of V, A, s, degC and K. The last two count from different zeros, so they stay apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Dimension([i32; 5]);

impl Dimension {
    pub const NONE: Self = Self([0; 5]);
    pub const VOLT: Self = Self([1, 0, 0, 0, 0]);
    const AMPERE: Self = Self([0, 1, 0, 0, 0]);
    const OHM: Self = Self([1, -1, 0, 0, 0]);
    pub const SECOND: Self = Self([0, 0, 1, 0, 0]);
    const HERTZ: Self = Self([0, 0, -1, 0, 0]);
    pub const CELSIUS: Self = Self([0, 0, 0, 1, 0]);
    pub const KELVIN: Self = Self([0, 0, 0, 0, 1]);

    pub fn times(self, other: Self) -> Self {
        Self(std::array::from_fn(|base| self.0[base].saturating_add(other.0[base])))
    }

    pub fn power(self, exponent: i32) -> Self {
        Self(self.0.map(|power| power.saturating_mul(exponent)))
    }

    /// The type that holds it unless the description asks for another.
    pub fn unit(self) -> Option<Unit> {
        Some(match self {
            Self::NONE => Unit::Ppm,
            Self::VOLT => Unit::Microvolts,
            Self::AMPERE => Unit::Microamperes,
            Self::OHM => Unit::Microohms,
            Self::SECOND => Unit::Microseconds,
            Self::HERTZ => Unit::Hertz,
            Self::CELSIUS | Self::KELVIN => Unit::Millicelsius,
            _ => return None,
        })
    }

    /// A value of this dimension, counted in steps of `unit`.
    pub fn in_steps(self, value: &BigRational, unit: Unit) -> BigRational {
        let offset = if self == Self::KELVIN { ratio(-27_315, 100) } else { ratio(0, 1) };
        product(&sum(value, &offset), &unit.steps())
    }
}

impl fmt::Display for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::NONE => f.write_str("a plain number"),
            Self::OHM => f.write_str("`Ohm`"),
            Self::HERTZ => f.write_str("`Hz`"),
            Self(powers) => {
                let factors = ["V", "A", "s", "degC", "K"].into_iter().zip(powers);
                let factors = factors.filter_map(|(symbol, power)| match power {
                    0 => None,
                    1 => Some(symbol.to_owned()),
                    _ => Some(format!("{symbol}^{power}")),
                });
                write!(f, "`{}`", factors.collect::<Vec<_>>().join(" * "))
            }
        }
    }
}

pub(super) const KNOWN_UNITS: &str = "the units are V, A, Ohm, s, min, h, Hz, degC, K and %, \
     and the prefixes are n, u, m, k and M";

/// The size and dimension of a symbol such as `mV`.
pub(super) fn lookup(symbol: &str) -> Option<(BigRational, Dimension)> {
    let unprefixed = |symbol: &str| {
        let (numerator, denominator, dimension) = match symbol {
            "V" => (1, 1, Dimension::VOLT),
            "A" => (1, 1, Dimension::AMPERE),
            // The Greek letter and the ohm sign look alike.
            "Ohm" | "ohm" | "\u{3A9}" | "\u{2126}" => (1, 1, Dimension::OHM),
            "s" => (1, 1, Dimension::SECOND),
            "min" => (60, 1, Dimension::SECOND),
            "h" => (3600, 1, Dimension::SECOND),
            "Hz" => (1, 1, Dimension::HERTZ),
            "degC" | "°C" | "ºC" | "℃" => (1, 1, Dimension::CELSIUS),
            "K" => (1, 1, Dimension::KELVIN),
            "%" => (1, 100, Dimension::NONE),
            "ppm" => (1, 1_000_000, Dimension::NONE),
            _ => return None,
        };
        Some((ratio(numerator, denominator), dimension))
    };
    unprefixed(symbol).or_else(|| {
        let mut characters = symbol.chars();
        let prefix = match characters.next()? {
            'n' => ratio(1, 1_000_000_000),
            'u' | '\u{B5}' | '\u{3BC}' => ratio(1, 1_000_000),
            'm' => ratio(1, 1000),
            'k' => ratio(1000, 1),
            'M' => ratio(1_000_000, 1),
            _ => return None,
        };
        unprefixed(characters.as_str())
            .map(|(size, dimension)| (product(&prefix, &size), dimension))
    })
}

impl Unit {
    /// The name of its Rust type.
    pub const fn type_name(self) -> &'static str {
        match self {
            Self::Microvolts => "Microvolts",
            Self::Nanovolts => "Nanovolts",
            Self::Microamperes => "Microamperes",
            Self::Microohms => "Microohms",
            Self::Microseconds => "Microseconds",
            Self::Hertz => "Hertz",
            Self::Millicelsius => "Millicelsius",
            Self::Ppm => "Ppm",
        }
    }

    /// The symbol without a prefix, as a formula spells it; empty for a ratio.
    pub const fn symbol(self) -> &'static str {
        match self {
            Self::Microvolts | Self::Nanovolts => "V",
            Self::Microamperes => "A",
            Self::Microohms => "Ohm",
            Self::Microseconds => "s",
            Self::Hertz => "Hz",
            Self::Millicelsius => "degC",
            Self::Ppm => "",
        }
    }

    /// One [`symbol`](Self::symbol) is ten to this power steps.
    pub const fn decimals(self) -> u32 {
        match self {
            Self::Nanovolts => 9,
            Self::Millicelsius => 3,
            Self::Hertz => 0,
            _ => 6,
        }
    }

    /// The number of steps in one [`symbol`](Self::symbol).
    pub fn steps(self) -> BigRational {
        ratio(10i64.pow(self.decimals()), 1)
    }

    /// A count of steps for a message, with up to seven digits.
    pub(crate) fn print(self, steps: &BigRational) -> String {
        let value = (steps / self.steps()).to_f64().unwrap_or(f64::NAN);
        let (value, symbol) =
            if self == Self::Ppm { (value * 100.0, "%") } else { (value, self.symbol()) };
        let (value, prefix) = match value.abs() {
            _ if matches!(self, Self::Ppm | Self::Millicelsius) || value == 0.0 => (value, ""),
            ..1e-3 => (value * 1e6, "u"),
            ..1.0 => (value * 1e3, "m"),
            _ => (value, ""),
        };
        let rounded: f64 = format!("{value:.6e}").parse().unwrap_or(value);
        format!("{rounded} {prefix}{symbol}")
    }

    /// The counts that both its Rust type and a curve can hold.
    pub const fn range(self) -> RangeInclusive<i64> {
        match self {
            Self::Microamperes | Self::Microohms => i64::MIN..=i64::MAX,
            Self::Microseconds => 0..=i64::MAX,
            Self::Hertz => 0..=u32::MAX as i64,
            Self::Microvolts | Self::Nanovolts | Self::Millicelsius | Self::Ppm => {
                i32::MIN as i64..=i32::MAX as i64
            }
        }
    }
}
