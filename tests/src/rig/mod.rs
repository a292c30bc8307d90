//! A monitor and the simulated chain at the other end of its wire.

mod any_chip;
mod op;
mod setup;
mod sim;
mod target;
pub mod typed;

pub use op::{FaultReport, Op, ScanReport, Value};
pub use setup::{CURVE, PULL_UP, SHUNT, Setup};
pub use sim::AnySim;
pub use target::{Flavor, Target};

use bms_link::{Cells, Node, Reading, self_test::SelfTest};
use bms_regs::{Microseconds, Microvolts, plumbing::Ability};
use bms_sim::{Device, PortError};
use op::{AnyMonitor, Given};
use target::NewMonitor;

/// What a call over the simulator's wire can fail with.
pub type Error = bms_link::Error<PortError>;

/// A monitor, its configuration, and its chain.
pub struct Rig {
    /// What is being tested.
    pub target: Target,
    /// What each call that takes a configuration is given.
    pub setup: Setup,
    /// The chain.
    pub sim: Box<dyn AnySim>,
    /// What [`Op::SelfTest`] steps through. A restart of the host leaves it to the test to replace.
    pub self_test: SelfTest,
    monitor: Box<dyn AnyMonitor>,
    new_monitor: NewMonitor,
}

impl Rig {
    /// A chain that is wired as `devices` says, with a different voltage on every cell. Nothing has
    /// been sent yet.
    pub fn new(target: &Target, devices: &[Cells]) -> Self {
        let (new_monitor, sim) = target.connect(devices.len());
        let (setup, monitor) = (Setup::new(devices), new_monitor());
        let self_test = SelfTest::new();
        let rig = Self { target: target.clone(), setup, sim, self_test, monitor, new_monitor };
        rig.set_all_cells(3_600_000);
        for index in 0..devices.len() {
            rig.sim.device(index).set_pull_up(PULL_UP);
            rig.sim.device(index).set_series_resistor(target.series_resistor());
        }
        rig
    }

    /// Whether the chip has an ability.
    pub fn can(&self, ability: Ability) -> bool {
        self.target.can(ability)
    }

    /// Makes a call.
    pub fn run(&mut self, op: Op) -> Result<Value, Error> {
        self.run_for(op, usize::MAX).expect("a call that is never dropped ends")
    }

    /// Makes a call that must succeed.
    #[track_caller]
    pub fn must(&mut self, op: Op) -> Value {
        match self.run(op) {
            Ok(value) => value,
            Err(error) => panic!("{op:?} failed: {error}"),
        }
    }

    /// Makes a call, and drops it when it is pending for the time after the first `pauses`. A
    /// blocking call always ends.
    pub fn run_for(&mut self, op: Op, pauses: usize) -> Option<Result<Value, Error>> {
        if op == Op::Restart {
            self.monitor = (self.new_monitor)();
            return Some(Ok(Value::Done(())));
        }
        let (setup, resistor, test) = (&self.setup, self.target.resistor(), &mut self.self_test);
        self.monitor.run(op, Given { setup, resistor, test, clock: &|| self.sim.now(), pauses })
    }

    /// The settings as the chip applies them.
    pub fn settings(&self) -> Result<bms_link::Settings, bms_link::Refusal> {
        self.setup.loaded_config(self.target.resistor(), &[]).settings(self.target.loaded)
    }

    /// The number that each device holds; 0 for none.
    pub fn numbers(&self) -> Vec<u16> {
        let roles = &self.target.link().roles;
        let role = roles.get("node_id").or(roles.get("device_address"));
        let number = |node| {
            let field = role?.targets[0];
            Some(self.device(node).peek(field.address)? >> field.lsb & ((1 << field.width) - 1))
        };
        self.nodes().map(|node| number(node).unwrap_or(1)).collect()
    }

    /// Every node of the configuration.
    pub fn nodes(&self) -> impl DoubleEndedIterator<Item = Node> + use<> {
        (1..=self.setup.devices.len() as u8).map(|number| Node::new(number).expect("at most 63"))
    }

    /// The node farthest from the host.
    pub fn last(&self) -> Node {
        self.nodes().next_back().expect("a chain has a device")
    }

    /// The simulated device at a node.
    pub fn device(&self, node: Node) -> Device {
        self.sim.device(node.index())
    }

    /// The channel of each cell of a device.
    pub fn channels(&self, node: Node) -> Vec<usize> {
        let mask = self.target.channels(self.setup.devices[node.index()]);
        (0..32).filter(|channel| mask >> channel & 1 != 0).collect()
    }

    /// The true voltage of each cell of a device.
    pub fn true_cells(&self, node: Node) -> Vec<Microvolts> {
        let device = self.device(node);
        self.channels(node).into_iter().map(|channel| device.channel(channel)).collect()
    }

    /// Sets one cell.
    pub fn set_cell(&self, node: Node, cell: u8, voltage: Microvolts) {
        self.device(node).set_channel(self.channels(node)[usize::from(cell)], voltage);
    }

    /// Gives every cell another voltage, up to 0.2 V above `lowest` microvolts.
    pub fn set_all_cells(&self, lowest: i32) {
        for node in self.nodes() {
            let mask = self.target.channels(self.setup.devices[node.index()]);
            let voltage = |cell| Microvolts(lowest + 4_100 * cell + 1_100 * node.index() as i32);
            let cells: Vec<_> = (0..mask.count_ones() as i32).map(voltage).collect();
            if mask != 0 {
                self.device(node).set_cells(mask, &cells);
            }
        }
    }

    /// Whether a reading is within one step of the converter of a true cell voltage.
    pub fn is_true_cell(&self, read: Reading<Microvolts>, truth: Microvolts) -> bool {
        read.is_ok_and(|read| f64::from(read.0.abs_diff(truth.0)) <= self.target.step("cell"))
    }

    /// Reads a device's cells, which must be true.
    #[track_caller]
    pub fn assert_true_cells(&mut self, node: Node) {
        let (read, truth) = (self.must(Op::Cells(node)).voltages(), self.true_cells(node));
        let all_true =
            read.iter().zip(&truth).all(|(&read, &truth)| self.is_true_cell(read, truth));
        assert!(all_true && read.len() == truth.len(), "{node}: read {read:?} for {truth:?}");
    }

    /// Lets time pass as firmware would: with nothing but keep-alives, each when it is due.
    #[track_caller]
    pub fn idle(&mut self, time: Microseconds) {
        let end = self.sim.now().0 + time.0;
        let period = self.must(Op::KeepAlivePeriod).time().0;
        while self.sim.now().0 < end {
            let due = (self.sim.now().0 + period).min(end);
            self.must(Op::KeepAlive);
            self.sim.advance(Microseconds(due.saturating_sub(self.sim.now().0)));
        }
        self.must(Op::KeepAlive);
    }
}
