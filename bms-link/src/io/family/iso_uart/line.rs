//! Single exchanges on the half-duplex line.

use super::*;
use crate::cells::lowest_bits;
use crate::frame::iso_uart::{self as frame, Answer, BROADCAST};

const READ: usize = 4;
const ANSWER: usize = 5;

#[flavor(AFIT)]
pub async fn read<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    address: u16,
) -> Outcome<u16, T> {
    let (mut buffer, mut word) = ([0; READ + ANSWER], 0);
    ask(bus, node, address, &mut buffer).await?;
    take_answers(bus, node, &buffer, &mut |answer| {
        word = answer.word;
        expect(answer, node, address)
    })?;
    Ok(word)
}

/// One word a device. The order of the answers is not documented.
#[flavor(AFIT)]
pub async fn read_all<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    address: u16,
    words: &mut [u16],
) -> Outcome<(), T> {
    let mut buffer = [[0; READ + ANSWER]; N];
    let buffer =
        buffer.as_flattened_mut().get_mut(..READ + ANSWER * words.len()).ok_or(Refusal::Buffer)?;
    let asked = ask(bus, Node::ALL, address, buffer).await;
    blame(bus, asked).await?;
    let mut seen = [false; N];
    take_answers(bus, Node::FIRST, buffer, &mut |answer| {
        let node = Node(answer.node);
        match (words.get_mut(node.index()), seen.get_mut(node.index())) {
            (Some(word), Some(seen @ false)) => (*word, *seen) = (answer.word, true),
            _ => return Err(Cause::WrongNode),
        }
        expect(answer, node, address)
    })
}

/// A multiread of the `count` highest channels, which fills `words` from channel `lowest` up. The
/// order of the answers is not documented.
#[flavor(AFIT)]
pub async fn read_cells<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    count: u8,
    lowest: u8,
    words: &mut [u16],
) -> Outcome<(), T> {
    let (chip, mut buffer) = (bus.chip, [0; READ + ANSWER * MAX_CHANNELS]);
    let buffer = buffer.get_mut(..READ + ANSWER * usize::from(count)).ok_or(Refusal::Buffer)?;
    ask(bus, node, chip.multiread().address, buffer).await?;
    let total = chip.cell().count();
    let mut missing = lowest_bits(total.into()) & !lowest_bits(total.wrapping_sub(count).into());
    take_answers(bus, node, buffer, &mut |answer| {
        let channel = chip.channel_at(answer.address).ok_or(Cause::WrongReply)?;
        let bit = 1u32.wrapping_shl(channel as u32);
        if missing & bit == 0 {
            return Err(Cause::WrongReply);
        }
        missing ^= bit;
        if let Some(word) = words.get_mut(channel.wrapping_sub(lowest.into())) {
            *word = answer.word;
        }
        expect(answer, node, answer.address)
    })
}

/// Sends a write. Its reply proves little, so callers read back.
#[flavor(AFIT)]
pub async fn write<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    to: Node,
    address: u16,
    word: u16,
) -> Outcome<(), T> {
    let (node, mut buffer) = (named(to), [0; 7]);
    let request =
        frame::write_request(bus.chip.crc_seed() as u8, to.0.min(BROADCAST), address, word)?;
    exchange(bus, node, &request, &mut buffer, bus.chip.release_time()).await?;
    let reply = frame::parse_reply(buffer[6]).map_err(|cause| cause.at(node))?;
    if reply.bad_address { Err(Error::NoSuchRegister { node }) } else { Ok(()) }
}

/// Like `write`, and names the first silent device if one to all gets no reply.
#[flavor(AFIT)]
pub async fn tell<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    to: Node,
    address: u16,
    word: u16,
) -> Outcome<(), T> {
    let written = write(bus, to, address, word).await;
    if to == Node::ALL { blame(bus, written).await } else { written }
}

/// Writes a whole word to one device or to all, with retries. What each then holds in the bits to
/// confirm may be up to `slack` less, as in a field that counts down.
#[flavor(AFIT)]
pub async fn set<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    to: Node,
    write: Write,
    slack: u16,
    repeat: Repeat,
) -> Outcome<(), T> {
    let mut tries = Tries::new(repeat);
    loop {
        let mut outcome = tell(bus, to, write.address, write.word).await;
        let mut held = [write.word; N];
        if outcome.is_ok() && write.confirm != 0 {
            outcome = match held.get_mut(to.index()) {
                Some(held) => read(bus, to, write.address).await.map(|word| *held = word),
                None => {
                    read_all(
                        bus,
                        write.address,
                        held.get_mut(..bus.devices.into()).unwrap_or_default(),
                    )
                    .await
                }
            };
        }
        let missed = bus.nodes().zip(&held).find(|(_, held)| {
            (write.word & write.confirm).wrapping_sub(*held & write.confirm) > slack
        });
        let outcome =
            outcome.and(missed.map_or(Ok(()), |(node, _)| Err(Cause::Unconfirmed.at(node))));
        if !bus.again(&mut tries, outcome).await? {
            return Ok(());
        }
    }
}

/// Sends the wake-up, and waits for the nearest device that sleeps.
#[flavor(AFIT)]
pub async fn wake<C: Chip, T: Transport, const N: usize>(bus: &mut Bus<C, T, N>) -> Outcome<(), T> {
    exchange(
        bus,
        Node::FIRST,
        &frame::LONG_WAKE_UP,
        &mut [0; frame::LONG_WAKE_UP.len()],
        bus.chip.wake_time(),
    )
    .await
}

/// One try at hearing from a node.
pub fn ping<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
) -> later!(Outcome<u16, T>) {
    read(bus, node, bus.chip.node_id().address)
}

/// Turns the silence after a broadcast into an error that names the first silent device.
#[flavor(AFIT)]
async fn blame<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    outcome: Outcome<(), T>,
) -> Outcome<(), T> {
    if let Err(Error::Link { cause: Cause::NoReply | Cause::ShortReply, .. }) = outcome {
        for node in bus.nodes() {
            ping(bus, node).await?;
        }
    }
    outcome
}

/// Sends a read, and fills `buffer` with its echo and the answers.
#[flavor(AFIT)]
async fn ask<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    to: Node,
    address: u16,
    buffer: &mut [u8],
) -> Outcome<(), T> {
    let pause =
        if to == Node::ALL { bus.chip.broadcast_release_time() } else { bus.chip.release_time() };
    let request = frame::read_request(bus.chip.crc_seed() as u8, to.0.min(BROADCAST), address)?;
    exchange(bus, named(to), &request, buffer, pause).await
}

fn take_answers<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    buffer: &[u8],
    take: &mut dyn FnMut(Answer) -> Result<(), Cause>,
) -> Outcome<(), T> {
    let mut rest = buffer.get(READ..).unwrap_or_default();
    while let Some((answer, later)) = rest.split_first_chunk() {
        if let Err(cause) =
            frame::parse_answer(bus.chip.crc_seed() as u8, answer).and_then(&mut *take)
        {
            // More may be coming than was asked for.
            set_quiet(bus, false);
            return Err(cause.at(named(node)));
        }
        rest = later;
    }
    Ok(())
}

/// Fills `buffer` with the echo and the reply, and then waits for `pause_us`.
#[flavor(AFIT)]
async fn exchange<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    request: &[u8],
    buffer: &mut [u8],
    pause_us: u32,
) -> Outcome<(), T> {
    // After a failed or dropped exchange, the devices may still be talking.
    if !set_quiet(bus, false) {
        bus.wait(
            bus.chip.time_for(ANSWER * usize::from(bus.capacity().max(bus.chip.cell().count()))),
        )
        .await;
    }
    let timeout = bus.chip.time_for(buffer.len());
    let outcome = bus.exchange(node, request, buffer, timeout).await;
    bus.wait(pause_us).await;
    set_quiet(bus, outcome.is_ok());
    outcome
}

/// Notes whether the line is known to be quiet, and returns whether it was. The protocol has no
/// message counter, so the bus's first one holds that.
fn set_quiet<C, T, const N: usize>(bus: &mut Bus<C, T, N>, is_quiet: bool) -> bool {
    bus.next_counts
        .first_mut()
        .is_some_and(|mark| core::mem::replace(mark, is_quiet.then_some(0)).is_some())
}

fn expect(answer: Answer, node: Node, address: u16) -> Result<(), Cause> {
    if answer.node != node.number() {
        return Err(Cause::WrongNode);
    }
    if answer.address == address { Ok(()) } else { Err(Cause::WrongReply) }
}

/// The node that an error names. A device without a number has no name of its own.
fn named(to: Node) -> Node {
    if to == Node::ALL { Node::FIRST } else { to.max(Node::FIRST) }
}

#[cfg(test)]
mod tests;
