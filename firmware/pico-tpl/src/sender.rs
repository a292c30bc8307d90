//! The SPI port that sends.
//!
//! The HAL's own `write` waits for each word before it gives the next, and a TPL frame allows no such
//! pause. Every frame has an even length of at most 14 bytes, so it fits the FIFO of eight 16-bit words.

use core::convert::Infallible;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{ErrorKind, ErrorType, Operation, SpiDevice};
use embedded_hal_nb::{nb::block, spi::FullDuplex};

const FIFO_WORDS: usize = 8;

pub struct Sender<S, P> {
    spi: S,
    select: P,
    cpu_mhz: u32,
}

impl<S: FullDuplex<u16, Error = Infallible>, P> Sender<S, P> {
    pub fn new(spi: S, select: P, cpu_mhz: u32) -> Self {
        Self { spi, select, cpu_mhz }
    }

    fn run(&mut self, operation: &Operation<'_, u8>) -> Result<(), ErrorKind> {
        match operation {
            Operation::DelayNs(ns) => cortex_m::asm::delay(ns.div_ceil(1_000) * self.cpu_mhz),
            Operation::Write(bytes) if bytes.len() % 2 == 0 && bytes.len() <= 2 * FIFO_WORDS => {
                let words = bytes.as_chunks().0;
                for &word in words {
                    let Ok(()) = block!(self.spi.write(u16::from_be_bytes(word)));
                }
                // A word comes in for each that has gone out.
                for _ in words {
                    let Ok(_) = block!(self.spi.read());
                }
            }
            _ => return Err(ErrorKind::Other),
        }
        Ok(())
    }
}

impl<S, P> ErrorType for Sender<S, P> {
    type Error = ErrorKind;
}

impl<S, P> SpiDevice for Sender<S, P>
where
    S: FullDuplex<u16, Error = Infallible>,
    P: OutputPin<Error = Infallible>,
{
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), ErrorKind> {
        // An interrupt could stretch the select beyond what the chips allow.
        cortex_m::interrupt::free(|_| {
            let Ok(()) = self.select.set_low();
            let outcome = operations.iter().try_for_each(|operation| self.run(operation));
            let Ok(()) = self.select.set_high();
            outcome
        })
    }
}
