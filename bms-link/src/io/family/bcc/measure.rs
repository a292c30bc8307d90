//! Conversions (section 9.4.2).
//!
//! A device that misses a start keeps its old results, marked as ready. On SPI the start is
//! answered. On TPL it carries a tag that no device holds yet, and each must show that afterwards.

use super::*;
use crate::Refusal;

#[derive(Clone, Copy, Default)]
pub struct Tags {
    /// Which of the two was sent last.
    second: bool,
    /// Whether some device may hold the other one.
    in_doubt: bool,
}

#[inline(always)]
fn tag(chip: impl Chip, second: bool) -> Result<Field, Refusal> {
    if second { chip.field(Role::SecondTag) } else { chip.field(Role::FirstTag) }
}

/// The converters' word, which starts nothing.
#[inline(always)]
pub fn setup(chip: impl Chip, start: Field) -> u16 {
    control::apply(chip, Role::ConverterSetup, start.fresh())
}

#[flavor(AFIT)]
#[inline(always)]
pub async fn start_all<C: Chip<Family = Bcc>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
) -> Outcome<(), T> {
    let (bus, tags) = (&mut monitor.bus, &mut monitor.state.tags);
    if T::Wire::IS_SPI {
        return start_one(bus, tags, Node::FIRST).await;
    }
    let (chip, start) = (bus.chip, bus.chip.field(Role::Start)?);
    let setup = setup(chip, start);
    if tags.in_doubt {
        let word = tag(chip, tags.second)?.apply(setup);
        bus.store_all(start.address, word, start.confirm, Repeat::Safe).await?;
    }
    *tags = Tags { second: !tags.second, in_doubt: true };
    let word = start.put(tag(chip, tags.second)?.apply(setup), 1);
    bus.store_all(start.address, word, 0, Repeat::Never).await
}

/// Starts one device, and confirms it.
#[flavor(AFIT)]
#[inline(always)]
pub async fn start_one<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    tags: &mut Tags,
    node: Node,
) -> Outcome<(), T> {
    let (chip, start) = (bus.chip, bus.chip.field(Role::Start)?);
    let mut word = setup(chip, start);
    if !T::Wire::IS_SPI {
        tags.in_doubt = true;
        let before = tag(chip, false)?.apply(word);
        bus.store(node, start.address, before, start.confirm, Repeat::Safe).await?;
        word = tag(chip, true)?.apply(word);
    }
    bus.store(node, start.address, start.put(word, 1), start.confirm, Repeat::Never).await
}

#[flavor(AFIT)]
#[inline(always)]
pub async fn finish_all<C: Chip<Family = Bcc>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
) -> Outcome<(), T> {
    let (bus, tags) = (&mut monitor.bus, &mut monitor.state.tags);
    let (busy, tag) = (bus.chip.field(Role::Busy)?, tag(bus.chip, tags.second)?);
    for node in bus.nodes() {
        let word = bus.get(node, busy).await?;
        if !T::Wire::IS_SPI && !tag.holds(word) {
            return Err(Cause::Unconfirmed.at(node));
        }
        if busy.get(word) != 0 {
            return Err(Error::NotReady { node });
        }
    }
    if !T::Wire::IS_SPI {
        tags.in_doubt = false;
    }
    Ok(())
}

/// Reads a burst for each run of connected channels. A request is no longer than one response.
#[flavor(AFIT)]
pub async fn read_connected<C: Chip<Family = Bcc>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
    node: Node,
    mut channel: u8,
    mut words: &mut [u16],
) -> Outcome<(), T> {
    let connected = monitor.record(node)?.connected;
    while !words.is_empty() {
        let length = connected.unbounded_shr(channel.into()).trailing_ones() as u8;
        let (run, rest) =
            words.split_at_mut_checked(length.max(1).into()).ok_or(Refusal::Buffer)?;
        if length > 0 {
            monitor.bus.get_words(node, Role::Cell, channel, run).await?;
        }
        (channel, words) = (channel.saturating_add(length.max(1)), rest);
    }
    Ok(())
}
