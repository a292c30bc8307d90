//! Reads, checks and generates Rust from YAML descriptions of battery-monitor ICs.

mod catalog;
#[doc(hidden)]
pub mod formula;
#[doc(hidden)]
pub mod model;
mod report;
#[doc(hidden)]
pub mod scalar;
mod tree;

pub use model::Description;
