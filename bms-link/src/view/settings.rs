//! The settings of measuring, checking and balancing as a chip's codes.

use super::rounding::{Codes, round_time};
use super::{Roles, View};
use crate::settings::Setting;
use crate::{Config, Limits, Refusal, Settings, pack::Pace, plan::Plan};
use bms_regs::plumbing::{Ability, Field, Param, Role};
use bms_regs::{Chip, Microseconds, Microvolts, Ppm, Rounding};

/// The settings as they are applied, and their codes. Each code counts only if its setting is given.
#[derive(Default)]
pub struct Resolved {
    pub applied: Settings,
    /// The bits that differ from the description's in the word that starts a conversion.
    modes: u16,
    pace: Pace,
    long_step: u16,
    check_period: u16,
    /// The code of the period in sleep.
    pub watch_period: Option<u16>,
    error_count: u16,
    delays: [u16; 2],
    hysteresis: [u16; 2],
    duty: u16,
    target: u16,
}

pub fn round<C: Chip>(
    chip: C,
    config: &Config<'_, C>,
    codes: &mut Codes,
    limits: &mut Limits,
) -> Result<(), Refusal> {
    let Resolved { applied, modes, pace, check_period, .. } = resolve(chip, config)?;
    (codes.modes, codes.pace) = (modes, pace);
    codes.check_period = applied.check_period.map_or(0, |_| check_period as u8);
    if applied
        .balancing_target
        .zip(limits.undervoltage)
        .is_some_and(|(target, limit)| target <= limit)
    {
        return Err(Refusal::BalancingTarget);
    }
    // A measurement waits in silence.
    let watchdog = limits.watchdog.map_or(chip.watchdog_time().into(), |period| period.0);
    let settling = config.settling.map_or(chip.settling_time().into(), |time| time.0);
    match applied.conversion_time.0.saturating_add(settling) < watchdog - watchdog / 4 {
        false if applied.averaging.is_some() => Err(Refusal::Averaging),
        false if applied.mains_period.is_some() => Err(Refusal::MainsRejection),
        _ => Ok(()),
    }
}

pub fn resolve<C: Chip>(chip: C, config: &Config<'_, C>) -> Result<Resolved, Refusal> {
    let mut resolved = Resolved::default();
    // A setting, if it is given, on a chip that must then have its ability.
    let given = |setting, ability| match config.asked.get(setting) {
        Some(_) if !chip.can(ability) => Err(Refusal::Unsupported),
        value => Ok(value),
    };
    let (bits, samples) = (
        given(Setting::Resolution, Ability::Resolution)?,
        given(Setting::Averaging, Ability::Averaging)?,
    );
    if let Some(bits) = bits {
        resolved.set_resolution(chip, bits).ok_or(Refusal::Resolution)?;
    }
    if let Some(samples) = samples {
        resolved.set_averaging(chip, samples).ok_or(Refusal::Averaging)?;
    }
    if let Some(hertz) = given(Setting::Mains, Ability::MainsRejection)? {
        resolved
            .reject_mains(chip, hertz)
            .filter(|_| bits.is_none())
            .ok_or(Refusal::MainsRejection)?;
    }
    resolved.applied.conversion_time = time(resolved.pace.conversion(chip.conversion_time()));
    if let Some(period) = given(Setting::CheckPeriod, Ability::CheckPeriod)? {
        resolved.set_check_period(chip, period).ok_or(Refusal::CheckPeriod)?;
    }
    let (period, steps) =
        (given(Setting::WatchPeriod, Ability::Watch)?, given(Setting::WatchSteps, Ability::Watch)?);
    resolved.set_watch_period(chip, period, steps).ok_or(Refusal::WatchPeriod)?;
    let over = given(Setting::OvervoltageDelay, Ability::LimitDelays)?;
    let under = given(Setting::UndervoltageDelay, Ability::LimitDelays)?;
    resolved.set_delays(chip, over, under).ok_or(Refusal::LimitDelay)?;

    let Resolved { applied, hysteresis: [over, under], duty, target, .. } = &mut resolved;
    macro_rules! encode {
        ($setting:ident, $ability:ident, $role:ident, $rounding:ident, $refusal:ident, $code:ident, $unit:ident) => {
            match given(Setting::$setting, Ability::$ability)? {
                Some(value) => {
                    let encoded = chip.encode(Role::$role, value.into(), Rounding::$rounding);
                    let (code, value) = encoded.filter(|it| it.1 > 0).ok_or(Refusal::$refusal)?;
                    *$code = code;
                    Some($unit(value as i32))
                }
                None => None,
            }
        };
    }
    applied.overvoltage_hysteresis = encode!(
        OvervoltageHysteresis,
        Hysteresis,
        OvervoltageHysteresis,
        Up,
        Hysteresis,
        over,
        Microvolts
    );
    applied.undervoltage_hysteresis = encode!(
        UndervoltageHysteresis,
        Hysteresis,
        UndervoltageHysteresis,
        Up,
        Hysteresis,
        under,
        Microvolts
    );
    applied.balancing_duty =
        encode!(BalancingDuty, BalancingDuty, BalanceDuty, Down, BalancingDuty, duty, Ppm);
    applied.balancing_target = encode!(
        BalancingTarget,
        BalancingTarget,
        BalanceTarget,
        Up,
        BalancingTarget,
        target,
        Microvolts
    );
    if let Some(outputs) = given(Setting::OutputsOnAlarm, Ability::Outputs)?
        && (outputs & !all_outputs(chip) != 0 || config.fet_cutoff != Some(true))
    {
        return Err(Refusal::Outputs);
    }
    Ok(resolved)
}

/// Writes those that do not go out with the start of a conversion, or with the main switches.
pub fn write<C: Chip>(plan: &mut Plan<C>, config: &Config<'_, C>, _: &Codes) {
    let (chip, Ok(resolved)) = (plan.chip, resolve(plan.chip, config)) else { return };
    let Resolved { applied, delays, hysteresis, .. } = &resolved;
    macro_rules! set {
        ($($role:ident = $code:expr, if $applied:expr;)*) => {$(
            if $applied.is_some() {
                plan.set_code(chip.role(Role::$role), $code);
            }
        )*};
    }
    set! {
        LongStep = resolved.long_step, if applied.mains_period;
        RoundRobinPeriod = resolved.check_period, if applied.check_period;
        PeriodLengths = resolved.check_period, if applied.check_period;
        ErrorCount = resolved.error_count, if applied.overvoltage_delay;
        OvervoltageDelay = delays[0], if applied.overvoltage_delay;
        UndervoltageDelay = delays[1], if applied.undervoltage_delay;
        OvervoltageHysteresis = hysteresis[0], if applied.overvoltage_hysteresis;
        UndervoltageHysteresis = hysteresis[1], if applied.undervoltage_hysteresis;
        BalanceDuty = resolved.duty, if applied.balancing_duty;
    }
    if let Some(outputs) = config.asked.get(Setting::OutputsOnAlarm) {
        plan.set_channels(chip.role(Role::OutputOnAlarm), outputs);
        plan.switch(chip.role(Role::OutputsFollowAlarm), true);
    }
    if applied.balancing_target.is_some() {
        let second = config.limits.undervoltage.and_then(|limit| {
            chip.encode(Role::SecondUndervoltageLimit, limit.0.into(), Rounding::Up)
        });
        set! {
            SecondUndervoltageLimit = second.map_or(0, |limit| limit.0), if second;
            BalanceTarget = resolved.target, if applied.balancing_target;
        }
        plan.switch(chip.role(Role::BalanceTargetEnable), true);
    }
}

/// One bit for each high-voltage output.
#[inline(always)]
pub fn all_outputs(chip: impl Chip) -> u32 {
    chip.role(Role::Output).iter().fold(0, |all, part| all | part.get_channels(u16::MAX))
}

impl Resolved {
    /// Gives a field of the start's word a code.
    fn set_mode(&mut self, chip: impl Chip, field: Field, code: u16) {
        let usual = chip.one(Role::ConverterSetup).value
            | chip.one(Role::StartCells).value
            | chip.one(Role::StartBlock).value;
        self.modes = self.modes & !field.mask | (usual ^ field.put(usual, code));
    }

    fn set_resolution(&mut self, chip: impl Chip, bits: u32) -> Option<()> {
        let code = chip.list(Param::ResolutionBits).iter().position(|&each| each == bits)?;
        let times = chip.list(Param::ResolutionTimes);
        let share =
            chip.conversion_time().checked_mul(*times.get(code)?)?.checked_div(*times.last()?)?;
        chip.role(Role::Resolutions)
            .iter()
            .for_each(|field| self.set_mode(chip, field, code as u16));
        (self.pace, self.applied.resolution) =
            (self.pace.with_conversion(share + 1)?, Some(bits as u8));
        Some(())
    }

    fn set_averaging(&mut self, chip: impl Chip, mut samples: u32) -> Option<()> {
        let (field, one) =
            (chip.one(Role::Averaging), self.pace.conversion(chip.conversion_time()));
        let total = match chip.param(Param::MinScans) {
            // The time between two captures decides, which can each fall within a scan.
            Some(fewest) if samples >= fewest => {
                one.checked_mul(samples + 1)?.checked_div(fewest + 1)?
            }
            Some(_) => return None,
            None => {
                let power = samples.checked_ilog2()?;
                if power > chip.number(Param::MostAveraging)
                    || field.address != chip.one(Role::Start).address
                {
                    return None;
                }
                self.set_mode(chip, field, power as u16);
                samples = 1 << power;
                one.checked_mul(samples)?
            }
        };
        (self.pace, self.applied.averaging) =
            (self.pace.with_conversion(total)?, Some(samples as u16));
        Some(())
    }

    fn reject_mains(&mut self, chip: impl Chip, hertz: u32) -> Option<()> {
        let (samples, mode) = (chip.param(Param::LongSamples)?, chip.one(Role::LongMode));
        let step = 1_000_000u32.checked_div(hertz.checked_mul(samples)?)?;
        let (code, step) = chip.encode(Role::LongStep, step.into(), Rounding::Nearest)?;
        let period = (step as u32).checked_mul(samples)?;
        let margin = period / chip.param(Param::DelayMargin).unwrap_or(16).max(1);
        self.set_mode(chip, mode, mode.get(mode.value));
        self.pace = self.pace.with_conversion(period.checked_add(margin)?)?;
        (self.long_step, self.applied.mains_period) = (code, Some(time(period)));
        Some(())
    }

    fn set_check_period(&mut self, chip: impl Chip, period: u32) -> Option<()> {
        let (code, period) = if chip.one(Role::RoundRobinPeriod).mask != 0 {
            let (code, period) = round_time(chip, Role::RoundRobinPeriod, time(period)).ok()?;
            self.pace = self.pace.with_cycle(period.0 as u32, usual_round_robin(chip)?)?;
            (code, period)
        } else if chip.one(Role::PeriodLengths).mask != 0 {
            let (scan, fewest) = (chip.number(Param::ScanTime), chip.number(Param::MinScans));
            let scans = period.checked_div(scan)?;
            if scans < fewest || scans > chip.one(Role::PeriodLengths).get(u16::MAX).into() {
                return None;
            }
            self.pace = self.pace.with_cycle(scans, fewest)?;
            (scans as u16, time(scans * scan))
        } else {
            cyclic_period(chip, period)?
        };
        (self.check_period, self.applied.check_period) = (code, Some(period));
        Some(())
    }

    fn set_watch_period(
        &mut self,
        chip: impl Chip,
        period: Option<u32>,
        steps: Option<u32>,
    ) -> Option<()> {
        if let Some(steps) = steps {
            let most = u32::from(chip.one(Role::SleepSteps).get(u16::MAX));
            self.watch_period = Some((1..=most).contains(&steps).then_some(steps as u16)?);
        }
        if let Some(period) = period {
            let (code, period) = match chip.one(Role::SleepPeriod).mask {
                0 => cyclic_period(chip, period)?,
                _ => round_time(chip, Role::SleepPeriod, time(period)).ok()?,
            };
            (self.watch_period, self.applied.watch_period) = (Some(code), Some(period));
        }
        Some(())
    }

    fn set_delays(&mut self, chip: impl Chip, over: Option<u32>, under: Option<u32>) -> Option<()> {
        let Some(shorter) = over.into_iter().chain(under).min() else { return Some(()) };
        if chip.one(Role::ErrorCount).mask != 0 {
            let given = self.applied.check_period.map(|period| period.0 as u32);
            let period = given.or(usual_round_robin(chip))?;
            let count = shorter.checked_div(period)?;
            if count == 0 || count > chip.one(Role::ErrorCount).get(u16::MAX).into() {
                return None;
            }
            let delay = Some(time(count * period));
            (self.applied.overvoltage_delay, self.applied.undervoltage_delay) = (delay, delay);
            self.error_count = count as u16;
            return Some(());
        }
        if let Some(delay) = over {
            let (code, delay) = round_time(chip, Role::OvervoltageDelay, time(delay)).ok()?;
            (self.delays[0], self.applied.overvoltage_delay) = (code, Some(delay));
        }
        if let Some(delay) = under {
            let (code, delay) = round_time(chip, Role::UndervoltageDelay, time(delay)).ok()?;
            (self.delays[1], self.applied.undervoltage_delay) = (code, Some(delay));
        }
        Some(())
    }
}

/// The period of a battery cell controller's own conversions.
fn cyclic_period(chip: impl Chip, period: u32) -> Option<(u16, Microseconds)> {
    let (field, switch) = (chip.one(Role::WatchPeriod), chip.one(Role::WatchOn));
    let is_switch = (field.address, field.mask) == (switch.address, switch.mask);
    round_time(chip, Role::WatchPeriod, time(period)).ok().filter(|_| is_switch)
}

fn usual_round_robin(chip: impl Chip) -> Option<u32> {
    let reset = chip.one(Role::RoundRobinPeriod).reset;
    chip.decode(Role::RoundRobinPeriod, 0, reset).ok().map(|period| period as u32)
}

fn time(us: u32) -> Microseconds {
    Microseconds(us.into())
}
