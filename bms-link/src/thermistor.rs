//! NTC thermistors, in integers.

use crate::{Reading, board::Sensor};
use bms_regs::{Microohms, Millicelsius, NoValue, OutOfRange, Ppm, Rounding};

/// The thermistors of each device. They are on its lowest auxiliary inputs, and all alike.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Thermistors<'a> {
    pub(crate) count: u8,
    pub(crate) curve: Curve<'a>,
    pub(crate) resistor: Microohms,
}

impl<'a> Thermistors<'a> {
    /// `count` thermistors, each between its input and ground.
    ///
    /// `resistor` is the board's other resistor at each input: the pull-up where the chip measures
    /// a divider, and the one in series where it drives a current. A chip that has pull-ups of its
    /// own ignores it.
    pub const fn new(count: u8, curve: Curve<'a>, resistor: Microohms) -> Self {
        Self { count, curve, resistor }
    }

    pub(crate) const fn sensor(&self) -> Sensor<'_> {
        Sensor { curve: &self.curve, resistor: &self.resistor }
    }
}

/// How a thermistor's resistance falls with heat.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Curve<'a> {
    /// The beta equation, from −55 °C to 155 °C.
    Beta {
        /// The resistance at 25 °C.
        nominal: Microohms,
        /// The beta value, in kelvin.
        beta: u16,
    },
    /// At least two points, coldest first. Between them it follows the beta equation through both.
    Table(&'a [(Millicelsius, Microohms)]),
}

const ZERO_CELSIUS: i64 = 273_150;
const NOMINAL: i64 = ZERO_CELSIUS + 25_000;
/// Past these, a sensor is more likely open or shorted than that cold or hot.
const BETA_RANGE: (Millicelsius, Millicelsius) = (Millicelsius(-55_000), Millicelsius(155_000));
/// 17 MΩ: a million times this still fits in 64 bits.
const MAX_RESISTANCE: i64 = 1 << 44;
const MILLION: u64 = 1_000_000;

impl Curve<'_> {
    /// The temperature at a resistance, within 0.002 °C of the curve.
    ///
    /// # Errors
    ///
    /// [`NoValue::ClampedHigh`] past the curve's hot end, as for a shorted sensor, and
    /// [`NoValue::ClampedLow`] past its cold end, as for an open one. [`NoValue::OutOfRange`] for a
    /// curve that makes no sense, such as a table out of order.
    pub fn temperature(&self, resistance: Microohms) -> Reading<Millicelsius> {
        if !self.is_sound() {
            return Err(NoValue::OutOfRange);
        }
        let log = ln(resistance).ok_or(NoValue::ClampedHigh)?;
        let millikelvin = match *self {
            Self::Beta { nominal, beta } => {
                let beta = i64::from(beta) << 24;
                let rise = NOMINAL * (log - ln(nominal).unwrap_or(0));
                let thousandth = long_divide(rise.unsigned_abs(), 1000).map_or(0, |it| it.0 as i64);
                let divisor = if rise < 0 { beta - thousandth } else { beta + thousandth };
                match divide(NOMINAL * beta, divisor).ok_or(NoValue::ClampedHigh)? {
                    hot if hot > kelvin(BETA_RANGE.1) => return Err(NoValue::ClampedHigh),
                    cold if cold < kelvin(BETA_RANGE.0) => return Err(NoValue::ClampedLow),
                    within => within,
                }
            }
            Self::Table(points) => {
                let mut segments = points.iter().zip(points.iter().skip(1));
                let (cold, hot) =
                    segments.find(|(_, hot)| hot.1 <= resistance).ok_or(NoValue::ClampedHigh)?;
                if resistance > cold.1 {
                    return Err(NoValue::ClampedLow);
                }
                // 1/T is a straight line in ln R.
                let (cold_log, hot_log) = (ln(cold.1).unwrap_or(0), ln(hot.1).unwrap_or(0));
                let way = divide((cold_log - log) << 20, cold_log - hot_log).unwrap_or(0);
                let (cold, hot) = (kelvin(cold.0), kelvin(hot.0));
                divide((cold * hot) << 20, hot * ((1 << 20) - way) + cold * way)
                    .ok_or(NoValue::OutOfRange)?
            }
        };
        Ok(Millicelsius((millikelvin - ZERO_CELSIUS) as i32))
    }

    /// The resistance at a temperature. Rounded `Up`, its temperature is not above the one asked
    /// for; rounded `Down`, not below it.
    ///
    /// # Errors
    ///
    /// The curve does not reach that temperature below 17 MΩ.
    pub fn resistance(
        &self,
        temperature: Millicelsius,
        rounding: Rounding,
    ) -> Result<Microohms, OutOfRange> {
        let down = rounding == Rounding::Down;
        let is_hotter = |resistance| match self.temperature(Microohms(resistance)) {
            Ok(there) => there > temperature || down && there == temperature,
            Err(reason) => reason == NoValue::ClampedHigh,
        };
        let last_hotter = (0..MAX_RESISTANCE.ilog2()).rev().fold(0, |found, bit| {
            if is_hotter(found | 1 << bit) { found | 1 << bit } else { found }
        });
        let found = Microohms(last_hotter + i64::from(!down));
        match self.temperature(found) {
            // The search stops at the curve's end for a temperature that lies beyond it.
            Ok(there) if there.0.abs_diff(temperature.0) <= 2 => Ok(found),
            _ => Err(OutOfRange),
        }
    }

    pub(crate) fn is_sound(&self) -> bool {
        match *self {
            Self::Beta { nominal, beta } => nominal.0 > 0 && beta > 0,
            Self::Table(points) => {
                let in_order = points
                    .iter()
                    .zip(points.iter().skip(1))
                    .all(|(cold, hot)| cold.0 < hot.0 && cold.1 > hot.1);
                let in_range = points
                    .iter()
                    .all(|point| (1..1 << 21).contains(&kelvin(point.0)) && point.1.0 > 0);
                points.len() >= 2 && in_order && in_range
            }
        }
    }
}

/// The lower resistor of a divider that gives this share of its supply.
pub(crate) fn divider_resistance(ratio: Ppm, pull_up: Microohms) -> Reading<Microohms> {
    let share = u64::try_from(ratio.0).map_err(|_| NoValue::OutOfRange)?;
    let product = u64::try_from(pull_up.0)
        .ok()
        .filter(|&pull_up| pull_up > 0)
        .and_then(|pull_up| pull_up.checked_mul(share));
    let resistance =
        product.and_then(|product| long_divide(product, MILLION.saturating_sub(share)));
    resistance
        .and_then(|(value, _)| i64::try_from(value).ok())
        .map(Microohms)
        .ok_or(NoValue::OutOfRange)
}

/// The share of its supply that a divider gives.
pub(crate) fn divider_ratio(
    resistance: Microohms,
    pull_up: Microohms,
    rounding: Rounding,
) -> Option<Ppm> {
    let lower = u64::try_from(resistance.0).ok()?;
    let both = lower + u64::try_from(pull_up.0).ok().filter(|&pull_up| pull_up > 0)?;
    let (share, rest) = long_divide(lower.checked_mul(MILLION)?, both)?;
    Some(Ppm(share as i32 + i32::from(rounding == Rounding::Up && rest != 0)))
}

fn kelvin(temperature: Millicelsius) -> i64 {
    i64::from(temperature.0) + ZERO_CELSIUS
}

/// The nearest quotient, for a positive divisor and a dividend that is not negative.
fn divide(dividend: i64, divisor: i64) -> Option<i64> {
    let (dividend, divisor) = (u64::try_from(dividend).ok()?, u64::try_from(divisor).ok()?);
    Some(long_divide(dividend + divisor / 2, divisor)?.0 as i64)
}

/// The quotient and the remainder, bit by bit. The compiler's own division takes 1.4 kB on a
/// Cortex-M0+.
#[inline(never)]
pub(crate) fn long_divide(mut rest: u64, mut divisor: u64) -> Option<(u64, u64)> {
    if divisor == 0 {
        return None;
    }
    let (mut quotient, mut bits) = (0, 1u32);
    while divisor <= rest >> 1 {
        (divisor, bits) = (divisor << 1, bits + 1);
    }
    for _ in 0..bits {
        quotient <<= 1;
        if rest >= divisor {
            (rest, quotient) = (rest - divisor, quotient | 1);
        }
        divisor >>= 1;
    }
    Some((quotient, rest))
}

/// The natural logarithm of the count, with 24 bits after the point.
fn ln(resistance: Microohms) -> Option<i64> {
    const LN_2: u64 = 2_977_044_472; // With 32 bits after the point.
    let count = u64::try_from(resistance.0).ok()?;
    let whole = count.checked_ilog2()?;
    // Each squaring of the mantissa moves one more bit of its logarithm before the point.
    let (mut mantissa, mut log2) = (count << (63 - whole) >> 32, u64::from(whole));
    for _ in 0..24 {
        mantissa = (mantissa * mantissa) >> 31;
        let carry = mantissa >> 32;
        (mantissa, log2) = (mantissa >> carry, log2 << 1 | carry);
    }
    Some(((log2 * LN_2) >> 32) as i64)
}

#[cfg(test)]
mod tests {
    use super::*;

    const NTC: Curve<'_> = Curve::Beta { nominal: Microohms::from_ohms(10_000), beta: 3435 };
    const TABLE: Curve<'_> = Curve::Table(&[
        (Millicelsius::from_celsius(-20), Microohms::from_ohms(67_770)),
        (Millicelsius::from_celsius(25), Microohms::from_ohms(10_000)),
        (Millicelsius::from_celsius(85), Microohms::from_ohms(1_451)),
    ]);

    fn beta_resistance(ohms: f64, at_celsius: f64, beta: f64, celsius: f64) -> Microohms {
        let exponent = beta * (1.0 / (celsius + 273.15) - 1.0 / (at_celsius + 273.15));
        Microohms((ohms * 1e6 * exponent.exp()).round() as i64)
    }

    #[test]
    fn both_curves_follow_floating_point_within_two_millidegrees() {
        let table_beta = (10_000.0f64 / 1_451.0).ln() / (1.0 / 298.15 - 1.0 / 358.15);
        for (curve, beta, range) in
            [(NTC, 3435.0, -54_900..154_900), (TABLE, table_beta, 25_000..85_000)]
        {
            for expected in range.step_by(37) {
                let resistance =
                    beta_resistance(10_000.0, 25.0, beta, f64::from(expected) / 1000.0);
                let found = curve.temperature(resistance);
                assert!(
                    found.is_ok_and(|found| found.0.abs_diff(expected) <= 2),
                    "{expected}: {found:?}"
                );
            }
        }
    }

    #[test]
    fn a_table_gives_its_own_points_and_nothing_past_its_ends() {
        let cases = [
            (67_771, Err(NoValue::ClampedLow)),
            (67_770, Ok(-20)),
            (10_000, Ok(25)),
            (1_451, Ok(85)),
            (1_450, Err(NoValue::ClampedHigh)),
        ];
        for (ohms, celsius) in cases {
            assert_eq!(
                TABLE.temperature(Microohms::from_ohms(ohms)),
                celsius.map(Millicelsius::from_celsius)
            );
        }
    }

    #[test]
    fn an_open_or_shorted_sensor_has_no_temperature() {
        for short in [i64::MIN, -1, 0, 1, 100_000_000] {
            assert_eq!(NTC.temperature(Microohms(short)), Err(NoValue::ClampedHigh));
        }
        for open in [Microohms::from_ohms(1_000_000), Microohms(i64::MAX)] {
            assert_eq!(NTC.temperature(open), Err(NoValue::ClampedLow));
        }
    }

    #[test]
    fn a_senseless_curve_is_an_error() {
        let point =
            |celsius, ohms| (Millicelsius::from_celsius(celsius), Microohms::from_ohms(ohms));
        let curves = [
            Curve::Beta { nominal: Microohms(0), beta: 3435 },
            Curve::Beta { nominal: Microohms(1), beta: 0 },
            Curve::Table(&[point(25, 10_000)]),
            Curve::Table(&[point(85, 1_451), point(25, 10_000)]),
            Curve::Table(&[point(25, 10_000), point(85, 10_000)]),
            Curve::Table(&[point(25, 10_000), point(25, 1_451)]),
            Curve::Table(&[point(25, 10_000), point(85, 0)]),
            Curve::Table(&[point(-300, 20_000), point(25, 10_000)]),
        ];
        for curve in curves {
            assert_eq!(
                curve.temperature(Microohms::from_ohms(10_000)),
                Err(NoValue::OutOfRange),
                "{curve:?}"
            );
        }
    }

    #[test]
    fn resistance_rounds_to_the_asked_side_and_refuses_what_the_curve_lacks() {
        for celsius in -20..=85 {
            let asked = Millicelsius::from_celsius(celsius);
            for curve in [NTC, TABLE] {
                let back = |rounding| {
                    curve.resistance(asked, rounding).map(|found| curve.temperature(found))
                };
                assert!(matches!(back(Rounding::Up), Ok(Ok(found)) if found <= asked), "{asked}");
                assert!(matches!(back(Rounding::Down), Ok(Ok(found)) if found >= asked), "{asked}");
            }
        }
        for celsius in [-21, 86] {
            for rounding in [Rounding::Up, Rounding::Down] {
                assert_eq!(
                    TABLE.resistance(Millicelsius::from_celsius(celsius), rounding),
                    Err(OutOfRange)
                );
            }
        }
    }

    #[test]
    fn resistance_keeps_to_its_side_where_a_microohm_skips_a_millidegree() {
        let curve = Curve::Beta { nominal: Microohms(15_000), beta: 3435 };
        for asked in (24_990..25_010).map(Millicelsius) {
            let back =
                |rounding| curve.resistance(asked, rounding).map(|found| curve.temperature(found));
            assert!(matches!(back(Rounding::Up), Ok(Ok(found)) if found <= asked), "{asked}");
            assert!(matches!(back(Rounding::Down), Ok(Ok(found)) if found >= asked), "{asked}");
        }
    }

    #[test]
    fn the_beta_curve_includes_both_of_its_ends() {
        for celsius in [-55, 155] {
            let resistance = beta_resistance(10_000.0, 25.0, 3435.0, celsius.into());
            assert_eq!(NTC.temperature(resistance), Ok(Millicelsius::from_celsius(celsius)));
        }
    }

    #[test]
    fn long_division_agrees_with_the_compiler() {
        let mut random = fastrand::Rng::with_seed(12);
        let mut numbers = [0, 1, 2, 3, 1000, (1 << 63) - 1, 1 << 63, u64::MAX].to_vec();
        numbers.extend((0..200).map(|_| random.u64(..) >> random.u32(..64)));
        for &dividend in &numbers {
            for &divisor in &numbers {
                let expected = dividend.checked_div(divisor).zip(dividend.checked_rem(divisor));
                assert_eq!(long_divide(dividend, divisor), expected, "{dividend} / {divisor}");
            }
        }
    }

    #[test]
    fn a_quotient_is_the_nearest() {
        assert_eq!([3, 4, 11, 13].map(|dividend| divide(dividend, 8)), [0, 1, 1, 2].map(Some));
    }

    #[test]
    fn a_divider_converts_both_ways() {
        let ohms = Microohms::from_ohms;
        assert_eq!(divider_ratio(ohms(1_000), ohms(0), Rounding::Down), None);
        assert_eq!(divider_resistance(Ppm(250_000), ohms(6_000)), Ok(ohms(2_000)));
        assert_eq!(divider_ratio(ohms(1_000), ohms(2_000), Rounding::Down), Some(Ppm(333_333)));
        assert_eq!(divider_ratio(ohms(1_000), ohms(2_000), Rounding::Up), Some(Ppm(333_334)));
        assert_eq!(divider_ratio(ohms(2_000), ohms(6_000), Rounding::Up), Some(Ppm(250_000)));
        for (ratio, pull_up) in [(1_000_000, 1), (1_000_001, 1), (-1, 1), (500_000, 0)] {
            assert_eq!(divider_resistance(Ppm(ratio), ohms(pull_up)), Err(NoValue::OutOfRange));
        }
    }
}
