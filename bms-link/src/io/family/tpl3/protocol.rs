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
        bus.shout(&move |plan: &mut Plan<C>| (0..count).for_each(|_| plans::wake(plan))).await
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
                let outcome = number(bus, node, count).await.map_err(|error| error.at(node));
                match bus.again(&mut tries, outcome).await {
                    Ok(true) => {}
                    Ok(false) => break,
                    Err(error) => {
                        // With half a name it would pass no order to stop on to those behind it.
                        _ = bus.shout(&move |plan: &mut Plan<C>| plans::unname(plan, node)).await;
                        return Err(error);
                    }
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
        exchange::read(bus, node, addresses, words)
    }

    fn tell<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        to: Node,
        address: u16,
        word: u16,
    ) -> later!(Outcome<(), T>) {
        exchange::tell(bus, to, address, word)
    }

    /// Walks out to `last`, since a device that sleeps or has no number cuts off all behind it.
    async fn has_reset<C: Chip<Family = Self>, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        last: Node,
        _: Cause,
    ) -> bool {
        let (chip, mut node, mut has_waited) = (bus.chip, Node::FIRST, false);
        if bus.may_take_back() {
            _ = bus.shout(&|plan: &mut Plan<C>| <Self as Protocol>::close_chain(plan, false)).await;
        }
        while node <= last {
            // No checked read follows. The reply may be an old one, so its counter is not kept.
            let mut mode = [0];
            exchange::forget_counter(bus, node);
            let is_heard =
                exchange::request(bus, node, chip.never_slept().address, &mut mode).await.is_ok();
            exchange::forget_counter(bus, node);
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

/// One try at resetting and numbering the device behind those that have their numbers.
#[flavor(AFIT)]
async fn number<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    count: u8,
) -> Outcome<(), T> {
    let chip = bus.chip;
    bus.send(node, &move |plan: &mut Plan<C>| plans::reset_and_name(plan, node, !T::Wire::IS_SPI))
        .await?;
    // No running chain has this word, so a device that missed its reset cannot show it.
    let mut held = [0];
    exchange::forget_counter(bus, node);
    exchange::request(bus, node, chip.device_address().address, &mut held).await?;
    if (held[0] ^ chip.naming(node, 0, false).word) & chip.device_address().confirm != 0 {
        return Err(Cause::Unconfirmed.at(node));
    }
    // The last device passes nothing on, so that any behind it stay out of the chain.
    write_and_read_back::<Tpl3, C, T, N>(bus, node, chip.naming(node, count, node.number() < count))
        .await
}
