//! An image with a panic and with floating point. The audit fails unless it finds both.
#![no_std]
#![no_main]

use audit::{any, keep};

#[unsafe(no_mangle)]
fn job() {
    keep(any::<&[u8]>()[any::<usize>()]);
    keep(any::<f32>() * 1.5);
}
