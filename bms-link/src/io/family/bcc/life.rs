//! Taking a chain over, restoring single devices, and the watch in sleep (section 9.3.5).

use super::*;

const LIMIT_FAULTS: FaultSet = FaultSet::from_limits(u8::MAX);

#[flavor(AFIT)]
impl<C: Chip<Family = Bcc>, T: Transport, const N: usize> TakingOver<C, T>
    for Driver<Bcc, C, T, N>
{
    fn assume(&mut self, config: &Config<'_, C>, codes: &Codes) {
        self.state.watch = 0;
        self.state.note(self.bus.chip, config, codes);
        // The last host may have left a burst on its way.
        self.bus.pending = if T::Wire::IS_SPI { 0 } else { frame::LENGTH as u8 };
    }

    async fn rouse(&mut self, _: bool) -> Outcome<(), T> {
        let count = self.bus.devices;
        self.bus
            .shout(&move |plan| {
                // It may be coming out of a reset.
                plan.wait(plan.chip.reset_time());
                protocol::wake(plan, count, T::Wire::IS_SPI);
            })
            .await
    }

    async fn hears_unnumbered(&mut self) -> Outcome<bool, T> {
        self.bus.hear(Node::UNNUMBERED).await.map(|word| word.is_some())
    }

    fn naming(&mut self, node: Node) -> Option<Write> {
        let is_end = !T::Wire::IS_SPI && node.number() == self.bus.devices && !self.bus.is_ring();
        Some(self.bus.chip.naming(node, is_end))
    }

    fn unname(plan: &mut Plan<C>, node: Node) {
        plans::reset(plan, node);
        plan.wait(plan.chip.reset_time());
    }

    async fn inspect(&mut self, node: Node) -> Outcome<Condition, T> {
        let chip = self.bus.chip;
        if !chip.shows_sleep(self.bus.get(node, chip.previous_mode().address).await?) {
            return Ok(Condition::Running);
        }
        let is_parked = self.bus.holds(node, &chip.outlast_silence()).await?;
        Ok(if is_parked { Condition::Watched } else { Condition::Slept })
    }

    async fn feed_one(&mut self, node: Node) -> Outcome<(), T> {
        self.bus.get(node, self.bus.chip.node_id().address).await.map(drop)
    }

    fn image(&self, node: Node, config: &Config<'_, C>, codes: &Codes, first: u16) -> Image {
        let (state, pack) = (&self.state, &self.pack);
        Image::new(self.bus.chip, node, first, &|plan: &mut Plan<C>| {
            let chip = plan.chip;
            ownership::list_defaults(plan);
            plan.restore(chip.absolute_input());
            state.rest(plan, pack);
            state.configure(plan, pack);
            if config.protects() {
                state.protect(plan, pack, config, codes);
            }
        })
    }

    fn transient_bits(chip: C, address: u16, word: u16) -> u16 {
        BccView::transient_bits(&chip, address, word)
    }

    /// Sleep keeps every setting. Only a change of mode overwrites the sign of it.
    async fn resume(&mut self, node: Node, config: &Config<'_, C>) -> Outcome<(), T> {
        let chip = self.bus.chip;
        // After a sleep the coulomb counter stands still, until it has been read and reset.
        let counts = self.pack.devices[node].is(Mark::Shunt) && chip.charge_samples().mask != 0;
        if counts {
            self.bus.fetch_one(node, chip.charge_samples().address, Some(Repeat::Safe)).await?;
        }
        let unwatched = self.state.unwatched(chip, node, &self.pack);
        self.bus
            .send(node, &move |plan| {
                let chip = plan.chip;
                plan.write(chip.control(unwatched));
                plan.wait(chip.conversion_time().max(chip.current_start_time()));
                plan.write(
                    chip.control(chip.diagnostic_mode().put(chip.with_timeout(unwatched, 0), 1)),
                );
                plan.write(chip.control(unwatched));
                if counts && chip.charge_reset().address == chip.start().address {
                    let word = chip.charge_reset().put(chip.converters().word, 1);
                    plan.write(Write { word, ..chip.converters() });
                }
                limits::end_watch(plan, config);
            })
            .await
    }

    async fn survey(&mut self, node: Node, adopts: bool) -> Outcome<(), T> {
        let (chip, connected) = (self.bus.chip, self.pack.devices[node].connected);
        // A channel's enable bit reads as the state of its switch, so any may be set.
        (self.state.enabled[node], self.state.tag_in_doubt) =
            (lowest_bits(chip.cell().count().into()), true);
        let control = self.bus.get(node, chip.soft_reset().address).await?;
        let watched = self.bus.get_channels(node, &chip.cell_watch()).await?;
        let under_test = chip.diagnostic_mode().get(control) != 0
            || chip.cell_watch().count() > 0 && watched & connected != connected;
        self.state.devices[node].under_test = under_test;
        if adopts && !under_test && chip.balance_on().get(control) != 0 {
            // A pause hides which switches are closed.
            let running = chip.balance_on().put(self.state.unwatched(chip, node, &self.pack), 1);
            let running = chip.watch_on().put(running, self.state.watch.into());
            self.bus
                .send(node, &move |plan| {
                    plan.write(plan.chip.control(running));
                    plan.wait(plan.chip.switch_time());
                })
                .await?;
            self.pack.devices[node].balancing = self.read_balancing(node).await?;
        }
        Ok(())
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = Bcc>, T: Transport, const N: usize> Watching<C, T> for Driver<Bcc, C, T, N> {
    /// Those settings also keep the inputs without a thermistor from waking the chip.
    const ROUTES_PIN: bool = true;

    async fn stash_faults(&mut self, node: Node) -> Outcome<(), T> {
        let mut faults = self.no_faults(node);
        // On TPL nothing confirms that a flag was cleared, so those that stay get a second write.
        for _ in 0..2 {
            self.read_flags(node, &mut faults).await?;
            self.state.devices[node].stashed |= faults.flags().limits();
            if !self.clear_flags(node, &faults.words, LIMIT_FAULTS).await? {
                break;
            }
        }
        Ok(())
    }

    async fn park(&mut self, config: &Config<'_, C>, period: Option<u16>) -> Outcome<(), T> {
        self.state.watch = period.map_or(self.state.watch, |code| code as u8);
        let (state, pack) = (&self.state, &self.pack);
        self.bus
            .send(Node::ALL, &move |plan| {
                limits::begin_watch(plan, config);
                state.rest(plan, pack);
            })
            .await?;
        // A device that stays awake still checks its limits and drives its pin, but sends no wake-up
        // along the chain. On TPL a lone frame wakes nobody, so silence can confirm the order.
        let mut tries = Tries::SAFE;
        loop {
            self.sleep().await?;
            let is_awake = !T::Wire::IS_SPI && self.bus.hear(Node::FIRST).await?.is_some();
            let outcome = if is_awake { Err(Cause::Unconfirmed.at(Node::FIRST)) } else { Ok(()) };
            if !self.bus.again(&mut tries, outcome).await? {
                self.bus.wait(self.bus.chip.wake_retry_time()).await;
                return Ok(());
            }
        }
    }
}
