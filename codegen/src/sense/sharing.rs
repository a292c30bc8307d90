//! Each field has one job, and the access that the job takes.

use super::Subject;
use crate::catalog::{Role, Shape, Usage};
use crate::model::{Access, Target};
use crate::report::Report;
use crate::warning::Kind;
use std::collections::{BTreeMap, BTreeSet};

/// The roles that the chip fills, and that no write can change.
#[rustfmt::skip]
pub(super) const RESULTS: &[&str] = &[
    "cell", "block", "aux", "die_temperature", "thermistor", "thermistor_resistance", "shunt",
    "window_mean", "pull_up_supply", "reference", "charge_sum", "charge_samples", "capture_count",
    "bus_bar", "second_die_temperature", "first_cell", "second_cell", "periodic_thermistor",
    "analog_supply", "divider_supply", "link_supply", "secondary_result", "resistor_result",
    "output_status", "balance_status", "charge_fet_status", "discharge_fet_status",
];

/// The roles of each group may name the same fields.
const MAY_SHARE: &[&[&str]] = &[
    &["aux", "thermistor", "thermistor_resistance"],
    &["watchdog", "extended_watchdog"],
    &["undervoltage_limit", "balance_target"],
    &["period_length", "period_lengths"],
    &["resolution", "resolutions"],
    &["void_flags", "hot_flags"],
    &["void_flags", "cold_flags"],
    &["gpio_level", "test_level"],
];

pub(super) fn check(subject: &Subject<'_>, report: &mut Report) {
    results(subject, report);
    owners(subject, report);
    settings(subject, report);
    faults(subject, report);
}

fn is_plain_setting(subject: &Subject<'_>, target: &Target) -> bool {
    target.field_in(subject.chip).is_some_and(|it| matches!(it.access, Access::Rw | Access::Once))
}

fn results(subject: &Subject<'_>, report: &mut Report) {
    for role in RESULTS {
        let is_written = |target: &&Target| {
            target.field_in(subject.chip).is_some_and(|field| field.access.is_setting())
        };
        if let Some(target) = subject.targets(role).iter().find(is_written) {
            let title = format!("role `{role}` is the setting `{}`", target.name_in(subject.chip));
            let label = subject.label(role, "a result, which would read as what was written");
            report
                .doubt(Kind::Access, title, vec![label, subject.definition(target)])
                .help("name the result's field, or give this one `access: ro`");
        }
    }
}

fn bound<'a>(subject: &Subject<'a>) -> impl Iterator<Item = (&'static Role, &'a [Target])> {
    let roles = subject.family.all_roles().map(|role| (role, subject.targets(role.name)));
    roles.filter(|(_, targets)| !targets.is_empty())
}

fn may_share(a: &str, b: &str) -> bool {
    // These only list what a bring-up may write, and what the simulator refuses.
    ["harmless_settings", "unsimulated_settings"].iter().any(|list| [a, b].contains(list))
        || MAY_SHARE.iter().any(|group| group.contains(&a) && group.contains(&b))
}

/// A role that gives its fields no fixed value owns them.
fn owners(subject: &Subject<'_>, report: &mut Report) {
    let mut owners = BTreeMap::<_, Vec<&Role>>::new();
    let mut reported = BTreeSet::new();
    for (role, targets) in bound(subject) {
        for target in targets.iter().filter(|it| it.field.is_some() && it.value.is_none()) {
            let earlier = owners.entry((target.address, target.field)).or_default();
            for other in earlier.iter().filter(|it| it.name != role.name) {
                if !may_share(other.name, role.name) && reported.insert((other.name, role.name)) {
                    clash(subject, [other.name, role.name], target, report);
                }
            }
            earlier.push(role);
        }
    }
}

/// Two settings that are one and the same cannot do two jobs.
fn settings(subject: &Subject<'_>, report: &mut Report) {
    let mut seen = BTreeMap::new();
    let is_setting = |role: &Role| role.shape == Shape::Setting;
    for (role, targets) in bound(subject).filter(|(role, _)| is_setting(role)) {
        let bits: BTreeSet<_> = targets.iter().map(|it| (it.address, it.field, it.value)).collect();
        let other = seen.insert((role.usage == Usage::Read, bits), role.name);
        if let Some(other) = other.filter(|other| !may_share(other, role.name)) {
            clash(subject, [other, role.name], &targets[0], report);
        }
    }
}

fn clash(subject: &Subject<'_>, [first, second]: [&str; 2], target: &Target, report: &mut Report) {
    let value = target.value.map_or(String::new(), |value| format!(" = {value}"));
    let name = target.name_in(subject.chip);
    let title = format!("roles `{first}` and `{second}` are both `{name}{value}`");
    let labels = [first, second].map(|role| subject.label(role, format!("role `{role}`")));
    report.doubt(Kind::Shared, title, labels.into()).help("give each its own field or value");
}

fn faults(subject: &Subject<'_>, report: &mut Report) {
    let (mut owners, mut reported) = (BTreeMap::new(), BTreeSet::new());
    for (&fault, binding) in &subject.link.faults {
        for (key, targets) in [("flags", &binding.flags), ("cells", &binding.cells)] {
            let label = subject.label(&format!("{fault}.{key}"), format!("fault `{fault}`"));
            if let Some(target) = targets.iter().find(|it| is_plain_setting(subject, it)) {
                let name = target.name_in(subject.chip);
                let title = format!("fault `{fault}` is reported by the setting `{name}`");
                report
                    .doubt(Kind::Access, title, vec![label.clone(), subject.definition(target)])
                    .help("name the flag, or give this field the access that clears it");
            }
            for target in targets {
                let (other, other_label) =
                    owners.entry((target.address, target.field)).or_insert((fault, label.clone()));
                if *other != fault && reported.insert((*other, fault)) {
                    let name = target.name_in(subject.chip);
                    let title = format!("faults `{other}` and `{fault}` share the flag `{name}`");
                    report
                        .doubt(Kind::Shared, title, vec![other_label.clone(), label.clone()])
                        .help("give each its own flag; one that tells neither belongs to `other`");
                }
            }
        }
    }
}
