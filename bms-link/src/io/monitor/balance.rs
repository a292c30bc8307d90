//! What draws current from the cells: balancing, and the test for broken wires.

use super::super::driver::{Balancing, WireTesting};
use super::super::{Outcome, Transport, bus::Protocol, flavor};
use super::{Abilities, Hooks, Monitor, Phase};
use crate::cells::set_bits;
use crate::pack::{Mark, Timers};
use crate::self_test::{Balance, Mode};
use crate::view::{Roles, View, rounding};
use crate::{CellSet, Chip, Error, Node, Refusal, open_wire, plan::Plan};
use bms_regs::{Microseconds, ability, plumbing::Ability, wire::Wire};

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize, S: Mode> Monitor<C, T, N, S> {
    /// Makes just these cells of a device balance, until the next such call, and confirms it. A
    /// chip that cannot balance without a timer gets its longest. It gives up a measurement under way.
    ///
    /// # Errors
    ///
    /// Cells that the device lacks, or that the chip must not balance together, are refused, and
    /// nothing changes. [`Error::Blocked`] if a fault stands in the way.
    /// After that or any other error, the next measurement or keep-alive switches this
    /// device's balancing off.
    #[doc = example!(mc33772c,
        "monitor.balance(Node::FIRST, CellSet::from_bits(0b101))?;"
        "assert_eq!(monitor.balancing(Node::FIRST)?, CellSet::from_bits(0b101));"
    )]
    pub async fn balance(&mut self, node: Node, cells: CellSet) -> Outcome<(), T>
    where
        C: ability::Balancing,
    {
        self.chip().require(Ability::Balancing)?;
        let channels = self.channels_to_balance(node, cells, None)?;
        self.set_balancing(node, channels, None).await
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
        self.chip().require(Ability::TimedBalancing)?;
        let (code, applied) = rounding::balance_time(self.chip(), time)?;
        let channels = self.channels_to_balance(node, cells, Some(code))?;
        self.set_balancing(node, channels, Some(&Timers { longest: code, each: [code; 32] }))
            .await?;
        Ok(applied)
    }

    /// Like [`balance_for`](Self::balance_for), with a time for each cell of the device, lowest first.
    /// A cell with a time of 0, or beyond `times`, does not balance. On success each entry is the time
    /// as the chip counts it, rounded down.
    #[doc = example!(mc33772c,
        "let mut times = [0, 90, 600].map(Microseconds::from_seconds);"
        "monitor.balance_each_for(Node::FIRST, &mut times)?;"
        "assert_eq!(times, [0, 60, 600].map(Microseconds::from_seconds));"
    )]
    pub async fn balance_each_for(
        &mut self,
        node: Node,
        times: &mut [Microseconds],
    ) -> Outcome<(), T>
    where
        C: ability::TimedBalancing,
    {
        let chip = self.chip();
        chip.require(Ability::TimedBalancing)?;
        let connected = self.device(node)?.connected;
        let longest = times.iter().copied().max().filter(|time| time.0 != 0);
        let longest = longest
            .map_or(Ok(u16::MAX), |time| rounding::balance_time(chip, time).map(|it| it.0))?;
        let cells: CellSet = (0..u8::MAX)
            .zip(&*times)
            .filter(|(_, time)| time.0 != 0)
            .map(|(cell, _)| cell)
            .collect();
        let channels =
            self.channels_to_balance(node, cells, Some(longest).filter(|_| !cells.is_empty()))?;
        let mut timers = Timers { longest, each: [longest; 32] };
        for (channel, &time) in set_bits(connected).zip(&*times).filter(|(_, time)| time.0 != 0) {
            let code = timers.each.get_mut(usize::from(channel)).ok_or(Refusal::Cell)?;
            *code = rounding::balance_time(chip, time)?.0;
        }
        self.set_balancing(node, channels, Some(&timers).filter(|_| channels != 0)).await?;
        for time in times {
            *time = rounding::balance_time(chip, *time).map_or(*time, |(_, applied)| applied);
        }
        Ok(())
    }

    /// Stops balancing on all devices. The order goes out in every state of the monitor and of the
    /// chain, whether or not replies come back.
    ///
    /// # Errors
    ///
    /// Some device has not confirmed that it is off. The order was sent all the same.
    #[doc = example!(mc33772c,
        "monitor.balance(Node::FIRST, CellSet::from_bits(1))?;"
        "// The host restarts."
        "let mut monitor: Monitor<_, _> = Monitor::new(chip, sim.clone());"
        "monitor.stop_balancing()?;"
        "assert_eq!(sim.device(0).balancing(), 0);"
    )]
    pub async fn stop_balancing(&mut self) -> Outcome<(), T>
    where
        C: ability::Balancing,
    {
        self.chip().require(Ability::Balancing)?;
        self.halt_balancing().await
    }

    /// The cells of a device that are balancing, as the chip reports them. A timer or a fault can
    /// stop a cell, and a measurement under way can pause it.
    pub async fn balancing(&mut self, node: Node) -> Outcome<CellSet, T>
    where
        C: ability::Balancing,
    {
        self.chip().require(Ability::Balancing)?;
        let connected = self.device(node)?.connected;
        let channels = self.driver.family().read_balancing(node).await?;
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
        self.chip().require(Ability::OpenWire)?;
        let (connected, settling_us) = (self.device(node)?.connected, test.settling_us()?);
        Abilities::<C, T, N>::check_wire_test(self.chip(), test)?;
        self.drop_results();
        if self.tests.interrupt(&mut self.driver.pack).is_some() {
            self.restore_all().await?;
        }
        if self.driver.pack.devices[node].balancing != 0 {
            self.set_balancing(node, 0, None).await?;
        }
        self.restore_all().await?;
        if self.driver.pack.devices[node].is(Mark::Disturbed) {
            self.driver.wait_alive(self.driver.pack.settling_us).await?;
        }
        self.driver.pack.devices[node].mark(Mark::Unsettled).mark(Mark::Disturbed);
        let found = self.driver.family().find_open_wires(node, test).await;
        let restored = self.restore_all().await;
        let channels = found?;
        restored?;
        // An input that the test has drained takes as long to recover.
        self.driver.wait_alive(settling_us).await?;
        Ok(CellSet::from_channels(channels, connected))
    }

    pub(super) async fn halt_balancing(&mut self) -> Outcome<(), T> {
        if let Some(trace) = self.tests.interrupt(&mut self.driver.pack) {
            trace.forget_balancing();
        }
        if !self.chip().can(Ability::Balancing) {
            return Ok(());
        }
        // Should this call be dropped, the next one stops the rest.
        self.abandon_measurement();
        for device in &mut self.driver.pack.devices.0 {
            device.interrupt();
            device.balancing = 0;
        }
        if self.driver.pack.phase == Phase::Stopped {
            return self.stop_unknown_chain().await;
        }
        let mut outcome = Ok(());
        for node in self.driver.bus.nodes() {
            let stopped = if self.driver.bus.reaches(node) {
                self.set_balancing(node, 0, None).await
            } else if self.driver.pack.devices[node].is(Mark::Unsettled) {
                Err(Error::Unreachable { node })
            } else {
                Ok(())
            };
            if outcome.is_ok()
                && let Err(error) = stopped
            {
                // The longest chain has no number to spare, so it lends one only if it must.
                let is_lost = matches!(error, Error::Reset { .. } | Error::Unreachable { .. })
                    || error.cause().is_some_and(|cause| cause.is_silence());
                self.tell_all_off(T::Wire::IS_SPI || self.driver.bus.has_spare_number() || is_lost)
                    .await;
                outcome = Err(error);
            }
        }
        outcome
    }

    async fn stop_unknown_chain(&mut self) -> Outcome<(), T> {
        let (known, mut is_thorough) = (self.driver.bus.devices, false);
        self.driver.bus.devices = if known == 0 { self.driver.bus.capacity() } else { known };
        loop {
            self.tell_all_off(is_thorough).await;
            let outcome = self.confirm_stop(known == 0).await;
            if outcome.is_ok() || is_thorough {
                self.driver.bus.devices = known;
                return outcome;
            }
            is_thorough = true;
        }
    }

    /// Asks all devices, or if it `seeks_end` those up to the one that is marked as the last.
    async fn confirm_stop(&mut self, seeks_end: bool) -> Outcome<(), T> {
        let chip = self.chip();
        for node in self.driver.bus.nodes() {
            self.driver.family().confirm_stop(node).await?;
            if seeks_end
                && node.number() < self.driver.bus.devices
                && C::Family::ends_chain(
                    chip,
                    node,
                    self.driver.bus.get(node, C::Family::name_register(chip)).await?,
                )
            {
                break;
            }
        }
        Ok(())
    }

    /// Sends the order to stop whatever comes back and whatever fails. A `thorough` one also reaches
    /// devices that sleep or lie behind one without a number.
    async fn tell_all_off(&mut self, thorough: bool) {
        let count = self.driver.bus.devices;
        let has_end = !T::Wire::IS_SPI && !self.driver.bus.is_ring();
        self.driver.bus.has_lent |= thorough;
        self.driver.bus.change_route(|route| route.doubles = true);
        let steps = move |plan: &mut Plan<C>| {
            let chip = plan.chip;
            plan.tell_all_off(chip.balancing_switches());
            if thorough {
                C::Family::open_chain(plan, count, T::Wire::IS_SPI);
                plan.tell_all_off(chip.balancing_switches());
                C::Family::close_chain(plan, T::Wire::IS_SPI);
                if has_end {
                    C::Family::end_chain(plan, count);
                }
            }
        };
        _ = self.driver.bus.shout(&steps).await;
    }

    // Out of line, a C library would link the check of timers for orders that have none.
    #[inline(always)]
    fn channels_to_balance(
        &self,
        node: Node,
        cells: CellSet,
        timer: Option<u16>,
    ) -> Outcome<u32, T> {
        let channels = cells.to_channels(self.device(node)?.connected)?;
        Abilities::<C, T, N>::check_balancing(self.chip(), cells, timer)?;
        Ok(channels)
    }

    async fn set_balancing(
        &mut self,
        node: Node,
        channels: u32,
        timers: Option<&Timers>,
    ) -> Outcome<(), T> {
        self.abandon_measurement();
        self.driver.pack.devices[node].mark(Mark::Unsettled).mark(Mark::Disturbed).balancing = 0;
        Hooks::balance(&mut self.tests, &mut self.driver, node, channels, timers).await?;
        let waits = self.tests.trace_on(node).is_some_and(|it| it.balance != Balance::Untouched);
        let device = &mut self.driver.pack.devices[node];
        device.balancing = if waits { 0 } else { channels };
        device.set(Mark::Unsettled, false);
        Ok(())
    }
}
