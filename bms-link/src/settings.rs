//! How the chips measure, check and balance.

use bms_regs::{Microseconds, Microvolts, Ppm};

/// The frequency of the mains.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Mains {
    /// 50 Hz.
    Hz50 = 50,
    /// 60 Hz.
    Hz60 = 60,
}

/// The settings of a [`Config`](crate::Config) as a chip applies them. One that the configuration
/// leaves out is `None`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Settings {
    /// The bits of a cell's result.
    pub resolution: Option<u8>,
    /// The samples in one result.
    pub averaging: Option<u16>,
    /// The time that a result is averaged over, to reject the mains.
    pub mains_period: Option<Microseconds>,
    /// The longest that a conversion takes with these settings.
    pub conversion_time: Microseconds,
    /// The time between the chip's own checks of its limits.
    pub check_period: Option<Microseconds>,
    /// The same while it watches in sleep.
    pub watch_period: Option<Microseconds>,
    /// How long a cell may be above its limit.
    pub overvoltage_delay: Option<Microseconds>,
    /// How long a cell may be below its limit.
    pub undervoltage_delay: Option<Microseconds>,
    /// How far below the upper limit a cell must fall to end the alarm.
    pub overvoltage_hysteresis: Option<Microvolts>,
    /// How far above the lower limit a cell must rise to end the alarm.
    pub undervoltage_hysteresis: Option<Microvolts>,
    /// The share of the time for which a balancing switch is closed.
    pub balancing_duty: Option<Ppm>,
    /// The voltage at which a cell stops balancing.
    pub balancing_target: Option<Microvolts>,
}

#[derive(Clone, Copy)]
pub(crate) enum Setting {
    Resolution,
    Averaging,
    Mains,
    CheckPeriod,
    WatchPeriod,
    WatchSteps,
    OvervoltageDelay,
    UndervoltageDelay,
    OvervoltageHysteresis,
    UndervoltageHysteresis,
    BalancingDuty,
    BalancingTarget,
    OutputsOnAlarm,
}

/// The settings that are asked for. Every firmware holds a `Config`, so they are kept small.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Asked {
    given: u16,
    values: [u32; Setting::OutputsOnAlarm as usize + 1],
}

impl Asked {
    pub const NONE: Self = Self { given: 0, values: [0; _] };

    /// A value that 32 bits cannot hold becomes one that no chip takes.
    #[expect(clippy::indexing_slicing, reason = "there is a value for each setting")]
    pub(crate) const fn set(&mut self, setting: Setting, value: u64) {
        self.given |= 1 << setting as u16;
        self.values[setting as usize] = if value >> 32 == 0 { value as u32 } else { u32::MAX };
    }

    pub(crate) fn get(&self, setting: Setting) -> Option<u32> {
        self.values.get(setting as usize).copied().filter(|_| self.has(setting))
    }

    pub(crate) const fn has(&self, setting: Setting) -> bool {
        self.given >> setting as u16 & 1 != 0
    }
}
