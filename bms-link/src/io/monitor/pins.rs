//! Digital pins. The chips' registers say what each pin is, so the monitor remembers nothing.

use super::super::driver::{Condition, TakingOver};
use super::super::{Outcome, Transport, bus::Repeat, flavor};
use super::Monitor;
use crate::plan::pins::is_one_field;
use crate::self_test::Mode;
use crate::view::{Roles, peripherals::PeripheralView};
use crate::{Chip, Error, Node, PeripheralError, Refusal, gpio};
use bms_regs::ability;
use bms_regs::plumbing::{Ability, Field};

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize, S: Mode> Monitor<C, T, N, S> {
    /// Drives an output of [`Config::pins`](crate::Config::pins) high or low, and confirms that the
    /// chip took the order. [`pin`](Self::pin) tells whether the pin follows.
    ///
    /// # Errors
    ///
    /// [`Refusal::Pins`] for a pin that is no output, which may take a few reads to find, and
    /// [`Error::Reset`] if that is because the device has lost its set-up. After a fault on the wire
    /// the pin may have either level, and the call can be made again.
    #[doc = example!(mc33772c,
        "const PINS: [Pins; 1] = [Pins::NONE.output(3, false)];"
        "monitor.start(&config.pins(&PINS))?;"
        "monitor.set_pin(Node::FIRST, 3, true)?;"
        "assert_eq!(sim.device(0).pin(3), Some(true));"
    )]
    pub async fn set_pin(&mut self, node: Node, pin: u8, high: bool) -> Outcome<(), T>
    where
        C: ability::Pins,
    {
        let chip = self.chip();
        self.check_pin(node, pin)?;
        let is_output = self.field_holds(node, chip.gpio_output().get(pin)).await?;
        self.expect_digital(node, pin, is_output).await?;
        let level = chip.gpio_level().get(pin).ok_or(Refusal::Pins)?;
        self.driver.bus.send(node, &move |plan| plan.set(level, level.put(0, high.into()))).await?;
        self.expect_pin_supply(node).await
    }

    /// Whether an input or an output of [`Config::pins`](crate::Config::pins) is high now. Where the
    /// chip notes past levels in a register that a read clears, those notes are lost.
    ///
    /// # Errors
    ///
    /// As for [`set_pin`](Self::set_pin), for a pin that is neither.
    #[doc = example!(mc33772c,
        "const PINS: [Pins; 1] = [Pins::NONE.input(4)];"
        "monitor.start(&config.pins(&PINS))?;"
        "sim.device(0).pull_pin(4, true);"
        "assert!(monitor.pin(Node::FIRST, 4)?);"
    )]
    pub async fn pin(&mut self, node: Node, pin: u8) -> Outcome<bool, T>
    where
        C: ability::Pins,
    {
        let chip = self.chip();
        self.check_pin(node, pin)?;
        let state = chip.gpio_state().get(pin).ok_or(Refusal::Pins)?;
        // The level goes first, so that a reset before it shows in the set-up.
        let word = self.driver.bus.fetch_one(node, state.address, Some(Repeat::Safe)).await?;
        let input = chip.gpio_input().get(pin).ok_or(Refusal::Pins)?;
        let output = chip.gpio_output().get(pin).filter(|&output| is_one_field(input, output));
        let mode = self.driver.bus.get(node, input.address).await?;
        let is_read = input.holds(mode) || output.is_some_and(|output| output.holds(mode));
        self.expect_digital(node, pin, is_read).await?;
        self.expect_pin_supply(node).await?;
        Ok(state.get(word) != 0)
    }

    fn check_pin(&self, node: Node, pin: u8) -> Outcome<(), T> {
        self.chip().require(Ability::Pins)?;
        self.check_pins(node, gpio::bit(pin))
    }

    /// Refuses pins that the chip lacks, or that have a thermistor.
    pub(super) fn check_pins(&self, node: Node, pins: u16) -> Outcome<(), T> {
        let chip = self.chip();
        let thermistors = self.device(node)?.thermistors & chip.analog_gpios() as u16;
        if pins & (thermistors | !chip.all_gpios()) != 0 {
            return Err(Refusal::Pins.into());
        }
        Ok(())
    }

    /// Fails unless a pin `has_direction`, and no other job.
    pub(super) async fn expect_digital(
        &mut self,
        node: Node,
        pin: u8,
        has_direction: bool,
    ) -> Outcome<(), T> {
        let chip = self.chip();
        let uart = (chip.uart_gpios() as u16 & gpio::bit(pin) != 0)
            .then_some(Field { value: 0, ..chip.gpio_uart() })
            .filter(|uart| uart.mask != 0);
        if has_direction
            && self.field_holds(node, chip.gpio_setup().get(pin)).await?
            && self.field_holds(node, uart).await?
        {
            return Ok(());
        }
        match self.driver.family().inspect(node).await? {
            Condition::Running => Err(Refusal::Pins.into()),
            _ => Err(Error::Reset { node }),
        }
    }

    async fn expect_pin_supply(&mut self, node: Node) -> Outcome<(), T> {
        let flag = Some(self.chip().gpio_supply_flag()).filter(|flag| flag.mask != 0);
        if self.field_holds(node, flag).await? {
            return Ok(());
        }
        Err(PeripheralError::PinSupply.at(node))
    }

    /// Whether a field holds its role's value, or the chip has no such field.
    async fn field_holds(&mut self, node: Node, field: Option<Field>) -> Outcome<bool, T> {
        let Some(field) = field else { return Ok(true) };
        Ok(field.holds(self.driver.bus.get(node, field.address).await?))
    }
}
