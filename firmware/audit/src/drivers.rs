//! Drivers that may do anything that their types allow.

use crate::{any, keep};
use bms_regs::wire::Wire;
use core::{fmt, marker::PhantomData, task::Poll};
use embedded_hal::{delay, digital, spi};

/// A transport over the wire `W`.
pub struct Link<W>(PhantomData<W>);

/// An SPI port, a UART, a pin and a delay.
pub struct Port;

#[derive(Clone, Copy)]
pub struct DriverError;

// A derived `Debug` is code of `core`, and would be the board's and not the library's.
impl fmt::Debug for DriverError {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        any()
    }
}

fn act<T>(arguments: impl Sized) -> T {
    keep(arguments);
    any()
}

async fn act_later<T>(arguments: impl Sized) -> T {
    keep(arguments);
    core::future::poll_fn(|_| any::<Poll<T>>()).await
}

/// Implements a blocking trait and its async twin.
macro_rules! twins {
    ($([$($generic:tt)*] $blocking:path, $asynch:path, $type:ty { $($types:item)* } $(fn $name:ident($($argument:ident: $kind:ty),*) -> $result:ty;)*)*) => {$(
        twins!(@ [$($generic)*] $blocking, $type, { $($types)* } $(fn $name(&mut self, $($argument: $kind),*) -> $result { act(($($argument,)*)) })*);
        twins!(@ [$($generic)*] $asynch, $type, { $($types)* } $(async fn $name(&mut self, $($argument: $kind),*) -> $result { act_later(($($argument,)*)).await })*);
    )*};
    (@ [$($generic:tt)*] $trait:path, $type:ty, { $($types:item)* } $($methods:tt)*) => {
        impl<$($generic)*> $trait for $type { $($types)* $($methods)* }
    };
}

twins! {
    [W: Wire] bms_link::blocking::Transport, bms_link::asynch::Transport, Link<W> {
        type Error = DriverError;
        type Wire = W;
        fn set_standby_pin(&mut self, high: bool) -> Result<(), DriverError> { act(high) }
        fn route(&self) -> Option<bms_link::Route> { any() }
        fn set_route(&mut self, route: bms_link::Route) { act(route) }
    }
    fn exchange(send: &[u8], receive: &mut [u8], timeout_us: u32) -> Result<usize, DriverError>;
    fn pulse_select(us: u32) -> Result<(), DriverError>;
    fn set_wake_pin(high: bool) -> Result<(), DriverError>;
    fn delay_us(us: u32) -> ();

    [] spi::SpiDevice, embedded_hal_async::spi::SpiDevice, Port {}
    fn transaction(operations: &mut [spi::Operation<'_, u8>]) -> Result<(), spi::ErrorKind>;

    [] delay::DelayNs, embedded_hal_async::delay::DelayNs, Port {}
    fn delay_ns(ns: u32) -> ();

    [] embedded_io::Read, embedded_io_async::Read, Port {}
    fn read(bytes: &mut [u8]) -> Result<usize, embedded_io::ErrorKind>;

    [] embedded_io::Write, embedded_io_async::Write, Port {}
    fn write(bytes: &[u8]) -> Result<usize, embedded_io::ErrorKind>;
    fn flush() -> Result<(), embedded_io::ErrorKind>;
}

impl spi::ErrorType for Port {
    type Error = spi::ErrorKind;
}

impl embedded_io::ErrorType for Port {
    type Error = embedded_io::ErrorKind;
}

impl embedded_io::ReadReady for Port {
    fn read_ready(&mut self) -> Result<bool, Self::Error> {
        any()
    }
}

impl digital::ErrorType for Port {
    type Error = digital::ErrorKind;
}

impl digital::OutputPin for Port {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        any()
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        any()
    }
}

impl digital::InputPin for Port {
    fn is_high(&mut self) -> Result<bool, Self::Error> {
        any()
    }

    fn is_low(&mut self) -> Result<bool, Self::Error> {
        any()
    }
}

macro_rules! waits {
    ($($name:ident)*) => {
        impl embedded_hal_async::digital::Wait for Port {$(
            async fn $name(&mut self) -> Result<(), Self::Error> {
                act_later(()).await
            }
        )*}
    };
}

waits!(wait_for_high wait_for_low wait_for_rising_edge wait_for_falling_edge wait_for_any_edge);

/// A pin that cannot fail.
pub struct SurePin;

impl digital::ErrorType for SurePin {
    type Error = core::convert::Infallible;
}

impl digital::OutputPin for SurePin {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        act(false)
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        act(true)
    }
}
