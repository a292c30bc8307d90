//! Reads and plans with their retries, and the search for a reset once those are used up.

use super::super::{Outcome, Transport, flavor};
use super::{Bus, Protocol};
use crate::plan::{Plan, Step, Steps, Write};
use crate::{Cause, Chip, Error, Node, addresses::Addresses};
use bms_regs::plumbing::Members;
use core::slice;

/// Whether a failed try may be made again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repeat {
    Safe,
    /// It clears what it reads.
    ReadOnce,
    /// It starts or clears something.
    WriteOnce,
}

/// The tries at one read or write.
#[derive(Clone, Copy)]
pub struct Tries {
    pub failures: u8,
    repeat: Repeat,
}

impl Tries {
    pub const SAFE: Self = Self::new(Repeat::Safe);

    pub const fn new(repeat: Repeat) -> Self {
        Self { failures: 0, repeat }
    }
}

/// What the steps of a plan leave for the next.
#[derive(Default)]
struct Run<P> {
    pipeline: P,
    /// The register that was written last, and its word. A change of it needs no new read.
    written: Option<(Node, u16, u16)>,
}

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Bus<C, T, N> {
    /// Counts a try, and says whether to make another. Every loop of tries asks this.
    pub(crate) async fn again(
        &mut self,
        tries: &mut Tries,
        outcome: Outcome<(), T>,
    ) -> Outcome<bool, T> {
        #[cfg(feature = "counters")]
        self.counters.record(&outcome, tries.failures > 0);
        let Err(Error::Link { node, cause }) = outcome else { return outcome.map(|()| false) };
        if tries.repeat == Repeat::Safe && tries.failures < self.retries {
            tries.failures += 1;
            return Ok(true);
        }
        // While the chain is being numbered, a device without a number is no news.
        Err(
            match (self.devices > 0 && C::Family::has_reset(self, node, cause).await, tries.repeat)
            {
                (true, _) => Error::Reset { node },
                (_, Repeat::Safe) => Error::Link { node, cause },
                (_, Repeat::ReadOnce) => Error::DataLost { node, cause },
                (_, Repeat::WriteOnce) => Error::WriteInDoubt { node, cause },
            },
        )
    }

    pub(crate) fn repeat_of_read(&self, addresses: &Addresses<'_>, count: usize) -> Repeat {
        let destroys = (0..count).any(|index| self.chip.read_destroys(addresses.get(index)));
        if destroys { Repeat::ReadOnce } else { Repeat::Safe }
    }

    /// Fills `words`. Without `repeat`, it retries unless a read clears one of them.
    pub(crate) async fn fetch(
        &mut self,
        node: Node,
        addresses: &Addresses<'_>,
        words: &mut [u16],
        repeat: Option<Repeat>,
    ) -> Outcome<(), T> {
        let mut tries = Tries::SAFE;
        loop {
            let outcome = C::Family::read(self, node, addresses, words).await;
            if outcome.is_err() {
                tries.repeat =
                    repeat.unwrap_or_else(|| self.repeat_of_read(addresses, words.len()));
            }
            if !self.again(&mut tries, outcome).await? {
                return Ok(());
            }
        }
    }

    /// One register, with retries unless a read clears it.
    pub(crate) fn get(&mut self, node: Node, address: u16) -> later!(Outcome<u16, T>) {
        self.fetch_one(node, address, None)
    }

    pub(crate) async fn fetch_one(
        &mut self,
        node: Node,
        address: u16,
        repeat: Option<Repeat>,
    ) -> Outcome<u16, T> {
        let mut word = 0;
        self.fetch(node, &Addresses::from(address), slice::from_mut(&mut word), repeat).await?;
        Ok(word)
    }

    /// Reads a role with one bit a channel.
    pub(crate) async fn get_channels(&mut self, node: Node, role: &Members<'_>) -> Outcome<u32, T> {
        let (mut channels, mut index) = (0, 0);
        while let Some(address) = role.get(index).map(|part| part.address) {
            let word = self.get(node, address).await?;
            channels |= role.get(index).map_or(0, |part| part.get_channels(word));
            index += 1;
        }
        Ok(channels)
    }

    /// Whether a setting has fields, and they hold their values.
    pub(crate) async fn holds(&mut self, node: Node, setting: &Members<'_>) -> Outcome<bool, T> {
        for field in setting.iter() {
            if !field.holds(self.get(node, field.address).await?) {
                return Ok(false);
            }
        }
        Ok(setting.count() > 0)
    }

    /// One word a device, from a register that a read leaves alone.
    pub(crate) async fn fetch_all(&mut self, address: u16, words: &mut [u16; N]) -> Outcome<(), T> {
        let mut tries = Tries::SAFE;
        loop {
            let outcome = C::Family::read_each(self, Node::ALL, address, words).await;
            if !self.again(&mut tries, outcome).await? {
                return Ok(());
            }
        }
    }

    /// Writes a whole word to one device, or to all at once, and reads it back from each. What they
    /// hold in the bits to confirm may be up to `slack` less, as in a field that counts down.
    pub(crate) async fn write_whole(
        &mut self,
        to: Node,
        write: Write,
        slack: u16,
        repeat: Repeat,
    ) -> Outcome<(), T> {
        let mut tries = Tries::new(repeat);
        loop {
            let mut outcome = self.tell_ends(to, write.address, write.word).await;
            let mut held = [write.word; N];
            if outcome.is_ok() && write.confirm != 0 && !self.chip.read_destroys(write.address) {
                outcome = C::Family::read_each(self, to, write.address, &mut held).await;
            }
            for (node, held) in self.nodes().zip(&held) {
                let short = (write.word & write.confirm).wrapping_sub(held & write.confirm);
                if outcome.is_ok() && short > slack {
                    outcome = Err(Cause::Unconfirmed.at(node));
                }
            }
            if !self.again(&mut tries, outcome).await? {
                return Ok(());
            }
        }
    }

    /// Sends a plan to one device or to all, with retries at each step.
    pub(crate) fn send<'a>(
        &'a mut self,
        to: Node,
        steps: &'a (impl Fn(&mut Plan<C>) + Sync),
    ) -> later!(Outcome<(), T>) {
        self.send_steps(to, steps)
    }

    /// Sends each step of a plan once, whatever fails, and returns the first error.
    pub(crate) fn shout<'a>(
        &'a mut self,
        steps: &'a (impl Fn(&mut Plan<C>) + Sync),
    ) -> later!(Outcome<(), T>) {
        self.shout_steps(steps)
    }

    async fn send_steps(&mut self, to: Node, steps: &dyn Steps<C>) -> Outcome<(), T> {
        let mut plan = if to == Node::ALL {
            Plan::new(
                self.chip,
                Node::FIRST,
                Node(if self.is_ring() { self.devices } else { self.near() }),
            )
        } else {
            Plan::new(self.chip, to, to)
        };
        let (mut confirmed, mut run, mut tries, mut failure) =
            (plan.at, Run::default(), Tries::SAFE, Ok(()));
        while plan.advance(steps) {
            if self.is_ring() && to == Node::ALL && !self.reaches(plan.node()) {
                continue;
            }
            let outcome = self.try_step(&plan, &mut run).await;
            tries.repeat =
                if matches!(plan.step, Step::Fire) { Repeat::WriteOnce } else { Repeat::Safe };
            match self.again(&mut tries, outcome).await {
                Ok(true) => (plan.at, run) = (confirmed, Run::default()),
                Ok(false) if failure.is_err() => break,
                Ok(false) if plan.is_joined => {}
                Ok(false) => (confirmed, tries) = (plan.at, Tries::SAFE),
                // The next step closes the lock.
                Err(error) if plan.holds_lock() => {
                    (failure, confirmed, tries) = (Err(error), plan.at, Tries::SAFE)
                }
                Err(error) => return failure.and(Err(error)),
            }
        }
        failure
    }

    async fn shout_steps(&mut self, steps: &dyn Steps<C>) -> Outcome<(), T> {
        let (mut plan, mut outcome) = (Plan::new(self.chip, Node::FIRST, Node::FIRST), Ok(()));
        while plan.advance(steps) {
            let tried = self.try_step(&plan, &mut Run::default()).await;
            outcome = outcome.and(tried);
        }
        outcome
    }

    async fn try_step(
        &mut self,
        plan: &Plan<C>,
        run: &mut Run<<C::Family as Protocol>::Pipeline>,
    ) -> Outcome<(), T> {
        let (node, mut write) = (plan.at.node, plan.write);
        let expects = match plan.step {
            Step::Write | Step::Fire => None,
            Step::Expect(mismatch) => Some(mismatch),
            Step::Tell(to) => {
                let mut outcome = Ok(());
                self.first_end(to);
                loop {
                    let told = C::Family::tell(self, to, write.address, write.word).await;
                    outcome = outcome.and(Error::unanswered(told));
                    if !self.next_end(to) {
                        return outcome;
                    }
                }
            }
            Step::Wake => return Error::unanswered(C::Family::send_wake_up(self).await),
            Step::Wait => {
                run.written = None;
                self.wait(plan.wait_us).await;
                return Ok(());
            }
        };
        let wanted = if expects.is_some() { write.confirm & !write.keep } else { write.keep };
        let mut held = match run.written {
            Some((to, address, word))
                if (to, address) == (node, write.address) && expects.is_none() =>
            {
                Some(word)
            }
            _ => (wanted == 0).then_some(write.word),
        };
        let mut first_reply = None;
        while held.is_none() {
            let (address, mut word) = (Addresses::from(write.address), 0);
            C::Family::read(self, node, &address, slice::from_mut(&mut word)).await?;
            let is_as_expected = expects.is_some() && (word ^ write.word) & wanted == 0;
            let is_sure = !C::Family::DOUBTS_REPLIES || is_as_expected;
            match first_reply.replace(word) {
                None if !is_sure => {}
                Some(first) if !is_sure && (first ^ word) & wanted != 0 => {
                    return Err(Cause::WrongReply.at(node));
                }
                _ => held = Some(word),
            }
        }
        let held = held.unwrap_or(0);
        if let Some(mismatch) = expects {
            return if (held ^ write.word) & wanted == 0 { Ok(()) } else { Err(mismatch.at(node)) };
        }
        write.word |= held & write.keep;
        run.written = Some((node, write.address, write.word));
        C::Family::write(self, node, write, &mut run.pipeline, plan.is_joined).await
    }
}
