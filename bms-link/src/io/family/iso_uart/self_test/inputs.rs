//! The checks of the thermistors' multiplexer and current sources.

use super::*;

#[flavor(AFIT)]
impl<C: Chip<Family = IsoUart>, T: Transport, const N: usize> Driver<IsoUart, C, T, N> {
    /// Pulls one input down in each stage. Its result says so itself, and scans report it as
    /// disturbed. `Work::words` has the results from before.
    pub(super) async fn test_pull_downs<K>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Next, T> {
        let (chip, node, stage, mut words) =
            (self.bus.chip, job.node, job.work.stage, [0; MAX_INPUTS]);
        if job.thermistors == 0 {
            return Ok(job.skip(Reason::NotFitted));
        }
        self.read_role(node, &chip.thermistor_resistance(), &mut words).await?;
        let is_pulled = |input| {
            chip.pulled_down().get(input).is_some_and(|bit| word_of(&words, input) & bit.mask != 0)
        };
        let most = chip.most_pull_down();
        for input in set_bits(job.thermistors) {
            let ohms = chip.input_ohms(input, word_of(&words, input));
            if stage == 0 {
                job.work.words.iter_mut().zip(words).for_each(|(before, word)| *before = word);
            } else if input + 1 == stage {
                let ohms = if is_pulled(input) { ohms } else { Err(NoValue::NotReady) };
                job.work.judge.within(Some(input), ohms, Window::ohms([i32::MIN, most]));
            } else if !is_pulled(input)
                && chip.input_ohms(input, job.word(input)).is_ok_and(|it| it / 2 > most)
            {
                // An input that falls with another is tied to it.
                job.work.judge.within(Some(input), ohms, Window::ohms([most, i32::MAX]));
            }
        }
        self.undo(job.trace, 0).await?;
        if job.thermistors.unbounded_shr(stage.into()) == 0 {
            return Ok(Next::Done);
        }
        let wait_us = self.pack.pace.cycles(chip.temperature_time());
        // The result of an earlier test would pass for this one's.
        if is_pulled(stage) {
            job.work.judge.skip(Reason::NoResult);
            return Ok(job.confirm(0, wait_us));
        }
        self.change(job.trace, chip.pull_down(), chip.pull_down().put(0, stage.into())).await?;
        Ok(job.next(wait_us))
    }

    /// Measures the chip's own resistor, with one source at one level in each stage.
    pub(super) async fn test_sources<K>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Next, T> {
        let (chip, result, mut word) = (self.bus.chip, self.bus.chip.resistor_result(), [0]);
        let (level, source) = (job.work.stage / 2, job.work.stage % 2);
        let field = chip.resistor_level().get(source).ok_or(Refusal::Unsupported)?;
        self.change(job.trace, field, field.put(0, level.into())).await?;
        self.change(
            job.trace,
            chip.resistor_source(),
            chip.resistor_source().put(0, source.into()),
        )
        .await?;
        self.change(job.trace, chip.resistor_test(), chip.resistor_test().value).await?;
        self.read_inputs(job.node, Results::Aux, &Addresses::from(result.address), &mut word)
            .await?;
        self.undo(job.trace, 0).await?;
        let [word] = word;
        let mut used = chip.resistor_used().iter().zip([source, level]);
        if word & result.valid != result.valid
            || used.any(|(it, code)| it.get(word) != u16::from(code))
        {
            return Ok(job.skip(Reason::NoResult));
        }
        let (code, top) = (i32::from(result.get(word)), i32::from(result.get(u16::MAX)));
        if code == 0 || code == top {
            job.work.judge.within(Some(level), Ok(code), Window::counts([1, top - 1]));
        } else if source == 1 {
            let ratio = (code as u64 * 1_000_000)
                .checked_div(job.word(0).into())
                .ok_or(NoValue::OutOfRange);
            let ratio = ratio.map(|ratio| ratio.min(i32::MAX as u64) as i32);
            job.work.judge.within(Some(level), ratio, Window::ppm(chip.source_match()));
        }
        job.work.words[0] = code as u16;
        Ok(if source == 1 && u16::from(level) >= field.get(u16::MAX) {
            Next::Done
        } else {
            job.next(0)
        })
    }
}
