//! Asks whether a revision means those of its changes that are usually slips.

mod link;
mod names;
mod scales;
pub(crate) mod swaps;

use crate::model::{Chip, Field, Joined, Register, Span};
use crate::report::Report;
use crate::warning::Kind;
use std::collections::HashMap;

/// `old` has the names that `new` has given by `rename`.
pub(super) fn check(old: &Chip, new: &Chip, edited: &[Span], report: &mut Report) {
    names::check(old, new, report);
    scales::check(old, new, report);
    for swap in swaps::find(old, new).into_iter().filter(|swap| swap.is_first) {
        let [first, second] = &swap.names;
        let title = format!("`{first}` and `{second}` have changed places");
        let labels =
            vec![(swap.spans[0], "this one".into()), (swap.spans[1], "and this one".into())];
        report.doubt(Kind::Swapped, title, labels).help("compare both with the datasheet");
    }
    for (before, after) in pairs(&old.joined, &new.joined, |it: &Joined| &it.name) {
        let parts = |chip: &Chip, it: &Joined| it.parts.iter().map(|at| chip.path(*at)).collect();
        if is_reordered(parts(old, before), parts(new, after)) {
            let title = format!("the parts of `{}` have changed their order", after.name);
            let labels = vec![(after.span, "here".into()), (before.span, "its parent's".into())];
            report.doubt(Kind::Swapped, title, labels).help("the most significant comes first");
        }
    }
    link::check(old, new, edited, report);
}

/// What has the same name in both.
fn pairs<'a, T>(
    old: &'a [T],
    new: &'a [T],
    name: fn(&T) -> &String,
) -> impl Iterator<Item = (&'a T, &'a T)> {
    let old: HashMap<_, _> = old.iter().map(|it| (name(it), it)).collect();
    new.iter().filter_map(move |it| Some((*old.get(name(it))?, it)))
}

fn registers<'a>(
    old: &'a Chip,
    new: &'a Chip,
) -> impl Iterator<Item = (&'a Register, &'a Register)> {
    pairs(&old.registers, &new.registers, |it| &it.name)
}

fn fields<'a>(
    old: &'a Register,
    new: &'a Register,
) -> impl Iterator<Item = (&'a Field, &'a Field)> {
    pairs(&old.fields, &new.fields, |it| &it.name)
}

fn is_reordered(mut old: Vec<String>, mut new: Vec<String>) -> bool {
    let differ = old != new;
    old.sort();
    new.sort();
    differ && old == new
}
