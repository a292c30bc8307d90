//! What passed over the wire.

use bms_regs::Microseconds;

/// Totals since the simulator was made.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Traffic {
    /// Calls of `Transport::exchange`, SPI transactions with data, and writes to a UART.
    pub exchanges: u64,
    /// SPI transfers; on the other wires, requests and the frames that answered them.
    pub frames: u64,
    /// Bytes from the host.
    pub bytes_sent: u64,
    /// Bytes to the host, without the echo.
    pub bytes_received: u64,
}

/// One entry of the wire log, with bytes in the datasheet's bit order.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Exchange {
    /// When it began.
    pub at: Microseconds,
    /// What the host sent.
    pub sent: Vec<u8>,
    /// What the host got, without the echo.
    pub reply: Vec<u8>,
}
