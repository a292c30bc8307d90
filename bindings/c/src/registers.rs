//! Every register by its address, and the tries at reaching it.

use crate::life::{bms_monitor, open};
use crate::memory::{answer, filled};
use crate::status::{bms_status, done, status, to_node};
use core::mem::MaybeUninit;

/// What became of the tries at reading and writing registers. Each count stops at its maximum.
#[repr(C)]
pub struct bms_link_counts {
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
    /// Failures of the board's functions.
    pub transport: u32,
}

/// Reads `count` registers from `first` on. It refuses a read that clears or destroys a value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_read_words(
    monitor: Option<&mut bms_monitor>,
    node: u8,
    first: u16,
    words: *mut u16,
    count: usize,
) -> bms_status {
    status(|| {
        // SAFETY: the crate's contract.
        let words = unsafe { filled(words, count, 0) }?;
        Ok(open(monitor)?.bus().read_words(to_node(node)?, first, words)?)
    })
}

/// The same, also for such a read, which is never repeated.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_take_words(
    monitor: Option<&mut bms_monitor>,
    node: u8,
    first: u16,
    words: *mut u16,
    count: usize,
) -> bms_status {
    status(|| {
        // SAFETY: the crate's contract.
        let words = unsafe { filled(words, count, 0) }?;
        Ok(open(monitor)?.bus().take_words(to_node(node)?, first, words)?)
    })
}

/// Writes a register, and checks that the bits of `confirmed` read back. It refuses a hazard. The
/// monitor does not know what is written here, and start-up undoes it.
#[unsafe(no_mangle)]
pub extern "C" fn bms_write_word(
    monitor: Option<&mut bms_monitor>,
    node: u8,
    address: u16,
    word: u16,
    confirmed: u16,
) -> bms_status {
    status(|| done(open(monitor)?.bus().write_word(to_node(node)?, address, word, confirmed)))
}

/// The same, also where the description marks the write as a hazard.
#[unsafe(no_mangle)]
pub extern "C" fn bms_write_word_hazardous(
    monitor: Option<&mut bms_monitor>,
    node: u8,
    address: u16,
    word: u16,
    confirmed: u16,
) -> bms_status {
    status(|| {
        Ok(open(monitor)?.bus().write_word_hazardous(to_node(node)?, address, word, confirmed)?)
    })
}

/// How often a failed request is repeated, where that is safe.
#[unsafe(no_mangle)]
pub extern "C" fn bms_set_retries(monitor: Option<&mut bms_monitor>, retries: u8) -> bms_status {
    status(|| {
        open(monitor)?.bus().set_retries(retries);
        Ok(())
    })
}

/// The quality of the link since `bms_init`.
#[cfg(has = "counters")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_counters(
    monitor: Option<&mut bms_monitor>,
    counts: Option<&mut MaybeUninit<bms_link_counts>>,
) -> bms_status {
    answer(counts, || {
        let bms_link::Counters {
            tries, retries, damaged, unanswered, mismatched, transport, ..
        } = open(monitor)?.bus().counters();
        Ok(bms_link_counts { tries, retries, damaged, unanswered, mismatched, transport })
    })
}
