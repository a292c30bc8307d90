//! The one trait between the link and a board.

use super::flavor;
use bms_regs::wire::Wire;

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
    fn route(&self) -> Option<crate::Route> {
        None
    }

    #[doc(hidden)]
    fn set_route(&mut self, _: crate::Route) {}
}
