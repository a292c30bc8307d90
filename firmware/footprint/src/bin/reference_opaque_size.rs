//! The reference job, with the monitor's state hidden from the optimiser between the steps. That is
//! so in firmware that calls them from separate tasks, in any order.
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
    black_box(&reference::run(&mut monitor, results, |monitor| _ = black_box(monitor)));
}
