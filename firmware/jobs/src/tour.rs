// Included twice, as blocking and as async code.

use crate::world;
use bms_link::{CellSet, Cells, Chip, Config, Error, Node, Reading, Refusal};
use bms_regs::{Fault, Microvolts, NoValue, ability};
use link::{Monitor, Transport};

/// Above every cell of the pack.
const SAFE_LIMIT: Microvolts = Microvolts::from_millivolts(4200);

/// Starts a pack, reads it, balances it, trips a limit and puts it to sleep. It panics at a value
/// that is not what the simulator was given. `show` sees each device's cells.
#[flavor]
pub async fn tour<C, T, const N: usize, const CELLS: u8>(
    chip: C,
    monitor: &mut Monitor<C, T, N>,
    mut show: impl FnMut(Node, &[Reading<Microvolts>]),
) -> Result<(), Error<T::Error>>
where
    C: Chip + ability::Cells + ability::VoltageLimits + ability::FaultFlags + ability::Balancing,
    T: Transport,
{
    let config = const { Config::new(&[Cells::Count(CELLS); N]).overvoltage(SAFE_LIMIT) };
    let mut buffer = [Err(NoValue::NotReady); 18];
    monitor.start(&config).await?;
    assert_eq!(monitor.nodes().len(), N);

    monitor.measure().await?;
    for node in monitor.nodes() {
        let cells = monitor.cell_voltages(node, &mut buffer).await?;
        world::check_cells(node.index(), CELLS, cells);
        show(node, cells);
        let faults = monitor.faults(node).await?;
        assert!(faults.flags().is_empty(), "{node} is healthy, but has {faults:?}");
    }
    let again = monitor.cell_voltages(Node::FIRST, &mut buffer).await;
    assert!(matches!(again, Err(Error::Refused(Refusal::NotMeasured))), "a result was read twice");

    let balanced = CellSet::NONE.with(CELLS - 2);
    monitor.balance(Node::FIRST, balanced).await?;
    let balancing = monitor.balancing(Node::FIRST).await?;
    assert_eq!(balancing, balanced);
    monitor.stop_balancing().await?;

    // Rounding takes less than 50 mV off a limit. This one then lies between the first device's
    // second highest cell and its fourth highest.
    let top = usize::from(CELLS - 1);
    let asked = Microvolts(world::cell_voltage(0, top - 1).0 - 10_000);
    let limits = monitor.protect(&config.overvoltage(asked)).await?;
    let limit = limits.overvoltage.expect("the limit was set");
    assert!((0..50_000).contains(&(asked.0 - limit.0)), "{asked} became {limit}");
    for _ in 0..30 {
        monitor.bus().transport().delay_us(100_000).await;
        monitor.keep_alive().await?;
    }
    let above = (0..CELLS).filter(|&cell| world::cell_voltage(0, cell.into()) > limit).collect();
    let faults = monitor.faults(Node::FIRST).await?;
    // The TLE9018DQK's description does not know which of its flags is which limit.
    let known = chip.name() != "tle9018dqk";
    let (kind, cells) =
        if known { (Fault::Overvoltage, above) } else { (Fault::Other, CellSet::NONE) };
    assert!(faults.flags().contains(kind), "{faults:?} lacks the overvoltage");
    assert_eq!(faults.cells(kind), cells);

    monitor.sleep().await
}
