//! What a revision removes from under the references of its parent.

use super::mentions::{Names, Path, below_register, each_text};
use crate::limits;
use crate::model::Span;
use crate::report::Report;
use crate::tree::{Map, Node};
use crate::warning::Kind;
use indexmap::{IndexMap, IndexSet};
use std::collections::{HashMap, HashSet};

/// An entry that is removed, and that inherited texts name.
#[derive(Clone, Debug)]
pub(crate) struct Removal {
    path: Path,
    span: Span,
    /// Each of those texts, with the keys that lead to it.
    users: Vec<(Span, String)>,
}

/// Those of a revision that is about to be merged into `parent`.
pub(super) fn find(parent: &Map, revision: &Map) -> Vec<Removal> {
    let mut removals = IndexMap::new();
    collect(revision, &mut Path::new(), &mut removals);
    if removals.is_empty() {
        return Vec::new();
    }
    let names = Names::of(parent);
    each_text(&mut parent.clone(), &mut |place, node| {
        // An example that no longer fits has a warning of its own.
        if matches!(place, [.., key, _] if key == "examples") {
            return;
        }
        for mention in names.mentions(place, node.text().unwrap_or_default()) {
            let mut outer = (1..=mention.entry.len()).map(|length| &mention.entry[..length]);
            if let Some(index) = outer.find_map(|path| removals.get_index_of(path)) {
                removals[index].users.push((node.span, spell(place)));
                break;
            }
        }
    });
    removals.into_values().filter(|removal| !removal.users.is_empty()).collect()
}

fn collect(map: &Map, path: &mut Path, removals: &mut IndexMap<Path, Removal>) {
    for (name, entry) in map {
        let Some(keys) = entry.node.map() else { continue };
        path.push(name.clone());
        if keys.get("remove").is_some_and(|it| it.node.boolean() == Some(true)) {
            let removal = Removal { path: path.clone(), span: entry.key, users: Vec::new() };
            removals.insert(path.clone(), removal);
        } else if !matches!(path[0].as_str(), "link" | "roles" | "faults") {
            collect(keys, path, removals);
        }
        path.pop();
    }
}

/// A path as a reference would spell it.
fn spell(path: &[String]) -> String {
    let keys = path.iter().map(String::as_str);
    keys.filter(|key| !["registers", "fields"].contains(key)).collect::<Vec<_>>().join(".")
}

/// Forgets the users that a revision has replaced, and holds back the mistakes of the others.
pub(crate) fn mute_users(removals: &mut [Removal], root: &mut Node, report: &mut Report) {
    let crate::tree::Value::Map(root) = &mut root.value else { return };
    if removals.is_empty() {
        return;
    }
    let mut standing = HashSet::new();
    each_text(root, &mut |place, node| _ = standing.insert((node.span, spell(place))));
    for removal in removals {
        removal.users.retain(|user| standing.contains(user));
        report.mute(removal.users.iter().map(|(span, _)| *span));
    }
}

/// One mistake for each removal that has broken a reference, and a warning for each after which
/// the references name something else.
pub(crate) fn report_users(removals: &[Removal], report: &mut Report) {
    let broken = report.unmute();
    let is_sound = report.findings.is_empty();
    for Removal { path, span, users } in removals {
        let Some((first, _)) = users.first() else { continue };
        let places: IndexSet<_> = users.iter().map(|(_, place)| place.as_str()).collect();
        let counts = users.iter().fold(HashMap::new(), |mut counts, (_, place)| {
            *counts.entry(place.as_str()).or_insert(0) += 1;
            counts
        });
        let listed = places.iter().take(limits::FINDINGS).map(|place| match counts[place] {
            1 => format!("`{place}`"),
            count => format!("`{place}` ({count} times)"),
        });
        let (name, listed) = (spell(path), listed.collect::<Vec<_>>());
        let keys: Vec<_> = path.iter().map(String::as_str).collect();
        if users.iter().any(|(user, _)| broken.contains(user)) {
            let finding = report
                .error(format!("`{name}` is removed, but still used"), *span, "removed here")
                .help(
                    "revise or remove each user too; for a new name, write `rename: NEW` instead",
                );
            finding.list = listed.iter().map(|user| format!("used by {user}")).collect();
        } else if is_sound && matches!(below_register(&keys), Some([] | ["fields", _])) {
            let title = format!("`{name}` is removed, and its name comes to mean another");
            let labels = vec![(*span, "removed here".into()), (*first, "still named here".into())];
            let help = format!("restate {} without it, or with what is meant", listed.join(", "));
            report.doubt(Kind::Lost, title, labels).help(help);
        }
    }
}
