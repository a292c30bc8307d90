//! The checks of all chips.

use crate::view::self_test::TestView;

macro_rules! checks {
    ($($check:ident = $name:literal: $doc:literal,)*) => {
        /// One check, described by what its failure means.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        #[non_exhaustive]
        pub enum Check {
            $(#[doc = $doc] $check,)*
        }

        impl Check {
            /// Every check, in the order of a round.
            pub const ALL: &[Self] = &[$(Self::$check),*];

            /// Its name in the tool and the manual, such as `open-wire`.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$check => $name,)*
                }
            }

            /// What its failure means, in a sentence.
            pub const fn meaning(self) -> &'static str {
                match self {
                    $(Self::$check => $doc,)*
                }
            }
        }
    };
}

checks! {
    OpenWire = "open-wire": "A wire to a cell is broken.",
    References = "references": "A reference, or a converter that measures it, has drifted.",
    CellChannels = "cell-channels": "A channel's path to the converter has an error.",
    CellComparators = "cell-comparators": "A voltage limit does not trip.",
    Leakage = "leakage": "A cell input leaks.",
    BalancingPath = "balancing-path": "A balancing resistor is open.",
    InputComparators = "input-comparators": "A temperature limit does not trip.",
    OpenShunt = "open-shunt": "A wire to the shunt is broken.",
    CurrentOffset = "current-offset": "The current channel has an offset.",
    CurrentGain = "current-gain": "The current channel has the wrong gain.",
    FaultPin = "fault-pin": "The fault pin does not reach the host.",
    RedundantCells = "redundant-cells": "A cell reads otherwise at its balancing pins.",
    OpenBalancingPin = "open-balancing-pin": "A balancing pin is open.",
    OpenInput = "open-input": "A thermistor's pin is open.",
    SecondaryMeasurement = "secondary-measurement": "A cell reads otherwise on the second converter.",
    BlockAgainstSum = "block-against-sum": "The cells do not add up to the block voltage.",
    BalancingCurrent = "balancing-current": "A balancing current is too low or too high.",
    PullDown = "pull-down": "The multiplexer does not reach a thermistor input.",
    ReferenceResistor = "reference-resistor": "The thermistors' current sources differ.",
    Supplies = "supplies": "A supply is out of range.",
    DieSensors = "die-sensors": "The two sensors on the die disagree.",
    Oscillator = "oscillator": "The chip's clock is off, against the host's.",
    SupplyMonitors = "supply-monitors": "A supply monitor does not trip.",
    Outputs = "outputs": "A FET driver, an output or a balancing switch does not follow its command.",
    Checksums = "checksums": "The chip's checksums of its settings have changed.",
    Configuration = "configuration": "A register no longer holds what the configuration asks for.",
}

impl Check {
    /// The checks for which a chip's description has all that they need.
    pub fn of(chip: impl bms_regs::Chip) -> impl Iterator<Item = Self> {
        Self::ALL.iter().copied().filter(move |&check| chip.has_check(check))
    }

    /// Whether it is about the pack's one shunt, and so about one device.
    pub const fn needs_shunt(self) -> bool {
        matches!(self, Self::OpenShunt | Self::CurrentOffset | Self::CurrentGain)
    }

    pub(super) const fn mask(mut checks: &[Self]) -> u32 {
        let mut mask = 0;
        while let [check, rest @ ..] = checks {
            (mask, checks) = (mask | 1 << *check as u32, rest);
        }
        mask
    }
}

impl core::fmt::Display for Check {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.write_str(self.name())
    }
}
