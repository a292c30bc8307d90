//! Limits that the chips watch by themselves.

use super::{
    super::{Outcome, Sequences, Transport, flavor},
    Monitor,
};
use crate::{
    Chip, Config, FaultSet, Limits, Node, Refusal,
    limits::{self, Codes},
};

/// A configuration's limits as codes, worked out before anything is sent.
pub(super) struct Protection<C: Chip> {
    applied: Limits,
    codes: Codes,
    plan: <C::Family as Sequences>::Plan,
}

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Monitor<C, T, N> {
    /// Sets and arms the limits of `config` on a started chain, and returns them as the chips
    /// apply them: rounded to the safe side. They then trip with no measurement by the host.
    ///
    /// Start-up does this too, so call it to change a limit or to learn the rounded values. Limits
    /// that `config` leaves out stay as they are. Pass the changed `config` to any later recovery.
    /// It gives up a measurement under way.
    ///
    /// # Errors
    ///
    /// [`Refusal::Limit`] or [`Refusal::Duration`] before anything is sent. After any other error,
    /// some devices may still have their old limits.
    #[inline(always)]
    pub async fn protect(&mut self, config: &Config<'_, C>) -> Outcome<Limits, T> {
        self.device(Node::FIRST)?;
        if config.thermistor_count() != self.thermistors || config.shunt.is_some() != self.has_shunt
        {
            return Err(Refusal::Board.into());
        }
        let protection = Self::plan(self.bus.chip, config)?;
        self.abandon_measurement();
        self.restore_all().await?;
        self.arm(config, &protection).await?;
        Ok(protection.applied)
    }

    #[inline(always)]
    pub(super) fn plan(chip: C, config: &Config<'_, C>) -> Result<Protection<C>, Refusal> {
        let mut applied = Limits::NONE;
        let codes = limits::round(chip, config, &mut applied)?;
        let plan = <C::Family as Sequences>::plan(chip, config, &mut applied)?;
        applied.check_order()?;
        limits::check_reach(chip, config, &applied)?;
        Ok(Protection { applied, codes, plan })
    }

    pub(super) async fn arm(
        &mut self,
        config: &Config<'_, C>,
        protection: &Protection<C>,
    ) -> Outcome<(), T> {
        let watchdog_us =
            protection.applied.watchdog.map(|period| u32::try_from(period.0).unwrap_or(u32::MAX));
        // Until every device has the new period, the shorter one counts.
        self.watchdog_us = self.watchdog_us.min(watchdog_us.unwrap_or(u32::MAX));
        C::Family::protect(self, config, &protection.codes, &protection.plan).await?;
        if let Some(faults) = config.fault_pin {
            self.route(faults).await?;
        }
        for node in self.bus.nodes() {
            C::Family::check_configured(self, node).await?;
        }
        self.watchdog_us = watchdog_us.unwrap_or(self.watchdog_us);
        Ok(())
    }

    /// Writes each routing register once. A bit that several faults share routes if any is named.
    async fn route(&mut self, faults: FaultSet) -> Outcome<(), T> {
        let chip = self.bus.chip;
        let pins = chip.faults().pins;
        for (index, pin) in pins.iter().enumerate() {
            let mut register = pin.setting;
            let shares = |other: &&bms_regs::plumbing::FaultPin| {
                other.setting.address == pin.setting.address
            };
            if pins.iter().take(index).any(|other| shares(&other)) {
                continue;
            }
            let mut routed = 0;
            for other in pins.iter().filter(shares) {
                register.mask |= other.setting.mask;
                register.value |= other.setting.value;
                routed |= if faults.contains(other.fault) { other.setting.mask } else { 0 };
            }
            // Going round the chain for each register keeps short watchdogs fed.
            for node in self.bus.nodes() {
                C::Family::feed(self).await?;
                self.bus.update(node, register, register.value ^ !routed).await?;
            }
        }
        Ok(())
    }
}
