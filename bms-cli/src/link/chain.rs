//! The link's monitor, in the terms of the tool's options and reports.

use super::Pack;
use super::port::{AnyWire, Port, PortError};
use crate::failure::{Failure, Result};
use bms_link::loaded::{Config, Loaded, Monitor};
use bms_link::self_test::{SelfTest, Step};
use bms_link::{
    CellSet, Cells, Counters, Error, FaultSet, Limits, Node, Reading, Refusal, Switches,
};
use bms_regs::{Fault, Microamperes, Microseconds, Microvolts, Millicelsius, NoValue};
use std::time::Duration;

pub type LinkError = Error<PortError>;
pub type Outcome<T = ()> = std::result::Result<T, LinkError>;

const MAX_INPUTS: usize = 32;

/// One device's part of a measurement. What the chip or the pack lacks is empty.
#[derive(Clone, Debug, Default)]
pub struct DeviceReadings {
    pub cells: Vec<Reading<Microvolts>>,
    pub block: Option<Reading<Microvolts>>,
    pub thermistors: Vec<Reading<Millicelsius>>,
    pub die: Option<Reading<Millicelsius>>,
    pub current: Option<Reading<Microamperes>>,
    pub balancing: Option<CellSet>,
    /// Each pending fault, with its cells where the chip tells them.
    pub faults: Option<Vec<(Fault, CellSet)>>,
}

/// A chip of any family on any wire.
pub struct Chain<'a> {
    monitor: Monitor<'a, AnyWire>,
}

pub fn new<'a>(loaded: &'a Loaded, wire: &str, port: Box<dyn Port>) -> Result<Chain<'a>> {
    let monitor = Monitor::on_wire(loaded, wire, AnyWire(port)).map_err(|_| {
        Failure::new(format!("this tool cannot speak {} over {wire}", loaded.family()))
    })?;
    Ok(Chain { monitor })
}

/// What is legal but unwise about a pack.
pub fn findings(loaded: &Loaded, pack: &Pack, devices: u8) -> Vec<String> {
    let findings = config(pack, &pack.wiring(devices)).check(loaded).unwrap_or_default();
    findings.iter().map(ToString::to_string).collect()
}

/// An error in one line.
pub fn describe(error: &LinkError) -> String {
    match error {
        Error::Transport { source, .. } => format!("the port failed: {source:?}"),
        _ => error.to_string(),
    }
}

impl Chain<'_> {
    pub fn port(&mut self) -> &mut dyn Port {
        &mut *self.monitor.bus().transport().0
    }

    pub fn counters(&mut self) -> Counters {
        self.monitor.bus().counters()
    }

    pub fn attach(&mut self, devices: u8) -> Outcome {
        Ok(self.monitor.bus().attach(devices)?)
    }

    /// Resets and numbers that many devices, or as many as answer.
    pub fn enumerate(&mut self, devices: Option<u8>) -> Outcome<u8> {
        match devices {
            Some(count) => self.monitor.bus().enumerate(count).map(|()| count),
            None => self.monitor.count_devices(),
        }
    }

    /// Wakes all devices that there are without resetting one, and returns their number.
    pub fn wake(&mut self, most: u8) -> Outcome<u8> {
        match self.monitor.bus().wake(most) {
            Err(Error::NotEnumerated { node, cause })
                if node > Node::FIRST && cause == bms_link::Cause::NoReply =>
            {
                self.monitor.bus().attach(node.number() - 1)?;
                Ok(node.number() - 1)
            }
            outcome => outcome.map(|()| most),
        }
    }

    pub fn acknowledges_writes(&mut self) -> bool {
        self.monitor.bus().acknowledges_writes()
    }

    pub fn serial(&mut self, node: Node) -> Outcome<Option<u64>> {
        Ok(if_able(self.monitor.identify(node))?.and_then(|identity| identity.serial))
    }

    pub fn read(&mut self, node: Node, address: u16, destructive: bool) -> Outcome<u16> {
        let mut words = [0];
        match destructive {
            true => self.monitor.bus().take_words(node, address, &mut words)?,
            false => self.monitor.bus().read_words(node, address, &mut words)?,
        }
        Ok(words[0])
    }

    /// Writes any word; the caller has dealt with hazards.
    pub fn write(&mut self, node: Node, address: u16, word: u16, confirm: u16) -> Outcome {
        self.monitor.bus().write_word_hazardous(node, address, word, confirm)
    }

    pub fn start(&mut self, pack: &Pack, devices: u8) -> Outcome {
        self.monitor.start(&config(pack, &pack.wiring(devices)))
    }

    pub fn recover(&mut self, pack: &Pack, devices: u8) -> Outcome {
        self.monitor.recover(&config(pack, &pack.wiring(devices)))
    }

    /// Takes a running chain over.
    pub fn take_over(&mut self, pack: &Pack, devices: u8) -> Outcome {
        self.monitor.attach(&config(pack, &pack.wiring(devices)))
    }

    pub fn repair(&mut self, pack: &Pack, devices: u8) -> Outcome {
        self.monitor.repair(&config(pack, &pack.wiring(devices)))
    }

    pub fn is_reachable(&self, node: Node) -> bool {
        self.monitor.is_reachable(node)
    }

    pub fn protect(&mut self, pack: &Pack) -> Outcome<Limits> {
        self.monitor.protect(&config(pack, &[]))
    }

    pub fn keep_alive(&mut self) -> Outcome {
        self.monitor.keep_alive()
    }

    pub fn keep_alive_period(&self) -> Duration {
        Duration::from_micros(self.monitor.keep_alive_period().0)
    }

    pub fn temperature_period(&self) -> Duration {
        Duration::from_micros(self.monitor.temperature_period().0)
    }

    pub fn measure(&mut self) -> Outcome {
        self.monitor.measure()
    }

    pub fn readings(&mut self, node: Node, pack: &Pack) -> Outcome<DeviceReadings> {
        let config = config(pack, &[]);
        let mut readings = DeviceReadings {
            cells: self
                .monitor
                .cell_voltages(node, &mut [Err(NoValue::NotReady); MAX_INPUTS])?
                .to_vec(),
            block: if_able(self.monitor.block_voltage(node))?,
            die: if_able(self.monitor.die_temperature(node))?,
            ..DeviceReadings::default()
        };
        if pack.thermistors.is_some() {
            let buffer = &mut [Err(NoValue::NotReady); MAX_INPUTS];
            readings.thermistors = self.monitor.temperatures(node, &config, buffer)?.to_vec();
        }
        if pack.shunt.is_some() && node == Node::FIRST {
            readings.current = Some(self.monitor.current(&config)?);
        }
        readings.balancing = if_able(self.monitor.balancing(node))?;
        readings.faults = if_able(self.faults(node))?;
        Ok(readings)
    }

    pub fn faults(&mut self, node: Node) -> Outcome<Vec<(Fault, CellSet)>> {
        let faults = self.monitor.faults(node)?;
        Ok(faults.flags().iter().map(|fault| (fault, faults.cells(fault))).collect())
    }

    pub fn clear_faults(&mut self, node: Node) -> Outcome {
        if_able(self.monitor.clear_faults(node, FaultSet::ALL)).map(drop)
    }

    pub fn balance(&mut self, node: Node, cells: CellSet) -> Outcome {
        self.monitor.balance(node, cells)
    }

    pub fn stop_balancing(&mut self) -> Outcome {
        self.monitor.stop_balancing()
    }

    pub fn set_switches(&mut self, switches: Switches) -> Outcome {
        self.monitor.set_switches(switches)
    }

    pub fn self_test(&mut self, test: &mut SelfTest, pack: &Pack, devices: u8) -> Outcome<Step> {
        let clock = self.port().clock();
        let clock = || Microseconds(clock().as_micros() as u64);
        self.monitor.self_test(test, &config(pack, &pack.wiring(devices)), &clock)
    }

    pub fn end_self_test(&mut self) -> Outcome {
        self.monitor.end_self_test()
    }

    pub fn record_checksums(&mut self) -> Outcome {
        self.monitor.record_checksums()
    }
}

fn config<'a>(pack: &Pack, cells: &'a [Cells]) -> Config<'a> {
    let mut config = Config::new(cells);
    (config.thermistors, config.shunt) = (pack.thermistors.map(Into::into), pack.shunt);
    (config.overvoltage, config.undervoltage) = (pack.overvoltage, pack.undervoltage);
    config.partial_chain = Some(pack.may_be_cut);
    config
}

/// `None` where the description lacks the ability.
fn if_able<T>(outcome: Outcome<T>) -> Outcome<Option<T>> {
    match outcome {
        Err(Error::Refused(Refusal::Unsupported)) => Ok(None),
        other => other.map(Some),
    }
}
