//! Conversions, limits, and what disturbs the cell inputs: balancing and the open-wire loads.

use super::modes::{show, was_on};
use super::test_circuits::leak;
use super::{Bcc, Device, Mode, Timer};
use crate::Defect;
use crate::chip::{Path, Role, Written, off_by};

/// What a balancing current drops in a board's wires, in microvolts.
const BALANCING_DROP: i64 = 40_000;
/// The share of a cell that a load of 950 Ω leaves behind the two 5 kΩ filters of Table 90.
const LOADED_SHARE: (i64, i64) = (950, 10_950);

/// The cell inputs. Each mask has a bit a channel.
#[derive(Clone, Copy, Default)]
pub(super) struct Inputs {
    /// Their balancing timer runs.
    running: u32,
    /// Their balancing switch is closed.
    closed: u32,
    loaded: u32,
    /// They have not recovered from balancing.
    recovering: u32,
    /// Their load has just gone on or off.
    moving: u32,
    /// They were disturbed by balancing when the running conversion began.
    spoiled: u32,
    /// That conversion averages 2 to this power of samples.
    power: u32,
}

impl Inputs {
    pub fn closed(&self) -> u32 {
        self.closed
    }

    pub fn settle(&mut self) {
        (self.recovering, self.moving) = (0, 0);
    }
}

fn has(mask: u32, channel: usize) -> bool {
    mask >> channel & 1 != 0
}

impl Bcc {
    pub(super) fn on_analog_write(&self, node: &mut Device, written: &Written) {
        let map = &self.map;
        if written.fires(&map.start) {
            self.start_conversion(node);
        }
        let period = map.watch_period.fields.iter().find(|field| field.address == written.address);
        if period.is_some_and(|field| field.of(written.before) != field.of(written.word)) {
            self.plan_cycle(node, 1);
        }
        // Section 9.9: the main switch starts every enabled channel afresh.
        let main_changed = written
            .code(&map.balance_on)
            .is_some_and(|on| (on != 0) != was_on(written, &map.balance_on));
        for (channel, enable) in map.balance_channel.fields.iter().enumerate() {
            if main_changed || enable.address == written.address {
                self.restart_balancing(node, channel);
            }
        }
    }

    fn restart_balancing(&self, node: &mut Device, channel: usize) {
        let (map, regs) = (&self.map, &node.regs);
        let runs = regs.any(&map.balance_on) && regs.get_at(&map.balance_channel, channel) != 0;
        match regs.value(&map.balance_timer, channel).filter(|_| runs) {
            Some(us) => {
                node.state.inputs.running |= 1 << channel;
                node.start(Timer::Balance(channel), us as u64);
            }
            None => {
                node.state.inputs.running &= !(1 << channel);
                node.stop(Timer::Balance(channel));
            }
        }
    }

    pub(super) fn end_balancing(&self, node: &mut Device, channel: usize) {
        node.state.inputs.running &= !(1 << channel);
        node.regs.add_bits(&self.map.balance_ended, 1 << channel);
    }

    /// Sets the switches and the loads as the registers say.
    pub(super) fn drive_inputs(&self, node: &mut Device) {
        let map = &self.map;
        let is_open = node.regs.any(&map.balance_pause) || !node.regs.any(&map.balance_on);
        let closed = if is_open { 0 } else { node.state.inputs.running };
        let loaded = self.loaded_channels(node);
        let inputs = &mut node.state.inputs;
        if (closed, loaded) != (inputs.closed, inputs.loaded) {
            inputs.recovering |= inputs.closed;
            inputs.moving |= inputs.loaded ^ loaded;
            (inputs.closed, inputs.loaded) = (closed, loaded);
            node.start(Timer::Settling, self.params.settling_time);
        }
        node.regs.set_bits(&map.balance_status, closed);
        for (channel, enable) in map.balance_channel.fields.iter().enumerate() {
            show(node, enable, has(closed, channel));
        }
    }

    /// Not stated: for an odd number of cells, the channels above the gap swap their turns.
    fn loaded_channels(&self, node: &Device) -> u32 {
        let (map, regs) = (&self.map, &node.regs);
        let is_on = |loads| node.state.mode == super::Mode::Diagnostic && regs.any(loads);
        let (odd, even) = (is_on(&map.odd_loads), is_on(&map.even_loads));
        let swaps = regs.holds(&map.odd_cell_count);
        node.world.channels_where(|channel, _| {
            let swapped = swaps && channel as u64 >= self.params.short_pack_bottom;
            if (channel % 2 == 0) != swapped { odd } else { even }
        })
    }

    /// The voltage that the converter sees. A pin with a broken wire keeps its charge, until a load
    /// on just one side of it pulls it over.
    fn channel_voltage(&self, node: &Device, channel: usize, spoiled: u32) -> i64 {
        let (world, inputs) = (&node.world, &node.state.inputs);
        let cell = world.channels[channel];
        let is_wired = |&other: &usize| world.channels[other] != 0;
        let below = (0..channel).rev().find(is_wired);
        let above = (channel + 1..world.channels.len()).find(is_wired);
        let is_loaded = |other: &usize| has(inputs.loaded, *other);
        let (kept, whole) = LOADED_SHARE;

        if has(inputs.moving, channel) {
            cell / 2
        } else if is_loaded(&channel) {
            let ends = [(channel, below), (channel + 1, above)];
            let floats = |&(wire, neighbour): &(usize, Option<usize>)| {
                world.is_broken(wire) && neighbour.filter(is_loaded).is_none()
            };
            if ends.iter().any(floats) { 0 } else { cell * kept / whole }
        } else if cell == 0 {
            0
        } else {
            let balancing = (inputs.closed | inputs.recovering | spoiled)
                & !world.places(Defect::OpenBalancingResistor);
            let lift = |other: usize| {
                let by_load = if is_loaded(&other) { world.channels[other] } else { 0 };
                by_load * (whole - kept) / whole / 2
                    + i64::from(has(balancing, other)) * BALANCING_DROP / 2
            };
            cell - i64::from(has(balancing, channel)) * BALANCING_DROP
                + below.into_iter().chain(above).map(lift).sum::<i64>()
        }
    }

    fn results(&self) -> [&Role; 7] {
        let map = &self.map;
        [
            &map.cell,
            &map.block,
            &map.aux,
            &map.thermistor,
            &map.die_temperature,
            &map.reference,
            &map.shunt,
        ]
    }

    fn sequence_time(&self, node: &Device) -> u64 {
        let (times, longest) = (&self.params.resolution_times, self.params.conversion_time);
        match times.get(usize::from(node.regs.get(&self.map.resolution))).zip(times.last()) {
            Some((&own, &last)) => longest * u64::from(own) / u64::from(last.max(1)),
            None => longest,
        }
    }

    fn start_conversion(&self, node: &mut Device) {
        let averaging = u64::from(node.regs.get(&self.map.averaging));
        let power = if averaging <= self.params.most_averaging { averaging } else { 0 };
        node.start(Timer::Conversion, self.sequence_time(node) << power);
        node.regs.set(&self.map.busy, 1);
        self.results().into_iter().for_each(|role| node.regs.set_valid(role, false));
        let inputs = &mut node.state.inputs;
        (inputs.spoiled, inputs.power) = (inputs.closed | inputs.recovering, power as u32);
        node.state.charge.note_start(node.is_running(Timer::AutoZero));
    }

    pub(super) fn end_conversion(&self, node: &mut Device) {
        let (map, params) = (&self.map, &self.params);
        self.convert(node, true);
        let samples = 1 << node.state.inputs.power;
        let block = self.tested_voltage(node, map.cell.len()).unwrap_or(node.world.block());
        node.regs.measure(&map.block, 0, node.averaged(Path::Block, 0, block, samples));
        let die = node.converted(Path::Die, 0, node.world.die_temperature);
        node.regs.measure(&map.die_temperature, 0, die);
        let reference = off_by(params.reference_microvolts as i64, node.reference_drift());
        for index in 0..map.reference.len() {
            let result = node.averaged(Path::Reference, index, reference, samples);
            node.regs.measure(&map.reference, index, result);
        }
        self.sample_current(node);
        node.regs.set(&map.busy, 0);
        if node.state.sleeps_after_conversion {
            self.fall_asleep(node);
        }
    }

    pub(super) fn convert_cyclically(&self, node: &mut Device) {
        if node.state.mode != Mode::Diagnostic && !node.is_running(Timer::Conversion) {
            let before = self.wake_sources(node);
            self.convert(node, false);
            // Not stated: only a flag that was clear wakes the device.
            if node.state.mode == Mode::Sleep && self.wake_sources(node) & !before != 0 {
                self.wake(node, self.params.wake_time);
                if !self.spi {
                    node.signal();
                }
            }
        }
        let is_steady = node.state.inputs.running == 0
            && !node.is_running(Timer::Settling)
            && !node.is_running(Timer::Conversion)
            && !node.is_running(Timer::Diagnostic);
        self.plan_cycle(node, if is_steady { node.quiet_until - node.now } else { 1 });
    }

    /// One bit for each kind of limit that has tripped, and is not masked as a reason to wake.
    fn wake_sources(&self, node: &Device) -> u8 {
        let (map, regs) = (&self.map, &node.regs);
        let sources = [
            (&map.wake_on_overvoltage, regs.is_raised("overvoltage")),
            (&map.wake_on_undervoltage, regs.is_raised("undervoltage")),
            (&map.wake_on_hot, regs.any(&map.hot_flags)),
            (&map.wake_on_cold, regs.any(&map.cold_flags)),
        ];
        sources
            .iter()
            .fold(0, |bits, (role, is_up)| bits << 1 | u8::from(*is_up && regs.holds(role)))
    }

    /// Plans the next cyclic conversion, a whole number of periods and at least `us` from now.
    fn plan_cycle(&self, node: &mut Device, us: u64) {
        if !node.regs.any(&self.map.watch_period) {
            return node.stop(Timer::Cyclic);
        }
        let period = node.regs.value(&self.map.watch_period, 0);
        let period = period.map_or(self.sequence_time(node), |us| us as u64).max(1);
        node.start(Timer::Cyclic, us.max(1).div_ceil(period) * period);
    }

    /// Converts the cells and the auxiliary inputs, and checks their limits. Not stated: a result
    /// that equals a limit does not trip it.
    fn convert(&self, node: &mut Device, stores: bool) {
        let map = &self.map;
        let Inputs { spoiled, power, .. } =
            if stores { node.state.inputs } else { Inputs::default() };
        for channel in 0..map.cell.len() {
            let voltage = self.tested_voltage(node, channel).unwrap_or_else(|| {
                self.channel_voltage(node, channel, spoiled) + leak(node, channel)
                    - leak(node, channel + 1)
            });
            let voltage = node.averaged(Path::Cell, channel, voltage, 1 << power);
            let voltage = clamped(node, &map.cell, channel, voltage, self.params.clamp_code);
            if stores {
                node.regs.measure(&map.cell, channel, voltage);
            }
            if node.regs.get_at(&map.cell_watch, channel) != 0
                && !node.world.has_at(Defect::StuckCellComparator, channel)
            {
                self.check_cell(node, channel, voltage);
            }
        }
        for input in 0..node.world.aux.len() {
            self.convert_input(node, input, stores);
        }
    }

    fn check_cell(&self, node: &mut Device, channel: usize, voltage: i64) {
        let (map, regs) = (&self.map, &mut node.regs);
        let limit = |shared: &Role, common: &Role, own: &Role| {
            let role = if shared.is_empty() || regs.holds(shared) { common } else { own };
            regs.value(role, channel.min(role.len().saturating_sub(1)))
        };
        let upper =
            limit(&map.shared_overvoltage, &map.overvoltage_limit, &map.own_overvoltage_limit);
        let lower =
            limit(&map.shared_undervoltage, &map.undervoltage_limit, &map.own_undervoltage_limit);
        if upper.is_some_and(|limit| voltage > limit) {
            regs.raise("overvoltage", 1 << channel);
        }
        if lower.is_some_and(|limit| voltage < limit) {
            regs.raise("undervoltage", 1 << channel);
        }
    }

    /// Section 9.8.5. The limits are compared with the code, whichever reference gave it.
    fn convert_input(&self, node: &mut Device, input: usize, stores: bool) {
        let (map, params) = (&self.map, &self.params);
        let supply = (params.divider_microvolts as i64).max(1);
        let voltage = self
            .driven_input(node, input, supply)
            .unwrap_or_else(|| node.world.divided(input, supply));
        let voltage = node.converted(Path::Input, input, voltage);
        let mode = node.regs.get_at(&map.absolute_input, input);
        let (role, value, clamp) = if mode == 0 && !map.thermistor.is_empty() {
            (&map.thermistor, voltage * 1_000_000 / supply, params.thermistor_clamp_code)
        } else {
            (&map.aux, voltage, params.clamp_code)
        };
        let value = clamped(node, role, input, value, clamp);
        let regs = &mut node.regs;
        if stores {
            regs.measure(role, input, value);
        }
        let absolute = map.absolute_input.fields.get(input).and_then(|field| field.value);
        let code = regs.scale(role, input).map(|scale| scale.code(value));
        let share = code.and_then(|code| regs.scale(&map.thermistor, input)?.value(code));
        let is_compared = (mode == 0 || Some(mode) == absolute)
            && !node.world.has_at(Defect::StuckInputComparator, input);
        let Some(share) = share.filter(|_| is_compared) else { return };
        if regs.value(&map.hot_limit, input).is_some_and(|limit| share < limit) {
            regs.set_at(&map.hot_flags, input, 1);
        }
        if regs.value(&map.cold_limit, input).is_some_and(|limit| share > limit) {
            regs.set_at(&map.cold_flags, input, 1);
        }
    }
}

/// An input may clamp, and here does so as early as the description allows.
fn clamped(node: &Device, role: &Role, index: usize, value: i64, code: u64) -> i64 {
    let scale = node.regs.scale(role, index).filter(|_| code > 0);
    scale.and_then(|scale| scale.value(code as u32)).map_or(value, |highest| value.min(highest))
}
