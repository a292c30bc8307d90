//! The functions of `fields_typed`, with masks and shifts.
#![no_std]
#![no_main]

footprint::functions! {
    fn read_flag(word: u16) -> bool {
        word & 0x80 != 0
    }

    fn read_enum(word: u16) -> u8 {
        (word >> 4 & 3) as u8
    }

    fn read_number(word: u16) -> u8 {
        (word >> 8) as u8
    }

    fn write_number(code: u8) -> u16 {
        u16::from(code) << 8 | 0x80
    }

    fn modify_number(word: u16, code: u8) -> u16 {
        word & 0xFF00 | u16::from(code)
    }

    fn modify_flag(word: u16, on: bool) -> u16 {
        word & !0xD0 | u16::from(on) << 7
    }
}
