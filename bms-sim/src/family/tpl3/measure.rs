//! The converters: averages between captures, periodic results, and the limits.

use super::{Mode, Timer, Tpl3};
use crate::chip::{Field, Node, Path, Role, Written};

/// What balancing takes off its own channel in the shared wires, in microvolts. Each neighbour
/// gains half of it.
const BALANCING_DROP: i64 = 20_000;
/// The count that stands for an overrun.
const MOST_SCANS: u64 = 0xFFFF;

#[derive(Clone, Default)]
pub(super) struct Converter {
    /// Whether the primary and the secondary chain run.
    pub running: [bool; 2],
    /// When the periods began.
    epoch: u64,
    /// What the converters see: each channel, each auxiliary input, the block and the die.
    levels: Vec<i64>,
    /// The levels at the start of this period, if they have changed since.
    held: Option<Vec<i64>>,
    /// The integral of each level over time, up to `summed_until`.
    sums: Vec<i128>,
    summed_until: u64,
    /// For each level whose average runs: when it began, and the integral then.
    openings: Vec<Option<(u64, i128)>>,
    /// Results that cannot be read yet, by level; `None` is invalid.
    captured: Vec<(usize, Option<i64>)>,
    captured_scans: Option<u16>,
    /// The channel with the test load, and the one whose filter has followed it.
    load: Option<usize>,
    settled_load: Option<usize>,
}

impl Converter {
    pub fn settle_load(&mut self) {
        self.settled_load = self.load;
    }

    fn integrate(&mut self, now: u64) {
        let time = i128::from(now - self.summed_until);
        self.sums.iter_mut().zip(&self.levels).for_each(|(sum, &at)| *sum += i128::from(at) * time);
        self.summed_until = now;
    }
}

impl Tpl3 {
    pub(super) fn update_inputs(&self, node: &mut Node<Self>) {
        let (levels, now) = (self.levels(node), node.now);
        let converter = &mut node.state.converter;
        if levels != converter.levels {
            converter.integrate(now);
            converter.sums.resize(levels.len(), 0);
            converter.openings.resize(levels.len(), None);
            let old = std::mem::replace(&mut converter.levels, levels);
            if converter.running != [false; 2] {
                converter.held.get_or_insert(old);
            }
        }

        let enables = node.regs.bits(&self.roles.measure_enable);
        let last = self.roles.measure_enable.len().saturating_sub(1);
        let is_active = node.state.mode == Mode::Active;
        let running = [0, last].map(|place| is_active && enables >> place & 1 != 0);
        let was_running = std::mem::replace(&mut node.state.converter.running, running);
        if was_running == [false; 2] {
            (node.state.converter.epoch, node.state.converter.held) = (now, None);
        }
        for chain in [0, 1].into_iter().filter(|&chain| was_running[chain] && !running[chain]) {
            self.invalidate(node, chain);
        }
        self.schedule_period(node);
    }

    pub(super) fn period(&self, node: &Node<Self>) -> u64 {
        u64::from(node.regs.get(&self.roles.period_length)).max(self.min_scans) * self.times.scan
    }

    /// The timer rests while another period would change nothing, and then resumes in phase.
    pub(super) fn schedule_period(&self, node: &mut Node<Self>) {
        if node.state.converter.running != [false; 2] && !node.is_running(Timer::Period) {
            let period = self.period(node);
            node.start(Timer::Period, period - (node.now - node.state.converter.epoch) % period);
        }
    }

    /// A periodic result shows the oldest level of its period.
    pub(super) fn end_period(&self, node: &mut Node<Self>) {
        let converter = &mut node.state.converter;
        let (held, running) = (converter.held.take(), converter.running);
        let has_changed = held.is_some();
        let levels = held.unwrap_or_else(|| converter.levels.clone());
        let &[.., block, die] = levels.as_slice() else { return };
        if running[0] {
            node.regs.measure(&self.roles.die_temperature, 0, node.converted(Path::Die, 0, die));
            let enabled = node.regs.bits(&self.roles.cell_enable);
            for channel in (0..self.roles.bus_bar.len()).filter(|at| enabled >> at & 1 != 0) {
                let result = node.converted(Path::Cell, channel, levels[channel]);
                node.regs.measure(&self.roles.bus_bar, channel, result);
            }
            self.check_limits(node, &levels);
        }
        if running[1] {
            node.regs.measure(&self.roles.block, 0, node.converted(Path::Block, 0, block));
        }
        for chain in [0, 1].into_iter().filter(|&chain| running[chain]) {
            self.show_periodic(node, chain, Some(&levels));
        }
        self.check_switches(node);
        self.latch_alarm(node);
        if has_changed {
            self.schedule_period(node);
        }
    }

    /// Whether a write has reached a chain's copy of the register of `field`.
    pub(super) fn reaches(&self, chain: usize, field: &Field, written: &Written) -> bool {
        let copies = [&self.roles.primary_chain, &self.roles.secondary_chain][chain];
        let copy =
            self.roles.both_chains.position(field.address).and_then(|at| copies.fields.get(at));
        written.address == copy.unwrap_or(field).address
    }

    pub(super) fn on_measuring_write(&self, node: &mut Node<Self>, written: &Written) {
        let roles = &self.roles;
        let Some(cells) = roles.capture.fields.first() else { return };
        let reaches = [0, 1].map(|chain| self.reaches(chain, cells, written));
        if reaches == [false; 2] {
            return;
        }
        let fires = |trigger: usize| {
            roles.capture.fields.get(trigger).is_some_and(|field| field.of(written.word) != 0)
        };
        if let Some(load) = roles.test_load.fields.first().filter(|_| reaches[0]) {
            if fires(0) {
                let channel = usize::from(load.of(written.word));
                self.move_load(node, Some(channel).filter(|&at| at < roles.cell.len()));
            } else {
                node.regs.poke(written.address, written.before);
            }
        }

        node.state.converter.integrate(node.now);
        for level in 0..roles.cell.len() + node.world.aux.len() {
            let trigger = (level + 1).saturating_sub(roles.cell.len());
            let chain = self.chain_of(level);
            if fires(trigger) && reaches[chain] && node.state.converter.running[chain] {
                self.capture(node, level);
                node.start(Timer::Captured, self.times.capture);
            }
        }
    }

    /// Makes the results of the last capture readable.
    pub(super) fn publish(&self, node: &mut Node<Self>) {
        for (level, average) in std::mem::take(&mut node.state.converter.captured) {
            let (role, index, value) = self.result(node, level, average.unwrap_or(0));
            match average {
                Some(_) => node.regs.measure(role, index, value),
                None => spoil(node, role, index),
            }
        }
        if let Some(scans) = node.state.converter.captured_scans.take() {
            node.regs.set(&self.roles.capture_count, scans);
        }
    }

    pub(super) fn show_ready(&self, node: &mut Node<Self>) {
        let opening = node.state.converter.openings.first().copied().flatten();
        let scans = opening.map_or(0, |(since, _)| (node.now - since) / self.times.scan);
        node.regs.switch(&self.roles.capture_ready, scans >= self.min_scans);
    }

    fn capture(&self, node: &mut Node<Self>, level: usize) {
        let is_enabled = match level.checked_sub(self.roles.cell.len()) {
            None => node.regs.get_at(&self.roles.cell_enable, level) != 0,
            Some(input) => node.regs.bits(&self.roles.aux_enable) >> input & 1 != 0,
        };
        let converter = &mut node.state.converter;
        let sum = converter.sums[level];
        let (since, before) =
            converter.openings[level].replace((node.now, sum)).unwrap_or((node.now, sum));
        let time = node.now - since;
        let scans = time / self.times.scan;
        let is_valid = is_enabled && (self.min_scans..MOST_SCANS).contains(&scans);
        converter
            .captured
            .push((level, is_valid.then(|| ((sum - before) / i128::from(time)) as i64)));
        if level == 0 {
            // Unverified: whether too few scans show as their number or as 0. Here they show as 0.
            let shown = if scans < self.min_scans { 0 } else { scans.min(MOST_SCANS) };
            converter.captured_scans = Some(shown as u16);
        }
    }

    /// Where the result for a level goes, and its value in that role's unit.
    pub(super) fn result(
        &self,
        node: &Node<Self>,
        level: usize,
        value: i64,
    ) -> (&Role, usize, i64) {
        let roles = &self.roles;
        let Some(input) = level.checked_sub(roles.cell.len()) else {
            return (&roles.cell, level, node.converted(Path::Cell, level, value));
        };
        let value = node.converted(Path::Input, input, value);
        if node.regs.bits(&roles.thermistor_reference) >> input & 1 != 0 {
            (&roles.thermistor, input, value * 1_000_000 / self.divider_supply)
        } else {
            (&roles.aux, input, value)
        }
    }

    fn chain_of(&self, level: usize) -> usize {
        let input = level.checked_sub(self.roles.cell.len());
        input.is_some_and(|input| self.secondary_inputs.contains(&(input as u32))).into()
    }

    fn invalidate(&self, node: &mut Node<Self>, chain: usize) {
        let levels = 0..self.roles.cell.len() + node.world.aux.len();
        for level in levels.filter(|&level| self.chain_of(level) == chain) {
            let (role, index, _) = self.result(node, level, 0);
            spoil(node, role, index);
            node.state.converter.openings[level] = None;
            node.state.converter.captured.retain(|result| result.0 != level);
        }
        if chain == 0 {
            node.state.converter.captured_scans = None;
            node.regs.set(&self.roles.capture_count, 0);
        }
        spoil(node, [&self.roles.die_temperature, &self.roles.block][chain], 0);
        self.show_periodic(node, chain, None);
        node.stop(Timer::Cycle(chain));
    }

    /// Unverified: whether a limit trips when it is reached or when it is passed. Here, when reached.
    pub(super) fn check_limits(&self, node: &mut Node<Self>, levels: &[i64]) {
        let roles = &self.roles;
        // The side of a limit on which a result lies, by their codes; `None` while the limit is off.
        let side = |level: usize, limits: &Role, place: usize| {
            let (role, index, value) = self.result(node, level, levels[level]);
            let code = node.regs.scale(role, index)?.code(value);
            let limit = node.regs.exact(limits, place)?;
            let measured = node.regs.scale(role, index)?.exact(code);
            // A clamped result lies beyond every limit.
            Some(measured.map_or(value.cmp(&0), |measured| measured.cmp(&limit)))
        };
        let tripped = |among: u32, first: usize, limits: &Role, shared: bool, is_upper: bool| {
            let places = (0..32).filter(|place| among >> place & 1 != 0);
            places.fold(0, |mask, place| {
                let own = if shared { place.min(limits.len().saturating_sub(1)) } else { place };
                let side = side(first + place, limits, own);
                let trips =
                    side.is_some_and(|side| if is_upper { side.is_ge() } else { side.is_le() });
                mask | u32::from(trips) << place
            })
        };
        let cells = node.regs.bits(&roles.cell_enable) & node.regs.bits(&roles.limit_enable);
        let over = tripped(cells, 0, &roles.overvoltage_limit, true, true);
        let under = tripped(cells, 0, &roles.undervoltage_limit, true, false);
        let second = tripped(cells, 0, &roles.second_undervoltage_limit, true, false);
        let inputs =
            node.regs.bits(&roles.aux_enable) & node.regs.bits(&roles.thermistor_reference);
        let hot = tripped(inputs, roles.cell.len(), &roles.hot_limit, false, false);
        let cold = tripped(inputs, roles.cell.len(), &roles.cold_limit, false, true);

        for (fault, channels) in [("overvoltage", over), ("undervoltage", under)] {
            if channels != 0 {
                node.regs.raise(fault, channels);
            }
        }
        node.regs.add_bits(&self.hot_flags, hot);
        node.regs.add_bits(&self.cold_flags, cold);
        node.regs.add_bits(&roles.second_undervoltage_flags, second);
        let balanced = node.regs.bits(&roles.balance_channel);
        if balanced & under != 0 && node.regs.holds(&roles.balance_target_enable) {
            node.regs.set_bits(&roles.balance_channel, balanced & !under);
            self.update(node);
        }
    }

    fn move_load(&self, node: &mut Node<Self>, load: Option<usize>) {
        if std::mem::replace(&mut node.state.converter.load, load) != load {
            node.start(Timer::LoadSettled, self.times.settling);
        }
    }

    pub(super) fn levels(&self, node: &Node<Self>) -> Vec<i64> {
        let world = &node.world;
        let mut levels = Vec::with_capacity(world.channels.len() + world.aux.len() + 2);
        levels.extend(&world.channels);
        let mut shift = |channel: usize, drop: i64, below: i64, above: i64| {
            levels[channel] -= drop;
            for (neighbour, gain) in [(channel.wrapping_sub(1), below), (channel + 1, above)] {
                if let Some(level) = levels.get_mut(neighbour) {
                    *level += gain;
                }
            }
        };
        let disturbed = node.state.drawing | node.state.settling;
        for channel in (0..world.channels.len()).filter(|channel| disturbed >> channel & 1 != 0) {
            shift(channel, BALANCING_DROP, BALANCING_DROP / 2, BALANCING_DROP / 2);
        }
        // A broken wire's filter holds its voltage until the load drains it. With sound wires, the
        // load and the two filter resistors are alike, and take a third each.
        if let Some(channel) = node.state.converter.settled_load {
            let cell = world.channels[channel];
            match (world.is_broken(channel), world.is_broken(channel + 1)) {
                (false, false) => shift(channel, cell - cell / 3, cell / 3, cell / 3),
                (true, false) => shift(channel, cell, cell, 0),
                (false, true) => shift(channel, cell, 0, cell),
                (true, true) => shift(channel, cell, cell / 2, cell / 2),
            }
        }
        let (loads, supply) = (node.regs.bits(&self.roles.input_load), self.divider_supply);
        levels.extend((0..world.aux.len()).map(|input| match loads >> input & 1 {
            0 => world.divided(input, supply),
            _ => world.divided_under(self.circuits.input_load, input, supply),
        }));
        // The datasheet calls the results erratic during this test. Here they are halved.
        if node.is_running(Timer::MonitorTest) {
            levels.iter_mut().for_each(|level| *level /= 2);
        }
        levels.extend([world.block(), world.die_temperature]);
        levels
    }
}

/// Gives a result its invalid code.
pub(super) fn spoil(node: &mut Node<Tpl3>, role: &Role, index: usize) {
    if let Some(scale) = node.regs.scale(role, index) {
        node.regs.set_at(role, index, scale.invalid_code().unwrap_or(0) as u16);
    }
}
