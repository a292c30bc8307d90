//! One monitor for any description that is loaded at run time, whatever its family. Needs `std`.
//!
//! It has the calls of [`blocking::Monitor`], for chains of any length. What the description lacks
//! is refused with [`Refusal::Unsupported`].
//!
//! ```
//! use bms_link::{Cells, Node, loaded};
//! use bms_regs::{NoValue, wire::Uart};
//! use bms_sim::{Description, Simulator};
//!
//! let description = Description::builtin("tle9012dqu").unwrap();
//! let chip = loaded::Loaded::new(&description).unwrap();
//! let board = Simulator::<Uart>::from_description(&description, 1).unwrap();
//!
//! let mut monitor = loaded::Monitor::new(&chip, board).unwrap();
//! monitor.start(&loaded::Config::new(&[Cells::Count(12)])).unwrap();
//! monitor.measure().unwrap();
//! let mut buffer = [Err(NoValue::NotReady); 12];
//! assert!(monitor.cell_voltages(Node::FIRST, &mut buffer).unwrap().iter().all(Result::is_ok));
//! ```

mod calls;
mod config;
mod families;
mod i2c;

pub use bms_codegen::Loaded;
pub use config::Config;
pub use families::{channels, checks};

use crate::blocking::{self, Transport};
use crate::{CellSet, FaultSet, Refusal, self_test::Testing};
use bms_regs::{Fault, wire::Wire};
use std::{boxed::Box, fmt, vec::Vec};

/// Like [`blocking::Monitor`], for a [`Loaded`] description.
pub struct Monitor<'a, T: Transport> {
    bus: Bus<'a, T>,
}

/// Like [`blocking::Bus`], with registers by address.
pub struct Bus<'a, T: Transport> {
    driver: Box<dyn calls::MonitorCalls<T> + Send + 'a>,
}

impl<'a, T: Transport + Send + 'a> Monitor<'a, T> {
    /// A monitor that has not been started. It sends nothing.
    ///
    /// # Errors
    ///
    /// [`Refusal::Unsupported`] if the chip is not reached over the transport's wire.
    pub fn new(chip: &'a Loaded, transport: T) -> Result<Self, Refusal> {
        Self::on_wire(chip, T::Wire::NAME, transport)
    }

    /// The same where the wire, too, is chosen at run time: `wire` is a [`Wire::NAME`], and takes
    /// the place of the transport's [`Transport::Wire`].
    pub fn on_wire(chip: &'a Loaded, wire: &str, transport: T) -> Result<Self, Refusal> {
        let driver =
            families::connect(chip, wire, transport).filter(|_| chip.wires().contains(&wire));
        Ok(Self { bus: Bus { driver: driver.ok_or(Refusal::Unsupported)? } })
    }
}

impl<'a, T: Transport> Monitor<'a, T> {
    /// See [`blocking::Monitor::bus`].
    pub fn bus(&mut self) -> &mut Bus<'a, T> {
        &mut self.bus
    }
}

impl<T: Transport> fmt::Debug for Monitor<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.bus.driver.fmt(f)
    }
}

impl<T: Transport> fmt::Debug for Bus<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Bus").field(&self.driver).finish()
    }
}

/// Like [`crate::Faults`], without its chip's type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Faults {
    flags: FaultSet,
    cells: Vec<(Fault, CellSet)>,
    words: Vec<(u16, u16)>,
}

impl Faults {
    /// The kinds of fault that are pending.
    pub fn flags(&self) -> FaultSet {
        self.flags
    }

    /// The cells that caused a fault, where the chip tells them.
    pub fn cells(&self, fault: Fault) -> CellSet {
        self.cells.iter().find(|(kind, _)| *kind == fault).map_or(CellSet::NONE, |found| found.1)
    }

    /// The address and contents of each of the chip's own fault registers.
    pub fn words(&self) -> impl Iterator<Item = (u16, u16)> {
        self.words.iter().copied()
    }
}

impl<C: crate::Chip> From<crate::Faults<C>> for Faults {
    fn from(faults: crate::Faults<C>) -> Self {
        let cells = Fault::ALL.iter().map(|&fault| (fault, faults.cells(fault))).collect();
        Self { flags: faults.flags(), cells, words: faults.words().collect() }
    }
}

/// The monitor behind a [`Monitor`], with room for the longest chain of any protocol.
type Driver<'a, F, T, W> =
    blocking::Monitor<bms_codegen::LoadedChip<'a, F>, families::OnWire<T, W>, 63, Testing>;
