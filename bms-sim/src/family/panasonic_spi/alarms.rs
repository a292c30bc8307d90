//! Limits, their alarms, and what those do to the FETs and the alarm pin.
//!
//! The datasheet gives the current no sign. We take a positive shunt voltage as charging.

use super::{Node, PanasonicSpi, Timer};
use crate::Defect;
use crate::chip::{FaultBits, Registers, Role};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Alarm {
    Overvoltage,
    Undervoltage,
    Charge,
    Discharge,
    ShortCircuit,
}

impl Alarm {
    const VOLTAGE: [Self; 2] = [Self::Overvoltage, Self::Undervoltage];
    const CURRENT: [Self; 3] = [Self::Charge, Self::Discharge, Self::ShortCircuit];
    pub const ALL: [Self; 5] =
        [Self::Overvoltage, Self::Undervoltage, Self::Charge, Self::Discharge, Self::ShortCircuit];

    fn is_voltage(self) -> bool {
        Self::VOLTAGE.contains(&self)
    }
}

#[derive(Clone, Copy, Default)]
pub struct Status {
    /// The limit is crossed, and has been for longer than its delay.
    lasting: bool,
    holds_fet: bool,
}

impl PanasonicSpi {
    /// We compare channels that are not selected too, and let a mask end a channel's live flag.
    pub(super) fn compare_cells(&self, node: &mut Node, cells: &[i64]) {
        for (alarm, watch) in Alarm::VOLTAGE.into_iter().zip(&self.roles.voltage) {
            let regs = &mut node.regs;
            let (sign, limit) = match alarm {
                Alarm::Overvoltage => (1, self.overvoltage_limit(regs, &watch.limit)),
                _ => (-1, regs.value(&watch.limit, 0)),
            };
            let hysteresis = regs.value(&watch.hysteresis, 0).unwrap_or(0);
            let (before, masked) = (regs.bits(&watch.now), regs.bits(&watch.mask));
            let mut crossed = 0;
            for (channel, cell) in cells.iter().enumerate() {
                let margin = if before >> channel & 1 != 0 { hysteresis } else { 0 };
                let beyond = limit.is_some_and(|limit| sign * (cell - limit) + margin > 0);
                crossed |= u32::from(beyond) << channel & !masked;
            }
            if crossed != 0 {
                regs.raise(watch.name, crossed);
            }
            if crossed != before {
                regs.set_bits(&watch.now, crossed);
                regs.switch(&watch.fault.flags, crossed != 0);
            }
            self.time_alarm(node, alarm, crossed != 0, &watch.delay);
        }
        self.drive_fets(node);
    }

    pub(super) fn compare_current(&self, node: &mut Node) {
        for (index, (alarm, watch)) in
            Alarm::CURRENT.into_iter().zip(&self.roles.current).enumerate()
        {
            let regs = &mut node.regs;
            let voltage = if alarm == Alarm::Charge { node.world.shunt } else { -node.world.shunt };
            let crossed = regs.holds(&watch.detect)
                && regs.value(&watch.limit, 0).is_some_and(|limit| voltage > limit);
            regs.set_at(&self.roles.overcurrent_now, index, crossed.into());
            self.time_alarm(node, alarm, crossed, &watch.delay);
            if node.state.alarms[alarm as usize].lasting {
                node.regs.switch(&watch.fault.flags, true);
            }
        }
    }

    pub(super) fn raise_alarm(&self, node: &mut Node, alarm: Alarm) {
        node.state.alarms[alarm as usize].lasting = true;
        self.compare_current(node);
        self.drive_fets(node);
        // The host wakes on the edge, though the alarm may end.
        if node.state.standby_pin && self.alarm_pin(node) {
            node.signal();
        }
    }

    pub(super) fn drive_fets(&self, node: &mut Node) {
        let roles = &self.roles;
        let [cutoff, hold, release, both] =
            [&roles.fet_cutoff, &roles.fet_hold, &roles.fet_release, &roles.cut_both_fets]
                .map(|role| node.regs.holds(role));
        let powered = roles.fet_power.is_empty() || node.regs.holds(&roles.fet_power);
        let mut charge =
            powered && node.regs.any(&roles.charge_fet) && !node.world.has(Defect::DeadFetDriver);
        let mut discharge = powered && node.regs.any(&roles.discharge_fet);
        for alarm in Alarm::ALL {
            let sounds = self.sounds(node, alarm);
            let held = &mut node.state.alarms[alarm as usize].holds_fet;
            *held = cutoff && (sounds || *held && !release && (hold || !alarm.is_voltage()));
            if *held {
                let of_charge = matches!(alarm, Alarm::Overvoltage | Alarm::Charge);
                let both = both && alarm.is_voltage();
                charge &= !(of_charge || both);
                discharge &= of_charge && !both;
            }
        }
        node.regs.set(&roles.charge_fet_status, charge.into());
        node.regs.set(&roles.discharge_fet_status, discharge.into());
        let follows = node.regs.holds(&roles.outputs_follow_alarm)
            && node.state.alarms.iter().any(|alarm| alarm.holds_fet);
        let outputs = node.regs.bits(if follows { &roles.output_on_alarm } else { &roles.output });
        node.regs.set_bits(&roles.output_status, outputs);
    }

    /// An alarm with no `pin` setting always drives it.
    pub(super) fn alarm_pin(&self, node: &Node) -> bool {
        Alarm::ALL.into_iter().any(|alarm| {
            let pin = &self.fault_of(alarm).pin;
            self.sounds(node, alarm) && (pin.is_empty() || node.regs.any(pin))
        })
    }

    /// A voltage alarm ends with its cause, and a current alarm when its flag is cleared.
    fn sounds(&self, node: &Node, alarm: Alarm) -> bool {
        if alarm.is_voltage() {
            node.state.alarms[alarm as usize].lasting
        } else {
            node.regs.any(&self.fault_of(alarm).flags)
        }
    }

    fn fault_of(&self, alarm: Alarm) -> &FaultBits {
        match (alarm as usize).checked_sub(Alarm::VOLTAGE.len()) {
            None => &self.roles.voltage[alarm as usize].fault,
            Some(index) => &self.roles.current[index].fault,
        }
    }

    fn time_alarm(&self, node: &mut Node, alarm: Alarm, crossed: bool, delay: &Role) {
        let (status, timer) = (&mut node.state.alarms[alarm as usize], Timer::Delay(alarm));
        if !crossed {
            status.lasting = false;
            node.stop(timer);
        } else if !status.lasting && !node.is_running(timer) {
            node.start(timer, node.regs.value(delay, 0).unwrap_or(0).max(0) as u64);
        }
    }

    /// We let the forced bit act without showing in a read, so that no read-back can reveal it.
    fn overvoltage_limit(&self, regs: &Registers, limit: &Role) -> Option<i64> {
        let forces = !self.roles.full_range.is_empty() && !regs.holds(&self.roles.full_range);
        let forced = u16::from(forces) << (limit.fields.first()?.width - 1);
        regs.scale(limit, 0)?.value((regs.get(limit) | forced).into())
    }
}
