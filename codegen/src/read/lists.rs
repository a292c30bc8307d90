//! `add` and `remove`: edits of an inherited list.

use crate::model::Span;
use crate::report::Report;
use crate::tree::{Map, Node, Value};

/// Turns each edit in a revision into the list that results. Gives the places of those lists.
pub(super) fn apply(parent: &Map, revision: &mut Map, report: &mut Report) -> Vec<Span> {
    let mut edited = Vec::new();
    walk(Some(parent), revision, &mut Vec::new(), &mut edited, report);
    edited
}

fn walk<'a>(
    parent: Option<&Map>,
    revision: &'a mut Map,
    path: &mut Vec<&'a str>,
    edited: &mut Vec<Span>,
    report: &mut Report,
) {
    for (name, entry) in revision {
        let inherited = parent.and_then(|parent| parent.get(name)).map(|it| &it.node);
        path.push(name);
        let is_list =
            matches!(path[..], ["roles" | "link", _] | ["faults", _, _] | ["joined", _, "parts"]);
        if let Some(edit) = entry.node.map().filter(|keys| is_list && is_edit(keys)) {
            entry.node.value = Value::List(edit_list(name, inherited, edit, report));
            edited.push(entry.place());
        } else if let Value::Map(inner) = &mut entry.node.value
            && matches!(path[0], "roles" | "link" | "faults" | "joined")
        {
            walk(inherited.and_then(Node::map), inner, path, edited, report);
        }
        path.pop();
    }
}

/// `remove: true` drops the whole list, and is no edit of it.
fn is_edit(keys: &Map) -> bool {
    keys.contains_key("add") || keys.get("remove").is_some_and(|it| it.node.boolean().is_none())
}

fn edit_list(name: &str, inherited: Option<&Node>, edit: &Map, report: &mut Report) -> Vec<Node> {
    let mut items: Vec<_> = inherited.into_iter().flat_map(Node::items).cloned().collect();
    for (key, entry) in edit.iter().filter(|(key, _)| !["add", "remove"].contains(&key.as_str())) {
        let title = format!("unknown key `{key}` in the edit of `{name}`");
        report.error(title, entry.key, "expected `add` or `remove`");
    }
    let listed = |key: &str| edit.get(key).into_iter().flat_map(|entry| entry.node.items());
    let bare = |text: &str| text.replace(' ', "");
    for unwanted in listed("remove").take(crate::limits::FINDINGS_TO_STOP) {
        let text = bare(unwanted.text().unwrap_or_default());
        // A reference needs no `= VALUE` to be found.
        let is_it = |item: &str| item == text || item.split('=').next() == Some(&text);
        match items.iter().position(|item| item.text().is_some_and(|item| is_it(&bare(item)))) {
            Some(position) => _ = items.remove(position),
            None => {
                let typed = unwanted.text().unwrap_or_default();
                report
                    .error(
                        format!("`{name}` has no `{typed}` to remove"),
                        unwanted.span,
                        "not listed",
                    )
                    .help("spell it as the parent does; an array with `<n>` goes as a whole")
                    .suggest(typed, items.iter().filter_map(Node::text));
            }
        }
    }
    items.extend(listed("add").cloned());
    items
}
