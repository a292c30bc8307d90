//! The UART, and the receive port of a TPL transceiver.

use super::suspended;
use crate::bench::{Receiver, Shared};
use crate::{PortError, Simulator};
use bms_regs::{Microseconds, wire};
use embedded_io::{ErrorType, Read, ReadReady, Write};

/// An ordinary UART, which sends the lowest bit first: each byte is the mirror of the datasheet's.
///
/// It hears its own echo. A request may be written in pieces, and each write counts as an exchange.
/// A read moves the clock to the next byte, and fails with [`PortError::TimedOut`] where none is on
/// its way. Asking `read_ready` in vain takes 1 µs, so that a polling loop gets on.
#[derive(Clone, Debug)]
pub struct Uart {
    bench: Shared,
    mirrored: bool,
    gap_us: u64,
}

/// The receive port of a TPL transceiver: the echo of each request, and then its answers.
///
/// It reads as a [`Uart`] does, but in the datasheet's bit order.
#[derive(Clone, Debug)]
pub struct TplReceiver(Shared);

impl Simulator<wire::Uart> {
    /// The host's UART.
    pub fn uart(&self) -> Uart {
        Uart { bench: self.bench.clone(), mirrored: true, gap_us: 100 }
    }
}

impl Simulator<wire::Tpl> {
    /// The transceiver's receive port.
    pub fn receiver(&self) -> TplReceiver {
        TplReceiver(self.bench.clone())
    }
}

impl Uart {
    /// Makes it a UART that sends the highest bit first, so that no byte is mirrored.
    #[must_use]
    pub fn msb_first(self) -> Self {
        Self { mirrored: false, ..self }
    }

    /// Sets the longest pause between two writes that a request survives. It is 100 µs at first,
    /// which is our own choice. Raise it where the clock follows real time.
    #[must_use]
    pub fn with_gap_limit(self, limit: Microseconds) -> Self {
        Self { gap_us: limit.0, ..self }
    }

    fn reorder(&self, bytes: &mut [u8]) {
        if self.mirrored {
            bytes.iter_mut().for_each(|byte| *byte = byte.reverse_bits());
        }
    }
}

impl Read for Uart {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize, PortError> {
        let count = read(&self.bench, buffer)?;
        self.reorder(&mut buffer[..count]);
        Ok(count)
    }
}

impl ReadReady for Uart {
    fn read_ready(&mut self) -> Result<bool, PortError> {
        Ok(is_ready(&self.bench))
    }
}

impl Write for Uart {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, PortError> {
        if !bytes.is_empty() {
            let mut send = bytes.to_vec();
            self.reorder(&mut send);
            self.bench.lock().exchange(&send, Receiver::Stream { gap_us: self.gap_us })?;
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> Result<(), PortError> {
        Ok(())
    }
}

impl embedded_io_async::Write for Uart {
    async fn write(&mut self, bytes: &[u8]) -> Result<usize, PortError> {
        suspended(|| Write::write(self, bytes)).await
    }

    async fn flush(&mut self) -> Result<(), PortError> {
        Ok(())
    }
}

impl Read for TplReceiver {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize, PortError> {
        read(&self.0, buffer)
    }
}

impl ReadReady for TplReceiver {
    fn read_ready(&mut self) -> Result<bool, PortError> {
        Ok(is_ready(&self.0))
    }
}

macro_rules! async_reader {
    ($($port:ty: $bench:tt),*) => {$(
        impl ErrorType for $port {
            type Error = PortError;
        }

        /// Bytes that have arrived are given at once. It is never pending after it has taken them, so
        /// a read that is dropped loses none.
        impl embedded_io_async::Read for $port {
            async fn read(&mut self, buffer: &mut [u8]) -> Result<usize, PortError> {
                if !buffer.is_empty() {
                    arrival(&self.$bench).await;
                }
                Read::read(self, buffer)
            }
        }
    )*};
}

async_reader!(Uart: bench, TplReceiver: 0);

/// Moves the clock to the next byte in small steps, so that a delay can end first. It stays pending
/// while none is on its way.
async fn arrival(bench: &Shared) {
    const STEP_US: u64 = 10;
    let wait_us = || {
        let bench = bench.lock();
        bench.inbox.next_at().map(|at| at.saturating_sub(bench.now))
    };
    while wait_us() != Some(0) {
        super::pend_once().await;
        let step = wait_us().unwrap_or(0).min(STEP_US);
        bench.lock().advance(step);
    }
}

fn read(bench: &Shared, buffer: &mut [u8]) -> Result<usize, PortError> {
    if buffer.is_empty() {
        return Ok(0);
    }
    let mut bench = bench.lock();
    let first = bench.inbox.next_at().ok_or(PortError::TimedOut)?;
    let wait = first.saturating_sub(bench.now);
    bench.advance(wait);
    let deadline = bench.now.max(first);
    let arrived = std::iter::from_fn(|| bench.inbox.pop(deadline));
    Ok(buffer.iter_mut().zip(arrived).map(|(place, (_, byte))| *place = byte).count())
}

fn is_ready(bench: &Shared) -> bool {
    let mut bench = bench.lock();
    let ready = bench.inbox.next_at().is_some_and(|at| at <= bench.now);
    bench.advance(u64::from(!ready));
    ready
}
