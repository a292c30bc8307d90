//! Reads, checks and generates Rust from YAML descriptions of battery-monitor ICs.

mod catalog;
#[cfg(feature = "emit")]
#[doc(hidden)]
pub mod emit;
#[doc(hidden)]
pub mod formula;
#[doc(hidden)]
pub mod model;
mod names;
mod report;
#[doc(hidden)]
pub mod scalar;
mod tree;

pub use model::Description;
