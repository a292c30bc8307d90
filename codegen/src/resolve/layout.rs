//! Checks that no two things take the same name, bits or address.

use super::damage::Damage;
use super::field::Placed;
use super::register::Addressed;
use super::values::Bits;
use crate::model::{Access, Field, Register, Span};
use crate::report::Report;
use std::collections::{HashMap, HashSet};

pub(super) fn bits_of(field: &Field) -> Bits {
    Bits { lsb: field.lsb, width: field.width }
}

/// Leaves out each field whose name is taken.
pub(super) fn disjoint_fields(
    register: &str,
    fields: Vec<Placed>,
    report: &mut Report,
) -> Vec<Placed> {
    let is_command = |field: &Field| matches!(field.access, Access::Wo | Access::Trigger);
    let may_share = |a: &Field, b: &Field| a.access == Access::Ro && is_command(b);
    let mut kept: Vec<Placed> = Vec::new();
    // An array that collides with another is one mistake, however many members do.
    let mut last_reported = None;
    for Placed { field, bits } in fields {
        if let Some(first) = kept.iter().find(|first| first.field.name == field.name) {
            same_name(&format!("{register}.{}", field.name), field.span, first.field.span, report);
            continue;
        }
        let overlaps = |Placed { field: first, .. }: &&Placed| {
            first.mask() & field.mask() != 0
                && !may_share(first, &field)
                && !may_share(&field, first)
        };
        if let Some(first) = kept.iter().find(overlaps)
            && last_reported.replace((field.span, first.field.span))
                != Some((field.span, first.field.span))
        {
            let label = |field: &Field| format!("`{}` has {}", field.name, bits_of(field));
            let title =
                format!("`{}` and `{}` overlap in `{register}`", first.field.name, field.name);
            report
                .error(title, bits, label(&field))
                .also(first.bits, label(&first.field))
                .help("only a `ro` field may share bits, with a `wo` or `trigger` field");
        }
        kept.push(Placed { field, bits });
    }
    kept
}

/// Leaves out each register whose name is taken.
pub(super) fn distinct_registers(
    registers: Vec<Addressed>,
    damage: &mut Damage,
    report: &mut Report,
) -> Vec<Register> {
    let mut names = HashMap::new();
    let mut addresses = HashMap::new();
    let mut is_kept = Vec::new();
    // Each copy of a block repeats a clash inside it.
    let mut clashes = HashSet::new();
    for Addressed { register, addresses: spans, base } in &registers {
        let array = (register.members[0].name != register.name).then_some(&register.name);
        let mut own_names = register.members.iter().map(|member| &member.name).chain(array);
        let taken = own_names.find_map(|name| Some((name, names.insert(name, register.span)?)));
        is_kept.push(taken.is_none());
        if let Some((name, first)) = taken {
            same_name(name, register.span, first, report);
            damage.mark(&register.name);
            continue;
        }
        let mut is_reported = false;
        for (member, &span) in register.members.iter().zip(spans) {
            let (name, address) = (&member.name, member.address);
            let &mut (first, first_span, first_base) =
                addresses.entry(address).or_insert((name, span, *base));
            if first != name
                && !std::mem::replace(&mut is_reported, true)
                && clashes.insert((span, first_span))
            {
                let title = format!("`{first}` and `{name}` share the address {address:#04X}");
                // Between two blocks, their bases are what clashes.
                let bases = base.zip(first_base).filter(|(base, first_base)| base != first_base);
                let (span, first_span) = bases.unwrap_or((span, first_span));
                report
                    .error(title, span, format!("this places `{name}`"))
                    .also(first_span, format!("this places `{first}`"));
            }
        }
    }
    registers
        .into_iter()
        .zip(is_kept)
        .filter_map(|(it, keep)| keep.then_some(it.register))
        .collect()
}

pub(super) fn same_name(name: &str, span: Span, first: Span, report: &mut Report) {
    report
        .error(format!("the name `{name}` is given twice"), span, "here again")
        .also(first, "first here");
}
