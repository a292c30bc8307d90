//! One API, blocking and async, for battery-monitor ICs and their daisy chains.
//!
//! Three layers, each usable without those above it:
//!
//! 1. [`frame`]: requests to bytes and bytes to checked replies, with no I/O.
//! 2. [`blocking::Bus`]: typed register access over a [`blocking::Transport`].
//! 3. [`blocking::Monitor`]: cells, limits, faults and balancing, the same on every chip.
//!
//! [`asynch`] has the same items as [`blocking`]. Chips and their registers come from `bms-regs`.
//! With the feature `loaded`, the module of that name drives a description read at run time.
#![no_std]
#![deny(clippy::indexing_slicing, clippy::panic, clippy::unwrap_used, clippy::expect_used)]

#[cfg(any(test, feature = "loaded", feature = "serialport"))]
extern crate std;

#[macro_use]
mod examples;

mod addresses;
pub mod asynch;
pub mod blocking;
mod board;
mod cells;
mod charge;
mod check;
mod config;
#[cfg(feature = "counters")]
mod counters;
mod error;
mod faults;
pub mod frame;
mod gpio;
mod i2c;
mod limits;
#[cfg(feature = "loaded")]
pub mod loaded;
mod node;
pub mod open_wire;
mod pack;
mod pins;
mod plan;
mod planner;
mod register_setting;
mod ring;
mod scan;
pub mod self_test;
#[cfg(feature = "serialport")]
mod serial_port;
mod settings;
mod standby;
#[cfg(test)]
mod tests;
mod thermistor;
mod values;
mod view;

pub use board::{Board, Input};
pub use cells::{CellSet, Cells};
pub use charge::{ChargeCounter, ChargeGap, ChargeSample};
pub use check::Finding;
pub use config::Config;
#[cfg(feature = "counters")]
pub use counters::Counters;
pub use error::{Cause, Error, PeripheralError, Refusal};
pub use faults::{FaultSet, Faults};
pub use gpio::Pins;
pub use i2c::I2c;
pub use limits::{CurrentLimit, Limits};
pub use node::Node;
pub use pins::{ActiveHigh, AdapterError, EnableError, NoPin};
pub use planner::BalancePlanner;
pub use register_setting::RegisterSetting;
pub use ring::{Ring, Route};
pub use scan::{Scan, ScanBuffers};
#[cfg(feature = "serialport")]
pub use serial_port::Serial;
pub use settings::{Mains, Settings};
pub use standby::WithStandbyPin;
pub use thermistor::{Curve, Thermistors};
pub use values::{Identity, Reading, Switches};

/// A chip whose protocol this crate speaks: every [`bms_regs::Chip`]. Use it as the bound in code
/// that is generic over chips.
pub trait Chip: bms_regs::Chip<Family: blocking::Family + asynch::Family> {}

impl<C: bms_regs::Chip<Family: blocking::Family + asynch::Family>> Chip for C {}
