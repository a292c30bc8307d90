//! What every register type has, so that a generated module states it in one line.

use crate::NoValue;
use core::fmt;

/// A register type's word and marker traits.
#[doc(hidden)]
#[macro_export]
macro_rules! __register {
    ($name:ident, $word:ident, $chip:ident $(, $marker:ident)*) => {
        impl $crate::Register for $name {
            type Chip = $chip;
            type Word = $word;

            #[inline]
            fn from_word(word: $word) -> Self {
                Self { word }
            }
        }
        // A list of the other registers that have a trait would only bury the error.
        $(#[diagnostic::do_not_recommend] impl $crate::$marker for $name {})*
    };
}

/// `Writable`, from the bits that pass, those that are forced to 1, those that read back, and
/// those that do so unless the chip changes them.
#[doc(hidden)]
#[macro_export]
macro_rules! __writable {
    ($name:ident, $write:ident, $word:ident, $pass:literal, $ones:literal, $confirmed:literal $(, $volatile:literal)?) => {
        #[diagnostic::do_not_recommend]
        impl $crate::Writable for $name {
            type Write = $write;
            const CONFIRMED: $word = $confirmed;
            $(const VOLATILE: u32 = $volatile;)?

            #[inline]
            fn encode(value: $write) -> $word {
                value.word & $pass | $ones
            }
        }
    };
}

/// The way to a type's word and back, and the masks of its fields.
#[doc(hidden)]
#[macro_export]
macro_rules! __word {
    ($name:ident, $word:ident $(, $mask:ident = $bits:literal)*) => {
        impl $name {
            /// Takes a word as it is.
            #[inline]
            pub const fn from_word(word: $word) -> Self {
                Self { word }
            }

            /// All of its bits.
            #[inline]
            pub const fn word(self) -> $word {
                self.word
            }

            $(
                /// The bits of this field.
                pub const $mask: $word = $bits;
            )*
        }
    };
}

/// `Clone`, `Copy` and `Eq`, which are quicker to check than derived ones.
#[doc(hidden)]
#[macro_export]
macro_rules! __copy {
    ($name:ident) => {
        impl Clone for $name {
            #[inline]
            fn clone(&self) -> Self {
                *self
            }
        }
        impl Copy for $name {}
        impl Eq for $name {}
    };
}

/// The standard traits of a type with a word. `Debug` shows the word, or else some getters.
#[doc(hidden)]
#[macro_export]
macro_rules! __value {
    ($name:ident) => {
        $crate::__value!(@ $name, it, f, {
            $crate::plumbing::debug_word(f, ::core::stringify!($name), &it.word)
        });
    };
    ($name:ident, $names:literal $(, $getter:ident $($index:literal)?)*) => {
        $crate::__value!(@ $name, it, f, {
            $crate::plumbing::debug_fields(f, $names, &[$(&Self::$getter(it $(, $index)?)),*])
        });
    };
    (@ $name:ident, $it:ident, $f:ident, $show:block) => {
        $crate::__copy!($name);
        impl PartialEq for $name {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                self.word == other.word
            }
        }
        impl ::core::fmt::Debug for $name {
            fn fmt(&self, $f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                let $it = *self;
                $show
            }
        }
    };
}

/// An enum's way from a code.
#[doc(hidden)]
#[macro_export]
macro_rules! __codes {
    ($name:ident $(, $variant:ident = $code:literal)*) => {
        $crate::__copy!($name);
        impl $name {
            /// The value with this code. `as` gives the code back.
            #[inline]
            pub const fn from_code(code: u32) -> ::core::result::Result<Self, $crate::UnknownCode> {
                match code {
                    $($code => ::core::result::Result::Ok(Self::$variant),)*
                    _ => ::core::result::Result::Err($crate::UnknownCode(code)),
                }
            }
        }
    };
}

/// Writes a word that has no fields to read.
pub fn debug_word(f: &mut fmt::Formatter<'_>, name: &str, word: &dyn fmt::UpperHex) -> fmt::Result {
    write!(f, "{name}({word:#X})")
}

/// Writes a struct. `names` holds its own name and then those of its fields, with spaces between.
pub fn debug_fields(
    f: &mut fmt::Formatter<'_>,
    names: &str,
    values: &[&dyn fmt::Debug],
) -> fmt::Result {
    let mut names = names.split(' ');
    let mut fields = f.debug_struct(names.next().unwrap_or_default());
    for (name, value) in names.zip(values) {
        fields.field(name, value);
    }
    fields.finish()
}

/// The value from a scale in which the generator has found no code without one.
#[inline(always)]
pub const fn certain(value: Result<i64, NoValue>) -> i64 {
    match value {
        Ok(value) => value,
        Err(_) => i64::MAX,
    }
}

/// Packs `count` bits of a word, which lie `stride` apart from `lsb` on.
#[inline]
pub const fn gather(word: u32, lsb: i32, stride: i32, count: i32) -> u32 {
    let (mut bits, mut n) = (0, 0);
    while n < count {
        bits |= (word.wrapping_shr(place(lsb, stride, n)) & 1).wrapping_shl(n as u32);
        n += 1;
    }
    bits
}

/// The inverse of [`gather`].
#[inline]
pub const fn scatter(bits: u32, lsb: i32, stride: i32, count: i32) -> u32 {
    let (mut word, mut n) = (0, 0);
    while n < count {
        word |= (bits.wrapping_shr(n as u32) & 1).wrapping_shl(place(lsb, stride, n));
        n += 1;
    }
    word
}

#[inline]
const fn place(lsb: i32, stride: i32, n: i32) -> u32 {
    lsb.wrapping_add(stride.wrapping_mul(n)) as u32
}
