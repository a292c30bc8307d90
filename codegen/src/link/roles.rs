//! The `roles` section: shapes, access and units.

use super::reference::{
    Reference, check_access, check_disjoint, check_one_bit, each_target, read_all,
};
use super::{Map, listed, rules};
use crate::catalog::{Family, Role, Shape, Usage};
use crate::formula::Problem;
use crate::model::{Chip, Conversion, RoleBinding, Span};
use crate::report::Report;
use std::collections::BTreeMap;

pub(super) const MAX_CHANNELS: usize = 32;
const MAX_MEMBERS: usize = 255;

pub(super) fn resolve(
    keys: &Map,
    family: &Family,
    chip: &Chip,
    report: &mut Report,
) -> BTreeMap<&'static str, RoleBinding> {
    let mut bindings = BTreeMap::<_, RoleBinding>::new();
    // `cell` goes first, since it sets the number of channels.
    let (cell, others): (Vec<_>, Vec<_>) = keys.iter().partition(|(name, _)| *name == "cell");
    for (name, entry) in cell.into_iter().chain(others) {
        let Some(role) = family.all_roles().find(|role| role.name == name) else {
            let title = format!("family `{}` has no role `{name}`", family.name);
            let finding = report.error(title, entry.key, "unknown role");
            if family.all_params().any(|param| param.name == name) {
                finding.help("it is a parameter; move it to `link`");
            } else {
                finding.suggest(name, family.all_roles().map(|role| role.name));
            }
            continue;
        };
        let place = format!("role `{name}`");
        let Some(references) = read_all(&entry.node, chip, &place, report) else { continue };
        let channels = bindings.get("cell").map(|cell| cell.targets.len());
        match bind(role, &references, entry.node.span, channels, chip) {
            Ok(binding) => _ = bindings.insert(role.name, binding),
            Err(problem) => problem.report(&place, report),
        }
    }
    rules::check(family, &bindings, keys, chip, report);
    bindings
}

fn bind(
    role: &Role,
    references: &[Reference<'_>],
    span: Span,
    channels: Option<usize>,
    chip: &Chip,
) -> Result<RoleBinding, Problem> {
    if let Some(joined) = references.iter().find(|reference| reference.joined.is_some())
        && role.shape != Shape::Joined
    {
        return Err(Problem::new("a joined value", joined.span, "expected fields or registers"));
    }
    let targets: Vec<_> = each_target(references).map(|(target, _)| target).collect();
    check_count(role, targets.len(), channels, span)?;

    let takes_value = role.unit.is_none()
        && !matches!(role.shape, Shape::ChannelBits | Shape::Bits | Shape::Joined);
    for (target, span) in each_target(references) {
        check_access((target, span), role.usage, chip)?;
        if matches!(role.shape, Shape::ChannelBits | Shape::Bits) {
            check_one_bit((target, span), chip)?;
        }
        match target.value {
            None if role.shape == Shape::Setting => {
                return Err(Problem::new("missing value", span, "expected `= VALUE` after this"));
            }
            Some(_) if !takes_value => {
                return Err(Problem::new("misplaced value", span, "this role takes no `= VALUE`"));
            }
            _ => {}
        }
    }
    // A list of writes may well return to a field.
    if role.usage == Usage::Read || !matches!(role.shape, Shape::List | Shape::PerChannel) {
        check_disjoint(references, chip)?;
    }
    Ok(RoleBinding { targets, conversion: shared_conversion(role, references, span, chip)? })
}

fn check_count(
    role: &Role,
    count: usize,
    channels: Option<usize>,
    span: Span,
) -> Result<(), Problem> {
    let per_channel = matches!(role.shape, Shape::PerChannel | Shape::ChannelBits);
    let expected = match channels {
        _ if role.shape == Shape::One && count != 1 => "one".to_owned(),
        Some(channels) if per_channel && count != channels => {
            format!("one for each of the {channels} channels of role `cell`")
        }
        _ if (per_channel || role.shape == Shape::Bits || role.name == "cell")
            && count > MAX_CHANNELS =>
        {
            format!("at most {MAX_CHANNELS}")
        }
        _ if count > MAX_MEMBERS => format!("at most {MAX_MEMBERS}"),
        _ => return Ok(()),
    };
    let label = format!("expected {expected}, but this names {count}");
    Err(Problem::new("wrong number of fields", span, label))
}

/// The conversion that serves for every member.
fn shared_conversion(
    role: &Role,
    references: &[Reference<'_>],
    span: Span,
    chip: &Chip,
) -> Result<Option<Conversion>, Problem> {
    if role.unit.is_none() && references.iter().all(|reference| reference.formula.is_none()) {
        return Ok(None);
    }
    if let [reference @ Reference { joined: Some(joined), .. }] = references {
        return pick(role, reference, &joined.name, &joined.conversions).cloned().map(Some);
    }
    if role.shape == Shape::Joined && each_target(references).count() > 1 {
        return Err(Problem::new("missing formula", span, "these fields have none in common")
            .help("list them under `joined` with a formula, and name that here"));
    }

    let mut first: Option<(&Conversion, u32, String)> = None;
    for reference in references {
        for target in &reference.targets {
            let name = target.name_in(chip);
            let offered = target.field_in(chip).map_or(&[][..], |field| &field.conversions);
            let conversion = pick(role, reference, &name, offered)?;
            let selector = conversion.selector_mask(&chip.registers[target.register]);
            let (shared, shared_selector, first_name) =
                first.get_or_insert_with(|| (conversion, selector, name.clone()));
            if (shared.unit, &shared.curves, *shared_selector)
                != (conversion.unit, &conversion.curves, selector)
            {
                let label = format!("`{name}` converts in another way than `{first_name}`");
                return Err(Problem::new("formulas that differ", reference.span, label).help(
                    "all fields of a role share one width, formula and set of special codes",
                ));
            }
        }
    }
    Ok(first.map(|(conversion, ..)| conversion.clone()))
}

/// The conversion that `as` names, or else the only one that suits the role.
fn pick<'a>(
    role: &Role,
    reference: &Reference<'_>,
    owner: &str,
    offered: &'a [Conversion],
) -> Result<&'a Conversion, Problem> {
    let suits = |conversion: &&Conversion| {
        conversion.board.is_none() && role.unit.is_none_or(|unit| unit == conversion.unit)
    };
    let wanted = role.unit.map_or(String::new(), |unit| format!(" in `{}`", unit.type_name()));
    let unsuited = |span: Span, conversions: &[Conversion]| {
        let label = format!("expected a formula{wanted} with no board parameter");
        let found = conversions.iter().map(|conversion| match &conversion.board {
            Some(step) => format!("one that uses `{}`", step.parameter),
            None => format!("one in `{}`", conversion.unit.type_name()),
        });
        let found = found.reduce(|all, next| format!("{all} and {next}"));
        Problem::new("wrong unit", span, label)
            .help(format!("`{owner}` has {}", found.as_deref().unwrap_or("no formula")))
    };

    if let Some(name) = reference.formula {
        let named = offered.iter().find(|one| one.name.as_deref() == Some(name.text));
        let named = named.ok_or_else(|| {
            let label = format!("`{owner}` has no formula `{}`", name.text);
            Problem::new("a reference to nothing", name.span, label)
                .suggest(name.text, offered.iter().filter_map(|one| one.name.as_deref()))
        })?;
        return Some(named)
            .filter(suits)
            .ok_or_else(|| unsuited(name.span, std::slice::from_ref(named)));
    }
    match offered.iter().filter(suits).collect::<Vec<_>>()[..] {
        [] => Err(unsuited(reference.span, offered)),
        [only] => Ok(only),
        ref several => {
            let names = listed(several.iter().filter_map(|one| one.name.as_deref()));
            let label = format!("`{owner}` has several formulas{wanted}");
            Err(Problem::new("ambiguous formula", reference.span, label)
                .help(format!("add `as` and one of {names}")))
        }
    }
}
