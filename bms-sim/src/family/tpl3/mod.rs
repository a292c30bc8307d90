//! Chips that speak NXP's TPL3 messages.
//!
//! Where the datasheet leaves a choice, this takes the one that is hardest on a driver, and says so.

mod balance;
mod cyclic;
mod frame;
mod i2c;
mod measure;
mod port;
mod test_circuits;

use super::{Asked, Forgery, Model, Outputs, Reply, WireKind};
use crate::chip::{Layout, Node, Role};
use crate::{Defect, SetupError};
use std::collections::VecDeque;

macro_rules! roles {
    ($($name:ident)*) => {
        struct Roles {
            $($name: Role,)*
        }

        impl Roles {
            fn new(layout: &Layout) -> Self {
                Self { $($name: layout.role(stringify!($name)),)* }
            }
        }
    };
}

roles! {
    device_address chain_address chain_length forwarding deep_sleep sleep has_slept watchdog
    unique_id calibration lost_in_sleep kept_in_reset link_errors both_chains primary_chain
    secondary_chain cell block die_temperature aux thermistor thermistor_reference cell_enable
    aux_enable measure_enable capture capture_ready capture_count test_load period_length
    overvoltage_limit undervoltage_limit limit_enable hot_limit cold_limit fault_pin_enable
    fault_pin_reason balance_enable balance_channel balance_status balance_switch balance_timeout
    balance_timer all_balance_timers balance_timer_enable balance_pause switch_monitor discharge
    bus_bar balance_target_enable second_undervoltage_limit second_undervoltage_flags
    second_undervoltage_pin sleep_period sleep_supplies outlast_silence wake_chain wake_near_host
    wake_far_host wake_on_overvoltage wake_on_undervoltage wake_on_second_undervoltage wake_on_hot
    wake_on_cold secondary_cell_enable start_synchronous start_fast first_cell second_cell balance_load
    input_load periodic_thermistor reference analog_supply divider_supply link_supply
    second_die_temperature checksum checksummed start_monitor_test monitor_test_done
    monitor_test_failed monitor_flags monitor_responses
}

/// In microseconds.
struct Times {
    wake: u64,
    wake_pulse: u64,
    reset: u64,
    watchdog: u64,
    hop: u64,
    reply: u64,
    capture: u64,
    scan: u64,
    settling: u64,
    switch: u64,
}

pub(crate) struct Tpl3 {
    is_spi: bool,
    codec: frame::Codec,
    i2c: i2c::Controller,
    roles: Roles,
    times: Times,
    circuits: test_circuits::Circuits,
    min_scans: u64,
    secondary_inputs: Vec<u32>,
    /// In microvolts.
    divider_supply: i64,
    /// One bit for each input that is too hot, and one for each that is too cold.
    hot_flags: Role,
    cold_flags: Role,
}

#[derive(Clone, Default)]
pub(crate) struct State {
    mode: Mode,
    counter: u8,
    /// On SPI, the frames that wait to be clocked out.
    pending: VecDeque<Vec<u8>>,
    /// It ignores frames that begin before this time, since it holds a broadcast write back.
    busy_until: u64,
    /// Whether the fault pin has a reason that the host has not read.
    alarm: bool,
    converter: measure::Converter,
    i2c: i2c::Transfer,
    /// The channels that draw current, and those that have stopped but not yet settled.
    drawing: u32,
    settling: u32,
    discharging: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Mode {
    /// Sleep or Deep Sleep, which differ in what their entry resets.
    #[default]
    Asleep,
    /// On its way to sleep, and deaf.
    Leaving,
    Waking,
    Active,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Timer {
    Left,
    Woken,
    Watchdog,
    Cyclic,
    I2c,
    Captured,
    Period,
    Settled,
    LoadSettled,
    /// A synchronous or fast cycle of one chain.
    Cycle(usize),
    MonitorTest,
    BalanceTimeout,
    BalancePause,
    BalanceChannels,
}

impl Model for Tpl3 {
    type State = State;
    type Timer = Timer;

    fn new(layout: &Layout, wire: WireKind) -> Result<Self, SetupError> {
        let time = |name| layout.time(name);
        let min_scans = time("min_scans").max(1);
        let scan = match time("scan_time") {
            0 => (time("conversion_time") / (min_scans + 1)).max(1),
            scan => scan,
        };
        Ok(Self {
            is_spi: wire == WireKind::Spi,
            codec: frame::Codec::new(time("crc_seed") as u16),
            i2c: i2c::Controller::new(layout),
            roles: Roles::new(layout),
            times: Times {
                wake: time("wake_time"),
                wake_pulse: time("wake_pulse_time"),
                reset: time("reset_time"),
                watchdog: time("watchdog_time"),
                hop: time("hop_time"),
                reply: time("reply_time"),
                capture: time("capture_time"),
                scan,
                settling: time("settling_time"),
                switch: time("switch_time"),
            },
            circuits: test_circuits::Circuits::new(layout),
            min_scans,
            secondary_inputs: layout.list("secondary_inputs").to_vec(),
            divider_supply: i64::from(layout.param("divider_millivolts").unwrap_or(3300).max(1))
                * 1000,
            hot_flags: layout.fault("overtemperature").flags,
            cold_flags: layout.fault("undertemperature").flags,
        })
    }

    fn bit_rate(&self) -> u32 {
        if self.is_spi { 4_000_000 } else { 2_000_000 }
    }

    fn aux_inputs(&self) -> usize {
        self.roles.aux.len().max(self.roles.thermistor.len())
    }

    fn power_on(&self, node: &mut Node<Self>) {
        node.regs.set_joined(&self.roles.unique_id, 0x7018_5EED_0001 + node.index as u64);
        self.update(node);
    }

    fn sleep(&self, node: &mut Node<Self>) {
        // Only an active device can enter Sleep; one in Deep Sleep stays there.
        if node.state.mode == Mode::Active {
            let lost = &self.roles.lost_in_sleep;
            node.regs.reset_except(|address| !lost.is_at(address));
            self.i2c.forget(node);
            node.regs.switch(&self.roles.measure_enable, false);
            node.regs.switch(&self.roles.has_slept, true);
            // Unverified: whether the counter outlives Sleep. Here it does not.
            node.state.counter = 0;
            node.state.pending.clear();
            self.plan_cycle(node, 1);
        }
        node.state.mode = Mode::Asleep;
        node.stop_where(|timer| matches!(timer, Timer::Watchdog | Timer::Woken | Timer::Left));
        self.update(node);
    }

    fn on_timer(&self, node: &mut Node<Self>, timer: Timer) {
        match timer {
            Timer::Left => node.state.mode = Mode::Asleep,
            Timer::Woken => {
                node.state.mode = Mode::Active;
                node.regs.switch(&self.roles.calibration, true);
                node.regs.set(&self.roles.monitor_test_failed, self.stuck_monitor(node));
                self.feed(node);
            }
            Timer::Watchdog if self.returns_to_sleep(node) => self.sleep(node),
            Timer::Watchdog => self.reset(node),
            Timer::Cyclic => self.check_in_sleep(node),
            Timer::I2c => self.i2c.carry_out(node),
            Timer::Captured => self.publish(node),
            Timer::Cycle(chain) => self.end_cycle(node, chain),
            Timer::MonitorTest => self.end_monitor_test(node),
            Timer::Period => self.end_period(node),
            Timer::Settled => {
                node.state.settling = 0;
                self.update(node);
            }
            Timer::LoadSettled => {
                node.state.converter.settle_load();
                self.update(node);
            }
            Timer::BalanceTimeout | Timer::BalancePause | Timer::BalanceChannels => {
                self.count_down(node, timer);
                self.update(node);
            }
        }
    }

    fn on_change(&self, node: &mut Node<Self>) {
        self.i2c.carry_out(node);
        self.update(node);
    }

    fn on_request(&self, chain: &mut [Node<Self>], request: &[u8], reply: &mut Reply) {
        if self.is_spi {
            self.transfer(&mut chain[0], request, reply);
        } else {
            self.pass_along(chain, request, reply);
        }
    }

    fn on_select_pulse(&self, chain: &mut [Node<Self>], us: u64) {
        if !self.is_spi || us >= self.times.wake_pulse {
            self.rouse(&mut chain[0]);
        }
    }

    fn watches(&self, node: &Node<Self>) -> bool {
        node.regs.any(&self.roles.sleep_period)
    }

    fn on_signal(&self, part: &mut [Node<Self>]) -> [bool; 2] {
        self.relay_wake_up(part)
    }

    fn outputs(&self, node: &Node<Self>) -> Outputs {
        let awake = node.state.mode == Mode::Active;
        let signals = node.state.alarm || self.has_routed_fault(node);
        Outputs {
            awake,
            balancing: node.state.drawing & !node.world.places(Defect::OpenBalancingResistor),
            fault_pin: awake && signals && node.regs.holds(&self.roles.fault_pin_enable),
            ..Outputs::default()
        }
    }

    fn forge(&self, _: &[Node<Self>], asked: &Asked<'_>, how: Forgery, reply: &mut Vec<u8>) {
        let frames = self.codec.split(asked, self.is_spi, reply);
        let forged = frames.into_iter().flat_map(|frame| self.codec.forge(frame, how));
        *reply = forged.collect();
    }

    fn accepts(&self, request: &[u8]) -> Option<usize> {
        self.codec.decode(request).ok().map(|_| request.len())
    }

    fn is_plausible(&self, asked: &Asked<'_>, delivered: &[u8]) -> bool {
        let sound = self.codec.split(asked, self.is_spi, asked.sound);
        let mut rest = delivered;
        sound.iter().all(|sound| match rest.split_at_checked(sound.len()) {
            Some((frame, later)) => {
                rest = later;
                self.codec.differs_only_in_data(sound, frame)
            }
            None => false,
        }) && (!sound.is_empty() || delivered.is_empty())
    }
}

impl Tpl3 {
    /// Starts to wake a device that sleeps, and returns whether it can take a frame now.
    fn rouse(&self, node: &mut Node<Self>) -> bool {
        if node.state.mode == Mode::Asleep {
            node.state.mode = Mode::Waking;
            node.start(Timer::Woken, self.times.wake);
        }
        node.state.mode == Mode::Active
    }

    fn feed(&self, node: &mut Node<Self>) {
        let period = node.regs.value(&self.roles.watchdog, 0);
        node.start(Timer::Watchdog, period.map_or(self.times.watchdog, |us| us as u64));
    }

    /// Enters Deep Sleep.
    fn reset(&self, node: &mut Node<Self>) {
        let kept = &self.roles.kept_in_reset;
        let words: Vec<_> = (0..kept.len()).map(|index| node.regs.get_at(kept, index)).collect();
        node.wipe();
        words.iter().enumerate().for_each(|(index, &word)| node.regs.set_at(kept, index, word));
        self.power_on(node);
    }

    fn leave(&self, node: &mut Node<Self>) {
        node.state.mode = Mode::Leaving;
        node.start(Timer::Left, self.times.reset);
    }

    /// A read by the host; `None` where there is no register.
    fn read(&self, node: &mut Node<Self>, address: u16) -> Option<u16> {
        if self.roles.balance_switch.is_at(address) {
            self.show_switches(node);
        }
        if self.roles.capture_ready.is_at(address) {
            self.show_ready(node);
        }
        if let Some(index) = self.roles.checksum.position(address) {
            self.show_checksum(node, index);
        }
        let word = node.regs.read(address)?;
        if self.roles.fault_pin_reason.is_at(address) {
            node.state.alarm = false;
        }
        // What the read has cleared may come back with the next period.
        if node.regs.peek(address) != Some(word) {
            self.schedule_period(node);
        }
        Some(word)
    }

    /// A write by the host.
    fn write(&self, node: &mut Node<Self>, address: u16, word: u16, is_alone: bool) {
        let roles = &self.roles;
        if let Some(place) = roles.both_chains.position(address) {
            let _ = node.regs.write(address, word);
            // One chain may lack a field that the other has.
            let violations = node.regs.reserved_violations;
            for chain in [&roles.primary_chain, &roles.secondary_chain] {
                if let Some(copy) = chain.fields.get(place) {
                    self.write(node, copy.address, word, is_alone);
                }
            }
            node.regs.reserved_violations = violations;
            return;
        }
        let Ok(written) = node.regs.write(address, word) else { return };
        if is_alone && written.fires(&roles.deep_sleep) {
            self.reset(node);
            return self.leave(node);
        }
        if is_alone && written.fires(&roles.sleep) {
            self.sleep(node);
            return self.leave(node);
        }
        if let Some(count) =
            roles.link_errors.fields.get(3).filter(|count| count.address == address)
            && count.of(word) != 0
        {
            node.regs.set_field(count, 0);
        }
        self.i2c.on_write(node, &written);
        self.on_measuring_write(node, &written);
        self.on_balancing_write(node, &written);
        self.on_test_write(node, &written);
        self.update(node);
    }

    /// Brings all that follows from the registers and the world up to date.
    fn update(&self, node: &mut Node<Self>) {
        self.update_balancing(node);
        self.update_inputs(node);
    }

    /// Notes a reason for the fault pin, which outlives the flags behind it.
    fn latch_alarm(&self, node: &mut Node<Self>) {
        node.state.alarm |= self.has_routed_fault(node);
    }

    fn has_routed_fault(&self, node: &Node<Self>) -> bool {
        let (regs, roles) = (&node.regs, &self.roles);
        regs.has_routed_fault()
            || regs.any(&roles.second_undervoltage_pin)
                && regs.any(&roles.second_undervoltage_flags)
    }
}
