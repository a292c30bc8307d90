//! The checks of the references, the supplies and their monitors, and the die sensors.

use super::*;
use crate::self_test::Judge;

#[flavor(AFIT)]
impl<C: Chip<Family = Tpl3>, T: Transport, const N: usize> Driver<Tpl3, C, T, N> {
    /// Those that only read. A supply's channel counts through all results of all three.
    pub(super) async fn test_results<K>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Next, T> {
        let chip = self.bus.chip;
        match job.trace.check {
            Check::References => {
                self.judge_all(job, chip.reference(), C::reference_value, chip.reference_range())
                    .await?;
            }
            Check::Supplies => {
                type Decode<C> = fn(&C, u8, u16) -> Reading<i32>;
                let supplies: [(_, Decode<C>, _); 3] = [
                    (chip.analog_supply(), C::analog_supply_value, chip.analog_supply_range()),
                    (chip.divider_supply(), C::divider_supply_value, chip.divider_supply_range()),
                    (chip.link_supply(), C::link_supply_value, chip.link_supply_range()),
                ];
                for &(role, decode, range) in &supplies {
                    self.judge_all(job, role, decode, range).await?;
                }
            }
            _ => {
                let first = self.bus.get(job.node, chip.die_temperature().address).await?;
                let second = self.bus.get(job.node, chip.second_die_temperature().address).await?;
                let difference = minus(chip.die_value(0, first), chip.second_die_value(0, second));
                let most = chip.die_spread();
                job.work.judge.within(None, difference, Window::millikelvin([-most, most]));
            }
        }
        job.work.masks[0] = 0;
        if job.work.stage == 0 {
            // Those reads only use up the results from before the check.
            job.work.judge = Judge::NEW;
            return Ok(job.next(self.two_periods()));
        }
        Ok(job.confirm(1, self.two_periods()))
    }

    /// Its faults act like true ones, and it upsets the converters (section 7.2.5).
    pub(super) async fn test_monitors<K>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Next, T> {
        let (chip, node, flags) = (self.bus.chip, job.node, self.bus.chip.monitor_flags());
        if self.bus.get(node, flags.address).await? != 0 {
            return Ok(job.skip(Reason::FaultPending));
        }
        self.pause(job.trace).await?;
        if self.bus.holds(node, &chip.balance_enable()).await? {
            job.trace.word = WAS_BALANCING;
        }
        self.mark(job.trace).await?;
        self.change_channels(job.trace, &chip.limit_enable(), u32::MAX, 0).await?;
        self.change_all(job.trace, &chip.input_limits_off()).await?;
        job.trace.guard(self.two_periods());
        job.trace.disturb(Results::Die);
        for register in chip.monitor_responses().iter() {
            self.change(job.trace, Field { mask: register.confirm, ..register }, 0).await?;
        }
        // Only its own bits take a 1.
        let own = chip.faults().registers.iter().find(|it| it.register.address == flags.address);
        own_flags(job.trace, flags, own.ok_or(Refusal::Unsupported)?.cleared_by_write)?;
        self.bus
            .send(node, &|plan| {
                plan.fire(command(plan.chip.start_monitor_test()).unconfirmed());
                plan.wait(plan.chip.monitor_test_time());
            })
            .await?;
        // The signature may be that of the last run, so the faults must show that this one began.
        if self.bus.get(node, flags.address).await? == 0 {
            return Ok(job.skip(Reason::NoEffect));
        }
        let (done, failed) = (chip.monitor_test_done(), chip.monitor_test_failed());
        let signature = self.bus.get(node, done.address).await? & done.mask;
        let monitors = self.bus.get(node, failed.address).await? & failed.mask;
        job.work.judge.word(Some(failed.address), monitors, 0);
        job.work.judge.word(Some(done.address), signature, done.value);
        Ok(Next::Done)
    }

    /// `Work::masks` counts the results so far.
    async fn judge_all<K>(
        &mut self,
        job: &mut Job<'_, C, K>,
        role: Members<'_>,
        decode: fn(&C, u8, u16) -> Reading<i32>,
        range: [i32; 2],
    ) -> Outcome<(), T> {
        self.read_role(job.node, &role, &mut job.work.words).await?;
        for index in 0..role.count() {
            let voltage = decode(&self.bus.chip, index, job.word(index));
            job.work.judge.within(
                Some(job.work.masks[0] as u8),
                voltage,
                Window::microvolts(range),
            );
            job.work.masks[0] = job.work.masks[0].wrapping_add(1);
        }
        Ok(())
    }
}
