//! Which bits the monitor rests on, and what they hold where a configuration says nothing.

use super::{View, all_bits_at};
use crate::plan::{Plan, Write};
use crate::{Config, Limits, Node, Refusal, view::rounding::Codes};
use bms_regs::{Chip, plumbing::Role};

/// A function that gives the bits of some roles in a register, and perhaps one that lists their
/// reset values. Each role stands in them as a literal, so that the chip's table is not linked.
macro_rules! roles {
    ($(#[$doc:meta])* fn $bits:ident, fn $restore:ident: $($role:ident,)*) => {
        roles!($(#[$doc])* fn $bits: $($role,)*);

        fn $restore<C: Chip>(plan: &mut Plan<C>) {
            let chip = plan.chip;
            $(plan.restore(chip.role(Role::$role));)*
        }
    };
    ($(#[$doc:meta])* fn $bits:ident: $($role:ident,)*) => {
        $(#[$doc])*
        fn $bits(chip: impl Chip, address: u16) -> u16 {
            $(all_bits_at(chip.role(Role::$role), address))|*
        }
    };
}

roles! {
    /// What a configuration may set, and else leaves as it is after a reset.
    fn optional_bits, fn restore_optional:
        OvervoltageLimit, UndervoltageLimit, SharedOvervoltage, SharedUndervoltage, HotLimit,
        ColdLimit, ThermistorLimit, ThermistorLimitRange, DieLimit, Watchdog, ChargeLimit,
        ChargeDelay, ChargeDetect, DischargeLimit, DischargeDelay, DischargeDetect,
        ShortCircuitLimit, ShortCircuitDelay, ShortCircuitDetect, FetCutoff, FetHold,
        FaultPinEnable, PinMode, OvervoltageDelay, UndervoltageDelay, OvervoltageHysteresis,
        UndervoltageHysteresis, BalanceDuty, BalanceTargetEnable, LongStep, OutputsFollowAlarm,
        CellWatch, OddCellCount,
}

roles! {
    /// What else the monitor sets and relies on.
    fn needed_bits:
        LimitSetup, Lock, WatchdogOn, FullRange, QuietPin, ChainEnd, ChargeMode, CellEnable,
        SecondaryCellEnable, AuxEnable, ThermistorCount, ThermistorReference, MeasureEnable,
        LimitEnable, SwitchMonitor, PeriodLengths, RoundRobin, OpenLoadMax, OpenLoadMin, Continuous,
        StandbyScan, DeferredLatch, ChannelSelect, BlockSelect, SupplySelect, PullUp,
        OvervoltageMask, UndervoltageMask, WireTest, WireLoad, BottomWireLoad, CurrentOn, WindowOn,
        BothConverters, ChargeFet, DischargeFet, FetPower, FetRelease, Output, OutputOnAlarm,
        BalanceChannel, BalanceSwitch, BalanceSelect, BalancePower, BalanceOn, BalanceEnable,
        BalancePause, BalanceStart, BalanceTimer, BalanceGuard, BalanceTimeout, BalanceTimerEnable,
        SecondUndervoltageLimit, SecondUndervoltagePin, SleepSteps, SleepPeriod, WakeOnOvervoltage,
        WakeOnUndervoltage, WakeOnSecondUndervoltage, WakeOnHot, WakeOnCold, WakeChain,
        WakeNearHost, OutlastSilence,
}

roles! {
    /// Roles whose whole register the monitor composes.
    fn composed_bits:
        NodeId, DeviceAddress, WatchOn, Start, StartCells, MultireadCells, OddLoads, Capture,
}

/// Lists the reset value of everything that a configuration may leave out.
pub fn list_defaults<C: Chip>(plan: &mut Plan<C>) {
    let chip = plan.chip;
    restore_optional(plan);
    chip.faults().pins.iter().for_each(|pin| plan.set(pin.setting, pin.setting.reset));
}

/// Refuses the user's own settings where they would act, or change what the monitor rests on.
pub fn check<C: Chip>(
    chip: C,
    config: &Config<'_, C>,
    _: &mut Codes,
    _: &mut Limits,
) -> Result<(), Refusal> {
    for setting in config.own_settings() {
        let Write { address, word, keep, confirm } = setting.write;
        let is_on = |node| setting.node == Node::ALL || setting.node == node;
        let thermistors =
            config.all_sensors().filter(|&(node, ..)| config.boards.is_empty() || is_on(node));
        let modes = thermistors.filter_map(|(_, input, _)| chip.absolute_input().get(input));
        let pins = chip.faults().pins.iter().map(|pin| pin.setting);
        let singles = modes.chain(pins).filter(|field| field.address == address);
        let needed = singles.fold(0, |mask, field| mask | field.mask)
            | optional_bits(chip, address)
            | needed_bits(chip, address);
        let is_composed = composed_bits(chip, address) != 0;
        let has_node = setting.node == Node::ALL
            || config.devices.is_empty()
            || setting.node.index() < config.devices.len();
        let acts = chip.write_acts(address, word) || chip.is_hazardous(address, word);
        let is_blind = confirm == 0 || chip.read_destroys(address);
        if needed & !keep != 0 || is_composed || acts || is_blind || !has_node {
            return Err(Refusal::Registers);
        }
    }
    Ok(())
}

/// Writes them.
pub fn write<C: Chip>(plan: &mut Plan<C>, config: &Config<'_, C>, _: &Codes) {
    for setting in config.own_settings() {
        if setting.node == Node::ALL || setting.node == plan.node() {
            plan.write(setting.write);
        }
    }
}
