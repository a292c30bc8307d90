//! The checks of replies, on a made-up chip behind a scripted wire. The frames are built here, bit
//! by bit, and not by [`crate::frame`].
#![allow(clippy::unwrap_used, clippy::indexing_slicing, reason = "a test fails by its panic")]

mod bcc;
mod chip;
pub mod iso_uart;
mod panasonic_spi;
mod roles;
mod script;
mod steps;
mod tpl3;
mod tries;

pub use chip::*;
pub use script::*;
pub use std::{vec, vec::Vec};

use crate::{Cause, Error, Node, blocking::Bus};
use bms_regs::{Speaks, wire::Wire};

pub type Outcome<V> = Result<V, Error<Unscripted>>;

/// The word that the tests write, and the bits of it that must read back.
const WRITTEN: u16 = 0x0F0F;
const CONFIRM: u16 = 0x00FF;
/// What the register may hold after that write, and whether that confirms it.
const HELD: [(u16, bool); 4] = [(0x0F0F, true), (0xF00F, true), (0x0F0E, false), (0x0F1F, false)];

/// A chain of three, which never retries.
fn bus<C: crate::Chip + Speaks<W>, W: Wire>(chip: C, steps: Vec<Step>) -> Bus<C, Script<W>, 3> {
    let mut bus = Bus::new(chip, Script::new(steps));
    bus.set_retries(0);
    bus.attach(if W::IS_SPI { 1 } else { 3 }).unwrap();
    bus
}

fn read<C: crate::Chip, W: Wire>(
    bus: &mut Bus<C, Script<W>, 3>,
    node: u8,
    first: u16,
    count: usize,
) -> Outcome<Vec<u16>> {
    let mut words = vec![0xAAAA; count];
    bus.read_words(Node(node), first, &mut words).map(|()| words)
}

pub fn failed<V>(node: u8, cause: Cause) -> Outcome<V> {
    Err(Error::Link { node: Node(node), cause })
}

fn confirmed(node: u8, took: bool) -> Outcome<()> {
    if took { Ok(()) } else { failed(node, Cause::Unconfirmed) }
}

/// The remainder of a long division, for a polynomial of 8 bits.
fn crc8(polynomial: u8, seed: u8, bytes: &[u8]) -> u8 {
    let shift = |crc: u8, _| (crc << 1) ^ if crc >= 0x80 { polynomial } else { 0 };
    bytes.iter().fold(seed, |crc, byte| (0..8).fold(crc ^ byte, shift))
}

fn bytes(words: &[u16]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_be_bytes()).collect()
}

fn damaged(mut frame: Vec<u8>) -> Vec<u8> {
    *frame.last_mut().unwrap() ^= 1;
    frame
}
