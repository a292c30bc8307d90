//! The writes for each thing that a configuration can ask a chip to watch.

use super::{Plan, Write};
use crate::view::rounding::{self, CHARGE, Codes, DISCHARGE, SHORT_CIRCUIT};
use crate::view::{View, both};
use crate::{Config, Limits, Refusal, cells::lowest_bits};
use bms_regs::Chip;
use bms_regs::plumbing::FaultPin;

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

pub const PLANNERS: usize = 9;

impl<C: Chip> Planner<C> {
    pub const THERMISTORS: Placed<C> =
        (0, Self { round: rounding::thermistors, write: |_, _, _| {} });
    pub const VOLTAGES: Placed<C> = (1, Self { round: rounding::voltages, write: voltages });
    pub const HOT: Placed<C> = (2, Self { round: rounding::hot, write: hot });
    pub const COLD: Placed<C> = (3, Self { round: rounding::cold, write: cold });
    pub const DIE: Placed<C> = (4, Self { round: rounding::die, write: die });
    pub const CURRENTS: Placed<C> = (5, Self { round: rounding::currents, write: currents });
    pub const FET_CUTOFF: Placed<C> = (6, Self { round: rounding::fet_cutoff, write: fet_cutoff });
    pub const FAULT_PIN: Placed<C> = (7, Self { round: rounding::fault_pin, write: fault_pin });
    pub const WATCHDOG: Placed<C> = (8, Self { round: rounding::watchdog, write: watchdog });
}

/// Works out the codes, and notes in `applied` what the limits have become.
pub fn round<C: Chip>(
    chip: C,
    config: &Config<'_, C>,
    codes: &mut Codes,
    applied: &mut Limits,
) -> Result<(), Refusal> {
    for planner in config.planners.iter().flatten() {
        (planner.round)(chip, config, codes, applied)?;
    }
    Ok(())
}

/// Writes all that `config` has, and leaves the rest.
pub fn write<C: Chip>(plan: &mut Plan<C>, config: &Config<'_, C>, codes: &Codes) {
    let chip = plan.chip;
    plan.switch(chip.limit_setup(), true);
    for planner in config.planners.iter().flatten() {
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
    if low {
        plan.set_code(chip.undervoltage_limit(), codes.undervoltage);
        plan.switch(chip.shared_undervoltage(), true);
    }
    if high {
        plan.switch(chip.shared_overvoltage(), true);
    }
}

fn hot<C: Chip>(plan: &mut Plan<C>, config: &Config<'_, C>, codes: &Codes) {
    let chip = plan.chip;
    measure_shares(plan, config);
    plan.set(both(chip.thermistor_limit(), chip.thermistor_limit_range()), codes.hot);
    for field in chip.hot_limit().iter().take(config.thermistor_count().into()) {
        plan.set(field, field.put(0, codes.hot));
    }
}

fn cold<C: Chip>(plan: &mut Plan<C>, config: &Config<'_, C>, codes: &Codes) {
    let chip = plan.chip;
    measure_shares(plan, config);
    for field in chip.cold_limit().iter().take(config.thermistor_count().into()) {
        plan.set(field, field.put(0, codes.cold));
    }
}

fn measure_shares<C: Chip>(plan: &mut Plan<C>, config: &Config<'_, C>) {
    let chip = plan.chip;
    let modes = chip.absolute_input();
    if let Some(first) = modes.get(0) {
        let mask = modes
            .iter()
            .take(config.thermistor_count().into())
            .fold(0, |mask, mode| mask | mode.mask);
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
    let thermistors = config.thermistor_count();
    for (limits, unreachable, flags) in
        [(chip.hot_limit(), 0, chip.hot_flags()), (chip.cold_limit(), u16::MAX, chip.cold_flags())]
    {
        for limit in limits.iter().skip(thermistors.into()).filter(|_| flags.count() > 0) {
            plan.set(limit, unreachable);
        }
        for part in flags.iter() {
            let spare = part.put_channels(0, !lowest_bits(thermistors.into()));
            plan.write(Write { confirm: spare, ..Write::whole(part, part.fresh() ^ spare) });
        }
    }
    plan.switch(chip.fault_pin_enable(), true);
    plan.switch(chip.pin_mode(), !config.chain_alarm);

    // Each routing register is written once. A bit that several faults share routes if any is named.
    let (pins, faults) = (chip.faults().pins, config.fault_pin.unwrap_or_default());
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
