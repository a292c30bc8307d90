//! Taking a chain over, restoring single devices, and the watch in Sleep and Cyclic mode.

use super::*;

#[flavor(AFIT)]
impl<C: Chip<Family = Tpl3>, T: Transport, const N: usize> TakingOver<C, T>
    for Driver<Tpl3, C, T, N>
{
    fn assume(&mut self, config: &Config<'_, C>, _: &Codes) {
        self.state.routed = config.fault_pin.unwrap_or_default();
        self.state.has_target = self.bus.chip.has_target(config);
        // The last host may have left a response behind.
        self.bus.pending = self.bus.pending.max(crate::frame::tpl3::MIN_LENGTH as u8);
    }

    async fn rouse(&mut self, _: bool) -> Outcome<(), T> {
        self.bus.shout(&plans::wake).await
    }

    async fn hears_unnumbered(&mut self) -> Outcome<bool, T> {
        self.bus.hear(Node::UNNUMBERED).await.map(|word| word.is_some())
    }

    fn naming(&mut self, node: Node) -> Option<Write> {
        let count = self.bus.devices;
        let (chip, forwards) = (self.bus.chip, node.number() < count || self.bus.is_ring());
        let naming = chip.naming(node, count, forwards);
        // An order to stop that was cut short leaves the last one forwarding, which `survey` ends.
        let open = naming.word ^ chip.naming(node, count, true).word;
        Some(Write { confirm: naming.confirm & !open, ..naming })
    }

    fn unname(plan: &mut Plan<C>, node: Node) {
        plans::unname(plan, node);
    }

    async fn inspect(&mut self, node: Node) -> Outcome<Condition, T> {
        let chip = self.bus.chip;
        if self.bus.holds(node, &chip.measure_enable()).await? {
            return Ok(Condition::Running);
        }
        let period = chip.sleep_period();
        let is_parked =
            period.mask != 0 && period.get(self.bus.get(node, period.address).await?) != 0;
        Ok(if is_parked { Condition::Watched } else { Condition::Slept })
    }

    async fn feed_one(&mut self, node: Node) -> Outcome<(), T> {
        self.bus.get(node, self.bus.chip.device_address().address).await.map(drop)
    }

    fn image(&self, node: Node, config: &Config<'_, C>, codes: &Codes, first: u16) -> Image {
        let (pack, is_end) = (&self.pack, self.is_open_end(node));
        Image::new(self.bus.chip, node, first, &|plan: &mut Plan<C>| {
            let chip = plan.chip;
            ownership::list_defaults(plan);
            plan.restore(chip.chain_end());
            plan.command(chip.setup());
            plans::configure(plan, pack, config, is_end);
            plans::start_converters(plan, pack, config);
            if config.protects() {
                plans::protect(plan, pack, config, codes);
            }
        })
    }

    fn transient_bits(chip: C, address: u16, _: u16) -> u16 {
        Tpl3View::transient_bits(&chip, address)
    }

    /// Sleep stops the converters, and resets the secondary chain.
    async fn resume(&mut self, node: Node, config: &Config<'_, C>) -> Outcome<(), T> {
        self.bus
            .send(node, &move |plan| {
                let chip = plan.chip;
                plan.switch(chip.measure_enable(), false);
                plan.set(chip.sleep_period(), 0);
                plan.restore(chip.sleep_supplies());
                plan.restore(chip.wake_chain());
                plan.restore(chip.wake_near_host());
                limits::end_watch(plan, config);
            })
            .await?;
        self.configure(node, config, false).await
    }

    async fn survey(&mut self, node: Node, adopts: bool) -> Outcome<(), T> {
        let (chip, connected) = (self.bus.chip, self.pack.devices[node].connected);
        self.state.devices[node].count = Count::Unknown;
        if self.is_open_end(node) {
            let naming = chip.naming(node, node.number(), false);
            self.bus.send(node, &move |plan| plan.write(naming)).await?;
        }
        // A test takes the limits off before it puts a load on, and puts them back last.
        let watched = self.bus.get_channels(node, &chip.limit_enable()).await?;
        let under_test = chip.limit_enable().count() > 0 && watched != connected;
        self.state.devices[node].under_test = under_test;
        if adopts && !under_test && self.bus.holds(node, &chip.balance_enable()).await? {
            self.pack.devices[node].balancing =
                self.bus.get_channels(node, &chip.balance_channel()).await?;
        }
        Ok(())
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = Tpl3>, T: Transport, const N: usize> Watching<C, T>
    for Driver<Tpl3, C, T, N>
{
    const ROUTES_PIN: bool = T::Wire::IS_SPI;

    async fn stash_faults(&mut self, node: Node) -> Outcome<(), T> {
        let mut faults = self.no_faults(node);
        self.read_faults(node, &mut faults).await
    }

    /// Silence sends a device back to the mode that it came from. So each passes through Sleep once,
    /// which can be confirmed, and one that misses the second order then follows by itself.
    async fn park(&mut self, config: &Config<'_, C>, period: Option<u16>) -> Outcome<(), T> {
        let (count, feeds, is_ring) = (self.bus.devices, self.is_chain(), self.bus.is_ring());
        self.bus
            .send(Node::ALL, &move |plan| {
                let chip = plan.chip;
                plan.feeds = feeds;
                plan.switch(chip.outlast_silence(), true);
                plan.switch(chip.measure_enable(), false);
            })
            .await?;
        let mut tries = Tries::SAFE;
        loop {
            let outcome = self.pass_through_sleep().await;
            if !self.bus.again(&mut tries, outcome).await? {
                break;
            }
        }
        let mut nodes = Walk::ALL;
        while let Some(node) = nodes.next(&self.bus) {
            self.forget_old_events(node).await?;
            self.bus
                .send(node, &move |plan| {
                    let (chip, number) = (plan.chip, plan.node().number());
                    plan.feeds = feeds;
                    limits::begin_watch(plan, config);
                    plan.switch(chip.sleep_supplies(), true);
                    plan.set(chip.sleep_period(), chip.sleep_period().put(0, period.unwrap_or(1)));
                    if !T::Wire::IS_SPI {
                        plan.switch(chip.wake_chain(), true);
                        if number == 1 {
                            plan.switch(chip.wake_near_host(), true);
                        } else if is_ring && number == count {
                            plan.switch(chip.wake_far_host(), true);
                        }
                    }
                })
                .await?;
        }
        self.bus.shout(&fall_asleep).await
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = Tpl3>, T: Transport, const N: usize> Driver<Tpl3, C, T, N> {
    async fn pass_through_sleep(&mut self) -> Outcome<(), T> {
        let (chip, count) = (self.bus.chip, self.bus.devices);
        self.bus.shout(&fall_asleep).await?;
        <Tpl3 as Protocol>::wake(&mut self.bus, count).await?;
        let mut nodes = Walk::ALL;
        while let Some(node) = nodes.next(&self.bus) {
            let (mode, mut word) = (Addresses::from(chip.never_slept().address), [0]);
            self.bus.forget_counter(node);
            self.bus.read_bursts::<Tpl3>(node, &mode, &mut word).await?;
            if chip.never_slept().holds(word[0]) {
                return Err(Cause::Unconfirmed.at(node));
            }
        }
        Ok(())
    }

    /// Stopping the converters can raise the flags of the limits, and an old reason for the pin or
    /// for a wake-up would pass for a new one (section 7.1.1.2).
    async fn forget_old_events(&mut self, node: Node) -> Outcome<(), T> {
        let (chip, before) = (self.bus.chip, self.kept_faults[node]);
        self.stash_faults(node).await?;
        for (slot, (kept, before)) in
            self.kept_faults[node].as_mut().iter_mut().zip(before.as_ref()).enumerate()
        {
            *kept &= before | !FaultSet::of(&LIMIT_FAULTS).bits_in(chip.faults(), slot);
        }
        for reason in chip.wake_reason().iter().chain(chip.fault_pin_reason().iter()) {
            self.bus.fetch_one(node, reason.address, Some(Repeat::Safe)).await?;
        }
        Ok(())
    }
}

const LIMIT_FAULTS: [Fault; 4] =
    [Fault::Overvoltage, Fault::Undervoltage, Fault::Overtemperature, Fault::Undertemperature];

fn fall_asleep<C: Chip>(plan: &mut Plan<C>) {
    plan.tell(Node::ALL, command(plan.chip.sleep()));
    plan.wait(plan.chip.reset_time());
}
