//! The `link`, `roles` and `faults` sections, checked against the catalogue of their family.

mod faults;
#[cfg(any(feature = "emit", feature = "loaded"))]
pub(crate) mod lower;
mod params;
mod reference;
mod roles;
mod rules;
mod sets;
#[cfg(test)]
pub(crate) mod tests;

use crate::catalog::{self, FAMILIES, Family};
use crate::formula::source;
use crate::model::{Chip, Link};
use crate::report::Report;
use crate::tree::{Entry, Node, Value};
use indexmap::IndexMap;

pub(crate) use rules::strays;

type Map = IndexMap<String, Entry>;

/// Resolves the three sections against the chip's registers. It is `None` without a usable `link`.
pub(crate) fn resolve(
    link: Option<&Entry>,
    roles: Option<&Entry>,
    faults: Option<&Entry>,
    chip: &Chip,
    report: &mut Report,
) -> Option<Link> {
    let Some(section) = link else {
        for (name, entry) in [("roles", roles), ("faults", faults)] {
            if let Some(entry) = entry {
                report
                    .error(format!("`{name}` needs a `link`"), entry.key, "no family defines these")
                    .help("add `link: { family: ... }`");
            }
        }
        return None;
    };
    let keys = map(section, "link", report)?;
    let family = family(section, keys, report)?;
    if chip.width != 16 {
        let label = format!("the registers have {} bits", chip.width);
        report.error("a chip with a `link` has registers of 16 bits", section.key, label);
        return None;
    }
    check_addresses(chip, family, report);

    let empty = Map::new();
    let role_keys = roles.and_then(|entry| map(entry, "roles", report)).unwrap_or(&empty);
    let fault_keys = faults.and_then(|entry| map(entry, "faults", report)).unwrap_or(&empty);
    for &name in family.required {
        if !keys.contains_key(name) && !role_keys.contains_key(name) {
            let is_role = family.all_roles().any(|role| role.name == name);
            let (home, entry) =
                if is_role { ("roles", roles.unwrap_or(section)) } else { ("link", section) };
            let label = format!("family `{}` needs it", family.name);
            report.error(format!("`{home}` lacks `{name}`"), entry.key, label);
        }
    }

    if let Some(locked) = chip.registers.iter().find(|register| register.locked)
        && !role_keys.contains_key("lock")
        && !family.required.contains(&"lock")
    {
        report
            .error("`roles` lacks `lock`", roles.unwrap_or(section).key, "the link has no key")
            .also(locked.span, "and this register is locked");
    }

    let wires = wires(keys.get("wires"), family, report);
    let roles = roles::resolve(role_keys, family, chip, report);
    let channels = roles.get("cell").map(|cell| cell.targets.len());
    let mut link = Link {
        family: family.name,
        wires,
        params: params::resolve(keys, family, channels, report),
        faults: faults::resolve(fault_keys, chip, channels, report),
        roles,
        abilities: Default::default(),
        places: Default::default(),
    };
    let lists = fault_keys.iter().flat_map(|(fault, entry)| {
        entry.node.map().into_iter().flatten().map(move |(key, it)| (format!("{fault}.{key}"), it))
    });
    let named = keys.iter().chain(role_keys).map(|(name, entry)| (name.clone(), entry));
    link.places.extend(named.chain(lists).map(|(name, entry)| (name, entry.place())));
    for &(ability, needs) in family.abilities {
        let lacking = needs.iter().filter(|need| !has(&link, need)).map(|&need| need.to_owned());
        link.abilities.insert(ability, lacking.collect());
    }
    Some(link)
}

/// Whether the description holds one of the things that an ability takes.
fn has(link: &Link, need: &str) -> bool {
    let reported = |name: &str| {
        link.faults.get(name).is_some_and(|bits| !bits.flags.is_empty() || !bits.cells.is_empty())
    };
    match (need, need.strip_prefix("faults.")) {
        ("faults", _) => link.faults.keys().any(|name| reported(name)),
        (_, Some("pin")) => link.faults.values().any(|fault| !fault.pin.is_empty()),
        (_, Some(fault)) => reported(fault),
        (_, None) => link.params.contains_key(need) || link.roles.contains_key(need),
    }
}

fn family(section: &Entry, keys: &Map, report: &mut Report) -> Option<&'static Family> {
    let names = || FAMILIES.iter().map(|family| family.name);
    let expected = format!("one of {}", listed(names()));
    let Some(entry) = keys.get("family") else {
        report.error("`link` lacks `family`", section.key, format!("expected {expected}"));
        return None;
    };
    let name = text(&entry.node, &expected, "`link.family`", report)?;
    let family = catalog::family(name);
    if family.is_none() {
        report
            .error(
                format!("unknown family `{name}`"),
                entry.node.span,
                format!("expected {expected}"),
            )
            .suggest(name, names());
    }
    family
}

fn wires(entry: Option<&Entry>, family: &Family, report: &mut Report) -> Vec<&'static str> {
    let Some(entry) = entry else { return family.wires.to_vec() };
    let expected = format!("any of {}", listed(family.wires.iter().copied()));
    let nodes = items(&entry.node);
    if nodes.is_empty() {
        report.error("`link.wires` is empty", entry.node.span, format!("expected {expected}"));
    }
    let mut named = Vec::new();
    for node in nodes {
        let Some(name) = text(node, &expected, "`link.wires`", report) else { continue };
        if !family.wires.contains(&name) {
            let title = format!("family `{}` has no wire `{name}`", family.name);
            report
                .error(title, node.span, format!("expected {expected}"))
                .suggest(name, family.wires.iter().copied());
        }
        named.push(name);
    }
    family.wires.iter().copied().filter(|wire| named.contains(wire)).collect()
}

fn check_addresses(chip: &Chip, family: &Family, report: &mut Report) {
    for register in &chip.registers {
        if let Some(member) = register.members.iter().find(|m| m.address > family.max_address) {
            let title = format!("the link cannot reach `{}`", member.name);
            let label = format!(
                "this lies at {:#04X}, and the frames of family `{}` end at {:#04X}",
                member.address, family.name, family.max_address
            );
            report.error(title, register.span, label);
        }
    }
}

fn map<'a>(entry: &'a Entry, name: &str, report: &mut Report) -> Option<&'a Map> {
    match &entry.node.value {
        Value::Map(keys) => Some(keys),
        _ => {
            report.error(
                format!("`{name}` is not a map"),
                entry.node.span,
                "expected keys and values",
            );
            None
        }
    }
}

fn items(node: &Node) -> Vec<&Node> {
    node.items().collect()
}

fn text<'a>(node: &'a Node, expected: &str, place: &str, report: &mut Report) -> Option<&'a str> {
    let source = source(node, expected).map_err(|problem| problem.report(place, report));
    source.ok().map(|source| source.text.trim())
}

/// The names in backticks, with commas between them.
pub(crate) fn listed<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    names.into_iter().map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ")
}
