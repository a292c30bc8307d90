//! The parts that every family builds its devices from.
#![allow(dead_code, reason = "each family uses a part of this")]

mod crc;
mod layout;
mod node;
mod registers;
mod roles;
mod scale;
mod world;

#[allow(unused_imports, reason = "each family uses a part of this")]
pub(crate) use {
    crc::Crc,
    layout::{FaultBits, Field, Layout, Role},
    node::Node,
    registers::{Refusal, Registers, Written},
    scale::{Exact, Scale},
    world::{Aux, World},
};
