//! What can go wrong.

use std::fmt;

/// Why a simulator could not be made.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SetupError {
    /// No built-in chip has this name.
    UnknownChip {
        /// The name.
        chip: String,
    },
    /// The chip cannot be reached over this wire.
    WrongWire {
        /// The chip's name.
        chip: String,
        /// The wire that was asked for.
        wire: &'static str,
        /// The wires that it has.
        supported: Vec<&'static str>,
    },
    /// The chain has no devices, or more than the chip and wire allow.
    WrongCount {
        /// The chip's name.
        chip: String,
        /// The number that was asked for.
        devices: usize,
        /// The most that it can be.
        max: usize,
    },
    /// The description lacks something that a simulation needs.
    Unfit {
        /// The chip's name.
        chip: String,
        /// What is wrong.
        reason: String,
    },
}

impl SetupError {
    pub(crate) fn unfit(chip: &str, reason: &str) -> Self {
        Self::Unfit { chip: chip.into(), reason: reason.into() }
    }
}

impl fmt::Display for SetupError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnknownChip { chip } => write!(
                f,
                "`{chip}` is no built-in chip; pass its description to `Simulator::from_description`"
            ),
            Self::WrongWire { chip, wire, supported } => {
                write!(f, "`{chip}` cannot be reached over {wire}, only {}", supported.join(" or "))
            }
            Self::WrongCount { chip, devices, max: 1 } => {
                write!(f, "this wire reaches exactly one `{chip}`, not {devices}")
            }
            Self::WrongCount { chip, devices, max } => {
                write!(f, "a chain of `{chip}` has 1 to {max} devices, not {devices}")
            }
            Self::Unfit { chip, reason } => write!(f, "`{chip}` cannot be simulated: {reason}"),
        }
    }
}

impl std::error::Error for SetupError {}

/// The failure of a simulated transport or port.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PortError {
    /// A [`Glitch`](crate::Glitch) made the driver fail.
    Injected,
    /// A read would wait for ever, since no byte is on its way.
    TimedOut,
    /// A TPL frame was not sent, since its select had too short a lead or lag, lasted too long, or
    /// had a pause between two bytes.
    SelectTiming,
    /// The request has asked for this field, register or function, which the simulator does not model.
    /// The chip has taken the request all the same.
    NotSimulated(&'static str),
}

impl fmt::Display for PortError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Injected => "the simulated driver failed",
            Self::TimedOut => "no byte is on its way from the simulated chain",
            Self::SelectTiming => "the select of a TPL frame breaks the transceiver's times",
            Self::NotSimulated(name) => return write!(f, "the simulator does not model {name}"),
        })
    }
}

impl std::error::Error for PortError {}

impl embedded_hal::spi::Error for PortError {
    fn kind(&self) -> embedded_hal::spi::ErrorKind {
        embedded_hal::spi::ErrorKind::Other
    }
}

impl embedded_io::Error for PortError {
    fn kind(&self) -> embedded_io::ErrorKind {
        match self {
            Self::Injected | Self::SelectTiming => embedded_io::ErrorKind::Other,
            Self::NotSimulated(_) => embedded_io::ErrorKind::Unsupported,
            Self::TimedOut => embedded_io::ErrorKind::TimedOut,
        }
    }
}
