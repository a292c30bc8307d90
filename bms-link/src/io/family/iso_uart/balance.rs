//! Balancing and the watchdog, which are one matter on a chip with an `extended_watchdog`.
//!
//! There, each write to the watchdog starts the balancing timers afresh. So a device on a timed run
//! is not fed: its extended watchdog outlasts the run, and keep-alive only watches for the end.

use super::super::super::{Outcome, Transport, bus::Repeat, bus::Verdict, flavor};
use super::{Pack, line::Line};
use crate::{Cause, Chip, Error, Node, Refusal, roles::Roles};
use bms_regs::Rounding;
use bms_regs::plumbing::{Field, Role};

/// The code of the extended watchdog that outlasts a timer's code, with one more code above it.
#[inline(always)]
pub(super) fn outlasting(chip: impl Chip, timer: u16) -> Result<u16, Refusal> {
    let time = chip.scale(Role::BalanceTimer, 0).decode(timer.into()).unwrap_or(i64::MAX);
    // Its clock may be an eighth fast, and its first step may be cut short.
    let code = chip.encode(Role::ExtendedWatchdog, time.saturating_add(time >> 2), Rounding::Up);
    let most = chip.field(Role::ExtendedWatchdog)?.get(u16::MAX);
    code.map(|(code, _)| code.saturating_add(1))
        .filter(|&code| code < most)
        .ok_or(Refusal::Duration)
}

/// Whether a conversion opens the switches, and waits for the inputs to settle.
#[inline(always)]
pub(super) fn pauses_itself(chip: impl Chip) -> bool {
    chip.field(Role::PauseBalancing).is_ok() && chip.field(Role::SettlingDelay).is_ok()
}

/// Whether a watchdog that reads as `held` was set to `code` a moment ago. One that missed the feed
/// and still passes has enough left to last until the next.
fn is_fed(watchdog: Field, held: u16, code: u16) -> bool {
    code.checked_sub(watchdog.get(held)).is_some_and(|spent| spent <= 1 + code / 4)
}

#[flavor(AFIT)]
impl<C: Chip<Family = super::IsoUart>, T: Transport, const N: usize> Pack<'_, C, T, N> {
    pub async fn keep_alive(&mut self) -> Outcome<(), T> {
        let (watchdog, code) = (self.0.bus.chip.field(Role::Watchdog)?, self.0.state.watchdog);
        if !self.has_extended_watchdog() || !self.0.devices.iter().any(|one| one.state.extended) {
            let word = watchdog.put(watchdog.fresh(), code);
            let took = |held| is_fed(watchdog, held, code);
            return Line(&mut self.0.bus).set_all(watchdog.address, word, took).await;
        }
        for node in self.0.bus.nodes() {
            let device = self.0.record(node)?;
            if !device.state.extended {
                self.feed(node, code).await?;
            } else if device.balancing == 0
                || self.0.bus.get_channels(node, Role::BalanceSwitch).await? == 0
            {
                self.0.record(node)?.balancing = 0;
                self.stop_balancing(node).await?;
            }
        }
        Ok(())
    }

    pub async fn balance(
        &mut self,
        node: Node,
        channels: u32,
        timer: Option<u16>,
    ) -> Outcome<(), T> {
        let chip = self.0.bus.chip;
        let by_watchdog = self.has_extended_watchdog();
        let has_timers = chip.field(Role::BalanceStart).is_ok();
        if channels == 0 {
            return self.stop_balancing(node).await;
        }
        if !has_timers || by_watchdog && timer.is_none() {
            if self.0.record(node)?.state.extended {
                self.stop_balancing(node).await?;
            }
            return self.set_switches(node, channels, false).await;
        }
        self.set_switches(node, 0, false).await?;
        self.fill(node, Role::BalanceGuard, 0, u16::MAX).await?;
        self.fill(node, Role::BalanceTimer, 0, timer.unwrap_or(u16::MAX)).await?;
        let Some(timer) = timer.filter(|_| by_watchdog) else {
            return self.set_switches(node, channels, true).await;
        };
        let (code, watchdog) = (outlasting(chip, timer)?, chip.field(Role::Watchdog)?);
        self.0.record(node)?.state.extended = true;
        self.0.bus.apply(node, Role::BalanceStart).await?;
        // The first write bounds the run should the host stop here. The second starts the timers
        // with the switches closed, and its other code proves that.
        self.0.bus.update(node, watchdog, watchdog.put(0, code + 1)).await?;
        self.set_switches(node, channels, false).await?;
        self.0.bus.update(node, watchdog, watchdog.put(0, code)).await
    }

    /// Before a conversion: notes which cells still balance, and opens their switches where the
    /// chip does not.
    pub async fn pause_balancing(&mut self, node: Node) -> Outcome<(), T> {
        let closed = self.0.bus.get_channels(node, Role::BalanceSwitch).await?;
        let device = self.0.record(node)?;
        (device.balancing, device.unsettled) = (device.balancing & closed, true);
        if pauses_itself(self.0.bus.chip) {
            Ok(())
        } else {
            self.set_switches(node, 0, false).await
        }
    }

    /// Closes the switches that were closed before the pause, unless a fault has opened them.
    pub async fn resume_balancing(&mut self, node: Node) -> Outcome<(), T> {
        let (chip, device) = (self.0.bus.chip, self.0.record(node)?);
        let channels = device.balancing;
        // Whether the chip's own pause leaves the switches' bits set is unverified.
        if device.state.timed
            || pauses_itself(chip)
                && (self.0.bus.get_channels(node, Role::BalanceSwitch).await? == channels
                    || self.has_fault(node).await?)
        {
            return Ok(());
        }
        let outcome = self.set_switches(node, channels, true).await;
        match self.blame_fault(node, outcome).await {
            Err(Error::Blocked { .. }) => Ok(()),
            outcome => outcome,
        }
    }

    /// Opens the switches, and brings the watchdog back to normal.
    pub async fn stop_balancing(&mut self, node: Node) -> Outcome<(), T> {
        self.set_switches(node, 0, false).await?;
        if self.has_extended_watchdog() && self.0.record(node)?.state.extended {
            let chip = self.0.bus.chip;
            let extend = chip.field(Role::BalanceStart)?;
            // No timer may go on and cut a later run short, and the few extended steps that are
            // left must not become normal ones.
            self.fill(node, Role::BalanceTimer, 0, 0).await?;
            self.feed(node, chip.field(Role::Watchdog)?.get(u16::MAX)).await?;
            self.0.bus.update(node, extend, !extend.value).await?;
            self.feed(node, self.0.state.watchdog).await?;
            self.0.record(node)?.state.extended = false;
        }
        Ok(())
    }

    /// Writes the switches of a register together with the start of the timers, since a second write
    /// could close a switch again that the chip has just opened.
    async fn set_switches(&mut self, node: Node, channels: u32, start: bool) -> Outcome<(), T> {
        let chip = self.0.bus.chip;
        let switches = chip.role(Role::BalanceSwitch);
        let starter = chip.field(Role::BalanceStart).ok().filter(|_| !self.has_extended_watchdog());
        let starting = |starter: Field| if start { starter.value } else { !starter.value };
        // Whatever starts the timers goes last.
        for last in [false, true] {
            for part in switches.iter() {
                let own = starter.filter(|starter| starter.address == part.address);
                if own.is_some() != last {
                    continue;
                }
                let (mut mask, mut bits) = (0, 0);
                for other in switches.iter().filter(|other| other.address == part.address) {
                    (mask, bits) = (mask | other.mask, other.put_channels(bits, channels));
                }
                let start_mask = own.map_or(0, |starter| starter.mask);
                let rest = part.keep & !mask & !start_mask;
                let held = if rest == 0 { 0 } else { self.0.bus.get(node, part).await? };
                let word = held & rest | part.idle & !mask & !start_mask | bits;
                let word = word | own.map_or(0, starting) & start_mask;
                self.0.bus.put(node, Field { confirm: part.confirm | mask, ..part }, word).await?;
            }
        }
        match starter {
            Some(starter) if switches.iter().all(|part| part.address != starter.address) => {
                self.0.bus.update(node, starter, starting(starter)).await
            }
            _ => Ok(()),
        }
    }

    async fn feed(&mut self, node: Node, code: u16) -> Outcome<(), T> {
        let mut failures = 0;
        loop {
            let outcome = self.try_feed(node, code).await;
            if let Verdict::Done = self.0.bus.judge(outcome, Repeat::Safe, &mut failures).await? {
                return Ok(());
            }
        }
    }

    async fn try_feed(&mut self, node: Node, code: u16) -> Outcome<(), T> {
        let watchdog = self.0.bus.chip.field(Role::Watchdog)?;
        let mut line = Line(&mut self.0.bus);
        line.write(node.number(), watchdog.address, watchdog.put(watchdog.fresh(), code)).await?;
        let held = line.read(node, watchdog.address).await?;
        if is_fed(watchdog, held, code) { Ok(()) } else { Err(Cause::Unconfirmed.at(node)) }
    }

    #[inline(always)]
    fn has_extended_watchdog(&self) -> bool {
        self.0.bus.chip.field(Role::ExtendedWatchdog).is_ok()
    }
}
