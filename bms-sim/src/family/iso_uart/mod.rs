//! Infineon's iso UART monitors.
//!
//! A register whose description has no reset value starts as 0, apart from the watchdog, which is
//! full. Those values are our own, not the chip's.
//!
//! Not simulated, and without an error: the emergency signal of a device that is awake, the chip's own
//! check of the cells' sum, and the pause that a host must leave after a reply.

mod convert;
mod life;
mod round_robin;
mod test_circuits;
mod wire;

use super::{Asked, Forgery, Model, Outputs, Reply, WireKind};
use crate::chip::{Crc, Layout, Node, Role};
use crate::{Defect, SetupError};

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
    node_id final_node reset sleep watchdog extended_watchdog kept_settings unique_id
    cell cell_enable start_cells block start_block aux aux_enable start_aux
    pause_balancing settling_delay resolutions long_mode long_step sleep_steps
    multiread multiread_cells multiread_block multiread_thermistors multiread_die
    round_robin round_robin_period error_count summary pin_mode
    die_temperature die_limit overvoltage_limit undervoltage_limit open_load_max open_load_min open_load
    thermistor_resistance thermistor_range thermistor_count thermistor_pull_down
    thermistor_pulled_down thermistor_limit thermistor_summary thermistor_test_failed
    thermistor_open thermistor_shorted
    balance_switch balance_timer balance_guard balance_start balancing_drop_min balancing_drop_max
    start_secondary secondary_enable secondary_result secondary_count second_die_temperature
    resistor_test resistor_source resistor_level resistor_result resistor_used clock_count
}

pub(super) struct IsoUart {
    roles: Roles,
    circuits: test_circuits::Circuits,
    crc: Crc,
    bit_rate: u32,
    reply_us: u64,
    wake_us: u64,
    reset_us: u64,
    conversion_us: u64,
    /// For each code of the resolution: its bits, and its share of the time.
    resolutions: Vec<(u32, u32)>,
    long_samples: u64,
    sleep_step_us: u64,
    settling_us: u64,
    round_robin_us: u64,
    round_robin_duration_us: u64,
    shorted: i64,
    /// The codes between which a thermistor keeps its current source.
    ranging: std::ops::RangeInclusive<u32>,
    flag_after_reset: bool,
    /// The registers that outlive sleep.
    kept: Vec<u16>,
    /// Each summary flag, with the flags that clearing it resets.
    linked: Vec<(Role, Vec<Role>)>,
}

#[derive(Clone, Default)]
pub(super) struct State {
    awake: bool,
    woken_at: u64,
    /// Whether the far end of a ring has woken it. It hears no other until it sleeps.
    faces_far_end: bool,
    /// The periods of a wake-up signal so far, and when the last one came.
    periods: (u32, u64),
    /// The cell and block voltages of the conversion under way.
    cells: Option<Vec<i64>>,
    block: Option<i64>,
    extremes: Option<[i64; 2]>,
    /// Whether that conversion has opened the switches.
    paused: bool,
    /// The switches as last seen, and those that opened last, with the time.
    switches: u32,
    opened: (u32, u64),
    cycles: round_robin::Cycles,
    /// When the round robin ends that a conversion has put off.
    locked_until: u64,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Timer {
    /// The device hears nothing until it ends.
    Reset,
    Wake,
    Watchdog,
    Conversion,
    Aux,
    RoundRobin,
    RoundRobinInSleep,
    Balance(usize),
}

impl Model for IsoUart {
    type State = State;
    type Timer = Timer;

    fn new(layout: &Layout, _: WireKind) -> Result<Self, SetupError> {
        let roles = Roles::new(layout);
        let seed = layout.param("crc_seed").unwrap_or(0) as u16;
        Ok(Self {
            crc: Crc { width: 8, polynomial: 0x1D, seed, final_xor: 0xFF },
            bit_rate: layout.param("bit_rate").unwrap_or(0),
            reply_us: layout.time("reply_time"),
            wake_us: layout.time("wake_time"),
            reset_us: layout.time("reset_time"),
            conversion_us: layout.time("conversion_time"),
            resolutions: std::iter::zip(
                layout.list("resolution_bits").iter().copied(),
                layout.list("resolution_times").iter().copied(),
            )
            .collect(),
            long_samples: layout.time("long_samples"),
            sleep_step_us: layout.time("sleep_step_time"),
            settling_us: layout.time("settling_time"),
            round_robin_us: layout.time("round_robin_time"),
            round_robin_duration_us: layout.time("round_robin_duration"),
            shorted: i64::from(layout.param("shorted_ohms").unwrap_or(0)) * 1_000_000,
            ranging: match *layout.list("ranging_codes") {
                [lowest, highest] => lowest..=highest,
                _ => 200..=1000,
            },
            flag_after_reset: layout.param("flag_after_reset") == Some(1),
            circuits: test_circuits::Circuits::new(layout),
            kept: life::kept_registers(layout, &roles),
            linked: round_robin::linked_flags(layout, &roles),
            roles,
        })
    }

    fn bit_rate(&self) -> u32 {
        self.bit_rate
    }

    fn aux_inputs(&self) -> usize {
        self.roles.aux.len().max(self.roles.thermistor_resistance.len())
    }

    /// It starts asleep, as a chip does that has had power for longer than its watchdog.
    fn power_on(&self, _: &mut Node<Self>) {}

    fn sleep(&self, node: &mut Node<Self>) {
        self.fall_asleep(node);
    }

    fn on_timer(&self, node: &mut Node<Self>, timer: Timer) {
        match timer {
            Timer::Reset => {}
            Timer::Wake => self.wake_up(node),
            Timer::Watchdog => self.fall_asleep(node),
            Timer::Conversion => self.end_conversion(node),
            Timer::Aux => self.end_aux(node),
            Timer::RoundRobin => self.round_robin(node),
            Timer::RoundRobinInSleep => self.round_robin_in_sleep(node),
            Timer::Balance(channel) => self.open_switches(node, 1 << channel),
        }
    }

    fn on_change(&self, node: &mut Node<Self>) {
        node.state.cycles.stir();
    }

    fn request_length(&self, start: &[u8]) -> Option<usize> {
        wire::request_length(start)
    }

    fn on_request(&self, chain: &mut [Node<Self>], request: &[u8], reply: &mut Reply) {
        self.serve(chain, request, reply);
    }

    fn watches(&self, node: &Node<Self>) -> bool {
        node.regs.any(&self.roles.sleep_steps)
    }

    /// Only devices that sleep pass the emergency signal on to both sides. A pin needs no chain.
    fn on_signal(&self, part: &mut [Node<Self>]) -> [bool; 2] {
        let has_pin = part.iter().any(|node| self.outputs(node).fault_pin);
        [has_pin || part.iter().all(|node| !node.state.awake); 2]
    }

    fn outputs(&self, node: &Node<Self>) -> Outputs {
        let (regs, roles, awake) = (&node.regs, &self.roles, node.state.awake);
        Outputs {
            awake,
            balancing: if node.state.paused {
                0
            } else {
                regs.bits(&roles.balance_switch) & !node.world.places(Defect::OpenBalancingResistor)
            },
            fault_pin: awake && regs.holds(&roles.pin_mode) && self.signals(regs),
            ..Outputs::default()
        }
    }

    fn forge(&self, _: &[Node<Self>], _: &Asked<'_>, how: Forgery, reply: &mut Vec<u8>) {
        self.forge_answer(how, reply);
    }

    fn accepts(&self, request: &[u8]) -> Option<usize> {
        self.is_sound(request).then_some(request.len())
    }

    fn is_plausible(&self, asked: &Asked<'_>, delivered: &[u8]) -> bool {
        self.could_answer(asked, delivered)
    }
}
