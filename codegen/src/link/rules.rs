//! The catalog's rules on where the fields of roles lie, and on how many there are.

use super::{Map, roles::MAX_CHANNELS};
use crate::catalog::{Family, Rule, Shape};
use crate::model::{Chip, RoleBinding};
use crate::report::Report;
use std::collections::BTreeMap;

type Bindings = BTreeMap<&'static str, RoleBinding>;

const REFUSED: &str = "as it stands, the link refuses the calls that need this role";

pub(super) fn check(
    family: &Family,
    bindings: &Bindings,
    keys: &Map,
    chip: &Chip,
    report: &mut Report,
) {
    for &rule in family.all_rules() {
        match rule {
            Rule::OneRegister(group) | Rule::OneWrite(group) => {
                for (name, label) in strays(family, group, bindings, chip) {
                    let title = format!("role `{name}` lies in another register");
                    match rule {
                        Rule::OneRegister(_) => report.error(title, keys[name].node.span, label),
                        _ => report.warn(title, keys[name].node.span, label).help(REFUSED),
                    };
                }
            }
            Rule::AtMost(name, most) => {
                let count = bindings.get(name).map_or(0, |role| role.targets.len());
                if count > most {
                    let title = format!("role `{name}` has {count} fields");
                    let label = format!("the link reads at most {most}");
                    report.warn(title, keys[name].node.span, label);
                }
            }
        }
    }
}

/// The first role that leaves its group's register, and how: for each channel, if they have some.
pub(crate) fn strays(
    family: &Family,
    group: &[&'static str],
    bindings: &Bindings,
    chip: &Chip,
) -> Vec<(&'static str, String)> {
    let per_channel = |name: &&str| {
        family.all_roles().any(|role| role.name == *name && role.shape == Shape::PerChannel)
    };
    let (channels, take) =
        if group.iter().all(per_channel) { (MAX_CHANNELS, 1) } else { (1, usize::MAX) };
    let stray = |channel| {
        let bound = group.iter().filter_map(|&name| Some((name, bindings.get(name)?)));
        let mut targets = bound.flat_map(|(name, role)| {
            role.targets.iter().skip(channel).take(take).map(move |target| (name, target))
        });
        let (_, first) = targets.next()?;
        let (name, stray) = targets.find(|(_, target)| target.address != first.address)?;
        let (stray, first) = (stray.name_in(chip), first.name_in(chip));
        Some((name, format!("`{stray}` must share a register with `{first}`")))
    };
    (0..channels).filter_map(stray).collect()
}
