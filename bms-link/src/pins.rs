//! What the blocking and the async adapters share.

use core::convert::Infallible;
use embedded_hal::digital::{ErrorType, OutputPin};

/// Which of an adapter's two drivers failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum AdapterError<S, O> {
    /// The SPI port that sends.
    Spi(S),
    /// The wake-up pin, or the port that receives.
    Other(O),
}

/// Why a TPL transceiver could not be enabled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum EnableError<E> {
    /// The driver of a pin failed.
    Pin(E),
    /// INTB did not pulse: the transceiver has no supply, or a pin is not wired.
    NoPulse,
}

/// Stands for a pin that is not wired.
#[derive(Clone, Copy, Debug, Default)]
pub struct NoPin;

impl ErrorType for NoPin {
    type Error = Infallible;
}

impl OutputPin for NoPin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

/// Inverts a pin, so that an ordinary `SpiDevice` can drive a select that is active high.
#[derive(Clone, Copy, Debug)]
pub struct ActiveHigh<P>(pub P);

impl<P: ErrorType> ErrorType for ActiveHigh<P> {
    type Error = P::Error;
}

impl<P: OutputPin> OutputPin for ActiveHigh<P> {
    fn set_low(&mut self) -> Result<(), P::Error> {
        self.0.set_high()
    }

    fn set_high(&mut self) -> Result<(), P::Error> {
        self.0.set_low()
    }
}
