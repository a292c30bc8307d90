//! Limits, their alarms and the watchdog.

use super::{
    super::super::{Outcome, Transport, flavor},
    Driver, NODE,
};
use crate::{
    Chip, Config, CurrentLimit, FaultSet, Faults, Limits, Refusal, charge,
    limits::{self, Codes},
    roles::Roles,
};
use bms_regs::{
    Fault, Nanovolts, Rounding,
    family::PanasonicSpi,
    plumbing::{Field, Role},
};
use core::mem::replace;

/// The faults whose alarms can hold a FET off.
const ALARMS: FaultSet = FaultSet::of(&[
    Fault::Overvoltage,
    Fault::Undervoltage,
    Fault::ChargeOvercurrent,
    Fault::DischargeOvercurrent,
    Fault::ShortCircuit,
]);

/// The roles of one current comparator.
#[derive(Clone, Copy)]
struct Comparator {
    limit: Role,
    delay: Role,
    detect: Role,
}

const CHARGE: Comparator =
    Comparator { limit: Role::ChargeLimit, delay: Role::ChargeDelay, detect: Role::ChargeDetect };
const DISCHARGE: Comparator = Comparator {
    limit: Role::DischargeLimit,
    delay: Role::DischargeDelay,
    detect: Role::DischargeDetect,
};
const SHORT_CIRCUIT: Comparator = Comparator {
    limit: Role::ShortCircuitLimit,
    delay: Role::ShortCircuitDelay,
    detect: Role::ShortCircuitDetect,
};

/// The codes of a comparator's limit and delay.
type Setting = (u16, u16);

pub struct Plan {
    charge: Option<Setting>,
    discharge: Option<Setting>,
    short_circuit: Option<Setting>,
}

impl Plan {
    #[inline(always)]
    pub(super) fn new<C: Chip>(
        chip: C,
        config: &Config<'_, C>,
        applied: &mut Limits,
    ) -> Result<Self, Refusal> {
        let asked = &config.limits;
        let (charge, discharge, short_circuit);
        (charge, applied.charge_overcurrent) =
            CHARGE.round(chip, config, asked.charge_overcurrent)?.unzip();
        (discharge, applied.discharge_overcurrent) =
            DISCHARGE.round(chip, config, asked.discharge_overcurrent)?.unzip();
        (short_circuit, applied.short_circuit) =
            SHORT_CIRCUIT.round(chip, config, asked.short_circuit)?.unzip();
        Ok(Self { charge, discharge, short_circuit })
    }
}

impl Comparator {
    /// The codes for a limit, and the limit that they stand for.
    #[inline(always)]
    fn round<C: Chip>(
        self,
        chip: C,
        config: &Config<'_, C>,
        asked: Option<CurrentLimit>,
    ) -> Result<Option<(Setting, CurrentLimit)>, Refusal> {
        let Some(asked) = asked else { return Ok(None) };
        let shunt = config.usable_shunt()?;
        let picovolts = asked.current.0.checked_mul(shunt.0).ok_or(Refusal::Limit)?;
        let (limit, nanovolts) =
            chip.encode(self.limit, picovolts / 1000, Rounding::Down).ok_or(Refusal::Limit)?;
        let current =
            charge::current(Nanovolts(nanovolts as i32), shunt).map_err(|_| Refusal::Limit)?;
        let (code, delay) = limits::round_time(chip, self.delay, asked.delay)?;
        Ok(Some(((limit, code), CurrentLimit { current, delay })))
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = PanasonicSpi>, T: Transport, const N: usize> Driver<'_, C, T, N> {
    /// A limit that is set during balancing acts when the chip next looks.
    pub(super) async fn protect(
        &mut self,
        fet_cutoff: Option<bool>,
        codes: &Codes,
        plan: &Plan,
    ) -> Outcome<(), T> {
        self.check_kept(Role::Continuous).await?;
        if codes.overvoltage.is_some() || codes.undervoltage.is_some() {
            let connected = self.0.record(NODE)?.connected;
            self.switch(Role::StandbyScan, true).await?;
            self.switch(Role::LimitSetup, true).await?;
            self.set_channels(Role::ChannelSelect, connected).await?;
            if !self.0.state.masked {
                self.watch(connected).await?;
            }
        }
        if let Some(code) = codes.overvoltage {
            self.switch(Role::FullRange, true).await?;
            self.set_code(Role::OvervoltageLimit, code).await?;
        }
        if let Some(code) = codes.undervoltage {
            self.set_code(Role::UndervoltageLimit, code).await?;
        }
        self.arm(CHARGE, plan.charge).await?;
        self.arm(DISCHARGE, plan.discharge).await?;
        self.arm(SHORT_CIRCUIT, plan.short_circuit).await?;
        if let Some(on) = fet_cutoff {
            // Masking a cell for balancing ends its alarm, and the FET must not close on that.
            self.switch(Role::FetRelease, false).await?;
            self.switch(Role::FetHold, on).await?;
            self.switch(Role::FetCutoff, on).await?;
        }
        if let Some(code) = codes.watchdog {
            let was_unsettled = self.drop_guard()?;
            self.switch(Role::WatchdogOn, false).await?;
            self.set_code(Role::Watchdog, code).await?;
            self.guard().await?;
            self.0.record(NODE)?.unsettled = was_unsettled;
        }
        Ok(())
    }

    pub(super) async fn clear_faults(
        &mut self,
        faults: &Faults<C>,
        mut named: FaultSet,
    ) -> Outcome<(), T> {
        if self.0.state.masked {
            // The chip cannot see whether the cause lasts, and would close the FET on it.
            named = named.without(Fault::Overvoltage).without(Fault::Undervoltage);
        }
        let pending = faults.flags();
        let has_alarm = |set: FaultSet| ALARMS.iter().any(|alarm| set.contains(alarm));
        let cleared = pending.except(pending.except(named));
        self.0.state.owes_release |=
            has_alarm(cleared.without(Fault::Overvoltage).without(Fault::Undervoltage));
        self.0.clear_flags(NODE, faults, named).await?;

        // One bit frees the FETs from all alarms that have ended, so it waits until those are named.
        // It is not sent for a voltage that is still beyond its limit: after balancing, that needs
        // its delay to hold the FET again.
        let chip = self.0.bus.chip;
        let mut ended = pending;
        for (address, word) in faults.words() {
            let shows = |now: Field| now.address == address && word & now.mask != 0;
            if chip.role(Role::OvervoltageNow).iter().any(shows) {
                ended = ended.without(Fault::Overvoltage);
            }
            if chip.role(Role::UndervoltageNow).iter().any(shows) {
                ended = ended.without(Fault::Undervoltage);
            }
        }
        if has_alarm(named)
            && (ended == pending || has_alarm(ended) || self.0.state.owes_release)
            && !has_alarm(ended.except(named))
        {
            let was_unsettled = self.drop_guard()?;
            self.switch(Role::FetRelease, true).await?;
            self.0.state.owes_release = false;
            self.guard().await?;
            self.0.record(NODE)?.unsettled = was_unsettled;
        }
        self.check_configured().await
    }

    /// Lets alarms hold the FETs, and the watchdog run.
    pub(super) async fn guard(&mut self) -> Outcome<(), T> {
        self.switch(Role::FetRelease, false).await?;
        self.switch(Role::WatchdogOn, true).await?;
        self.0.state.unguarded = false;
        Ok(())
    }

    #[inline(always)]
    async fn arm(&mut self, comparator: Comparator, codes: Option<Setting>) -> Outcome<(), T> {
        let Some((limit, delay)) = codes else { return Ok(()) };
        self.set_code(comparator.limit, limit).await?;
        self.set_code(comparator.delay, delay).await?;
        self.switch(comparator.detect, true).await
    }

    /// Notes that `guard` is due, and returns whether the device was unsettled before.
    fn drop_guard(&mut self) -> Result<bool, Refusal> {
        self.0.state.unguarded = true;
        Ok(replace(&mut self.0.record(NODE)?.unsettled, true))
    }
}
