//! Numbering a chain, and telling a reset from a fault on the wire.

use super::*;
use crate::frame::tpl3 as frame;

#[flavor(AFIT)]
impl Protocol for Tpl3 {
    const MAX_ADDRESS: u16 = frame::MAX_ADDRESS;
    const MAX_NODE: u8 = LAST_NODE.0;
    const ANSWERS_BOTH_ENDS: bool = true;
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

    fn open_chain<C: Chip>(plan: &mut Plan<C>, count: u8, on_spi: bool) {
        for _ in 0..count {
            plans::wake(plan);
            // One that has reset while the last was being numbered has taken its place as the end.
            if !on_spi {
                plan.tell(Node(count), plan.chip.naming(Node(count), count, true));
            }
            plan.tell(Node::UNNUMBERED, plan.chip.naming(LAST_NODE, 0, true));
        }
    }

    fn close_chain<C: Chip>(plan: &mut Plan<C>, _: bool) {
        plans::unname(plan, LAST_NODE);
    }

    fn end_chain<C: Chip>(plan: &mut Plan<C>, count: u8) {
        plan.tell(Node(count), plan.chip.naming(Node(count), count, false));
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
            _ = bus
                .shout(&|plan| {
                    plans::wake(plan);
                    <Self as Protocol>::close_chain(plan, false);
                })
                .await;
        }
        let (awake, mut has_slept) =
            (chip.measure_enable().get(0).unwrap_or(chip.never_slept()), false);
        while node <= last {
            if bus.is_ring() && !bus.reaches(node) && node < last {
                node = Node(node.0 + 1);
                continue;
            }
            // No checked read follows. The reply may be an old one, so its counter is not kept.
            let (sign, mut word) =
                (if has_slept { awake.address } else { chip.never_slept().address }, [0]);
            bus.forget_counter(node);
            let is_heard = bus.request(node, sign, &mut word).await.is_ok();
            bus.forget_counter(node);
            // One that has slept and measures has been restored since.
            let is_sound =
                if has_slept { awake.holds(word[0]) } else { chip.never_slept().holds(word[0]) };
            (node, has_waited, has_slept) = match is_heard {
                _ if node == Node::UNNUMBERED => return is_heard,
                true if is_sound => (Node(node.0 + 1), false, false),
                true if has_slept => return true,
                true => (node, has_waited, true),
                false if has_waited => (Node::UNNUMBERED, true, false),
                false => {
                    bus.wait(chip.wake_time()).await;
                    (node, true, has_slept)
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
        // The last device of an open chain passes nothing on, so that any behind it stay out.
        let (chip, forwards) = (self.chip, node.number() < count || self.is_ring());
        self.send(node, &move |plan| plans::reset_and_name(plan, node, forwards, !T::Wire::IS_SPI))
            .await?;
        // No running chain has a length of 0, so a device that missed its reset cannot show that.
        let mut held = [0];
        self.forget_counter(node);
        self.request(node, chip.device_address().address, &mut held).await?;
        if (held[0] ^ chip.naming(node, 0, forwards).word) & chip.device_address().confirm != 0 {
            return Err(Cause::Unconfirmed.at(node));
        }
        write_and_read_back::<Tpl3, C, T, N>(self, node, chip.naming(node, count, forwards)).await
    }
}
