//! Prints the RAM that the loop job needs on each of its packs. It runs none of them.
#![no_std]
#![no_main]

use bms_link::{Cells, Chip, Config, asynch::Monitor};
use bms_regs::{Speaks, wire::Wire};
use cortex_m_semihosting::hprintln;
use jobs::board::Board;
use jobs::packs::{self, Common, Visitor};

struct Sizes;

impl Visitor for Sizes {
    fn visit<C, W, const N: usize, const CELLS: u8>(&mut self, name: &str, chip: C, _: u32)
    where
        C: Chip + Speaks<W> + Common,
        W: Wire,
    {
        let mut monitor = Monitor::<_, _, N>::new(chip, Board::<W>::default());
        hprintln!("{}.state {}", name, size_of_val(&monitor));
        let config = Config::new(&[Cells::Count(CELLS); N]);
        let future = size_of_val(&jobs::asynch::loops::run(&mut monitor, &config, &mut []));
        hprintln!("{}.future {}", name, future);
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    packs::loops(&mut Sizes);
    qemu::pass()
}
