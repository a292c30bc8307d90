//! The tour of the uniform API on the AN49503A.
#![no_std]
#![no_main]

qemu::tours_of!("an49503a");
