//! The host's end of the wire. These functions fit the members of a `bms_transport`.

use crate::{
    BMS_SIM_BAD_ARGUMENT, BMS_SIM_DRIVER_FAILED, BMS_SIM_NOT_SIMULATED, BMS_SIM_OK, Chain, bms_sim,
};
use ::bms_sim::PortError;
use bms_link::blocking::Transport;
use std::{ffi::c_void, slice};

fn code_of(error: PortError) -> i32 {
    match error {
        PortError::NotSimulated(_) => BMS_SIM_NOT_SIMULATED,
        _ => BMS_SIM_DRIVER_FAILED,
    }
}

unsafe fn drive(context: *mut c_void, call: impl FnOnce(&bms_sim) -> Result<(), PortError>) -> i32 {
    // SAFETY: the caller's.
    let sim = unsafe { context.cast::<bms_sim>().as_ref() };
    sim.map_or(BMS_SIM_BAD_ARGUMENT, |sim| call(sim).map_or_else(code_of, |()| BMS_SIM_OK))
}

/// Sends a frame, and returns how many bytes have come, or a negative code. On SPI it is one
/// transfer, where `room` equals `length`. On UART and TPL the echo comes first, and it waits until
/// it has `room` bytes or the timeout is over. The two buffers may be the same.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_sim_exchange(
    context: *mut c_void,
    send: *const u8,
    length: usize,
    receive: *mut u8,
    room: usize,
    timeout_us: u32,
) -> i32 {
    // SAFETY: the crate's contract.
    let Some(sim) = (unsafe { context.cast::<bms_sim>().as_ref() }) else {
        return BMS_SIM_BAD_ARGUMENT;
    };
    let is_uneven = matches!(sim.chain, Chain::Spi(_)) && length != room;
    if send.is_null() || receive.is_null() && room > 0 || is_uneven || room > u16::MAX.into() {
        return BMS_SIM_BAD_ARGUMENT;
    }
    // SAFETY: likewise.
    let (send, mut received) = (unsafe { slice::from_raw_parts(send, length) }, vec![0; room]);
    on_wire!(sim, it => it.exchange(send, &mut received, timeout_us)).map_or_else(
        code_of,
        |count| {
            // SAFETY: no more than `room` bytes have come.
            unsafe { receive.copy_from(received.as_ptr(), count.min(room)) };
            count as i32
        },
    )
}

/// Waits on the simulator's clock.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_sim_delay_us(context: *mut c_void, us: u32) {
    // SAFETY: the crate's contract.
    crate::bms_sim_advance(unsafe { context.cast::<bms_sim>().as_ref() }, us.into());
}

/// The simulator's time, as a clock for the self-tests. Without a simulator it is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_sim_clock_us(context: *mut c_void) -> u64 {
    // SAFETY: the crate's contract.
    unsafe { context.cast::<bms_sim>().as_ref() }.map_or(0, |sim| on_wire!(sim, it => it.now().0))
}

/// Holds the chip select active, without a clock.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_sim_pulse_select(context: *mut c_void, us: u32) -> i32 {
    // SAFETY: the crate's contract.
    unsafe { drive(context, |sim| on_wire!(sim, it => it.pulse_select(us))) }
}

/// Drives the wake-up pin.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_sim_set_wake_pin(context: *mut c_void, high: bool) -> i32 {
    // SAFETY: the crate's contract.
    unsafe { drive(context, |sim| on_wire!(sim, it => it.set_wake_pin(high))) }
}

/// Drives the standby pin.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_sim_set_standby_pin(context: *mut c_void, high: bool) -> i32 {
    // SAFETY: the crate's contract.
    unsafe { drive(context, |sim| on_wire!(sim, it => it.set_standby_pin(high))) }
}
