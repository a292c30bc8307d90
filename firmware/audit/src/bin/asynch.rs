//! The async API.
#![no_std]
#![no_main]

#[unsafe(no_mangle)]
fn job() {
    audit::asynch::all();
}
