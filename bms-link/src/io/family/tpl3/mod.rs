//! NXP's TPL3 messages, over SPI or TPL.

mod balance;
mod exchange;
mod measure;
mod protocol;
mod setup;

use super::{super::bus::Repeat, Bus, Monitor, Outcome, Sequences, Transport, flavor};
use crate::{
    CellSet, Chip, Config, Error, FaultSet, Faults, Limits, Node, Reading, Refusal, Thermistors,
    limits::Codes, open_wire, roles::Roles, thermistor,
};
use bms_regs::{
    Microohms, Microvolts, Ppm,
    family::Tpl3,
    plumbing::{Ability, Param, Role},
};

#[derive(Clone, Copy, Debug, Default)]
pub struct State {
    /// The faults that drive the fault pin.
    routed: FaultSet,
    /// The number of the device whose average began last.
    last_opened: u8,
    /// Whether the closing capture may have gone out.
    closing: bool,
    /// Whether the periodic results are younger than the start of the measurement.
    period_over: bool,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct DeviceState {
    count: measure::Count,
    /// Whether it may have a test load on, and its voltage limits off.
    under_test: bool,
}

#[flavor(AFIT)]
impl Sequences for Tpl3 {
    type State = State;
    type DeviceState = DeviceState;
    type Plan = ();
    const BALANCE_SWITCHES: Role = Role::BalanceChannel;

    #[inline(always)]
    fn check_board<C: Chip>(chip: C, config: &Config<'_, C>) -> Result<(), Refusal> {
        let most = chip.role(Role::Thermistor).count();
        let fits =
            config.thermistor_count() <= most.min(chip.role(Role::ThermistorReference).count());
        if fits { Ok(()) } else { Err(Refusal::Board) }
    }

    async fn configure<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        config: &Config<'_, C>,
    ) -> Outcome<(), T> {
        setup::configure(monitor, config.fault_pin.is_some()).await
    }

    async fn feed<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<(), T> {
        keep_fed(&mut monitor.bus).await
    }

    async fn keep_alive<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<(), T> {
        // First all at once, so that one device's error does not starve those behind it.
        keep_fed(&mut monitor.bus).await?;
        for node in monitor.bus.nodes() {
            check_awake(&mut monitor.bus, node).await?;
        }
        Ok(())
    }

    async fn sleep<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<(), T> {
        // A second frame would wake the chain. A device that misses this one times out instead.
        let command = monitor.bus.chip.field(Role::DeepSleep)?;
        exchange::send_to_all(&mut monitor.bus, command.address, command.apply(command.fresh()))
            .await?;
        monitor.bus.wait(Param::ResetTime).await;
        Ok(())
    }

    async fn restore<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
    ) -> Outcome<(), T> {
        if monitor.record(node)?.balancing == 0 {
            Self::balance(monitor, node, 0, None).await
        } else {
            balance::withdraw(&mut monitor.bus, node, Role::BalancePause).await
        }
    }

    /// The chip's own pause is not used: nothing confirms it, and after a repeated capture it
    /// skips the settling.
    async fn pause_balancing<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
    ) -> Outcome<(), T> {
        monitor.bus.apply(node, Role::BalancePause).await
    }

    async fn start_measurement<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<u32, T> {
        measure::start(monitor).await
    }

    async fn finish_measurement<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<(), T> {
        measure::finish(monitor).await
    }

    async fn read_cells<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
        lowest: u8,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        measure::read_cells(monitor, node, lowest, words).await
    }

    async fn read_block<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
    ) -> Outcome<Reading<i64>, T> {
        measure::await_period(monitor).await;
        monitor.bus.get_value(node, Role::Block).await
    }

    async fn read_aux<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
        first: u8,
        voltages: &mut [Reading<Microvolts>],
    ) -> Outcome<(), T> {
        measure::prove_closed(monitor, node).await?;
        let convert = |value| Ok(Microvolts(value as i32));
        monitor.bus.get_values(node, Role::Aux, first, voltages, convert).await
    }

    async fn read_thermistors<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
        thermistors: &Thermistors<'_>,
        resistances: &mut [Reading<Microohms>],
    ) -> Outcome<(), T> {
        measure::prove_closed(monitor, node).await?;
        let convert =
            |ratio| thermistor::divider_resistance(Ppm(ratio as i32), thermistors.resistor);
        monitor.bus.get_values(node, Role::Thermistor, 0, resistances, convert).await
    }

    /// Refuses a temperature limit that would leave some thermistors unwatched.
    #[inline(always)]
    fn plan<C: Chip>(chip: C, config: &Config<'_, C>, _: &mut Limits) -> Result<(), Refusal> {
        let covers =
            |asked: bool, role| !asked || config.thermistor_count() <= chip.role(role).count();
        let covered = covers(config.limits.overtemperature.is_some(), Role::HotLimit)
            && covers(config.limits.undertemperature.is_some(), Role::ColdLimit);
        if covered { Ok(()) } else { Err(Refusal::Limit) }
    }

    async fn protect<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        config: &Config<'_, C>,
        codes: &Codes,
        (): &(),
    ) -> Outcome<(), T> {
        monitor.state.routed = config.fault_pin.unwrap_or(monitor.state.routed);
        for node in monitor.bus.nodes() {
            keep_fed(&mut monitor.bus).await?;
            setup::mend_inputs(monitor, node, config.fault_pin.is_some()).await?;
            let connected = monitor.record(node)?.connected;
            let bus = &mut monitor.bus;
            bus.apply(node, Role::LimitSetup).await?;
            bus.set_channels(node, Role::LimitEnable, connected).await?;
            bus.set_each(node, Role::OvervoltageLimit, u8::MAX, codes.overvoltage).await?;
            bus.set_each(node, Role::UndervoltageLimit, u8::MAX, codes.undervoltage).await?;
            bus.set_each(node, Role::HotLimit, monitor.thermistors, codes.hot).await?;
            bus.set_each(node, Role::ColdLimit, monitor.thermistors, codes.cold).await?;
            if config.fault_pin.is_some() {
                bus.apply(node, Role::FaultPinEnable).await?;
            }
            bus.set_each(node, Role::Watchdog, 1, codes.watchdog).await?;
            // A device that has slept takes its limits, but no longer compares anything with them.
            check_awake(bus, node).await?;
        }
        Ok(())
    }

    async fn clear_faults<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
        faults: &Faults<C>,
        named: FaultSet,
    ) -> Outcome<(), T> {
        let (chip, routed) = (monitor.bus.chip, monitor.state.routed);
        monitor.clear_flags(node, faults, named).await?;
        // The chip forgets all its reasons for the pin at once, so they stay while one is pending.
        let holds_pin = |fault| routed.contains(fault) && !named.contains(fault);
        if chip.can(Ability::FaultPin) && !faults.flags().iter().any(holds_pin) {
            for reason in chip.role(Role::FaultPinReason).iter() {
                monitor.bus.fetch_one(node, reason.address, Repeat::Safe).await?;
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn check_balancing<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &Monitor<C, T, N>,
        _: Node,
        _: CellSet,
        timer: Option<u16>,
    ) -> Result<(), Refusal> {
        timer.map_or(Ok(()), |_| balance::timeout(monitor.bus.chip, timer).map(drop))
    }

    async fn balance<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
        channels: u32,
        timer: Option<u16>,
    ) -> Outcome<(), T> {
        balance::end_test(monitor, node).await?;
        balance::run(&mut monitor.bus, node, channels, timer).await
    }

    fn check_wire_test<C: Chip>(chip: C, _: &open_wire::Test) -> Result<(), Refusal> {
        balance::test_load(chip).map(drop)
    }

    async fn find_open_wires<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
        test: &open_wire::Test,
    ) -> Outcome<u32, T> {
        balance::find_open_wires(monitor, node, test).await
    }
}

/// Feeds a chain's watchdogs in the middle of a long sequence. Its own frames feed a lone device.
#[flavor(AFIT)]
#[inline(always)]
async fn keep_fed<C: Chip, T: Transport, const N: usize>(bus: &mut Bus<C, T, N>) -> Outcome<(), T> {
    if bus.capacity() == 1 || bus.devices == 1 {
        return Ok(());
    }
    match exchange::feed(bus).await {
        // Nothing confirms this frame anyway, and the next read tells what is wrong with the wire.
        Err(Error::Link { .. }) => Ok(()),
        outcome => outcome,
    }
}

/// Fails for a device that has slept. It has its number and its limits, but measures no more.
#[flavor(AFIT)]
async fn check_awake<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
) -> Outcome<(), T> {
    let measuring = bus.chip.field(Role::MeasureEnable)?;
    if measuring.holds(bus.get(node, measuring).await?) {
        Ok(())
    } else {
        Err(Error::Reset { node })
    }
}
