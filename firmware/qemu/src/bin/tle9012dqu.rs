//! The tour of the uniform API on the TLE9012DQU.
#![no_std]
#![no_main]

qemu::tours_of!("tle9012dqu");
