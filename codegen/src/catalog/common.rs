//! The parameters, roles and abilities that mean the same in every family.

use super::{Param, ParamKind::*, Role, Rule, Shape::*, param, read, write};
use crate::model::Unit::*;

#[rustfmt::skip]
pub(crate) const PARAMS: &[Param] = &[
    param("crc_seed", Number(0xFFFF), "Start value of the frame CRC."),
    param("max_devices", Number(63), "The longest chain."),
    param("min_cells", Number(32), "The fewest cells on one device; 1 if left out."),
    param("max_cells", Number(32), "The most cells on one device; one a channel if left out."),
    param("short_pack_bottom", Number(32), "A short pack has this many cells on the lowest channels, and the rest on the highest."),
    param("short_pack_top", Number(32), "A short pack has this many cells on the highest channels, and the rest on the lowest."),
    param("required_channels", Number(u32::MAX), "A mask of the channels that must have a cell, with bit 0 for the lowest."),
    param("bus_bar_spacing", Number(32), "Where a channel may carry a bus bar: the fewest cells between two of them."),
    param("min_supply_millivolts", Number(100_000), "The lowest supply that the chip is rated for."),
    param("clamp_code", Number(0xFFFF), "The lowest code of a cell or an auxiliary input that may stand for a higher voltage."),
    param("thermistor_clamp_code", Number(0xFFFF), "The same for a thermistor input."),
    param("analog_gpios", Number(0x7FFF), "A mask of the digital pins that are also the auxiliary inputs of the same numbers."),
    param("uart_gpios", Number(0x7FFF), "A mask of the digital pins that carry the link while `gpio_uart` is set."),
    param("message_time", Time, "On TPL: how long a device waits for the end of a message. The simulator refuses a select of that length."),
    param("wake_time", Time, "From a wake-up until one device can talk."),
    param("reset_time", Time, "From a reset until a device can talk or be woken."),
    param("conversion_time", Time, "The longest that a measurement takes."),
    param("settling_time", Time, "How long the datasheet's input filter takes to recover from balancing."),
    param("temperature_time", Time, "Where temperatures have a cycle of their own: the longest until all are new."),
    param("charge_time", Time, "The longest between two reads of the averaging channel that loses no charge."),
    param("watchdog_time", Time, "The shortest silence that ends a device's work, unless `watchdog` is set."),
    param("resolution_bits", Numbers, "The bits of a result for each code of `resolutions`, from code 0 up."),
    param("resolution_times", Numbers, "The relative length of a conversion for each of those codes. The last one takes `conversion_time`."),
];

#[rustfmt::skip]
pub(crate) const ROLES: &[Role] = &[
    read("cell", List, "The result of each channel, lowest first. It sets the number of channels, 32 at most.").of(Microvolts),
    read("block", One, "The voltage across all cells of a device.").of(Microvolts),
    read("aux", List, "The voltage of each auxiliary input.").of(Microvolts),
    read("die_temperature", One, "The chip's own temperature.").of(Millicelsius),
    read("thermistor", List, "The share of its divider's supply at each thermistor input.").of(Ppm),
    read("shunt", Joined, "The voltage across the current shunt.").of(Nanovolts),
    read("balance_status", ChannelBits, "Set for each channel that is balancing."),
    read("hot_flags", Bits, "The overtemperature flag of each input. That of an input with no thermistor is no fault."),
    read("cold_flags", Bits, "The undertemperature flag of each input, likewise."),
    read("voiding_flag", One, "A fault flag under which others mean nothing."),
    read("void_flags", Bits, "The flags that are no fault while `voiding_flag` is set."),
    read("harmless_settings", List, "Settings that `bms bringup` may flip just after a reset: they drive no pin, close no switch and leave the link alone."),
    read("part_id", Setting, "Fields that name the part, with the values that they must hold."),
    read("version", One, "The silicon's revision."),
    read("unique_id", Joined, "The serial number."),
    write("overvoltage_limit", List, "The upper limit of the cells: one field for all, or several that get the same code.").of(Microvolts),
    write("undervoltage_limit", List, "The lower limit of the cells, likewise.").of(Microvolts),
    write("hot_limit", List, "The share below which each thermistor is too hot.").of(Ppm),
    write("cold_limit", List, "The share above which each thermistor is too cold.").of(Ppm),
    write("limit_setup", Setting, "Whatever else the limits rest on, such as the period of the chip's checks. `protect` writes it."),
    write("balance_timer", PerChannel, "How long each channel balances.").of(Microseconds),
    write("balance_duty", List, "The share of the time for which a switch is closed: one field for all channels, or one for each.").of(Ppm),
    write("resolutions", List, "The fields that set the resolution of the cells and the block. All get the same code, with the start of a conversion."),
    write("gpio_input", List, "For each digital pin, the field and value that make it an input."),
    write("gpio_output", List, "For each, the field and value that drive it. They are written after `gpio_input`."),
    write("gpio_open_drain", List, "For each, the field and value that let it drive low only."),
    write("gpio_setup", List, "For each, the field and value that take it from its other job."),
    write("gpio_level", List, "For each, the bit that is 1 to drive it high."),
    read("gpio_state", List, "For each, the bit that is 1 while it is high."),
    write("gpio_supply_flag", One, "A flag that 0 clears: the pins' supply was too low, and they are off."),
    read("gpio_uart", One, "1 while the pins of `uart_gpios` carry the link."),
    read("gpio_rose", Bits, "Simulator: set for each pin that has gone high."),
    read("gpio_was_high", Bits, "Simulator: set for each pin that is high, until it is read."),
    read("gpio_shorted", Bits, "Simulator: set for each output that does not follow its level."),
    read("any_gpio_shorted", One, "Simulator: set while one of them is."),
    write("unsimulated_settings", List, "Simulator: what it does not model. A write fails that gives a field the value after `=`, or else any but its reset value."),
    read("unsimulated_results", List, "Simulator: registers that it does not fill. A read of one fails."),
    write("wake_on_overvoltage", Setting, "Lets an overvoltage end a sleep."),
    write("wake_on_undervoltage", Setting, "The same for an undervoltage."),
    write("wake_on_hot", Setting, "The same for a hot thermistor."),
    write("wake_on_cold", Setting, "The same for a cold thermistor."),
    write("outlast_silence", Setting, "Keeps silence from resetting a device, so that the cause of a wake-up waits for the host."),
    write("watchdog", One, "The length of silence that a device allows.").of(Microseconds),
    write("lock", Setting, "The key that unlocks `locked` registers. Writing 0 locks them."),
];

/// Each ability, which becomes a trait in `bms_regs::ability`, with what it lets a program do.
#[rustfmt::skip]
pub(crate) const ABILITIES: &[(&str, &str)] = &[
    ("cells", "Measure cell voltages."),
    ("pack_voltage", "Measure the voltage across all cells, apart from the cells."),
    ("aux_inputs", "Measure the voltage of auxiliary inputs."),
    ("die_temperature", "Measure the chip's own temperature."),
    ("thermistors", "Measure thermistors."),
    ("identity", "Read a revision or a serial number."),
    ("voltage_limits", "Watch the cells for over- and undervoltage."),
    ("hot_limit", "Watch the thermistors for overtemperature."),
    ("cold_limit", "Watch the thermistors for undertemperature."),
    ("die_limit", "Watch its own temperature against a limit that can be set."),
    ("current_limits", "Watch for overcurrent and short circuit."),
    ("watchdog", "Set the watchdog's period."),
    ("fault_flags", "Report and clear faults."),
    ("fault_pin", "Route chosen faults to a pin."),
    ("balancing", "Balance cells."),
    ("timed_balancing", "End balancing by a timer of its own."),
    ("open_wire", "Find broken cell wires."),
    ("current", "Measure the pack's current."),
    ("charge", "Average the current without gaps, for counting charge."),
    ("switches", "Drive the charge and discharge FETs."),
    ("watch", "Sleep with the limits armed, and wake the host when one trips."),
    ("resolution", "Trade the resolution of a measurement for its time."),
    ("averaging", "Average several samples in one measurement."),
    ("mains_rejection", "Average a measurement over one period of the mains."),
    ("check_period", "Set how often it checks its limits."),
    ("limit_delays", "Set how long a voltage limit may be crossed."),
    ("hysteresis", "Set how far a cell must return to end a voltage alarm."),
    ("balancing_duty", "Pulse its balancing switches."),
    ("balancing_target", "End each cell's balancing at a voltage."),
    ("bus_bars", "Measure a bus bar on a cell channel."),
    ("outputs", "Drive high-voltage outputs, as for precharge and low-side FETs."),
    ("pins", "Drive and read digital pins."),
    ("i2c", "Be the controller of an I2C bus."),
    ("eeprom", "Read and write an EEPROM."),
    ("fuses", "Read its factory data."),
];

/// The keys of the `faults` section, as `bms_regs::Fault` has them.
#[rustfmt::skip]
pub(crate) const FAULTS: &[&str] = &[
    "overvoltage", "undervoltage", "overtemperature", "undertemperature", "die_overtemperature",
    "charge_overcurrent", "discharge_overcurrent", "short_circuit", "open_wire", "balancing",
    "sensor", "supply", "communication", "internal", "other", "notice",
];

/// What the ability `pins` takes in every family.
pub(super) const PINS: &[&str] = &["gpio_input", "gpio_output", "gpio_level", "gpio_state"];

pub(super) const RULES: &[Rule] = &[
    Rule::AtMost("aux", 16),
    Rule::AtMost("thermistor", 16),
    Rule::AtMost("unique_id", 8),
    Rule::AtMost("gpio_level", 15),
];
