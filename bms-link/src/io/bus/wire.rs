//! Bytes to and from the transport, for the families' protocols.

use super::{
    super::{Outcome, Transport, flavor},
    Bus,
};
use crate::{Cause, Chip, Error, Node, roles::Roles};
use bms_regs::plumbing::Param;

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Bus<C, T, N> {
    /// One SPI transfer. Both buffers have the same length.
    #[inline(always)]
    pub(in super::super) async fn transfer(
        &mut self,
        node: Node,
        send: &[u8],
        receive: &mut [u8],
    ) -> Outcome<(), T> {
        let count = self
            .transport
            .exchange(send, receive, 0)
            .await
            .map_err(|source| Error::Transport { node, source })?;
        if count == receive.len() { Ok(()) } else { Err(Cause::ShortReply.at(node)) }
    }

    /// Sends a request on a wire with an echo, checks the echo, and returns the reply. `buffer` has
    /// just the room for both.
    pub(in super::super) async fn ask<'a>(
        &mut self,
        node: Node,
        request: &[u8],
        buffer: &'a mut [u8],
        timeout_us: u32,
    ) -> Outcome<&'a [u8], T> {
        let exchanged = self.transport.exchange(request, buffer, timeout_us).await;
        let count = exchanged.map_err(|source| Error::Transport { node, source })?;
        let cause = match buffer.get(..count).and_then(|received| received.strip_prefix(request)) {
            Some(reply) if count == buffer.len() => return Ok(reply),
            Some([]) => Cause::NoReply,
            Some(_) => Cause::ShortReply,
            None if count == 0 => Cause::NoEcho,
            None => Cause::BadEcho,
        };
        Err(cause.at(node))
    }

    pub(in super::super) async fn pulse_select(&mut self, us: u32) -> Outcome<(), T> {
        self.transport
            .pulse_select(us)
            .await
            .map_err(|source| Error::Transport { node: Node::FIRST, source })
    }

    /// Waits for a time from the `link` section.
    #[inline(always)]
    pub(in super::super) async fn wait(&mut self, time: Param) {
        self.transport.delay_us(self.chip.number(time)).await;
    }
}
