//! A register map on its way to YAML that passes `check`.

use super::{Notes, Place, too_large};
use crate::failure::{Failure, Result};
use crate::text::json_text;
use bms_codegen::Description;
use bms_codegen::model::Access;
use std::collections::BTreeMap;

/// As for a description.
pub const MOST_REGISTERS: usize = 10_000;
pub const MOST_FIELDS: usize = 60_000;
/// Each round of the checks shows up to 100 mistakes.
const MOST_ROUNDS: usize = 10;

#[derive(Default)]
pub struct Draft {
    pub doc: String,
    pub width: Option<u8>,
    pub registers: Vec<Register>,
}

pub struct Register {
    pub place: Place,
    pub name: String,
    pub address: u64,
    pub reset: Option<u64>,
    pub access: Option<Access>,
    pub locked: bool,
    pub doc: String,
    pub fields: Vec<Field>,
}

pub struct Field {
    pub place: Place,
    pub name: String,
    pub msb: u8,
    pub lsb: u8,
    pub access: Access,
    pub signed: bool,
    pub doc: String,
    pub values: Vec<Variant>,
}

pub struct Variant {
    pub name: String,
    pub code: u64,
    pub doc: String,
}

/// What a line of the YAML holds, by the index of its register and its field. Parts sort before
/// their whole.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Part {
    Register(usize),
    Field(usize, usize),
    Reset(usize),
    Values(usize, usize),
}

type Lines = Vec<(Option<Part>, String)>;

/// Whether a name stands for bits that have none.
pub fn is_reserved(name: &str) -> bool {
    let word = name.to_lowercase().replace(|c: char| !c.is_alphabetic(), "");
    let is_nameless = !name.contains(char::is_alphanumeric);
    is_nameless
        || ["reserved", "rsvd", "rsv", "rfu", "unused", "notused"].contains(&word.as_str())
        || name.eq_ignore_ascii_case("n/a")
}

impl Register {
    pub fn new(place: Place, name: String, address: u64) -> Self {
        let (doc, fields) = Default::default();
        Self { place, name, address, reset: None, access: None, locked: false, doc, fields }
    }
}

impl Field {
    pub fn new(place: Place, name: String, (msb, lsb): (u8, u8), access: Access) -> Self {
        Self {
            place,
            name,
            msb,
            lsb,
            access,
            signed: false,
            doc: String::new(),
            values: Vec::new(),
        }
    }
}

impl Draft {
    /// The checks of a description decide what cannot stand, so the two cannot disagree.
    pub fn into_yaml(mut self, chip: &str, notes: &mut Notes) -> Result<String> {
        let fields = || self.registers.iter().flat_map(|register| &register.fields);
        if self.registers.len() > MOST_REGISTERS || fields().count() > MOST_FIELDS {
            return Err(too_large(format!("{MOST_REGISTERS} registers and {MOST_FIELDS} fields")));
        }
        let width = self.width.unwrap_or_else(|| {
            // One field that sticks out is more likely a slip than a sign of wider registers.
            let wide = self.registers.iter().filter(|it| it.fields.iter().any(|it| it.msb > 15));
            let width = if 2 * wide.count() >= self.registers.len().max(2) { 32 } else { 16 };
            if fields().map(|field| field.msb).max() != Some(15) {
                notes.assume(
                    Place::File,
                    format!("registers are taken to have {width} bits; see --width"),
                );
            }
            width
        });
        for _ in 0..MOST_ROUNDS {
            if self.registers.is_empty() {
                return Err(Failure::new("no register could be placed"));
            }
            let lines = self.lines(chip, width);
            let yaml: String = lines.iter().flat_map(|(_, line)| [line, "\n"]).collect();
            let Err(error) = Description::parse("draft", &yaml) else { return Ok(yaml) };
            let mut parts = BTreeMap::new();
            for (line, cause) in error.mistakes() {
                match lines.get(line - 1).and_then(|(part, _)| *part) {
                    Some(part) if !cause.contains("too large") => {
                        _ = parts.entry(part).or_insert(cause)
                    }
                    _ => return Err(Failure::new(cause)),
                }
            }
            // From the back, so that the indices hold.
            parts.into_iter().rev().for_each(|(part, cause)| self.leave_out(part, cause, notes));
        }
        Err(Failure::new("too much of it cannot be placed").help("correct the rows above first"))
    }

    fn leave_out(&mut self, part: Part, cause: &str, notes: &mut Notes) {
        let (place, what) = match part {
            Part::Register(index) => {
                let Register { place, name, fields, .. } = self.registers.remove(index);
                for field in fields.into_iter().filter(|field| field.place != place) {
                    notes.lose(field.place, format!("left out: `{}`, with `{name}`", field.name));
                }
                (place, "")
            }
            Part::Field(index, field) => (self.registers[index].fields.remove(field).place, ""),
            Part::Reset(index) => {
                self.registers[index].reset = None;
                (self.registers[index].place.clone(), "the reset value is ")
            }
            Part::Values(index, field) => {
                let field = &mut self.registers[index].fields[field];
                field.values.clear();
                (field.place.clone(), "the values are ")
            }
        };
        notes.lose(place, format!("{what}left out: {cause}"));
    }

    fn lines(&self, chip: &str, width: u8) -> Lines {
        let mut head = vec![format!("chip: {}", key(chip))];
        head.extend(entry("doc", &self.doc));
        head.extend((width != 16).then(|| format!("width: {width}")));
        head.push("registers:".into());
        let mut lines: Lines = head.into_iter().map(|line| (None, line)).collect();
        for (index, register) in self.registers.iter().enumerate() {
            let mut add = |part, indent: usize, line: String| {
                lines.push((Some(part), format!("{:indent$}{line}", "")));
            };
            let whole = Part::Register(index);
            add(whole, 2, format!("{}:", key(&register.name)));
            add(whole, 4, format!("address: {:#04X}", register.address));
            if let Some(reset) = register.reset {
                let digits = 2 + usize::from(width) / 4;
                add(Part::Reset(index), 4, format!("reset: {reset:#0digits$X}"));
            }
            let access =
                register.access.filter(|&it| register.fields.is_empty() && it != Access::Rw);
            let keys = [
                access.map(|access| format!("access: {}", access.name())),
                register.locked.then(|| "locked: true".into()),
                entry("doc", &register.doc),
                (!register.fields.is_empty()).then(|| "fields:".into()),
            ];
            keys.into_iter().flatten().for_each(|line| add(whole, 4, line));
            for (position, field) in register.fields.iter().enumerate() {
                let (part, name, keys) =
                    (Part::Field(index, position), key(&field.name), field.keys());
                if field.values.is_empty() {
                    add(part, 6, format!("{name}: {{ {} }}", keys.join(", ")));
                    continue;
                }
                add(part, 6, format!("{name}:"));
                keys.into_iter().for_each(|line| add(part, 8, line));
                add(Part::Values(index, position), 8, "values:".into());
                for Variant { name, code, doc } in &field.values {
                    let value = entry("doc", doc).map(|doc| format!("{{ value: {code}, {doc} }}"));
                    let line = format!("{}: {}", key(name), value.unwrap_or(code.to_string()));
                    add(Part::Values(index, position), 10, line);
                }
            }
        }
        lines
    }
}

impl Field {
    fn keys(&self) -> Vec<String> {
        let Self { msb, lsb, .. } = self;
        let keys = [
            Some(if msb == lsb { format!("bits: {lsb}") } else { format!("bits: {msb}:{lsb}") }),
            (self.access != Access::Rw).then(|| format!("access: {}", self.access.name())),
            self.signed.then(|| "signed: true".into()),
            entry("doc", &self.doc),
        ];
        keys.into_iter().flatten().collect()
    }
}

fn entry(key: &str, text: &str) -> Option<String> {
    (!text.is_empty()).then(|| format!("{key}: {}", quoted(text)))
}

fn key(name: &str) -> String {
    let is_plain = name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && name != "null";
    if is_plain { name.to_owned() } else { quoted(name) }
}

/// A JSON string is a YAML one. No text may pass for a comment that allows a warning.
fn quoted(text: &str) -> String {
    json_text(&serde_json::Value::from(text).to_string()).replace("# allow(", "\\x23 allow(")
}
