//! The limits of an open-wire test, and its verdict as pure functions.

use crate::Reading;
use bms_regs::{Microseconds, Microvolts};

/// What a datasheet leaves to the board's designer in a test for broken cell wires. Each chip's
/// page in the manual says how to choose the values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Test {
    pub(crate) settling: Microseconds,
    pub(crate) threshold: Microvolts,
    pub(crate) least_drop: Microvolts,
}

impl Test {
    /// A test that leaves each load on for `settling`, and judges by `threshold`: as in
    /// [`collapsed`] on chips that put a resistor across a channel, and as in [`dropped`] on chips
    /// that draw a current from a pin.
    pub const fn new(settling: Microseconds, threshold: Microvolts) -> Self {
        Self { settling, threshold, least_drop: Microvolts(0) }
    }

    /// On chips that also check that the test current flows: the least that it drops across a sound
    /// wire's filter resistor.
    #[must_use]
    pub const fn least_drop(self, least_drop: Microvolts) -> Self {
        Self { least_drop, ..self }
    }

    /// The settling time, as a transport takes it.
    pub(crate) fn settling_us(&self) -> Result<u32, crate::Refusal> {
        u32::try_from(self.settling.0).map_err(|_| crate::Refusal::Duration)
    }
}

/// Whether a channel with a load across it reads below `threshold`. One with no value counts as open.
pub fn collapsed(loaded: Reading<Microvolts>, threshold: Microvolts) -> bool {
    !loaded.is_ok_and(|voltage| voltage >= threshold)
}

/// Whether a channel fell by more than `threshold`. One with no value counts as open.
pub fn dropped(
    before: Reading<Microvolts>,
    after: Reading<Microvolts>,
    threshold: Microvolts,
) -> bool {
    match (before, after) {
        (Ok(before), Ok(after)) => i64::from(before.0) - i64::from(after.0) > threshold.0.into(),
        _ => true,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use bms_regs::NoValue;

    #[test]
    fn verdicts_turn_at_the_threshold_and_doubt_counts_as_open() {
        let (volts, none, limit) =
            (|value| Ok(Microvolts(value)), Err(NoValue::Invalid), Microvolts(100));
        assert_eq!(
            [volts(99), volts(100), none].map(|loaded| collapsed(loaded, limit)),
            [true, false, true]
        );
        let after = [volts(899), volts(900), volts(2000), volts(i32::MIN), none];
        assert_eq!(
            after.map(|after| dropped(volts(1000), after, limit)),
            [true, false, false, true, true]
        );
    }
}
