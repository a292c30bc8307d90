//! What a campaign counted.

use super::escape::crc_bits;
use crate::rig::Target;
use std::{fmt, ops::AddAssign};

/// The budget of harm with an excuse, for each link and excuse: 99 calls in a campaign of 10 million.
const HARM_PER_MILLION: u64 = 66;
const HARM_BY_CHANCE: u64 = 5;

macro_rules! tally {
    ($($(#[$doc:meta])* $name:ident,)*) => {
        /// The counts for one chip on one wire.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub struct Tally {
            $($(#[$doc])* pub $name: u64,)*
        }

        impl AddAssign for Tally {
            fn add_assign(&mut self, other: Self) {
                $(self.$name += other.$name;)*
            }
        }
    };
}

tally! {
    /// Exchanges that a glitch hit.
    disturbed,
    /// Calls with at least one of those that gave an error.
    refused,
    /// Calls with at least one of those that succeeded, and were judged.
    judged,
    /// Exchanges with more damage than the CRC is sure to catch.
    heavy,
    /// Damaged frames that a sound chip, or a sound host, could have sent.
    escapes,
    /// Calls in which one of those led to a wrong value or state.
    wrong_by_escape,
    /// Old or foreign replies that a sound chip could have given to the request.
    replays,
    /// Calls in which one of those led to a wrong value or state.
    wrong_by_replay,
    /// Broken promises with neither excuse. Each ends its episode.
    violations,
}

/// The result of a campaign. It displays as a Markdown table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Report {
    /// One for each target.
    pub tallies: Vec<Tally>,
    /// The number of each episode that ended in a violation, and what happened.
    pub violations: Vec<(u64, String)>,
    seed: u64,
    /// The name and the CRC's length of each target.
    rows: Vec<(String, u32)>,
}

impl Report {
    pub(super) fn new(seed: u64, targets: &[Target]) -> Self {
        let row = |target: &Target| {
            let name = format!("{} on {}", target.description.name(), target.wire);
            (name.to_uppercase().replace(" ON ", " on "), crc_bits(target))
        };
        let (tallies, rows) = targets.iter().map(|target| (Tally::default(), row(target))).unzip();
        Self { tallies, violations: Vec::new(), seed, rows }
    }

    pub(super) fn merge(mut self, other: Self) -> Self {
        self.tallies.iter_mut().zip(other.tallies).for_each(|(own, other)| *own += other);
        self.violations.extend(other.violations);
        self.violations.sort();
        self
    }

    /// The links on which escapes, or replays, have done more harm than the budget allows.
    pub fn over_budget(&self) -> Vec<&str> {
        let is_over = |tally: &Tally| {
            let most = HARM_BY_CHANCE + tally.disturbed * HARM_PER_MILLION / 1_000_000;
            tally.wrong_by_escape.max(tally.wrong_by_replay) > most
        };
        let links = self.rows.iter().zip(&self.tallies);
        links.filter(|(_, tally)| is_over(tally)).map(|((name, _), _)| name.as_str()).collect()
    }

    /// The sum over all targets.
    pub fn total(&self) -> Tally {
        let mut total = Tally::default();
        self.tallies.iter().for_each(|&tally| total += tally);
        total
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(
            f,
            "| Link | Disturbed exchanges | Calls that failed | Calls that succeeded | Heavy damage \
             | CRC predicts | Escapes (did harm) | Replays (did harm) | Violations |\n\
             |---|--:|--:|--:|--:|--:|--:|--:|--:|"
        )?;
        for ((name, bits), tally) in self.rows.iter().zip(&self.tallies) {
            let Tally { disturbed, refused, judged, heavy, escapes, replays, violations, .. } =
                tally;
            writeln!(
                f,
                "| {name} | {disturbed} | {refused} | {judged} | {heavy} | {:.1} \
                 | {escapes} ({}) | {replays} ({}) | {violations} |",
                *heavy as f64 / f64::from(1 << bits),
                tally.wrong_by_escape,
                tally.wrong_by_replay,
            )?;
        }
        let Tally { disturbed, violations, .. } = self.total();
        write!(f, "\nSeed {}: {disturbed} disturbed exchanges, {violations} violations.", self.seed)
    }
}
