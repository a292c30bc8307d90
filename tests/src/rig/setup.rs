//! A configuration that is tied to no chip's type.

use super::any_chip::Able;
use bms_link::{Cells, Config, CurrentLimit, Curve, FaultSet, Thermistors, loaded};
use bms_regs::{Microohms, Microseconds, Microvolts, Millicelsius};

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
}

impl Setup {
    /// Cells, and nothing else.
    pub fn new(devices: &[Cells]) -> Self {
        Self { devices: devices.to_vec(), ..Self::default() }
    }

    fn thermistors(&self, resistor: Microohms) -> Option<Thermistors<'static>> {
        self.thermistors.map(|count| Thermistors::new(count, CURVE, resistor))
    }
}

macro_rules! configs {
    ($($name:ident)*) => {
        impl Setup {
            pub(super) fn config<C: Able>(&self, resistor: Microohms) -> Config<'_, C> {
                let mut config = Config::new(&self.devices);
                config = self.thermistors(resistor).map_or(config, |all| config.thermistors(all));
                $(config = self.$name.map_or(config, |value| config.$name(value));)*
                config
            }

            pub(super) fn loaded_config(&self, resistor: Microohms) -> loaded::Config<'_> {
                let mut config = loaded::Config::new(&self.devices);
                config.thermistors = self.thermistors(resistor);
                $(config.$name = self.$name;)*
                config
            }
        }
    };
}

configs! {
    shunt overvoltage undervoltage overtemperature undertemperature die_overtemperature
    charge_overcurrent discharge_overcurrent short_circuit watchdog fault_pin fet_cutoff
}
