//! What draws current from the cells: balancing, and the test for broken wires.

use super::{
    super::{Outcome, Sequences, Transport, family::Protocol, flavor},
    Monitor,
};
use crate::{Cause, CellSet, Chip, Node, limits, open_wire, roles::Roles};
use bms_regs::{
    Microseconds, ability,
    plumbing::{Ability, Role},
};

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Monitor<C, T, N> {
    /// Makes just these cells of a device balance, until the next such call, and confirms it. A
    /// chip that cannot balance without a timer gets its longest. It gives up a measurement under way.
    ///
    /// # Errors
    ///
    /// Cells that the device lacks, or that the chip must not balance together, are refused, and
    /// nothing changes. [`Error::Blocked`](crate::Error::Blocked) if a fault stands in the way.
    /// After that or any other error, the next measurement or keep-alive switches this
    /// device's balancing off.
    pub async fn balance(&mut self, node: Node, cells: CellSet) -> Outcome<(), T>
    where
        C: ability::Balancing,
    {
        self.bus.chip.require(Ability::Balancing)?;
        self.set_balancing(node, cells, None).await
    }

    /// Like [`balance`](Self::balance), until the chip's own timer ends it. Returns the time as the
    /// chip counts it, rounded down. Pauses for measurements count towards it.
    #[inline]
    pub async fn balance_for(
        &mut self,
        node: Node,
        cells: CellSet,
        time: Microseconds,
    ) -> Outcome<Microseconds, T>
    where
        C: ability::TimedBalancing,
    {
        self.bus.chip.require(Ability::TimedBalancing)?;
        let (code, applied) = limits::round_time(self.bus.chip, Role::BalanceTimer, time)?;
        self.set_balancing(node, cells, Some(code)).await?;
        Ok(applied)
    }

    /// Stops balancing on all devices. The order goes out in every state of the monitor and of the
    /// chain, whether or not replies come back.
    ///
    /// # Errors
    ///
    /// Some device has not confirmed that it is off. The order was sent all the same.
    pub async fn stop_balancing(&mut self) -> Outcome<(), T>
    where
        C: ability::Balancing,
    {
        self.bus.chip.require(Ability::Balancing)?;
        self.halt_balancing().await
    }

    /// The cells of a device that are balancing, as the chip reports them. A timer or a fault can
    /// stop a cell, and a measurement under way can pause it.
    pub async fn balancing(&mut self, node: Node) -> Outcome<CellSet, T>
    where
        C: ability::Balancing,
    {
        self.bus.chip.require(Ability::Balancing)?;
        let connected = self.device(node)?.connected;
        let channels = C::Family::read_balancing(self, node).await?;
        C::Family::check_configured(self, node).await?;
        Ok(CellSet::from_channels(channels, connected))
    }

    /// Tests a device's cell wires by its datasheet's procedure, and returns the cells that have a
    /// broken wire at one end. A wire between two cells shows in at least one of them.
    ///
    /// It stops that device's balancing, takes several settling times, and keeps the chain alive
    /// meanwhile. Unread results are given up. A broken wire can trip the voltage limits too.
    pub async fn open_wires(&mut self, node: Node, test: &open_wire::Test) -> Outcome<CellSet, T>
    where
        C: ability::OpenWire,
    {
        let chip = self.bus.chip;
        chip.require(Ability::OpenWire)?;
        let connected = self.device(node)?.connected;
        test.settling_us()?;
        <C::Family as Sequences>::check_wire_test(chip, test)?;

        self.abandon_measurement();
        self.each_device(|device| device.unread = 0);
        if self.record(node)?.balancing != 0 {
            self.set_balancing(node, CellSet::NONE, None).await?;
        }
        self.restore_all().await?;
        if self.record(node)?.disturbed {
            self.wait_alive(self.settling_us).await?;
        }
        let device = self.record(node)?;
        (device.unsettled, device.disturbed) = (true, true);
        let found = C::Family::find_open_wires(self, node, test).await;
        let restored = self.restore_all().await;
        let channels = found?;
        restored?;
        // An input that the test has drained takes as long to recover.
        self.wait_alive(test.settling_us()?).await?;
        Ok(CellSet::from_channels(channels, connected))
    }

    /// Waits, and feeds the watchdogs as often as that is due and at the end.
    pub(in super::super) async fn wait_alive(&mut self, mut us: u32) -> Outcome<(), T> {
        loop {
            let step = us.min((self.watchdog_us / 4).max(1000));
            self.bus.transport.delay_us(step).await;
            C::Family::keep_alive(self).await?;
            us -= step;
            if us == 0 {
                return Ok(());
            }
        }
    }

    pub(super) async fn halt_balancing(&mut self) -> Outcome<(), T> {
        if !self.bus.chip.can(Ability::Balancing) {
            return Ok(());
        }
        // Should this call be dropped, the next one stops the rest.
        self.abandon_measurement();
        for device in &mut self.devices {
            device.unsettled |= device.balancing != 0;
            device.balancing = 0;
        }
        if !self.is_started() {
            return self.stop_unknown_chain().await;
        }
        let (mut outcome, mut is_forced) = (Ok(()), false);
        for node in self.nodes() {
            let stopped = self.set_balancing(node, CellSet::NONE, None).await;
            if stopped.is_err() && !core::mem::replace(&mut is_forced, true) {
                self.bus.force_off(<C::Family as Sequences>::BALANCE_SWITCHES).await;
            }
            outcome = outcome.and(stopped).and(C::Family::feed(self).await);
        }
        outcome
    }

    async fn stop_unknown_chain(&mut self) -> Outcome<(), T> {
        let (role, known) = (<C::Family as Sequences>::BALANCE_SWITCHES, self.bus.devices);
        self.bus.devices = if known == 0 { self.bus.capacity() } else { known };
        self.bus.shout_off(role).await;
        let mut outcome = self.confirm_stop(known).await;
        if outcome.is_err() {
            self.bus.force_off(role).await;
            outcome = self.confirm_stop(known).await;
        }
        self.bus.devices = known;
        outcome
    }

    /// Asks the devices up to the one that is marked as the last, or all `known` ones.
    async fn confirm_stop(&mut self, known: u8) -> Outcome<(), T> {
        for node in self.bus.nodes() {
            if C::Family::confirm_stop(self, node).await? != 0 {
                return Err(Cause::Unconfirmed.at(node));
            }
            if node.number() < self.bus.devices
                && known == 0
                && <C::Family as Protocol>::ends_chain(
                    self.bus.chip,
                    node,
                    self.bus.hear_from(node).await?,
                )
            {
                break;
            }
        }
        Ok(())
    }

    #[inline(always)]
    async fn set_balancing(
        &mut self,
        node: Node,
        cells: CellSet,
        timer: Option<u16>,
    ) -> Outcome<(), T> {
        let channels = cells.to_channels(self.device(node)?.connected)?;
        C::Family::check_balancing(self, node, cells, timer)?;
        self.abandon_measurement();
        let device = self.record(node)?;
        (device.balancing, device.unsettled, device.disturbed) = (0, true, true);
        C::Family::balance(self, node, channels, timer).await?;
        C::Family::check_configured(self, node).await?;
        let device = self.record(node)?;
        (device.balancing, device.unsettled) = (channels, false);
        Ok(())
    }
}
