//! Limits as a chip's codes, rounded to the safe side.

use super::{Roles, View};
use crate::{Config, CurrentLimit, Limits, Node, Refusal, charge, thermistor};
use crate::{
    board::{MAX_INPUTS, Sensor},
    cells::lowest_bits,
    pack::Pace,
};
use bms_regs::plumbing::{Ability, Members, Param, Role};
use bms_regs::{Chip, Microohms, Microseconds, Microvolts, Millicelsius, Nanovolts, Ppm, Rounding};

/// The watchdog's first step may be cut short, and a feed is due at half of its period.
const FEWEST_WATCHDOG_STEPS: u16 = 3;

/// The code of each limit. It means something only if the configuration has that limit.
#[derive(Clone, Copy, Default)]
pub struct Codes {
    pub overvoltage: u16,
    pub undervoltage: u16,
    /// Those of the pack's first thermistor. Where a chip measures resistance: the bits of the limit and of its range, in place.
    pub hot: u16,
    pub cold: u16,
    pub die: u16,
    pub watchdog: u16,
    /// The limit and the delay for charge, discharge and short circuit.
    pub currents: [[u16; 2]; 3],
    /// The period that `watchdog` stands for, or 0.
    pub watchdog_us: u32,
    /// The bits that the settings turn over in the word that starts a conversion.
    pub modes: u16,
    /// The code of the period of the chip's checks, where that goes out with its main switches; else 0.
    pub check_period: u8,
    pub pace: Pace,
}

type Rounded = Result<(), Refusal>;

pub fn thermistors<C: Chip>(
    chip: C,
    config: &Config<'_, C>,
    _: &mut Codes,
    _: &mut Limits,
) -> Rounded {
    chip.require(Ability::Thermistors)?;
    let given = config.thermistors.as_ref().ok_or(Refusal::Board)?;
    if !given.sensor().is_sound() || usize::from(given.count) > MAX_INPUTS {
        return Err(Refusal::Board);
    }
    if config.boards.is_empty() { Ok(()) } else { Err(Refusal::Boards) }
}

pub fn boards<C: Chip>(
    chip: C,
    config: &Config<'_, C>,
    codes: &mut Codes,
    applied: &mut Limits,
) -> Rounded {
    if config.thermistors.is_some() {
        return thermistors(chip, config, codes, applied);
    }
    if config.boards.len() != config.devices.len() {
        return Err(Refusal::Boards);
    }
    for (board, cells) in config.boards.iter().zip(config.devices) {
        if board.inputs.len() > MAX_INPUTS {
            return Err(Refusal::Boards);
        }
        if board.bus_bars & (cells.channels(chip)? | !lowest_bits(chip.bus_bar().count().into()))
            != 0
        {
            return Err(Refusal::BusBars);
        }
    }
    let mut sensors = config.all_sensors();
    if sensors.all(|(.., sensor)| sensor.is_sound() && chip.can(Ability::Thermistors)) {
        Ok(())
    } else {
        Err(Refusal::Boards)
    }
}

pub fn voltages<C: Chip>(
    chip: C,
    config: &Config<'_, C>,
    codes: &mut Codes,
    applied: &mut Limits,
) -> Rounded {
    chip.require(Ability::VoltageLimits)?;
    let (mut highest, mut lowest) = (i32::MAX, i32::MIN);
    if let Some(limit) = config.limits.overvoltage {
        let (code, value) = chip
            .encode(Role::OvervoltageLimit, limit.0.into(), Rounding::Down)
            .ok_or(Refusal::Limit)?;
        highest = value as i32;
        (codes.overvoltage, applied.overvoltage) = (code, Some(Microvolts(highest)));
        // It might never trip if the input can clamp below it.
        if clamp(chip, Role::Cell).is_some_and(|clamp| highest >= clamp) {
            return Err(Refusal::Limit);
        }
    }
    if let Some(limit) = config.limits.undervoltage {
        let (code, value) = chip
            .encode(Role::UndervoltageLimit, limit.0.into(), Rounding::Up)
            .ok_or(Refusal::Limit)?;
        lowest = value as i32;
        (codes.undervoltage, applied.undervoltage) = (code, Some(Microvolts(lowest)));
    }
    if lowest < highest { Ok(()) } else { Err(Refusal::Limit) }
}

pub fn hot<C: Chip>(
    chip: C,
    config: &Config<'_, C>,
    codes: &mut Codes,
    applied: &mut Limits,
) -> Rounded {
    chip.require(Ability::HotLimit)?;
    let limit = config.limits.overtemperature.ok_or(Refusal::Limit)?;
    // With one limit for all inputs of a device, its thermistors must be alike.
    let differs = |(node, _, sensor)| config.sensors(node).get(0) != Some(sensor);
    if chip.hot_limit().count() == 0 && config.all_sensors().any(differs) {
        return Err(Refusal::Boards);
    }
    let inputs = if chip.hot_limit().count() == 0 { u8::MAX } else { chip.hot_limit().count() };
    let (code, _, hottest) = round_each(config, inputs, &|sensor| round_hot(chip, sensor, limit))?;
    (codes.hot, applied.overtemperature) = (code, Some(hottest));
    Ok(())
}

pub fn cold<C: Chip>(
    chip: C,
    config: &Config<'_, C>,
    codes: &mut Codes,
    applied: &mut Limits,
) -> Rounded {
    chip.require(Ability::ColdLimit)?;
    let limit = config.limits.undertemperature.ok_or(Refusal::Limit)?;
    let inputs = chip.cold_limit().count();
    let (code, coldest, _) = round_each(config, inputs, &|sensor| round_cold(chip, sensor, limit))?;
    (codes.cold, applied.undertemperature) = (code, Some(coldest));
    if applied.overtemperature.is_some_and(|hot| coldest >= hot) {
        Err(Refusal::Limit)
    } else {
        Ok(())
    }
}

/// The code of one of the two temperature limits for an input, if that has a thermistor.
pub fn temperature_code<C: Chip>(
    config: &Config<'_, C>,
    (node, input): (Node, u8),
    first_code: u16,
    round: impl Fn(Sensor<'_>) -> TemperatureCode,
) -> u16 {
    match (config.sensors(node).get(input), config.all_sensors().next()) {
        (Some(own), Some((.., first))) if own != first => round(own).map_or(first_code, |it| it.0),
        _ => first_code,
    }
}

/// A limit's code, and its temperature.
type TemperatureCode = Result<(u16, Millicelsius), Refusal>;

/// The first thermistor's code, and the lowest and the highest temperature that any code stands for.
fn round_each<C: Chip>(
    config: &Config<'_, C>,
    watched_inputs: u8,
    round: &dyn Fn(Sensor<'_>) -> TemperatureCode,
) -> Result<(u16, Millicelsius, Millicelsius), Refusal> {
    let (mut found, mut previous) = (None, None);
    for (_, input, sensor) in config.all_sensors() {
        if input >= watched_inputs {
            return Err(Refusal::Limit);
        }
        if previous.replace(sensor) != Some(sensor) {
            let (code, own) = round(sensor)?;
            let (first, lowest, highest) = found.unwrap_or((code, own, own));
            found = Some((first, own.min(lowest), own.max(highest)));
        }
    }
    found.ok_or(Refusal::Board)
}

pub fn round_hot(chip: impl Chip, sensor: Sensor<'_>, limit: Millicelsius) -> TemperatureCode {
    match chip.hot_limit().count() {
        0 => round_resistance(chip, sensor, limit),
        _ => round_divider(chip, sensor, Role::HotLimit, limit, Rounding::Up),
    }
}

pub fn round_cold(chip: impl Chip, sensor: Sensor<'_>, limit: Millicelsius) -> TemperatureCode {
    let (code, limit) = round_divider(chip, sensor, Role::ColdLimit, limit, Rounding::Down)?;
    let is_beyond_clamp = clamp(chip, Role::Thermistor).is_some_and(|clamp| {
        let resistance = sensor.curve.resistance(limit, Rounding::Up).ok();
        let share = resistance.and_then(|resistance| {
            thermistor::divider_ratio(resistance, *sensor.resistor, Rounding::Up)
        });
        share.is_none_or(|share| share >= Ppm(clamp))
    });
    if is_beyond_clamp { Err(Refusal::Limit) } else { Ok((code, limit)) }
}

pub fn die<C: Chip>(
    chip: C,
    config: &Config<'_, C>,
    codes: &mut Codes,
    applied: &mut Limits,
) -> Rounded {
    chip.require(Ability::DieLimit)?;
    let limit = config.limits.die_overtemperature.ok_or(Refusal::Limit)?;
    let (code, value) =
        chip.encode(Role::DieLimit, limit.0.into(), Rounding::Down).ok_or(Refusal::Limit)?;
    (codes.die, applied.die_overtemperature) = (code, Some(Millicelsius(value as i32)));
    Ok(())
}

pub fn currents<C: Chip>(
    chip: C,
    config: &Config<'_, C>,
    codes: &mut Codes,
    applied: &mut Limits,
) -> Rounded {
    chip.require(Ability::CurrentLimits)?;
    let (asked, [charge, discharge, short_circuit]) = (&config.limits, &mut codes.currents);
    applied.charge_overcurrent = CHARGE.round(chip, config, asked.charge_overcurrent, charge)?;
    applied.discharge_overcurrent =
        DISCHARGE.round(chip, config, asked.discharge_overcurrent, discharge)?;
    applied.short_circuit =
        SHORT_CIRCUIT.round(chip, config, asked.short_circuit, short_circuit)?;
    Ok(())
}

pub fn watchdog<C: Chip>(
    chip: C,
    config: &Config<'_, C>,
    codes: &mut Codes,
    applied: &mut Limits,
) -> Rounded {
    chip.require(Ability::Watchdog)?;
    let (code, period) =
        round_time(chip, Role::Watchdog, config.limits.watchdog.ok_or(Refusal::Duration)?)?;
    (codes.watchdog, applied.watchdog) = (code, Some(period));
    codes.watchdog_us = u32::try_from(period.0).unwrap_or(u32::MAX);
    if chip.watchdog_counts_down() && code < FEWEST_WATCHDOG_STEPS {
        Err(Refusal::Duration)
    } else {
        Ok(())
    }
}

pub fn fault_pin<C: Chip>(chip: C, _: &Config<'_, C>, _: &mut Codes, _: &mut Limits) -> Rounded {
    chip.require(Ability::FaultPin)
}

pub fn fet_cutoff<C: Chip>(chip: C, _: &Config<'_, C>, _: &mut Codes, _: &mut Limits) -> Rounded {
    chip.require(Ability::Switches)
}

/// The code of a balancing timer, and its time.
#[inline(always)]
pub fn balance_time(chip: impl Chip, time: Microseconds) -> Result<(u16, Microseconds), Refusal> {
    round_time(chip, Role::BalanceTimer, time)
}

/// The roles of one current comparator.
#[derive(Clone, Copy)]
pub struct Comparator(Role, Role, Role);

pub const CHARGE: Comparator = Comparator(Role::ChargeLimit, Role::ChargeDelay, Role::ChargeDetect);
pub const DISCHARGE: Comparator =
    Comparator(Role::DischargeLimit, Role::DischargeDelay, Role::DischargeDetect);
pub const SHORT_CIRCUIT: Comparator =
    Comparator(Role::ShortCircuitLimit, Role::ShortCircuitDelay, Role::ShortCircuitDetect);

impl Comparator {
    /// Its limit, its delay, and the setting that arms it.
    #[inline(always)]
    pub fn fields(self, chip: &impl Chip) -> [Members<'_>; 3] {
        [chip.role(self.0), chip.role(self.1), chip.role(self.2)]
    }

    #[inline(always)]
    fn round<C: Chip>(
        self,
        chip: C,
        config: &Config<'_, C>,
        asked: Option<CurrentLimit>,
        codes: &mut [u16; 2],
    ) -> Result<Option<CurrentLimit>, Refusal> {
        let Some(asked) = asked else { return Ok(None) };
        let shunt = config.usable_shunt()?;
        let picovolts = asked.current.0.checked_mul(shunt.0).ok_or(Refusal::Limit)?;
        let (limit, nanovolts) =
            chip.encode(self.0, picovolts / 1000, Rounding::Down).ok_or(Refusal::Limit)?;
        let current =
            charge::current(Nanovolts(nanovolts as i32), shunt).map_err(|_| Refusal::Limit)?;
        let (code, delay) = round_time(chip, self.1, asked.delay)?;
        *codes = [limit, code];
        Ok(Some(CurrentLimit { current, delay }))
    }
}

/// The lowest value that may stand for a higher one.
#[inline(always)]
fn clamp(chip: impl Chip, role: Role) -> Option<i32> {
    chip.scale(role, 0).decode(chip.clamp_code(role)?).ok().map(|value| value as i32)
}

/// The code for the longest time that is not above `time`. A time that rounds to nothing is refused.
#[inline(always)]
pub fn round_time(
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
fn round_divider(
    chip: impl Chip,
    thermistors: Sensor<'_>,
    role: Role,
    limit: Millicelsius,
    rounding: Rounding,
) -> TemperatureCode {
    let resistance = thermistors.curve.resistance(limit, rounding).map_err(|_| Refusal::Limit)?;
    let ratio = thermistor::divider_ratio(resistance, *thermistors.resistor, rounding)
        .ok_or(Refusal::Board)?;
    let (code, ratio) = chip.encode(role, ratio.0.into(), rounding).ok_or(Refusal::Limit)?;
    let applied = thermistor::divider_resistance(Ppm(ratio as i32), *thermistors.resistor)
        .and_then(|resistance| thermistors.curve.temperature(resistance));
    Ok((code, applied.map_err(|_| Refusal::Limit)?))
}

/// Takes the finest range that holds the limit well. Near the top of a range, a sensor that heats up
/// may still be on the next weaker source, where the limit does not count.
fn round_resistance(
    chip: impl Chip,
    thermistors: Sensor<'_>,
    limit: Millicelsius,
) -> TemperatureCode {
    let (field, range) = (chip.thermistor_limit(), chip.thermistor_limit_range());
    let own = thermistors.curve.resistance(limit, Rounding::Up).map_err(|_| Refusal::Limit)?;
    let total = own.0.saturating_add(thermistors.resistor.0);
    let highest = chip.param(Param::HighestLimitCode).unwrap_or(u32::MAX);
    let fits = (0..=range.get(u16::MAX)).filter_map(|code| {
        let bits = range.put(0, code);
        let scale = chip.scale(Role::ThermistorLimit, bits);
        let (code, total) = scale.encode(total, Rounding::Up).ok()?;
        Some(((code > highest, scale.max), field.put(bits, code as u16), total))
    });
    let (_, bits, total) = fits.min_by_key(|fit| fit.0).ok_or(Refusal::Limit)?;
    let applied = thermistors.curve.temperature(Microohms(total - thermistors.resistor.0));
    Ok((bits, applied.map_err(|_| Refusal::Limit)?))
}
