//! A new name that is most likely an inherited one, misspelt.

use super::registers;
use crate::limits;
use crate::model::{Chip, Span};
use crate::report::{Report, closest};
use crate::warning::Kind;
use std::collections::HashSet;

/// A name, its place, and whether it has nothing of its own that a new entry would have.
type Named<'a> = (&'a str, Span, bool);

pub(super) fn check(old: &Chip, new: &Chip, report: &mut Report) {
    fn of_chip(chip: &Chip) -> Vec<Named<'_>> {
        let registers = chip.registers.iter().map(|it| (&*it.name, it.span, it.fields.is_empty()));
        registers.chain(chip.joined.iter().map(|it| (&*it.name, it.span, false))).collect()
    }
    fn of_register(register: &crate::model::Register) -> Vec<Named<'_>> {
        let names =
            register.fields.iter().map(|it| (it.array.as_ref().unwrap_or(&it.name), it.span));
        let mut names: Vec<_> = names.map(|(name, span)| (name.as_str(), span, false)).collect();
        names.dedup();
        names
    }
    compare(&of_chip(old), &of_chip(new), report);
    for (before, after) in registers(old, new).filter(|(_, after)| after.span.file == 0) {
        compare(&of_register(before), &of_register(after), report);
    }
}

fn compare(old: &[Named<'_>], new: &[Named<'_>], report: &mut Report) {
    let inherited: HashSet<_> = old.iter().map(|(name, ..)| *name).collect();
    // An author who revises or removes a name knows how it is spelt.
    let untouched = || new.iter().filter(|(_, span, _)| span.file > 0);
    let added = new.iter().filter(|(name, span, _)| span.file == 0 && !inherited.contains(name));
    for &(name, span, is_empty) in added.take(limits::FINDINGS) {
        let near = closest(name, untouched().map(|(name, ..)| *name));
        let near = near.filter(|near| is_empty || is_mistyped(name, near));
        if let Some(&(near, other, _)) = untouched().find(|(name, ..)| Some(*name) == near) {
            let title = format!("`{name}` is new, and close to the inherited `{near}`");
            let label =
                if is_empty { "this adds a register with no fields" } else { "this is added" };
            let labels = vec![(span, label.into()), (other, "and this stays as it is".into())];
            report.doubt(Kind::Misspelt, title, labels).help(format!("did you mean `{near}`?"));
        }
    }
}

/// Siblings differ in a digit or a letter all the time. Slips differ in case or in `_`, or have
/// two neighbouring letters the wrong way round, or one twice.
fn is_mistyped(name: &str, near: &str) -> bool {
    let letters = |name: &str| {
        let mut letters: Vec<_> = name.to_lowercase().chars().filter(|&c| c != '_').collect();
        letters.dedup_by(|a, b| a == b && a.is_alphabetic());
        letters
    };
    let (mut a, b) = (letters(name), letters(near));
    if let Some(at) = a.iter().zip(&b).position(|(a, b)| a != b)
        && a.get(at..at + 2).is_some_and(|pair| pair.iter().all(|c| c.is_alphabetic()))
    {
        a.swap(at, at + 1);
    }
    a == b
}
