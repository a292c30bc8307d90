//! The frames that answer one read.

use super::{Burst, Command, Frame, Target, length_with};
use crate::Cause;

/// Checks the frames that answer one read, in order, and takes their registers out.
#[derive(Clone, Copy, Debug)]
pub struct Response {
    target: Target,
    burst: Burst,
    /// The registers that have come.
    done: usize,
    counter: Option<u8>,
    missing: bool,
}

impl Response {
    /// Awaits the answer to [`Frame::read`].
    ///
    /// `counter` is what the device will send first. With `None` any value passes, and so does an
    /// old answer to the same request.
    pub const fn new(target: Target, burst: Burst, counter: Option<u8>) -> Self {
        Self { target, burst, done: 0, counter, missing: false }
    }

    /// The bytes of the next frame; `None` once all have come.
    pub fn next_length(&self) -> Option<usize> {
        (self.registers() > 0).then(|| length_with(self.words()))
    }

    /// The bytes of all frames that are still to come.
    pub fn remaining_length(mut self) -> usize {
        let mut total = 0;
        while let Some(length) = self.next_length() {
            total += length;
            self.done += self.registers();
        }
        total
    }

    /// The counter that the device will send next, if it is known.
    pub const fn next_counter(&self) -> Option<u8> {
        self.counter
    }

    /// Whether [`accept`](Self::accept) refused a frame in which the device says, in all other
    /// respects soundly, that a register does not exist.
    pub const fn met_missing_register(&self) -> bool {
        self.missing
    }

    /// Checks the next frame, and puts its registers in their place in `words`, which has one
    /// entry for each register of the burst.
    ///
    /// # Errors
    ///
    /// [`Cause::WrongNode`], [`Cause::WrongReply`] or [`Cause::Counter`]. The frame then counts as
    /// not having come, so no later one can take its place.
    pub fn accept(&mut self, frame: &Frame, words: &mut [u16]) -> Result<(), Cause> {
        if frame.command() != Command::Response || frame.leader() != 0 {
            return Err(Cause::WrongReply);
        }
        let (asked, sender) = (self.target, frame.target());
        // A device without a number has none for its chain either.
        let any_chain = asked.device == 0 || asked.chain == Target::ALL_CHAINS;
        if sender.device != asked.device || !(any_chain || sender.chain == asked.chain) {
            return Err(Cause::WrongNode);
        }
        let in_step = self.counter.is_none_or(|counter| counter == frame.counter());
        let (address, registers) = (self.burst.first + self.done as u16, self.registers());
        if let Some(missing) = frame.missing_register() {
            self.missing = in_step && usize::from(missing.wrapping_sub(address)) < registers;
        }
        // The datasheet counts the padding in the announced length in one place, and not in another.
        let is_sized = self.next_length() == Some(frame.length.into())
            && (frame.announced() == registers || frame.announced() == self.words());
        let is_padded = (registers..self.words()).all(|index| frame.word(2 + index) == 0);
        if frame.address() != address || !is_sized || !is_padded {
            return Err(Cause::WrongReply);
        }
        if !in_step {
            return Err(Cause::Counter);
        }
        let place = words.get_mut(self.done..self.done + registers).ok_or(Cause::WrongReply)?;
        place.iter_mut().zip(2..).for_each(|(word, index)| *word = frame.word(index));
        self.done += registers;
        self.counter = Some((frame.counter() + 1) % 16);
        Ok(())
    }

    /// The registers in the next frame.
    fn registers(&self) -> usize {
        (self.burst.count() - self.done).min(self.burst.per_frame())
    }

    /// Its data words, padding included.
    fn words(&self) -> usize {
        if self.burst.is_padded() { self.burst.per_frame() } else { self.registers() }
    }
}
