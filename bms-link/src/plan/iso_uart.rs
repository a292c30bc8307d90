//! The state and the plans of a chip that speaks iso UART.

use super::{Plan, Write};
use crate::cells::count_bits;
use crate::frame::iso_uart::BROADCAST;
use crate::pack::{Pack, PerNode, Timers};
use crate::view::{View, iso_uart::IsoUartView};
use crate::{FaultSet, Node};
use bms_regs::Chip;
use bms_regs::plumbing::{Field, Members};

pub const LAST_NODE: Node = Node(BROADCAST - 1);

pub struct State<const N: usize> {
    /// The settings that every device is proven to hold in the start register, with no conversion
    /// under way.
    pub held: Option<u16>,
    /// The last start command.
    pub started: u16,
    /// The shortest code of `settling_delay` that will do.
    pub delay: u8,
    /// The bits that the settings turn over in the start command.
    pub modes: u16,
    /// The code that feeds the watchdog.
    pub watchdog: u16,
    /// How many cells a multiread returns; 0 where there is none.
    pub multiread: u8,
    /// How many devices have been dealt with since the last feed in passing.
    jobs: u8,
    pub devices: PerNode<Device, N>,
}

/// A constant, which is stored in one go.
impl<const N: usize> Default for State<N> {
    fn default() -> Self {
        const {
            let device = Device {
                disturbed: 0,
                saved: FaultSet::NONE,
                drop_limits: None,
                timed: false,
                extended: false,
            };
            Self {
                held: None,
                started: 0,
                delay: 0,
                modes: 0,
                watchdog: 0,
                multiread: 0,
                jobs: 0,
                devices: PerNode([device; N]),
            }
        }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Device {
    /// The channels that balancing has shifted in the last measurement.
    pub disturbed: u32,
    /// Pending faults that a test of the wires, or the reset of a start-up, has taken out of the chip.
    pub saved: FaultSet,
    /// The open-load limits to put back after such a test.
    pub drop_limits: Option<[u16; 2]>,
    /// Whether its balancing ends by a timer, which closing a switch again would outrun.
    pub timed: bool,
    /// Whether its watchdog may be extended, for a timed run.
    pub extended: bool,
}

/// Behind a USB adapter, a watchdog lasts for little more than a hundred exchanges. So a long sequence
/// feeds the devices that have a number whenever it has dealt with this many.
const FED_EVERY: u8 = 4;

pub fn feed_in_passing<C: Chip>(plan: &mut Plan<C>, node: Node) {
    if node.number().is_multiple_of(FED_EVERY) {
        feed(plan, Node::ALL, u16::MAX);
    }
}

/// The same before a device's set-up, which takes some twenty exchanges.
pub fn feed_before_set_up<C: Chip>(plan: &mut Plan<C>) {
    if plan.node().number() >= FED_EVERY {
        feed(plan, Node::ALL, u16::MAX);
    }
}

/// Nothing confirms it.
pub fn feed<C: Chip>(plan: &mut Plan<C>, to: Node, code: u16) {
    let watchdog = plan.chip.watchdog();
    plan.tell(to, Write::whole(watchdog, watchdog.put(watchdog.fresh(), code)));
}

impl<const N: usize> State<N> {
    /// Counts one device's share of a call that may go through a whole chain, and returns the code to
    /// feed with if that is due. A feed would restart the timers of a timed run.
    pub fn due_feed(&mut self, devices: u8) -> Option<u16> {
        if N < FED_EVERY as usize || devices < FED_EVERY {
            return None;
        }
        self.jobs = (self.jobs + 1) % FED_EVERY;
        let is_due = self.jobs == 0 && !self.devices.0.iter().any(|device| device.extended);
        is_due.then_some(self.watchdog)
    }
}

/// Sets the switches, and then feeds the chain if that is due.
pub fn switch_and_feed<C: Chip>(plan: &mut Plan<C>, channels: Option<u32>, due: Option<u16>) {
    if let Some(channels) = channels {
        set_switches(plan, channels, channels != 0);
    }
    if let Some(code) = due {
        feed(plan, Node::ALL, code);
    }
}

/// Wakes the device at `node`, and writes its `node_id`. Whether one without a number answers is
/// disputed, so nothing rests on that. If the write took, a second would reach the next device.
pub fn offer<C: Chip>(plan: &mut Plan<C>, node: Node, word: u16) {
    feed_in_passing(plan, node);
    if node.number() > FED_EVERY {
        // The first wake-up has woken it too, so its watchdog may be about to end.
        feed(plan, Node::UNNUMBERED, u16::MAX);
    }
    plan.wake();
    plan.tell(Node::UNNUMBERED, Write::whole(plan.chip.node_id(), word));
}

/// Chooses the cells and thermistors that the round robin checks.
pub fn choose_inputs<C: Chip, const N: usize>(plan: &mut Plan<C>, pack: &Pack<N>) {
    let chip = plan.chip;
    plan.set_channels(chip.cell_enable(), pack.devices[plan.node()].connected);
    plan.set(
        chip.thermistor_count(),
        chip.thermistor_count().put(0, thermistor_count(plan, pack).into()),
    );
}

pub fn configure<C: Chip, const N: usize>(plan: &mut Plan<C>, pack: &Pack<N>) {
    let chip = plan.chip;
    plan.switch(chip.setup(), true);
    choose_inputs(plan, pack);
    fill(plan, &chip.aux_enable(), thermistor_count(plan, pack), u16::MAX, None);
}

fn thermistor_count<C: Chip, const N: usize>(plan: &Plan<C>, pack: &Pack<N>) -> u8 {
    count_bits(pack.devices[plan.node()].thermistors.into())
}

/// Gives a role's fields, but for the first `skip`, the low bits of `code` or their own `timers`,
/// with one write for each register.
pub fn fill<C: Chip>(
    plan: &mut Plan<C>,
    role: &Members<'_>,
    skip: u8,
    code: u16,
    timers: Option<&Timers>,
) {
    let (mut mask, mut bits) = (0, 0);
    for index in skip..role.count() {
        let Some(field) = role.get(index) else { break };
        (mask, bits) =
            (mask | field.mask, field.put(bits, timers.map_or(code, |timers| timers.code(index))));
        if role.get(index + 1).is_none_or(|next| next.address != field.address) {
            plan.write(Write::bits(Field { mask, ..field }, bits));
            (mask, bits) = (0, 0);
        }
    }
}

/// Sets the switches. Those that share a register with the start of the timers go out with it, and
/// last, since a second write could close a switch again that the chip has just opened.
pub fn set_switches<C: Chip>(plan: &mut Plan<C>, channels: u32, start: bool) {
    let chip = plan.chip;
    let starter =
        if chip.has_extended_watchdog() { crate::view::ABSENT } else { chip.balance_start() };
    let starting = if start { starter.value } else { !starter.value } & starter.mask;
    let mut last = Write::bits(starter, starting);
    for part in chip.balance_switch().iter() {
        let (mut mask, mut bits) = (0, 0);
        for other in chip.balance_switch().iter().filter(|other| other.address == part.address) {
            (mask, bits) = (mask | other.mask, other.put_channels(bits, channels));
        }
        if part.address == starter.address {
            let write = Write::bits(Field { mask: mask | starter.mask, ..part }, bits | starting);
            last = Write { confirm: part.confirm | mask, ..write };
        } else {
            plan.write(Write::bits(Field { mask, ..part }, bits));
        }
    }
    if starter.mask != 0 {
        plan.write(last);
    }
}

/// A run that timers end. Where those hang on the watchdog, `outlasting` is its code for the run.
pub fn timed_run<C: Chip>(
    plan: &mut Plan<C>,
    channels: u32,
    timers: Option<&Timers>,
    outlasting: u16,
) {
    let (chip, watchdog) = (plan.chip, plan.chip.watchdog());
    set_switches(plan, 0, false);
    if chip.balance_guard().count() > 0 {
        fill(plan, &chip.balance_guard(), 0, u16::MAX, None);
    }
    fill(plan, &chip.balance_timer(), 0, u16::MAX, timers);
    if !chip.has_extended_watchdog() {
        return set_switches(plan, channels, true);
    }
    plan.set(chip.balance_start(), chip.balance_start().value);
    // The first write bounds the run should the host stop here. The second starts the timers with
    // the switches closed, and its other code proves that.
    plan.set(watchdog, watchdog.put(0, outlasting + 1));
    set_switches(plan, channels, false);
    plan.set(watchdog, watchdog.put(0, outlasting));
}

/// The limits of the round robin's test for broken wires. The lower one is in force only within the
/// upper one.
pub fn set_drop_limits<C: Chip>(plan: &mut Plan<C>, [most, least]: [u16; 2], begins_test: bool) {
    let (most_field, least_field) = (plan.chip.open_load_max(), plan.chip.open_load_min());
    let writes = [
        Write::bits(most_field, most_field.put(0, most)),
        Write::bits(least_field, least_field.put(0, least)),
    ];
    let [first, second] = if begins_test { writes } else { [writes[1], writes[0]] };
    plan.write(first);
    plan.write(second);
}

/// Clears flags, and no others in their register.
pub fn clear<C: Chip>(plan: &mut Plan<C>, flags: Field) {
    plan.fire(Write { keep: flags.keep, ..Write::whole(flags, flags.idle ^ flags.mask) });
}
