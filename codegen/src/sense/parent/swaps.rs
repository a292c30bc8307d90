//! Registers, fields and enum values that have traded their places.

use super::{fields, pairs, registers};
use crate::model::{Chip, Span};
use std::collections::{HashMap, HashSet};

pub(crate) struct Swap {
    /// As `diff` spells them.
    pub names: [String; 2],
    pub spans: [Span; 2],
    /// An array that is turned round, or stands in several registers, is one swap to its author.
    pub is_first: bool,
}

/// Something with its old place and its new one.
struct Move {
    name: String,
    span: Span,
    from: u32,
    to: u32,
}

pub(crate) fn find(old: &Chip, new: &Chip) -> Vec<Swap> {
    let (mut swaps, mut seen) = (Vec::new(), HashSet::new());
    let mut add = |a: &Move, b: &Move| {
        let (names, spans) = ([a.name.clone(), b.name.clone()], [a.span, b.span]);
        swaps.push(Swap { names, spans, is_first: seen.insert(spans) });
    };
    let mut addresses = Vec::new();
    for (before, after) in registers(old, new) {
        let members = pairs(&before.members, &after.members, |it| &it.name);
        addresses.extend(members.map(|(from, to)| Move {
            name: to.name.clone(),
            span: after.span,
            from: from.address.into(),
            to: to.address.into(),
        }));

        let (register, mut bits) = (&after.members[0].name, Vec::new());
        for (from, to) in fields(before, after) {
            let name = format!("{register}.{}", to.name);
            if let Some((from, to)) = from.values.as_ref().zip(to.values.as_ref()) {
                let codes = pairs(&from.variants, &to.variants, |it| &it.name).map(|(from, to)| {
                    let name = format!("{name} = {}", to.name);
                    Move { name, span: to.span, from: from.code, to: to.code }
                });
                traded(&codes.collect::<Vec<_>>(), &mut add);
            }
            if from.lsb != to.lsb {
                bits.push(Move { name, span: to.span, from: from.lsb.into(), to: to.lsb.into() });
            }
        }
        // Fields of different widths trade sides, and not their lowest bits.
        for (index, a) in bits.iter().enumerate() {
            let has_crossed = |b: &&Move| a.from.cmp(&b.from) == b.to.cmp(&a.to) && a.to != b.to;
            bits[index + 1..].iter().filter(has_crossed).for_each(|b| add(a, b));
        }
    }
    traded(&addresses, &mut add);
    swaps
}

fn traded(moves: &[Move], add: &mut impl FnMut(&Move, &Move)) {
    let by_places: HashMap<_, _> = moves.iter().map(|it| ((it.from, it.to), it)).collect();
    for a in moves.iter().filter(|it| it.from < it.to) {
        by_places.get(&(a.to, a.from)).into_iter().for_each(|b| add(a, b));
    }
}
