//! Waking, sleeping, the watchdog, the balancing timers, and what a write sets off.

use super::{IsoUart, Roles, Timer};
use crate::chip::{Layout, Node, Role, Written};

/// The most that a chip may need to notice a wake-up.
const WAKE_PERIODS: u32 = 8;
/// Longer than a period at the lowest frequency that wakes.
const WAKE_GAP_US: u64 = 21;

/// The flags outlive sleep, but for registers that serve balancing alone. Where the description does
/// not say that the limits do, they do here, since that is harder on a host.
pub(super) fn kept_registers(layout: &Layout, roles: &Roles) -> Vec<u16> {
    let names = ["overvoltage", "undervoltage", "overtemperature", "die_overtemperature"];
    let names = names.into_iter().chain(["open_wire", "sensor", "supply", "internal", "other"]);
    let flags = names.map(|name| layout.fault(name));
    let flags = flags.flat_map(|fault| fault.cells.into_iter().chain([fault.flags]));
    let limits = [&roles.overvoltage_limit, &roles.undervoltage_limit];
    let settings = limits.into_iter().chain([&roles.kept_settings, &roles.cell_enable]).cloned();
    flags.chain(settings).flat_map(|role| role.fields).map(|field| field.address).collect()
}

impl IsoUart {
    /// Any traffic with enough edges wakes the first of `rest`, which wakes the next, and so on.
    pub(super) fn hear_edges(&self, rest: &mut [Node<Self>], bytes: &[u8]) {
        let Some(first) = rest.first_mut().filter(|first| !first.state.awake) else { return };
        let falling_edges = |&byte: &u8| {
            let framed = 1 << 9 | u32::from(byte);
            (framed >> 1 & !framed & 0x1FF).count_ones()
        };
        let (before, at) = first.state.periods;
        let before = if first.now - at <= WAKE_GAP_US { before } else { 0 };
        let periods = before + bytes.iter().map(falling_edges).sum::<u32>();
        first.state.periods = (periods, first.now);
        if periods < WAKE_PERIODS {
            return;
        }
        let sleepers =
            rest.iter_mut().take_while(|node| !node.state.awake && !node.is_running(Timer::Reset));
        for (place, node) in (1..).zip(sleepers) {
            let due = node.remaining(Timer::Wake).unwrap_or(u64::MAX).min(place * self.wake_us);
            if !node.is_running(Timer::Wake) {
                node.state.faces_far_end = node.hears_far_end;
            }
            node.start(Timer::Wake, due);
        }
    }

    pub(super) fn wake_up(&self, node: &mut Node<Self>) {
        (node.state.awake, node.state.woken_at) = (true, node.now);
        node.state.cycles = Default::default();
        node.stop(Timer::RoundRobinInSleep);
        node.regs.set_joined(&self.roles.unique_id, 0x9012_0000 + node.index as u64);
        node.regs.set(&self.roles.watchdog, u16::MAX);
        self.wind_watchdog(node);
        node.start(Timer::RoundRobin, self.round_robin_period(node));
    }

    pub(super) fn fall_asleep(&self, node: &mut Node<Self>) {
        // Timers that do not hang on the watchdog go on in sleep, and so does their balancing.
        let goes_on = self.roles.extended_watchdog.is_empty();
        node.stop_where(|timer| !(goes_on && matches!(timer, Timer::Balance(_))));
        let channels = 0..self.roles.balance_switch.len();
        let timed = channels.filter(|&channel| node.is_running(Timer::Balance(channel)));
        let timed = timed.fold(0, |mask, channel| mask | 1 << channel);
        let switches = node.regs.bits(&self.roles.balance_switch) & timed;

        node.regs.reset_except(|address| self.kept.contains(&address));
        let balancing_flags = node.regs.layout().fault("balancing").flags;
        node.regs.switch(&balancing_flags, false);
        node.regs.set_bits(&self.roles.balance_switch, switches);
        node.state = super::State { switches, ..Default::default() };
        if node.regs.any(&self.roles.sleep_steps) {
            node.start(Timer::RoundRobinInSleep, self.period_in_sleep(node));
        }
    }

    /// `count` is what the watchdog had left before the write.
    pub(super) fn on_write(&self, node: &mut Node<Self>, written: &Written, count: u16) {
        let roles = &self.roles;
        if written.fires(&roles.reset) {
            node.wipe();
            // The manual warns that this flag may be left.
            if self.flag_after_reset {
                node.regs.raise("supply", 0);
            }
            return node.start(Timer::Reset, self.reset_us);
        }
        if written.fires(&roles.sleep) {
            return self.fall_asleep(node);
        }
        let by_watchdog = !roles.extended_watchdog.is_empty();
        if roles.watchdog.is_at(written.address) {
            self.wind_watchdog(node);
            if self.is_extended(node) {
                self.start_balancing_timers(node);
            }
            return;
        }
        if by_watchdog && roles.balance_start.is_at(written.address) {
            // The steps that are left take on the new length.
            node.regs.set(&roles.watchdog, count);
            self.wind_watchdog(node);
        } else if written.fires(&roles.balance_start) {
            self.start_balancing_timers(node);
        }
        node.state.cycles.stir();
        self.note_switches(node);
        self.start_conversions(node, written);
        for (_, details) in self.linked.iter().filter(|(summary, _)| written.clears(summary)) {
            details.iter().for_each(|detail| node.regs.set(detail, 0));
        }
    }

    pub(super) fn watchdog_count(&self, node: &Node<Self>) -> u16 {
        let step = self.watchdog_role(node).scales.first().and_then(|scale| scale.value(1));
        let left = node.remaining(Timer::Watchdog).unwrap_or(0);
        left.div_ceil(step.unwrap_or(1).max(1) as u64) as u16
    }

    pub(super) fn open_switches(&self, node: &mut Node<Self>, channels: u32) {
        let switches = node.regs.bits(&self.roles.balance_switch);
        node.regs.set_bits(&self.roles.balance_switch, switches & !channels);
        self.note_switches(node);
    }

    fn note_switches(&self, node: &mut Node<Self>) {
        let switches = node.regs.bits(&self.roles.balance_switch);
        let opened = std::mem::replace(&mut node.state.switches, switches) & !switches;
        if opened != 0 {
            let (earlier, at) = node.state.opened;
            let unsettled = if node.now - at < self.settling_us { earlier } else { 0 };
            node.state.opened = (opened | unsettled, node.now);
        }
    }

    fn is_extended(&self, node: &Node<Self>) -> bool {
        !self.roles.extended_watchdog.is_empty() && node.regs.holds(&self.roles.balance_start)
    }

    fn watchdog_role(&self, node: &Node<Self>) -> &Role {
        if self.is_extended(node) { &self.roles.extended_watchdog } else { &self.roles.watchdog }
    }

    fn wind_watchdog(&self, node: &mut Node<Self>) {
        let time = node.regs.value(self.watchdog_role(node), 0).unwrap_or(0);
        node.start(Timer::Watchdog, time as u64);
    }

    /// Code 0 is not documented, and means no timer here. A timer that has started runs on whatever
    /// else is written.
    fn start_balancing_timers(&self, node: &mut Node<Self>) {
        let Roles { balance_timer, balance_guard, .. } = &self.roles;
        let timers = if balance_timer.is_empty() { balance_guard } else { balance_timer };
        for channel in 0..timers.len() {
            match node.regs.value(timers, channel) {
                Some(time @ 1..) => node.start(Timer::Balance(channel), time as u64),
                _ => node.stop(Timer::Balance(channel)),
            }
        }
    }
}
