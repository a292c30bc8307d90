//! The reference job.
#![no_std]
#![no_main]

use bms_link::blocking::Monitor;
use bms_regs::{mc33772c::Mc33772c, wire::Spi};
use core::hint::black_box;
use footprint as _;
use jobs::{board::Board, reference};

#[unsafe(no_mangle)]
fn job(results: &mut reference::Results) {
    let mut monitor = Monitor::new(Mc33772c, Board::<Spi>::default());
    black_box(&reference::run(&mut monitor, results, |_| {}));
}
