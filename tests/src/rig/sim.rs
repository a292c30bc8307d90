//! A simulator on any wire.

use bms_link::{Ring, Route, blocking::Transport};
use bms_regs::Microseconds;
use bms_regs::wire::{Spi, Tpl, Uart, Wire};
use bms_sim::{Device, Exchange, Glitch, GlitchKind, Incident, PortError, Simulator, Traffic};

macro_rules! any_sim {
    ($($name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?;)*) => {
        /// The methods of [`Simulator`], whatever its wire.
        #[allow(missing_docs)]
        pub trait AnySim {
            $(fn $name(&self $(, $argument: $type)*) $(-> $result)?;)*
        }

        impl<W: Wire> AnySim for Simulator<W> {
            $(fn $name(&self $(, $argument: $type)*) $(-> $result)? {
                Simulator::$name(self $(, $argument)*)
            })*
        }
    };
}

any_sim! {
    device(index: usize) -> Device;
    alert() -> bool;
    now() -> Microseconds;
    advance(by: Microseconds);
    add_noise(seed: u64);
    allow_unsimulated();
    traffic() -> Traffic;
    start_log();
    take_log() -> Vec<Exchange>;
    inject(skip: u64, glitch: Glitch);
    inject_lasting(glitch: Glitch);
    inject_random(seed: u64, rate: f64, kinds: &[GlitchKind]);
    heal();
    start_incidents();
    take_incidents() -> Vec<Incident>;
}

/// One transport for all wires, so that the loaded monitor is compiled once.
#[derive(Clone)]
pub(super) enum AnyWire {
    Spi(Simulator<Spi>),
    Tpl(Simulator<Tpl>),
    Uart(Simulator<Uart>),
}

macro_rules! on_wire {
    ($wire:expr, $sim:ident => $call:expr) => {
        match $wire {
            AnyWire::Spi($sim) => $call,
            AnyWire::Tpl($sim) => $call,
            AnyWire::Uart($sim) => $call,
        }
    };
}

impl AnyWire {
    pub fn simulator(&self) -> Box<dyn AnySim> {
        on_wire!(self, sim => Box::new(sim.clone()))
    }

    pub fn ends(&self, is_ring: bool) -> Ends {
        let far = match self {
            Self::Tpl(sim) if is_ring => Self::Tpl(sim.far_end()),
            Self::Uart(sim) if is_ring => Self::Uart(sim.far_end()),
            _ => return Ends::One(self.clone()),
        };
        Ends::Both(Ring::new(self.clone(), far))
    }
}

impl Transport for AnyWire {
    type Error = PortError;
    type Wire = Uart;

    fn exchange(&mut self, send: &[u8], receive: &mut [u8], us: u32) -> Result<usize, PortError> {
        on_wire!(self, sim => sim.exchange(send, receive, us))
    }

    fn pulse_select(&mut self, us: u32) -> Result<(), PortError> {
        on_wire!(self, sim => sim.pulse_select(us))
    }

    fn set_wake_pin(&mut self, high: bool) -> Result<(), PortError> {
        on_wire!(self, sim => sim.set_wake_pin(high))
    }

    fn set_standby_pin(&mut self, high: bool) -> Result<(), PortError> {
        on_wire!(self, sim => sim.set_standby_pin(high))
    }

    fn delay_us(&mut self, us: u32) {
        on_wire!(self, sim => sim.delay_us(us));
    }
}

/// The host's end of a chain, or both ends of a ring.
pub(super) enum Ends {
    One(AnyWire),
    Both(Ring<AnyWire, AnyWire>),
}

macro_rules! at_ends {
    ($($name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?;)*) => {$(
        fn $name(&mut self $(, $argument: $type)*) $(-> $result)? {
            match self {
                Self::One(wire) => wire.$name($($argument),*),
                Self::Both(ring) => ring.$name($($argument),*),
            }
        }
    )*};
}

impl Transport for Ends {
    type Error = PortError;
    type Wire = Uart;

    at_ends! {
        exchange(send: &[u8], receive: &mut [u8], us: u32) -> Result<usize, PortError>;
        pulse_select(us: u32) -> Result<(), PortError>;
        set_wake_pin(high: bool) -> Result<(), PortError>;
        set_standby_pin(high: bool) -> Result<(), PortError>;
        delay_us(us: u32);
        set_route(route: Route);
    }

    fn route(&self) -> Option<Route> {
        if let Self::Both(ring) = self { ring.route() } else { None }
    }
}
