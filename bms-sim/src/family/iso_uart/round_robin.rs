//! The chip's own cycle of measurements and checks.

use super::{IsoUart, Roles, Timer};
use crate::Defect;
use crate::chip::{Layout, Node, Path, Registers, Role};

/// 15 mA through the manual's filter resistor of 10 ohms.
const SOUND_DROP_UV: i64 = 150_000;
/// The most that the pull-down switch has.
const PULL_DOWN_UOHM: i64 = 360_000_000;
const EVEN_CHANNELS: u32 = 0x5555_5555;
/// The faults whose flags are summaries of their cell bits.
const CELL_FAULTS: [&str; 4] = ["overvoltage", "undervoltage", "open_wire", "balancing"];

#[derive(Clone, Copy)]
enum Check {
    Overvoltage,
    Undervoltage,
    OpenLoad,
    Die,
    Hot,
    Open,
    Shorted,
    Overcurrent,
    Undercurrent,
}

#[derive(Clone, Default)]
pub(super) struct Cycles {
    /// Since wake-up.
    count: usize,
    next_thermistor: usize,
    /// Since anything changed that a cycle could notice.
    unstirred: u16,
    /// Detections in a row, for each check and channel.
    detections: [[u8; 32]; 9],
}

impl Cycles {
    pub fn stir(&mut self) {
        self.unstirred = 0;
    }

    /// The channels that this cycle tests with a current.
    fn turn(&self) -> u32 {
        if self.count.is_multiple_of(2) { !EVEN_CHANNELS } else { EVEN_CHANNELS }
    }
}

pub(super) fn linked_flags(layout: &Layout, roles: &Roles) -> Vec<(Role, Vec<Role>)> {
    let (mut linked, mut all) = (Vec::new(), Vec::new());
    for fault in CELL_FAULTS.map(|name| layout.fault(name)) {
        all.extend(fault.cells.clone());
        if fault.flags.len() > 1 && fault.flags.len() == fault.cells.len() {
            for (&flag, cells) in fault.flags.fields.iter().zip(fault.cells) {
                linked.push((Role { fields: vec![flag], scales: Vec::new() }, vec![cells]));
            }
        } else {
            linked.push((fault.flags, fault.cells));
        }
    }
    let mut thermistors =
        ["overtemperature", "sensor"].map(|name| layout.fault(name).flags).to_vec();
    thermistors.push(roles.thermistor_test_failed.clone());
    all.extend(thermistors.clone());
    linked.push((roles.thermistor_summary.clone(), thermistors));
    // Which of these bits resets what is unknown, so each resets everything.
    linked.push((roles.summary.clone(), all));
    linked
}

impl IsoUart {
    pub(super) fn round_robin_period(&self, node: &Node<Self>) -> u64 {
        let set = node.regs.value(&self.roles.round_robin_period, 0);
        set.map_or(self.round_robin_us, |period| period as u64).max(1_000)
    }

    pub(super) fn round_robin(&self, node: &mut Node<Self>) {
        if let Some(left) = node.remaining(Timer::Conversion) {
            node.state.locked_until = node.now + left + self.round_robin_duration_us;
            return node.start(Timer::RoundRobin, left + 1);
        }
        self.run_checks(node);
        self.plan_cycle(node, Timer::RoundRobin, self.round_robin_period(node));
    }

    pub(super) fn period_in_sleep(&self, node: &Node<Self>) -> u64 {
        (u64::from(node.regs.get(&self.roles.sleep_steps)) * self.sleep_step_us).max(1_000)
    }

    /// Unverified: whether the emergency signal repeats. Here it is sent once.
    pub(super) fn round_robin_in_sleep(&self, node: &mut Node<Self>) {
        let had_signalled = self.signals(&node.regs);
        self.run_checks(node);
        self.plan_cycle(node, Timer::RoundRobinInSleep, self.period_in_sleep(node));
        if !had_signalled && self.signals(&node.regs) {
            if node.regs.holds(&self.roles.pin_mode) {
                self.wake_up(node);
            }
            node.signal();
        }
    }

    fn run_checks(&self, node: &mut Node<Self>) {
        let roles = &self.roles;
        if roles.round_robin.is_empty() || node.regs.holds(&roles.round_robin) {
            let hot_die = self.check_die(node);
            let bad_thermistor = self.check_thermistors(node);
            let (beyond_limits, open_load) = self.check_cells(node);
            let stop_all =
                hot_die || bad_thermistor || open_load || node.regs.is_raised("internal");
            // The manual does not say which cells a voltage fault stops; its sibling stops that one.
            let stopped = beyond_limits | self.check_balancing(node);
            self.open_switches(node, if stop_all { u32::MAX } else { stopped });
            node.state.cycles.count += 1;
        }
    }

    /// Once every counter has run its course, further cycles would change nothing.
    fn plan_cycle(&self, node: &mut Node<Self>, timer: Timer, period: u64) {
        node.state.cycles.unstirred = node.state.cycles.unstirred.saturating_add(1);
        let settled = node.state.cycles.unstirred > 3 * (u16::from(self.error_count(node)) + 1);
        let cycles = if settled { (node.quiet_until - node.now) / period } else { 1 };
        node.start(timer, cycles.max(1) * period);
    }

    /// Whether a pending fault is one that the mask lets out.
    pub(super) fn signals(&self, regs: &Registers) -> bool {
        let by_summary = regs.any(&self.roles.thermistor_summary)
            && regs.any(&regs.layout().fault("sensor").pin);
        by_summary || regs.has_routed_fault()
    }

    fn error_count(&self, node: &Node<Self>) -> u8 {
        let role = &self.roles.error_count;
        if role.is_empty() { 2 } else { node.regs.get(role).clamp(1, 255) as u8 }
    }

    /// Counts what a check has `found` among the channels that it `tested`, and returns those that
    /// have failed often enough.
    fn count(&self, node: &mut Node<Self>, check: Check, tested: u32, found: u32) -> u32 {
        let (needed, mut failed) = (self.error_count(node), 0);
        for (channel, count) in node.state.cycles.detections[check as usize].iter_mut().enumerate()
        {
            if tested >> channel & 1 != 0 {
                *count = if found >> channel & 1 != 0 { count.saturating_add(1) } else { 0 };
                failed |= u32::from(*count >= needed) << channel;
            }
        }
        // Where the description knows no flag for it, the lowest bit of `other` is our own choice.
        if failed != 0 && !self.roles.summary.is_empty() {
            node.regs.raise("other", 0);
        }
        failed
    }

    /// Returns the channels beyond their limits, and whether a wire is open.
    fn check_cells(&self, node: &mut Node<Self>) -> (u32, bool) {
        let roles = &self.roles;
        let enabled = node.regs.bits(&roles.cell_enable);
        let mut beyond = 0;
        for (check, name, role, side) in [
            (Check::Overvoltage, "overvoltage", &roles.overvoltage_limit, 1),
            (Check::Undervoltage, "undervoltage", &roles.undervoltage_limit, -1),
        ] {
            let Some(limit) = node.regs.value(role, 0) else { continue };
            // The ends of the range turn a check off.
            let off = if side > 0 { role.fields[0].of(u16::MAX) } else { 0 };
            let is_on = node.regs.get(role) != off;
            let found = node.world.channels_where(|_, cell| is_on && (cell - limit) * side > 0);
            let failed = self.count(node, check, enabled, found);
            if failed != 0 {
                node.regs.raise(name, failed);
            }
            beyond |= failed;
        }

        let limit = |role| node.regs.value(role, 0).unwrap_or(0);
        let (least, most) = (limit(&roles.open_load_min), limit(&roles.open_load_max));
        let broken = node.world.open_channels();
        let found = node.world.channels_where(|channel, cell| {
            // With nothing to feed it, the test current empties the filter.
            let drop = if broken >> channel & 1 != 0 { cell } else { SOUND_DROP_UV };
            (least, most) != (0, 0) && !(least..=most).contains(&drop)
        });
        let open = self.count(node, Check::OpenLoad, enabled & node.state.cycles.turn(), found);
        if open != 0 {
            node.regs.raise("open_wire", open);
            node.regs.add_bits(&roles.open_load, open);
        }
        (beyond, open != 0)
    }

    /// Returns the closed channels whose current is out of range. A limit of 0 is off.
    fn check_balancing(&self, node: &mut Node<Self>) -> u32 {
        let roles = &self.roles;
        let (closed, turn) = (node.regs.bits(&roles.balance_switch), node.state.cycles.turn());
        let sides = [
            (Check::Overcurrent, &roles.balancing_drop_max, 1),
            (Check::Undercurrent, &roles.balancing_drop_min, -1),
        ];
        let mut stopped = 0;
        for (index, (check, role, side)) in sides.into_iter().enumerate() {
            let Some(limit @ 1..) = node.regs.value(role, 0) else { continue };
            let beyond = |channel, _| (self.balancing_drop(node, channel) - limit) * side > 0;
            let found = if closed == 0 { 0 } else { closed & node.world.channels_where(beyond) };
            let failed = self.count(node, check, turn, found);
            if failed != 0 {
                let fault = node.regs.layout().fault("balancing");
                node.regs.set_at(&fault.flags, index, 1);
                if let Some(cells) = fault.cells.get(index) {
                    node.regs.add_bits(cells, failed);
                }
            }
            stopped |= failed;
        }
        stopped
    }

    fn check_die(&self, node: &mut Node<Self>) -> bool {
        let [temperature, second] =
            [0, 1].map(|sensor| node.converted(Path::Die, sensor, node.world.die_temperature));
        node.regs.measure(&self.roles.die_temperature, 0, temperature);
        node.regs.measure(&self.roles.second_die_temperature, 0, second);
        let hot =
            node.regs.value(&self.roles.die_limit, 0).is_some_and(|limit| temperature > limit);
        let failed = self.count(node, Check::Die, 1, hot.into()) != 0;
        if failed {
            node.regs.raise("die_overtemperature", 0);
        }
        failed
    }

    /// Skips the cycle that follows a wake-up, and then gets round all inputs within three.
    fn check_thermistors(&self, node: &mut Node<Self>) -> bool {
        let inputs = self.roles.thermistor_resistance.len();
        let fitted = inputs.min(node.regs.get(&self.roles.thermistor_count).into());
        let due = if node.state.cycles.count == 0 { 0 } else { fitted.min(inputs.div_ceil(3)) };
        let mut failed = false;
        for _ in 0..due {
            let input = node.state.cycles.next_thermistor % fitted;
            node.state.cycles.next_thermistor = input + 1;
            failed |= self.check_thermistor(node, input);
        }
        failed
    }

    /// Keeps the source while the result lies in the window, and else moves until it does.
    fn choose_source(&self, source: u16, resistance: i64) -> u16 {
        let mut sources: Vec<_> = (0..).zip(&self.roles.thermistor_resistance.scales).collect();
        sources.sort_by_key(|(_, scale)| scale.value(1));
        let mut place = sources.iter().position(|&(code, _)| code == source).unwrap_or(0);
        let code = |place: usize| sources[place].1.code(resistance);
        while place > 0 && code(place) < *self.ranging.start() {
            place -= 1;
        }
        while place + 1 < sources.len() && code(place) > *self.ranging.end() {
            place += 1;
        }
        sources[place].0
    }

    fn check_thermistor(&self, node: &mut Node<Self>, input: usize) -> bool {
        let roles = &self.roles;
        let pull_down = &roles.thermistor_pull_down;
        let is_pulled = |pin| !pull_down.is_empty() && usize::from(node.regs.get(pull_down)) == pin;
        let is_stuck = node.world.has_at(Defect::StuckMultiplexer, input);
        let reached = if is_stuck { (input + 1) % node.world.aux.len() } else { input };
        // A voltage source takes any current, as a short does.
        let sensor = node.world.resistance(reached).unwrap_or(0);
        let total = if is_pulled(reached) { PULL_DOWN_UOHM } else { sensor };
        let pulled_down = is_pulled(input);

        let results = &roles.thermistor_resistance;
        let top = results.fields[input].of(u16::MAX);
        let range = self.choose_source(node.regs.get_at(&roles.thermistor_range, input), total);
        node.regs.set_at(&roles.thermistor_range, input, range);
        node.regs.measure(results, input, total);
        node.regs.set_at(&roles.thermistor_pulled_down, input, pulled_down.into());
        if pulled_down {
            return false;
        }

        // Unverified: the limit counts on its own source, and a result on a stronger one is hot.
        let step = |role, index| node.regs.scale(role, index).and_then(|scale| scale.value(1));
        let (code, limit) =
            (node.regs.get_at(results, input), node.regs.get(&roles.thermistor_limit));
        let is_hot =
            limit != 0 && (step(results, input), code) < (step(&roles.thermistor_limit, 0), limit);
        let hot = node.regs.layout().fault("overtemperature").flags;
        let checks = [
            (Check::Open, &roles.thermistor_open, code == top),
            (Check::Shorted, &roles.thermistor_shorted, total <= self.shorted),
            (Check::Hot, &hot, is_hot),
        ];
        let mut failed = false;
        for (check, flags, found) in checks {
            if input < 32 && self.count(node, check, 1 << input, u32::from(found) << input) != 0 {
                node.regs.set_at(flags, input.min(flags.len().saturating_sub(1)), 1);
                node.regs.switch(&roles.thermistor_summary, true);
                failed = true;
            }
        }
        failed
    }
}
