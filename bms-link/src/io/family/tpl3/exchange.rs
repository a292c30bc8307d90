//! Single requests, the message counter, and responses that a failed call left behind.

use super::super::{Bus, Outcome, Transport, flavor};
use crate::{
    Chip, Error, Node, Refusal,
    frame::tpl3::{Burst, Frame, MAX_LENGTH, MIN_LENGTH, Response, Target},
    roles::Roles,
};
use bms_regs::{
    plumbing::{Param, Role},
    wire::Wire,
};

/// The most frames in one response. It is less than the counter's range, so an old one shows.
const MAX_FRAMES: usize = 5;
const REGISTERS_PER_FRAME: usize = 4;
pub(super) const MAX_BURST: usize = MAX_FRAMES * REGISTERS_PER_FRAME;
const MAX_RECEIVED: usize = MIN_LENGTH + MAX_FRAMES * MAX_LENGTH;
/// A byte on TPL at the slowest rate, with its share of a frame's marks and of the gap after it.
const BYTE_US: u32 = 6;

#[inline(always)]
fn seed(chip: impl Chip) -> u16 {
    chip.number(Param::CrcSeed) as u16
}

#[inline(always)]
fn target(chip: impl Chip, device: u8) -> Result<Target, Refusal> {
    Target::new(chip.number(Param::Chain) as u8, device)
}

/// The longest until `bytes` have come back from the far end of the longest chain.
#[inline(always)]
fn timeout_us(chip: impl Chip, bytes: usize) -> u32 {
    let hops = chip.number(Param::HopTime).saturating_mul(2 * u32::from(Target::ALL_DEVICES));
    hops.saturating_add(chip.number(Param::ReplyTime)).saturating_add(bytes as u32 * BYTE_US)
}

/// Sends a write, which nothing answers.
#[flavor(AFIT)]
pub(super) async fn send<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    address: u16,
    word: u16,
) -> Outcome<(), T> {
    let frame = Frame::write(seed(bus.chip), target(bus.chip, node.number())?, address, &[word])?;
    transmit(bus, node, &frame).await
}

/// Sends a write to all devices, and waits while they hold it back to act together.
#[flavor(AFIT)]
pub(super) async fn send_to_all<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    address: u16,
    word: u16,
) -> Outcome<(), T> {
    let chip = bus.chip;
    if T::Wire::IS_SPI {
        return send(bus, Node::FIRST, address, word).await;
    }
    let frame = Frame::write(seed(chip), target(chip, Target::ALL_DEVICES)?, address, &[word])?;
    // Until the wait is over, the next call must wait in its place.
    let hops = if bus.devices == 0 { Target::ALL_DEVICES } else { bus.devices };
    await_silence(bus).await?;
    bus.pending = MIN_LENGTH as u8;
    bus.ask(Node::FIRST, frame.as_bytes(), &mut [0; MIN_LENGTH], timeout_us(chip, 0)).await?;
    bus.transport.delay_us(chip.number(Param::HopTime).saturating_mul(hops.into())).await;
    bus.pending = 0;
    Ok(())
}

/// Restarts every device's watchdog with a write that does nothing. Like any frame, it also wakes
/// the first device that sleeps.
///
/// The datasheet does not say whether a frame for another device restarts the watchdog.
#[flavor(AFIT)]
pub(super) async fn feed<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
) -> Outcome<(), T> {
    let mode = bus.chip.field(Role::DeepSleep)?;
    send_to_all(bus, mode.address, mode.fresh()).await
}

/// One try at reading registers, whose response must carry the counter that is due.
#[flavor(AFIT)]
pub(super) async fn read<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    first: u16,
    words: &mut [u16],
) -> Outcome<(), T> {
    if let Some(None) = bus.next_counts.get(node.index()) {
        probe(bus, node, bus.chip.field(Role::DeviceAddress)?.address).await?;
    }
    request(bus, node, first, words).await
}

/// One try at reading a register whatever the counter says, which is known afterwards.
#[flavor(AFIT)]
pub(super) async fn probe<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    address: u16,
) -> Outcome<u16, T> {
    if let Some(counter) = bus.next_counts.get_mut(node.index()) {
        *counter = None;
    }
    let mut word = 0;
    request(bus, node, address, core::slice::from_mut(&mut word)).await?;
    Ok(word)
}

#[flavor(AFIT)]
async fn request<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    first: u16,
    words: &mut [u16],
) -> Outcome<(), T> {
    let (chip, seed) = (bus.chip, seed(bus.chip));
    let target = target(chip, node.number())?;
    // On SPI all frames have one length, so that `pending` holds however many are left.
    let per_frame = words.len().min(REGISTERS_PER_FRAME);
    let burst = Burst::new(first, words.len(), per_frame, T::Wire::IS_SPI)?;
    let request = Frame::read(seed, target, burst);

    await_silence(bus).await?;
    let counter = bus.next_counts.get_mut(node.index()).and_then(Option::take);
    let mut response = Response::new(target, burst, counter);
    bus.pending = response.next_length().unwrap_or(0) as u8;
    if T::Wire::IS_SPI {
        bus.transfer(node, request.as_bytes(), &mut [0; MIN_LENGTH]).await?;
        let nop = Frame::nop(seed, target, bus.pending.into())?;
        let mut buffer = [0; MAX_LENGTH];
        while let Some(length) = response.next_length() {
            let received = buffer.get_mut(..length).ok_or(Refusal::Buffer)?;
            bus.transfer(node, nop.as_bytes(), received).await?;
            accept(&mut response, node, seed, received, words)?;
        }
    } else {
        let length = response.remaining_length();
        let mut buffer = [0; MAX_RECEIVED];
        let buffer = buffer.get_mut(..MIN_LENGTH + length).ok_or(Refusal::Address)?;
        let mut rest = bus.ask(node, request.as_bytes(), buffer, timeout_us(chip, length)).await?;
        while let Some(length) = response.next_length() {
            let received;
            (received, rest) = rest.split_at_checked(length).ok_or(Refusal::Buffer)?;
            accept(&mut response, node, seed, received, words)?;
        }
    }
    bus.pending = 0;
    if let Some(counter) = bus.next_counts.get_mut(node.index()) {
        *counter = response.next_counter();
    }
    Ok(())
}

fn accept<E>(
    response: &mut Response,
    node: Node,
    seed: u16,
    received: &[u8],
    words: &mut [u16],
) -> Result<(), Error<E>> {
    match Frame::parse(seed, received).and_then(|frame| response.accept(&frame, words)) {
        Ok(()) => Ok(()),
        Err(_) if response.met_missing_register() => Err(Error::NoSuchRegister { node }),
        Err(cause) => Err(cause.at(node)),
    }
}

#[flavor(AFIT)]
async fn transmit<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    frame: &Frame,
) -> Outcome<(), T> {
    await_silence(bus).await?;
    // A call about a device without a number names the first that could be meant.
    let (node, received) = (node.max(Node::FIRST), &mut [0; MIN_LENGTH]);
    if T::Wire::IS_SPI {
        bus.transfer(node, frame.as_bytes(), received).await
    } else {
        bus.ask(node, frame.as_bytes(), received, timeout_us(bus.chip, 0)).await.map(drop)
    }
}

/// Lets the rest of an unfinished response go by. On TPL a request would collide with it. On SPI
/// the chip discards a transfer that is not as long as the frame that it has waiting.
#[flavor(AFIT)]
async fn await_silence<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
) -> Outcome<(), T> {
    let (chip, length) = (bus.chip, usize::from(bus.pending));
    if length == 0 {
        return Ok(());
    }
    if T::Wire::IS_SPI {
        let nop = Frame::nop(seed(chip), target(chip, Node::FIRST.number())?, length)?;
        let mut buffer = [0; MAX_LENGTH];
        let received = buffer.get_mut(..length).ok_or(Refusal::Buffer)?;
        // A stuck line looks like the idle frame, so that frame does not end this early.
        for _ in 0..MAX_FRAMES {
            bus.transfer(Node::FIRST, nop.as_bytes(), received).await?;
        }
    } else {
        bus.transport.delay_us(timeout_us(chip, MAX_RECEIVED)).await;
    }
    bus.pending = 0;
    Ok(())
}
