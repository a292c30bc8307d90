//! Every kind of connection behind one type, so that the link is compiled once a family and wire.

use crate::failure::{Failure, Result};
use bms_link::blocking::Transport;
use bms_regs::wire::Uart;
use std::fmt;
use std::sync::LazyLock;
use std::thread::sleep;
use std::time::{Duration, Instant};

/// Why a port failed, in words.
#[derive(Clone)]
pub struct PortError(String);

pub type PortResult<T = ()> = std::result::Result<T, PortError>;

impl PortError {
    pub fn new(cause: impl fmt::Display) -> Self {
        Self(cause.to_string())
    }
}

/// The link prints a transport's error through `Debug`.
impl fmt::Debug for PortError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// [`Transport`] without its associated types, and the clock that the chain lives by.
pub trait Port: Send {
    fn exchange(&mut self, send: &[u8], receive: &mut [u8], timeout_us: u32) -> PortResult<usize>;

    fn pulse_select(&mut self, _us: u32) -> PortResult {
        Ok(())
    }

    fn set_wake_pin(&mut self, _high: bool) -> PortResult {
        Ok(())
    }

    /// Returns the mode that it had, or `None` where it has no modes.
    fn set_spi_mode(&mut self, _mode: u8) -> PortResult<Option<u8>> {
        Ok(None)
    }

    fn delay_us(&mut self, us: u32) {
        wait_precisely(Duration::from_micros(us.into()));
    }

    /// Lets a simulator serve what it does not model, and returns all such that it has served.
    fn allow_unsimulated(&mut self) -> Vec<&'static str> {
        Vec::new()
    }

    /// The devices of a simulator, and none of a real chain.
    fn simulated_devices(&self) -> Vec<bms_sim::Device> {
        Vec::new()
    }

    /// Tells the time since some fixed moment, also while the port is in use.
    fn clock(&self) -> Box<dyn Fn() -> Duration> {
        static START: LazyLock<Instant> = LazyLock::new(Instant::now);
        Box::new(|| START.elapsed())
    }

    fn now(&self) -> Duration {
        self.clock()()
    }

    /// Lets time pass for the user too.
    fn idle(&mut self, time: Duration) {
        sleep(time);
    }
}

/// Spins through a short wait, which `sleep` would stretch beyond what some wake-ups allow.
pub fn wait_precisely(time: Duration) {
    if time > Duration::from_millis(1) {
        return sleep(time);
    }
    let start = Instant::now();
    while start.elapsed() < time {
        std::hint::spin_loop();
    }
}

/// Closes a port that has failed and opens it again when it is next used, as after an adapter was
/// unplugged.
pub struct Reopening<F> {
    open: F,
    port: Option<Box<dyn Port>>,
}

impl<F: Fn() -> Result<Box<dyn Port>>> Reopening<F> {
    pub fn new(open: F) -> Result<Self> {
        Ok(Self { port: Some(open()?), open })
    }

    fn with<T>(&mut self, act: impl FnOnce(&mut dyn Port) -> PortResult<T>) -> PortResult<T> {
        let reopen = || (self.open)().map_err(|failure: Failure| PortError(failure.message()));
        let mut port = self.port.take().map_or_else(reopen, Ok)?;
        let value = act(&mut *port)?;
        self.port = Some(port);
        Ok(value)
    }
}

impl<F: Fn() -> Result<Box<dyn Port>> + Send> Port for Reopening<F> {
    fn exchange(&mut self, send: &[u8], receive: &mut [u8], timeout_us: u32) -> PortResult<usize> {
        self.with(|port| port.exchange(send, receive, timeout_us))
    }

    fn pulse_select(&mut self, us: u32) -> PortResult {
        self.with(|port| port.pulse_select(us))
    }

    fn set_wake_pin(&mut self, high: bool) -> PortResult {
        self.with(|port| port.set_wake_pin(high))
    }

    fn set_spi_mode(&mut self, mode: u8) -> PortResult<Option<u8>> {
        self.with(|port| port.set_spi_mode(mode))
    }
}

/// Any port as a transport. The monitor is told the wire by name.
pub struct AnyWire(pub Box<dyn Port>);

impl Transport for AnyWire {
    type Error = PortError;
    type Wire = Uart;

    fn exchange(&mut self, send: &[u8], receive: &mut [u8], timeout_us: u32) -> PortResult<usize> {
        self.0.exchange(send, receive, timeout_us)
    }

    fn pulse_select(&mut self, us: u32) -> PortResult {
        self.0.pulse_select(us)
    }

    fn set_wake_pin(&mut self, high: bool) -> PortResult {
        self.0.set_wake_pin(high)
    }

    fn delay_us(&mut self, us: u32) {
        self.0.delay_us(us);
    }
}
