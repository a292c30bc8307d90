//! What a family's driver does for the self-tests, and how any of them is undone.

use super::super::{Outcome, Transport, flavor};
use super::{Balancing, Driver, Family, Lifecycle, Protecting};
use crate::addresses::Addresses;
use crate::cells::{count_bits, set_bits};
use crate::pack::Mark;
use crate::plan::{Mismatch, Plan, Write};
use crate::self_test::{Balance, Judge, Options, Reason, Status, Trace, Undo, Window, Work};
use crate::view::{ABSENT, self_test::TestView};
use crate::{Cause, Chip, Config, Error, FaultSet, Node, Reading, Refusal, open_wire};
use bms_regs::plumbing::{Field, Members};
use bms_regs::{Microseconds, NoValue};

/// One step of a check. `K` reads the host's clock.
pub struct Job<'a, C, K> {
    pub node: Node,
    /// The device's channels that have a cell, and its inputs that have a thermistor.
    pub connected: u32,
    pub thermistors: u32,
    pub config: &'a Config<'a, C>,
    pub options: Options,
    pub clock: &'a K,
    pub trace: &'a mut Trace,
    pub work: &'a mut Work,
}

/// What follows a step.
pub enum Next {
    /// Another, after this many microseconds.
    Wait(u32),
    Done,
}

#[flavor(AFIT)]
pub trait SelfTesting<C: Chip, T: Transport> {
    /// One step of a check that the chip has. Before it changes anything, it notes that in the trace.
    async fn step<K: Fn() -> Microseconds>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Next, T>;

    /// Takes off whatever loads the trace has no entry for. It may be called again.
    async fn unload(&mut self, trace: &mut Trace) -> Outcome<(), T>;

    /// The last work before `restore`, with the inputs recovered and every entry undone.
    async fn rearm(&mut self, trace: &Trace) -> Outcome<(), T>;

    /// Switches the device's balancing off for good, and leaves the check as it is.
    async fn stop_under_test(&mut self, trace: &mut Trace) -> Outcome<(), T>;

    /// Takes off the loads of a check that has no trace, and lets the inputs recover. Returns
    /// whether the `test_fields` may differ from the configuration for that reason.
    async fn end_left_test(&mut self, node: Node) -> Outcome<bool, T>;

    /// Prepares a device for one of those fields to be put back.
    async fn before_putting_back(&mut self, node: Node, address: u16) -> Outcome<(), T>;

    /// The settings that a check may leave changed.
    fn test_fields(chip: C, visit: &mut dyn FnMut(Field));

    /// The bits of the image that may differ in a device at rest.
    fn varying_bits(&self, address: u16) -> u16;
}

impl<C: Chip, K> Job<'_, C, K> {
    /// Goes on with the next stage.
    pub fn next(&mut self, us: u32) -> Next {
        self.work.stage = self.work.stage.saturating_add(1);
        Next::Wait(us)
    }

    pub fn skip(&mut self, reason: Reason) -> Next {
        self.work.judge.skip(reason);
        Next::Done
    }

    /// Ends the check if it has passed, and else measures once more from `stage` on: a result may
    /// not have come yet, or a step of the pack's current may have fallen between two.
    pub fn confirm(&mut self, stage: u8, us: u32) -> Next {
        if self.work.judge.status() == Status::Passed || self.work.has_repeated {
            return Next::Done;
        }
        (self.work.stage, self.work.has_repeated, self.work.judge) = (stage, true, Judge::NEW);
        Next::Wait(us)
    }

    /// The values for a test of the wires, with its settling time.
    pub fn wire_test(&self, chip: C) -> Option<(open_wire::Test, u32)> {
        let test = self.options.wire_test.or(chip.usual_wire_test())?;
        Some((test, test.settling_us().ok()?))
    }

    /// The result that `Work::words` holds for a channel.
    pub fn word(&self, channel: u8) -> u16 {
        word_of(&self.work.words, channel)
    }

    /// Holds the block against the cells in `Work::words`.
    pub fn judge_block(&mut self, chip: C, block: u16) {
        let mut difference = chip.block_value(0, block);
        for channel in set_bits(self.connected) {
            difference = minus(difference, chip.cell_value(channel, self.word(channel)));
        }
        let most = chip.block_spread(count_bits(self.connected));
        self.work.judge.within(None, difference, Window::microvolts([-most, most]));
    }
}

pub fn word_of(words: &[u16], member: u8) -> u16 {
    words.get(usize::from(member)).copied().unwrap_or(0)
}

pub fn minus(first: Reading<i32>, second: Reading<i32>) -> Reading<i32> {
    Ok(first?.saturating_sub(second?))
}

/// That many parts per million of a value that is not negative.
pub fn share_of(value: i32, ppm: i32) -> i32 {
    (u64::from(value.max(0) as u32) * u64::from(ppm.max(0) as u32) / 1_000_000) as i32
}

pub fn mean(sum: Reading<i32>, count: u8) -> Reading<i32> {
    sum?.checked_div(count.into()).ok_or(NoValue::Invalid)
}

#[flavor(AFIT)]
impl<F: Family, C: Chip<Family = F>, T: Transport, const N: usize> Driver<F, C, T, N> {
    /// Gives a field the bits that it has in `bits`, until the check is undone.
    pub async fn change(&mut self, trace: &mut Trace, field: Field, bits: u16) -> Outcome<(), T> {
        if field.address == ABSENT.address || field.mask == 0 {
            return Ok(());
        }
        let held = self.bus.get(trace.node, field.address).await?;
        if (held ^ bits) & field.mask == 0 {
            return Ok(());
        }
        trace.push(Undo::Write(Write::bits(field, held)))?;
        self.bus.send(trace.node, &move |plan| plan.set(field, bits)).await
    }

    /// The same for each field of a setting, with its own value.
    pub async fn change_all(&mut self, trace: &mut Trace, role: &Members<'_>) -> Outcome<(), T> {
        let mut index = 0;
        while let Some(field) = role.get(index) {
            self.change(trace, field, field.value).await?;
            index += 1;
        }
        Ok(())
    }

    /// The same for a role with one bit a channel: those of `among` get their bits in `channels`.
    pub async fn change_channels(
        &mut self,
        trace: &mut Trace,
        role: &Members<'_>,
        among: u32,
        channels: u32,
    ) -> Outcome<(), T> {
        let mut index = 0;
        while let Some(part) = role.get(index) {
            let field = Field { mask: part.put_channels(0, among), ..part };
            self.change(trace, field, part.put_channels(0, channels)).await?;
            index += 1;
        }
        Ok(())
    }

    /// Keeps some faults off the pin.
    pub async fn mute(&mut self, trace: &mut Trace, faults: FaultSet) -> Outcome<(), T> {
        let (chip, mut index) = (self.bus.chip, 0);
        while let Some(&pin) = chip.faults().pins.get(index) {
            if faults.contains(pin.fault) {
                self.change(trace, pin.setting, !pin.setting.value).await?;
            }
            index += 1;
        }
        Ok(())
    }

    /// Undoes the newest changes, until `depth` are left.
    pub async fn undo(&mut self, trace: &mut Trace, depth: u8) -> Outcome<(), T> {
        while let Some(undo) = trace.newest(depth) {
            let steps = move |plan: &mut Plan<C>| match undo {
                Undo::Write(write) => plan.write(write),
                Undo::Clear(write) => plan.together(|plan| {
                    plan.write(write.unconfirmed());
                    plan.expect(Mismatch::NotReady, Write { word: 0, keep: 0, ..write });
                }),
            };
            let mut outcome = self.bus.send(trace.node, &steps).await;
            // The write may have been lost, or one flag may have held another up.
            if let Err(Error::NotReady { .. }) = outcome {
                outcome = self.bus.send(trace.node, &steps).await;
            }
            // A flag that still comes back has a true cause.
            if !matches!(outcome, Err(Error::NotReady { .. })) {
                outcome?;
            }
            trace.pop();
        }
        Ok(())
    }

    /// Fills the start of `words` with the registers of a role.
    pub async fn read_role(
        &mut self,
        node: Node,
        role: &Members<'_>,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        let words = words.get_mut(..role.count().into()).ok_or(Refusal::Unsupported)?;
        self.bus.fetch(node, &Addresses::of(*role, 0), words, None).await
    }

    /// The faults that are pending on a device.
    pub async fn pending(&mut self, node: Node) -> Outcome<FaultSet, T> {
        let mut faults = self.no_faults(node);
        self.family().read_faults(node, &mut faults).await?;
        Ok(faults.flags())
    }

    /// Takes all loads off, so that the inputs begin to recover.
    pub async fn release(&mut self, trace: &mut Trace) -> Outcome<(), T> {
        self.family().unload(trace).await?;
        let guards = trace.guards;
        self.undo(trace, guards).await
    }

    /// Undoes a check whose inputs have recovered, and lets balancing go on.
    pub async fn conclude(&mut self, slot: &mut Option<Trace>) -> Outcome<(), T> {
        let Some(trace) = slot else { return Ok(()) };
        self.undo(trace, 0).await?;
        self.family().rearm(trace).await?;
        let (node, order) = (trace.node, trace.order);
        if let Balance::Paused(channels) = trace.balance {
            self.pack.devices[node].balancing = channels;
        }
        // Without an order to give, the device's mark alone brings it to rest from here on.
        slot.take_if(|_| order == 0);
        if self.pack.devices[node].balancing | order != 0 {
            self.pack.devices[node].mark(Mark::Disturbed);
        }
        self.family().restore(node).await?;
        if order != 0 {
            match self.family().balance(node, order, None).await {
                Ok(()) => self.pack.devices[node].balancing = order,
                Err(Error::Blocked { .. }) => self.family().restore(node).await?,
                Err(error) => return Err(error),
            }
            *slot = None;
        }
        Ok(())
    }

    /// Undoes a check from any point, and waits for its inputs to recover.
    pub async fn unwind(&mut self, slot: &mut Option<Trace>) -> Outcome<(), T> {
        let Some(trace) = slot else { return Ok(()) };
        trace.lease = 0;
        self.pack.devices[trace.node].mark(Mark::Unsettled).unread = 0;
        self.release(trace).await?;
        let (mut left, longest) = (trace.recovery_us, (self.pack.watchdog_us / 4).max(1000));
        while left > longest {
            self.bus.wait(longest).await;
            // Another device's failure must not keep this one's limits off.
            _ = self.family().keep_alive().await;
            left -= longest;
        }
        self.bus.wait(left).await;
        self.conclude(slot).await
    }

    /// Fails unless a field still holds these bits, as after a timeout or a reset.
    pub async fn expect_held(&mut self, node: Node, field: Field, bits: u16) -> Outcome<(), T> {
        let held = self.bus.get(node, field.address).await?;
        if (held ^ bits) & field.mask == 0 { Ok(()) } else { Err(Cause::Unconfirmed.at(node)) }
    }
}

/// Notes that these flags, which a write clears, are the check's own.
pub fn own_flags(trace: &mut Trace, register: Field, bits: u16) -> Result<(), Refusal> {
    let (word, keep) = (register.idle ^ bits, register.keep);
    if bits == 0 {
        return Ok(());
    }
    trace.push(Undo::Clear(Write { address: register.address, word, keep, confirm: bits }))
}
