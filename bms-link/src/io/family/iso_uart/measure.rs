//! Conversions, and the proof that every device made one.
//!
//! The reply to the start command is one byte that a stuck line can imitate, and a start bit may
//! have dropped again before a slow host reads it. So the proof is in the settings that share the
//! start bit's register: they are made to differ from what each device is known to hold, and are
//! read back once the conversion is over.
//!
//! That shows that the command has arrived, not that it was obeyed. A round robin that one
//! conversion has put off does not yield to the next, so every start first waits for it to end.

use super::*;
use crate::cells::{count_bits, set_bits};
use bms_regs::Millicelsius;

#[flavor(AFIT)]
impl<C: Chip<Family = IsoUart>, T: Transport, const N: usize> Measuring<C, T>
    for Driver<IsoUart, C, T, N>
{
    fn start_measurement(&mut self, _: impl TestLoad) -> later!(Outcome<u32, T>) {
        self.start_as(self.state.modes)
    }

    async fn finish_measurement(&mut self, _: impl TestLoad) -> Outcome<(), T> {
        let (chip, mut words) = (self.bus.chip, [0; N]);
        self.bus.fetch_all(chip.start_cells().address, &mut words).await?;
        let (start, word) = (chip.start_cells(), self.state.started);
        for (node, &held) in self.bus.nodes().zip(&words) {
            if !self.bus.reaches(node) {
                continue;
            }
            let (is_started, is_busy) = if start.confirm == 0 {
                // The layout is unknown: some bit of the word drops at the end, and the rest stay.
                (held & word != 0, held & word == word)
            } else {
                ((held ^ word) & start.confirm == 0, held & word & !(start.keep | start.idle) != 0)
            };
            if !is_started {
                return Err(Cause::Unconfirmed.at(node));
            }
            if is_busy {
                return Err(Error::NotReady { node });
            }
        }
        self.state.held = Some(word);
        Ok(())
    }

    async fn read_cells(&mut self, node: Node, lowest: u8, words: &mut [u16]) -> Outcome<(), T> {
        let (chip, count, mut tries) = (self.bus.chip, self.state.multiread, Tries::SAFE);
        // A multiread is 4 bytes and 5 an answer, and a single read 9.
        if count == 0 || 9 * words.len() <= 4 + 5 * usize::from(count) {
            return self.bus.fetch(node, &Addresses::of(chip.cell(), lowest), words, None).await;
        }
        loop {
            // It holds cell results alone, which a read leaves as they are.
            let outcome = self.bus.multiread(node, count, lowest, words).await;
            if !self.bus.again(&mut tries, outcome).await? {
                return Ok(());
            }
        }
    }

    /// One broadcast read a channel. A cell's answer is as long either way, so the way with fewer
    /// requests wins.
    async fn read_pack(&mut self, voltages: &mut [Reading<Microvolts>]) -> Outcome<bool, T> {
        let chip = self.bus.chip;
        if N == 1
            || !self.bus.is_whole()
            || self.bus.devices <= self.state.multiread.max(1)
            || chip.read_destroys(Addresses::of(chip.cell(), 0).get(0))
        {
            return Ok(false);
        }
        // For each device, the place of its next cell.
        let (mut places, mut words, mut used, mut total) = ([0u16; N], [0; N], 0, 0);
        for (place, device) in places.iter_mut().zip(&self.pack.devices.0) {
            (*place, total, used) =
                (total, total + u16::from(count_bits(device.connected)), used | device.connected);
        }
        for channel in set_bits(used) {
            self.bus.fetch_all(Addresses::of(chip.cell(), channel).get(0), &mut words).await?;
            for ((node, place), &word) in self.bus.nodes().zip(&mut places).zip(&words) {
                if self.pack.devices[node].connected >> channel & 1 != 0
                    && let Some(cell) = voltages.get_mut(usize::from(*place))
                {
                    let is_disturbed = self.disturbed_channels(node) >> channel & 1 != 0;
                    *cell = if is_disturbed {
                        Err(NoValue::Disturbed)
                    } else {
                        chip.cell_voltage(channel, word)
                    };
                    *place += 1;
                }
            }
        }
        Ok(true)
    }

    fn disturbed_channels(&self, node: Node) -> u32 {
        self.state.devices[node].disturbed
    }

    /// The auxiliary inputs share the block voltage's converter, so they get a conversion of their
    /// own. Their valid bits, cleared beforehand, prove it.
    async fn read_inputs(
        &mut self,
        node: Node,
        results: Results,
        addresses: &Addresses<'_>,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        if results == Results::Aux {
            let (chip, held) = (self.bus.chip, self.state.held.take());
            let converting =
                if held.is_none() { self.pack.pace.conversion(chip.conversion_time()) } else { 0 };
            self.bus.wait(converting.saturating_add(chip.round_robin_duration())).await;
            self.bus.fetch(node, addresses, words, None).await?;
            self.bus
                .send(node, &|plan| {
                    let chip = plan.chip;
                    chip.start_aux()
                        .iter()
                        .for_each(|start| plan.fire(Write::bits(start, start.value)));
                    plan.wait(chip.conversion_time());
                })
                .await?;
            self.state.held = held;
        }
        self.bus.fetch(node, addresses, words, None).await
    }

    fn die_temperature(chip: C, word: u16) -> Reading<Millicelsius> {
        chip.cyclic_die_celsius(word)
    }

    async fn read_thermistors(
        &mut self,
        node: Node,
        sensors: Sensors<'_>,
        resistances: &mut [Reading<Microohms>],
    ) -> Outcome<(), T> {
        let (chip, mut words) = (self.bus.chip, [0; MAX_INPUTS]);
        let words = words.get_mut(..resistances.len()).ok_or(Refusal::Unsupported)?;
        self.bus.fetch(node, &Addresses::of(chip.thermistor_resistance(), 0), words, None).await?;
        sensors.convert(words, resistances, |input, sensor, word| {
            chip.resistance(input, word, *sensor.resistor)
        });
        Ok(())
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = IsoUart>, T: Transport, const N: usize> Driver<IsoUart, C, T, N> {
    /// Starts a measurement with the bits of `modes` turned over in its command.
    pub(super) async fn start_as(&mut self, modes: u16) -> Outcome<u32, T> {
        let (chip, held) = (self.bus.chip, self.state.held.take());
        let differs = |word: u16, confirm| held.is_some_and(|held| (held ^ word) & confirm != 0u16);
        let word = chip
            .pause_balancing()
            .apply(chip.start_block().apply(command(chip.start_cells()).word));
        let shortest = u16::from(self.state.delay);
        let mut word = chip.settling_delay().put(word ^ modes, shortest);
        if !differs(word, chip.start_cells().confirm)
            && shortest < chip.settling_delay().get(u16::MAX)
        {
            word = chip.settling_delay().put(word, shortest + 1);
        }
        let is_provable = differs(word, chip.start_cells().confirm);
        let (delay, margin) = chip.settling_of(word);
        let time = self
            .pack
            .pace
            .conversion(chip.conversion_time())
            .saturating_add(delay)
            .saturating_add(margin);
        // Unless the last one is known to be over, a conversion may be under way, and a device need
        // not start afresh during one.
        let locked = chip.round_robin_duration().saturating_add(delay);
        self.bus.wait(locked.saturating_add(if held.is_some() { 0 } else { time })).await;
        if !is_provable {
            let idle = chip.start_cells().idle;
            self.set_all(Write { confirm: word & !idle, ..Write::whole(chip.start_cells(), idle) })
                .await?;
        }
        let mut nodes = Walk::ALL;
        while let Some(node) = nodes.next(&self.bus) {
            if self.pack.devices[node].balancing != 0 && !self.state.devices[node].timed {
                self.pause_balancing(node).await?;
            }
        }
        if !chip.pauses_itself() && self.mark_disturbed() {
            self.bus.wait(self.pack.settling_us).await;
        }
        self.state.started = word;
        let start = Write::whole(chip.start_cells(), word).unconfirmed();
        self.bus.write_whole(Node::ALL, start, 0, Repeat::WriteOnce).await?;
        Ok(time)
    }

    /// Notes the channels that a timed run shifts, which cannot pause. Returns whether any inputs
    /// must settle.
    fn mark_disturbed(&mut self) -> bool {
        for (own, device) in self.state.devices.0.iter_mut().zip(&self.pack.devices.0) {
            // A cell shares its wires with its neighbours in the pack, also across unused channels.
            let mut below = 0;
            own.disturbed = 0;
            for channel in set_bits(if own.timed { device.connected } else { 0 }) {
                let pair = 1u32.wrapping_shl(channel.into()) | below;
                own.disturbed |= if device.balancing & pair != 0 { pair } else { 0 };
                below ^= pair;
            }
        }
        self.pack.devices.0.iter().any(|device| device.is(Mark::Disturbed))
    }
}
