//! What a check has found.

use crate::reading::{Quantity, bms_reading64};
use bms_link::self_test::{Check, Status, Value, Verdict};
use bms_regs::NoValue;

/// How a check came out.
#[repr(u8)]
pub enum bms_result {
    /// No check has ended.
    None = 0,
    /// Every value was within its limits.
    Passed,
    /// Some value was not.
    Failed,
    /// It tells nothing.
    Skipped,
}

/// What a check measures.
#[repr(u8)]
pub enum bms_unit {
    /// It has no value.
    None = 0,
    /// A voltage, or the difference of two.
    Microvolts,
    /// A voltage at the current channel.
    Nanovolts,
    /// The difference of two temperatures.
    Millikelvin,
    /// A resistance.
    Microohms,
    /// A share.
    Ppm,
    /// A count, or a converter's code.
    Count,
    /// 1 if a flag, a pin or a switch is active.
    Flag,
    /// Bits of a register.
    Word,
}

/// The result of one check on one device.
#[repr(C)]
pub struct bms_verdict {
    /// A `bms_check`.
    pub check: u32,
    /// The device.
    pub node: u8,
    /// How it came out.
    pub result: bms_result,
    /// Why it was skipped, as a `bms_skip`.
    pub skip: u8,
    /// Of the value and its limits.
    pub unit: bms_unit,
    /// The first value that has failed, or else the one that came nearest to a limit.
    pub value: bms_reading64,
    /// The least that passes; else `INT64_MIN`.
    pub lowest: i64,
    /// The most that passes; else `INT64_MAX`.
    pub highest: i64,
    /// The chip's channel, input, converter or output that the value is of; else -1.
    pub channel: i32,
    /// The register that it is of; else -1.
    pub address: i32,
    /// One bit for each channel or input that has failed.
    pub failed_channels: u32,
}

/// Its `bms_check`.
pub(crate) const fn bit(check: Check) -> u32 {
    1 << check as u32
}

fn with_unit(value: Value) -> (i64, bms_unit) {
    match value {
        Value::Voltage(it) => (it.0.into(), bms_unit::Microvolts),
        Value::ShuntVoltage(it) => (it.0.into(), bms_unit::Nanovolts),
        Value::Temperature(it) => (it.0.into(), bms_unit::Millikelvin),
        Value::Resistance(it) => (it.0, bms_unit::Microohms),
        Value::Ratio(it) => (it.0.into(), bms_unit::Ppm),
        Value::Count(count) => (count.into(), bms_unit::Count),
        Value::Flag(is_active) => (is_active.into(), bms_unit::Flag),
        Value::Word(word) => (word.into(), bms_unit::Word),
        _ => (i64::MIN, bms_unit::None),
    }
}

/// cbindgen:ignore
impl bms_verdict {
    pub(crate) const NONE: Self = Self {
        check: 0,
        node: 0,
        result: bms_result::None,
        skip: 0,
        unit: bms_unit::None,
        value: bms_reading64 { value: i64::MIN, valid: false, reason: NoValue::NotReady as u8 + 1 },
        lowest: i64::MIN,
        highest: i64::MAX,
        channel: -1,
        address: -1,
        failed_channels: 0,
    };

    pub(crate) fn of(verdict: &Verdict) -> Self {
        let (result, skip) = match verdict.status {
            Status::Passed => (bms_result::Passed, 0),
            Status::Failed => (bms_result::Failed, 0),
            Status::Skipped(reason) => (bms_result::Skipped, reason as u8 + 1),
        };
        let (check, node) = (bit(verdict.check), verdict.node.number());
        let failed_channels = verdict.failed_channels;
        let bare = Self { check, node, result, skip, failed_channels, ..Self::NONE };
        let Some(seen) = &verdict.observation else { return bare };
        let any = seen.value.ok().or(seen.lowest).or(seen.highest);
        Self {
            unit: any.map_or(bms_unit::None, |it| with_unit(it).1),
            value: i64::for_c(seen.value.map(|it| with_unit(it).0)),
            lowest: seen.lowest.map_or(i64::MIN, |it| with_unit(it).0),
            highest: seen.highest.map_or(i64::MAX, |it| with_unit(it).0),
            channel: seen.channel.map_or(-1, i32::from),
            address: seen.register.map_or(-1, i32::from),
            ..bare
        }
    }
}
