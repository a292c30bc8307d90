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

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Bus<C, T, N> {
    #[inline(always)]
    pub(in super::super) fn repeat_of_read(
        &self,
        addresses: Addresses<'_>,
        count: usize,
    ) -> Repeat {
        let destroys = (0..count).any(|index| self.chip.read_destroys(addresses.get(index)));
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
        let mut failures = 0;
        loop {
            let outcome = C::Family::read(self, node, addresses, words).await;
            match self.judge(outcome, repeat, &mut failures).await? {
                Verdict::Done => return Ok(()),
                Verdict::Again => {}
                Verdict::Unrepeatable(cause) => return Err(Error::DataLost { node, cause }),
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
        let mut failures = 0;
        loop {
            let outcome = C::Family::write(self, node, address, word, confirm).await;
            match self.judge(outcome, repeat, &mut failures).await? {
                Verdict::Done => return Ok(()),
                Verdict::Again => {}
                Verdict::Unrepeatable(cause) => return Err(Error::WriteInDoubt { node, cause }),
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
        let mut failures = 0;
        loop {
            let outcome = self.try_store_all(address, word, confirm).await;
            let node = outcome.as_ref().err().and_then(Error::node).unwrap_or(Node::FIRST);
            match self.judge(outcome, repeat, &mut failures).await? {
                Verdict::Done => return Ok(()),
                Verdict::Again => {}
                Verdict::Unrepeatable(cause) => return Err(Error::WriteInDoubt { node, cause }),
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

    /// Counts a try, and decides what follows it. Sequences that make tries of their own use it too.
    pub(in super::super) async fn judge(
        &mut self,
        outcome: Outcome<(), T>,
        repeat: Repeat,
        failures: &mut u8,
    ) -> Outcome<Verdict, T> {
        #[cfg(feature = "counters")]
        self.counters.record(&outcome, *failures > 0);
        let (node, cause) = match outcome {
            Ok(()) => return Ok(Verdict::Done),
            Err(Error::Link { node, cause }) => (node, cause),
            Err(other) => return Err(other),
        };
        if repeat == Repeat::Safe && *failures < self.retries {
            *failures += 1;
            return Ok(Verdict::Again);
        }
        // While the chain is being numbered, a device without a number is no news.
        if self.devices > 0 && C::Family::has_reset(self, node, cause).await {
            return Err(Error::Reset { node });
        }
        match repeat {
            Repeat::Safe => Err(cause.at(node)),
            Repeat::Never => Ok(Verdict::Unrepeatable(cause)),
        }
    }
}

/// What follows a try that did not end in a plain error.
pub enum Verdict {
    Done,
    Again,
    /// It failed, and may have had its effect.
    Unrepeatable(Cause),
}
