//! The delay and the wake pin.

use super::pend_once;
use crate::Simulator;
use crate::bench::Shared;
use bms_regs::wire::Wire;
use embedded_hal::digital::{ErrorType, OutputPin};
use std::convert::Infallible;

/// A delay that moves the simulator's clock, by whole microseconds, and takes no real time.
#[derive(Clone, Debug)]
pub struct Delay(Shared);

/// The wake pin of the first device. A chip without one ignores it.
#[derive(Clone, Debug)]
pub struct WakePin(Shared);

impl<W: Wire> Simulator<W> {
    /// A `DelayNs` on this simulator's clock.
    pub fn delay(&self) -> Delay {
        Delay(self.bench.clone())
    }

    /// The wake pin, as an `OutputPin`.
    pub fn wake_pin(&self) -> WakePin {
        WakePin(self.bench.clone())
    }
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.lock().advance(ns.div_ceil(1_000).into());
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        let mut seen = self.0.lock().now;
        let end = seen + u64::from(ns.div_ceil(1_000));
        // While something else moves the clock, as a read does, that may end first.
        loop {
            pend_once().await;
            let mut bench = self.0.lock();
            let now = bench.now;
            if now >= end || std::mem::replace(&mut seen, now) == now {
                bench.advance(end.saturating_sub(now));
                break;
            }
        }
        pend_once().await;
    }
}

impl ErrorType for WakePin {
    type Error = Infallible;
}

impl OutputPin for WakePin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.lock().set_wake_pin(false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.lock().set_wake_pin(true);
        Ok(())
    }
}
