//! The second path to the cells, the resistor that tests the current sources, and the clock's counter.

use super::IsoUart;
use crate::Defect;
use crate::chip::{Layout, Node, Path, nominal, off_by};

const SOURCE_DRIFT_PPM: i64 = 300_000;
const OSCILLATOR_DRIFT_PPM: i64 = 150_000;
/// The share of a cell that the filter resistor takes when only the switch is in series with it.
const SHORTED_SHARE_PPM: i64 = 850_000;

/// The nominal values.
pub(super) struct Circuits {
    pub secondary_us: u64,
    balancing_share_ppm: i64,
    clock_step_ns: i64,
    resistor_ohms: Vec<u32>,
}

impl Circuits {
    pub fn new(layout: &Layout) -> Self {
        Self {
            secondary_us: layout.time("secondary_time"),
            balancing_share_ppm: nominal(layout.list("balancing_share_ppm")),
            clock_step_ns: nominal(layout.list("clock_step_nanoseconds")),
            resistor_ohms: layout.list("test_resistor_ohms").to_vec(),
        }
    }
}

impl IsoUart {
    /// The highest and the lowest of the enabled cells, as the second path has them.
    pub(super) fn extremes(&self, node: &Node<Self>, cells: &[i64]) -> Option<[i64; 2]> {
        let enabled = node.regs.bits(&self.roles.secondary_enable);
        let channels = (0..cells.len()).filter(|channel| enabled >> channel & 1 != 0);
        let results = channels.map(|at| node.converted(Path::SecondCell, at, cells[at]));
        Some([results.clone().max()?, results.min()?])
    }

    pub(super) fn store_extremes(&self, node: &mut Node<Self>, extremes: [i64; 2]) {
        let (roles, regs) = (&self.roles, &mut node.regs);
        for (index, voltage) in extremes.into_iter().enumerate() {
            regs.measure(&roles.secondary_result, index, voltage);
            regs.set_at(
                &roles.secondary_count,
                index,
                regs.get_at(&roles.secondary_count, index) + 1,
            );
        }
    }

    pub(super) fn measure_resistor(&self, node: &mut Node<Self>) {
        let (roles, regs) = (&self.roles, &mut node.regs);
        let source = regs.get(&roles.resistor_source);
        let level = regs.get_at(&roles.resistor_level, source.into());
        let ohms = self.circuits.resistor_ohms.get(usize::from(level));
        let scale = roles.thermistor_resistance.scales.get(usize::from(level));
        let (Some(&ohms), Some(scale)) = (ohms, scale) else {
            return regs.unsimulated.push("the diagnostic resistor");
        };
        let is_strong = source == 1 && node.world.has(Defect::SourceDrift);
        let seeming = off_by(ohms.into(), if is_strong { SOURCE_DRIFT_PPM } else { 0 });
        regs.set(&roles.resistor_result, scale.code(seeming * 1_000_000) as u16);
        regs.set_valid(&roles.resistor_result, true);
        regs.set_at(&roles.resistor_used, 0, source);
        regs.set_at(&roles.resistor_used, 1, level);
    }

    /// What a channel's balancing current drops across its filter resistor.
    pub(super) fn balancing_drop(&self, node: &Node<Self>, channel: usize) -> i64 {
        let share = if node.world.open_balancing_paths() >> channel & 1 != 0 {
            0
        } else if node.world.has_at(Defect::ShortedBalancingResistor, channel) {
            SHORTED_SHARE_PPM
        } else {
            self.circuits.balancing_share_ppm
        };
        node.world.channels[channel] * share / 1_000_000
    }

    pub(super) fn show_clock(&self, node: &mut Node<Self>) {
        let drift = if node.world.has(Defect::OscillatorDrift) { OSCILLATOR_DRIFT_PPM } else { 0 };
        let step = off_by(self.circuits.clock_step_ns, drift) as u128;
        let count = (u128::from(node.now - node.state.woken_at) * 1000).checked_div(step);
        node.regs.set(&self.roles.clock_count, count.unwrap_or(0) as u16);
    }
}
