//! Register access for one device or a daisy chain.

mod protocol;
mod reach;
mod tries;
mod typed;

use super::{Outcome, Transport, flavor};
use crate::plan::Write;
use crate::{Chip, Error, Node, Refusal, addresses::Addresses, node::Nodes};
use bms_regs::{Speaks, plumbing::Param, wire::Wire};

pub(super) use protocol::{Bursts, Protocol, write_and_read_back};
pub(super) use reach::Walk;
pub(super) use tries::{Repeat, Tries};

/// Checked register access to a chain of at most `N` chips of the kind `C`.
///
/// Each call returns the true value or an error. A read or write that is safe to repeat is tried
/// again after a fault on the wire; one that clears or starts something never is.
pub struct Bus<C, T, const N: usize = 1> {
    pub(super) chip: C,
    pub(super) transport: T,
    /// How many devices have a number.
    pub(super) devices: u8,
    /// How many of them, from the far end, the monitor has given up reaching from the host's end.
    cut_off: u8,
    retries: u8,
    /// Whether devices that have lost their number may hold the one that an order to stop has lent them.
    pub(super) has_lent: bool,
    /// The message counter that each device will send next, where the protocol has one. It is taken
    /// out during an exchange, so that a failed or dropped call leaves `None`. It is inverted, to
    /// fit one byte.
    pub(super) next_counts: [Option<core::num::NonZero<u8>>; N],
    /// The length of the frames that a failed or dropped call may have left on their way, where
    /// the protocol must mind them; else 0.
    pub(super) pending: u8,
    /// Where replies name no register: the address and count of the last read that was answered,
    /// and of the last that was tried.
    pub(super) last_reads: [(u8, u8); 2],
    #[cfg(feature = "counters")]
    counters: crate::Counters,
}

/// Without the transport, since many drivers cannot be printed.
impl<C: Chip, T, const N: usize> core::fmt::Debug for Bus<C, T, N> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Bus")
            .field("chip", &self.chip.name())
            .field("devices", &self.devices)
            .field("retries", &self.retries)
            .finish_non_exhaustive()
    }
}

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Bus<C, T, N> {
    /// A bus on which no device has a number yet. It sends nothing.
    pub const fn new(chip: C, transport: T) -> Self
    where
        C: Speaks<T::Wire>,
    {
        Self {
            chip,
            transport,
            devices: 0,
            cut_off: 0,
            retries: 2,
            has_lent: false,
            next_counts: [None; N],
            pending: 0,
            last_reads: [(0, 0); 2],
            #[cfg(feature = "counters")]
            counters: crate::Counters::ZERO,
        }
    }

    /// Sets how often a failed try is repeated, where that is safe. It begins as 2.
    pub fn set_retries(&mut self, retries: u8) {
        self.retries = retries;
    }

    /// The quality of the link so far.
    #[cfg(feature = "counters")]
    pub fn counters(&self) -> crate::Counters {
        self.counters
    }

    /// The transport. Bytes that are sent past the bus may cost it one retry.
    pub fn transport(&mut self) -> &mut T {
        &mut self.transport
    }

    /// Gives the transport back.
    pub fn release(self) -> T {
        self.transport
    }

    /// The devices that have a number, beginning nearest the host.
    pub fn nodes(
        &self,
    ) -> impl DoubleEndedIterator<Item = Node> + ExactSizeIterator + use<C, T, N> {
        Nodes::<N>::new(self.devices)
    }

    /// Wakes the chain, resets it from whatever state it is in, and numbers `count` devices.
    ///
    /// # Errors
    ///
    /// [`Error::NotEnumerated`] names the first device that did not answer.
    pub async fn enumerate(&mut self, count: u8) -> Outcome<(), T> {
        self.attach(count)?;
        self.devices = 0;
        let outcome = C::Family::enumerate(self, count).await;
        outcome.map_err(Error::while_numbering)?;
        (self.devices, self.has_lent) = (count, false);
        Ok(())
    }

    /// Like [`enumerate`](Self::enumerate) for a chain of unknown length, which it returns.
    ///
    /// A chain that is broken looks like a shorter one. Firmware that knows its pack should use
    /// `enumerate`.
    pub async fn discover(&mut self) -> Outcome<u8, T> {
        match self.enumerate(self.capacity()).await {
            Ok(()) => {}
            Err(Error::NotEnumerated { node, cause })
                if node > Node::FIRST && cause.is_silence() =>
            {
                // The last device is set up differently, and some take their number only once.
                self.enumerate(node.number() - 1).await?;
            }
            Err(error) => return Err(error),
        }
        Ok(self.devices)
    }

    /// Takes over `count` devices that already have their numbers, and leaves them as they are.
    /// It sends nothing.
    pub fn attach(&mut self, count: u8) -> Result<(), Refusal> {
        if count == 0 || count > self.capacity() {
            return Err(Refusal::ChainLength);
        }
        self.forget_chain();
        self.devices = count;
        Ok(())
    }

    /// Like [`attach`](Self::attach), for a chain that may sleep. It wakes the devices and resets
    /// none, so each keeps what its chip keeps in sleep. A chip that forgets its number there gets it
    /// again.
    ///
    /// # Errors
    ///
    /// [`Error::NotEnumerated`] names the first device that did not answer.
    pub async fn wake(&mut self, count: u8) -> Outcome<(), T> {
        self.attach(count)?;
        self.devices = 0;
        let mut outcome = C::Family::wake(self, count).await;
        for node in Node::up_to(count) {
            if outcome.is_ok() {
                let heard = self.get(node, C::Family::name_register(self.chip)).await;
                outcome = heard.map(drop).map_err(|error| error.at(node));
            }
        }
        outcome.map_err(Error::while_numbering)?;
        self.devices = count;
        Ok(())
    }

    /// Reads neighbouring registers, from `first` up, in a burst where the chip has one.
    ///
    /// # Errors
    ///
    /// [`Refusal::DestructiveRead`] if a read would clear one of them. After any error, `words`
    /// holds nothing of use.
    pub async fn read_words(
        &mut self,
        node: Node,
        first: u16,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        if self.repeat_of_read(&Addresses::from(first), words.len()) != Repeat::Safe {
            return Err(Refusal::DestructiveRead.into());
        }
        self.check_range(first, words.len())?;
        self.check_node(node)?;
        self.fetch(node, &Addresses::from(first), words, None).await
    }

    /// Like [`read_words`](Self::read_words), also for registers that a read clears. It never retries.
    ///
    /// # Errors
    ///
    /// After [`Error::DataLost`] or [`Error::Transport`], take the values as lost.
    pub async fn take_words(
        &mut self,
        node: Node,
        first: u16,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        self.check_range(first, words.len())?;
        self.check_node(node)?;
        self.fetch(node, &Addresses::from(first), words, Some(Repeat::ReadOnce)).await
    }

    /// Writes a word as it is, reserved bits and all, and checks that the bits of `confirm` took.
    /// It unlocks a locked register, and locks it again.
    ///
    /// # Errors
    ///
    /// [`Refusal::Hazard`] for a word that the description marks as a hazard.
    pub async fn write_word(
        &mut self,
        node: Node,
        address: u16,
        word: u16,
        confirm: u16,
    ) -> Outcome<(), T> {
        if self.chip.is_hazardous(address, word) {
            return Err(Refusal::Hazard.into());
        }
        self.write_word_hazardous(node, address, word, confirm).await
    }

    /// Like [`write_word`](Self::write_word), also for a word that is a hazard.
    pub async fn write_word_hazardous(
        &mut self,
        node: Node,
        address: u16,
        word: u16,
        confirm: u16,
    ) -> Outcome<(), T> {
        self.check_range(address, 1)?;
        self.check_node(node)?;
        self.write_to(node, Write { address, word, keep: 0, confirm }).await
    }

    /// Writes to one device or to each, with retries unless the word starts or clears something.
    async fn write_to(&mut self, to: Node, write: Write) -> Outcome<(), T> {
        let acts = self.chip.write_acts(write.address, write.word);
        self.send(to, &move |plan| {
            if acts { plan.fire(write) } else { plan.write(write) }
        })
        .await
    }

    /// Whether devices may hold a lent number that no device of the chain has by right.
    pub(super) fn may_take_back(&self) -> bool {
        self.has_lent && self.has_spare_number()
    }

    /// Whether the highest number belongs to no device of the chain.
    pub(super) fn has_spare_number(&self) -> bool {
        N < C::Family::MAX_NODE.into() || self.devices < C::Family::MAX_NODE
    }

    /// The longest chain that the wire, the chip and this type allow.
    pub(super) fn capacity(&self) -> u8 {
        let by_chip =
            if T::Wire::IS_SPI { 1 } else { self.chip.param(Param::MaxDevices).unwrap_or(1) };
        (by_chip as usize).min(N).min(C::Family::MAX_NODE.into()) as u8
    }

    pub(super) fn forget_chain(&mut self) {
        (self.devices, self.cut_off) = (0, 0);
        self.change_route(|route| *route = crate::Route::WHOLE);
        self.next_counts = [None; N];
    }

    pub(super) fn check_node(&self, node: Node) -> Result<(), Refusal> {
        match self.devices {
            0 => Err(Refusal::NotStarted),
            count if node.index() < usize::from(count).min(N) => Ok(()),
            _ => Err(Refusal::Node),
        }
    }

    fn check_range(&self, first: u16, count: usize) -> Result<(), Refusal> {
        let fits =
            usize::from(first).saturating_add(count) <= usize::from(C::Family::MAX_ADDRESS) + 1;
        if fits { Ok(()) } else { Err(Refusal::Address) }
    }
}
