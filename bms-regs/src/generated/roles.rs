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
    /// Self-test: another sensor on the die.
    SecondDieTemperature,
    /// The share of its divider's supply at each thermistor input.
    Thermistor,
    /// The voltage across the current shunt.
    Shunt,
    /// Set for each channel that is balancing.
    BalanceStatus,
    /// The overtemperature flag of each input. That of an input with no thermistor is no fault.
    HotFlags,
    /// The undertemperature flag of each input, likewise.
    ColdFlags,
    /// A fault flag under which others mean nothing.
    VoidingFlag,
    /// The flags that are no fault while `voiding_flag` is set.
    VoidFlags,
    /// Settings that `bms bringup` may flip just after a reset: they drive no pin, close no switch and leave the link alone.
    HarmlessSettings,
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
    /// Whatever else the limits rest on, such as the period of the chip's checks. `protect` writes it.
    LimitSetup,
    /// How long each channel balances.
    BalanceTimer,
    /// The share of the time for which a switch is closed: one field for all channels, or one for each.
    BalanceDuty,
    /// The fields that set the resolution of the cells and the block. All get the same code, with the start of a conversion.
    Resolutions,
    /// For each digital pin, the field and value that make it an input.
    GpioInput,
    /// For each, the field and value that drive it. They are written after `gpio_input`.
    GpioOutput,
    /// For each, the field and value that let it drive low only.
    GpioOpenDrain,
    /// For each, the field and value that take it from its other job.
    GpioSetup,
    /// For each, the bit that is 1 to drive it high.
    GpioLevel,
    /// For each, the bit that is 1 while it is high.
    GpioState,
    /// A flag that 0 clears: the pins' supply was too low, and they are off.
    GpioSupplyFlag,
    /// 1 while the pins of `uart_gpios` carry the link.
    GpioUart,
    /// Simulator: set for each pin that has gone high.
    GpioRose,
    /// Simulator: set for each pin that is high, until it is read.
    GpioWasHigh,
    /// Simulator: set for each output that does not follow its level.
    GpioShorted,
    /// Simulator: set while one of them is.
    AnyGpioShorted,
    /// Simulator: what it does not model. A write fails that gives a field the value after `=`, or else any but its reset value.
    UnsimulatedSettings,
    /// Simulator: registers that it does not fill. A read of one fails.
    UnsimulatedResults,
    /// Lets an overvoltage end a sleep.
    WakeOnOvervoltage,
    /// The same for an undervoltage.
    WakeOnUndervoltage,
    /// The same for a hot thermistor.
    WakeOnHot,
    /// The same for a cold thermistor.
    WakeOnCold,
    /// Keeps silence from resetting a device, so that the cause of a wake-up waits for the host.
    OutlastSilence,
    /// The length of silence that a device allows.
    Watchdog,
    /// The key that unlocks `locked` registers. Writing 0 locks them.
    Lock,
    /// `bcc`: The device's number; 0 after a reset. The reset value of its register must forward frames.
    /// `iso_uart`: A device's number, which it forgets in sleep.
    NodeId,
    /// `bcc`: What the last device on TPL gets with its number. Leave it out for a chain that loops back.
    /// `tpl3`: What the last device on TPL gets. Leave it out for a chain that loops back.
    ChainEnd,
    /// `bcc`: 1 puts the device to sleep.
    /// `iso_uart`: Puts a device to sleep.
    /// `tpl3`: The command to sleep with the settings kept.
    Sleep,
    /// `bcc`: The mode before the present one. Keep-alive reads it.
    PreviousMode,
    /// `bcc`: What start-up writes last, such as zeros to the flags that a reset or a wake-up sets.
    Startup,
    /// `bcc`: Further flags that a reset sets. Start-up gives them these values.
    StaleFlags,
    /// `bcc`: 1 if the chip has found an EEPROM. Then `eeprom_flag` after a reset is an internal fault.
    EepromPresent,
    /// `bcc`: Set by power-on. If `startup` clears it, that is confirmed.
    PowerOnFlag,
    /// `bcc`: Set by any other reset, and confirmed likewise.
    ResetFlag,
    /// `bcc`: Set when a device falls asleep without a number, and confirmed likewise.
    IdleFlag,
    /// `bcc`: 1 resets the device. The link composes this whole register, and never reads it first.
    /// `panasonic_spi`: Resets the chip. It shares its register with `continuous`.
    SoftReset,
    /// `bcc`: Makes the chip convert by itself, so that limits trip. 0 stops that.
    WatchOn,
    /// `bcc`: 1 runs the current channel and the coulomb counter.
    /// `panasonic_spi`: Runs the converter behind `shunt` with each scan.
    CurrentOn,
    /// `bcc`: The main switch of balancing. A change to 1 starts the timers of all enabled channels.
    /// `panasonic_spi`: Closes the chosen switches. Reading it back also proves that a latch in the same write has arrived.
    BalanceOn,
    /// `bcc`: 1 opens all balancing switches, while their timers run on.
    /// `tpl3`: Holds balancing up. Writing 0 lets it go on.
    BalancePause,
    /// `bcc`: 1 enters Diagnostic mode and 0 leaves it. The same bit reads as 1 in that mode.
    DiagnosticMode,
    /// `bcc`: Allows Diagnostic mode, with a long timeout.
    DiagnosticSetup,
    /// `bcc`: 1 starts a conversion of all inputs, and clears their valid bits.
    Start,
    /// `bcc`: 1 while that conversion runs.
    Busy,
    /// `bcc`: Written with each start. `conversion_time` must hold for it.
    ConverterSetup,
    /// `bcc`: A value that does nothing, reads back, and is not there after a reset. On TPL it shows that a device has heard a start.
    FirstTag,
    /// `bcc`: Another value of the same field. Starts take turns with the two.
    SecondTag,
    /// `bcc`: For each auxiliary input, the value that measures a voltage. 0 measures a share of the divider's supply.
    AbsoluteInput,
    /// `bcc`: Set for each channel that is checked against the limits.
    CellWatch,
    /// `bcc`: On a part without `cell_watch`: turns those checks off.
    UnusedWatch,
    /// `bcc`: Makes `overvoltage_limit` count, where the chip has others too.
    SharedOvervoltage,
    /// `bcc`: The same for `undervoltage_limit`.
    SharedUndervoltage,
    /// `bcc`: Keeps the notices off the fault pin.
    QuietPin,
    /// `bcc`: 1 enables a channel and starts its timer. The same bit reads as 1 while its switch is closed.
    /// `tpl3`: Balances each channel.
    BalanceChannel,
    /// `bcc`: 1 loads the odd channels, in Diagnostic mode.
    OddLoads,
    /// `bcc`: 1 loads the even channels.
    EvenLoads,
    /// `bcc`: Self-test: goes with those loads to test the cell limits. Like the next nine, it counts only in Diagnostic mode, and ends with it.
    ComparatorTest,
    /// `bcc`: Self-test: makes each channel convert a Zener reference.
    ChannelTest,
    /// `bcc`: Self-test: makes the channels and `block` convert the voltage between a sense pin and its balancing pin.
    LeakTest,
    /// `bcc`: Self-test: turns that voltage over.
    LeakPolarity,
    /// `bcc`: Self-test: the switches that test the balancing paths, with their values. They take turns.
    PathLoads,
    /// `bcc`: Self-test: drives each analog input to its `test_level`.
    InputTest,
    /// `bcc`: Self-test: drives a current into the shunt's pins.
    ShuntPullUp,
    /// `bcc`: Self-test: grounds the inputs of the current amplifier.
    ShuntGrounded,
    /// `bcc`: Self-test: connects them to a reference.
    ShuntReference,
    /// `bcc`: Self-test: makes the fault pin active.
    PinTest,
    /// `bcc`: Self-test: 1 drives an input high under `input_test`, and 0 low.
    TestLevel,
    /// `bcc`: Self-test: the flag of each open balancing path.
    OpenPath,
    /// `bcc`: Self-test: the flag of an open shunt.
    OpenShunt,
    /// `bcc`: Self-test: the amplifier's gain for `shunt_grounded`, in the register of `start`.
    HighestGain,
    /// `bcc`: Self-test: its gain for `shunt_reference`, likewise.
    LowestGain,
    /// `bcc`: Self-test: what the chip adds to each sample of `shunt`.
    ShuntTrim,
    /// `bcc`: Written for an odd number of cells, so that the loads still alternate.
    OddCellCount,
    /// `bcc`: A flag that 0 clears: the current sample was out of range.
    ShuntSaturated,
    /// `bcc`: A flag that 0 clears: the gain changed during the sample.
    ShuntUnsteady,
    /// `bcc`: Lets the coulomb counter roll over, and keeps a read from clearing it.
    ChargeMode,
    /// `bcc`: The sum of the codes of `shunt`, in 32 bits.
    ChargeSum,
    /// `bcc`: Their number, in 16 bits.
    ChargeSamples,
    /// `bcc`: Makes a write of its register fetch a byte of the EEPROM.
    EepromRead,
    /// `bcc`: Makes it program one.
    EepromWrite,
    /// `bcc`: That byte's address. Its width gives the size of the EEPROM.
    EepromAddress,
    /// `bcc`: The byte to program.
    EepromByte,
    /// `bcc`: 1 while the transfer runs.
    EepromBusy,
    /// `bcc`: 1 if it failed.
    EepromError,
    /// `bcc`: The byte that was fetched last.
    EepromData,
    /// `bcc`: Chooses a word of factory data.
    /// `panasonic_spi`: Chooses a word of factory data.
    FuseAddress,
    /// `bcc`: That word.
    /// `panasonic_spi`: Shows that word.
    FuseData,
    /// `bcc`: Simulator: 1 keeps frames from the next device.
    ForwardingOff,
    /// `bcc`: Simulator: whether silence resets the device.
    SilenceResponse,
    /// `bcc`: The field of `watch_on`: the time between the chip's own conversions. 0 is never, and a code without a time is back to back.
    WatchPeriod,
    /// `bcc`: The longest stay in Diagnostic mode, in the register of `diagnostic_mode`.
    DiagnosticTimeout,
    /// `bcc`: Simulator: the resolution of the cells' converter.
    Resolution,
    /// `bcc`: The power of two of the samples in a conversion, in the register of `start`.
    Averaging,
    /// `bcc`: Self-test: the test reference, as each converter measures it.
    /// `tpl3`: Self-test: each chain's reference, as the other measures it.
    Reference,
    /// `bcc`: Simulator: the limit without `shared_overvoltage`.
    OwnOvervoltageLimit,
    /// `bcc`: Simulator: the limit without `shared_undervoltage`.
    OwnUndervoltageLimit,
    /// `bcc`: Simulator: set while one of `hot_flags` is.
    AnyHot,
    /// `bcc`: Simulator: set while one of `cold_flags` is.
    AnyCold,
    /// `bcc`: Simulator: set for each channel whose timer has run out.
    BalanceEnded,
    /// `bcc`: 1 clears the coulomb counter, which it needs after a sleep. It lies in the register of `start`.
    ChargeReset,
    /// `bcc`: Simulator: 1 makes a read clear it too.
    ChargeClearsOnRead,
    /// `bcc`: Simulator: 0 makes it stop at its limits.
    ChargeRollsOver,
    /// `bcc`: Simulator: the flags for its sum's upper limit, its lower limit, and the number of samples.
    ChargeOverflows,
    /// `bcc`: Simulator: set while one of them is.
    AnyChargeOverflow,
    /// `bcc`: Simulator: set by a damaged frame.
    ErrorFlag,
    /// `bcc`: Simulator: the number of damaged frames.
    /// `iso_uart`: How many detections in a row raise a flag. The simulator takes 2 if it is left out.
    ErrorCount,
    /// `bcc`: Simulator: set when that number overflows.
    ErrorOverflowFlag,
    /// `bcc`: Simulator: set when `watchdog` runs out.
    WatchdogFlag,
    /// `bcc`: Simulator: set when `diagnostic_timeout` runs out.
    DiagnosticTimeoutFlag,
    /// `bcc`: Simulator: set when a select pulse ends a sleep.
    WakeFlag,
    /// `bcc`: Set by a reset that could not load an EEPROM.
    EepromFlag,
    /// `iso_uart`: Marks the last device. It shares the register of `node_id`.
    FinalNode,
    /// `iso_uart`: Resets every register, also those that sleep keeps.
    Reset,
    /// `iso_uart`: Registers with settings that outlive sleep. Start-up gives them their reset values.
    KeptSettings,
    /// `iso_uart`: Whatever else start-up must write, such as limits that have no known reset value.
    /// `tpl3`: Settings for start-up, made first. They switch every limit off, and make a period no longer than `conversion_time`.
    Setup,
    /// `iso_uart`: Starts the round robin, where it does not run after reset.
    RoundRobin,
    /// `iso_uart`: Whole words of unknown layout that start-up writes. Like `round_robin`, they may read back otherwise.
    UnverifiedSetup,
    /// `iso_uart`: Set for each channel that has a cell.
    /// `tpl3`: Measures each channel.
    CellEnable,
    /// `iso_uart`: Converts the cells: the start bit, and then settings such as the resolution, not all 0. Where the layout is unknown, one `trigger` field for the whole word.
    StartCells,
    /// `iso_uart`: Converts `block`, likewise. It shares the register of `start_cells`.
    StartBlock,
    /// `iso_uart`: Converts the inputs of `aux_enable`. Each `aux` result needs a valid bit that a read clears.
    StartAux,
    /// `iso_uart`: One bit for each `aux` input, set to have it converted.
    /// `tpl3`: Measures each input, in the order of `aux`.
    AuxEnable,
    /// `iso_uart`: Opens the switches for a conversion. It shares the register of `start_cells`. Without it and `settling_delay` the link opens them itself, but for a timed run, whose cells and their neighbours read as disturbed.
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
    /// `tpl3`: For the simulator: set for each switch that is closed at this instant.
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
    /// `iso_uart`: Self-test: the least that a balancing current may drop across the filter resistor.
    BalancingDropMin,
    /// `iso_uart`: Self-test: the most.
    BalancingDropMax,
    /// `iso_uart`: Self-test: also converts the cells of `secondary_enable` on a second path. It shares the register of `start_cells`.
    StartSecondary,
    /// `iso_uart`: Self-test: set for each channel that takes part.
    SecondaryEnable,
    /// `iso_uart`: Self-test: the highest of those cells, and the lowest.
    SecondaryResult,
    /// `iso_uart`: Self-test: a count of its updates, in the register of each.
    SecondaryCount,
    /// `iso_uart`: Self-test: makes `start_aux` measure a resistor inside the chip.
    ResistorTest,
    /// `iso_uart`: Self-test: the number of the current source for that.
    ResistorSource,
    /// `iso_uart`: Self-test: the code of each source's current.
    ResistorLevel,
    /// `iso_uart`: Self-test: the result, with a valid bit that a read clears.
    ResistorResult,
    /// `iso_uart`: Self-test: the source and the level of that result, in its register.
    ResistorUsed,
    /// `iso_uart`: Self-test: counts the main oscillator, and wraps.
    ClockCount,
    /// `iso_uart`: Spreads a conversion over `long_samples` samples, in the register of `start_cells`.
    LongMode,
    /// `iso_uart`: The time from one of those samples to the next.
    LongStep,
    /// `iso_uart`: The steps between two round robins in sleep; 0 for none. It must outlive sleep.
    SleepSteps,
    /// `iso_uart`: The period of the round robin. `temperature_time` and `open_wire_time` hold for its reset value.
    RoundRobinPeriod,
    /// `iso_uart`: The other field in the formula of each `thermistor_resistance`: its current source.
    ThermistorRange,
    /// `iso_uart`: Self-test: the number of the input to pull down.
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
    /// `panasonic_spi`: Registers that do not read 0. A reply of zeros counts only once a burst that reaches one of the nearest two confirms it.
    Anchor,
    /// `panasonic_spi`: Registers that start-up writes with their reset values, in case `soft_reset` misses them.
    Defaults,
    /// `panasonic_spi`: Shuts the chip down, until its wake-up pin rises.
    Shutdown,
    /// `panasonic_spi`: Runs the watchdog. Start-up sets it.
    WatchdogOn,
    /// `panasonic_spi`: Holds while the chip can measure voltages.
    Active,
    /// `panasonic_spi`: Repeats the scan without end. Start-up sets it.
    Continuous,
    /// `panasonic_spi`: Keeps the voltage limits going in standby. It shares its register with `continuous`.
    StandbyScan,
    /// `panasonic_spi`: Makes a latch wait for the end of the running scan. It must differ from the reset value, since its loss is the sign of a reset.
    DeferredLatch,
    /// `panasonic_spi`: Copies a scan's voltages to their registers, and reads back until that is done. It shares its register with `balance_on`.
    VoltageLatch,
    /// `panasonic_spi`: Set for each channel to measure.
    ChannelSelect,
    /// `panasonic_spi`: Measures `block`.
    BlockSelect,
    /// `panasonic_spi`: Measures `aux`: one field an input.
    AuxSelect,
    /// `panasonic_spi`: Measures `pull_up_supply`.
    SupplySelect,
    /// `panasonic_spi`: One bit for each of the lowest `aux` inputs, 8 at most, that connects its pull-up.
    PullUp,
    /// `panasonic_spi`: The voltage that feeds the pull-ups.
    PullUpSupply,
    /// `panasonic_spi`: Set for each channel that is not compared with the upper limit.
    OvervoltageMask,
    /// `panasonic_spi`: Set for each channel that is not compared with the lower limit.
    UndervoltageMask,
    /// `panasonic_spi`: Stops the chip from forcing the top bit of `overvoltage_limit`.
    FullRange,
    /// `panasonic_spi`: Set for each channel to balance.
    BalanceSelect,
    /// `panasonic_spi`: Powers the balancing switches. Its opposite pauses them.
    BalancePower,
    /// `panasonic_spi`: Enables the test currents.
    WireTest,
    /// `panasonic_spi`: Set for each channel whose upper pin carries its test current.
    WireLoad,
    /// `panasonic_spi`: The same for the lowest pin.
    BottomWireLoad,
    /// `panasonic_spi`: As `voltage_latch`, for `shunt`.
    CurrentLatch,
    /// `panasonic_spi`: Runs the averaging converter.
    WindowOn,
    /// `panasonic_spi`: Lets it run beside the one behind `shunt`.
    BothConverters,
    /// `panasonic_spi`: A flag that rises at the end of each window, and that writing 1 clears.
    WindowDone,
    /// `panasonic_spi`: Copies the last window to `window_mean`. It shares its register with `balance_on`.
    WindowLatch,
    /// `panasonic_spi`: The mean voltage across the shunt in one window.
    WindowMean,
    /// `panasonic_spi`: The most voltage across the shunt while charging.
    ChargeLimit,
    /// `panasonic_spi`: How long it may be exceeded.
    ChargeDelay,
    /// `panasonic_spi`: Arms that limit.
    ChargeDetect,
    /// `panasonic_spi`: The most voltage across the shunt while discharging.
    DischargeLimit,
    /// `panasonic_spi`: How long it may be exceeded.
    DischargeDelay,
    /// `panasonic_spi`: Arms that limit.
    DischargeDetect,
    /// `panasonic_spi`: The voltage across the shunt that counts as a short circuit.
    ShortCircuitLimit,
    /// `panasonic_spi`: How long it may be exceeded.
    ShortCircuitDelay,
    /// `panasonic_spi`: Arms that limit.
    ShortCircuitDetect,
    /// `panasonic_spi`: 1 turns the charge FET on.
    ChargeFet,
    /// `panasonic_spi`: 1 turns the discharge FET on.
    DischargeFet,
    /// `panasonic_spi`: 1 while the charge FET is driven on.
    ChargeFetStatus,
    /// `panasonic_spi`: 1 while the discharge FET is driven on.
    DischargeFetStatus,
    /// `panasonic_spi`: Lets an alarm turn a FET off.
    FetCutoff,
    /// `panasonic_spi`: Keeps that FET off after the alarm, until `fet_release`.
    FetHold,
    /// `panasonic_spi`: Frees the FETs from alarms that have ended. The link takes it back.
    FetRelease,
    /// `panasonic_spi`: 1 turns each high-voltage output on.
    Output,
    /// `panasonic_spi`: 1 while each of them is on.
    OutputStatus,
    /// `panasonic_spi`: What each of them does during an alarm, given `outputs_follow_alarm`.
    OutputOnAlarm,
    /// `panasonic_spi`: Hands the outputs to `output_on_alarm` during an alarm. It needs `fet_cutoff`.
    OutputsFollowAlarm,
    /// `panasonic_spi`: For the simulator: starts one scan, unless `continuous` holds.
    SingleScan,
    /// `panasonic_spi`: Switches the SPI port off, unless `active` holds.
    StopSpi,
    /// `panasonic_spi`: For the simulator: rises at the end of a scan.
    ScanDone,
    /// `panasonic_spi`: For the simulator: rises with each new result for `shunt`.
    CurrentDone,
    /// `panasonic_spi`: The channels that are above the upper limit now. List it under `faults` too, so that no FET is freed on them.
    OvervoltageNow,
    /// `panasonic_spi`: Likewise, the channels that are below the lower limit now.
    UndervoltageNow,
    /// `panasonic_spi`: How far a cell must fall to end an overvoltage.
    OvervoltageHysteresis,
    /// `panasonic_spi`: How far a cell must rise to end an undervoltage.
    UndervoltageHysteresis,
    /// `panasonic_spi`: From an overvoltage to its alarm.
    OvervoltageDelay,
    /// `panasonic_spi`: From an undervoltage to its alarm.
    UndervoltageDelay,
    /// `panasonic_spi`: For the simulator: the comparators for charge, discharge and short circuit.
    OvercurrentNow,
    /// `panasonic_spi`: For the simulator: holds while the FET drivers have power.
    FetPower,
    /// `panasonic_spi`: For the simulator: makes a voltage alarm turn both FETs off.
    CutBothFets,
    /// `tpl3`: The device's number. A read of its register must change nothing.
    DeviceAddress,
    /// `tpl3`: The chain's number, in the register of `device_address`.
    ChainAddress,
    /// `tpl3`: The number of devices, in the same register.
    ChainLength,
    /// `tpl3`: The bit that passes frames on to the next device, in the same register.
    Forwarding,
    /// `tpl3`: The command that resets a device. With its neutral value it does nothing, and feeds the watchdog.
    DeepSleep,
    /// `tpl3`: What a device shows from a reset until it first sleeps.
    NeverSlept,
    /// `tpl3`: The checksums of a sound factory calibration. Start-up refuses a device without them.
    Calibration,
    /// `tpl3`: The same in the secondary chain, which must agree with the primary one.
    SecondaryCellEnable,
    /// `tpl3`: For each input of `thermistor`, the field and value that make it a share of its divider's supply.
    ThermistorReference,
    /// `tpl3`: For each input that has limits, the field and value that measure it.
    ThermistorEnable,
    /// `tpl3`: Runs the primary and then the secondary chain. Sleep takes it back.
    MeasureEnable,
    /// `tpl3`: Sets all of `measure_enable` in one write, so that the chains start together.
    MeasureStart,
    /// `tpl3`: The triggers that end one average and begin the next, in one register: that of the cells, then one for each input of `aux`.
    Capture,
    /// `tpl3`: Shows that the cells' running average has enough scans.
    CaptureReady,
    /// `tpl3`: The scans in the cells' last average. A read must clear it.
    CaptureCount,
    /// `tpl3`: The channel that gets the open-wire load, in the register of `capture`. Its neutral value is none.
    TestLoad,
    /// `tpl3`: Self-test: shows the code of `test_load` that is in force.
    HeldLoad,
    /// `tpl3`: Self-test: a value that does nothing, and tells `attach` that a check has changed settings.
    TestMark,
    /// `tpl3`: Self-test: measures each cell on both paths at once, for one period each.
    StartSynchronous,
    /// `tpl3`: Self-test: each cell's result of that, from its sense pins. A read must use it up.
    FirstCell,
    /// `tpl3`: Self-test: the same from its balancing pins, or the result of `start_fast`.
    SecondCell,
    /// `tpl3`: Self-test: measures each cell briefly at its balancing pins.
    StartFast,
    /// `tpl3`: Self-test: loads the balancing pins of whichever cell is being measured.
    BalanceLoad,
    /// `tpl3`: Self-test: 1 loads each input of `thermistor`.
    InputLoad,
    /// `tpl3`: Self-test: the periodic result of each of those inputs.
    PeriodicThermistor,
    /// `tpl3`: Self-test: each limit of an input, with the value that turns it off.
    InputLimitsOff,
    /// `tpl3`: Self-test: the results of the internal analog supply.
    AnalogSupply,
    /// `tpl3`: Self-test: those of the dividers' supply.
    DividerSupply,
    /// `tpl3`: Self-test: those of the link's supply.
    LinkSupply,
    /// `tpl3`: Self-test: the chip's checksums of its settings.
    Checksum,
    /// `tpl3`: Self-test: tests the supply monitors.
    StartMonitorTest,
    /// `tpl3`: Self-test: shows that this has run through.
    MonitorTestDone,
    /// `tpl3`: Self-test: has a bit set for each monitor that has failed.
    MonitorTestFailed,
    /// `tpl3`: Self-test: the register of the flags that it raises, which writing 1 clears.
    MonitorFlags,
    /// `tpl3`: Self-test: the registers by which those flags reset the chip or reach the pin. 0 stops that.
    MonitorResponses,
    /// `tpl3`: For the simulator: the registers under the checksums. Each counts for the one that shares its top six address bits.
    Checksummed,
    /// `tpl3`: Compares each channel with the voltage limits.
    LimitEnable,
    /// `tpl3`: Makes the pin an output for whatever the `pin` settings route to it.
    FaultPinEnable,
    /// `tpl3`: Stops measuring that pin, which has no filter.
    FaultPinInput,
    /// `tpl3`: Runs the I2C controller. The opposite ends a transfer with a stop.
    I2cEnable,
    /// `tpl3`: Its clock.
    I2cClock,
    /// `tpl3`: Starts a transfer of this many bytes, addresses included. 0 starts none.
    I2cCount,
    /// `tpl3`: The bytes before the repeated start that turns to reading; 0 for none.
    I2cReadAfter,
    /// `tpl3`: 1 ends the transfer with a stop. It reads back, and so shows that the start has arrived.
    I2cStop,
    /// `tpl3`: The registers of the bytes, two each with the earlier one in the low half.
    I2cData,
    /// `tpl3`: 1 while the transfer runs.
    I2cPending,
    /// `tpl3`: 1 while no stop has freed the bus.
    I2cHeld,
    /// `tpl3`: 1 if a byte was not acknowledged.
    I2cNack,
    /// `tpl3`: The bytes before that one.
    I2cAcknowledged,
    /// `tpl3`: 1 if the bus did not carry a bit as it was sent.
    I2cWrongBit,
    /// `tpl3`: The registers whose read releases the pin.
    FaultPinReason,
    /// `tpl3`: The main switch of balancing.
    BalanceEnable,
    /// `tpl3`: The time after which all balancing ends. It runs on during a pause.
    BalanceTimeout,
    /// `tpl3`: Lets `balance_timer` stop each channel.
    BalanceTimerEnable,
    /// `tpl3`: Sets every `balance_timer` at once. An untimed run gives it its highest code.
    AllBalanceTimers,
    /// `tpl3`: Checks each balancing switch. A channel with no cell would fail the check.
    SwitchMonitor,
    /// `tpl3`: The scans in a periodic result of each chain, after each of which the limits are checked.
    PeriodLengths,
    /// `tpl3`: The periodic result of each channel, which may be negative.
    BusBar,
    /// `tpl3`: The voltage at which a channel stops. It is `undervoltage_limit`, whose work then passes to the four roles below.
    BalanceTarget,
    /// `tpl3`: The lower limit of the cells while there is a target.
    SecondUndervoltageLimit,
    /// `tpl3`: Its flags, which are laid out like those of `undervoltage`.
    SecondUndervoltageFlags,
    /// `tpl3`: Routes them to the fault pin.
    SecondUndervoltagePin,
    /// `tpl3`: Lets them end a sleep.
    WakeOnSecondUndervoltage,
    /// `tpl3`: Lets `balance_target` stop each channel.
    BalanceTargetEnable,
    /// `tpl3`: The time between two checks of the limits in sleep; 0 for none.
    SleepPeriod,
    /// `tpl3`: The supplies that the thermistors need for those checks.
    SleepSupplies,
    /// `tpl3`: Passes a wake-up on along the chain.
    WakeChain,
    /// `tpl3`: Makes the first device send that in the form that the host's transceiver knows.
    WakeNearHost,
    /// `tpl3`: The same for the last device of a ring.
    WakeFarHost,
    /// `tpl3`: The registers whose read clears the causes of the last wake-up.
    WakeReason,
    /// `tpl3`: For the simulator: what a device shows after it has slept.
    HasSlept,
    /// `tpl3`: For the simulator: the registers that sleep resets.
    LostInSleep,
    /// `tpl3`: For the simulator: the registers that outlive a reset.
    KeptInReset,
    /// `tpl3`: For the simulator: the registers that write to both measurement chains.
    BothChains,
    /// `tpl3`: For the simulator: where each of `both_chains` goes in the primary chain.
    PrimaryChain,
    /// `tpl3`: For the simulator: the same in the secondary chain.
    SecondaryChain,
    /// `tpl3`: For the simulator: the scans in a periodic result.
    PeriodLength,
    /// `tpl3`: For the simulator: the key that starts the emergency discharge, and the one that stops it.
    Discharge,
    /// `tpl3`: For the simulator: the flags for a bad frame length, a bad CRC and a wrong SPI transfer length, then their counter.
    LinkErrors,
}
impl Role {
    /// All of them, each at the index of its discriminant.
    pub const ALL: &[Self] = &[
        Self::Cell,
        Self::Block,
        Self::Aux,
        Self::DieTemperature,
        Self::SecondDieTemperature,
        Self::Thermistor,
        Self::Shunt,
        Self::BalanceStatus,
        Self::HotFlags,
        Self::ColdFlags,
        Self::VoidingFlag,
        Self::VoidFlags,
        Self::HarmlessSettings,
        Self::PartId,
        Self::Version,
        Self::UniqueId,
        Self::OvervoltageLimit,
        Self::UndervoltageLimit,
        Self::HotLimit,
        Self::ColdLimit,
        Self::LimitSetup,
        Self::BalanceTimer,
        Self::BalanceDuty,
        Self::Resolutions,
        Self::GpioInput,
        Self::GpioOutput,
        Self::GpioOpenDrain,
        Self::GpioSetup,
        Self::GpioLevel,
        Self::GpioState,
        Self::GpioSupplyFlag,
        Self::GpioUart,
        Self::GpioRose,
        Self::GpioWasHigh,
        Self::GpioShorted,
        Self::AnyGpioShorted,
        Self::UnsimulatedSettings,
        Self::UnsimulatedResults,
        Self::WakeOnOvervoltage,
        Self::WakeOnUndervoltage,
        Self::WakeOnHot,
        Self::WakeOnCold,
        Self::OutlastSilence,
        Self::Watchdog,
        Self::Lock,
        Self::NodeId,
        Self::ChainEnd,
        Self::Sleep,
        Self::PreviousMode,
        Self::Startup,
        Self::StaleFlags,
        Self::EepromPresent,
        Self::PowerOnFlag,
        Self::ResetFlag,
        Self::IdleFlag,
        Self::SoftReset,
        Self::WatchOn,
        Self::CurrentOn,
        Self::BalanceOn,
        Self::BalancePause,
        Self::DiagnosticMode,
        Self::DiagnosticSetup,
        Self::Start,
        Self::Busy,
        Self::ConverterSetup,
        Self::FirstTag,
        Self::SecondTag,
        Self::AbsoluteInput,
        Self::CellWatch,
        Self::UnusedWatch,
        Self::SharedOvervoltage,
        Self::SharedUndervoltage,
        Self::QuietPin,
        Self::BalanceChannel,
        Self::OddLoads,
        Self::EvenLoads,
        Self::ComparatorTest,
        Self::ChannelTest,
        Self::LeakTest,
        Self::LeakPolarity,
        Self::PathLoads,
        Self::InputTest,
        Self::ShuntPullUp,
        Self::ShuntGrounded,
        Self::ShuntReference,
        Self::PinTest,
        Self::TestLevel,
        Self::OpenPath,
        Self::OpenShunt,
        Self::HighestGain,
        Self::LowestGain,
        Self::ShuntTrim,
        Self::OddCellCount,
        Self::ShuntSaturated,
        Self::ShuntUnsteady,
        Self::ChargeMode,
        Self::ChargeSum,
        Self::ChargeSamples,
        Self::EepromRead,
        Self::EepromWrite,
        Self::EepromAddress,
        Self::EepromByte,
        Self::EepromBusy,
        Self::EepromError,
        Self::EepromData,
        Self::FuseAddress,
        Self::FuseData,
        Self::ForwardingOff,
        Self::SilenceResponse,
        Self::WatchPeriod,
        Self::DiagnosticTimeout,
        Self::Resolution,
        Self::Averaging,
        Self::Reference,
        Self::OwnOvervoltageLimit,
        Self::OwnUndervoltageLimit,
        Self::AnyHot,
        Self::AnyCold,
        Self::BalanceEnded,
        Self::ChargeReset,
        Self::ChargeClearsOnRead,
        Self::ChargeRollsOver,
        Self::ChargeOverflows,
        Self::AnyChargeOverflow,
        Self::ErrorFlag,
        Self::ErrorCount,
        Self::ErrorOverflowFlag,
        Self::WatchdogFlag,
        Self::DiagnosticTimeoutFlag,
        Self::WakeFlag,
        Self::EepromFlag,
        Self::FinalNode,
        Self::Reset,
        Self::KeptSettings,
        Self::Setup,
        Self::RoundRobin,
        Self::UnverifiedSetup,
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
        Self::BalancingDropMin,
        Self::BalancingDropMax,
        Self::StartSecondary,
        Self::SecondaryEnable,
        Self::SecondaryResult,
        Self::SecondaryCount,
        Self::ResistorTest,
        Self::ResistorSource,
        Self::ResistorLevel,
        Self::ResistorResult,
        Self::ResistorUsed,
        Self::ClockCount,
        Self::LongMode,
        Self::LongStep,
        Self::SleepSteps,
        Self::RoundRobinPeriod,
        Self::ThermistorRange,
        Self::ThermistorPullDown,
        Self::ThermistorOpen,
        Self::ThermistorShorted,
        Self::MultireadBlock,
        Self::MultireadThermistors,
        Self::MultireadDie,
        Self::Anchor,
        Self::Defaults,
        Self::Shutdown,
        Self::WatchdogOn,
        Self::Active,
        Self::Continuous,
        Self::StandbyScan,
        Self::DeferredLatch,
        Self::VoltageLatch,
        Self::ChannelSelect,
        Self::BlockSelect,
        Self::AuxSelect,
        Self::SupplySelect,
        Self::PullUp,
        Self::PullUpSupply,
        Self::OvervoltageMask,
        Self::UndervoltageMask,
        Self::FullRange,
        Self::BalanceSelect,
        Self::BalancePower,
        Self::WireTest,
        Self::WireLoad,
        Self::BottomWireLoad,
        Self::CurrentLatch,
        Self::WindowOn,
        Self::BothConverters,
        Self::WindowDone,
        Self::WindowLatch,
        Self::WindowMean,
        Self::ChargeLimit,
        Self::ChargeDelay,
        Self::ChargeDetect,
        Self::DischargeLimit,
        Self::DischargeDelay,
        Self::DischargeDetect,
        Self::ShortCircuitLimit,
        Self::ShortCircuitDelay,
        Self::ShortCircuitDetect,
        Self::ChargeFet,
        Self::DischargeFet,
        Self::ChargeFetStatus,
        Self::DischargeFetStatus,
        Self::FetCutoff,
        Self::FetHold,
        Self::FetRelease,
        Self::Output,
        Self::OutputStatus,
        Self::OutputOnAlarm,
        Self::OutputsFollowAlarm,
        Self::SingleScan,
        Self::StopSpi,
        Self::ScanDone,
        Self::CurrentDone,
        Self::OvervoltageNow,
        Self::UndervoltageNow,
        Self::OvervoltageHysteresis,
        Self::UndervoltageHysteresis,
        Self::OvervoltageDelay,
        Self::UndervoltageDelay,
        Self::OvercurrentNow,
        Self::FetPower,
        Self::CutBothFets,
        Self::DeviceAddress,
        Self::ChainAddress,
        Self::ChainLength,
        Self::Forwarding,
        Self::DeepSleep,
        Self::NeverSlept,
        Self::Calibration,
        Self::SecondaryCellEnable,
        Self::ThermistorReference,
        Self::ThermistorEnable,
        Self::MeasureEnable,
        Self::MeasureStart,
        Self::Capture,
        Self::CaptureReady,
        Self::CaptureCount,
        Self::TestLoad,
        Self::HeldLoad,
        Self::TestMark,
        Self::StartSynchronous,
        Self::FirstCell,
        Self::SecondCell,
        Self::StartFast,
        Self::BalanceLoad,
        Self::InputLoad,
        Self::PeriodicThermistor,
        Self::InputLimitsOff,
        Self::AnalogSupply,
        Self::DividerSupply,
        Self::LinkSupply,
        Self::Checksum,
        Self::StartMonitorTest,
        Self::MonitorTestDone,
        Self::MonitorTestFailed,
        Self::MonitorFlags,
        Self::MonitorResponses,
        Self::Checksummed,
        Self::LimitEnable,
        Self::FaultPinEnable,
        Self::FaultPinInput,
        Self::I2cEnable,
        Self::I2cClock,
        Self::I2cCount,
        Self::I2cReadAfter,
        Self::I2cStop,
        Self::I2cData,
        Self::I2cPending,
        Self::I2cHeld,
        Self::I2cNack,
        Self::I2cAcknowledged,
        Self::I2cWrongBit,
        Self::FaultPinReason,
        Self::BalanceEnable,
        Self::BalanceTimeout,
        Self::BalanceTimerEnable,
        Self::AllBalanceTimers,
        Self::SwitchMonitor,
        Self::PeriodLengths,
        Self::BusBar,
        Self::BalanceTarget,
        Self::SecondUndervoltageLimit,
        Self::SecondUndervoltageFlags,
        Self::SecondUndervoltagePin,
        Self::WakeOnSecondUndervoltage,
        Self::BalanceTargetEnable,
        Self::SleepPeriod,
        Self::SleepSupplies,
        Self::WakeChain,
        Self::WakeNearHost,
        Self::WakeFarHost,
        Self::WakeReason,
        Self::HasSlept,
        Self::LostInSleep,
        Self::KeptInReset,
        Self::BothChains,
        Self::PrimaryChain,
        Self::SecondaryChain,
        Self::PeriodLength,
        Self::Discharge,
        Self::LinkErrors,
    ];
    /// Its name in a description.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Cell => "cell",
            Self::Block => "block",
            Self::Aux => "aux",
            Self::DieTemperature => "die_temperature",
            Self::SecondDieTemperature => "second_die_temperature",
            Self::Thermistor => "thermistor",
            Self::Shunt => "shunt",
            Self::BalanceStatus => "balance_status",
            Self::HotFlags => "hot_flags",
            Self::ColdFlags => "cold_flags",
            Self::VoidingFlag => "voiding_flag",
            Self::VoidFlags => "void_flags",
            Self::HarmlessSettings => "harmless_settings",
            Self::PartId => "part_id",
            Self::Version => "version",
            Self::UniqueId => "unique_id",
            Self::OvervoltageLimit => "overvoltage_limit",
            Self::UndervoltageLimit => "undervoltage_limit",
            Self::HotLimit => "hot_limit",
            Self::ColdLimit => "cold_limit",
            Self::LimitSetup => "limit_setup",
            Self::BalanceTimer => "balance_timer",
            Self::BalanceDuty => "balance_duty",
            Self::Resolutions => "resolutions",
            Self::GpioInput => "gpio_input",
            Self::GpioOutput => "gpio_output",
            Self::GpioOpenDrain => "gpio_open_drain",
            Self::GpioSetup => "gpio_setup",
            Self::GpioLevel => "gpio_level",
            Self::GpioState => "gpio_state",
            Self::GpioSupplyFlag => "gpio_supply_flag",
            Self::GpioUart => "gpio_uart",
            Self::GpioRose => "gpio_rose",
            Self::GpioWasHigh => "gpio_was_high",
            Self::GpioShorted => "gpio_shorted",
            Self::AnyGpioShorted => "any_gpio_shorted",
            Self::UnsimulatedSettings => "unsimulated_settings",
            Self::UnsimulatedResults => "unsimulated_results",
            Self::WakeOnOvervoltage => "wake_on_overvoltage",
            Self::WakeOnUndervoltage => "wake_on_undervoltage",
            Self::WakeOnHot => "wake_on_hot",
            Self::WakeOnCold => "wake_on_cold",
            Self::OutlastSilence => "outlast_silence",
            Self::Watchdog => "watchdog",
            Self::Lock => "lock",
            Self::NodeId => "node_id",
            Self::ChainEnd => "chain_end",
            Self::Sleep => "sleep",
            Self::PreviousMode => "previous_mode",
            Self::Startup => "startup",
            Self::StaleFlags => "stale_flags",
            Self::EepromPresent => "eeprom_present",
            Self::PowerOnFlag => "power_on_flag",
            Self::ResetFlag => "reset_flag",
            Self::IdleFlag => "idle_flag",
            Self::SoftReset => "soft_reset",
            Self::WatchOn => "watch_on",
            Self::CurrentOn => "current_on",
            Self::BalanceOn => "balance_on",
            Self::BalancePause => "balance_pause",
            Self::DiagnosticMode => "diagnostic_mode",
            Self::DiagnosticSetup => "diagnostic_setup",
            Self::Start => "start",
            Self::Busy => "busy",
            Self::ConverterSetup => "converter_setup",
            Self::FirstTag => "first_tag",
            Self::SecondTag => "second_tag",
            Self::AbsoluteInput => "absolute_input",
            Self::CellWatch => "cell_watch",
            Self::UnusedWatch => "unused_watch",
            Self::SharedOvervoltage => "shared_overvoltage",
            Self::SharedUndervoltage => "shared_undervoltage",
            Self::QuietPin => "quiet_pin",
            Self::BalanceChannel => "balance_channel",
            Self::OddLoads => "odd_loads",
            Self::EvenLoads => "even_loads",
            Self::ComparatorTest => "comparator_test",
            Self::ChannelTest => "channel_test",
            Self::LeakTest => "leak_test",
            Self::LeakPolarity => "leak_polarity",
            Self::PathLoads => "path_loads",
            Self::InputTest => "input_test",
            Self::ShuntPullUp => "shunt_pull_up",
            Self::ShuntGrounded => "shunt_grounded",
            Self::ShuntReference => "shunt_reference",
            Self::PinTest => "pin_test",
            Self::TestLevel => "test_level",
            Self::OpenPath => "open_path",
            Self::OpenShunt => "open_shunt",
            Self::HighestGain => "highest_gain",
            Self::LowestGain => "lowest_gain",
            Self::ShuntTrim => "shunt_trim",
            Self::OddCellCount => "odd_cell_count",
            Self::ShuntSaturated => "shunt_saturated",
            Self::ShuntUnsteady => "shunt_unsteady",
            Self::ChargeMode => "charge_mode",
            Self::ChargeSum => "charge_sum",
            Self::ChargeSamples => "charge_samples",
            Self::EepromRead => "eeprom_read",
            Self::EepromWrite => "eeprom_write",
            Self::EepromAddress => "eeprom_address",
            Self::EepromByte => "eeprom_byte",
            Self::EepromBusy => "eeprom_busy",
            Self::EepromError => "eeprom_error",
            Self::EepromData => "eeprom_data",
            Self::FuseAddress => "fuse_address",
            Self::FuseData => "fuse_data",
            Self::ForwardingOff => "forwarding_off",
            Self::SilenceResponse => "silence_response",
            Self::WatchPeriod => "watch_period",
            Self::DiagnosticTimeout => "diagnostic_timeout",
            Self::Resolution => "resolution",
            Self::Averaging => "averaging",
            Self::Reference => "reference",
            Self::OwnOvervoltageLimit => "own_overvoltage_limit",
            Self::OwnUndervoltageLimit => "own_undervoltage_limit",
            Self::AnyHot => "any_hot",
            Self::AnyCold => "any_cold",
            Self::BalanceEnded => "balance_ended",
            Self::ChargeReset => "charge_reset",
            Self::ChargeClearsOnRead => "charge_clears_on_read",
            Self::ChargeRollsOver => "charge_rolls_over",
            Self::ChargeOverflows => "charge_overflows",
            Self::AnyChargeOverflow => "any_charge_overflow",
            Self::ErrorFlag => "error_flag",
            Self::ErrorCount => "error_count",
            Self::ErrorOverflowFlag => "error_overflow_flag",
            Self::WatchdogFlag => "watchdog_flag",
            Self::DiagnosticTimeoutFlag => "diagnostic_timeout_flag",
            Self::WakeFlag => "wake_flag",
            Self::EepromFlag => "eeprom_flag",
            Self::FinalNode => "final_node",
            Self::Reset => "reset",
            Self::KeptSettings => "kept_settings",
            Self::Setup => "setup",
            Self::RoundRobin => "round_robin",
            Self::UnverifiedSetup => "unverified_setup",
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
            Self::BalancingDropMin => "balancing_drop_min",
            Self::BalancingDropMax => "balancing_drop_max",
            Self::StartSecondary => "start_secondary",
            Self::SecondaryEnable => "secondary_enable",
            Self::SecondaryResult => "secondary_result",
            Self::SecondaryCount => "secondary_count",
            Self::ResistorTest => "resistor_test",
            Self::ResistorSource => "resistor_source",
            Self::ResistorLevel => "resistor_level",
            Self::ResistorResult => "resistor_result",
            Self::ResistorUsed => "resistor_used",
            Self::ClockCount => "clock_count",
            Self::LongMode => "long_mode",
            Self::LongStep => "long_step",
            Self::SleepSteps => "sleep_steps",
            Self::RoundRobinPeriod => "round_robin_period",
            Self::ThermistorRange => "thermistor_range",
            Self::ThermistorPullDown => "thermistor_pull_down",
            Self::ThermistorOpen => "thermistor_open",
            Self::ThermistorShorted => "thermistor_shorted",
            Self::MultireadBlock => "multiread_block",
            Self::MultireadThermistors => "multiread_thermistors",
            Self::MultireadDie => "multiread_die",
            Self::Anchor => "anchor",
            Self::Defaults => "defaults",
            Self::Shutdown => "shutdown",
            Self::WatchdogOn => "watchdog_on",
            Self::Active => "active",
            Self::Continuous => "continuous",
            Self::StandbyScan => "standby_scan",
            Self::DeferredLatch => "deferred_latch",
            Self::VoltageLatch => "voltage_latch",
            Self::ChannelSelect => "channel_select",
            Self::BlockSelect => "block_select",
            Self::AuxSelect => "aux_select",
            Self::SupplySelect => "supply_select",
            Self::PullUp => "pull_up",
            Self::PullUpSupply => "pull_up_supply",
            Self::OvervoltageMask => "overvoltage_mask",
            Self::UndervoltageMask => "undervoltage_mask",
            Self::FullRange => "full_range",
            Self::BalanceSelect => "balance_select",
            Self::BalancePower => "balance_power",
            Self::WireTest => "wire_test",
            Self::WireLoad => "wire_load",
            Self::BottomWireLoad => "bottom_wire_load",
            Self::CurrentLatch => "current_latch",
            Self::WindowOn => "window_on",
            Self::BothConverters => "both_converters",
            Self::WindowDone => "window_done",
            Self::WindowLatch => "window_latch",
            Self::WindowMean => "window_mean",
            Self::ChargeLimit => "charge_limit",
            Self::ChargeDelay => "charge_delay",
            Self::ChargeDetect => "charge_detect",
            Self::DischargeLimit => "discharge_limit",
            Self::DischargeDelay => "discharge_delay",
            Self::DischargeDetect => "discharge_detect",
            Self::ShortCircuitLimit => "short_circuit_limit",
            Self::ShortCircuitDelay => "short_circuit_delay",
            Self::ShortCircuitDetect => "short_circuit_detect",
            Self::ChargeFet => "charge_fet",
            Self::DischargeFet => "discharge_fet",
            Self::ChargeFetStatus => "charge_fet_status",
            Self::DischargeFetStatus => "discharge_fet_status",
            Self::FetCutoff => "fet_cutoff",
            Self::FetHold => "fet_hold",
            Self::FetRelease => "fet_release",
            Self::Output => "output",
            Self::OutputStatus => "output_status",
            Self::OutputOnAlarm => "output_on_alarm",
            Self::OutputsFollowAlarm => "outputs_follow_alarm",
            Self::SingleScan => "single_scan",
            Self::StopSpi => "stop_spi",
            Self::ScanDone => "scan_done",
            Self::CurrentDone => "current_done",
            Self::OvervoltageNow => "overvoltage_now",
            Self::UndervoltageNow => "undervoltage_now",
            Self::OvervoltageHysteresis => "overvoltage_hysteresis",
            Self::UndervoltageHysteresis => "undervoltage_hysteresis",
            Self::OvervoltageDelay => "overvoltage_delay",
            Self::UndervoltageDelay => "undervoltage_delay",
            Self::OvercurrentNow => "overcurrent_now",
            Self::FetPower => "fet_power",
            Self::CutBothFets => "cut_both_fets",
            Self::DeviceAddress => "device_address",
            Self::ChainAddress => "chain_address",
            Self::ChainLength => "chain_length",
            Self::Forwarding => "forwarding",
            Self::DeepSleep => "deep_sleep",
            Self::NeverSlept => "never_slept",
            Self::Calibration => "calibration",
            Self::SecondaryCellEnable => "secondary_cell_enable",
            Self::ThermistorReference => "thermistor_reference",
            Self::ThermistorEnable => "thermistor_enable",
            Self::MeasureEnable => "measure_enable",
            Self::MeasureStart => "measure_start",
            Self::Capture => "capture",
            Self::CaptureReady => "capture_ready",
            Self::CaptureCount => "capture_count",
            Self::TestLoad => "test_load",
            Self::HeldLoad => "held_load",
            Self::TestMark => "test_mark",
            Self::StartSynchronous => "start_synchronous",
            Self::FirstCell => "first_cell",
            Self::SecondCell => "second_cell",
            Self::StartFast => "start_fast",
            Self::BalanceLoad => "balance_load",
            Self::InputLoad => "input_load",
            Self::PeriodicThermistor => "periodic_thermistor",
            Self::InputLimitsOff => "input_limits_off",
            Self::AnalogSupply => "analog_supply",
            Self::DividerSupply => "divider_supply",
            Self::LinkSupply => "link_supply",
            Self::Checksum => "checksum",
            Self::StartMonitorTest => "start_monitor_test",
            Self::MonitorTestDone => "monitor_test_done",
            Self::MonitorTestFailed => "monitor_test_failed",
            Self::MonitorFlags => "monitor_flags",
            Self::MonitorResponses => "monitor_responses",
            Self::Checksummed => "checksummed",
            Self::LimitEnable => "limit_enable",
            Self::FaultPinEnable => "fault_pin_enable",
            Self::FaultPinInput => "fault_pin_input",
            Self::I2cEnable => "i2c_enable",
            Self::I2cClock => "i2c_clock",
            Self::I2cCount => "i2c_count",
            Self::I2cReadAfter => "i2c_read_after",
            Self::I2cStop => "i2c_stop",
            Self::I2cData => "i2c_data",
            Self::I2cPending => "i2c_pending",
            Self::I2cHeld => "i2c_held",
            Self::I2cNack => "i2c_nack",
            Self::I2cAcknowledged => "i2c_acknowledged",
            Self::I2cWrongBit => "i2c_wrong_bit",
            Self::FaultPinReason => "fault_pin_reason",
            Self::BalanceEnable => "balance_enable",
            Self::BalanceTimeout => "balance_timeout",
            Self::BalanceTimerEnable => "balance_timer_enable",
            Self::AllBalanceTimers => "all_balance_timers",
            Self::SwitchMonitor => "switch_monitor",
            Self::PeriodLengths => "period_lengths",
            Self::BusBar => "bus_bar",
            Self::BalanceTarget => "balance_target",
            Self::SecondUndervoltageLimit => "second_undervoltage_limit",
            Self::SecondUndervoltageFlags => "second_undervoltage_flags",
            Self::SecondUndervoltagePin => "second_undervoltage_pin",
            Self::WakeOnSecondUndervoltage => "wake_on_second_undervoltage",
            Self::BalanceTargetEnable => "balance_target_enable",
            Self::SleepPeriod => "sleep_period",
            Self::SleepSupplies => "sleep_supplies",
            Self::WakeChain => "wake_chain",
            Self::WakeNearHost => "wake_near_host",
            Self::WakeFarHost => "wake_far_host",
            Self::WakeReason => "wake_reason",
            Self::HasSlept => "has_slept",
            Self::LostInSleep => "lost_in_sleep",
            Self::KeptInReset => "kept_in_reset",
            Self::BothChains => "both_chains",
            Self::PrimaryChain => "primary_chain",
            Self::SecondaryChain => "secondary_chain",
            Self::PeriodLength => "period_length",
            Self::Discharge => "discharge",
            Self::LinkErrors => "link_errors",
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
    /// A mask of the channels that must have a cell, with bit 0 for the lowest.
    RequiredChannels,
    /// Where a channel may carry a bus bar: the fewest cells between two of them.
    BusBarSpacing,
    /// The lowest supply that the chip is rated for.
    MinSupplyMillivolts,
    /// The lowest code of a cell or an auxiliary input that may stand for a higher voltage.
    ClampCode,
    /// The same for a thermistor input.
    ThermistorClampCode,
    /// A mask of the digital pins that are also the auxiliary inputs of the same numbers.
    AnalogGpios,
    /// A mask of the digital pins that carry the link while `gpio_uart` is set.
    UartGpios,
    /// On TPL: how long a device waits for the end of a message. The simulator refuses a select of that length.
    MessageTime,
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
    /// Self-test: how long the board's filters take to follow the load on a wire.
    WireTestTime,
    /// Self-test: the threshold of `open_wire::Test`.
    WireTestMicrovolts,
    /// Self-test: what a sound reference reads.
    ReferenceRangeMicrovolts,
    /// Self-test: the most by which a cell's two results differ.
    SecondPathMicrovolts,
    /// Self-test: the most by which `block` differs from the sum of the cells.
    BlockSumMicrovolts,
    /// Self-test: what each cell adds to that.
    BlockSumCellMicrovolts,
    /// Self-test: the most by which the two die sensors differ.
    DieSpreadMillicelsius,
    /// For the simulator: the tolerance of a cell's result and its rms noise, in µV.
    CellErrors,
    /// For the simulator: the same for its second result.
    SecondPathErrors,
    /// For the simulator: the same for `block`.
    BlockErrors,
    /// For the simulator: the same for an auxiliary input.
    InputErrors,
    /// For the simulator: the same for a reference.
    ReferenceErrors,
    /// For the simulator: the same for `shunt`, in nV.
    ShuntErrors,
    /// For the simulator: the same for a die sensor, in mK.
    DieErrors,
    /// The bits of a result for each code of `resolutions`, from code 0 up.
    ResolutionBits,
    /// The relative length of a conversion for each of those codes. The last one takes `conversion_time`.
    ResolutionTimes,
    /// `bcc`: On SPI: the shortest select pulse that wakes a chip.
    /// `tpl3`: For the simulator: the shortest select pulse that wakes the chip on SPI.
    WakePulseTime,
    /// `bcc`: On TPL: the least time between the two messages of a wake-up.
    WakeGap,
    /// `bcc`: On TPL: from a lone message until a sleeping device can be woken.
    WakeRetryTime,
    /// `bcc`: On TPL: what each device adds to a wake-up.
    ChainWakeTime,
    /// `bcc`: On TPL: the longest from a request to its first response.
    ResponseTime,
    /// `bcc`: On TPL: the longest that a frame and the gap after it take.
    FrameTime,
    /// `bcc`: On TPL: what each device adds to the way there and back.
    /// `tpl3`: The longest that a device takes to pass a frame on.
    HopTime,
    /// `bcc`: The codes of `previous_mode` that tell of a sleep.
    SleepModes,
    /// `bcc`: The longest that a balancing switch takes to close.
    /// `tpl3`: For the simulator: one turn of the odd and one of the even balancing switches.
    SwitchTime,
    /// `bcc`: The longest settling time of an open-wire test. It must lie well within the timeout that `diagnostic_setup` sets.
    LongestLoadTime,
    /// `bcc`: What a turn of that test may take beyond twice its settling time. The shortest `diagnostic_timeout` that covers both is used.
    TestOverheadTime,
    /// `bcc`: From `current_on` until the first good sample.
    CurrentStartTime,
    /// `bcc`: The shortest time between two samples of the coulomb counter.
    SampleTime,
    /// `bcc`: What the transfer of one byte to or from the EEPROM takes.
    EepromTime,
    /// `bcc`: How long the EEPROM then takes to program a byte.
    EepromWriteTime,
    /// `bcc`: The longest that a transfer may stay busy, or the EEPROM deaf.
    EepromTimeout,
    /// `bcc`: How many of the EEPROM's lowest bytes a reset may load as calibration.
    CalibrationBytes,
    /// `bcc`: Simulator: the byte at address 0 that makes it do so.
    EepromKey,
    /// `bcc`: The number of words of factory data.
    FuseWords,
    /// `bcc`: The serial number, highest part first: for each, the address of a word and how many of its low bits count.
    SerialFuses,
    /// `bcc`: Self-test: how late a step may be. It counts as settling time for `diagnostic_timeout`, whose code must then differ from those after reset and in `diagnostic_setup`.
    LateStepTime,
    /// `bcc`: Self-test: the code of `averaging` for the references, the channels and leakage.
    TestAveraging,
    /// `bcc`: Self-test: from a test switch until a pin has followed it.
    TestSwitchTime,
    /// `bcc`: Self-test: what a channel reads under `channel_test`.
    ZenerRangeMicrovolts,
    /// `bcc`: Self-test: how far a pair of channels may then read below the lowest pair.
    ChannelShortfallMicrovolts,
    /// `bcc`: Self-test: how far above it.
    ChannelExcessMicrovolts,
    /// `bcc`: Self-test: rows of the highest cell, and the lower and upper test limit for it, ascending.
    ComparatorTestMillivolts,
    /// `bcc`: Self-test: the most that a sound pin reads under `leak_test`.
    LeakMicrovolts,
    /// `bcc`: Self-test: the longest until `shunt_pull_up` flags an open shunt.
    ShuntTestTime,
    /// `bcc`: Self-test: how long the shunt's filter takes to recover from that.
    ShuntRecoveryTime,
    /// `bcc`: Self-test: of how many conversions the checks of the current's offset and gain take the mean. With 0 the chip has neither.
    ShuntSamples,
    /// `bcc`: Self-test: the most that the current channel reads with its inputs grounded.
    ShuntOffsetNanovolts,
    /// `bcc`: Self-test: what it reads from its reference.
    ShuntReferenceNanovolts,
    /// `bcc`: Simulator: bits a second on SPI.
    SpiBitRate,
    /// `bcc`: Simulator: bits a second on TPL.
    TplBitRate,
    /// `bcc`: Simulator: the most time between the two messages of a wake-up.
    WakeWindow,
    /// `bcc`: Simulator: how long a device without a number stays awake.
    IdleTime,
    /// `bcc`: Simulator: the silence that resets a device.
    SilenceTime,
    /// `bcc`: Simulator: the codes of `silence_response` under which it does not.
    SilenceIgnored,
    /// `bcc`: Simulator: the codes of `previous_mode` for Init, Idle, Normal, Diagnostic and Sleep.
    ModeCodes,
    /// `bcc`: The highest code of `averaging` that averages.
    MostAveraging,
    /// `bcc`: Simulator: the supply of the thermistors' dividers.
    DividerMicrovolts,
    /// `bcc`: Simulator: the voltage of `reference`.
    ReferenceMicrovolts,
    /// `bcc`: Simulator: the shunt voltage at which the current channel saturates.
    ShuntRangeMicrovolts,
    /// `bcc`: Simulator: the die temperature that shuts a device down.
    ShutdownCelsius,
    /// `iso_uart`: The usual rate, in bits a second. The simulator runs at it.
    BitRate,
    /// `iso_uart`: Ten bits at the lowest rate that works. Timeouts follow from it.
    /// `tpl3`: A byte on TPL at the slowest rate, with its share of a frame's marks and of the gap after it; 6 us if left out.
    ByteTime,
    /// `iso_uart`: The longest from the end of a request to the start of its reply.
    /// `tpl3`: The longest from a request until its response begins.
    ReplyTime,
    /// `iso_uart`: The pause that must follow a reply.
    ReleaseTime,
    /// `iso_uart`: The pause that must follow the answers to a broadcast read.
    BroadcastReleaseTime,
    /// `iso_uart`: The longest period of the round robin. The simulator uses it where there is no `round_robin_period`.
    RoundRobinTime,
    /// `iso_uart`: The longest that one round robin runs. A conversion that has put one off may lock out the next start for so long.
    RoundRobinDuration,
    /// `iso_uart`: The longest that the round robin takes to flag a broken wire.
    OpenWireTime,
    /// `iso_uart`: `settling_delay` may be long by one part in this many; 16 if left out.
    DelayMargin,
    /// `iso_uart`: The watchdog may be short by one part in this many; 4 if left out.
    WatchdogMargin,
    /// `iso_uart`: A thermistor input with less resistance than this, in ohms, is shorted.
    ShortedOhms,
    /// `iso_uart`: The lowest and the highest code of a thermistor at which the chip keeps its current source.
    RangingCodes,
    /// `iso_uart`: The highest code of `thermistor_limit` that is used while a weaker source would hold the limit too.
    HighestLimitCode,
    /// `iso_uart`: The samples that `long_mode` averages.
    LongSamples,
    /// `iso_uart`: Self-test: the `least_drop` of `open_wire::Test`.
    WireTestLeastMicrovolts,
    /// `iso_uart`: Self-test: what `start_secondary` adds to a conversion.
    SecondaryTime,
    /// `iso_uart`: Self-test: the share of a cell that balancing drops across the board's filter resistor.
    BalancingSharePpm,
    /// `iso_uart`: Self-test: how far the drop may lie outside of that.
    BalancingMarginMicrovolts,
    /// `iso_uart`: Self-test: the most that an input reads while it is pulled down.
    PullDownOhms,
    /// `iso_uart`: Self-test: what `resistor_result` reads on the second source, as a share of that on the first.
    SourceMatchPpm,
    /// `iso_uart`: Simulator: the resistor of `resistor_test`, for each code of `resistor_level`.
    TestResistorOhms,
    /// `iso_uart`: Self-test: the length of one count of `clock_count`.
    ClockStepNanoseconds,
    /// `iso_uart`: For the simulator: one of `sleep_steps`.
    SleepStepTime,
    /// `iso_uart`: For the simulator: 1 makes `reset` leave a supply flag.
    FlagAfterReset,
    /// `panasonic_spi`: How long the select must be active to switch a stopped SPI port on again.
    ResumeTime,
    /// `panasonic_spi`: From a change of the standby pin until the chip has followed it.
    StandbyTime,
    /// `panasonic_spi`: The length of one window of the averaging current converter.
    WindowTime,
    /// `panasonic_spi`: For the simulator: the silence after which `standby_scan` acts.
    StandbyScanTime,
    /// `panasonic_spi`: From `window_latch` until `window_mean` is new.
    WindowLatchTime,
    /// `panasonic_spi`: How many of the lowest cell pins source their test current. The others sink it.
    SourcingPins,
    /// `panasonic_spi`: For the simulator: the current that a pin sources, and the one that it sinks, in µA.
    TestCurrents,
    /// `panasonic_spi`: A thermistor's pull-up at trim code 0, in Ω.
    PullUpNominal,
    /// `panasonic_spi`: What one step of a trim code adds to it, in µΩ.
    PullUpStep,
    /// `panasonic_spi`: The signed trim code of the first pull-up: fuse address, lowest bit and width of each part, most significant first.
    PullUpTrim,
    /// `panasonic_spi`: The signed code that each further pull-up adds to that: one fuse address, lowest bit and width each.
    PullUpOffsets,
    /// `panasonic_spi`: For each thermistor input, the part of its pull-up that lies between the converter and the pin, in Ω.
    PinResistances,
    /// `panasonic_spi`: A thermistor input this close to its supply is open, and this close to the level of a short is shorted.
    ThermistorMarginMicrovolts,
    /// `tpl3`: The digital pins that carry SCL and SDA.
    I2cGpios,
    /// `tpl3`: How much longer than its bits an I2C transfer may take.
    I2cTimeout,
    /// `tpl3`: The chain address in every request, 1 to 6.
    Chain,
    /// `tpl3`: From a capture until its results and its count can be read.
    CaptureTime,
    /// `tpl3`: One scan of all inputs.
    ScanTime,
    /// `tpl3`: The fewest scans that give a result. `conversion_time` holds one more.
    MinScans,
    /// `tpl3`: Self-test: the longest from `start_fast` until its results.
    FastCycleTime,
    /// `tpl3`: Self-test: the share of a cell that `second_cell` reads under `balance_load`. `second_path_microvolts` widens it.
    LoadedSharePpm,
    /// `tpl3`: Self-test: the lowest cell for which that holds.
    LoadedCellMicrovolts,
    /// `tpl3`: Self-test: the resistance of `input_load`.
    InputLoadOhms,
    /// `tpl3`: Self-test: a loaded input that reads less is open.
    InputFloorPpm,
    /// `tpl3`: Self-test: what a sound `analog_supply` reads.
    AnalogSupplyMicrovolts,
    /// `tpl3`: Self-test: the same for `divider_supply`.
    DividerSupplyMicrovolts,
    /// `tpl3`: Self-test: the same for `link_supply`.
    LinkSupplyMicrovolts,
    /// `tpl3`: Self-test: the longest from `start_monitor_test` until its result.
    MonitorTestTime,
    /// `tpl3`: For the simulator: the places in `aux` of the inputs of the secondary chain.
    SecondaryInputs,
    /// `tpl3`: For the simulator: the supply of the thermistors' dividers.
    DividerMillivolts,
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
        Self::RequiredChannels,
        Self::BusBarSpacing,
        Self::MinSupplyMillivolts,
        Self::ClampCode,
        Self::ThermistorClampCode,
        Self::AnalogGpios,
        Self::UartGpios,
        Self::MessageTime,
        Self::WakeTime,
        Self::ResetTime,
        Self::ConversionTime,
        Self::SettlingTime,
        Self::TemperatureTime,
        Self::ChargeTime,
        Self::WatchdogTime,
        Self::WireTestTime,
        Self::WireTestMicrovolts,
        Self::ReferenceRangeMicrovolts,
        Self::SecondPathMicrovolts,
        Self::BlockSumMicrovolts,
        Self::BlockSumCellMicrovolts,
        Self::DieSpreadMillicelsius,
        Self::CellErrors,
        Self::SecondPathErrors,
        Self::BlockErrors,
        Self::InputErrors,
        Self::ReferenceErrors,
        Self::ShuntErrors,
        Self::DieErrors,
        Self::ResolutionBits,
        Self::ResolutionTimes,
        Self::WakePulseTime,
        Self::WakeGap,
        Self::WakeRetryTime,
        Self::ChainWakeTime,
        Self::ResponseTime,
        Self::FrameTime,
        Self::HopTime,
        Self::SleepModes,
        Self::SwitchTime,
        Self::LongestLoadTime,
        Self::TestOverheadTime,
        Self::CurrentStartTime,
        Self::SampleTime,
        Self::EepromTime,
        Self::EepromWriteTime,
        Self::EepromTimeout,
        Self::CalibrationBytes,
        Self::EepromKey,
        Self::FuseWords,
        Self::SerialFuses,
        Self::LateStepTime,
        Self::TestAveraging,
        Self::TestSwitchTime,
        Self::ZenerRangeMicrovolts,
        Self::ChannelShortfallMicrovolts,
        Self::ChannelExcessMicrovolts,
        Self::ComparatorTestMillivolts,
        Self::LeakMicrovolts,
        Self::ShuntTestTime,
        Self::ShuntRecoveryTime,
        Self::ShuntSamples,
        Self::ShuntOffsetNanovolts,
        Self::ShuntReferenceNanovolts,
        Self::SpiBitRate,
        Self::TplBitRate,
        Self::WakeWindow,
        Self::IdleTime,
        Self::SilenceTime,
        Self::SilenceIgnored,
        Self::ModeCodes,
        Self::MostAveraging,
        Self::DividerMicrovolts,
        Self::ReferenceMicrovolts,
        Self::ShuntRangeMicrovolts,
        Self::ShutdownCelsius,
        Self::BitRate,
        Self::ByteTime,
        Self::ReplyTime,
        Self::ReleaseTime,
        Self::BroadcastReleaseTime,
        Self::RoundRobinTime,
        Self::RoundRobinDuration,
        Self::OpenWireTime,
        Self::DelayMargin,
        Self::WatchdogMargin,
        Self::ShortedOhms,
        Self::RangingCodes,
        Self::HighestLimitCode,
        Self::LongSamples,
        Self::WireTestLeastMicrovolts,
        Self::SecondaryTime,
        Self::BalancingSharePpm,
        Self::BalancingMarginMicrovolts,
        Self::PullDownOhms,
        Self::SourceMatchPpm,
        Self::TestResistorOhms,
        Self::ClockStepNanoseconds,
        Self::SleepStepTime,
        Self::FlagAfterReset,
        Self::ResumeTime,
        Self::StandbyTime,
        Self::WindowTime,
        Self::StandbyScanTime,
        Self::WindowLatchTime,
        Self::SourcingPins,
        Self::TestCurrents,
        Self::PullUpNominal,
        Self::PullUpStep,
        Self::PullUpTrim,
        Self::PullUpOffsets,
        Self::PinResistances,
        Self::ThermistorMarginMicrovolts,
        Self::I2cGpios,
        Self::I2cTimeout,
        Self::Chain,
        Self::CaptureTime,
        Self::ScanTime,
        Self::MinScans,
        Self::FastCycleTime,
        Self::LoadedSharePpm,
        Self::LoadedCellMicrovolts,
        Self::InputLoadOhms,
        Self::InputFloorPpm,
        Self::AnalogSupplyMicrovolts,
        Self::DividerSupplyMicrovolts,
        Self::LinkSupplyMicrovolts,
        Self::MonitorTestTime,
        Self::SecondaryInputs,
        Self::DividerMillivolts,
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
            Self::RequiredChannels => "required_channels",
            Self::BusBarSpacing => "bus_bar_spacing",
            Self::MinSupplyMillivolts => "min_supply_millivolts",
            Self::ClampCode => "clamp_code",
            Self::ThermistorClampCode => "thermistor_clamp_code",
            Self::AnalogGpios => "analog_gpios",
            Self::UartGpios => "uart_gpios",
            Self::MessageTime => "message_time",
            Self::WakeTime => "wake_time",
            Self::ResetTime => "reset_time",
            Self::ConversionTime => "conversion_time",
            Self::SettlingTime => "settling_time",
            Self::TemperatureTime => "temperature_time",
            Self::ChargeTime => "charge_time",
            Self::WatchdogTime => "watchdog_time",
            Self::WireTestTime => "wire_test_time",
            Self::WireTestMicrovolts => "wire_test_microvolts",
            Self::ReferenceRangeMicrovolts => "reference_range_microvolts",
            Self::SecondPathMicrovolts => "second_path_microvolts",
            Self::BlockSumMicrovolts => "block_sum_microvolts",
            Self::BlockSumCellMicrovolts => "block_sum_cell_microvolts",
            Self::DieSpreadMillicelsius => "die_spread_millicelsius",
            Self::CellErrors => "cell_errors",
            Self::SecondPathErrors => "second_path_errors",
            Self::BlockErrors => "block_errors",
            Self::InputErrors => "input_errors",
            Self::ReferenceErrors => "reference_errors",
            Self::ShuntErrors => "shunt_errors",
            Self::DieErrors => "die_errors",
            Self::ResolutionBits => "resolution_bits",
            Self::ResolutionTimes => "resolution_times",
            Self::WakePulseTime => "wake_pulse_time",
            Self::WakeGap => "wake_gap",
            Self::WakeRetryTime => "wake_retry_time",
            Self::ChainWakeTime => "chain_wake_time",
            Self::ResponseTime => "response_time",
            Self::FrameTime => "frame_time",
            Self::HopTime => "hop_time",
            Self::SleepModes => "sleep_modes",
            Self::SwitchTime => "switch_time",
            Self::LongestLoadTime => "longest_load_time",
            Self::TestOverheadTime => "test_overhead_time",
            Self::CurrentStartTime => "current_start_time",
            Self::SampleTime => "sample_time",
            Self::EepromTime => "eeprom_time",
            Self::EepromWriteTime => "eeprom_write_time",
            Self::EepromTimeout => "eeprom_timeout",
            Self::CalibrationBytes => "calibration_bytes",
            Self::EepromKey => "eeprom_key",
            Self::FuseWords => "fuse_words",
            Self::SerialFuses => "serial_fuses",
            Self::LateStepTime => "late_step_time",
            Self::TestAveraging => "test_averaging",
            Self::TestSwitchTime => "test_switch_time",
            Self::ZenerRangeMicrovolts => "zener_range_microvolts",
            Self::ChannelShortfallMicrovolts => "channel_shortfall_microvolts",
            Self::ChannelExcessMicrovolts => "channel_excess_microvolts",
            Self::ComparatorTestMillivolts => "comparator_test_millivolts",
            Self::LeakMicrovolts => "leak_microvolts",
            Self::ShuntTestTime => "shunt_test_time",
            Self::ShuntRecoveryTime => "shunt_recovery_time",
            Self::ShuntSamples => "shunt_samples",
            Self::ShuntOffsetNanovolts => "shunt_offset_nanovolts",
            Self::ShuntReferenceNanovolts => "shunt_reference_nanovolts",
            Self::SpiBitRate => "spi_bit_rate",
            Self::TplBitRate => "tpl_bit_rate",
            Self::WakeWindow => "wake_window",
            Self::IdleTime => "idle_time",
            Self::SilenceTime => "silence_time",
            Self::SilenceIgnored => "silence_ignored",
            Self::ModeCodes => "mode_codes",
            Self::MostAveraging => "most_averaging",
            Self::DividerMicrovolts => "divider_microvolts",
            Self::ReferenceMicrovolts => "reference_microvolts",
            Self::ShuntRangeMicrovolts => "shunt_range_microvolts",
            Self::ShutdownCelsius => "shutdown_celsius",
            Self::BitRate => "bit_rate",
            Self::ByteTime => "byte_time",
            Self::ReplyTime => "reply_time",
            Self::ReleaseTime => "release_time",
            Self::BroadcastReleaseTime => "broadcast_release_time",
            Self::RoundRobinTime => "round_robin_time",
            Self::RoundRobinDuration => "round_robin_duration",
            Self::OpenWireTime => "open_wire_time",
            Self::DelayMargin => "delay_margin",
            Self::WatchdogMargin => "watchdog_margin",
            Self::ShortedOhms => "shorted_ohms",
            Self::RangingCodes => "ranging_codes",
            Self::HighestLimitCode => "highest_limit_code",
            Self::LongSamples => "long_samples",
            Self::WireTestLeastMicrovolts => "wire_test_least_microvolts",
            Self::SecondaryTime => "secondary_time",
            Self::BalancingSharePpm => "balancing_share_ppm",
            Self::BalancingMarginMicrovolts => "balancing_margin_microvolts",
            Self::PullDownOhms => "pull_down_ohms",
            Self::SourceMatchPpm => "source_match_ppm",
            Self::TestResistorOhms => "test_resistor_ohms",
            Self::ClockStepNanoseconds => "clock_step_nanoseconds",
            Self::SleepStepTime => "sleep_step_time",
            Self::FlagAfterReset => "flag_after_reset",
            Self::ResumeTime => "resume_time",
            Self::StandbyTime => "standby_time",
            Self::WindowTime => "window_time",
            Self::StandbyScanTime => "standby_scan_time",
            Self::WindowLatchTime => "window_latch_time",
            Self::SourcingPins => "sourcing_pins",
            Self::TestCurrents => "test_currents",
            Self::PullUpNominal => "pull_up_nominal",
            Self::PullUpStep => "pull_up_step",
            Self::PullUpTrim => "pull_up_trim",
            Self::PullUpOffsets => "pull_up_offsets",
            Self::PinResistances => "pin_resistances",
            Self::ThermistorMarginMicrovolts => "thermistor_margin_microvolts",
            Self::I2cGpios => "i2c_gpios",
            Self::I2cTimeout => "i2c_timeout",
            Self::Chain => "chain",
            Self::CaptureTime => "capture_time",
            Self::ScanTime => "scan_time",
            Self::MinScans => "min_scans",
            Self::FastCycleTime => "fast_cycle_time",
            Self::LoadedSharePpm => "loaded_share_ppm",
            Self::LoadedCellMicrovolts => "loaded_cell_microvolts",
            Self::InputLoadOhms => "input_load_ohms",
            Self::InputFloorPpm => "input_floor_ppm",
            Self::AnalogSupplyMicrovolts => "analog_supply_microvolts",
            Self::DividerSupplyMicrovolts => "divider_supply_microvolts",
            Self::LinkSupplyMicrovolts => "link_supply_microvolts",
            Self::MonitorTestTime => "monitor_test_time",
            Self::SecondaryInputs => "secondary_inputs",
            Self::DividerMillivolts => "divider_millivolts",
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
    /// Sleep with the limits armed, and wake the host when one trips.
    Watch,
    /// Trade the resolution of a measurement for its time.
    Resolution,
    /// Average several samples in one measurement.
    Averaging,
    /// Average a measurement over one period of the mains.
    MainsRejection,
    /// Set how often it checks its limits.
    CheckPeriod,
    /// Set how long a voltage limit may be crossed.
    LimitDelays,
    /// Set how far a cell must return to end a voltage alarm.
    Hysteresis,
    /// Pulse its balancing switches.
    BalancingDuty,
    /// End each cell's balancing at a voltage.
    BalancingTarget,
    /// Measure a bus bar on a cell channel.
    BusBars,
    /// Drive high-voltage outputs, as for precharge and low-side FETs.
    Outputs,
    /// Drive and read digital pins.
    Pins,
    /// Be the controller of an I2C bus.
    I2c,
    /// Read and write an EEPROM.
    Eeprom,
    /// Read its factory data.
    Fuses,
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
        Self::Watch,
        Self::Resolution,
        Self::Averaging,
        Self::MainsRejection,
        Self::CheckPeriod,
        Self::LimitDelays,
        Self::Hysteresis,
        Self::BalancingDuty,
        Self::BalancingTarget,
        Self::BusBars,
        Self::Outputs,
        Self::Pins,
        Self::I2c,
        Self::Eeprom,
        Self::Fuses,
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
            Self::Watch => "watch",
            Self::Resolution => "resolution",
            Self::Averaging => "averaging",
            Self::MainsRejection => "mains_rejection",
            Self::CheckPeriod => "check_period",
            Self::LimitDelays => "limit_delays",
            Self::Hysteresis => "hysteresis",
            Self::BalancingDuty => "balancing_duty",
            Self::BalancingTarget => "balancing_target",
            Self::BusBars => "bus_bars",
            Self::Outputs => "outputs",
            Self::Pins => "pins",
            Self::I2c => "i2c",
            Self::Eeprom => "eeprom",
            Self::Fuses => "fuses",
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
    /// A chip that can sleep with the limits armed, and wake the host when one trips.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot sleep with the limits armed, and wake the host when one trips",
        label = "this needs the ability `watch`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `watch` takes"
    )]
    pub trait Watch: crate::Chip {}
    /// A chip that can trade the resolution of a measurement for its time.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot trade the resolution of a measurement for its time",
        label = "this needs the ability `resolution`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `resolution` takes"
    )]
    pub trait Resolution: crate::Chip {}
    /// A chip that can average several samples in one measurement.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot average several samples in one measurement",
        label = "this needs the ability `averaging`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `averaging` takes"
    )]
    pub trait Averaging: crate::Chip {}
    /// A chip that can average a measurement over one period of the mains.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot average a measurement over one period of the mains",
        label = "this needs the ability `mains_rejection`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `mains_rejection` takes"
    )]
    pub trait MainsRejection: crate::Chip {}
    /// A chip that can set how often it checks its limits.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot set how often it checks its limits",
        label = "this needs the ability `check_period`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `check_period` takes"
    )]
    pub trait CheckPeriod: crate::Chip {}
    /// A chip that can set how long a voltage limit may be crossed.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot set how long a voltage limit may be crossed",
        label = "this needs the ability `limit_delays`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `limit_delays` takes"
    )]
    pub trait LimitDelays: crate::Chip {}
    /// A chip that can set how far a cell must return to end a voltage alarm.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot set how far a cell must return to end a voltage alarm",
        label = "this needs the ability `hysteresis`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `hysteresis` takes"
    )]
    pub trait Hysteresis: crate::Chip {}
    /// A chip that can pulse its balancing switches.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot pulse its balancing switches",
        label = "this needs the ability `balancing_duty`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `balancing_duty` takes"
    )]
    pub trait BalancingDuty: crate::Chip {}
    /// A chip that can end each cell's balancing at a voltage.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot end each cell's balancing at a voltage",
        label = "this needs the ability `balancing_target`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `balancing_target` takes"
    )]
    pub trait BalancingTarget: crate::Chip {}
    /// A chip that can measure a bus bar on a cell channel.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot measure a bus bar on a cell channel",
        label = "this needs the ability `bus_bars`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `bus_bars` takes"
    )]
    pub trait BusBars: crate::Chip {}
    /// A chip that can drive high-voltage outputs, as for precharge and low-side FETs.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot drive high-voltage outputs, as for precharge and low-side FETs",
        label = "this needs the ability `outputs`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `outputs` takes"
    )]
    pub trait Outputs: crate::Chip {}
    /// A chip that can drive and read digital pins.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot drive and read digital pins",
        label = "this needs the ability `pins`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `pins` takes"
    )]
    pub trait Pins: crate::Chip {}
    /// A chip that can be the controller of an I2C bus.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot be the controller of an I2C bus",
        label = "this needs the ability `i2c`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `i2c` takes"
    )]
    pub trait I2c: crate::Chip {}
    /// A chip that can read and write an EEPROM.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot read and write an EEPROM",
        label = "this needs the ability `eeprom`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `eeprom` takes"
    )]
    pub trait Eeprom: crate::Chip {}
    /// A chip that can read its factory data.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` cannot read its factory data",
        label = "this needs the ability `fuses`",
        note = "either the chip lacks it, or its description does; docs/roles.md lists what `fuses` takes"
    )]
    pub trait Fuses: crate::Chip {}
}
/// Calls a macro with the name of every ability's trait.
#[doc(hidden)]
#[macro_export]
macro_rules! __with_abilities {
    ($callback:ident) => {
        $callback ! { Cells PackVoltage AuxInputs DieTemperature Thermistors Identity
        VoltageLimits HotLimit ColdLimit DieLimit CurrentLimits Watchdog FaultFlags
        FaultPin Balancing TimedBalancing OpenWire Current Charge Switches Watch
        Resolution Averaging MainsRejection CheckPeriod LimitDelays Hysteresis
        BalancingDuty BalancingTarget BusBars Outputs Pins I2c Eeprom Fuses }
    };
}
