//! What changed between two descriptions, and what that does to code for the old one.

mod conversions;
mod link;
mod registers;

use crate::Description;
use crate::error::printable;
use crate::sense::parent::swaps;
use indexmap::IndexMap;
use std::collections::HashSet;
use std::fmt::{self, Display};

/// The changes from one description to another. Docs do not count.
pub struct Diff {
    changes: Vec<Change>,
}

struct Change {
    effect: Effect,
    subject: String,
    text: String,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Effect {
    Added,
    /// Code still compiles, and follows the change.
    Changed,
    /// Code still compiles, and may read other values, set others or miss a fault.
    Behaves,
    /// Code that uses the subject may no longer compile, or may now be refused.
    Breaks,
}

impl Effect {
    fn breaks_if(condition: bool) -> Self {
        if condition { Self::Breaks } else { Self::Changed }
    }

    fn behaves_if(condition: bool) -> Self {
        if condition { Self::Behaves } else { Self::Changed }
    }
}

impl Diff {
    /// Compares two descriptions.
    pub fn between(old: &Description, new: &Description) -> Self {
        let (old, new) = (old.model(), new.model());
        let mut diff = Self { changes: Vec::new() };
        diff.value(Effect::Breaks, "chip", "width", old.width, new.width);
        registers::compare(&mut diff, old, new);
        link::compare(&mut diff, old, new);
        let swapped: HashSet<_> =
            swaps::find(old, new).into_iter().flat_map(|it| it.names).collect();
        for change in diff.changes.iter_mut().filter(|change| change.effect == Effect::Changed) {
            change.effect = Effect::behaves_if(swapped.contains(&change.subject));
        }
        diff
    }

    /// Whether code for the old description compiles against the new one, and does the same.
    pub fn is_compatible(&self) -> bool {
        self.count(Effect::Behaves) + self.count(Effect::Breaks) == 0
    }

    fn count(&self, effect: Effect) -> usize {
        self.changes.iter().filter(|change| change.effect == effect).count()
    }

    fn note(&mut self, effect: Effect, subject: &str, text: impl Into<String>) {
        self.changes.push(Change { effect, subject: subject.to_owned(), text: text.into() });
    }

    /// Notes one property, if it differs.
    fn value<T: Display + PartialEq>(
        &mut self,
        effect: Effect,
        subject: &str,
        what: &str,
        old: T,
        new: T,
    ) {
        if old != new {
            self.note(effect, subject, format!("{what} {old} -> {new}"));
        }
    }

    /// Notes the named things that only one side has, and compares the others.
    fn each<K: Display, T>(
        &mut self,
        kind: &str,
        [old, new]: [impl IntoIterator<Item = (K, T)>; 2],
        mut compare: impl FnMut(&mut Self, &str, T, T),
    ) {
        let mut new: IndexMap<_, _> =
            new.into_iter().map(|(name, it)| (name.to_string(), Some(it))).collect();
        for (name, old) in old {
            let name = name.to_string();
            match new.get_mut(&name).and_then(Option::take) {
                Some(new) => compare(self, &name, old, new),
                None => self.note(Effect::Breaks, &name, format!("{kind} removed")),
            }
        }
        for (name, _) in new.into_iter().filter(|(_, unmatched)| unmatched.is_some()) {
            self.note(Effect::Added, &name, format!("{kind} added"));
        }
    }

    /// Whether a change after the first `skipped` ones breaks code.
    fn breaks_since(&self, skipped: usize) -> bool {
        self.changes[skipped..].iter().any(|change| change.effect == Effect::Breaks)
    }
}

fn or_none(value: Option<impl Display>) -> String {
    value.map_or("none".to_owned(), |value| value.to_string())
}

impl Display for Diff {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for Change { effect, subject, text } in &self.changes {
            let mark = match effect {
                Effect::Added => "added",
                Effect::Changed => "changed",
                Effect::Behaves => "BEHAVES",
                Effect::Breaks => "BREAKING",
            };
            writeln!(f, "{mark:8}  {}", printable(&format!("{subject}: {text}")))?;
        }
        let kinds = [
            (Effect::Breaks, "breaks code", "break code"),
            (Effect::Behaves, "behaves otherwise", "behave otherwise"),
        ];
        let parts = kinds.iter().filter_map(|&(effect, one, several)| match self.count(effect) {
            0 => None,
            1 => Some(format!("1 {one}")),
            count => Some(format!("{count} {several}")),
        });
        match (self.changes.len(), parts.collect::<Vec<_>>().join(" and ").as_str()) {
            (0, _) => write!(f, "no changes"),
            (1, "") => write!(f, "1 change, compatible"),
            (1, part) => write!(f, "1 change, which {}", part.trim_start_matches("1 ")),
            (all, "") => write!(f, "{all} changes, all compatible"),
            (all, parts) => write!(f, "{all} changes, of which {parts}"),
        }
    }
}
