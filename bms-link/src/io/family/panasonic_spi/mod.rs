//! Panasonic's SPI: one chip, whose replies name no register and whose writes get no answer.
//!
//! A chip that has reset answers as before, so each call ends by checking that it is still set up.

mod balance;
mod current;
mod life;
mod measure;
mod protocol;
mod self_test;

use super::*;
use crate::plan::panasonic_spi::{self as plans, State};
use crate::view::panasonic_spi::PanasonicView;
use bms_regs::family::PanasonicSpi;

family!(PanasonicSpi, State);

const NODE: Node = Node::FIRST;
const VOLTAGE_ALARMS: FaultSet = FaultSet::of(&[Fault::Overvoltage, Fault::Undervoltage]);
const CURRENT_ALARMS: FaultSet =
    FaultSet::of(&[Fault::ChargeOvercurrent, Fault::DischargeOvercurrent, Fault::ShortCircuit]);

#[flavor(AFIT)]
impl<C: Chip<Family = PanasonicSpi>, T: Transport, const N: usize> Lifecycle<C, T>
    for Driver<PanasonicSpi, C, T, N>
{
    fn check_board(chip: C, thermistors: u16, _: u32) -> Result<(), Refusal> {
        if !chip.has_receipts() {
            return Err(Refusal::Unsupported);
        }
        if thermistors.unbounded_shr(chip.thermistor_capacity() as u32) == 0 {
            Ok(())
        } else {
            Err(Refusal::Board)
        }
    }

    async fn start(&mut self, config: &Config<'_, C>, _: bool) -> Outcome<(), T> {
        self.bus.enumerate(1).await?;
        self.set_up(NODE, config).await
    }

    async fn set_up(&mut self, _: Node, config: &Config<'_, C>) -> Outcome<(), T> {
        // The plan lets the inputs settle.
        self.pack.devices[NODE].set(Mark::Disturbed, false);
        let pack = &self.pack;
        self.bus
            .send(NODE, &move |plan| {
                plans::configure(plan, pack);
                pins::set_up(plan, config, Levels::First);
            })
            .await
    }

    async fn keep_alive(&mut self) -> Outcome<(), T> {
        // The chip is blind while it balances, and `restore` lets it look.
        self.pack.devices[NODE].interrupt();
        self.bus
            .send(NODE, &|plan| {
                let chip = plan.chip;
                plans::expect_configured(plan);
                plan.expect_setting(chip.continuous(), Mismatch::Reset);
            })
            .await
    }

    /// Shutdown, since standby is entered through a pin that no transport drives.
    fn sleep(&mut self) -> later!(Outcome<(), T>) {
        self.bus.shut_down()
    }

    fn restore(&mut self, _: Node) -> later!(Outcome<(), T>) {
        self.look_and_resume()
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = PanasonicSpi>, T: Transport, const N: usize> Protecting<C, T>
    for Driver<PanasonicSpi, C, T, N>
{
    async fn protect(&mut self, _: Node, config: &Config<'_, C>, codes: &Codes) -> Outcome<(), T> {
        let before = self.drop_guard();
        let (state, pack) = (&self.state, &self.pack);
        self.bus.send(NODE, &move |plan| state.protect(plan, pack, config, codes)).await?;
        self.raise_guard(before);
        Ok(())
    }

    async fn read_faults(&mut self, _: Node, faults: &mut Faults<C>) -> Outcome<(), T> {
        self.read_flags(NODE, faults).await?;
        self.check_configured().await
    }

    async fn clear_faults(
        &mut self,
        _: Node,
        faults: &mut Faults<C>,
        named: FaultSet,
    ) -> Outcome<(), T> {
        // While masked, the chip cannot see whether a cause lasts, and would close the FET on it.
        let named = if self.state.masked { named.except(VOLTAGE_ALARMS) } else { named };
        self.read_faults(NODE, faults).await?;
        let (alarms, pending) = (VOLTAGE_ALARMS | CURRENT_ALARMS, faults.flags());
        self.state.owes_release |=
            pending.shares(CURRENT_ALARMS.except(CURRENT_ALARMS.except(named)));
        self.clear_flags(NODE, &faults.words, named).await?;

        // One bit frees the FETs from all alarms that have ended, so it waits until those are named.
        // It is not sent for a voltage that is still beyond its limit: after balancing, that needs
        // its delay to hold the FET again.
        let ended = pending.except(self.bus.chip.lasting_faults(faults));
        let releases = named.shares(alarms)
            && (ended == pending || ended.shares(alarms) || self.state.owes_release)
            && !ended.except(named).shares(alarms);
        let before = self.drop_guard();
        self.bus
            .send(NODE, &move |plan| {
                let chip = plan.chip;
                if releases {
                    plan.switch(chip.fet_release(), true);
                    plans::guard(plan);
                }
                plans::expect_configured(plan);
            })
            .await?;
        self.state.owes_release &= !releases;
        self.raise_guard(before);
        Ok(())
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = PanasonicSpi>, T: Transport, const N: usize> Driver<PanasonicSpi, C, T, N> {
    fn check_configured(&mut self) -> later!(Outcome<(), T>) {
        self.bus.send(NODE, &plans::expect_configured)
    }

    /// Notes that the watchdog or the FETs' release may be left wrong, and returns what to put back.
    fn drop_guard(&mut self) -> (bool, bool) {
        (
            core::mem::replace(&mut self.state.unguarded, true),
            self.pack.devices[NODE].set(Mark::Unsettled, true),
        )
    }

    fn raise_guard(&mut self, (unguarded, unsettled): (bool, bool)) {
        self.state.unguarded = unguarded;
        self.pack.devices[NODE].set(Mark::Unsettled, unsettled);
    }
}
