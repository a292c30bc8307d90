//! Cyclic mode: the limits of a device that sleeps, and whom a trip wakes (sections 7.1.1 and 7.2).

use super::{Mode, Timer, Tpl3};
use crate::chip::Node;

impl Tpl3 {
    /// Silence sends a device that is not to reset back to the mode that it came from.
    pub(super) fn returns_to_sleep(&self, node: &Node<Self>) -> bool {
        node.regs.holds(&self.roles.outlast_silence) && node.regs.holds(&self.roles.has_slept)
    }

    /// Plans the next check, a whole number of periods and at least `us` from now.
    pub(super) fn plan_cycle(&self, node: &mut Node<Self>, us: u64) {
        let role = &self.roles.sleep_period;
        match node.regs.value(role, 0).filter(|_| node.regs.any(role)) {
            Some(period @ 1..) => {
                node.start(Timer::Cyclic, us.max(1).div_ceil(period as u64) * period as u64);
            }
            _ => node.stop(Timer::Cyclic),
        }
    }

    /// Unverified: here only a kind of flag that was clear wakes the device.
    pub(super) fn check_in_sleep(&self, node: &mut Node<Self>) {
        if node.state.mode != Mode::Asleep {
            return;
        }
        let (before, mut levels) = (self.wake_sources(node), self.levels(node));
        if !node.regs.holds(&self.roles.sleep_supplies) {
            // Dividers without a supply.
            levels[node.world.channels.len()..].fill(0);
        }
        self.check_limits(node, &levels);
        self.latch_alarm(node);
        if self.wake_sources(node) & !before == 0 {
            let is_steady = node.state.drawing | node.state.settling == 0;
            return self.plan_cycle(node, if is_steady { node.quiet_until - node.now } else { 1 });
        }
        self.rouse(node);
        // On SPI the pin signals only until the device is back in Sleep.
        let drives_pin = node.state.alarm && node.regs.holds(&self.roles.fault_pin_enable);
        if self.is_spi && drives_pin || !self.is_spi && node.regs.holds(&self.roles.wake_chain) {
            node.signal();
        }
    }

    /// Unverified: the device at an end passes another's wake-up on in the transceiver's form.
    pub(super) fn relay_wake_up(&self, part: &mut [Node<Self>]) -> [bool; 2] {
        part.iter_mut().for_each(|node| _ = self.rouse(node));
        let ends =
            [(part.first(), &self.roles.wake_near_host), (part.last(), &self.roles.wake_far_host)];
        ends.map(|(node, form)| self.is_spi || node.is_some_and(|node| node.regs.holds(form)))
    }

    /// One bit for each kind of limit that has tripped, and is a reason to wake.
    fn wake_sources(&self, node: &Node<Self>) -> u8 {
        let (roles, regs) = (&self.roles, &node.regs);
        let sources = [
            regs.holds(&roles.wake_on_overvoltage) && regs.is_raised("overvoltage"),
            regs.holds(&roles.wake_on_undervoltage) && regs.is_raised("undervoltage"),
            regs.holds(&roles.wake_on_second_undervoltage)
                && regs.any(&roles.second_undervoltage_flags),
            regs.bits(&roles.wake_on_hot) & regs.bits(&self.hot_flags) != 0,
            regs.bits(&roles.wake_on_cold) & regs.bits(&self.cold_flags) != 0,
        ];
        sources.into_iter().fold(0, |bits, is_up| bits << 1 | u8::from(is_up))
    }
}
