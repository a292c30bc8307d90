//! A daisy chain behind a TPL transceiver with two SPI ports.
//!
//! The MC33664's times are those of NXP's driver 2.2 and of foxBMS. They are unverified: we have not
//! seen its datasheet.

use super::{
    super::{
        Transport, flavor,
        hal::{
            delay::DelayNs,
            spi::{Operation, SpiDevice},
        },
        stream::Read,
    },
    drain,
    waiting::{Ready, Watch, collect, reaches},
};
use crate::{AdapterError, EnableError};
use bms_regs::wire;
use embedded_hal::digital::OutputPin;

/// The silence that the chips need before a request.
const GAP_US: u32 = 4;
/// From the select to the first clock, and from the last clock to its end.
const LEAD_NS: u32 = 1_750;
const LAG_NS: u32 = 600;

/// How long EN is low, the most that INTB then takes to fall and to rise, and the wait after that.
const DISABLED_US: u32 = 150;
const FALL_US: u32 = 100;
const RISE_US: u32 = 200;
const READY_US: u32 = 150;

/// A transport over a transceiver such as the MC33664. Unless its EN pin is tied high, call
/// [`enable`](Self::enable) first.
///
/// The host leads the SPI port that sends, in mode 1 at 2 MHz, with no pause between bytes. Each frame
/// is one transaction, with an `Operation::DelayNs` on either side for the select's lead and lag. A
/// chip drops a frame whose select lasts much over 200 µs, so that device's delay must be a busy wait,
/// and not an executor's timer.
///
/// The transceiver clocks the port that receives, and the first reply follows a request within
/// microseconds. So that port must be listening at all times, as with DMA into a ring buffer, and is
/// passed here as a stream of bytes. In async code, a read that is dropped must lose none.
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

    /// The port that sends, for a board that wraps this transport to time
    /// [`send_pair`](Transport::send_pair) itself.
    pub fn sender(&mut self) -> &mut S {
        &mut self.sender
    }

    /// Gives the drivers back.
    pub fn release(self) -> (S, R, D) {
        (self.sender, self.receiver, self.delay)
    }
}

#[flavor(AFIT)]
impl<S, R, D: DelayNs> Tpl<S, R, D> {
    /// Restarts the transceiver through its EN pin, and waits for as long as that may take. Driving
    /// the pin low puts it to sleep again.
    pub async fn enable<P: OutputPin>(&mut self, en: &mut P) -> Result<(), P::Error> {
        self.restart(en).await?;
        self.delay.delay_us(FALL_US + RISE_US + READY_US).await;
        Ok(())
    }

    /// Like [`enable`](Self::enable), and checks that the transceiver answers with a pulse on INTB.
    ///
    /// # Errors
    ///
    /// [`EnableError::NoPulse`] if it does not. EN is then left high.
    pub async fn enable_checked<P: OutputPin, I: Watch<Error = P::Error>>(
        &mut self,
        en: &mut P,
        intb: &mut I,
    ) -> Result<(), EnableError<P::Error>> {
        self.restart(en).await.map_err(EnableError::Pin)?;
        for (high, us) in [(false, FALL_US), (true, RISE_US)] {
            if !reaches(intb, high, &mut self.delay, us).await.map_err(EnableError::Pin)? {
                return Err(EnableError::NoPulse);
            }
        }
        self.delay.delay_us(READY_US).await;
        Ok(())
    }

    async fn restart<P: OutputPin>(&mut self, en: &mut P) -> Result<(), P::Error> {
        en.set_low()?;
        self.delay.delay_us(DISABLED_US).await;
        en.set_high()
    }
}

#[flavor(AFIT)]
async fn send_frame<S: SpiDevice>(sender: &mut S, frame: &[u8]) -> Result<(), S::Error> {
    let (lead, lag) = (Operation::DelayNs(LEAD_NS), Operation::DelayNs(LAG_NS));
    sender.transaction(&mut [lead, Operation::Write(frame), lag]).await
}

#[flavor(AFIT)]
impl<S: SpiDevice, R: Read + Ready, D: DelayNs> Transport for Tpl<S, R, D> {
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
        send_frame(&mut self.sender, send).await.map_err(AdapterError::Spi)?;
        collect(&mut self.receiver, &mut self.delay, receive, timeout_us)
            .await
            .map_err(AdapterError::Other)
    }

    /// Nothing but one delay lies between the two frames. The next exchange drops their echoes.
    async fn send_pair(&mut self, frame: &[u8], spacing_us: u32) -> Result<(), Self::Error> {
        for us in [GAP_US, spacing_us] {
            self.delay.delay_us(us).await;
            send_frame(&mut self.sender, frame).await.map_err(AdapterError::Spi)?;
        }
        Ok(())
    }

    async fn pulse_select(&mut self, us: u32) -> Result<(), Self::Error> {
        let hold = Operation::DelayNs(us.saturating_mul(1000));
        self.sender.transaction(&mut [hold]).await.map_err(AdapterError::Spi)
    }

    async fn delay_us(&mut self, us: u32) {
        self.delay.delay_us(us).await;
    }
}
