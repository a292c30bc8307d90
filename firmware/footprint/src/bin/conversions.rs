//! A cell's register to microvolts, on each chip.
#![no_std]
#![no_main]

use bms_link::Reading;
use bms_regs::{Microvolts, an49503a, bmi7018, mc33772c, tle9012dqu};

footprint::functions! {
    fn an49503a_checked(word: u16) -> Reading<Microvolts> {
        an49503a::CvAd::from_word(word).cv_ad()
    }

    fn bmi7018_checked(word: u16) -> Reading<Microvolts> {
        bmi7018::PrmmAppVc::from_word(word).value()
    }

    fn mc33772c_checked(word: u16) -> Reading<Microvolts> {
        mc33772c::MeasCell::from_word(word).meas_cell()
    }

    // The arithmetic alone: the compiler is told that the code is ready and below the top one.
    fn mc33772c_code(code: u16) -> Microvolts {
        // SAFETY: the image never runs.
        unsafe {
            core::hint::assert_unchecked(code < 0x7FFF);
            mc33772c::MeasCell::from_word(code | 0x8000).meas_cell().unwrap_unchecked()
        }
    }

    fn tle9012dqu_code(word: u16) -> Microvolts {
        tle9012dqu::Pcvm::from_word(word).result()
    }
}
