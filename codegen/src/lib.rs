//! Reads, checks and generates Rust from YAML descriptions of battery-monitor ICs.

mod catalog;
#[cfg(feature = "emit")]
#[doc(hidden)]
pub mod emit;
mod error;
mod export;
#[doc(hidden)]
pub mod formula;
mod limits;
mod load;
#[doc(hidden)]
pub mod model;
mod names;
mod read;
mod report;
mod resolve;
#[doc(hidden)]
pub mod scalar;
mod tree;

pub use error::Error;
pub use model::Description;
#[doc(hidden)]
pub use report::closest;
