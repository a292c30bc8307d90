//! Small values that the monitor takes and returns.

use bms_regs::NoValue;

/// One measured value, or the reason why this input has none.
pub type Reading<Q> = Result<Q, NoValue>;

/// What a device says about itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Identity {
    /// The silicon's revision, in the chip's own coding.
    pub version: Option<u16>,
    /// The serial number.
    pub serial: Option<u64>,
}

/// The pack's two FETs; `true` conducts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Switches {
    /// The FET that lets the pack charge.
    pub charge: bool,
    /// The FET that lets the pack discharge.
    pub discharge: bool,
}
