//! Writes one C header from a checked description, with a function for each method of its Rust.

mod field;
mod joined;
mod register;
mod scales;
mod text;

use crate::Description;
use crate::model::Chip;
use crate::names::Names;
use std::collections::{HashMap, HashSet};
use text::comment;

const SUPPORT: &str = include_str!("support.h");

impl Description {
    /// The chip's registers as one header for C99 and C++11, which needs no other file.
    pub fn to_c(&self) -> String {
        let chip = self.model();
        let names = Names::of(chip);
        let mut header = Header::new(chip);
        for (register, names) in chip.registers.iter().zip(&names.registers) {
            register::write(&mut header, register, names);
        }
        for (joined, names) in chip.joined.iter().zip(&names.joined) {
            joined::write(&mut header, joined, names);
        }

        let about = comment(&[
            chip.doc.clone(),
            text::marked("Datasheet", chip.datasheet.as_ref()),
            text::marked("Unverified", chip.unverified.as_ref()),
        ]);
        let (name, guard) = (&chip.name, format!("BMS_REG_CHIP_{}_H", chip.name.to_uppercase()));
        format!(
            "// Generated from the description of `{name}`. Do not edit.\n\n{about}\
             #ifndef {guard}\n#define {guard}\n\n{}{}{}\n#endif\n",
            SUPPORT.replace("\r\n", "\n"),
            header.scales,
            header.text,
        )
    }
}

/// The header so far.
struct Header<'a> {
    chip: &'a Chip,
    /// With no `_` in the chip's part, so that a register's name cannot run on into another chip's.
    prefix: String,
    text: String,
    /// The constants of conversions, which stand before their users.
    scales: String,
    /// The name of each scale, by its text.
    known_scales: HashMap<String, String>,
    known_enums: HashSet<String>,
    taken: HashSet<String>,
}

impl<'a> Header<'a> {
    fn new(chip: &'a Chip) -> Self {
        let name = chip.name.replace('_', "");
        // `bms_reg_` begins what all headers share.
        let prefix = format!("bms_{}", if name == "reg" { "reg0" } else { &name });
        let (text, scales, known_scales, known_enums, taken) = Default::default();
        Self { chip, prefix, text, scales, known_scales, known_enums, taken }
    }

    /// A new name of these words. Where two meet, as `A_B.C` and `A.B_C` do, the later has a number.
    fn name(&mut self, words: &[&str], case: fn(&str) -> String) -> String {
        let parts = words.iter().flat_map(|word| word.split(|c: char| !c.is_ascii_alphanumeric()));
        let parts: Vec<_> = parts.filter(|part| !part.is_empty()).collect();
        let plain = case(&format!("{}_{}", self.prefix, parts.join("_")));
        let numbered = (2..).map(|number| format!("{plain}_{number}"));
        let mut names = [plain.clone()].into_iter().chain(numbered);
        let name = names.find(|name| !self.taken.contains(name)).expect("there is no last one");
        self.taken.insert(name.clone());
        name
    }

    fn define(&mut self, words: &[&str], value: impl std::fmt::Display) {
        let name = self.name(words, str::to_ascii_uppercase);
        self.text += &format!("#define {name} {value}\n");
    }

    fn function(&mut self, words: &[&str], doc: &[String], function: Function) {
        let (name, Function { result, arguments, body }) =
            (self.name(words, str::to_ascii_lowercase), function);
        let body: String = body.iter().map(|line| format!("    {line}\n")).collect();
        let (doc, arguments) = (comment(doc), arguments.join(", "));
        self.text += &format!("\n{doc}BMS_REG_INLINE {result} {name}({arguments})\n{{\n{body}}}\n");
    }

    /// The type of a register's word.
    fn word(&self) -> String {
        text::integer(self.chip.width, false)
    }

    /// A constant of that type.
    fn constant(&self, word: u32) -> String {
        let (width, digits) = (self.chip.width, usize::from(self.chip.width / 4));
        format!("UINT{width}_C(0x{:0digits$X})", word & (u32::MAX >> (32 - width)))
    }
}

struct Function {
    result: String,
    arguments: Vec<String>,
    body: Vec<String>,
}

impl Function {
    /// One that cannot fail, and gives `value`.
    fn giving(result: String, arguments: Vec<String>, value: &str) -> Self {
        Self { body: vec![format!("return ({result})({value});")], result, arguments }
    }

    /// One that gives a status. `finish` ends it.
    fn fallible(arguments: Vec<String>) -> Self {
        Self { result: "bms_reg_status".into(), arguments, body: Vec::new() }
    }

    fn refuse(&mut self, condition: &str, status: &str) {
        self.body.extend([
            format!("if ({condition}) {{"),
            format!("    return {status};"),
            "}".into(),
        ]);
    }

    fn finish(mut self, statements: impl IntoIterator<Item = String>) -> Self {
        self.body.extend(statements.into_iter().chain(["return BMS_REG_OK;".into()]));
        self
    }
}
