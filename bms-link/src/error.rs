//! What can go wrong, and at which device.

use crate::Node;
use core::fmt;

/// Why a call gave no result. `E` is the transport's own error.
///
/// An error in a request to all devices at once names the first node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
// As a whole word it lies alike in most results, so that `?` passes it on without repacking it.
#[repr(align(4))]
pub enum Error<E> {
    /// The SPI or UART driver failed. The request may have gone out, with all its effects.
    Transport {
        /// The device that was asked.
        node: Node,
        /// The driver's error.
        source: E,
    },
    /// No good reply came, retries included. The call can be made again.
    Link {
        /// The device that was asked.
        node: Node,
        /// What was wrong with the last try.
        cause: Cause,
    },
    /// No good reply came to a read that clears what it reads, so results or flags may be lost.
    /// It was not repeated.
    DataLost {
        /// The device that was asked.
        node: Node,
        /// What was wrong.
        cause: Cause,
    },
    /// A write that starts or clears something may or may not have acted. It was not repeated.
    WriteInDoubt {
        /// The device that was asked.
        node: Node,
        /// What was wrong.
        cause: Cause,
    },
    /// This device, or one nearer the host, has reset or slept and lost its configuration.
    /// `Monitor::repair` restores such devices, and `Monitor::recover` the whole chain.
    Reset {
        /// The device that was asked.
        node: Node,
    },
    /// The chain ends before this device, or it did not take its number. Those before it answered.
    NotEnumerated {
        /// The first device that is missing.
        node: Node,
        /// What was wrong with the last try.
        cause: Cause,
    },
    /// The device identifies itself as another part, or its factory calibration is damaged.
    WrongChip {
        /// The device.
        node: Node,
    },
    /// The device has no register at that address.
    NoSuchRegister {
        /// The device.
        node: Node,
    },
    /// The device has not finished the measurement. Ask again later, or measure again.
    NotReady {
        /// The device.
        node: Node,
    },
    /// A fault keeps the device from balancing. `Monitor::faults` shows which.
    Blocked {
        /// The device.
        node: Node,
    },
    /// The call was wrong in itself. Nothing was sent, unless its method says otherwise.
    Refused(Refusal),
    /// The device has been out of reach, and is not served until `Monitor::repair` brings it back.
    Unreachable {
        /// The device.
        node: Node,
    },
    /// The device is not set up as the configuration says.
    Mismatch {
        /// The device.
        node: Node,
        /// The first register that differs.
        address: u16,
    },
    /// The chain works, but something beyond the device does not.
    Peripheral {
        /// The device.
        node: Node,
        /// What went wrong.
        error: PeripheralError,
    },
}

/// What went wrong on a device's pins, on its I2C bus or with its EEPROM.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum PeripheralError {
    /// No target acknowledged the address.
    AddressNack,
    /// The target did not acknowledge a byte that was written.
    DataNack,
    /// The bus did not carry a bit as it was sent: a line is stuck, or there is another controller.
    WrongBit,
    /// The transfer did not end in time.
    Timeout,
    /// The EEPROM does not answer, or none is fitted.
    Eeprom,
    /// The pins' supply has been too low. They are off until the device's `Fault::Notice` is cleared.
    PinSupply,
}

/// What was wrong on the wire.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Cause {
    /// Not even the request's echo came back.
    NoEcho,
    /// The echo differs from the request.
    BadEcho,
    /// The echo came back, and then nothing.
    NoReply,
    /// The reply broke off.
    ShortReply,
    /// The reply's CRC is wrong.
    Crc,
    /// The chip sent the frame that stands for no answer.
    NullResponse,
    /// The reply is intact, but another device sent it.
    WrongNode,
    /// The reply is intact, but answers another request.
    WrongReply,
    /// The reply's message counter is out of step: it is old, or one went missing.
    Counter,
    /// The data line stays at one level.
    StuckLine,
    /// The register does not hold what was written.
    Unconfirmed,
}

/// What was wrong with a call.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Refusal {
    /// The chain has not been started, or has been put to sleep.
    NotStarted,
    /// There is no new result: none was started, or it has been read.
    NotMeasured,
    /// The chain has no such node.
    Node,
    /// The number of devices is 0, or more than the wire, the chip or the type's capacity allows.
    ChainLength,
    /// The chip cannot be wired to these cells.
    PackShape,
    /// The device has no such cell.
    Cell,
    /// The chip must not balance neighbouring cells at once.
    Neighbours,
    /// The address or the length of a burst is beyond the protocol.
    Address,
    /// The buffer is too short for the result.
    Buffer,
    /// A limit is outside what the chip can watch, or a lower limit is not below its upper one.
    Limit,
    /// A value does not fit its field.
    Value,
    /// A time is outside what the chip can count.
    Duration,
    /// The configuration lacks the shunt or the thermistors that this needs, or they make no sense.
    Board,
    /// The read would clear or destroy a value; `take_words` does that.
    DestructiveRead,
    /// The description marks this write as a hazard; `write_hazardous` makes it.
    Hazard,
    /// The chip's description lacks what this needs.
    Unsupported,
    /// There is not one board for each device, or the chip cannot serve their inputs.
    Boards,
    /// A bus bar lies on a cell, or on a channel that the chip cannot measure it on.
    BusBars,
    /// The chain has no such node for the shunt.
    ShuntNode,
    /// The chip has no such resolution.
    Resolution,
    /// The chip cannot average that many samples, or not within its watchdog's period.
    Averaging,
    /// The chip cannot reject that frequency, or not at the given resolution or watchdog period.
    MainsRejection,
    /// The period of the chip's checks is out of range.
    CheckPeriod,
    /// The period of the checks in sleep is out of range, or the chip takes it in the other form.
    WatchPeriod,
    /// A voltage limit's delay is out of range.
    LimitDelay,
    /// A voltage limit's hysteresis is out of range.
    Hysteresis,
    /// The duty of balancing is out of range.
    BalancingDuty,
    /// The target is out of range or not above the lower limit, or the chain was started otherwise with or without one.
    BalancingTarget,
    /// The chip has no such output, or `fet_cutoff` is not on, which outputs on an alarm need.
    Outputs,
    /// A register setting acts, is a hazard, names no node of the chain, or has bits that the monitor needs.
    Registers,
    /// Only the fault pin can wake the host, and it leaves out a limit that is to be watched.
    FaultPin,
    /// The transport is no ring, or this chip's ring cannot be tested while the chain is started.
    Ring,
    /// The chip has no such pin, the pin has another use, or there is not one `Pins` for each device.
    Pins,
    /// The I2C transaction is too long for the chip, writes after it reads, or reads nothing.
    I2cTransaction,
    /// The monitor is borrowed elsewhere.
    Busy,
}

impl<E> Error<E> {
    /// A fault on the wire as one at `node`.
    pub(crate) fn at(self, node: Node) -> Self {
        if let Self::Link { cause, .. } = self { Self::Link { node, cause } } else { self }
    }

    pub(crate) fn while_numbering(self) -> Self {
        if let Self::Link { node, cause } = self {
            Self::NotEnumerated { node, cause }
        } else {
            self
        }
    }

    /// For a request whose reply tells nothing: only a failure on the host's side is an error.
    pub(crate) fn unanswered(outcome: Result<(), Self>) -> Result<(), Self> {
        match outcome {
            Err(Self::Link { .. } | Self::NoSuchRegister { .. }) => Ok(()),
            other => other,
        }
    }

    /// The device concerned, unless the call was refused.
    pub const fn node(&self) -> Option<Node> {
        match *self {
            Self::Transport { node, .. }
            | Self::Link { node, .. }
            | Self::DataLost { node, .. }
            | Self::WriteInDoubt { node, .. }
            | Self::Reset { node }
            | Self::NotEnumerated { node, .. }
            | Self::WrongChip { node }
            | Self::NoSuchRegister { node }
            | Self::Blocked { node }
            | Self::Unreachable { node }
            | Self::Mismatch { node, .. }
            | Self::Peripheral { node, .. }
            | Self::NotReady { node } => Some(node),
            Self::Refused(_) => None,
        }
    }

    /// What was wrong on the wire, if that is the reason.
    pub const fn cause(&self) -> Option<Cause> {
        match *self {
            Self::Link { cause, .. }
            | Self::DataLost { cause, .. }
            | Self::WriteInDoubt { cause, .. }
            | Self::NotEnumerated { cause, .. } => Some(cause),
            _ => None,
        }
    }
}

impl Cause {
    /// Whether this is how a device looks that is not there, or has no number.
    pub(crate) const fn is_silence(self) -> bool {
        matches!(self, Self::NoReply | Self::NullResponse)
    }

    pub(crate) const fn at<E>(self, node: Node) -> Error<E> {
        Error::Link { node, cause: self }
    }
}

impl PeripheralError {
    pub(crate) const fn at<E>(self, node: Node) -> Error<E> {
        Error::Peripheral { node, error: self }
    }
}

impl<E> From<Refusal> for Error<E> {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

// The hardware traits promise no more than `Debug` of a driver's error.
impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Transport { node, source } => {
                write!(f, "{node}: the transport failed: {source:?}")
            }
            Self::Link { node, cause } => write!(f, "{node}: {cause}"),
            Self::DataLost { node, cause } => {
                write!(f, "{node}: {cause}; results or flags may be lost")
            }
            Self::WriteInDoubt { node, cause } => {
                write!(f, "{node}: {cause}; the write may have acted")
            }
            Self::Reset { node } => {
                write!(f, "{node}: it or a device before it has reset and lost its configuration")
            }
            Self::NotEnumerated { node, cause } => write!(f, "{node}: not enumerated: {cause}"),
            Self::WrongChip { node } => {
                write!(f, "{node}: it is another kind of chip, or its calibration is damaged")
            }
            Self::NoSuchRegister { node } => write!(f, "{node}: no register at that address"),
            Self::NotReady { node } => write!(f, "{node}: the measurement is not finished"),
            Self::Blocked { node } => write!(f, "{node}: a fault keeps it from balancing"),
            Self::Refused(refusal) => refusal.fmt(f),
            Self::Unreachable { node } => write!(f, "{node}: out of reach until a repair"),
            Self::Peripheral { node, error } => write!(f, "{node}: {error}"),
            Self::Mismatch { node, address } => {
                write!(f, "{node}: register {address:#06X} differs from the configuration")
            }
        }
    }
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NoEcho => "no echo (check the wiring)",
            Self::BadEcho => "the echo differs from the request",
            Self::NoReply => "no reply (asleep, not numbered, cut off, or the wrong bit order)",
            Self::ShortReply => "the reply broke off",
            Self::Crc => "bad CRC",
            Self::NullResponse => "a null response",
            Self::WrongNode => "another device answered",
            Self::WrongReply => "the reply answers another request",
            Self::Counter => "the message counter is out of step",
            Self::StuckLine => "the data line is stuck",
            Self::Unconfirmed => "the register does not hold what was written",
        })
    }
}

impl fmt::Display for PeripheralError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::AddressNack => "no I2C target acknowledged the address",
            Self::DataNack => "the I2C target did not acknowledge a byte",
            Self::WrongBit => "the I2C bus did not carry a bit as it was sent",
            Self::Timeout => "the I2C transfer did not end in time",
            Self::Eeprom => "the EEPROM does not answer",
            Self::PinSupply => "the pins' supply has been too low",
        })
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotStarted => "the chain has not been started",
            Self::NotMeasured => "there is no new result; measure first",
            Self::Node => "the chain has no such node",
            Self::ChainLength => "the chain cannot have that many devices",
            Self::PackShape => "the chip cannot be wired to these cells",
            Self::Cell => "the device has no such cell",
            Self::Neighbours => "neighbouring cells must not balance at once",
            Self::Address => "the address or length is beyond the protocol",
            Self::Buffer => "the buffer is too short",
            Self::Limit => "the limit is out of range",
            Self::Value => "the value does not fit its field",
            Self::Duration => "the time is out of range",
            Self::Board => "the configuration lacks a usable shunt or thermistors",
            Self::DestructiveRead => "the read would clear or destroy a value",
            Self::Hazard => "the write is hazardous",
            Self::Unsupported => "the chip's description lacks what this needs",
            Self::Boards => "`boards`: the chip cannot serve these inputs",
            Self::BusBars => "`bus_bars`: the chip cannot measure a bus bar there",
            Self::ShuntNode => "`shunt_node`: the chain has no such node",
            Self::Resolution => "`resolution`: the chip has no such resolution",
            Self::Averaging => "`averaging`: the chip cannot average that many samples in time",
            Self::MainsRejection => "`mains_rejection`: the chip cannot do that beside the other settings",
            Self::CheckPeriod => "`check_period`: the period is out of range",
            Self::WatchPeriod => "`watch_period` or `watch_steps`: the chip cannot check that often in sleep",
            Self::LimitDelay => "`overvoltage_delay` or `undervoltage_delay`: the delay is out of range",
            Self::Hysteresis => "`overvoltage_hysteresis` or `undervoltage_hysteresis`: the hysteresis is out of range",
            Self::BalancingDuty => "`balancing_duty`: the duty is out of range",
            Self::BalancingTarget => "`balancing_target`: the target is out of range, or start-up must have one too",
            Self::Outputs => "`outputs_on_alarm`: the chip has no such output, or `fet_cutoff` is off",
            Self::Registers => "`registers`: a setting acts, or has bits that the monitor needs",
            Self::FaultPin => "`fault_pin`: it leaves out a limit that is to wake the host",
            Self::Ring => "there is no ring, or it cannot be tested while it is started",
            Self::Pins => "`pins`: the chip has no such pin, or the pin has another use",
            Self::I2cTransaction => "the I2C transaction is too long, writes after a read, or reads nothing",
            Self::Busy => "the monitor is borrowed elsewhere",
        })
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}
impl core::error::Error for Cause {}
impl core::error::Error for PeripheralError {}
impl core::error::Error for Refusal {}
