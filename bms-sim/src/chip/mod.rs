//! The parts that every family builds its devices from.

mod crc;
mod layout;
mod node;
pub(crate) mod registers;
mod roles;
mod scale;
mod world;

pub(crate) use {
    crc::Crc,
    layout::{FaultBits, Field, Layout, Role},
    node::Node,
    registers::{Registers, Written},
    scale::{Exact, Scale},
    world::{Aux, World},
};
