//! What generated code and `bms-link` share. It changes with the generator, and is no part of the
//! public API.

mod board;
mod role;
mod scale;
mod short;
mod word;

pub use crate::generated::roles::{Ability, Param, Role};
pub use crate::{
    __codes as codes, __register as register, __value as value, __word as word,
    __writable as writable,
};
pub use board::{BoardScale, Step};
pub use role::{FaultBits, FaultCells, FaultMap, FaultPin, FaultRegister, Field, Members};
pub use scale::{Exception, Line, Scale};
pub use word::{certain, debug_fields, debug_word, gather, scatter};

#[cfg(test)]
mod tests;
