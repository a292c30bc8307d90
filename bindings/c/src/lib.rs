//! The monitor for C, on the one chip, wire and chain length that `cargo xtask c-library` chooses.
//!
//! A function exists where the chip has its ability: `cfg(has)` here, and `BMS_HAS_` in the header.
//! No macro may make one, since `cbindgen` reads this source as it stands.
//!
//! # Safety
//!
//! Each pointer is null, or valid for its type and its count and used by nothing else meanwhile.
#![no_std]
#![allow(non_camel_case_types, reason = "the names are those of the header")]
#![allow(clippy::missing_safety_doc, reason = "all functions have the contract above")]
#![allow(dead_code, unused_imports, reason = "which helpers are used depends on the chip")]
#![deny(clippy::indexing_slicing, clippy::panic, clippy::unwrap_used, clippy::expect_used)]

mod status;

mod transport;

mod memory;

mod config;

mod boards;

mod life;

mod reading;

mod measure;

mod protect;

mod balance;

mod power;

mod peripherals;

mod registers;

#[cfg(has = "self_tests")]
mod verdict;

#[cfg(has = "self_tests")]
mod self_test;

/// cbindgen:ignore
#[cfg(thumb)]
mod thumb;

/// cbindgen:ignore
mod chip {
    include!(concat!(env!("BMS_C_FOLDER"), "/chip.rs"));
}

include!(concat!(env!("BMS_C_FOLDER"), "/choice.rs"));

/// cbindgen:ignore
type Monitor = bms_link::blocking::Monitor<Chip, transport::Ends, DEVICES, Mode>;
/// cbindgen:ignore
#[cfg(has = "self_tests")]
type Mode = bms_link::self_test::Testing;
/// cbindgen:ignore
#[cfg(not(has = "self_tests"))]
type Mode = ();
/// cbindgen:ignore
type Config = bms_link::Config<'static, Chip>;

/// Nothing calls it, which `bindings/c/tests` checks in each library.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
