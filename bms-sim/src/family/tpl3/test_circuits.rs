//! The second path to the cells, the references and supplies, the checksums, and the test of the
//! supply monitors (sections 7.2.5, 7.4.3 and 7.7).

use super::{Timer, Tpl3, measure::spoil};
use crate::Defect;
use crate::chip::{Crc, Layout, Node, Path, Role, Written, nominal, off_by};

/// The top six bits of an address tell its block of registers.
const BLOCK_SHIFT: u32 = 10;
/// Unverified: the datasheet gives the polynomial, and no seed or order.
const CHECKSUM: Crc = Crc { width: 16, polynomial: 0xA2EB, seed: 0, final_xor: 0 };

/// The nominal values, in microvolts, ppm and microohms, and the times in microseconds.
pub(super) struct Circuits {
    reference: i64,
    analog_supply: i64,
    link_supply: i64,
    loaded_share: i64,
    pub input_load: i64,
    fast_cycle_time: u64,
    monitor_test_time: u64,
    /// The flags of the monitors that the test covers.
    monitors: u16,
}

impl Circuits {
    pub fn new(layout: &Layout) -> Self {
        let (nominal, flags) = (|name| nominal(layout.list(name)), layout.role("monitor_flags"));
        let supplies = layout.fault("supply").flags.fields;
        let covered = supplies.iter().filter(|flag| flags.is_at(flag.address));
        Self {
            reference: nominal("reference_range_microvolts"),
            analog_supply: nominal("analog_supply_microvolts"),
            link_supply: nominal("link_supply_microvolts"),
            loaded_share: nominal("loaded_share_ppm"),
            input_load: nominal("input_load_ohms") * 1_000_000,
            fast_cycle_time: layout.time("fast_cycle_time"),
            monitor_test_time: layout.time("monitor_test_time"),
            monitors: covered.fold(0, |mask, flag| mask | flag.mask()),
        }
    }
}

impl Tpl3 {
    pub(super) fn on_test_write(&self, node: &mut Node<Self>, written: &Written) {
        let roles = &self.roles;
        for chain in [0, 1] {
            let start = roles.start_synchronous.fields.first();
            let is_synchronous = start.is_some_and(|start| {
                self.reaches(chain, start, written) && start.of(written.word) != 0
            });
            let time = if is_synchronous {
                // It begins with the next period, and takes one for each cell.
                u64::from(node.regs.bits(self.enables(chain)).count_ones() + 1) * self.period(node)
            } else if chain == 1 && written.fires(&roles.start_fast) {
                self.circuits.fast_cycle_time
            } else {
                continue;
            };
            if node.state.converter.running[chain] && !node.is_running(Timer::Cycle(chain)) {
                node.start(Timer::Cycle(chain), time);
            }
        }
        let start = roles.start_monitor_test.fields.first();
        if start.is_some_and(|it| it.address == written.address && it.of(written.word) != 0) {
            self.begin_monitor_test(node);
        }
    }

    fn enables(&self, chain: usize) -> &Role {
        [&self.roles.cell_enable, &self.roles.secondary_cell_enable][chain]
    }

    pub(super) fn end_cycle(&self, node: &mut Node<Self>, chain: usize) {
        let (enabled, levels) = (node.regs.bits(self.enables(chain)), self.levels(node));
        for channel in (0..self.roles.cell.len()).filter(|channel| enabled >> channel & 1 != 0) {
            let (role, path, voltage) = match chain {
                0 => (&self.roles.first_cell, Path::Cell, levels[channel]),
                _ => (
                    &self.roles.second_cell,
                    Path::SecondCell,
                    self.at_balancing_pins(node, channel),
                ),
            };
            node.regs.measure(role, channel, node.converted(path, channel, voltage));
        }
    }

    /// An open pin keeps its charge until the load drains it.
    fn at_balancing_pins(&self, node: &Node<Self>, channel: usize) -> i64 {
        let (load, cell) = (&self.roles.balance_load, node.world.channels[channel]);
        let is_loaded = node.regs.holds(load)
            || !load.is_empty() && usize::from(node.regs.get(load)) == channel;
        let has = |mask: u32| mask >> channel & 1 != 0;
        if has(node.state.drawing) || is_loaded && has(node.world.open_balancing_paths()) {
            0
        } else if has(node.state.settling) {
            cell / 2
        } else if is_loaded {
            cell * self.circuits.loaded_share / 1_000_000
        } else {
            cell
        }
    }

    /// Stores a chain's periodic results of the inputs, references, supplies and the second die
    /// sensor. Without `levels` it makes them invalid.
    pub(super) fn show_periodic(
        &self,
        node: &mut Node<Self>,
        chain: usize,
        levels: Option<&[i64]>,
    ) {
        let (roles, circuits) = (&self.roles, &self.circuits);
        // Each chain measures the other's reference against its own.
        let reference = off_by(circuits.reference, node.reference_drift() * [1, -1][chain]);
        let results = [
            (&roles.reference, node.converted(Path::Reference, chain, reference)),
            (&roles.analog_supply, node.analog_supply(circuits.analog_supply)),
            (&roles.divider_supply, self.divider_supply),
            (&roles.link_supply, circuits.link_supply),
            (
                &roles.second_die_temperature,
                node.converted(Path::Die, 1, node.world.die_temperature),
            ),
        ];
        let block = [&roles.primary_chain, &roles.secondary_chain][chain].address().map(block_of);
        let own = |role: &Role| -> Vec<usize> {
            (0..role.len()).filter(|&at| Some(block_of(role.fields[at].address)) == block).collect()
        };
        for (role, value) in results {
            for index in own(role) {
                match levels {
                    Some(_) => node.regs.measure(role, index, value),
                    None => spoil(node, role, index),
                }
            }
        }
        for input in own(&roles.periodic_thermistor) {
            let level = roles.cell.len() + input;
            let is_enabled = node.regs.bits(&roles.aux_enable) >> input & 1 != 0;
            let code = levels.filter(|_| is_enabled).and_then(|levels| {
                let (role, index, value) = self.result(node, level, *levels.get(level)?);
                Some(node.regs.scale(role, index)?.code(value))
            });
            match code {
                Some(code) => node.regs.set_at(&roles.periodic_thermistor, input, code as u16),
                None => spoil(node, &roles.periodic_thermistor, input),
            }
        }
    }

    pub(super) fn show_checksum(&self, node: &mut Node<Self>, index: usize) {
        let (checksum, covered) = (&self.roles.checksum, &self.roles.checksummed);
        let block = block_of(checksum.fields[index].address);
        let own = covered.fields.iter().filter(|field| block_of(field.address) == block);
        let bytes: Vec<_> = own.flat_map(|field| node.regs.field(field).to_be_bytes()).collect();
        node.regs.set_at(checksum, index, CHECKSUM.of(&bytes));
    }

    /// The bit of a monitor that does not trip.
    pub(super) fn stuck_monitor(&self, node: &Node<Self>) -> u16 {
        let monitors = self.circuits.monitors;
        if node.world.has(Defect::StuckSupplyMonitor) {
            monitors & monitors.wrapping_neg()
        } else {
            0
        }
    }

    /// Each monitor trips, with all that a true fault of its supply would do.
    fn begin_monitor_test(&self, node: &mut Node<Self>) {
        let (roles, tripped) = (&self.roles, self.circuits.monitors & !self.stuck_monitor(node));
        if node.regs.get(&roles.monitor_responses) & tripped != 0 {
            return self.reset(node);
        }
        node.regs.set(&roles.monitor_flags, node.regs.get(&roles.monitor_flags) | tripped);
        node.regs.switch(&roles.balance_enable, false);
        self.latch_alarm(node);
        node.start(Timer::MonitorTest, self.circuits.monitor_test_time);
    }

    pub(super) fn end_monitor_test(&self, node: &mut Node<Self>) {
        let failed = self.stuck_monitor(node);
        node.regs.switch(&self.roles.monitor_test_done, true);
        node.regs.set(&self.roles.monitor_test_failed, failed);
        if failed != 0 {
            node.regs.raise("internal", 0);
        }
        self.update(node);
    }
}

fn block_of(address: u16) -> u16 {
    address >> BLOCK_SHIFT
}
