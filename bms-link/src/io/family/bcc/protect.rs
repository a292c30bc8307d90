//! Limits, which the chip compares only when it converts (section 9.4.2).

use super::*;
use crate::{Config, cells::lowest_bits, limits::Codes};
use core::ops::Range;

const ALL: Range<u8> = 0..u8::MAX;

#[flavor(AFIT)]
pub async fn arm<C: Chip<Family = Bcc>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
    config: &Config<'_, C>,
    codes: &Codes,
) -> Outcome<(), T> {
    let (bus, thermistors) = (&mut monitor.bus, monitor.thermistors);
    let limits = [
        (codes.overvoltage, Role::OvervoltageLimit, ALL, Some(Role::SharedOvervoltage)),
        (codes.undervoltage, Role::UndervoltageLimit, ALL, Some(Role::SharedUndervoltage)),
        (codes.hot, Role::HotLimit, 0..thermistors, None),
        (codes.cold, Role::ColdLimit, 0..thermistors, None),
    ];
    let mut watching = false;
    for (code, role, members, selection) in limits {
        if code.is_some() {
            watching = true;
            set_everywhere(bus, role, members, code).await?;
            if let Some(selection) = selection {
                set_everywhere(bus, selection, ALL, None).await?;
            }
        }
    }
    if config.fault_pin.is_some() {
        quieten_pin(bus, thermistors).await?;
    }
    if codes.watchdog.is_some() {
        set_everywhere(bus, Role::Watchdog, ALL, codes.watchdog).await?;
    }
    if watching {
        monitor.state.watching = true;
        let chip = monitor.bus.chip;
        // The chip's own conversions have the resolution of the last start, or that of a reset.
        let start = chip.field(Role::Start)?;
        let converters = measure::setup(chip, start);
        monitor.bus.store_all(start.address, converters, start.confirm, Repeat::Safe).await?;
        if codes.hot.is_some() || codes.cold.is_some() {
            set_everywhere(&mut monitor.bus, Role::AbsoluteInput, 0..thermistors, Some(0)).await?;
        }
        set_everywhere(&mut monitor.bus, Role::LimitSetup, ALL, None).await?;
        for node in monitor.bus.nodes() {
            let connected = monitor.record(node)?.connected;
            monitor.bus.set_channels(node, Role::CellWatch, connected).await?;
        }
        for node in monitor.bus.nodes() {
            control::rest(monitor, node).await?;
        }
    }
    Ok(())
}

/// Keeps the notices off the pin, and the inputs with no thermistor too. Those have no mask of
/// their own, so they get limits that nothing can cross.
#[flavor(AFIT)]
async fn quieten_pin<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    thermistors: u8,
) -> Outcome<(), T> {
    let chip = bus.chip;
    set_everywhere(bus, Role::QuietPin, ALL, None).await?;
    for (limit, unreachable, flags) in
        [(Role::HotLimit, 0, Role::HotFlags), (Role::ColdLimit, u16::MAX, Role::ColdFlags)]
    {
        set_everywhere(bus, limit, thermistors..ALL.end, Some(unreachable)).await?;
        for part in chip.role(flags).iter() {
            let spare = part.put_channels(0, !lowest_bits(thermistors.into()));
            if spare != 0 {
                bus.store_all(part.address, part.fresh() ^ spare, spare, Repeat::Safe).await?;
            }
        }
    }
    Ok(())
}

/// Gives some members of a role a code, or else the role's own value. It goes round the chain for
/// each of them, which keeps even the shortest watchdog fed.
#[flavor(AFIT)]
async fn set_everywhere<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    role: Role,
    members: Range<u8>,
    code: Option<u16>,
) -> Outcome<(), T> {
    let chip = bus.chip;
    for field in chip.role(role).iter().take(members.end.into()).skip(members.start.into()) {
        for node in bus.nodes() {
            bus.update(node, field, code.map_or(field.value, |code| field.put(0, code))).await?;
        }
    }
    Ok(())
}
