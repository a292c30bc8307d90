//! What a protocol supplies: single tries at an exchange.

use super::super::{Bus, Outcome, Transport, flavor};
use super::Walk;
use crate::plan::{Plan, Write};
use crate::{Cause, Chip, Error, Node, Refusal, addresses::Addresses};
use bms_regs::wire::Wire;

/// A fault on the wire is an `Error::Link`, and the bus does the retries. Any call may be dropped at
/// any await, so each notes its doubt before it sends, and lifts it afterwards.
#[flavor(AFIT)]
pub trait Protocol: Sized {
    const MAX_ADDRESS: u16;
    const MAX_NODE: u8;
    /// Whether a word is read twice before it is written back, or taken for a sign of a reset.
    const DOUBTS_REPLIES: bool = false;
    /// Whether a device of a ring can be asked from either end, under one number.
    const ANSWERS_BOTH_ENDS: bool;
    /// What one write of a plan leaves for the next to check.
    type Pipeline: Default;

    /// Whether a device answers a write.
    fn acknowledges_writes(on_spi: bool) -> bool;

    /// A register that a read leaves alone. It holds a device's number, where there is one.
    fn name_register(chip: impl Chip) -> u16;

    /// Whether a device whose name register holds `word` was numbered as the last of its chain.
    fn ends_chain(chip: impl Chip, node: Node, word: u16) -> bool;

    /// Lets a broadcast reach `count` devices: wakes them, and lends the highest number to those
    /// that have none.
    fn open_chain<C: Chip>(plan: &mut Plan<C>, count: u8, on_spi: bool);

    /// Takes that number back, so that those devices still show that they have lost their set-up.
    fn close_chain<C: Chip>(plan: &mut Plan<C>, on_spi: bool);

    /// Where `open_chain` has made the last of `count` devices pass frames on, takes that back.
    fn end_chain<C: Chip>(_: &mut Plan<C>, _count: u8) {}

    /// Sends the wake-up signal.
    async fn send_wake_up<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
    ) -> Outcome<(), T>;

    /// Wakes `count` devices with no reset, and numbers those whose chip forgets that in sleep.
    async fn wake<C: Chip<Family = Self>, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        count: u8,
    ) -> Outcome<(), T>;

    /// Wakes the chain, resets it from any state, and numbers `count` devices, with retries. An
    /// `Error::Link` names the first that does not answer.
    async fn enumerate<C: Chip<Family = Self>, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        count: u8,
    ) -> Outcome<(), T>;

    async fn read<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        node: Node,
        addresses: &Addresses<'_>,
        words: &mut [u16],
    ) -> Outcome<(), T>;

    /// Reads one register of one device or of all, into their places in `words`.
    fn read_each<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        of: Node,
        address: u16,
        words: &mut [u16; N],
    ) -> later!(Outcome<(), T>) {
        bus.read_in_turn(of, address, words)
    }

    /// Sends a write to any number or to all, and checks whatever comes back with it.
    async fn tell<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        to: Node,
        address: u16,
        word: u16,
    ) -> Outcome<(), T>;

    /// Writes a whole word, and confirms it. If the write `is_joined`, the next one may do that.
    fn write<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        node: Node,
        write: Write,
        _: &mut Self::Pipeline,
        _is_joined: bool,
    ) -> later!(Outcome<(), T>) {
        write_and_read_back::<Self, C, T, N>(bus, node, write)
    }

    /// Whether the last try at `node` failed because a device has reset or slept.
    async fn has_reset<C: Chip<Family = Self>, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        node: Node,
        cause: Cause,
    ) -> bool;
}

/// A protocol that reads neighbouring registers in one request.
#[flavor(AFIT)]
pub trait Bursts {
    const MAX_BURST: usize;
    const HAS_COUNTERS: bool;

    async fn burst<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        node: Node,
        first: u16,
        words: &mut [u16],
    ) -> Outcome<(), T>;
}

/// A register that a read would clear is not read back.
#[flavor(AFIT)]
pub async fn write_and_read_back<P: Protocol, C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    write: Write,
) -> Outcome<(), T> {
    <P as Protocol>::tell(bus, node, write.address, write.word).await?;
    let mut held = [write.word];
    if write.confirm != 0 && !bus.chip.read_destroys(write.address) {
        <P as Protocol>::read(bus, node, &Addresses::from(write.address), &mut held).await?;
    }
    if (held[0] ^ write.word) & write.confirm == 0 {
        Ok(())
    } else {
        Err(Cause::Unconfirmed.at(node))
    }
}

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Bus<C, T, N> {
    /// One SPI transfer into a buffer as long as the request. Elsewhere, `buffer` has just the room
    /// for the echo, which is checked, and the reply.
    pub(crate) async fn exchange(
        &mut self,
        node: Node,
        request: &[u8],
        buffer: &mut [u8],
        timeout_us: u32,
    ) -> Outcome<(), T> {
        let exchanged = self
            .transport
            .exchange(request, buffer, if T::Wire::IS_SPI { 0 } else { timeout_us })
            .await;
        let count = exchanged.map_err(|source| Error::Transport { node, source })?;
        let is_echoed = T::Wire::IS_SPI
            || count >= request.len()
                && request.iter().zip(&*buffer).all(|(sent, heard)| sent == heard);
        let cause = match is_echoed {
            true if count == buffer.len() => return Ok(()),
            true if count == request.len() && !T::Wire::IS_SPI => Cause::NoReply,
            true => Cause::ShortReply,
            false if count == 0 => Cause::NoEcho,
            false => Cause::BadEcho,
        };
        Err(cause.at(node))
    }

    pub(crate) async fn read_in_turn(
        &mut self,
        of: Node,
        address: u16,
        words: &mut [u16; N],
    ) -> Outcome<(), T> {
        let mut nodes = Walk::to(of);
        while let Some(node) = nodes.next(self) {
            let word = words.get_mut(node.index()..node.0.into()).unwrap_or_default();
            C::Family::read(self, node, &Addresses::from(address), word).await?;
        }
        Ok(())
    }

    /// Reads each run of neighbouring registers in one burst. Where a device's message counter is
    /// not known, a harmless read learns it first, so that an old reply never passes.
    pub(crate) async fn read_bursts<P: Bursts>(
        &mut self,
        node: Node,
        addresses: &Addresses<'_>,
        mut words: &mut [u16],
    ) -> Outcome<(), T> {
        if P::HAS_COUNTERS && matches!(self.next_counts.get(node.index()), Some(None)) {
            <P as Bursts>::burst(self, node, C::Family::name_register(self.chip), &mut [0]).await?;
        }
        let mut done = 0;
        while !words.is_empty() {
            let run = addresses.run(done, words.len().min(P::MAX_BURST));
            let part = words.split_off_mut(..run.length).ok_or(Refusal::Buffer)?;
            <P as Bursts>::burst(self, node, run.lowest, part).await?;
            run.arrange(part);
            done += run.length;
        }
        Ok(())
    }

    pub(crate) async fn pulse_select(&mut self, us: u32) -> Outcome<(), T> {
        self.transport
            .pulse_select(us)
            .await
            .map_err(|source| Error::Transport { node: Node::FIRST, source })
    }

    #[allow(clippy::unused_unit, reason = "it is a future in the async flavour")]
    pub(crate) fn wait(&mut self, us: u32) -> later!(()) {
        self.transport.delay_us(us)
    }
}
