//! Panasonic's SPI: one chip with latched results, current comparators and FET drivers.

mod alarms;
mod convert;
mod inputs;
mod roles;
mod spi;

use super::{Asked, Forgery, Model, Outputs, Reply, WireKind};
use crate::SetupError;
use crate::chip::{Crc, Layout, Written};
use alarms::Alarm;
use roles::{Roles, Times};

type Node = crate::chip::Node<PanasonicSpi>;

pub(crate) struct PanasonicSpi {
    roles: Roles,
    times: Times,
    crc: Crc,
    board: inputs::Board,
}

#[derive(Clone, Default)]
pub(crate) struct State {
    power: Power,
    wake_pin: bool,
    standby_pin: bool,
    /// The port hears nothing before this time.
    deaf_until: u64,
    converters: convert::Converters,
    disturbance: inputs::Disturbance,
    alarms: [alarms::Status; Alarm::ALL.len()],
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Power {
    #[default]
    ShutDown,
    On,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Timer {
    Wake,
    /// The mode follows the standby pin.
    Mode,
    Watchdog,
    Scan,
    StandbyScan,
    Window,
    WindowLatch,
    Delay(Alarm),
}

impl Model for PanasonicSpi {
    type State = State;
    type Timer = Timer;

    const REFERENCE_DRIFT_PPM: i64 = 70_000;
    const BLOCK_OFFSET_MICROVOLTS: i64 = 2_500_000;

    fn new(layout: &Layout, _: WireKind) -> Result<Self, SetupError> {
        let seed = layout.param("crc_seed").unwrap_or(0) as u16;
        Ok(Self {
            roles: Roles::new(layout),
            times: Times::new(layout),
            crc: Crc { width: 8, polynomial: 0xD5, seed, final_xor: 0 },
            board: inputs::Board::new(layout),
        })
    }

    fn bit_rate(&self) -> u32 {
        1_000_000
    }

    fn aux_inputs(&self) -> usize {
        self.roles.aux.len()
    }

    /// A new pack starts in shutdown. We take a later dip to be too short for that, since a chip
    /// that answers on with its reset values is the harder case for a driver.
    fn power_on(&self, node: &mut Node) {
        if node.now > 0 {
            self.boot(node, 0);
        }
    }

    fn sleep(&self, node: &mut Node) {
        self.wipe(node);
    }

    fn on_timer(&self, node: &mut Node, timer: Timer) {
        match timer {
            Timer::Wake => self.boot(node, 0),
            Timer::Mode if node.state.power == Power::On => {
                node.regs.switch(&self.roles.active, !node.state.standby_pin);
                self.follow_settings(node);
            }
            Timer::Mode => {}
            Timer::Watchdog if node.state.wake_pin => self.feed_watchdog(node),
            Timer::Watchdog => self.wipe(node),
            Timer::Scan => self.end_scan(node),
            Timer::StandbyScan => self.scan_in_standby(node),
            Timer::Window => self.end_window(node),
            Timer::WindowLatch => self.latch_window(node),
            Timer::Delay(alarm) => self.raise_alarm(node, alarm),
        }
    }

    fn on_change(&self, node: &mut Node) {
        if node.state.power == Power::On {
            self.follow_settings(node);
        }
    }

    fn on_request(&self, chain: &mut [Node], request: &[u8], reply: &mut Reply) {
        let node = &mut chain[0];
        if node.state.power == Power::On && node.now >= node.state.deaf_until {
            self.transfer(node, request, reply);
        }
    }

    fn on_select_pulse(&self, chain: &mut [Node], us: u64) {
        // The port takes as long again to come up.
        let node = &mut chain[0];
        if node.state.deaf_until == u64::MAX && us >= self.times.resume {
            node.state.deaf_until = node.now + self.times.resume;
        }
    }

    /// The datasheet gives no pulse width, so we ask for all of `wake_time`.
    fn on_wake_pin(&self, node: &mut Node, high: bool) {
        node.state.wake_pin = high;
        match (node.state.power, high) {
            (Power::ShutDown, true) if node.is_running(Timer::Wake) => {}
            (Power::ShutDown, true) => node.start(Timer::Wake, self.times.wake),
            (Power::ShutDown, false) => node.stop(Timer::Wake),
            (Power::On, _) => self.follow_settings(node),
        }
    }

    fn on_standby_pin(&self, node: &mut Node, high: bool) {
        if std::mem::replace(&mut node.state.standby_pin, high) != high {
            node.start(Timer::Mode, self.times.standby);
        }
    }

    fn watches(&self, node: &Node) -> bool {
        node.state.standby_pin
    }

    fn outputs(&self, node: &Node) -> Outputs {
        let (regs, roles) = (&node.regs, &self.roles);
        Outputs {
            awake: node.state.power == Power::On,
            balancing: regs.bits(&roles.balance_status),
            fault_pin: self.alarm_pin(node),
            charge_fet: regs.any(&roles.charge_fet_status),
            discharge_fet: regs.any(&roles.discharge_fet_status),
            switched: regs.bits(&roles.output_status) as u8,
        }
    }

    /// A reply names neither a node nor a register.
    fn forge(&self, _: &[Node], _: &Asked<'_>, _: Forgery, _: &mut Vec<u8>) {}

    fn accepts(&self, request: &[u8]) -> Option<usize> {
        self.sound_length(request)
    }

    fn is_plausible(&self, asked: &Asked<'_>, delivered: &[u8]) -> bool {
        self.could_answer(asked.request, delivered)
    }
}

impl PanasonicSpi {
    /// Shuts down. What lies outside the chip stays.
    fn wipe(&self, node: &mut Node) {
        self.set_balancing(node, 0);
        self.set_loads(node, 0);
        let State { wake_pin, standby_pin, disturbance, .. } = std::mem::take(&mut node.state);
        node.wipe();
        node.state = State { wake_pin, standby_pin, disturbance, ..State::default() };
        self.on_wake_pin(node, wake_pin);
    }

    fn boot(&self, node: &mut Node, deaf_us: u64) {
        node.stop(Timer::Wake);
        (node.state.power, node.state.deaf_until) = (Power::On, node.now + deaf_us);
        node.regs.switch(&self.roles.active, true);
        node.regs.switch(&self.roles.supply_fault.flags, false);
        if node.state.standby_pin {
            node.start(Timer::Mode, self.times.standby);
        }
        self.feed_watchdog(node);
        self.follow_settings(node);
    }

    fn feed_watchdog(&self, node: &mut Node) {
        if node.regs.holds(&self.roles.watchdog_on) && node.state.deaf_until != u64::MAX {
            let period = node.regs.value(&self.roles.watchdog, 0);
            node.start(Timer::Watchdog, period.map_or(self.times.watchdog, |us| us.max(1) as u64));
        } else {
            node.stop(Timer::Watchdog);
        }
    }

    fn on_write(&self, node: &mut Node, written: &Written) {
        let roles = &self.roles;
        if written.fires(&roles.soft_reset) {
            // We take the reset to reach every register, and to last all of `reset_time`.
            self.wipe(node);
            return self.boot(node, self.times.reset);
        }
        // The period must not change while the watchdog runs. We keep the old one.
        if let (Some(period), Some(on)) =
            (roles.watchdog.fields.first(), roles.watchdog_on.fields.first())
            && period.address == written.address
        {
            let before = if on.address == written.address { written.before } else { 0 };
            if on.is_active(on.of(before)) && node.regs.holds(&roles.watchdog_on) {
                node.regs.set_field(period, period.of(written.before));
            }
        }
        if written.fires(&roles.stop_spi) && !node.regs.holds(&roles.active) {
            node.state.deaf_until = u64::MAX;
        }
        self.on_converter_command(node, written);
        self.follow_settings(node);
    }

    /// Brings all that depends on the registers and the inputs up to date.
    fn follow_settings(&self, node: &mut Node) {
        if node.regs.holds(&self.roles.shutdown) && !node.state.wake_pin {
            return self.wipe(node);
        }
        self.follow_switches(node);
        self.follow_converters(node);
        self.compare_current(node);
        self.drive_fets(node);
    }
}
