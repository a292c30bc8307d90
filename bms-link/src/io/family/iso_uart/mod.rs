//! Infineon's iso UART.
//!
//! A device that resets or sleeps loses its number and falls silent, so whatever answers under a
//! number has kept its configuration.

mod balance;
mod chain;
mod faults;
mod line;
mod measure;
mod setup;

use super::*;
use crate::{Error, frame::iso_uart::BROADCAST, roles::Roles};
use bms_regs::{family::IsoUart, plumbing::Field};
use line::Line;

#[derive(Clone, Copy, Default)]
pub struct State {
    /// The settings that every device is proven to hold in the start register, with no conversion
    /// under way.
    held: Option<u16>,
    /// The last start command.
    started: u16,
    /// The shortest code of `settling_delay` that will do.
    delay: u16,
    /// The code that feeds the watchdog.
    watchdog: u16,
    /// How many cells a multiread returns; 0 where there is none.
    multiread: u8,
}

#[derive(Clone, Copy, Default)]
pub struct DeviceState {
    /// The channels that balancing has shifted in the last measurement.
    disturbed: u32,
    /// The open-load limits to put back after a test of the wires.
    drop_limits: Option<[u16; 2]>,
    /// Pending faults that such a test, or the reset of a start-up, has taken out of the chip.
    saved: FaultSet,
    /// Whether its balancing ends by a timer, which closing a switch again would outrun.
    timed: bool,
    /// Whether its watchdog may be extended, for a timed run.
    extended: bool,
}

/// A monitor of chips that speak iso UART.
struct Pack<'a, C: Chip, T, const N: usize>(&'a mut Monitor<C, T, N>);

#[flavor(AFIT)]
impl<C: Chip<Family = IsoUart>, T: Transport, const N: usize> Pack<'_, C, T, N> {
    /// Gives a role's fields, but for the first `skip`, the low bits of `code`, with one write for
    /// each register.
    #[inline(always)]
    async fn fill(&mut self, node: Node, role: Role, skip: u8, code: u16) -> Outcome<(), T> {
        let chip = self.0.bus.chip;
        let members = chip.role(role);
        let (mut mask, mut bits) = (0, 0);
        for index in skip..members.count() {
            let Some(field) = members.get(index) else { break };
            (mask, bits) = (mask | field.mask, field.put(bits, code));
            if members.get(index + 1).is_none_or(|next| next.address != field.address) {
                self.0.bus.update(node, Field { mask, ..field }, bits).await?;
                (mask, bits) = (0, 0);
            }
        }
        Ok(())
    }
}

#[flavor(AFIT)]
impl Protocol for IsoUart {
    const MAX_ADDRESS: u16 = 0xFF;
    const MAX_NODE: u8 = BROADCAST - 1;
    const MAX_BURST: usize = 1;
    const NAME: Role = Role::NodeId;

    #[inline(always)]
    fn acknowledges_writes(_: bool) -> bool {
        true
    }

    #[inline(always)]
    fn ends_chain(chip: impl Chip, _: Node, word: u16) -> bool {
        chip.field(Role::FinalNode).is_ok_and(|last| last.holds(word))
    }

    async fn wake<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        count: u8,
    ) -> Outcome<(), T> {
        Line(bus).renumber(count).await
    }

    async fn open_chain<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
    ) -> Outcome<(), T> {
        Line(bus).open_chain().await
    }

    async fn close_chain<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
    ) -> Outcome<(), T> {
        let sleep = bus.chip.field(Role::Sleep)?;
        Line(bus).write(Self::MAX_NODE, sleep.address, sleep.apply(sleep.fresh())).await
    }

    async fn enumerate<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        count: u8,
    ) -> Outcome<(), T> {
        Line(bus).enumerate(count).await
    }

    async fn read_burst<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        node: Node,
        first: u16,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        Self::read(bus, node, Addresses::from(first), words).await
    }

    async fn read<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        node: Node,
        addresses: Addresses<'_>,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        for (index, word) in words.iter_mut().enumerate() {
            *word = Line(bus).read(node, addresses.get(index)).await?;
        }
        Ok(())
    }

    async fn read_all<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        address: u16,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        Line(bus).read_all(address, words).await
    }

    async fn write<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        node: Node,
        address: u16,
        word: u16,
        confirm: u16,
    ) -> Outcome<(), T> {
        Line(bus).write(node.number(), address, word).await?;
        bus.read_back(node, address, word, confirm).await
    }

    async fn broadcast<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        address: u16,
        word: u16,
    ) -> Outcome<(), T> {
        let mut line = Line(bus);
        let written = line.write(BROADCAST, address, word).await;
        line.blame(written).await
    }

    async fn has_reset<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        _: Node,
        cause: Cause,
    ) -> bool {
        cause.is_silence() && Line(bus).has_unnumbered().await
    }
}

#[flavor(AFIT)]
impl Sequences for IsoUart {
    type State = State;
    type DeviceState = DeviceState;
    type Plan = setup::Plan;

    const SETTLES_ITSELF: bool = true;
    const BALANCE_SWITCHES: Role = Role::BalanceSwitch;

    async fn save_faults<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        count: u8,
    ) -> Outcome<(), T> {
        Pack(monitor).save_faults(count).await
    }

    #[inline(always)]
    fn check_board<C: Chip>(chip: C, config: &Config<'_, C>) -> Result<(), Refusal> {
        setup::check_board(chip, config)
    }

    async fn configure<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        _: &Config<'_, C>,
    ) -> Outcome<(), T> {
        Pack(monitor).configure().await
    }

    async fn keep_alive<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<(), T> {
        Pack(monitor).keep_alive().await
    }

    /// Any further traffic would wake the chain again. If the command is lost, the watchdog does it.
    async fn sleep<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<(), T> {
        match Line(&mut monitor.bus).command(Role::Sleep).await {
            Err(Error::Link { cause: Cause::NoReply, .. }) => Ok(()),
            other => other,
        }
    }

    async fn restore<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
    ) -> Outcome<(), T> {
        if monitor.record(node)?.balancing == 0 {
            Pack(monitor).stop_balancing(node).await?;
        } else {
            Pack(monitor).resume_balancing(node).await?;
        }
        Pack(monitor).end_wire_test(node).await
    }

    async fn start_measurement<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<u32, T> {
        Pack(monitor).start_measurement().await
    }

    async fn finish_measurement<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<(), T> {
        Pack(monitor).finish_measurement().await
    }

    async fn read_cells<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
        lowest: u8,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        Pack(monitor).read_cells(node, lowest, words).await
    }

    /// A cell's answer is as long either way, so the way with fewer requests wins.
    #[inline(always)]
    fn scans_by_channel<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &Monitor<C, T, N>,
    ) -> bool {
        N > 1 && monitor.bus.devices > monitor.state.multiread.max(1)
    }

    #[inline(always)]
    fn disturbed_channels(state: &DeviceState) -> u32 {
        state.disturbed
    }

    async fn read_aux<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
        first: u8,
        voltages: &mut [Reading<Microvolts>],
    ) -> Outcome<(), T> {
        Pack(monitor).read_aux(node, first, voltages).await
    }

    async fn read_die_temperature<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
    ) -> Outcome<Reading<Millicelsius>, T> {
        Pack(monitor).read_die_temperature(node).await
    }

    async fn read_thermistors<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
        thermistors: &Thermistors<'_>,
        resistances: &mut [Reading<Microohms>],
    ) -> Outcome<(), T> {
        Pack(monitor).read_thermistors(node, thermistors.resistor, resistances).await
    }

    #[inline(always)]
    fn plan<C: Chip>(
        chip: C,
        config: &Config<'_, C>,
        applied: &mut Limits,
    ) -> Result<setup::Plan, Refusal> {
        setup::plan(chip, config, applied)
    }

    async fn protect<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        config: &Config<'_, C>,
        codes: &Codes,
        plan: &setup::Plan,
    ) -> Outcome<(), T> {
        let by_pin = config.fault_pin.map(|_| !config.chain_alarm);
        Pack(monitor).protect(codes, plan, by_pin).await
    }

    async fn implied_faults<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
        faults: &Faults<C>,
    ) -> Outcome<FaultSet, T> {
        Pack(monitor).implied_faults(node, faults).await
    }

    async fn clear_faults<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
        faults: &Faults<C>,
        named: FaultSet,
    ) -> Outcome<(), T> {
        Pack(monitor).clear_faults(node, faults, named).await
    }

    #[inline(always)]
    fn check_balancing<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &Monitor<C, T, N>,
        _: Node,
        _: CellSet,
        timer: Option<u16>,
    ) -> Result<(), Refusal> {
        match (timer, monitor.bus.chip.field(Role::ExtendedWatchdog)) {
            (Some(timer), Ok(_)) => balance::outlasting(monitor.bus.chip, timer).map(drop),
            _ => Ok(()),
        }
    }

    async fn balance<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
        channels: u32,
        timer: Option<u16>,
    ) -> Outcome<(), T> {
        Pack(monitor).end_wire_test(node).await?;
        monitor.record(node)?.state.timed = timer.is_some();
        let outcome = Pack(monitor).balance(node, channels, timer).await;
        if channels == 0 { outcome } else { Pack(monitor).blame_fault(node, outcome).await }
    }

    async fn read_balancing<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
    ) -> Outcome<u32, T> {
        monitor.bus.get_channels(node, Role::BalanceSwitch).await
    }

    fn check_wire_test<C: Chip>(chip: C, test: &open_wire::Test) -> Result<(), Refusal> {
        faults::drop_limits(chip, test).map(drop)
    }

    async fn find_open_wires<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
        test: &open_wire::Test,
    ) -> Outcome<u32, T> {
        Pack(monitor).find_open_wires(node, test).await
    }
}
