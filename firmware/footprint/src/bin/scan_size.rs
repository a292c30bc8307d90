//! Start-up and one scan of the pack that `BMS_PACK` names.
#![no_std]
#![no_main]

use bms_link::{Chip, Reading, blocking::Monitor};
use bms_regs::{Microvolts, Speaks, wire::Wire};
use core::hint::black_box;
use footprint as _;
use jobs::packs::{self, Common, Visitor};
use jobs::{board::Board, scan};

struct Scan<'a>(&'a mut [Reading<Microvolts>]);

impl Visitor for Scan<'_> {
    const PREFIX: &'static str = packs::chosen(option_env!("BMS_PACK"));

    fn visit<C, W, const N: usize, const CELLS: u8>(&mut self, _: &str, chip: C, _: u32)
    where
        C: Chip + Speaks<W> + Common,
        W: Wire,
    {
        let mut monitor = Monitor::new(chip, Board::<W>::default());
        let started = scan::start::<_, _, N, CELLS>(&mut monitor);
        black_box(started.and_then(|()| scan::scan(&mut monitor, self.0))).ok();
    }
}

#[unsafe(no_mangle)]
fn job(voltages: &mut [Reading<Microvolts>]) {
    packs::scans(&mut Scan(voltages));
}
