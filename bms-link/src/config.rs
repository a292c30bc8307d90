//! What a board is like, and what its chips shall watch.

use crate::plan::limits::{PLANNERS, Planner};
use crate::{Cells, CurrentLimit, FaultSet, Limits, Refusal, Thermistors};
use bms_regs::{Chip, Microohms, Microseconds, Microvolts, Millicelsius, ability};
use core::fmt;

/// A pack's configuration. The caller owns it, and passes it to start-up and to recovery.
///
/// Asking for what the chip `C` cannot do does not compile. What is left out stays as the chip has
/// it after reset. Make it a `const`, and the code for what is left out is not linked.
pub struct Config<'a, C> {
    pub(crate) devices: &'a [Cells],
    pub(crate) thermistors: Option<Thermistors<'a>>,
    pub(crate) shunt: Option<Microohms>,
    pub(crate) settling: Option<Microseconds>,
    pub(crate) limits: Limits,
    pub(crate) fault_pin: Option<FaultSet>,
    pub(crate) chain_alarm: bool,
    pub(crate) fet_cutoff: Option<bool>,
    pub(crate) planners: [Option<Planner<C>>; PLANNERS],
    /// One bit for each planner that is set. Unlike a search of them, it folds for a constant.
    planned: u32,
}

macro_rules! settings {
    ($($(#[$doc:meta])* $name:ident($value:ident: $type:ty) $(if $ability:ident)? => $($place:ident).+ $(by $planner:ident)?;)*) => {$(
        $(#[$doc])*
        #[must_use]
        #[allow(clippy::indexing_slicing, reason = "the index is a constant")]
        // Inlined into async code, its copy of the whole would link `memmove`.
        #[inline(never)]
        pub const fn $name(mut self, $value: $type) -> Self $(where C: ability::$ability)? {
            self.$($place).+ = Some($value);
            $(
                self.planners[const { Planner::<C>::$planner.0 }] = Some(Planner::$planner.1);
                self.planned |= 1 << Planner::<C>::$planner.0;
            )?
            self
        }
    )*};
}

impl<'a, C> Config<'a, C> {
    /// A chain with one device for each entry, beginning nearest the host.
    pub const fn new(devices: &'a [Cells]) -> Self {
        Self {
            devices,
            thermistors: None,
            shunt: None,
            settling: None,
            limits: Limits::NONE,
            fault_pin: None,
            chain_alarm: false,
            fet_cutoff: None,
            planners: [None; PLANNERS],
            planned: 0,
        }
    }

    settings! {
        /// The thermistors on the lowest auxiliary inputs of each device.
        thermistors(thermistors: Thermistors<'a>) if Thermistors => thermistors by THERMISTORS;
        /// The current shunt of the first device. Giving it switches the current channel on.
        shunt(resistance: Microohms) if Current => shunt;
        /// How long the board's input filters take to recover from balancing. The description's
        /// default suits the datasheet's own circuit. Keep it below half of the watchdog's period,
        /// since a measurement waits this long in silence.
        settling(time: Microseconds) => settling;
        /// No cell may be above this. It is rounded down.
        overvoltage(limit: Microvolts) if VoltageLimits => limits.overvoltage by VOLTAGES;
        /// No cell may be below this. It is rounded up.
        undervoltage(limit: Microvolts) if VoltageLimits => limits.undervoltage by VOLTAGES;
        /// No thermistor may be hotter. It is rounded down.
        overtemperature(limit: Millicelsius) if HotLimit => limits.overtemperature by HOT;
        /// No thermistor may be colder. It is rounded up.
        undertemperature(limit: Millicelsius) if ColdLimit => limits.undertemperature by COLD;
        /// No chip may be hotter. It is rounded down.
        die_overtemperature(limit: Millicelsius) if DieLimit => limits.die_overtemperature by DIE;
        /// The most current while charging. It and its delay are rounded down.
        charge_overcurrent(limit: CurrentLimit) if CurrentLimits => limits.charge_overcurrent by CURRENTS;
        /// The most current while discharging. It and its delay are rounded down.
        discharge_overcurrent(limit: CurrentLimit) if CurrentLimits => limits.discharge_overcurrent by CURRENTS;
        /// The current that counts as a short circuit. It and its delay are rounded down.
        short_circuit(limit: CurrentLimit) if CurrentLimits => limits.short_circuit by CURRENTS;
        /// The longest silence that a device allows. It is rounded down.
        watchdog(period: Microseconds) if Watchdog => limits.watchdog by WATCHDOG;
        /// The faults that drive the fault pin. The others are kept off it, where the chip allows.
        fault_pin(faults: FaultSet) if FaultPin => fault_pin by FAULT_PIN;
        /// Whether the chip opens the FETs by itself when a limit trips.
        fet_cutoff(on: bool) if Switches => fet_cutoff by FET_CUTOFF;
    }

    /// Whether the faults of [`fault_pin`](Self::fault_pin) travel along the chain as the emergency
    /// signal, in place of driving each device's pin. Only a ring is known to bring them to the host.
    #[must_use]
    pub const fn chain_alarm(mut self, on: bool) -> Self
    where
        C: ability::FaultPin + Chip<Family = bms_regs::family::IsoUart>,
    {
        self.chain_alarm = on;
        self
    }

    /// Whether `Monitor::protect` has anything to do.
    pub(crate) fn protects(&self) -> bool
    where
        C: Chip,
    {
        self.planned & !(1 << Planner::<C>::THERMISTORS.0) != 0
    }

    pub(crate) fn thermistor_count(&self) -> u8 {
        self.thermistors.as_ref().map_or(0, |thermistors| thermistors.count)
    }

    pub(crate) fn usable_shunt(&self) -> Result<Microohms, Refusal> {
        self.shunt.filter(|shunt| shunt.0 > 0).ok_or(Refusal::Board)
    }
}

impl<C> Clone for Config<'_, C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C> Copy for Config<'_, C> {}

impl<C> fmt::Debug for Config<'_, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Config")
            .field("devices", &self.devices)
            .field("thermistors", &self.thermistors)
            .field("shunt", &self.shunt)
            .field("settling", &self.settling)
            .field("limits", &self.limits)
            .field("fault_pin", &self.fault_pin)
            .field("chain_alarm", &self.chain_alarm)
            .field("fet_cutoff", &self.fet_cutoff)
            .finish()
    }
}
