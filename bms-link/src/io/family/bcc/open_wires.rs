//! The test for broken cell wires, with the loads of section 11.6.
//!
//! A load across a channel pulls a floating pin onto its neighbour, so that the channel reads near
//! 0 V. The loads of neighbouring cells must take turns.

use super::*;
use bms_regs::plumbing::Field;

#[flavor(AFIT)]
impl<C: Chip<Family = Bcc>, T: Transport, const N: usize> WireTesting<C, T>
    for Driver<Bcc, C, T, N>
{
    fn check_wire_test(chip: C, test: &open_wire::Test) -> Result<(), Refusal> {
        if test.settling_us()? <= chip.longest_load_time() {
            Ok(())
        } else {
            Err(Refusal::Duration)
        }
    }

    async fn find_open_wires(&mut self, node: Node, test: &open_wire::Test) -> Outcome<u32, T> {
        let (chip, settling_us) = (self.bus.chip, test.settling_us()?);
        // The change of mode overwrites the only sign that the device has slept.
        self.wait_alive(0).await?;
        self.state.devices[node].under_test = true;
        let unwatched = self.state.unwatched(chip, node, &self.pack);
        let prepare = move |plan: &mut Plan<C>| {
            let chip = plan.chip;
            // The loads drive sound channels far beyond their limits too.
            plan.set_channels(chip.cell_watch(), 0);
            // Cyclic conversion must end in a write of its own (section 9.3.6).
            plan.write(chip.control(unwatched));
            plan.wait(chip.conversion_time());
        };
        self.bus.send(node, &prepare).await?;
        let [mut unloaded, mut loaded] = [[0; MAX_CHANNELS]; 2];
        self.convert(node, &mut unloaded).await?;

        let (mut open, mut fallen) = (0, 0);
        // Each turn gets the mode's whole timeout.
        let testing = chip.diagnostic_mode().put(chip.with_timeout(unwatched, settling_us), 1);
        for loads in [chip.odd_loads(), chip.even_loads()] {
            let load = move |code| Write {
                confirm: loads.mask,
                ..Write::whole(loads, loads.put(loads.fresh(), code))
            };
            self.bus
                .send(node, &move |plan| {
                    plan.write(plan.chip.control(testing));
                    plan.write(load(1));
                })
                .await?;
            self.wait_alive(settling_us).await?;
            self.convert(node, &mut loaded).await?;
            self.bus
                .send(node, &move |plan| {
                    // The timeout would have taken the loads off.
                    plan.expect(Mismatch::Unconfirmed, load(1));
                    plan.write(load(0));
                })
                .await?;
            let found =
                judge_loads(chip, &unloaded, &loaded, test).ok_or(Error::NotReady { node })?;
            (open, fallen) = (open | found.0, fallen | found.1);
        }
        // A load that does nothing would pass every wire.
        let untested = self.pack.devices[node].connected & !fallen;
        if open & untested == 0 && untested != 0 {
            Err(Cause::Unconfirmed.at(node))
        } else {
            Ok(open)
        }
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = Bcc>, T: Transport, const N: usize> Driver<Bcc, C, T, N> {
    pub(super) async fn convert(
        &mut self,
        node: Node,
        words: &mut [u16; MAX_CHANNELS],
    ) -> Outcome<(), T> {
        let chip = self.bus.chip;
        self.convert_as(node, 0, crate::view::ABSENT).await?;
        self.read_role(node, &chip.cell(), words).await
    }

    /// Converts on one device, with 2 to the `power` samples and a further `setting`.
    pub(super) async fn convert_as(
        &mut self,
        node: Node,
        power: u32,
        setting: Field,
    ) -> Outcome<(), T> {
        self.state.tag_in_doubt = true;
        self.bus
            .send(node, &move |plan| {
                let chip = plan.chip;
                let with = |write: Write| Write { word: setting.apply(write.word), ..write };
                // Where no answer confirms the start, a change of its tag does.
                if !T::Wire::IS_SPI {
                    plan.write(with(chip.tagged(false)));
                }
                let mut start =
                    with(if T::Wire::IS_SPI { chip.converters() } else { chip.tagged(true) });
                if power != 0 {
                    start.word = chip.samples().put(start.word, power as u16);
                }
                plans::start_conversion(plan, start);
                plan.wait(chip.conversion_time().unbounded_shl(power));
            })
            .await
    }
}

/// The channels that have collapsed under the loads, and those that have only fallen. `None` if a
/// result is missing. All are judged in both turns, so it does not matter which of them the chip loads.
pub(super) fn judge_loads<C: Chip>(
    chip: C,
    unloaded: &[u16],
    loaded: &[u16],
    test: &open_wire::Test,
) -> Option<(u32, u32)> {
    let (mut open, mut fallen) = (0, 0);
    for ((channel, &before), &after) in (0..chip.cell().count()).zip(unloaded).zip(loaded) {
        let bit = 1u32.wrapping_shl(channel.into());
        match (chip.cell_voltage(channel, before), chip.cell_voltage(channel, after)) {
            (_, Err(NoValue::NotReady)) => return None,
            // One between two loaded channels rises, and may clamp.
            (_, Err(NoValue::ClampedHigh)) => {}
            (_, after) if open_wire::collapsed(after, test.threshold) => open |= bit,
            // A sixteenth is lost even behind filter resistors of 32 ohms.
            (Ok(before), Ok(after)) if after.0 > before.0 - (before.0 >> 4) => {}
            _ => fallen |= bit,
        }
    }
    Some((open, fallen))
}
