//! Limits in physical units, and their rounding to a chip's codes.

use crate::{Config, Refusal, roles::Roles, thermistor};
use bms_regs::{
    Chip, Microamperes, Microseconds, Microvolts, Millicelsius, Ppm, Rounding,
    plumbing::{Ability, Role},
};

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

    #[inline(always)]
    pub(crate) const fn is_empty(&self) -> bool {
        self.overvoltage.is_none()
            && self.undervoltage.is_none()
            && self.overtemperature.is_none()
            && self.undertemperature.is_none()
            && self.die_overtemperature.is_none()
            && !self.has_current_limit()
            && self.watchdog.is_none()
    }

    #[inline(always)]
    const fn has_current_limit(&self) -> bool {
        self.charge_overcurrent.is_some()
            || self.discharge_overcurrent.is_some()
            || self.short_circuit.is_some()
    }

    /// Refuses a window that no value lies in.
    pub(crate) fn check_order(&self) -> Result<(), Refusal> {
        let crossed =
            self.undervoltage.zip(self.overvoltage).is_some_and(|(low, high)| low >= high)
                || self
                    .undertemperature
                    .zip(self.overtemperature)
                    .is_some_and(|(low, high)| low >= high);
        if crossed { Err(Refusal::Limit) } else { Ok(()) }
    }
}

/// The codes for the limit roles that all families share.
#[derive(Clone, Copy, Debug, Default)]
pub struct Codes {
    pub(crate) overvoltage: Option<u16>,
    pub(crate) undervoltage: Option<u16>,
    /// Only where the description has `hot_limit`.
    pub(crate) hot: Option<u16>,
    /// Only where the description has `cold_limit`.
    pub(crate) cold: Option<u16>,
    pub(crate) watchdog: Option<u16>,
}

/// Rounds the limits that have shared roles, and notes in `applied` what they became.
#[inline(always)]
pub(crate) fn round<C: Chip>(
    chip: C,
    config: &Config<'_, C>,
    applied: &mut Limits,
) -> Result<Codes, Refusal> {
    let asked = &config.limits;
    let require = |needed: bool, ability| if needed { chip.require(ability) } else { Ok(()) };
    require(asked.overvoltage.is_some() || asked.undervoltage.is_some(), Ability::VoltageLimits)?;
    require(asked.overtemperature.is_some(), Ability::HotLimit)?;
    require(asked.undertemperature.is_some(), Ability::ColdLimit)?;
    require(asked.die_overtemperature.is_some(), Ability::DieLimit)?;
    require(asked.has_current_limit(), Ability::CurrentLimits)?;
    require(asked.watchdog.is_some(), Ability::Watchdog)?;
    require(config.fault_pin.is_some(), Ability::FaultPin)?;
    require(config.fet_cutoff.is_some(), Ability::Switches)?;

    let mut codes = Codes::default();
    if let Some(limit) = asked.overvoltage {
        let (code, value) = chip
            .encode(Role::OvervoltageLimit, limit.0.into(), Rounding::Down)
            .ok_or(Refusal::Limit)?;
        (codes.overvoltage, applied.overvoltage) = (Some(code), Some(Microvolts(value as i32)));
    }
    if let Some(limit) = asked.undervoltage {
        let (code, value) = chip
            .encode(Role::UndervoltageLimit, limit.0.into(), Rounding::Up)
            .ok_or(Refusal::Limit)?;
        (codes.undervoltage, applied.undervoltage) = (Some(code), Some(Microvolts(value as i32)));
    }
    if let Some(limit) = asked.overtemperature
        && chip.field(Role::HotLimit).is_ok()
    {
        let (code, value) = round_divider(chip, config, Role::HotLimit, limit, Rounding::Up)?;
        (codes.hot, applied.overtemperature) = (Some(code), Some(value));
    }
    if let Some(limit) = asked.undertemperature
        && chip.field(Role::ColdLimit).is_ok()
    {
        let (code, value) = round_divider(chip, config, Role::ColdLimit, limit, Rounding::Down)?;
        (codes.cold, applied.undertemperature) = (Some(code), Some(value));
    }
    if let Some(period) = asked.watchdog {
        let (code, value) = round_time(chip, Role::Watchdog, period)?;
        (codes.watchdog, applied.watchdog) = (Some(code), Some(value));
    }
    Ok(codes)
}

/// Refuses a limit that might never trip, because the input can clamp below it.
#[inline(always)]
pub(crate) fn check_reach<C: Chip>(
    chip: C,
    config: &Config<'_, C>,
    applied: &Limits,
) -> Result<(), Refusal> {
    let clamp = |role| chip.scale(role, 0).decode(chip.clamp_code(role)?).ok();
    if let Some(limit) = applied.overvoltage
        && clamp(Role::Cell).is_some_and(|clamp| i64::from(limit.0) >= clamp)
    {
        return Err(Refusal::Limit);
    }
    if let Some(limit) = applied.undertemperature
        && let Some(sensors) = config.thermistors
        && let Some(clamp) = clamp(Role::Thermistor)
    {
        let resistance = sensors.curve.resistance(limit, Rounding::Up).ok();
        let share = resistance.and_then(|resistance| {
            thermistor::divider_ratio(resistance, sensors.resistor, Rounding::Up)
        });
        if share.is_none_or(|share| share >= Ppm(clamp as i32)) {
            return Err(Refusal::Limit);
        }
    }
    Ok(())
}

/// The code for the longest time that is not above `time`. A time that rounds to nothing is refused.
#[inline(always)]
pub(crate) fn round_time(
    chip: impl Chip,
    role: Role,
    time: Microseconds,
) -> Result<(u16, Microseconds), Refusal> {
    match chip.encode(role, time.0 as i64, Rounding::Down) {
        Some((code, applied)) if applied > 0 => Ok((code, Microseconds(applied as u64))),
        _ => Err(Refusal::Duration),
    }
}

/// The ratio falls with heat, so `Up` gives a temperature that is not above the limit.
#[inline(always)]
fn round_divider<C: Chip>(
    chip: C,
    config: &Config<'_, C>,
    role: Role,
    limit: Millicelsius,
    rounding: Rounding,
) -> Result<(u16, Millicelsius), Refusal> {
    let thermistors = config.thermistors.filter(|given| given.count > 0).ok_or(Refusal::Board)?;
    let resistance = thermistors.curve.resistance(limit, rounding).map_err(|_| Refusal::Limit)?;
    let ratio = thermistor::divider_ratio(resistance, thermistors.resistor, rounding)
        .ok_or(Refusal::Board)?;
    let (code, ratio) = chip.encode(role, ratio.0.into(), rounding).ok_or(Refusal::Limit)?;
    let applied = thermistor::divider_resistance(Ppm(ratio as i32), thermistors.resistor)
        .and_then(|resistance| thermistors.curve.temperature(resistance));
    Ok((code, applied.map_err(|_| Refusal::Limit)?))
}
