//! One chip on an SPI port.

use super::super::{
    Transport, flavor,
    hal::{
        delay::DelayNs,
        spi::{Operation, SpiDevice},
    },
};
use crate::{AdapterError, NoPin};
use bms_regs::wire;
use embedded_hal::digital::OutputPin;

/// Every chip here needs its select inactive for this long between two frames, or less.
const GAP_US: u32 = 1;

/// A transport over an `SpiDevice` in mode 1, most significant bit first.
///
/// The device must support `Operation::DelayNs`, which holds the select to wake a chip.
#[derive(Debug)]
pub struct Spi<S, D, P = NoPin> {
    device: S,
    delay: D,
    wake_pin: P,
}

impl<S, D> Spi<S, D> {
    /// A transport with no wake-up pin.
    pub const fn new(device: S, delay: D) -> Self {
        Self { device, delay, wake_pin: NoPin }
    }
}

impl<S, D, P> Spi<S, D, P> {
    /// A transport that also drives a chip's wake-up pin, which is active high.
    pub const fn with_wake_pin(device: S, delay: D, wake_pin: P) -> Self {
        Self { device, delay, wake_pin }
    }

    /// Gives the drivers back.
    pub fn release(self) -> (S, D, P) {
        (self.device, self.delay, self.wake_pin)
    }
}

#[flavor(AFIT)]
impl<S: SpiDevice, D: DelayNs, P: OutputPin> Transport for Spi<S, D, P> {
    type Error = AdapterError<S::Error, P::Error>;
    type Wire = wire::Spi;

    async fn exchange(
        &mut self,
        send: &[u8],
        receive: &mut [u8],
        _: u32,
    ) -> Result<usize, Self::Error> {
        self.delay.delay_us(GAP_US).await;
        self.device.transfer(receive, send).await.map_err(AdapterError::Spi)?;
        Ok(receive.len())
    }

    async fn pulse_select(&mut self, us: u32) -> Result<(), Self::Error> {
        let hold = Operation::DelayNs(us.saturating_mul(1000));
        self.device.transaction(&mut [hold]).await.map_err(AdapterError::Spi)
    }

    async fn set_wake_pin(&mut self, high: bool) -> Result<(), Self::Error> {
        self.wake_pin.set_state(high.into()).map_err(AdapterError::Other)
    }

    async fn delay_us(&mut self, us: u32) {
        self.delay.delay_us(us).await;
    }
}
