//! Measures one scan of the pack that `BMS_PACK` names.
#![no_std]
#![no_main]

use bms_link::{Chip, blocking::Monitor};
use bms_regs::{Speaks, wire::Wire};
use cortex_m_semihosting::hprintln;
use jobs::packs::{self, Common, Visitor};
use jobs::{board::Board, scan};
use qemu::{meter, player};

struct Scan;

impl Visitor for Scan {
    const PREFIX: &str = packs::chosen(option_env!("BMS_PACK"));

    fn visit<C, W, const N: usize, const CELLS: u8>(&mut self, name: &str, chip: C, _: u32)
    where
        C: Chip + Speaks<W> + Common,
        W: Wire,
    {
        let mut monitor = Monitor::new(chip, Board::<W>::default());
        scan::run::<_, _, N, CELLS>(&mut monitor, meter::measure).expect(name);
        hprintln!("state {}", size_of_val(&monitor));
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    player::load(const { player::tape("scan-", Scan::PREFIX, "") });
    packs::scans(&mut Scan);
    player::check_finished();
    qemu::pass()
}
