//! The scan of the voltages and the fast current, the averaging converter, and their latches.

use super::{Node, PanasonicSpi, Timer, inputs::SUPPLY};
use crate::chip::{Path, Role, Written, off_by};
use std::sync::Arc;

#[derive(Clone, Default)]
pub struct Converters {
    /// We take every input at the very start of a scan, which gives the oldest values.
    running: Option<Arc<Scan>>,
    finished: Option<Arc<Scan>>,
    /// The shunt's voltage over the running window in nV µs, up to `summed_until`.
    sum: i128,
    summed_until: u64,
    shunt: i64,
    last_window: i64,
}

/// In µV, and the shunt in nV.
#[derive(PartialEq)]
struct Scan {
    cells: Vec<i64>,
    block: i64,
    aux: Vec<i64>,
    supply: i64,
    shunt: Option<i64>,
}

impl PanasonicSpi {
    pub(super) fn on_converter_command(&self, node: &mut Node, written: &Written) {
        let roles = &self.roles;
        // The datasheet forbids the trigger during continuous scans. We let it do nothing.
        if written.fires(&roles.single_scan)
            && !node.regs.holds(&roles.continuous)
            && node.regs.holds(&roles.active)
        {
            node.regs.switch(&roles.single_scan, true);
            self.start_scan(node);
        }
        for latch in [&roles.voltage_latch, &roles.current_latch] {
            if written.fires(latch) {
                node.regs.switch(latch, true);
            }
        }
        // With no scan to wait for, we let even a deferred latch hand over the last one.
        if !(node.regs.holds(&roles.deferred_latch) && node.is_running(Timer::Scan)) {
            self.serve_latches(node);
        }
        if written.fires(&roles.window_latch) {
            node.regs.switch(&roles.window_latch, true);
            node.start(Timer::WindowLatch, self.times.window_latch);
        }
    }

    pub(super) fn follow_converters(&self, node: &mut Node) {
        let roles = &self.roles;
        if !node.regs.holds(&roles.active) {
            node.stop(Timer::Scan);
        } else if node.regs.holds(&roles.continuous) && !node.is_running(Timer::Scan) {
            self.start_scan(node);
        }

        let wakes =
            [&roles.continuous, &roles.standby_scan].iter().all(|role| node.regs.holds(role));
        if !wakes || node.regs.holds(&roles.active) {
            node.stop(Timer::StandbyScan);
        } else if !node.is_running(Timer::StandbyScan) {
            node.start(Timer::StandbyScan, self.times.standby_scan);
        }

        self.sum_shunt(node);
        let displaced = node.regs.holds(&roles.current_on)
            && !roles.both_converters.is_empty()
            && !node.regs.holds(&roles.both_converters);
        if !node.regs.holds(&roles.window_on) || displaced || self.times.window == 0 {
            node.stop(Timer::Window);
        } else if !node.is_running(Timer::Window) {
            node.state.converters.sum = 0;
            node.start(Timer::Window, self.times.window);
        }
    }

    pub(super) fn end_scan(&self, node: &mut Node) {
        let roles = &self.roles;
        let Some(scan) = node.state.converters.running.take() else { return };
        node.regs.switch(&roles.single_scan, false);
        node.regs.set(&roles.scan_done, 1);
        if scan.shunt.is_some() {
            node.regs.set(&roles.current_done, 1);
        }
        self.compare_cells(node, &scan.cells);
        node.state.converters.finished = Some(Arc::clone(&scan));
        self.serve_latches(node);

        if node.regs.holds(&roles.continuous) {
            self.start_scan(node);
            let repeats = node.state.converters.running == Some(scan)
                && node.state.disturbance.is_steady(node.now);
            if repeats {
                let scans = (node.quiet_until - node.now) / self.times.scan;
                node.start(Timer::Scan, scans.max(1) * self.times.scan);
            }
        }
    }

    /// We let it feed the limits alone.
    pub(super) fn scan_in_standby(&self, node: &mut Node) {
        let cells = self.cell_results(node);
        self.compare_cells(node, &cells);
        node.start(Timer::StandbyScan, self.times.standby_scan);
    }

    pub(super) fn end_window(&self, node: &mut Node) {
        self.sum_shunt(node);
        let state = &mut node.state.converters;
        state.last_window = (std::mem::take(&mut state.sum) / i128::from(self.times.window)) as i64;
        node.regs.set(&self.roles.window_done, 1);
        node.start(Timer::Window, self.times.window);
    }

    pub(super) fn latch_window(&self, node: &mut Node) {
        node.regs.measure(&self.roles.window_mean, 0, node.state.converters.last_window);
        node.regs.switch(&self.roles.window_latch, false);
    }

    fn cell_results(&self, node: &Node) -> Vec<i64> {
        let voltages = self.channel_voltages(node).into_iter().enumerate();
        voltages.map(|(channel, voltage)| node.converted(Path::Cell, channel, voltage)).collect()
    }

    /// One converter takes all voltages, so its reference bears on each.
    fn start_scan(&self, node: &mut Node) {
        let drifted = |voltage| off_by(voltage, node.reference_drift());
        let aux =
            |input| node.converted(Path::Input, input, drifted(self.aux_voltage(node, input)));
        let scan = Scan {
            cells: self.cell_results(node),
            block: node.converted(Path::Block, 0, drifted(node.world.block())),
            aux: (0..node.world.aux.len()).map(aux).collect(),
            supply: drifted(node.analog_supply(SUPPLY)),
            shunt: node.regs.holds(&self.roles.current_on).then_some(node.world.shunt),
        };
        node.state.converters.running = Some(Arc::new(scan));
        node.start(Timer::Scan, self.times.scan);
    }

    /// An input that is not selected keeps its old result.
    fn serve_latches(&self, node: &mut Node) {
        let (regs, roles) = (&mut node.regs, &self.roles);
        let scan = node.state.converters.finished.as_deref();
        if let Some(scan) = scan.filter(|_| regs.holds(&roles.voltage_latch)) {
            let results: [(&Role, &Role, &[i64]); 4] = [
                (&roles.cell, &roles.channel_select, &scan.cells),
                (&roles.block, &roles.block_select, &[scan.block]),
                (&roles.aux, &roles.aux_select, &scan.aux),
                (&roles.pull_up_supply, &roles.supply_select, &[scan.supply]),
            ];
            for (role, select, values) in results {
                let left_out = !regs.bits(select) & !u32::MAX.unbounded_shl(select.len() as u32);
                for (index, &value) in values.iter().enumerate() {
                    if left_out.unbounded_shr(index as u32) & 1 == 0 {
                        regs.measure(role, index, value);
                    }
                }
            }
        }
        if let Some(shunt) = scan.and_then(|scan| scan.shunt)
            && regs.holds(&roles.current_latch)
        {
            regs.measure_joined(&roles.shunt, shunt);
        }
        regs.switch(&roles.voltage_latch, false);
        regs.switch(&roles.current_latch, false);
    }

    fn sum_shunt(&self, node: &mut Node) {
        let state = &mut node.state.converters;
        state.sum += i128::from(state.shunt) * i128::from(node.now - state.summed_until);
        (state.summed_until, state.shunt) = (node.now, node.world.shunt);
    }
}
