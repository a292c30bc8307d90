//! A formula that is far from the one that it replaces, and a result that has lost bits.

use super::{fields, pairs, registers};
use crate::model::{Chip, Conversion, Joined, Span, Unit};
use crate::report::Report;
use crate::warning::Kind;
use num_traits::ToPrimitive;
use std::collections::HashSet;

/// A bit too many or too few is the commonest slip in a scale.
const FAR_SCALE: f64 = 1.9;
/// Siblings' times differ more than their scales. A slip in one is a decimal place or a prefix.
pub(super) const FAR_TIME: f64 = 8.0;

/// A field or a joined value.
struct Value<'a> {
    span: Span,
    width: u8,
    signed: bool,
    is_result: bool,
    conversions: &'a [Conversion],
}

pub(super) fn check(old: &Chip, new: &Chip, report: &mut Report) {
    let mut seen = HashSet::new();
    for (before, after) in registers(old, new) {
        for (from, to) in fields(before, after).filter(|(_, to)| to.span.file == 0) {
            let name = format!("{}.{}", after.name, to.array.as_ref().unwrap_or(&to.name));
            let values = [from, to].map(|it| Value {
                span: it.span,
                width: it.width,
                signed: it.signed,
                is_result: !it.access.is_setting() && !it.conversions.is_empty(),
                conversions: &it.conversions,
            });
            if seen.insert(to.span) {
                compare(&name, values, report);
            }
        }
    }
    for (from, to) in pairs(&old.joined, &new.joined, |it: &Joined| &it.name) {
        let values = [(old, from), (new, to)].map(|(chip, it)| {
            let parts = it.parts.iter().map(|at| &chip.registers[at.register].fields[at.field]);
            let spans = [it.span].into_iter().chain(parts.clone().map(|field| field.span));
            Value {
                span: spans.min_by_key(|span| span.file).unwrap_or(it.span),
                width: parts.clone().map(|field| field.width).sum(),
                signed: it.signed,
                is_result: parts.clone().all(|field| !field.access.is_setting()),
                conversions: &it.conversions,
            }
        });
        compare(&to.name, values, report);
    }
}

/// By how much two sizes differ, from 1 up.
pub(super) fn factor(a: f64, b: f64) -> f64 {
    if a == b { 1.0 } else { (a / b).abs().max((b / a).abs()) }
}

fn compare(name: &str, [old, new]: [Value<'_>; 2], report: &mut Report) {
    let labels = |now: String, before: String| vec![(new.span, now), (old.span, before)];
    if old.is_result && new.width < old.width {
        let labels = labels(format!("{} bits", new.width), format!("{} in the parent", old.width));
        report
            .doubt(Kind::Narrowed, format!("the result `{name}` has become narrower"), labels)
            .help("compare `bits` with the datasheet");
    }
    for after in new.conversions {
        let Some(before) = old.conversions.iter().find(|it| it.name == after.name) else {
            continue;
        };
        // Its own example confirms it, and one that fails has had its warning.
        if after.examples.iter().any(|example| example.span.file == 0 || !example.holds) {
            continue;
        }
        let length = |it: &Conversion| it.range().1 as f64 - it.range().0 as f64;
        let step = |it: &Conversion| it.curves.first()?.line.as_ref()?.slope.to_f64();
        let scale = |it: &Conversion, size: f64| size / 10f64.powi(it.curve_unit.decimals() as i32);
        let apart = |a: f64, b: f64| factor(scale(before, a), scale(after, b));
        // More bits make the step finer or the range longer, but not both.
        let lengths = apart(length(before), length(after));
        let steps = step(before).zip(step(after));
        let least = steps.map_or(lengths, |(a, b)| lengths.min(apart(a, b)));
        let far = if after.curve_unit == Unit::Microseconds { FAR_TIME } else { FAR_SCALE };
        let change = if least >= far {
            "is far from the one that it replaces"
        } else if steps.is_some_and(|(a, b)| a * b < 0.0) {
            "runs the other way than the one that it replaces"
        } else if old.signed != new.signed {
            "has another `signed` than the one that it replaces"
        } else {
            continue;
        };
        let labels = labels(after.print_range(), format!("{} in the parent", before.print_range()));
        report
            .doubt(Kind::Far, format!("the scale of `{name}` {change}"), labels)
            .help("correct it, or confirm it with `examples: { CODE: VALUE }` from the datasheet");
        return;
    }
}
