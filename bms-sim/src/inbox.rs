//! The bytes on their way to the host's receiver.

use crate::Glitch;
use std::collections::VecDeque;

#[derive(Clone, Debug, Default)]
pub(crate) struct Inbox {
    /// Each with the time at which it arrives; those times never fall.
    bytes: VecDeque<(u64, u8)>,
    /// The glitch that holds bytes up, and until when.
    stall: Option<(Glitch, u64)>,
}

impl Inbox {
    pub fn push(&mut self, at: u64, byte: u8) {
        let behind = self.bytes.back().map_or(0, |last| last.0);
        self.bytes.push_back((at.max(behind), byte));
    }

    /// Notes that the last byte so far is late because of this glitch.
    pub fn blame(&mut self, glitch: Glitch) {
        self.stall = self.bytes.back().map(|last| (glitch, last.0));
    }

    /// Drops the bytes that are still held up.
    pub fn end_stall(&mut self, now: u64) {
        if self.stall.take().is_some_and(|stall| stall.1 > now) {
            self.bytes.retain(|byte| byte.0 <= now);
        }
    }

    /// When the next byte arrives, or arrived.
    pub fn next_at(&self) -> Option<u64> {
        self.bytes.front().map(|first| first.0)
    }

    /// Takes the next byte, with its time, if it arrives by `deadline`.
    pub fn pop(&mut self, deadline: u64) -> Option<(u64, u8)> {
        self.bytes.pop_front_if(|first| first.0 <= deadline)
    }

    /// Throws away all but bytes that are still held up, and returns the glitch that holds them.
    pub fn discard(&mut self, now: u64) -> Option<Glitch> {
        self.stall = self.stall.filter(|stall| stall.1 > now);
        let keep_after = if self.stall.is_some() { now } else { u64::MAX };
        self.bytes.retain(|byte| byte.0 > keep_after);
        self.stall.map(|stall| stall.0)
    }
}
