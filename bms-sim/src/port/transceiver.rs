//! A TPL transceiver's own pins, and the times that it needs of its select.
//!
//! The figures are those that NXP's driver 2.2 and foxBMS keep for the MC33664. Where in its window
//! the pulse on INTB lies is our own choice.

use super::pend_once;
use crate::bench::Shared;
use crate::{PortError, Simulator};
use bms_regs::wire;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use std::convert::Infallible;
use std::ops::Range;

const LEAD_NS: u64 = 1_750;
const LAG_NS: u64 = 600;
const DISABLED_US: u64 = 100;
/// Counted from the rise of EN.
const PULSE_US: Range<u64> = 80..180;
const READY_US: u64 = PULSE_US.end + 150;

#[derive(Clone, Copy, Default)]
pub(crate) struct Transceiver {
    enable: Enable,
    /// The longest that the chips let a frame's select last; 0 for no limit.
    pub longest_select_us: u64,
}

#[derive(Clone, Copy, Default)]
enum Enable {
    #[default]
    TiedHigh,
    LowSince(u64),
    HighSince(u64),
    /// It was not low for long enough.
    Missed,
}

/// The delays within one transaction, in nanoseconds.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Delays {
    pub lead: u64,
    pub pauses: u64,
    pub lag: u64,
}

impl Transceiver {
    pub(super) fn is_ready(&self, now: u64) -> bool {
        match self.enable {
            Enable::TiedHigh => true,
            Enable::HighSince(rise) => now - rise >= READY_US,
            Enable::LowSince(_) | Enable::Missed => false,
        }
    }

    /// `clocked_us` is 0 for a bare pulse.
    pub(super) fn check(&self, delays: Delays, clocked_us: u64) -> Result<(), PortError> {
        let Delays { lead, pauses, lag } = delays;
        let selected_us = (lead + lag).div_ceil(1_000) + clocked_us;
        let is_short = clocked_us > 0 && (lead < LEAD_NS || lag < LAG_NS);
        let is_long = (1..=selected_us).contains(&self.longest_select_us);
        if is_short || is_long || pauses > 0 { Err(PortError::SelectTiming) } else { Ok(()) }
    }
}

/// The EN pin of a TPL transceiver. It is high at first. From when it goes low until the transceiver
/// has restarted, [`Simulator::transmitter`] sends nothing.
#[derive(Clone, Debug)]
pub struct EnablePin(Shared);

/// The INTB pin of a TPL transceiver, which pulses low once that is enabled.
#[derive(Clone, Debug)]
pub struct InterruptPin(Shared);

impl Simulator<wire::Tpl> {
    /// The transceiver's EN pin, as an `OutputPin`.
    pub fn enable_pin(&self) -> EnablePin {
        EnablePin(self.bench.clone())
    }

    /// The transceiver's INTB pin, as an `InputPin` and as `Wait`.
    pub fn interrupt_pin(&self) -> InterruptPin {
        InterruptPin(self.bench.clone())
    }
}

impl ErrorType for EnablePin {
    type Error = Infallible;
}

impl OutputPin for EnablePin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        let mut bench = self.0.lock();
        if !matches!(bench.transceiver.enable, Enable::LowSince(_)) {
            bench.transceiver.enable = Enable::LowSince(bench.now);
        }
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        let mut bench = self.0.lock();
        bench.transceiver.enable = match bench.transceiver.enable {
            Enable::LowSince(fall) if bench.now - fall < DISABLED_US => Enable::Missed,
            Enable::LowSince(_) => Enable::HighSince(bench.now),
            high => high,
        };
        Ok(())
    }
}

impl InterruptPin {
    /// Whether it is high, and whether an edge is still to come.
    fn state(&self) -> (bool, bool) {
        let bench = self.0.lock();
        let Enable::HighSince(rise) = bench.transceiver.enable else { return (true, false) };
        (!PULSE_US.contains(&(bench.now - rise)), bench.now - rise < PULSE_US.end)
    }

    /// It moves the clock towards an edge in small steps, so that it can be raced against a delay.
    async fn wait_for(&self, high: bool) -> Result<(), Infallible> {
        while self.state().0 != high {
            pend_once().await;
            let will_change = self.state().1;
            self.0.lock().advance(will_change.into());
        }
        Ok(())
    }
}

impl ErrorType for InterruptPin {
    type Error = Infallible;
}

impl InputPin for InterruptPin {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(self.state().0)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(!self.state().0)
    }
}

impl embedded_hal_async::digital::Wait for InterruptPin {
    async fn wait_for_high(&mut self) -> Result<(), Infallible> {
        self.wait_for(true).await
    }

    async fn wait_for_low(&mut self) -> Result<(), Infallible> {
        self.wait_for(false).await
    }

    async fn wait_for_rising_edge(&mut self) -> Result<(), Infallible> {
        self.wait_for(false).await?;
        self.wait_for(true).await
    }

    async fn wait_for_falling_edge(&mut self) -> Result<(), Infallible> {
        self.wait_for(true).await?;
        self.wait_for(false).await
    }

    async fn wait_for_any_edge(&mut self) -> Result<(), Infallible> {
        self.wait_for(!self.state().0).await
    }
}
