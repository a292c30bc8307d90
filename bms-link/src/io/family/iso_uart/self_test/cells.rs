//! The checks of the cells' wires, converters and balancing currents.

use super::*;

#[flavor(AFIT)]
impl<C: Chip<Family = IsoUart>, T: Transport, const N: usize> Driver<IsoUart, C, T, N> {
    /// A flag is a true fault, and stays.
    pub(super) async fn test_wires<K>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Next, T> {
        let (chip, node) = (self.bus.chip, job.node);
        let usable =
            job.wire_test(chip).and_then(|(test, us)| Some((chip.drop_limits(&test).ok()?, us)));
        let Some(([most, least], settling_us)) = usable else {
            return Ok(job.skip(Reason::NoLimit));
        };
        let (upper, lower) = (chip.open_load_max(), chip.open_load_min());
        if job.work.stage == 0 {
            // The lower limit is in force only within the upper one.
            self.change(job.trace, upper, upper.put(0, most)).await?;
            self.change(job.trace, lower, lower.put(0, least)).await?;
            self.save_open_loads(node).await?;
            let wait_us = self.detection_time(node).await?.max(settling_us);
            return Ok(job.next(wait_us));
        }
        let open = self.bus.get_channels(node, &chip.open_load()).await?;
        self.expect_held(node, upper, upper.put(0, most)).await?;
        job.work.judge.no_flags(job.connected, open);
        Ok(Next::Done)
    }

    /// The second path gives only the highest and the lowest cell, so each step takes two.
    pub(super) async fn test_second_path<K>(
        &mut self,
        job: &mut Job<'_, C, K>,
    ) -> Outcome<Next, T> {
        let (chip, node, [mut before, mut after]) = (self.bus.chip, job.node, [[0; 2]; 2]);
        let mut left = set_bits(job.connected & !job.work.masks[0]);
        let first = left.next().ok_or(Refusal::PackShape)?;
        let second = left.next().unwrap_or(first);
        let (pair, is_last) = (1 << first | 1 << second, left.next().is_none());
        self.change_channels(job.trace, &chip.secondary_enable(), u32::MAX, pair).await?;
        self.read_role(node, &chip.secondary_result(), &mut before).await?;
        self.convert(job, chip.start_secondary().mask, chip.secondary_time()).await?;
        self.read_role(node, &chip.secondary_result(), &mut after).await?;
        self.undo(job.trace, 0).await?;
        let primary = |channel| chip.cell_value(channel, job.word(channel));
        let is_rising = primary(first).unwrap_or(0) < primary(second).unwrap_or(0);
        let highest_first = if is_rising { [second, first] } else { [first, second] };
        let most = chip.second_path_spread();
        for (index, &channel) in (0..2).zip(&highest_first) {
            let (old, new) = (word_of(&before, index), word_of(&after, index));
            let is_new =
                chip.secondary_count().get(index).is_some_and(|it| it.get(old) != it.get(new));
            let secondary =
                if is_new { chip.secondary_value(index, new) } else { Err(NoValue::NotReady) };
            let difference = minus(chip.cell_value(channel, job.word(channel)), secondary);
            job.work.judge.within(Some(channel), difference, Window::microvolts([-most, most]));
        }
        job.work.masks[0] |= pair;
        Ok(if is_last { Next::Done } else { job.next(0) })
    }

    pub(super) async fn test_block<K>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Next, T> {
        let chip = self.bus.chip;
        self.convert(job, 0, 0).await?;
        let block = self.bus.get(job.node, chip.block().address).await?;
        job.judge_block(chip, block);
        Ok(Next::Done)
    }

    /// Closes every switch, under limits that suit the cells as they are. A flag is a true fault.
    pub(super) async fn test_balancing<K>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Next, T> {
        let (chip, node, mut faults) = (self.bus.chip, job.node, self.no_faults(job.node));
        if job.work.stage > 0 {
            // A cell that fails is stopped, so the switches are read first.
            let closed = self.read_balancing(node).await?;
            self.read_own_faults(node, &mut faults).await?;
            let failed = faults.cells(Fault::Balancing).to_channels(job.connected)?;
            job.work.judge.no_flags(job.connected, failed);
            return Ok(if closed == job.connected {
                Next::Done
            } else {
                job.skip(Reason::FaultPending)
            });
        }
        if !job.options.may_balance {
            return Ok(job.skip(Reason::NotAllowed));
        }
        if self.state.devices[node].timed && self.pack.devices[node].balancing != 0 {
            return Ok(job.skip(Reason::TimedBalancing));
        }
        // With any other fault, no cell is to be drained.
        self.read_own_faults(node, &mut faults).await?;
        if !faults.flags().except(FaultSet::of(&[Fault::Balancing, Fault::Lost])).is_empty() {
            return Ok(job.skip(Reason::FaultPending));
        }
        if faults.flags().contains(Fault::Balancing) {
            self.state.devices[node].saved = self.state.devices[node].saved.with(Fault::Balancing);
            self.clear_flags(node, &faults.words, Fault::Balancing.into()).await?;
        }
        self.convert(job, 0, 0).await?;
        let Some([least, most]) = drop_codes(chip, job) else {
            return Ok(job.skip(Reason::NoLimit));
        };
        let device = self.pack.devices[node].mark(Mark::Disturbed);
        (job.trace.balance, job.trace.order) =
            (Balance::Taken, core::mem::take(&mut device.balancing));
        self.balance(node, 0, None).await?;
        let (lower, upper, channels) =
            (chip.balancing_drop_min(), chip.balancing_drop_max(), job.connected);
        self.change(job.trace, lower, lower.put(0, least)).await?;
        self.change(job.trace, upper, upper.put(0, most)).await?;
        self.bus
            .send(node, &move |plan| {
                let chip = plan.chip;
                // Timers that go on in sleep get their shortest time, in case the host stops here.
                plans::fill(plan, &chip.balance_guard(), 0, 1, None);
                plans::set_switches(plan, channels, true);
            })
            .await?;
        // Measurements now pause these, as they would any order.
        self.pack.devices[node].balancing = channels;
        let wait_us = self.detection_time(node).await?;
        Ok(job.next(wait_us))
    }

    /// Measures at the description's resolution, whatever the settings, with further start bits.
    /// The cells go to `Work::words`.
    async fn convert<K>(
        &mut self,
        job: &mut Job<'_, C, K>,
        starts: u16,
        extra_us: u32,
    ) -> Outcome<(), T> {
        let (chip, usual) = (self.bus.chip, self.bus.chip.conversion_time());
        let delay = self.start_as(starts).await?.saturating_sub(self.pack.pace.conversion(usual));
        self.bus.wait(delay.saturating_add(usual).saturating_add(extra_us)).await;
        self.finish_measurement(()).await?;
        self.read_role(job.node, &chip.cell(), &mut job.work.words).await
    }
}

fn drop_codes<C: Chip, K>(chip: C, job: &Job<'_, C, K>) -> Option<[u16; 2]> {
    let (mut lowest, mut highest) = (i32::MAX, 0);
    for channel in set_bits(job.connected) {
        let cell = chip.cell_value(channel, job.word(channel)).ok()?;
        (lowest, highest) = (lowest.min(cell), highest.max(cell));
    }
    let ([least, most], margin) = (chip.balancing_share(), i64::from(chip.balancing_margin()));
    chip.balancing_drop_codes(
        i64::from(share_of(lowest, least)) - margin,
        i64::from(share_of(highest, most)) + margin,
    )
}
