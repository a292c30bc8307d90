//! The parts that every family builds its devices from.

mod crc;
mod layout;
mod node;
mod pins;
pub(crate) mod registers;
mod roles;
mod scale;
mod unsimulated;
mod world;

pub(crate) use {
    crc::Crc,
    layout::{FaultBits, Field, Layout, Role},
    node::Node,
    pins::Wiring,
    registers::{Registers, Written},
    scale::{Exact, Scale},
    world::{Aux, Eeprom, World},
};
