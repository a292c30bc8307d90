//! The checks of Diagnostic mode (sections 9.3.6 and 11.6). The mode stops the chip's own
//! conversions, and leaving it opens every test switch.
//!
//! `Trace::word` is what the main switches hold. Its timeout is one that no device at rest has, which
//! shows a check to the next host.

mod cells;
mod current;
mod limits;

use super::*;
use crate::{cells::set_bits, view::ABSENT};
use bms_regs::plumbing::Field;

#[flavor(AFIT)]
impl<C: Chip<Family = Bcc>, T: Transport, const N: usize> SelfTesting<C, T>
    for Driver<Bcc, C, T, N>
{
    async fn step<K: Fn() -> Microseconds>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Next, T> {
        if job.trace.check.needs_shunt() && !self.pack.devices[job.node].is(Mark::Shunt) {
            return Ok(job.skip(Reason::NotFitted));
        }
        match job.trace.check {
            Check::OpenWire => self.test_wires(job).await,
            Check::References => self.test_references(job).await,
            Check::CellChannels => self.test_channels(job).await,
            Check::Leakage => self.test_leakage(job).await,
            Check::BalancingPath => self.test_balancing_paths(job).await,
            Check::CellComparators => self.test_cell_comparators(job).await,
            Check::InputComparators => self.test_input_comparators(job).await,
            Check::FaultPin => self.test_fault_pin(job).await,
            Check::OpenShunt => self.test_shunt_wires(job).await,
            Check::CurrentOffset | Check::CurrentGain => self.test_current(job).await,
            _ => Err(Refusal::Unsupported.into()),
        }
    }

    async fn unload(&mut self, trace: &mut Trace) -> Outcome<(), T> {
        trace.word = self.bus.chip.diagnostic_mode().put(trace.word, 0);
        let (word, converters) = (trace.word, self.state.converters(self.bus.chip));
        self.state.tag_in_doubt = true;
        self.bus
            .send(trace.node, &move |plan| {
                if word != 0 {
                    plan.write(plan.chip.control(word));
                }
                // The chip's own conversions would go on with the check's averaging and gain.
                plan.write(converters);
            })
            .await
    }

    async fn rearm(&mut self, trace: &Trace) -> Outcome<(), T> {
        if trace.word == 0 {
            return Ok(());
        }
        if trace.disturbs(Results::Current) {
            self.restart_current(trace.node, trace.word).await?;
        }
        // The next check may begin before the chip's own period ends, so the limits get a look now.
        self.convert_as(trace.node, 0, ABSENT).await
    }

    async fn stop_under_test(&mut self, trace: &mut Trace) -> Outcome<(), T> {
        if trace.word == 0 {
            return self.balance(trace.node, 0, None).await;
        }
        trace.word = self.bus.chip.balance_on().put(trace.word, 0);
        self.write_control(trace).await
    }

    async fn end_left_test(&mut self, node: Node) -> Outcome<bool, T> {
        let chip = self.bus.chip;
        let held = self.bus.get(node, chip.soft_reset().address).await?;
        if !chip.shows_test(held) {
            return Ok(false);
        }
        let timeout = chip.diagnostic_timeout();
        let word = timeout.put(chip.idle_control(), timeout.get(held));
        let word =
            chip.balance_pause().put(chip.balance_on().put(word, chip.balance_on().get(held)), 1);
        let recovery_us =
            self.pack.settling_us.max(chip.wire_test_time()).max(chip.shunt_recovery_time());
        let (converters, inputs) =
            (self.state.converters(chip), self.pack.devices[node].thermistors);
        self.bus
            .send(node, &move |plan| {
                let chip = plan.chip;
                plan.set_channels(chip.cell_watch(), 0);
                plan.write(chip.control(word));
                plan.write(converters);
                for part in chip.test_level().iter() {
                    plan.set(Field { mask: part.put_channels(0, inputs.into()), ..part }, 0);
                }
                plan.wait(recovery_us);
            })
            .await?;
        if self.pack.devices[node].is(Mark::Shunt) {
            self.restart_current(node, word).await?;
        }
        Ok(true)
    }

    async fn before_putting_back(&mut self, _: Node, _: u16) -> Outcome<(), T> {
        Ok(())
    }

    fn test_fields(chip: C, visit: &mut dyn FnMut(Field)) {
        let shared = chip.shared_overvoltage().iter().chain(chip.shared_undervoltage().iter());
        let limits = chip.overvoltage_limit().iter().chain(chip.undervoltage_limit().iter());
        shared.chain(limits).for_each(&mut *visit);
        chip.faults().pins.iter().for_each(|pin| visit(pin.setting));
    }

    fn varying_bits(&self, address: u16) -> u16 {
        let chip = self.bus.chip;
        if address == chip.soft_reset().address {
            chip.balance_on().mask | chip.diagnostic_setup().mask | chip.diagnostic_timeout().mask
        } else if address == chip.start().address {
            u16::MAX
        } else {
            0
        }
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = Bcc>, T: Transport, const N: usize> Driver<Bcc, C, T, N> {
    /// Pauses balancing, and enters Diagnostic mode for two waits of `wait_us` and late steps.
    async fn enter(&mut self, trace: &mut Trace, wait_us: u32) -> Outcome<(), T> {
        let (chip, node) = (self.bus.chip, trace.node);
        let mut word = self.state.unwatched(chip, node, &self.pack);
        word = chip.with_timeout(word, wait_us.saturating_add(chip.late_step_time()));
        if trace.disturbs(Results::Current) {
            word = chip.current_on().put(word, 0);
        }
        // The change of mode overwrites the only sign that the device has slept.
        if chip.shows_sleep(self.bus.get(node, chip.previous_mode().address).await?) {
            return Err(Error::Reset { node });
        }
        let balances = trace.pause(&mut self.pack.devices[node]);
        trace.word = chip.balance_pause().put(chip.balance_on().put(word, balances.into()), 1);
        // Cyclic conversion must end in a write of its own.
        self.write_control(trace).await?;
        self.bus.wait(self.pack.pace.conversion(chip.conversion_time())).await;
        trace.word = chip.diagnostic_mode().put(trace.word, 1);
        self.write_control(trace).await
    }

    async fn write_control(&mut self, trace: &Trace) -> Outcome<(), T> {
        let word = trace.word;
        self.bus.send(trace.node, &move |plan| plan.write(plan.chip.control(word))).await
    }

    /// Closes or opens a test switch. A device whose timeout has run out does not confirm it.
    async fn throw(&mut self, node: Node, switch: Field, closed: bool) -> Outcome<(), T> {
        let bits = if closed { switch.value } else { 0 };
        self.bus.send(node, &move |plan| plan.set(switch, bits)).await
    }

    /// Takes the cells off their limits, for loads that drive sound ones far beyond them.
    async fn unwatch(&mut self, trace: &mut Trace) -> Outcome<(), T> {
        let chip = self.bus.chip;
        self.change_channels(trace, &chip.cell_watch(), u32::MAX, 0).await
    }

    /// Loads the odd channels in turn 0 and the even ones in turn 1, and returns that switch.
    fn turn(&self, turn: u8) -> Field {
        let loads = if turn == 0 { self.bus.chip.odd_loads() } else { self.bus.chip.even_loads() };
        Field { value: loads.mask, ..loads }
    }

    /// After a conversion in stage 1 or 2: fails unless the loads were still on, and passes them on.
    async fn end_turn<K>(&mut self, job: &mut Job<'_, C, K>, wait_us: u32) -> Outcome<Next, T> {
        let loads = self.turn(job.work.stage.wrapping_sub(1));
        self.expect_held(job.node, loads, loads.value).await?;
        if job.work.stage > 1 {
            return Ok(Next::Done);
        }
        // Each turn gets the mode's whole timeout.
        self.write_control(job.trace).await?;
        self.throw(job.node, loads, false).await?;
        self.throw(job.node, self.turn(1), true).await?;
        Ok(job.next(wait_us))
    }

    /// Disturbs every cell, and puts the first loads on.
    async fn begin_turns<K>(&mut self, job: &mut Job<'_, C, K>, wait_us: u32) -> Outcome<Next, T> {
        job.trace.channels = u32::MAX;
        job.trace.guard(wait_us.max(self.pack.settling_us));
        self.throw(job.node, self.turn(0), true).await?;
        Ok(job.next(wait_us))
    }
}
