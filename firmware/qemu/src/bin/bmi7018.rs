//! The tour of the uniform API on the BMI7018.
#![no_std]
#![no_main]

qemu::tours_of!("bmi7018");
