//! Faults of a chip or its board, and the errors of sound converters.

use crate::{bms_sim, code, device::find, text};
use ::bms_sim::Defect;
use std::ffi::c_char;

unsafe fn named(sim: Option<&bms_sim>, name: *const c_char) -> Option<Defect> {
    // SAFETY: the caller's.
    sim?.parts.defect(&unsafe { text(name) }?)
}

/// Gives a device a defect, such as "reference-drift", at a usual place: its second channel, the wire
/// below that, or its first input. `bms selftest --list` names those of a chip.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_sim_add_defect(
    sim: Option<&bms_sim>,
    device: usize,
    name: *const c_char,
) -> i32 {
    // SAFETY: the crate's contract.
    let found = find(sim, device).zip(unsafe { named(sim, name) });
    code(|| found.map(|(device, defect)| device.add_defect(defect)))
}

/// Adds or mends a defect at a channel, wire or input. One of the whole device has the place 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_sim_set_defect(
    sim: Option<&bms_sim>,
    device: usize,
    name: *const c_char,
    place: usize,
    present: bool,
) -> i32 {
    code(|| {
        // SAFETY: the crate's contract.
        let (device, defect) = (find(sim, device)?, unsafe { named(sim, name) }?);
        (place < device.defect_places(defect).1).then(|| device.set_defect(defect, place, present))
    })
}

/// Gives every converter noise, and a lasting error within its tolerance. The same seed gives the
/// same errors.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_add_noise(sim: Option<&bms_sim>, seed: u64) -> i32 {
    code(|| sim.map(|sim| on_wire!(sim, it => it.add_noise(seed))))
}
