//! A pack's configuration, one setting a function, so that only what is set is linked.

use crate::boards::Arena;
use crate::memory::Sealed;
use crate::status::{Failure, Outcome, bms_status, status, to_node, write_text};
use crate::{CHIP, Config, DEVICES};
use bms_link::{Cells, CurrentLimit, FaultSet, Mains, Refusal};
use bms_regs::{Microamperes, Microohms, Microseconds, Microvolts, Millicelsius, Ppm};
use core::{ffi::c_char, mem::MaybeUninit};

/// A pack's wiring and limits. What is not set stays as the chip has it after reset. A setter only
/// notes its value; the call that takes the configuration refuses what the chip cannot do.
pub struct bms_config(Sealed<Owned>);

/// A configuration with what it refers to, which is why it must not move.
/// cbindgen:ignore
#[repr(C)]
pub(crate) struct Owned {
    pub(crate) config: Config,
    pub(crate) arena: Arena,
    devices: [MaybeUninit<Cells>; DEVICES],
}

/// The cells of one device: either a `count` or `channels`, and the other one 0.
#[repr(C)]
pub struct bms_cells {
    /// That many, on the channels that the datasheet prescribes.
    pub count: u8,
    /// One on each channel whose bit is set, with bit 0 for the chip's lowest.
    pub channels: u32,
}

#[inline(always)]
pub(crate) fn read(config: Option<&bms_config>) -> Outcome<&Config> {
    Ok(&Sealed::get(config.map(|it| &it.0))?.config)
}

#[inline(always)]
pub(crate) fn edit(config: Option<&mut bms_config>) -> Outcome<&mut Owned> {
    Sealed::get_mut(config.map(|it| &mut it.0))
}

/// Out of line, so that the setters share the copying of a configuration.
#[inline(never)]
fn set<V>(
    config: Option<&mut bms_config>,
    value: V,
    setter: fn(Config, V) -> Config,
) -> bms_status {
    status(|| {
        let owned = edit(config)?;
        owned.config = setter(owned.config, value);
        Ok(())
    })
}

/// Out of line, it fills its result in place.
#[inline(never)]
fn blank(devices: &'static [Cells]) -> Config {
    Config::new(devices)
}

fn current_limit(microamperes: i64, delay_us: u64) -> CurrentLimit {
    CurrentLimit { current: Microamperes(microamperes), delay: Microseconds(delay_us) }
}

/// Begins a configuration with the cells of `count` devices, nearest the host first. `size` is
/// `sizeof *config`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_config_init(
    config: Option<&mut bms_config>,
    size: usize,
    devices: *const bms_cells,
    count: usize,
) -> bms_status {
    status(|| {
        let Some(bms_config(sealed)) = config else { return Err(Failure::NULL) };
        let owned = sealed.vacate(size)?;
        if !(1..=DEVICES).contains(&count) {
            return Err(Refusal::ChainLength.into());
        }
        if devices.is_null() {
            return Err(Failure::NULL);
        }
        // SAFETY: the crate's contract. Each field is written in place, which saves a copy, and the
        // seal refuses a configuration that has moved away from its devices.
        unsafe {
            let kept = &mut (*owned).devices;
            for (place, cells) in kept.iter_mut().zip(core::slice::from_raw_parts(devices, count)) {
                match (cells.count, cells.channels) {
                    (count, 0) => place.write(Cells::Count(count)),
                    (0, channels) => place.write(Cells::Channels(channels)),
                    _ => return Err(Refusal::PackShape.into()),
                };
            }
            let kept = core::slice::from_raw_parts(kept.as_ptr().cast(), count);
            (&raw mut (*owned).config).write(blank(kept));
            (&raw mut (*owned).arena).write(Arena::EMPTY);
            sealed.seal();
        }
        Ok(())
    })
}

/// No cell may be above this. It is rounded down.
#[cfg(has = "voltage_limits")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_overvoltage(
    config: Option<&mut bms_config>,
    microvolts: i32,
) -> bms_status {
    set(config, Microvolts(microvolts), Config::overvoltage)
}

/// No cell may be below this. It is rounded up.
#[cfg(has = "voltage_limits")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_undervoltage(
    config: Option<&mut bms_config>,
    microvolts: i32,
) -> bms_status {
    set(config, Microvolts(microvolts), Config::undervoltage)
}

/// No thermistor may be hotter. It is rounded down.
#[cfg(has = "hot_limit")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_overtemperature(
    config: Option<&mut bms_config>,
    millicelsius: i32,
) -> bms_status {
    set(config, Millicelsius(millicelsius), Config::overtemperature)
}

/// No thermistor may be colder. It is rounded up.
#[cfg(has = "cold_limit")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_undertemperature(
    config: Option<&mut bms_config>,
    millicelsius: i32,
) -> bms_status {
    set(config, Millicelsius(millicelsius), Config::undertemperature)
}

/// No chip may be hotter. It is rounded down.
#[cfg(has = "die_limit")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_die_overtemperature(
    config: Option<&mut bms_config>,
    millicelsius: i32,
) -> bms_status {
    set(config, Millicelsius(millicelsius), Config::die_overtemperature)
}

/// The most current while charging. It and its delay are rounded down.
#[cfg(has = "current_limits")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_charge_overcurrent(
    config: Option<&mut bms_config>,
    microamperes: i64,
    delay_us: u64,
) -> bms_status {
    set(config, current_limit(microamperes, delay_us), Config::charge_overcurrent)
}

/// The most current while discharging, likewise.
#[cfg(has = "current_limits")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_discharge_overcurrent(
    config: Option<&mut bms_config>,
    microamperes: i64,
    delay_us: u64,
) -> bms_status {
    set(config, current_limit(microamperes, delay_us), Config::discharge_overcurrent)
}

/// The current that counts as a short circuit, likewise.
#[cfg(has = "current_limits")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_short_circuit(
    config: Option<&mut bms_config>,
    microamperes: i64,
    delay_us: u64,
) -> bms_status {
    set(config, current_limit(microamperes, delay_us), Config::short_circuit)
}

/// The longest silence that a device allows. It is rounded down.
#[cfg(has = "watchdog")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_watchdog(config: Option<&mut bms_config>, us: u64) -> bms_status {
    set(config, Microseconds(us), Config::watchdog)
}

/// The faults that drive the fault pin, as a mask of `bms_fault`.
#[cfg(has = "fault_pin")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_fault_pin(config: Option<&mut bms_config>, faults: u32) -> bms_status {
    set(config, FaultSet::from_mask(faults), Config::fault_pin)
}

/// Whether those faults travel along the chain, in place of driving the pins.
#[cfg(has = "chain_alarm")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_chain_alarm(config: Option<&mut bms_config>, on: bool) -> bms_status {
    set(config, on, Config::chain_alarm)
}

/// Whether the chip opens the FETs by itself when a limit trips.
#[cfg(has = "switches")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_fet_cutoff(config: Option<&mut bms_config>, on: bool) -> bms_status {
    set(config, on, Config::fet_cutoff)
}

/// The outputs that are on during any alarm, with bit 0 for the first. It needs `fet_cutoff`.
#[cfg(has = "outputs")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_outputs_on_alarm(
    config: Option<&mut bms_config>,
    outputs: u8,
) -> bms_status {
    set(config, outputs, Config::outputs_on_alarm)
}

/// The current shunt. Giving it switches the current channel on.
#[cfg(has = "current")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_shunt(config: Option<&mut bms_config>, microohms: i64) -> bms_status {
    set(config, Microohms(microohms), Config::shunt)
}

/// The device that has the shunt; at first, node 1.
#[cfg(has = "current")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_shunt_node(config: Option<&mut bms_config>, node: u8) -> bms_status {
    to_node(node).map_or_else(Failure::status, |node| set(config, node, Config::shunt_node))
}

/// Turns the sign of the current and of the charge over.
#[cfg(has = "current")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_shunt_reversed(
    config: Option<&mut bms_config>,
    on: bool,
) -> bms_status {
    set(config, on, Config::shunt_reversed)
}

/// How long the board's input filters take to recover from balancing.
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_settling(config: Option<&mut bms_config>, us: u64) -> bms_status {
    set(config, Microseconds(us), Config::settling)
}

/// Whether the monitor goes on with the devices before a cut.
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_partial_chain(
    config: Option<&mut bms_config>,
    on: bool,
) -> bms_status {
    set(config, on, Config::partial_chain)
}

/// The bits of a cell's result.
#[cfg(has = "resolution")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_resolution(config: Option<&mut bms_config>, bits: u8) -> bms_status {
    set(config, bits, Config::resolution)
}

/// The samples in each result. It is rounded down.
#[cfg(has = "averaging")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_averaging(
    config: Option<&mut bms_config>,
    samples: u16,
) -> bms_status {
    set(config, samples, Config::averaging)
}

/// Averages each result over one period of the mains, of 50 or 60 Hz.
#[cfg(has = "mains_rejection")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_mains_rejection(
    config: Option<&mut bms_config>,
    hertz: u8,
) -> bms_status {
    match hertz {
        50 => set(config, Mains::Hz50, Config::mains_rejection),
        60 => set(config, Mains::Hz60, Config::mains_rejection),
        _ => Failure::from(Refusal::MainsRejection).status(),
    }
}

/// The time between the chip's own checks of its limits. It is rounded down.
#[cfg(has = "check_period")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_check_period(config: Option<&mut bms_config>, us: u64) -> bms_status {
    set(config, Microseconds(us), Config::check_period)
}

/// The same during `bms_watch`.
#[cfg(has = "watch")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_watch_period(config: Option<&mut bms_config>, us: u64) -> bms_status {
    set(config, Microseconds(us), Config::watch_period)
}

/// In its place, on a chip whose documents give the steps of that period no length.
#[cfg(has = "watch")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_watch_steps(
    config: Option<&mut bms_config>,
    steps: u16,
) -> bms_status {
    set(config, steps, Config::watch_steps)
}

/// How long a cell may be above its limit. It is rounded down.
#[cfg(has = "limit_delays")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_overvoltage_delay(
    config: Option<&mut bms_config>,
    us: u64,
) -> bms_status {
    set(config, Microseconds(us), Config::overvoltage_delay)
}

/// How long a cell may be below its limit, likewise.
#[cfg(has = "limit_delays")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_undervoltage_delay(
    config: Option<&mut bms_config>,
    us: u64,
) -> bms_status {
    set(config, Microseconds(us), Config::undervoltage_delay)
}

/// How far below the upper limit a cell must fall to end the alarm. It is rounded up.
#[cfg(has = "hysteresis")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_overvoltage_hysteresis(
    config: Option<&mut bms_config>,
    microvolts: i32,
) -> bms_status {
    set(config, Microvolts(microvolts), Config::overvoltage_hysteresis)
}

/// How far above the lower limit a cell must rise to end the alarm, likewise.
#[cfg(has = "hysteresis")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_undervoltage_hysteresis(
    config: Option<&mut bms_config>,
    microvolts: i32,
) -> bms_status {
    set(config, Microvolts(microvolts), Config::undervoltage_hysteresis)
}

/// The share of the time for which a balancing switch is closed. It is rounded down.
#[cfg(has = "balancing_duty")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_balancing_duty(
    config: Option<&mut bms_config>,
    ppm: i32,
) -> bms_status {
    set(config, Ppm(ppm), Config::balancing_duty)
}

/// The voltage at which the chip ends a cell's balancing. It is rounded up.
#[cfg(has = "balancing_target")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_balancing_target(
    config: Option<&mut bms_config>,
    microvolts: i32,
) -> bms_status {
    set(config, Microvolts(microvolts), Config::balancing_target)
}

/// Lists what `bms_start` accepts but is probably a mistake, one finding a line. It is meant for a
/// test on the host. No finding gives an empty text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_config_check(
    config: Option<&bms_config>,
    text: *mut c_char,
    size: usize,
) -> bms_status {
    status(|| {
        let config = read(config)?;
        // SAFETY: the crate's contract.
        unsafe {
            write_text(text, size, |text| {
                config.check(CHIP).try_for_each(|it| writeln!(text, "{it}"))
            })
        }
    })
}
