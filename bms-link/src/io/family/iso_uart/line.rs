//! Single exchanges on the half-duplex line.

use super::*;
use crate::frame::iso_uart::{self as frame, Answer, BROADCAST};

const READ: usize = 4;
const ANSWER: usize = 5;

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Bus<C, T, N> {
    pub(super) async fn uart_read(&mut self, node: Node, address: u16) -> Outcome<u16, T> {
        let (mut buffer, mut word) = ([0; READ + ANSWER], 0);
        let number = self.aim(node);
        self.uart_ask(node, address, &mut buffer).await?;
        self.take_answers(node, &buffer, &mut |answer| {
            word = answer.word;
            expect(answer, number, address)
        })?;
        Ok(word)
    }

    /// One word a device, by broadcast if it is `of` all. The order of the answers is not documented.
    pub(super) async fn uart_read_each(
        &mut self,
        of: Node,
        address: u16,
        words: &mut [u16; N],
    ) -> Outcome<(), T> {
        // Without its last device, a chain is not known to answer a broadcast.
        if of != Node::ALL || !self.is_whole() {
            return self.read_in_turn(of, address, words).await;
        }
        self.aim(Node::FIRST);
        let words = words.get_mut(..self.devices.into()).unwrap_or_default();
        let mut buffer = const { [[0; READ + ANSWER]; N] };
        let buffer = buffer
            .as_flattened_mut()
            .get_mut(..READ + ANSWER * words.len())
            .ok_or(Refusal::Buffer)?;
        let asked = self.uart_ask(Node::ALL, address, buffer).await;
        self.blame(asked).await?;
        let mut seen = [0u32; 2];
        self.take_answers(Node::FIRST, buffer, &mut |answer| {
            let node = Node(answer.node);
            let bit = 1 << (node.index() % 32);
            match (words.get_mut(node.index()), seen.get_mut(node.index() / 32)) {
                (Some(word), Some(seen)) if *seen & bit == 0 => {
                    (*word, *seen) = (answer.word, *seen | bit)
                }
                _ => return Err(Cause::WrongNode),
            }
            expect(answer, node, address)
        })
    }

    /// A multiread of the `count` highest channels, which fills `words` from channel `lowest` up. The
    /// order of the answers is not documented.
    pub(super) async fn multiread(
        &mut self,
        node: Node,
        count: u8,
        lowest: u8,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        let (chip, mut buffer) = (self.chip, [0; READ + ANSWER * MAX_CHANNELS]);
        let buffer = buffer.get_mut(..READ + ANSWER * usize::from(count)).ok_or(Refusal::Buffer)?;
        let number = self.aim(node);
        self.uart_ask(node, chip.multiread().address, buffer).await?;
        let total = chip.cell().count();
        let mut missing =
            lowest_bits(total.into()) & !lowest_bits(total.wrapping_sub(count).into());
        self.take_answers(node, buffer, &mut |answer| {
            let channel = chip.channel_at(answer.address).ok_or(Cause::WrongReply)?;
            let bit = 1u32.wrapping_shl(channel as u32);
            if missing & bit == 0 {
                return Err(Cause::WrongReply);
            }
            missing ^= bit;
            if let Some(word) = words.get_mut(channel.wrapping_sub(lowest.into())) {
                *word = answer.word;
            }
            expect(answer, number, answer.address)
        })
    }

    /// Sends a write. Its reply proves little, so callers read back.
    pub(super) async fn uart_write(&mut self, to: Node, address: u16, word: u16) -> Outcome<(), T> {
        let (node, mut buffer) = (named(to), [0; 7]);
        let request = frame::write_request(
            self.chip.crc_seed() as u8,
            self.aim(to).0.min(BROADCAST),
            address,
            word,
        )?;
        self.uart_exchange(node, &request, &mut buffer, self.chip.release_time()).await?;
        let reply = frame::parse_reply(buffer[6]).map_err(|cause| cause.at(node))?;
        if reply.bad_address { Err(Error::NoSuchRegister { node }) } else { Ok(()) }
    }

    /// Like `uart_write`, and names the first silent device if one to all gets no reply.
    pub(super) async fn uart_tell(&mut self, to: Node, address: u16, word: u16) -> Outcome<(), T> {
        let written = self.uart_write(to, address, word).await;
        match to {
            // Only the last device replies to a broadcast.
            Node::ALL if self.is_whole() && !self.is_aimed_far() => self.blame(written).await,
            Node::ALL => unanswered(written),
            _ => written,
        }
    }

    /// Sends the wake-up, and waits for the nearest device that sleeps.
    pub(super) async fn uart_wake_up(&mut self) -> Outcome<(), T> {
        self.uart_exchange(
            Node::FIRST,
            &frame::LONG_WAKE_UP,
            &mut [0; frame::LONG_WAKE_UP.len()],
            self.chip.wake_time(),
        )
        .await
    }

    /// One try at hearing from a node.
    pub(super) fn ping(&mut self, node: Node) -> later!(Outcome<u16, T>) {
        self.uart_read(node, self.chip.node_id().address)
    }

    /// Turns the silence after a broadcast into an error that names the first silent device.
    async fn blame(&mut self, outcome: Outcome<(), T>) -> Outcome<(), T> {
        if let Err(Error::Link { cause: Cause::NoReply | Cause::ShortReply, .. }) = outcome {
            for node in self.nodes() {
                self.ping(node).await?;
            }
        }
        outcome
    }

    /// Sends a read, and fills `buffer` with its echo and the answers.
    async fn uart_ask(&mut self, to: Node, address: u16, buffer: &mut [u8]) -> Outcome<(), T> {
        let pause = if to == Node::ALL {
            self.chip.broadcast_release_time()
        } else {
            self.chip.release_time()
        };
        let request = frame::read_request(
            self.chip.crc_seed() as u8,
            self.aim(to).0.min(BROADCAST),
            address,
        )?;
        self.uart_exchange(named(to), &request, buffer, pause).await
    }

    fn take_answers(
        &mut self,
        node: Node,
        buffer: &[u8],
        take: &mut dyn FnMut(Answer) -> Result<(), Cause>,
    ) -> Outcome<(), T> {
        let mut rest = buffer.get(READ..).unwrap_or_default();
        while let Some((answer, later)) = rest.split_first_chunk() {
            if let Err(cause) =
                frame::parse_answer(self.chip.crc_seed() as u8, answer).and_then(&mut *take)
            {
                // More may be coming than was asked for.
                self.set_quiet(false);
                return Err(cause.at(named(node)));
            }
            rest = later;
        }
        Ok(())
    }

    /// Fills `buffer` with the echo and the reply, and then waits for `pause_us`.
    async fn uart_exchange(
        &mut self,
        node: Node,
        request: &[u8],
        buffer: &mut [u8],
        pause_us: u32,
    ) -> Outcome<(), T> {
        // After a failed or dropped exchange, the devices may still be talking.
        if !self.set_quiet(false) {
            self.wait(
                self.chip
                    .time_for(ANSWER * usize::from(self.capacity().max(self.chip.cell().count()))),
            )
            .await;
        }
        let timeout = self.chip.time_for(buffer.len());
        let outcome = self.exchange(node, request, buffer, timeout).await;
        self.wait(pause_us).await;
        self.set_quiet(outcome.is_ok());
        outcome
    }

    /// Notes whether the line is known to be quiet, and returns whether it was. The protocol has no
    /// message counter, so the bus's first one holds that.
    fn set_quiet(&mut self, is_quiet: bool) -> bool {
        let was_quiet = self.take_counter(Node::FIRST).is_some();
        self.set_counter(Node::FIRST, is_quiet.then_some(0));
        was_quiet
    }
}

/// For a write that need not get a reply.
pub fn unanswered<E>(written: Result<(), Error<E>>) -> Result<(), Error<E>> {
    if matches!(written, Err(Error::Link { cause: Cause::NoReply, .. })) { Ok(()) } else { written }
}

fn expect(answer: Answer, node: Node, address: u16) -> Result<(), Cause> {
    if answer.node != node.number() {
        return Err(Cause::WrongNode);
    }
    if answer.address == address { Ok(()) } else { Err(Cause::WrongReply) }
}

/// The node that an error names. A device without a number has no name of its own.
fn named(to: Node) -> Node {
    if to == Node::ALL { Node::FIRST } else { to.max(Node::FIRST) }
}

#[cfg(test)]
mod tests;
