//! Typed registers and exact unit conversions for battery-monitor ICs.
//!
//! Each chip is a module, behind a cargo feature of the same name, generated from its YAML
//! description. Its page holds the register map. The items here are what all chips share.
#![no_std]
#![deny(clippy::indexing_slicing, clippy::panic, clippy::unwrap_used, clippy::expect_used)]

// Generated code names this crate in the same way here as in a user's crate.
extern crate self as bms_regs;

mod chip;
mod error;
#[rustfmt::skip]
mod generated;
#[doc(hidden)]
pub mod plumbing;
mod quantity;
mod register;

pub use chip::{Chip, Fault, Speaks, family, wire};
pub use error::{NoValue, OutOfRange, UnknownCode};
pub use generated::*;
pub use quantity::{
    Hertz, Microamperes, Microcoulombs, Microohms, Microseconds, Microvolts, Millicelsius,
    Nanovolts, PackMicrovolts, Ppm, Rounding,
};
pub use register::{ClearedByRead, HasReset, Modifiable, Readable, Reg, Register, Writable};
