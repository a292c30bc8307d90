//! The current channel and the coulomb counter (sections 9.6 and 9.7).

use super::modes::was_on;
use super::{Bcc, Device, Timer};
use crate::chip::{Path, Written};

const SAMPLES_WRAP: u64 = 1 << 16;

#[derive(Clone, Default)]
pub(super) struct Counter {
    sum: i32,
    samples: u16,
    /// The code of each sample since `counted_until`; `None` while nothing is counted.
    pace: Option<i64>,
    counted_until: u64,
    /// Whether its registers keep what they hold.
    latched: bool,
    /// It stands still after a sleep, until it is reset. Counting in sleep is not modelled.
    frozen: bool,
    /// Whether the running conversion began before the channel had zeroed itself.
    started_early: bool,
}

impl Counter {
    pub fn freeze(&mut self) {
        self.frozen = true;
    }

    pub fn note_start(&mut self, is_early: bool) {
        self.started_early = is_early;
    }

    fn clear(&mut self) {
        (self.sum, self.samples, self.frozen) = (0, 0, false);
    }
}

impl Bcc {
    pub(super) fn on_charge_write(&self, node: &mut Device, written: &Written) {
        if written.fires(&self.map.current_on) && !was_on(written, &self.map.current_on) {
            node.start(Timer::AutoZero, self.params.current_start_time);
        }
        if written.fires(&self.map.charge_reset) {
            node.state.charge.clear();
        }
    }

    /// A sample in nanovolts, and whether the amplifier has clipped it. Only its widest range is modelled.
    fn amplified(&self, node: &Device) -> (i64, bool) {
        let voltage = node.converted(Path::Shunt, 0, self.amplifier_input(node));
        let passed = match self.params.shunt_range_microvolts as i64 * 1000 {
            0 => voltage,
            range => voltage.clamp(-range, range),
        };
        (passed + node.regs.value(&self.map.shunt_trim, 0).unwrap_or(0), passed != voltage)
    }

    /// Not stated: with the channel off there is no result, and a sample that comes early is unsteady.
    pub(super) fn sample_current(&self, node: &mut Device) {
        let (map, (voltage, is_clipped)) = (&self.map, self.amplified(node));
        if !node.regs.any(&map.current_on) {
            return;
        }
        node.regs.measure_joined(&map.shunt, voltage);
        let exceeds_codes = node.regs.scale(&map.shunt, 0).is_some_and(|s| s.saturates(voltage));
        if is_clipped || exceeds_codes {
            node.regs.set(&map.shunt_saturated, 1);
        }
        if node.state.charge.started_early {
            node.regs.set(&map.shunt_unsteady, 1);
        }
    }

    /// Notes what the samples will be from now on.
    pub(super) fn pace_charge(&self, node: &mut Device) {
        let shunt = &self.map.shunt;
        let counts = node.regs.any(&self.map.current_on) && !node.state.charge.frozen;
        let pace = node.regs.scale(shunt, 0).filter(|_| counts).map(|scale| {
            let unused = 64 - shunt.fields.iter().map(|part| u32::from(part.width)).sum::<u32>();
            i64::from(scale.code(self.amplified(node).0)) << unused >> unused
        });
        let counter = &mut node.state.charge;
        if counter.pace.is_none() {
            counter.counted_until = node.now;
        }
        counter.pace = pace;
    }

    /// Adds the samples up to the present. It comes before anything that changes their pace.
    pub(super) fn count_charge(&self, node: &mut Device) {
        let (map, counter) = (&self.map, &mut node.state.charge);
        let (Some(code), period @ 1..) = (counter.pace, self.params.sample_time) else { return };
        let new = (node.now - counter.counted_until) / period;
        counter.counted_until += new * period;

        let sum = i128::from(counter.sum) + i128::from(code) * i128::from(new);
        let samples = u64::from(counter.samples) + new;
        let overflows = u32::from(sum > i32::MAX.into())
            | u32::from(sum < i32::MIN.into()) << 1
            | u32::from(samples >= SAMPLES_WRAP) << 2;
        (counter.sum, counter.samples) =
            if map.charge_rolls_over.is_empty() || node.regs.any(&map.charge_rolls_over) {
                (sum as i32, samples as u16)
            } else {
                let sum = sum.clamp(i32::MIN.into(), i32::MAX.into());
                (sum as i32, samples.min(SAMPLES_WRAP - 1) as u16)
            };
        if overflows != 0 {
            node.regs.add_bits(&map.charge_overflows, overflows);
            node.regs.set(&map.any_charge_overflow, 1);
        }
    }

    /// The effect of a read. The data sheet gives two rules for what opens the latch again; the
    /// narrower is a read of another register.
    pub(super) fn latch_charge(&self, node: &mut Device, address: u16) {
        let map = &self.map;
        self.count_charge(node);
        let is_own = map.charge_sum.is_at(address) || map.charge_samples.is_at(address);
        let counter = &mut node.state.charge;
        if is_own && !counter.latched {
            node.regs.set_joined(&map.charge_sum, (counter.sum as u32).into());
            node.regs.set(&map.charge_samples, counter.samples);
            if node.regs.any(&map.charge_clears_on_read) {
                counter.clear();
            }
        }
        counter.latched = is_own;
        self.pace_charge(node);
    }
}
