//! Checks and sets up the digital pins of a configuration.

use super::{Plan, Write};
use crate::view::{Roles, peripherals::PeripheralView};
use crate::{Config, Node, Pins, Refusal, cells::lowest_bits, gpio};
use bms_regs::Chip;
use bms_regs::plumbing::{Ability, Field, Members};

type Check<C> = fn(C, &Config<'_, C>, &[Pins]) -> Result<(), Refusal>;

/// The pins of each device, with the code behind them, so that only firmware with pins links it.
pub struct PinPlanner<'a, C> {
    pub devices: &'a [Pins],
    pub check: Check<C>,
    list: fn(&mut Plan<C>, &[Pins], Levels),
}

/// Whether a plan gives the outputs their first levels. A running device may have any.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Levels {
    First,
    Any,
}

impl<C> Clone for PinPlanner<'_, C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C> Copy for PinPlanner<'_, C> {}

impl<'a, C: Chip> PinPlanner<'a, C> {
    pub const fn new(devices: &'a [Pins]) -> Self {
        Self { devices, check, list }
    }
}

/// Lists the set-up of the pins that `config` names. Converters that share them must be off.
pub fn set_up<C>(plan: &mut Plan<C>, config: &Config<'_, C>, levels: Levels) {
    if let Some(planner) = &config.pins {
        (planner.list)(plan, planner.devices, levels);
    }
}

fn check<C: Chip>(chip: C, config: &Config<'_, C>, devices: &[Pins]) -> Result<(), Refusal> {
    chip.require(Ability::Pins)?;
    if devices.len() != config.devices.len() {
        return Err(Refusal::Pins);
    }
    for (node, pins) in Node::up_to(devices.len() as u8).zip(devices) {
        let used = chip.used_gpios(pins);
        let thermistors = config.thermistor_inputs(node) & chip.analog_gpios() as u16;
        let drains = lowest_bits(chip.gpio_open_drain().count().into()) as u16;
        if used & (thermistors | !chip.all_gpios()) != 0
            || pins.open_drain & !drains != 0
            || pins.i2c && (!chip.can(Ability::I2c) || pins.digital & chip.i2c_gpios() != 0)
        {
            return Err(Refusal::Pins);
        }
        let roles = [
            chip.gpio_setup(),
            chip.gpio_level(),
            chip.gpio_open_drain(),
            chip.gpio_input(),
            chip.gpio_output(),
        ];
        for own in config.own_settings().filter(|own| own.node == Node::ALL || own.node == node) {
            let clashes = |(_, field): (u8, Field)| {
                field.address == own.write.address && field.mask & !own.write.keep != 0
            };
            if roles.iter().any(|&role| fields_of(role, used).any(clashes)) {
                return Err(Refusal::Registers);
            }
        }
    }
    Ok(())
}

/// An output has its level and its kind before it is driven.
fn list<C: Chip>(plan: &mut Plan<C>, devices: &[Pins], levels: Levels) {
    let (chip, Some(pins)) = (plan.chip, devices.get(plan.node().index())) else { return };
    let used = chip.used_gpios(pins);
    set(plan, chip.gpio_setup(), used, |_, field| field.value);
    if levels == Levels::First && used != 0 {
        plan.set(chip.gpio_supply_flag(), 0);
        set(plan, chip.gpio_level(), pins.driven, |pin, _| all_or_none(pins.high, pin));
    }
    let kind = |pin, field: Field| field.value ^ !all_or_none(pins.open_drain, pin);
    set(plan, chip.gpio_open_drain(), pins.driven, kind);
    // Outputs too, so that they can be read.
    set(plan, chip.gpio_input(), pins.digital, |_, field| field.value);
    let drive = |pin, field: Field| match chip.gpio_input().get(pin) {
        _ if pins.driven & gpio::bit(pin) != 0 => field.value,
        Some(input) if is_one_field(input, field) => input.value,
        _ => !field.value,
    };
    set(plan, chip.gpio_output(), pins.digital, drive);
}

/// Whether two roles name the same bits, as where one code chooses between input and output.
pub fn is_one_field(first: Field, second: Field) -> bool {
    (first.address, first.mask) == (second.address, second.mask)
}

fn all_or_none(pins: u16, pin: u8) -> u16 {
    if pins & gpio::bit(pin) != 0 { u16::MAX } else { 0 }
}

fn fields_of(role: Members<'_>, pins: u16) -> impl Iterator<Item = (u8, Field)> {
    (0..15).zip(role.iter()).filter(move |&(pin, _)| pins & gpio::bit(pin) != 0)
}

/// Gives the fields of some pins the bits that `bits` picks, with one write for each register.
fn set<C: Chip>(plan: &mut Plan<C>, role: Members<'_>, pins: u16, bits: impl Fn(u8, Field) -> u16) {
    let mut open = None::<Field>;
    for (pin, field) in fields_of(role, pins) {
        let mut next = Field { value: bits(pin, field) & field.mask, ..field };
        match open {
            Some(run) if run.address == next.address => next = crate::view::both(run, next),
            Some(run) => plan.write(Write::bits(run, run.value)),
            None => {}
        }
        open = Some(next);
    }
    if let Some(run) = open {
        plan.write(Write::bits(run, run.value));
    }
}
