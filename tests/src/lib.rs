//! Support for the tests across crates.
//!
//! A [`rig::Rig`] puts any chip, wire and flavour of the API behind one type, so that a test which
//! holds for all of them is written and compiled once.

pub mod campaign;
pub mod rig;

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
#[doc = include_str!("../../docs/monitor.md")]
#[doc = include_str!("../../docs/life-cycle.md")]
#[doc = include_str!("../../docs/self-tests.md")]
struct Manual;
