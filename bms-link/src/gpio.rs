//! The use of a device's digital pins.

/// What one device's digital pins are used for, as part of a [`Config`](crate::Config).
///
/// Pins count from 0, in the order of the chip's page. One that is named twice has the later use.
///
/// ```
/// use bms_link::Pins;
///
/// // A switch on pin 2, and a lamp on pin 3 that is dark while the pin is released.
/// const PINS: Pins = Pins::NONE.input(2).open_drain(3, true);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Pins {
    /// Each mask has a bit a pin. This one has the inputs and the outputs.
    pub(crate) digital: u16,
    pub(crate) driven: u16,
    pub(crate) open_drain: u16,
    pub(crate) high: u16,
    pub(crate) i2c: bool,
}

/// The bit of a pin. No chip has the last one, which stands for all beyond it.
pub(crate) const fn bit(pin: u8) -> u16 {
    1 << if pin < 15 { pin } else { 15 }
}

impl Pins {
    /// All pins stay as the monitor has them otherwise.
    pub const NONE: Self = Self { digital: 0, driven: 0, open_drain: 0, high: 0, i2c: false };

    /// Makes a pin an input.
    #[must_use]
    pub const fn input(self, pin: u8) -> Self {
        let others = !bit(pin);
        Self {
            digital: self.digital | bit(pin),
            driven: self.driven & others,
            open_drain: self.open_drain & others,
            high: self.high & others,
            ..self
        }
    }

    /// Makes a pin an output that drives both ways. It is `high` or low from its first moment.
    #[must_use]
    pub const fn output(self, pin: u8, high: bool) -> Self {
        let pins = self.input(pin);
        let high = if high { bit(pin) } else { 0 };
        Self { driven: pins.driven | bit(pin), high: pins.high | high, ..pins }
    }

    /// Makes a pin an output that drives low only. `high` leaves it to the board's pull-up at first.
    #[must_use]
    pub const fn open_drain(self, pin: u8, high: bool) -> Self {
        let pins = self.output(pin, high);
        Self { open_drain: pins.open_drain | bit(pin), ..pins }
    }

    /// Keeps the two pins of the chip's I2C controller for an [`I2c`](crate::I2c) bus.
    #[must_use]
    pub const fn i2c(self) -> Self {
        Self { i2c: true, ..self }
    }
}
