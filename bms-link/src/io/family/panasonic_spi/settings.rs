//! Settings, start-up, and the signs of a reset.

use super::{
    super::super::{
        Outcome, Transport,
        bus::{Repeat, Verdict},
        flavor,
    },
    Driver, NODE,
};
use crate::{Cause, Chip, Error};
use bms_regs::{
    family::PanasonicSpi,
    plumbing::{Field, Role},
};

#[flavor(AFIT)]
impl<C: Chip<Family = PanasonicSpi>, T: Transport, const N: usize> Driver<'_, C, T, N> {
    pub(super) async fn configure(&mut self) -> Outcome<(), T> {
        let chip = self.0.bus.chip;
        // First, and never again: a reset at any later moment then shows.
        let marks = chip.role(Role::DeferredLatch);
        for mark in marks.iter() {
            self.0.bus.put(NODE, mark, mark.apply(mark.fresh())).await?;
        }
        self.switch(Role::WatchdogOn, false).await?;
        for register in chip.role(Role::Defaults).iter() {
            if marks.iter().all(|mark| mark.address != register.address) {
                self.0.bus.put(NODE, register, register.fresh()).await?;
            }
        }

        let connected = self.0.record(NODE)?.connected;
        self.set_channels(Role::ChannelSelect, connected).await?;
        self.watch(connected).await?;
        self.switch(Role::BlockSelect, true).await?;
        self.switch(Role::AuxSelect, true).await?;
        if self.0.thermistors != 0 {
            self.connect_thermistors().await?;
        }
        if self.0.has_shunt {
            self.switch(Role::BothConverters, true).await?;
            self.switch(Role::CurrentOn, true).await?;
            self.switch(Role::WindowOn, true).await?;
        }

        // The chip may have been balancing until its reset, and each scan can raise a flag.
        self.0.bus.transport.delay_us(self.0.settling_us).await;
        self.0.record(NODE)?.disturbed = false;
        for flags in chip.faults().registers {
            if flags.cleared_by_write | flags.cleared_together != 0 {
                let word = flags.register.fresh() ^ flags.cleared_by_write;
                self.0.bus.store(NODE, flags.register.address, word, 0, Repeat::Safe).await?;
            }
        }
        // Balancing has no timer, so only the watchdog ends it when the host dies.
        self.switch(Role::WatchdogOn, true).await?;
        self.switch(Role::Continuous, true).await?;
        self.switch(Role::StandbyScan, true).await?;
        self.check_configured().await
    }

    pub(super) async fn check_configured(&mut self) -> Outcome<(), T> {
        self.check_kept(Role::DeferredLatch).await
    }

    /// Fails with `Error::Reset` unless a setting that start-up has made still holds.
    #[inline(always)]
    pub(super) async fn check_kept(&mut self, role: Role) -> Outcome<(), T> {
        if self.holds(role).await? { Ok(()) } else { Err(Error::Reset { node: NODE }) }
    }

    #[inline(always)]
    pub(super) async fn holds(&mut self, role: Role) -> Outcome<bool, T> {
        let chip = self.0.bus.chip;
        for field in chip.role(role).iter() {
            // Recovery opens the FETs, so one reply alone must not call for it.
            if !field.holds(self.0.bus.get(NODE, field).await?)
                && !field.holds(self.0.bus.get(NODE, field).await?)
            {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Has the chip compare just these channels with its voltage limits.
    pub(super) async fn watch(&mut self, channels: u32) -> Outcome<(), T> {
        self.set_channels(Role::OvervoltageMask, !channels).await?;
        self.set_channels(Role::UndervoltageMask, !channels).await
    }

    /// Gives a role's fields their values, or the opposite.
    #[inline(always)]
    pub(super) async fn switch(&mut self, role: Role, on: bool) -> Outcome<(), T> {
        let chip = self.0.bus.chip;
        for field in chip.role(role).iter() {
            self.set(field, if on { field.value } else { !field.value }).await?;
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) async fn set_code(&mut self, role: Role, code: u16) -> Outcome<(), T> {
        let chip = self.0.bus.chip;
        for field in chip.role(role).iter() {
            self.set(field, field.put(0, code)).await?;
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) async fn set_channels(&mut self, role: Role, channels: u32) -> Outcome<(), T> {
        let chip = self.0.bus.chip;
        for part in chip.role(role).iter() {
            self.set(part, part.put_channels(0, channels)).await?;
        }
        Ok(())
    }

    /// Gives a field the bits that it has in `bits`, and confirms them.
    pub(super) async fn set(&mut self, field: Field, bits: u16) -> Outcome<(), T> {
        let word = self.word_with(field, bits).await?;
        self.0.bus.put(NODE, field, word).await
    }

    /// The word that changes this field alone.
    pub(super) async fn word_with(&mut self, field: Field, bits: u16) -> Outcome<u16, T> {
        let others = field.keep & !field.mask;
        let held = if others == 0 { 0 } else { self.read_twice(field, others).await? };
        Ok(field.unchanged(held) & !field.mask | bits & field.mask)
    }

    /// Reads a register until two replies agree in `bits`.
    ///
    /// One damaged reply in 256 passes the CRC. What is written back or kept would carry that error
    /// on for good, in a register that may hold the FETs or the shutdown bit.
    pub(super) async fn read_twice(&mut self, field: Field, bits: u16) -> Outcome<u16, T> {
        let bus = &mut self.0.bus;
        let mut failures = 0;
        loop {
            let word = bus.get(NODE, field).await?;
            let agree = (word ^ bus.get(NODE, field).await?) & bits == 0;
            let outcome = if agree { Ok(()) } else { Err(Cause::WrongReply.at(NODE)) };
            if let Verdict::Done = bus.judge(outcome, Repeat::Safe, &mut failures).await? {
                return Ok(word);
            }
        }
    }
}
