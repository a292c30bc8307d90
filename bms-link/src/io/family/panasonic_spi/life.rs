//! Taking the chip over with its FETs as they are, and the watch in standby.

use super::*;
use crate::Switches;

#[flavor(AFIT)]
impl<C: Chip<Family = PanasonicSpi>, T: Transport, const N: usize> TakingOver<C, T>
    for Driver<PanasonicSpi, C, T, N>
{
    fn assume(&mut self, _: &Config<'_, C>, _: &Codes) {}

    async fn rouse(&mut self, powers: bool) -> Outcome<(), T> {
        self.bus.shout(&|plan| <PanasonicSpi as Protocol>::open_chain(plan, 1, true)).await?;
        // Only a chip that is shut down needs the long pulse.
        if powers && self.bus.hear(NODE).await?.is_none() {
            self.bus.power_up().await?;
        }
        Ok(())
    }

    async fn hears_unnumbered(&mut self) -> Outcome<bool, T> {
        Ok(false)
    }

    fn naming(&mut self, _: Node) -> Option<Write> {
        None
    }

    fn unname(plan: &mut Plan<C>, _: Node) {
        plan.tell(NODE, command(plan.chip.soft_reset()));
        plan.wait(plan.chip.reset_time());
    }

    /// Standby loses nothing, so it only has to end.
    async fn inspect(&mut self, _: Node) -> Outcome<Condition, T> {
        let chip = self.bus.chip;
        self.bus.set_standby_pin(false)?;
        // A dead line passes for a reset too, and that must not cost the FETs.
        let is_set_up = move |plan: &mut Plan<C>| {
            let chip = plan.chip;
            plan.expect_setting(chip.deferred_latch(), Mismatch::NotReady);
            plan.expect_setting(chip.continuous(), Mismatch::NotReady);
        };
        match self.bus.send(NODE, &is_set_up).await {
            Err(Error::NotReady { .. }) => return Ok(Condition::Blank),
            checked => checked?,
        }
        if self.pack.devices[NODE].is(Mark::Unproved) {
            self.bus.wait(chip.standby_time()).await;
        }
        Ok(Condition::Running)
    }

    async fn feed_one(&mut self, _: Node) -> Outcome<(), T> {
        Ok(())
    }

    fn image(&self, node: Node, config: &Config<'_, C>, codes: &Codes, first: u16) -> Image {
        let (state, pack) = (&self.state, &self.pack);
        Image::new(self.bus.chip, node, first, &|plan: &mut Plan<C>| {
            ownership::list_defaults(plan);
            plans::configure(plan, pack);
            if config.protects() {
                state.protect(plan, pack, config, codes);
            }
        })
    }

    fn transient_bits(chip: C, address: u16, _: u16) -> u16 {
        PanasonicView::transient_bits(&chip, address)
    }

    async fn resume(&mut self, _: Node, _: &Config<'_, C>) -> Outcome<(), T> {
        Ok(())
    }

    async fn survey(&mut self, _: Node, adopts: bool) -> Outcome<(), T> {
        let chip = self.bus.chip;
        // `restore` then ends whatever may have been left.
        let loaded = self.bus.holds(NODE, &chip.wire_test()).await?;
        let masks = self.bus.get_channels(NODE, &chip.overvoltage_mask()).await?
            | self.bus.get_channels(NODE, &chip.undervoltage_mask()).await?;
        let masked = masks & self.pack.devices[NODE].connected != 0;
        let closed = Switches { charge: true, discharge: true };
        let owes_release = self.state.owes_release;
        self.state = State {
            masked,
            loaded: true,
            unguarded: true,
            closed,
            owes_release,
            ..State::default()
        };
        if adopts && !loaded {
            self.pack.devices[NODE].balancing = self.read_balancing(NODE).await?;
        }
        Ok(())
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = PanasonicSpi>, T: Transport, const N: usize> Watching<C, T>
    for Driver<PanasonicSpi, C, T, N>
{
    /// After a reset every alarm drives the pin.
    const ROUTES_PIN: bool = false;

    /// The pin follows the alarms themselves, and clearing a flag would free a FET.
    async fn stash_faults(&mut self, _: Node) -> Outcome<(), T> {
        Ok(())
    }

    /// The watchdog would shut the chip down. A stopped port halts it too, but nothing confirms that.
    async fn park(&mut self, _: &Config<'_, C>, _: Option<u16>) -> Outcome<(), T> {
        self.bus
            .send(NODE, &|plan| {
                let chip = plan.chip;
                plan.switch(chip.watchdog_on(), false);
                plans::expect_configured(plan);
            })
            .await?;
        self.bus.set_standby_pin(true)?;
        self.bus
            .send(NODE, &|plan| {
                let stop = plan.chip.stop_spi();
                plan.wait(plan.chip.standby_time());
                if stop.mask != 0 {
                    plan.fire(Write::bits(stop, stop.value).unconfirmed());
                }
            })
            .await
    }
}
