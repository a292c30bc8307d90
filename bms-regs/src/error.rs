//! Why a code and a value do not convert into each other.

use core::{error::Error, fmt};

/// Why a code stands for no physical value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum NoValue {
    /// The chip has no new result.
    NotReady,
    /// The chip marks the result as invalid.
    Invalid,
    /// The input is at or above the top of the converter's range.
    ClampedHigh,
    /// The input is at or below the bottom of the converter's range.
    ClampedLow,
    /// The datasheet forbids this code, or gives it no meaning.
    Prohibited,
    /// With the given board values the result makes no sense, as for an open or shorted sensor.
    OutOfRange,
    /// Balancing or a diagnostic load may have shifted the input.
    Disturbed,
    /// Its device lies behind a cut in the chain.
    Unreachable,
}

impl fmt::Display for NoValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::NotReady => "not ready",
            Self::Invalid => "invalid",
            Self::ClampedHigh => "clamped high",
            Self::ClampedLow => "clamped low",
            Self::Prohibited => "prohibited code",
            Self::OutOfRange => "out of range",
            Self::Disturbed => "disturbed",
            Self::Unreachable => "out of reach",
        })
    }
}

impl Error for NoValue {}

/// A value lies outside what its field can hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct OutOfRange;

impl fmt::Display for OutOfRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the value is outside the field's range")
    }
}

impl Error for OutOfRange {}

/// A code for which an enum has no name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct UnknownCode(pub u32);

impl fmt::Display for UnknownCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "code {:#X} has no name", self.0)
    }
}

impl Error for UnknownCode {}
