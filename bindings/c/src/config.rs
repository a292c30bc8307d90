//! A pack's configuration, one setting a function, so that only what is set is linked.

use crate::boards::Arena;
use crate::memory::{Sealed, given, list};
use crate::protect::to_faults;
use crate::status::{Outcome, bms_status, status, to_node, write_text};
use crate::{CHIP, Config, DEVICES};
use bms_link::{Cells, CurrentLimit, Mains, Refusal};
use bms_regs::{Microamperes, Microohms, Microseconds, Microvolts, Millicelsius, Ppm};
use core::ffi::c_char;

/// A pack's wiring and limits. What is not set stays as the chip has it after reset. A setter only
/// notes its value; the call that takes the configuration refuses what the chip cannot do.
pub struct bms_config(Sealed<Owned>);

/// A configuration with what it refers to, which is why it must not move.
pub(crate) struct Owned {
    pub(crate) config: Config,
    pub(crate) arena: Arena,
    devices: [Cells; DEVICES],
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

#[inline(always)]
fn change(
    config: Option<&mut bms_config>,
    set: impl FnOnce(Config) -> Outcome<Config>,
) -> bms_status {
    status(|| {
        let owned = edit(config)?;
        owned.config = set(owned.config)?;
        Ok(())
    })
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
        let sealed = &mut given(config)?.0;
        sealed.vacate(size)?;
        // SAFETY: the crate's contract.
        let wired = unsafe { list(devices, count) }?;
        if !(1..=DEVICES).contains(&count) {
            return Err(Refusal::ChainLength.into());
        }
        if wired.iter().any(|cells| cells.count != 0 && cells.channels != 0) {
            return Err(Refusal::PackShape.into());
        }
        let owned = sealed.put(Owned {
            config: Config::new(&[]),
            arena: Arena::EMPTY,
            devices: [Cells::Count(0); DEVICES],
        });
        for (device, cells) in owned.devices.iter_mut().zip(wired) {
            *device = if cells.channels == 0 {
                Cells::Count(cells.count)
            } else {
                Cells::Channels(cells.channels)
            };
        }
        // SAFETY: the seal refuses a configuration that has moved away from its devices.
        owned.config =
            Config::new(unsafe { core::slice::from_raw_parts(owned.devices.as_ptr(), count) });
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
    change(config, |it| Ok(it.overvoltage(Microvolts(microvolts))))
}

/// No cell may be below this. It is rounded up.
#[cfg(has = "voltage_limits")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_undervoltage(
    config: Option<&mut bms_config>,
    microvolts: i32,
) -> bms_status {
    change(config, |it| Ok(it.undervoltage(Microvolts(microvolts))))
}

/// No thermistor may be hotter. It is rounded down.
#[cfg(has = "hot_limit")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_overtemperature(
    config: Option<&mut bms_config>,
    millicelsius: i32,
) -> bms_status {
    change(config, |it| Ok(it.overtemperature(Millicelsius(millicelsius))))
}

/// No thermistor may be colder. It is rounded up.
#[cfg(has = "cold_limit")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_undertemperature(
    config: Option<&mut bms_config>,
    millicelsius: i32,
) -> bms_status {
    change(config, |it| Ok(it.undertemperature(Millicelsius(millicelsius))))
}

/// No chip may be hotter. It is rounded down.
#[cfg(has = "die_limit")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_die_overtemperature(
    config: Option<&mut bms_config>,
    millicelsius: i32,
) -> bms_status {
    change(config, |it| Ok(it.die_overtemperature(Millicelsius(millicelsius))))
}

/// The most current while charging. It and its delay are rounded down.
#[cfg(has = "current_limits")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_charge_overcurrent(
    config: Option<&mut bms_config>,
    microamperes: i64,
    delay_us: u64,
) -> bms_status {
    change(config, |it| Ok(it.charge_overcurrent(current_limit(microamperes, delay_us))))
}

/// The most current while discharging, likewise.
#[cfg(has = "current_limits")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_discharge_overcurrent(
    config: Option<&mut bms_config>,
    microamperes: i64,
    delay_us: u64,
) -> bms_status {
    change(config, |it| Ok(it.discharge_overcurrent(current_limit(microamperes, delay_us))))
}

/// The current that counts as a short circuit, likewise.
#[cfg(has = "current_limits")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_short_circuit(
    config: Option<&mut bms_config>,
    microamperes: i64,
    delay_us: u64,
) -> bms_status {
    change(config, |it| Ok(it.short_circuit(current_limit(microamperes, delay_us))))
}

/// The longest silence that a device allows. It is rounded down.
#[cfg(has = "watchdog")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_watchdog(config: Option<&mut bms_config>, us: u64) -> bms_status {
    change(config, |it| Ok(it.watchdog(Microseconds(us))))
}

/// The faults that drive the fault pin, as a mask of `bms_fault`.
#[cfg(has = "fault_pin")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_fault_pin(config: Option<&mut bms_config>, faults: u32) -> bms_status {
    change(config, |it| Ok(it.fault_pin(to_faults(faults))))
}

/// Whether those faults travel along the chain, in place of driving the pins.
#[cfg(has = "chain_alarm")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_chain_alarm(config: Option<&mut bms_config>, on: bool) -> bms_status {
    change(config, |it| Ok(it.chain_alarm(on)))
}

/// Whether the chip opens the FETs by itself when a limit trips.
#[cfg(has = "switches")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_fet_cutoff(config: Option<&mut bms_config>, on: bool) -> bms_status {
    change(config, |it| Ok(it.fet_cutoff(on)))
}

/// The outputs that are on during any alarm, with bit 0 for the first. It needs `fet_cutoff`.
#[cfg(has = "outputs")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_outputs_on_alarm(
    config: Option<&mut bms_config>,
    outputs: u8,
) -> bms_status {
    change(config, |it| Ok(it.outputs_on_alarm(outputs)))
}

/// The current shunt. Giving it switches the current channel on.
#[cfg(has = "current")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_shunt(config: Option<&mut bms_config>, microohms: i64) -> bms_status {
    change(config, |it| Ok(it.shunt(Microohms(microohms))))
}

/// The device that has the shunt; at first, node 1.
#[cfg(has = "current")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_shunt_node(config: Option<&mut bms_config>, node: u8) -> bms_status {
    change(config, |it| Ok(it.shunt_node(to_node(node)?)))
}

/// Turns the sign of the current and of the charge over.
#[cfg(has = "current")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_shunt_reversed(
    config: Option<&mut bms_config>,
    on: bool,
) -> bms_status {
    change(config, |it| Ok(it.shunt_reversed(on)))
}

/// How long the board's input filters take to recover from balancing.
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_settling(config: Option<&mut bms_config>, us: u64) -> bms_status {
    change(config, |it| Ok(it.settling(Microseconds(us))))
}

/// Whether the monitor goes on with the devices before a cut.
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_partial_chain(
    config: Option<&mut bms_config>,
    on: bool,
) -> bms_status {
    change(config, |it| Ok(it.partial_chain(on)))
}

/// The bits of a cell's result.
#[cfg(has = "resolution")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_resolution(config: Option<&mut bms_config>, bits: u8) -> bms_status {
    change(config, |it| Ok(it.resolution(bits)))
}

/// The samples in each result. It is rounded down.
#[cfg(has = "averaging")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_averaging(
    config: Option<&mut bms_config>,
    samples: u16,
) -> bms_status {
    change(config, |it| Ok(it.averaging(samples)))
}

/// Averages each result over one period of the mains, of 50 or 60 Hz.
#[cfg(has = "mains_rejection")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_mains_rejection(
    config: Option<&mut bms_config>,
    hertz: u8,
) -> bms_status {
    change(config, |it| {
        Ok(it.mains_rejection(match hertz {
            50 => Mains::Hz50,
            60 => Mains::Hz60,
            _ => return Err(Refusal::MainsRejection.into()),
        }))
    })
}

/// The time between the chip's own checks of its limits. It is rounded down.
#[cfg(has = "check_period")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_check_period(config: Option<&mut bms_config>, us: u64) -> bms_status {
    change(config, |it| Ok(it.check_period(Microseconds(us))))
}

/// The same during `bms_watch`.
#[cfg(has = "watch")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_watch_period(config: Option<&mut bms_config>, us: u64) -> bms_status {
    change(config, |it| Ok(it.watch_period(Microseconds(us))))
}

/// In its place, on a chip whose documents give the steps of that period no length.
#[cfg(has = "watch")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_watch_steps(
    config: Option<&mut bms_config>,
    steps: u16,
) -> bms_status {
    change(config, |it| Ok(it.watch_steps(steps)))
}

/// How long a cell may be above its limit. It is rounded down.
#[cfg(has = "limit_delays")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_overvoltage_delay(
    config: Option<&mut bms_config>,
    us: u64,
) -> bms_status {
    change(config, |it| Ok(it.overvoltage_delay(Microseconds(us))))
}

/// How long a cell may be below its limit, likewise.
#[cfg(has = "limit_delays")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_undervoltage_delay(
    config: Option<&mut bms_config>,
    us: u64,
) -> bms_status {
    change(config, |it| Ok(it.undervoltage_delay(Microseconds(us))))
}

/// How far below the upper limit a cell must fall to end the alarm. It is rounded up.
#[cfg(has = "hysteresis")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_overvoltage_hysteresis(
    config: Option<&mut bms_config>,
    microvolts: i32,
) -> bms_status {
    change(config, |it| Ok(it.overvoltage_hysteresis(Microvolts(microvolts))))
}

/// How far above the lower limit a cell must rise to end the alarm, likewise.
#[cfg(has = "hysteresis")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_undervoltage_hysteresis(
    config: Option<&mut bms_config>,
    microvolts: i32,
) -> bms_status {
    change(config, |it| Ok(it.undervoltage_hysteresis(Microvolts(microvolts))))
}

/// The share of the time for which a balancing switch is closed. It is rounded down.
#[cfg(has = "balancing_duty")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_balancing_duty(
    config: Option<&mut bms_config>,
    ppm: i32,
) -> bms_status {
    change(config, |it| Ok(it.balancing_duty(Ppm(ppm))))
}

/// The voltage at which the chip ends a cell's balancing. It is rounded up.
#[cfg(has = "balancing_target")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_balancing_target(
    config: Option<&mut bms_config>,
    microvolts: i32,
) -> bms_status {
    change(config, |it| Ok(it.balancing_target(Microvolts(microvolts))))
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
