//! The test for broken cell wires, with the loads of section 11.6.
//!
//! A load across a channel pulls a floating pin onto its neighbour, so that the channel reads near
//! 0 V. The loads of neighbouring cells must take turns.

use super::*;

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
            // Every channel is judged in both turns, so it does not matter which of them the chip loads.
            for ((channel, &before), &after) in (0..chip.cell().count()).zip(&unloaded).zip(&loaded)
            {
                let bit = 1u32.wrapping_shl(channel.into());
                match (chip.cell_voltage(channel, before), chip.cell_voltage(channel, after)) {
                    (_, Err(NoValue::NotReady)) => return Err(Error::NotReady { node }),
                    // One between two loaded channels rises, and may clamp.
                    (_, Err(NoValue::ClampedHigh)) => {}
                    (_, after) if open_wire::collapsed(after, test.threshold) => open |= bit,
                    // A sixteenth is lost even behind filter resistors of 32 ohms.
                    (Ok(before), Ok(after)) if after.0 > before.0 - (before.0 >> 4) => {}
                    _ => fallen |= bit,
                }
            }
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
    async fn convert(&mut self, node: Node, words: &mut [u16; MAX_CHANNELS]) -> Outcome<(), T> {
        let chip = self.bus.chip;
        self.state.tag_in_doubt = true;
        self.bus
            .send(node, &|plan| {
                plans::start_conversion(plan, T::Wire::IS_SPI);
                plan.wait(plan.chip.conversion_time());
            })
            .await?;
        let words = words.get_mut(..chip.cell().count().into()).ok_or(Refusal::Unsupported)?;
        self.bus.fetch(node, &Addresses::of(chip.cell(), 0), words, None).await
    }
}
