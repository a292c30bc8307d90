//! The tour of the uniform API on the TLE9018DQK.
#![no_std]
#![no_main]

qemu::tours_of!("tle9018dqk");
