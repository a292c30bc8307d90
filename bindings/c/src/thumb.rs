//! Copying and clearing memory on a Cortex-M.
//!
//! Rust's own routines take 1 kB, which C firmware would hold beside those of its C library. The
//! link moves only small values, so plain loops will do. They are in assembly since only so do they
//! stay local to this object: the firmware's own code never gets them.

core::arch::global_asm!(
    // r0 is the destination, r1 the source and r2 the length.
    ".section .text.bms_copy, \"ax\", %progbits",
    ".thumb_func",
    "__aeabi_memcpy8:",
    ".thumb_func",
    "__aeabi_memcpy4:",
    "   b 2f",
    "1: ldm r1!, {{r3}}",
    "   stm r0!, {{r3}}",
    "2: subs r2, #4",
    "   bhs 1b",
    "   adds r2, #4",
    ".thumb_func",
    "__aeabi_memcpy:",
    "   b 2f",
    "1: ldrb r3, [r1, r2]",
    "   strb r3, [r0, r2]",
    "2: subs r2, #1",
    "   bhs 1b",
    "   bx lr",
    // r0 is the destination, and r1 the length.
    ".section .text.bms_clear, \"ax\", %progbits",
    ".thumb_func",
    "__aeabi_memclr8:",
    ".thumb_func",
    "__aeabi_memclr4:",
    "   movs r2, #0",
    "   b 2f",
    "1: stm r0!, {{r2}}",
    "2: subs r1, #4",
    "   bhs 1b",
    "   adds r1, #4",
    ".thumb_func",
    "__aeabi_memclr:",
    "   movs r2, #0",
    "   b 2f",
    "1: strb r2, [r0, r1]",
    "2: subs r1, #1",
    "   bhs 1b",
    "   bx lr",
    ".text",
);
