//! A monitor on a simulated chain, with a tap on the wire between them.

pub use bms_link::{
    Cause, CellSet, Cells, Config, Error, FaultSet, Node, Refusal,
    frame::tpl3::{Command, Frame},
};
pub use bms_regs::{
    Fault, Microohms, Microseconds, Microvolts, Millicelsius, NoValue, Speaks,
    bmi7018::{self as regs, Bmi7018},
    wire::{Spi, Tpl, Wire},
};
pub use bms_sim::{Glitch, Line, PortError, Simulator};

use bms_link::{Curve, Reading, Thermistors, blocking, open_wire};

pub const ONE: Node = Node::FIRST;
pub const TWO: Node = Node::new(2).unwrap();
pub const FULL: [Cells; 62] = [Cells::Count(18); 62];
pub const LOSS: Glitch = Glitch::Flip { line: Line::Request, bit: 40 };
pub const WIRE_TEST: open_wire::Test = open_wire::Test::new(ms(5), Microvolts(300_000));

pub type Monitor<W> = blocking::Monitor<Bmi7018, Tap<W>, 62>;
type Hook<W> = Box<dyn FnMut(&Simulator<W>, &Frame)>;

/// Shows each request to a hook before it goes out.
pub struct Tap<W: Wire> {
    sim: Simulator<W>,
    hook: Hook<W>,
}

impl<W: Wire> blocking::Transport for Tap<W> {
    type Error = PortError;
    type Wire = W;

    fn exchange(&mut self, send: &[u8], receive: &mut [u8], us: u32) -> Result<usize, PortError> {
        (self.hook)(&self.sim, &Frame::parse(0, send).unwrap());
        self.sim.exchange(send, receive, us)
    }

    fn pulse_select(&mut self, us: u32) -> Result<(), PortError> {
        self.sim.pulse_select(us)
    }

    fn delay_us(&mut self, us: u32) {
        self.sim.delay_us(us);
    }
}

pub fn tap<W: Wire>(monitor: &mut Monitor<W>, hook: impl FnMut(&Simulator<W>, &Frame) + 'static) {
    monitor.bus().transport().hook = Box::new(hook);
}

pub const fn ms(count: u64) -> Microseconds {
    Microseconds(count * 1000)
}

pub const fn mv(count: i32) -> Microvolts {
    Microvolts(count * 1000)
}

/// Three devices on TPL, and the only one on SPI.
pub fn length<W: Wire>() -> usize {
    if W::IS_SPI { 1 } else { 3 }
}

pub fn full(devices: usize) -> Config<'static, Bmi7018> {
    Config::new(&FULL[..devices])
}

/// 10 kΩ at 25 °C, behind a pull-up of as much.
pub fn thermistors(count: u8) -> Thermistors<'static> {
    let nominal = Microohms(10_000_000_000);
    Thermistors::new(count, Curve::Beta { nominal, beta: 3435 }, nominal)
}

pub fn attach<W: Wire>(sim: &Simulator<W>) -> Monitor<W>
where
    Bmi7018: Speaks<W>,
{
    Monitor::new(Bmi7018, Tap { sim: sim.clone(), hook: Box::new(|_, _| {}) })
}

pub fn simulator<W: Wire>(devices: usize) -> Simulator<W> {
    Simulator::new(Bmi7018, devices).unwrap()
}

pub fn started<W: Wire>(devices: usize, config: &Config<'_, Bmi7018>) -> (Simulator<W>, Monitor<W>)
where
    Bmi7018: Speaks<W>,
{
    let sim = simulator(devices);
    let mut monitor = attach(&sim);
    monitor.start(config).unwrap();
    (sim, monitor)
}

pub fn cells<W: Wire>(
    monitor: &mut Monitor<W>,
    node: Node,
) -> Result<Vec<Reading<Microvolts>>, Error<PortError>> {
    monitor.cell_voltages(node, &mut [Err(NoValue::NotReady); 18]).map(<[_]>::to_vec)
}

/// Whether the readings are the device's lowest channels, each within half a step of 154 µV.
pub fn are_true<W: Wire>(sim: &Simulator<W>, node: Node, read: &[Reading<Microvolts>]) -> bool {
    let device = sim.device(node.index());
    let is_near = |(channel, read): (usize, &Reading<Microvolts>)| {
        read.is_ok_and(|read| read.0.abs_diff(device.channel(channel).0) <= 77)
    };
    !read.is_empty() && read.iter().enumerate().all(is_near)
}

#[track_caller]
pub fn assert_measures<W: Wire>(sim: &Simulator<W>, monitor: &mut Monitor<W>) {
    monitor.measure().unwrap();
    assert_ne!(monitor.nodes().len(), 0);
    for node in monitor.nodes() {
        let read = cells(monitor, node).unwrap();
        assert!(are_true(sim, node, &read), "{node}: {read:?}");
    }
}

/// Lets time pass, and feeds the watchdogs as often as that is due.
pub fn idle<W: Wire>(sim: &Simulator<W>, monitor: &mut Monitor<W>, time: Microseconds) {
    let end = sim.now().0 + time.0;
    while sim.now().0 < end {
        sim.advance(Microseconds(monitor.keep_alive_period().0.min(end - sim.now().0)));
        monitor.keep_alive().unwrap();
    }
}

pub fn writes(frame: &Frame, address: u16) -> bool {
    frame.command() == Command::Write && frame.address() == address
}
