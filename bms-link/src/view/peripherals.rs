//! The description of the digital pins, the I2C controller, the EEPROM and the fuses.

use super::View;
use crate::{Pins, Refusal, cells::lowest_bits, gpio, plan::Write};
use bms_regs::plumbing::{Field, Members, Param, Role};
use bms_regs::{Hertz, Rounding};

pub(crate) trait PeripheralView: View {
    view! {
        fields {
            gpio_supply_flag: GpioSupplyFlag, gpio_uart: GpioUart,
            i2c_enable: I2cEnable, i2c_clock: I2cClock, i2c_count: I2cCount,
            i2c_read_after: I2cReadAfter, i2c_stop: I2cStop, i2c_pending: I2cPending,
            i2c_held: I2cHeld, i2c_nack: I2cNack, i2c_acknowledged: I2cAcknowledged,
            i2c_wrong_bit: I2cWrongBit,
            eeprom_read: EepromRead, eeprom_write: EepromWrite, eeprom_address: EepromAddress,
            eeprom_byte: EepromByte, eeprom_busy: EepromBusy, eeprom_error: EepromError,
            eeprom_data: EepromData, fuse_choice: FuseAddress, fuse_word: FuseData,
        }
        roles {
            gpio_input: GpioInput, gpio_output: GpioOutput, gpio_open_drain: GpioOpenDrain,
            gpio_setup: GpioSetup, gpio_level: GpioLevel, gpio_state: GpioState, i2c_data: I2cData,
        }
        numbers {
            analog_gpios: AnalogGpios, uart_gpios: UartGpios, i2c_timeout: I2cTimeout,
            eeprom_time: EepromTime, eeprom_write_time: EepromWriteTime,
            eeprom_timeout: EepromTimeout, calibration_bytes: CalibrationBytes,
            fuse_words: FuseWords,
        }
    }

    /// The mask of the pins that have all their roles.
    #[inline(always)]
    fn all_gpios(&self) -> u16 {
        let count = self.gpio_level().count().min(self.gpio_state().count()).min(15);
        let count = count.min(self.gpio_input().count()).min(self.gpio_output().count());
        lowest_bits(count.into()) as u16
    }

    #[inline(always)]
    fn i2c_gpios(&self) -> u16 {
        self.list(Param::I2cGpios).iter().fold(0, |mask, &pin| mask | gpio::bit(pin.min(15) as u8))
    }

    /// The mask of the pins that `pins` takes from their other jobs.
    #[inline(always)]
    fn used_gpios(&self, pins: &Pins) -> u16 {
        pins.digital | if pins.i2c { self.i2c_gpios() } else { 0 }
    }

    /// The register that tells which auxiliary inputs are digital pins, where their results do not.
    #[inline(always)]
    fn input_mode_register(&self) -> Option<u16> {
        let is_needed = self.analog_gpios() != 0 && self.gpio_setup().count() == 0;
        self.gpio_input().get(0).filter(|_| is_needed).map(|mode| mode.address)
    }

    /// Whether an auxiliary input is one, if that register holds `word`.
    #[inline(always)]
    fn is_digital_input(&self, input: u8, word: u16) -> bool {
        let holds = |role: Members<'_>| role.get(input).is_some_and(|mode| mode.holds(word));
        self.input_mode_register().is_some()
            && (holds(self.gpio_input()) || holds(self.gpio_output()))
    }

    /// The word that runs the I2C controller with at most this clock, and the clock in hertz.
    #[inline(always)]
    fn i2c_setting(&self, most: Hertz) -> Result<(Write, u32), Refusal> {
        let (clock, fastest) = (self.i2c_clock(), self.scale(Role::I2cClock, 0).max);
        let rounded = self.encode(Role::I2cClock, i64::from(most.0).min(fastest), Rounding::Down);
        let (code, hertz) = rounded.ok_or(Refusal::Value)?;
        let word = self.i2c_enable().apply(clock.put(clock.fresh(), code));
        Ok((Write::whole(clock, word), hertz as u32))
    }

    /// The word that starts a transfer and ends it with a stop.
    #[inline(always)]
    fn i2c_start(&self, count: u8, read_after: u8) -> Write {
        let word = self.i2c_count().put(self.i2c_stop().fresh(), count.into());
        let word = self.i2c_stop().put(self.i2c_read_after().put(word, read_after.into()), 1);
        Write::whole(self.i2c_count(), word)
    }

    /// The most bytes in a transfer.
    #[inline(always)]
    fn i2c_room(&self) -> usize {
        (2 * usize::from(self.i2c_data().count())).min(self.i2c_count().get(u16::MAX).into())
    }

    #[inline(always)]
    fn eeprom_bytes(&self) -> usize {
        usize::from(self.eeprom_address().get(u16::MAX).min(0xFF)) + 1
    }

    /// The word that fetches a byte of the EEPROM, or programs one.
    #[inline(always)]
    fn eeprom_order(&self, address: u8, byte: Option<u8>) -> Write {
        let kind = if byte.is_some() { self.eeprom_write() } else { self.eeprom_read() };
        let word = self.eeprom_address().put(kind.apply(kind.fresh()), address.into());
        Write::whole(kind, self.eeprom_byte().put(word, byte.unwrap_or(0).into())).unconfirmed()
    }

    /// The address and the number of bits of each part of the serial number, highest first.
    #[inline(always)]
    fn serial_fuses(&self) -> &[[u32; 2]] {
        if self.fuse_word().mask == 0 || self.fuse_choice().mask == 0 {
            return &[];
        }
        self.list(Param::SerialFuses).as_chunks().0
    }
}

impl<C: bms_regs::Chip> PeripheralView for C {}
