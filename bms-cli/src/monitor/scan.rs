//! The results of one scan, and what they add up to.

use crate::link::{DeviceReadings, LinkError};
use bms_link::{CellSet, Counters, Node, Reading};
use bms_regs::{Fault, Microamperes, Microvolts, Millicelsius, PackMicrovolts};
use std::time::{Duration, Instant, SystemTime};

/// It holds nothing from an earlier scan but faults, which are pending until they are cleared.
pub struct Scan {
    /// From 1.
    pub number: u64,
    pub began: Instant,
    pub time: SystemTime,
    /// By the chain's clock, since the monitor started.
    pub elapsed: Duration,
    /// Each device's readings, or why it has none.
    pub devices: Vec<(Node, Result<DeviceReadings, String>)>,
    /// The first thing that went wrong.
    pub error: Option<LinkError>,
    pub counters: Counters,
    /// How often devices have been set up again, or have come back into reach.
    pub recoveries: u32,
}

#[derive(Clone, Copy)]
pub struct Cell {
    pub voltage: Microvolts,
    pub node: Node,
    pub index: usize,
}

/// The extremes of the cells that have a value.
#[derive(Clone, Copy)]
pub struct Extremes {
    pub lowest: Cell,
    pub highest: Cell,
}

impl Scan {
    pub fn readings(&self) -> impl Iterator<Item = (Node, &DeviceReadings)> {
        self.devices.iter().filter_map(|(node, readings)| Some((*node, readings.as_ref().ok()?)))
    }

    pub fn extremes(&self) -> Option<Extremes> {
        Extremes::of(self.readings())
    }

    /// Whether every cell has a value.
    pub fn is_complete(&self) -> bool {
        let is_whole = |readings: &DeviceReadings| readings.cells.iter().all(Result::is_ok);
        self.devices.iter().all(|(_, readings)| readings.as_ref().is_ok_and(is_whole))
    }

    /// The sum of all cells, unless one of them has no value.
    pub fn sum(&self) -> Option<PackMicrovolts> {
        let cells = self.readings().flat_map(|(_, readings)| readings.cells.iter().flatten());
        self.is_complete().then(|| PackMicrovolts(cells.map(|cell| i64::from(cell.0)).sum()))
    }

    pub fn current(&self) -> Option<Reading<Microamperes>> {
        self.readings().find_map(|(_, readings)| readings.current)
    }

    /// The coldest and the hottest of the temperatures that `pick` takes from each device.
    pub fn temperatures(
        &self,
        pick: impl Fn(&DeviceReadings) -> &[Reading<Millicelsius>],
    ) -> Option<[Millicelsius; 2]> {
        let all =
            || self.readings().flat_map(|(_, readings)| pick(readings).iter().flatten().copied());
        Some([all().min()?, all().max()?])
    }

    /// The tries on the link that have failed so far.
    pub fn link_errors(&self) -> u64 {
        let Counters { damaged, unanswered, mismatched, transport, .. } = self.counters;
        [damaged, unanswered, mismatched, transport].into_iter().map(u64::from).sum()
    }
}

impl Extremes {
    pub fn of<'a>(devices: impl Iterator<Item = (Node, &'a DeviceReadings)>) -> Option<Self> {
        let cells = devices.flat_map(|(node, readings)| {
            let cells = readings.cells.iter().enumerate();
            cells
                .filter_map(move |(index, cell)| Some(Cell { voltage: (*cell).ok()?, node, index }))
        });
        cells.map(|cell| Self { lowest: cell, highest: cell }).reduce(|all, next| Self {
            lowest: std::cmp::min_by_key(all.lowest, next.lowest, |cell| cell.voltage),
            highest: std::cmp::max_by_key(next.highest, all.highest, |cell| cell.voltage),
        })
    }

    pub fn spread(self) -> Microvolts {
        Microvolts(self.highest.voltage.0.saturating_sub(self.lowest.voltage.0))
    }
}

/// As a description spells it, such as `open_wire`.
pub fn fault_name(fault: Fault) -> String {
    crate::text::snake_case(fault)
}

/// Such as `overvoltage(0 3) supply`.
pub fn faults_text(faults: &[(Fault, CellSet)]) -> String {
    let one = |&(fault, cells): &(Fault, CellSet)| match cells.is_empty() {
        true => fault_name(fault),
        false => format!("{}({})", fault_name(fault), cells_text(cells)),
    };
    faults.iter().map(one).collect::<Vec<_>>().join(" ")
}

pub fn cells_text(cells: CellSet) -> String {
    cells.iter().map(|cell| cell.to_string()).collect::<Vec<_>>().join(" ")
}

/// A value to that many decimals, or the reason why there is none.
pub fn reading_text(reading: Reading<impl std::fmt::Display>, decimals: usize) -> String {
    match reading {
        Ok(value) => format!("{value:.decimals$}"),
        Err(reason) => format!("({reason})"),
    }
}
