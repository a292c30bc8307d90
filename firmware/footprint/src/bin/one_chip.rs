//! The loop job on an MC33772C, which also builds without the other chips.
#![no_std]
#![no_main]

use bms_link::{Cells, Config, Reading, blocking::Monitor};
use bms_regs::{Microvolts, mc33772c::Mc33772c, wire::Spi};
use footprint as _;
use jobs::board::Board;

const CONFIG: Config<Mc33772c> = Config::new(&[Cells::Count(6)]);

#[unsafe(no_mangle)]
fn job(cells: &mut [Reading<Microvolts>]) {
    let mut monitor: Monitor<_, _> = Monitor::new(Mc33772c, Board::<Spi>::default());
    jobs::blocking::loops::run(&mut monitor, &CONFIG, cells)
}
