//! What hangs on a device's I2C bus.

use std::any::Any;
use std::fmt;

/// A model of a sensor or memory, for [`Device::attach_i2c`](crate::Device::attach_i2c).
///
/// It is cloned with the simulator, so keep its state in the value itself, and reach that through
/// [`Device::with_i2c_target`](crate::Device::with_i2c_target). Its methods must not call the simulator.
pub trait I2cTarget: Any + Send + Sync {
    /// A start or a repeated start has named its address. Returns whether it acknowledges that.
    fn start(&mut self, reads: bool) -> bool;

    /// Takes a byte. Returns whether it acknowledges that.
    fn write(&mut self, byte: u8) -> bool;

    /// Gives the next byte.
    fn read(&mut self) -> u8;

    /// A stop has ended a transaction that named it.
    fn stop(&mut self) {}
}

/// A target of any type that can be cloned.
pub(crate) struct Attached {
    pub target: Box<dyn I2cTarget>,
    copy: fn(&dyn Any) -> Box<dyn I2cTarget>,
}

impl Attached {
    pub fn new<T: I2cTarget + Clone>(target: T) -> Self {
        let copy = |any: &dyn Any| -> Box<dyn I2cTarget> {
            Box::new(any.downcast_ref::<T>().expect("a target keeps its type").clone())
        };
        Self { target: Box::new(target), copy }
    }
}

impl Clone for Attached {
    fn clone(&self) -> Self {
        Self { target: (self.copy)(&*self.target), copy: self.copy }
    }
}

impl fmt::Debug for Attached {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("I2cTarget")
    }
}
