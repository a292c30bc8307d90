//! The `bcc` family against its simulator. Addresses, bits and figures are those of the MC33772C
//! data sheet, Rev. 4.1.

mod balancing;
mod corrections;
mod current;
mod measuring;
mod model;
mod protection;
mod replies;
mod revisions;
mod starting;
mod upsets;
mod vectors;

use bms_link::frame::bcc::{Command, Frame};
use bms_link::{
    Cause, CellSet, Cells, Config, Error, FaultSet, Node, Reading, Refusal, Thermistors, asynch,
    blocking, blocking::Transport, open_wire,
};
use bms_regs::mc33772c::{self as regs, Mc33772c};
use bms_regs::{Fault, Microohms, Microseconds, Microvolts, Millicelsius, NoValue, wire::Wire};
use bms_sim::{Device, Glitch, Line, PortError, Simulator, wire};
use bms_tests::rig::typed::{Typed, agree, ms, mv, node};
use bms_tests::{on_both_wires, rig::CURVE as NTC};

type Pack<'a> = Config<'a, Mc33772c>;
type Monitor<W> = blocking::Monitor<Mc33772c, Simulator<W>, 63>;
type AsyncMonitor<W> = asynch::Monitor<Mc33772c, Simulator<W>, 63>;
type Outcome<V> = Result<V, Error<PortError>>;

const SEED: u8 = 0x42;
const FIRST: Node = Node::FIRST;
const SHUNT: Microohms = Microohms(100);
const THERMISTORS: Thermistors = Thermistors::new(2, NTC, Microohms::from_ohms(10_000));
const WIRE_TEST: open_wire::Test = open_wire::Test::new(ms(5), mv(100));
const LOST: Glitch = Glitch::BrokenChain { device: 0 };
const DAMAGED: Glitch = Glitch::Flip { line: Line::Request, bit: 3 };
/// The channels of 3 to 6 cells, from Table 91.
const WIRING: [(u8, u32); 4] = [(3, 0x23), (4, 0x33), (5, 0x3B), (6, 0x3F)];

trait Link: Wire + Sized {
    /// The length of the usual chain.
    const DEVICES: usize;
    fn rig(sim: Simulator<Self>) -> Rig<Self>;
    fn async_monitor(sim: &Simulator<Self>) -> AsyncMonitor<Self>;

    fn monitor(sim: &Simulator<Self>) -> Monitor<Self> {
        Self::rig(sim.clone()).monitor
    }
}

macro_rules! links {
    ($($wire:ident: $devices:literal),*) => {$(
        impl Link for wire::$wire {
            const DEVICES: usize = $devices;
            fn rig(sim: Simulator<Self>) -> Rig<Self> {
                Rig::on(Mc33772c, sim)
            }
            fn async_monitor(sim: &Simulator<Self>) -> AsyncMonitor<Self> {
                AsyncMonitor::new(Mc33772c, sim.clone())
            }
        }
    )*};
}
links!(Spi: 1, Tpl: 3);

fn full(devices: usize) -> Pack<'static> {
    Config::new(&const { [Cells::Count(6); 63] }[..devices])
}

fn guarded(pack: Pack<'_>) -> Pack<'_> {
    pack.thermistors(THERMISTORS)
        .shunt(SHUNT)
        .overvoltage(mv(4100))
        .undervoltage(mv(2800))
        .overtemperature(Millicelsius::from_celsius(60))
        .undertemperature(Millicelsius::from_celsius(-10))
        .fault_pin(FaultSet::of(&[Fault::Overvoltage, Fault::Overtemperature]))
}

/// Within half a step of 5 V / 2^15.
fn is_near(read: Reading<Microvolts>, truth: Microvolts) -> bool {
    agree(&[read], &[truth], 77)
}

/// The voltages of all channels that have a cell.
fn truth<W: Wire>(sim: &Simulator<W>) -> Vec<Microvolts> {
    let devices = (0..sim.device_count()).map(|index| sim.device(index));
    let all = devices
        .flat_map(|device| (0..device.channel_count()).map(move |channel| device.channel(channel)));
    all.filter(|voltage| voltage.0 != 0).collect()
}

#[track_caller]
fn assert_true<W: Wire>(sim: &Simulator<W>, read: &[Reading<Microvolts>]) {
    let truth = truth(sim);
    assert!(agree(read, &truth, 77), "read {read:?} for {truth:?}");
}

type Rig<W> = Typed<Mc33772c, W, 63>;

/// What the rig does on this chip alone.
trait BccRig: Sized {
    fn unstarted(devices: usize) -> Self;
    /// A started chain of the usual length.
    fn new(change: impl FnOnce(Pack<'static>) -> Pack<'static>) -> Self;
    /// Each device has `count` cells, on the `channels`.
    fn short(count: u8, channels: u32) -> Self;
    fn assert_measures(&mut self);
    fn assert_healthy(&mut self);
    /// The requests since the log was last taken.
    fn requests(&self) -> Vec<Frame>;

    fn plain() -> Self {
        Self::new(|pack| pack)
    }

    /// The address and the word of each write among them.
    fn writes(&self) -> Vec<(u16, u16)> {
        let is_write = |f: &Frame| matches!(f.command(), Command::Write | Command::GlobalWrite);
        self.requests().into_iter().filter(is_write).map(|f| (f.address(), f.data())).collect()
    }
}

impl<W: Link> BccRig for Rig<W> {
    fn unstarted(devices: usize) -> Self {
        W::rig(Simulator::new(Mc33772c, devices).unwrap())
    }

    fn new(change: impl FnOnce(Pack<'static>) -> Pack<'static>) -> Self {
        Self::unstarted(W::DEVICES).started(&change(full(W::DEVICES)))
    }

    fn short(count: u8, channels: u32) -> Self {
        let rig = Self::unstarted(W::DEVICES);
        for index in 0..W::DEVICES {
            let cells = (0..count).map(|cell| mv(3500 + 20 * i16::from(cell) + index as i16));
            rig.sim.device(index).set_cells(channels, &cells.collect::<Vec<_>>());
        }
        rig.started(&guarded(Config::new(&vec![Cells::Count(count); W::DEVICES])))
    }

    #[track_caller]
    fn assert_measures(&mut self) {
        let read = self.scan().unwrap();
        assert_true(&self.sim, &read);
    }

    #[track_caller]
    fn assert_healthy(&mut self) {
        for node in self.monitor.nodes() {
            assert_eq!(self.monitor.faults(node).unwrap().flags(), FaultSet::NONE, "{node}");
            assert!(!self.sim.device(node.index()).fault_pin(), "{node}");
            assert_eq!(self.sim.device(node.index()).reserved_violations(), 0, "{node}");
        }
    }

    fn requests(&self) -> Vec<Frame> {
        let log = self.sim.take_log();
        log.iter().map(|exchange| Frame::parse(&exchange.sent, SEED).unwrap()).collect()
    }
}

/// Sends one request past the link, and returns the six bytes of what answers it on TPL, or of what
/// comes out meanwhile on SPI.
fn raw<W: Wire>(sim: &Simulator<W>, request: Result<Frame, Refusal>) -> Option<Frame> {
    let mut received = vec![0; if W::IS_SPI { 6 } else { 12 }];
    let bytes = request.unwrap().to_bytes(SEED);
    sim.clone().exchange(&bytes, &mut received, 200).unwrap();
    Frame::parse(&received[received.len() - 6..], SEED).ok()
}
