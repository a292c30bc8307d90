//! What a board is like, and what its chips shall watch.

use crate::board::{Sensor, Sensors};
use crate::plan::limits::{self, PLANNERS, Planner};
use crate::plan::pins::PinPlanner;
use crate::plan::{Plan, tpl3::enable_thermistors};
use crate::register_setting::List;
use crate::settings::{Asked, Setting};
use crate::view::{rounding::Codes, settings};
use crate::{
    Board, Cells, CurrentLimit, FaultSet, Limits, Mains, Node, Pins, Refusal, RegisterSetting,
    Settings, Thermistors,
};
use bms_regs::{Chip, Microohms, Microseconds, Microvolts, Millicelsius, Ppm, ability};
use core::fmt;

/// A pack's configuration. The caller owns it, and passes it to start-up and to recovery.
///
/// Asking for what the chip `C` cannot do does not compile. What is left out stays as the chip has
/// it after reset. Make it a `const`, and the code for what is left out is not linked.
pub struct Config<'a, C> {
    pub(crate) devices: &'a [Cells],
    pub(crate) thermistors: Option<Thermistors<'a>>,
    pub(crate) boards: &'a [Board<'a>],
    /// Set along with either of them, so that firmware without thermistors does not link it.
    thermistor_inputs: fn(&Config<'_, C>, Node) -> u16,
    /// Likewise: the writes for these inputs, on a chip that enables each by itself.
    pub(crate) enable_thermistors: fn(&mut Plan<C>, u16),
    pub(crate) shunt: Option<Microohms>,
    pub(crate) shunt_node: Node,
    shunt_reversed: bool,
    pub(crate) partial_chain: bool,
    pub(crate) asked: Asked,
    registers: Option<&'a dyn List>,
    pub(crate) pins: Option<PinPlanner<'a, C>>,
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
        // Inlined into async code, its copy of the whole would link `memmove`.
        #[inline(never)]
        pub const fn $name(mut self, $value: $type) -> Self $(where C: ability::$ability)? {
            self.$($place).+ = Some($value);
            $(self.plan(Planner::$planner);)?
            self
        }
    )*};
}

/// The settings of measuring, checking and balancing, each as one number.
macro_rules! numbers {
    ($($(#[$doc:meta])* $name:ident($value:ident: $type:ty) if $ability:ident => $setting:ident = $number:expr;)*) => {$(
        $(#[$doc])*
        #[must_use]
        pub const fn $name(mut self, $value: $type) -> Self where C: ability::$ability {
            self.asked.set(Setting::$setting, $number as u64);
            self.plan(Planner::SETTINGS);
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
            boards: &[],
            thermistor_inputs: |_, _| 0,
            enable_thermistors: |_, _| {},
            shunt: None,
            shunt_node: Node::FIRST,
            shunt_reversed: false,
            partial_chain: false,
            asked: Asked::NONE,
            registers: None,
            pins: None,
            settling: None,
            limits: Limits::NONE,
            fault_pin: None,
            chain_alarm: false,
            fet_cutoff: None,
            planners: const { [None; PLANNERS] },
            planned: 0,
        }
    }

    settings! {
        /// The current shunt. Giving it switches the current channel on.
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

    numbers! {
        /// The bits of a cell's result. Fewer take less time, and are less accurate.
        resolution(bits: u8) if Resolution => Resolution = bits;
        /// The samples in each result. It is rounded down.
        averaging(samples: u16) if Averaging => Averaging = samples;
        /// Averages each result over one period of the mains. That fixes the resolution.
        mains_rejection(mains: Mains) if MainsRejection => Mains = mains;
        /// The time between the chip's own checks of its limits. It is rounded down.
        check_period(period: Microseconds) if CheckPeriod => CheckPeriod = period.0;
        /// The same during `Monitor::watch`. Left out, it is `check_period` or the chip's shortest.
        watch_period(period: Microseconds) if Watch => WatchPeriod = period.0;
        /// In its place, on a chip whose documents give the steps of that period no length.
        watch_steps(steps: u16) if Watch => WatchSteps = steps;
        /// How long a cell may be above its limit. It is rounded down. A chip with one delay for all
        /// its limits gets the shorter of the two.
        overvoltage_delay(delay: Microseconds) if LimitDelays => OvervoltageDelay = delay.0;
        /// How long a cell may be below its limit, likewise.
        undervoltage_delay(delay: Microseconds) if LimitDelays => UndervoltageDelay = delay.0;
        /// How far below the upper limit a cell must fall to end the alarm. It is rounded up.
        overvoltage_hysteresis(by: Microvolts) if Hysteresis => OvervoltageHysteresis = by.0;
        /// How far above the lower limit a cell must rise to end the alarm. It is rounded up.
        undervoltage_hysteresis(by: Microvolts) if Hysteresis => UndervoltageHysteresis = by.0;
        /// The share of the time for which a balancing switch is closed. It is rounded down.
        balancing_duty(duty: Ppm) if BalancingDuty => BalancingDuty = duty.0;
        /// The chip ends a cell's balancing once that has fallen to this voltage, rounded up.
        /// `Monitor::protect` can move a target, but only start-up can add one or take it away.
        balancing_target(target: Microvolts) if BalancingTarget => BalancingTarget = target.0;
        /// During any alarm the chip turns just these outputs on, with bit 0 for the first. It
        /// needs [`fet_cutoff`](Self::fet_cutoff).
        outputs_on_alarm(outputs: u8) if Outputs => OutputsOnAlarm = outputs;
    }

    /// The thermistors on the lowest auxiliary inputs of each device.
    #[must_use]
    pub const fn thermistors(mut self, thermistors: Thermistors<'a>) -> Self
    where
        C: ability::Thermistors,
    {
        (self.thermistors, self.thermistor_inputs) = (Some(thermistors), thermistor_inputs);
        self.enable_thermistors = enable_thermistors;
        self.plan(Planner::THERMISTORS);
        self
    }

    /// In place of [`thermistors`](Self::thermistors): the inputs and bus bars of each device,
    /// beginning nearest the host.
    #[must_use]
    pub const fn boards(mut self, boards: &'a [Board<'a>]) -> Self
    where
        C: Chip,
    {
        (self.boards, self.thermistor_inputs) = (boards, thermistor_inputs);
        self.enable_thermistors = enable_thermistors;
        self.plan(Planner::BOARDS);
        self
    }

    /// The digital pins of each device, beginning nearest the host. They get their directions and
    /// first levels wherever a device is set up, and `Monitor::attach` verifies the directions.
    /// `Monitor::protect` leaves them alone. A pin that has a thermistor is refused.
    #[must_use]
    pub const fn pins(mut self, pins: &'a [Pins]) -> Self
    where
        C: ability::Pins + Chip,
    {
        self.pins = Some(PinPlanner::new(pins));
        self
    }

    /// The device that has the shunt; at first, the one nearest the host.
    #[must_use]
    pub const fn shunt_node(self, node: Node) -> Self
    where
        C: ability::Current,
    {
        Self { shunt_node: node, ..self }
    }

    /// Turns the sign of the current and of the charge over. The chip's own limits for charge and
    /// discharge go by its pins, whatever this says.
    #[must_use]
    pub const fn shunt_reversed(self, reversed: bool) -> Self
    where
        C: ability::Current,
    {
        Self { shunt_reversed: reversed, ..self }
    }

    /// Whether the monitor goes on with the devices before a cut, where it would else fail.
    /// `Monitor::is_reachable` tells which those are, and `Monitor::repair` brings the others back.
    #[must_use]
    pub const fn partial_chain(self, on: bool) -> Self {
        Self { partial_chain: on, ..self }
    }

    /// Your own register settings. They are written after the monitor's, wherever it sets a device
    /// up, and `Monitor::attach` verifies them.
    #[must_use]
    pub const fn registers<const K: usize>(self, settings: &'a [RegisterSetting<C>; K]) -> Self
    where
        C: Chip,
    {
        self.with_registers(settings)
    }

    /// For the C library, whose lists have no length in their type.
    #[doc(hidden)]
    #[must_use]
    pub const fn register_list(self, settings: &'a &'a [RegisterSetting<()>]) -> Self
    where
        C: Chip,
    {
        self.with_registers(settings)
    }

    pub(crate) const fn with_registers(mut self, settings: &'a dyn List) -> Self
    where
        C: Chip,
    {
        self.registers = Some(settings);
        self.plan(Planner::REGISTERS);
        self
    }

    /// The settings of measuring, checking and balancing as the chip applies them. It sends nothing.
    ///
    /// # Errors
    ///
    /// What `Monitor::protect` would refuse. A setting's refusal has that setting's name.
    pub fn settings(&self, chip: C) -> Result<Settings, Refusal>
    where
        C: Chip,
    {
        limits::round(chip, self, &mut Codes::default(), &mut { Limits::NONE })?;
        settings::resolve(chip, self).map(|resolved| resolved.applied)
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
        self.planned & !(1 << limits::INPUTS) != 0
    }

    #[expect(clippy::indexing_slicing, reason = "each planner has its place")]
    pub(crate) const fn plan(&mut self, (place, planner): (usize, Planner<C>)) {
        // A check, since a remainder would link a division wherever this is not inlined.
        if place < PLANNERS {
            self.planners[place] = Some(planner);
        }
        self.planned |= 1 << place;
    }

    pub(crate) fn own_settings(&self) -> impl Iterator<Item = RegisterSetting<()>> {
        (0..usize::MAX).map_while(|place| self.registers?.at(place))
    }

    pub(crate) fn board(&self, node: Node) -> Board<'a> {
        self.boards.get(node.index()).copied().unwrap_or_default()
    }

    pub(crate) fn sensors(&self, node: Node) -> Sensors<'_> {
        Sensors {
            alike: self.thermistors.as_ref(),
            inputs: self.boards.get(node.index()).map_or(&[], |board| board.inputs),
        }
    }

    /// Each thermistor of the pack with its device and input. Those that are all alike come once.
    pub(crate) fn all_sensors(&self) -> impl Iterator<Item = (Node, u8, Sensor<'_>)> {
        Node::up_to(self.boards.len().max(1) as u8).flat_map(|node| {
            self.sensors(node).iter().map(move |(input, sensor)| (node, input, sensor))
        })
    }

    /// The inputs of a device that have a thermistor.
    pub(crate) fn thermistor_inputs(&self, node: Node) -> u16 {
        (self.thermistor_inputs)(self, node)
    }

    /// Whether a device has the shunt.
    pub(crate) fn has_shunt(&self, node: Node) -> bool {
        self.shunt.is_some() && node == self.shunt_node
    }

    pub(crate) fn usable_shunt(&self) -> Result<Microohms, Refusal> {
        self.shunt.filter(|shunt| shunt.0 > 0).ok_or(Refusal::Board)
    }

    /// Negative where it is reversed.
    pub(crate) fn signed_shunt(&self) -> Result<Microohms, Refusal> {
        self.usable_shunt()
            .map(|shunt| if self.shunt_reversed { Microohms(-shunt.0) } else { shunt })
    }

    /// The faults whose limits it sets.
    pub(crate) fn watched(&self) -> FaultSet {
        use bms_regs::Fault::*;
        let limits = &self.limits;
        let faults = [
            limits.overvoltage.and(Some(Overvoltage)),
            limits.undervoltage.and(Some(Undervoltage)),
            limits.overtemperature.and(Some(Overtemperature)),
            limits.undertemperature.and(Some(Undertemperature)),
            limits.die_overtemperature.and(Some(DieOvertemperature)),
            limits.charge_overcurrent.and(Some(ChargeOvercurrent)),
            limits.discharge_overcurrent.and(Some(DischargeOvercurrent)),
            limits.short_circuit.and(Some(ShortCircuit)),
        ];
        faults.iter().flatten().fold(FaultSet::NONE, |all, &fault| all.with(fault))
    }
}

fn thermistor_inputs<C>(config: &Config<'_, C>, node: Node) -> u16 {
    config.sensors(node).mask()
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
            .field("boards", &self.boards)
            .field("shunt", &self.shunt)
            .field("shunt_node", &self.shunt_node)
            .field("shunt_reversed", &self.shunt_reversed)
            .field("partial_chain", &self.partial_chain)
            .field("settings", &self.asked)
            .field("registers", &self.registers)
            .field("pins", &self.pins.map(|planner| planner.devices))
            .field("settling", &self.settling)
            .field("limits", &self.limits)
            .field("fault_pin", &self.fault_pin)
            .field("chain_alarm", &self.chain_alarm)
            .field("fet_cutoff", &self.fet_cutoff)
            .finish()
    }
}
