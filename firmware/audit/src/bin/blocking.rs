//! The blocking API, and all that does no I/O.
#![no_std]
#![no_main]

#[unsafe(no_mangle)]
fn job() {
    audit::blocking::all();
    audit::pure::all();
}
