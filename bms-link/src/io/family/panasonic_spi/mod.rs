//! Panasonic's SPI: one chip, whose replies name no register and whose writes get no answer.

mod balance;
mod fets;
mod measure;
mod protect;
mod protocol;
mod settings;
mod thermistors;

use super::{Monitor, Outcome, Sequences, Transport, flavor};
use crate::{
    CellSet, Chip, Config, FaultSet, Faults, Limits, Node, Reading, Refusal, Switches, Thermistors,
    charge::Average, limits::Codes, open_wire, roles::Roles,
};
use bms_regs::{Microohms, Nanovolts, family::PanasonicSpi, plumbing::Role};

const NODE: Node = Node::FIRST;

/// Each flag is raised before the first write that it stands for, and lowered after the last.
#[derive(Clone, Copy, Default)]
pub struct State {
    /// The voltage limits may be masked for connected cells.
    masked: bool,
    /// The open-wire test's currents may flow.
    loaded: bool,
    /// The watchdog may be off, or the FETs' release on.
    unguarded: bool,
    /// Balancing was ended for a cell beyond a limit, and stays off until that is back.
    halted: bool,
    /// A current alarm's flag has been cleared, and its FET may still be held.
    owes_release: bool,
    /// The FETs that may have been told to close.
    closed: Switches,
    /// The trim code of each thermistor's pull-up.
    trims: [i16; thermistors::MAX_THERMISTORS],
}

/// The monitor, with this family's sequences as its methods.
struct Driver<'a, C: Chip, T, const N: usize>(&'a mut Monitor<C, T, N>);

#[flavor(AFIT)]
impl Sequences for PanasonicSpi {
    type State = State;
    type DeviceState = ();
    type Plan = protect::Plan;
    const BALANCE_SWITCHES: Role = Role::BalanceSelect;

    #[inline(always)]
    fn check_board<C: Chip>(chip: C, config: &Config<'_, C>) -> Result<(), Refusal> {
        // Without its receipt in the same write, a lost latch would pass old results off as new.
        let receipt = chip.field(Role::BalanceOn)?.address;
        let apart = |latch| chip.role(latch).iter().any(|field| field.address != receipt);
        if apart(Role::VoltageLatch) || apart(Role::CurrentLatch) || apart(Role::WindowLatch) {
            return Err(Refusal::Unsupported);
        }
        let fits = usize::from(config.thermistor_count()) <= thermistors::capacity(chip);
        if fits { Ok(()) } else { Err(Refusal::Board) }
    }

    async fn configure<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        _: &Config<'_, C>,
    ) -> Outcome<(), T> {
        Driver(monitor).configure().await
    }

    async fn check_configured<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        _: Node,
    ) -> Outcome<(), T> {
        Driver(monitor).check_configured().await
    }

    async fn keep_alive<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<(), T> {
        Driver(monitor).check_configured().await?;
        // The chip is blind while it balances, and `restore` lets it look.
        let device = monitor.record(NODE)?;
        device.unsettled |= device.balancing != 0;
        Driver(monitor).check_kept(Role::Continuous).await
    }

    /// Shutdown, since standby is entered through a pin that no transport drives.
    async fn sleep<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<(), T> {
        protocol::shut_down(&mut monitor.bus).await
    }

    async fn restore<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        _: Node,
    ) -> Outcome<(), T> {
        Driver(monitor).restore().await
    }

    async fn pause_balancing<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        _: Node,
    ) -> Outcome<(), T> {
        Driver(monitor).open_switches().await
    }

    async fn start_measurement<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<u32, T> {
        Driver(monitor).start_measurement().await
    }

    async fn finish_measurement<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<(), T> {
        Driver(monitor).finish_measurement().await
    }

    async fn read_cells<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        _: Node,
        lowest: u8,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        Driver(monitor).read_cells(lowest, words).await
    }

    async fn read_thermistors<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        _: Node,
        _: &Thermistors<'_>,
        resistances: &mut [Reading<Microohms>],
    ) -> Outcome<(), T> {
        Driver(monitor).read_thermistors(resistances).await
    }

    #[inline(always)]
    fn plan<C: Chip>(
        chip: C,
        config: &Config<'_, C>,
        applied: &mut Limits,
    ) -> Result<Self::Plan, Refusal> {
        protect::Plan::new(chip, config, applied)
    }

    async fn protect<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        config: &Config<'_, C>,
        codes: &Codes,
        plan: &Self::Plan,
    ) -> Outcome<(), T> {
        Driver(monitor).protect(config.fet_cutoff, codes, plan).await
    }

    async fn clear_faults<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        _: Node,
        faults: &Faults<C>,
        named: FaultSet,
    ) -> Outcome<(), T> {
        Driver(monitor).clear_faults(faults, named).await
    }

    /// The cells on both sides of unused channels share a wire, so the order is the pack's.
    #[inline(always)]
    fn check_balancing<C: Chip<Family = Self>, T: Transport, const N: usize>(
        _: &Monitor<C, T, N>,
        _: Node,
        cells: CellSet,
        _: Option<u16>,
    ) -> Result<(), Refusal> {
        if cells.bits() & cells.bits() >> 1 == 0 { Ok(()) } else { Err(Refusal::Neighbours) }
    }

    async fn balance<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        _: Node,
        channels: u32,
        _: Option<u16>,
    ) -> Outcome<(), T> {
        Driver(monitor).balance(channels).await
    }

    async fn confirm_stop<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        _: Node,
    ) -> Outcome<u32, T> {
        Driver(monitor).take_over_stop().await
    }

    async fn find_open_wires<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        _: Node,
        test: &open_wire::Test,
    ) -> Outcome<u32, T> {
        Driver(monitor).find_open_wires(test).await
    }

    async fn read_shunt<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<Reading<Nanovolts>, T> {
        Driver(monitor).read_shunt(Role::Shunt).await
    }

    async fn read_average<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<Average, T> {
        Driver(monitor).read_average().await
    }

    async fn set_switches<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        switches: Switches,
    ) -> Outcome<(), T> {
        Driver(monitor).set_switches(switches).await
    }

    async fn read_switches<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<Switches, T> {
        Driver(monitor).read_switches().await
    }
}
