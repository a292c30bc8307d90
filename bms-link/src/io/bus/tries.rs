//! Retries, locks and the search for a reset, around a protocol's single tries.

use super::{
    super::{Outcome, Transport, family::Protocol, flavor},
    Bus,
};
use crate::{Cause, Chip, Error, Node, addresses::Addresses, roles::Roles};
use bms_regs::plumbing::Role;

/// Whether a failed try may be made again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repeat {
    Safe,
    Never,
}

/// The tries at one read or write.
pub struct Tries {
    failures: u8,
    repeat: Repeat,
    writes: bool,
}

impl Tries {
    #[inline(always)]
    pub(crate) const fn of_read(repeat: Repeat) -> Self {
        Self { failures: 0, repeat, writes: false }
    }

    #[inline(always)]
    pub(crate) const fn of_write(repeat: Repeat) -> Self {
        Self { failures: 0, repeat, writes: true }
    }

    #[inline(always)]
    pub(crate) const fn any_failed(&self) -> bool {
        self.failures > 0
    }
}

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Bus<C, T, N> {
    #[inline(always)]
    pub(in super::super) fn repeat_of_read(
        &self,
        addresses: Addresses<'_>,
        count: usize,
    ) -> Repeat {
        // For constant addresses this loop folds away, which a call of `any` would not.
        let (mut index, mut destroys) = (0, false);
        while index < count {
            destroys |= self.chip.read_destroys(addresses.get(index));
            index += 1;
        }
        if destroys { Repeat::Never } else { Repeat::Safe }
    }

    #[inline(always)]
    pub(in super::super) fn repeat_of_write(&self, address: u16, word: u16) -> Repeat {
        if self.chip.write_acts(address, word) { Repeat::Never } else { Repeat::Safe }
    }

    /// Fills `words` from a numbered device.
    pub(in super::super) async fn fetch(
        &mut self,
        node: Node,
        addresses: Addresses<'_>,
        words: &mut [u16],
        repeat: Repeat,
    ) -> Outcome<(), T> {
        self.check_node(node)?;
        let mut tries = Tries::of_read(repeat);
        loop {
            let mut outcome = C::Family::read(self, node, addresses, words).await;
            if !self.goes_again(&mut outcome, &mut tries).await {
                return outcome;
            }
        }
    }

    /// Writes to a numbered device, which it unlocks for that if need be.
    #[inline(always)]
    pub(in super::super) async fn store(
        &mut self,
        node: Node,
        address: u16,
        word: u16,
        confirm: u16,
        repeat: Repeat,
    ) -> Outcome<(), T> {
        if !self.chip.is_locked(address) {
            return self.store_unlocked(node, address, word, confirm, repeat).await;
        }
        self.set_lock(node, false).await?;
        let written = self.store_unlocked(node, address, word, confirm, repeat).await;
        let locked = self.set_lock(node, true).await;
        written.and(locked)
    }

    pub(in super::super) async fn set_lock(&mut self, node: Node, locked: bool) -> Outcome<(), T> {
        let key = self.chip.field(Role::Lock)?;
        let word = if locked { key.put(key.fresh(), 0) } else { key.apply(key.fresh()) };
        self.store_unlocked(node, key.address, word, key.confirm, Repeat::Safe).await
    }

    /// Writes to a numbered device, with no care for locks.
    pub(in super::super) async fn store_unlocked(
        &mut self,
        node: Node,
        address: u16,
        word: u16,
        confirm: u16,
        repeat: Repeat,
    ) -> Outcome<(), T> {
        self.check_node(node)?;
        let mut tries = Tries::of_write(repeat);
        loop {
            let mut outcome = C::Family::write(self, node, address, word, confirm).await;
            if !self.goes_again(&mut outcome, &mut tries).await {
                return outcome;
            }
        }
    }

    /// Writes to all devices at once, and reads the bits of `confirm` back from each.
    #[inline(always)]
    pub(in super::super) async fn store_all(
        &mut self,
        address: u16,
        word: u16,
        confirm: u16,
        repeat: Repeat,
    ) -> Outcome<(), T> {
        self.check_node(Node::FIRST)?;
        if self.capacity() == 1 || self.chip.is_locked(address) {
            for node in self.nodes() {
                self.store(node, address, word, confirm, repeat).await?;
            }
            return Ok(());
        }
        let mut tries = Tries::of_write(repeat);
        loop {
            let mut outcome = self.try_store_all(address, word, confirm).await;
            if !self.goes_again(&mut outcome, &mut tries).await {
                return outcome;
            }
        }
    }

    async fn try_store_all(&mut self, address: u16, word: u16, confirm: u16) -> Outcome<(), T> {
        C::Family::broadcast(self, address, word).await?;
        for node in self.nodes() {
            self.read_back(node, address, word, confirm).await?;
        }
        Ok(())
    }

    /// One try at checking that the bits of `confirm` hold what was written. A register that a read
    /// would clear is left alone.
    pub(in super::super) async fn read_back(
        &mut self,
        node: Node,
        address: u16,
        word: u16,
        confirm: u16,
    ) -> Outcome<(), T> {
        if confirm == 0 || self.chip.read_destroys(address) {
            return Ok(());
        }
        let mut held = [0];
        C::Family::read(self, node, Addresses::from(address), &mut held).await?;
        let [held] = held;
        if (held ^ word) & confirm == 0 { Ok(()) } else { Err(Cause::Unconfirmed.at(node)) }
    }

    /// Counts a try, and says whether to make another. If not, `outcome` becomes the final result.
    /// Sequences that make tries of their own use it too.
    pub(in super::super) async fn goes_again(
        &mut self,
        outcome: &mut Outcome<(), T>,
        tries: &mut Tries,
    ) -> bool {
        #[cfg(feature = "counters")]
        self.counters.record(outcome, tries.any_failed());
        let Err(Error::Link { node, cause }) = *outcome else { return false };
        if tries.repeat == Repeat::Safe && tries.failures < self.retries {
            tries.failures += 1;
            return true;
        }
        // A device under a lent number may have answered out of turn.
        let mut symptom = cause;
        if self.has_lent && self.devices > 0 && self.devices < C::Family::MAX_NODE {
            _ = C::Family::close_chain(self).await;
            symptom = Cause::NoReply;
        }
        // While the chain is being numbered, a device without a number is no news.
        if self.devices > 0 && C::Family::has_reset(self, node, symptom).await {
            *outcome = Err(Error::Reset { node });
        } else if tries.repeat == Repeat::Never && tries.writes {
            *outcome = Err(Error::WriteInDoubt { node, cause });
        } else if tries.repeat == Repeat::Never {
            *outcome = Err(Error::DataLost { node, cause });
        }
        false
    }

    /// [`goes_again`](Self::goes_again), for a loop that does more with its count of failures.
    #[inline(always)]
    pub(in super::super) async fn judge(
        &mut self,
        mut outcome: Outcome<(), T>,
        repeat: Repeat,
        failures: &mut u8,
    ) -> Outcome<Verdict, T> {
        let mut tries = Tries { failures: *failures, ..Tries::of_write(repeat) };
        let again = self.goes_again(&mut outcome, &mut tries).await;
        *failures = tries.failures;
        if again { Ok(Verdict::Again) } else { outcome.map(|()| Verdict::Done) }
    }
}

/// What follows a try that did not end in an error.
pub enum Verdict {
    Done,
    Again,
}
