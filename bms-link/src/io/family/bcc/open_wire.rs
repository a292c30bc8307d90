//! The test for broken cell wires, with the loads of section 11.6.
//!
//! A load across a channel pulls a floating pin onto its neighbour, so that the channel reads near
//! 0 V. The loads of neighbouring cells must take turns.

use super::*;
use crate::{
    Refusal,
    open_wire::{Test, collapsed},
};
use bms_regs::{Microvolts, NoValue, Rounding};

const MAX_CHANNELS: usize = 32;

/// The word with no balancing and no cyclic conversion, which Diagnostic mode forbids.
#[inline(always)]
fn unwatched<C: Chip<Family = Bcc>, T, const N: usize>(
    monitor: &Monitor<C, T, N>,
    node: Node,
) -> u16 {
    control::switch(monitor.bus.chip, Role::WatchOn, control::at_rest(monitor, node, false), false)
}

#[flavor(AFIT)]
pub async fn find<C: Chip<Family = Bcc>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
    node: Node,
    test: &Test,
) -> Outcome<u32, T> {
    let (chip, unwatched) = (monitor.bus.chip, unwatched(monitor, node));
    // The change of mode overwrites the only sign that the device has slept.
    monitor.wait_alive(0).await?;
    monitor.record(node)?.state.under_test = true;
    // The loads drive sound channels far beyond their limits too.
    monitor.bus.set_channels(node, Role::CellWatch, 0).await?;
    // Cyclic conversion must end in a write of its own (section 9.3.6).
    control::write(&mut monitor.bus, node, unwatched).await?;
    monitor.bus.wait(Param::ConversionTime).await;

    let [mut unloaded, mut loaded] = [[0; MAX_CHANNELS]; 2];
    convert(monitor, node, &mut unloaded).await?;
    let (mut open, mut fallen) = (0, 0);
    let timed = with_timeout(chip, unwatched, test.settling_us()?);
    for loads in [chip.field(Role::OddLoads)?, chip.field(Role::EvenLoads)?] {
        // Each turn gets the mode's whole timeout.
        let testing = control::switch(chip, Role::DiagnosticMode, timed, true);
        control::write(&mut monitor.bus, node, testing).await?;
        let loads = Field { confirm: loads.mask, ..loads };
        monitor.bus.put(node, loads, loads.put(loads.fresh(), 1)).await?;
        monitor.wait_alive(test.settling_us()?).await?;
        convert(monitor, node, &mut loaded).await?;
        // Every channel is judged in both turns, so it does not matter which of them the chip loads.
        for ((channel, &before), &after) in (0..chip.channel_count()).zip(&unloaded).zip(&loaded) {
            let bit = 1u32.wrapping_shl(channel.into());
            let [before, after] = [before, after].map(|word| {
                chip.reading(Role::Cell, channel, word).map(|value| Microvolts(value as i32))
            });
            match after {
                Err(NoValue::NotReady) => return Err(Error::NotReady { node }),
                // One between two loaded channels rises, and may clamp.
                Err(NoValue::ClampedHigh) => {}
                _ if collapsed(after, test.threshold) => open |= bit,
                // A sixteenth is lost even behind filter resistors of 32 ohms.
                Ok(after) if before.is_ok_and(|before| after.0 > before.0 - (before.0 >> 4)) => {}
                _ => fallen |= bit,
            }
        }
        // The timeout would have taken the loads off.
        if loads.get(monitor.bus.get(node, loads).await?) == 0 {
            return Err(Cause::Unconfirmed.at(node));
        }
        monitor.bus.put(node, loads, loads.put(loads.fresh(), 0)).await?;
    }
    // A load that does nothing would pass every wire.
    let untested = monitor.record(node)?.connected & !fallen;
    if open & untested == 0 && untested != 0 { Err(Cause::Unconfirmed.at(node)) } else { Ok(open) }
}

/// `word` with the shortest timeout that outlasts a turn. Until that ends, a host that has stopped
/// goes unnoticed.
#[inline(always)]
fn with_timeout(chip: impl Chip, word: u16, settling_us: u32) -> u16 {
    let shortest = chip.param(Param::TestOverheadTime).and_then(|overhead| {
        let time = 2 * i64::from(settling_us) + i64::from(overhead);
        let time = time.max(chip.scale(Role::DiagnosticTimeout, 0).min);
        chip.encode(Role::DiagnosticTimeout, time, Rounding::Up)
    });
    match (chip.field(Role::DiagnosticTimeout), shortest) {
        (Ok(timeout), Some((code, _)))
            if control::mask_at(chip, Role::DiagnosticMode, timeout.address) != 0 =>
        {
            timeout.put(word, code)
        }
        _ => word,
    }
}

#[flavor(AFIT)]
async fn convert<C: Chip<Family = Bcc>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
    node: Node,
    words: &mut [u16; MAX_CHANNELS],
) -> Outcome<(), T> {
    let bus = &mut monitor.bus;
    measure::start_one(bus, &mut monitor.state.tags, node).await?;
    bus.wait(Param::ConversionTime).await;
    let words = words.get_mut(..bus.chip.channel_count().into()).ok_or(Refusal::Unsupported)?;
    bus.get_words(node, Role::Cell, 0, words).await
}

/// Takes the loads off, and arms the cell limits again once the inputs have recovered.
#[flavor(AFIT)]
#[inline(always)]
pub async fn end_test<C: Chip<Family = Bcc>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
    node: Node,
) -> Outcome<(), T> {
    let device = monitor.record(node)?;
    if !device.state.under_test {
        return Ok(());
    }
    let (connected, unwatched) = (device.connected, unwatched(monitor, node));
    unload(&mut monitor.bus, node, unwatched, monitor.settling_us, connected).await?;
    control::rest(monitor, node).await?;
    monitor.record(node)?.state.under_test = false;
    Ok(())
}

#[flavor(AFIT)]
async fn unload<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    unwatched: u16,
    settling_us: u32,
    connected: u32,
) -> Outcome<(), T> {
    control::write(bus, node, unwatched).await?;
    let recovery = settling_us.saturating_add(bus.chip.number(Param::ConversionTime));
    bus.transport.delay_us(recovery).await;
    bus.set_channels(node, Role::CellWatch, connected).await
}
