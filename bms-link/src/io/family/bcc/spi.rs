//! SPI, where each answer comes out during the next frame (section 10.1).

use super::*;

/// Frames that follow each other. The first reply answers some earlier call, and only gives the
/// counter, so nothing has to be remembered between calls.
#[derive(Default)]
pub struct Pipeline {
    /// The request whose answer comes next. That to a NOP is not defined.
    awaited: Option<Frame>,
    /// The bits of its data that the answer must repeat.
    confirm: u16,
    counter: u8,
}

impl Pipeline {
    /// Checks the answer to the request before `request`, and returns its data.
    fn accept(&mut self, reply: Frame, request: Frame, confirm: u16) -> Result<u16, Cause> {
        if let Some(awaited) = self.awaited {
            reply.check_answer(awaited, 0)?;
            // The counter of a device without a number is not defined.
            if reply.counter() != self.counter && awaited.cid() != 0 {
                return Err(Cause::Counter);
            }
            if (reply.data() ^ awaited.data()) & self.confirm != 0 {
                return Err(Cause::Unconfirmed);
            }
        }
        let awaited = (request.command() != Command::Nop).then_some(request);
        *self = Self { awaited, confirm, counter: reply.next_counter() };
        Ok(reply.data())
    }
}

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Bus<C, T, N> {
    /// Sends a request, and returns the answer to the one before. An error ends the pipeline.
    async fn spi_step(
        &mut self,
        pipeline: &mut Pipeline,
        request: Frame,
        confirm: u16,
    ) -> Outcome<u16, T> {
        let (mut sent, mut received) = ([0; frame::LENGTH], [0; frame::LENGTH]);
        request.write_to(&mut sent, self.chip.crc_seed() as u8);
        self.exchange(Node::FIRST, &sent, &mut received, 0).await?;
        let reply = Frame::parse(&received, self.chip.crc_seed() as u8);
        reply
            .and_then(|reply| pipeline.accept(reply, request, confirm))
            .map_err(|cause| cause.at(Node::FIRST))
    }

    /// Takes one frame more than there are registers. That one is a NOP, since any read could have an effect.
    pub(super) async fn spi_read(
        &mut self,
        node: Node,
        addresses: &Addresses<'_>,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        let (mut pipeline, mut index) = (Pipeline::default(), 0);
        while index <= words.len() {
            let request = match index < words.len() {
                true => Frame::request(Command::Read, node.number(), addresses.get(index), 1),
                false => Frame::request(Command::Nop, node.number(), 0, 0),
            };
            let answer = self.spi_step(&mut pipeline, request, 0).await?;
            if let Some(word) = words.get_mut(index.wrapping_sub(1)) {
                *word = answer;
            }
            index += 1;
        }
        Ok(())
    }

    /// Its read-back comes with the next write, if it `is_joined` to that, and else with a NOP.
    pub(super) async fn spi_write(
        &mut self,
        write: Write,
        pipeline: &mut Pipeline,
        is_joined: bool,
    ) -> Outcome<(), T> {
        self.spi_step(
            pipeline,
            Frame::request(Command::Write, 1, write.address, write.word),
            write.confirm,
        )
        .await?;
        if !is_joined {
            self.spi_step(pipeline, Frame::request(Command::Nop, 1, 0, 0), 0).await?;
        }
        Ok(())
    }

    /// Sends a write that no answer follows, whatever comes back meanwhile.
    pub(super) async fn spi_tell(&mut self, to: Node, address: u16, word: u16) -> Outcome<(), T> {
        let request = Frame::request(
            Command::Write,
            if to == Node::ALL { 1 } else { to.number() },
            address,
            word,
        );
        Error::unanswered(self.spi_step(&mut Pipeline::default(), request, 0).await.map(drop))
    }

    /// The answer at CID 0 proves the reset, and one at CID 1 that the write took.
    pub(super) async fn spi_number(&mut self) -> Outcome<(), T> {
        let (id, mut pipeline) = (self.chip.order(self.chip.node_id(), 1), Pipeline::default());
        self.spi_step(&mut pipeline, Frame::request(Command::Read, 0, id.address, 1), 0).await?;
        self.spi_step(&mut pipeline, Frame::request(Command::Write, 0, id.address, id.word), 0)
            .await?;
        self.spi_read(Node::FIRST, &Addresses::from(id.address), &mut [0]).await
    }
}
