//! A configuration that is tied to no chip's type.

use super::any_chip::Able;
use bms_link::{
    Board, Cells, Config, CurrentLimit, Curve, FaultSet, Mains, Node, Pins, RegisterSetting,
    Thermistors, loaded,
};
use bms_regs::{Microohms, Microseconds, Microvolts, Millicelsius, Ppm};

/// The rig's thermistors.
pub const CURVE: Curve<'static> = Curve::Beta { nominal: Microohms::from_ohms(10_000), beta: 3435 };
/// Their pull-up, where the board has one. It differs from the simulator's default.
pub const PULL_UP: Microohms = Microohms::from_ohms(6_800);
/// The rig's shunt.
pub const SHUNT: Microohms = Microohms(500);

/// What [`Config`] holds, under the names of its builders.
#[derive(Clone, Debug, Default)]
#[allow(missing_docs)]
pub struct Setup {
    pub devices: Vec<Cells>,
    /// How many, of [`CURVE`].
    pub thermistors: Option<u8>,
    pub shunt: Option<Microohms>,
    pub overvoltage: Option<Microvolts>,
    pub undervoltage: Option<Microvolts>,
    pub overtemperature: Option<Millicelsius>,
    pub undertemperature: Option<Millicelsius>,
    pub die_overtemperature: Option<Millicelsius>,
    pub charge_overcurrent: Option<CurrentLimit>,
    pub discharge_overcurrent: Option<CurrentLimit>,
    pub short_circuit: Option<CurrentLimit>,
    pub watchdog: Option<Microseconds>,
    pub fault_pin: Option<FaultSet>,
    pub fet_cutoff: Option<bool>,
    pub partial_chain: Option<bool>,
    pub boards: Option<&'static [Board<'static>]>,
    pub shunt_node: Option<Node>,
    pub shunt_reversed: Option<bool>,
    pub resolution: Option<u8>,
    pub averaging: Option<u16>,
    pub mains_rejection: Option<Mains>,
    pub check_period: Option<Microseconds>,
    pub watch_period: Option<Microseconds>,
    pub watch_steps: Option<u16>,
    pub overvoltage_delay: Option<Microseconds>,
    pub undervoltage_delay: Option<Microseconds>,
    pub overvoltage_hysteresis: Option<Microvolts>,
    pub undervoltage_hysteresis: Option<Microvolts>,
    pub balancing_duty: Option<Ppm>,
    pub balancing_target: Option<Microvolts>,
    pub outputs_on_alarm: Option<u8>,
    pub pins: Option<&'static [Pins]>,
    /// A setting of the user's own, on the last device: an address, a word, and its bits that count.
    pub register: Option<(u16, u16, u16)>,
}

impl Setup {
    /// Cells, and nothing else.
    pub fn new(devices: &[Cells]) -> Self {
        Self { devices: devices.to_vec(), ..Self::default() }
    }

    pub(super) fn registers<C>(&self) -> Option<RegisterSetting<C>> {
        let (address, word, mask) = self.register?;
        let last = Node::new(self.devices.len() as u8)?;
        Some(RegisterSetting::from_word(address, word, u16::MAX).only(mask).on(last))
    }

    fn thermistors(&self, resistor: Microohms) -> Option<Thermistors<'static>> {
        self.thermistors.map(|count| Thermistors::new(count, CURVE, resistor))
    }
}

macro_rules! configs {
    ($($name:ident)*) => {
        impl Setup {
            pub(super) fn config<'a, C: Able>(&'a self, resistor: Microohms, own: &'a Option<RegisterSetting<C>>) -> Config<'a, C> {
                let mut config = Config::new(&self.devices);
                config = own.as_ref().map_or(config, |own| config.registers(std::array::from_ref(own)));
                config = self.thermistors(resistor).map_or(config, |all| config.thermistors(all));
                $(config = self.$name.map_or(config, |value| config.$name(value));)*
                config
            }

            pub(super) fn loaded_config<'a>(&'a self, resistor: Microohms, own: &'a [RegisterSetting<()>]) -> loaded::Config<'a> {
                let mut config = loaded::Config::new(&self.devices);
                (config.thermistors, config.registers) = (self.thermistors(resistor), own);
                $(config.$name = self.$name;)*
                config
            }
        }
    };
}

configs! {
    shunt overvoltage undervoltage overtemperature undertemperature die_overtemperature
    charge_overcurrent discharge_overcurrent short_circuit watchdog fault_pin fet_cutoff
    partial_chain boards shunt_node shunt_reversed resolution averaging mains_rejection check_period
    watch_period watch_steps overvoltage_delay undervoltage_delay overvoltage_hysteresis
    undervoltage_hysteresis balancing_duty balancing_target outputs_on_alarm pins
}
