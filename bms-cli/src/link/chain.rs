//! The link's monitor behind one object-safe trait. Only this file picks a family's code.

use super::Pack;
use super::port::{OnWire, Port, PortError};
use crate::failure::{Failure, Result};
use bms_codegen::{Loaded, LoadedChip};
use bms_link::blocking::Monitor;
use bms_link::{CellSet, Cells, Config, Counters, Error, FaultSet, Limits, Node, Reading, Refusal};
use bms_regs::family::{Bcc, Family, IsoUart, PanasonicSpi, Tpl3};
use bms_regs::wire::{Spi, Tpl, Uart, Wire};
use bms_regs::{Fault, Microamperes, Microvolts, Millicelsius, NoValue};
use std::time::Duration;

pub type LinkError = Error<PortError>;
pub type Outcome<T = ()> = std::result::Result<T, LinkError>;

const MAX_DEVICES: usize = 63;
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

/// What `Bus` and `Monitor` do, for a chip of any family on any wire.
pub trait Chain: Send {
    fn port(&mut self) -> &mut dyn Port;
    fn counters(&mut self) -> Counters;

    fn attach(&mut self, devices: u8) -> Outcome;
    /// Resets and numbers that many devices, or as many as answer.
    fn enumerate(&mut self, devices: Option<u8>) -> Outcome<u8>;
    /// Wakes all devices that there are without resetting one, and returns their number.
    fn wake(&mut self, most: u8) -> Outcome<u8>;
    fn acknowledges_writes(&mut self) -> bool;
    fn read(&mut self, node: Node, address: u16, destructive: bool) -> Outcome<u16>;
    /// Writes any word; the caller has dealt with hazards.
    fn write(&mut self, node: Node, address: u16, word: u16, confirm: u16) -> Outcome;

    fn serial(&mut self, node: Node) -> Outcome<Option<u64>>;
    fn start(&mut self, pack: &Pack, devices: u8) -> Outcome;
    fn recover(&mut self, pack: &Pack, devices: u8) -> Outcome;
    fn protect(&mut self, pack: &Pack) -> Outcome<Limits>;
    fn keep_alive(&mut self) -> Outcome;
    fn keep_alive_period(&self) -> Duration;
    fn temperature_period(&self) -> Duration;
    fn measure(&mut self) -> Outcome;
    fn readings(&mut self, node: Node, pack: &Pack) -> Outcome<DeviceReadings>;
    fn faults(&mut self, node: Node) -> Outcome<Vec<(Fault, CellSet)>>;
    fn clear_faults(&mut self, node: Node) -> Outcome;
    fn balance(&mut self, node: Node, cells: CellSet) -> Outcome;
    fn stop_balancing(&mut self) -> Outcome;
}

pub fn new<'a>(loaded: &'a Loaded, wire: &str, port: Box<dyn Port>) -> Result<Box<dyn Chain + 'a>> {
    let chain = match (loaded.family(), wire) {
        (Bcc::NAME, Spi::NAME) => boxed::<Bcc, Spi>(loaded, port),
        (Bcc::NAME, Tpl::NAME) => boxed::<Bcc, Tpl>(loaded, port),
        (IsoUart::NAME, Uart::NAME) => boxed::<IsoUart, Uart>(loaded, port),
        (PanasonicSpi::NAME, Spi::NAME) => boxed::<PanasonicSpi, Spi>(loaded, port),
        (Tpl3::NAME, Spi::NAME) => boxed::<Tpl3, Spi>(loaded, port),
        (Tpl3::NAME, Tpl::NAME) => boxed::<Tpl3, Tpl>(loaded, port),
        _ => None,
    };
    chain.ok_or_else(|| {
        Failure::new(format!("this tool cannot speak {} over {wire}", loaded.family()))
    })
}

/// The channels that these cells are wired to, if the chip can be wired so.
pub fn channels(loaded: &Loaded, cells: Cells) -> Option<u32> {
    fn on<F: Family>(loaded: &Loaded, cells: Cells) -> Option<u32> {
        cells.channels(loaded.chip::<F>()?).ok()
    }
    let families = [on::<Bcc>, on::<IsoUart>, on::<PanasonicSpi>, on::<Tpl3>];
    families.iter().find_map(|on| on(loaded, cells))
}

/// What is legal but unwise about a pack.
pub fn findings(loaded: &Loaded, pack: &Pack, devices: u8) -> Vec<String> {
    fn on<F: Family>(loaded: &Loaded, pack: &Pack, cells: &[Cells]) -> Option<Vec<String>>
    where
        for<'a> LoadedChip<'a, F>: bms_link::Chip,
    {
        Some(config::<F>(pack, cells).check(loaded.chip()?).map(|it| it.to_string()).collect())
    }
    let families = [on::<Bcc>, on::<IsoUart>, on::<PanasonicSpi>, on::<Tpl3>];
    families.iter().find_map(|on| on(loaded, pack, &pack.wiring(devices))).unwrap_or_default()
}

/// An error in one line.
pub fn describe(error: &LinkError) -> String {
    match error {
        Error::Transport { source, .. } => format!("the port failed: {source:?}"),
        _ => error.to_string(),
    }
}

fn boxed<'a, F: Family + 'a, W: Wire + 'a>(
    loaded: &'a Loaded,
    port: Box<dyn Port>,
) -> Option<Box<dyn Chain + 'a>>
where
    LoadedChip<'a, F>: bms_link::Chip,
    Driver<'a, F, W>: Chain,
{
    Some(Box::new(Driver::<F, W>::new(loaded.chip()?, OnWire::new(port))))
}

type Driver<'a, F, W> = Monitor<LoadedChip<'a, F>, OnWire<W>, MAX_DEVICES>;

impl<'a, F: Family, W: Wire> Chain for Driver<'a, F, W>
where
    LoadedChip<'a, F>: bms_link::Chip,
    Self: Send,
{
    fn port(&mut self) -> &mut dyn Port {
        &mut *self.bus().transport().port
    }

    fn counters(&mut self) -> Counters {
        self.bus().counters()
    }

    fn attach(&mut self, devices: u8) -> Outcome {
        Ok(self.bus().attach(devices)?)
    }

    fn enumerate(&mut self, devices: Option<u8>) -> Outcome<u8> {
        match devices {
            Some(count) => self.bus().enumerate(count).map(|()| count),
            None => self.count_devices(),
        }
    }

    fn wake(&mut self, most: u8) -> Outcome<u8> {
        match self.bus().wake(most) {
            Err(Error::NotEnumerated { node, cause })
                if node > Node::FIRST && cause == bms_link::Cause::NoReply =>
            {
                self.bus().attach(node.number() - 1)?;
                Ok(node.number() - 1)
            }
            outcome => outcome.map(|()| most),
        }
    }

    fn acknowledges_writes(&mut self) -> bool {
        self.bus().acknowledges_writes()
    }

    fn serial(&mut self, node: Node) -> Outcome<Option<u64>> {
        Ok(if_able(self.identify(node))?.and_then(|identity| identity.serial))
    }

    fn read(&mut self, node: Node, address: u16, destructive: bool) -> Outcome<u16> {
        let mut words = [0];
        match destructive {
            true => self.bus().take_words(node, address, &mut words)?,
            false => self.bus().read_words(node, address, &mut words)?,
        }
        Ok(words[0])
    }

    fn write(&mut self, node: Node, address: u16, word: u16, confirm: u16) -> Outcome {
        self.bus().write_word_hazardous(node, address, word, confirm)
    }

    fn start(&mut self, pack: &Pack, devices: u8) -> Outcome {
        Monitor::start(self, &config(pack, &pack.wiring(devices)))
    }

    fn recover(&mut self, pack: &Pack, devices: u8) -> Outcome {
        Monitor::recover(self, &config(pack, &pack.wiring(devices)))
    }

    fn protect(&mut self, pack: &Pack) -> Outcome<Limits> {
        Monitor::protect(self, &config(pack, &[]))
    }

    fn keep_alive(&mut self) -> Outcome {
        Monitor::keep_alive(self)
    }

    fn keep_alive_period(&self) -> Duration {
        Duration::from_micros(Monitor::keep_alive_period(self).0)
    }

    fn temperature_period(&self) -> Duration {
        Duration::from_micros(Monitor::temperature_period(self).0)
    }

    fn measure(&mut self) -> Outcome {
        Monitor::measure(self)
    }

    fn readings(&mut self, node: Node, pack: &Pack) -> Outcome<DeviceReadings> {
        let config = config(pack, &[]);
        let mut readings = DeviceReadings {
            cells: self.cell_voltages(node, &mut [Err(NoValue::NotReady); MAX_INPUTS])?.to_vec(),
            block: if_able(self.block_voltage(node))?,
            die: if_able(self.die_temperature(node))?,
            ..DeviceReadings::default()
        };
        if pack.thermistors.is_some() {
            let buffer = &mut [Err(NoValue::NotReady); MAX_INPUTS];
            readings.thermistors = self.temperatures(node, &config, buffer)?.to_vec();
        }
        if pack.shunt.is_some() && node == Node::FIRST {
            readings.current = Some(self.current(&config)?);
        }
        readings.balancing = if_able(self.balancing(node))?;
        readings.faults = if_able(Chain::faults(self, node))?;
        Ok(readings)
    }

    fn faults(&mut self, node: Node) -> Outcome<Vec<(Fault, CellSet)>> {
        let faults = Monitor::faults(self, node)?;
        Ok(faults.flags().iter().map(|fault| (fault, faults.cells(fault))).collect())
    }

    fn clear_faults(&mut self, node: Node) -> Outcome {
        if_able(Monitor::clear_faults(self, node, FaultSet::ALL)).map(drop)
    }

    fn balance(&mut self, node: Node, cells: CellSet) -> Outcome {
        Monitor::balance(self, node, cells)
    }

    fn stop_balancing(&mut self) -> Outcome {
        Monitor::stop_balancing(self)
    }
}

fn config<'a, 'b, F: Family>(pack: &Pack, cells: &'a [Cells]) -> Config<'a, LoadedChip<'b, F>> {
    let config = Config::new(cells);
    let config = pack.thermistors.map_or(config, |ntc| config.thermistors(ntc.into()));
    let config = pack.shunt.map_or(config, |shunt| config.shunt(shunt));
    let config = pack.overvoltage.map_or(config, |limit| config.overvoltage(limit));
    pack.undervoltage.map_or(config, |limit| config.undervoltage(limit))
}

/// `None` where the description lacks the ability.
fn if_able<T>(outcome: Outcome<T>) -> Outcome<Option<T>> {
    match outcome {
        Err(Error::Refused(Refusal::Unsupported)) => Ok(None),
        other => other.map(Some),
    }
}
