//! What the images for QEMU share. An image ends with status 0 only if all of its checks held.
#![no_std]

pub mod meter;
pub mod player;

use bms_link::{Chip, blocking::Monitor};
use bms_regs::{Speaks, wire::Wire};
use cortex_m_semihosting::{debug, heprintln, hprintln};
#[cfg(feature = "defmt")]
use defmt_semihosting as _;
use jobs::board::Board;

/// Runs the tour on a pack, against its recording.
pub fn tour<C, W, const N: usize, const CELLS: u8>(name: &str, chip: C, tape: &'static [u8])
where
    C: Chip + Speaks<W> + jobs::packs::Common,
    W: Wire,
{
    let mut monitor = Monitor::new(chip, Board::<W>::default());
    player::load(tape);
    jobs::blocking::tour::<_, _, N, CELLS>(chip, &mut monitor, |node, cells| {
        if let Some(Ok(voltage)) = cells.first() {
            hprintln!("{}, {}: {} cells, the lowest at {}", name, node, cells.len(), voltage);
        }
    })
    .unwrap();
    player::check_finished();
}

/// The entry point of an image that runs the tour on each pack of one chip.
#[macro_export]
macro_rules! tours_of {
    ($chip:literal) => {
        struct Tours;

        impl jobs::packs::Visitor for Tours {
            const PREFIX: &str = $chip;

            fn visit<C, W, const N: usize, const CELLS: u8>(&mut self, name: &str, chip: C, _: u32)
            where
                C: bms_link::Chip + bms_regs::Speaks<W> + jobs::packs::Common,
                W: bms_regs::wire::Wire,
            {
                let tape = const { $crate::player::tape("tour-", $chip, W::NAME) };
                $crate::tour::<C, W, N, CELLS>(name, chip, tape);
            }
        }

        #[cortex_m_rt::entry]
        fn main() -> ! {
            jobs::packs::tours(&mut Tours);
            $crate::pass()
        }
    };
}

/// Ends the emulation with status 0.
pub fn pass() -> ! {
    exit(debug::EXIT_SUCCESS)
}

fn exit(status: debug::ExitStatus) -> ! {
    loop {
        debug::exit(status);
    }
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo) -> ! {
    heprintln!("{}", info);
    exit(debug::EXIT_FAILURE)
}

#[cortex_m_rt::exception]
unsafe fn HardFault(frame: &cortex_m_rt::ExceptionFrame) -> ! {
    panic!("hard fault at {:#X}", frame.pc())
}
