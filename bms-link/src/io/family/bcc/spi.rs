//! SPI, where each answer comes out during the next frame (section 10.1).

use super::*;
use core::mem;

/// Frames that follow each other. The first reply answers some earlier call, and only gives the
/// counter, so nothing has to be remembered between calls.
pub struct Pipeline {
    /// The request whose answer comes next. That to a NOP is not defined, and is not checked.
    asked: Frame,
    /// The bits of its data that the answer must repeat.
    confirm: u16,
    next_counter: u8,
}

#[flavor(AFIT)]
impl Pipeline {
    pub const EMPTY: Self = Self { asked: nop(Node::FIRST), confirm: 0, next_counter: 0 };

    /// Sends a request, and returns the checked answer to the one before.
    #[inline(never)]
    pub async fn step<C: Chip, T: Transport, const N: usize>(
        &mut self,
        bus: &mut Bus<C, T, N>,
        request: Frame,
        confirm: u16,
    ) -> Outcome<u16, T> {
        let (seed, mut received) = (crc_seed(bus.chip), [0; frame::LENGTH]);
        bus.transfer(Node::FIRST, &request.to_bytes(seed), &mut received).await?;
        let answer = Frame::parse(&received, seed).and_then(|reply| {
            let next = Self { asked: request, confirm, next_counter: reply.next_counter() };
            mem::replace(self, next).check(reply)
        });
        answer.map_err(|cause| cause.at(Node::FIRST))
    }

    #[inline(always)]
    fn check(self, reply: Frame) -> Result<u16, Cause> {
        if self.asked.command() == Command::Nop {
            return Ok(0);
        }
        let word = reply.answer_to(self.asked, 0)?;
        if reply.counter() != self.next_counter {
            Err(Cause::Counter)
        } else if (word ^ self.asked.data()) & self.confirm != 0 {
            Err(Cause::Unconfirmed)
        } else {
            Ok(word)
        }
    }
}

#[inline(always)]
pub const fn nop(node: Node) -> Frame {
    Frame::request(Command::Nop, node.number(), 0, 0)
}

/// Takes one frame more than there are registers. That one is a NOP, since any read could have an effect.
#[flavor(AFIT)]
pub async fn read<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    addresses: Addresses<'_>,
    words: &mut [u16],
) -> Outcome<(), T> {
    let mut pipeline = Pipeline::EMPTY;
    for index in 0..words.len() + 1 {
        let request = if index < words.len() {
            Frame::request(Command::Read, node.number(), addresses.get(index), 1)
        } else {
            nop(node)
        };
        let answer = pipeline.step(bus, request, 0).await?;
        if let Some(word) = words.get_mut(index.wrapping_sub(1)) {
            *word = answer;
        }
    }
    Ok(())
}

/// Sends a request that no answer follows, whatever comes back meanwhile.
#[flavor(AFIT)]
pub async fn tell<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    request: Frame,
) -> Outcome<(), T> {
    let mut pipeline = Pipeline::EMPTY;
    match pipeline.step(bus, request, 0).await {
        Ok(_) | Err(Error::Link { .. }) => Ok(()),
        Err(error) => Err(error),
    }
}

#[flavor(AFIT)]
pub async fn wake<C: Chip, T: Transport, const N: usize>(bus: &mut Bus<C, T, N>) -> Outcome<(), T> {
    bus.pulse_select(bus.chip.number(Param::WakePulseTime)).await?;
    bus.wait(Param::WakeTime).await;
    Ok(())
}

/// One try. SPI has no global write, so a `thorough` one sends the reset to every number that other
/// firmware may have given the chip.
#[flavor(AFIT)]
#[inline(always)]
pub async fn enumerate<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    thorough: bool,
) -> Outcome<(), T> {
    let (id, reset) = (bus.chip.field(Role::NodeId)?, bus.chip.field(Role::SoftReset)?);
    wake(bus).await?;
    for node in Node::up_to(if thorough { frame::MAX_CID } else { 1 }) {
        tell(bus, order(Command::Write, node.number(), reset, 1)).await?;
    }
    bus.wait(Param::ResetTime).await;

    // The answer at CID 0 proves the reset.
    let mut pipeline = Pipeline::EMPTY;
    pipeline.step(bus, Frame::request(Command::Read, 0, id.address, 1), 0).await?;
    pipeline.step(bus, order(Command::Write, 0, id, 1), 0).await?;
    // What answers that write is not defined. An answer at CID 1 proves that it took.
    read(bus, Node::FIRST, Addresses::from(id.address), &mut [0]).await
}
