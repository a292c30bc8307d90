//! The quality of a link, in counts.

use crate::{Cause, Error};

/// What became of the tries at reading and writing registers. Each count stops at its maximum.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Counters {
    /// All tries, retries among them.
    pub tries: u32,
    /// Tries that repeated a failed one.
    pub retries: u32,
    /// A bad CRC, echo or length, or a stuck line.
    pub damaged: u32,
    /// No echo, no reply, or a null response.
    pub unanswered: u32,
    /// An intact reply with the wrong node, register or counter, or a write that did not take.
    pub mismatched: u32,
    /// Errors of the transport's driver.
    pub transport: u32,
}

impl Counters {
    pub(crate) const ZERO: Self =
        Self { tries: 0, retries: 0, damaged: 0, unanswered: 0, mismatched: 0, transport: 0 };

    pub(crate) fn record<E>(&mut self, outcome: &Result<(), Error<E>>, is_retry: bool) {
        use Cause::*;
        self.tries = self.tries.saturating_add(1);
        self.retries = self.retries.saturating_add(is_retry.into());
        let count = match outcome {
            Err(Error::Transport { .. }) => &mut self.transport,
            Err(Error::Link { cause, .. }) => match cause {
                BadEcho | ShortReply | Crc | StuckLine => &mut self.damaged,
                NoEcho | NoReply | NullResponse => &mut self.unanswered,
                WrongNode | WrongReply | Counter | Unconfirmed => &mut self.mismatched,
            },
            _ => return,
        };
        *count = count.saturating_add(1);
    }
}
