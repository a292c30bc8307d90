//! The checks of the comparators and the fault pin.
//!
//! A comparator is held against the result of its own conversion, and must be seen to trip. Its
//! flags are raised and cleared within one step, and never while a true one is pending.

use super::*;

const CELL_FAULTS: FaultSet = FaultSet::of(&[Fault::Overvoltage, Fault::Undervoltage]);
const INPUT_FAULTS: FaultSet = FaultSet::of(&[Fault::Overtemperature, Fault::Undertemperature]);

/// In the order of `Work::masks`, which has the channels that were seen beyond each.
#[derive(Clone, Copy, PartialEq)]
enum Limit {
    Lower,
    Upper,
}

#[flavor(AFIT)]
impl<C: Chip<Family = Bcc>, T: Transport, const N: usize> Driver<Bcc, C, T, N> {
    /// A loaded channel falls below the lower test limit, and lifts its neighbours above the upper.
    pub(super) async fn test_cell_comparators<K>(
        &mut self,
        job: &mut Job<'_, C, K>,
    ) -> Outcome<Next, T> {
        let (chip, node) = (self.bus.chip, job.node);
        let wait_us = job.wire_test(chip).map_or(chip.wire_test_time(), |test| test.1);
        if job.work.stage == 0 {
            self.enter(job.trace, wait_us).await?;
            // This conversion still counts for the limits, so a cell beyond one stays watched.
            self.convert(node, &mut job.work.words).await?;
            if self.pending(node).await?.shares(CELL_FAULTS) {
                return Ok(job.skip(Reason::FaultPending));
            }
            self.unwatch(job.trace).await?;
            self.throw(node, chip.comparator_test(), true).await?;
            return self.begin_turns(job, wait_us).await;
        }
        let cells =
            set_bits(job.connected).map(|at| chip.cell_value(at, job.word(at)).unwrap_or(0));
        let Some([low, high]) = chip.comparator_limits(cells.max().unwrap_or(0)) else {
            return Ok(job.skip(Reason::NoLimit));
        };
        let (depth, mut loaded, mut faults) =
            (job.trace.depth(), [0; MAX_CHANNELS], self.no_faults(node));
        self.mute(job.trace, CELL_FAULTS).await?;
        for (role, code) in [(chip.undervoltage_limit(), low.0), (chip.overvoltage_limit(), high.0)]
        {
            for field in role.iter() {
                self.change(job.trace, field, field.put(0, code)).await?;
            }
        }
        self.change_all(job.trace, &chip.shared_undervoltage()).await?;
        self.change_all(job.trace, &chip.shared_overvoltage()).await?;
        for part in chip.faults().cells.iter().filter(|part| CELL_FAULTS.contains(part.bits.fault))
        {
            let rules = chip.faults().registers.get(usize::from(part.bits.slot));
            own_flags(job.trace, rules.ok_or(Refusal::Unsupported)?.register, part.bits.mask)?;
        }
        self.change_channels(job.trace, &chip.cell_watch(), u32::MAX, job.connected).await?;
        self.convert(node, &mut loaded).await?;
        self.read_flags(node, &mut faults).await?;
        self.undo(job.trace, depth).await?;
        let next = self.end_turn(job, wait_us).await?;
        let sides = [
            (Limit::Lower, low.1, Fault::Undervoltage),
            (Limit::Upper, high.1, Fault::Overvoltage),
        ];
        for (side, limit, fault) in sides {
            let raised = faults.cells(fault).to_channels(job.connected)?;
            for channel in set_bits(job.connected) {
                let voltage = chip.cell_value(channel, word_of(&loaded, channel));
                judge_comparator(job, channel, voltage, (side, Ok(limit as i32)), raised);
            }
        }
        Ok(if let Next::Done = next { conclude(job, job.connected) } else { next })
    }

    /// Drives the thermistors' pins high and then low, against the limits that they have.
    pub(super) async fn test_input_comparators<K>(
        &mut self,
        job: &mut Job<'_, C, K>,
    ) -> Outcome<Next, T> {
        let (chip, node) = (self.bus.chip, job.node);
        if job.thermistors == 0 {
            return Ok(job.skip(Reason::NotFitted));
        }
        self.enter(job.trace, 0).await?;
        if self.pending(node).await?.shares(INPUT_FAULTS) {
            return Ok(job.skip(Reason::FaultPending));
        }
        let mut limits = [[0; MAX_INPUTS]; 2];
        self.read_role(node, &chip.hot_limit(), &mut limits[0]).await?;
        self.read_role(node, &chip.cold_limit(), &mut limits[1]).await?;
        self.mute(job.trace, INPUT_FAULTS).await?;
        let depth = job.trace.depth();
        for level in [u32::MAX, 0] {
            for part in chip.hot_flags().iter().chain(chip.cold_flags().iter()) {
                own_flags(job.trace, part, part.mask)?;
            }
            self.change_channels(job.trace, &chip.test_level(), job.thermistors, level).await?;
            self.throw(node, chip.input_test(), true).await?;
            self.bus.wait(chip.test_switch_time()).await;
            self.convert_as(node, 0, ABSENT).await?;
            self.throw(node, chip.input_test(), false).await?;
            self.read_role(node, &chip.thermistor(), &mut job.work.words).await?;
            let hot = self.bus.get_channels(node, &chip.hot_flags()).await?;
            let cold = self.bus.get_channels(node, &chip.cold_flags()).await?;
            self.undo(job.trace, depth).await?;
            for input in set_bits(job.thermistors) {
                let share = chip.share_value(input, job.word(input));
                let lower = chip.hot_limit_value(input, word_of(&limits[0], input));
                let upper = chip.cold_limit_value(input, word_of(&limits[1], input));
                judge_comparator(job, input, share, (Limit::Lower, lower), hot);
                judge_comparator(job, input, share, (Limit::Upper, upper), cold);
            }
        }
        self.bus.wait(chip.test_switch_time()).await;
        Ok(conclude(job, job.thermistors))
    }

    pub(super) async fn test_fault_pin<K>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Next, T> {
        let (chip, switch) = (self.bus.chip, self.bus.chip.pin_test());
        match (job.work.stage, job.options.fault_pin) {
            (_, None) => Ok(job.skip(Reason::NotWired)),
            (0, Some(true)) => Ok(job.skip(Reason::FaultPending)),
            (0, Some(false)) => {
                self.enter(job.trace, 0).await?;
                self.throw(job.node, switch, true).await?;
                Ok(job.next(chip.test_switch_time()))
            }
            (_, Some(is_active)) => {
                self.expect_held(job.node, switch, switch.value).await?;
                job.work.judge.flag(None, is_active, true);
                Ok(Next::Done)
            }
        }
    }
}

/// A result within a 64th of its limit tells nothing, since the limit has fewer bits.
fn judge_comparator<C, K>(
    job: &mut Job<'_, C, K>,
    channel: u8,
    result: Reading<i32>,
    (side, limit): (Limit, Reading<i32>),
    raised: u32,
) {
    let (Ok(result), Ok(limit)) = (result, limit) else {
        return job.work.judge.skip(Reason::NoResult);
    };
    if result.abs_diff(limit) > limit.unsigned_abs() / 64 {
        let (is_beyond, bit) =
            ((result > limit) == (side == Limit::Upper), 1u32.wrapping_shl(channel.into()));
        job.work.judge.flag(Some(channel), raised & bit != 0, is_beyond);
        let [below, above] = &mut job.work.masks;
        *(if side == Limit::Upper { above } else { below }) |= if is_beyond { bit } else { 0 };
    }
}

fn conclude<C: Chip, K>(job: &mut Job<'_, C, K>, channels: u32) -> Next {
    let [below, above] = job.work.masks;
    if channels & !(below & above) == 0 { Next::Done } else { job.skip(Reason::NoEffect) }
}
