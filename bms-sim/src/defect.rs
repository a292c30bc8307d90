//! Faults of a chip or its board, and which self-test is meant to find each.

use bms_codegen::Description;
use bms_link::self_test::Check;
use std::fmt;

/// What the place of a defect counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Site {
    Device,
    Channel,
    Wire,
    Input,
}

macro_rules! defects {
    ($($defect:ident = $name:literal at $site:ident: $doc:literal,)*) => {
        /// A fault of one chip or its board, for [`Device::add_defect`](crate::Device::add_defect).
        ///
        /// It changes what the converters, comparators and drivers do. The sizes are our own.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Defect {
            $(#[doc = $doc] $defect,)*
        }

        impl Defect {
            /// Every defect of any chip.
            pub const ALL: &[Self] = &[$(Self::$defect),*];

            /// Its name in the tool and the manual, such as `reference-drift`.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$defect => $name,)*
                }
            }

            /// What is wrong, in a sentence.
            pub const fn meaning(self) -> &'static str {
                match self {
                    $(Self::$defect => $doc,)*
                }
            }

            pub(crate) const fn site(self) -> Site {
                match self {
                    $(Self::$defect => Site::$site,)*
                }
            }
        }
    };
}

defects! {
    BrokenWire = "broken-wire" at Wire: "A wire to a cell is broken, and its filter keeps the old voltage.",
    ReferenceDrift = "reference-drift" at Device: "The main reference is low, so results are 2 % high; on `panasonic_spi` 7 %.",
    ChannelGain = "channel-gain" at Channel: "One channel's main path reads 2 % high.",
    StuckCellComparator = "stuck-cell-comparator" at Channel: "One channel's voltage limits never trip.",
    InputLeak = "input-leak" at Wire: "One sense pin leaks, and drops 60 mV across its filter.",
    OpenBalancingResistor = "open-balancing-resistor" at Channel: "One channel's balancing resistor is open.",
    ShortedBalancingResistor = "shorted-balancing-resistor" at Channel: "One channel's balancing resistor is shorted.",
    StuckInputComparator = "stuck-input-comparator" at Input: "One input's temperature limits never trip.",
    OpenShunt = "open-shunt" at Device: "A wire to the shunt is broken, so no current shows.",
    CurrentOffset = "current-offset" at Device: "The current amplifier has an offset of 100 µV.",
    CurrentGain = "current-gain" at Device: "The current amplifier's gain is 5 % high.",
    StuckFaultPin = "stuck-fault-pin" at Device: "The fault pin never becomes active.",
    OpenInput = "open-input" at Input: "One input's pin is open, and keeps its old voltage.",
    SupplyDrift = "supply-drift" at Device: "The analog supply is 6 % low.",
    DieSensorDrift = "die-sensor-drift" at Device: "The second die sensor reads 45 K high.",
    StuckSupplyMonitor = "stuck-supply-monitor" at Device: "One supply monitor never trips.",
    BlockOffset = "block-offset" at Device: "The block reads 400 mV low; on `panasonic_spi` 2.5 V.",
    StuckMultiplexer = "stuck-multiplexer" at Input: "The multiplexer reaches the next input in place of this one.",
    SourceDrift = "source-drift" at Device: "The second current source of the thermistors is 30 % strong.",
    OscillatorDrift = "oscillator-drift" at Device: "The clock's counter runs 15 % slow.",
    DeadFetDriver = "dead-fet-driver" at Device: "The charge FET's driver stays off.",
    RegisterUpset = "register-upset" at Device: "One bit of a setting flips, at the moment when the defect is added.",
}

impl Defect {
    /// The defect with this [`name`](Self::name).
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|defect| defect.name() == name)
    }

    /// The defects that make `check` fail on a chip that has this check. It may notice others too.
    pub fn caught_by(check: Check, chip: &Description) -> &'static [Self] {
        chip.model().link.as_ref().map_or(&[], |link| claims(link.family, check))
    }

    /// For the bindings: the defects that a simulated `chip` can have.
    #[doc(hidden)]
    pub fn of(chip: &Description) -> impl Iterator<Item = Self> {
        let family = chip.model().link.as_ref().map(|link| link.family);
        Self::ALL.iter().copied().filter(move |it| family.is_some_and(|name| it.is_modelled(name)))
    }

    pub(crate) fn is_modelled(self, family: &str) -> bool {
        Check::ALL.iter().any(|&check| claims(family, check).contains(&self))
    }
}

fn claims(family: &str, check: Check) -> &'static [Defect] {
    use Defect::*;
    match (family, check) {
        (_, Check::OpenWire) => &[BrokenWire],
        (_, Check::Configuration) | ("tpl3", Check::Checksums) => &[RegisterUpset],
        ("bcc" | "tpl3", Check::References) => &[ReferenceDrift],
        ("tpl3" | "iso_uart", Check::DieSensors) => &[DieSensorDrift],
        ("tpl3", Check::RedundantCells) | ("iso_uart", Check::SecondaryMeasurement) => {
            &[ChannelGain, ReferenceDrift]
        }

        ("bcc", Check::CellChannels) => &[ChannelGain],
        ("bcc", Check::CellComparators) => &[StuckCellComparator],
        ("bcc", Check::Leakage) => &[InputLeak],
        ("bcc", Check::BalancingPath) => &[OpenBalancingResistor],
        ("bcc", Check::InputComparators) => &[StuckInputComparator],
        ("bcc", Check::OpenShunt) => &[OpenShunt],
        ("bcc", Check::CurrentOffset) => &[CurrentOffset],
        ("bcc", Check::CurrentGain) => &[CurrentGain],
        ("bcc", Check::FaultPin) => &[StuckFaultPin],

        ("tpl3", Check::OpenBalancingPin) => &[OpenBalancingResistor],
        ("tpl3", Check::OpenInput) => &[OpenInput],
        ("tpl3", Check::Supplies) => &[SupplyDrift],
        ("tpl3", Check::SupplyMonitors) => &[StuckSupplyMonitor],

        ("iso_uart", Check::BlockAgainstSum) => &[BlockOffset, ReferenceDrift],
        ("iso_uart", Check::BalancingCurrent) => &[OpenBalancingResistor, ShortedBalancingResistor],
        ("iso_uart", Check::PullDown) => &[StuckMultiplexer],
        ("iso_uart", Check::ReferenceResistor) => &[SourceDrift],
        ("iso_uart", Check::Oscillator) => &[OscillatorDrift],

        ("panasonic_spi", Check::References) => &[ReferenceDrift, SupplyDrift],
        ("panasonic_spi", Check::BlockAgainstSum) => &[BlockOffset],
        ("panasonic_spi", Check::Outputs) => &[DeadFetDriver],
        _ => &[],
    }
}

impl fmt::Display for Defect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
