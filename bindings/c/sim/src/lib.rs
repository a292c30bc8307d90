//! The simulator for C. It needs nothing of the monitor's library, so any driver can talk to it.
//!
//! # Safety
//!
//! Each pointer is null, or valid for its type and its count. A `context` is a `bms_sim`.
#![allow(non_camel_case_types, reason = "the names are those of the header")]
#![allow(clippy::missing_safety_doc, reason = "all functions have the contract above")]

/// Evaluates `$body` with the simulator, whatever its wire.
macro_rules! on_wire {
    ($sim:expr, $it:ident => $body:expr) => {
        match $sim.chain.clone() {
            #[allow(unused_mut)]
            crate::Chain::Spi(mut $it) => $body,
            #[allow(unused_mut)]
            crate::Chain::Tpl(mut $it) => $body,
            #[allow(unused_mut)]
            crate::Chain::Uart(mut $it) => $body,
        }
    };
}

mod defect;
mod device;
mod glitch;
mod peripherals;
mod wire;

use ::bms_sim::{Description, Simulator};
use bms_regs::Microseconds;
use bms_regs::wire::{Spi, Tpl, Uart};
use bms_sim_parts::Parts;
use std::ffi::{CStr, c_char};
use std::{borrow::Cow, error::Error, mem::MaybeUninit};

/// The call has succeeded.
pub const BMS_SIM_OK: i32 = 0;
/// A pointer is null, or the chain has no such device, place, part, defect or glitch.
pub const BMS_SIM_BAD_ARGUMENT: i32 = -1;
/// A glitch has made the simulated driver fail.
pub const BMS_SIM_DRIVER_FAILED: i32 = -2;
/// The request has asked for a function that the simulator does not model. The chip has taken it.
pub const BMS_SIM_NOT_SIMULATED: i32 = -3;

/// A simulated chip or chain, with a clock of its own. Devices count from 0 at the host.
pub struct bms_sim {
    chain: Chain,
    parts: Parts,
}

/// cbindgen:ignore
#[derive(Clone)]
enum Chain {
    Spi(Simulator<Spi>),
    Tpl(Simulator<Tpl>),
    Uart(Simulator<Uart>),
}

/// `None` stands for a bad argument.
fn code(call: impl FnOnce() -> Option<()>) -> i32 {
    call().map_or(BMS_SIM_BAD_ARGUMENT, |()| BMS_SIM_OK)
}

fn answer<T>(place: Option<&mut MaybeUninit<T>>, call: impl FnOnce() -> Option<T>) -> i32 {
    code(|| Some(_ = place?.write(call()?)))
}

unsafe fn text<'a>(text: *const c_char) -> Option<Cow<'a, str>> {
    // SAFETY: the caller's.
    (!text.is_null()).then(|| unsafe { CStr::from_ptr(text) }.to_string_lossy())
}

fn build(chip: &str, wire: &str, devices: usize) -> Result<bms_sim, Box<dyn Error>> {
    let is_path = chip.contains(['.', '/', '\\']);
    let chip = if is_path { Description::load(chip) } else { Description::builtin(chip) }?;
    let chain = match wire.to_ascii_lowercase().as_str() {
        "spi" => Chain::Spi(Simulator::from_description(&chip, devices)?),
        "tpl" => Chain::Tpl(Simulator::from_description(&chip, devices)?),
        "uart" => Chain::Uart(Simulator::from_description(&chip, devices)?),
        _ => return Err(format!("a wire is spi, tpl or uart, not `{wire}`").into()),
    };
    Ok(bms_sim { chain, parts: Parts::of(&chip) })
}

/// A chain that has just got power. `chip` is a built-in name or the path of a description, and
/// `wire` is "spi", "tpl" or "uart". On failure it gives null, and the reason in `error`, if any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_sim_new(
    chip: *const c_char,
    wire: *const c_char,
    devices: usize,
    error: *mut c_char,
    error_size: usize,
) -> Option<Box<bms_sim>> {
    // SAFETY: the crate's contract.
    let names = unsafe { text(chip).zip(text(wire)) };
    let reason = match names.map(|(chip, wire)| build(&chip, &wire, devices)) {
        Some(Ok(sim)) => return Some(Box::new(sim)),
        Some(Err(reason)) => reason.to_string(),
        None => "a pointer is null".to_owned(),
    };
    let length =
        reason.floor_char_boundary(error_size.checked_sub(1).filter(|_| !error.is_null())?);
    // SAFETY: the text and its zero fit.
    unsafe {
        error.copy_from(reason.as_ptr().cast(), length);
        error.add(length).write(0);
    }
    None
}

/// Ends a handle. Null is allowed.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_free(sim: Option<Box<bms_sim>>) {
    drop(sim);
}

/// Closes the chain to a ring, and gives a handle for its far end, which is freed on its own.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_far_end(sim: Option<&bms_sim>) -> Option<Box<bms_sim>> {
    let chain = match &sim?.chain {
        Chain::Spi(_) => return None,
        Chain::Tpl(sim) => Chain::Tpl(sim.far_end()),
        Chain::Uart(sim) => Chain::Uart(sim.far_end()),
    };
    Some(Box::new(bms_sim { chain, parts: sim?.parts.clone() }))
}

/// Ends `BMS_SIM_NOT_SIMULATED`. Such a setting is then stored and does nothing, and such a result
/// keeps its reset value.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_allow_unsimulated(sim: Option<&bms_sim>) -> i32 {
    code(|| sim.map(|sim| on_wire!(sim, it => it.allow_unsimulated())))
}

/// Lets time pass. Else only traffic and delays move the clock.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_advance(sim: Option<&bms_sim>, us: u64) -> i32 {
    code(|| sim.map(|sim| on_wire!(sim, it => it.advance(Microseconds(us)))))
}

/// The time since the chain got power.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_now(sim: Option<&bms_sim>, us: Option<&mut MaybeUninit<u64>>) -> i32 {
    answer(us, || Some(on_wire!(sim?, it => it.now().0)))
}

/// Whether whatever would wake the host has fired.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_alert(
    sim: Option<&bms_sim>,
    alert: Option<&mut MaybeUninit<bool>>,
) -> i32 {
    answer(alert, || Some(on_wire!(sim?, it => it.alert())))
}
