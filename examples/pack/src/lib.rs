//! A traction pack's loop, for any chip. Call [`Pack::serve`] every 100 ms, and [`Pack::test`] between.
#![no_std]

use bms_link::blocking::{Monitor, Transport};
use bms_link::self_test::{self, SelfTest, Step, Testing};
use bms_link::{BalancePlanner, Chip, Config, Error, FaultSet, Reading, ScanBuffers};
use bms_regs::{Fault, Microseconds as Time, Microvolts, Millicelsius, NoValue, Speaks, ability};

type Outcome<V, T> = Result<V, Error<<T as Transport>::Error>>;

const MOST_CELLS: usize = 18;
const MOST_THERMISTORS: usize = 8;
const LONGEST_STEP_US: u64 = 20_000;
const PAUSE_BETWEEN_TESTS_US: u64 = 10_000_000;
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
    monitor: Monitor<C, T, N, Testing>,
    test: SelfTest,
    test_due_us: u64,
    has_failed: bool,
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
        let mut monitor = Monitor::new(chip, transport).with_self_tests();
        let (config, test) = (config.partial_chain(true), SelfTest::new().may_balance(true));
        _ = if is_new { monitor.start(&config) } else { monitor.attach(&config) };
        let cells = [[Err(NoValue::NotReady); MOST_CELLS]; N];
        let temperatures = [[Err(NoValue::NotReady); MOST_THERMISTORS]; N];
        Self { chip, monitor, test, test_due_us: 0, has_failed: false, config, cells, temperatures }
    }

    /// Repairs what needs it, scans the pack, and balances it.
    pub fn serve(&mut self) -> Outcome<Status, T> {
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
        let level = lowest.filter(|_| is_sound && !self.has_failed).unwrap_or(Microvolts(i32::MAX));
        let (mut cells, mut temperatures) = (scan.cells, scan.temperatures);
        let each = temperatures.len() / monitor.nodes().len();
        for node in monitor.nodes() {
            let own = cells.split_off(..monitor.cell_count(node).into()).unwrap_or_default();
            let heat = temperatures.split_off(..each).unwrap_or_default();
            // An order would end a check that closes switches of its own. A fault must.
            let is_tested = is_sound && monitor.check_under_way().is_some_and(|it| it.0 == node);
            if monitor.is_reachable(node) && !is_tested {
                monitor.balance(node, PLANNER.pick(self.chip, level, own, heat))?;
            }
        }
        Ok(status)
    }

    /// Takes a step of the self-tests, if it is sure to end before `next_round`.
    pub fn test(&mut self, next_round: Time, clock: impl Fn() -> Time) -> Outcome<Option<Step>, T> {
        if clock().0 < self.test_due_us || clock().0 + LONGEST_STEP_US > next_round.0 {
            return Ok(None);
        }
        let step = self.monitor.self_test(&mut self.test, &self.config, &clock)?;
        self.has_failed |= step.verdict.is_some_and(|it| it.status == self_test::Status::Failed);
        self.test_due_us = if step.ends_round { clock().0 + PAUSE_BETWEEN_TESTS_US } else { 0 };
        Ok(Some(step))
    }

    /// Clears the faults, and lets a pack that has failed a test balance again.
    pub fn acknowledge(&mut self) -> Outcome<(), T> {
        self.has_failed = false;
        let mut nodes = self.monitor.reachable_nodes();
        nodes.try_for_each(|node| self.monitor.clear_faults(node, FaultSet::ALL))
    }

    /// Leaves the chain to watch by itself. The next round wakes it.
    pub fn park(&mut self) -> Outcome<(), T>
    where
        C: ability::Watch,
    {
        self.monitor.watch(&self.config).map(drop)
    }

    /// For a chip that cannot watch in its sleep.
    pub fn switch_off(&mut self) -> Outcome<(), T> {
        self.monitor.sleep()
    }
}
