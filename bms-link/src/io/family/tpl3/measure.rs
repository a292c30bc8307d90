//! Measurements that provably lie between two captures of our own.
//!
//! A capture ends one average and begins the next, and nothing acknowledges it. With the opening
//! one lost, a result would reach back to the last measurement. With the closing one lost, the
//! result that the opening one stored would pass as new. But each capture leaves its number of
//! scans in a register that a read clears. So a count that was cleared and is no longer 0 proves
//! one capture, and reading it prepares the proof of the next.

use super::{
    super::{
        super::bus::{Repeat, Verdict},
        Monitor, Outcome, Transport, flavor,
    },
    check_awake,
    exchange::{self, send, send_to_all},
    keep_fed,
};
use crate::{Cause, Chip, Error, Node, Refusal, addresses::Addresses, roles::Roles};
use bms_regs::{
    family::Tpl3,
    plumbing::{Field, Members, Param, Role},
};

/// What is known of a device's count of scans.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Count {
    /// It may hold anything.
    #[default]
    Unknown,
    /// It has been read since the last capture went out.
    Cleared,
    /// It was cleared before the closing capture went out, and has not been read since.
    Due,
    /// It has proved the closing capture, and is cleared.
    Proved,
}

/// The register and word that capture all inputs, with no test load.
#[inline(always)]
pub(super) fn capture_command(chip: impl Chip) -> Result<(Field, u16), Refusal> {
    let capture = chip.field(Role::Capture)?;
    if chip.role(Role::Capture).count() > 1 {
        return Err(Refusal::Unsupported);
    }
    Ok((capture, capture.apply(capture.fresh())))
}

/// Begins the first average, so that the first measurement's capture has one to end.
#[flavor(AFIT)]
pub(super) async fn prime<C: Chip<Family = Tpl3>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
) -> Outcome<(), T> {
    let (capture, word) = capture_command(monitor.bus.chip)?;
    // If this is lost, the first measurement only takes longer.
    capture_all(monitor, capture.address, word).await?;
    clear_counts(monitor).await
}

/// Opens an average on every device, and returns the time until it has enough scans.
#[flavor(AFIT)]
pub(super) async fn start<C: Chip<Family = Tpl3>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
) -> Outcome<u32, T> {
    let chip = monitor.bus.chip;
    let (capture, word) = capture_command(chip)?;
    clear_counts(monitor).await?;
    (monitor.state.closing, monitor.state.period_over) = (false, false);
    monitor.state.last_opened = monitor.bus.devices;
    monitor.devices.iter_mut().for_each(|device| device.state.count = Count::Unknown);
    capture_all(monitor, capture.address, word).await?;

    let mut has_waited = false;
    for node in monitor.bus.nodes() {
        let count = take_count(monitor, node).await;
        let is_proved = matches!(count, Ok(1..));
        monitor.bus.judge(count.map(drop), Repeat::Safe, &mut 0).await?;
        if is_proved {
            continue;
        }
        // It was lost, or followed the last capture so closely that the chip counts nothing.
        capture_one(monitor, node, word, !has_waited).await?;
        (has_waited, monitor.state.last_opened) = (true, node.number());
    }
    Ok(chip.number(Param::ConversionTime))
}

/// Closes the average on every device. Each device's count is checked with its first result.
#[flavor(AFIT)]
pub(super) async fn finish<C: Chip<Family = Tpl3>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
) -> Outcome<(), T> {
    let chip = monitor.bus.chip;
    let (capture, word) = capture_command(chip)?;
    if monitor.state.closing {
        // An earlier try may have begun a new average. Balancing is still paused, so that will do.
        monitor.bus.wait(Param::ConversionTime).await;
    } else {
        let (node, ready) = (Node(monitor.state.last_opened), chip.field(Role::CaptureReady)?);
        if !ready.holds(monitor.bus.get(node, ready).await?) {
            return not_ready(monitor, node).await;
        }
    }
    monitor.state.closing = true;
    monitor.devices.iter_mut().for_each(|device| device.state.count = Count::Due);
    capture_all(monitor, capture.address, word).await
}

/// Reads cells, in one burst with their count where the registers allow.
#[flavor(AFIT)]
pub(super) async fn read_cells<C: Chip<Family = Tpl3>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
    node: Node,
    lowest: u8,
    words: &mut [u16],
) -> Outcome<(), T> {
    let chip = monitor.bus.chip;
    let count = chip.field(Role::CaptureCount)?;
    let follows = matches!(chip.role(Role::Cell), Members::Series { first, stride: 1, .. }
        if lowest == 0 && first.address == count.address.wrapping_add(1));
    let mut burst = [0; exchange::MAX_BURST];
    let state = &mut monitor.record(node)?.state.count;
    match burst.get_mut(..=words.len()) {
        Some(burst) if follows && *state == Count::Due => {
            *state = Count::Unknown;
            monitor.bus.fetch(node, Addresses::from(count.address), burst, Repeat::Never).await?;
            let [scans, cells @ ..] = burst else { return Err(Refusal::Buffer.into()) };
            words.iter_mut().zip(cells).for_each(|(word, cell)| *word = *cell);
            monitor.record(node)?.state.count = verdict(count.get(*scans));
            prove_closed(monitor, node).await
        }
        _ => {
            prove_closed(monitor, node).await?;
            monitor.bus.get_words(node, Role::Cell, lowest, words).await
        }
    }
}

/// Fails unless the device took the closing capture.
#[flavor(AFIT)]
pub(super) async fn prove_closed<C: Chip<Family = Tpl3>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
    node: Node,
) -> Outcome<(), T> {
    let count = monitor.bus.chip.field(Role::CaptureCount)?;
    let state = &mut monitor.record(node)?.state.count;
    if *state == Count::Due {
        *state = Count::Unknown;
        let scans = count.get(monitor.bus.get(node, count).await?);
        monitor.record(node)?.state.count = verdict(scans);
    }
    if monitor.record(node)?.state.count == Count::Proved {
        Ok(())
    } else {
        not_ready(monitor, node).await
    }
}

/// Waits, once a measurement, until a whole period has run since the measurement began.
///
/// That takes two periods at worst, and the measurement itself has lasted one.
#[flavor(AFIT)]
pub(super) async fn await_period<C: Chip<Family = Tpl3>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
) {
    if !monitor.state.period_over {
        monitor.bus.wait(Param::ConversionTime).await;
        monitor.state.period_over = true;
    }
}

/// Captures on one device until its count proves it. The average that this ends has enough scans,
/// if `waits` is set or the caller has waited.
#[flavor(AFIT)]
pub(super) async fn capture_one<C: Chip<Family = Tpl3>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
    node: Node,
    word: u16,
    waits: bool,
) -> Outcome<(), T> {
    let mut failures = 0;
    loop {
        let outcome = try_capture(monitor, node, word, waits || failures > 0).await;
        if let Verdict::Done = monitor.bus.judge(outcome, Repeat::Safe, &mut failures).await? {
            return Ok(());
        }
    }
}

#[flavor(AFIT)]
async fn try_capture<C: Chip<Family = Tpl3>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
    node: Node,
    word: u16,
    waits: bool,
) -> Outcome<(), T> {
    let capture = monitor.bus.chip.field(Role::Capture)?;
    // The wait also lets the count of any earlier capture arrive before it is cleared.
    if waits {
        keep_fed(&mut monitor.bus).await?;
        monitor.bus.wait(Param::ConversionTime).await;
    }
    if !is_cleared(monitor.record(node)?.state.count) {
        take_count(monitor, node).await?;
    }
    monitor.record(node)?.state.count = Count::Unknown;
    send(&mut monitor.bus, node, capture.address, word).await?;
    monitor.bus.wait(Param::CaptureTime).await;
    if take_count(monitor, node).await? == 0 { Err(Cause::Unconfirmed.at(node)) } else { Ok(()) }
}

/// Sends a capture to all devices. A damaged echo is left to their counts to judge.
#[flavor(AFIT)]
async fn capture_all<C: Chip<Family = Tpl3>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
    address: u16,
    word: u16,
) -> Outcome<(), T> {
    match send_to_all(&mut monitor.bus, address, word).await {
        Ok(()) | Err(Error::Link { .. }) => {}
        Err(other) => return Err(other),
    }
    monitor.bus.wait(Param::CaptureTime).await;
    Ok(())
}

/// Clears the counts that the last measurement left unread.
#[flavor(AFIT)]
async fn clear_counts<C: Chip<Family = Tpl3>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
) -> Outcome<(), T> {
    let count = monitor.bus.chip.field(Role::CaptureCount)?;
    let mut has_waited = false;
    for node in monitor.bus.nodes() {
        if is_cleared(monitor.record(node)?.state.count) {
            continue;
        }
        if !has_waited {
            // The count of a dropped call's capture may still be on its way.
            monitor.bus.wait(Param::CaptureTime).await;
            has_waited = true;
        }
        // Only the clearing is wanted, so this read can be repeated.
        monitor.bus.fetch_one(node, count.address, Repeat::Safe).await?;
        monitor.record(node)?.state.count = Count::Cleared;
    }
    Ok(())
}

/// One try at reading and clearing a device's count.
#[flavor(AFIT)]
async fn take_count<C: Chip<Family = Tpl3>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
    node: Node,
) -> Outcome<u16, T> {
    let (count, mut word) = (monitor.bus.chip.field(Role::CaptureCount)?, 0);
    exchange::read(&mut monitor.bus, node, count.address, core::slice::from_mut(&mut word)).await?;
    monitor.record(node)?.state.count = Count::Cleared;
    Ok(count.get(word))
}

/// The error for a device that has no result. One that has slept will never have one.
#[flavor(AFIT)]
async fn not_ready<C: Chip<Family = Tpl3>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
    node: Node,
) -> Outcome<(), T> {
    check_awake(&mut monitor.bus, node).await?;
    Err(Error::NotReady { node })
}

fn verdict(scans: u16) -> Count {
    if scans == 0 { Count::Cleared } else { Count::Proved }
}

fn is_cleared(count: Count) -> bool {
    matches!(count, Count::Cleared | Count::Proved)
}
