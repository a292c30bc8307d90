//! A chip whose description stays in this crate.
#![no_std]

/// The registers of the chip, and its type for `bms-link`.
pub mod secret12 {
    include!(concat!(env!("OUT_DIR"), "/secret12.rs"));
}
