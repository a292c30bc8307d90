//! Conversions, and the proof that every device made one.
//!
//! The reply to the start command is one byte that a stuck line can imitate, and a start bit may
//! have dropped again before a slow host reads it. So the proof is in the settings that share the
//! start bit's register: they are made to differ from what each device is known to hold, and are
//! read back once the conversion is over.
//!
//! That shows that the command has arrived, not that it was obeyed. A round robin that one
//! conversion has put off does not yield to the next, so every start first waits for it to end.

use super::super::super::bus::{MAX_INPUTS, Repeat, Verdict};
use super::super::super::{Outcome, Transport, flavor};
use super::{Pack, balance::pauses_itself, line::Line};
use crate::{Cause, Chip, Error, Node, Reading, Refusal, cells::set_bits, roles::Roles};
use bms_regs::plumbing::{Param, Role};
use bms_regs::{Microohms, Microvolts, Millicelsius, NoValue};

#[flavor(AFIT)]
impl<C: Chip<Family = super::IsoUart>, T: Transport, const N: usize> Pack<'_, C, T, N> {
    pub async fn start_measurement(&mut self) -> Outcome<u32, T> {
        let chip = self.0.bus.chip;
        let start = chip.field(Role::StartCells)?;
        let with = |role, word| chip.field(role).map_or(word, |field| field.apply(word));
        let mut word =
            with(Role::PauseBalancing, with(Role::StartBlock, start.apply(start.fresh())));
        let held = self.0.state.held.take();
        let differs = |word: u16| held.is_some_and(|held| (held ^ word) & start.confirm != 0);

        let mut time = chip.number(Param::ConversionTime);
        let mut locked = chip.number(Param::RoundRobinDuration);
        if let Ok(delay) = chip.field(Role::SettlingDelay) {
            let code = self.0.state.delay;
            word = delay.put(word, code);
            if !differs(word) && code < delay.get(u16::MAX) {
                word = delay.put(word, code + 1);
            }
            let delay_us = chip.decode(Role::SettlingDelay, 0, word).unwrap_or(0) as u32;
            // The chip's clock may be 4 % slow.
            time = time.saturating_add(delay_us).saturating_add(delay_us / 16);
            locked = locked.saturating_add(delay_us);
        }
        if held.is_none() {
            // A conversion may be under way, and a device need not start afresh during one.
            locked = locked.saturating_add(time);
        }
        self.0.bus.transport.delay_us(locked).await;
        if !differs(word) {
            let is_clear = |held| held & word & !start.idle == 0;
            Line(&mut self.0.bus).set_all(start.address, start.idle, is_clear).await?;
        }
        self.allow_for_balancing().await?;
        self.0.state.started = word;
        self.0.bus.store_all(start.address, word, 0, Repeat::Never).await?;
        Ok(time)
    }

    pub async fn finish_measurement(&mut self) -> Outcome<(), T> {
        let (start, word) = (self.0.bus.chip.field(Role::StartCells)?, self.0.state.started);
        let mut words = [0; N];
        self.0.bus.fetch_all(start.address, &mut words).await?;
        for (node, &held) in self.0.bus.nodes().zip(&words) {
            let (started, busy) = if start.confirm == 0 {
                // The layout is unknown: some bit of the word drops at the end, and the rest stay.
                (held & word != 0, held & word == word)
            } else {
                ((held ^ word) & start.confirm == 0, held & word & !(start.keep | start.idle) != 0)
            };
            if !started {
                return Err(Cause::Unconfirmed.at(node));
            }
            if busy {
                return Err(Error::NotReady { node });
            }
        }
        self.0.state.held = Some(word);
        Ok(())
    }

    pub async fn read_cells(
        &mut self,
        node: Node,
        lowest: u8,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        let count = self.0.state.multiread;
        // A multiread is 4 bytes and 5 an answer, and a single read 9.
        if self.0.bus.chip.field(Role::Multiread).is_err()
            || count == 0
            || 9 * words.len() <= 4 + 5 * usize::from(count)
        {
            return self.0.bus.get_words(node, Role::Cell, lowest, words).await;
        }
        let mut failures = 0;
        loop {
            // It holds cell results alone, which a read leaves as they are.
            let outcome = Line(&mut self.0.bus).read_cells(node, count, lowest, words).await;
            if let Verdict::Done = self.0.bus.judge(outcome, Repeat::Safe, &mut failures).await? {
                return Ok(());
            }
        }
    }

    /// The inputs share the block voltage's converter, so they get a conversion of their own. Their
    /// valid bits, cleared beforehand, prove it.
    pub async fn read_aux(
        &mut self,
        node: Node,
        first: u8,
        voltages: &mut [Reading<Microvolts>],
    ) -> Outcome<(), T> {
        let (chip, mut words) = (self.0.bus.chip, [0; MAX_INPUTS]);
        let words = words.get_mut(..voltages.len()).ok_or(Refusal::Unsupported)?;
        let held = self.0.state.held.take();
        if held.is_none() {
            self.0.bus.wait(Param::ConversionTime).await;
        }
        self.0.bus.wait(Param::RoundRobinDuration).await;
        self.0.bus.get_words(node, Role::Aux, first, words).await?;
        self.0.bus.apply(node, Role::StartAux).await?;
        self.0.bus.wait(Param::ConversionTime).await;
        self.0.state.held = held;
        self.0.bus.get_words(node, Role::Aux, first, words).await?;
        for ((input, voltage), &word) in (first..u8::MAX).zip(voltages).zip(&*words) {
            *voltage = chip.reading(Role::Aux, input, word).map(|uv| Microvolts(uv as i32));
        }
        Ok(())
    }

    pub async fn read_die_temperature(&mut self, node: Node) -> Outcome<Reading<Millicelsius>, T> {
        let chip = self.0.bus.chip;
        let field = chip.field(Role::DieTemperature)?;
        let word = self.0.bus.get(node, field).await?;
        Ok(match decode_cyclic(chip, Role::DieTemperature, 0, word) {
            // Codes fall with heat, so the highest is the bottom of the range.
            Ok(_) if word & field.mask == field.mask => Err(NoValue::ClampedLow),
            reading => reading.map(|temperature| Millicelsius(temperature as i32)),
        })
    }

    pub async fn read_thermistors(
        &mut self,
        node: Node,
        series: Microohms,
        resistances: &mut [Reading<Microohms>],
    ) -> Outcome<(), T> {
        let (chip, mut words) = (self.0.bus.chip, [0; MAX_INPUTS]);
        let words = words.get_mut(..resistances.len()).ok_or(Refusal::Unsupported)?;
        self.0.bus.get_words(node, Role::ThermistorResistance, 0, words).await?;
        for ((input, resistance), &word) in (0..u8::MAX).zip(resistances).zip(&*words) {
            *resistance = thermistor(chip, input, word, series);
        }
        Ok(())
    }

    /// Makes up for a chip that is not known to pause its balancing, or to wait afterwards.
    async fn allow_for_balancing(&mut self) -> Outcome<(), T> {
        for node in self.0.bus.nodes() {
            let device = self.0.record(node)?;
            if device.balancing != 0 && !device.state.timed {
                self.pause_balancing(node).await?;
            }
        }
        if pauses_itself(self.0.bus.chip) {
            return Ok(());
        }
        let mut settling = false;
        for device in &mut self.0.devices {
            // A cell shares its wires with its neighbours in the pack, also across unused channels.
            let (mut below, mut disturbed) = (0, 0);
            for channel in set_bits(device.connected) {
                let own = 1u32.wrapping_shl(channel.into());
                if device.state.timed && device.balancing & (own | below) != 0 {
                    disturbed |= own | below;
                }
                below = own;
            }
            device.state.disturbed = disturbed;
            settling |= device.disturbed;
        }
        if settling {
            self.0.bus.transport.delay_us(self.0.settling_us).await;
        }
        Ok(())
    }
}

fn thermistor(chip: impl Chip, input: u8, word: u16, series: Microohms) -> Reading<Microohms> {
    let total = decode_cyclic(chip, Role::ThermistorResistance, input, word);
    let pulled_down = chip.role(Role::ThermistorPulledDown).get(input);
    let shorted = i64::from(chip.number(Param::ShortedOhms)) * 1_000_000;
    let ranging = ranging(chip, input, word);
    match total {
        // Only a short gives 0 at the strongest source, which is never the one after a reset.
        Err(NoValue::NotReady) if ranging == Some(Ranging::Shorted) => Err(NoValue::OutOfRange),
        Err(NoValue::NotReady) => Err(NoValue::NotReady),
        _ if pulled_down.is_some_and(|bit| word & bit.mask != 0) => Err(NoValue::Disturbed),
        _ if ranging == Some(Ranging::Moving) => Err(NoValue::NotReady),
        _ if ranging == Some(Ranging::Open) => Err(NoValue::OutOfRange),
        // Within the tolerance of the series resistor, a sensor cannot be told from a short.
        Ok(total) if total > shorted && total.saturating_sub(series.0) > series.0 >> 4 => {
            Ok(Microohms(total - series.0))
        }
        Ok(_) | Err(NoValue::ClampedHigh) => Err(NoValue::OutOfRange),
        Err(reason) => Err(reason),
    }
}

/// What a code outside of the chip's window means.
#[derive(PartialEq)]
enum Ranging {
    /// The chip is on its way to another source.
    Moving,
    Open,
    Shorted,
}

fn ranging(chip: impl Chip, input: u8, word: u16) -> Option<Ranging> {
    let &[lowest, highest] = chip.list(Param::RangingCodes) else { return None };
    let result = chip.role(Role::ThermistorResistance).get(input)?;
    let source = chip.role(Role::ThermistorRange).get(input)?;
    let reach = |word| chip.scale(Role::ThermistorResistance, word).max;
    let mut others = (0..=source.get(u16::MAX)).map(|code| reach(source.put(word, code)));
    match u32::from(result.get(word)) {
        code if code > highest => Some(if others.any(|other| other > reach(word)) {
            Ranging::Moving
        } else {
            Ranging::Open
        }),
        code if code < lowest && others.any(|other| other < reach(word)) => Some(Ranging::Moving),
        0 if result.valid == 0 && source.get(word) != 0 => Some(Ranging::Shorted),
        _ => None,
    }
}

/// A result of the round robin. Without a valid bit, 0 is taken for one that was never measured.
#[inline(always)]
fn decode_cyclic(chip: impl Chip, role: Role, input: u8, word: u16) -> Reading<i64> {
    match chip.role(role).get(input) {
        Some(field) if field.valid == 0 && field.get(word) == 0 => Err(NoValue::NotReady),
        _ => chip.reading(role, input, word),
    }
}
