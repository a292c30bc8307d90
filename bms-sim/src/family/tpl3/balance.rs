//! Balancing, its three timers, and the emergency discharge.

use super::{Timer, Tpl3};
use crate::chip::{Node, Role, Written};

/// An open switch with less than this across it counts as closed, in microvolts. It is the middle
/// of the datasheet's range.
const SWITCH_THRESHOLD: i64 = 450_000;

impl Tpl3 {
    /// Unverified: the phase of the timers' ticks. Here a write restarts its timer's tick.
    pub(super) fn on_balancing_write(&self, node: &mut Node<Self>, written: &Written) {
        let roles = &self.roles;
        if roles.balance_timeout.is_at(written.address) {
            node.stop(Timer::BalanceTimeout);
        }
        if roles.balance_pause.is_at(written.address) {
            node.stop(Timer::BalancePause);
        }
        if let Some(channel) = roles.balance_timer.position(written.address)
            && node.regs.get_at(&roles.balance_timer, channel) == 0
        {
            node.regs.set_at(&roles.balance_channel, channel, 0);
        }
        if let Some(code) = written.code(&roles.all_balance_timers) {
            node.regs.set(&roles.balance_timer, code);
            if code == 0 {
                node.regs.set_bits(&roles.balance_channel, 0);
            }
        }
        if let [start, stop] = &roles.discharge.fields[..]
            && start.address == written.address
        {
            match [start, stop].map(|key| key.is_active(key.of(written.word))) {
                [false, false] => node.regs.set_field(start, start.of(written.before)),
                [starts, _] => node.state.discharging = starts,
            }
        }
    }

    pub(super) fn count_down(&self, node: &mut Node<Self>, timer: Timer) {
        let roles = &self.roles;
        let mut step = |role: &Role, index| {
            let left = node.regs.get_at(role, index).saturating_sub(1);
            node.regs.set_at(role, index, left);
            left
        };
        match timer {
            Timer::BalancePause => _ = step(&roles.balance_pause, 0),
            Timer::BalanceTimeout => {
                if step(&roles.balance_timeout, 0) == 0 {
                    node.regs.set_bits(&roles.balance_channel, 0);
                }
            }
            _ => {
                let drawing = node.state.drawing;
                for channel in (0..roles.cell.len()).filter(|channel| drawing >> channel & 1 != 0) {
                    step(&roles.balance_timer, channel);
                }
            }
        }
    }

    pub(super) fn update_balancing(&self, node: &mut Node<Self>) {
        let roles = &self.roles;
        let is_timed = node.regs.holds(&roles.balance_timer_enable);
        if is_timed && node.regs.holds(&roles.balance_enable) {
            let left =
                node.regs.bits(&roles.balance_channel) & node.regs.bits(&roles.balance_timer);
            node.regs.set_bits(&roles.balance_channel, left);
        }
        let channels = node.regs.bits(&roles.balance_channel);
        let has_time = node.regs.any(&roles.balance_timeout);
        if channels == 0 || !has_time {
            node.regs.switch(&roles.balance_enable, false);
        }
        let is_on = node.regs.holds(&roles.balance_enable);
        let is_paused = node.regs.get(&roles.balance_pause) != 0;
        let drawing = match node.state.discharging {
            true => u32::MAX.unbounded_shr(32 - roles.cell.len() as u32),
            false if is_on && !is_paused => channels,
            false => 0,
        };
        let stopped = std::mem::replace(&mut node.state.drawing, drawing) & !drawing;
        if stopped != 0 {
            node.state.settling |= stopped;
            node.start(Timer::Settled, self.times.settling);
        }
        node.regs.set_bits(&roles.balance_status, drawing);

        let ticks = [
            (Timer::BalanceTimeout, &roles.balance_timeout, has_time && !node.state.discharging),
            (Timer::BalancePause, &roles.balance_timeout, is_on && is_paused),
            (Timer::BalanceChannels, &roles.balance_timer, is_on && is_timed && !is_paused),
        ];
        for (timer, role, runs) in ticks {
            if !runs {
                node.stop(timer);
            } else if !node.is_running(timer)
                && let Some(tick) = node.regs.scale(role, 0).and_then(|scale| scale.value(1))
            {
                node.start(timer, tick.max(1) as u64);
            }
        }
        self.check_switches(node);
    }

    /// A watched channel with no cell looks like a switch that will not open.
    pub(super) fn check_switches(&self, node: &mut Node<Self>) {
        if node.regs.holds(&self.roles.balance_enable) {
            let low = node.world.channels_where(|_, voltage| voltage < SWITCH_THRESHOLD);
            let faulty = low & node.regs.bits(&self.roles.switch_monitor);
            if faulty != 0 {
                node.regs.raise("balancing", faulty);
                self.latch_alarm(node);
            }
        }
    }

    /// The even and the odd switches take turns.
    pub(super) fn show_switches(&self, node: &mut Node<Self>) {
        let turn = node.now / (self.times.switch / 2).max(1) % 2;
        node.regs.set_bits(&self.roles.balance_switch, node.state.drawing & 0x5555_5555 << turn);
    }
}
