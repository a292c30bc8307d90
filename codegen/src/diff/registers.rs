//! Changes of registers, fields, enums and joined values.

use super::{Diff, Effect, conversions, or_none};
use crate::model::{Chip, Field, Member, Register};
use crate::names::shape::{Kind, Shape};
use crate::names::{GroupNames, Names, RegisterNames};

/// One register on one side of the comparison.
#[derive(Clone, Copy)]
struct Side<'a> {
    register: &'a Register,
    member: &'a Member,
    names: &'a RegisterNames<'a>,
}

pub(super) fn compare(diff: &mut Diff, old: &Chip, new: &Chip) {
    let names = [old, new].map(Names::of);
    let sides = [(old, &names[0]), (new, &names[1])].map(|(chip, names)| {
        chip.registers.iter().zip(&names.registers).flat_map(|(register, names)| {
            register
                .members
                .iter()
                .map(move |member| (&member.name, Side { register, member, names }))
        })
    });
    diff.each("register", sides, register);

    let sides = [old, new].map(|chip| chip.joined.iter().map(move |it| (&it.name, (chip, it))));
    diff.each("joined value", sides, |diff, name, (old_chip, old), (new_chip, new)| {
        let [old_parts, new_parts] = [(old_chip, old), (new_chip, new)].map(|(chip, joined)| {
            joined.parts.iter().map(|part| chip.path(*part)).collect::<Vec<_>>().join(", ")
        });
        diff.value(Effect::Breaks, name, "parts", old_parts, new_parts);
        diff.value(Effect::Breaks, name, "signed", old.signed, new.signed);
        conversions::compare(diff, name, &old.conversions, &new.conversions);
    });
}

fn register(diff: &mut Diff, name: &str, old: Side, new: Side) {
    let before = diff.changes.len();
    let word = |word: u32| format!("{word:#06X}");
    let address = |side: Side| format!("{:#04X}", side.member.address);
    let reset = |side: Side| or_none(side.member.reset.map(word));
    let unnamed = |side: Side| !side.register.fields.iter().fold(0, |mask, it| mask | it.mask());
    // A bit that gains or loses a field is reported with that field.
    let reserved = |side: Side| {
        let (both, register) = (unnamed(old) & unnamed(new), side.register);
        format!(
            "(keep {}, set {})",
            word(register.reserved_keep & both),
            word(register.reserved_ones & both)
        )
    };
    diff.value(Effect::Changed, name, "address", address(old), address(new));
    let effect = match (old.member.reset, new.member.reset) {
        (_, None) => Effect::Breaks,
        (before, _) => Effect::behaves_if(before.is_some()),
    };
    diff.value(effect, name, "reset", reset(old), reset(new));
    diff.value(Effect::Changed, name, "locked", old.register.locked, new.register.locked);
    diff.value(Effect::Changed, name, "reserved bits", reserved(old), reserved(new));
    diff.value(Effect::Breaks, name, "Rust type", &old.names.read, &new.names.read);

    let sides = [old, new].map(|side| {
        side.names.groups.iter().flat_map(move |names| {
            names.group.fields.iter().map(move |it| (format!("{name}.{}", it.name), (it, names)))
        })
    });
    diff.each("field", sides, field);
    if !diff.breaks_since(before) {
        operations(diff, name, old, new);
    }
}

/// Notes what a new field or a new kind of access takes from the register as a whole.
fn operations(diff: &mut Diff, name: &str, old: Side, new: Side) {
    let [old_operations, new_operations] = [old, new].map(|side| {
        let shape = Shape::of(side.register);
        [
            ("read", shape.read && !shape.cleared_by_read),
            ("take", shape.cleared_by_read),
            ("write", shape.written),
            ("modify", shape.modifiable()),
        ]
    });
    for ((operation, had), (_, has)) in old_operations.into_iter().zip(new_operations) {
        if had && !has {
            diff.note(Effect::Breaks, name, format!("`{operation}` is no longer allowed"));
        }
    }
    if Shape::of(old.register).written {
        diff.value(
            Effect::Breaks,
            name,
            "Rust type of a write",
            &old.names.write,
            &new.names.write,
        );
        let [old_required, new_required] = [old, new].map(|side| {
            let fields = side.register.fields.iter();
            let required =
                fields.filter(|it| Kind::of(it) == Kind::Command && it.neutral.is_none());
            format!("[{}]", required.map(|it| it.name.as_str()).collect::<Vec<_>>().join(", "))
        });
        diff.value(
            Effect::Breaks,
            name,
            "fields that each write must supply",
            old_required,
            new_required,
        );
    }
}

fn field(
    diff: &mut Diff,
    name: &str,
    (old, old_names): (&Field, &GroupNames),
    (new, new_names): (&Field, &GroupNames),
) {
    let before = diff.changes.len();
    let bits = |field: &Field| match field.width {
        1 => field.lsb.to_string(),
        _ => format!("{}:{}", field.msb(), field.lsb),
    };
    let has_method = |method: &String| new_names.methods.iter().any(|(_, it)| it == method);
    let lost_method = old_names.methods.iter().map(|(_, method)| method).find(|it| !has_method(it));
    let neutral = |field: &Field| or_none(field.neutral);
    let valid = |field: &Field| or_none(field.valid.as_ref());

    // Another width changes the type of the code, or which codes a setter accepts.
    diff.value(Effect::breaks_if(old.width != new.width), name, "bits", bits(old), bits(new));
    let loses_access = Kind::of(old) != Kind::of(new) && lost_method.is_some();
    diff.value(
        Effect::breaks_if(loses_access),
        name,
        "access",
        old.access.name(),
        new.access.name(),
    );
    diff.value(Effect::Breaks, name, "signed", old.signed, new.signed);
    let effect = Effect::breaks_if(old.neutral.is_some() != new.neutral.is_some());
    diff.value(effect, name, "neutral", neutral(old), neutral(new));
    let effect = Effect::breaks_if(old.valid.is_some() != new.valid.is_some());
    diff.value(effect, name, "valid bit", valid(old), valid(new));
    hazard(diff, name, &old.hazard, &new.hazard);
    values(diff, name, old, new);
    conversions::compare(diff, name, &old.conversions, &new.conversions);

    // A change elsewhere can rename what this field has.
    if !diff.breaks_since(before) {
        let enum_type = |names: &GroupNames| or_none(names.enum_type.as_ref());
        diff.value(Effect::Breaks, name, "Rust type", enum_type(old_names), enum_type(new_names));
        if let Some(method) = lost_method {
            diff.note(Effect::Breaks, name, format!("the method `{method}` is gone"));
        } else if old_names.group.index.is_some() != new_names.group.index.is_some() {
            diff.note(Effect::Breaks, name, "its methods gain or lose their index");
        }
    }
}

fn hazard(diff: &mut Diff, name: &str, old: &Option<String>, new: &Option<String>) {
    diff.value(Effect::breaks_if(new.is_some()), name, "hazard", old.is_some(), new.is_some());
}

fn values(diff: &mut Diff, name: &str, old: &Field, new: &Field) {
    let (Some(old_values), Some(new_values)) = (&old.values, &new.values) else {
        diff.value(Effect::Breaks, name, "enum", old.values.is_some(), new.values.is_some());
        return;
    };
    let before = diff.changes.len();
    let sides = [old_values, new_values]
        .map(|values| values.variants.iter().map(|it| (format!("{name} = {}", it.name), it)));
    diff.each("value", sides, |diff, name, old, new| {
        diff.value(Effect::Changed, name, "code", old.code, new.code);
        hazard(diff, name, &old.hazard, &new.hazard);
    });
    for change in diff.changes[before..].iter_mut().filter(|it| it.effect == Effect::Added) {
        change.effect = Effect::Breaks;
        change.text += ", which a `match` must cover";
    }
}
