//! Configuring a freshly numbered chain, and its limits.

use super::super::super::{Outcome, Transport, bus::Repeat, flavor};
use super::{Pack, line::Line};
use crate::{Cause, Chip, Config, Error, Limits, Node, Refusal, limits::Codes, roles::Roles};
use bms_regs::plumbing::{Field, Param, Role};
use bms_regs::{Microohms, Millicelsius, Rounding};

/// The watchdog's first step may be cut short, and keep-alive is due at half of its period.
const FEWEST_WATCHDOG_STEPS: u16 = 3;

/// The limits that have no shared role.
pub struct Plan {
    /// The bits of the thermistors' limit and of its range, in place.
    hot: Option<u16>,
    die: Option<u16>,
}

/// The code that lets the inputs settle for long enough; 0 on a chip without such a delay.
#[inline(always)]
pub(super) fn settling_code(chip: impl Chip, settling_us: i64) -> Result<u16, Refusal> {
    if chip.field(Role::SettlingDelay).is_err() {
        return Ok(0);
    }
    let time = settling_us.max(chip.scale(Role::SettlingDelay, 0).min);
    Ok(chip.encode(Role::SettlingDelay, time, Rounding::Up).ok_or(Refusal::Duration)?.0)
}

#[inline(always)]
pub(super) fn check_board<C: Chip>(chip: C, config: &Config<'_, C>) -> Result<(), Refusal> {
    let count = config.thermistor_count();
    let most = chip.field(Role::ThermistorCount).map_or(0, |field| field.get(u16::MAX));
    if count > chip.role(Role::ThermistorResistance).count() || u16::from(count) > most {
        return Err(Refusal::Board);
    }
    let settling = config.settling.map_or(chip.number(Param::SettlingTime).into(), |time| time.0);
    settling_code(chip, settling.try_into().map_err(|_| Refusal::Duration)?).map(drop)
}

#[inline(always)]
pub(super) fn plan<C: Chip>(
    chip: C,
    config: &Config<'_, C>,
    applied: &mut Limits,
) -> Result<Plan, Refusal> {
    let mut plan = Plan { hot: None, die: None };
    if let Some(period) = applied.watchdog
        && crate::limits::round_time(chip, Role::Watchdog, period)?.0 < FEWEST_WATCHDOG_STEPS
    {
        return Err(Refusal::Duration);
    }
    if let Some(limit) = config.limits.overtemperature {
        let (bits, temperature) = round_hot(chip, config, limit)?;
        (plan.hot, applied.overtemperature) = (Some(bits), Some(temperature));
    }
    if let Some(limit) = config.limits.die_overtemperature {
        let (code, value) =
            chip.encode(Role::DieLimit, limit.0.into(), Rounding::Down).ok_or(Refusal::Limit)?;
        (plan.die, applied.die_overtemperature) = (Some(code), Some(Millicelsius(value as i32)));
    }
    Ok(plan)
}

/// Takes the finest range that holds the limit well. Near the top of a range, a sensor that heats up
/// may still be on the next weaker source, where the limit does not count.
fn round_hot<C: Chip>(
    chip: C,
    config: &Config<'_, C>,
    limit: Millicelsius,
) -> Result<(u16, Millicelsius), Refusal> {
    let thermistors = config.thermistors.filter(|given| given.count > 0).ok_or(Refusal::Board)?;
    let (field, range) =
        (chip.field(Role::ThermistorLimit)?, chip.field(Role::ThermistorLimitRange)?);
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

#[flavor(AFIT)]
impl<C: Chip<Family = super::IsoUart>, T: Transport, const N: usize> Pack<'_, C, T, N> {
    pub async fn configure(&mut self) -> Outcome<(), T> {
        let chip = self.0.bus.chip;
        self.0.state.delay = settling_code(chip, self.0.settling_us.into())?;
        self.0.state.watchdog = chip.field(Role::Watchdog)?.get(u16::MAX);
        self.0.state.held = Some(chip.field(Role::StartCells)?.fresh());
        self.keep_alive().await?;

        // A device that fell asleep just before the reset has missed it.
        for kept in chip.role(Role::KeptSettings).iter() {
            self.set_all(kept.address, kept.fresh(), kept.confirm).await?;
        }
        let (thermistors, mut connected) = (self.0.thermistors, 0);
        for node in self.0.bus.nodes() {
            let channels = self.0.record(node)?.connected;
            connected |= channels;
            let bus = &mut self.0.bus;
            Line(bus).feed_in_passing(node).await?;
            bus.apply(node, Role::Setup).await?;
            bus.set_channels(node, Role::CellEnable, channels).await?;
            bus.set_each(node, Role::ThermistorCount, 1, Some(thermistors.into())).await?;
            self.fill(node, Role::AuxEnable, thermistors, u16::MAX).await?;
            self.write_unverified(node, Role::UnverifiedSetup).await?;
            self.write_unverified(node, Role::RoundRobin).await?;
        }
        if let (Ok(_), Ok(cells)) = (chip.field(Role::Multiread), chip.field(Role::MultireadCells))
        {
            let count = chip.channel_count().wrapping_sub(connected.trailing_zeros() as u8);
            if u16::from(count) <= cells.get(u16::MAX) {
                let word = cells.put(cells.fresh(), count.into());
                self.set_all(cells.address, word, cells.confirm).await?;
                self.0.state.multiread = count;
            }
        }
        self.clear_all_flags().await?;
        self.keep_alive().await
    }

    pub async fn protect(
        &mut self,
        codes: &Codes,
        plan: &Plan,
        by_pin: Option<bool>,
    ) -> Outcome<(), T> {
        let chip = self.0.bus.chip;
        for node in self.0.bus.nodes() {
            if node.number().is_multiple_of(4) {
                self.keep_alive().await?;
            }
            self.write_unverified(node, Role::RoundRobin).await?;
            let (connected, thermistors) = (self.0.record(node)?.connected, self.0.thermistors);
            let bus = &mut self.0.bus;
            bus.apply(node, Role::LimitSetup).await?;
            bus.set_channels(node, Role::CellEnable, connected).await?;
            bus.set_each(node, Role::ThermistorCount, 1, Some(thermistors.into())).await?;
            bus.set_each(node, Role::OvervoltageLimit, u8::MAX, codes.overvoltage).await?;
            bus.set_each(node, Role::UndervoltageLimit, u8::MAX, codes.undervoltage).await?;
            bus.set_each(node, Role::DieLimit, 1, plan.die).await?;
            if let Some(bits) = plan.hot {
                let mut both = chip.field(Role::ThermistorLimit)?;
                both.mask |= chip.field(Role::ThermistorLimitRange)?.mask;
                bus.update(node, both, bits).await?;
            }
            if let Some(by_pin) = by_pin {
                for mode in chip.role(Role::PinMode).iter() {
                    bus.update(node, mode, if by_pin { mode.value } else { !mode.value }).await?;
                }
            }
        }
        self.0.state.watchdog = codes.watchdog.unwrap_or(self.0.state.watchdog);
        self.keep_alive().await
    }

    /// In a word of unknown layout, some bits may not read back. So one passes that reads alike after
    /// two writes, and holds some of their bits.
    #[inline(always)]
    async fn write_unverified(&mut self, node: Node, role: Role) -> Outcome<(), T> {
        let chip = self.0.bus.chip;
        for field in chip.role(role).iter() {
            match self.0.bus.update(node, field, field.value).await {
                Err(Error::Link { cause: Cause::Unconfirmed, .. }) if field.mask == u16::MAX => {
                    let held = self.0.bus.get(node, field).await?;
                    self.0.bus.put(node, Field { confirm: 0, ..field }, field.value).await?;
                    if held & field.value == 0 || self.0.bus.get(node, field).await? != held {
                        return Err(Cause::Unconfirmed.at(node));
                    }
                }
                outcome => outcome?,
            }
        }
        Ok(())
    }

    /// The reset itself can leave a flag, and so can a round robin before the cells were enabled.
    /// No limit is armed yet, so a repeat loses nothing.
    async fn clear_all_flags(&mut self) -> Outcome<(), T> {
        let chip = self.0.bus.chip;
        for flags in chip.faults().registers.iter().rev() {
            let register = flags.register;
            // One broadcast cannot keep the settings of a register; there the reset has to do.
            if register.keep == 0 && flags.cleared_by_write != 0 {
                let word = register.idle ^ flags.cleared_by_write;
                self.0.bus.store_all(register.address, word, 0, Repeat::Safe).await?;
            }
        }
        if let Ok(summary) = chip.field(Role::ThermistorSummary) {
            let word = summary.fresh() ^ summary.mask;
            self.0.bus.store_all(summary.address, word, 0, Repeat::Safe).await?;
        }
        Ok(())
    }

    async fn set_all(&mut self, address: u16, word: u16, confirm: u16) -> Outcome<(), T> {
        Line(&mut self.0.bus).set_all(address, word, |held| (held ^ word) & confirm == 0).await
    }
}
