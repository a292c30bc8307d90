//! One scan of all cells, one round of the faults, and the start-up that they need.

use bms_link::blocking::{Monitor, Transport};
use bms_link::{Cells, Chip, Config, Error, FaultSet, Reading};
use bms_regs::{Fault, Microvolts, NoValue, ability};
use core::hint::black_box;

/// Starts `N` devices with `CELLS` cells each.
pub fn start<C: Chip, T: Transport, const N: usize, const CELLS: u8>(
    monitor: &mut Monitor<C, T, N>,
) -> Result<(), Error<T::Error>> {
    monitor.start(&const { Config::new(&[Cells::Count(CELLS); N]) })
}

/// Measures, and reads every cell.
#[inline(never)]
pub fn scan<C: Chip + ability::Cells, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
    voltages: &mut [Reading<Microvolts>],
) -> Result<(), Error<T::Error>> {
    monitor.measure()?;
    monitor.pack_cell_voltages(voltages).map(drop)
}

/// Reads, decodes and clears the faults of every device, as the loop job does.
#[inline(never)]
fn faults<C: Chip + ability::FaultFlags, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
) -> Result<(), Error<T::Error>> {
    for node in monitor.nodes() {
        let faults = monitor.faults(node)?;
        black_box(faults.flags().contains(Fault::Overvoltage));
        black_box(faults.cells(Fault::Undervoltage).bits());
        monitor.clear_faults(node, FaultSet::ALL)?;
    }
    Ok(())
}

/// Starts a chain and scans it twice, 10 ms apart, checking each cell. `observe` runs the second
/// scan, which stands for all later ones, and then the round of the faults.
pub fn run<C: Chip + crate::Common, T: Transport, const N: usize, const CELLS: u8>(
    monitor: &mut Monitor<C, T, N>,
    observe: impl Fn(&str, &mut dyn FnMut()),
) -> Result<(), Error<T::Error>> {
    const MOST_CELLS: usize = 18;
    let mut buffer = [[Err(NoValue::NotReady); MOST_CELLS]; N];
    let voltages = &mut buffer.as_flattened_mut()[..N * usize::from(CELLS)];

    start::<C, T, N, CELLS>(monitor)?;
    scan(monitor, voltages)?;
    monitor.bus().transport().delay_us(10_000);
    monitor.keep_alive()?;
    voltages.fill(Err(NoValue::NotReady));
    let mut outcome = Ok(());
    observe("scan", &mut || outcome = scan(monitor, voltages));
    outcome?;
    for (device, cells) in voltages.chunks(CELLS.into()).enumerate() {
        crate::world::check_cells(device, CELLS, cells);
    }
    let mut outcome = Ok(());
    observe("faults", &mut || outcome = faults(monitor));
    outcome
}
