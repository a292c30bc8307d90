//! A configuration that is tied to no chip's type.

use crate::{Cells, CurrentLimit, FaultSet, Refusal, Thermistors};
use bms_codegen::LoadedChip;
use bms_regs::family::{Family, IsoUart};
use bms_regs::{Microohms, Microseconds, Microvolts, Millicelsius};

macro_rules! config {
    ($($name:ident: $type:ty,)*) => {
        /// What a [`crate::Config`] holds, under the names of its settings. `None` leaves one out.
        #[derive(Clone, Copy, Debug)]
        #[non_exhaustive]
        pub struct Config<'a> {
            /// The cells of each device, beginning nearest the host.
            pub devices: &'a [Cells],
            /// See [`crate::Config::chain_alarm`].
            pub chain_alarm: bool,
            $(
                #[doc = concat!("See [`crate::Config::", stringify!($name), "`].")]
                pub $name: Option<$type>,
            )*
        }

        impl<'a> Config<'a> {
            /// Cells, and nothing else.
            pub const fn new(devices: &'a [Cells]) -> Self {
                Self { devices, chain_alarm: false, $($name: None,)* }
            }

            pub(super) fn typed<'c, F: Family>(
                &self,
            ) -> Result<crate::Config<'a, LoadedChip<'c, F>>, Refusal> {
                if self.chain_alarm && F::NAME != IsoUart::NAME {
                    return Err(Refusal::Unsupported);
                }
                let mut config = crate::Config::new(self.devices);
                config.chain_alarm = self.chain_alarm;
                $(config = self.$name.map_or(config, |value| config.$name(value));)*
                Ok(config)
            }
        }
    };
}

config! {
    thermistors: Thermistors<'a>,
    shunt: Microohms,
    settling: Microseconds,
    overvoltage: Microvolts,
    undervoltage: Microvolts,
    overtemperature: Millicelsius,
    undertemperature: Millicelsius,
    die_overtemperature: Millicelsius,
    charge_overcurrent: CurrentLimit,
    discharge_overcurrent: CurrentLimit,
    short_circuit: CurrentLimit,
    watchdog: Microseconds,
    fault_pin: FaultSet,
    fet_cutoff: bool,
}
