//! Runs and measures the reference job.
#![no_std]
#![no_main]

use bms_link::blocking::Monitor;
use bms_regs::{mc33772c::Mc33772c, wire::Spi};
use cortex_m_semihosting::hprintln;
use jobs::{board::Board, reference, world};
use qemu::{meter, player};

#[cortex_m_rt::entry]
fn main() -> ! {
    player::load(const { player::tape("reference", "", "") });
    let mut monitor = Monitor::new(Mc33772c, Board::<Spi>::default());
    let (mut results, mut outcome) = (reference::Results::default(), Ok(()));
    meter::measure(&mut || outcome = reference::run(&mut monitor, &mut results, |_| {}));
    outcome.unwrap();
    world::check_cells(0, 6, &results.cells);
    player::check_finished();
    hprintln!("state {}", size_of_val(&monitor));
    qemu::pass()
}
