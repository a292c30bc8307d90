//! One API, blocking and async, for battery-monitor ICs.
#![no_std]
#![deny(clippy::indexing_slicing, clippy::panic, clippy::unwrap_used, clippy::expect_used)]

pub mod asynch;
pub mod blocking;
