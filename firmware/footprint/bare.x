/* An image of one function, `job`, and all that it calls: no vector table and no start-up code. */
ENTRY(job);

/* The board's functions lie outside the image, within reach of a plain call. */
board_transfer = 0x101;
board_exchange = 0x111;
board_pulse_select = 0x121;
board_set_wake_pin = 0x131;
board_delay_us = 0x141;
board_opaque = 0x151;
board_panic = 0x161;
board_input = 0x171;
board_output = 0x181;

SECTIONS {
  . = 0x1000;
  .text : { *(.text .text.*) }
  .rodata : { *(.rodata .rodata.*) }
  . = 0x20000000;
  .data : { *(.data .data.*) }
  .bss : { *(.bss .bss.*) }
  /* As `defmt.x` does: its strings stay on the host. */
  .defmt 1 (INFO) : { *(.defmt .defmt.*) }
  /* As `cortex-m-rt` does: nothing unwinds. */
  /DISCARD/ : { *(.ARM.exidx .ARM.exidx.* .ARM.extab.*) }
}
