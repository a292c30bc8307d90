//! The checks of the current channel. Each leaves a gap in the count of charge (section 9.7).

use super::*;

#[flavor(AFIT)]
impl<C: Chip<Family = Bcc>, T: Transport, const N: usize> Driver<Bcc, C, T, N> {
    /// The flag is a true fault, and stays.
    pub(super) async fn test_shunt_wires<K>(
        &mut self,
        job: &mut Job<'_, C, K>,
    ) -> Outcome<Next, T> {
        let (chip, node, switch) = (self.bus.chip, job.node, self.bus.chip.shunt_pull_up());
        if job.work.stage == 0 {
            self.stop_current(job.trace, chip.shunt_test_time()).await?;
            job.trace.guard(chip.shunt_recovery_time());
            self.throw(node, switch, true).await?;
            return Ok(job.next(chip.shunt_test_time()));
        }
        let flags = self.bus.get(node, chip.open_shunt().address).await?;
        self.expect_held(node, switch, switch.value).await?;
        job.work.judge.flag(None, chip.open_shunt().get(flags) != 0, false);
        Ok(Next::Done)
    }

    pub(super) async fn test_current<K>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Next, T> {
        let (chip, node, most) = (self.bus.chip, job.node, self.bus.chip.most_shunt_offset());
        let (input, gain, sound) = match job.trace.check {
            Check::CurrentOffset => (chip.shunt_grounded(), chip.highest_gain(), [-most, most]),
            _ => (chip.shunt_reference(), chip.lowest_gain(), chip.shunt_reference_range()),
        };
        self.stop_current(job.trace, 0).await?;
        let running = chip.current_on().put(job.trace.word, 1);
        self.bus
            .send(node, &move |plan| {
                let chip = plan.chip;
                plan.write(Write { word: gain.apply(chip.converters().word), ..chip.converters() });
                plan.set(input, input.value);
                plan.write(chip.control(running));
                plan.wait(chip.current_start_time());
                plans::clear_doubts(plan);
            })
            .await?;
        let (mut sum, samples) = (Ok(0), chip.shunt_samples() as u8);
        for _ in 0..samples {
            self.convert_as(node, 0, gain).await?;
            let sample = self.read_shunt(node).await?;
            sum = sum.and_then(|sum: i32| Ok(sum.saturating_add(sample?.0)));
        }
        self.expect_held(node, input, input.value).await?;
        let trim = match chip.shunt_trim().mask {
            0 => Ok(0),
            _ => chip.shunt_trim_value(0, self.bus.get(node, chip.shunt_trim().address).await?),
        };
        job.work.judge.within(None, minus(mean(sum, samples), trim), Window::nanovolts(sound));
        Ok(Next::Done)
    }

    async fn stop_current(&mut self, trace: &mut Trace, wait_us: u32) -> Outcome<(), T> {
        trace.disturb(Results::Current);
        self.pack.devices[trace.node].set(Mark::Counting, false);
        self.enter(trace, wait_us).await
    }

    /// Runs the channel again beside the main switches of `word`, with an empty coulomb counter.
    pub(super) async fn restart_current(&mut self, node: Node, word: u16) -> Outcome<(), T> {
        let converters = self.state.converters(self.bus.chip);
        self.bus
            .send(node, &move |plan| {
                let chip = plan.chip;
                plan.write(chip.control(chip.current_on().put(word, 1)));
                plan.wait(chip.current_start_time());
                if chip.charge_reset().address == converters.address {
                    plan.write(Write {
                        word: chip.charge_reset().put(converters.word, 1),
                        ..converters
                    });
                }
            })
            .await
    }
}
