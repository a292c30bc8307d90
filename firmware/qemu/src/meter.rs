//! Measures a piece of code from inside the image, and marks it for QEMU's log of instructions.

use crate::player;
use core::{arch::asm, ptr};
use cortex_m_semihosting::hprintln;

const PAINT: u32 = 0xC0DE_57AC;
/// How far below the stack pointer the paint goes.
const PAINTED_WORDS: usize = 768;

/// Runs `work`, and prints the stack and the traffic that it took, under its `name`.
#[inline(never)]
pub fn measure(name: &str, work: &mut dyn FnMut()) {
    player::take_traffic();
    let top: *mut u32;
    // SAFETY: it only reads the stack pointer.
    unsafe { asm!("mov {}, sp", out(reg) top) };
    let bottom = top.addr() - 4 * PAINTED_WORDS;
    assert!(bottom >= cortex_m_rt::heap_start().addr(), "no room to measure the stack");

    // In assembly, since a call that the compiler left in a loop would be painted over.
    // SAFETY: nothing lives between the static data and the stack pointer, and no interrupt is on.
    unsafe {
        asm!("2: stmia {at}!, {{{paint}}}", "cmp {at}, {top}", "bne 2b",
            at = inout(reg) bottom => _, top = in(reg) top, paint = in(reg) PAINT);
    }
    count_edge();
    work();
    count_edge();
    let mut lowest = bottom;
    // SAFETY: these are the words that were painted.
    while unsafe { ptr::with_exposed_provenance::<u32>(lowest).read_volatile() } == PAINT {
        lowest += 4;
    }
    assert!(lowest > bottom, "the stack went deeper than the paint");

    let traffic = player::take_traffic();
    hprintln!("{}.stack {}", name, top.addr() - lowest);
    hprintln!("{}.bytes {}", name, traffic.bytes);
}

// `cargo xtask bench` finds these two by name in the log. Their bodies differ, or they would merge.

/// The count of instructions begins or ends here.
#[unsafe(no_mangle)]
#[inline(never)]
extern "C" fn count_edge() {
    // SAFETY: it does nothing.
    unsafe { asm!("nop") };
}

/// The count pauses or goes on here.
#[unsafe(no_mangle)]
#[inline(never)]
pub(crate) extern "C" fn board_edge() {
    // SAFETY: it does nothing.
    unsafe { asm!("nop", "nop") };
}
