//! Conversions (section 9.4.2).
//!
//! A device that misses a start keeps its old results, marked as ready. On SPI the start is
//! answered. On TPL it carries a tag that no device holds yet, and each must show that afterwards.

use super::*;

#[flavor(AFIT)]
impl<C: Chip<Family = Bcc>, T: Transport, const N: usize> Measuring<C, T> for Driver<Bcc, C, T, N> {
    async fn start_measurement(&mut self, _: impl TestLoad) -> Outcome<u32, T> {
        let (balances, settling_us) = self.begin_pause();
        let (state, pack) = (&self.state, &self.pack);
        if balances {
            self.bus.send(Node::ALL, &move |plan| state.pause(plan, pack)).await?;
        }
        let shunt = pack.shunt().filter(|&node| self.bus.reaches(node));
        let steps = move |plan: &mut Plan<C>| {
            if settling_us != 0 {
                plan.wait(settling_us);
            }
            if shunt.is_some() {
                plans::clear_doubts(plan);
            }
            if T::Wire::IS_SPI {
                plans::start_conversion(plan, state.converters(plan.chip));
            }
        };
        self.bus.send(shunt.unwrap_or(Node::FIRST), &steps).await?;
        by_wire!(ready(Ok(())), self.start_chain()).await?;
        Ok(self.pack.pace.conversion(self.bus.chip.conversion_time()))
    }

    async fn finish_measurement(&mut self, _: impl TestLoad) -> Outcome<(), T> {
        let chip = self.bus.chip;
        let mut nodes = Walk::ALL;
        while let Some(node) = nodes.next(&self.bus) {
            let word = self.bus.get(node, chip.busy().address).await?;
            let tagged = self.state.tagged(chip, self.state.second_tag).word;
            if !T::Wire::IS_SPI && (word ^ tagged) & chip.first_tag().mask != 0 {
                return Err(Cause::Unconfirmed.at(node));
            }
            if word & chip.busy().mask != 0 {
                return Err(Error::NotReady { node });
            }
        }
        self.state.tag_in_doubt = false;
        Ok(())
    }

    /// On TPL each run of connected channels gets a burst. A request is no longer than one response.
    async fn read_cells(
        &mut self,
        node: Node,
        mut channel: u8,
        mut words: &mut [u16],
    ) -> Outcome<(), T> {
        let chip = self.bus.chip;
        while !words.is_empty() {
            let has_cell = |at: usize| {
                self.pack.devices[node].connected.unbounded_shr(u32::from(channel) + at as u32) & 1
                    != 0
            };
            let length = if T::Wire::IS_SPI {
                words.len()
            } else {
                (0..words.len()).take_while(|&at| has_cell(at)).count()
            };
            let run = words.split_off_mut(..length.max(1)).ok_or(Refusal::Buffer)?;
            if length > 0 {
                self.bus.fetch(node, &Addresses::of(chip.cell(), channel), run, None).await?;
            }
            channel = channel.wrapping_add(run.len() as u8);
        }
        Ok(())
    }

    fn read_inputs(
        &mut self,
        node: Node,
        _: Results,
        addresses: &Addresses<'_>,
        words: &mut [u16],
    ) -> later!(Outcome<(), T>) {
        self.bus.fetch(node, addresses, words, None)
    }

    fn read_thermistors(
        &mut self,
        node: Node,
        sensors: Sensors<'_>,
        resistances: &mut [Reading<Microohms>],
    ) -> later!(Outcome<(), T>) {
        self.read_dividers(node, sensors, resistances)
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = Bcc>, T: Transport, const N: usize> Driver<Bcc, C, T, N> {
    async fn start_chain(&mut self) -> Outcome<(), T> {
        let chip = self.bus.chip;
        let averages = self.state.averages(chip);
        self.state.second_tag &= !averages;
        if self.state.tag_in_doubt || averages {
            let tagged = self.state.tagged(chip, self.state.second_tag);
            self.bus.write_whole(Node::ALL, tagged, 0, Repeat::Safe).await?;
        }
        (self.state.second_tag, self.state.tag_in_doubt) = (!self.state.second_tag, true);
        let word = chip.start().put(self.state.tagged(chip, self.state.second_tag).word, 1);
        let start = Write::whole(chip.start(), word).unconfirmed();
        self.bus.write_whole(Node::ALL, start, 0, Repeat::WriteOnce).await
    }
}
