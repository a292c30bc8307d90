//! The conversions that a host starts.

use super::{IsoUart, Timer};
use crate::chip::{Aux, Field, Node, Path, Registers, Role, Written};

/// Our own figure for what a filter that has not settled leaves in a result.
const UNSETTLED_UV: i64 = 20_000;

/// The bit of a start command that reads 1 until the result is ready. Where the description knows
/// only the whole word, the highest bit of the command is our own choice.
fn busy_bit(start: &Field) -> u16 {
    start.value.and_then(u16::checked_ilog2).map_or(0, |bit| 1 << bit)
}

fn is_started(role: &Role, written: &Written) -> bool {
    role.fields.first().is_some_and(|start| {
        start.address == written.address && start.of(written.word) & busy_bit(start) != 0
    })
}

fn show_busy(regs: &mut Registers, role: &Role, busy: bool) {
    if let Some(start) = role.fields.first() {
        let rest = regs.field(start) & !busy_bit(start);
        regs.set_field(start, if busy { rest | busy_bit(start) } else { rest });
    }
}

/// Unverified: a result of fewer bits is aligned to the left.
fn store(regs: &mut Registers, bits: u32, results: &Role, index: usize, voltage: i64) {
    regs.measure(results, index, voltage);
    let spare = u32::from(results.fields[index].width).saturating_sub(bits);
    regs.set_at(results, index, regs.get_at(results, index) >> spare << spare);
}

impl IsoUart {
    /// The bits of the results that `start` starts, and how long they take. `place` is that of their
    /// field in the role `resolutions`.
    fn resolution(&self, regs: &Registers, start: &Role, place: usize) -> (u32, u64) {
        let (roles, code) = (&self.roles, regs.get_at(&self.roles.resolutions, place));
        let longest = self.resolutions.last().map_or(1, |last| last.1.max(1));
        match self.resolutions.get(usize::from(code)) {
            Some(&(bits, share)) => {
                (bits, self.conversion_us * u64::from(share) / u64::from(longest))
            }
            None if regs.bits(&roles.long_mode) >> place & 1 != 0 => {
                (16, self.long_samples * regs.value(&roles.long_step, 0).unwrap_or(0) as u64)
            }
            // Any settings but the described ones give 10 bits, as those after reset do.
            None => (if regs.holds(start) { 16 } else { 10 }, self.conversion_us),
        }
    }

    pub(super) fn start_conversions(&self, node: &mut Node<Self>, written: &Written) {
        let roles = &self.roles;
        let whole_word = roles.start_cells.fields.first().filter(|start| start.width > 1);
        if let Some(start) = whole_word.filter(|start| start.address == written.address) {
            node.regs.set_field(start, start.of(written.word));
        }
        let (cells, block) =
            (is_started(&roles.start_cells, written), is_started(&roles.start_block, written));
        let secondary = is_started(&roles.start_secondary, written);
        // The documents do not say what a start does during a conversion, or during a round robin
        // that cannot be put off again. Here it does nothing.
        let busy = node.is_running(Timer::Conversion)
            || node.is_running(Timer::Aux)
            || node.now < node.state.locked_until;
        if (cells || block || secondary) && !busy {
            let pauses = node.regs.holds(&roles.pause_balancing);
            let delay = node.regs.value(&roles.settling_delay, 0).filter(|_| pauses).unwrap_or(0);
            let sample = self.sample(node, pauses, delay as u64);
            node.state.extremes = if secondary { self.extremes(node, &sample) } else { None };
            node.state.cells = cells.then_some(sample);
            node.state.block = block.then(|| node.world.block());
            node.state.paused = pauses;
            let started = [(cells, &roles.start_cells, 0), (block, &roles.start_block, 1)];
            let times = started.into_iter().filter(|start| start.0);
            let time =
                times.map(|(_, start, place)| self.resolution(&node.regs, start, place).1).max();
            let time = time.unwrap_or(0) + u64::from(secondary) * self.circuits.secondary_us;
            node.start(Timer::Conversion, delay as u64 + time);
            // The chip with the known layout blanks its results meanwhile; the other keeps them.
            if cells && whole_word.is_none() {
                node.regs.set(&roles.cell, 0);
            }
        }
        if is_started(&roles.start_aux, written) && !block && !busy {
            // Ten bits take a 64th of the time of sixteen.
            node.start(Timer::Aux, self.conversion_us / 64 * roles.aux.len() as u64);
        }
        self.show_conversions(node);
    }

    pub(super) fn end_conversion(&self, node: &mut Node<Self>) {
        let (roles, regs) = (&self.roles, &node.regs);
        let enabled = regs.bits(&roles.cell_enable);
        let (cell_bits, _) = self.resolution(regs, &roles.start_cells, 0);
        let (block_bits, _) = self.resolution(regs, &roles.start_block, 1);
        for (channel, voltage) in node.state.cells.take().into_iter().flatten().enumerate() {
            if enabled >> channel & 1 != 0 {
                let voltage = node.converted(Path::Cell, channel, voltage);
                store(&mut node.regs, cell_bits, &roles.cell, channel, voltage);
            }
        }
        if let Some(voltage) = node.state.block.take().filter(|_| !roles.block.is_empty()) {
            let voltage = node.converted(Path::Block, 0, voltage);
            store(&mut node.regs, block_bits, &roles.block, 0, voltage);
        }
        if let Some(extremes) = node.state.extremes.take() {
            self.store_extremes(node, extremes);
        }
        node.state.paused = false;
        self.show_conversions(node);
    }

    pub(super) fn end_aux(&self, node: &mut Node<Self>) {
        let roles = &self.roles;
        for input in node.regs.get(&roles.thermistor_count).into()..roles.aux.len() {
            if node.regs.get_at(&roles.aux_enable, input) != 0 {
                let voltage = match node.world.aux[input] {
                    Aux::Voltage(voltage) => voltage,
                    // No current is driven through it.
                    Aux::Thermistor(_) => 0,
                };
                node.regs.measure(&roles.aux, input, node.converted(Path::Input, input, voltage));
            }
        }
        if node.regs.holds(&roles.resistor_test) {
            self.measure_resistor(node);
        }
        self.show_conversions(node);
    }

    fn show_conversions(&self, node: &mut Node<Self>) {
        let aux = node.is_running(Timer::Aux);
        show_busy(&mut node.regs, &self.roles.start_cells, node.state.cells.is_some());
        show_busy(&mut node.regs, &self.roles.start_block, node.state.block.is_some());
        show_busy(&mut node.regs, &self.roles.start_secondary, node.state.extremes.is_some());
        show_busy(&mut node.regs, &self.roles.start_aux, aux);
    }

    /// The voltage at each channel's pins. Balancing drops a fifth of a cell across its filter
    /// resistor, as with the manual's 10 and 41 ohms, and its neighbours gain what it loses.
    fn sample(&self, node: &Node<Self>, pauses: bool, delay: u64) -> Vec<i64> {
        let switches = node.regs.bits(&self.roles.balance_switch);
        let (opened, at) = node.state.opened;
        let mut unsettled = if node.now - at + delay < self.settling_us { opened } else { 0 };
        unsettled |= if delay < self.settling_us { switches } else { 0 };
        let cells = &node.world.channels;
        let loss = |channel: usize| match cells.get(channel) {
            Some(voltage) if !pauses && switches >> channel & 1 != 0 => voltage / 5,
            Some(_) if unsettled >> channel & 1 != 0 => UNSETTLED_UV,
            _ => 0,
        };
        let at_pins = |channel: usize| {
            cells[channel] - loss(channel) + (loss(channel.wrapping_sub(1)) + loss(channel + 1)) / 2
        };
        (0..cells.len()).map(at_pins).collect()
    }
}
