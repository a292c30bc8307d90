//! The constants and functions of one field, or of an array of fields.

use super::scales::Use;
use super::text::{self, comment, hex, integer, marked, titled};
use super::{Function, Header};
use crate::model::{Access, Enum, Field, Register};
use crate::names::GroupNames;
use crate::names::shape::{Group, Job, Kind};

const OUT_OF_RANGE: &str = "BMS_REG_OUT_OF_RANGE";
/// An `int` may have as few as 16 bits, and an enum holds no more than it does.
const HIGHEST_IN_AN_ENUM: u32 = 0x7FFF;

pub struct Place<'a> {
    pub register: &'a Register,
    /// The register's part of each name.
    pub owner: &'a str,
    pub names: &'a GroupNames<'a>,
}

fn ones(width: u8) -> u32 {
    u32::MAX >> (32 - width)
}

/// The code of a field in `word`. All arithmetic is in `uint32_t`, so that no shift meets a sign.
pub fn extract(word: &str, lsb: impl std::fmt::Display, width: u8) -> String {
    format!("((uint32_t){word} >> {lsb} & {})", hex(ones(width)))
}

/// Adds an argument for one code of a field, and refuses what the field cannot hold. Gives the code.
pub fn take_code(function: &mut Function, name: &str, field: &Field) -> String {
    let is_signed = field.signed && field.values.is_none();
    function.arguments.push(format!("{} {name}", integer(32, is_signed)));
    match &field.values {
        Some(values) => refuse_unnamed(function, name, values, OUT_OF_RANGE),
        None if field.width == 32 => {}
        None if is_signed => {
            let half = 1i64 << (field.width - 1);
            function.refuse(&format!("{name} < -{half}L || {name} >= {half}L"), OUT_OF_RANGE);
        }
        None => function.refuse(&format!("{name} > {}", hex(ones(field.width))), OUT_OF_RANGE),
    }
    if is_signed { format!("((uint32_t){name} & {})", hex(ones(field.width))) } else { name.into() }
}

fn refuse_unnamed(function: &mut Function, code: &str, values: &Enum, status: &str) {
    function.body.push(format!("switch ({code}) {{"));
    let cases = values.variants.chunks(8).map(|variants| {
        variants.iter().map(|it| format!("case {}u:", it.code)).collect::<Vec<_>>().join(" ")
    });
    function.body.extend(cases);
    function.body.extend([
        "    break;".into(),
        "default:".into(),
        format!("    return {status};"),
        "}".into(),
    ]);
}

impl Place<'_> {
    fn group(&self) -> Group<'_> {
        self.names.group
    }

    pub fn write(&self, header: &mut Header<'_>) {
        let (group, field) = (self.group(), self.group().field());
        let bits = |it: &Field| {
            if it.width == 1 { it.lsb.to_string() } else { format!("{}:{}", it.msb(), it.lsb) }
        };
        let members = group.index.map(|it| format!(", for n from {} to {}", it.first, it.last));
        let place = members.unwrap_or_else(|| format!(", bits {}", bits(field)));
        header.text.push('\n');
        header.text += &comment(&[
            titled(&format!("{} ({}{place})", group.name(), field.access.name()), &field.doc),
            marked("It counts only while this is 1", field.valid.as_ref()),
            marked("Hazard", field.hazard.as_ref()),
            marked("Unverified", field.unverified.as_ref()),
        ]);
        header.define(&[self.owner, &self.names.stem, "MASK"], header.constant(group.mask()));
        if group.index.is_none() {
            header.define(&[self.owner, &self.names.stem, "SHIFT"], field.lsb);
        }
        self.enumeration(header);
        for (job, method) in &self.names.methods {
            let name = match job {
                Job::Set | Job::SetBits | Job::Invert(_) => method.replacen("with", "set", 1),
                _ => method.clone(),
            };
            let doc = match *job {
                Job::Convert(n) => text::conversion(&field.conversions[n]),
                Job::Invert(n) => (field.conversions[n].selector.as_ref())
                    .map_or(String::new(), |selector| format!("Set {selector} first.")),
                Job::GetBits => "All members, with the lowest n in bit 0.".into(),
                _ => String::new(),
            };
            let function = self.function(header, *job);
            header.function(&[self.owner, &name], &[doc], function);
        }
    }

    fn enumeration(&self, header: &mut Header<'_>) {
        let Some(values) = self.group().values() else { return };
        let stem = match &values.shared {
            Some((name, _)) if !header.known_enums.insert(name.clone()) => {
                return header.text += &comment(&[format!("Its codes are those of {name}.")]);
            }
            Some((name, _)) => name.clone(),
            None => format!("{} {}", self.owner, self.names.stem),
        };
        header.text += &comment(std::slice::from_ref(&values.doc));
        let is_enum = values.variants.iter().all(|variant| variant.code <= HIGHEST_IN_AN_ENUM);
        let mut entries = Vec::new();
        for variant in &values.variants {
            let doc = comment(&[variant.doc.clone(), marked("Hazard", variant.hazard.as_ref())]);
            let name = header.name(&[&stem, &variant.name], str::to_ascii_uppercase);
            entries.push(match is_enum {
                true => format!("{doc}{name} = {}", variant.code).replace('\n', "\n    "),
                false => format!("{doc}#define {name} {}\n", hex(variant.code)),
            });
        }
        if is_enum {
            let name = header.name(&[&stem, "codes"], str::to_ascii_lowercase);
            header.text += &format!("enum {name} {{\n    {}\n}};\n", entries.join(",\n    "));
        } else {
            header.text += &entries.concat();
        }
    }

    fn sibling(&self, name: Option<&String>) -> Option<&Field> {
        self.register.fields.iter().find(|field| Some(&field.name) == name)
    }

    /// Adds the argument `n` where there is an index. Gives the field's lowest bit.
    fn lsb(&self, function: &mut Function) -> String {
        let Some(index) = self.group().index else { return self.group().field().lsb.to_string() };
        function.arguments.push("unsigned n".into());
        let steps = if index.first == 0 { "n".into() } else { format!("(n - {}u)", index.first) };
        function.refuse(&format!("{steps} > {}u", index.last - index.first), OUT_OF_RANGE);
        let sign = if index.stride < 0 { '-' } else { '+' };
        format!("({}u {sign} {steps} * {}u)", index.lsb, index.stride.unsigned_abs())
    }

    /// The lowest bit of each member, by its number from 0.
    fn member_bits(&self) -> impl Iterator<Item = (u8, u8)> {
        let (index, count) = (self.group().index, self.group().fields.len() as i8);
        index.into_iter().flat_map(move |it| {
            (0..count).map(move |n| (n as u8, (it.lsb as i8 + n * it.stride) as u8))
        })
    }

    /// Moves a bit for each member from its place in the word to its number, or back.
    fn repack(&self, bits: &str, to_word: bool) -> String {
        let (count, index) = (self.group().fields.len() as u8, self.group().index);
        if let Some(index) = index.filter(|index| index.stride == 1) {
            return if to_word {
                format!("{bits} << {}", index.lsb)
            } else {
                extract(bits, index.lsb, count)
            };
        }
        let moves = self.member_bits().map(|(n, bit)| if to_word { (n, bit) } else { (bit, n) });
        let moves = moves.map(|(from, to)| format!("{} << {to}", extract(bits, from, 1)));
        moves.collect::<Vec<_>>().join("\n        | ")
    }

    /// Adds an argument with a bit for each member. Gives those bits in their places.
    pub fn take_bits(&self, function: &mut Function, name: &str) -> String {
        function.arguments.push(format!("uint32_t {name}"));
        if let count @ ..32 = self.group().fields.len() as u8 {
            function.refuse(&format!("{name} > {}", hex(ones(count))), OUT_OF_RANGE);
        }
        format!("({})", self.repack(name, true))
    }

    fn function(&self, header: &mut Header<'_>, job: Job) -> Function {
        let (group, field, word) = (self.group(), self.group().field(), header.word());
        let is_read = matches!(job, Job::Get | Job::GetValid | Job::GetBits | Job::Convert(_));
        let own = if is_read { "word" } else { "*word" };
        let mut function = Function::fallible(vec![format!("{word} {own}")]);
        let is_whole = matches!(job, Job::GetBits | Job::SetBits | Job::ClearBits);
        let lsb = if is_whole { String::new() } else { self.lsb(&mut function) };
        if let (Job::GetValid | Job::Convert(_), Some(valid)) =
            (job, self.sibling(field.valid.as_ref()))
        {
            function.refuse(&format!("{} == 0", extract(own, valid.lsb, 1)), "BMS_REG_NOT_READY");
        }
        let conversion = |n: usize| {
            let conversion = &field.conversions[n];
            let selector = self.sibling(conversion.selector.as_ref());
            Use { conversion, selector: selector.map(|it| extract(own, it.lsb, it.width)) }
        };
        let code = extract(own, &lsb, field.width);
        let mask = if is_whole {
            hex(group.mask())
        } else {
            format!("({} << {lsb})", hex(ones(field.width)))
        };
        let replaced = |bits: String| format!("((uint32_t)*word & ~{mask}) | {bits}");
        let cleared = |bits: &str| match field.access {
            Access::W1c => format!("(uint32_t)*word | {bits}"),
            _ => format!("(uint32_t)*word & ~{bits}"),
        };
        let written = match job {
            Job::Get | Job::GetValid => return self.getter(function, &code, job),
            Job::GetBits => {
                let result = integer(group.fields.len() as u8, false);
                return Function::giving(result, function.arguments, &self.repack(own, false));
            }
            Job::Convert(n) => return conversion(n).decode(header, function, &code),
            Job::Set => replaced(format!("{} << {lsb}", take_code(&mut function, "value", field))),
            Job::SetBits => replaced(self.take_bits(&mut function, "bits")),
            Job::Invert(n) => {
                conversion(n).encode(header, &mut function);
                replaced(format!("code << {lsb}"))
            }
            Job::Clear => cleared(&mask),
            Job::ClearBits => cleared(&self.take_bits(&mut function, "bits")),
        };
        function.finish([format!("*word = ({word})({written});")])
    }

    fn getter(&self, mut function: Function, code: &str, job: Job) -> Function {
        let (group, field) = (self.group(), self.group().field());
        let (of_type, value) = match (group.is_bool(), field.signed && field.values.is_none()) {
            (true, _) => ("bool".into(), format!("{code} != 0")),
            (_, true) => {
                let sign = hex(1 << (field.width - 1));
                (
                    integer(field.width, true),
                    format!("bms_reg_signed32(({code} ^ {sign}) - {sign})"),
                )
            }
            _ => (integer(field.width, false), code.to_owned()),
        };
        if job == Job::Get && group.index.is_none() {
            return Function::giving(of_type, function.arguments, &value);
        }
        if let Some(values) = group.values().filter(|_| job == Job::GetValid) {
            refuse_unnamed(&mut function, code, values, "BMS_REG_PROHIBITED");
        }
        function.arguments.push(format!("{of_type} *value"));
        function.finish([format!("*value = ({of_type})({value});")])
    }

    /// Whether each write must give the field, since none of its values is neutral.
    pub fn must_be_supplied(&self) -> bool {
        self.group().kind() == Kind::Command && self.group().field().neutral.is_none()
    }
}
