//! Runs and measures the reference job through the uniform API.
#![no_std]
#![no_main]

use bms_link::blocking::Monitor;
use bms_regs::{mc33772c::Mc33772c, wire::Spi};
use core::hint::black_box;
use cortex_m_semihosting::hprintln;
use jobs::{board::Board, reference, world};
use qemu::{meter, player};

#[cortex_m_rt::entry]
fn main() -> ! {
    player::load(const { player::tape("reference-", "monitor", "") });
    let mut monitor = Monitor::new(Mc33772c, Board::<Spi>::default());
    let (mut results, mut outcome) = (reference::Results::default(), Ok(()));
    meter::measure(&mut || {
        outcome =
            reference::with_monitor(&mut monitor, &mut results, |faults| _ = black_box(faults));
    });
    outcome.unwrap();
    world::check_cells(0, 6, &results.cells);
    player::check_finished();
    hprintln!("state {}", size_of_val(&monitor));
    qemu::pass()
}
