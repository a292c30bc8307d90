//! Each call of the uniform API as a value.

use super::{Error, Setup, any_chip::Able};
use bms_link::self_test::{SelfTest, Step, Testing};
use bms_link::{
    CellSet, ChargeSample, FaultSet, Identity, Limits, Node, Reading, Scan, ScanBuffers, Switches,
    asynch, blocking, loaded, open_wire,
};
use bms_regs::{
    Fault, Hertz, Microamperes, Microohms, Microseconds, Microvolts, Millicelsius, NoValue,
    PackMicrovolts, wire::Wire,
};
use bms_sim::{PortError, Simulator};
use embedded_hal::i2c::Operation;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

/// Room for the longest chain of any protocol.
pub(super) const CAPACITY: usize = 63;

/// A call of the monitor's method of that name, or of its bus.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Op {
    /// The host restarts: a new monitor takes the place of the old one, and sends nothing.
    Restart,
    Start,
    Recover,
    Attach,
    Repair,
    Watch,
    Wake,
    TestRing(u8),
    ReachableNodes,
    CountDevices,
    Identify(Node),
    KeepAlive,
    KeepAlivePeriod,
    Sleep,
    Measure,
    StartMeasurement,
    Cells(Node),
    PackCells,
    Scan,
    CollectScan,
    BusBars(Node),
    Block(Node),
    PackVoltage,
    Aux(Node),
    Die(Node),
    Resistances(Node),
    Temperatures(Node),
    TemperaturePeriod,
    Protect,
    Faults(Node),
    ClearFaults(Node, FaultSet),
    Balance(Node, CellSet),
    BalanceFor(Node, CellSet, Microseconds),
    /// The lowest of the cells for this time, and each further one for that much longer.
    BalanceEachFor(Node, CellSet, Microseconds, Microseconds),
    StopBalancing,
    Balancing(Node),
    OpenWires(Node, open_wire::Test),
    Current,
    ChargeSample,
    ChargePeriod,
    SetSwitches(Switches),
    Switches,
    SetOutputs(u8),
    Outputs,
    SetPin(Node, u8, bool),
    Pin(Node, u8),
    /// At 400 kHz and to an address: these bytes, and then a read of that many. An empty one is left out.
    I2c(Node, u8, &'static [u8], usize),
    /// From an address, that many.
    ReadEeprom(Node, u8, usize),
    WriteEeprom(Node, u8, &'static [u8]),
    WriteEepromHazardous(Node, u8, &'static [u8]),
    /// From an address, that many.
    ReadFuses(Node, u8, usize),
    /// One step of [`Rig::self_test`](super::Rig::self_test).
    SelfTest,
    EndSelfTest,
    RecordChecksums,
    SetRetries(u8),
    /// From an address, that many.
    ReadWords(Node, u16, usize),
    /// To an address, a word, with the bits to confirm.
    WriteWord(Node, u16, u16, u16),
}

/// A device's faults, without its chip's type.
#[derive(Clone, Debug, PartialEq)]
pub struct FaultReport {
    /// The pending kinds.
    pub flags: FaultSet,
    cells: Vec<CellSet>,
}

impl FaultReport {
    /// The cells that caused a fault.
    pub fn cells(&self, fault: Fault) -> CellSet {
        self.cells[fault as usize]
    }
}

/// A [`Scan`] that owns its values.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct ScanReport {
    pub cells: Vec<Reading<Microvolts>>,
    pub temperatures: Vec<Reading<Millicelsius>>,
    pub faults: Vec<Reading<FaultSet>>,
    pub current: Option<Reading<Microamperes>>,
    pub lowest: Option<(usize, Microvolts)>,
    pub highest: Option<(usize, Microvolts)>,
    pub sum: Reading<PackMicrovolts>,
    pub is_complete: bool,
}

impl From<Scan<'_>> for Value {
    fn from(scan: Scan<'_>) -> Self {
        Self::Scan(ScanReport {
            cells: scan.cells.to_vec(),
            temperatures: scan.temperatures.to_vec(),
            faults: scan.faults.to_vec(),
            current: scan.current,
            lowest: scan.lowest(),
            highest: scan.highest(),
            sum: scan.sum(),
            is_complete: scan.is_complete(),
        })
    }
}

macro_rules! values {
    ($($variant:ident $getter:ident $type:ty,)*) => {
        /// What a call returned.
        #[derive(Clone, Debug, PartialEq)]
        #[allow(missing_docs)]
        pub enum Value {
            $($variant($type),)*
        }

        impl Value {$(
            /// The value, which must be of this kind.
            #[track_caller]
            pub fn $getter(self) -> $type {
                match self {
                    Self::$variant(value) => value,
                    other => panic!("{other:?} is no {}", stringify!($variant)),
                }
            }
        )*}

        $(impl From<$type> for Value {
            fn from(value: $type) -> Self {
                Self::$variant(value)
            }
        })*
    };
}

values! {
    Done done (),
    Count count u8,
    Time time Microseconds,
    Identity identity Identity,
    Voltages voltages Vec<Reading<Microvolts>>,
    Voltage voltage Reading<Microvolts>,
    PackVoltage pack_voltage Reading<PackMicrovolts>,
    Temperature temperature Reading<Millicelsius>,
    Temperatures temperatures Vec<Reading<Millicelsius>>,
    Resistances resistances Vec<Reading<Microohms>>,
    Limits limits Limits,
    Faults faults FaultReport,
    Cells cells CellSet,
    Current current Reading<Microamperes>,
    Sample sample ChargeSample,
    Switches switches Switches,
    Words words Vec<u16>,
    Bytes bytes Vec<u8>,
    Level level bool,
    Nodes nodes Vec<Node>,
    Times times Vec<Microseconds>,
    Scan scan ScanReport,
    Step step Step,
}

/// What the calls are given.
pub(super) struct Given<'a> {
    pub setup: &'a Setup,
    pub resistor: Microohms,
    pub test: &'a mut SelfTest,
    pub clock: &'a dyn Fn() -> Microseconds,
    /// How often an async call may be pending before it is dropped.
    pub pauses: usize,
}

pub(super) trait AnyMonitor {
    fn run(&mut self, op: Op, given: Given<'_>) -> Option<Result<Value, Error>>;
}

fn buffer<Q: Copy>(length: usize) -> Vec<Reading<Q>> {
    vec![Err(NoValue::Prohibited); length]
}

fn staircase(cells: CellSet, first: Microseconds, step: Microseconds) -> Vec<Microseconds> {
    let mut times = Vec::new();
    for (place, cell) in (0..).zip(cells.iter()) {
        times.resize(cell.into(), Microseconds(0));
        times.push(Microseconds(first.0 + place * step.0));
    }
    times
}

/// The call, with `.await` after it where that is given.
macro_rules! call {
    ($monitor:ident, $op:ident, $config:ident $(, $wait:tt)?) => {{
        let config = &$config;
        Ok(match $op {
            Op::Restart => unreachable!("the rig replaces the monitor"),
            Op::SelfTest | Op::EndSelfTest | Op::RecordChecksums => panic!("{:?} needs `Target::testing`", $op),
            Op::Start => $monitor.start(config)$(.$wait)??.into(),
            Op::Recover => $monitor.recover(config)$(.$wait)??.into(),
            Op::Attach => $monitor.attach(config)$(.$wait)??.into(),
            Op::Repair => $monitor.repair(config)$(.$wait)??.into(),
            Op::Watch => $monitor.watch(config)$(.$wait)??.into(),
            Op::Wake => $monitor.wake(config)$(.$wait)??.into(),
            Op::TestRing(count) => $monitor.test_ring(count)$(.$wait)??.into(),
            Op::ReachableNodes => Value::Nodes($monitor.reachable_nodes().collect()),
            Op::Scan | Op::CollectScan => {
                let mut room = (buffer(32 * CAPACITY), buffer(16 * CAPACITY), buffer(CAPACITY));
                let buffers = ScanBuffers::new(&mut room.0, &mut room.1, &mut room.2);
                match $op {
                    Op::Scan => $monitor.scan(config, buffers)$(.$wait)??.into(),
                    _ => $monitor.collect_scan(config, buffers)$(.$wait)??.into(),
                }
            }
            Op::BusBars(node) => $monitor.bus_bar_voltages(node, config, &mut buffer(16))$(.$wait)??.to_vec().into(),
            Op::BalanceEachFor(node, cells, first, step) => {
                let mut times = staircase(cells, first, step);
                $monitor.balance_each_for(node, &mut times)$(.$wait)??;
                times.into()
            }
            Op::SetOutputs(on) => $monitor.set_outputs(config, on)$(.$wait)??.into(),
            Op::Outputs => $monitor.outputs()$(.$wait)??.into(),
            Op::SetPin(node, pin, high) => $monitor.set_pin(node, pin, high)$(.$wait)??.into(),
            Op::Pin(node, pin) => $monitor.pin(node, pin)$(.$wait)??.into(),
            Op::I2c(node, address, sent, count) => {
                let mut bytes = vec![0; count];
                let mut both = [Operation::Write(sent), Operation::Read(&mut bytes)];
                let operations = &mut both[usize::from(sent.is_empty())..1 + usize::from(count > 0)];
                $monitor.i2c_transaction(node, Hertz(400_000), address, operations)$(.$wait)??;
                bytes.into()
            }
            Op::ReadEeprom(node, first, count) => {
                let mut bytes = vec![0; count];
                $monitor.read_eeprom(node, first, &mut bytes)$(.$wait)??;
                bytes.into()
            }
            Op::WriteEeprom(node, first, bytes) => $monitor.write_eeprom(node, first, bytes)$(.$wait)??.into(),
            Op::WriteEepromHazardous(node, first, bytes) => $monitor.write_eeprom_hazardous(node, first, bytes)$(.$wait)??.into(),
            Op::ReadFuses(node, first, count) => {
                let mut words = vec![0; count];
                $monitor.read_fuses(node, first, &mut words)$(.$wait)??;
                words.into()
            }
            Op::CountDevices => $monitor.count_devices()$(.$wait)??.into(),
            Op::Identify(node) => $monitor.identify(node)$(.$wait)??.into(),
            Op::KeepAlive => $monitor.keep_alive()$(.$wait)??.into(),
            Op::KeepAlivePeriod => $monitor.keep_alive_period().into(),
            Op::Sleep => $monitor.sleep()$(.$wait)??.into(),
            Op::Measure => $monitor.measure()$(.$wait)??.into(),
            Op::StartMeasurement => $monitor.start_measurement()$(.$wait)??.into(),
            Op::Cells(node) => $monitor.cell_voltages(node, &mut buffer(32))$(.$wait)??.to_vec().into(),
            Op::PackCells => $monitor.pack_cell_voltages(&mut buffer(32 * CAPACITY))$(.$wait)??.to_vec().into(),
            Op::Block(node) => $monitor.block_voltage(node)$(.$wait)??.into(),
            Op::PackVoltage => $monitor.pack_voltage()$(.$wait)??.into(),
            Op::Aux(node) => $monitor.aux_voltages(node, &mut buffer(16))$(.$wait)??.to_vec().into(),
            Op::Die(node) => $monitor.die_temperature(node)$(.$wait)??.into(),
            Op::Resistances(node) => $monitor.thermistor_resistances(node, config, &mut buffer(16))$(.$wait)??.to_vec().into(),
            Op::Temperatures(node) => $monitor.temperatures(node, config, &mut buffer(16))$(.$wait)??.to_vec().into(),
            Op::TemperaturePeriod => $monitor.temperature_period().into(),
            Op::Protect => $monitor.protect(config)$(.$wait)??.into(),
            Op::Faults(node) => {
                let faults = $monitor.faults(node)$(.$wait)??;
                let cells = Fault::ALL.iter().map(|&fault| faults.cells(fault)).collect();
                FaultReport { flags: faults.flags(), cells }.into()
            }
            Op::ClearFaults(node, named) => $monitor.clear_faults(node, named)$(.$wait)??.into(),
            Op::Balance(node, cells) => $monitor.balance(node, cells)$(.$wait)??.into(),
            Op::BalanceFor(node, cells, time) => $monitor.balance_for(node, cells, time)$(.$wait)??.into(),
            Op::StopBalancing => $monitor.stop_balancing()$(.$wait)??.into(),
            Op::Balancing(node) => $monitor.balancing(node)$(.$wait)??.into(),
            Op::OpenWires(node, test) => $monitor.open_wires(node, &test)$(.$wait)??.into(),
            Op::Current => $monitor.current(config)$(.$wait)??.into(),
            Op::ChargeSample => $monitor.charge_sample(config)$(.$wait)??.into(),
            Op::ChargePeriod => $monitor.charge_period().into(),
            Op::SetSwitches(switches) => $monitor.set_switches(switches)$(.$wait)??.into(),
            Op::Switches => $monitor.switches()$(.$wait)??.into(),
            Op::SetRetries(retries) => $monitor.bus().set_retries(retries).into(),
            Op::ReadWords(node, first, count) => {
                let mut words = vec![0; count];
                $monitor.bus().read_words(node, first, &mut words)$(.$wait)??;
                words.into()
            }
            Op::WriteWord(node, address, word, confirm) => $monitor.bus().write_word(node, address, word, confirm)$(.$wait)??.into(),
        })
    }};
}

/// The same for a monitor that can run self-tests.
macro_rules! call_or_test {
    ($monitor:ident, $op:ident, $config:ident, $given:ident $(, $wait:tt)?) => {
        match $op {
            Op::SelfTest => Ok($monitor.self_test($given.test, &$config, $given.clock)$(.$wait)??.into()),
            Op::EndSelfTest => Ok($monitor.end_self_test()$(.$wait)??.into()),
            Op::RecordChecksums => Ok($monitor.record_checksums()$(.$wait)??.into()),
            _ => call!($monitor, $op, $config $(, $wait)?),
        }
    };
}

fn poll<V>(call: impl Future<Output = V>, pauses: usize) -> Option<V> {
    let mut call = pin!(call);
    (0..=pauses).find_map(|_| match call.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(outcome) => Some(outcome),
        Poll::Pending => None,
    })
}

impl<C: Able, W: Wire, const N: usize> AnyMonitor for blocking::Monitor<C, Simulator<W>, N> {
    fn run(&mut self, op: Op, given: Given<'_>) -> Option<Result<Value, Error>> {
        let own = given.setup.registers();
        let config = given.setup.config(given.resistor, &own);
        let mut call = || call!(self, op, config);
        Some(call())
    }
}

impl<T: blocking::Transport<Error = PortError>> AnyMonitor for loaded::Monitor<'_, T> {
    fn run(&mut self, op: Op, given: Given<'_>) -> Option<Result<Value, Error>> {
        let own = given.setup.registers();
        let config = given.setup.loaded_config(given.resistor, own.as_slice());
        let mut call = || call_or_test!(self, op, config, given);
        Some(call())
    }
}

impl<C: Able, W: Wire, const N: usize> AnyMonitor for asynch::Monitor<C, Simulator<W>, N> {
    fn run(&mut self, op: Op, given: Given<'_>) -> Option<Result<Value, Error>> {
        let own = given.setup.registers();
        let config = given.setup.config(given.resistor, &own);
        poll(async { call!(self, op, config, await) }, given.pauses)
    }
}

impl<C: Able, W: Wire, const N: usize> AnyMonitor for asynch::Monitor<C, Simulator<W>, N, Testing> {
    fn run(&mut self, op: Op, given: Given<'_>) -> Option<Result<Value, Error>> {
        let own = given.setup.registers();
        let config = given.setup.config(given.resistor, &own);
        poll(async { call_or_test!(self, op, config, given, await) }, given.pauses)
    }
}
