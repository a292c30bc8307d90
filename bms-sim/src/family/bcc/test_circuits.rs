//! What the test switches of section 11.6 connect. They are open outside Diagnostic mode.

use super::{Bcc, Device, Mode, Timer};
use crate::Defect;
use crate::chip::{Role, Written, nominal};

/// What a leaking pin drops across its filter, in microvolts.
const LEAK: i64 = 60_000;
/// How far a driven input stays from its rail, in microvolts: half of the most in Table 9.
const DRIVER_DROP: i64 = 400_000;

/// How far a sense pin lies below its wire.
pub(super) fn leak(node: &Device, pin: usize) -> i64 {
    if node.world.has_at(Defect::InputLeak, pin) { LEAK } else { 0 }
}

fn is_closed(node: &Device, switch: &Role) -> bool {
    node.state.mode == Mode::Diagnostic && node.regs.holds(switch)
}

impl Bcc {
    pub(super) fn on_test_write(&self, node: &mut Device, written: &Written) {
        let map = &self.map;
        if written.fires(&map.path_loads) {
            node.start(Timer::PathTest, self.params.test_switch_time);
        }
        if written.fires(&map.shunt_pull_up) {
            // The current charges a typical filter in two thirds of the worst time.
            node.start(Timer::ShuntTest, self.params.shunt_test_time * 2 / 3);
        }
    }

    /// A load finds no voltage behind an open path. Not stated: nor does it on a channel without a cell.
    pub(super) fn test_paths(&self, node: &mut Device) {
        let (turns, world) = (node.regs.bits(&self.map.path_loads), &node.world);
        let loaded = world.channels_where(|channel, _| turns >> (channel % 2) & 1 != 0);
        let dead = world.open_balancing_paths() | world.channels_where(|_, cell| cell == 0);
        node.regs.add_bits(&self.map.open_path, loaded & dead & !node.state.inputs.closed());
    }

    pub(super) fn test_shunt(&self, node: &mut Device) {
        if is_closed(node, &self.map.shunt_pull_up) && node.world.has(Defect::OpenShunt) {
            node.regs.set(&self.map.open_shunt, 1);
        }
    }

    /// What a channel converts in place of its cell. The pin above the top goes with the block.
    pub(super) fn tested_voltage(&self, node: &Device, pin: usize) -> Option<i64> {
        let map = &self.map;
        if is_closed(node, &map.leak_test) {
            Some(leak(node, pin) * if is_closed(node, &map.leak_polarity) { 1 } else { -1 })
        } else {
            let is_cell = pin < node.world.channels.len();
            (is_cell && is_closed(node, &map.channel_test))
                .then(|| nominal(&self.params.zener_range_microvolts))
        }
    }

    /// What an analog input is driven to.
    pub(super) fn driven_input(&self, node: &Device, input: usize, supply: i64) -> Option<i64> {
        let is_high = node.regs.get_at(&self.map.test_level, input) != 0;
        let level = if is_high { supply - DRIVER_DROP } else { DRIVER_DROP };
        is_closed(node, &self.map.input_test).then_some(level)
    }

    /// The voltage at the current amplifier, in nanovolts.
    pub(super) fn amplifier_input(&self, node: &Device) -> i64 {
        if is_closed(node, &self.map.shunt_reference) {
            nominal(&self.params.shunt_reference_nanovolts)
        } else if is_closed(node, &self.map.shunt_grounded) || node.world.has(Defect::OpenShunt) {
            0
        } else {
            node.world.shunt
        }
    }
}
