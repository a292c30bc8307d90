//! One scan of all cells, and the start-up that it needs.

use bms_link::blocking::{Monitor, Transport};
use bms_link::{Cells, Chip, Config, Error, Reading};
use bms_regs::{Microvolts, NoValue, ability};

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

/// Starts a chain and scans it twice, 10 ms apart, checking each cell. `observe` runs the second scan, which
/// stands for all later ones.
pub fn run<C: Chip + ability::Cells, T: Transport, const N: usize, const CELLS: u8>(
    monitor: &mut Monitor<C, T, N>,
    observe: impl FnOnce(&mut dyn FnMut()),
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
    observe(&mut || outcome = scan(monitor, voltages));
    outcome?;
    for (device, cells) in voltages.chunks(CELLS.into()).enumerate() {
        crate::world::check_cells(device, CELLS, cells);
    }
    Ok(())
}
