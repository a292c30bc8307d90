//! The monitor. Each call runs without the GIL, one at a time.

use crate::applied::{limits_json, settings_json};
use crate::chip::Chip;
use crate::config::{to_faults, with_config};
use crate::error::{Outcome, Raised, bad_value, name, to_node};
use crate::self_test::{Clock, SelfTest, to_wire_test, verdict_json};
use crate::simulator::Simulator;
use crate::transport::{Deferred, End, Ends, Object};
use bms_cli::embed::{self, Register};
use bms_link::{
    CellSet, ChargeCounter, FaultSet, Node, Reading, Refusal, Ring, ScanBuffers, Switches, loaded,
};
use bms_regs::{Fault, Hertz, Microseconds, NoValue};
use embedded_hal::i2c::Operation;
use pyo3::{exceptions::PyRuntimeError, prelude::*, types::PyList};
use serde_json::Value;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, ThreadId};

type Link<'a> = loaded::Monitor<'a, Ends>;
/// A value, or the reason why there is none.
type Pair<T = i64> = (Option<T>, Option<String>);

type Scanned = (Vec<Pair>, Vec<Pair>, Vec<Pair<Vec<String>>>, Option<Pair>);
type Pending = (Vec<(String, Vec<u32>)>, Vec<(u16, u16)>);

/// More readings than the longest chain has of any kind.
const ROOM: usize = 63 * 32;

self_cell::self_cell!(
    struct Open {
        owner: Arc<embed::Chip>,
        #[not_covariant]
        dependent: Link,
    }
);

#[pyclass(frozen, module = "bms_link._native")]
pub struct Monitor {
    chip: Arc<embed::Chip>,
    open: Mutex<Option<Open>>,
    /// The thread that is in a call. Its transport must not make another.
    caller: Mutex<Option<ThreadId>>,
    counter: Mutex<ChargeCounter>,
    deferred: Deferred,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

fn pair<Q, T>(reading: Reading<Q>, plain: impl Fn(Q) -> T) -> Pair<T> {
    reading.map_or_else(|reason| (None, Some(name(reason))), |value| (Some(plain(value)), None))
}

fn pairs<Q: Copy, T>(readings: &[Reading<Q>], plain: impl Fn(Q) -> T) -> Vec<Pair<T>> {
    readings.iter().map(|&reading| pair(reading, &plain)).collect()
}

fn names(faults: FaultSet) -> Vec<String> {
    faults.iter().map(name).collect()
}

fn list(cells: CellSet) -> Vec<u32> {
    cells.iter().map(u32::from).collect()
}

fn to_cells(cells: &[i64]) -> CellSet {
    cells.iter().map(|&cell| cell.try_into().unwrap_or(u8::MAX)).collect()
}

/// An address or a pin.
fn to_byte(number: i64, refusal: Refusal) -> Outcome<u8> {
    Ok(number.try_into().map_err(|_| refusal)?)
}

/// Room for the result of a read, which no memory or bus has more of.
fn zeros<T: Clone + Default>(count: i64, refusal: Refusal) -> Outcome<Vec<T>> {
    Ok(vec![T::default(); u16::try_from(count).map_err(|_| refusal)?.into()])
}

fn room<Q: Copy>() -> Vec<Reading<Q>> {
    vec![Err(NoValue::NotReady); ROOM]
}

struct Registers<'a, 'b>(&'a mut loaded::Bus<'b, Ends>, Node);

impl embed::Device for Registers<'_, '_> {
    type Error = Raised;

    fn read(&mut self, register: Register<'_>) -> Outcome<u16> {
        let mut words = [0];
        let read = if register.read_destroys() {
            loaded::Bus::take_words
        } else {
            loaded::Bus::read_words
        };
        read(self.0, self.1, register.address, &mut words)?;
        Ok(words[0])
    }

    /// The hazards have been judged, field by field.
    fn write(&mut self, register: Register<'_>, word: u16) -> Outcome {
        let confirmed = register.confirmed(self.0.acknowledges_writes());
        Ok(self.0.write_word_hazardous(self.1, register.address, word, confirmed)?)
    }
}

/// A simulator, the tool's options for a port, or an object with the methods of a transport.
fn connect(
    chip: &embed::Chip,
    given: &Bound<'_, PyAny>,
    deferred: &Deferred,
) -> Outcome<(String, End)> {
    if let Ok(sim) = given.cast::<Simulator>() {
        return Ok((sim.get().wire().into(), End::Simulated(sim.get().chain.clone())));
    }
    if given.is_exact_instance_of::<PyList>() {
        let options: Vec<String> = given.extract()?;
        let port = given.py().detach(|| embed::open(chip, &options));
        let (wire, port) = port.map_err(|failure| Raised::from_tool("transport", failure))?;
        return Ok((wire.into(), End::Port(port)));
    }
    Ok((
        given.getattr("wire")?.extract()?,
        End::Object(Object(given.clone().unbind(), deferred.clone())),
    ))
}

impl Monitor {
    fn exclusive<T: Send>(
        &self,
        py: Python<'_>,
        call: impl FnOnce(&mut Option<Open>) -> Outcome<T> + Send,
    ) -> Outcome<T> {
        py.detach(|| {
            let this_thread = Some(thread::current().id());
            if *lock(&self.caller) == this_thread {
                return Err(PyRuntimeError::new_err("a transport must not call its monitor").into());
            }
            let mut open = lock(&self.open);
            *lock(&self.caller) = this_thread;
            let outcome = call(&mut open);
            *lock(&self.caller) = None;
            self.deferred.take().map_or(outcome, |interruption| Err(interruption.into()))
        })
    }

    fn run<T: Send>(
        &self,
        py: Python<'_>,
        call: impl FnOnce(&mut Link<'_>) -> Outcome<T> + Send,
    ) -> Outcome<T> {
        self.exclusive(py, |open| {
            let open = open.as_mut().ok_or_else(|| bad_value("the monitor is closed"))?;
            open.with_dependent_mut(|_, link| call(link))
        })
    }

    fn run_with<T: Send>(
        &self,
        py: Python<'_>,
        config: &str,
        call: impl FnOnce(&mut Link<'_>, &loaded::Config<'_>) -> Outcome<T> + Send,
    ) -> Outcome<T> {
        self.run(py, |link| with_config(&self.chip, config, |config| call(link, config)))
    }
}

#[pymethods]
impl Monitor {
    #[new]
    fn new(chip: &Chip, near: &Bound<'_, PyAny>, far: Option<&Bound<'_, PyAny>>) -> Outcome<Self> {
        let (chip, deferred) = (chip.0.clone(), Deferred::default());
        let (wire, near) = connect(&chip, near, &deferred)?;
        let ends = match far.map(|far| connect(&chip, far, &deferred)).transpose()? {
            Some((other, _)) if other != wire => {
                return Err(bad_value("the ends of a ring have different wires"));
            }
            Some((_, far)) => Ends::Ring(Ring::new(near, far)),
            None => Ends::One(near),
        };
        let open = Open::try_new(chip.clone(), |chip| {
            let unfit = |_| bad_value(format!("{} cannot be reached over `{wire}`", chip.name()));
            Link::on_wire(chip.loaded()?, &wire, ends).map_err(unfit)
        })?;
        Ok(Self {
            chip,
            open: Some(open).into(),
            caller: None.into(),
            counter: Mutex::default(),
            deferred,
        })
    }

    fn close(&self, py: Python<'_>) -> Outcome {
        self.exclusive(py, |open| Ok(open.take())).map(drop)
    }

    fn start(&self, py: Python<'_>, config: &str) -> Outcome {
        self.run_with(py, config, |link, config| Ok(link.start(config)?))
    }

    fn recover(&self, py: Python<'_>, config: &str) -> Outcome {
        self.run_with(py, config, |link, config| Ok(link.recover(config)?))
    }

    fn attach(&self, py: Python<'_>, config: &str) -> Outcome {
        self.run_with(py, config, |link, config| Ok(link.attach(config)?))
    }

    fn repair(&self, py: Python<'_>, config: &str) -> Outcome {
        self.run_with(py, config, |link, config| Ok(link.repair(config)?))
    }

    fn wake(&self, py: Python<'_>, config: &str) -> Outcome {
        self.run_with(py, config, |link, config| Ok(link.wake(config)?))
    }

    fn watch(&self, py: Python<'_>, config: &str) -> Outcome<String> {
        self.run_with(py, config, |link, config| Ok(limits_json(link.watch(config)?)))
    }

    fn protect(&self, py: Python<'_>, config: &str) -> Outcome<String> {
        self.run_with(py, config, |link, config| Ok(limits_json(link.protect(config)?)))
    }

    fn check(&self, py: Python<'_>, config: &str) -> Outcome<Vec<String>> {
        self.run_with(py, config, |_, config| {
            Ok(config.check(self.chip.loaded()?)?.iter().map(ToString::to_string).collect())
        })
    }

    fn settings(&self, py: Python<'_>, config: &str) -> Outcome<String> {
        self.run_with(py, config, |_, config| {
            Ok(settings_json(config.settings(self.chip.loaded()?)?))
        })
    }

    fn cell_count(&self, py: Python<'_>, node: i64) -> Outcome<u8> {
        self.run(py, |link| Ok(link.cell_count(to_node(node)?)))
    }

    fn keep_alive(&self, py: Python<'_>) -> Outcome {
        self.run(py, |link| Ok(link.keep_alive()?))
    }

    fn sleep(&self, py: Python<'_>) -> Outcome {
        self.run(py, |link| Ok(link.sleep()?))
    }

    fn measure(&self, py: Python<'_>) -> Outcome {
        self.run(py, |link| Ok(link.measure()?))
    }

    fn stop_balancing(&self, py: Python<'_>) -> Outcome {
        self.run(py, |link| Ok(link.stop_balancing()?))
    }

    fn keep_alive_period(&self, py: Python<'_>) -> Outcome<u64> {
        self.run(py, |link| Ok(link.keep_alive_period().0))
    }

    fn temperature_period(&self, py: Python<'_>) -> Outcome<u64> {
        self.run(py, |link| Ok(link.temperature_period().0))
    }

    fn charge_period(&self, py: Python<'_>) -> Outcome<u64> {
        self.run(py, |link| Ok(link.charge_period().0))
    }

    fn start_measurement(&self, py: Python<'_>) -> Outcome<u64> {
        self.run(py, |link| Ok(link.start_measurement()?.0))
    }

    fn count_devices(&self, py: Python<'_>) -> Outcome<u8> {
        self.run(py, |link| Ok(link.count_devices()?))
    }

    fn test_ring(&self, py: Python<'_>, count: u8) -> Outcome {
        self.run(py, |link| Ok(link.test_ring(count)?))
    }

    fn nodes(&self, py: Python<'_>) -> Outcome<Vec<(u8, bool)>> {
        self.run(py, |link| {
            Ok(link.nodes().map(|node| (node.number(), link.is_reachable(node))).collect())
        })
    }

    fn identify(&self, py: Python<'_>, node: i64) -> Outcome<(Option<u16>, Option<u64>)> {
        self.run(py, |link| Ok(link.identify(to_node(node)?).map(|it| (it.version, it.serial))?))
    }

    fn scan(&self, py: Python<'_>, config: &str, measures: bool) -> Outcome<Scanned> {
        self.run_with(py, config, |link, config| {
            let (mut cells, mut temperatures, mut faults) = (room(), room(), room());
            let buffers = ScanBuffers::new(&mut cells, &mut temperatures, &mut faults);
            let scan = if measures {
                link.scan(config, buffers)
            } else {
                link.collect_scan(config, buffers)
            }?;
            let current = scan.current.map(|current| pair(current, |it| it.0));
            Ok((
                pairs(scan.cells, |it| it.0.into()),
                pairs(scan.temperatures, |it| it.0.into()),
                pairs(scan.faults, names),
                current,
            ))
        })
    }

    fn pack_cell_voltages(&self, py: Python<'_>) -> Outcome<Vec<Pair>> {
        self.run(py, |link| Ok(pairs(link.pack_cell_voltages(&mut room())?, |it| it.0.into())))
    }

    fn cell_voltages(&self, py: Python<'_>, node: i64) -> Outcome<Vec<Pair>> {
        self.run(py, |link| {
            Ok(pairs(link.cell_voltages(to_node(node)?, &mut room())?, |it| it.0.into()))
        })
    }

    fn aux_voltages(&self, py: Python<'_>, node: i64) -> Outcome<Vec<Pair>> {
        self.run(py, |link| {
            Ok(pairs(link.aux_voltages(to_node(node)?, &mut room())?, |it| it.0.into()))
        })
    }

    fn bus_bar_voltages(&self, py: Python<'_>, config: &str, node: i64) -> Outcome<Vec<Pair>> {
        self.run_with(py, config, |link, config| {
            Ok(pairs(link.bus_bar_voltages(to_node(node)?, config, &mut room())?, |it| it.0.into()))
        })
    }

    fn temperatures(&self, py: Python<'_>, config: &str, node: i64) -> Outcome<Vec<Pair>> {
        self.run_with(py, config, |link, config| {
            Ok(pairs(link.temperatures(to_node(node)?, config, &mut room())?, |it| it.0.into()))
        })
    }

    fn thermistor_resistances(
        &self,
        py: Python<'_>,
        config: &str,
        node: i64,
    ) -> Outcome<Vec<Pair>> {
        self.run_with(py, config, |link, config| {
            Ok(pairs(link.thermistor_resistances(to_node(node)?, config, &mut room())?, |it| it.0))
        })
    }

    fn block_voltage(&self, py: Python<'_>, node: i64) -> Outcome<Pair> {
        self.run(py, |link| Ok(pair(link.block_voltage(to_node(node)?)?, |it| it.0.into())))
    }

    fn die_temperature(&self, py: Python<'_>, node: i64) -> Outcome<Pair> {
        self.run(py, |link| Ok(pair(link.die_temperature(to_node(node)?)?, |it| it.0.into())))
    }

    fn pack_voltage(&self, py: Python<'_>) -> Outcome<Pair> {
        self.run(py, |link| Ok(pair(link.pack_voltage()?, |it| it.0)))
    }

    fn current(&self, py: Python<'_>, config: &str) -> Outcome<Pair> {
        self.run_with(py, config, |link, config| Ok(pair(link.current(config)?, |it| it.0)))
    }

    fn count_charge(
        &self,
        py: Python<'_>,
        config: &str,
        now_us: u64,
    ) -> Outcome<(i64, Option<i64>, Option<String>)> {
        self.run_with(py, config, |link, config| {
            let (sample, mut counter) = (link.charge_sample(config)?, lock(&self.counter));
            let gap = counter.add(sample, Microseconds(now_us)).err().map(name);
            Ok((counter.charge().0, counter.mean_current().map(|it| it.0), gap))
        })
    }

    fn faults(&self, py: Python<'_>, node: i64) -> Outcome<Pending> {
        self.run(py, |link| {
            let faults = link.faults(to_node(node)?)?;
            let with_cells = |fault: Fault| (name(fault), list(faults.cells(fault)));
            Ok((faults.flags().iter().map(with_cells).collect(), faults.words().collect()))
        })
    }

    fn clear_faults(&self, py: Python<'_>, node: i64, names: Option<Vec<String>>) -> Outcome {
        self.run(py, |link| {
            Ok(link.clear_faults(
                to_node(node)?,
                names.as_deref().map_or(Ok(FaultSet::ALL), to_faults)?,
            )?)
        })
    }

    fn balance(&self, py: Python<'_>, node: i64, cells: Vec<i64>) -> Outcome {
        self.run(py, |link| Ok(link.balance(to_node(node)?, to_cells(&cells))?))
    }

    fn balance_for(&self, py: Python<'_>, node: i64, cells: Vec<i64>, us: u64) -> Outcome<u64> {
        self.run(py, |link| {
            Ok(link.balance_for(to_node(node)?, to_cells(&cells), Microseconds(us))?.0)
        })
    }

    fn balance_each_for(&self, py: Python<'_>, node: i64, us: Vec<u64>) -> Outcome<Vec<u64>> {
        self.run(py, |link| {
            let mut times: Vec<_> = us.into_iter().map(Microseconds).collect();
            link.balance_each_for(to_node(node)?, &mut times)?;
            Ok(times.iter().map(|time| time.0).collect())
        })
    }

    fn balancing(&self, py: Python<'_>, node: i64) -> Outcome<Vec<u32>> {
        self.run(py, |link| Ok(list(link.balancing(to_node(node)?)?)))
    }

    fn open_wires(&self, py: Python<'_>, node: i64, test: (u64, i32, i32)) -> Outcome<Vec<u32>> {
        self.run(py, |link| Ok(list(link.open_wires(to_node(node)?, &to_wire_test(test))?)))
    }

    fn self_test(
        &self,
        py: Python<'_>,
        config: &str,
        test: &SelfTest,
        clock: Py<PyAny>,
        fault_pin: Option<bool>,
    ) -> Outcome<(Option<String>, u64, bool)> {
        self.run_with(py, config, |link, config| {
            let (mut test, clock) =
                (lock(&test.0), Clock { function: clock, error: Default::default() });
            fault_pin.into_iter().for_each(|is_active| test.sense_fault_pin(is_active));
            let step = link.self_test(&mut test, config, &|| clock.now());
            if let Some(error) = clock.error.into_inner() {
                // A check must not go on from a wrong time. If this fails, the next call ends it.
                _ = link.end_self_test();
                return Err(error.into());
            }
            Ok(step.map(|it| (it.verdict.map(verdict_json), it.wait.0, it.ends_round))?)
        })
    }

    fn end_self_test(&self, py: Python<'_>) -> Outcome {
        self.run(py, |link| Ok(link.end_self_test()?))
    }

    fn record_checksums(&self, py: Python<'_>) -> Outcome {
        self.run(py, |link| Ok(link.record_checksums()?))
    }

    fn check_under_way(&self, py: Python<'_>) -> Outcome<Option<(u8, &'static str)>> {
        self.run(py, |link| Ok(link.check_under_way().map(|it| (it.0.number(), it.1.name()))))
    }

    fn set_pin(&self, py: Python<'_>, node: i64, pin: i64, high: bool) -> Outcome {
        self.run(py, |link| Ok(link.set_pin(to_node(node)?, to_byte(pin, Refusal::Pins)?, high)?))
    }

    fn pin(&self, py: Python<'_>, node: i64, pin: i64) -> Outcome<bool> {
        self.run(py, |link| Ok(link.pin(to_node(node)?, to_byte(pin, Refusal::Pins)?)?))
    }

    fn i2c_transaction(
        &self,
        py: Python<'_>,
        node: i64,
        hertz: u32,
        address: i64,
        write: Vec<u8>,
        count: i64,
    ) -> Outcome<Vec<u8>> {
        self.run(py, |link| {
            let mut read = zeros(count, Refusal::I2cTransaction)?;
            let operations: &mut [_] = match (write.len(), count) {
                (_, 0) => &mut [Operation::Write(&write)],
                (0, _) => &mut [Operation::Read(&mut read)],
                _ => &mut [Operation::Write(&write), Operation::Read(&mut read)],
            };
            let address = to_byte(address, Refusal::Address)?;
            link.i2c_transaction(to_node(node)?, Hertz(hertz), address, operations)?;
            Ok(read)
        })
    }

    fn read_eeprom(&self, py: Python<'_>, node: i64, first: i64, count: i64) -> Outcome<Vec<u8>> {
        self.run(py, |link| {
            let mut bytes = zeros(count, Refusal::Address)?;
            link.read_eeprom(to_node(node)?, to_byte(first, Refusal::Address)?, &mut bytes)?;
            Ok(bytes)
        })
    }

    fn write_eeprom(
        &self,
        py: Python<'_>,
        node: i64,
        first: i64,
        data: Vec<u8>,
        hazardous: bool,
    ) -> Outcome {
        self.run(py, |link| {
            let write = if hazardous { Link::write_eeprom_hazardous } else { Link::write_eeprom };
            Ok(write(link, to_node(node)?, to_byte(first, Refusal::Address)?, &data)?)
        })
    }

    fn read_fuses(&self, py: Python<'_>, node: i64, first: i64, count: i64) -> Outcome<Vec<u16>> {
        self.run(py, |link| {
            let mut words = zeros(count, Refusal::Address)?;
            link.read_fuses(to_node(node)?, to_byte(first, Refusal::Address)?, &mut words)?;
            Ok(words)
        })
    }

    fn set_switches(&self, py: Python<'_>, charge: bool, discharge: bool) -> Outcome {
        self.run(py, |link| Ok(link.set_switches(Switches { charge, discharge })?))
    }

    fn switches(&self, py: Python<'_>) -> Outcome<(bool, bool)> {
        self.run(py, |link| Ok(link.switches().map(|it| (it.charge, it.discharge))?))
    }

    fn set_outputs(&self, py: Python<'_>, config: &str, on: u8) -> Outcome {
        self.run_with(py, config, |link, config| Ok(link.set_outputs(config, on)?))
    }

    fn outputs(&self, py: Python<'_>) -> Outcome<u8> {
        self.run(py, |link| Ok(link.outputs()?))
    }

    fn set_retries(&self, py: Python<'_>, retries: u8) -> Outcome {
        self.run(py, |link| {
            link.bus().set_retries(retries);
            Ok(())
        })
    }

    fn counters(&self, py: Python<'_>) -> Outcome<[u32; 6]> {
        self.run(py, |link| {
            let it = link.bus().counters();
            Ok([it.tries, it.retries, it.damaged, it.unanswered, it.mismatched, it.transport])
        })
    }

    fn read(&self, py: Python<'_>, node: i64, name: &str, options: Vec<String>) -> Outcome<String> {
        self.run(py, |link| {
            Ok(embed::read(&self.chip, &mut Registers(link.bus(), to_node(node)?), name, &options)?
                .to_string())
        })
    }

    fn write(
        &self,
        py: Python<'_>,
        node: i64,
        assignments: Vec<String>,
        options: Vec<String>,
    ) -> Outcome<String> {
        self.run(py, |link| {
            let device = &mut Registers(link.bus(), to_node(node)?);
            Ok(Value::from(embed::write(&self.chip, device, &assignments, &options)?).to_string())
        })
    }
}
