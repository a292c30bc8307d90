//! Single requests, the message counter, and responses that a failed call left behind.

use super::*;
use crate::frame::tpl3::{Burst, Frame, MAX_LENGTH, MIN_LENGTH, Response, Target};

/// The most frames in one response. It is less than the counter's range, so an old one shows.
const MAX_FRAMES: usize = 5;
const REGISTERS_PER_FRAME: usize = 4;
pub const MAX_BURST: usize = MAX_FRAMES * REGISTERS_PER_FRAME;
const MAX_RECEIVED: usize = MIN_LENGTH + MAX_FRAMES * MAX_LENGTH;

fn target(chip: impl Chip, device: u8) -> Result<Target, Refusal> {
    Target::new(chip.chain() as u8, device)
}

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Bus<C, T, N> {
    /// Sends a write, which nothing answers. After one to all, it waits while they hold it back to act
    /// together.
    pub(super) async fn send_message(
        &mut self,
        to: Node,
        address: u16,
        word: u16,
    ) -> Outcome<(), T> {
        let (chip, is_broadcast) = (self.chip, to == Node::ALL && !T::Wire::IS_SPI);
        // An error about all devices, or one without a number, names the first.
        let node = if to == Node::ALL { Node::FIRST } else { to };
        let target = target(chip, if is_broadcast { Target::ALL_DEVICES } else { node.number() })?;
        self.await_silence().await?;
        let frame = Frame::write(chip.crc_seed() as u16, target, address, &[word])?;
        // Until the wait is over, the next call must wait in its place.
        self.pending = if is_broadcast { MIN_LENGTH as u8 } else { 0 };
        self.exchange(
            node.max(Node::FIRST),
            frame.as_bytes(),
            &mut [0; MIN_LENGTH],
            chip.timeout(0),
        )
        .await?;
        if is_broadcast {
            let hops = if self.devices == 0 { Target::ALL_DEVICES } else { self.devices };
            self.wait(chip.hop_time().saturating_mul(hops.into())).await;
            self.pending = 0;
        }
        Ok(())
    }

    /// Lets the next response of a device have any counter.
    pub(super) fn forget_counter(&mut self, node: Node) {
        if let Some(counter) = self.next_counts.get_mut(node.index()) {
            *counter = None;
        }
    }

    /// Reads a burst, whose response must carry the counter that is due, if that is known.
    pub(super) async fn request(
        &mut self,
        node: Node,
        first: u16,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        let chip = self.chip;
        self.await_silence().await?;
        let target = target(chip, node.number())?;
        // On SPI all frames have one length, so that `pending` holds however many are left.
        let burst =
            Burst::new(first, words.len(), words.len().min(REGISTERS_PER_FRAME), T::Wire::IS_SPI)?;
        let request = Frame::read(chip.crc_seed() as u16, target, burst);
        let mut response = Response::new(
            target,
            burst,
            self.next_counts.get_mut(node.index()).and_then(Option::take),
        );
        self.pending = response.next_length().unwrap_or(0) as u8;
        // On TPL the whole response follows the echo. On SPI each frame is clocked out by itself.
        let following = if T::Wire::IS_SPI { 0 } else { response.remaining_length() };
        let (mut buffer, mut end) = ([0; MAX_RECEIVED], MIN_LENGTH);
        let received = buffer.get_mut(..MIN_LENGTH + following).ok_or(Refusal::Address)?;
        self.exchange(node, request.as_bytes(), received, chip.timeout(following)).await?;
        while let Some(length) = response.next_length() {
            let received = buffer.get_mut(end..end + length).ok_or(Refusal::Buffer)?;
            end += length;
            by_wire!(self.clock_out(node, received), ready(Ok(()))).await?;
            match Frame::parse(chip.crc_seed() as u16, received)
                .and_then(|frame| response.accept(&frame, words))
            {
                Ok(()) => {}
                Err(_) if response.met_missing_register() => {
                    return Err(Error::NoSuchRegister { node });
                }
                Err(cause) => return Err(cause.at(node)),
            }
        }
        self.pending = 0;
        if let Some(counter) = self.next_counts.get_mut(node.index()) {
            *counter = response.next_counter();
        }
        Ok(())
    }

    async fn clock_out(&mut self, node: Node, received: &mut [u8]) -> Outcome<(), T> {
        let nop = Frame::nop(
            self.chip.crc_seed() as u16,
            target(self.chip, node.number())?,
            received.len(),
        )?;
        self.exchange(node, nop.as_bytes(), received, 0).await
    }

    /// Lets the rest of an unfinished response go by. On TPL a request would collide with it. On SPI
    /// the chip discards a transfer that is not as long as the frame that it has waiting.
    async fn await_silence(&mut self) -> Outcome<(), T> {
        if self.pending != 0 {
            by_wire!(self.drain(), self.wait_out()).await?;
            self.pending = 0;
        }
        Ok(())
    }

    /// A stuck line looks like the idle frame, so that frame does not end this early.
    async fn drain(&mut self) -> Outcome<(), T> {
        let mut buffer = [0; MAX_LENGTH];
        let received = buffer.get_mut(..self.pending.into()).ok_or(Refusal::Buffer)?;
        for _ in 0..MAX_FRAMES {
            self.clock_out(Node::FIRST, received).await?;
        }
        Ok(())
    }

    async fn wait_out(&mut self) -> Outcome<(), T> {
        self.wait(self.chip.timeout(MAX_RECEIVED)).await;
        Ok(())
    }
}

#[flavor(AFIT)]
impl Bursts for Tpl3 {
    const MAX_BURST: usize = MAX_BURST;
    const HAS_COUNTERS: bool = true;

    fn burst<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        node: Node,
        first: u16,
        words: &mut [u16],
    ) -> later!(Outcome<(), T>) {
        bus.request(node, first, words)
    }
}
