//! The register map in SystemRDL 2.0.

use crate::error::printable;
use crate::model::{Access, Chip, Field, Member, Register};
use crate::names::rule::identifier;
use std::collections::HashSet;
use std::fmt::Write;

/// What SystemRDL has no property of its own for.
const PROPERTIES: &str = "\
property bms_formula { type = string; component = field; };
property bms_signed { type = boolean; component = field; };
property bms_hazard { type = string; component = field; };
property bms_unverified { type = string; component = addrmap | reg | field; };
property bms_locked { type = boolean; component = reg; };
";

pub(super) fn write(chip: &Chip) -> String {
    let bytes = u32::from(chip.width / 8);
    let mut text = format!(
        "// Generated from the description of `{}`.\n\
         // Addresses count bytes: each is the chip's own times {bytes}.\n\n{PROPERTIES}\n\
         addrmap {} {{\n    default regwidth = {};\n",
        chip.name,
        Scope::default().name(&chip.name),
        chip.width,
    );
    let texts = [("desc", Some(&chip.doc)), ("bms_unverified", chip.unverified.as_ref())];
    text.extend(properties(texts).iter().map(|line| format!("    {line}\n")));
    let mut scope = Scope::default();
    for register in &chip.registers {
        for member in &register.members {
            text += "\n    reg {\n";
            text.extend(
                body(chip, register, member).iter().map(|line| format!("        {line}\n")),
            );
            let address = u32::from(member.address) * bytes;
            _ = writeln!(text, "    }} {} @ {address:#X};", scope.name(&member.name));
        }
    }
    text + "};\n"
}

fn body(chip: &Chip, register: &Register, member: &Member) -> Vec<String> {
    let mut lines = properties([
        ("name", Some(&member.name)),
        ("desc", Some(&register.doc)),
        ("bms_unverified", register.unverified.as_ref()),
    ]);
    lines.extend(register.locked.then(|| "bms_locked = true;".to_owned()));
    let instance = |name: String, lsb: u8, width: u8| {
        let reset = member.reset.map(|reset| u64::from(reset) >> lsb & ((1 << width) - 1));
        let reset = reset.map_or(String::new(), |reset| format!(" = {reset:#X}"));
        format!("}} {name}[{}:{lsb}]{reset};", lsb + width - 1)
    };
    let mut scope = Scope::default();
    for field in &register.fields {
        lines.push("field {".to_owned());
        lines.extend(field_body(field).iter().map(|line| format!("    {line}")));
        lines.push(instance(scope.name(&field.name), field.lsb, field.width));
    }

    // Only a field can hold a reset value, and a register needs at least one.
    let named = register.fields.iter().fold(0, |mask, field| mask | field.mask());
    let bits: Vec<_> = (0..chip.width).collect();
    let is_named = |bit: &u8| named >> bit & 1 != 0;
    for run in bits.chunk_by(|a, b| is_named(a) == is_named(b)).filter(|run| !is_named(&run[0])) {
        let has_ones = run.iter().any(|bit| member.reset.unwrap_or(0) >> bit & 1 != 0);
        if has_ones || named == 0 {
            let access = access(if named == 0 { register.access } else { Access::Ro });
            let name = scope.name(&format!("reserved_{}", run[0]));
            lines.push(format!("field {{ {access} {}", instance(name, run[0], run.len() as u8)));
        }
    }
    lines
}

fn field_body(field: &Field) -> Vec<String> {
    let formulas = field.conversions.iter().filter(|it| !it.formula.is_empty()).map(|it| {
        it.name.as_ref().map_or(it.formula.clone(), |name| format!("{name} = {}", it.formula))
    });
    let mut lines = properties([
        ("name", Some(&field.name)),
        ("desc", Some(&field.doc)),
        ("bms_formula", Some(&formulas.collect::<Vec<_>>().join("; "))),
        ("bms_hazard", field.hazard.as_ref()),
        ("bms_unverified", field.unverified.as_ref()),
    ]);
    lines.push(access(field.access).to_owned());
    lines.extend(field.signed.then(|| "bms_signed = true;".to_owned()));
    if let Some(values) = &field.values {
        let mut scope = Scope::default();
        lines.push("enum codes {".to_owned());
        lines.extend(values.variants.iter().map(|it| {
            let texts = properties([("name", Some(&it.name)), ("desc", Some(&it.doc))]).join(" ");
            format!("    {} = {} {{ {texts} }};", scope.name(&it.name), it.code)
        }));
        lines.extend(["};".to_owned(), "encode = codes;".to_owned()]);
    }
    lines
}

fn access(access: Access) -> &'static str {
    match access {
        Access::Rw => "sw = rw; hw = r;",
        Access::Rwh => "sw = rw; hw = rw; we;",
        Access::Once => "sw = rw1; hw = r;",
        Access::Ro => "sw = r; hw = w;",
        Access::Rc => "sw = r; hw = w; we; onread = rclr;",
        Access::Wo => "sw = w; hw = r;",
        Access::Trigger => "sw = w; hw = r; hwclr; onwrite = woset;",
        Access::W1c => "sw = rw; hw = w; we; onwrite = woclr;",
        Access::W0c => "sw = rw; hw = w; we; onwrite = wzc;",
        Access::Wc => "sw = rw; hw = w; we; onwrite = wclr;",
    }
}

/// Those that have a text.
fn properties<const N: usize>(texts: [(&str, Option<&String>); N]) -> Vec<String> {
    let given =
        texts.into_iter().filter_map(|(key, text)| Some((key, text.filter(|it| !it.is_empty())?)));
    given.map(|(key, text)| format!("{key} = \"{}\";", escape(text))).collect()
}

/// The preprocessors look into strings too: `<%` starts Perl code, and a backtick a directive.
fn escape(text: &str) -> String {
    let lines: Vec<_> = text.lines().map(printable).collect();
    let text = lines.join("\n").replace('\\', "\\\\").replace('"', "\\\"");
    text.replace("<%", "< %").replace("`include", "` include")
}

/// The identifiers of one component.
#[derive(Default)]
struct Scope(HashSet<String>);

impl Scope {
    fn name(&mut self, name: &str) -> String {
        let mut name = identifier(name);
        while !self.0.insert(name.clone()) {
            name.push('_');
        }
        // Keywords are words in lower case, and a backslash makes a name of any of them.
        let may_be_keyword = name.len() < 16
            && name.trim_end_matches('1').bytes().all(|byte| byte.is_ascii_lowercase());
        if may_be_keyword { format!("\\{name}") } else { name }
    }
}
