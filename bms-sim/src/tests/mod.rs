//! Tests of the core, on a chip and a protocol that exist only here.

mod chip;
mod glitches;
mod ports;
mod toy;
mod wire;
