//! The checks of sections 7.2.5, 7.4.3 and 7.7. They read periodic results, which need no capture,
//! so that scans can go on beside them.

mod cells;
mod inputs;
mod supplies;

use super::*;
use crate::cells::set_bits;
use bms_regs::plumbing::{Field, Members};

/// `Trace::word` while the test of the supply monitors may have ended balancing.
const WAS_BALANCING: u16 = 1;

#[flavor(AFIT)]
impl<C: Chip<Family = Tpl3>, T: Transport, const N: usize> SelfTesting<C, T>
    for Driver<Tpl3, C, T, N>
{
    async fn step<K: Fn() -> Microseconds>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Next, T> {
        // A device that has slept has no results, which is no fault of what is being checked.
        self.bus.send(job.node, &plans::expect_awake).await?;
        match job.trace.check {
            Check::OpenWire => self.test_wires(job).await,
            Check::RedundantCells => self.test_both_paths(job).await,
            Check::OpenBalancingPin => self.test_balancing_pins(job).await,
            Check::OpenInput => self.test_inputs(job).await,
            Check::References | Check::Supplies | Check::DieSensors => self.test_results(job).await,
            Check::SupplyMonitors => self.test_monitors(job).await,
            _ => Err(Refusal::Unsupported.into()),
        }
    }

    async fn unload(&mut self, trace: &mut Trace) -> Outcome<(), T> {
        if trace.load.is_some() {
            self.move_load(trace.node, None).await?;
            trace.load = None;
        }
        Ok(())
    }

    async fn rearm(&mut self, trace: &Trace) -> Outcome<(), T> {
        if trace.word != WAS_BALANCING || !trace.holds_balancing() {
            return Ok(());
        }
        let enable = |plan: &mut Plan<C>| {
            let chip = plan.chip;
            plan.switch(chip.balance_enable(), true);
        };
        match self.bus.send(trace.node, &enable).await {
            // The chip takes the switch back if its timers have ended the run meanwhile.
            Err(Error::Link { cause: Cause::Unconfirmed, .. }) => Ok(()),
            outcome => outcome,
        }
    }

    async fn stop_under_test(&mut self, trace: &mut Trace) -> Outcome<(), T> {
        self.balance(trace.node, 0, None).await
    }

    async fn end_left_test(&mut self, node: Node) -> Outcome<bool, T> {
        let mark = self.bus.chip.test_mark();
        if mark.mask == 0 || !mark.holds(self.bus.get(node, mark.address).await?) {
            return Ok(false);
        }
        self.bus
            .send(node, &|plan| {
                let chip = plan.chip;
                plan.set_channels(chip.input_load(), 0);
                plan.set(chip.balance_load(), chip.balance_load().reset);
            })
            .await?;
        self.end_test(node).await.map(|()| true)
    }

    async fn before_putting_back(&mut self, _: Node, _: u16) -> Outcome<(), T> {
        Ok(())
    }

    fn test_fields(chip: C, visit: &mut dyn FnMut(Field)) {
        let inputs = chip.input_limits_off().iter().chain(chip.input_load().iter());
        inputs.chain(chip.monitor_responses().iter()).for_each(&mut *visit);
        visit(chip.balance_load());
        visit(chip.test_mark());
    }

    fn varying_bits(&self, _: u16) -> u16 {
        0
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = Tpl3>, T: Transport, const N: usize> Driver<Tpl3, C, T, N> {
    /// The longest until the periodic results hold nothing from before now.
    fn two_periods(&self) -> u32 {
        self.pack.pace.cycles(self.bus.chip.conversion_time()).saturating_mul(2)
    }

    /// Tells the next host that settings are about to change.
    async fn mark(&mut self, trace: &mut Trace) -> Outcome<(), T> {
        let mark = self.bus.chip.test_mark();
        self.change(trace, mark, mark.value).await
    }

    /// Holds balancing up, and returns the time that the inputs then take to settle.
    async fn pause(&mut self, trace: &mut Trace) -> Outcome<u32, T> {
        let device = &mut self.pack.devices[trace.node];
        let must_settle = trace.pause(device) || device.is(Mark::Disturbed);
        if trace.holds_balancing() {
            self.bus.send(trace.node, &|plan| plans::pause(plan, true)).await?;
        }
        Ok(if must_settle { self.pack.settling_us } else { 0 })
    }

    /// Notes that the cells' limits are to be put back, whatever becomes of them.
    fn keep_limits(&self, trace: &mut Trace) -> Result<(), Refusal> {
        let (chip, connected) = (self.bus.chip, self.pack.devices[trace.node].connected);
        let mut watched =
            chip.limit_enable().iter().map(|it| Write::bits(it, it.put_channels(0, connected)));
        watched.try_for_each(|write| trace.push(Undo::Write(write)))
    }

    /// The load changes only with a capture, whose own results are of no use.
    async fn move_load(&mut self, node: Node, channel: Option<u8>) -> Outcome<(), T> {
        self.state.devices[node].count = Count::Unknown;
        self.bus
            .send(node, &move |plan| {
                let (chip, held) = (plan.chip, plan.chip.held_load());
                let word =
                    measure::capture_word(chip, node, channel.map(|channel| (node, channel)));
                plan.together(|plan| {
                    plan.tell(node, Write::whole(chip.capture(), word));
                    let code = held.put(0, chip.test_load().get(word));
                    plan.expect(Mismatch::Unconfirmed, Write::held(held, code));
                });
            })
            .await
    }
}
