//! NXP's battery cell controllers with 48-bit frames.

use super::{Family, Param, ParamKind::*, Role, Shape::*, param, read, write};
use crate::model::Unit::*;

#[rustfmt::skip]
const PARAMS: &[Param] = &[
    param("wake_pulse_time", Time, "On SPI: the shortest select pulse that wakes a chip."),
    param("wake_gap", Time, "On TPL: the least time between the two messages of a wake-up."),
    param("wake_retry_time", Time, "On TPL: from a lone message until a sleeping device can be woken."),
    param("chain_wake_time", Time, "On TPL: what each device adds to a wake-up."),
    param("response_time", Time, "On TPL: the longest from a request to its first response."),
    param("frame_time", Time, "On TPL: the longest that a frame and the gap after it take."),
    param("hop_time", Time, "On TPL: what each device adds to the way there and back."),
    param("sleep_modes", Numbers, "The codes of `previous_mode` that tell of a sleep."),
    param("switch_time", Time, "The longest that a balancing switch takes to close."),
    param("longest_load_time", Time, "The longest settling time of an open-wire test. It must lie well within the timeout that `diagnostic_setup` sets."),
    param("test_overhead_time", Time, "What a turn of that test may take beyond twice its settling time. The shortest `diagnostic_timeout` that covers both is used."),
    param("current_start_time", Time, "From `current_on` until the first good sample."),
    param("sample_time", Time, "The shortest time between two samples of the coulomb counter."),

    param("spi_bit_rate", Number(u32::MAX), "Simulator: bits a second on SPI."),
    param("tpl_bit_rate", Number(u32::MAX), "Simulator: bits a second on TPL."),
    param("wake_window", Time, "Simulator: the most time between the two messages of a wake-up."),
    param("idle_time", Time, "Simulator: how long a device without a number stays awake."),
    param("silence_time", Time, "Simulator: the silence that resets a device."),
    param("silence_ignored", Numbers, "Simulator: the codes of `silence_response` under which it does not."),
    param("mode_codes", Numbers, "Simulator: the codes of `previous_mode` for Init, Idle, Normal, Diagnostic and Sleep."),
    param("resolution_times", Numbers, "Simulator: the relative length of a conversion for each code of `resolution`. The last one takes `conversion_time`."),
    param("most_averaging", Number(15), "Simulator: the highest code of `averaging` that averages."),
    param("divider_microvolts", Number(u32::MAX), "Simulator: the supply of the thermistors' dividers."),
    param("reference_microvolts", Number(u32::MAX), "Simulator: the voltage of `reference`."),
    param("shunt_range_microvolts", Number(u32::MAX), "Simulator: the shunt voltage at which the current channel saturates."),
    param("shutdown_celsius", Number(1000), "Simulator: the die temperature that shuts a device down."),
];

#[rustfmt::skip]
const ROLES: &[Role] = &[
    write("node_id", One, "The device's number; 0 after a reset. The reset value of its register must forward frames."),
    write("chain_end", Setting, "What the last device on TPL gets with its number. Leave it out for a chain that loops back."),
    write("sleep", One, "1 puts the device to sleep."),
    read("previous_mode", One, "The mode before the present one. Keep-alive reads it."),
    write("startup", Setting, "What start-up writes last, such as zeros to the flags that a reset or a wake-up sets."),
    write("stale_flags", Setting, "Further flags that a reset sets. Start-up gives them these values."),
    read("eeprom_present", One, "1 if the chip has found an EEPROM. Then `eeprom_flag` after a reset is an internal fault."),
    read("power_on_flag", One, "Set by power-on. If `startup` clears it, that is confirmed."),
    read("reset_flag", One, "Set by any other reset, and confirmed likewise."),
    read("idle_flag", One, "Set when a device falls asleep without a number, and confirmed likewise."),

    write("soft_reset", One, "1 resets the device. The link composes this whole register, and never reads it first."),
    write("watch_on", Setting, "Makes the chip convert by itself, so that limits trip. 0 stops that."),
    write("current_on", One, "1 runs the current channel and the coulomb counter."),
    write("balance_on", One, "The main switch of balancing. A change to 1 starts the timers of all enabled channels."),
    write("balance_pause", One, "1 opens all balancing switches, while their timers run on."),
    write("diagnostic_mode", One, "1 enters Diagnostic mode and 0 leaves it. The same bit reads as 1 in that mode."),
    write("diagnostic_setup", Setting, "Allows Diagnostic mode, with a long timeout."),

    write("start", One, "1 starts a conversion of all inputs, and clears their valid bits."),
    read("busy", One, "1 while that conversion runs."),
    write("converter_setup", Setting, "Written with each start. `conversion_time` must hold for it."),
    write("first_tag", Setting, "A value that does nothing, reads back, and is not there after a reset. On TPL it shows that a device has heard a start."),
    write("second_tag", Setting, "Another value of the same field. Starts take turns with the two."),
    write("absolute_input", List, "For each auxiliary input, the value that measures a voltage. 0 measures a share of the divider's supply."),

    write("cell_watch", ChannelBits, "Set for each channel that is checked against the limits."),
    write("unused_watch", Setting, "On a part without `cell_watch`: turns those checks off."),
    write("shared_overvoltage", Setting, "Makes `overvoltage_limit` count, where the chip has others too."),
    write("shared_undervoltage", Setting, "The same for `undervoltage_limit`."),
    write("quiet_pin", Setting, "Keeps the notices off the fault pin."),

    write("balance_channel", PerChannel, "1 enables a channel and starts its timer. The same bit reads as 1 while its switch is closed."),
    write("odd_loads", One, "1 loads the odd channels, in Diagnostic mode."),
    write("even_loads", One, "1 loads the even channels."),
    write("odd_cell_count", Setting, "Written for an odd number of cells, so that the loads still alternate."),

    write("shunt_saturated", One, "A flag that 0 clears: the current sample was out of range."),
    write("shunt_unsteady", One, "A flag that 0 clears: the gain changed during the sample."),
    write("charge_mode", Setting, "Lets the coulomb counter roll over, and keeps a read from clearing it."),
    read("charge_sum", Joined, "The sum of the codes of `shunt`, in 32 bits."),
    read("charge_samples", One, "Their number, in 16 bits."),

    read("forwarding_off", One, "Simulator: 1 keeps frames from the next device."),
    read("silence_response", One, "Simulator: whether silence resets the device."),
    read("watch_period", One, "Simulator: the time between the chip's own conversions. 0 is never, and a code without a time is back to back.").of(Microseconds),
    read("diagnostic_timeout", One, "The longest stay in Diagnostic mode, in the register of `diagnostic_mode`.").of(Microseconds),
    read("resolution", One, "Simulator: the resolution of the cells' converter."),
    read("averaging", One, "Simulator: the power of two by which a conversion is longer."),
    read("reference", List, "Simulator: the results of the test reference.").of(Microvolts),
    read("own_overvoltage_limit", PerChannel, "Simulator: the limit without `shared_overvoltage`.").of(Microvolts),
    read("own_undervoltage_limit", PerChannel, "Simulator: the limit without `shared_undervoltage`.").of(Microvolts),
    read("any_hot", One, "Simulator: set while one of `hot_flags` is."),
    read("any_cold", One, "Simulator: set while one of `cold_flags` is."),
    read("balance_ended", ChannelBits, "Simulator: set for each channel whose timer has run out."),
    write("charge_reset", One, "Simulator: 1 clears the coulomb counter."),
    read("charge_clears_on_read", One, "Simulator: 1 makes a read clear it too."),
    read("charge_rolls_over", One, "Simulator: 0 makes it stop at its limits."),
    read("charge_overflows", Bits, "Simulator: the flags for its sum's upper limit, its lower limit, and the number of samples."),
    read("any_charge_overflow", One, "Simulator: set while one of them is."),
    read("error_flag", One, "Simulator: set by a damaged frame."),
    read("error_count", One, "Simulator: the number of damaged frames."),
    read("error_overflow_flag", One, "Simulator: set when that number overflows."),
    read("watchdog_flag", One, "Simulator: set when `watchdog` runs out."),
    read("diagnostic_timeout_flag", One, "Simulator: set when `diagnostic_timeout` runs out."),
    read("wake_flag", One, "Simulator: set when a select pulse ends a sleep."),
    read("eeprom_flag", One, "Set by a reset that could not load an EEPROM, as always in the simulator."),
];

#[rustfmt::skip]
pub(super) const IN_ONE_REGISTER: &[&[&str]] = &[
    &["node_id", "chain_end"],
    &["soft_reset", "watch_on", "current_on", "balance_on", "balance_pause", "diagnostic_mode", "diagnostic_setup"],
    &["start", "busy", "converter_setup", "first_tag", "second_tag"],
    &["absolute_input"],
    &["balance_timer", "balance_channel"],
    &["shunt_saturated", "shunt_unsteady"],
    &["charge_mode"],
];

#[rustfmt::skip]
pub(super) const FAMILY: Family = Family {
    name: "bcc",
    wires: &["spi", "tpl"],
    max_address: 0x7F,
    crc_bits: 8,
    params: PARAMS,
    roles: ROLES,
    required: &[
        "crc_seed", "reset_time", "wake_time", "conversion_time", "watchdog_time", "wake_pulse_time",
        "wake_gap", "wake_retry_time", "chain_wake_time", "response_time", "frame_time", "hop_time",
        "sleep_modes", "node_id", "sleep", "previous_mode", "soft_reset", "start", "busy",
        "converter_setup", "first_tag", "second_tag",
    ],
    abilities: &[
        ("cells", &["cell"]),
        ("pack_voltage", &["block"]),
        ("aux_inputs", &["aux", "absolute_input"]),
        ("die_temperature", &["die_temperature"]),
        ("thermistors", &["thermistor", "absolute_input"]),
        ("identity", &["version"]),
        ("voltage_limits", &["cell", "overvoltage_limit", "undervoltage_limit", "cell_watch", "watch_on", "faults.overvoltage", "faults.undervoltage"]),
        ("hot_limit", &["thermistor", "absolute_input", "hot_limit", "hot_flags", "watch_on", "faults.overtemperature"]),
        ("cold_limit", &["thermistor", "absolute_input", "cold_limit", "cold_flags", "watch_on", "faults.undertemperature"]),
        ("watchdog", &["watchdog"]),
        ("fault_flags", &["faults"]),
        ("fault_pin", &["faults.pin", "startup"]),
        ("balancing", BALANCING),
        ("timed_balancing", BALANCING),
        ("open_wire", &["cell", "diagnostic_mode", "diagnostic_setup", "odd_loads", "even_loads", "odd_cell_count", "longest_load_time", "settling_time"]),
        ("current", &["shunt", "current_on", "shunt_saturated", "shunt_unsteady", "current_start_time"]),
        ("charge", &["shunt", "current_on", "shunt_saturated", "shunt_unsteady", "current_start_time", "charge_mode", "charge_sum", "charge_samples", "sample_time", "charge_time"]),
    ],
};

#[rustfmt::skip]
const BALANCING: &[&str] = &[
    "cell", "balance_on", "balance_pause", "balance_channel", "balance_timer", "balance_status",
    "switch_time", "settling_time",
];
