//! TPL, where only a read is answered (section 10.2).

use super::*;
use core::mem;

const MAX_BURST: usize = 16;

#[flavor(AFIT)]
impl Bursts for Bcc {
    const MAX_BURST: usize = MAX_BURST;
    const HAS_COUNTERS: bool = true;

    fn burst<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        node: Node,
        first: u16,
        words: &mut [u16],
    ) -> later!(Outcome<(), T>) {
        bus.tpl_burst(node, node, first, words)
    }
}

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Bus<C, T, N> {
    /// Reads from the device at `node`, which answers to `number`, and notes its next counter.
    async fn tpl_burst(
        &mut self,
        node: Node,
        number: Node,
        first: u16,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        let mut counter = self.take_counter(node);
        self.aim(node);
        let request = Frame::request(Command::Read, number.0, first, words.len() as u16);
        let mut buffer = [[0; frame::LENGTH]; 1 + MAX_BURST];
        let frames = buffer.get_mut(..1 + words.len()).ok_or(Refusal::Address)?;
        self.tpl_ask(node, request, frames.as_flattened_mut(), self.chip.reply_time(words.len()))
            .await?;
        for ((index, word), bytes) in
            (0..u8::MAX).zip(words).zip(frames.get(1..).unwrap_or_default())
        {
            let reply =
                Frame::parse(bytes, self.chip.crc_seed() as u8).map_err(|cause| cause.at(node))?;
            *word = reply.answer_to(request, index).map_err(|cause| cause.at(node))?;
            if counter
                .replace(reply.next_counter())
                .is_some_and(|counter| counter != reply.counter())
            {
                return Err(Cause::Counter.at(node));
            }
        }
        self.pending = 0;
        self.set_counter(node, counter);
        Ok(())
    }

    /// Sends a write, which has no answer. Its echo says nothing about who has heard it.
    pub(super) async fn tpl_tell(&mut self, to: Node, address: u16, word: u16) -> Outcome<(), T> {
        self.aim(to);
        let (node, request) = match to {
            Node::ALL => (Node::FIRST, Frame::request(Command::GlobalWrite, 0, address, word)),
            _ => (to.max(Node::FIRST), Frame::request(Command::Write, to.number(), address, word)),
        };
        self.tpl_ask(node, request, &mut [0; frame::LENGTH], self.chip.frame_time()).await?;
        self.pending = 0;
        Ok(())
    }

    /// The line is half duplex, so the rest of an abandoned burst must pass first.
    async fn tpl_ask(
        &mut self,
        node: Node,
        request: Frame,
        buffer: &mut [u8],
        timeout_us: u32,
    ) -> Outcome<(), T> {
        if mem::replace(&mut self.pending, frame::LENGTH as u8) != 0 {
            self.wait(self.chip.reply_time(MAX_BURST)).await;
        }
        let mut sent = [0; frame::LENGTH];
        request.write_to(&mut sent, self.chip.crc_seed() as u8);
        self.exchange(node, &sent, buffer, timeout_us).await
    }

    /// Any two writes wake a device (section 10.2.6.2). These count as no error in one that is awake,
    /// which bare select pulses would.
    pub(super) async fn tpl_wake_up(&mut self) -> Outcome<(), T> {
        // A sleeping device may have taken the last frame for the start of a wake-up.
        self.wait(self.chip.wake_retry_time()).await;
        let (harmless, mut sent) = (self.chip.order(self.chip.sleep(), 0), [0; frame::LENGTH]);
        Frame::request(Command::GlobalWrite, 0, harmless.address, harmless.word)
            .write_to(&mut sent, self.chip.crc_seed() as u8);
        let paired = self.transport.send_pair(&sent, self.chip.wake_gap()).await;
        paired.map_err(|source| Error::Transport { node: Node::FIRST, source })
    }

    /// Numbers devices that have just been reset.
    pub(super) async fn tpl_number(&mut self, count: u8) -> Outcome<(), T> {
        let chip = self.chip;
        self.forget_chain();
        for node in Node::up_to(count) {
            // The counter carries on under the new number, which shows that the same device answers.
            let mut held = [0];
            self.tpl_burst(node, Node::UNNUMBERED, chip.node_id().address, &mut held).await?;
            let word = chip.naming(node, node.number() == count && !self.is_ring()).word;
            self.tpl_tell(Node::UNNUMBERED, chip.node_id().address, word)
                .await
                .map_err(|error| error.at(node))?;
            self.tpl_burst(node, node, chip.node_id().address, &mut held).await?;
            if (held[0] ^ word) & chip.node_id().confirm != 0 {
                return Err(Cause::Unconfirmed.at(node));
            }
        }
        Ok(())
    }
}
