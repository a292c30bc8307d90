/* Read before `bare.x`, for images that are compared to the byte. The order of functions and
   constants follows hashes of the features and of the checkout's path, and the gaps that align them
   follow the order. These images never run, so they can do without. */
SECTIONS {
  .gapless 0x1000 : SUBALIGN(1) { *(.text .text.*) *(.rodata .rodata.*) }
}
