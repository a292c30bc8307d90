//! Runs and measures the reference job through the typed registers.
#![no_std]
#![no_main]

use bms_link::blocking::Bus;
use bms_regs::{mc33772c::Mc33772c, wire::Spi};
use core::hint::black_box;
use cortex_m_semihosting::hprintln;
use jobs::{board::Board, reference, world};
use qemu::{meter, player};

#[cortex_m_rt::entry]
fn main() -> ! {
    player::load(const { player::tape("reference-", "bus", "") });
    let mut bus = Bus::new(Mc33772c, Board::<Spi>::default());
    let (mut results, mut outcome) = (reference::Results::default(), Ok(()));
    meter::measure(&mut || {
        outcome = reference::with_bus(&mut bus, &mut results, |faults| _ = black_box(faults));
    });
    outcome.unwrap();
    world::check_cells(0, 6, &results.cells);
    player::check_finished();
    hprintln!("state {}", size_of_val(&bus));
    qemu::pass()
}
