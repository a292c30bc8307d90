//! What generated code and `bms-link` share. It changes with the generator, and is no part of the
//! public API.

mod role;
mod scale;
mod short;

pub use crate::generated::roles::{Ability, Param, Role};
pub use role::{FaultBits, FaultCells, FaultMap, FaultPin, FaultRegister, Field, Members};
pub use scale::{Exception, Line, Scale};
