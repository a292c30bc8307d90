//! Cuts the `cells` of a fault into sets with one bit a channel.

use super::reference::Reference;
use crate::model::{Chip, Target};
use crate::names::rule::numbers;

/// The whole sets one after the other, and the bits that lie beyond the last channel. `None` where
/// a set is left short.
///
/// A set ends once it is full and the datasheet's numbers no longer run on. So each array counts
/// from the lowest channel, also in a revision that has fewer channels than its parent has flags.
pub(super) fn split(
    references: &[Reference<'_>],
    channels: usize,
    chip: &Chip,
) -> Option<(Vec<Target>, Vec<Target>)> {
    let mut sets: Vec<Vec<Target>> = Vec::new();
    for reference in references {
        let runs = reference.targets.chunk_by(|a, b| a.address == b.address);
        for (position, run) in runs.enumerate() {
            // Within one reference, registers with a few bits each make one set together.
            let may_begin = position == 0 || run.len() >= channels;
            let ends = |set: &[Target]| {
                may_begin && set.len() >= channels && !runs_on(set[set.len() - 1], run[0], chip)
            };
            match sets.last_mut() {
                Some(set) if !ends(set) => set.extend(run),
                _ => sets.push(run.to_vec()),
            }
        }
    }
    if sets.iter().any(|set| set.len() < channels) {
        let all = sets.concat();
        return all.len().is_multiple_of(channels).then_some((all, Vec::new()));
    }
    let (named, spare): (Vec<_>, Vec<_>) = sets.iter().map(|set| set.split_at(channels)).unzip();
    Some((named.concat(), spare.concat()))
}

/// Whether both are members of arrays, and the second has the next number.
fn runs_on(last: Target, next: Target, chip: &Chip) -> bool {
    let number = |target: Target| {
        let field = target.field_in(chip)?;
        let (before, after) = field.array.as_ref()?.split_once("<n>")?;
        numbers(field.name.strip_prefix(before)?.strip_suffix(after)?).pop()
    };
    number(last).zip(number(next)).is_some_and(|(last, next)| last.checked_add(1) == Some(next))
}
