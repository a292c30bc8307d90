//! The BMI7018 packs of these tests, with a tap on the wire.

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
pub use bms_tests::on_both_wires;
pub use bms_tests::rig::typed::{idle, ms, mv};

use bms_link::{Reading, Thermistors, blocking, open_wire};
use bms_tests::rig::CURVE;
use bms_tests::rig::typed::{Tap, agree};

pub const ONE: Node = Node::FIRST;
pub const TWO: Node = Node::new(2).unwrap();
pub const FULL: [Cells; 62] = [Cells::Count(18); 62];
pub const LOSS: Glitch = Glitch::Flip { line: Line::Request, bit: 40 };
pub const WIRE_TEST: open_wire::Test = open_wire::Test::new(ms(5), Microvolts(300_000));

pub type Monitor<W> = blocking::Monitor<Bmi7018, Tap<W>, 62>;

/// Shows each request to a hook before it goes out.
pub fn tap<W: Wire>(
    monitor: &mut Monitor<W>,
    mut hook: impl FnMut(&Simulator<W>, &Frame) + 'static,
) {
    monitor.bus().transport().hook =
        Box::new(move |sim, request| hook(sim, &Frame::parse(0, request).unwrap()));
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
    Thermistors::new(count, CURVE, Microohms::from_ohms(10_000))
}

pub fn attach<W: Wire>(sim: &Simulator<W>) -> Monitor<W>
where
    Bmi7018: Speaks<W>,
{
    let mut monitor = Monitor::new(Bmi7018, Tap::new(sim));
    // Every request must parse.
    tap(&mut monitor, |_, _| {});
    monitor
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
    let truth = Vec::from_iter((0..read.len()).map(|channel| device.channel(channel)));
    !read.is_empty() && agree(read, &truth, 77)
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

pub fn writes(frame: &Frame, address: u16) -> bool {
    frame.command() == Command::Write && frame.address() == address
}
