//! Limits in physical units.

use bms_regs::{Microamperes, Microseconds, Microvolts, Millicelsius};

/// The limits that a chip watches, after rounding to the safe side. One that the configuration
/// leaves out is `None`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Limits {
    /// The highest cell voltage.
    pub overvoltage: Option<Microvolts>,
    /// The lowest cell voltage.
    pub undervoltage: Option<Microvolts>,
    /// The hottest thermistor.
    pub overtemperature: Option<Millicelsius>,
    /// The coldest thermistor.
    pub undertemperature: Option<Millicelsius>,
    /// The hottest chip.
    pub die_overtemperature: Option<Millicelsius>,
    /// The most charging current.
    pub charge_overcurrent: Option<CurrentLimit>,
    /// The most discharging current.
    pub discharge_overcurrent: Option<CurrentLimit>,
    /// The current of a short circuit.
    pub short_circuit: Option<CurrentLimit>,
    /// The longest silence.
    pub watchdog: Option<Microseconds>,
}

/// A current that may be exceeded for no longer than a delay.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct CurrentLimit {
    /// Its magnitude, whichever way it flows.
    pub current: Microamperes,
    /// How long it may be exceeded.
    pub delay: Microseconds,
}

impl Limits {
    pub(crate) const NONE: Self = Self {
        overvoltage: None,
        undervoltage: None,
        overtemperature: None,
        undertemperature: None,
        die_overtemperature: None,
        charge_overcurrent: None,
        discharge_overcurrent: None,
        short_circuit: None,
        watchdog: None,
    };
}
