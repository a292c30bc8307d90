//! The test for broken cell wires, with the loads of section 11.6.
//!
//! A load across a channel pulls a floating pin onto its neighbour, so that the channel reads near
//! 0 V. The loads of neighbouring cells must take turns.

use super::*;
use crate::{
    Refusal,
    open_wire::{Test, collapsed},
};
use bms_regs::{Microvolts, NoValue};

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

    let mut open = 0;
    for loads in [chip.field(Role::OddLoads)?, chip.field(Role::EvenLoads)?] {
        // Each turn gets the mode's whole timeout.
        let testing = control::switch(chip, Role::DiagnosticMode, unwatched, true);
        control::write(&mut monitor.bus, node, testing).await?;
        let loads = Field { confirm: loads.mask, ..loads };
        monitor.bus.put(node, loads, loads.put(loads.fresh(), 1)).await?;
        monitor.wait_alive(test.settling_us()?).await?;
        open |= collapsed_channels(monitor, node, test).await?;
        // The timeout would have taken the loads off.
        if loads.get(monitor.bus.get(node, loads).await?) == 0 {
            return Err(Cause::Unconfirmed.at(node));
        }
        monitor.bus.put(node, loads, loads.put(loads.fresh(), 0)).await?;
    }
    Ok(open)
}

/// Every channel is judged in both turns, so it does not matter which of them the chip loads. One
/// between two loaded channels rises, and may clamp.
#[flavor(AFIT)]
async fn collapsed_channels<C: Chip<Family = Bcc>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
    node: Node,
    test: &Test,
) -> Outcome<u32, T> {
    let bus = &mut monitor.bus;
    measure::start_one(bus, &mut monitor.state.tags, node).await?;
    bus.wait(Param::ConversionTime).await;
    let mut words = [0; MAX_CHANNELS];
    let words = words.get_mut(..bus.chip.channel_count().into()).ok_or(Refusal::Unsupported)?;
    bus.get_words(node, Role::Cell, 0, words).await?;

    let mut open = 0;
    for (channel, &word) in (0..u8::MAX).zip(&*words) {
        match bus.chip.reading(Role::Cell, channel, word).map(|value| Microvolts(value as i32)) {
            Err(NoValue::NotReady) => return Err(Error::NotReady { node }),
            Err(NoValue::ClampedHigh) => {}
            voltage => {
                open |= u32::from(collapsed(voltage, test.threshold)).wrapping_shl(channel.into());
            }
        }
    }
    Ok(open)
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
