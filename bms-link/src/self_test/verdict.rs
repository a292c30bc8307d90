//! What a check has found, and how its observations add up to that.

use super::Check;
use crate::{Node, Reading};
use bms_regs::{Microohms, Microvolts, Millicelsius, Nanovolts, NoValue, Ppm};
use core::fmt;

/// The result of one check on one device.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Verdict {
    /// The check.
    pub check: Check,
    /// The device.
    pub node: Node,
    /// How it came out.
    pub status: Status,
    /// The first value that has failed, or else the one that came nearest to a limit.
    pub observation: Option<Observation>,
    /// One bit for each channel or input that has failed.
    pub failed_channels: u32,
}

/// How a check came out. One that could not run to its end has not passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Status {
    /// Every value was within its limits.
    Passed,
    /// Some value was not.
    Failed,
    /// It tells nothing.
    Skipped(Reason),
}

/// Why a check was skipped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Reason {
    /// The configuration has no shunt, or no thermistor on this device.
    NotFitted,
    /// It would close balancing switches, which was not allowed.
    NotAllowed,
    /// The step was not told the level of the fault pin.
    NotWired,
    /// The description has no limits for it, or none that suit the chip.
    NoLimit,
    /// A pending fault would be hidden by it, or stands in its way.
    FaultPending,
    /// It needs both FETs closed.
    SwitchesOpen,
    /// A timer is ending the device's balancing, which cannot be taken up again.
    TimedBalancing,
    /// The test circuit did not move an input far enough to tell, or a cell is too low for it.
    NoEffect,
    /// The chip gave no result.
    NoResult,
    /// There were no checksums to compare with. They are recorded now.
    NoBaseline,
    /// The steps came too late, or the wire is too slow, to time the chip.
    Late,
    /// Errors or other calls have cut it short three times.
    Interrupted,
    /// The device is out of reach.
    Unreachable,
}

/// One value, with its limits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Observation {
    /// The chip's channel, input, converter or output, from 0.
    pub channel: Option<u8>,
    /// For a [`Value::Word`]: the address of its register.
    pub register: Option<u16>,
    /// What was measured.
    pub value: Reading<Value>,
    /// The least that passes.
    pub lowest: Option<Value>,
    /// The most that passes.
    pub highest: Option<Value>,
}

/// What a check measures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Value {
    /// A voltage, or the difference of two.
    Voltage(Microvolts),
    /// A voltage at the current channel.
    ShuntVoltage(Nanovolts),
    /// The difference of two temperatures.
    Temperature(Millicelsius),
    /// A resistance.
    Resistance(Microohms),
    /// A share.
    Ratio(Ppm),
    /// A count, or a converter's code.
    Count(i32),
    /// Whether a flag, a pin or a switch is active.
    Flag(bool),
    /// Bits of a register.
    Word(u16),
}

/// The values that pass, with both ends.
#[derive(Clone, Copy, Debug)]
pub struct Window {
    unit: fn(i32) -> Value,
    lowest: i32,
    highest: i32,
}

impl Window {
    pub(crate) const fn microvolts([lowest, highest]: [i32; 2]) -> Self {
        Self { unit: |value| Value::Voltage(Microvolts(value)), lowest, highest }
    }

    pub(crate) const fn nanovolts([lowest, highest]: [i32; 2]) -> Self {
        Self { unit: |value| Value::ShuntVoltage(Nanovolts(value)), lowest, highest }
    }

    pub(crate) const fn millikelvin([lowest, highest]: [i32; 2]) -> Self {
        Self { unit: |value| Value::Temperature(Millicelsius(value)), lowest, highest }
    }

    pub(crate) const fn ohms([lowest, highest]: [i32; 2]) -> Self {
        Self { unit: |ohms| Value::Resistance(Microohms::from_ohms(ohms as u32)), lowest, highest }
    }

    pub(crate) const fn ppm([lowest, highest]: [i32; 2]) -> Self {
        Self { unit: |value| Value::Ratio(Ppm(value)), lowest, highest }
    }

    pub(crate) const fn counts([lowest, highest]: [i32; 2]) -> Self {
        Self { unit: Value::Count, lowest, highest }
    }
}

/// The observations of a check so far.
#[derive(Clone, Copy, Debug)]
pub struct Judge {
    /// The one that counts, and how far it lies within its limits.
    nearest: Option<(Observation, u32)>,
    has_failed: bool,
    failed_channels: u32,
    skipped: Option<Reason>,
}

impl Judge {
    pub const NEW: Self =
        Self { nearest: None, has_failed: false, failed_channels: 0, skipped: None };

    /// A value beyond the converter's range fails, and one that is missing leaves the check open.
    pub(crate) fn within(&mut self, channel: Option<u8>, value: Reading<i32>, window: Window) {
        let Window { unit, lowest, highest } = window;
        let margin = match value {
            Ok(value) => (lowest..=highest)
                .contains(&value)
                .then(|| value.abs_diff(lowest).min(value.abs_diff(highest))),
            Err(NoValue::ClampedHigh | NoValue::ClampedLow | NoValue::OutOfRange) => None,
            Err(_) => return self.skip(Reason::NoResult),
        };
        let observation = Observation {
            channel,
            register: None,
            value: value.map(unit),
            lowest: (lowest != i32::MIN).then(|| unit(lowest)),
            highest: (highest != i32::MAX).then(|| unit(highest)),
        };
        self.note(observation, margin);
    }

    pub(crate) fn flag(&mut self, channel: Option<u8>, is_active: bool, expected: bool) {
        self.equal(channel, None, Value::Flag(is_active), Value::Flag(expected));
    }

    /// One flag for each of `channels`, which is to be clear.
    pub(crate) fn no_flags(&mut self, channels: u32, raised: u32) {
        for channel in crate::cells::set_bits(channels) {
            self.flag(Some(channel), raised >> channel & 1 != 0, false);
        }
    }

    pub(crate) fn word(&mut self, register: Option<u16>, word: u16, expected: u16) {
        self.equal(None, register, Value::Word(word), Value::Word(expected));
    }

    /// A failure still counts.
    pub(crate) fn skip(&mut self, reason: Reason) {
        self.skipped.get_or_insert(reason);
    }

    pub(crate) const fn failed_channels(&self) -> u32 {
        self.failed_channels
    }

    pub(crate) fn status(&self) -> Status {
        match (self.skipped, self.nearest) {
            _ if self.has_failed => Status::Failed,
            (Some(reason), _) => Status::Skipped(reason),
            (None, None) => Status::Skipped(Reason::NoResult),
            (None, Some(_)) => Status::Passed,
        }
    }

    pub(crate) fn verdict(&self, check: Check, node: Node) -> Verdict {
        let status = self.status();
        let nearest = self.nearest.filter(|_| !matches!(status, Status::Skipped(_)));
        let (observation, failed_channels) = (nearest.map(|it| it.0), self.failed_channels);
        Verdict { check, node, status, observation, failed_channels }
    }

    fn equal(&mut self, channel: Option<u8>, register: Option<u16>, value: Value, expected: Value) {
        let (lowest, highest) = (Some(expected), Some(expected));
        let observation = Observation { channel, register, value: Ok(value), lowest, highest };
        self.note(observation, (value == expected).then_some(u32::MAX));
    }

    /// Without a margin it has failed.
    fn note(&mut self, observation: Observation, margin: Option<u32>) {
        let is_nearer = |margin| self.nearest.is_none_or(|(_, least)| margin < least);
        if !self.has_failed && margin.is_none_or(is_nearer) {
            self.nearest = Some((observation, margin.unwrap_or(0)));
        }
        if margin.is_none() {
            self.has_failed = true;
            self.failed_channels |=
                observation.channel.map_or(0, |at| 1u32.unbounded_shl(at.into()));
        }
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotFitted => "the configuration has no shunt or thermistor for it",
            Self::NotAllowed => "it would switch balancing on",
            Self::NotWired => "the host does not sense the fault pin",
            Self::NoLimit => "the description has no usable limits for it",
            Self::FaultPending => "a pending fault stands in its way",
            Self::SwitchesOpen => "it needs both FETs closed",
            Self::TimedBalancing => "the device balances by its timers",
            Self::NoEffect => "the test circuit did not move an input far enough",
            Self::NoResult => "the chip gave no result",
            Self::NoBaseline => "there were no checksums to compare with",
            Self::Late => "the steps or the wire were too slow to time the chip",
            Self::Interrupted => "it was cut short three times",
            Self::Unreachable => "the device is out of reach",
        })
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Voltage(value) => value.fmt(f),
            Self::ShuntVoltage(value) => value.fmt(f),
            Self::Temperature(value) => value.fmt(f),
            Self::Resistance(value) => value.fmt(f),
            Self::Ratio(value) => value.fmt(f),
            Self::Count(count) => count.fmt(f),
            Self::Flag(is_active) => f.write_str(if *is_active { "set" } else { "clear" }),
            Self::Word(word) => write!(f, "{word:#06X}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const WINDOW: Window = Window::counts([10, 20]);

    fn judged(values: &[Reading<i32>]) -> Verdict {
        let mut judge = Judge::NEW;
        (0..).zip(values).for_each(|(at, &value)| judge.within(Some(at), value, WINDOW));
        judge.verdict(Check::References, Node::FIRST)
    }

    #[test]
    fn both_limits_pass_and_the_nearest_value_is_shown() {
        assert_eq!(judged(&[Ok(10), Ok(20)]).status, Status::Passed);
        let shown = judged(&[Ok(15), Ok(19), Ok(12)]).observation.map(|it| (it.channel, it.value));
        assert_eq!(shown, Some((Some(1), Ok(Value::Count(19)))));
    }

    #[test]
    fn the_first_failure_is_shown_and_all_are_named() {
        let verdict =
            judged(&[Ok(10), Ok(21), Err(NoValue::Invalid), Ok(9), Err(NoValue::ClampedLow)]);
        assert_eq!((verdict.status, verdict.failed_channels), (Status::Failed, 0b11010));
        assert_eq!(verdict.observation.map(|it| it.value), Some(Ok(Value::Count(21))));
    }

    #[test]
    fn a_check_with_a_missing_value_or_with_none_never_passes() {
        for values in [&[][..], &[Ok(15), Err(NoValue::NotReady)]] {
            assert_eq!(judged(values).status, Status::Skipped(Reason::NoResult));
        }
    }
}
