//! `embedded-hal`'s I2C trait over the monitor of a loaded description.

use super::Monitor;
use crate::{Error, I2c, Refusal, blocking::Transport};
use core::{cell::RefCell, fmt::Debug};
use embedded_hal::i2c::{self, ErrorType, Operation};

impl<T: Transport<Error: Debug>> ErrorType for I2c<&mut Monitor<'_, T>> {
    type Error = Error<T::Error>;
}

impl<T: Transport<Error: Debug>> i2c::I2c for I2c<&mut Monitor<'_, T>> {
    fn transaction(&mut self, address: u8, all: &mut [Operation<'_>]) -> Result<(), Self::Error> {
        self.monitor.i2c_transaction(self.node, self.clock, address, all)
    }
}

impl<T: Transport<Error: Debug>> ErrorType for I2c<&RefCell<Monitor<'_, T>>> {
    type Error = Error<T::Error>;
}

impl<T: Transport<Error: Debug>> i2c::I2c for I2c<&RefCell<Monitor<'_, T>>> {
    fn transaction(&mut self, address: u8, all: &mut [Operation<'_>]) -> Result<(), Self::Error> {
        let mut monitor = self.monitor.try_borrow_mut().map_err(|_| Refusal::Busy)?;
        monitor.i2c_transaction(self.node, self.clock, address, all)
    }
}
