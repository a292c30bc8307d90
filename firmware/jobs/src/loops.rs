// Included twice, as blocking and as async code.

use crate::board::{board_input, board_output};
use bms_link::{CellSet, Config, FaultSet, Node, Reading};
use bms_link::{Chip, Error};
use bms_regs::{Fault, Microvolts, NoValue, ability};
use link::{Monitor, Transport};

/// The loop job: what a pack's firmware does all day, in an order that the optimiser cannot know.
#[flavor]
pub async fn run<C, T, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
    config: &Config<'_, C>,
    cells: &mut [Reading<Microvolts>],
) -> !
where
    C: Chip + ability::Cells + ability::FaultFlags + ability::VoltageLimits + ability::Balancing,
    T: Transport,
{
    loop {
        if monitor.recover(config).await.is_ok() {
            while step(monitor, config, cells).await.is_ok() {}
        }
    }
}

/// The loop job of a pack that also reads its thermistors, and sleeps now and then.
#[flavor]
pub async fn run_with_thermistors<C, T, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
    config: &Config<'_, C>,
    cells: &mut [Reading<Microvolts>],
) -> !
where
    C: Chip + crate::Common,
    T: Transport,
{
    loop {
        let mut outcome = monitor.recover(config).await;
        while outcome.is_ok() {
            outcome = match board_input() {
                0 => show_temperatures(monitor, config).await,
                1 => monitor.sleep().await,
                _ => step(monitor, config, cells).await,
            };
        }
    }
}

/// One call of the loop job.
#[flavor]
pub async fn step<C, T, const N: usize>(
    monitor: &mut Monitor<C, T, N, impl bms_link::self_test::Mode>,
    config: &Config<'_, C>,
    cells: &mut [Reading<Microvolts>],
) -> Result<(), Error<T::Error>>
where
    C: Chip + ability::Cells + ability::FaultFlags + ability::VoltageLimits + ability::Balancing,
    T: Transport,
{
    match board_input() {
        0 => {
            monitor.measure().await?;
            for cell in monitor.pack_cell_voltages(cells).await? {
                board_output(cell.map_or(u32::MAX, |voltage| voltage.0 as u32));
            }
        }
        1 => {
            for node in monitor.nodes() {
                let faults = monitor.faults(node).await?;
                board_output(faults.flags().contains(Fault::Overvoltage).into());
                board_output(faults.cells(Fault::Undervoltage).bits());
                monitor.clear_faults(node, FaultSet::ALL).await?;
            }
        }
        2 => {
            let (high, low) = (Microvolts(board_input() as i32), Microvolts(board_input() as i32));
            monitor.protect(&config.overvoltage(high).undervoltage(low)).await?;
        }
        3 => {
            let node = Node::new(board_input() as u8).unwrap_or(Node::FIRST);
            monitor.balance(node, CellSet::from_bits(board_input())).await?;
        }
        4 => monitor.stop_balancing().await?,
        _ => monitor.keep_alive().await?,
    }
    Ok(())
}

#[flavor]
async fn show_temperatures<C: Chip + ability::Thermistors, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
    config: &Config<'_, C>,
) -> Result<(), Error<T::Error>> {
    let mut temperatures = [Err(NoValue::NotReady); 2];
    for node in monitor.nodes() {
        for temperature in monitor.temperatures(node, config, &mut temperatures).await? {
            board_output(temperature.map_or(u32::MAX, |temperature| temperature.0 as u32));
        }
    }
    Ok(())
}
