//! Latching and reading results. The chip scans without end, since its voltage limits need that.

use super::*;
use crate::cells::set_bits;

#[flavor(AFIT)]
impl<C: Chip<Family = PanasonicSpi>, T: Transport, const N: usize> Measuring<C, T>
    for Driver<PanasonicSpi, C, T, N>
{
    fn start_measurement(&mut self, _: impl TestLoad) -> later!(Outcome<u32, T>) {
        let (_, settling_us) = self.begin_pause();
        self.latch_scan(settling_us)
    }

    async fn finish_measurement(&mut self, _: impl TestLoad) -> Outcome<(), T> {
        let (chip, (mask, _)) = (self.bus.chip, self.scan_latches());
        if (self.bus.get(NODE, chip.voltage_latch().address).await? ^ chip.voltage_latch().idle)
            & mask
            == 0
        {
            return Ok(());
        }
        self.check_configured().await.and(Err(Error::NotReady { node: NODE }))
    }

    /// Leaves out a gap in the pack where a second burst is shorter than the gap's words.
    async fn read_cells(
        &mut self,
        _: Node,
        mut channel: u8,
        mut words: &mut [u16],
    ) -> Outcome<(), T> {
        let (chip, connected) = (self.bus.chip, self.pack.devices[NODE].connected);
        let from = |channel: u8| connected.unbounded_shr(channel.into());
        while !words.is_empty() {
            let mut end = channel + 1;
            while from(channel) & 1 != 0 && from(end) & 0b111 != 0 {
                end += 1;
            }
            let part = words.split_off_mut(..usize::from(end - channel)).ok_or(Refusal::Buffer)?;
            if from(channel) & 1 != 0 {
                self.bus.fetch(NODE, &Addresses::of(chip.cell(), channel), part, None).await?;
            }
            channel = end;
        }
        self.check_configured().await
    }

    async fn read_inputs(
        &mut self,
        _: Node,
        _: Results,
        addresses: &Addresses<'_>,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        self.bus.fetch(NODE, addresses, words, None).await?;
        self.check_configured().await
    }

    /// They hang on the chip's own pull-ups, whose measured values lie in its fuses.
    async fn read_thermistors(
        &mut self,
        _: Node,
        _: Sensors<'_>,
        resistances: &mut [Reading<Microohms>],
    ) -> Outcome<(), T> {
        let (chip, [mut addresses, mut words]) = (self.bus.chip, [[0; MAX_INPUTS]; 2]);
        let inputs = u32::from(self.pack.devices[NODE].thermistors);
        for input in self.state.trimmed..(u32::BITS - inputs.leading_zeros()) as u8 {
            let first = if input == 0 { 0 } else { self.state.trims[0] };
            let trim = first.saturating_add(self.read_trim(input.into()).await?);
            *self.state.trims.get_mut(usize::from(input)).ok_or(Refusal::Board)? = trim;
            self.state.trimmed = input + 1;
        }
        let words = words.get_mut(..resistances.len()).ok_or(Refusal::Board)?;
        let supply = self.bus.get(NODE, chip.pull_up_supply().address).await?;
        let addresses = Addresses::pick(chip.aux(), inputs, &mut addresses);
        self.read_inputs(NODE, Results::Thermistors, &addresses, words).await?;
        for ((input, resistance), &word) in set_bits(inputs).zip(resistances).zip(&*words) {
            let trim = *self.state.trims.get(usize::from(input)).ok_or(Refusal::Board)?;
            *resistance = chip.resistance(input, word, supply, trim);
        }
        Ok(())
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = PanasonicSpi>, T: Transport, const N: usize> Driver<PanasonicSpi, C, T, N> {
    /// Pauses balancing, lets the inputs settle for `settling_us`, and latches the next whole scan.
    pub(super) async fn latch_scan(&mut self, settling_us: u32) -> Outcome<u32, T> {
        let (latches, balances) = (self.scan_latches(), self.pack.devices[NODE].balancing != 0);
        let (pack, unmasks) = (&self.pack, self.state.masked && balances);
        self.bus
            .send(NODE, &move |plan| {
                if balances {
                    plans::open_switches(plan);
                }
                if settling_us != 0 {
                    plan.wait(settling_us);
                }
                // In standby a latch might hand over the last scan before it.
                plans::expect_active(plan);
                // The latch takes the scan that is running. After this wait, that one began within this call.
                plan.wait(plan.chip.conversion_time());
                if unmasks {
                    plans::unmask(plan, pack);
                }
            })
            .await?;
        self.state.masked &= !unmasks;
        self.latch(latches).await?;
        Ok(self.bus.chip.conversion_time())
    }

    pub(super) async fn latch(&mut self, latches: (u16, u16)) -> Outcome<(), T> {
        let device = &mut self.pack.devices[NODE];
        let (balances, was_unsettled) = (device.balancing != 0, device.set(Mark::Unsettled, true));
        self.bus
            .send(NODE, &move |plan| plans::latch(plan, latches, balances, was_unsettled))
            .await?;
        self.pack.devices[NODE].set(Mark::Unsettled, was_unsettled);
        Ok(())
    }

    /// The mask and the bits of the latches of a scan.
    fn scan_latches(&self) -> (u16, u16) {
        let (voltage, current) = (self.bus.chip.voltage_latch(), self.bus.chip.current_latch());
        let latches =
            if self.pack.shunt().is_some() { crate::view::both(voltage, current) } else { voltage };
        (latches.mask, latches.value)
    }

    /// A signed code from the fuses. It is kept for good, so a second reply must confirm each word.
    async fn read_trim(&mut self, input: usize) -> Outcome<i16, T> {
        let (chip, mut code, mut spare) = (self.bus.chip, 0u32, u32::BITS);
        for &[address, lowest, width] in chip.trim_parts(input) {
            self.bus
                .send(NODE, &move |plan| {
                    let fuse = plan.chip.fuse_address();
                    plan.set(fuse, fuse.put(0, address as u16));
                })
                .await?;
            let (data, mut tries) = (chip.fuse_data().address, Tries::SAFE);
            let word = loop {
                let word = self.bus.get(NODE, data).await?;
                let agree = (word ^ self.bus.get(NODE, data).await?) & chip.fuse_data().mask == 0;
                if !self
                    .bus
                    .again(&mut tries, if agree { Ok(()) } else { Err(Cause::WrongReply.at(NODE)) })
                    .await?
                {
                    break u32::from(chip.fuse_data().get(word));
                }
            };
            code = code.unbounded_shl(width) | word.unbounded_shr(lowest) & lowest_bits(width);
            spare = spare.saturating_sub(width);
        }
        // A reset would have changed the fuse's address.
        self.check_configured().await?;
        Ok((code.unbounded_shl(spare) as i32).unbounded_shr(spare) as i16)
    }
}
