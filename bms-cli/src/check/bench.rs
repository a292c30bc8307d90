//! A simulated chain of the chip under trial, with known cells.

use super::chain::Chain;
use crate::chip::Chip;
use bms_codegen::model;
use bms_link::{Cells, Curve, Node, Thermistors, loaded};
use bms_regs::{Microohms, Microseconds, Microvolts};
use bms_sim::Device;
use std::fmt::Display;

/// An error says what was seen, to follow the word "since".
pub type Outcome<T = ()> = Result<T, String>;

pub const SHUNT: Microohms = Microohms(1_000);
const NOMINAL: Microohms = Microohms::from_ohms(10_000);
const BETA: u16 = 3435;
/// The most keep-alives in one wait, whatever the description's watchdog asks for.
const MOST_KEEP_ALIVES: u64 = 2_000;

pub struct Bench<'a> {
    pub chip: &'a Chip,
    pub monitor: loaded::Monitor<'a, Chain>,
    pub config: loaded::Config<'a>,
    /// The last device, on which things are tried.
    pub node: Node,
    pub device: Device,
    /// The channel of each cell.
    pub channels: Vec<usize>,
    sim: Chain,
}

/// Each cell has a voltage of its own, so that no two can be mistaken for each other.
pub fn known_voltage(cell: usize) -> Microvolts {
    Microvolts(3_150_000 + 25_000 * cell as i32)
}

pub fn thermistor_at(celsius: f64) -> Microohms {
    let exponent = f64::from(BETA) * (1.0 / (celsius + 273.15) - 1.0 / 298.15);
    Microohms((NOMINAL.0 as f64 * exponent.exp()) as i64)
}

/// Names the call that has failed.
pub fn call<T>(name: &str, result: Result<T, impl Display>) -> Outcome<T> {
    result.map_err(|error| format!("`{name}` fails: {error}"))
}

pub fn ensure(holds: bool, otherwise: impl Into<String>) -> Outcome {
    if holds { Ok(()) } else { Err(otherwise.into()) }
}

impl<'a> Bench<'a> {
    pub fn new(chip: &'a Chip, wire: &str, devices: &'a [Cells]) -> Outcome<Self> {
        let loaded = chip.loaded().map_err(|failure| failure.message())?;
        let sim = Chain::new(&chip.description, wire, devices.len())
            .map_err(|error| format!("it cannot be simulated: {error}"))?;
        let mask = loaded::channels(loaded, devices[0])
            .map_err(|_| "it says nothing of how its largest pack is wired".to_owned())?;
        let channels: Vec<_> = (0..32).filter(|channel| mask >> channel & 1 != 0).collect();
        let cells: Vec<_> = (0..channels.len()).map(known_voltage).collect();
        if mask != 0 {
            (0..devices.len()).for_each(|index| sim.device(index).set_cells(mask, &cells));
        }
        Ok(Self {
            chip,
            monitor: call("new", loaded::Monitor::on_wire(loaded, wire, sim.clone()))?,
            config: loaded::Config::new(devices),
            node: Node::new(devices.len() as u8).unwrap_or(Node::FIRST),
            device: sim.device(devices.len() - 1),
            channels,
            sim,
        })
    }

    /// Fits one thermistor, on the lowest input.
    pub fn fit_thermistor(&mut self) {
        let resistor = if self.chip.measures_dividers() { NOMINAL } else { Microohms(0) };
        let curve = Curve::Beta { nominal: NOMINAL, beta: BETA };
        self.config.thermistors = Some(Thermistors::new(1, curve, resistor));
    }

    pub fn start(&mut self) -> Outcome {
        call("start", self.monitor.start(&self.config))
    }

    /// Measures, once a chip with a temperature cycle of its own has been through it.
    pub fn measure(&mut self) -> Outcome {
        self.idle(self.monitor.temperature_period())?;
        call("measure", self.monitor.measure())
    }

    /// Lets time pass, and keeps the chain alive.
    pub fn idle(&mut self, time: Microseconds) -> Outcome {
        let end = self.sim.now().0 + time.0;
        let period = self.monitor.keep_alive_period().0.max(time.0 / MOST_KEEP_ALIVES).max(1);
        while self.sim.now().0 < end {
            let due = (self.sim.now().0 + period).min(end);
            call("keep_alive", self.monitor.keep_alive())?;
            self.sim.advance(Microseconds(due.saturating_sub(self.sim.now().0)));
        }
        call("keep_alive", self.monitor.keep_alive())
    }

    /// Lets time pass in silence, and returns whether the chain then calls for the host.
    pub fn is_alerted_after(&self, time: Microseconds) -> bool {
        self.sim.advance(time);
        self.sim.alert()
    }

    pub fn faults(&mut self) -> Outcome<loaded::Faults> {
        call("faults", self.monitor.faults(self.node))
    }

    pub fn now(&self) -> Microseconds {
        self.sim.now()
    }

    /// The one that has the shunt.
    pub fn first_device(&self) -> Device {
        self.sim.device(0)
    }

    pub fn set_cell(&self, cell: usize, voltage: Microvolts) {
        self.device.set_channel(self.channels[cell], voltage);
    }

    fn curves(&self, role: &str) -> &[model::Curve] {
        let role = self.chip.model().link.as_ref().and_then(|link| link.roles.get(role));
        role.and_then(|role| role.conversion.as_ref()).map_or(&[], |it| &it.curves)
    }

    /// The largest step of a role's conversion, in steps of its unit.
    pub fn step(&self, role: &str) -> f64 {
        let slopes = self.curves(role).iter().flat_map(|curve| &curve.line).map(|line| &line.slope);
        slopes.filter_map(num_traits::ToPrimitive::to_f64).fold(0.0, |most, it| it.abs().max(most))
    }

    /// The lowest value that a role can be set to, and the highest, likewise.
    pub fn range(&self, role: &str) -> (i64, i64) {
        self.curves(role).first().map_or((0, 0), |curve| (curve.min, curve.max))
    }
}
