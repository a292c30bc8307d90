//! What is wired to each device beside its cells.

use crate::{Curve, Reading, Thermistors};
use bms_regs::{Microohms, Millicelsius, NoValue};

/// The most auxiliary inputs of one device.
pub(crate) const MAX_INPUTS: usize = 16;

/// What is wired to one device beside its cells.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Board<'a> {
    pub(crate) inputs: &'a [Input<'a>],
    pub(crate) bus_bars: u32,
}

impl<'a> Board<'a> {
    /// One entry for each auxiliary input, from the lowest up. Further inputs are voltages.
    pub const fn new(inputs: &'a [Input<'a>]) -> Self {
        Self { inputs, bus_bars: 0 }
    }

    /// The channels that have a bus bar across them, with bit 0 for the chip's lowest. The device's
    /// [`Cells::Channels`](crate::Cells::Channels) must leave them out.
    #[must_use]
    pub const fn bus_bars(self, channels: u32) -> Self {
        Self { bus_bars: channels, ..self }
    }
}

/// The use of an auxiliary input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Input<'a> {
    /// A plain voltage, or nothing.
    Voltage,
    /// A thermistor between the input and ground.
    Thermistor {
        /// How its resistance falls with heat.
        curve: Curve<'a>,
        /// The board's other resistor at this input, as for [`Thermistors::new`].
        resistor: Microohms,
    },
}

/// One thermistor, and the board's other resistor at its input.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Sensor<'a> {
    pub(crate) curve: &'a Curve<'a>,
    pub(crate) resistor: &'a Microohms,
}

impl Sensor<'_> {
    /// Resistance falls with heat, so the ends of the two ranges change places.
    pub(crate) fn temperature(self, resistance: Reading<Microohms>) -> Reading<Millicelsius> {
        match resistance {
            Ok(resistance) => self.curve.temperature(resistance),
            Err(NoValue::ClampedHigh) => Err(NoValue::ClampedLow),
            Err(NoValue::ClampedLow) => Err(NoValue::ClampedHigh),
            Err(other) => Err(other),
        }
    }

    pub(crate) fn is_sound(self) -> bool {
        self.curve.is_sound() && self.resistor.0 >= 0
    }
}

/// The thermistors of one device, in whichever way the configuration gives them.
#[derive(Clone, Copy)]
pub struct Sensors<'a> {
    pub(crate) alike: Option<&'a Thermistors<'a>>,
    pub(crate) inputs: &'a [Input<'a>],
}

impl<'a> Sensors<'a> {
    /// The one on an input.
    pub(crate) fn get(&self, input: u8) -> Option<Sensor<'a>> {
        match self.inputs.get(usize::from(input)) {
            Some(Input::Thermistor { curve, resistor }) => Some(Sensor { curve, resistor }),
            _ => self.alike.filter(|all| input < all.count).map(Thermistors::sensor),
        }
    }

    /// Each with its input, lowest first.
    pub(crate) fn iter(self) -> impl Iterator<Item = (u8, Sensor<'a>)> {
        (0..MAX_INPUTS as u8).filter_map(move |input| Some((input, self.get(input)?)))
    }

    /// Gives each one's entry of `results` what `convert` makes of its entry of `given`.
    pub(crate) fn convert<A: Copy, B>(
        self,
        given: &[A],
        results: &mut [B],
        convert: impl Fn(u8, Sensor<'a>, A) -> B,
    ) {
        let mut place = 0;
        for input in 0..MAX_INPUTS as u8 {
            if let Some(sensor) = self.get(input)
                && let (Some(&given), Some(result)) = (given.get(place), results.get_mut(place))
            {
                *result = convert(input, sensor, given);
                place += 1;
            }
        }
    }

    /// One bit for each of their inputs.
    pub(crate) fn mask(&self) -> u16 {
        let mut mask = 0;
        for input in 0..MAX_INPUTS as u8 {
            mask |= u16::from(self.get(input).is_some()) << input;
        }
        mask
    }
}
