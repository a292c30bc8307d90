//! What is wired to each device beside its cells.

use crate::{Curve, Thermistors, cells::lowest_bits};
use bms_regs::Microohms;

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

/// The thermistors of one device, in whichever way the configuration gives them.
#[derive(Clone, Copy)]
pub struct Sensors<'a> {
    pub(crate) alike: Option<&'a Thermistors<'a>>,
    pub(crate) inputs: &'a [Input<'a>],
}

impl<'a> Sensors<'a> {
    /// The one on an input.
    pub(crate) fn get(&self, input: u8) -> Option<Thermistors<'a>> {
        match self.inputs.get(usize::from(input)) {
            Some(&Input::Thermistor { curve, resistor }) => {
                Some(Thermistors::new(1, curve, resistor))
            }
            _ => self
                .alike
                .filter(|all| input < all.count)
                .map(|&all| Thermistors { count: 1, ..all }),
        }
    }

    /// Each with its input, lowest first.
    pub(crate) fn iter(self) -> impl Iterator<Item = (u8, Thermistors<'a>)> {
        (0..MAX_INPUTS as u8).filter_map(move |input| Some((input, self.get(input)?)))
    }

    /// One bit for each of their inputs.
    pub(crate) fn mask(&self) -> u16 {
        let mut mask = lowest_bits(self.alike.map_or(0, |all| all.count).into()) as u16;
        for (bit, input) in (0..MAX_INPUTS).zip(self.inputs) {
            mask |= u16::from(matches!(input, Input::Thermistor { .. })) << bit;
        }
        mask
    }
}
