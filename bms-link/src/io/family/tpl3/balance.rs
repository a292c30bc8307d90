//! Balancing, and the open-wire test.

use super::{
    super::{Bus, Monitor, Outcome, Transport, flavor},
    measure::{capture_command, capture_one},
};
use crate::{Chip, Node, Refusal, cells::set_bits, open_wire, roles::Roles};
use bms_regs::{
    Microvolts, Rounding,
    family::Tpl3,
    plumbing::{Field, Param, Role},
};

/// The code of the global timer that ends a run: as long as the channels' timers, or its longest.
///
/// The channels' timers stand still during a pause, so this is the one that ends a run on time.
#[inline(always)]
pub(super) fn timeout(chip: impl Chip, timer: Option<u16>) -> Result<u16, Refusal> {
    let Some(timer) = timer else {
        return Ok(chip.field(Role::BalanceTimeout)?.get(u16::MAX));
    };
    let time = chip.scale(Role::BalanceTimer, 0).decode(timer.into());
    match time.ok().and_then(|time| chip.encode(Role::BalanceTimeout, time, Rounding::Up)) {
        Some((code, _)) => Ok(code),
        None => Err(Refusal::Duration),
    }
}

/// Makes just these channels balance.
#[flavor(AFIT)]
pub(super) async fn run<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    channels: u32,
    timer: Option<u16>,
) -> Outcome<(), T> {
    let chip = bus.chip;
    withdraw(bus, node, Role::BalanceEnable).await?;
    withdraw(bus, node, Role::BalancePause).await?;
    if channels == 0 {
        return bus.set_channels(node, Role::BalanceChannel, 0).await;
    }
    if let Some(code) = timer {
        for field in set_bits(channels).filter_map(|at| chip.role(Role::BalanceTimer).get(at)) {
            bus.update(node, field, field.put(0, code)).await?;
        }
        bus.apply(node, Role::BalanceTimerEnable).await?;
    } else {
        // A timer at 0 may stop its channel even while the timers are off.
        bus.set_each(node, Role::AllBalanceTimers, 1, Some(u16::MAX)).await?;
        withdraw(bus, node, Role::BalanceTimerEnable).await?;
    }
    bus.set_each(node, Role::BalanceTimeout, 1, Some(timeout(chip, timer)?)).await?;
    bus.set_channels(node, Role::BalanceChannel, channels).await?;
    // The chip takes the main switch back while no channel is enabled, so it goes last.
    bus.apply(node, Role::BalanceEnable).await
}

/// Gives the fields of a setting the opposite of their values.
#[flavor(AFIT)]
#[inline(always)]
pub(super) async fn withdraw<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    role: Role,
) -> Outcome<(), T> {
    let chip = bus.chip;
    for field in chip.role(role).iter() {
        bus.update(node, field, if field.value == 0 { field.mask } else { 0 }).await?;
    }
    Ok(())
}

/// The field that chooses the loaded channel. It acts only together with a capture.
#[inline(always)]
pub(super) fn test_load(chip: impl Chip) -> Result<Field, Refusal> {
    let (load, capture) = (chip.field(Role::TestLoad)?, chip.field(Role::Capture)?);
    if load.address == capture.address { Ok(load) } else { Err(Refusal::Unsupported) }
}

/// Loads each channel in turn, and returns those that collapse.
#[flavor(AFIT)]
pub(super) async fn find_open_wires<C: Chip<Family = Tpl3>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
    node: Node,
    test: &open_wire::Test,
) -> Outcome<u32, T> {
    let chip = monitor.bus.chip;
    let (load, (_, capture)) = (test_load(chip)?, capture_command(chip)?);
    let device = monitor.record(node)?;
    device.state.under_test = true;
    let connected = device.connected;
    // The load pulls a sound channel far down and its neighbours up, which would trip the limits.
    monitor.bus.set_channels(node, Role::LimitEnable, 0).await?;

    let mut open = 0;
    for channel in set_bits(connected) {
        let loaded = load.put(capture, channel.into());
        capture_one(monitor, node, loaded, true).await?;
        monitor.wait_alive(test.settling_us()?).await?;
        // One capture ends the average that holds the settling, and the next one a settled one.
        capture_one(monitor, node, loaded, true).await?;
        capture_one(monitor, node, loaded, true).await?;
        let mut word = 0;
        monitor.bus.get_words(node, Role::Cell, channel, core::slice::from_mut(&mut word)).await?;
        let voltage = chip.decode(Role::Cell, channel, word).map(|value| Microvolts(value as i32));
        open |= u32::from(open_wire::collapsed(voltage, test.threshold)) << channel;
    }
    // A device that slept meanwhile has no results, which is not the fault of its wires.
    super::check_awake(&mut monitor.bus, node).await?;
    Ok(open)
}

/// Takes any test load off, and checks the limits again once the inputs have recovered.
#[flavor(AFIT)]
pub(super) async fn end_test<C: Chip<Family = Tpl3>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
    node: Node,
) -> Outcome<(), T> {
    let chip = monitor.bus.chip;
    let device = monitor.record(node)?;
    let connected = device.connected;
    if !device.state.under_test {
        return Ok(());
    }
    capture_one(monitor, node, capture_command(chip)?.1, true).await?;
    // Only this device is asked meanwhile, so that another's failure cannot keep its limits off.
    let periods = monitor.settling_us.div_ceil(chip.number(Param::ConversionTime).max(1));
    for _ in 0..periods.saturating_add(2) {
        super::keep_fed(&mut monitor.bus).await?;
        monitor.bus.wait(Param::ConversionTime).await;
        super::check_awake(&mut monitor.bus, node).await?;
    }
    monitor.bus.set_channels(node, Role::LimitEnable, connected).await?;
    monitor.record(node)?.state.under_test = false;
    Ok(())
}
