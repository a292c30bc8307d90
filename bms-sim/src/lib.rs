//! Simulated battery-monitor ICs and daisy chains, with fault injection, for tests.
//!
//! A [`Simulator`] stands where a board's transport would. It takes the register map, the roles and
//! the parameters from the chip's description, but has its own code for framing, CRC and conversion.
//! Its clock is virtual, so a test of a watchdog takes no real time.
//!
//! - [`Device`] sets the cells and other inputs, and shows what a chip is doing.
//! - [`Glitch`] disturbs the link, and [`Defect`] a chip or its board.
//! - [`port`] serves drivers that are written against `embedded-hal` and `embedded-io`.

mod bench;
mod chain;
mod chip;
mod defect;
mod device;
mod error;
mod family;
mod glitch;
mod i2c;
mod inbox;
pub mod port;
mod simulator;
#[cfg(test)]
mod tests;
mod traffic;

pub use bms_codegen::Description;
pub use bms_regs::wire;
pub use defect::Defect;
pub use device::Device;
pub use error::{PortError, SetupError};
pub use glitch::{Glitch, GlitchKind, Incident, Line};
pub use i2c::I2cTarget;
pub use simulator::Simulator;
pub use traffic::{Exchange, Traffic};

#[cfg(doctest)]
#[doc = include_str!("../../docs/simulator.md")]
struct Manual;
