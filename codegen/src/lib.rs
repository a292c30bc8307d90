//! Reads, checks and generates Rust from YAML descriptions of battery-monitor ICs.

mod board;
#[cfg_attr(not(feature = "emit"), allow(unused, reason = "only the emitter reads the docs"))]
mod catalog;
#[doc(hidden)]
pub mod diff;
#[cfg(feature = "emit")]
#[doc(hidden)]
pub mod emit;
mod error;
mod export;
#[doc(hidden)]
pub mod formula;
mod limits;
mod link;
mod load;
#[cfg(feature = "loaded")]
mod loaded;
#[doc(hidden)]
pub mod model;
#[doc(hidden)]
pub mod names;
mod read;
mod report;
mod resolve;
#[doc(hidden)]
pub mod scalar;
#[cfg(feature = "schema")]
mod schema;
mod sense;
mod summary;
mod tree;
mod warning;

#[cfg(feature = "emit")]
pub use emit::build;
pub use error::Error;
#[doc(hidden)]
pub use error::is_unprintable;
#[cfg(feature = "export")]
pub use export::Format;
#[cfg(feature = "loaded")]
pub use loaded::{Loaded, LoadedChip, LoadedScale};
pub use model::Description;
#[doc(hidden)]
pub use report::closest;
#[cfg(feature = "schema")]
pub use schema::json_schema;
