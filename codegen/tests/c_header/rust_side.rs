//! For each item of a header, by the name that the manual gives it, the Rust that must agree.

use bms_codegen::model::{Chip, Conversion, Field, Register};
use bms_codegen::names::shape::{Job, Kind, Shape};
use bms_codegen::names::{Names, RegisterNames, mask_name, rule};
use std::collections::BTreeSet;

pub struct Call<'a> {
    pub c_name: String,
    /// An `Option<Answer>` of the arguments `a`, which are in the order of the C function's.
    pub rust: String,
    pub field: Option<&'a Field>,
    /// The fields among which are those that `edit` takes.
    pub supplied: &'a [Field],
    pub conversion: Option<&'a Conversion>,
    /// The only word for which Rust has an answer.
    pub word: Option<u32>,
}

struct Calls<'a> {
    chip: &'a str,
    all: Vec<Call<'a>>,
    implementations: BTreeSet<String>,
}

/// With the lines that let the harness take and show the chip's types.
pub fn calls(chip: &Chip) -> (Vec<Call<'_>>, String) {
    let names = Names::of(chip);
    let mut calls = Calls { chip: &chip.name, all: Vec::new(), implementations: BTreeSet::new() };
    for (register, names) in chip.registers.iter().zip(&names.registers) {
        calls.register(register, names);
    }
    calls.joined(chip, &names);
    let mut seen = BTreeSet::new();
    calls.all.retain(|call| seen.insert((call.c_name.clone(), call.rust.clone())));
    (calls.all, calls.implementations.into_iter().collect())
}

fn arguments(range: std::ops::Range<usize>) -> String {
    range.map(|n| format!("arg(a[{n}])?, ")).collect()
}

impl<'a> Calls<'a> {
    fn add(&mut self, name: String, rust: String) -> &mut Call<'a> {
        let words = name.split(|c: char| !c.is_ascii_alphanumeric()).filter(|it| !it.is_empty());
        let c_name =
            format!("bms_{}_{}", self.chip, words.collect::<Vec<_>>().join("_")).to_lowercase();
        self.all.push_mut(Call {
            c_name,
            rust,
            field: None,
            supplied: &[],
            conversion: None,
            word: None,
        })
    }

    fn function(&mut self, name: String, rust: String) -> &mut Call<'a> {
        self.add(name, format!("Some({rust}.answer())"))
    }

    fn constant(&mut self, name: String, rust: String) {
        self.function(name, rust).c_name.make_ascii_uppercase();
    }

    fn path(&mut self, kind: &str, name: &str) -> String {
        let path = format!("{}::{name}", self.chip);
        self.implementations.insert(format!("{kind}!({path});\n"));
        path
    }

    fn register(&mut self, register: &'a Register, names: &RegisterNames<'a>) {
        let (read, write) = (self.path("word", &names.read), self.path("word", &names.write));
        let (owner, shape) = (names.stem(register), Shape::of(register));
        for member in &register.members {
            let place = format!("{}::{}", self.chip, rule::constant(&member.name));
            self.constant(format!("{} address", member.name), format!("{place}.address()"));
            if member.reset.is_some() {
                self.constant(format!("{} reset", member.name), format!("{place}.reset()"));
            }
        }
        if shape.written {
            self.constant(format!("{owner} confirmed"), format!("<{read} as Writable>::CONFIRMED"));
        }
        let groups = || names.groups.iter().map(|names| names.group);
        let has_builders = groups().any(|it| !matches!(it.kind(), Kind::Status | Kind::SharedFlag));
        let needed =
            groups().filter(|it| it.kind() == Kind::Command && it.field().neutral.is_none());
        let needed: usize =
            needed.map(|it| if it.is_bit_array() { 1 } else { it.fields.len() }).sum();
        let (given, start) = (arguments(1..1 + needed), format!("arg::<{read}>(a[0])?"));
        if has_builders || shape.written && register.fields.is_empty() {
            let (edited, word) = match (shape.has_write_type, has_builders && !shape.read) {
                (true, _) => (format!("{start}.edit({given})"), None),
                (_, true) => {
                    (format!("{read}::new({given})"), register.members[0].reset.or(Some(0)))
                }
                _ => (start, None),
            };
            let call =
                self.add(format!("{owner} edit"), format!("sent::<{read}>({edited}.answer())"));
            (call.word, call.supplied) = (word, &register.fields);
        }

        for names in &names.groups {
            let (group, field, stem) = (names.group, names.group.field(), &names.stem);
            let mask = format!("{read}::{}", mask_name(stem));
            if group.index.is_none() {
                self.constant(format!("{owner} {stem} shift"), format!("{mask}.trailing_zeros()"));
            }
            self.constant(format!("{owner} {stem} mask"), mask);
            if let Some((values, of_type)) = group.values().zip(names.enum_type.as_ref()) {
                let of_type = self.path("codes", of_type);
                let stem =
                    values.shared.as_ref().map_or(format!("{owner} {stem}"), |it| it.0.clone());
                for variant in &values.variants {
                    let rust = format!("{of_type}::{}", rule::variant(&variant.name));
                    self.constant(format!("{stem} {}", variant.name), rust);
                }
            }
            for (job, method) in &names.methods {
                let n = usize::from(group.index.is_some());
                let board = |index: usize| usize::from(field.conversions[index].board.is_some());
                let (of_type, count) = match *job {
                    Job::Get | Job::GetValid => (&read, n),
                    Job::GetBits => (&read, 0),
                    Job::Convert(index) => (&read, board(index)),
                    Job::Set => (&write, n + 1),
                    Job::SetBits | Job::ClearBits => (&write, 1),
                    Job::Invert(index) => (&write, 2 + board(index)),
                    Job::Clear => (&write, n),
                };
                let name =
                    method.strip_prefix("with_").map_or(method.clone(), |it| format!("set_{it}"));
                let rust = format!("arg::<{of_type}>(a[0])?.{method}({})", arguments(1..1 + count));
                let call = self.function(format!("{owner} {name}"), rust);
                call.field = Some(field);
                if let Job::Convert(index) | Job::Invert(index) = *job {
                    call.conversion = Some(&field.conversions[index]);
                }
            }
        }
    }

    fn joined(&mut self, chip: &'a Chip, names: &Names<'a>) {
        for (joined, own) in chip.joined.iter().zip(&names.joined) {
            let (of_type, name) = (self.path("joined", &own.name), &joined.name);
            let count =
                BTreeSet::from_iter(joined.parts.iter().map(|at| (at.register, at.member))).len();
            let mut fields =
                joined.parts.iter().map(|at| &chip.registers[at.register].fields[at.field]);
            let is_written = fields.all(|it| Kind::of(it).takes_a_value() && it.valid.is_none());
            let words = arguments(0..count);
            let formulas = joined.conversions.iter().zip(&own.conversions);
            let formulas =
                formulas.map(|(it, (getter, maker))| (Some(it), getter.as_str(), maker.as_str()));
            for (conversion, getter, maker) in formulas.chain([(None, "raw", "from_raw")]) {
                let board = usize::from(conversion.is_some_and(|it| it.board.is_some()));
                let given = arguments(count..count + board);
                let rust = format!("{of_type}::from_registers({words}).{getter}({given})");
                self.function(format!("{name} {getter}"), rust).conversion = conversion;
                if is_written {
                    let given =
                        arguments(count..count + 1 + board + usize::from(conversion.is_some()));
                    let rust = format!("{of_type}::{maker}({given}).whole()?.split({words})");
                    self.function(format!("{name} set {getter}"), rust).conversion = conversion;
                }
            }
        }
    }
}
