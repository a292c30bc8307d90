//! The loop job, async.
#![no_std]
#![no_main]

#[unsafe(no_mangle)]
fn job(cells: &mut [bms_link::Reading<bms_regs::Microvolts>]) {
    footprint::loops::run::<true, false>(cells);
}
