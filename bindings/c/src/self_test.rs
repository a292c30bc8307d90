//! The chips' own diagnostics, a step at a time.

use crate::CHIP;
use crate::balance::bms_wire_test;
use crate::config::{bms_config, read};
use crate::life::{bms_monitor, look, open};
use crate::memory::{Sealed, answer, given};
use crate::status::{Failure, bms_status, done, status, write_text};
use crate::verdict::{bit, bms_verdict};
use bms_link::Refusal;
use bms_link::self_test::{Check, SelfTest};
use bms_regs::Microseconds;
use core::ffi::{c_char, c_void};
use core::{mem::MaybeUninit, slice};

/// The place in an endless series of rounds. A round runs each check on the first device, then on
/// the second, and so on.
pub struct bms_tester(Sealed<Timed>);

/// cbindgen:ignore
struct Timed {
    test: SelfTest,
    context: *mut c_void,
    now_us: unsafe extern "C" fn(*mut c_void) -> u64,
}

/// What a tester runs, and by which clock.
#[repr(C)]
pub struct bms_tester_options<'a> {
    /// Yours, for the clock.
    pub context: *mut c_void,
    /// The time since any fixed moment. It must not wrap, nor call the monitor.
    pub now_us: Option<unsafe extern "C" fn(context: *mut c_void) -> u64>,
    /// A mask of `bms_check`, such as `bms_checks()`. Those that the chip lacks are left out.
    pub checks: u32,
    /// Whether `BMS_CHECK_BALANCING_CURRENT` may discharge every cell for as long as it takes.
    pub may_balance: bool,
    /// The board's values for `BMS_CHECK_OPEN_WIRE`, or null for the description's.
    pub wire_test: Option<&'a bms_wire_test>,
}

/// What one step has come to.
#[repr(C)]
pub struct bms_step {
    /// The time until the next step has work to do. An earlier one sends nothing.
    pub wait_us: u64,
    /// Of the check that it has ended. Else its `result` is `BMS_RESULT_NONE`.
    pub verdict: bms_verdict,
    /// Whether that verdict was the last of a round. The next step begins another.
    pub ends_round: bool,
}

/// A check that is between two steps; else both are 0.
#[repr(C)]
pub struct bms_running_check {
    /// A `bms_check`.
    pub check: u32,
    /// Its device.
    pub node: u8,
}

/// The checks that the chip has, as a mask of `bms_check`.
#[unsafe(no_mangle)]
pub extern "C" fn bms_checks() -> u32 {
    Check::of(CHIP).fold(0, |mask, check| mask | bit(check))
}

/// The name of one `bms_check` in the manual, such as "open-wire".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_check_name(check: u32, text: *mut c_char, size: usize) -> bms_status {
    status(|| {
        let found = Check::ALL.iter().find(|&&it| bit(it) == check);
        // SAFETY: the crate's contract.
        unsafe { write_text(text, size, |text| text.write_str(found.map_or("", |it| it.name()))) }?;
        Ok(found.map(drop).ok_or(Refusal::Value)?)
    })
}

/// Puts a tester at the start of a round. `size` is `sizeof *tester`. It copies the options.
#[unsafe(no_mangle)]
pub extern "C" fn bms_tester_init(
    tester: Option<&mut bms_tester>,
    size: usize,
    options: Option<&bms_tester_options<'_>>,
) -> bms_status {
    status(|| {
        let Some(bms_tester(sealed)) = tester else { return Err(Failure::NULL) };
        let (place, options) = (sealed.vacate(size)?, given(options)?);
        let mut test = SelfTest::new().may_balance(options.may_balance);
        for check in Check::ALL.iter().filter(|&&check| options.checks & bit(check) == 0) {
            test = test.without(slice::from_ref(check));
        }
        if let Some(wires) = options.wire_test {
            test = test.wire_test(wires.for_link());
        }
        // SAFETY: it is written before it is sealed.
        unsafe {
            place.write(Timed { test, context: options.context, now_us: given(options.now_us)? });
            sealed.seal();
        }
        Ok(())
    })
}

/// Tells the next step whether the host sees the fault pin active. Call it just before each. This
/// allows `BMS_CHECK_FAULT_PIN`, which makes the pin active for one step: whatever is wired to it
/// will take that for a trip.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sense_fault_pin(tester: Option<&mut bms_tester>, active: bool) -> bms_status {
    status(|| {
        Sealed::get_mut(tester.map(|it| &mut it.0))?.test.sense_fault_pin(active);
        Ok(())
    })
}

/// Takes one step, on one device. Go on with keep-alives and scans until the next one is due: a
/// reading that the check disturbs is then `BMS_NO_VALUE_DISTURBED`. A step that has work to do
/// gives up the results that have not been read. If the steps stop, the monitor ends the check.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_self_test(
    monitor: Option<&mut bms_monitor>,
    tester: Option<&mut bms_tester>,
    config: Option<&bms_config>,
    step: Option<&mut MaybeUninit<bms_step>>,
) -> bms_status {
    answer(step, || {
        let Timed { test, context, now_us } = Sealed::get_mut(tester.map(|it| &mut it.0))?;
        // SAFETY: the board has given this function for this context.
        let clock = || Microseconds(unsafe { now_us(*context) });
        let step = open(monitor)?.self_test(test, read(config)?, clock)?;
        let verdict = step.verdict.as_ref().map_or(bms_verdict::NONE, bms_verdict::of);
        Ok(bms_step { wait_us: step.wait.0, verdict, ends_round: step.ends_round })
    })
}

/// Ends a check that is under way, and waits until its device is as it was. Its tester starts that
/// check over with the next step.
#[unsafe(no_mangle)]
pub extern "C" fn bms_end_self_test(monitor: Option<&mut bms_monitor>) -> bms_status {
    status(|| done(open(monitor)?.end_self_test()))
}

/// The device and the check that are between two steps.
#[unsafe(no_mangle)]
pub extern "C" fn bms_check_under_way(
    monitor: Option<&bms_monitor>,
    running: Option<&mut MaybeUninit<bms_running_check>>,
) -> bms_status {
    answer(running, || {
        let found = look(monitor)?.check_under_way();
        let (node, check) = found.map_or((0, 0), |(node, check)| (node.number(), bit(check)));
        Ok(bms_running_check { check, node })
    })
}

/// Records what `BMS_CHECK_CHECKSUMS` compares with, on a chip that has it. Call it after each
/// change of the settings. It ends a check that is under way.
#[unsafe(no_mangle)]
pub extern "C" fn bms_record_checksums(monitor: Option<&mut bms_monitor>) -> bms_status {
    status(|| done(open(monitor)?.record_checksums()))
}
