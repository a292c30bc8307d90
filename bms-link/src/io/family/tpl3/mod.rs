//! NXP's TPL3 messages, over SPI or TPL.

mod balance;
mod exchange;
mod life;
mod measure;
mod protocol;
mod self_test;

use super::*;
use crate::plan::tpl3::{self as plans, Count, LAST_NODE, State};
use crate::view::tpl3::Tpl3View;
use bms_regs::{
    family::Tpl3,
    plumbing::{Ability, FaultMap},
};

family!(Tpl3, State<N>);

#[flavor(AFIT)]
impl<C: Chip<Family = Tpl3>, T: Transport, const N: usize> Lifecycle<C, T>
    for Driver<Tpl3, C, T, N>
{
    fn check_board(chip: C, thermistors: u16, _: u32) -> Result<(), Refusal> {
        if !chip.captures_at_once() {
            return Err(Refusal::Unsupported);
        }
        let inputs = chip.thermistor().count().min(chip.thermistor_reference().count());
        if u32::from(thermistors) & !lowest_bits(inputs.into()) == 0 {
            Ok(())
        } else {
            Err(Refusal::Board)
        }
    }

    async fn start(&mut self, config: &Config<'_, C>, _: bool) -> Outcome<(), T> {
        let numbered = self.bus.enumerate(config.devices.len() as u8).await;
        self.accept_numbering(config.devices.len() as u8, numbered)?;
        self.state.has_target = self.bus.chip.has_target(config);
        self.configure(Node::ALL, config, true).await?;
        // The first measurement's capture needs an average to end. Without one it only takes longer.
        self.capture_all(()).await?;
        self.clear_counts().await
    }

    fn set_up(&mut self, to: Node, config: &Config<'_, C>) -> later!(Outcome<(), T>) {
        self.configure(to, config, true)
    }

    async fn keep_alive(&mut self) -> Outcome<(), T> {
        // First all at once, so that one device's error does not starve those behind it.
        if self.is_chain() {
            self.bus.shout(&plans::feed).await?;
        }
        self.bus.send(Node::ALL, &plans::expect_awake).await
    }

    /// A second frame would wake the chain. A device that misses this one times out instead.
    async fn sleep(&mut self) -> Outcome<(), T> {
        let order = command(self.bus.chip.deep_sleep());
        self.bus.tell_ends(Node::ALL, order.address, order.word).await?;
        self.bus.wait(self.bus.chip.reset_time()).await;
        Ok(())
    }

    async fn restore(&mut self, node: Node) -> Outcome<(), T> {
        if self.pack.devices[node].balancing == 0 {
            return self.balance(node, 0, None).await;
        }
        self.bus.send(node, &|plan| plans::pause(plan, false)).await
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = Tpl3>, T: Transport, const N: usize> Protecting<C, T>
    for Driver<Tpl3, C, T, N>
{
    async fn protect(&mut self, to: Node, config: &Config<'_, C>, codes: &Codes) -> Outcome<(), T> {
        if self.state.has_target != self.bus.chip.has_target(config) {
            return Err(Refusal::BalancingTarget.into());
        }
        self.state.routed = config.fault_pin.unwrap_or(self.state.routed);
        let (pack, feeds, mut nodes) = (&self.pack, self.is_chain(), Walk::to(to));
        while let Some(node) = nodes.next(&self.bus) {
            let check = move |plan: &mut Plan<C>| {
                plan.expect_written(Mismatch::NotReady, |plan| {
                    plans::choose_inputs(plan, pack, config)
                })
            };
            let restarts = match self.bus.send(node, &check).await {
                Err(Error::NotReady { .. }) => true,
                checked => checked.map(|()| false)?,
            };
            if restarts {
                self.state.devices[node].count = Count::Unknown;
            }
            self.bus
                .send(node, &move |plan| {
                    let chip = plan.chip;
                    plan.feeds = feeds;
                    // Setting an input right takes a stop of the converters.
                    if restarts {
                        plans::expect_awake(plan);
                        plan.switch(chip.measure_enable(), false);
                        plans::start_converters(plan, pack, config);
                    }
                    plans::protect(plan, pack, config, codes);
                })
                .await?;
        }
        Ok(())
    }

    async fn read_faults(&mut self, node: Node, faults: &mut Faults<C>) -> Outcome<(), T> {
        let mut second = [0; FaultMap::MAX_REGISTERS];
        let second = self.state.has_target.then(|| {
            self.bus.chip.list_second_fault_registers(&mut second);
            &second
        });
        self.read_flags_at(node, second, faults).await
    }

    async fn clear_faults(
        &mut self,
        node: Node,
        faults: &mut Faults<C>,
        named: FaultSet,
    ) -> Outcome<(), T> {
        let chip = self.bus.chip;
        self.read_faults(node, faults).await?;
        self.clear_flags(node, &faults.words, named).await?;
        // The chip forgets all its reasons for the pin at once, so they stay while one is pending.
        let unnamed = self.state.routed.except(named);
        if chip.can(Ability::FaultPin) && (unnamed.is_empty() || !unnamed.shares(faults.flags())) {
            let reasons =
                faults.words.get_mut(..chip.fault_pin_reason().count().into()).unwrap_or_default();
            self.bus
                .fetch(
                    node,
                    &Addresses::of(chip.fault_pin_reason(), 0),
                    reasons,
                    Some(Repeat::Safe),
                )
                .await?;
        }
        Ok(())
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = Tpl3>, T: Transport, const N: usize> CurrentPath<T>
    for Driver<Tpl3, C, T, N>
{
}

#[flavor(AFIT)]
impl<C: Chip<Family = Tpl3>, T: Transport, const N: usize> Driver<Tpl3, C, T, N> {
    /// Sets up devices whose converters are off: `fresh` from a reset, or after a sleep.
    async fn configure(&mut self, to: Node, config: &Config<'_, C>, fresh: bool) -> Outcome<(), T> {
        let (chip, mut index) = (self.bus.chip, 0);
        self.bus.send(to, &crate::plan::expect_part).await?;
        while let Some(setting) = chip.setup().get(index).map(command) {
            self.bus.write_whole(to, setting, 0, Repeat::Safe).await?;
            index += 1;
        }
        let mut nodes = Walk::to(to);
        while let Some(node) = nodes.next(&self.bus) {
            let (pack, feeds, is_end) = (&self.pack, self.is_chain(), self.is_open_end(node));
            self.bus
                .send(node, &move |plan| {
                    let chip = plan.chip;
                    plan.feeds = feeds;
                    plans::configure(plan, pack, config, is_end);
                    pins::set_up(plan, config, Levels::First);
                    plans::start_converters(plan, pack, config);
                    // Had it slept on the way, it would now measure with a part of its settings.
                    if fresh {
                        plan.expect(
                            Mismatch::Reset,
                            Write::held(chip.never_slept(), chip.never_slept().value),
                        );
                    }
                })
                .await?;
        }
        Ok(())
    }

    fn is_open_end(&self, node: Node) -> bool {
        !T::Wire::IS_SPI && node.number() == self.bus.devices && !self.bus.is_ring()
    }

    /// Whether a long sequence must feed the other devices. Its own frames feed a lone one.
    fn is_chain(&self) -> bool {
        N > 1 && self.bus.devices > 1
    }
}
