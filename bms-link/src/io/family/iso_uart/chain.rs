//! Resetting and numbering a chain, from whatever state it is in.
//!
//! A device without a number passes nothing on, so a reset reaches only as far as the first such
//! device, and numbered ones may hide behind it. Each pass therefore resets what it can reach, and
//! numbers what it then finds, which opens the way for the next reset. Once a pass has numbered the
//! whole chain, the reset of the next one reaches every device.

use super::*;

#[flavor(AFIT)]
impl Protocol for IsoUart {
    const MAX_ADDRESS: u16 = 0xFF;
    const MAX_NODE: u8 = LAST_NODE.0;
    /// A device faces the end that woke it, until it sleeps.
    const ANSWERS_BOTH_ENDS: bool = false;
    type Pipeline = ();

    fn acknowledges_writes(_: bool) -> bool {
        true
    }

    fn name_register(chip: impl Chip) -> u16 {
        chip.node_id().address
    }

    fn ends_chain(chip: impl Chip, _: Node, word: u16) -> bool {
        chip.final_node().holds(word)
    }

    fn open_chain<C: Chip>(plan: &mut Plan<C>, count: u8, _: bool) {
        let id = plan.chip.node_id();
        for node in Node::up_to(count) {
            plans::offer(plan, node, id.put(id.fresh(), LAST_NODE.0.into()));
        }
    }

    fn close_chain<C: Chip>(plan: &mut Plan<C>, _: bool) {
        plan.tell(LAST_NODE, command(plan.chip.sleep()));
    }

    fn send_wake_up<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
    ) -> later!(Outcome<(), T>) {
        bus.uart_wake_up()
    }

    /// Numbers the devices that have slept, and leaves the others as they are.
    async fn wake<C: Chip<Family = Self>, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        count: u8,
    ) -> Outcome<(), T> {
        let mut has_slept = false;
        for node in Node::up_to(count) {
            // Silence is slow, and expected behind a device that has slept.
            let heard = bus
                .fetch_one(node, bus.chip.node_id().address, has_slept.then_some(Repeat::ReadOnce))
                .await;
            match heard.map_err(|error| (error.cause(), error)) {
                Ok(_) => continue,
                Err((Some(Cause::NoReply), _)) => has_slept = true,
                Err((cause, error)) => return Err(cause.map_or(error, |cause| cause.at(node))),
            }
            bus.uart_number(node, count).await?;
        }
        Ok(())
    }

    async fn enumerate<C: Chip<Family = Self>, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        count: u8,
    ) -> Outcome<(), T> {
        let (mut tries, mut farthest, mut all_in_reach) = (Tries::SAFE, Node::UNNUMBERED, false);
        loop {
            match bus.number_all(count).await {
                Ok(()) if all_in_reach => return Ok(()),
                Ok(()) => all_in_reach = true,
                // A pass that has come further than the others is no failure.
                Err(Error::Link { node, .. }) if node > farthest => {
                    (farthest, all_in_reach) = (node, false)
                }
                failed => all_in_reach = !bus.again(&mut tries, failed).await?,
            }
        }
    }

    async fn read<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        node: Node,
        addresses: &Addresses<'_>,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        for (index, word) in words.iter_mut().enumerate() {
            *word = bus.uart_read(node, addresses.get(index)).await?;
        }
        Ok(())
    }

    fn read_each<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        of: Node,
        address: u16,
        words: &mut [u16; N],
    ) -> later!(Outcome<(), T>) {
        bus.uart_read_each(of, address, words)
    }

    fn tell<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        to: Node,
        address: u16,
        word: u16,
    ) -> later!(Outcome<(), T>) {
        bus.uart_tell(to, address, word)
    }

    /// Whether the far end is out of reach because a device has lost its number.
    async fn has_reset<C: Chip<Family = Self>, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        node: Node,
        cause: Cause,
    ) -> bool {
        // A device under a lent number may have answered out of turn.
        if bus.may_take_back() {
            _ = bus.shout(&|plan| <Self as Protocol>::close_chain(plan, false)).await;
        } else if !cause.is_silence() {
            return false;
        }
        bus.ping(if bus.is_whole() { Node(bus.devices) } else { node }).await.is_err()
            && Error::unanswered(bus.uart_wake_up().await).is_ok()
            && bus.ping(Node::UNNUMBERED).await.is_ok()
    }
}

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Bus<C, T, N> {
    async fn number_all(&mut self, count: u8) -> Outcome<(), T> {
        self.shout(&|plan| {
            plan.tell(Node::ALL, command(plan.chip.reset()));
            plan.wait(plan.chip.reset_time());
        })
        .await?;
        // Had the reset been lost, devices past the end of the chain would take the numbers again.
        // The first device may have slept and taken a later number, but then some device has the second.
        for node in Node::up_to(count.min(2)) {
            match self.ping(node).await {
                Ok(_) => return Err(Cause::Unconfirmed.at(Node::FIRST)),
                Err(error) => Error::unanswered(Err(error))?,
            }
        }
        for node in Node::up_to(count) {
            self.uart_number(node, count).await?;
        }
        Ok(())
    }

    async fn uart_number(&mut self, node: Node, count: u8) -> Outcome<(), T> {
        let Write { address, word, confirm, .. } = self.chip.naming(node, node.number() == count);
        self.shout(&move |plan| plans::offer(plan, node, word)).await?;
        if (self.get(node, address).await? ^ word) & confirm == 0 {
            Ok(())
        } else {
            Err(Cause::Unconfirmed.at(node))
        }
    }
}
