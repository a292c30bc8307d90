//! Where the texts of a description name its registers, fields, enums, formulas and parameters.

use crate::limits;
use crate::resolve::values::range;
use crate::tree::{Entry, Map, Node, Value};
use std::collections::HashMap;
use std::ops::Range;

const PLACEHOLDER: &str = "<n>";

/// The keys that lead to an entry.
pub(super) type Path = Vec<String>;

/// A part of a text that names an entry.
pub(super) struct Mention {
    pub entry: Path,
    pub bytes: Range<usize>,
    /// Where it names one member of an array.
    pub index: Option<String>,
}

/// Calls `visit` with each text under `map`, and the keys that lead to it.
pub(super) fn each_text(map: &mut Map, visit: &mut impl FnMut(&[String], &mut Node)) {
    fn walk(node: &mut Node, path: &mut Path, visit: &mut impl FnMut(&[String], &mut Node)) {
        match &mut node.value {
            Value::Text(_) => visit(path, node),
            Value::List(items) => items.iter_mut().for_each(|item| walk(item, path, visit)),
            Value::Map(entries) => {
                for (key, entry) in entries {
                    path.push(key.clone());
                    walk(&mut entry.node, path, visit);
                    path.pop();
                }
            }
        }
    }
    for (key, entry) in map {
        walk(&mut entry.node, &mut vec![key.clone()], visit);
    }
}

/// What a path has after the keys of a register, if it leads through one.
pub(super) fn below_register<'a, 'k>(path: &'a [&'k str]) -> Option<&'a [&'k str]> {
    match path {
        ["registers", _, rest @ ..] | ["blocks", _, "registers", _, rest @ ..] => Some(rest),
        _ => None,
    }
}

/// A register as references spell it.
struct Register {
    name: String,
    path: Path,
    /// In a block: the entry under `at`.
    prefix: Option<Path>,
}

/// The names that a tree defines.
pub(super) struct Names<'a> {
    root: &'a Map,
    registers: HashMap<String, Register>,
    arrays: Vec<String>,
}

fn path_of(keys: &[&str]) -> Path {
    keys.iter().map(|&key| key.to_owned()).collect()
}

fn child(path: &[String], keys: &[&str]) -> Path {
    [path, &path_of(keys)].concat()
}

impl<'a> Names<'a> {
    pub fn of(root: &'a Map) -> Self {
        let mut names = Self { root, registers: HashMap::new(), arrays: Vec::new() };
        let keys = |path: &[&str]| names.map(&path_of(path)).into_iter().flat_map(Map::keys);
        let plain = keys(&["registers"]).map(|name| Register {
            name: name.clone(),
            path: path_of(&["registers", name]),
            prefix: None,
        });
        let in_blocks = keys(&["blocks"]).flat_map(|block| {
            keys(&["blocks", block, "at"]).flat_map(move |prefix| {
                keys(&["blocks", block, "registers"]).map(move |name| Register {
                    name: format!("{prefix}_{name}"),
                    path: path_of(&["blocks", block, "registers", name]),
                    prefix: Some(path_of(&["blocks", block, "at", prefix])),
                })
            })
        });
        let all: Vec<_> = plain.chain(in_blocks).take(limits::REGISTERS).collect();
        let arrays = all.iter().map(|it| &it.name).filter(|name| name.contains(PLACEHOLDER));
        names.arrays = arrays.take(limits::ARRAY_MEMBERS).cloned().collect();
        names.registers = all.into_iter().map(|it| (it.name.clone(), it)).collect();
        names
    }

    fn node(&self, path: &[String]) -> Option<&'a Node> {
        let (last, above) = path.split_last()?;
        let map = if above.is_empty() { self.root } else { self.map(above)? };
        map.get(last).map(|Entry { node, .. }| node)
    }

    fn map(&self, path: &[String]) -> Option<&'a Map> {
        self.node(path)?.map()
    }

    /// What the text at `place` names.
    pub fn mentions(&self, place: &[String], text: &str) -> Vec<Mention> {
        let keys: Vec<_> = place.iter().map(String::as_str).collect();
        let whole = |entry: Path| vec![Mention { entry, bytes: 0..text.len(), index: None }];
        let owner = |rest: &[&str]| &place[..place.len() - rest.len()];
        match (keys.as_slice(), below_register(&keys)) {
            (["roles", _] | ["faults", _, _] | ["joined", _, "parts"], _) => self.reference(text),
            (["joined", _, rest @ ..], _) if is_formula(rest) => self.formula(owner(rest), text),
            (_, Some(["fields", _, rest @ ..])) => match (rest, owner(rest)) {
                (["values"], _) => whole(path_of(&["enums", text])),
                (["neutral"], field) => whole(child(&self.values(field), &[text])),
                (["valid"], [fields @ .., _]) => Vec::from_iter(self.field(fields, text, 0)),
                (_, field) if is_formula(rest) => self.formula(field, text),
                _ => Vec::new(),
            },
            _ => Vec::new(),
        }
    }

    /// The map that holds a field's enum values.
    fn values(&self, field: &[String]) -> Path {
        let own = child(field, &["values"]);
        self.node(&own).and_then(Node::text).map_or(own, |it| path_of(&["enums", it, "values"]))
    }

    /// The index that makes `name` a member of the array `pattern`, which stands at `path`.
    fn index(&self, pattern: &str, path: impl FnOnce() -> Path, name: &str) -> Option<String> {
        let (before, after) = pattern.split_once(PLACEHOLDER)?;
        let index = name.strip_prefix(before)?.strip_suffix(after)?;
        let is_within = |(a, b): (i128, i128)| {
            index.parse().is_ok_and(|number| (a.min(b)..=a.max(b)).contains(&number))
        };
        let has = |item: &str| item == index || range(item).is_ok_and(is_within);
        let mut items = self.node(&child(&path(), &["index"]))?.items().filter_map(Node::text);
        items.any(has).then(|| index.to_owned())
    }

    /// The field that a name stands for, which begins at the byte `start`.
    fn field(&self, fields: &[String], name: &str, start: usize) -> Option<Mention> {
        let (entries, bytes) = (self.map(fields)?, start..start + name.len());
        if entries.contains_key(name) {
            return Some(Mention { entry: child(fields, &[name]), bytes, index: None });
        }
        entries.keys().take(limits::FIELDS_IN_A_REGISTER).find_map(|key| {
            let index = self.index(key, || child(fields, &[key]), name)?;
            Some(Mention { entry: child(fields, &[key]), bytes: bytes.clone(), index: Some(index) })
        })
    }

    fn register(&self, name: &str) -> Option<(&Register, Option<String>)> {
        self.registers.get(name).map(|exact| (exact, None)).or_else(|| {
            self.arrays.iter().find_map(|array| {
                let index = self.index(array, || self.registers[array].path.clone(), name)?;
                Some((&self.registers[array], Some(index)))
            })
        })
    }

    /// As `link::reference` reads it.
    fn reference(&self, text: &str) -> Vec<Mention> {
        let after = |end: usize, separator: &str| match text[..end].find(separator) {
            Some(at) => (at, Some(trimmed(text, at + separator.len()..end))),
            None => (end, None),
        };
        let (end, formula) = after(text.len(), " as ");
        let (end, value) = after(end, "=");
        let path = text[..end].trim_end();

        let mut mentions = Vec::new();
        let joined = path_of(&["joined", path]);
        if self.node(&joined).is_some() {
            mentions.push(Mention { entry: joined, bytes: 0..path.len(), index: None });
        } else {
            let points = path.match_indices('.').map(|(at, _)| at).rev().take(4);
            let mut splits = [path.len()].into_iter().chain(points);
            let found = splits.find_map(|at| Some((at, self.register(path[..at].trim_end())?)));
            let Some((at, (register, index))) = found else { return mentions };
            let mut bytes = trimmed(text, 0..at);
            if let Some(prefix @ [.., name]) = register.prefix.as_deref() {
                mentions.push(Mention { entry: prefix.into(), bytes: 0..name.len(), index: None });
                bytes.start = name.len() + "_".len();
            }
            mentions.push(Mention { entry: register.path.clone(), bytes, index });
            let name = trimmed(text, path.len().min(at + 1)..path.len());
            let fields = child(&register.path, &["fields"]);
            mentions.extend(self.field(&fields, &text[name.clone()], name.start));
        }

        let owner = mentions.last().map(|last| last.entry.clone()).unwrap_or_default();
        for (map, bytes) in [(self.values(&owner), value), (child(&owner, &["convert"]), formula)] {
            mentions.extend(bytes.map(|bytes| Mention {
                entry: child(&map, &[&text[bytes.clone()]]),
                bytes,
                index: None,
            }));
        }
        mentions
    }

    /// The names in a formula or an example of the field or joined value at `owner`.
    fn formula(&self, owner: &[String], text: &str) -> Vec<Mention> {
        let is_in_word = |c: char| c.is_alphanumeric() || matches!(c, '_' | '.');
        let (mut mentions, mut start, mut follows_number) = (Vec::new(), 0, false);
        for piece in text.split_inclusive(|c| !is_in_word(c)) {
            let word = piece.trim_end_matches(|c| !is_in_word(c));
            // A unit stands right after a number.
            if word.starts_with(char::is_alphabetic) && !follows_number {
                let bytes = start..start + word.len();
                let named = [child(owner, &["convert", word]), path_of(&["parameters", word])];
                let entry = named.into_iter().find(|path| self.node(path).is_some());
                let fields = Some(&owner[..owner.len() - 1]).filter(|it| it.len() > 1);
                mentions.extend(match entry {
                    Some(entry) => Some(Mention { entry, bytes, index: None }),
                    None => fields.and_then(|fields| self.field(fields, word, start)),
                });
            }
            if piece != " " {
                follows_number =
                    word.starts_with(|c: char| c.is_ascii_digit()) && piece.ends_with(' ');
            }
            start += piece.len();
        }
        mentions
    }
}

/// Whether these keys of a field or a joined value lead to a formula or an example.
fn is_formula(keys: &[&str]) -> bool {
    match keys {
        ["convert", "doc" | "unit"] => false,
        ["convert"] | ["convert" | "examples", _] | ["convert", _, "formula"] => true,
        _ => false,
    }
}

fn trimmed(text: &str, bytes: Range<usize>) -> Range<usize> {
    let rest = text[bytes.clone()].trim_start();
    let start = bytes.end - rest.len();
    start..start + rest.trim_end().len()
}
