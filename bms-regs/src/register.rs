//! What may be done with a register, as traits, and where it lies.

use core::fmt;

/// The contents of one register.
pub trait Register: Copy {
    /// The chip whose map holds it.
    type Chip;
    /// `u8`, `u16` or `u32`.
    type Word: Copy;

    /// Wraps a word as it was read.
    fn from_word(word: Self::Word) -> Self;
}

/// A register that can be read any number of times.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be read freely",
    note = "it is write-only, or a read clears it, which `take` allows for"
)]
pub trait Readable: Register {}

/// A register in which a read clears or destroys something, so that a lost reply cannot be had again.
#[diagnostic::on_unimplemented(message = "a read does not clear `{Self}`", note = "use `read`")]
pub trait ClearedByRead: Register {}

/// A register that can be written.
#[diagnostic::on_unimplemented(message = "`{Self}` is read-only")]
pub trait Writable: Register {
    /// What is written. Where writing back what was read would clear a flag or start something,
    /// this is a type of its own, in which such bits start out neutral.
    type Write: Copy;

    /// The word to send, with reserved bits as the chip requires them.
    fn encode(value: Self::Write) -> Self::Word;

    /// The bits that must read back as they were written.
    const CONFIRMED: Self::Word;

    /// Further bits that read back as written, unless the chip has changed them since.
    #[doc(hidden)]
    const VOLATILE: u32 = 0;
}

/// A register that can be read, changed and written back.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be read, changed and written back",
    note = "it is read-only or write-only, or a read or a write clears it"
)]
pub trait Modifiable: Readable + Writable {}

/// A register for which the datasheet gives a value after reset.
pub trait HasReset: Register {}

/// The place of a register of type `R`. Each chip's module has a constant for each of its
/// registers, under the datasheet's name.
pub struct Reg<R: Register> {
    address: u16,
    reset: R,
}

impl<R: Register> Reg<R> {
    #[doc(hidden)]
    pub const fn new(address: u16, reset: R) -> Self {
        Self { address, reset }
    }

    /// The register's address.
    pub const fn address(self) -> u16 {
        self.address
    }
}

impl<R: HasReset> Reg<R> {
    /// The register's contents after reset.
    pub const fn reset(self) -> R {
        self.reset
    }
}

impl<R: Register> Clone for Reg<R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<R: Register> Copy for Reg<R> {}

impl<R: Register> fmt::Debug for Reg<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Reg({:#06X})", self.address)
    }
}
