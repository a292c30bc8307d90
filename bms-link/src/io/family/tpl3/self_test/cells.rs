//! The checks of the cells' sense pins and balancing pins.

use super::*;

#[flavor(AFIT)]
impl<C: Chip<Family = Tpl3>, T: Transport, const N: usize> Driver<Tpl3, C, T, N> {
    /// Loads one channel a step. `Work::words` has what each reads without a load.
    pub(super) async fn test_wires<K>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Next, T> {
        let (chip, node) = (self.bus.chip, job.node);
        let Some((test, settling_us)) = job.wire_test(chip) else {
            return Ok(job.skip(Reason::NoLimit));
        };
        let wait_us = settling_us.saturating_add(self.two_periods());
        if job.work.stage == 0 {
            self.pause(job.trace).await?;
            return Ok(job.next(self.two_periods()));
        }
        if let Some(channel) = job.trace.load {
            let held = chip.held_load();
            let word = self.bus.get(node, Addresses::of(chip.bus_bar(), channel).get(0)).await?;
            self.expect_held(node, held, held.put(0, channel.into())).await?;
            let loaded = chip.periodic_cell_value(channel, word);
            job.work.judge.within(
                Some(channel),
                loaded,
                Window::microvolts([test.threshold.0, i32::MAX]),
            );
            // A load that does nothing would pass every wire.
            let before = chip.periodic_cell_value(channel, job.word(channel));
            if !before.is_ok_and(|before| loaded.is_ok_and(|after| after < before - (before >> 4)))
            {
                job.work.judge.skip(Reason::NoEffect);
            }
        } else {
            self.read_role(node, &chip.bus_bar(), &mut job.work.words).await?;
            self.mark(job.trace).await?;
            self.keep_limits(job.trace)?;
            job.trace.guard(wait_us);
            job.trace.disturb(Results::BusBars);
        }
        let last = job.trace.load;
        let Some(next) = set_bits(job.connected).find(|&channel| Some(channel) > last) else {
            return Ok(Next::Done);
        };
        // The last channel has yet to recover, and those before it have.
        let shifted =
            around(job.connected, next) | last.map_or(0, |last| around(job.connected, last));
        let watched = job.connected & !shifted;
        (job.trace.channels, job.trace.load) = (shifted, Some(next));
        self.bus.send(node, &move |plan| plans::watch(plan, watched)).await?;
        self.move_load(node, Some(next)).await?;
        Ok(job.next(wait_us))
    }

    /// Measures each cell at its sense pins and at its balancing pins at once.
    pub(super) async fn test_both_paths<K>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Next, T> {
        let (chip, node, mut second) = (self.bus.chip, job.node, [0; MAX_CHANNELS]);
        if job.work.stage == 0 {
            let settling_us = self.pause(job.trace).await?;
            return Ok(job.next(settling_us));
        }
        // Before the start, this uses older results up.
        self.read_role(node, &chip.first_cell(), &mut job.work.words).await?;
        self.read_role(node, &chip.second_cell(), &mut second).await?;
        if job.work.stage == 1 {
            self.bus.send(node, &|plan| plan.fire(command(plan.chip.start_synchronous()))).await?;
            // It begins with the next period, and takes one for each channel.
            let periods = u32::from(chip.cell().count()) + 2;
            return Ok(job.next((self.two_periods() / 2).saturating_mul(periods)));
        }
        let most = chip.second_path_spread();
        for channel in set_bits(job.connected) {
            let difference = minus(
                chip.first_cell_value(channel, job.word(channel)),
                chip.second_cell_value(channel, word_of(&second, channel)),
            );
            job.work.judge.within(Some(channel), difference, Window::microvolts([-most, most]));
        }
        Ok(job.confirm(1, 0))
    }

    /// Under its load, a balancing pin that is connected keeps most of its cell's voltage.
    pub(super) async fn test_balancing_pins<K>(
        &mut self,
        job: &mut Job<'_, C, K>,
    ) -> Outcome<Next, T> {
        let (chip, node, mut loaded) = (self.bus.chip, job.node, [0; MAX_CHANNELS]);
        if job.work.stage == 0 {
            let settling_us = self.pause(job.trace).await?;
            return Ok(job.next(settling_us));
        }
        self.read_role(node, &chip.second_cell(), &mut loaded).await?;
        if job.work.stage == 1 {
            self.mark(job.trace).await?;
            self.change(job.trace, chip.balance_load(), chip.balance_load().value).await?;
            let start = chip.start_fast();
            self.bus.send(node, &move |plan| plan.fire(Write::bits(start, start.value))).await?;
            return Ok(job.next(chip.fast_cycle_time().max(self.two_periods())));
        }
        self.read_role(node, &chip.bus_bar(), &mut job.work.words).await?;
        let ([least, most], margin) = (chip.loaded_share(), chip.second_path_spread());
        for channel in set_bits(job.connected) {
            match chip.periodic_cell_value(channel, job.word(channel)) {
                Ok(cell) if cell >= chip.lowest_loaded_cell() => job.work.judge.within(
                    Some(channel),
                    chip.second_cell_value(channel, word_of(&loaded, channel)),
                    Window::microvolts([
                        share_of(cell, least) - margin,
                        share_of(cell, most) + margin,
                    ]),
                ),
                Ok(_) => job.work.judge.skip(Reason::NoEffect),
                Err(_) => job.work.judge.skip(Reason::NoResult),
            }
        }
        Ok(job.confirm(1, 0))
    }
}

/// A channel, and all up to the next one with a cell on each side, which may share its wires.
fn around(connected: u32, channel: u8) -> u32 {
    let below = set_bits(connected).rfind(|&other| other < channel).unwrap_or(0);
    let above = set_bits(connected).find(|&other| other > channel).unwrap_or(31);
    lowest_bits(u32::from(above) + 1) & !lowest_bits(below.into())
}
