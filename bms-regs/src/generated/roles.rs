// Written by `cargo xtask generate`. Edit the files in `chips/` instead.

/// What some fields of a chip are for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Role {
    /// The result of each channel, lowest first. It sets the number of channels, 32 at most.
    Cell,
    /// The voltage across all cells of a device.
    Block,
    /// The voltage of each auxiliary input.
    Aux,
    /// The chip's own temperature.
    DieTemperature,
    /// The share of its divider's supply at each thermistor input.
    Thermistor,
    /// The voltage across the current shunt.
    Shunt,
    /// Set for each channel that is balancing.
    BalanceStatus,
    /// Fields that name the part, with the values that they must hold.
    PartId,
    /// The silicon's revision.
    Version,
    /// The serial number.
    UniqueId,
    /// The upper limit of the cells: one field for all, or several that get the same code.
    OvervoltageLimit,
    /// The lower limit of the cells, likewise.
    UndervoltageLimit,
    /// The share below which each thermistor is too hot.
    HotLimit,
    /// The share above which each thermistor is too cold.
    ColdLimit,
    /// How long each channel balances.
    BalanceTimer,
    /// The length of silence that a device allows.
    Watchdog,
    /// The key that unlocks `locked` registers. Writing 0 locks them.
    Lock,
    /// `iso_uart`: A device's number, which it forgets in sleep.
    NodeId,
    /// `iso_uart`: Marks the last device. It shares the register of `node_id`.
    FinalNode,
    /// `iso_uart`: Resets every register, also those that sleep keeps.
    Reset,
    /// `iso_uart`: Puts a device to sleep.
    Sleep,
    /// `iso_uart`: Registers with settings that outlive sleep. Start-up gives them their reset values.
    KeptSettings,
    /// `iso_uart`: Whatever else start-up must write, such as limits that have no known reset value.
    Setup,
    /// `iso_uart`: Starts the round robin, where it does not run after reset.
    RoundRobin,
    /// `iso_uart`: Set for each channel that has a cell.
    CellEnable,
    /// `iso_uart`: Converts the cells: the start bit, and then settings such as the resolution, not all 0. Where the layout is unknown, one `trigger` field for the whole word.
    StartCells,
    /// `iso_uart`: Converts `block`, likewise. It shares the register of `start_cells`.
    StartBlock,
    /// `iso_uart`: Converts the inputs of `aux_enable`. Each `aux` result needs a valid bit that a read clears.
    StartAux,
    /// `iso_uart`: One bit for each `aux` input, set to have it converted.
    AuxEnable,
    /// `iso_uart`: Opens the switches for a conversion. It shares the register of `start_cells`. Without it, cells that balance and their neighbours read as disturbed.
    PauseBalancing,
    /// `iso_uart`: The wait between that pause and the conversion, in the same register. Two neighbouring codes take turns, which proves each start at no cost.
    SettlingDelay,
    /// `iso_uart`: The register whose read returns several results.
    Multiread,
    /// `iso_uart`: How many cells that is, from the highest channel down. Its register is written by broadcast, and is otherwise as after reset.
    MultireadCells,
    /// `iso_uart`: The resistance at each thermistor input, the board's series resistor included.
    ThermistorResistance,
    /// `iso_uart`: How many of those inputs the round robin measures.
    ThermistorCount,
    /// `iso_uart`: A bit in each result's register, set if a self-test took the sensor's place.
    ThermistorPulledDown,
    /// `iso_uart`: The resistance below which a thermistor is too hot.
    ThermistorLimit,
    /// `iso_uart`: The other field of that limit's formula.
    ThermistorLimitRange,
    /// `iso_uart`: A flag for all thermistor faults, whose clearing resets the others. Leave it out of `faults`: alone, it counts as `sensor`.
    ThermistorSummary,
    /// `iso_uart`: Flags under that summary that share a register with a result, and so cannot stand in `faults`.
    ThermistorTestFailed,
    /// `iso_uart`: The temperature above which the chip is too hot.
    DieLimit,
    /// `iso_uart`: Signals faults on the pin instead of along the chain.
    PinMode,
    /// `iso_uart`: Registers of `faults` whose clearing may reset any other flag. They are cleared only along with all else that is pending.
    Summary,
    /// `iso_uart`: Set to balance a channel. The chip clears it when it stops by itself.
    BalanceSwitch,
    /// `iso_uart`: Makes the balancing timers run.
    BalanceStart,
    /// `iso_uart`: The `watchdog` field under its formula for while `balance_start` holds, on a chip whose timers start with each write to it.
    ExtendedWatchdog,
    /// `iso_uart`: In place of `balance_timer`: timers whose step is in doubt. They get their highest code.
    BalanceGuard,
    /// `iso_uart`: The most that a sound wire drops under the test current.
    OpenLoadMax,
    /// `iso_uart`: The least that it drops. With both at 0, the test is off.
    OpenLoadMin,
    /// `iso_uart`: The flag of each channel that failed that test.
    OpenLoad,
    /// `iso_uart`: For the simulator: the period of the round robin.
    RoundRobinPeriod,
    /// `iso_uart`: For the simulator: how many detections in a row raise a flag; 2 if left out.
    ErrorCount,
    /// `iso_uart`: For the simulator: the other field in the formula of each `thermistor_resistance`.
    ThermistorRange,
    /// `iso_uart`: For the simulator: the number of the input to pull down.
    ThermistorPullDown,
    /// `iso_uart`: For the simulator: the flag of each open thermistor.
    ThermistorOpen,
    /// `iso_uart`: For the simulator: the flag of each shorted thermistor.
    ThermistorShorted,
    /// `iso_uart`: For the simulator: adds `block` to a multiread.
    MultireadBlock,
    /// `iso_uart`: For the simulator: adds this many thermistors.
    MultireadThermistors,
    /// `iso_uart`: For the simulator: adds `die_temperature`.
    MultireadDie,
}
impl Role {
    /// All of them, each at the index of its discriminant.
    pub const ALL: &[Self] = &[
        Self::Cell,
        Self::Block,
        Self::Aux,
        Self::DieTemperature,
        Self::Thermistor,
        Self::Shunt,
        Self::BalanceStatus,
        Self::PartId,
        Self::Version,
        Self::UniqueId,
        Self::OvervoltageLimit,
        Self::UndervoltageLimit,
        Self::HotLimit,
        Self::ColdLimit,
        Self::BalanceTimer,
        Self::Watchdog,
        Self::Lock,
        Self::NodeId,
        Self::FinalNode,
        Self::Reset,
        Self::Sleep,
        Self::KeptSettings,
        Self::Setup,
        Self::RoundRobin,
        Self::CellEnable,
        Self::StartCells,
        Self::StartBlock,
        Self::StartAux,
        Self::AuxEnable,
        Self::PauseBalancing,
        Self::SettlingDelay,
        Self::Multiread,
        Self::MultireadCells,
        Self::ThermistorResistance,
        Self::ThermistorCount,
        Self::ThermistorPulledDown,
        Self::ThermistorLimit,
        Self::ThermistorLimitRange,
        Self::ThermistorSummary,
        Self::ThermistorTestFailed,
        Self::DieLimit,
        Self::PinMode,
        Self::Summary,
        Self::BalanceSwitch,
        Self::BalanceStart,
        Self::ExtendedWatchdog,
        Self::BalanceGuard,
        Self::OpenLoadMax,
        Self::OpenLoadMin,
        Self::OpenLoad,
        Self::RoundRobinPeriod,
        Self::ErrorCount,
        Self::ThermistorRange,
        Self::ThermistorPullDown,
        Self::ThermistorOpen,
        Self::ThermistorShorted,
        Self::MultireadBlock,
        Self::MultireadThermistors,
        Self::MultireadDie,
    ];
    /// Its name in a description.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Cell => "cell",
            Self::Block => "block",
            Self::Aux => "aux",
            Self::DieTemperature => "die_temperature",
            Self::Thermistor => "thermistor",
            Self::Shunt => "shunt",
            Self::BalanceStatus => "balance_status",
            Self::PartId => "part_id",
            Self::Version => "version",
            Self::UniqueId => "unique_id",
            Self::OvervoltageLimit => "overvoltage_limit",
            Self::UndervoltageLimit => "undervoltage_limit",
            Self::HotLimit => "hot_limit",
            Self::ColdLimit => "cold_limit",
            Self::BalanceTimer => "balance_timer",
            Self::Watchdog => "watchdog",
            Self::Lock => "lock",
            Self::NodeId => "node_id",
            Self::FinalNode => "final_node",
            Self::Reset => "reset",
            Self::Sleep => "sleep",
            Self::KeptSettings => "kept_settings",
            Self::Setup => "setup",
            Self::RoundRobin => "round_robin",
            Self::CellEnable => "cell_enable",
            Self::StartCells => "start_cells",
            Self::StartBlock => "start_block",
            Self::StartAux => "start_aux",
            Self::AuxEnable => "aux_enable",
            Self::PauseBalancing => "pause_balancing",
            Self::SettlingDelay => "settling_delay",
            Self::Multiread => "multiread",
            Self::MultireadCells => "multiread_cells",
            Self::ThermistorResistance => "thermistor_resistance",
            Self::ThermistorCount => "thermistor_count",
            Self::ThermistorPulledDown => "thermistor_pulled_down",
            Self::ThermistorLimit => "thermistor_limit",
            Self::ThermistorLimitRange => "thermistor_limit_range",
            Self::ThermistorSummary => "thermistor_summary",
            Self::ThermistorTestFailed => "thermistor_test_failed",
            Self::DieLimit => "die_limit",
            Self::PinMode => "pin_mode",
            Self::Summary => "summary",
            Self::BalanceSwitch => "balance_switch",
            Self::BalanceStart => "balance_start",
            Self::ExtendedWatchdog => "extended_watchdog",
            Self::BalanceGuard => "balance_guard",
            Self::OpenLoadMax => "open_load_max",
            Self::OpenLoadMin => "open_load_min",
            Self::OpenLoad => "open_load",
            Self::RoundRobinPeriod => "round_robin_period",
            Self::ErrorCount => "error_count",
            Self::ThermistorRange => "thermistor_range",
            Self::ThermistorPullDown => "thermistor_pull_down",
            Self::ThermistorOpen => "thermistor_open",
            Self::ThermistorShorted => "thermistor_shorted",
            Self::MultireadBlock => "multiread_block",
            Self::MultireadThermistors => "multiread_thermistors",
            Self::MultireadDie => "multiread_die",
        }
    }
}
/// A number, a time or a list in the `link` section.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Param {
    /// Start value of the frame CRC.
    CrcSeed,
    /// The longest chain.
    MaxDevices,
    /// The fewest cells on one device; 1 if left out.
    MinCells,
    /// The most cells on one device; one a channel if left out.
    MaxCells,
    /// A short pack has this many cells on the lowest channels, and the rest on the highest.
    ShortPackBottom,
    /// A short pack has this many cells on the highest channels, and the rest on the lowest.
    ShortPackTop,
    /// From a wake-up until one device can talk.
    WakeTime,
    /// From a reset until a device can talk or be woken.
    ResetTime,
    /// The longest that a measurement takes.
    ConversionTime,
    /// How long the datasheet's input filter takes to recover from balancing.
    SettlingTime,
    /// Where temperatures have a cycle of their own: the longest until all are new.
    TemperatureTime,
    /// The longest between two reads of the averaging channel that loses no charge.
    ChargeTime,
    /// The shortest silence that ends a device's work, unless `watchdog` is set.
    WatchdogTime,
    /// `iso_uart`: The usual rate, in bits a second. The simulator runs at it.
    BitRate,
    /// `iso_uart`: Ten bits at the lowest rate that works. Timeouts follow from it.
    ByteTime,
    /// `iso_uart`: The longest from the end of a request to the start of its reply.
    ReplyTime,
    /// `iso_uart`: The pause that must follow a reply.
    ReleaseTime,
    /// `iso_uart`: The pause that must follow the answers to a broadcast read.
    BroadcastReleaseTime,
    /// `iso_uart`: The longest period of the round robin. The simulator uses it where there is no `round_robin_period`.
    RoundRobinTime,
    /// `iso_uart`: The longest that the round robin takes to flag a broken wire.
    OpenWireTime,
    /// `iso_uart`: A thermistor input with less resistance than this, in ohms, is shorted.
    ShortedOhms,
}
impl Param {
    /// All of them, each at the index of its discriminant.
    pub const ALL: &[Self] = &[
        Self::CrcSeed,
        Self::MaxDevices,
        Self::MinCells,
        Self::MaxCells,
        Self::ShortPackBottom,
        Self::ShortPackTop,
        Self::WakeTime,
        Self::ResetTime,
        Self::ConversionTime,
        Self::SettlingTime,
        Self::TemperatureTime,
        Self::ChargeTime,
        Self::WatchdogTime,
        Self::BitRate,
        Self::ByteTime,
        Self::ReplyTime,
        Self::ReleaseTime,
        Self::BroadcastReleaseTime,
        Self::RoundRobinTime,
        Self::OpenWireTime,
        Self::ShortedOhms,
    ];
    /// Its name in a description.
    pub const fn name(self) -> &'static str {
        match self {
            Self::CrcSeed => "crc_seed",
            Self::MaxDevices => "max_devices",
            Self::MinCells => "min_cells",
            Self::MaxCells => "max_cells",
            Self::ShortPackBottom => "short_pack_bottom",
            Self::ShortPackTop => "short_pack_top",
            Self::WakeTime => "wake_time",
            Self::ResetTime => "reset_time",
            Self::ConversionTime => "conversion_time",
            Self::SettlingTime => "settling_time",
            Self::TemperatureTime => "temperature_time",
            Self::ChargeTime => "charge_time",
            Self::WatchdogTime => "watchdog_time",
            Self::BitRate => "bit_rate",
            Self::ByteTime => "byte_time",
            Self::ReplyTime => "reply_time",
            Self::ReleaseTime => "release_time",
            Self::BroadcastReleaseTime => "broadcast_release_time",
            Self::RoundRobinTime => "round_robin_time",
            Self::OpenWireTime => "open_wire_time",
            Self::ShortedOhms => "shorted_ohms",
        }
    }
}
/// A group of operations that a chip may have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Ability {
    /// Measure cell voltages.
    Cells,
    /// Measure the voltage across all cells, apart from the cells.
    PackVoltage,
    /// Measure the voltage of auxiliary inputs.
    AuxInputs,
    /// Measure the chip's own temperature.
    DieTemperature,
    /// Measure thermistors.
    Thermistors,
    /// Read a revision or a serial number.
    Identity,
    /// Watch the cells for over- and undervoltage.
    VoltageLimits,
    /// Watch the thermistors for overtemperature.
    HotLimit,
    /// Watch the thermistors for undertemperature.
    ColdLimit,
    /// Watch its own temperature against a limit that can be set.
    DieLimit,
    /// Watch for overcurrent and short circuit.
    CurrentLimits,
    /// Set the watchdog's period.
    Watchdog,
    /// Report and clear faults.
    FaultFlags,
    /// Route chosen faults to a pin.
    FaultPin,
    /// Balance cells.
    Balancing,
    /// End balancing by a timer of its own.
    TimedBalancing,
    /// Find broken cell wires.
    OpenWire,
    /// Measure the pack's current.
    Current,
    /// Average the current without gaps, for counting charge.
    Charge,
    /// Drive the charge and discharge FETs.
    Switches,
}
impl Ability {
    /// All of them, each at the index of its discriminant.
    pub const ALL: &[Self] = &[
        Self::Cells,
        Self::PackVoltage,
        Self::AuxInputs,
        Self::DieTemperature,
        Self::Thermistors,
        Self::Identity,
        Self::VoltageLimits,
        Self::HotLimit,
        Self::ColdLimit,
        Self::DieLimit,
        Self::CurrentLimits,
        Self::Watchdog,
        Self::FaultFlags,
        Self::FaultPin,
        Self::Balancing,
        Self::TimedBalancing,
        Self::OpenWire,
        Self::Current,
        Self::Charge,
        Self::Switches,
    ];
    /// Its name in a description.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Cells => "cells",
            Self::PackVoltage => "pack_voltage",
            Self::AuxInputs => "aux_inputs",
            Self::DieTemperature => "die_temperature",
            Self::Thermistors => "thermistors",
            Self::Identity => "identity",
            Self::VoltageLimits => "voltage_limits",
            Self::HotLimit => "hot_limit",
            Self::ColdLimit => "cold_limit",
            Self::DieLimit => "die_limit",
            Self::CurrentLimits => "current_limits",
            Self::Watchdog => "watchdog",
            Self::FaultFlags => "fault_flags",
            Self::FaultPin => "fault_pin",
            Self::Balancing => "balancing",
            Self::TimedBalancing => "timed_balancing",
            Self::OpenWire => "open_wire",
            Self::Current => "current",
            Self::Charge => "charge",
            Self::Switches => "switches",
        }
    }
}
/// What a chip can do. The generator implements each trait where a description has the
/// roles for it, so an operation that a chip lacks does not compile.
pub mod ability {
    /// A chip that can measure cell voltages.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot measure cell voltages",
        label = "this needs the ability `cells`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `cells` takes"
    )]
    pub trait Cells: crate::Chip {}
    /// A chip that can measure the voltage across all cells, apart from the cells.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot measure the voltage across all cells, apart from the cells",
        label = "this needs the ability `pack_voltage`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `pack_voltage` takes"
    )]
    pub trait PackVoltage: crate::Chip {}
    /// A chip that can measure the voltage of auxiliary inputs.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot measure the voltage of auxiliary inputs",
        label = "this needs the ability `aux_inputs`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `aux_inputs` takes"
    )]
    pub trait AuxInputs: crate::Chip {}
    /// A chip that can measure the chip's own temperature.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot measure the chip's own temperature",
        label = "this needs the ability `die_temperature`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `die_temperature` takes"
    )]
    pub trait DieTemperature: crate::Chip {}
    /// A chip that can measure thermistors.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot measure thermistors",
        label = "this needs the ability `thermistors`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `thermistors` takes"
    )]
    pub trait Thermistors: crate::Chip {}
    /// A chip that can read a revision or a serial number.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot read a revision or a serial number",
        label = "this needs the ability `identity`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `identity` takes"
    )]
    pub trait Identity: crate::Chip {}
    /// A chip that can watch the cells for over- and undervoltage.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot watch the cells for over- and undervoltage",
        label = "this needs the ability `voltage_limits`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `voltage_limits` takes"
    )]
    pub trait VoltageLimits: crate::Chip {}
    /// A chip that can watch the thermistors for overtemperature.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot watch the thermistors for overtemperature",
        label = "this needs the ability `hot_limit`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `hot_limit` takes"
    )]
    pub trait HotLimit: crate::Chip {}
    /// A chip that can watch the thermistors for undertemperature.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot watch the thermistors for undertemperature",
        label = "this needs the ability `cold_limit`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `cold_limit` takes"
    )]
    pub trait ColdLimit: crate::Chip {}
    /// A chip that can watch its own temperature against a limit that can be set.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot watch its own temperature against a limit that can be set",
        label = "this needs the ability `die_limit`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `die_limit` takes"
    )]
    pub trait DieLimit: crate::Chip {}
    /// A chip that can watch for overcurrent and short circuit.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot watch for overcurrent and short circuit",
        label = "this needs the ability `current_limits`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `current_limits` takes"
    )]
    pub trait CurrentLimits: crate::Chip {}
    /// A chip that can set the watchdog's period.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot set the watchdog's period",
        label = "this needs the ability `watchdog`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `watchdog` takes"
    )]
    pub trait Watchdog: crate::Chip {}
    /// A chip that can report and clear faults.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot report and clear faults",
        label = "this needs the ability `fault_flags`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `fault_flags` takes"
    )]
    pub trait FaultFlags: crate::Chip {}
    /// A chip that can route chosen faults to a pin.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot route chosen faults to a pin",
        label = "this needs the ability `fault_pin`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `fault_pin` takes"
    )]
    pub trait FaultPin: crate::Chip {}
    /// A chip that can balance cells.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot balance cells",
        label = "this needs the ability `balancing`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `balancing` takes"
    )]
    pub trait Balancing: crate::Chip {}
    /// A chip that can end balancing by a timer of its own.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot end balancing by a timer of its own",
        label = "this needs the ability `timed_balancing`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `timed_balancing` takes"
    )]
    pub trait TimedBalancing: crate::Chip {}
    /// A chip that can find broken cell wires.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot find broken cell wires",
        label = "this needs the ability `open_wire`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `open_wire` takes"
    )]
    pub trait OpenWire: crate::Chip {}
    /// A chip that can measure the pack's current.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot measure the pack's current",
        label = "this needs the ability `current`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `current` takes"
    )]
    pub trait Current: crate::Chip {}
    /// A chip that can average the current without gaps, for counting charge.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot average the current without gaps, for counting charge",
        label = "this needs the ability `charge`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `charge` takes"
    )]
    pub trait Charge: crate::Chip {}
    /// A chip that can drive the charge and discharge FETs.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot drive the charge and discharge FETs",
        label = "this needs the ability `switches`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `switches` takes"
    )]
    pub trait Switches: crate::Chip {}
}
/// Calls a macro with the name of every ability's trait.
#[doc(hidden)]
#[macro_export]
macro_rules! __with_abilities {
    ($callback:ident) => {
        $callback ! { Cells PackVoltage AuxInputs DieTemperature Thermistors Identity
        VoltageLimits HotLimit ColdLimit DieLimit CurrentLimits Watchdog FaultFlags
        FaultPin Balancing TimedBalancing OpenWire Current Charge Switches }
    };
}
