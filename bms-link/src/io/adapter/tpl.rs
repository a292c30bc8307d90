//! A daisy chain behind a TPL transceiver with two SPI ports.

use super::{
    super::{
        Transport, flavor,
        hal::{
            delay::DelayNs,
            spi::{Operation, SpiDevice},
        },
        stream::{Read, ReadReady},
    },
    collect, drain,
};
use crate::AdapterError;
use bms_regs::wire;

/// The silence that the chips need before a request.
const GAP_US: u32 = 4;

/// A transport over a transceiver such as the MC33664, which must already be enabled.
///
/// The host leads the SPI port that sends, at 2 MHz. The transceiver clocks the one that receives,
/// and the first reply follows a request within microseconds. So that port must be listening at all
/// times, as with DMA into a ring buffer, and is passed here as a stream of bytes.
#[derive(Debug)]
pub struct Tpl<S, R, D> {
    sender: S,
    receiver: R,
    delay: D,
}

impl<S, R, D> Tpl<S, R, D> {
    /// A transport over the two ports.
    pub const fn new(sender: S, receiver: R, delay: D) -> Self {
        Self { sender, receiver, delay }
    }

    /// Gives the drivers back.
    pub fn release(self) -> (S, R, D) {
        (self.sender, self.receiver, self.delay)
    }
}

#[flavor(AFIT)]
impl<S: SpiDevice, R: Read + ReadReady, D: DelayNs> Transport for Tpl<S, R, D> {
    type Error = AdapterError<S::Error, R::Error>;
    type Wire = wire::Tpl;

    async fn exchange(
        &mut self,
        send: &[u8],
        receive: &mut [u8],
        timeout_us: u32,
    ) -> Result<usize, Self::Error> {
        self.delay.delay_us(GAP_US).await;
        drain(&mut self.receiver).await.map_err(AdapterError::Other)?;
        self.sender.write(send).await.map_err(AdapterError::Spi)?;
        collect(&mut self.receiver, &mut self.delay, receive, timeout_us)
            .await
            .map_err(AdapterError::Other)
    }

    async fn pulse_select(&mut self, us: u32) -> Result<(), Self::Error> {
        let hold = Operation::DelayNs(us.saturating_mul(1000));
        self.sender.transaction(&mut [hold]).await.map_err(AdapterError::Spi)
    }

    async fn delay_us(&mut self, us: u32) {
        self.delay.delay_us(us).await;
    }
}
