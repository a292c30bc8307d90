//! What the chips measure. It changes with each measurement, so that an old result shows.

use crate::rig::{Rig, SHUNT};
use bms_link::Node;
use bms_regs::{Microamperes, Microohms, Microvolts, Millicelsius};
use fastrand::Rng;
use std::ops::RangeInclusive;

pub(super) const THERMISTORS: usize = 2;
pub(super) const MILLIAMPERES: RangeInclusive<i32> = 20_000..=100_000;

/// The inputs of one device.
#[derive(Clone, Debug)]
pub(super) struct Inputs {
    pub cells: Vec<Microvolts>,
    /// Those above the thermistors.
    pub aux: Vec<Microvolts>,
    pub thermistors: [Millicelsius; THERMISTORS],
    pub die: Millicelsius,
}

#[derive(Clone, Debug)]
pub(super) struct World {
    pub devices: Vec<Inputs>,
    pub current: Microamperes,
}

impl World {
    /// Within all limits. `masks` has the channels of each device.
    pub fn random(rng: &mut Rng, masks: &[u32], aux_inputs: usize) -> Self {
        let mut inputs = |mask: &u32| Inputs {
            cells: (0..mask.count_ones())
                .map(|_| Microvolts(rng.i32(3_200_000..3_900_000)))
                .collect(),
            aux: (THERMISTORS..aux_inputs)
                .map(|_| Microvolts(rng.i32(400_000..1_500_000)))
                .collect(),
            thermistors: [(); THERMISTORS].map(|()| Millicelsius(rng.i32(5_000..45_000))),
            die: Millicelsius(rng.i32(10_000..70_000)),
        };
        let devices = masks.iter().map(&mut inputs).collect();
        Self { devices, current: Microamperes(i64::from(rng.i32(MILLIAMPERES)) * 1_000) }
    }

    pub fn apply(&self, rig: &Rig, masks: &[u32]) {
        for ((node, inputs), &mask) in rig.nodes().zip(&self.devices).zip(masks) {
            let device = rig.device(node);
            device.set_cells(mask, &inputs.cells);
            for (input, &temperature) in inputs.thermistors.iter().enumerate() {
                device.set_thermistor(input, resistance(temperature));
            }
            for (input, &voltage) in (THERMISTORS..).zip(&inputs.aux) {
                device.set_aux_voltage(input, voltage);
            }
            device.set_die_temperature(inputs.die);
        }
        rig.device(Node::FIRST).set_current(self.current, SHUNT);
    }
}

/// The rig's thermistor by the beta equation. Whole ohms come out the same on every machine.
pub(super) fn resistance(temperature: Millicelsius) -> Microohms {
    let kelvins = f64::from(temperature.0) / 1e3 + 273.15;
    Microohms::from_ohms((1e4 * (3435.0 * (1.0 / kelvins - 1.0 / 298.15)).exp()).round() as u32)
}
