//! Balancing, and the watchdog where its timers hang on that.
//!
//! There, each write to the watchdog starts the balancing timers afresh. So a device on a timed run
//! is not fed: its extended watchdog outlasts the run, and keep-alive only watches for the end.

use super::*;

#[flavor(AFIT)]
impl<C: Chip<Family = IsoUart>, T: Transport, const N: usize> Balancing<C, T>
    for Driver<IsoUart, C, T, N>
{
    fn check_balancing(chip: C, _: CellSet, timer: Option<u16>) -> Result<(), Refusal> {
        timer
            .filter(|_| chip.has_extended_watchdog())
            .map_or(Ok(()), |timer| chip.outlasting(timer).map(drop))
    }

    async fn balance(
        &mut self,
        node: Node,
        channels: u32,
        timers: Option<&Timers>,
    ) -> Outcome<(), T> {
        let (chip, by_watchdog) = (self.bus.chip, self.bus.chip.has_extended_watchdog());
        let has_timers = chip.balance_start().mask != 0 && (timers.is_some() || !by_watchdog);
        self.state.devices[node].timed = timers.is_some();
        if channels == 0 || self.state.devices[node].extended && !has_timers {
            self.stop_balancing(node).await?;
        }
        let outlasting = match timers {
            Some(timers) if by_watchdog => chip.outlasting(timers.longest)?,
            _ => 0,
        };
        self.state.devices[node].extended |= channels != 0 && has_timers && by_watchdog;
        let drop_limits = self.state.devices[node].drop_limits;
        let outcome = self
            .bus
            .send(node, &move |plan| {
                if let Some(limits) = drop_limits {
                    plans::set_drop_limits(plan, limits, false);
                }
                match (channels, has_timers) {
                    (0, _) => {}
                    (_, true) => plans::timed_run(plan, channels, timers, outlasting),
                    (_, false) => plans::set_switches(plan, channels, false),
                }
            })
            .await;
        if channels != 0
            && self.is_blocked(node, outcome.as_ref().err().and_then(Error::cause)).await?
        {
            return Err(Error::Blocked { node });
        }
        outcome.map(|()| self.state.devices[node].drop_limits = None)
    }

    async fn read_balancing(&mut self, node: Node) -> Outcome<u32, T> {
        let chip = self.bus.chip;
        self.bus.get_channels(node, &chip.balance_switch()).await
    }

    fn confirm_stop(&mut self, node: Node) -> later!(Outcome<(), T>) {
        self.bus.send(node, &|plan| {
            let chip = plan.chip;
            plan.expect_channels(chip.balance_switch(), 0);
        })
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = IsoUart>, T: Transport, const N: usize> Driver<IsoUart, C, T, N> {
    /// Opens the switches, and brings the watchdog back to normal.
    pub(super) async fn stop_balancing(&mut self, node: Node) -> Outcome<(), T> {
        let (chip, is_extended) = (self.bus.chip, self.state.devices[node].extended);
        let due = self.state.due_feed(self.bus.devices);
        self.bus
            .send(node, &move |plan| {
                let chip = plan.chip;
                plans::switch_and_feed(plan, Some(0), due);
                // No timer may go on and cut a later run short.
                if is_extended {
                    plans::fill(plan, &chip.balance_timer(), 0, 0, None);
                }
            })
            .await?;
        if is_extended {
            // The few extended steps that are left must not become normal ones.
            self.feed(node, chip.watchdog().get(u16::MAX)).await?;
            self.bus
                .send(node, &|plan| {
                    plan.set(plan.chip.balance_start(), !plan.chip.balance_start().value)
                })
                .await?;
            self.feed(node, self.state.watchdog).await?;
            self.state.devices[node].extended = false;
        }
        Ok(())
    }

    /// Before a conversion: notes which cells still balance, and opens their switches where the
    /// chip does not.
    pub(super) async fn pause_balancing(&mut self, node: Node) -> Outcome<(), T> {
        let closed = self.read_balancing(node).await?;
        let device = &mut self.pack.devices[node];
        device.mark(Mark::Unsettled).balancing &= closed;
        let due = self.state.due_feed(self.bus.devices);
        self.bus
            .send(node, &move |plan| {
                plans::switch_and_feed(plan, (!plan.chip.pauses_itself()).then_some(0), due);
            })
            .await
    }

    /// Closes the switches that were closed before the pause, unless a fault has opened them.
    pub(super) async fn resume_balancing(&mut self, node: Node, channels: u32) -> Outcome<(), T> {
        // Whether the chip's own pause leaves the switches' bits set is unverified.
        if self.state.devices[node].timed
            || self.bus.chip.pauses_itself()
                && (self.read_balancing(node).await? == channels
                    || self.is_blocked(node, Some(Cause::Unconfirmed)).await?)
        {
            return Ok(());
        }
        let due = self.state.due_feed(self.bus.devices);
        let outcome = self
            .bus
            .send(node, &move |plan| plans::switch_and_feed(plan, Some(channels), due))
            .await;
        if self.is_blocked(node, outcome.as_ref().err().and_then(Error::cause)).await? {
            Ok(())
        } else {
            outcome
        }
    }

    /// Whether switches have stayed open, as `failure` tells, while the chip itself holds a fault.
    async fn is_blocked(&mut self, node: Node, failure: Option<Cause>) -> Outcome<bool, T> {
        if failure != Some(Cause::Unconfirmed) {
            return Ok(false);
        }
        let mut faults = self.no_faults(node);
        self.read_own_faults(node, &mut faults).await?;
        Ok(!faults.flags().without(Fault::Lost).is_empty())
    }
}
