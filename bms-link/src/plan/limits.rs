//! The writes for each thing that a configuration can ask a chip to watch.

use super::{Plan, Write};
use crate::view::rounding::{self, CHARGE, Codes, DISCHARGE, SHORT_CIRCUIT};
use crate::view::{View, both, ownership, settings};
use crate::{Config, Limits, Refusal, cells::set_bits};
use bms_regs::plumbing::FaultPin;
use bms_regs::{Chip, Fault};

/// The code behind one setting of a [`Config`]. Its setter stores it, so that firmware links it only
/// if it is used.
pub struct Planner<C> {
    round: fn(C, &Config<'_, C>, &mut Codes, &mut Limits) -> Result<(), Refusal>,
    write: fn(&mut Plan<C>, &Config<'_, C>, &Codes),
}

impl<C> Clone for Planner<C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C> Copy for Planner<C> {}

/// A planner with its place in a configuration, which is the order in which they run.
type Placed<C> = (usize, Planner<C>);

pub const PLANNERS: usize = 11;
/// The place of the planner that only checks what is wired to the inputs.
pub const INPUTS: usize = 0;

impl<C: Chip> Planner<C> {
    pub const THERMISTORS: Placed<C> =
        (INPUTS, Self { round: rounding::thermistors, write: |_, _, _| {} });
    pub const BOARDS: Placed<C> = (INPUTS, Self { round: rounding::boards, write: |_, _, _| {} });
    pub const VOLTAGES: Placed<C> = (1, Self { round: rounding::voltages, write: voltages });
    pub const HOT: Placed<C> = (2, Self { round: rounding::hot, write: hot });
    pub const COLD: Placed<C> = (3, Self { round: rounding::cold, write: cold });
    pub const DIE: Placed<C> = (4, Self { round: rounding::die, write: die });
    pub const CURRENTS: Placed<C> = (5, Self { round: rounding::currents, write: currents });
    pub const FET_CUTOFF: Placed<C> = (6, Self { round: rounding::fet_cutoff, write: fet_cutoff });
    pub const FAULT_PIN: Placed<C> = (7, Self { round: rounding::fault_pin, write: fault_pin });
    pub const WATCHDOG: Placed<C> = (8, Self { round: rounding::watchdog, write: watchdog });
    pub const SETTINGS: Placed<C> = (9, Self { round: settings::round, write: settings::write });
    pub const REGISTERS: Placed<C> =
        (10, Self { round: ownership::check, write: ownership::write });
}

/// Works out the codes, and notes in `applied` what the limits have become.
pub fn round<C: Chip>(
    chip: C,
    config: &Config<'_, C>,
    codes: &mut Codes,
    applied: &mut Limits,
) -> Result<(), Refusal> {
    for planner in &config.planners {
        planner.map_or(Ok(()), |planner| (planner.round)(chip, config, codes, applied))?;
    }
    config.pins.as_ref().map_or(Ok(()), |pins| (pins.check)(chip, config, pins.devices))
}

/// Writes all that `config` has, and leaves the rest.
pub fn write<C: Chip>(plan: &mut Plan<C>, config: &Config<'_, C>, codes: &Codes) {
    let chip = plan.chip;
    plan.switch(chip.limit_setup(), true);
    for planner in &config.planners {
        let Some(planner) = planner else { continue };
        (planner.write)(plan, config, codes);
    }
}

fn voltages<C: Chip>(plan: &mut Plan<C>, config: &Config<'_, C>, codes: &Codes) {
    let (chip, high, low) =
        (plan.chip, config.limits.overvoltage.is_some(), config.limits.undervoltage.is_some());
    if high {
        plan.switch(chip.full_range(), true);
        plan.set_code(chip.overvoltage_limit(), codes.overvoltage);
    }
    if low && !chip.has_target(config) {
        plan.set_code(chip.undervoltage_limit(), codes.undervoltage);
        plan.switch(chip.shared_undervoltage(), true);
    }
    if high {
        plan.switch(chip.shared_overvoltage(), true);
    }
}

fn hot<C: Chip>(plan: &mut Plan<C>, config: &Config<'_, C>, codes: &Codes) {
    let (chip, limit) = (plan.chip, config.limits.overtemperature.unwrap_or_default());
    // Working a code out takes long, and a plan is listed anew for each step.
    let code = |plan: &Plan<C>, input| match plan.is_due() {
        true => rounding::temperature_code(config, (plan.node(), input), codes.hot, |sensor| {
            rounding::round_hot(chip, sensor, limit)
        }),
        false => 0,
    };
    measure_shares(plan, config);
    let inputs = config.thermistor_inputs(plan.node());
    if inputs != 0 {
        plan.set(both(chip.thermistor_limit(), chip.thermistor_limit_range()), code(plan, 0));
    }
    for input in set_bits(inputs.into()) {
        if let Some(field) = chip.hot_limit().get(input) {
            plan.set(field, field.put(0, code(plan, input)));
        }
    }
}

fn cold<C: Chip>(plan: &mut Plan<C>, config: &Config<'_, C>, codes: &Codes) {
    let (chip, limit) = (plan.chip, config.limits.undertemperature.unwrap_or_default());
    measure_shares(plan, config);
    for input in set_bits(config.thermistor_inputs(plan.node()).into()) {
        let code = match plan.is_due() {
            true => {
                rounding::temperature_code(config, (plan.node(), input), codes.cold, |sensor| {
                    rounding::round_cold(chip, sensor, limit)
                })
            }
            false => 0,
        };
        if let Some(field) = chip.cold_limit().get(input) {
            plan.set(field, field.put(0, code));
        }
    }
}

fn measure_shares<C: Chip>(plan: &mut Plan<C>, config: &Config<'_, C>) {
    let (chip, inputs) = (plan.chip, config.thermistor_inputs(plan.node()));
    if let Some(first) = chip.absolute_input().get(0) {
        let modes = set_bits(inputs.into()).filter_map(|input| chip.absolute_input().get(input));
        let mask = modes.fold(0, |mask, mode| mask | mode.mask);
        plan.set(bms_regs::plumbing::Field { mask, ..first }, 0);
    }
}

fn die<C: Chip>(plan: &mut Plan<C>, _: &Config<'_, C>, codes: &Codes) {
    let limit = plan.chip.die_limit();
    plan.set(limit, limit.put(0, codes.die));
}

fn currents<C: Chip>(plan: &mut Plan<C>, config: &Config<'_, C>, codes: &Codes) {
    let (chip, asked, [charge, discharge, short_circuit]) =
        (plan.chip, &config.limits, codes.currents);
    macro_rules! arm {
        ($comparator:expr, $asked:expr, $codes:expr) => {
            if $asked.is_some() {
                let ([limit, delay, detect], [limit_code, delay_code]) =
                    ($comparator.fields(&chip), $codes);
                plan.set_code(limit, limit_code);
                plan.set_code(delay, delay_code);
                plan.switch(detect, true);
            }
        };
    }
    arm!(CHARGE, asked.charge_overcurrent, charge);
    arm!(DISCHARGE, asked.discharge_overcurrent, discharge);
    arm!(SHORT_CIRCUIT, asked.short_circuit, short_circuit);
}

fn fet_cutoff<C: Chip>(plan: &mut Plan<C>, config: &Config<'_, C>, _: &Codes) {
    let (chip, on) = (plan.chip, config.fet_cutoff == Some(true));
    plan.switch(chip.fet_release(), false);
    // Masking a cell for balancing ends its alarm, and the FET must not close on that.
    plan.switch(chip.fet_hold(), on);
    plan.switch(chip.fet_cutoff(), on);
}

fn fault_pin<C: Chip>(plan: &mut Plan<C>, config: &Config<'_, C>, _: &Codes) {
    let chip = plan.chip;
    plan.switch(chip.quiet_pin(), true);
    // Inputs with no thermistor have no mask of their own, so they get limits that nothing can cross.
    let spare = !u32::from(config.thermistor_inputs(plan.node()));
    for (limits, unreachable, flags) in
        [(chip.hot_limit(), 0, chip.hot_flags()), (chip.cold_limit(), u16::MAX, chip.cold_flags())]
    {
        for limit in
            set_bits(spare).filter_map(|input| limits.get(input)).filter(|_| flags.count() > 0)
        {
            plan.set(limit, unreachable);
        }
        for part in flags.iter() {
            let spare = part.put_channels(0, spare);
            plan.write(Write { confirm: spare, ..Write::whole(part, part.fresh() ^ spare) });
        }
    }
    plan.switch(chip.fault_pin_enable(), true);
    plan.switch(chip.pin_mode(), !config.chain_alarm);

    // Each routing register is written once. A bit that several faults share routes if any is named.
    let (pins, mut faults) = (chip.faults().pins, config.fault_pin.unwrap_or_default());
    if chip.has_target(config) {
        let second = chip.second_undervoltage_pin();
        plan.set(
            second,
            if faults.contains(Fault::Undervoltage) { second.value } else { !second.value },
        );
        faults = faults.without(Fault::Undervoltage);
    }
    for (index, pin) in pins.iter().enumerate() {
        let shares = |other: &&FaultPin| other.setting.address == pin.setting.address;
        if !pins.iter().take(index).any(|other| shares(&other)) {
            let (mut register, mut routed) = (pin.setting, 0);
            for other in pins.iter().filter(shares) {
                register = both(register, other.setting);
                routed |= if faults.contains(other.fault) { other.setting.mask } else { 0 };
            }
            plan.set(register, register.value ^ !routed);
        }
    }
}

fn watchdog<C: Chip>(plan: &mut Plan<C>, _: &Config<'_, C>, codes: &Codes) {
    let chip = plan.chip;
    if !chip.watchdog_counts_down() {
        plan.switch(chip.watchdog_on(), false);
        plan.set(chip.watchdog(), chip.watchdog().put(0, codes.watchdog));
        plan.switch(chip.watchdog_on(), true);
    }
}

/// Lets the limits of `config` end a sleep, and makes their cause wait for the host.
pub fn begin_watch<C: Chip>(plan: &mut Plan<C>, config: &Config<'_, C>) {
    let (chip, watched) = (plan.chip, config.watched());
    let (is_low, has_target) = (watched.contains(Fault::Undervoltage), chip.has_target(config));
    plan.switch(chip.wake_on_overvoltage(), watched.contains(Fault::Overvoltage));
    plan.switch(chip.wake_on_undervoltage(), is_low && !has_target);
    plan.switch(chip.wake_on_second_undervoltage(), is_low && has_target);
    plan.switch(chip.wake_on_hot(), watched.contains(Fault::Overtemperature));
    plan.switch(chip.wake_on_cold(), watched.contains(Fault::Undertemperature));
    plan.switch(chip.outlast_silence(), true);
}

/// Takes that back, and with it a fault pin that only the watch has asked for.
pub fn end_watch<C: Chip>(plan: &mut Plan<C>, config: &Config<'_, C>) {
    let (chip, spare) = (plan.chip, !u32::from(config.thermistor_inputs(plan.node())));
    plan.restore(chip.wake_on_overvoltage());
    plan.restore(chip.wake_on_undervoltage());
    plan.restore(chip.wake_on_second_undervoltage());
    plan.restore(chip.wake_on_hot());
    plan.restore(chip.wake_on_cold());
    if config.fault_pin.is_none() {
        plan.restore(chip.fault_pin_enable());
        plan.restore(chip.quiet_pin());
        plan.set(chip.second_undervoltage_pin(), chip.second_undervoltage_pin().reset);
        chip.faults().pins.iter().for_each(|pin| plan.set(pin.setting, pin.setting.reset));
        for (limits, flags) in
            [(chip.hot_limit(), chip.hot_flags()), (chip.cold_limit(), chip.cold_flags())]
        {
            for limit in
                set_bits(spare).filter_map(|input| limits.get(input)).filter(|_| flags.count() > 0)
            {
                plan.set(limit, limit.reset);
            }
        }
    }
    plan.restore(chip.outlast_silence());
}
