//! The checks of the round robin and of the second converter.
//!
//! No limit rests during any of them, and the settings that they change are none that protect a
//! cell. So a new host puts those back wherever they differ, and needs no sign of a check.

mod cells;
mod inputs;

use super::*;
use crate::cells::set_bits;
use bms_regs::plumbing::Field;

#[flavor(AFIT)]
impl<C: Chip<Family = IsoUart>, T: Transport, const N: usize> SelfTesting<C, T>
    for Driver<IsoUart, C, T, N>
{
    async fn step<K: Fn() -> Microseconds>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Next, T> {
        match job.trace.check {
            Check::OpenWire => self.test_wires(job).await,
            Check::SecondaryMeasurement => self.test_second_path(job).await,
            Check::BlockAgainstSum => self.test_block(job).await,
            Check::BalancingCurrent => self.test_balancing(job).await,
            Check::PullDown => self.test_pull_downs(job).await,
            Check::ReferenceResistor => self.test_sources(job).await,
            Check::DieSensors => self.test_die_sensors(job).await,
            Check::Oscillator => self.test_clock(job).await,
            _ => Err(Refusal::Unsupported.into()),
        }
    }

    async fn unload(&mut self, trace: &mut Trace) -> Outcome<(), T> {
        if trace.balance == Balance::Taken { self.stop_under_test(trace).await } else { Ok(()) }
    }

    async fn rearm(&mut self, _: &Trace) -> Outcome<(), T> {
        Ok(())
    }

    async fn stop_under_test(&mut self, trace: &mut Trace) -> Outcome<(), T> {
        self.pack.devices[trace.node].balancing = 0;
        self.balance(trace.node, 0, None).await
    }

    async fn end_left_test(&mut self, _: Node) -> Outcome<bool, T> {
        Ok(true)
    }

    /// Switches that are closed under those limits are the check's own, and must not be adopted.
    async fn before_putting_back(&mut self, node: Node, address: u16) -> Outcome<(), T> {
        if address != self.bus.chip.balancing_drop_min().address {
            return Ok(());
        }
        self.pack.devices[node].balancing = 0;
        self.stop_balancing(node).await
    }

    fn test_fields(chip: C, visit: &mut dyn FnMut(Field)) {
        let singles = [
            chip.open_load_min(),
            chip.open_load_max(),
            chip.balancing_drop_min(),
            chip.balancing_drop_max(),
            chip.pull_down(),
            chip.resistor_test(),
            chip.resistor_source(),
        ];
        let lists = chip.resistor_level().iter().chain(chip.secondary_enable().iter());
        singles.iter().copied().chain(lists).for_each(visit);
    }

    fn varying_bits(&self, address: u16) -> u16 {
        IsoUartView::transient_bits(&self.bus.chip, address)
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = IsoUart>, T: Transport, const N: usize> Driver<IsoUart, C, T, N> {
    /// The first result is taken even if a scan has read it: the second shows that both are running.
    async fn test_die_sensors<K>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Next, T> {
        let (chip, most) = (self.bus.chip, self.bus.chip.die_spread());
        let second = self.bus.get(job.node, chip.second_die_temperature().address).await?;
        let cycle_us = self.pack.pace.cycles(chip.temperature_time());
        if job.work.stage == 0 {
            // That read only uses up the result from before the check.
            return Ok(job.next(cycle_us));
        }
        let first = self.bus.get(job.node, chip.die_temperature().address).await?;
        let first = chip.die_value(0, first | chip.die_temperature().valid);
        let difference = minus(first, chip.second_die_value(0, second));
        job.work.judge.within(None, difference, Window::millikelvin([-most, most]));
        Ok(job.confirm(1, cycle_us))
    }

    /// Reads the counter twice, each time between two looks at the host's clock.
    async fn test_clock<K: Fn() -> Microseconds>(
        &mut self,
        job: &mut Job<'_, C, K>,
    ) -> Outcome<Next, T> {
        let (counter, [shortest, longest]) =
            (self.bus.chip.clock_count(), self.bus.chip.clock_step());
        let before = (job.clock)().0;
        let count = counter.get(self.bus.get(job.node, counter.address).await?);
        let after = (job.clock)().0;
        let top = counter.get(u16::MAX);
        let wrap_us = u64::from(top) * u64::from(shortest as u32) / 1000;
        if job.work.stage == 0 {
            (job.work.words[0], job.work.times) = (count, [before, after]);
            return Ok(job.next((wrap_us / 2) as u32));
        }
        let [first_before, first_after] = job.work.times;
        let (least, most) =
            (before.saturating_sub(first_after), after.saturating_sub(first_before));
        if most > wrap_us || most.saturating_sub(least) > least / 10 {
            job.work.judge.skip(Reason::Late);
        } else {
            let counts = |us: u64, step: i32| {
                us.saturating_mul(1000).checked_div(step as u64).unwrap_or(0) as i32
            };
            let sound = [counts(least, longest), counts(most, shortest).saturating_add(1)];
            let counted = count.wrapping_sub(job.word(0)) & top;
            job.work.judge.within(None, Ok(counted.into()), Window::counts(sound));
        }
        Ok(job.confirm(0, 0))
    }
}
