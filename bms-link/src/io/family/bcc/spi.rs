//! SPI, where each answer comes out during the next frame (section 10.1).

use super::*;

/// Frames that follow each other. The first reply answers some earlier call, and only gives the
/// counter, so nothing has to be remembered between calls.
pub struct Pipeline {
    awaited: Option<Awaited>,
    /// The data of the last reply.
    answer: u16,
}

/// The request whose answer comes next. That to a NOP is not defined, so a NOP ends its pipeline.
struct Awaited {
    request: Frame,
    /// The bits of its data that the answer must repeat.
    confirm: u16,
    counter: u8,
}

#[flavor(AFIT)]
impl Pipeline {
    #[inline(always)]
    pub const fn new() -> Self {
        Self { awaited: None, answer: 0 }
    }

    /// Sends a request, and checks the answer to the one before. An error ends the pipeline.
    #[inline(never)]
    pub async fn step<C: Chip, T: Transport, const N: usize>(
        &mut self,
        bus: &mut Bus<C, T, N>,
        request: Frame,
        confirm: u16,
    ) -> Outcome<(), T> {
        let (seed, mut sent, mut received) =
            (crc_seed(bus.chip), [0; frame::LENGTH], [0; frame::LENGTH]);
        request.write_to(&mut sent, seed);
        bus.transfer(Node::FIRST, &sent, &mut received).await?;
        let checked = Frame::parse(&received, seed).and_then(|reply| {
            self.check(reply)?;
            self.awaited = Some(Awaited { request, confirm, counter: reply.next_counter() });
            self.answer = reply.data();
            Ok(())
        });
        checked.map_err(|cause| cause.at(Node::FIRST))
    }

    #[inline(always)]
    fn check(&self, reply: Frame) -> Result<(), Cause> {
        if let Some(awaited) = &self.awaited {
            reply.check_answer(awaited.request, 0)?;
            // The counter of a device without a number is not defined.
            if reply.counter() != awaited.counter && awaited.request.cid() != 0 {
                return Err(Cause::Counter);
            }
            if (reply.data() ^ awaited.request.data()) & awaited.confirm != 0 {
                return Err(Cause::Unconfirmed);
            }
        }
        Ok(())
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
    let mut pipeline = Pipeline::new();
    for index in 0..words.len() + 1 {
        let request = if index < words.len() {
            Frame::request(Command::Read, node.number(), addresses.get(index), 1)
        } else {
            nop(node)
        };
        pipeline.step(bus, request, 0).await?;
        if let Some(word) = words.get_mut(index.wrapping_sub(1)) {
            *word = pipeline.answer;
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
    let mut pipeline = Pipeline::new();
    match pipeline.step(bus, request, 0).await {
        Ok(()) | Err(Error::Link { .. }) => Ok(()),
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
    // A chip that was just told to sleep first ends its conversion, and would miss the wake-up.
    bus.wait(Param::ConversionTime).await;
    wake(bus).await?;
    for node in Node::up_to(if thorough { frame::MAX_CID } else { 1 }) {
        tell(bus, order(Command::Write, node.number(), reset, 1)).await?;
    }
    bus.wait(Param::ResetTime).await;

    // The answer at CID 0 proves the reset.
    let mut pipeline = Pipeline::new();
    pipeline.step(bus, Frame::request(Command::Read, 0, id.address, 1), 0).await?;
    pipeline.step(bus, order(Command::Write, 0, id, 1), 0).await?;
    // An answer at CID 1 proves that the write took.
    read(bus, Node::FIRST, Addresses::from(id.address), &mut [0]).await
}
