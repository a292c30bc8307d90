//! The digital pins, which work alike in every family.

use super::{Layout, Registers, Role};
use std::sync::Arc;

/// The roles of the pins, each with one field a pin unless it is empty.
#[derive(Debug, Default)]
pub(super) struct PinRoles {
    input: Role,
    output: Role,
    open_drain: Role,
    setup: Role,
    level: Role,
    state: Role,
    rose: Role,
    was_high: Role,
    shorted: Role,
    any_shorted: Role,
    supply_flag: Role,
    uart: Role,
    uart_pins: u32,
    i2c_enable: Role,
    i2c_pins: u32,
}

/// What the board does to the pins, and what they were at last. Each mask has a bit a pin.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Wiring {
    /// These are high while the chip does not drive them.
    pub pulled_high: u32,
    /// These are tied to a rail, whatever the chip does, and those of them to the upper one.
    pub tied: u32,
    pub tied_high: u32,
    high: u32,
}

impl PinRoles {
    pub fn new(layout: &Layout) -> Self {
        let role = |name| layout.role(name);
        let i2c_pins = layout.any_list("i2c_gpios").iter();
        Self {
            input: role("gpio_input"),
            output: role("gpio_output"),
            open_drain: role("gpio_open_drain"),
            setup: role("gpio_setup"),
            level: role("gpio_level"),
            state: role("gpio_state"),
            rose: role("gpio_rose"),
            was_high: role("gpio_was_high"),
            shorted: role("gpio_shorted"),
            any_shorted: role("any_gpio_shorted"),
            supply_flag: role("gpio_supply_flag"),
            uart: role("gpio_uart"),
            uart_pins: layout.param("uart_gpios").unwrap_or(0),
            i2c_enable: layout.any_role("i2c_enable"),
            i2c_pins: i2c_pins.fold(0, |mask, &pin| mask | 1u32.unbounded_shl(pin)),
        }
    }

    /// The slots of the registers that bear on the pins.
    pub fn slots(&self) -> Vec<usize> {
        let settings = [&self.input, &self.output, &self.open_drain, &self.setup, &self.level];
        let others = [&self.state, &self.shorted, &self.supply_flag, &self.i2c_enable];
        settings.into_iter().chain(others).flat_map(|role| &role.fields).map(|it| it.slot).collect()
    }
}

impl Registers {
    pub fn pin_count(&self) -> usize {
        self.layout.pins.level.len()
    }

    /// The pins that the chip drives, and the levels that it has for all.
    pub fn driven_pins(&self) -> (u32, u32) {
        let roles = &self.layout.pins;
        let levels = self.bits(&roles.level);
        let own_job = if roles.setup.is_empty() { u32::MAX } else { self.bits(&roles.setup) };
        let i2c = if self.holds(&roles.i2c_enable) { roles.i2c_pins } else { 0 };
        let released = self.bits(&roles.open_drain) & levels;
        (self.bits(&roles.output) & own_job & self.working_pins() & !i2c & !released, levels)
    }

    fn working_pins(&self) -> u32 {
        let roles = &self.layout.pins;
        let uart = if self.any(&roles.uart) { roles.uart_pins } else { 0 };
        if self.any(&roles.supply_flag) { 0 } else { !uart }
    }

    /// Brings the registers that show the pins up to date.
    pub fn follow_pins(&mut self) {
        let layout = Arc::clone(&self.layout);
        let (roles, wiring, (driven, levels)) = (&layout.pins, self.wiring, self.driven_pins());
        let untied = driven & levels | !driven & wiring.pulled_high;
        let on_pins = untied & !wiring.tied | wiring.tied_high;
        // Where one code chooses between input and output, an output is read too.
        let is_one_field = roles.input.fields.first().zip(roles.output.fields.first()).is_some_and(
            |(input, output)| (input.address, input.mask()) == (output.address, output.mask()),
        );
        let read =
            self.bits(&roles.input) | if is_one_field { self.bits(&roles.output) } else { 0 };
        let high = on_pins & read & self.working_pins();

        self.set_bits(&roles.state, high);
        self.add_bits(&roles.rose, high & !wiring.high);
        self.add_bits(&roles.was_high, high);
        self.add_bits(&roles.shorted, driven & (on_pins ^ levels));
        self.set(&roles.any_shorted, self.any(&roles.shorted).into());
        self.wiring.high = high;
    }
}
