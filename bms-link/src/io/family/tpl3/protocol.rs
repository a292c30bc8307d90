//! Numbering a chain, and telling a reset from a fault on the wire.

use super::*;
use crate::frame::tpl3 as frame;

#[flavor(AFIT)]
impl Protocol for Tpl3 {
    const MAX_ADDRESS: u16 = frame::MAX_ADDRESS;
    const MAX_NODE: u8 = LAST_NODE.0;
    type Pipeline = ();

    fn acknowledges_writes(_: bool) -> bool {
        false
    }

    fn name_register(chip: impl Chip) -> u16 {
        chip.device_address().address
    }

    fn ends_chain(chip: impl Chip, node: Node, word: u16) -> bool {
        chip.chain_length().get(word) == u16::from(node.number())
    }

    fn open_chain<C: Chip>(plan: &mut Plan<C>, count: u8, _: bool) {
        for _ in 0..count {
            plans::wake(plan);
            plan.tell(Node::UNNUMBERED, plan.chip.naming(LAST_NODE, 0, true));
        }
    }

    fn close_chain<C: Chip>(plan: &mut Plan<C>, _: bool) {
        plans::unname(plan, LAST_NODE);
    }

    /// Any frame wakes a device, so there is no signal of its own.
    fn send_wake_up<C: Chip, T: Transport, const N: usize>(
        _: &mut Bus<C, T, N>,
    ) -> later!(Outcome<(), T>) {
        ready(Ok(()))
    }

    async fn wake<C: Chip<Family = Self>, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        count: u8,
    ) -> Outcome<(), T> {
        bus.shout(&move |plan| (0..count).for_each(|_| plans::wake(plan))).await
    }

    async fn enumerate<C: Chip<Family = Self>, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        count: u8,
    ) -> Outcome<(), T> {
        if !bus.chip.is_coherent() {
            return Err(Refusal::Unsupported.into());
        }
        // A host that has restarted may have left a response behind.
        bus.pending = bus.pending.max(frame::MIN_LENGTH as u8);
        for node in Node::up_to(count) {
            let mut tries = Tries::SAFE;
            loop {
                let outcome = bus.reset_and_number(node, count).await;
                if !bus.again(&mut tries, outcome.map_err(|error| error.at(node))).await? {
                    break;
                }
            }
        }
        Ok(())
    }

    fn read<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        node: Node,
        addresses: &Addresses<'_>,
        words: &mut [u16],
    ) -> later!(Outcome<(), T>) {
        bus.read_bursts::<Self>(node, addresses, words)
    }

    fn tell<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        to: Node,
        address: u16,
        word: u16,
    ) -> later!(Outcome<(), T>) {
        bus.send_message(to, address, word)
    }

    /// Walks out to `last`, since a device that sleeps or has no number cuts off all behind it.
    async fn has_reset<C: Chip<Family = Self>, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        last: Node,
        _: Cause,
    ) -> bool {
        let (chip, mut node, mut has_waited) = (bus.chip, Node::FIRST, false);
        if bus.may_take_back() {
            _ = bus.shout(&|plan| <Self as Protocol>::close_chain(plan, false)).await;
        }
        while node <= last {
            // No checked read follows. The reply may be an old one, so its counter is not kept.
            let mut mode = [0];
            bus.forget_counter(node);
            let is_heard = bus.request(node, chip.never_slept().address, &mut mode).await.is_ok();
            bus.forget_counter(node);
            (node, has_waited) = match is_heard {
                _ if node == Node::UNNUMBERED => return is_heard,
                true if chip.never_slept().holds(mode[0]) => (Node(node.0 + 1), false),
                true => return true,
                false if has_waited => (Node::UNNUMBERED, true),
                false => {
                    bus.wait(chip.wake_time()).await;
                    (node, true)
                }
            };
        }
        false
    }
}

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Bus<C, T, N> {
    /// One try at resetting and numbering the device behind those that have their numbers.
    async fn reset_and_number(&mut self, node: Node, count: u8) -> Outcome<(), T> {
        let chip = self.chip;
        self.send(node, &move |plan| plans::reset_and_name(plan, node, count, !T::Wire::IS_SPI))
            .await?;
        // No running chain has a length of 0, so a device that missed its reset cannot show that. The
        // last device passes nothing on, so that any behind it stay out of the chain.
        let (mut held, forwards) = ([0], node.number() < count);
        self.forget_counter(node);
        self.request(node, chip.device_address().address, &mut held).await?;
        if (held[0] ^ chip.naming(node, 0, forwards).word) & chip.device_address().confirm != 0 {
            return Err(Cause::Unconfirmed.at(node));
        }
        write_and_read_back::<Tpl3, C, T, N>(self, node, chip.naming(node, count, forwards)).await
    }
}
