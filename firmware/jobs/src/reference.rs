//! The job by which the vendor's C driver was measured, on one MC33772C over SPI with 6 cells:
//! initialise and enumerate; start a conversion and wait; read the 22 result registers; convert the
//! cells to microvolts; read the 11 fault registers; balance one cell with a timer.

use bms_link::blocking::{Monitor, Transport};
use bms_link::{CellSet, Cells, Config, Error, Node, Reading};
use bms_regs::mc33772c::{self as regs, Mc33772c};
use bms_regs::{Microseconds, Microvolts, NoValue};
use core::hint::black_box;

/// The cell that is balanced, from 0.
pub const BALANCED_CELL: u8 = 2;

const CONFIG: Config<Mc33772c> = Config::new(&[Cells::Count(6)]);

/// The caller's buffers.
pub struct Results {
    pub cells: [Reading<Microvolts>; 6],
    /// The coulomb counter, the current and the stack.
    pub below_cells: [u16; 6],
    /// The analog inputs, the die and the references.
    pub above_cells: [u16; 10],
}

impl Default for Results {
    fn default() -> Self {
        Self { cells: [Err(NoValue::NotReady); 6], below_cells: [0; 6], above_cells: [0; 10] }
    }
}

/// The job through the uniform API. It takes the results for which that has no use from the bus.
/// `between` sees the monitor after each step.
pub fn run<T: Transport>(
    monitor: &mut Monitor<Mc33772c, T>,
    results: &mut Results,
    between: impl Fn(&mut Monitor<Mc33772c, T>),
) -> Result<(), Error<T::Error>> {
    let node = Node::FIRST;
    monitor.start(&CONFIG)?;
    between(monitor);

    monitor.measure()?;
    between(monitor);

    monitor.cell_voltages(node, &mut results.cells)?;
    monitor.bus().take_words(node, regs::CC_NB_SAMPLES.address(), &mut results.below_cells)?;
    monitor.bus().read_words(node, regs::MEAS_AN6.address(), &mut results.above_cells)?;
    between(monitor);

    black_box(&monitor.faults(node)?);
    between(monitor);

    let time = Microseconds::from_minutes(5);
    black_box(monitor.balance_for(node, CellSet::NONE.with(BALANCED_CELL), time)?);
    Ok(())
}
