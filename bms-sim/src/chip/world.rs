//! What is connected to one device.

use super::Layout;
use crate::{Defect, i2c::Attached};
use std::collections::BTreeMap;

/// The inputs of one device, in microvolts and microohms unless a comment says otherwise.
#[derive(Clone, Debug)]
pub(crate) struct World {
    /// Across each channel, lowest first.
    pub channels: Vec<i64>,
    pub aux: Vec<Aux>,
    /// Between a pin and its thermistor, where the chip drives a current through both.
    pub series_resistor: i64,
    /// Between a pin and the reference, where the thermistor is part of a divider.
    pub pull_up: i64,
    /// In millidegrees Celsius.
    pub die_temperature: i64,
    /// In nanovolts.
    pub shunt: i64,
    /// For each defect, a bit for each place that has it. Wire n lies below channel n.
    defects: [u64; Defect::ALL.len()],
    /// The seed of its converters' errors. Without one they are ideal.
    pub noise: Option<u64>,
    /// By their addresses.
    pub i2c_targets: BTreeMap<u8, Attached>,
    pub eeprom: Option<Eeprom>,
    /// The factory data, which outlives every reset like all else here.
    pub fuses: Vec<u16>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Eeprom {
    pub bytes: Vec<u8>,
    pub is_protected: bool,
    /// How many bytes it has programmed, and when it will be done with the last.
    pub writes: u64,
    pub busy_until: u64,
}

/// What drives an auxiliary input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Aux {
    Voltage(i64),
    Thermistor(i64),
}

const TEN_KILOOHMS: i64 = 10_000_000_000;

impl World {
    /// Cells near 3.7 V that differ between channels and devices, so that a mix-up shows.
    pub fn new(device: usize, channels: usize, aux_inputs: usize) -> Self {
        let cell = |channel| 3_700_000 + 3_000 * channel as i64 + 700 * device as i64;
        Self {
            channels: (0..channels).map(cell).collect(),
            aux: vec![Aux::Thermistor(TEN_KILOOHMS); aux_inputs],
            series_resistor: 0,
            pull_up: TEN_KILOOHMS,
            die_temperature: 25_000,
            shunt: 0,
            defects: [0; _],
            noise: None,
            i2c_targets: BTreeMap::new(),
            eeprom: None,
            fuses: Vec::new(),
        }
    }

    /// Gives it factory data with a serial number of its own, where the chip keeps that there.
    pub fn with_fuses(mut self, layout: &Layout, device: usize) -> Self {
        self.fuses = vec![0; layout.any_list("fuse_words").first().map_or(0, |&n| n as usize)];
        let mut serial = 0x03_3772_C001 + device as u64;
        for &[address, bits] in layout.any_list("serial_fuses").as_chunks().0.iter().rev() {
            let bits = bits.min(16);
            if let Some(word) = self.fuses.get_mut(address as usize) {
                *word = (serial & ((1 << bits) - 1)) as u16;
            }
            serial >>= bits;
        }
        self
    }

    /// The voltage across all channels.
    pub fn block(&self) -> i64 {
        self.channels.iter().sum()
    }

    pub fn set_defect(&mut self, defect: Defect, place: usize, present: bool) {
        let places = &mut self.defects[defect as usize];
        *places = *places & !(1 << place) | u64::from(present) << place;
    }

    pub fn has(&self, defect: Defect) -> bool {
        self.defects[defect as usize] != 0
    }

    pub fn has_at(&self, defect: Defect, place: usize) -> bool {
        self.defects[defect as usize] >> place & 1 != 0
    }

    /// The mask of the channels or inputs that have a defect.
    pub fn places(&self, defect: Defect) -> u32 {
        self.defects[defect as usize] as u32
    }

    pub fn is_broken(&self, wire: usize) -> bool {
        self.has_at(Defect::BrokenWire, wire)
    }

    /// The channels with a broken wire at either end.
    pub fn open_channels(&self) -> u32 {
        self.channels_where(|channel, _| self.is_broken(channel) || self.is_broken(channel + 1))
    }

    /// The channels through which no balancing current can flow.
    pub fn open_balancing_paths(&self) -> u32 {
        self.open_channels() | self.places(Defect::OpenBalancingResistor)
    }

    /// The channels whose voltage passes a test.
    pub fn channels_where(&self, test: impl Fn(usize, i64) -> bool) -> u32 {
        let passed = self.channels.iter().enumerate().filter(|&(index, &volts)| test(index, volts));
        passed.fold(0, |mask, (index, _)| mask | 1 << index)
    }

    /// The voltage at an input whose thermistor hangs on the board's pull-up to `reference`.
    pub fn divided(&self, input: usize, reference: i64) -> i64 {
        match self.aux[input] {
            Aux::Voltage(volts) => volts,
            Aux::Thermistor(ohms) => self.share(ohms.into(), reference),
        }
    }

    /// The same with a load from the input to ground.
    pub fn divided_under(&self, load: i64, input: usize, reference: i64) -> i64 {
        match self.aux[input] {
            _ if self.has_at(Defect::OpenInput, input) => 0,
            Aux::Voltage(volts) => volts,
            Aux::Thermistor(ohms) => {
                let [ohms, load] = [ohms, load].map(i128::from);
                self.share(ohms * load / (ohms + load).max(1), reference)
            }
        }
    }

    fn share(&self, ohms: i128, reference: i64) -> i64 {
        let total = (ohms + i128::from(self.pull_up)).max(1);
        ((i128::from(reference) * ohms + total / 2) / total) as i64
    }

    /// The resistance from an input to ground, series resistor included; `None` for a voltage.
    pub fn resistance(&self, input: usize) -> Option<i64> {
        match self.aux[input] {
            Aux::Voltage(_) => None,
            Aux::Thermistor(ohms) => Some(ohms.saturating_add(self.series_resistor)),
        }
    }
}
