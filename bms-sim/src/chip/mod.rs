//! The parts that every family builds its devices from.

mod accuracy;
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
    accuracy::{Path, mix, nominal, off_by},
    crc::Crc,
    layout::{FaultBits, Field, Layout, Role},
    node::Node,
    pins::Wiring,
    registers::{Registers, Written},
    scale::{Exact, Scale},
    world::{Aux, Eeprom, World},
};
