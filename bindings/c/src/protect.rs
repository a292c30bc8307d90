//! Limits and faults.

use crate::CHIP;
use crate::config::{bms_config, read};
use crate::life::{bms_monitor, open};
use crate::memory::answer;
use crate::status::{bms_status, done, status, to_node};
use bms_link::{FaultSet, Limits, Refusal};
use bms_regs::Fault;
use core::mem::MaybeUninit;

/// Every kind of fault, as a mask.
pub const BMS_FAULTS_ALL: u32 = 0xFFFF_FFFF;

/// A limit or a setting, as the chips apply it.
#[repr(C)]
pub struct bms_applied {
    /// In the unit that its name gives.
    pub value: i64,
    /// Whether the configuration has it.
    pub set: bool,
}

/// The limits after rounding to the safe side.
#[repr(C)]
pub struct bms_limits {
    pub overvoltage_microvolts: bms_applied,
    pub undervoltage_microvolts: bms_applied,
    pub overtemperature_millicelsius: bms_applied,
    pub undertemperature_millicelsius: bms_applied,
    pub die_overtemperature_millicelsius: bms_applied,
    pub watchdog_us: bms_applied,
    pub charge_overcurrent_microamperes: bms_applied,
    pub charge_overcurrent_delay_us: bms_applied,
    pub discharge_overcurrent_microamperes: bms_applied,
    pub discharge_overcurrent_delay_us: bms_applied,
    pub short_circuit_microamperes: bms_applied,
    pub short_circuit_delay_us: bms_applied,
}

/// The settings of measuring, checking and balancing after rounding.
#[repr(C)]
pub struct bms_settings {
    /// The longest that a conversion takes with them.
    pub conversion_us: u64,
    pub resolution_bits: bms_applied,
    pub averaging_samples: bms_applied,
    pub mains_period_us: bms_applied,
    pub check_period_us: bms_applied,
    pub watch_period_us: bms_applied,
    pub overvoltage_delay_us: bms_applied,
    pub undervoltage_delay_us: bms_applied,
    pub overvoltage_hysteresis_microvolts: bms_applied,
    pub undervoltage_hysteresis_microvolts: bms_applied,
    pub balancing_duty_ppm: bms_applied,
    pub balancing_target_microvolts: bms_applied,
}

/// The pending faults of a device. Where the chip tells which cells caused one, they are a mask
/// with bit 0 for the device's lowest cell.
#[repr(C)]
pub struct bms_fault_report {
    /// A mask of `bms_fault`.
    pub flags: u32,
    pub overvoltage_cells: u32,
    pub undervoltage_cells: u32,
    pub open_wire_cells: u32,
    pub balancing_cells: u32,
}

/// One of the chip's own fault registers.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct bms_fault_word {
    pub address: u16,
    pub word: u16,
}

fn applied(value: Option<i64>) -> bms_applied {
    bms_applied { value: value.unwrap_or(0), set: value.is_some() }
}

pub(crate) fn to_limits(limits: &Limits) -> bms_limits {
    bms_limits {
        overvoltage_microvolts: applied(limits.overvoltage.map(|it| it.0.into())),
        undervoltage_microvolts: applied(limits.undervoltage.map(|it| it.0.into())),
        overtemperature_millicelsius: applied(limits.overtemperature.map(|it| it.0.into())),
        undertemperature_millicelsius: applied(limits.undertemperature.map(|it| it.0.into())),
        die_overtemperature_millicelsius: applied(limits.die_overtemperature.map(|it| it.0.into())),
        watchdog_us: applied(limits.watchdog.map(|it| it.0 as i64)),
        charge_overcurrent_microamperes: applied(limits.charge_overcurrent.map(|it| it.current.0)),
        charge_overcurrent_delay_us: applied(limits.charge_overcurrent.map(|it| it.delay.0 as i64)),
        discharge_overcurrent_microamperes: applied(
            limits.discharge_overcurrent.map(|it| it.current.0),
        ),
        discharge_overcurrent_delay_us: applied(
            limits.discharge_overcurrent.map(|it| it.delay.0 as i64),
        ),
        short_circuit_microamperes: applied(limits.short_circuit.map(|it| it.current.0)),
        short_circuit_delay_us: applied(limits.short_circuit.map(|it| it.delay.0 as i64)),
    }
}

#[inline(always)]
fn to_report(faults: &bms_link::Faults<crate::Chip>) -> bms_fault_report {
    const KINDS: [Fault; 4] =
        [Fault::Overvoltage, Fault::Undervoltage, Fault::OpenWire, Fault::Balancing];
    let mut masks = [0; 4];
    for (mask, &kind) in masks.iter_mut().zip(&KINDS) {
        *mask = faults.cells(kind).bits();
    }
    let [overvoltage_cells, undervoltage_cells, open_wire_cells, balancing_cells] = masks;
    let flags = faults.flags().mask();
    bms_fault_report {
        flags,
        overvoltage_cells,
        undervoltage_cells,
        open_wire_cells,
        balancing_cells,
    }
}

/// Sets and arms the limits of `config` on a started chain. Start-up does this too.
#[unsafe(no_mangle)]
pub extern "C" fn bms_protect(
    monitor: Option<&mut bms_monitor>,
    config: Option<&bms_config>,
) -> bms_status {
    status(|| match open(monitor)?.protect(read(config)?) {
        Ok(_) => Ok(()),
        Err(error) => Err(error.into()),
    })
}

/// The same, and gives the limits as the chips apply them.
#[unsafe(no_mangle)]
pub extern "C" fn bms_protect_limits(
    monitor: Option<&mut bms_monitor>,
    config: Option<&bms_config>,
    limits: Option<&mut MaybeUninit<bms_limits>>,
) -> bms_status {
    answer(limits, || Ok(to_limits(&open(monitor)?.protect(read(config)?)?)))
}

/// The settings of a configuration as the chip would apply them. It refuses what `bms_protect` would.
#[unsafe(no_mangle)]
pub extern "C" fn bms_config_settings(
    config: Option<&bms_config>,
    settings: Option<&mut MaybeUninit<bms_settings>>,
) -> bms_status {
    answer(settings, || {
        let settings = read(config)?.settings(CHIP)?;
        Ok(bms_settings {
            conversion_us: settings.conversion_time.0,
            resolution_bits: applied(settings.resolution.map(i64::from)),
            averaging_samples: applied(settings.averaging.map(i64::from)),
            mains_period_us: applied(settings.mains_period.map(|it| it.0 as i64)),
            check_period_us: applied(settings.check_period.map(|it| it.0 as i64)),
            watch_period_us: applied(settings.watch_period.map(|it| it.0 as i64)),
            overvoltage_delay_us: applied(settings.overvoltage_delay.map(|it| it.0 as i64)),
            undervoltage_delay_us: applied(settings.undervoltage_delay.map(|it| it.0 as i64)),
            overvoltage_hysteresis_microvolts: applied(
                settings.overvoltage_hysteresis.map(|it| it.0.into()),
            ),
            undervoltage_hysteresis_microvolts: applied(
                settings.undervoltage_hysteresis.map(|it| it.0.into()),
            ),
            balancing_duty_ppm: applied(settings.balancing_duty.map(|it| it.0.into())),
            balancing_target_microvolts: applied(settings.balancing_target.map(|it| it.0.into())),
        })
    })
}

/// Reads a device's faults. They stay pending until they are cleared.
#[cfg(has = "fault_flags")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_faults(
    monitor: Option<&mut bms_monitor>,
    node: u8,
    report: Option<&mut MaybeUninit<bms_fault_report>>,
) -> bms_status {
    // By reference, which saves a copy.
    answer(report, || match &open(monitor)?.faults(to_node(node)?) {
        Ok(faults) => Ok(to_report(faults)),
        Err(error) => Err((*error).into()),
    })
}

/// Reads them as the chip's own registers.
#[cfg(has = "fault_flags")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_fault_words(
    monitor: Option<&mut bms_monitor>,
    node: u8,
    words: *mut bms_fault_word,
    room: usize,
    count: Option<&mut MaybeUninit<usize>>,
) -> bms_status {
    answer(count, || {
        // SAFETY: the crate's contract.
        let mut places =
            unsafe { crate::memory::filled(words, room, bms_fault_word { address: 0, word: 0 }) }?
                .iter_mut();
        for (address, word) in open(monitor)?.faults(to_node(node)?)?.words() {
            *places.next().ok_or(Refusal::Buffer)? = bms_fault_word { address, word };
        }
        Ok(room - places.len())
    })
}

/// Clears the faults of a mask of `bms_fault`, and no others. One whose cause lasts comes back.
#[cfg(has = "fault_flags")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_clear_faults(
    monitor: Option<&mut bms_monitor>,
    node: u8,
    faults: u32,
) -> bms_status {
    status(|| done(open(monitor)?.clear_faults(to_node(node)?, FaultSet::from_mask(faults))))
}
