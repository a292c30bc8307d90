//! The keys that each kind of map may have, and how a map with such keys is read.

use super::values;
use crate::model::Span;
use crate::report::{Report, closest};
use crate::tree::{Entry, Node};

pub(crate) const CHIP: &[&str] = &[
    "chip",
    "registers",
    "format",
    "extends",
    "edition",
    "since",
    "doc",
    "datasheet",
    "unverified",
    "width",
    "unnamed_bits",
    "enums",
    "parameters",
    "blocks",
    "joined",
    "link",
    "roles",
    "faults",
];
pub(crate) const REGISTER: &[&str] = &[
    "address",
    "fields",
    "reset",
    "access",
    "doc",
    "section",
    "unverified",
    "locked",
    "reserved",
    "index",
    "stride",
];
pub(crate) const FIELD: &[&str] = &[
    "bits",
    "access",
    "doc",
    "unverified",
    "values",
    "signed",
    "convert",
    "special",
    "examples",
    "valid",
    "neutral",
    "hazard",
    "index",
    "stride",
];
pub(crate) const ENUM: &[&str] = &["values", "doc"];
pub(crate) const VALUE: &[&str] = &["value", "doc", "equals", "hazard"];
pub(crate) const BLOCK: &[&str] = &["at", "registers"];
pub(crate) const JOINED: &[&str] =
    &["parts", "doc", "unverified", "signed", "convert", "special", "examples"];

/// What other formats call our keys.
const SYNONYMS: &[(&str, &str)] = &[
    ("addr", "address"),
    ("offset", "address"),
    ("default", "reset"),
    ("reset_value", "reset"),
    ("description", "doc"),
    ("enum", "values"),
    ("example", "examples"),
    ("formula", "convert"),
    ("name", "chip"),
];

/// A map whose keys have been checked.
pub(super) struct Keys<'a> {
    /// The name of what the map describes; empty for the whole description.
    owner: &'a str,
    pub span: Span,
    /// A mistyped key stands here as the one that it most likely means, so it is reported once.
    entries: Vec<(&'static str, &'a Entry)>,
    /// Keys that are mistyped so that their value is lost.
    garbled: Vec<&'static str>,
}

impl<'a> Keys<'a> {
    pub fn read(
        owner: &'a str,
        span: Span,
        node: &'a Node,
        known: &[&'static str],
        report: &mut Report,
    ) -> Option<Self> {
        let map = values::map(&format_args!("`{owner}`"), node, report)?;
        let (mut entries, mut garbled) = (Vec::new(), Vec::new());
        for (name, entry) in map {
            if report.is_full() {
                return None;
            }
            if let Some(&key) = known.iter().find(|key| *key == name) {
                entries.push((key, entry));
            } else if let Some(key) = unknown_key(owner, name, entry, known, report)
                && !map.contains_key(key)
            {
                if entry.node.is_empty() {
                    garbled.push(key);
                } else {
                    entries.push((key, entry));
                }
            }
        }
        Some(Self { owner, span, entries, garbled })
    }

    /// In the order of the file.
    pub fn entries(&self) -> impl Iterator<Item = (&'static str, &'a Entry)> {
        self.entries.iter().copied()
    }

    pub fn entry(&self, key: &str) -> Option<&'a Entry> {
        self.entries.iter().find(|(name, _)| *name == key).map(|(_, entry)| *entry)
    }

    pub fn get(&self, key: &str) -> Option<&'a Node> {
        self.entry(key).map(|entry| &entry.node)
    }

    pub fn require(&self, key: &str, report: &mut Report) -> Option<&'a Node> {
        let node = self.get(key);
        if node.is_none() && !self.garbled.contains(&key) {
            let title = format!("{} has no `{key}`", quoted(self.owner));
            report.error(title, self.span, format!("add `{key}` to this"));
        }
        node
    }

    /// `None` also where the text is empty.
    pub fn text(&self, key: &str, report: &mut Report) -> Option<String> {
        let text = values::text(&format_args!("`{key}`"), self.get(key)?, report)?;
        (!text.is_empty()).then(|| text.to_owned())
    }

    pub fn doc(&self, report: &mut Report) -> String {
        self.text("doc", report).unwrap_or_default()
    }

    /// A warning, which an empty text or `false` must not turn into its opposite.
    pub fn reason(&self, key: &str, report: &mut Report) -> Option<String> {
        let node = self.get(key)?;
        if node.is_empty() || node.boolean() == Some(false) {
            report.error(format!("`{key}` needs a reason"), node.span, "expected a sentence").help(
                format!("leave it out, or drop an inherited one with `{key}: {{ remove: true }}`"),
            );
        }
        self.text(key, report)
    }

    /// `false` where it is left out.
    pub fn flag(&self, key: &str, report: &mut Report) -> bool {
        let Some(node) = self.get(key) else { return false };
        node.boolean().unwrap_or_else(|| {
            report.error(
                format!("`{key}` must be `true` or `false`"),
                node.span,
                "this is neither",
            );
            false
        })
    }
}

fn quoted(owner: &str) -> String {
    if owner.is_empty() { "the description".to_owned() } else { format!("`{owner}`") }
}

/// Reports a key, and returns the one that it most likely means.
fn unknown_key(
    owner: &str,
    name: &str,
    entry: &Entry,
    known: &[&'static str],
    report: &mut Report,
) -> Option<&'static str> {
    let find = |name: &str| known.iter().copied().find(|key| *key == name);
    let finding = report.error(
        format!("unknown key `{name}` in {}", quoted(owner)),
        entry.key,
        "unknown key",
    );
    if let Some((key, value)) = name.split_once(':')
        && find(key).is_some()
    {
        finding.help(format!("put a space after the colon: `{key}: {value}`"));
        return find(key);
    }
    let synonym = SYNONYMS.iter().find(|(other, _)| *other == name).and_then(|(_, key)| find(key));
    let meant = synonym.or_else(|| closest(name, known.iter().copied()));
    finding.help(match meant {
        Some(key) => format!("did you mean `{key}`?"),
        None if entry.node.is_empty() => {
            "inside `{ }`, a comma ends a text; put the whole text in quotes".to_owned()
        }
        None => format!("the keys here are `{}`", known.join("`, `")),
    });
    meant
}
