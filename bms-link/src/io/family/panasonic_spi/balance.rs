//! Balancing and the open-wire test. Both shift the inputs, so the voltage limits rest meanwhile.
//!
//! Each measurement and keep-alive pauses balancing and lets the chip look. If it finds a cell beyond
//! a limit, balancing ends, since masking that cell again would start its alarm's delay afresh.

use super::*;
use crate::cells::set_bits;
use bms_regs::plumbing::Ability;

#[flavor(AFIT)]
impl<C: Chip<Family = PanasonicSpi>, T: Transport, const N: usize> Balancing<C, T>
    for Driver<PanasonicSpi, C, T, N>
{
    /// The cells on both sides of unused channels share a wire, so the order is the pack's.
    fn check_balancing(_: C, cells: CellSet, _: Option<u16>) -> Result<(), Refusal> {
        if cells.bits() & cells.bits() >> 1 == 0 { Ok(()) } else { Err(Refusal::Neighbours) }
    }

    async fn balance(&mut self, _: Node, channels: u32, _: Option<&Timers>) -> Outcome<(), T> {
        self.tidy_up(channels == 0).await?;
        if channels == 0 {
            return Ok(());
        }
        if !self.state.masked && !self.may_stop_watching().await? {
            return Err(Error::Blocked { node: NODE });
        }
        self.close_switches(channels).await
    }

    async fn read_balancing(&mut self, _: Node) -> Outcome<u32, T> {
        let chip = self.bus.chip;
        let channels = self.bus.get_channels(NODE, &chip.balance_status()).await?;
        self.check_configured().await.map(|()| channels)
    }

    /// Ends what an earlier host began, and takes its masks off the cells that it measured.
    async fn confirm_stop(&mut self, _: Node) -> Outcome<(), T> {
        let chip = self.bus.chip;
        let measured = self.bus.get_channels(NODE, &chip.channel_select()).await?;
        let settling_us = self.pack.settling_us.max(chip.settling_time());
        self.bus
            .send(NODE, &move |plan| {
                let chip = plan.chip;
                plans::open_switches(plan);
                plan.expect_channels(chip.balance_status(), 0);
                if chip.channel_select().count() > 0 {
                    plan.wait(settling_us);
                    plans::watch(plan, measured);
                }
            })
            .await
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = PanasonicSpi>, T: Transport, const N: usize> WireTesting<C, T>
    for Driver<PanasonicSpi, C, T, N>
{
    fn check_wire_test(_: C, _: &open_wire::Test) -> Result<(), Refusal> {
        Ok(())
    }

    async fn find_open_wires(&mut self, _: Node, test: &open_wire::Test) -> Outcome<u32, T> {
        let (chip, connected) = (self.bus.chip, self.pack.devices[NODE].connected);
        let [mut before, mut after] = [[0; MAX_CHANNELS]; 2];
        self.scan(&mut before).await?;
        self.load_wires().await?;
        self.wait_alive(test.settling_us()?).await?;
        self.scan(&mut after).await?;
        let mut judge = Judge::NEW;
        judge_wires(chip, connected, [&before, &after], test, &mut judge);
        Ok(judge.failed_channels())
    }
}

/// Holds each channel under the test currents against what it read before. One with no value fails.
pub(super) fn judge_wires<C: Chip>(
    chip: C,
    connected: u32,
    scans: [&[u16; MAX_CHANNELS]; 2],
    test: &open_wire::Test,
    judge: &mut Judge,
) {
    let mut lower_sources = chip.sourcing_pins() > 0;
    for channel in set_bits(connected) {
        let [before, after] = scans.map(|words| chip.cell_value(channel, word_of(words, channel)));
        let upper_sources = u32::from(channel) + 1 < chip.sourcing_pins();
        // Between a source and a sink, the drops across two sound filter resistors add up.
        let factor = if lower_sources && !upper_sources { 2 } else { 1 };
        let most = test.threshold.0.saturating_mul(factor);
        let least = if upper_sources { most.saturating_neg() } else { i32::MIN };
        let drop = minus(before, after).or(Err(NoValue::OutOfRange));
        judge.within(Some(channel), drop, Window::microvolts([least, most]));
        // An input that had already drained cannot fall.
        judge.within(Some(channel), after, Window::microvolts([test.threshold.0, i32::MAX]));
        lower_sources = upper_sources;
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = PanasonicSpi>, T: Transport, const N: usize> Driver<PanasonicSpi, C, T, N> {
    pub(super) async fn look_and_resume(&mut self) -> Outcome<(), T> {
        self.tidy_up(true).await?;
        if self.pack.devices[NODE].balancing == 0 {
            return Ok(());
        }
        self.state.halted = !self.crossed_limits().await?.is_empty();
        // In standby the chip has not looked.
        let looked = if self.state.halted {
            Err(Error::NotReady { node: NODE })
        } else {
            self.bus.send(NODE, &plans::expect_active).await
        };
        if let Err(Error::NotReady { .. }) = looked {
            self.pack.devices[NODE].balancing = 0;
            return Ok(());
        }
        looked?;
        self.close_switches(self.pack.devices[NODE].balancing).await
    }

    /// Takes the voltage limits off, and puts the test currents on.
    pub(super) async fn load_wires(&mut self) -> Outcome<(), T> {
        let connected = self.pack.devices[NODE].connected;
        (self.state.masked, self.state.loaded) = (true, true);
        self.bus
            .send(NODE, &move |plan| {
                let chip = plan.chip;
                plans::watch(plan, 0);
                plan.switch(chip.wire_test(), true);
                plan.switch(chip.bottom_wire_load(), true);
                plan.set_channels(chip.wire_load(), connected);
            })
            .await
    }

    pub(super) async fn tidy_up(&mut self, watches: bool) -> Outcome<(), T> {
        let (state, pack) = (&self.state, &self.pack);
        self.bus.send(NODE, &move |plan| state.tidy_up(plan, pack, watches)).await?;
        (self.state.loaded, self.state.unguarded) = (false, false);
        self.state.masked &= !watches;
        Ok(())
    }

    async fn close_switches(&mut self, channels: u32) -> Outcome<(), T> {
        self.state.masked = true;
        self.bus.send(NODE, &move |plan| plans::close_switches(plan, channels)).await
    }

    /// The voltage faults that the last scan has found.
    async fn crossed_limits(&mut self) -> Outcome<FaultSet, T> {
        let (chip, mut crossed) = (self.bus.chip, FaultSet::NONE);
        for index in 0..chip.faults().bits.len() {
            if let Some((fault, sound)) = chip.crossing(index)
                && (self.bus.get(NODE, sound.address).await? ^ sound.word) & sound.confirm != 0
            {
                crossed = crossed.with(fault);
            }
        }
        Ok(crossed)
    }

    /// Masking a cell beyond a limit must wait until its alarm has opened the FET, which then stays open.
    pub(super) async fn may_stop_watching(&mut self) -> Outcome<bool, T> {
        let (chip, crossed) = (self.bus.chip, self.crossed_limits().await?);
        self.state.halted &= !crossed.is_empty();
        if crossed.is_empty() || self.state.halted || !chip.can(Ability::Switches) {
            return Ok(!self.state.halted);
        }
        let cuts = move |plan: &mut Plan<C>| {
            let chip = plan.chip;
            plan.expect_setting(chip.fet_cutoff(), Mismatch::NotReady);
        };
        match self.bus.send(NODE, &cuts).await {
            Err(Error::NotReady { .. }) => return Ok(true),
            checked => checked?,
        }
        let driven = self.read_switches().await?;
        Ok(!(crossed.contains(Fault::Overvoltage) && driven.charge
            || crossed.contains(Fault::Undervoltage) && driven.discharge))
    }

    pub(super) async fn scan(&mut self, words: &mut [u16; MAX_CHANNELS]) -> Outcome<(), T> {
        let time = self.latch_scan(0).await?;
        self.bus.wait(time).await;
        self.finish_measurement(()).await?;
        let words =
            words.get_mut(..self.bus.chip.cell().count().into()).ok_or(Refusal::Unsupported)?;
        self.read_cells(NODE, 0, words).await
    }
}
