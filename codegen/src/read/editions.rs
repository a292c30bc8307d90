//! What a parent has gained since a revision of it was written.
//!
//! A parent lists its gains under `since`, and a revision names the `edition` that it knows. A gain
//! that the revision does not know must never break it or change its meaning.

use super::renames::{self, Renames};
use crate::model::Span;
use crate::report::Report;
use crate::resolve::values;
use crate::tree::{Entry, Map, Node, Value};
use std::collections::HashMap;

/// The edition of a file that names none.
const FIRST: i128 = 1;

/// One entry of a map, or one item of a list, that came with a later edition.
#[derive(Clone, Debug)]
pub(crate) struct Gain {
    pub edition: i128,
    /// The keys that lead to the entry, or to the item's list.
    path: Vec<String>,
    item: Option<String>,
    /// The parent's own text of it.
    pub span: Span,
    /// Whether a revision that came before it has been laid over it.
    pub is_unknown: bool,
}

impl Gain {
    /// As `since` spells it.
    pub fn name(&self) -> String {
        let path = self.path.join(".");
        self.item.as_ref().map_or(path.clone(), |item| format!("{path}: {item}"))
    }

    /// Whether it is a part of the register map, which roles and faults can name.
    pub fn is_in_the_map(&self) -> bool {
        !matches!(self.path[0].as_str(), "link" | "roles" | "faults")
    }

    /// Whether it is still in the tree, and one of its references names `other`.
    pub fn names(&self, other: &Self, root: &Map) -> bool {
        let name = other.path.last().map_or("", String::as_str);
        // A reference may name one member of an array.
        let stem = name.split_once("<n>").map(|(stem, _)| stem);
        let is_named = |word: &str| word == name || stem.is_some_and(|stem| word.starts_with(stem));
        let mut texts = Vec::new();
        match (&self.item, find(root, &self.path)) {
            (Some(item), _) => texts.push(item.as_str()),
            (None, Some(entry)) => collect_texts(&entry.node, &mut texts),
            (None, None) => {}
        }
        texts.iter().any(|text| text.split(['.', '=', ' ']).any(is_named))
    }

    /// Whether no revision has replaced or removed it.
    pub fn stands_in(&self, root: &Map) -> bool {
        find(root, &self.path).is_some_and(|entry| match &self.item {
            Some(item) => find_item(&entry.node, item).is_some_and(|it| it.span == self.span),
            None => entry.node.span == self.span,
        })
    }

    pub fn remove_from(&self, root: &mut Map) {
        let Some((last, parents)) = self.path.split_last() else { return };
        let Some(map) = parents.iter().try_fold(root, |map, key| match map.get_mut(key) {
            Some(Entry { node: Node { value: Value::Map(inner), .. }, .. }) => Some(inner),
            _ => None,
        }) else {
            return;
        };
        match (&self.item, map.get_mut(last)) {
            (Some(_), Some(list)) => remove_item(&mut list.node, self.span),
            _ => _ = map.shift_remove(last),
        }
    }

    /// Takes on the names that a revision has given, and the texts that it has changed for them.
    pub(super) fn follow(&mut self, renames: &Renames, respelt: &HashMap<Span, String>) {
        for length in (1..=self.path.len()).rev() {
            if let Some(new) = renames.get(&self.path[..length]) {
                self.path[length - 1].clone_from(new);
            }
        }
        if let Some((item, new)) = self.item.as_mut().zip(respelt.get(&self.span)) {
            item.clone_from(new);
        }
    }

    /// What the author of a revision can do about a note on it.
    pub fn help(&self) -> String {
        let edition = self.edition;
        format!(
            "to build on it, or to remove it yourself, add `edition: {edition}` to the revision"
        )
    }
}

/// Takes `since` out of a file that has been merged into `root`.
pub(super) fn take_gains(root: &mut Map, report: &mut Report) -> Vec<Gain> {
    let Some(since) = root.shift_remove("since") else { return Vec::new() };
    let mut gains = Vec::new();
    for (name, entry) in values::map(&"`since`", &since.node, report).into_iter().flatten() {
        let key = Node { span: entry.key, value: Value::Text(name.clone()) };
        let Some(edition) = number(&key, report) else { continue };
        let items = match &entry.node.value {
            Value::List(items) => items.as_slice(),
            _ => std::slice::from_ref(&entry.node),
        };
        for node in items {
            match gain(edition, node, root) {
                Some(gain) => gains.push(gain),
                None => {
                    let label = "expected a path such as `roles.cell`, or `PATH: ITEM` for a list";
                    report.error("`since` names nothing in this chip", node.span, label);
                }
            }
        }
    }
    gains
}

/// Takes `edition` out of a revision, and marks the gains that it cannot know. Where it has a
/// register, field or the like by the name of one, its own stands alone; those gains are returned.
pub(super) fn make_room(
    parent: &mut Map,
    revision: &mut Map,
    gains: &mut [Gain],
    report: &mut Report,
) -> Vec<Gain> {
    let edition = revision.shift_remove("edition");
    let edition = edition.and_then(|entry| number(&entry.node, report)).unwrap_or(FIRST);
    let mut displaced = Vec::new();
    for gain in gains.iter_mut().filter(|gain| gain.edition > edition) {
        gain.is_unknown = true;
        let says = |entry: &Entry, key| entry.node.map().is_some_and(|keys| keys.contains_key(key));
        let own = find(revision, &gain.path).filter(|own| !says(own, renames::KEY));
        let own = own.or_else(|| renamed_to(revision, &gain.path));
        let Some(own) = own.filter(|_| gain.item.is_none()) else { continue };
        let is_removal = says(own, "remove");
        if gain.is_in_the_map() && gain.stands_in(parent) && !is_removal && !own.node.is_empty() {
            gain.remove_from(parent);
            let title = format!("the parent has since gained its own `{}`", gain.name());
            report.note(title, own.key, "this one stands alone").help(gain.help());
            displaced.push(gain.clone());
        }
    }
    displaced
}

/// The entry to which a revision gives the last name of this path.
fn renamed_to<'a>(revision: &'a Map, path: &[String]) -> Option<&'a Entry> {
    let (name, above) = path.split_last()?;
    let new_name = |entry: &'a Entry| entry.node.map()?.get(renames::KEY)?.node.text();
    find(revision, above)?.node.map()?.values().find(|&entry| new_name(entry) == Some(name))
}

fn number(node: &Node, report: &mut Report) -> Option<i128> {
    let edition = values::integer(&"an edition", node, report)?;
    if edition < FIRST {
        report.error(format!("there is no edition {edition}"), node.span, "they count from 1");
    }
    Some(edition)
}

fn gain(edition: i128, node: &Node, root: &Map) -> Option<Gain> {
    let (path, item) = match &node.value {
        Value::Text(path) => (path, None),
        Value::Map(pair) if pair.len() == 1 => {
            let (path, item) = pair.first()?;
            (path, Some(item.node.text()?.to_owned()))
        }
        _ => return None,
    };
    let path = split_path(path, root)?;
    let found = &find(root, &path)?.node;
    let span = item.as_ref().map_or(Some(found), |item| find_item(found, item))?.span;
    Some(Gain { edition, path, item, span, is_unknown: false })
}

/// A datasheet's name may itself hold a point, so the keys of each map decide where to split.
fn split_path(path: &str, map: &Map) -> Option<Vec<String>> {
    if map.contains_key(path) {
        return Some(vec![path.to_owned()]);
    }
    let (key, inner, rest) = path.match_indices('.').take(4).find_map(|(at, _)| {
        let Value::Map(inner) = &map.get(&path[..at])?.node.value else { return None };
        Some((&path[..at], inner, &path[at + 1..]))
    })?;
    Some([vec![key.to_owned()], split_path(rest, inner)?].concat())
}

fn find<'a>(map: &'a Map, path: &[String]) -> Option<&'a Entry> {
    let (first, rest) = path.split_first()?;
    match (map.get(first)?, rest) {
        (entry, []) => Some(entry),
        (Entry { node: Node { value: Value::Map(inner), .. }, .. }, _) => find(inner, rest),
        _ => None,
    }
}

fn find_item<'a>(list: &'a Node, text: &str) -> Option<&'a Node> {
    let Value::List(items) = &list.value else { return None };
    items.iter().find_map(|it| if it.text() == Some(text) { Some(it) } else { find_item(it, text) })
}

fn remove_item(list: &mut Node, span: Span) {
    if let Value::List(items) = &mut list.value {
        items.retain(|item| item.span != span);
        items.iter_mut().for_each(|item| remove_item(item, span));
    }
}

fn collect_texts<'a>(node: &'a Node, texts: &mut Vec<&'a str>) {
    match &node.value {
        Value::Text(text) => texts.push(text),
        Value::List(items) => items.iter().for_each(|item| collect_texts(item, texts)),
        Value::Map(entries) => entries.values().for_each(|it| collect_texts(&it.node, texts)),
    }
}
