//! `rename`: gives an inherited entry another name, along with all that names it.

use super::editions::Gain;
use super::mentions::{Names, Path, below_register, each_text};
use crate::report::Report;
use crate::tree::{Entry, Map, Value};
use std::collections::{HashMap, HashSet};

pub(super) const KEY: &str = "rename";

/// The new name of each entry, by the old names that lead to it.
pub(super) type Renames = HashMap<Path, String>;

/// Takes each `rename` out of a revision, and carries it out in both trees.
pub(super) fn apply(parent: &mut Map, revision: &mut Map, gains: &mut [Gain], report: &mut Report) {
    let mut renames = Renames::new();
    collect(Some(parent), revision, &mut Path::new(), &mut renames, report);
    if renames.is_empty() {
        return;
    }
    let before = parent.clone();
    let names = Names::of(&before);
    let mut respelt = HashMap::new();
    each_text(parent, &mut |place, node| {
        let Value::Text(text) = &mut node.value else { return };
        for mention in names.mentions(place, text).into_iter().rev() {
            let Some(new) = renames.get(&mention.entry) else { continue };
            let new = mention.index.map_or(new.clone(), |index| new.replace("<n>", &index));
            text.replace_range(mention.bytes, &new);
            respelt.insert(node.span, text.clone());
        }
    });
    rekey(parent, &mut Path::new(), &renames);
    rekey(revision, &mut Path::new(), &renames);
    gains.iter_mut().for_each(|gain| gain.follow(&renames, &respelt));
}

/// Whether the keys of the map at this path are names that an author chose.
fn holds_names(path: &[String]) -> bool {
    let keys: Vec<_> = path.iter().map(String::as_str).collect();
    matches!(
        keys[..],
        ["registers" | "joined" | "enums" | "parameters" | "blocks"]
            | ["blocks", _, "at" | "registers"]
            | ["enums", _, "values"]
            | ["joined", _, "convert"]
    ) || matches!(below_register(&keys), Some(["fields"] | ["fields", _, "values" | "convert"]))
}

fn collect(
    parent: Option<&Map>,
    revision: &mut Map,
    path: &mut Path,
    renames: &mut Renames,
    report: &mut Report,
) {
    let may_rename = holds_names(path);
    let mut asked = Vec::new();
    for (name, entry) in revision.iter_mut() {
        let Value::Map(keys) = &mut entry.node.value else { continue };
        let inherited = parent.and_then(|parent| parent.get(name));
        if may_rename && let Some(new) = keys.shift_remove(KEY) {
            asked.push((name.clone(), entry.key, new, keys.is_empty()));
        }
        path.push(name.clone());
        collect(inherited.and_then(|it| it.node.map()), keys, path, renames, report);
        path.pop();
    }

    let leaving: HashSet<_> = asked.iter().map(|(name, ..)| name.clone()).collect();
    let mut arriving = HashSet::new();
    for (name, key, Entry { node: new, .. }, is_bare) in asked {
        let inherited = parent.and_then(|parent| parent.get(&name));
        // With nothing else to merge, it must not replace a number or a formula.
        if is_bare && inherited.is_none_or(|it| it.node.map().is_none()) {
            revision.shift_remove(&name);
        }
        let Some(text) = new.text().filter(|text| !text.is_empty()) else {
            report.error("`rename` needs the new name", new.span, "expected one name");
            continue;
        };
        let held = revision.get(text).or(parent.and_then(|parent| parent.get(text)));
        let held = held.filter(|_| !leaving.contains(text));
        if inherited.is_none() {
            report
                .error(format!("there is no `{name}` to rename"), key, "no parent has it here")
                .suggest(&name, parent.into_iter().flat_map(Map::keys).map(String::as_str));
        } else if held.is_some() || !arriving.insert(text.to_owned()) {
            let title = format!("`{name}` cannot become `{text}`");
            let finding = report.error(title, new.span, "the name is taken");
            held.into_iter().for_each(|held| _ = finding.also(held.key, "here"));
            finding.help("rename that one too, or put the changes beside this `rename`");
        } else if name.contains("<n>") != text.contains("<n>") {
            let label = "an array has `<n>` in its name, and nothing else has";
            report.error(format!("`{name}` cannot become `{text}`"), new.span, label);
        } else {
            renames.insert([path.as_slice(), &[name]].concat(), text.to_owned());
        }
    }
}

/// Each entry keeps its place in its map.
fn rekey(map: &mut Map, path: &mut Path, renames: &Renames) {
    for (name, mut entry) in std::mem::take(map) {
        path.push(name.clone());
        if let Value::Map(inner) = &mut entry.node.value {
            rekey(inner, path, renames);
        }
        map.insert(renames.get(path).cloned().unwrap_or(name), entry);
        path.pop();
    }
}
