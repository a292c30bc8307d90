//! What the converters see: the board's filters under balancing and test currents, and thermistors.

use super::{Node, PanasonicSpi};
use crate::chip::{Aux, Layout};

/// The regulator's output in µV. It is off its nominal 5 V, so that a driver must measure it.
pub const SUPPLY: i64 = 4_950_000;
/// Each pin's filter, as in the datasheet's example for the open-wire test.
const FILTER_OHMS: i64 = 1_000;
const FILTER_NANOFARADS: i64 = 1_000;
/// The factory's trim codes: that of the first pull-up, and what the others add to it.
const TRIM: i64 = -54;
const TRIM_OFFSETS: [i64; 4] = [-16, 16, 37, -10];
/// What the fuses hold besides.
const OTHER_FUSES: u16 = 0xA5C3;

/// This chip's own values.
pub struct Board {
    /// For each thermistor input, its whole pull-up and the part below the converter, in µΩ.
    pull_ups: Vec<(i64, i64)>,
    fuses: Vec<(u16, u16)>,
    sourcing_pins: usize,
    /// Out of a sourcing and a sinking pin, in µA.
    test_currents: [i64; 2],
}

impl Board {
    pub fn new(layout: &Layout) -> Self {
        let number = |name| i64::from(layout.param(name).unwrap_or(0));
        let mut fuses = Vec::new();
        let first = burn(&mut fuses, layout.list("pull_up_trim"), TRIM);
        let offsets = layout.list("pull_up_offsets").chunks(3).zip(TRIM_OFFSETS.iter().cycle());
        let others: Vec<_> = offsets.map(|(part, &code)| burn(&mut fuses, part, code)).collect();
        let pull_ups = [0].iter().chain(&others).zip(layout.list("pin_resistances"));
        let pull_ups = pull_ups.map(|(offset, &pin)| {
            let trim = (first + offset) * number("pull_up_step");
            (number("pull_up_nominal") * 1_000_000 + trim, i64::from(pin) * 1_000_000)
        });
        let current =
            |index: usize| layout.list("test_currents").get(index).map_or(40, |&ua| ua.into());
        Self {
            pull_ups: pull_ups.collect(),
            fuses,
            sourcing_pins: number("sourcing_pins") as usize,
            test_currents: [current(0), -current(1)],
        }
    }
}

/// Spreads as much of a code as fits over parts of fuses, and returns what they then stand for.
fn burn(fuses: &mut Vec<(u16, u16)>, parts: &[u32], code: i64) -> i64 {
    let mut done = 0;
    for &[address, lowest, width] in parts.as_chunks().0.iter().rev() {
        let known = fuses.iter().position(|fuse| u32::from(fuse.0) == address);
        let index = known.unwrap_or_else(|| {
            fuses.push((address as u16, OTHER_FUSES));
            fuses.len() - 1
        });
        let mask = (!u32::MAX.unbounded_shl(width)).unbounded_shl(lowest) as u16;
        let bits = code.unbounded_shr(done).unbounded_shl(lowest) as u16;
        fuses[index].1 = fuses[index].1 & !mask | bits & mask;
        done = done.saturating_add(width).min(64);
    }
    code.unbounded_shl(64 - done).unbounded_shr(64 - done)
}

/// The currents in the input filters.
#[derive(Clone, Default)]
pub struct Disturbance {
    balancing: u32,
    /// The channels that have stopped balancing, and when they will all have recovered.
    recovering: u32,
    recovered_at: u64,
    /// One bit a pin, and when they last changed.
    loads: u64,
    loaded_at: u64,
}

impl Disturbance {
    /// Whether the inputs stay as they are from `now` on.
    pub fn is_steady(&self, now: u64) -> bool {
        now >= self.recovered_at && self.loads == 0
    }
}

impl PanasonicSpi {
    pub(super) fn follow_switches(&self, node: &mut Node) {
        let (regs, roles) = (&mut node.regs, &self.roles);
        let address = regs.get(&roles.fuse_address);
        let fuse = self.board.fuses.iter().find(|fuse| fuse.0 == address);
        regs.set(&roles.fuse_data, fuse.map_or(OTHER_FUSES, |fuse| fuse.1));

        let balances = regs.holds(&roles.balance_power) && regs.holds(&roles.balance_on);
        let channels = if balances { regs.bits(&roles.balance_select) } else { 0 };
        let loads = if regs.holds(&roles.wire_test) {
            u64::from(regs.bits(&roles.wire_load)) << 1
                | u64::from(regs.holds(&roles.bottom_wire_load))
        } else {
            0
        };
        self.set_balancing(node, channels);
        self.set_loads(node, loads);
    }

    pub(super) fn set_balancing(&self, node: &mut Node, channels: u32) {
        let state = &mut node.state.disturbance;
        let stopped = state.balancing & !channels;
        if stopped != 0 {
            let still = if node.now < state.recovered_at { state.recovering } else { 0 };
            (state.recovering, state.recovered_at) =
                (still | stopped, node.now + self.times.settling);
        }
        if std::mem::replace(&mut state.balancing, channels) != channels {
            node.regs.set_bits(&self.roles.balance_status, channels);
        }
    }

    pub(super) fn set_loads(&self, node: &mut Node, loads: u64) {
        let state = &mut node.state.disturbance;
        if state.loads != loads {
            (state.loads, state.loaded_at) = (loads, node.now);
        }
    }

    /// The voltage between each channel's pins, in µV.
    pub(super) fn channel_voltages(&self, node: &Node) -> Vec<i64> {
        let (cells, state) = (&node.world.channels, &node.state.disturbance);
        let left = state.recovered_at.saturating_sub(node.now);
        if state.balancing == 0 && state.loads == 0 && left == 0 {
            return cells.clone();
        }
        // The pins of a channel without a cell are tied together, so they move as one.
        let mut junction = vec![0];
        cells
            .iter()
            .for_each(|&cell| junction.push(junction[junction.len() - 1] + usize::from(cell != 0)));
        // The settling time is ten time constants. What is left after it lies below the converter's step.
        let remainder = (10.0 * (left as f64 / self.times.settling.max(1) as f64 - 1.0)).exp();
        let mut shifts = vec![0; junction.len()];
        for (channel, &cell) in cells.iter().enumerate() {
            // A closed switch pulls its two pins towards each other.
            let pull = match (state.balancing >> channel & 1, state.recovering >> channel & 1) {
                (1, _) => cell * 3 / 8,
                (_, 1) if left > 0 => ((cell * 3 / 8) as f64 * remainder) as i64,
                _ => 0,
            };
            shifts[junction[channel]] += pull;
            shifts[junction[channel + 1]] -= pull;
        }
        for pin in (0..junction.len()).filter(|pin| state.loads >> pin & 1 != 0) {
            let microamperes =
                self.board.test_currents[usize::from(pin >= self.board.sourcing_pins)];
            let mut tied = (0..junction.len()).filter(|&other| junction[other] == junction[pin]);
            shifts[junction[pin]] += if tied.any(|wire| node.world.is_broken(wire)) {
                // The current charges the filter, until the next cell's voltage stops it.
                let us = (node.now - state.loaded_at).min(1_000_000_000) as i64;
                let most = cells.iter().copied().max().unwrap_or(0).max(0);
                (microamperes * us * 1_000 / FILTER_NANOFARADS).clamp(-most, most)
            } else {
                microamperes * FILTER_OHMS
            };
        }
        let shift = |pin: usize| shifts[junction[pin]];
        cells.iter().enumerate().map(|(low, cell)| cell + shift(low + 1) - shift(low)).collect()
    }

    /// The voltage that the converter sees at a thermistor input, in µV.
    pub(super) fn aux_voltage(&self, node: &Node, input: usize) -> i64 {
        let connected = node.regs.get_at(&self.roles.pull_up, input) != 0;
        match (node.world.aux[input], self.board.pull_ups.get(input)) {
            (Aux::Thermistor(thermistor), Some(&(pull_up, pin))) if connected => {
                let [thermistor, pull_up, pin] = [thermistor, pull_up, pin].map(i128::from);
                (i128::from(node.analog_supply(SUPPLY)) * (thermistor + pin)
                    / (thermistor + pull_up).max(1)) as i64
            }
            // The board has no pull-up of its own.
            (Aux::Thermistor(_), _) => 0,
            (Aux::Voltage(voltage), _) => voltage,
        }
    }
}
