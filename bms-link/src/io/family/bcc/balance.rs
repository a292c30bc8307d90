//! Balancing (section 9.9).

use super::*;

/// Makes just these channels balance.
#[flavor(AFIT)]
#[inline(always)]
pub async fn set<C: Chip<Family = Bcc>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
    node: Node,
    channels: u32,
    timer: Option<u16>,
) -> Outcome<(), T> {
    let before = monitor.record(node)?.state.enabled;
    // The main switch alone stops all, and no timer may be changed while it is on.
    if before != 0 || channels == 0 {
        control::rest(monitor, node).await?;
    }
    if channels == 0 {
        return Ok(());
    }
    monitor.record(node)?.state.enabled = before | channels;
    let main_switch = control::at_rest(monitor, node, true);
    let mut outcome = try_start(&mut monitor.bus, node, before, channels, timer, main_switch).await;
    monitor.bus.goes_again(&mut outcome, &mut Tries::of_write(Repeat::Never)).await;
    outcome?;
    // On TPL a channel's enable bit cannot be read back, so only the switches themselves confirm it.
    if !T::Wire::IS_SPI {
        monitor.bus.wait(Param::SwitchTime).await;
        if monitor.bus.get_channels(node, Role::BalanceStatus).await? != channels {
            return Err(Cause::Unconfirmed.at(node));
        }
    }
    monitor.record(node)?.state.enabled = channels;
    Ok(())
}

#[flavor(AFIT)]
#[inline(always)]
async fn try_start<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    before: u32,
    channels: u32,
    code: Option<u16>,
    main_switch: u16,
) -> Outcome<(), T> {
    let (chip, mut writes) = (bus.chip, Writes::to(node));
    for channel in 0..chip.channel_count() {
        let bit = 1u32.wrapping_shl(channel.into());
        if (before | channels) & bit != 0
            && let Some(enable) = chip.role(Role::BalanceChannel).get(channel)
            && let Some(timer) = chip.role(Role::BalanceTimer).get(channel)
        {
            // With no time given, the highest code is the longest.
            let timed = timer.put(timer.fresh(), code.unwrap_or(u16::MAX));
            let word = enable.put(timed, (channels & bit != 0).into());
            writes.put(bus, timer.address, word, timer.confirm).await?;
        }
    }
    let control = control::register(chip)?;
    writes.put(bus, control.address, main_switch, control.confirm).await?;
    writes.finish(bus).await
}
