//! TPL, where only a read is answered (section 10.2).

use super::*;
use core::mem;

pub const MAX_BURST: usize = 16;

/// Reads a burst. Where the device's counter is not known, a harmless read learns it first, so that
/// an old reply never passes.
#[flavor(AFIT)]
pub async fn read<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    first: u16,
    words: &mut [u16],
) -> Outcome<(), T> {
    let counter = match bus.next_counts.get_mut(node.index()).and_then(Option::take) {
        Some(known) => known,
        None => learn_counter(bus, node, node.number()).await?,
    };
    let next = burst(bus, node, node.number(), first, words, Some(counter)).await?;
    set_counter(bus, node, next);
    Ok(())
}

fn set_counter<C, T, const N: usize>(bus: &mut Bus<C, T, N>, node: Node, next: u8) {
    if let Some(counter) = bus.next_counts.get_mut(node.index()) {
        *counter = Some(next);
    }
}

#[flavor(AFIT)]
async fn learn_counter<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    cid: u8,
) -> Outcome<u8, T> {
    burst(bus, node, cid, bus.chip.field(Role::NodeId)?.address, &mut [0], None).await
}

/// Reads from the device at `node`, which answers to `cid`, and returns its next counter.
#[flavor(AFIT)]
async fn burst<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    cid: u8,
    first: u16,
    words: &mut [u16],
    mut counter: Option<u8>,
) -> Outcome<u8, T> {
    let (seed, count) = (crc_seed(bus.chip), words.len());
    let request = Frame::request(Command::Read, cid, first, count as u16);
    let mut buffer = [0; frame::LENGTH * (1 + MAX_BURST)];
    let buffer = buffer.get_mut(..frame::LENGTH * (1 + count)).ok_or(crate::Refusal::Address)?;

    claim_line(bus).await;
    let timeout = reply_time(bus.chip, count);
    let mut replies = bus.ask(node, &request.to_bytes(seed), buffer, timeout).await?;
    for (index, word) in words.iter_mut().enumerate() {
        // Counting the frames first would link a division.
        let bytes = replies.split_off(..frame::LENGTH).ok_or(Cause::ShortReply.at(node))?;
        let reply = Frame::parse(bytes, seed).map_err(|cause| cause.at(node))?;
        *word = reply.answer_to(request, index as u8).map_err(|cause| cause.at(node))?;
        if counter.is_some_and(|counter| counter != reply.counter()) {
            return Err(Cause::Counter.at(node));
        }
        counter = Some(reply.next_counter());
    }
    bus.pending = 0;
    Ok(counter.unwrap_or(0))
}

/// Sends a request that has no answer. Its echo says nothing about who has heard it.
#[flavor(AFIT)]
pub async fn tell<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    request: Frame,
) -> Outcome<(), T> {
    claim_line(bus).await;
    let (bytes, timeout) =
        (request.to_bytes(crc_seed(bus.chip)), bus.chip.number(Param::FrameTime));
    bus.ask(node, &bytes, &mut [0; frame::LENGTH], timeout).await?;
    bus.pending = 0;
    Ok(())
}

/// Like `tell`, where a later step finds out whether it worked.
#[flavor(AFIT)]
async fn shout<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    request: Frame,
) -> Outcome<(), T> {
    match tell(bus, Node::FIRST, request).await {
        Err(Error::Link { .. }) => Ok(()),
        outcome => outcome,
    }
}

/// The line is half duplex, so the rest of an abandoned burst must pass first.
#[flavor(AFIT)]
async fn claim_line<C: Chip, T: Transport, const N: usize>(bus: &mut Bus<C, T, N>) {
    if mem::replace(&mut bus.pending, frame::LENGTH as u8) != 0 {
        bus.transport.delay_us(reply_time(bus.chip, MAX_BURST)).await;
    }
}

/// The longest from a request to the end of `count` responses from the farthest device.
#[inline(always)]
fn reply_time(chip: impl Chip, count: usize) -> u32 {
    let travel = chip.number(Param::HopTime).saturating_mul(frame::MAX_CID.into());
    let frames = chip.number(Param::FrameTime).saturating_mul(count as u32 + 1);
    chip.number(Param::ResponseTime).saturating_add(travel).saturating_add(frames)
}

/// Wakes the devices up to `last`. Any two writes do that (section 10.2.6.2), and these count as no
/// error in a device that is awake, which bare select pulses would.
#[flavor(AFIT)]
pub async fn wake<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    last: Node,
) -> Outcome<(), T> {
    let harmless = order(Command::GlobalWrite, 0, bus.chip.field(Role::Sleep)?, 0);
    // A sleeping device may have taken the last frame for the start of a wake-up.
    bus.wait(Param::WakeRetryTime).await;
    shout(bus, harmless).await?;
    bus.wait(Param::WakeGap).await;
    shout(bus, harmless).await?;
    let time = bus.chip.number(Param::ChainWakeTime).saturating_mul(last.number().into());
    bus.transport.delay_us(time).await;
    Ok(())
}

/// One try.
#[flavor(AFIT)]
pub async fn enumerate<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    count: u8,
) -> Outcome<(), T> {
    reset_chain(bus, count).await?;
    let chip = bus.chip;
    let id = chip.field(Role::NodeId)?;
    for node in Node::up_to(count) {
        // The counter carries on under the new number, which shows that the same device answers.
        let counter = learn_counter(bus, node, 0).await?;
        set_counter(bus, node, counter);
        let mut word = id.put(id.fresh(), node.number().into());
        if node.number() == count {
            word = control::apply(chip, Role::ChainEnd, word);
        }
        tell(bus, node, Frame::request(Command::Write, 0, id.address, word)).await?;
        bus.read_back(node, id.address, word, id.confirm).await?;
    }
    Ok(())
}

/// A device that sleeps or has no number hides those behind it, which may still be configured. So
/// each is first woken and made to forward, under any number, and then one reset reaches them all.
#[flavor(AFIT)]
async fn reset_chain<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    count: u8,
) -> Outcome<(), T> {
    let reset = bus.chip.field(Role::SoftReset)?;
    open_chain(bus, count, true).await?;
    // Nothing here is answered, so a second reset makes up for a lost frame.
    for _ in 0..2 {
        shout(bus, order(Command::GlobalWrite, 0, reset, 1)).await?;
    }
    bus.wait(Param::ResetTime).await;
    Ok(())
}

/// Wakes `count` devices, and gives the highest number to those that have none. A `thorough` call
/// also undoes another host's order not to forward, and with it the mark of the last device.
#[flavor(AFIT)]
pub async fn open_chain<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    count: u8,
    thorough: bool,
) -> Outcome<(), T> {
    let id = bus.chip.field(Role::NodeId)?;
    bus.wait(Param::ResetTime).await;
    // The first wake-up runs along all that have a number. A spare round makes up for a lost frame.
    for round in 0..=count {
        wake(bus, if round == 0 { Node(count) } else { Node::FIRST }).await?;
        if thorough {
            shout(bus, order(Command::GlobalWrite, 0, id, 0)).await?;
        }
        shout(bus, order(Command::Write, 0, id, frame::MAX_CID.into())).await?;
    }
    Ok(())
}
