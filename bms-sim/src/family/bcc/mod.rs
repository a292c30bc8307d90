//! NXP's battery cell controllers. Sections are those of the MC33772C data sheet, Rev. 4.1.
//!
//! Where that leaves a choice, a comment says so, and the model takes the one that is hardest on a driver.

mod analog;
mod charge;
mod frame;
mod map;
mod memories;
mod modes;
mod test_circuits;
mod wire;

use super::{Asked, Forgery, Model, Outputs, Reply, WireKind};
use crate::chip::{Layout, Node};
use crate::{Defect, SetupError};
use frame::{Codec, Frame};
use map::{Map, Params};

type Device = Node<Bcc>;

pub(crate) struct Bcc {
    spi: bool,
    codec: Codec,
    map: Map,
    memories: memories::Memories,
    params: Params,
}

/// In the order of the parameter `mode_codes`.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Mode {
    #[default]
    Init,
    Idle,
    Normal,
    Diagnostic,
    Sleep,
    Overheated,
}

#[derive(Clone, Default)]
pub(crate) struct State {
    mode: Mode,
    /// That of the next response.
    counter: u8,
    /// On SPI: what the next transfer brings, unless that is a null response.
    answer: Option<Frame>,
    /// On TPL: when the first message of a wake-up came, and whether a second can still complete it.
    wake_up: Option<(u64, bool)>,
    sleeps_after_conversion: bool,
    inputs: analog::Inputs,
    charge: charge::Counter,
    memories: memories::State,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Timer {
    /// The device hears nothing while this runs.
    Deaf,
    Idle,
    Watchdog,
    Silence,
    Diagnostic,
    Conversion,
    Cyclic,
    Eeprom,
    Balance(usize),
    Settling,
    AutoZero,
    PathTest,
    ShuntTest,
}

impl Model for Bcc {
    type State = State;
    type Timer = Timer;

    fn new(layout: &Layout, wire: WireKind) -> Result<Self, SetupError> {
        Ok(Self {
            spi: wire == WireKind::Spi,
            codec: Codec::new(layout.param("crc_seed").unwrap_or(0) as u16),
            map: Map::new(layout),
            memories: memories::Memories::new(layout),
            params: Params::new(layout),
        })
    }

    fn bit_rate(&self) -> u32 {
        let given = if self.spi { self.params.spi_bit_rate } else { self.params.tpl_bit_rate };
        if given == 0 { 2_000_000 } else { given as u32 }
    }

    fn aux_inputs(&self) -> usize {
        self.map.aux.len().max(self.map.thermistor.len())
    }

    fn power_on(&self, node: &mut Device) {
        self.boot(node, &self.map.power_on_flag);
        self.on_change(node);
    }

    fn sleep(&self, node: &mut Device) {
        self.count_charge(node);
        self.fall_asleep(node);
        self.refresh(node);
    }

    fn on_timer(&self, node: &mut Device, timer: Timer) {
        self.count_charge(node);
        match timer {
            Timer::Deaf | Timer::AutoZero => {}
            Timer::Idle => self.fall_asleep(node),
            Timer::Watchdog => node.regs.set(&self.map.watchdog_flag, 1),
            Timer::Silence => self.on_silence(node),
            Timer::Diagnostic => {
                node.regs.set(&self.map.diagnostic_timeout_flag, 1);
                self.enter(node, Mode::Normal);
            }
            Timer::Conversion => self.end_conversion(node),
            Timer::Cyclic => self.convert_cyclically(node),
            Timer::Eeprom => self.memories.end_transfer(node),
            Timer::Balance(channel) => self.end_balancing(node, channel),
            Timer::PathTest => self.test_paths(node),
            Timer::ShuntTest => self.test_shunt(node),
            Timer::Settling => node.state.inputs.settle(),
        }
        self.refresh(node);
    }

    fn on_change(&self, node: &mut Device) {
        self.count_charge(node);
        self.watch_die(node);
        self.memories.show_fuse(node);
        self.refresh(node);
    }

    fn on_request(&self, chain: &mut [Device], request: &[u8], reply: &mut Reply) {
        let request = self.codec.parse(request);
        if self.spi {
            self.on_transfer(&mut chain[0], request, reply);
        } else {
            self.on_message(chain, request, reply);
        }
    }

    fn on_select_pulse(&self, chain: &mut [Device], us: u64) {
        if self.spi {
            self.on_pulse(&mut chain[0], us);
        } else {
            // The transceiver makes a message of it, with no bits.
            self.on_message(chain, None, &mut Reply::default());
        }
    }

    fn watches(&self, node: &Device) -> bool {
        let sleeps = node.state.mode == Mode::Sleep || node.state.sleeps_after_conversion;
        sleeps && node.regs.any(&self.map.watch_period)
    }

    /// Section 10.2.6.2: the device sends a wake-up to both sides.
    fn on_signal(&self, part: &mut [Device]) -> [bool; 2] {
        for node in part.iter_mut().filter(|node| node.state.mode == Mode::Sleep) {
            self.wake(node, self.params.chain_wake_time);
        }
        // Not stated: a device without a number does not pass it on.
        [part.iter().all(|node| !matches!(node.state.mode, Mode::Init | Mode::Idle)); 2]
    }

    fn outputs(&self, node: &Device) -> Outputs {
        Outputs {
            awake: node.state.mode.is_awake(),
            balancing: node.state.inputs.closed()
                & !node.world.places(Defect::OpenBalancingResistor),
            fault_pin: self.drives_pin(node) && !node.world.has(Defect::StuckFaultPin),
            ..Outputs::default()
        }
    }

    fn forge(&self, _: &[Device], _: &Asked<'_>, how: Forgery, reply: &mut Vec<u8>) {
        self.codec.forge(how, reply);
    }

    fn accepts(&self, request: &[u8]) -> Option<usize> {
        self.codec.parse(request).map(|_| request.len())
    }

    fn is_plausible(&self, asked: &Asked<'_>, delivered: &[u8]) -> bool {
        self.codec.differ_in_data_alone(asked.sound, delivered)
    }
}

impl Mode {
    fn is_awake(self) -> bool {
        matches!(self, Self::Init | Self::Normal | Self::Diagnostic)
    }
}

impl Bcc {
    /// Brings all up to date that follows from the registers, the mode and the world.
    fn refresh(&self, node: &mut Device) {
        self.drive_inputs(node);
        self.pace_charge(node);
        let (map, regs) = (&self.map, &mut node.regs);
        for fault in &map.cell_faults {
            for (index, cells) in fault.cells.iter().enumerate() {
                regs.set_at(&fault.flags, index, regs.any(cells).into());
            }
        }
        for (summary, flags) in [
            (&map.any_hot, &map.hot_flags),
            (&map.any_cold, &map.cold_flags),
            (&map.any_charge_overflow, &map.charge_overflows),
        ] {
            regs.set(summary, regs.any(flags).into());
        }
    }

    /// Sections 11.27 to 11.29. The flags that have no mask are all taken to drive the pin.
    fn drives_pin(&self, node: &Device) -> bool {
        let (map, regs) = (&self.map, &node.regs);
        let unmaskable =
            [&map.power_on_flag, &map.reset_flag, &map.error_overflow_flag, &map.idle_flag];
        let notices = [
            &map.wake_flag,
            &map.eeprom_flag,
            &map.balance_ended,
            &map.diagnostic_timeout_flag,
            &map.any_charge_overflow,
        ];
        regs.has_routed_fault()
            || regs.holds(&map.pin_test)
            || regs.is_raised("die_overtemperature")
            || unmaskable.into_iter().any(|flag| regs.any(flag))
            || !regs.holds(&map.quiet_pin) && notices.into_iter().any(|flag| regs.any(flag))
    }
}
