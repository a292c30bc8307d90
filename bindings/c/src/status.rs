//! An error in one word: its kind, its node or refusal, and a detail. They lie as in the link's
//! `Error`, which makes the conversion short.

use bms_link::{Cause, Error, Node, PeripheralError, Refusal};
use core::fmt::{self, Write};
use core::{ffi::c_char, num::NonZeroU32};

include!(concat!(env!("OUT_DIR"), "/lists.rs"));

/// `BMS_OK`, or an error that `bms_status_error` and the functions after it take apart.
pub type bms_status = u32;

/// The call has succeeded.
pub const BMS_OK: bms_status = 0;

/// The kind of an error.
#[repr(u8)]
#[derive(Clone, Copy)]
pub enum bms_error {
    /// The call has succeeded.
    None = 0,
    /// The board's driver failed; see `bms_status_driver_code`. The request may have gone out.
    Transport,
    /// No good reply came, retries included. The call can be made again.
    Link,
    /// No good reply came to a read that clears what it reads.
    DataLost,
    /// A write that starts or clears something may or may not have acted.
    WriteInDoubt,
    /// This device or one before it has lost its configuration. Call `bms_repair` or `bms_recover`.
    Reset,
    /// The chain ends before this device, or it did not take its number.
    NotEnumerated,
    /// The device is another part, or its calibration is damaged.
    WrongChip,
    /// The device has no register at that address.
    NoSuchRegister,
    /// The measurement is not finished.
    NotReady,
    /// A fault keeps the device from balancing.
    Blocked,
    /// The call was wrong in itself; see `bms_status_refusal`.
    Refused,
    /// The device is not served until `bms_repair` brings it back.
    Unreachable,
    /// The device is not set up as the configuration says; see `bms_status_address`.
    Mismatch,
    /// The chain works, but something beyond the device does not; see `bms_status_peripheral`.
    Peripheral,
    /// A pointer that the call needs is null.
    Null,
    /// An object has not been through its `_init` function, or has been copied or moved since.
    NotInitialized,
    /// An object has another size than in the library, so the header is that of another build.
    WrongHeader,
    /// An error that has no code of its own.
    Other,
}

#[derive(Clone, Copy)]
pub(crate) struct Failure(NonZeroU32);

pub(crate) type Outcome<V = ()> = Result<V, Failure>;

impl Failure {
    pub(crate) const NULL: Self = Self::of(bms_error::Null);

    pub(crate) const fn of(kind: bms_error) -> Self {
        Self::new(kind, 0, 0)
    }

    pub(crate) const fn status(self) -> bms_status {
        self.0.get()
    }

    const fn new(kind: bms_error, subject: u8, detail: u16) -> Self {
        match NonZeroU32::new(kind as u32 | (subject as u32) << 8 | (detail as u32) << 16) {
            Some(word) => Self(word),
            None => Self(NonZeroU32::MAX),
        }
    }
}

impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        Self::new(bms_error::Refused, refusal as u8, 0)
    }
}

/// Out of line, it folds to an addition.
#[inline(never)]
fn kind_of(error: Error<i16>) -> bms_error {
    match error {
        Error::Transport { .. } => bms_error::Transport,
        Error::Link { .. } => bms_error::Link,
        Error::DataLost { .. } => bms_error::DataLost,
        Error::WriteInDoubt { .. } => bms_error::WriteInDoubt,
        Error::Reset { .. } => bms_error::Reset,
        Error::NotEnumerated { .. } => bms_error::NotEnumerated,
        Error::WrongChip { .. } => bms_error::WrongChip,
        Error::NoSuchRegister { .. } => bms_error::NoSuchRegister,
        Error::NotReady { .. } => bms_error::NotReady,
        Error::Blocked { .. } => bms_error::Blocked,
        Error::Refused(_) => bms_error::Refused,
        Error::Unreachable { .. } => bms_error::Unreachable,
        Error::Mismatch { .. } => bms_error::Mismatch,
        Error::Peripheral { .. } => bms_error::Peripheral,
        _ => bms_error::Other,
    }
}

impl From<Error<i16>> for Failure {
    #[inline(never)]
    fn from(error: Error<i16>) -> Self {
        let (subject, detail) = match error {
            Error::Transport { node, source } => (node.number(), source as u16),
            Error::Mismatch { node, address } => (node.number(), address),
            Error::Link { node, cause }
            | Error::DataLost { node, cause }
            | Error::WriteInDoubt { node, cause }
            | Error::NotEnumerated { node, cause } => (node.number(), cause as u16),
            Error::Peripheral { node, error } => (node.number(), error as u16),
            Error::Refused(refusal) => (refusal as u8, 0),
            _ => (error.node().map_or(0, Node::number), 0),
        };
        Self::new(kind_of(error), subject, detail)
    }
}

#[inline(always)]
pub(crate) fn status(call: impl FnOnce() -> Outcome) -> bms_status {
    call().map_or_else(Failure::status, |()| BMS_OK)
}

/// What the link has returned, for a call that has no other result.
#[inline(never)]
pub(crate) fn done(outcome: Result<(), Error<i16>>) -> Outcome {
    Ok(outcome?)
}

pub(crate) fn to_node(number: u8) -> Outcome<Node> {
    Ok(Node::new(number).ok_or(Refusal::Node)?)
}

/// The detail, if the error is of one of these kinds.
fn detail(status: bms_status, kinds: &[bms_error]) -> Option<u16> {
    kinds.iter().any(|&kind| kind as u8 == status as u8).then_some((status >> 16) as u16)
}

fn is_refusal(status: bms_status) -> bool {
    status as u8 == bms_error::Refused as u8
}

/// The kind of error, as a `bms_error`.
#[unsafe(no_mangle)]
pub extern "C" fn bms_status_error(status: bms_status) -> u8 {
    status as u8
}

/// The device concerned, from 1; else 0. An error in a request to all devices names the first.
#[unsafe(no_mangle)]
pub extern "C" fn bms_status_node(status: bms_status) -> u8 {
    if is_refusal(status) { 0 } else { (status >> 8) as u8 }
}

/// What was wrong on the wire, as a `bms_cause`.
#[unsafe(no_mangle)]
pub extern "C" fn bms_status_cause(status: bms_status) -> u8 {
    use bms_error::{DataLost, Link, NotEnumerated, WriteInDoubt};
    detail(status, &[Link, DataLost, WriteInDoubt, NotEnumerated])
        .map_or(0, |it| (it as u8).wrapping_add(1))
}

/// What was wrong with the call, as a `bms_refusal`.
#[unsafe(no_mangle)]
pub extern "C" fn bms_status_refusal(status: bms_status) -> u8 {
    if is_refusal(status) { ((status >> 8) as u8).wrapping_add(1) } else { 0 }
}

/// What went wrong on a device's pins, its I2C bus or its EEPROM, as a `bms_peripheral`.
#[unsafe(no_mangle)]
pub extern "C" fn bms_status_peripheral(status: bms_status) -> u8 {
    detail(status, &[bms_error::Peripheral]).map_or(0, |it| (it as u8).wrapping_add(1))
}

/// For `BMS_ERROR_MISMATCH`, the first register that differs.
#[unsafe(no_mangle)]
pub extern "C" fn bms_status_address(status: bms_status) -> u16 {
    detail(status, &[bms_error::Mismatch]).unwrap_or(0)
}

/// For `BMS_ERROR_TRANSPORT`, what the board's function returned, down to -32768.
#[unsafe(no_mangle)]
pub extern "C" fn bms_status_driver_code(status: bms_status) -> i16 {
    detail(status, &[bms_error::Transport]).unwrap_or(0) as i16
}

/// Puts a status into words. A text that does not fit is cut, and gives `BMS_REFUSAL_BUFFER`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_status_text(
    status: bms_status,
    text: *mut c_char,
    size: usize,
) -> bms_status {
    // SAFETY: the crate's contract.
    self::status(|| unsafe { write_text(text, size, |text| describe(status, text)) })
}

fn describe(status: bms_status, text: &mut dyn Write) -> fmt::Result {
    let is = |kind: bms_error| kind as u8 == status as u8;
    let node = Node::new(bms_status_node(status)).unwrap_or(Node::FIRST);
    let place = |code: u8| usize::from(code).wrapping_sub(1);
    let cause = CAUSES.get(place(bms_status_cause(status))).copied();
    if let Some(&error) = PERIPHERALS.get(place(bms_status_peripheral(status))) {
        return write!(text, "{}", Error::<i16>::Peripheral { node, error });
    }
    let error = match (cause, REFUSALS.get(place(bms_status_refusal(status)))) {
        (_, Some(&refusal)) => Error::Refused(refusal),
        (Some(cause), _) if is(bms_error::Link) => Error::Link { node, cause },
        (Some(cause), _) if is(bms_error::DataLost) => Error::DataLost { node, cause },
        (Some(cause), _) if is(bms_error::WriteInDoubt) => Error::WriteInDoubt { node, cause },
        (Some(cause), _) => Error::NotEnumerated { node, cause },
        _ if is(bms_error::Transport) => {
            Error::Transport { node, source: bms_status_driver_code(status) }
        }
        _ if is(bms_error::Reset) => Error::Reset { node },
        _ if is(bms_error::WrongChip) => Error::WrongChip { node },
        _ if is(bms_error::NoSuchRegister) => Error::NoSuchRegister { node },
        _ if is(bms_error::NotReady) => Error::NotReady { node },
        _ if is(bms_error::Blocked) => Error::Blocked { node },
        _ if is(bms_error::Unreachable) => Error::Unreachable { node },
        _ if is(bms_error::Mismatch) => {
            Error::Mismatch { node, address: bms_status_address(status) }
        }
        _ if status == BMS_OK => return text.write_str("ok"),
        _ if is(bms_error::Null) => return text.write_str("a pointer is null"),
        _ if is(bms_error::NotInitialized) => {
            return text.write_str("an object is not initialized, or has been moved");
        }
        _ if is(bms_error::WrongHeader) => {
            return text.write_str("bms.h is that of another build of the library");
        }
        _ => return text.write_str("an unknown error"),
    };
    write!(text, "{error}")
}

/// Fills a C string, which ends in a zero whatever happens.
pub(crate) unsafe fn write_text(
    text: *mut c_char,
    size: usize,
    write: impl FnOnce(&mut dyn Write) -> fmt::Result,
) -> Outcome {
    struct Room<'a>(core::slice::IterMut<'a, u8>);

    impl Write for Room<'_> {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            text.bytes()
                .try_for_each(|byte| self.0.next().map(|place| *place = byte).ok_or(fmt::Error))
        }
    }

    // SAFETY: the caller's.
    let bytes = unsafe { crate::memory::filled(text.cast(), size, 0u8) }?;
    let (_, room) = bytes.split_last_mut().ok_or(Refusal::Buffer)?;
    Ok(write(&mut Room(room.iter_mut())).map_err(|_| Refusal::Buffer)?)
}
