//! A chip's SPI port, and the transmit port of a TPL transceiver.

use super::suspended;
use super::transceiver::Delays;
use crate::bench::{Receiver, Shared};
use crate::family::WireKind;
use crate::{PortError, Simulator};
use bms_regs::wire;
use embedded_hal::spi::{ErrorType, Operation, SpiDevice};

/// An `SpiDevice` whose select has the polarity that the chip needs.
///
/// A transaction is one frame, however many operations it has, and a read sends zeros. A
/// transaction with nothing but delays is a select pulse.
///
/// On TPL a frame needs 1.75 µs of delay before its bytes, 0.6 µs after them and none in between, and
/// its select may not last longer than the chips allow. Any other fails with
/// [`PortError::SelectTiming`].
#[derive(Clone, Debug)]
pub struct Spi {
    bench: Shared,
    /// What the port adds by itself.
    delays: Delays,
}

impl Spi {
    /// Makes it a port whose hardware holds the select for this long before the first clock and after
    /// the last.
    #[must_use]
    pub fn with_select_times(self, lead_ns: u32, lag_ns: u32) -> Self {
        Self { delays: Delays { lead: lead_ns.into(), pauses: 0, lag: lag_ns.into() }, ..self }
    }
}

impl Simulator<wire::Spi> {
    /// The chip's SPI port.
    pub fn spi(&self) -> Spi {
        Spi { bench: self.bench.clone(), delays: Delays::default() }
    }
}

impl Simulator<wire::Tpl> {
    /// The transceiver's transmit port, which reads zeros. [`Self::receiver`] gets the answers.
    pub fn transmitter(&self) -> Spi {
        Spi { bench: self.bench.clone(), delays: Delays::default() }
    }
}

impl ErrorType for Spi {
    type Error = PortError;
}

impl SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), PortError> {
        let (mut send, mut delays) = (Vec::new(), Delays { lag: 0, ..self.delays });
        for operation in operations.iter() {
            let end = send.len() + length(operation);
            if end > send.len() {
                delays.pauses += std::mem::take(&mut delays.lag);
            }
            match operation {
                Operation::Write(bytes) | Operation::Transfer(_, bytes) => send.extend(*bytes),
                Operation::TransferInPlace(bytes) => send.extend(bytes.iter()),
                Operation::Read(_) => {}
                Operation::DelayNs(ns) if send.is_empty() => delays.lead += u64::from(*ns),
                Operation::DelayNs(ns) => delays.lag += u64::from(*ns),
            }
            send.resize(end, 0);
        }

        delays.lag += self.delays.lag;

        let mut bench = self.bench.lock();
        let held_us = (delays.lead + delays.pauses + delays.lag).div_ceil(1_000);
        if bench.wire == WireKind::Tpl {
            let clocked_us = bench.wire_time(send.len());
            let checked = bench.transceiver.check(delays, clocked_us);
            if checked.is_err() || !bench.transceiver.is_ready(bench.now) {
                bench.advance(held_us + clocked_us);
                return checked;
            }
        }
        if send.is_empty() {
            bench.pulse_select(held_us);
            return Ok(());
        }
        bench.advance(held_us);
        let mut received = vec![0; send.len()];
        let host = match bench.wire {
            WireKind::Spi => Receiver::Buffer { bytes: &mut received, timeout_us: 0 },
            WireKind::Tpl | WireKind::Uart => Receiver::Stream { gap_us: 0 },
        };
        // This trait cannot report a short count, so a short read is a failure.
        if bench.exchange(&send, host)? < send.len() && bench.wire == WireKind::Spi {
            return Err(PortError::Injected);
        }

        let mut rest = received.as_slice();
        for operation in operations {
            let own;
            (own, rest) = rest.split_at(length(operation));
            if let Operation::Read(bytes)
            | Operation::Transfer(bytes, _)
            | Operation::TransferInPlace(bytes) = operation
            {
                bytes.copy_from_slice(&own[..bytes.len()]);
            }
        }
        Ok(())
    }
}

impl embedded_hal_async::spi::SpiDevice for Spi {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), PortError> {
        suspended(|| SpiDevice::transaction(self, operations)).await
    }
}

fn length(operation: &Operation<'_, u8>) -> usize {
    match operation {
        Operation::Read(bytes) | Operation::TransferInPlace(bytes) => bytes.len(),
        Operation::Write(bytes) => bytes.len(),
        Operation::Transfer(read, write) => read.len().max(write.len()),
        Operation::DelayNs(_) => 0,
    }
}
