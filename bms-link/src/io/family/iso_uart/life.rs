//! Taking a chain over, restoring single devices, and the round robin in sleep.
//!
//! A device that sleeps forgets its number, but keeps its flags and its limits.

use super::*;

#[flavor(AFIT)]
impl<C: Chip<Family = IsoUart>, T: Transport, const N: usize> TakingOver<C, T>
    for Driver<IsoUart, C, T, N>
{
    fn assume(&mut self, config: &Config<'_, C>, codes: &Codes) {
        self.assume_defaults();
        self.state.modes = codes.modes;
        if config.limits.watchdog.is_some() {
            self.state.watchdog = codes.watchdog;
        }
    }

    async fn rouse(&mut self, _: bool) -> Outcome<(), T> {
        self.bus.shout(&|plan| plan.wake()).await
    }

    /// Whether node 0 answers is disputed. If not, a device shows itself by taking the spare number.
    async fn hears_unnumbered(&mut self) -> Outcome<bool, T> {
        for _ in 0..2 {
            if self.bus.hear(Node::UNNUMBERED).await?.is_some() {
                return Ok(true);
            }
            self.rouse(true).await?;
        }
        if self.bus.devices >= LAST_NODE.0 {
            return Ok(false);
        }
        self.bus.has_lent = true;
        self.bus.shout(&|plan| <IsoUart as Protocol>::open_chain(plan, 1, false)).await?;
        let heard = self.bus.hear(LAST_NODE).await;
        self.bus
            .shout(&|plan| {
                <IsoUart as Protocol>::close_chain(plan, false);
                plan.wake();
            })
            .await?;
        heard.map(|word| word.is_some())
    }

    /// From the far end of a ring the numbers count from 1 again, and no device is the last.
    fn naming(&mut self, node: Node) -> Option<Write> {
        let number = self.bus.aim(node);
        let is_last = node.number() == self.bus.devices && !self.bus.is_aimed_far();
        Some(self.bus.chip.naming(number, is_last))
    }

    fn unname(plan: &mut Plan<C>, node: Node) {
        plan.tell(node, command(plan.chip.reset()));
        plan.wait(plan.chip.reset_time());
    }

    /// A feed would restart a timed run, so that is found before anything is fed.
    async fn inspect(&mut self, node: Node) -> Outcome<Condition, T> {
        let chip = self.bus.chip;
        if !self.pack.devices[node].is(Mark::Unproved) {
            return Ok(Condition::Running);
        }
        if chip.has_extended_watchdog() {
            let is_extended =
                chip.balance_start().holds(self.bus.get(node, chip.balance_start().address).await?);
            (self.state.devices[node].extended, self.state.devices[node].timed) =
                (is_extended, is_extended);
        }
        let steps = chip.sleep_steps();
        let is_parked = steps.mask != 0 && steps.get(self.bus.get(node, steps.address).await?) != 0;
        Ok(if is_parked { Condition::Watched } else { Condition::Running })
    }

    async fn feed_one(&mut self, node: Node) -> Outcome<(), T> {
        if self.state.devices[node].extended {
            return self.bus.get(node, self.bus.chip.node_id().address).await.map(drop);
        }
        self.feed(node, self.state.watchdog).await
    }

    fn image(&self, node: Node, config: &Config<'_, C>, codes: &Codes, first: u16) -> Image {
        let (pack, multiread) = (&self.pack, self.multiread_setting());
        Image::new(self.bus.chip, node, first, &|plan: &mut Plan<C>| {
            let chip = plan.chip;
            crate::plan::expect_part(plan);
            ownership::list_defaults(plan);
            chip.kept_settings()
                .iter()
                .for_each(|kept| plan.write(Write::whole(kept, kept.fresh())));
            plans::configure(plan, pack);
            multiread.into_iter().for_each(|setting| plan.write(setting));
            if config.protects() {
                limits::write(plan, config, codes);
            }
        })
    }

    fn transient_bits(chip: C, address: u16, _: u16) -> u16 {
        IsoUartView::transient_bits(&chip, address)
    }

    async fn resume(&mut self, node: Node, config: &Config<'_, C>) -> Outcome<(), T> {
        self.set_up(node, config).await
    }

    async fn survey(&mut self, node: Node, adopts: bool) -> Outcome<(), T> {
        let chip = self.bus.chip;
        self.state.held = None;
        // The image cannot hold these words.
        self.write_unverified(node, true).await?;
        if adopts {
            self.pack.devices[node].balancing = self.read_balancing(node).await?;
            if let Some(timer) =
                chip.balance_timer().get(0).filter(|_| !chip.has_extended_watchdog())
            {
                self.state.devices[node].timed =
                    self.bus.get(node, timer.address).await? & timer.mask != timer.mask;
            }
        }
        // A test of the wires has stopped balancing first.
        if self.pack.devices[node].balancing == 0 && chip.open_load_max().mask != 0 {
            self.state.devices[node].drop_limits = Some(chip.usual_drop_limits());
        }
        Ok(())
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = IsoUart>, T: Transport, const N: usize> Watching<C, T>
    for Driver<IsoUart, C, T, N>
{
    /// Their mask decides which faults send the emergency signal too.
    const ROUTES_PIN: bool = true;

    async fn stash_faults(&mut self, node: Node) -> Outcome<(), T> {
        let mut faults = self.no_faults(node);
        let has_summary = self.read_own_faults(node, &mut faults).await?;
        let saved = &mut self.state.devices[node].saved;
        *saved = *saved | faults.flags().without(Fault::Lost);
        self.clear_flags(node, &faults.words, FaultSet::ALL).await?;
        if has_summary {
            self.bus.send(node, &|plan| plans::clear(plan, plan.chip.thermistor_summary())).await?;
        }
        Ok(())
    }

    /// A device that misses the order follows when its watchdog ends.
    async fn park(&mut self, _: &Config<'_, C>, steps: Option<u16>) -> Outcome<(), T> {
        self.bus
            .send(Node::ALL, &move |plan| {
                let field = plan.chip.sleep_steps();
                plans::feed_in_passing(plan, plan.node());
                plan.set(field, field.put(0, steps.unwrap_or(1)));
            })
            .await?;
        self.sleep().await
    }
}
