//! The functions of a value that is spread over several registers.

use super::field::extract;
use super::scales::Use;
use super::text::{self, comment, hex, hex64, integer, marked, titled};
use super::{Function, Header};
use crate::model::{Chip, Field, Joined, Location};
use crate::names::shape::Kind;
use crate::names::{JoinedNames, rule};
use indexmap::IndexSet;

/// A field, the argument that holds its register, and the place of its lowest bit in the value.
struct Part<'a> {
    field: &'a Field,
    word: String,
    shift: u8,
    valid: Option<&'a Field>,
}

fn parts<'a>(chip: &'a Chip, joined: &Joined) -> Vec<Part<'a>> {
    let mut below = 0;
    let part = |at: &Location| {
        let register = &chip.registers[at.register];
        let field = &register.fields[at.field];
        below += field.width;
        Part {
            field,
            word: format!("{}_word", rule::snake(&register.members[at.member].name)),
            shift: below - field.width,
            valid: register.fields.iter().find(|it| Some(&it.name) == field.valid.as_ref()),
        }
    };
    let mut parts: Vec<_> = joined.parts.iter().rev().map(part).collect();
    parts.reverse();
    parts
}

pub fn write(header: &mut Header<'_>, joined: &Joined, names: &JoinedNames) {
    let (parts, word) = (parts(header.chip, joined), header.word());
    let paths: Vec<_> = joined.parts.iter().map(|at| header.chip.path(*at)).collect();
    header.text.push('\n');
    header.text += &comment(&[
        titled(&joined.name, &joined.doc),
        format!("Joined from {}.", paths.join(", ")),
        marked("Unverified", joined.unverified.as_ref()),
    ]);
    let words: IndexSet<_> = parts.iter().map(|part| &part.word).collect();
    let start = |pointer: &str| {
        Function::fallible(words.iter().map(|name| format!("{word} {pointer}{name}")).collect())
    };
    let all = |test: fn(Kind) -> bool| parts.iter().all(|part| test(Kind::of(part.field)));
    let width = parts[0].shift + parts[0].field.width;
    let (of_type, sign) = (integer(width, joined.signed), hex64(1 << (width - 1)));
    let conversions = || {
        let each = joined.conversions.iter().zip(&names.conversions);
        each.map(|(conversion, (getter, _))| (Use { conversion, selector: None }, getter))
    };

    if all(Kind::is_read) {
        let mut raw = join(start(""), &parts);
        raw.arguments.push(format!("{of_type} *value"));
        let value = if joined.signed {
            format!("bms_reg_signed((code ^ {sign}) - {sign})")
        } else {
            "code".into()
        };
        header.function(
            &[&joined.name, "raw"],
            &[],
            raw.finish([format!("*value = ({of_type}){value};")]),
        );
        for (it, name) in conversions() {
            let function = it.decode(header, join(start(""), &parts), "(uint32_t)code");
            header.function(&[&joined.name, name], &[text::conversion(it.conversion)], function);
        }
    }
    if all(Kind::takes_a_value) && parts.iter().all(|part| part.valid.is_none()) {
        let mut raw = start("*");
        raw.arguments.push(format!("{} value", integer(64, joined.signed)));
        raw.body.push("uint64_t code = (uint64_t)value;".into());
        if width < 64 {
            let rank = if joined.signed { format!("(code + {sign})") } else { "code".into() };
            raw.refuse(&format!("{rank} >> {width} != 0"), "BMS_REG_OUT_OF_RANGE");
        }
        header.function(&[&joined.name, "set_raw"], &[], split(raw, &parts, &word));
        for (it, name) in conversions() {
            let mut function = start("*");
            it.encode(header, &mut function);
            header.function(&[&joined.name, "set", name], &[], split(function, &parts, &word));
        }
    }
}

/// After this, `code` holds the value's code.
fn join(mut function: Function, parts: &[Part<'_>]) -> Function {
    for (word, valid) in parts.iter().filter_map(|part| Some((&part.word, part.valid?))) {
        function.refuse(&format!("{} == 0", extract(word, valid.lsb, 1)), "BMS_REG_NOT_READY");
    }
    let placed = parts.iter().map(|Part { field, word, shift, .. }| {
        format!("(uint64_t){} << {shift}", extract(word, field.lsb, field.width))
    });
    function
        .body
        .push(format!("uint64_t code = {};", placed.collect::<Vec<_>>().join("\n        | ")));
    function
}

/// Puts each part of `code` into its word, whose other bits stay.
fn split(function: Function, parts: &[Part<'_>], of_type: &str) -> Function {
    function.finish(parts.iter().map(|Part { field, word, shift, .. }| {
        let (mask, bits) =
            (hex(field.mask()), extract(&format!("(code >> {shift})"), 0, field.width));
        format!("*{word} = ({of_type})(((uint32_t)*{word} & ~{mask}) | {bits} << {});", field.lsb)
    }))
}
