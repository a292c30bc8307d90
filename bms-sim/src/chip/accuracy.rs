//! What a converter makes of a true value: its tolerance, its noise and its defects.

use super::{Layout, Node};
use crate::Defect;
use crate::family::Model;
use fastrand::Rng;

const CHANNEL_GAIN_PPM: i64 = 20_000;
const CURRENT_GAIN_PPM: i64 = 50_000;
const CURRENT_OFFSET_NANOVOLTS: i64 = 100_000;
const DIE_DRIFT_MILLIKELVIN: i64 = 45_000;
const SUPPLY_DRIFT_PPM: i64 = -60_000;

/// A kind of result. Each has a pair of errors in the description.
#[derive(Clone, Copy)]
pub(crate) enum Path {
    Cell,
    SecondCell,
    Block,
    Input,
    Reference,
    Shunt,
    Die,
}

/// The tolerance and the rms noise of each [`Path`].
pub(super) fn errors(layout: &Layout) -> [[i64; 2]; 7] {
    ["cell", "second_path", "block", "input", "reference", "shunt", "die"].map(|path| {
        let given = layout.list(&format!("{path}_errors"));
        [0, 1].map(|index| given.get(index).map_or(0, |&error| error.into()))
    })
}

/// A value that is too high by that many parts per million.
pub(crate) fn off_by(value: i64, ppm: i64) -> i64 {
    value + value * ppm / 1_000_000
}

/// The middle of a range of the description, which stands for the nominal value.
pub(crate) fn nominal(range: &[u32]) -> i64 {
    range.iter().map(|&end| i64::from(end)).sum::<i64>() / 2
}

impl<M: Model> Node<M> {
    /// The result for a true value. `index` counts the channels, inputs, references or die sensors.
    pub fn converted(&self, path: Path, index: usize, value: i64) -> i64 {
        self.averaged(path, index, value, 1)
    }

    /// The same for the mean of several samples.
    pub fn averaged(&self, path: Path, index: usize, value: i64, samples: u32) -> i64 {
        let size = |defect, place, size| if self.world.has_at(defect, place) { size } else { 0 };
        let drift = self.reference_drift();
        let faulty = match path {
            Path::Cell => off_by(value, drift + size(Defect::ChannelGain, index, CHANNEL_GAIN_PPM)),
            Path::Block => value - size(Defect::BlockOffset, 0, M::BLOCK_OFFSET_MICROVOLTS),
            Path::Shunt => off_by(
                value + size(Defect::CurrentOffset, 0, CURRENT_OFFSET_NANOVOLTS),
                size(Defect::CurrentGain, 0, CURRENT_GAIN_PPM),
            ),
            Path::Die if index > 0 => {
                value + size(Defect::DieSensorDrift, 0, DIE_DRIFT_MILLIKELVIN)
            }
            Path::SecondCell | Path::Input | Path::Reference | Path::Die => value,
        };
        faulty + self.error(path, index, samples)
    }

    /// By how many parts per million the main converter reads high.
    pub fn reference_drift(&self) -> i64 {
        if self.world.has(Defect::ReferenceDrift) { M::REFERENCE_DRIFT_PPM } else { 0 }
    }

    /// What the analog supply gives, whose nominal voltage is this.
    pub fn analog_supply(&self, nominal: i64) -> i64 {
        off_by(nominal, if self.world.has(Defect::SupplyDrift) { SUPPLY_DRIFT_PPM } else { 0 })
    }

    /// A lasting error of up to nine tenths of the tolerance, and noise of up to three times its rms.
    /// Both follow from the seed and the time, so that looking at a device changes nothing.
    fn error(&self, path: Path, index: usize, samples: u32) -> i64 {
        let Some(seed) = self.world.noise else { return 0 };
        let [tolerance, rms] = self.regs.layout().errors[path as usize];
        let own = [path as u64, index as u64].into_iter().fold(seed, mix);
        let most = tolerance * 9 / 10;
        let mut random = Rng::with_seed(mix(own, self.now));
        // Three even draws have a variance of rms squared.
        let noise: i64 = (0..3).map(|_| random.i64(-rms..=rms)).sum();
        Rng::with_seed(own).i64(-most..=most) + (noise as f64 / f64::from(samples).sqrt()) as i64
    }
}

/// A seed of its own for each number.
pub(crate) fn mix(seed: u64, number: u64) -> u64 {
    Rng::with_seed(Rng::with_seed(seed).u64(..) ^ number).u64(..)
}
