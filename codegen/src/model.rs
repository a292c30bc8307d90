//! A description after `extends`, blocks and references are resolved and all checks have passed.
//!
//! The toolkit's other crates read this. It changes with them, and is no part of the public API.
#![allow(missing_docs, reason = "`docs/format.md` defines what has no comment here")]

use num_rational::BigRational;
use std::collections::BTreeMap;

/// A range of bytes in one of the files that were read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Span {
    pub file: u32,
    pub start: u32,
    pub end: u32,
}

/// The checked description of one chip.
#[derive(Clone, Debug)]
pub struct Description(pub(crate) std::sync::Arc<Chip>);

impl Description {
    /// The chip's name.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    #[doc(hidden)]
    pub fn model(&self) -> &Chip {
        &self.0
    }
}

#[derive(Clone, Debug)]
pub struct Chip {
    pub name: String,
    pub span: Span,
    /// The files on disk that it was made from.
    pub files: Vec<std::path::PathBuf>,
    /// The notes, and then the warnings.
    pub notes: Vec<String>,
    pub warning_count: usize,
    /// The texts that spans lie in, for warnings that come later.
    pub(crate) sources: Vec<crate::read::Source>,
    pub extends: Option<String>,
    /// Whether this file changes nothing in its parent but `doc`, `link`, `roles` and `faults`.
    pub same_map_as_parent: bool,
    pub doc: String,
    pub datasheet: Option<String>,
    pub unverified: Option<String>,
    pub width: u8,
    /// In the order of the file. Blocks are expanded; an array is one entry.
    pub registers: Vec<Register>,
    pub joined: Vec<Joined>,
    pub link: Option<Link>,
}

/// One register, or an array of registers with the same fields.
#[derive(Clone, Debug)]
pub struct Register {
    /// As in the file, with `<n>` for an array.
    pub name: String,
    pub span: Span,
    pub doc: String,
    pub section: Option<String>,
    pub unverified: Option<String>,
    pub locked: bool,
    /// The default for its fields. It says what may be done with a register that has none.
    pub access: Access,
    /// One, unless it is an array.
    pub members: Vec<Member>,
    /// With field arrays expanded.
    pub fields: Vec<Field>,
    /// Unnamed bits that a write takes over from a read.
    pub reserved_keep: u32,
    /// Unnamed bits that a write sets to 1. It sets those in neither mask to 0.
    pub reserved_ones: u32,
}

#[derive(Clone, Debug)]
pub struct Member {
    /// With the index in place of `<n>`.
    pub name: String,
    pub address: u16,
    pub reset: Option<u32>,
}

#[derive(Clone, Debug)]
pub struct Field {
    /// With the index in place of `<n>`.
    pub name: String,
    pub span: Span,
    /// For a member of an array, the array's name with `<n>`. Its members follow one another.
    pub array: Option<String>,
    pub doc: String,
    pub unverified: Option<String>,
    pub lsb: u8,
    pub width: u8,
    pub access: Access,
    pub signed: bool,
    /// The code that does nothing. `None` where every code acts.
    pub neutral: Option<u32>,
    pub hazard: Option<String>,
    /// The name of the field that must be 1.
    pub valid: Option<String>,
    pub values: Option<Enum>,
    /// From `convert`, or one unnamed conversion from an enum's `equals`.
    pub conversions: Vec<Conversion>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    Rw,
    Rwh,
    Once,
    Ro,
    Rc,
    Wo,
    Trigger,
    W1c,
    W0c,
    Wc,
}

#[derive(Clone, Debug)]
pub struct Enum {
    /// Its name under `enums`, and that name's place, where it is shared.
    pub shared: Option<(String, Span)>,
    pub doc: String,
    pub variants: Vec<Variant>,
}

#[derive(Clone, Debug)]
pub struct Variant {
    pub name: String,
    pub span: Span,
    pub code: u32,
    pub doc: String,
    pub hazard: Option<String>,
}

#[derive(Clone, Debug)]
pub struct Joined {
    pub name: String,
    pub span: Span,
    pub doc: String,
    pub unverified: Option<String>,
    /// Most significant first.
    pub parts: Vec<Location>,
    pub signed: bool,
    pub conversions: Vec<Conversion>,
}

/// One field of one register, as indices into `Chip::registers`, its `members` and its `fields`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Location {
    pub register: usize,
    pub member: usize,
    pub field: usize,
}

/// The Rust type of a physical value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Microvolts,
    Nanovolts,
    Microamperes,
    Microohms,
    Microseconds,
    Hertz,
    Millicelsius,
    Ppm,
}

#[derive(Clone, Debug)]
pub struct Conversion {
    pub name: Option<String>,
    pub span: Span,
    pub doc: String,
    /// As typed; empty where it comes from an enum.
    pub formula: String,
    /// The name of the other field that the formula uses.
    pub selector: Option<String>,
    /// The formula up to its board parameter: one curve, or one for each code of the selector.
    pub curves: Vec<Curve>,
    /// The unit of the curves' values.
    pub curve_unit: Unit,
    pub board: Option<BoardStep>,
    /// The unit of the result; that of the curves, unless a board parameter changes it.
    pub unit: Unit,
    pub examples: Vec<Example>,
}

/// A code, and the value that the datasheet prints for it.
#[derive(Clone, Debug)]
pub struct Example {
    pub code: u32,
    pub span: Span,
    /// As typed, like what stands after `with`.
    pub value: String,
    pub given: Option<String>,
    /// Whether the formula agrees.
    pub holds: bool,
}

/// The last step of a formula, with a value that only the board's designer knows.
#[derive(Clone, Debug)]
pub struct BoardStep {
    pub operator: Operator,
    pub parameter: String,
    pub doc: String,
    pub unit: Unit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
}

/// The value of each code, in steps of a [`Unit`]. It mirrors `bms_regs::plumbing::Scale`, and adds
/// the exact values. A rank is a code with its sign bit flipped.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Curve {
    pub sign: u32,
    pub last: u32,
    pub line: Option<Line>,
    /// Ascending and disjoint.
    pub exceptions: Vec<Exception>,
    pub min: i64,
    pub max: i64,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Line {
    /// The exact value of code 0.
    pub offset: BigRational,
    /// The exact step from one code to the next.
    pub slope: BigRational,
    pub base: i64,
    pub whole: i64,
    pub fraction: u128,
    pub bias: u128,
    pub shift: u8,
    pub width: u8,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exception {
    /// The first and last rank.
    pub first: u32,
    pub last: u32,
    pub meaning: Meaning,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Meaning {
    Value { exact: BigRational, rounded: i64 },
    Invalid,
    ClampedHigh,
    ClampedLow,
    Prohibited,
}

/// The `link`, `roles` and `faults` sections.
#[derive(Clone, Debug)]
pub struct Link {
    pub family: &'static str,
    /// Of `spi`, `tpl` and `uart`.
    pub wires: Vec<&'static str>,
    /// One number, one time in microseconds, or a list.
    pub params: BTreeMap<&'static str, Vec<u32>>,
    pub roles: BTreeMap<&'static str, RoleBinding>,
    pub faults: BTreeMap<&'static str, FaultBinding>,
    /// Each ability of the family, with what the description lacks for it: empty where it has it.
    pub abilities: BTreeMap<&'static str, Vec<String>>,
    /// The place of each parameter and role, and of each list of a fault, such as `supply.flags`.
    pub places: BTreeMap<String, Span>,
}

impl Link {
    /// Whether a description of a family may give a role or a parameter of this name.
    pub fn may_have(family: &str, name: &str) -> bool {
        crate::catalog::has_name(family, name)
    }

    /// Whether `faults` may have this key.
    pub fn is_fault(name: &str) -> bool {
        crate::catalog::FAULTS.contains(&name)
    }
}

#[derive(Clone, Debug)]
pub struct RoleBinding {
    /// One for each field that the references name, in their order: one a channel for a role with
    /// a bit a channel, and the parts of a joined value from the most significant down.
    pub targets: Vec<Target>,
    /// The conversion that all targets share, or that of the joined value.
    pub conversion: Option<Conversion>,
}

/// Some bits of one register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Target {
    pub register: usize,
    pub member: usize,
    /// `None` for the whole register.
    pub field: Option<usize>,
    pub address: u16,
    pub lsb: u8,
    pub width: u8,
    /// The code after `=`.
    pub value: Option<u32>,
}

#[derive(Clone, Debug, Default)]
pub struct FaultBinding {
    pub flags: Vec<Target>,
    /// One bit a channel; several such sets may follow one another.
    pub cells: Vec<Target>,
    /// The bits of `cells` that lie beyond the last channel. They report the fault, and no cell.
    pub spare: Vec<Target>,
    pub pin: Vec<Target>,
}

impl FaultBinding {
    /// All bits that report it.
    pub fn reporting(&self) -> impl Iterator<Item = &Target> {
        self.flags.iter().chain(&self.cells).chain(&self.spare)
    }
}

impl Chip {
    /// `REGISTER.FIELD`.
    pub fn path(&self, location: Location) -> String {
        let register = &self.registers[location.register];
        let (member, field) =
            (&register.members[location.member], &register.fields[location.field]);
        format!("{}.{}", member.name, field.name)
    }
}

impl Link {
    /// The abilities for which the description lacks nothing.
    pub fn present_abilities(&self) -> impl Iterator<Item = &'static str> {
        self.abilities.iter().filter(|(_, lacking)| lacking.is_empty()).map(|(name, _)| *name)
    }
}

impl Operator {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Multiply => "*",
            Self::Divide => "/",
        }
    }
}

impl Access {
    pub const ALL: [Self; 10] = {
        use Access::*;
        [Rw, Rwh, Once, Ro, Rc, Wo, Trigger, W1c, W0c, Wc]
    };

    /// As a description spells it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Rw => "rw",
            Self::Rwh => "rwh",
            Self::Once => "once",
            Self::Ro => "ro",
            Self::Rc => "rc",
            Self::Wo => "wo",
            Self::Trigger => "trigger",
            Self::W1c => "w1c",
            Self::W0c => "w0c",
            Self::Wc => "wc",
        }
    }

    pub fn is_readable(self) -> bool {
        !matches!(self, Self::Wo | Self::Trigger)
    }

    /// Whether it holds what was written.
    pub fn is_setting(self) -> bool {
        matches!(self, Self::Rw | Self::Rwh | Self::Once)
    }
}

impl Field {
    pub fn mask(&self) -> u32 {
        (((1u64 << self.width) - 1) << self.lsb) as u32
    }

    pub fn msb(&self) -> u8 {
        self.lsb + self.width - 1
    }
}

impl Target {
    pub fn mask(&self) -> u16 {
        (((1u32 << self.width) - 1) << self.lsb) as u16
    }
}

impl Register {
    /// The bits of the fields with one of these kinds of access.
    pub fn mask_of(&self, kinds: &[Access]) -> u32 {
        self.fields
            .iter()
            .filter(|field| kinds.contains(&field.access))
            .fold(0, |mask, field| mask | field.mask())
    }

    /// Whether a read clears or destroys something.
    pub fn read_destroys(&self) -> bool {
        self.mask_of(&[Access::Rc]) != 0 || (self.fields.is_empty() && self.access == Access::Rc)
    }

    /// The bits that a write takes over from a read.
    pub fn keep_mask(&self) -> u32 {
        self.mask_of(&[Access::Rw, Access::Rwh, Access::Once]) | self.reserved_keep
    }

    /// The other bits of a write that does nothing. A field with no neutral value counts as 0.
    pub fn idle_word(&self) -> u32 {
        let commands =
            self.fields.iter().filter(|field| matches!(field.access, Access::Wo | Access::Trigger));
        let neutral =
            commands.fold(0, |word, field| word | field.neutral.unwrap_or(0) << field.lsb);
        neutral | self.mask_of(&[Access::W0c]) | self.reserved_ones
    }

    /// The bits that must read back as they were written.
    pub fn confirm_mask(&self) -> u32 {
        self.mask_of(&[Access::Rw, Access::Once])
    }

    /// The bits that read back as they were written, unless the chip has changed them since.
    pub fn volatile_mask(&self) -> u32 {
        self.mask_of(&[Access::Rwh])
    }
}
