//! Codes that have a meaning of their own.

use super::curve::Codes;
use super::eval::Linear;
use super::problem::Problem;
use super::work::Work;
use super::{constant, source};
use crate::model::{Meaning, Span};
use crate::report::Report;
use crate::scalar::parse_integer;
use crate::tree::{Node, Value};
use std::collections::BTreeMap;

const WORDS: [(&str, Meaning); 4] = [
    ("invalid", Meaning::Invalid),
    ("clamped_high", Meaning::ClampedHigh),
    ("clamped_low", Meaning::ClampedLow),
    ("prohibited", Meaning::Prohibited),
];

/// A range of ranks, and what they all stand for.
#[derive(Clone)]
pub(super) struct Special {
    pub first: u32,
    pub last: u32,
    pub stands: Stands,
    pub span: Span,
}

#[derive(Clone)]
pub(super) enum Stands {
    For(Linear),
    ForNothing(Meaning),
}

impl Special {
    pub fn one(rank: u32, value: Linear, span: Span) -> Self {
        Self { first: rank, last: rank, stands: Stands::For(value), span }
    }

    pub fn has(&self, rank: u32) -> bool {
        (self.first..=self.last).contains(&rank)
    }

    pub fn value(&self) -> Option<&Linear> {
        match &self.stands {
            Stands::For(value) => Some(value),
            Stands::ForNothing(_) => None,
        }
    }
}

/// Reads a `special` map. The ranges that it returns are disjoint.
pub(super) fn read(
    node: &Node,
    owner: &str,
    codes: Codes,
    work: &Work,
    report: &mut Report,
) -> Vec<Special> {
    let place = format!("the special codes of `{owner}`");
    let Value::Map(entries) = &node.value else {
        Problem::new("wrong kind of value", node.span, "expected a map from codes to meanings")
            .help("write it as `special: { 0x8000: invalid }`")
            .report(&place, report);
        return Vec::new();
    };
    let mut specials = Vec::new();
    let mut taken: BTreeMap<u32, (u32, Span)> = BTreeMap::new();
    for (key, entry) in entries {
        if report.is_full() || work.is_spent() {
            break;
        }
        let read =
            code_range(key, entry.key, codes).and_then(|r| Ok((r, stands(&entry.node, work)?)));
        let Ok(((first, last), stands)) = read.map_err(|problem| problem.report(&place, report))
        else {
            continue;
        };
        if let Some((&start, &(end, other))) = taken.range(..=last).next_back()
            && end >= first
        {
            let title = format!("code {:#X} of `{owner}` has two meanings", first.max(start));
            report.error(title, entry.key, "one here").also(other, "and one here");
            continue;
        }
        taken.insert(first, (last, entry.key));

        // Codes on either side of the sign bit lie at opposite ends of the ranks.
        let pieces = if first < codes.sign && codes.sign <= last {
            vec![(first, codes.sign - 1), (codes.sign, last)]
        } else {
            vec![(first, last)]
        };
        specials.extend(pieces.into_iter().map(|(first, last)| Special {
            first: first ^ codes.sign,
            last: last ^ codes.sign,
            stands: stands.clone(),
            span: entry.node.span,
        }));
    }
    specials
}

fn code_range(key: &str, span: Span, codes: Codes) -> Result<(u32, u32), Problem> {
    let code = |text: &str| {
        let number = parse_integer(text).map_err(|cause| Problem::new("bad code", span, cause))?;
        u32::try_from(number).ok().filter(|&code| code <= codes.last).ok_or_else(|| {
            let label = format!("the codes run from 0 to {:#X}", codes.last);
            Problem::new("a code that does not fit", span, label)
                .help("write a code as it stands in the register, also in a signed field")
        })
    };
    let (one, other) = key.split_once("..=").or(key.split_once("..")).unwrap_or((key, key));
    let (one, other) = (code(one)?, code(other)?);
    Ok((one.min(other), one.max(other)))
}

fn stands(node: &Node, work: &Work) -> Result<Stands, Problem> {
    let source = source(node, "a meaning, such as `invalid` or `4.5 V`")?;
    let text = source.text.trim();
    if !text.starts_with(char::is_alphabetic) {
        return constant(source, work).map(Stands::For);
    }
    let word = WORDS.into_iter().find(|(word, _)| word.eq_ignore_ascii_case(text));
    word.map(|(_, meaning)| Stands::ForNothing(meaning)).ok_or_else(|| {
        let label = "expected `invalid`, `clamped_high`, `clamped_low`, `prohibited` or a value";
        Problem::new("unknown meaning", node.span, label).suggest(text, WORDS.map(|word| word.0))
    })
}
