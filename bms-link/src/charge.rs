//! Current from a shunt's voltage, and charge from current.

use crate::Reading;
use bms_regs::{Microamperes, Microcoulombs, Microohms, Microseconds, Nanovolts, NoValue};
use core::{fmt, num::NonZero};

/// What a chip's averaging channel held at one moment. [`ChargeCounter::add`] turns it into charge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ChargeSample {
    pub(crate) shunt: Microohms,
    /// Whether it carries on from the sample before it, with no restart or lost reply between.
    pub(crate) continues: bool,
    pub(crate) average: Average,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Average {
    /// A running sum of codes and their number, both of which roll over.
    Totals {
        sum: u32,
        samples: u16,
        /// The voltage of one code.
        step: Nanovolts,
        /// With more new samples than this, the sum may have rolled over unseen.
        most_samples: u16,
        /// After longer than this, the number may have.
        longest_us: u32,
    },
    /// Windows of a fixed length.
    Window {
        /// The mean over one, if it has ended since the last sample.
        mean: Option<Reading<Nanovolts>>,
        length_us: u32,
        /// After longer than this, two may have ended.
        longest_us: u32,
    },
}

/// Why some charge went uncounted. The counter carries on from the sample that showed it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ChargeGap {
    /// A sum may have overflowed, so take samples more often; or the current was beyond the
    /// converter's range.
    Overflow,
    /// Some time is not covered: a sample came too late or was lost, or the chain was restarted.
    Missed,
}

impl fmt::Display for ChargeGap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Overflow => "the charge count may have overflowed",
            Self::Missed => "some time is missing from the charge count",
        })
    }
}

impl core::error::Error for ChargeGap {}

/// Adds up charge on the host, since no chip does. Its sign is that of `Monitor::current`.
#[derive(Clone, Copy, Debug, Default)]
pub struct ChargeCounter {
    microcoulombs: i64,
    /// The part below 1 µC, so that small currents add up.
    picocoulombs: i64,
    previous: Option<(Average, Microseconds)>,
    mean: Option<Microamperes>,
}

impl ChargeCounter {
    /// A counter at zero. Counting begins at its first sample.
    pub const fn new() -> Self {
        Self { microcoulombs: 0, picocoulombs: 0, previous: None, mean: None }
    }

    /// The charge counted so far.
    pub const fn charge(&self) -> Microcoulombs {
        Microcoulombs(self.microcoulombs)
    }

    /// The mean current over the last stretch that was counted.
    pub const fn mean_current(&self) -> Option<Microamperes> {
        self.mean
    }

    /// Counts the charge since the previous sample. `now` is the caller's clock when it was taken.
    /// Every sample of the device must be added, in order.
    ///
    /// # Errors
    ///
    /// Some charge could not be counted, so the total is off by an unknown amount from now on.
    pub fn add(&mut self, sample: ChargeSample, now: Microseconds) -> Result<(), ChargeGap> {
        let Some((before, then)) = self.previous.replace((sample.average, now)) else {
            return Ok(());
        };
        let elapsed = now.0.checked_sub(then.0).ok_or(ChargeGap::Missed)?;
        match (before, sample.average) {
            (
                Average::Totals { sum: old_sum, samples: old_samples, .. },
                Average::Totals { sum, samples, step, most_samples, longest_us },
            ) => {
                let count = samples.wrapping_sub(old_samples);
                if !sample.continues || elapsed > longest_us.into() {
                    return Err(ChargeGap::Missed);
                }
                if count > most_samples {
                    return Err(ChargeGap::Overflow);
                }
                if count == 0 {
                    // The time goes to the next samples; if none come, it ends as `Missed`.
                    self.previous = Some((before, then));
                    return Ok(());
                }
                let total = i64::from(sum.wrapping_sub(old_sum) as i32) * i64::from(step.0);
                self.count(mean_current(total, count, sample.shunt), elapsed)
            }
            (_, Average::Window { mean, length_us, longest_us }) => {
                if let Some(mean) = mean {
                    let mean = mean.and_then(|mean| current(mean, sample.shunt));
                    self.count(mean.ok(), length_us.into())?;
                }
                if sample.continues && elapsed <= longest_us.into() {
                    Ok(())
                } else {
                    Err(ChargeGap::Missed)
                }
            }
            (Average::Window { .. }, Average::Totals { .. }) => Err(ChargeGap::Missed),
        }
    }

    fn count(&mut self, mean: Option<Microamperes>, microseconds: u64) -> Result<(), ChargeGap> {
        let added = mean.and_then(|mean| {
            mean.0.checked_mul(microseconds as i64)?.checked_add(self.picocoulombs)
        });
        let picocoulombs = added.ok_or(ChargeGap::Overflow)?;
        self.microcoulombs =
            self.microcoulombs.checked_add(picocoulombs / 1_000_000).ok_or(ChargeGap::Overflow)?;
        (self.picocoulombs, self.mean) = (picocoulombs % 1_000_000, mean);
        Ok(())
    }
}

/// The current that drops this voltage across a shunt. A negative one is reversed.
pub(crate) fn current(voltage: Nanovolts, shunt: Microohms) -> Reading<Microamperes> {
    mean_current(voltage.0.into(), 1, shunt).ok_or(NoValue::OutOfRange)
}

/// To the nearest microampere, from the sum of some samples in nanovolts.
fn mean_current(nanovolts: i64, samples: u16, shunt: Microohms) -> Option<Microamperes> {
    let divisor = NonZero::new(shunt.0.unsigned_abs().checked_mul(samples.into())?)?;
    let magnitude =
        nanovolts.unsigned_abs().checked_mul(1000)?.checked_add(divisor.get() / 2)? / divisor;
    Some(Microamperes(i64::try_from(magnitude).ok()? * nanovolts.signum() * shunt.0.signum()))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn totals(sum: u32, samples: u16) -> ChargeSample {
        let average = Average::Totals {
            sum,
            samples,
            step: Nanovolts(600),
            most_samples: 8191,
            longest_us: 2_000_000,
        };
        ChargeSample { shunt: Microohms(100), continues: true, average }
    }

    fn window(mean: Option<i32>) -> ChargeSample {
        let mean = mean.map(Nanovolts).map(Ok);
        let average = Average::Window { mean, length_us: 250_000, longest_us: 250_000 };
        ChargeSample { shunt: Microohms(1000), continues: true, average }
    }

    fn after(
        first: ChargeSample,
        second: ChargeSample,
        millis: u32,
    ) -> (Result<(), ChargeGap>, ChargeCounter) {
        let mut counter = ChargeCounter::new();
        assert_eq!(counter.add(first, Microseconds(0)), Ok(()));
        (counter.add(second, Microseconds::from_millis(millis)), counter)
    }

    #[test]
    fn totals_give_the_mean_current_also_where_both_roll_over() {
        // MC33772C data sheet Rev. 4.1: a code is 0.6 uV. The shunt is 100 uOhm.
        let cases = [
            (totals(0, 0), totals(0xFFFE_7960, 1000), -600_000),
            (totals(0x7FFF_FF00, 0xFFF0), totals(0x8000_0100, 0x0010), 96_000),
        ];
        for (first, second, microamperes) in cases {
            let (result, counter) = after(first, second, 100);
            assert_eq!(
                (result, counter.mean_current()),
                (Ok(()), Some(Microamperes(microamperes)))
            );
            assert_eq!(counter.charge(), Microcoulombs(microamperes / 10));
        }
    }

    #[test]
    fn gaps_are_reported_and_not_counted() {
        let restarted = ChargeSample { continues: false, ..totals(5, 5) };
        let cases = [
            (totals(1, 8191), 100, Ok(())),
            (totals(1, 8192), 100, Err(ChargeGap::Overflow)),
            (totals(1, 10), 2000, Ok(())),
            (totals(1, 10), 2001, Err(ChargeGap::Missed)),
            (restarted, 100, Err(ChargeGap::Missed)),
        ];
        for (second, millis, expected) in cases {
            let (result, counter) = after(totals(0, 0), second, millis);
            assert_eq!(
                (result, counter.mean_current().is_some()),
                (expected, expected.is_ok()),
                "{second:?}"
            );
        }
    }

    #[test]
    fn a_gap_says_what_kind_it_is() {
        for (gap, word) in [(ChargeGap::Overflow, "overflowed"), (ChargeGap::Missed, "missing")] {
            assert!(std::format!("{gap}").contains(word), "{gap:?}");
        }
    }

    #[test]
    fn time_without_a_new_sample_goes_to_the_next_ones() {
        let (result, mut counter) = after(totals(0, 0), totals(0, 0), 100);
        assert_eq!(result, Ok(()));
        assert_eq!(counter.add(totals(1000, 1), Microseconds::from_millis(500)), Ok(()));
        assert_eq!(counter.charge(), Microcoulombs(3_000_000)); // 6 A for half a second.
    }

    #[test]
    fn each_window_counts_for_its_own_length_and_a_late_one_is_reported() {
        let forty_amperes = window(Some(-40_000_000));
        let cases = [
            (window(None), 100, Ok(()), 0),
            (forty_amperes, 250, Ok(()), -10_000_000),
            (forty_amperes, 251, Err(ChargeGap::Missed), -10_000_000),
            (ChargeSample { continues: false, ..window(None) }, 100, Err(ChargeGap::Missed), 0),
        ];
        for (second, millis, expected, charge) in cases {
            let (result, counter) = after(window(None), second, millis);
            assert_eq!((result, counter.charge()), (expected, Microcoulombs(charge)));
        }
    }

    #[test]
    fn currents_below_one_step_of_charge_add_up() {
        let mut counter = ChargeCounter::new();
        for quarter in 0..=8 {
            assert_eq!(
                counter.add(window(Some(1)), Microseconds::from_millis(250 * quarter)),
                Ok(())
            );
        }
        assert_eq!(counter.charge(), Microcoulombs(2)); // 1 uA for 2 s.
    }

    #[test]
    fn current_rounds_to_the_nearest_microampere() {
        assert_eq!(current(Nanovolts(0), Microohms(100)), Ok(Microamperes(0)));
        assert_eq!(current(Nanovolts(1), Microohms(1600)), Ok(Microamperes(1)));
        assert_eq!(current(Nanovolts(1), Microohms(2500)), Ok(Microamperes(0)));
        assert_eq!(current(Nanovolts(2), Microohms(3)), Ok(Microamperes(667)));
        assert_eq!(current(Nanovolts(-2), Microohms(3)), Ok(Microamperes(-667)));
        assert_eq!(
            current(Nanovolts(150_000_000), Microohms(50)),
            Ok(Microamperes::from_amperes(3000))
        );
        assert_eq!(current(Nanovolts(1), Microohms(0)), Err(NoValue::OutOfRange));
    }
}
