//! Lays a revision over its parent.

use crate::report::Report;
use crate::tree::{Entry, Map, Node, Value};
use std::collections::HashSet;

/// The keys of remarks, which a parent may drop once they no longer hold.
const REMARKS: [&str; 4] = ["unverified", "hazard", "doc", "section"];

/// Maps merge by key, anything else replaces, and `remove: true` drops an entry.
pub(super) fn merge(parent: &mut Map, revision: Map, report: &mut Report) {
    let mut removed = HashSet::new();
    for (name, Entry { key, mut node }) in revision {
        if take_removal(&name, &mut node, report) {
            if !parent.contains_key(&name) && REMARKS.contains(&name.as_str()) {
                let title = format!("there is no `{name}` to remove");
                report.note(title, key, "the parent no longer has it").help("delete this");
            } else if !parent.contains_key(&name) {
                report
                    .error(format!("there is no `{name}` to remove"), key, "no parent has it here")
                    .suggest(&name, parent.keys().map(String::as_str));
            }
            removed.insert(name);
            continue;
        }
        let inherited = parent.get_mut(&name).and_then(|entry| match &mut entry.node.value {
            Value::Map(entries) => Some((&mut entry.key, entries)),
            _ => None,
        });
        match (inherited, node.value) {
            // A key with nothing under it changes nothing.
            (Some(_), Value::Text(text)) if text.is_empty() => {}
            (Some((inherited_key, inherited)), Value::Map(changes)) => {
                *inherited_key = key;
                merge(inherited, changes, report);
            }
            (_, mut value) => {
                if let Value::Map(entries) = &mut value {
                    refuse_removals(entries, report);
                }
                parent.insert(name, Entry { key, node: Node { span: node.span, value } });
            }
        }
    }
    if !removed.is_empty() {
        parent.retain(|name, _| !removed.contains(name));
    }
}

/// In a map that inherits nothing, there is nothing to remove.
pub(super) fn refuse_removals(entries: &mut Map, report: &mut Report) {
    entries.retain(|name, entry| {
        if take_removal(name, &mut entry.node, report) {
            let title = format!("there is no `{name}` to remove");
            report.error(title, entry.key, "no parent has it here");
            return false;
        }
        if let Value::Map(entries) = &mut entry.node.value {
            refuse_removals(entries, report);
        }
        true
    });
}

/// Takes a `remove` key out of a map, and says whether it was true.
fn take_removal(name: &str, node: &mut Node, report: &mut Report) -> bool {
    let Value::Map(entries) = &mut node.value else { return false };
    let Some((key, Some(remove))) =
        entries.get("remove").map(|entry| (entry.key, entry.node.boolean()))
    else {
        return false;
    };
    entries.shift_remove("remove");
    if let Some((_, other)) = entries.first().filter(|_| remove) {
        report
            .error(format!("`{name}` is both removed and changed"), key, "removed here")
            .also(other.key, "changed here")
            .help("`remove: true` stands alone");
    }
    remove
}
