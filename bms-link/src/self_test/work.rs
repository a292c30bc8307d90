//! What a check is given, and what it remembers.

use super::Judge;
use crate::open_wire;

#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub wire_test: Option<open_wire::Test>,
    pub may_balance: bool,
    /// The level of the fault pin, for one step.
    pub fault_pin: Option<bool>,
}

/// What a check carries from one step to the next.
#[derive(Clone, Debug)]
pub struct Work {
    pub stage: u8,
    /// Whether it has measured a second time, after a result that was missing or wrong.
    pub has_repeated: bool,
    /// Whether it is over, and the inputs are recovering from it.
    pub is_over: bool,
    pub judge: Judge,
    pub words: [u16; 32],
    pub masks: [u32; 2],
    pub times: [u64; 2],
}

impl Work {
    pub const NEW: Self = Self {
        stage: 0,
        has_repeated: false,
        is_over: false,
        judge: Judge::NEW,
        words: [0; 32],
        masks: [0; 2],
        times: [0; 2],
    };
}
