//! What a register's fields make of it: which types and methods it gets.

use crate::model::{Access, Conversion, Enum, Field, Register};

/// What a write does with a field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A write ignores it.
    Status,
    /// It reads back what was written.
    Setting,
    /// It is written and cannot be read.
    Command,
    /// A write clears it alone.
    Flag,
    /// Only a write of 0 to the whole register clears it.
    SharedFlag,
}

impl Kind {
    pub fn of(field: &Field) -> Self {
        Self::of_access(field.access)
    }

    fn of_access(access: Access) -> Self {
        match access {
            Access::Ro | Access::Rc => Self::Status,
            Access::Rw | Access::Rwh | Access::Once => Self::Setting,
            Access::Wo | Access::Trigger => Self::Command,
            Access::W1c | Access::W0c => Self::Flag,
            Access::Wc => Self::SharedFlag,
        }
    }

    pub fn is_read(self) -> bool {
        self != Self::Command
    }

    pub fn takes_a_value(self) -> bool {
        matches!(self, Self::Setting | Self::Command)
    }
}

/// What may be done with a register.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    pub read: bool,
    pub cleared_by_read: bool,
    pub written: bool,
    pub cleared_by_zero: bool,
    /// Whether writing back what was read could act, so that a write needs a type of its own.
    pub has_write_type: bool,
}

impl Shape {
    pub fn of(register: &Register) -> Self {
        let any = |test: fn(Kind) -> bool| register.fields.iter().map(Kind::of).any(test);
        // With no field to name a flag by, there is no safe way to clear one.
        let whole = register.fields.is_empty().then(|| Kind::of_access(register.access));
        let read = any(Kind::is_read) || whole.is_some_and(Kind::is_read);
        Self {
            read,
            cleared_by_read: register.read_destroys(),
            written: any(|kind| kind != Kind::Status) || whole.is_some_and(Kind::takes_a_value),
            cleared_by_zero: any(|kind| kind == Kind::SharedFlag),
            has_write_type: read && any(|kind| !matches!(kind, Kind::Status | Kind::Setting)),
        }
    }

    pub fn modifiable(self) -> bool {
        self.read && self.written && !self.cleared_by_read && !self.cleared_by_zero
    }
}

/// One field, or the members of an array that one index reaches.
#[derive(Clone, Copy, Debug)]
pub struct Group<'a> {
    pub fields: &'a [Field],
    pub index: Option<Index>,
}

/// Where the members of a field array lie, by the datasheet's numbers.
#[derive(Clone, Copy, Debug)]
pub struct Index {
    pub first: u32,
    pub last: u32,
    /// The lowest bit of member `first`.
    pub lsb: u8,
    pub stride: i8,
}

/// What a method does with its field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Job {
    /// Gives the code, as a `bool`, a number or an enum.
    Get,
    /// Gives the code while the valid bit is set.
    GetValid,
    GetBits,
    /// Applies the conversion with this index.
    Convert(usize),
    Set,
    SetBits,
    /// Inverts the conversion with this index.
    Invert(usize),
    Clear,
    ClearBits,
}

impl<'a> Group<'a> {
    pub fn all(register: &'a Register) -> Vec<Self> {
        let mut groups = Vec::new();
        for fields in register.fields.chunk_by(|a, b| a.array.is_some() && a.array == b.array) {
            match Index::of(fields) {
                Some(index) => groups.push(Self { fields, index: Some(index) }),
                None => groups.extend(fields.chunks(1).map(|fields| Self { fields, index: None })),
            }
        }
        groups
    }

    /// The first member, which differs from the others in name and place alone.
    pub fn field(&self) -> &'a Field {
        &self.fields[0]
    }

    /// As in the file, with `<n>` where there is an index.
    pub fn name(&self) -> &'a str {
        let field = self.field();
        field.array.as_deref().filter(|_| self.index.is_some()).unwrap_or(&field.name)
    }

    pub fn kind(&self) -> Kind {
        Kind::of(self.field())
    }

    pub fn mask(&self) -> u32 {
        self.fields.iter().fold(0, |mask, field| mask | field.mask())
    }

    pub fn values(&self) -> Option<&'a Enum> {
        self.field().values.as_ref()
    }

    pub fn is_bool(&self) -> bool {
        self.field().width == 1 && !self.field().signed && self.values().is_none()
    }

    pub fn is_bit_array(&self) -> bool {
        self.index.is_some() && self.is_bool()
    }

    /// Its methods, each as a job with the words before and after the field's name.
    pub fn methods(&self, register: &Register) -> Vec<(Job, &'static str, &'a str)> {
        let (field, kind) = (self.field(), self.kind());
        let has_formula = !field.conversions.is_empty() && self.values().is_none();
        let suffix = |conversion: &'a Conversion| match &conversion.name {
            Some(name) => name.as_str(),
            None if has_formula => "",
            None => "value",
        };
        // A formula needs its selector in the same word as the code.
        let usable = |test: fn(Kind) -> bool| {
            field.conversions.iter().enumerate().filter(move |(_, conversion)| {
                conversion.selector.as_ref().is_none_or(|name| {
                    register.fields.iter().any(|other| &other.name == name && test(Kind::of(other)))
                })
            })
        };

        let mut methods = Vec::new();
        if kind.is_read() {
            if !has_formula {
                methods.push((
                    if field.valid.is_some() { Job::GetValid } else { Job::Get },
                    "",
                    "",
                ));
            }
            methods.extend(usable(Kind::is_read).map(|(n, c)| (Job::Convert(n), "", suffix(c))));
            if has_formula || field.valid.is_some() {
                methods.push((Job::Get, "", "raw"));
            }
            if self.is_bit_array() {
                methods.push((Job::GetBits, "", "bits"));
            }
        }
        if kind.takes_a_value() {
            if !has_formula {
                methods.push((Job::Set, "with", ""));
            }
            let inverses = usable(Kind::takes_a_value);
            methods.extend(inverses.map(|(n, c)| (Job::Invert(n), "with", suffix(c))));
            if has_formula {
                methods.push((Job::Set, "with", "raw"));
            }
            if self.is_bit_array() {
                methods.push((Job::SetBits, "with", "bits"));
            }
        }
        if kind == Kind::Flag {
            methods.push((Job::Clear, "clear", ""));
            if self.is_bit_array() {
                methods.push((Job::ClearBits, "clear", "bits"));
            }
        }
        methods
    }
}

impl Index {
    /// `None` unless the members are plain codes, numbered without a gap and evenly spaced.
    fn of(fields: &[Field]) -> Option<Self> {
        let field = fields.first()?;
        let (before, after) = field.array.as_ref()?.split_once("<n>")?;
        if !field.conversions.is_empty() || field.valid.is_some() {
            return None;
        }
        let numbered = |field: &Field| {
            let number = field.name.strip_prefix(before)?.strip_suffix(after)?;
            Some((u32::from(number.parse::<u16>().ok()?), field.lsb as i8))
        };
        let mut members = fields.iter().map(numbered).collect::<Option<Vec<_>>>()?;
        members.sort_unstable();
        let &[(first, lsb), (_, next), ..] = members.as_slice() else { return None };
        let stride = next - lsb;
        let even = members.array_windows().all(|[a, b]| b.0 == a.0 + 1 && b.1 - a.1 == stride);
        even.then_some(Self { first, last: members.last()?.0, lsb: lsb as u8, stride })
    }
}
