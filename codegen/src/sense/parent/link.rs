//! Changes of parameters, roles and faults that are usually slips.

use super::is_reordered;
use super::scales::{FAR_TIME, factor};
use crate::catalog::{ParamKind, Shape};
use crate::model::{Chip, Span, Target};
use crate::report::Report;
use crate::sense::Subject;
use crate::warning::Kind;
use std::collections::{BTreeMap, BTreeSet, HashSet};

/// The ends of the names of numbers that are amounts, and no codes or counts.
const AMOUNTS: &[&str] = &["volts", "ohms", "_rate", "_celsius", "_nominal", "_step"];

/// Roles that write whatever a chip needs, and so may well name another's field.
#[rustfmt::skip]
const CATCH_ALLS: &[&str] = &[
    "setup", "startup", "stale_flags", "limit_setup", "converter_setup", "unverified_setup",
    "void_flags",
];

pub(super) fn check(old: &Chip, new: &Chip, edited: &[Span], report: &mut Report) {
    let Some((old, new)) = Subject::of(old).zip(Subject::of(new)) else { return };
    if old.link.family == new.link.family {
        parameters(&old, &new, report);
        references(&old, &new, report);
        newly_shared(&old, &new, report);
        lost_flags(&old, &new, edited, report);
    }
}

fn parameters(old: &Subject<'_>, new: &Subject<'_>, report: &mut Report) {
    for param in new.family.all_params() {
        let name = param.name;
        let unit = match param.kind {
            ParamKind::Time => " us",
            ParamKind::Number(_) if AMOUNTS.iter().any(|end| name.ends_with(end)) => "",
            _ => continue,
        };
        if let Some((before, after)) = old.number(name).zip(new.number(name))
            && factor(before.into(), after.into()) >= FAR_TIME
        {
            let labels = vec![
                new.label(name, format!("this is {after}{unit}")),
                old.label(name, format!("{before}{unit} in the parent")),
            ];
            let title = format!("`{name}` is far from the value that it replaces");
            report.doubt(Kind::Far, title, labels).help("check its unit and its decimal places");
        }
    }
}

/// Each role, and each list of a fault, with the names and values of its bits.
fn lists(subject: &Subject<'_>) -> BTreeMap<String, Vec<(String, Option<u32>)>> {
    let spell = |targets: &[Target]| {
        targets.iter().map(|target| (target.name_in(subject.chip), target.value)).collect()
    };
    let roles = subject.link.roles.iter().map(|(name, it)| (name.to_string(), spell(&it.targets)));
    let faults = subject.link.faults.iter().flat_map(|(name, it)| {
        let lists = [("flags", &it.flags), ("cells", &it.cells), ("pin", &it.pin)];
        lists.map(|(key, targets)| (format!("{name}.{key}"), spell(targets)))
    });
    roles.chain(faults).collect()
}

fn references(old: &Subject<'_>, new: &Subject<'_>, report: &mut Report) {
    let (before, after) = (lists(old), lists(new));
    let has_order_warning = report.warnings.iter().any(|it| it.kind == Some(Kind::Order));
    for (name, now) in after.iter().filter(|(_, now)| !now.is_empty()) {
        let Some(was) = before.get(name).filter(|&was| was != now) else { continue };
        let names = |bits: &[(String, _)]| bits.iter().map(|(name, _)| name.clone()).collect();
        let role = new.family.all_roles().find(|role| role.name == name);
        let is_ordered = role.is_some_and(|role| role.shape != Shape::Setting);
        // Only the pins of faults may be shared. Other lists that two have get their own warning.
        let is_taken = |other: &&String| {
            before[*other] == *now && (name.ends_with(".pin") || after.get(*other) == Some(was))
        };
        let is_inverted = |(bit, value): &&(String, Option<u32>)| {
            let opposite = Some(value.unwrap_or(1)).filter(|&it| it < 2).map(|it| 1 - it);
            was.iter().any(|(other, old)| other == bit && Some(old.unwrap_or(1)) == opposite)
                && is_one_bit(new, bit)
        };
        let change = if let Some(other) = before.keys().find(is_taken) {
            format!("has the fields that the parent gives to `{other}`")
        } else if let Some((bit, _)) = now.iter().find(is_inverted) {
            format!("gives `{bit}` the opposite value")
        } else if is_ordered && !has_order_warning && is_reordered(names(was), names(now)) {
            "has its parent's fields in another order".to_owned()
        } else {
            continue;
        };
        let mut labels = new.labels(name, "here");
        labels.push(old.label(name, "the parent's"));
        let title = format!("`{name}` {change}");
        report.doubt(Kind::Swapped, title, labels).help("compare it with the datasheet");
    }
}

/// Many roles share fields by design, so only the parent can tell which may.
fn newly_shared(old: &Subject<'_>, new: &Subject<'_>, report: &mut Report) {
    let fields = |subject: &Subject<'_>, role: &str| -> BTreeSet<_> {
        let targets = subject.targets(role).iter().filter(|target| target.field.is_some());
        targets.map(|target| target.name_in(subject.chip)).collect()
    };
    let has_one_job = |role: &&str| !old.targets(role).is_empty() && !CATCH_ALLS.contains(role);
    let roles = new.link.roles.keys().copied().filter(has_one_job);
    let roles: Vec<_> = roles.map(|role| (role, fields(old, role), fields(new, role))).collect();
    for (role, was, now) in roles.iter().filter(|(_, was, now)| was != now) {
        let shared = roles
            .iter()
            .filter(|(_, other, _)| other.is_disjoint(was))
            .find_map(|it| Some((it.0, it.2.intersection(now).next()?)));
        let Some((other, field)) = shared else { continue };
        let names_both =
            |title: &str| [role, &other].iter().all(|it| title.contains(&format!("`{it}`")));
        if !report.warnings.iter().any(|it| it.kind == Some(Kind::Shared) && names_both(&it.title))
        {
            let title = format!("roles `{role}` and `{other}` have come to share `{field}`");
            let labels = [role, &other].map(|role| new.label(role, format!("role `{role}`")));
            report.doubt(Kind::Shared, title, labels.into()).help("give each its own field");
        }
    }
}

fn is_one_bit(subject: &Subject<'_>, name: &str) -> bool {
    let roles = subject.link.roles.values().flat_map(|role| &role.targets);
    let faults = subject.link.faults.values().flat_map(|it| it.flags.iter().chain(&it.pin));
    roles.chain(faults).any(|target| target.width == 1 && target.name_in(subject.chip) == name)
}

/// A list replaces its parent's, which is easy to forget when adding to it.
fn lost_flags(old: &Subject<'_>, new: &Subject<'_>, edited: &[Span], report: &mut Report) {
    let reported = new.link.faults.values().flat_map(|it| it.reporting());
    let reported: HashSet<_> = reported.map(|target| target.name_in(new.chip)).collect();
    let exists = |target: &Target| {
        let (register, field) = (&old.chip.registers[target.register], target.field_in(old.chip));
        let same = new.chip.registers.iter().find(|it| it.name == register.name);
        same.zip(field).is_some_and(|(it, field)| it.fields.iter().any(|it| it.name == field.name))
    };
    for (fault, binding) in &old.link.faults {
        let key = format!("{fault}.flags");
        if new.link.places.get(&key).is_none_or(|span| span.file > 0 || edited.contains(span)) {
            continue;
        }
        let lost = binding.flags.iter().filter(|it| exists(it)).map(|it| it.name_in(old.chip));
        let lost: Vec<_> = lost.filter(|name| !reported.contains(name)).collect();
        if !lost.is_empty() {
            let title = format!("fault `{fault}` loses {} of its parent's flags", lost.len());
            let finding = report
                .doubt(Kind::Lost, title, vec![new.label(&key, "this replaces the whole list")])
                .help("edit the list with `flags: { add: FIELD }` or `flags: { remove: FIELD }`");
            finding.list = lost.iter().map(|name| format!("no fault reports `{name}`")).collect();
        }
    }
}
