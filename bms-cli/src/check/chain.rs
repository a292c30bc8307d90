//! A simulated chain whose wire is chosen at run time.

use bms_codegen::Description;
use bms_link::blocking::Transport;
use bms_regs::Microseconds;
use bms_regs::wire::{Spi, Tpl, Uart, Wire};
use bms_sim::{Device, PortError, SetupError, Simulator};

/// One type for all wires, so that the link is compiled once for them.
#[derive(Clone)]
pub enum Chain {
    Spi(Simulator<Spi>),
    Tpl(Simulator<Tpl>),
    Uart(Simulator<Uart>),
}

macro_rules! on_any {
    ($chain:expr, $sim:ident => $call:expr) => {
        match $chain {
            Chain::Spi($sim) => $call,
            Chain::Tpl($sim) => $call,
            Chain::Uart($sim) => $call,
        }
    };
}

impl Chain {
    pub fn new(chip: &Description, wire: &str, devices: usize) -> Result<Self, SetupError> {
        match wire {
            Spi::NAME => Simulator::from_description(chip, devices).map(Self::Spi),
            Tpl::NAME => Simulator::from_description(chip, devices).map(Self::Tpl),
            _ => Simulator::from_description(chip, devices).map(Self::Uart),
        }
    }

    pub fn device(&self, index: usize) -> Device {
        on_any!(self, sim => sim.device(index))
    }

    pub fn alert(&self) -> bool {
        on_any!(self, sim => sim.alert())
    }

    pub fn now(&self) -> Microseconds {
        on_any!(self, sim => sim.now())
    }

    pub fn advance(&self, time: Microseconds) {
        on_any!(self, sim => sim.advance(time));
    }
}

impl Transport for Chain {
    type Error = PortError;
    /// `Monitor::on_wire` is told the true one.
    type Wire = Spi;

    fn exchange(&mut self, send: &[u8], receive: &mut [u8], us: u32) -> Result<usize, PortError> {
        on_any!(self, sim => Transport::exchange(sim, send, receive, us))
    }

    fn pulse_select(&mut self, us: u32) -> Result<(), PortError> {
        on_any!(self, sim => Transport::pulse_select(sim, us))
    }

    fn set_wake_pin(&mut self, high: bool) -> Result<(), PortError> {
        on_any!(self, sim => Transport::set_wake_pin(sim, high))
    }

    fn set_standby_pin(&mut self, high: bool) -> Result<(), PortError> {
        on_any!(self, sim => Transport::set_standby_pin(sim, high))
    }

    fn delay_us(&mut self, us: u32) {
        on_any!(self, sim => Transport::delay_us(sim, us));
    }
}
