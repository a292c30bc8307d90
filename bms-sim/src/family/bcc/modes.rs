//! The modes of section 9.3, and the writes that change them.

use super::{Bcc, Device, Mode, Timer};
use crate::chip::{Field, Role, Written};

/// How far the die must cool after a shutdown, in millidegrees.
const SHUTDOWN_HYSTERESIS: i64 = 10_000;

impl Bcc {
    /// Ends a reset, whose cause sets `flag`.
    pub(super) fn boot(&self, node: &mut Device, flag: &Role) {
        node.regs.set(&self.map.power_on_flag, 0);
        node.regs.set(flag, 1);
        self.memories.load(node);
        node.start(Timer::Deaf, self.params.reset_time);
        self.feed_watchdogs(node);
    }

    fn reset(&self, node: &mut Device) {
        node.wipe();
        self.boot(node, &self.map.reset_flag);
    }

    pub(super) fn enter(&self, node: &mut Device, mode: Mode) {
        let (map, before) = (&self.map, node.state.mode);
        if mode == before {
            return;
        }
        node.state.mode = mode;
        if let Some(&code) = self.params.mode_codes.get(before as usize) {
            node.regs.set(&map.previous_mode, code as u16);
        }
        for field in &map.diagnostic_mode.fields {
            show(node, field, mode == Mode::Diagnostic);
        }
        if before == Mode::Diagnostic {
            node.stop(Timer::Diagnostic);
            for address in map.odd_loads.address().into_iter().chain(map.even_loads.address()) {
                node.regs.poke(address, 0);
            }
        }
        node.stop_where(|timer| matches!(timer, Timer::Idle | Timer::Watchdog | Timer::Silence));
        self.feed_watchdogs(node);
    }

    /// Any frame shows that the bus is alive, but only one for this device keeps its flag down.
    pub(super) fn hear_traffic(&self, node: &mut Device) {
        if node.is_running(Timer::Silence) {
            node.start(Timer::Silence, self.params.silence_time);
        }
    }

    pub(super) fn feed_watchdogs(&self, node: &mut Device) {
        let params = &self.params;
        let (timer, us) = match node.state.mode {
            Mode::Init => (Timer::Idle, params.idle_time),
            Mode::Normal => {
                let period = node.regs.value(&self.map.watchdog, 0);
                node.start(Timer::Watchdog, period.map_or(params.watchdog_time, |us| us as u64));
                (Timer::Silence, params.silence_time)
            }
            Mode::Diagnostic | Mode::Idle | Mode::Sleep | Mode::Overheated => return,
        };
        if us > 0 {
            node.start(timer, us);
        }
    }

    pub(super) fn on_silence(&self, node: &mut Device) {
        let response = node.regs.get(&self.map.silence_response);
        if !self.params.silence_ignored.contains(&response.into()) {
            self.reset(node);
        }
    }

    /// The number and all settings survive it, and balancing goes on.
    pub(super) fn fall_asleep(&self, node: &mut Device) {
        match node.state.mode {
            Mode::Init => {
                node.regs.set(&self.map.idle_flag, 1);
                self.enter(node, Mode::Idle);
            }
            Mode::Normal | Mode::Diagnostic => self.enter(node, Mode::Sleep),
            Mode::Idle | Mode::Sleep | Mode::Overheated => return,
        }
        node.stop_where(|timer| matches!(timer, Timer::Conversion | Timer::Deaf));
        node.regs.set(&self.map.busy, 0);
        node.state.charge.freeze();
        (node.state.answer, node.state.wake_up) = (None, None);
        node.state.sleeps_after_conversion = false;
    }

    pub(super) fn wake(&self, node: &mut Device, deaf_us: u64) {
        self.enter(node, if node.state.mode == Mode::Idle { Mode::Init } else { Mode::Normal });
        node.start(Timer::Deaf, deaf_us);
    }

    /// Section 9.11.
    pub(super) fn watch_die(&self, node: &mut Device) {
        let (limit, die) = (self.params.shutdown_celsius as i64 * 1000, node.world.die_temperature);
        if node.state.mode == Mode::Overheated {
            if die < limit - SHUTDOWN_HYSTERESIS {
                node.state.mode = Mode::Init;
                self.boot(node, &Role::default());
            }
        } else if limit > 0 && die >= limit {
            node.wipe();
            node.state.mode = Mode::Overheated;
            node.regs.raise("die_overtemperature", 0);
        }
    }

    pub(super) fn write(&self, node: &mut Device, address: u16, word: u16, is_global: bool) {
        let map = &self.map;
        let is_locked = node.state.mode == Mode::Init && !map.node_id.is_at(address);
        // Section 11.3.
        let is_wrong_kind = map.sleep.is_at(address) && !self.spi && !is_global;
        if is_locked || is_wrong_kind {
            return;
        }
        let is_test_switch = map.odd_loads.is_at(address) || map.even_loads.is_at(address);
        if is_test_switch && node.state.mode != Mode::Diagnostic {
            return;
        }
        let cid = node.regs.get(&map.node_id);
        let Ok(written) = node.regs.write(address, word) else { return };

        if let Some(new) = written.code(&map.node_id) {
            // The data sheet contradicts itself; the number is taken as fixed until a reset.
            let takes_it = cid == 0 && new != 0 && !is_global;
            node.regs.set(&map.node_id, if takes_it { new } else { cid });
            if takes_it {
                self.enter(node, Mode::Normal);
            }
        }
        if written.fires(&map.soft_reset) {
            return self.reset(node);
        }
        if written.fires(&map.sleep) {
            node.state.sleeps_after_conversion = true;
            if !node.is_running(Timer::Conversion) {
                self.fall_asleep(node);
            }
        }
        if map.watchdog.is_at(address) && !is_global {
            self.feed_watchdogs(node);
        }
        self.switch_diagnostics(node, &written);
        self.on_analog_write(node, &written);
        self.on_test_write(node, &written);
        self.on_charge_write(node, &written);
        self.memories.on_write(node, &written);
    }

    /// Section 9.3.6. Not stated: an order that comes before cyclic conversion is off is ignored.
    fn switch_diagnostics(&self, node: &mut Device, written: &Written) {
        let map = &self.map;
        match written.code(&map.diagnostic_mode) {
            None => {}
            Some(0) => self.enter(node, Mode::Normal),
            Some(_) => {
                let is_cyclic =
                    node.regs.any(&map.watch_period) || was_on(written, &map.watch_period);
                let timeout = node.regs.value(&map.diagnostic_timeout, 0);
                if !is_cyclic && (timeout.is_some() || map.diagnostic_timeout.is_empty()) {
                    self.enter(node, Mode::Diagnostic);
                    node.start(Timer::Diagnostic, timeout.map_or(u64::MAX, |us| us as u64));
                }
            }
        }
    }
}

/// Whether a write found a field of the role at anything but 0.
pub(super) fn was_on(written: &Written, role: &Role) -> bool {
    let mut fields = role.fields.iter();
    fields.any(|field| field.address == written.address && field.of(written.before) != 0)
}

/// Sets the status bit that a read gives in the place of a write-only one.
pub(super) fn show(node: &mut Device, field: &Field, on: bool) {
    let word = node.regs.peek(field.address).unwrap_or(0);
    node.regs.poke(field.address, field.place(word, on.into()));
}
