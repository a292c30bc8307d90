//! The constants and functions of one register.

use super::field::{Place, take_code};
use super::text::{comment, hex, marked, titled};
use super::{Function, Header};
use crate::model::Register;
use crate::names::shape::{Kind, Shape};
use crate::names::{RegisterNames, rule};

pub fn write(header: &mut Header<'_>, register: &Register, names: &RegisterNames<'_>) {
    let (owner, shape) = (&names.stem(register), Shape::of(register));
    let when = |holds: bool, text: &str| if holds { text.to_owned() } else { String::new() };
    header.text.push('\n');
    header.text += &comment(&[
        titled(&register.name, &register.doc),
        marked("Datasheet section", register.section.as_ref()),
        when(shape.cleared_by_read, "A read clears or destroys it, and must not be repeated."),
        when(shape.cleared_by_zero, "Writing 0 to the whole register clears its flags."),
        when(register.locked, "A write takes effect only while the chip is unlocked."),
        marked("Unverified", register.unverified.as_ref()),
    ]);
    for member in &register.members {
        header.define(&[&member.name, "ADDRESS"], format!("UINT16_C({:#04X})", member.address));
        if let Some(reset) = member.reset {
            header.define(&[&member.name, "RESET"], header.constant(reset));
        }
    }
    let places: Vec<_> =
        names.groups.iter().map(|names| Place { register, owner, names }).collect();
    if shape.written {
        header.define(&[owner, "CONFIRMED"], header.constant(register.confirm_mask()));
    }
    let is_changed = |field| !matches!(Kind::of(field), Kind::Status | Kind::SharedFlag);
    if register.fields.iter().any(is_changed) || shape.written && register.fields.is_empty() {
        edit(header, register, owner, &places);
    }
    places.iter().for_each(|place| place.write(header));
}

/// The word that keeps the settings, clears no flag, starts nothing and has the required bits.
fn edit(header: &mut Header<'_>, register: &Register, owner: &str, places: &[Place<'_>]) {
    let (word, keep, idle) = (header.word(), hex(register.keep_mask()), hex(register.idle_word()));
    let mut function = Function::fallible(vec![format!("{word} *word")]);
    let mut supplied = Vec::new();
    for place in places.iter().filter(|place| place.must_be_supplied()) {
        let group = place.names.group;
        // With an ending, no name is a keyword or a macro.
        if group.is_bit_array() {
            supplied.push(place.take_bits(&mut function, &format!("{}_bits", place.names.stem)));
            continue;
        }
        for field in group.fields {
            let code =
                take_code(&mut function, &format!("{}_code", rule::snake(&field.name)), field);
            supplied.push(format!("{code} << {}", field.lsb));
        }
    }
    let mut doc =
        "Makes a word that was read, or the reset value, safe to change and write.".to_owned();
    if Shape::of(register).cleared_by_zero {
        doc += " If the result is 0, it clears the flags.";
    }
    let function = if supplied.is_empty() {
        let value = format!("((uint32_t)word & {keep}) | {idle}");
        Function::giving(word.clone(), vec![format!("{word} word")], &value)
    } else {
        doc += " Each value of the fields in its arguments acts, so the caller gives one.";
        let value = format!("((uint32_t)*word & {keep}) | {idle} | {}", supplied.join(" | "));
        function.finish([format!("*word = ({word})({value});")])
    };
    header.function(&[owner, "edit"], &[doc], function);
}
