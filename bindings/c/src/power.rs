//! Current, charge, FETs and outputs.

use crate::config::{bms_config, read};
use crate::life::{bms_monitor, look, open};
use crate::memory::{Sealed, answer};
use crate::reading::{Quantity, bms_reading64, one};
use crate::status::{Failure, bms_status, done, status};
use bms_link::{ChargeCounter, ChargeGap, Switches};
use bms_regs::{Microamperes, Microseconds, NoValue};
use core::mem::MaybeUninit;

/// Adds up charge on the host.
pub struct bms_charge_counter(Sealed<ChargeCounter>);

/// Why some charge went uncounted.
#[repr(u8)]
pub enum bms_gap {
    /// All was counted.
    None = 0,
    /// A sum may have overflowed, or the current was beyond the converter's range.
    Overflow,
    /// A sample came too late or was lost, or the chain was restarted.
    Missed,
}

/// What a counter holds.
#[repr(C)]
pub struct bms_charge {
    /// The charge so far.
    pub microcoulombs: i64,
    /// The mean current over the last stretch that was counted.
    pub mean_microamperes: bms_reading64,
    /// Whether this sample has shown a gap. The total is then off by an unknown amount for good.
    pub gap: bms_gap,
}

/// The pack's two FETs; true conducts.
#[repr(C)]
pub struct bms_fets {
    pub charge: bool,
    pub discharge: bool,
}

/// The current at the last measurement.
#[cfg(has = "current")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_current(
    monitor: Option<&mut bms_monitor>,
    config: Option<&bms_config>,
    microamperes: Option<&mut MaybeUninit<bms_reading64>>,
) -> bms_status {
    one(microamperes, || Ok(open(monitor)?.current(read(config)?)?))
}

/// Sets a counter to zero. `size` is `sizeof *counter`.
#[cfg(has = "charge")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_charge_counter_init(
    counter: Option<&mut bms_charge_counter>,
    size: usize,
) -> bms_status {
    status(|| {
        let Some(bms_charge_counter(sealed)) = counter else { return Err(Failure::NULL) };
        // SAFETY: it is written before it is sealed.
        unsafe {
            sealed.vacate(size)?.write(ChargeCounter::new());
            sealed.seal();
        }
        Ok(())
    })
}

/// Takes a sample of the chip's averaging channel into a counter. `now_us` is your clock.
#[cfg(has = "charge")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_count_charge(
    monitor: Option<&mut bms_monitor>,
    config: Option<&bms_config>,
    counter: Option<&mut bms_charge_counter>,
    now_us: u64,
    charge: Option<&mut MaybeUninit<bms_charge>>,
) -> bms_status {
    answer(charge, || {
        let counter = Sealed::get_mut(counter.map(|it| &mut it.0))?;
        let gap =
            match counter.add(open(monitor)?.charge_sample(read(config)?)?, Microseconds(now_us)) {
                Ok(()) => bms_gap::None,
                Err(ChargeGap::Overflow) => bms_gap::Overflow,
                Err(_) => bms_gap::Missed,
            };
        let mean_microamperes =
            Microamperes::for_c(counter.mean_current().ok_or(NoValue::NotReady));
        Ok(bms_charge { microcoulombs: counter.charge().0, mean_microamperes, gap })
    })
}

/// How often `bms_count_charge` is due.
#[cfg(has = "charge")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_charge_period(
    monitor: Option<&bms_monitor>,
    us: Option<&mut MaybeUninit<u64>>,
) -> bms_status {
    answer(us, || Ok(look(monitor)?.charge_period().0))
}

/// Switches the FETs, and confirms it. An order to open goes out in every state.
#[cfg(has = "switches")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_set_switches(
    monitor: Option<&mut bms_monitor>,
    charge: bool,
    discharge: bool,
) -> bms_status {
    status(|| done(open(monitor)?.set_switches(Switches { charge, discharge })))
}

/// The FETs as the chip drives them now.
#[cfg(has = "switches")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_switches(
    monitor: Option<&mut bms_monitor>,
    fets: Option<&mut MaybeUninit<bms_fets>>,
) -> bms_status {
    answer(fets, || {
        let Switches { charge, discharge } = open(monitor)?.switches()?;
        Ok(bms_fets { charge, discharge })
    })
}

/// Turns just these high-voltage outputs on, with bit 0 for the first, and confirms it.
#[cfg(has = "outputs")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_set_outputs(
    monitor: Option<&mut bms_monitor>,
    config: Option<&bms_config>,
    on: u8,
) -> bms_status {
    status(|| done(open(monitor)?.set_outputs(read(config)?, on)))
}

/// The high-voltage outputs that are on now.
#[cfg(has = "outputs")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_outputs(
    monitor: Option<&mut bms_monitor>,
    on: Option<&mut MaybeUninit<u8>>,
) -> bms_status {
    answer(on, || Ok(open(monitor)?.outputs()?))
}
