//! Single exchanges on the half-duplex line.

use super::super::super::{Bus, Outcome, Transport, bus::Repeat, bus::Verdict, flavor};
use crate::frame::iso_uart::{self as frame, BROADCAST};
use crate::{Cause, Chip, Error, Node, Refusal, cells::lowest_bits, roles::Roles};
use bms_regs::plumbing::{Param, Role};

const READ: usize = 4;
const ANSWER: usize = 5;
const MAX_CHANNELS: usize = 32;

/// A bus that speaks iso UART.
pub(super) struct Line<'a, C, T, const N: usize>(pub &'a mut Bus<C, T, N>);

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Line<'_, C, T, N> {
    pub async fn read(&mut self, node: Node, address: u16) -> Outcome<u16, T> {
        let mut word = 0;
        let take = |answer: frame::Answer| {
            word = answer.word;
            expect(answer, node, address)
        };
        self.ask(node.number(), address, &mut [0; READ + ANSWER], take).await?;
        Ok(word)
    }

    /// One word a device. The order of the answers is not documented.
    pub async fn read_all(&mut self, address: u16, words: &mut [u16]) -> Outcome<(), T> {
        let mut buffer = [[0; READ + ANSWER]; N];
        let buffer = buffer.as_flattened_mut().get_mut(..READ + ANSWER * words.len());
        let mut seen = [false; N];
        let take = |answer: frame::Answer| {
            let node = Node(answer.node);
            match (words.get_mut(node.index()), seen.get_mut(node.index())) {
                (Some(word), Some(seen @ false)) => (*word, *seen) = (answer.word, true),
                _ => return Err(Cause::WrongNode),
            }
            expect(answer, node, address)
        };
        let outcome = self.ask(BROADCAST, address, buffer.ok_or(Refusal::Buffer)?, take).await;
        self.blame(outcome).await
    }

    /// A multiread of the `count` highest channels, which fills `words` from channel `lowest` up.
    /// The order of the answers is not documented.
    pub async fn read_cells(
        &mut self,
        node: Node,
        count: u8,
        lowest: u8,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        let chip = self.0.chip;
        let (cells, total) = (chip.role(Role::Cell), chip.channel_count());
        let mut missing =
            lowest_bits(total.into()) & !lowest_bits(total.wrapping_sub(count).into());
        let mut buffer = [0; READ + ANSWER * MAX_CHANNELS];
        let buffer = buffer.get_mut(..READ + ANSWER * usize::from(count)).ok_or(Refusal::Buffer)?;
        let take = |answer: frame::Answer| {
            let channel = cells.iter().position(|cell| cell.address == answer.address);
            let channel = channel.ok_or(Cause::WrongReply)?;
            let bit = 1u32.wrapping_shl(channel as u32);
            if missing & bit == 0 {
                return Err(Cause::WrongReply);
            }
            missing ^= bit;
            if let Some(word) = words.get_mut(channel.wrapping_sub(lowest.into())) {
                *word = answer.word;
            }
            expect(answer, node, answer.address)
        };
        self.ask(node.number(), chip.field(Role::Multiread)?.address, buffer, take).await
    }

    /// Sends a write to a node or to `BROADCAST`. Its reply proves little, so callers read back.
    pub async fn write(&mut self, id: u8, address: u16, word: u16) -> Outcome<(), T> {
        let request = frame::write_request(self.seed(), id, address, word)?;
        let (node, mut buffer) = (named(id), [0; 7]);
        self.exchange(node, &request, &mut buffer, Param::ReleaseTime).await?;
        let [.., reply] = buffer;
        let reply = frame::parse_reply(reply).map_err(|cause| cause.at(node))?;
        if reply.bad_address { Err(Error::NoSuchRegister { node }) } else { Ok(()) }
    }

    /// Writes to all devices, with retries, until what each then holds passes `took`.
    pub async fn set_all(
        &mut self,
        address: u16,
        word: u16,
        took: impl Fn(u16) -> bool,
    ) -> Outcome<(), T> {
        let mut failures = 0;
        loop {
            let outcome = self.try_set_all(address, word, &took).await;
            if let Verdict::Done = self.0.judge(outcome, Repeat::Safe, &mut failures).await? {
                return Ok(());
            }
        }
    }

    /// Sends the wake-up, and waits for the nearest device that sleeps.
    pub async fn wake(&mut self) -> Outcome<(), T> {
        let mut echo = [0; frame::LONG_WAKE_UP.len()];
        let sent =
            self.exchange(Node::FIRST, &frame::LONG_WAKE_UP, &mut echo, Param::WakeTime).await;
        Error::unanswered(sent)
    }

    /// One try at hearing from a node.
    pub async fn ping(&mut self, node: Node) -> Outcome<u16, T> {
        self.read(node, self.0.chip.field(Role::NodeId)?.address).await
    }

    /// Turns the silence after a broadcast into an error that names the first silent device.
    pub async fn blame(&mut self, outcome: Outcome<(), T>) -> Outcome<(), T> {
        if let Err(Error::Link { cause: Cause::NoReply | Cause::ShortReply, .. }) = outcome {
            for node in self.0.nodes() {
                self.ping(node).await?;
            }
        }
        outcome
    }

    async fn try_set_all(
        &mut self,
        address: u16,
        word: u16,
        took: impl Fn(u16) -> bool,
    ) -> Outcome<(), T> {
        let written = self.write(BROADCAST, address, word).await;
        self.blame(written).await?;
        let mut held = [0; N];
        let held = held.get_mut(..self.0.devices.into()).unwrap_or_default();
        self.read_all(address, held).await?;
        match self.0.nodes().zip(held).find(|(_, held)| !took(**held)) {
            Some((node, _)) => Err(Cause::Unconfirmed.at(node)),
            None => Ok(()),
        }
    }

    /// Sends a read, and hands `take` as many answers as `buffer` has room for behind the echo.
    async fn ask(
        &mut self,
        id: u8,
        address: u16,
        buffer: &mut [u8],
        mut take: impl FnMut(frame::Answer) -> Result<(), Cause>,
    ) -> Outcome<(), T> {
        let (node, seed) = (named(id), self.seed());
        let pause = if id == BROADCAST { Param::BroadcastReleaseTime } else { Param::ReleaseTime };
        self.exchange(node, &frame::read_request(seed, id, address)?, buffer, pause).await?;
        let mut rest = buffer.get(READ..).unwrap_or_default();
        while let Some((answer, later)) = rest.split_first_chunk() {
            if let Err(cause) = frame::parse_answer(seed, answer).and_then(&mut take) {
                // More may be coming than was asked for.
                self.mark_quiet(None);
                return Err(cause.at(node));
            }
            rest = later;
        }
        Ok(())
    }

    /// Fills `buffer` with the echo and the reply, and then waits for `pause`.
    #[inline(always)]
    async fn exchange(
        &mut self,
        node: Node,
        request: &[u8],
        buffer: &mut [u8],
        pause: Param,
    ) -> Outcome<(), T> {
        self.exchange_and_wait(node, request, buffer, self.0.chip.number(pause)).await
    }

    async fn exchange_and_wait(
        &mut self,
        node: Node,
        request: &[u8],
        buffer: &mut [u8],
        pause_us: u32,
    ) -> Outcome<(), T> {
        // After a failed or dropped exchange, the devices may still be talking.
        if self.mark_quiet(None).is_none() {
            let answers = self.0.capacity().max(self.0.chip.channel_count());
            self.0.transport.delay_us(self.time_for(ANSWER * usize::from(answers))).await;
        }
        let timeout = self.time_for(buffer.len());
        let outcome = self.0.ask(node, request, buffer, timeout).await.map(drop);
        self.0.transport.delay_us(pause_us).await;
        self.mark_quiet(outcome.is_ok().then_some(0));
        outcome
    }

    /// The protocol has no message counter, so the bus's first one notes a line known to be quiet.
    fn mark_quiet(&mut self, quiet: Option<u8>) -> Option<u8> {
        self.0.next_counts.first_mut().and_then(|mark| core::mem::replace(mark, quiet))
    }

    /// Allows for a turn of the line before each byte.
    fn time_for(&self, bytes: usize) -> u32 {
        let chip = self.0.chip;
        let each = chip.number(Param::ByteTime).saturating_add(chip.number(Param::ReplyTime));
        each.min(u16::MAX.into()) * u32::from(bytes as u16)
    }

    #[inline(always)]
    fn seed(&self) -> u8 {
        self.0.chip.number(Param::CrcSeed) as u8
    }
}

fn expect(answer: frame::Answer, node: Node, address: u16) -> Result<(), Cause> {
    if answer.node != node.number() {
        return Err(Cause::WrongNode);
    }
    if answer.address == address { Ok(()) } else { Err(Cause::WrongReply) }
}

/// The node that an error names. A device without a number has no name of its own.
fn named(id: u8) -> Node {
    if id == BROADCAST || id == 0 { Node::FIRST } else { Node(id) }
}

#[cfg(test)]
mod tests;
