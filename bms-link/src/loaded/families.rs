//! Chooses a family's code by the names in a description.

use super::{Config, Driver, Loaded, calls::MonitorCalls};
use crate::blocking::{Monitor, Transport};
use crate::{Cells, Finding, Refusal, Route, Settings, self_test::Check};
use bms_regs::{family, wire, wire::Wire};
use core::marker::PhantomData;
use std::{boxed::Box, vec::Vec};

macro_rules! families {
    ($($family:ident: $($wire:ident)+,)*) => {
        pub(super) fn connect<'a, T: Transport + Send + 'a>(
            loaded: &'a Loaded,
            wire: &str,
            transport: T,
        ) -> Option<Box<dyn MonitorCalls<T> + Send + 'a>> {
            $($(if let Some(chip) = loaded.chip().filter(|_| wire == wire::$wire::NAME) {
                let transport = OnWire { transport, wire: PhantomData };
                let driver: Driver<family::$family, T, wire::$wire> = Monitor::new(chip, transport).with_self_tests();
                return Some(Box::new(driver));
            })+)*
            None
        }

        /// Like [`Cells::channels`], for a loaded description.
        pub fn channels(chip: &Loaded, cells: Cells) -> Result<u32, Refusal> {
            $(if let Some(chip) = chip.chip::<family::$family>() {
                return cells.channels(chip);
            })*
            Err(Refusal::Unsupported)
        }

        /// Like [`Check::of`], for a loaded description.
        pub fn checks(chip: &Loaded) -> Vec<Check> {
            $(if let Some(chip) = chip.chip::<family::$family>() {
                return Check::of(chip).collect();
            })*
            Vec::new()
        }

        impl Config<'_> {
            /// Like [`crate::Config::check`], for a loaded description.
            pub fn check(&self, chip: &Loaded) -> Result<Vec<Finding>, Refusal> {
                $(if let Some(chip) = chip.chip::<family::$family>() {
                    return Ok(self.typed()?.check(chip).collect());
                })*
                Err(Refusal::Unsupported)
            }

            /// Like [`crate::Config::settings`], for a loaded description.
            pub fn settings(&self, chip: &Loaded) -> Result<Settings, Refusal> {
                $(if let Some(chip) = chip.chip::<family::$family>() {
                    return self.typed()?.settings(chip);
                })*
                Err(Refusal::Unsupported)
            }
        }
    };
}

families! {
    Bcc: Spi Tpl,
    IsoUart: Uart,
    PanasonicSpi: Spi,
    Tpl3: Spi Tpl,
}

/// Any transport as one on the wire `W`.
pub(super) struct OnWire<T, W> {
    pub transport: T,
    wire: PhantomData<fn() -> W>,
}

impl<T: Transport, W: Wire> Transport for OnWire<T, W> {
    type Error = T::Error;
    type Wire = W;

    fn exchange(&mut self, send: &[u8], receive: &mut [u8], us: u32) -> Result<usize, T::Error> {
        self.transport.exchange(send, receive, us)
    }

    fn send_pair(&mut self, frame: &[u8], spacing_us: u32) -> Result<(), T::Error> {
        self.transport.send_pair(frame, spacing_us)
    }

    fn pulse_select(&mut self, us: u32) -> Result<(), T::Error> {
        self.transport.pulse_select(us)
    }

    fn set_wake_pin(&mut self, high: bool) -> Result<(), T::Error> {
        self.transport.set_wake_pin(high)
    }

    fn delay_us(&mut self, us: u32) {
        self.transport.delay_us(us);
    }

    fn set_standby_pin(&mut self, high: bool) -> Result<(), T::Error> {
        self.transport.set_standby_pin(high)
    }

    fn route(&self) -> Option<Route> {
        self.transport.route()
    }

    fn set_route(&mut self, route: Route) {
        self.transport.set_route(route);
    }
}
