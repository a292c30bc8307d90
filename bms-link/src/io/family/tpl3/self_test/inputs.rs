//! The check of the thermistors' pins.

use super::*;

const WHOLE: u64 = 1_000_000;

#[flavor(AFIT)]
impl<C: Chip<Family = Tpl3>, T: Transport, const N: usize> Driver<Tpl3, C, T, N> {
    /// A load beside the thermistor lowers its divider's share, and empties a pin that is open.
    pub(super) async fn test_inputs<K>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Next, T> {
        let (chip, node, mut loaded) = (self.bus.chip, job.node, [0; MAX_INPUTS]);
        if job.thermistors == 0 {
            return Ok(job.skip(Reason::NotFitted));
        }
        if job.work.stage == 0 {
            return Ok(job.next(self.two_periods()));
        }
        let wait_us = self.pack.settling_us.saturating_add(self.two_periods());
        if job.work.stage == 1 {
            self.read_role(node, &chip.periodic_thermistor(), &mut job.work.words).await?;
            self.mark(job.trace).await?;
            self.change_all(job.trace, &chip.input_limits_off()).await?;
            job.trace.guard(wait_us);
            job.trace.disturb(Results::Thermistors);
            self.change_channels(job.trace, &chip.input_load(), job.thermistors, u32::MAX).await?;
            return Ok(job.next(wait_us));
        }
        self.read_role(node, &chip.periodic_thermistor(), &mut loaded).await?;
        let [strongest, weakest] = chip.input_load_range();
        for (input, sensor) in job.config.sensors(node).iter() {
            let before = match chip.periodic_share_value(input, job.word(input)) {
                Ok(share) => share,
                Err(NoValue::ClampedHigh) => WHOLE as i32,
                Err(_) => return Ok(job.skip(Reason::NoResult)),
            };
            // Each limit has room for a filter resistor, and for the noise.
            let lowest = (sagged(before, *sensor.resistor, strongest) / 2).max(chip.input_floor());
            let highest = sagged(before, *sensor.resistor, weakest).midpoint(before);
            let after = chip.periodic_share_value(input, word_of(&loaded, input));
            job.work.judge.within(Some(input), after, Window::ppm([lowest, highest]));
        }
        Ok(Next::Done)
    }
}

/// A divider's share once a load lies across its lower half: 1/after = 1/before + pull-up/load.
fn sagged(before: i32, pull_up: Microohms, load_ohms: i32) -> i32 {
    let (before, load) = (u64::from(before.max(0) as u32), u64::from(load_ohms.max(0) as u32));
    let source = (pull_up.0.unsigned_abs() / WHOLE).saturating_mul(before) / WHOLE;
    (before * load).checked_div(load.saturating_add(source)).unwrap_or(0) as i32
}
