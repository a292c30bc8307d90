//! TPL, where only a read is answered (section 10.2).

use super::*;
use core::mem;

const MAX_BURST: usize = 16;

/// Where a device's counter is not known, a harmless read learns it first, so that an old reply
/// never passes.
#[flavor(AFIT)]
pub async fn read<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    addresses: &Addresses<'_>,
    mut words: &mut [u16],
) -> Outcome<(), T> {
    if let Some(None) = bus.next_counts.get(node.index()) {
        burst(bus, node, node, bus.chip.node_id().address, &mut [0]).await?;
    }
    let mut done = 0;
    while !words.is_empty() {
        let run = addresses.run(done, words.len().min(MAX_BURST));
        let part = words.split_off_mut(..run.length).ok_or(Refusal::Buffer)?;
        burst(bus, node, node, run.lowest, part).await?;
        run.arrange(part);
        done += run.length;
    }
    Ok(())
}

/// Reads from the device at `node`, which answers to `number`, and notes its next counter.
#[flavor(AFIT)]
async fn burst<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    number: Node,
    first: u16,
    words: &mut [u16],
) -> Outcome<(), T> {
    let mut counter = bus.next_counts.get_mut(node.index()).and_then(Option::take);
    let request = Frame::request(Command::Read, number.0, first, words.len() as u16);
    let mut buffer = [[0; frame::LENGTH]; 1 + MAX_BURST];
    let frames = buffer.get_mut(..1 + words.len()).ok_or(Refusal::Address)?;
    ask(bus, node, request, frames.as_flattened_mut(), bus.chip.reply_time(words.len())).await?;
    for ((index, word), bytes) in (0..u8::MAX).zip(words).zip(frames.get(1..).unwrap_or_default()) {
        let reply =
            Frame::parse(bytes, bus.chip.crc_seed() as u8).map_err(|cause| cause.at(node))?;
        *word = reply.answer_to(request, index).map_err(|cause| cause.at(node))?;
        if counter.replace(reply.next_counter()).is_some_and(|counter| counter != reply.counter()) {
            return Err(Cause::Counter.at(node));
        }
    }
    bus.pending = 0;
    if let Some(next) = bus.next_counts.get_mut(node.index()) {
        *next = counter;
    }
    Ok(())
}

/// Sends a write, which has no answer. Its echo says nothing about who has heard it.
#[flavor(AFIT)]
pub async fn tell<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    to: Node,
    address: u16,
    word: u16,
) -> Outcome<(), T> {
    let (node, request) = match to {
        Node::ALL => (Node::FIRST, Frame::request(Command::GlobalWrite, 0, address, word)),
        _ => (to.max(Node::FIRST), Frame::request(Command::Write, to.number(), address, word)),
    };
    ask(bus, node, request, &mut [0; frame::LENGTH], bus.chip.frame_time()).await?;
    bus.pending = 0;
    Ok(())
}

/// The line is half duplex, so the rest of an abandoned burst must pass first.
#[flavor(AFIT)]
async fn ask<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    request: Frame,
    buffer: &mut [u8],
    timeout_us: u32,
) -> Outcome<(), T> {
    if mem::replace(&mut bus.pending, frame::LENGTH as u8) != 0 {
        bus.wait(bus.chip.reply_time(MAX_BURST)).await;
    }
    let mut sent = [0; frame::LENGTH];
    request.write_to(&mut sent, bus.chip.crc_seed() as u8);
    bus.exchange(node, &sent, buffer, timeout_us).await
}

/// Any two writes wake a device (section 10.2.6.2). These count as no error in one that is awake,
/// which bare select pulses would.
#[flavor(AFIT)]
pub async fn send_wake_up<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
) -> Outcome<(), T> {
    // A sleeping device may have taken the last frame for the start of a wake-up.
    for is_second in [false, true] {
        bus.wait(if is_second { bus.chip.wake_gap() } else { bus.chip.wake_retry_time() }).await;
        let harmless = bus.chip.order(bus.chip.sleep(), 0);
        Error::unanswered(tell(bus, Node::ALL, harmless.address, harmless.word).await)?;
    }
    Ok(())
}

/// Numbers devices that have just been reset.
#[flavor(AFIT)]
pub async fn number<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    count: u8,
) -> Outcome<(), T> {
    let chip = bus.chip;
    bus.forget_chain();
    for node in Node::up_to(count) {
        // The counter carries on under the new number, which shows that the same device answers.
        let mut held = [0];
        burst(bus, node, Node::UNNUMBERED, chip.node_id().address, &mut held).await?;
        let mut word = chip.order(chip.node_id(), node.number().into()).word;
        if node.number() == count {
            word = chip.chain_end().apply(word);
        }
        tell(bus, Node::UNNUMBERED, chip.node_id().address, word)
            .await
            .map_err(|error| error.at(node))?;
        burst(bus, node, node, chip.node_id().address, &mut held).await?;
        if (held[0] ^ word) & chip.node_id().confirm != 0 {
            return Err(Cause::Unconfirmed.at(node));
        }
    }
    Ok(())
}
