//! A traction pack's loop, for any chip. Call [`Pack::serve`] every 100 ms.
#![no_std]

use bms_link::blocking::{Monitor, Transport};
use bms_link::{BalancePlanner, Chip, Config, Error, FaultSet, Reading, ScanBuffers};
use bms_regs::{Fault, Microvolts, Millicelsius, NoValue, Speaks, ability};

const MOST_CELLS: usize = 18;
const MOST_THERMISTORS: usize = 8;
const PLANNER: BalancePlanner = BalancePlanner::new(Microvolts::from_millivolts(30))
    .floor(Microvolts::from_millivolts(3400))
    .temperature_limit(Millicelsius::from_celsius(45));

/// What the vehicle gets to know. An error of [`Pack::serve`] means that it knows nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Status {
    /// Whether every cell and thermistor was read.
    pub is_complete: bool,
    /// The lowest of the cells that were.
    pub lowest: Option<Microvolts>,
    /// They stay until [`Pack::acknowledge`].
    pub faults: FaultSet,
}

/// A chain of at most `N` devices, each with the same number of thermistors.
pub struct Pack<'a, C: Chip, T, const N: usize> {
    chip: C,
    monitor: Monitor<C, T, N>,
    config: Config<'a, C>,
    cells: [[Reading<Microvolts>; MOST_CELLS]; N],
    temperatures: [[Reading<Millicelsius>; MOST_THERMISTORS]; N],
}

impl<'a, C, T: Transport, const N: usize> Pack<'a, C, T, N>
where
    C: Chip + Speaks<T::Wire> + ability::Cells + ability::Balancing + ability::FaultFlags,
{
    /// Takes a running chain over. One that is parked, or has lost its set-up, is left to the first
    /// round, whose repair keeps its faults; only `is_new` resets it.
    pub fn boot(chip: C, transport: T, config: Config<'a, C>, is_new: bool) -> Self {
        let (mut monitor, config) = (Monitor::new(chip, transport), config.partial_chain(true));
        _ = if is_new { monitor.start(&config) } else { monitor.attach(&config) };
        let cells = [[Err(NoValue::NotReady); MOST_CELLS]; N];
        Self { chip, monitor, config, cells, temperatures: [[Err(NoValue::NotReady); _]; N] }
    }

    /// Repairs what needs it, scans the pack, and balances it.
    pub fn serve(&mut self) -> Result<Status, Error<T::Error>> {
        let monitor = &mut self.monitor;
        let is_alive = monitor.keep_alive().is_ok();
        if !is_alive || monitor.reachable_nodes().count() < monitor.nodes().len() {
            monitor.repair(&self.config)?;
        }
        let mut faults = [Err(NoValue::NotReady); N];
        let (cells, temperatures) =
            (self.cells.as_flattened_mut(), self.temperatures.as_flattened_mut());
        let scan =
            monitor.scan(&self.config, ScanBuffers::new(cells, temperatures, &mut faults))?;
        let (lowest, faults) = (scan.lowest().map(|cell| cell.1), scan.all_faults());
        let status = Status { is_complete: scan.is_complete(), lowest, faults };

        // Without all cells the lowest is not known, and with a fault nothing is to be drained.
        let is_sound = faults.without(Fault::Notice).is_empty() && scan.sum().is_ok();
        let level = lowest.filter(|_| is_sound).unwrap_or(Microvolts(i32::MAX));
        let (mut cells, mut temperatures) = (scan.cells, scan.temperatures);
        let each = temperatures.len() / monitor.nodes().len();
        for node in monitor.nodes() {
            let own = cells.split_off(..monitor.cell_count(node).into()).unwrap_or_default();
            let heat = temperatures.split_off(..each).unwrap_or_default();
            if monitor.is_reachable(node) {
                monitor.balance(node, PLANNER.pick(self.chip, level, own, heat))?;
            }
        }
        Ok(status)
    }

    /// Clears the faults, once the vehicle has dealt with them.
    pub fn acknowledge(&mut self) -> Result<(), Error<T::Error>> {
        let mut nodes = self.monitor.reachable_nodes();
        nodes.try_for_each(|node| self.monitor.clear_faults(node, FaultSet::ALL))
    }

    /// Leaves the chain to watch by itself. The next round wakes it.
    pub fn park(&mut self) -> Result<(), Error<T::Error>>
    where
        C: ability::Watch,
    {
        self.monitor.watch(&self.config).map(drop)
    }

    /// For a chip that cannot watch in its sleep.
    pub fn switch_off(&mut self) -> Result<(), Error<T::Error>> {
        self.monitor.sleep()
    }
}
