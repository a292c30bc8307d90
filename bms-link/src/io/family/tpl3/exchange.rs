//! Single requests, the message counter, and responses that a failed call left behind.

use super::*;
use crate::frame::tpl3::{Burst, Frame, MAX_LENGTH, MIN_LENGTH, Response, Target};

/// The most frames in one response. It is less than the counter's range, so an old one shows.
const MAX_FRAMES: usize = 5;
const REGISTERS_PER_FRAME: usize = 4;
pub const MAX_BURST: usize = MAX_FRAMES * REGISTERS_PER_FRAME;
const MAX_RECEIVED: usize = MIN_LENGTH + MAX_FRAMES * MAX_LENGTH;

fn target(chip: impl Chip, device: u8) -> Result<Target, Refusal> {
    Target::new(chip.chain() as u8, device)
}

/// Sends a write, which nothing answers. After one to all, it waits while they hold it back to act
/// together.
#[flavor(AFIT)]
pub async fn tell<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    to: Node,
    address: u16,
    word: u16,
) -> Outcome<(), T> {
    let (chip, is_broadcast) = (bus.chip, to == Node::ALL && !T::Wire::IS_SPI);
    // An error about all devices, or one without a number, names the first.
    let node = if to == Node::ALL { Node::FIRST } else { to };
    let target = target(chip, if is_broadcast { Target::ALL_DEVICES } else { node.number() })?;
    await_silence(bus).await?;
    let frame = Frame::write(chip.crc_seed() as u16, target, address, &[word])?;
    // Until the wait is over, the next call must wait in its place.
    bus.pending = if is_broadcast { MIN_LENGTH as u8 } else { 0 };
    bus.exchange(node.max(Node::FIRST), frame.as_bytes(), &mut [0; MIN_LENGTH], chip.timeout(0))
        .await?;
    if is_broadcast {
        let hops = if bus.devices == 0 { Target::ALL_DEVICES } else { bus.devices };
        bus.wait(chip.hop_time().saturating_mul(hops.into())).await;
        bus.pending = 0;
    }
    Ok(())
}

/// Where the counter that is due is not known, a harmless read learns it first.
#[flavor(AFIT)]
pub async fn read<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    addresses: &Addresses<'_>,
    mut words: &mut [u16],
) -> Outcome<(), T> {
    if let Some(None) = bus.next_counts.get(node.index()) {
        request(bus, node, bus.chip.device_address().address, &mut [0]).await?;
    }
    let mut done = 0;
    while !words.is_empty() {
        let run = addresses.run(done, words.len().min(MAX_BURST));
        let part = words.split_off_mut(..run.length).ok_or(Refusal::Buffer)?;
        request(bus, node, run.lowest, part).await?;
        run.arrange(part);
        done += run.length;
    }
    Ok(())
}

/// Lets the next response of a device have any counter.
pub fn forget_counter<C, T, const N: usize>(bus: &mut Bus<C, T, N>, node: Node) {
    if let Some(counter) = bus.next_counts.get_mut(node.index()) {
        *counter = None;
    }
}

/// Reads a burst, whose response must carry the counter that is due, if that is known.
#[flavor(AFIT)]
pub async fn request<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    first: u16,
    words: &mut [u16],
) -> Outcome<(), T> {
    let chip = bus.chip;
    await_silence(bus).await?;
    let target = target(chip, node.number())?;
    // On SPI all frames have one length, so that `pending` holds however many are left.
    let burst =
        Burst::new(first, words.len(), words.len().min(REGISTERS_PER_FRAME), T::Wire::IS_SPI)?;
    let request = Frame::read(chip.crc_seed() as u16, target, burst);
    let mut response =
        Response::new(target, burst, bus.next_counts.get_mut(node.index()).and_then(Option::take));
    bus.pending = response.next_length().unwrap_or(0) as u8;
    // On TPL the whole response follows the echo. On SPI each frame is clocked out by itself.
    let following = if T::Wire::IS_SPI { 0 } else { response.remaining_length() };
    let (mut buffer, mut end) = ([0; MAX_RECEIVED], MIN_LENGTH);
    let received = buffer.get_mut(..MIN_LENGTH + following).ok_or(Refusal::Address)?;
    bus.exchange(node, request.as_bytes(), received, chip.timeout(following)).await?;
    while let Some(length) = response.next_length() {
        let received = buffer.get_mut(end..end + length).ok_or(Refusal::Buffer)?;
        end += length;
        by_wire!(clock_out(bus, node, received), ready(Ok(()))).await?;
        match Frame::parse(chip.crc_seed() as u16, received)
            .and_then(|frame| response.accept(&frame, words))
        {
            Ok(()) => {}
            Err(_) if response.met_missing_register() => {
                return Err(Error::NoSuchRegister { node });
            }
            Err(cause) => return Err(cause.at(node)),
        }
    }
    bus.pending = 0;
    if let Some(counter) = bus.next_counts.get_mut(node.index()) {
        *counter = response.next_counter();
    }
    Ok(())
}

#[flavor(AFIT)]
async fn clock_out<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    received: &mut [u8],
) -> Outcome<(), T> {
    let nop =
        Frame::nop(bus.chip.crc_seed() as u16, target(bus.chip, node.number())?, received.len())?;
    bus.exchange(node, nop.as_bytes(), received, 0).await
}

/// Lets the rest of an unfinished response go by. On TPL a request would collide with it. On SPI
/// the chip discards a transfer that is not as long as the frame that it has waiting.
#[flavor(AFIT)]
async fn await_silence<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
) -> Outcome<(), T> {
    if bus.pending != 0 {
        by_wire!(drain(bus), wait_out(bus)).await?;
        bus.pending = 0;
    }
    Ok(())
}

/// A stuck line looks like the idle frame, so that frame does not end this early.
#[flavor(AFIT)]
async fn drain<C: Chip, T: Transport, const N: usize>(bus: &mut Bus<C, T, N>) -> Outcome<(), T> {
    let mut buffer = [0; MAX_LENGTH];
    let received = buffer.get_mut(..bus.pending.into()).ok_or(Refusal::Buffer)?;
    for _ in 0..MAX_FRAMES {
        clock_out(bus, Node::FIRST, received).await?;
    }
    Ok(())
}

#[flavor(AFIT)]
async fn wait_out<C: Chip, T: Transport, const N: usize>(bus: &mut Bus<C, T, N>) -> Outcome<(), T> {
    bus.wait(bus.chip.timeout(MAX_RECEIVED)).await;
    Ok(())
}
