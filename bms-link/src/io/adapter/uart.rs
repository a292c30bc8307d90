//! A daisy chain on a UART.

use super::{
    super::{
        Transport, flavor,
        hal::delay::DelayNs,
        stream::{Read, Write},
    },
    drain,
    waiting::{Ready, collect},
};
use bms_regs::wire;

/// A transport over a UART in 8N1 whose receiver hears its own transmitter.
///
/// The UART must buffer what it receives while it sends, and must send a request without gaps
/// between its bytes. In async code, a read that is dropped must lose no bytes.
///
/// An error of the receiver fails the exchange that it falls into, and no later one.
#[derive(Debug)]
pub struct Uart<U, D> {
    uart: U,
    delay: D,
    mirrors: bool,
}

impl<U, D> Uart<U, D> {
    /// For an ordinary UART, which sends the least significant bit first. The chips want the most
    /// significant one first, so each byte is mirrored in both directions.
    pub const fn new(uart: U, delay: D) -> Self {
        Self { uart, delay, mirrors: true }
    }

    /// For a UART that is set to send the most significant bit first.
    pub const fn msb_first(uart: U, delay: D) -> Self {
        Self { uart, delay, mirrors: false }
    }

    /// Gives the drivers back.
    pub fn release(self) -> (U, D) {
        (self.uart, self.delay)
    }

    fn reorder(&self, byte: u8) -> u8 {
        if self.mirrors { byte.reverse_bits() } else { byte }
    }
}

#[flavor(AFIT)]
impl<U: Read + Ready + Write, D: DelayNs> Transport for Uart<U, D> {
    type Error = U::Error;
    type Wire = wire::Uart;

    async fn exchange(
        &mut self,
        send: &[u8],
        receive: &mut [u8],
        timeout_us: u32,
    ) -> Result<usize, U::Error> {
        drain(&mut self.uart).await?;
        // No request is longer than one piece.
        for piece in send.chunks(8) {
            let mut buffer = [0; 8];
            buffer.iter_mut().zip(piece).for_each(|(out, &byte)| *out = self.reorder(byte));
            let mut rest = buffer.get(..piece.len()).unwrap_or_default();
            // `write_all` would panic on a driver that takes nothing. The missing echo reports it.
            while !rest.is_empty() {
                let written = self.uart.write(rest).await?;
                rest = rest.get(written..).filter(|_| written > 0).unwrap_or_default();
            }
        }
        self.uart.flush().await?;
        let count = collect(&mut self.uart, &mut self.delay, receive, timeout_us).await?;
        receive.iter_mut().for_each(|byte| *byte = self.reorder(*byte));
        Ok(count)
    }

    async fn pulse_select(&mut self, _: u32) -> Result<(), U::Error> {
        Ok(())
    }

    async fn delay_us(&mut self, us: u32) {
        self.delay.delay_us(us).await;
    }
}
