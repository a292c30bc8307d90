//! The members of an array of registers or fields.

use super::keys::Keys;
use super::values;
use crate::limits;
use crate::report::Report;
use crate::tree::{Node, Value};
use std::collections::HashMap;

/// What each member's index replaces in a name.
pub(super) const PLACEHOLDER: &str = "<n>";

/// The text that stands for `<n>` in each member. What is no array has one member.
pub(super) fn indices(name: &str, keys: &Keys, report: &mut Report) -> Option<Vec<String>> {
    match (name.contains(PLACEHOLDER), keys.entry("index")) {
        (true, Some(index)) => return read(name, &index.node, report),
        (true, None) => report
            .error(
                format!("the array `{name}` has no `index`"),
                keys.span,
                "`<n>` makes it an array",
            )
            .help("add a range such as `index: 1..6`, or a list"),
        (false, Some(index)) => report
            .error(
                format!("`{name}` has an `index`, but no `<n>`"),
                keys.span,
                "no `<n>` in this name",
            )
            .also(index.key, "this makes it an array")
            .help("put `<n>` where the index belongs"),
        (false, None) => {
            if let Some(stride) = keys.entry("stride") {
                let title = format!("`{name}` has a `stride`, but is no array");
                report.error(title, stride.key, "this needs an `index`, and `<n>` in the name");
            }
            return Some(vec![String::new()]);
        }
    };
    None
}

fn read(name: &str, node: &Node, report: &mut Report) -> Option<Vec<String>> {
    let items = match &node.value {
        Value::List(items) => items.as_slice(),
        _ => std::slice::from_ref(node),
    };
    // YAML takes `[1..6]` for a list of one text.
    let range = match items {
        [item] => Some(values::range(item.text().unwrap_or_default())),
        _ => None,
    };
    let range = match (range, &node.value) {
        (Some(Ok((first, last))), Value::List(_)) if first == last => None,
        (Some(Ok(range)), _) => Some(range),
        (Some(Err(cause)), Value::Text(_) | Value::Map(_)) => {
            report
                .error(format!("cannot read the `index` of `{name}`"), node.span, cause)
                .help("write a range such as `1..6`, or a list such as `[A, B]`");
            return None;
        }
        _ => None,
    };
    let count = range.map_or(items.len() as u128, |(a, b)| a.abs_diff(b).saturating_add(1));
    if !(1..=limits::ARRAY_MEMBERS as u128).contains(&count) {
        let label = format!("an array has 1 to {} members", limits::ARRAY_MEMBERS);
        report.error(format!("`{name}` has {count} members"), node.span, label);
        return None;
    }
    let Some((first, last)) = range else { return list(name, items, report) };
    let step = if first <= last { 1 } else { -1 };
    Some((0..count as i128).map(|member| (first + member * step).to_string()).collect())
}

fn list(name: &str, items: &[Node], report: &mut Report) -> Option<Vec<String>> {
    let mut seen = HashMap::new();
    let mut index = |item: &Node| {
        let text = values::text(&"an index", item, report)?.to_owned();
        values::name(&text, item.span, report)?;
        if let Some(first) = seen.insert(text.clone(), item.span) {
            report
                .error(format!("`{name}` has the index `{text}` twice"), item.span, "here again")
                .also(first, "first here");
            return None;
        }
        Some(text)
    };
    let indices: Vec<_> = items.iter().map(&mut index).collect();
    indices.into_iter().collect()
}

/// The step from one member to the next.
pub(super) fn stride(keys: &Keys, default: u8, report: &mut Report) -> Option<i128> {
    let Some(node) = keys.get("stride") else { return Some(default.into()) };
    let stride = values::integer(&"`stride`", node, report)?;
    if !(1..=0xFFFF).contains(&stride.unsigned_abs()) {
        let label = "expected 1 to 0xFFFF, or the negative of that";
        report.error("`stride` is out of range", node.span, label);
        return None;
    }
    Some(stride)
}
