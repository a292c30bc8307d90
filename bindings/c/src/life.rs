//! The monitor, from start-up to sleep.

use crate::config::{bms_config, read};
use crate::memory::{Sealed, answer};
use crate::protect::{bms_limits, to_limits};
use crate::status::{Failure, Outcome, bms_status, done, status, to_node};
use crate::transport::{Board, Ends, bms_transport};
use crate::{CHIP, Monitor};
use core::mem::MaybeUninit;

/// A chain of at most `BMS_DEVICES` chips. Nodes count from 1 at the host. One call at a time.
pub struct bms_monitor(Sealed<Owned>);

/// A monitor, and the transports that it points to. Inside it they would push its fields out of
/// reach of a Cortex-M0's short loads.
/// cbindgen:ignore
#[repr(C)]
struct Owned {
    monitor: Monitor,
    transports: [MaybeUninit<bms_transport>; if cfg!(has = "ring") { 2 } else { 1 }],
}

/// What a device says about itself.
#[repr(C)]
pub struct bms_identity {
    /// The serial number.
    pub serial: u64,
    /// The silicon's revision, in the chip's own coding.
    pub version: u16,
    /// Whether the chip tells its serial number.
    pub has_serial: bool,
    /// Whether it tells its revision.
    pub has_version: bool,
}

#[inline(always)]
pub(crate) fn open(monitor: Option<&mut bms_monitor>) -> Outcome<&mut Monitor> {
    Ok(&mut Sealed::get_mut(monitor.map(|it| &mut it.0))?.monitor)
}

#[inline(always)]
pub(crate) fn look(monitor: Option<&bms_monitor>) -> Outcome<&Monitor> {
    Ok(&Sealed::get(monitor.map(|it| &it.0))?.monitor)
}

/// Out of line, it fills its result in place.
#[inline(never)]
fn stopped(ends: Ends) -> Monitor {
    let monitor = bms_link::blocking::Monitor::new(CHIP, ends);
    #[cfg(has = "self_tests")]
    let monitor = monitor.with_self_tests();
    monitor
}

/// Makes a monitor that is not started, and sends nothing. `size` is `sizeof *monitor`. It copies
/// the transport.
#[cfg(not(has = "ring"))]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_init(
    monitor: Option<&mut bms_monitor>,
    size: usize,
    transport: Option<&bms_transport>,
) -> bms_status {
    status(|| {
        let Some(bms_monitor(sealed)) = monitor else { return Err(Failure::NULL) };
        let owned = sealed.vacate(size)?;
        // SAFETY: the seal refuses a monitor that has moved away from its transport.
        unsafe {
            let board = Board::new(transport, &mut (*owned).transports[0])?;
            (&raw mut (*owned).monitor).write(stopped(board));
            sealed.seal();
        }
        Ok(())
    })
}

/// Makes a monitor for a ring, with the transports at node 1 and at the last node. It sends
/// nothing. `size` is `sizeof *monitor`.
#[cfg(has = "ring")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_init_ring(
    monitor: Option<&mut bms_monitor>,
    size: usize,
    near_end: Option<&bms_transport>,
    far_end: Option<&bms_transport>,
) -> bms_status {
    status(|| {
        let Some(bms_monitor(sealed)) = monitor else { return Err(Failure::NULL) };
        let owned = sealed.vacate(size)?;
        // SAFETY: the seal refuses a monitor that has moved away from its transports.
        unsafe {
            let [near, far] = &mut (*owned).transports;
            let ring = bms_link::Ring::new(Board::new(near_end, near)?, Board::new(far_end, far)?);
            (&raw mut (*owned).monitor).write(stopped(ring));
            sealed.seal();
        }
        Ok(())
    })
}

/// Wakes the chain, resets and numbers it, and applies all of `config`. Afterwards no cell balances.
#[unsafe(no_mangle)]
pub extern "C" fn bms_start(
    monitor: Option<&mut bms_monitor>,
    config: Option<&bms_config>,
) -> bms_status {
    status(|| done(open(monitor)?.start(read(config)?)))
}

/// Like `bms_start`, but the faults that the monitor has kept stay, and each device shows
/// `BMS_FAULT_LOST`.
#[unsafe(no_mangle)]
pub extern "C" fn bms_recover(
    monitor: Option<&mut bms_monitor>,
    config: Option<&bms_config>,
) -> bms_status {
    status(|| done(open(monitor)?.recover(read(config)?)))
}

/// Takes over a chain that runs with `config`, as after a restart of the host. It resets nothing.
#[unsafe(no_mangle)]
pub extern "C" fn bms_attach(
    monitor: Option<&mut bms_monitor>,
    config: Option<&bms_config>,
) -> bms_status {
    status(|| done(open(monitor)?.attach(read(config)?)))
}

/// Restores the devices that have reset, slept or come back into reach, and leaves the others.
#[unsafe(no_mangle)]
pub extern "C" fn bms_repair(
    monitor: Option<&mut bms_monitor>,
    config: Option<&bms_config>,
) -> bms_status {
    status(|| done(open(monitor)?.repair(read(config)?)))
}

/// Stops balancing, and puts the chain to sleep with the limits of `config` armed. `limits` gets
/// them as the chips apply them.
#[cfg(has = "watch")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_watch(
    monitor: Option<&mut bms_monitor>,
    config: Option<&bms_config>,
    limits: Option<&mut MaybeUninit<bms_limits>>,
) -> bms_status {
    answer(limits, || Ok(to_limits(&open(monitor)?.watch(read(config)?)?)))
}

/// Ends a watch, also on a new monitor. `bms_faults` then shows what has tripped.
#[cfg(has = "watch")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_wake(
    monitor: Option<&mut bms_monitor>,
    config: Option<&bms_config>,
) -> bms_status {
    status(|| done(open(monitor)?.wake(read(config)?)))
}

/// Stops all balancing and puts the chain to sleep. A chip with FETs shuts down, and they open.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sleep(monitor: Option<&mut bms_monitor>) -> bms_status {
    status(|| done(open(monitor)?.sleep()))
}

/// Feeds every device's watchdog, and checks that each is there and has not reset.
#[unsafe(no_mangle)]
pub extern "C" fn bms_keep_alive(monitor: Option<&mut bms_monitor>) -> bms_status {
    status(|| done(open(monitor)?.keep_alive()))
}

/// How often `bms_keep_alive` is due, whatever else is called.
#[unsafe(no_mangle)]
pub extern "C" fn bms_keep_alive_period(
    monitor: Option<&bms_monitor>,
    us: Option<&mut MaybeUninit<u64>>,
) -> bms_status {
    answer(us, || Ok(look(monitor)?.keep_alive_period().0))
}

/// Proves that the far end of a ring of `count` devices reaches each of them.
#[cfg(has = "ring")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_test_ring(monitor: Option<&mut bms_monitor>, count: u8) -> bms_status {
    status(|| done(open(monitor)?.test_ring(count)))
}

/// Wakes and resets the chain, and counts the devices that answer. The monitor is then not started.
#[unsafe(no_mangle)]
pub extern "C" fn bms_count_devices(
    monitor: Option<&mut bms_monitor>,
    count: Option<&mut MaybeUninit<u8>>,
) -> bms_status {
    answer(count, || Ok(open(monitor)?.count_devices()?))
}

/// The number of devices in the started chain; else 0.
#[unsafe(no_mangle)]
pub extern "C" fn bms_node_count(
    monitor: Option<&bms_monitor>,
    count: Option<&mut MaybeUninit<u8>>,
) -> bms_status {
    answer(count, || Ok(look(monitor)?.nodes().len() as u8))
}

/// How many cells a device has; 0 for one that is not in the started chain.
#[unsafe(no_mangle)]
pub extern "C" fn bms_cell_count(
    monitor: Option<&bms_monitor>,
    node: u8,
    count: Option<&mut MaybeUninit<u8>>,
) -> bms_status {
    answer(count, || Ok(look(monitor)?.cell_count(to_node(node)?)))
}

/// Whether a device is being served. In a partial chain, those behind a cut are not.
#[unsafe(no_mangle)]
pub extern "C" fn bms_is_reachable(
    monitor: Option<&bms_monitor>,
    node: u8,
    reachable: Option<&mut MaybeUninit<bool>>,
) -> bms_status {
    answer(reachable, || Ok(look(monitor)?.is_reachable(to_node(node)?)))
}

/// Reads a device's revision and serial number.
#[cfg(has = "identity")]
#[unsafe(no_mangle)]
pub extern "C" fn bms_identify(
    monitor: Option<&mut bms_monitor>,
    node: u8,
    identity: Option<&mut MaybeUninit<bms_identity>>,
) -> bms_status {
    answer(identity, || {
        let bms_link::Identity { serial, version, .. } = open(monitor)?.identify(to_node(node)?)?;
        Ok(bms_identity {
            serial: serial.unwrap_or(0),
            version: version.unwrap_or(0),
            has_serial: serial.is_some(),
            has_version: version.is_some(),
        })
    })
}
