//! What is legal in a configuration, but unwise.

use crate::{
    Cells, Config, Limits, Node,
    cells::{count_bits, lowest_bits, set_bits},
    thermistor,
    view::Roles,
};
use bms_regs::{
    Chip, Fault, Microseconds, Microvolts, Millicelsius, Ppm,
    plumbing::{Ability, Param, Role},
};
use core::fmt;

/// Something in a [`Config`] that start-up accepts, but that is probably a mistake.
///
/// In a mask of channels, bit 0 is the chip's lowest, as in [`Cells::Channels`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Finding {
    /// The chip could watch limits of voltage, temperature or current, and none is given.
    NoLimits,
    /// A voltage limit is left out, and the chip applies the one that it has after reset.
    DefaultVoltageLimit {
        /// [`Fault::Overvoltage`] or [`Fault::Undervoltage`].
        fault: Fault,
        /// Where it trips.
        limit: Microvolts,
    },
    /// A temperature limit is left out, and the chip applies the one that it has after reset.
    DefaultTemperatureLimit {
        /// [`Fault::Overtemperature`] or [`Fault::Undertemperature`].
        fault: Fault,
        /// Where it trips with these thermistors.
        limit: Millicelsius,
    },
    /// The pull-up is so small that a thermistor at 0 °C cannot be told from an open one.
    ThermistorRange {
        /// The lowest temperature that can be read.
        coldest: Millicelsius,
    },
    /// A measurement waits in silence for half of the watchdog's period or more.
    SettlingTooLong {
        /// The settling time.
        settling: Microseconds,
        /// The watchdog's period, as the chip applies it.
        watchdog: Microseconds,
    },
    /// Channels have no cell that, by the datasheet, must have one.
    ForbiddenWiring {
        /// The device.
        node: Node,
        /// The mask of those channels.
        missing: u32,
    },
    /// The datasheet wires that many cells to other channels.
    UnusualWiring {
        /// The device.
        node: Node,
        /// The datasheet's mask.
        prescribed: u32,
    },
    /// Two channels that are skipped for bus bars have too few cells between them.
    BusBarsTooClose {
        /// The device.
        node: Node,
        /// The fewest cells that the datasheet allows there.
        spacing: u8,
    },
    /// A device that its cells supply leaves its rated range before undervoltage trips.
    SupplyTooLow {
        /// The device.
        node: Node,
        /// The sum of its cells when all are at the undervoltage limit.
        empty: Microvolts,
        /// The lowest supply that the chip is rated for.
        needed: Microvolts,
    },
}

impl<'a, C: Chip> Config<'a, C> {
    /// Lists what is legal in this configuration, but unwise. It sends nothing.
    ///
    /// What is illegal is no finding: `Monitor::start` refuses that, also before it sends anything.
    ///
    /// ```
    /// use bms_link::{Cells, Config, Finding};
    /// use bms_regs::bmi7018::Bmi7018;
    ///
    /// let config = Config::new(&[Cells::Count(18)]);
    /// assert!(config.check(Bmi7018).eq([Finding::NoLimits]));
    /// ```
    pub fn check(&self, chip: C) -> impl Iterator<Item = Finding> + use<'a, C> {
        let asked = &self.limits;
        let of_pack = [
            self.no_limits(chip),
            default_voltage(chip, Role::OvervoltageLimit, Fault::Overvoltage)
                .filter(|_| asked.overvoltage.is_none()),
            default_voltage(chip, Role::UndervoltageLimit, Fault::Undervoltage)
                .filter(|_| asked.undervoltage.is_none()),
            self.default_temperature(chip, Role::HotLimit, Fault::Overtemperature)
                .filter(|_| asked.overtemperature.is_none()),
            self.default_temperature(chip, Role::ColdLimit, Fault::Undertemperature)
                .filter(|_| asked.undertemperature.is_none()),
            self.thermistor_range(chip),
            self.settling_too_long(chip),
        ];
        let undervoltage = asked.undervoltage;
        let nodes = (1..u8::MAX).map_while(Node::new);
        let of_devices = nodes.zip(self.devices).filter_map(move |(node, cells)| {
            let channels = cells.channels(chip).ok()?;
            Some([wiring(chip, node, channels), supply(chip, node, channels, undervoltage)])
        });
        of_pack.into_iter().chain(of_devices.flatten()).flatten()
    }

    fn no_limits(&self, chip: C) -> Option<Finding> {
        let could_watch = chip.can(Ability::VoltageLimits)
            || chip.can(Ability::HotLimit) && self.all_sensors().next().is_some();
        let none_given = Limits { watchdog: None, ..self.limits } == Limits::NONE;
        (could_watch && none_given).then_some(Finding::NoLimits)
    }

    fn default_temperature(&self, chip: C, role: Role, fault: Fault) -> Option<Finding> {
        let limit = self.divider_temperature(default_limit(chip, role, Role::Thermistor)?)?;
        Some(Finding::DefaultTemperatureLimit { fault, limit })
    }

    fn thermistor_range(&self, chip: C) -> Option<Finding> {
        let clamp = chip.clamp_code(Role::Thermistor)?;
        let coldest =
            self.divider_temperature(chip.scale(Role::Thermistor, 0).decode(clamp).ok()?)?;
        (coldest.0 >= 0).then_some(Finding::ThermistorRange { coldest })
    }

    /// The temperature at which the first thermistor's divider gives this share, in parts per million.
    fn divider_temperature(&self, share: i64) -> Option<Millicelsius> {
        let (.., sensors) = self.all_sensors().next()?;
        let resistance =
            thermistor::divider_resistance(Ppm(share as i32), *sensors.resistor).ok()?;
        sensors.curve.temperature(resistance).ok()
    }

    fn settling_too_long(&self, chip: C) -> Option<Finding> {
        let settling =
            self.settling.unwrap_or(Microseconds(chip.number(Param::SettlingTime).into()));
        let watchdog = match self.limits.watchdog {
            Some(period) => crate::view::rounding::round_time(chip, Role::Watchdog, period).ok()?.1,
            None => Microseconds(chip.param(Param::WatchdogTime)?.into()),
        };
        (settling.0 >= watchdog.0 / 2).then_some(Finding::SettlingTooLong { settling, watchdog })
    }
}

fn default_voltage(chip: impl Chip, role: Role, fault: Fault) -> Option<Finding> {
    let limit = Microvolts(default_limit(chip, role, Role::Cell)? as i32);
    Some(Finding::DefaultVoltageLimit { fault, limit })
}

/// The limit that start-up leaves in a role. One at either end of the input's range is off.
fn default_limit(chip: impl Chip, role: Role, input: Role) -> Option<i64> {
    let field = chip.field(role).ok()?;
    let setup = chip.role(Role::Setup).iter().filter(|setting| setting.address == field.address);
    let word = setup.fold(field.reset, |word, setting| setting.apply(word));
    let (limit, top) = (chip.decode(role, 0, word).ok()?, chip.scale(input, 0).max);
    // A limit has fewer bits than a result, so its highest code lies a little below the top.
    (0 < limit && limit < top - top / 128).then_some(limit)
}

fn wiring(chip: impl Chip, node: Node, channels: u32) -> Option<Finding> {
    let present = lowest_bits(chip.channel_count().into());
    let missing = chip.number(Param::RequiredChannels) & present & !channels;
    if missing != 0 {
        return Some(Finding::ForbiddenWiring { node, missing });
    }
    if let Some(spacing) = chip.param(Param::BusBarSpacing) {
        let bars = !channels & lowest_bits(channels.checked_ilog2()?);
        let mut neighbours = set_bits(bars).zip(set_bits(bars).skip(1));
        let too_close = neighbours.any(|(lower, upper)| u32::from(upper - lower) <= spacing);
        return too_close.then_some(Finding::BusBarsTooClose { node, spacing: spacing as u8 });
    }
    let prescribed = Cells::Count(count_bits(channels)).channels(chip).ok()?;
    (channels != prescribed).then_some(Finding::UnusualWiring { node, prescribed })
}

fn supply(
    chip: impl Chip,
    node: Node,
    channels: u32,
    undervoltage: Option<Microvolts>,
) -> Option<Finding> {
    let empty = Microvolts(undervoltage?.0.saturating_mul(count_bits(channels).into()));
    let needed = Microvolts((chip.param(Param::MinSupplyMillivolts)? as i32).saturating_mul(1000));
    (empty < needed).then_some(Finding::SupplyTooLow { node, empty, needed })
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = |fault| match fault {
            Fault::Overvoltage => "overvoltage",
            Fault::Undervoltage => "undervoltage",
            Fault::Overtemperature => "overtemperature",
            Fault::Undertemperature => "undertemperature",
            _ => "such",
        };
        match *self {
            Self::NoLimits => f.write_str("no limits are set"),
            Self::DefaultVoltageLimit { fault, limit } => {
                write!(f, "no {} limit is set, so its reset value trips at {limit:.2}", name(fault))
            }
            Self::DefaultTemperatureLimit { fault, limit } => {
                write!(f, "no {} limit is set, so its reset value trips at {limit:.1}", name(fault))
            }
            Self::ThermistorRange { coldest } => {
                write!(
                    f,
                    "with this pull-up, a thermistor below {coldest:.1} reads like an open one"
                )
            }
            Self::SettlingTooLong { settling, watchdog } => {
                write!(
                    f,
                    "a settling time of {settling} is not below half of the watchdog's {watchdog}"
                )
            }
            Self::ForbiddenWiring { node, missing } => {
                write!(
                    f,
                    "{node}: forbidden wiring: each channel of mask {missing:#X} must have a cell"
                )
            }
            Self::UnusualWiring { node, prescribed } => {
                write!(
                    f,
                    "{node}: the datasheet's wiring for that many cells is mask {prescribed:#X}"
                )
            }
            Self::BusBarsTooClose { node, spacing } => {
                write!(f, "{node}: forbidden wiring: bus bars need {spacing} cells between them")
            }
            Self::SupplyTooLow { node, empty, needed } => write!(
                f,
                "{node}: at the undervoltage limit its cells give {empty:.1}, but the chip needs {needed:.1}"
            ),
        }
    }
}
