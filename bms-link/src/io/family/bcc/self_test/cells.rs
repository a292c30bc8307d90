//! The checks of the cell inputs, their converters and their balancing paths.

use super::*;

/// Neighbouring channels share a converter's path, and are judged together (Table 9).
const PAIR: u32 = 0b11;

#[flavor(AFIT)]
impl<C: Chip<Family = Bcc>, T: Transport, const N: usize> Driver<Bcc, C, T, N> {
    pub(super) async fn test_wires<K>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Next, T> {
        let (chip, node) = (self.bus.chip, job.node);
        let usable =
            job.wire_test(chip).filter(|(test, _)| Self::check_wire_test(chip, test).is_ok());
        let Some((test, wait_us)) = usable else { return Ok(job.skip(Reason::NoLimit)) };
        if job.work.stage == 0 {
            self.enter(job.trace, wait_us).await?;
            self.unwatch(job.trace).await?;
            self.convert(node, &mut job.work.words).await?;
            return self.begin_turns(job, wait_us).await;
        }
        let mut loaded = [0; MAX_CHANNELS];
        self.convert(node, &mut loaded).await?;
        let next = self.end_turn(job, wait_us).await?;
        let fallen = open_wires::judge_loads(chip, &job.work.words, &loaded, &test);
        job.work.masks[0] |= fallen.ok_or(Error::NotReady { node })?.1;
        for channel in set_bits(job.connected) {
            let voltage = chip.cell_value(channel, word_of(&loaded, channel));
            job.work.judge.within(
                Some(channel),
                voltage,
                Window::microvolts([test.threshold.0, i32::MAX]),
            );
        }
        if matches!(next, Next::Done) && job.connected & !job.work.masks[0] != 0 {
            job.work.judge.skip(Reason::NoEffect);
        }
        Ok(next)
    }

    pub(super) async fn test_references<K>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Next, T> {
        let chip = self.bus.chip;
        self.convert_as(job.node, chip.test_averaging(), ABSENT).await?;
        self.read_role(job.node, &chip.reference(), &mut job.work.words).await?;
        for index in 0..chip.reference().count() {
            let voltage = chip.reference_value(index, job.word(index));
            job.work.judge.within(Some(index), voltage, Window::microvolts(chip.reference_range()));
        }
        Ok(Next::Done)
    }

    pub(super) async fn test_channels<K>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Next, T> {
        let chip = self.bus.chip;
        self.enter(job.trace, 0).await?;
        self.unwatch(job.trace).await?;
        self.convert_under(job, chip.channel_test()).await?;
        let mut lowest_pair = None;
        for first in (0..chip.cell().count()).filter(|channel| channel & 1 == 0) {
            let (mut sum, mut count) = (Ok(0), 0);
            let pair = job.connected & PAIR.unbounded_shl(first.into());
            for channel in set_bits(pair) {
                let voltage = chip.cell_value(channel, job.word(channel));
                job.work.judge.within(
                    Some(channel),
                    voltage,
                    Window::microvolts(chip.zener_range()),
                );
                (sum, count) =
                    (sum.and_then(|sum: i32| Ok(sum.saturating_add(voltage?))), count + 1);
            }
            if count == 0 {
                continue;
            }
            let Some(lowest) = lowest_pair else {
                lowest_pair = Some(mean(sum, count));
                continue;
            };
            let sound = Window::microvolts([-chip.channel_shortfall(), chip.channel_excess()]);
            for channel in set_bits(pair) {
                job.work.judge.within(Some(channel), minus(mean(sum, count), lowest), sound);
            }
        }
        Ok(Next::Done)
    }

    /// The results are unsigned, so each polarity shows one direction. The stack's stands for the top pin.
    pub(super) async fn test_leakage<K>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Next, T> {
        let (chip, node) = (self.bus.chip, job.node);
        if let Some(wait) = self.enter_settled(job).await? {
            return Ok(wait);
        }
        self.unwatch(job.trace).await?;
        let sound = Window::microvolts([i32::MIN, chip.most_leak()]);
        for is_turned in [false, true] {
            self.throw(node, chip.leak_polarity(), is_turned).await?;
            self.convert_under(job, chip.leak_test()).await?;
            let top = chip.block_value(0, self.bus.get(node, chip.block().address).await?);
            for channel in 0..chip.cell().count() {
                job.work.judge.within(
                    Some(channel),
                    chip.cell_value(channel, job.word(channel)),
                    sound,
                );
            }
            job.work.judge.within(Some(chip.cell().count()), top, sound);
        }
        Ok(Next::Done)
    }

    /// The flag of a channel with a cell is a true fault, and stays.
    pub(super) async fn test_balancing_paths<K>(
        &mut self,
        job: &mut Job<'_, C, K>,
    ) -> Outcome<Next, T> {
        let (chip, node) = (self.bus.chip, job.node);
        if let Some(wait) = self.enter_settled(job).await? {
            return Ok(wait);
        }
        if lowest_bits(chip.cell().count().into()) != job.connected {
            self.mute(job.trace, Fault::Balancing.into()).await?;
        }
        for part in chip.open_path().iter() {
            own_flags(job.trace, part, part.put_channels(0, !job.connected))?;
        }
        let steps = move |plan: &mut Plan<C>| {
            let chip = plan.chip;
            for loads in chip.path_loads().iter() {
                plan.set(loads, loads.value);
                plan.wait(chip.test_switch_time());
                plan.set(loads, 0);
            }
        };
        self.bus.send(node, &steps).await?;
        let open = self.bus.get_channels(node, &chip.open_path()).await?;
        job.work.judge.no_flags(job.connected, open);
        Ok(Next::Done)
    }

    /// In the first stage, enters Diagnostic mode, and asks for the time to recover from balancing.
    async fn enter_settled<K>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Option<Next>, T> {
        if job.work.stage > 0 {
            return Ok(None);
        }
        self.enter(job.trace, self.pack.settling_us).await?;
        let must_settle =
            job.trace.holds_balancing() || self.pack.devices[job.node].is(Mark::Disturbed);
        Ok(must_settle.then(|| job.next(self.pack.settling_us)))
    }

    /// Closes a switch, and converts the cells into `Work::words` with averaging.
    async fn convert_under<K>(&mut self, job: &mut Job<'_, C, K>, switch: Field) -> Outcome<(), T> {
        let chip = self.bus.chip;
        self.throw(job.node, switch, true).await?;
        self.convert_as(job.node, chip.test_averaging(), ABSENT).await?;
        self.read_role(job.node, &chip.cell(), &mut job.work.words).await?;
        self.expect_held(job.node, switch, switch.value).await
    }
}
