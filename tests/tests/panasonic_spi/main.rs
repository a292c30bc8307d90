//! The `panasonic_spi` family against its simulator. Addresses, bits and figures are those of the
//! AN49503A Product Standards, TA4-EA-06320, revision 2.

mod balancing;
mod corrections;
mod current;
mod measuring;
mod protection;
mod replies;
mod revision;
mod upsets;
mod vectors;

use bms_link::{
    CellSet, Cells, Config, CurrentLimit, Error, FaultSet, Node, Switches, Thermistors,
};
use bms_link::{Reading, blocking::Monitor, frame::panasonic_spi::Request};
use bms_regs::{Fault, Microamperes, Microohms, Microseconds, Microvolts, an49503a::An49503a};
use bms_sim::{Glitch, Line, PortError, Simulator, wire};
use bms_tests::rig::CURVE as NTC;
use bms_tests::rig::typed::{Typed, agree, ms, mv};

type Sim = Simulator<wire::Spi>;
type Pack = Config<'static, An49503a>;

const NODE: Node = Node::FIRST;
const SHUNT: Microohms = Microohms(1000);
const FULL: Pack = Config::new(&[Cells::Count(16)]);
const GUARDED: Pack = FULL
    .shunt(SHUNT)
    .thermistors(Thermistors::new(5, NTC, Microohms(0)))
    .overvoltage(mv(4200))
    .undervoltage(mv(2800))
    .charge_overcurrent(limit(20, 2000))
    .discharge_overcurrent(limit(50, 4000))
    .short_circuit(limit(200, 100))
    .watchdog(Microseconds::from_seconds(10))
    .fet_cutoff(true);
const BOTH: Switches = Switches { charge: true, discharge: true };
const LOW: Glitch = Glitch::Stuck { line: Line::Receive, high: false };
const LOST: Glitch = Glitch::BrokenChain { device: 0 };
const RESET: Error<PortError> = Error::Reset { node: NODE };

const fn limit(amperes: i32, us: u64) -> CurrentLimit {
    CurrentLimit { current: Microamperes::from_amperes(amperes), delay: Microseconds(us) }
}

/// Half a step of 5 V / 2^14.
fn is_near(read: Reading<Microvolts>, truth: Microvolts) -> bool {
    agree(&[read], &[truth], 153)
}

type Rig = Typed<An49503a, wire::Spi, 1>;

/// What the rig does on this chip alone.
trait PanasonicRig: Sized {
    /// A started chip, with no cell on the channels that the pack leaves out.
    fn wired(channels: u32, config: &Pack) -> Self;
    fn flagged(&mut self, fault: Fault) -> CellSet;
    fn fets(&self) -> (bool, bool);
    fn set_amperes(&self, amperes: i32);
    /// The requests that a call sends.
    fn requests(&mut self, call: impl FnOnce(&mut Self)) -> Vec<Request>;

    fn new(config: &Pack) -> Self {
        Self::wired(0xFFFF, config)
    }
}

impl PanasonicRig for Rig {
    fn wired(channels: u32, config: &Pack) -> Self {
        let sim = Sim::new(An49503a, 1).unwrap();
        let cells: Vec<_> = (0..channels.count_ones()).map(|n| mv(3600 + 10 * n as i16)).collect();
        sim.device(0).set_cells(channels, &cells);
        Self::on(An49503a, sim).started(config)
    }

    fn flagged(&mut self, fault: Fault) -> CellSet {
        self.monitor.faults(NODE).unwrap().cells(fault)
    }

    fn fets(&self) -> (bool, bool) {
        (self.chip.charge_fet(), self.chip.discharge_fet())
    }

    fn set_amperes(&self, amperes: i32) {
        self.chip.set_current(Microamperes::from_amperes(amperes), SHUNT);
    }

    fn requests(&mut self, call: impl FnOnce(&mut Self)) -> Vec<Request> {
        self.sim.start_log();
        self.sim.take_log();
        call(self);
        self.sim.take_log().iter().map(|entry| Request::parse(0, &entry.sent).unwrap()).collect()
    }
}

fn writes_to(register: u16, requests: &[Request]) -> Vec<u16> {
    let word = |request: &Request| match *request {
        Request::Write { address, word } if address == register => Some(word),
        _ => None,
    };
    requests.iter().filter_map(word).collect()
}
