//! The chip's test of its wires, and comparisons of what it measures and drives anyway.
//!
//! The driver's own flags note each change, and `attach` ends any of them.

use super::*;
use crate::cells::set_bits;
use bms_regs::plumbing::{Ability, Field};

#[flavor(AFIT)]
impl<C: Chip<Family = PanasonicSpi>, T: Transport, const N: usize> SelfTesting<C, T>
    for Driver<PanasonicSpi, C, T, N>
{
    async fn step<K: Fn() -> Microseconds>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Next, T> {
        let (chip, check) = (self.bus.chip, job.trace.check);
        if check == Check::Outputs {
            return self.test_outputs(job).await;
        }
        if job.work.stage == 0 {
            let device = &mut self.pack.devices[NODE];
            let must_settle = job.trace.pause(device) || device.is(Mark::Disturbed);
            job.trace.recovery_us = if self.state.masked { self.recovery_time(0) } else { 0 };
            self.tidy_up(false).await?;
            return Ok(job.next(if must_settle { self.recovery_time(0) } else { 0 }));
        }
        if job.work.stage == 1 {
            self.pack.devices[NODE].set(Mark::Disturbed, false);
            job.trace.recovery_us = 0;
            self.rearm(job.trace).await?;
        }
        match check {
            Check::OpenWire => return self.test_wires(job).await,
            Check::References => {
                self.change_all(job.trace, &chip.supply_select()).await?;
                self.scan(&mut job.work.words).await?;
                let word = self.bus.get(NODE, chip.pull_up_supply().address).await?;
                let sound = Window::microvolts(chip.reference_range());
                job.work.judge.within(None, chip.pull_up_supply_value(0, word), sound);
            }
            // The block is measured at the pack's terminal, behind both FETs.
            Check::BlockAgainstSum => {
                self.scan(&mut job.work.words).await?;
                let block = self.bus.get(NODE, chip.block().address).await?;
                if chip.can(Ability::Switches) && self.read_switches().await? != current::CLOSED {
                    return Ok(job.skip(Reason::SwitchesOpen));
                }
                job.judge_block(chip, block);
            }
            _ => return Err(Refusal::Unsupported.into()),
        }
        self.check_configured().await.map(|()| Next::Done)
    }

    async fn unload(&mut self, trace: &mut Trace) -> Outcome<(), T> {
        if trace.balance == Balance::Untouched { Ok(()) } else { self.tidy_up(false).await }
    }

    /// Lets the chip look at its cells, without the wait that `restore` would make first.
    async fn rearm(&mut self, trace: &Trace) -> Outcome<(), T> {
        if self.state.masked && trace.balance != Balance::Untouched {
            let pack = &self.pack;
            self.bus.send(NODE, &move |plan| plans::unmask(plan, pack)).await?;
            self.state.masked = false;
        }
        Ok(())
    }

    async fn stop_under_test(&mut self, _: &mut Trace) -> Outcome<(), T> {
        self.bus.send(NODE, &plans::open_switches).await
    }

    async fn end_left_test(&mut self, _: Node) -> Outcome<bool, T> {
        Ok(false)
    }

    async fn before_putting_back(&mut self, _: Node, _: u16) -> Outcome<(), T> {
        Ok(())
    }

    fn test_fields(_: C, _: &mut dyn FnMut(Field)) {}

    fn varying_bits(&self, address: u16) -> u16 {
        PanasonicView::varying_bits(&self.bus.chip, address, self.state.masked)
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = PanasonicSpi>, T: Transport, const N: usize> Driver<PanasonicSpi, C, T, N> {
    /// The filters recover, and then the last scan that saw them shifted ends.
    fn recovery_time(&self, at_least_us: u32) -> u32 {
        self.pack.settling_us.max(at_least_us).saturating_add(self.bus.chip.conversion_time())
    }

    async fn test_wires<K>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Next, T> {
        let (chip, mut after) = (self.bus.chip, [0; MAX_CHANNELS]);
        let Some((test, settling_us)) = job.wire_test(chip) else {
            return Ok(job.skip(Reason::NoLimit));
        };
        if job.work.stage == 1 {
            self.scan(&mut job.work.words).await?;
            if !self.may_stop_watching().await? {
                return Ok(job.skip(Reason::FaultPending));
            }
            job.trace.channels = u32::MAX;
            job.trace.guard(self.recovery_time(settling_us));
            self.load_wires().await?;
            return Ok(job.next(settling_us));
        }
        self.scan(&mut after).await?;
        if !self.bus.holds(NODE, &chip.wire_test()).await? {
            return Err(Cause::Unconfirmed.at(NODE));
        }
        balance::judge_wires(
            chip,
            job.connected,
            [&job.work.words, &after],
            &test,
            &mut job.work.judge,
        );
        Ok(Next::Done)
    }

    /// The channel counts through the charge FET, the discharge FET, the outputs and the switches.
    async fn test_outputs<K>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Next, T> {
        let (chip, mut first) = (self.bus.chip, 0u8);
        // An alarm holds FETs off, and may set the outputs.
        let has_alarm = self.state.owes_release
            || self.pending(NODE).await?.shares(VOLTAGE_ALARMS | CURRENT_ALARMS);
        let fets = [
            (chip.charge_fet(), chip.charge_fet_status()),
            (chip.discharge_fet(), chip.discharge_fet_status()),
        ];
        for &(order, status) in fets.iter().filter(|_| chip.can(Ability::Switches)) {
            let is_ordered = order.get(self.bus.get(NODE, order.address).await?) != 0;
            let is_on = status.get(self.bus.get(NODE, status.address).await?) != 0;
            judge_output(job, first, (is_on, is_ordered), has_alarm && !is_on);
            first += 1;
        }
        let outputs = crate::view::settings::all_outputs(chip);
        let ordered = self.bus.get_channels(NODE, &chip.output()).await?;
        let on = self.bus.get_channels(NODE, &chip.output_status()).await?;
        for output in set_bits(if chip.can(Ability::Outputs) { outputs } else { 0 }) {
            judge_output(
                job,
                first,
                (on >> output & 1 != 0, ordered >> output & 1 != 0),
                has_alarm,
            );
            first = first.saturating_add(1);
        }
        let (ordered, on) = (self.pack.devices[NODE].balancing, self.read_balancing(NODE).await?);
        for channel in 0..chip.cell().count().min(32) {
            let states = (on >> channel & 1 != 0, ordered >> channel & 1 != 0);
            judge_output(job, first.saturating_add(channel), states, false);
        }
        // An alarm may have come after its flags were read.
        Ok(job.confirm(0, 0))
    }
}

fn judge_output<C, K>(
    job: &mut Job<'_, C, K>,
    index: u8,
    (is_on, is_ordered): (bool, bool),
    is_excused: bool,
) {
    if is_on != is_ordered && is_excused {
        job.work.judge.skip(Reason::FaultPending);
    } else {
        job.work.judge.flag(Some(index), is_on, is_ordered);
    }
}
