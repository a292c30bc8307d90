//! Fields through their generated types. `fields_by_hand` has the same functions, written with
//! masks and shifts from the MC33772C's register map.
#![no_std]
#![no_main]

use bms_regs::Writable;
use bms_regs::mc33772c::{self as regs, AdcCfg, Resolution, SysCfg1, ThAllCt};

footprint::functions! {
    fn read_flag(word: u16) -> bool {
        SysCfg1::from_word(word).cb_drven()
    }

    fn read_enum(word: u16) -> Resolution {
        AdcCfg::from_word(word).adc1_a_def()
    }

    fn read_number(word: u16) -> u8 {
        ThAllCt::from_word(word).all_ct_ov_th_raw()
    }

    fn write_number(code: u8) -> u16 {
        ThAllCt::encode(regs::TH_ALL_CT.reset().with_all_ct_ov_th_raw(code))
    }

    fn modify_number(word: u16, code: u8) -> u16 {
        ThAllCt::encode(ThAllCt::from_word(word).with_all_ct_uv_th_raw(code))
    }

    // The write must also keep two command bits at 0.
    fn modify_flag(word: u16, on: bool) -> u16 {
        SysCfg1::encode(SysCfg1::from_word(word).edit(false).with_cb_drven(on))
    }
}
