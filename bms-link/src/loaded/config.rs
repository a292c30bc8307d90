//! A configuration that is tied to no chip's type.

use crate::{
    Board, Cells, CurrentLimit, FaultSet, Mains, Node, Pins, Refusal, RegisterSetting, Thermistors,
};
use bms_codegen::LoadedChip;
use bms_regs::family::{Family, IsoUart};
use bms_regs::{Microohms, Microseconds, Microvolts, Millicelsius, Ppm};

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
            /// See [`crate::Config::registers`].
            pub registers: &'a [RegisterSetting<()>],
            $(
                #[doc = concat!("See [`crate::Config::", stringify!($name), "`].")]
                pub $name: Option<$type>,
            )*
        }

        impl<'a> Config<'a> {
            /// Cells, and nothing else.
            pub const fn new(devices: &'a [Cells]) -> Self {
                Self { devices, chain_alarm: false, registers: &[], $($name: None,)* }
            }

            pub(super) fn typed<'c, F: Family>(&self) -> Result<crate::Config<'_, LoadedChip<'c, F>>, Refusal> {
                if self.chain_alarm && F::NAME != IsoUart::NAME {
                    return Err(Refusal::Unsupported);
                }
                let mut config = crate::Config::new(self.devices);
                config.chain_alarm = self.chain_alarm;
                $(config = self.$name.map_or(config, |value| config.$name(value));)*
                Ok(if self.registers.is_empty() { config } else { config.with_registers(&self.registers) })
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
    partial_chain: bool,
    boards: &'a [Board<'a>],
    shunt_node: Node,
    shunt_reversed: bool,
    resolution: u8,
    averaging: u16,
    mains_rejection: Mains,
    check_period: Microseconds,
    watch_period: Microseconds,
    watch_steps: u16,
    overvoltage_delay: Microseconds,
    undervoltage_delay: Microseconds,
    overvoltage_hysteresis: Microvolts,
    undervoltage_hysteresis: Microvolts,
    balancing_duty: Ppm,
    balancing_target: Microvolts,
    outputs_on_alarm: u8,
    pins: &'a [Pins],
}
