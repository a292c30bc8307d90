//! The state and the plans of a chip that speaks TPL3.

use super::{Mismatch, Plan, Write, limits};
use crate::cells::set_bits;
use crate::frame::tpl3::Target;
use crate::pack::{Pack, PerNode, Timers};
use crate::view::{View, command, rounding::Codes, tpl3::Tpl3View};
use crate::{Config, FaultSet, Node};
use bms_regs::Chip;

pub const LAST_NODE: Node = Node(Target::ALL_DEVICES - 1);

pub struct State<const N: usize> {
    /// The faults that drive the fault pin.
    pub routed: FaultSet,
    /// The number of the device whose average began last.
    pub last_opened: u8,
    /// Whether the closing capture may have gone out.
    pub closing: bool,
    /// Whether the periodic results are younger than the start of the measurement.
    pub period_over: bool,
    /// Whether `undervoltage_limit` is the target of balancing.
    pub has_target: bool,
    pub devices: PerNode<Device, N>,
}

/// A constant, which is stored in one go.
impl<const N: usize> Default for State<N> {
    fn default() -> Self {
        const {
            let device = Device { count: Count::Unknown, under_test: false };
            Self {
                routed: FaultSet::NONE,
                last_opened: 0,
                closing: false,
                period_over: false,
                has_target: false,
                devices: PerNode([device; N]),
            }
        }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Device {
    pub count: Count,
    /// Whether it may have a test load on, and its voltage limits off.
    pub under_test: bool,
}

/// What is known of a device's count of scans.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Count {
    /// It may hold anything.
    #[default]
    Unknown,
    /// It has been read since the last capture went out.
    Cleared,
    /// It was cleared before the closing capture went out, and has not been read since.
    Due,
    /// It has proved the closing capture, and is cleared.
    Proved,
}

impl Count {
    pub const fn is_cleared(self) -> bool {
        matches!(self, Self::Cleared | Self::Proved)
    }
}

/// Restarts every device's watchdog. Like any frame, it also wakes the first device that sleeps.
///
/// The datasheet does not say whether a frame for another device restarts the watchdog.
pub fn feed<C: Chip>(plan: &mut Plan<C>) {
    plan.tell(Node::ALL, plan.chip.feed());
}

/// Wakes the first device that sleeps, and keeps those before it from timing out.
pub fn wake<C: Chip>(plan: &mut Plan<C>) {
    feed(plan);
    plan.wait(plan.chip.wake_time());
}

/// Resets the devices of one number, or all.
fn reset<C: Chip>(plan: &mut Plan<C>, to: Node) {
    plan.tell(to, command(plan.chip.deep_sleep()));
}

/// Resets the devices of one number, and waits until they can be woken.
pub fn unname<C: Chip>(plan: &mut Plan<C>, node: Node) {
    reset(plan, node);
    plan.wait(plan.chip.reset_time());
}

/// Resets the device behind those that have their numbers, and gives it its own.
///
/// It may sleep or be awake, and have its old number, a lent one or none. Each device gets a reset of
/// its own, since a broadcast does not get past one that sleeps or has no number.
pub fn reset_and_name<C: Chip>(plan: &mut Plan<C>, node: Node, forwards: bool, is_chain: bool) {
    wake(plan);
    reset(plan, Node::UNNUMBERED);
    if node == Node::FIRST && is_chain {
        // For devices beyond the new end of the chain, and those that another host has numbered.
        reset(plan, Node::ALL);
    }
    reset(plan, LAST_NODE);
    unname(plan, node);
    wake(plan);
    plan.tell(Node::UNNUMBERED, plan.chip.naming(node, 0, forwards));
}

/// Fails for a device that has slept. It has its number and its limits, but measures no more.
pub fn expect_awake<C: Chip>(plan: &mut Plan<C>) {
    let chip = plan.chip;
    if let Some(measuring) = chip.measure_enable().get(0) {
        plan.expect(Mismatch::Reset, Write::held(measuring, measuring.value));
    }
}

pub fn configure<C: Chip, const N: usize>(
    plan: &mut Plan<C>,
    pack: &Pack<N>,
    config: &Config<'_, C>,
    is_end: bool,
) {
    let (chip, connected) = (plan.chip, pack.devices[plan.node()].connected);
    plan.expect_setting(chip.calibration(), Mismatch::WrongChip);
    if is_end {
        plan.switch(chip.chain_end(), true);
    }
    plan.set_channels(chip.secondary_cell_enable(), measured(plan.node(), pack, config));
    watch(plan, connected);
    plan.set_channels(chip.switch_monitor(), connected);
    plan.switch(chip.aux_enable(), true);
}

/// Compares just these channels with the voltage limits.
pub fn watch<C: Chip>(plan: &mut Plan<C>, channels: u32) {
    let chip = plan.chip;
    plan.set_channels(chip.limit_enable(), channels);
}

/// Chooses the inputs that the limits or the pin rest on.
pub fn choose_inputs<C: Chip, const N: usize>(
    plan: &mut Plan<C>,
    pack: &Pack<N>,
    config: &Config<'_, C>,
) {
    let (chip, device) = (plan.chip, &pack.devices[plan.node()]);
    plan.set_channels(chip.cell_enable(), measured(plan.node(), pack, config));
    (config.enable_thermistors)(plan, device.thermistors);
    if config.fault_pin.is_some() {
        plan.switch(chip.fault_pin_input(), true);
    }
}

/// Lets these inputs measure thermistors.
pub fn enable_thermistors<C: Chip>(plan: &mut Plan<C>, inputs: u16) {
    let chip = plan.chip;
    for input in set_bits(inputs.into()) {
        if let Some(reference) = chip.thermistor_reference().get(input) {
            plan.set(reference, reference.value);
        }
        if let Some(enable) = chip.thermistor_enable().get(input) {
            plan.set(enable, enable.value);
        }
    }
}

/// An enable that changes while the converters run gives undefined results, so the inputs go first.
pub fn start_converters<C: Chip, const N: usize>(
    plan: &mut Plan<C>,
    pack: &Pack<N>,
    config: &Config<'_, C>,
) {
    let chip = plan.chip;
    choose_inputs(plan, pack, config);
    if chip.measure_start().mask == 0 {
        plan.switch(chip.measure_enable(), true);
    } else {
        plan.together(|plan| {
            plan.write(command(chip.measure_start()));
            plan.expect_setting(chip.measure_enable(), Mismatch::Unconfirmed);
        });
    }
}

/// The channels that have a cell or a bus bar.
fn measured<C, const N: usize>(node: Node, pack: &Pack<N>, config: &Config<'_, C>) -> u32 {
    pack.devices[node].connected | config.boards.get(node.index()).map_or(0, |board| board.bus_bars)
}

pub fn protect<C: Chip, const N: usize>(
    plan: &mut Plan<C>,
    pack: &Pack<N>,
    config: &Config<'_, C>,
    codes: &Codes,
) {
    watch(plan, pack.devices[plan.node()].connected);
    limits::write(plan, config, codes);
    // A device that has slept takes its limits, but no longer compares anything with them.
    expect_awake(plan);
}

/// Holds balancing up, or lets it go on. The chip's own pause is not used: nothing confirms it, and
/// after a repeated capture it skips the settling.
pub fn pause<C: Chip>(plan: &mut Plan<C>, on: bool) {
    let chip = plan.chip;
    plan.set_or_zero(chip.balance_pause(), on);
}

/// Makes just these channels balance, for the codes of their timers and of the global one.
pub fn balance<C: Chip>(plan: &mut Plan<C>, channels: u32, timers: Option<(&Timers, u16)>) {
    let chip = plan.chip;
    plan.switch(chip.balance_enable(), false);
    pause(plan, false);
    if channels != 0 {
        match timers {
            Some((timers, _)) => {
                for (channel, timer) in (0..32).zip(chip.balance_timer().iter()) {
                    if channels >> channel & 1 != 0 {
                        plan.set(timer, timer.put(0, timers.code(channel)));
                    }
                }
            }
            // A timer at 0 may stop its channel even while the timers are off.
            None => plan.set(chip.all_balance_timers(), u16::MAX),
        }
        plan.switch(chip.balance_timer_enable(), timers.is_some());
        plan.set(
            chip.balance_timeout(),
            chip.balance_timeout().put(0, timers.map_or(u16::MAX, |codes| codes.1)),
        );
    }
    plan.set_channels(chip.balance_channel(), channels);
    if channels != 0 {
        // The chip takes the main switch back while no channel is enabled, so it goes last.
        plan.switch(chip.balance_enable(), true);
    }
}
