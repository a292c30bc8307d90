//! The tour of the uniform API on the MC33772C.
#![no_std]
#![no_main]

qemu::tours_of!("mc33772c");
