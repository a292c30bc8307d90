//! The chip that `--chip` names, and its registers and fields by name.

use crate::failure::{Failure, Result};
use bms_codegen::model::{self, Access, Field, Joined, Location};
use bms_codegen::scalar::parse_integer;
use bms_codegen::{Description, Loaded, closest};
use clap::builder::{PossibleValue, TypedValueParser};
use std::ffi::OsStr;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct ChipArg {
    /// A built-in chip (see `bms chips`), or the path of a YAML description
    #[arg(long, short, value_parser = NameOrPath, hide_possible_values = true)]
    chip: PathBuf,
}

impl ChipArg {
    pub fn load(&self) -> Result<Chip> {
        Chip::load(&self.chip)
    }
}

/// Takes any text, and offers the built-in names to the shell's completion.
#[derive(Clone)]
pub struct NameOrPath;

impl TypedValueParser for NameOrPath {
    type Value = PathBuf;

    fn parse_ref(
        &self,
        _: &clap::Command,
        _: Option<&clap::Arg>,
        value: &OsStr,
    ) -> std::result::Result<PathBuf, clap::Error> {
        Ok(value.into())
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(Description::builtin_names().into_iter().map(PossibleValue::new)))
    }
}

pub struct Chip {
    pub description: Description,
    loaded: Option<Loaded>,
    /// The address, and the indices of the register and its member, by ascending address.
    by_address: Vec<(u16, usize, usize)>,
}

/// One register, or one member of an array of them.
#[derive(Clone, Copy)]
pub struct Register<'a> {
    pub name: &'a str,
    pub address: u16,
    pub reset: Option<u32>,
    pub width: u8,
    pub layout: &'a model::Register,
}

/// What a name on the command line stands for.
#[derive(Clone, Copy)]
pub enum Target<'a> {
    Register(Register<'a>),
    Field(Register<'a>, &'a Field),
    Joined(&'a Joined),
}

impl Chip {
    pub fn load(name_or_path: &Path) -> Result<Self> {
        let name = name_or_path.to_string_lossy();
        let is_builtin =
            Description::builtin_names().iter().any(|it| it.eq_ignore_ascii_case(&name));
        let is_path = name.contains(['.', '/', '\\']) || !is_builtin && name_or_path.is_file();
        let description =
            if is_path { Description::load(name_or_path)? } else { Description::builtin(&name)? };
        description.notes().iter().for_each(|note| _ = writeln!(io::stderr(), "{note}\n"));
        Ok(Self::new(description))
    }

    pub fn new(description: Description) -> Self {
        let mut by_address = Vec::new();
        for (index, register) in description.model().registers.iter().enumerate() {
            let members = register.members.iter().enumerate();
            by_address.extend(members.map(|(member, it)| (it.address, index, member)));
        }
        by_address.sort_unstable();
        Self { loaded: Loaded::new(&description), description, by_address }
    }

    pub fn name(&self) -> &str {
        self.description.name()
    }

    pub fn model(&self) -> &model::Chip {
        self.description.model()
    }

    /// What the link needs to drive it.
    pub fn loaded(&self) -> Result<&Loaded> {
        self.loaded.as_ref().ok_or_else(|| {
            Failure::new(format!("the description of {} has no `link` section", self.name()))
                .help("without one, only `chips`, `explain` and `generate` work")
        })
    }

    /// A number, or a time in microseconds, from the `link` section.
    pub fn parameter(&self, name: &str) -> Option<u32> {
        self.model().link.as_ref()?.params.get(name)?.first().copied()
    }

    /// The most cells that one device takes.
    pub fn most_cells(&self) -> u32 {
        let channels = self.role("cell").len() as u32;
        self.parameter("max_cells").unwrap_or(channels).min(channels)
    }

    /// Whether it measures a thermistor in a divider, and not by a current through it.
    pub fn measures_dividers(&self) -> bool {
        !self.role("thermistor").is_empty()
    }

    /// Whether its description has all that an ability takes.
    pub fn can(&self, ability: &str) -> bool {
        let lacks = self.model().link.as_ref().and_then(|link| link.abilities.get(ability));
        lacks.is_some_and(Vec::is_empty)
    }

    /// The bits that play a role.
    pub fn role(&self, name: &str) -> &[model::Target] {
        let binding = self.model().link.as_ref().and_then(|link| link.roles.get(name));
        binding.map_or(&[], |binding| &binding.targets)
    }

    /// Whether a read of this register is answered with other registers.
    pub fn is_multiread(&self, register: Register<'_>) -> bool {
        self.role("multiread").iter().any(|target| target.address == register.address)
    }

    /// By ascending address.
    pub fn registers(&self) -> impl Iterator<Item = Register<'_>> {
        self.by_address.iter().map(|&(_, register, member)| self.member(register, member))
    }

    pub fn register_at(&self, address: u16) -> Option<Register<'_>> {
        let index = self.by_address.binary_search_by_key(&address, |entry| entry.0).ok()?;
        let (_, register, member) = self.by_address[index];
        Some(self.member(register, member))
    }

    pub fn field_at(&self, location: Location) -> (Register<'_>, &Field) {
        let register = self.member(location.register, location.member);
        (register, &register.layout.fields[location.field])
    }

    /// A register by its name in either case, or by its address.
    pub fn register(&self, text: &str) -> Result<Register<'_>> {
        self.find_register(text).ok_or_else(|| {
            self.unknown("register", text, self.registers().map(|register| register.name))
        })
    }

    /// A register, `REGISTER.FIELD`, a joined value, or a field that only one register has.
    pub fn target(&self, text: &str) -> Result<Target<'_>> {
        let text = text.trim();
        if let Some((register, field)) = text.split_once('.') {
            let register = self.register(register)?;
            return Ok(Target::Field(register, register.field(field)?));
        }
        if let Some(register) = self.find_register(text) {
            return Ok(Target::Register(register));
        }
        let joined = &self.model().joined;
        if let Some(joined) = by_name(joined.iter(), text, |joined| &joined.name) {
            return Ok(Target::Joined(joined));
        }
        let fields = || self.registers().flat_map(|it| it.fields().map(move |field| (it, field)));
        let found: Vec<_> = fields().filter(|it| it.1.name.eq_ignore_ascii_case(text)).collect();
        match found[..] {
            [(register, field)] => Ok(Target::Field(register, field)),
            [(register, field), ..] => {
                Err(Failure::new(format!("{} registers have a field `{text}`", found.len()))
                    .help(format!("name one, as in `{}.{}`", register.name, field.name)))
            }
            [] => {
                let names = (self.registers().map(|register| register.name))
                    .chain(joined.iter().map(|joined| joined.name.as_str()))
                    .chain(fields().map(|(_, field)| field.name.as_str()));
                Err(self.unknown("register or field", text, names))
            }
        }
    }

    fn member(&self, register: usize, member: usize) -> Register<'_> {
        let layout = &self.model().registers[register];
        let model::Member { name, address, reset } = &layout.members[member];
        Register { name, address: *address, reset: *reset, width: self.model().width, layout }
    }

    fn find_register(&self, text: &str) -> Option<Register<'_>> {
        let by_address = || self.register_at(parse_integer(text).ok()?.try_into().ok()?);
        by_name(self.registers(), text.trim(), |register| register.name).or_else(by_address)
    }

    fn unknown<'a>(&self, kind: &str, text: &str, names: impl Iterator<Item = &'a str>) -> Failure {
        let chip = self.name();
        let help = match parse_integer(text) {
            Ok(_) => return Failure::new(format!("{chip} has no register at address {text}"))
                .help("`bms chips CHIP` lists the addresses; a number is decimal unless it begins with `0x`"),
            Err(cause) if text.starts_with(|c: char| c.is_ascii_digit()) => cause,
            Err(_) => suggest(text, names)
                .unwrap_or_else(|| "`bms chips CHIP --search TEXT` finds names".to_owned()),
        };
        Failure::new(format!("{chip} has no {kind} `{text}`")).help(help)
    }
}

impl<'a> Register<'a> {
    /// From the most significant down, as datasheets list them.
    pub fn fields(self) -> impl Iterator<Item = &'a Field> {
        let mut fields: Vec<_> = self.layout.fields.iter().collect();
        fields.sort_by_key(|field| std::cmp::Reverse(field.msb()));
        fields.into_iter()
    }

    pub fn field(self, name: &str) -> Result<&'a Field> {
        by_name(self.fields(), name.trim(), |field| &field.name).ok_or_else(|| {
            let names: Vec<_> = self.fields().map(|field| field.name.as_str()).collect();
            let help = suggest(name, names.iter().copied()).unwrap_or_else(|| match names[..] {
                [] => "it has no fields".to_owned(),
                _ => format!("its fields are {}", names.join(", ")),
            });
            Failure::new(format!("{} has no field `{name}`", self.name)).help(help)
        })
    }

    /// Whether a read gives anything.
    pub fn is_readable(self) -> bool {
        let fields = &self.layout.fields;
        fields.is_empty() || fields.iter().any(|field| field.access.is_readable())
    }

    pub fn is_writable(self) -> bool {
        self.layout.fields.is_empty() || self.layout.fields.iter().any(is_writable)
    }

    /// Whether a read clears or destroys some of it.
    pub fn read_destroys(self) -> bool {
        self.layout.mask_of(&[Access::Rc]) != 0
    }

    /// The bits that must read back after a write, on a wire that acknowledges writes or not.
    pub fn confirmed(self, acknowledged: bool) -> u16 {
        let volatile = if acknowledged { 0 } else { self.layout.volatile_mask() };
        (self.layout.confirm_mask() | volatile) as u16
    }

    /// A whole word for it, from the command line.
    pub fn parse_word(self, text: &str) -> Result<u32> {
        parse_word(text, self.width).map_err(|failure| failure.at(self.name))
    }

    /// A word with all of its digits.
    pub fn hex(self, word: u32) -> String {
        format!("0x{word:0digits$X}", digits = usize::from(self.width / 4))
    }
}

pub fn parse_word(text: &str, width: u8) -> Result<u32> {
    let number = parse_integer(text)
        .map_err(|cause| Failure::new(format!("`{text}` is not a whole number")).help(cause))?;
    let last = u32::MAX >> (32 - width);
    u32::try_from(number).ok().filter(|&word| word <= last).ok_or_else(|| {
        Failure::new(format!("{text} does not fit in {width} bits"))
            .help(format!("they hold 0 to {last:#X}"))
    })
}

pub fn is_writable(field: &Field) -> bool {
    !matches!(field.access, Access::Ro | Access::Rc)
}

/// The code in a field's bits.
pub fn code_of(field: &Field, word: u32) -> u32 {
    (word & field.mask()) >> field.lsb
}

/// As a description writes them: `7` or `7:4`.
pub fn bits_of(field: &Field) -> String {
    if field.width == 1 { field.lsb.to_string() } else { format!("{}:{}", field.msb(), field.lsb) }
}

/// The item with just this name, or else with this name in another case.
pub fn by_name<'a, T>(
    items: impl Iterator<Item = T>,
    name: &str,
    name_of: impl Fn(&T) -> &'a str,
) -> Option<T> {
    let similar = items.filter(|item| name_of(item).eq_ignore_ascii_case(name));
    similar.min_by_key(|item| name_of(item) != name)
}

/// Asks about the name that a mistyped or shortened one most likely means.
pub fn suggest<'a>(typed: &str, names: impl Iterator<Item = &'a str>) -> Option<String> {
    let (names, part) = (names.collect::<Vec<_>>(), typed.to_uppercase());
    let longer =
        || names.iter().copied().find(|it| part.len() > 2 && it.to_uppercase().contains(&part));
    let name = closest(typed, names.iter().copied()).or_else(longer)?;
    Some(format!("did you mean `{name}`?"))
}
