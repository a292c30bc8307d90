//! The one trait between the link and a board.

use super::flavor;
use crate::Route;
use bms_regs::wire::Wire;

/// The bytes of the longest frame that is sent as a pair, and the wait for its echo.
const LONGEST_PAIRED: usize = 8;
const ECHO_US: u32 = 32;

/// Moves bytes to and from the first chip, and waits.
///
/// Bytes are in the datasheet's bit order.
#[flavor(AFIT)]
pub trait Transport {
    /// What the driver reports when it fails.
    type Error;

    /// The kind of connection.
    type Wire: Wire;

    /// Sends `send` without a gap, and returns how many bytes it put into `receive`.
    ///
    /// On SPI this is one transfer with the chip selected, and both buffers have the same length.
    ///
    /// On UART and TPL it first throws away whatever came in earlier. It then receives, the echo
    /// of `send` first, until `receive` is full or `timeout_us` have passed since the last byte
    /// went out. A timeout is no error: the count is then short. A transport that is slower than
    /// the wire, such as a USB adapter, adds its own latency to the timeout.
    async fn exchange(
        &mut self,
        send: &[u8],
        receive: &mut [u8],
        timeout_us: u32,
    ) -> Result<usize, Self::Error>;

    /// On TPL: sends `frame` twice, to wake a chain. Nothing answers it.
    ///
    /// The second must begin at least `spacing_us` after the first has begun, and soon after that:
    /// the MC33772C allows 176 µs more. A board whose delays may overrun by that much, as those of a
    /// busy executor do, times the pair here by its own means.
    async fn send_pair(&mut self, frame: &[u8], spacing_us: u32) -> Result<(), Self::Error> {
        let (mut buffer, mut is_second) = ([0; LONGEST_PAIRED], false);
        loop {
            let echo = buffer.get_mut(..frame.len()).unwrap_or_default();
            self.exchange(frame, echo, ECHO_US).await?;
            if core::mem::replace(&mut is_second, true) {
                return Ok(());
            }
            self.delay_us(spacing_us).await;
        }
    }

    /// Holds the chip select active for at least `us`, without a clock, to wake a chip. A UART
    /// has none, and is never asked.
    async fn pulse_select(&mut self, us: u32) -> Result<(), Self::Error>;

    /// Drives the wake-up pin of a chip that has one. Does nothing unless a board wires it.
    async fn set_wake_pin(&mut self, high: bool) -> Result<(), Self::Error> {
        let _ = high;
        Ok(())
    }

    /// Drives the standby pin of a chip that has one. Does nothing unless a board wires it.
    fn set_standby_pin(&mut self, high: bool) -> Result<(), Self::Error> {
        let _ = high;
        Ok(())
    }

    /// Waits for at least `us`.
    async fn delay_us(&mut self, us: u32);

    /// Only a [`Ring`](crate::Ring) has one.
    #[doc(hidden)]
    fn route(&self) -> Option<Route> {
        None
    }

    #[doc(hidden)]
    fn set_route(&mut self, _: Route) {}
}

/// Lends a transport to a monitor or a bus.
#[flavor(AFIT)]
impl<T: Transport + ?Sized> Transport for &mut T {
    type Error = T::Error;
    type Wire = T::Wire;

    async fn exchange(
        &mut self,
        send: &[u8],
        receive: &mut [u8],
        timeout_us: u32,
    ) -> Result<usize, T::Error> {
        T::exchange(self, send, receive, timeout_us).await
    }

    async fn send_pair(&mut self, frame: &[u8], spacing_us: u32) -> Result<(), T::Error> {
        T::send_pair(self, frame, spacing_us).await
    }

    async fn pulse_select(&mut self, us: u32) -> Result<(), T::Error> {
        T::pulse_select(self, us).await
    }

    async fn set_wake_pin(&mut self, high: bool) -> Result<(), T::Error> {
        T::set_wake_pin(self, high).await
    }

    fn set_standby_pin(&mut self, high: bool) -> Result<(), T::Error> {
        T::set_standby_pin(self, high)
    }

    async fn delay_us(&mut self, us: u32) {
        T::delay_us(self, us).await;
    }

    fn route(&self) -> Option<Route> {
        T::route(self)
    }

    fn set_route(&mut self, route: Route) {
        T::set_route(self, route);
    }
}
