//! What `check` tells of a description that opens.

use crate::catalog::{self, Rule};
use crate::report::{Finding, Report};
use crate::warning::{Allow, Kind};
use crate::{Description, error};
use std::collections::BTreeMap;

impl Description {
    /// Its name and size, and a line for each ability of its family. `failed` gives the reason for
    /// each ability that a trial run has not borne out.
    #[doc(hidden)]
    pub fn summary(&self, failed: &BTreeMap<&str, String>, warnings: usize) -> String {
        let all = &self.model().registers;
        let registers: usize = all.iter().map(|it| it.members.len()).sum();
        let fields: usize = all.iter().map(|it| it.members.len() * it.fields.len()).sum();
        let count = |count, noun| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
        let verdict = if warnings == 0 { "ok".to_owned() } else { count(warnings, "warning") };
        let (registers, fields) = (count(registers, "register"), count(fields, "field"));
        let mut summary = format!("{}: {verdict}, {registers}, {fields}", self.name());
        for (ability, lacking) in self.model().link.iter().flat_map(|link| &link.abilities) {
            summary += &match (lacking.as_slice(), self.refusal(ability), failed.get(ability)) {
                ([], None, None) => format!("\n  has {ability}"),
                ([], Some(role), _) => {
                    format!("\n  lacks {ability}, since role {role} lies in another register")
                }
                ([], None, Some(reason)) => {
                    format!("\n  lacks {ability}, since {}", error::printable(reason))
                }
                _ => format!("\n  lacks {ability}, which needs {}", lacking.join(", ")),
            };
        }
        summary
    }

    /// A role that an ability rests on, and that the link refuses where it lies.
    #[doc(hidden)]
    pub fn refusal(&self, ability: &str) -> Option<&'static str> {
        let (chip, link) = (self.model(), self.model().link.as_ref()?);
        let family = catalog::family(link.family)?;
        let (_, needs) = family.abilities.iter().find(|(name, _)| *name == ability)?;
        let groups = family.all_rules().filter_map(|rule| match rule {
            Rule::OneWrite(group) => Some(*group),
            _ => None,
        });
        let strays = groups.flat_map(|group| crate::link::strays(family, group, &link.roles, chip));
        strays
            .map(|(role, _)| role)
            .find(|role| needs.contains(role) || family.required.contains(role))
    }

    /// The warning for abilities that have failed in a trial run, unless its author allows it.
    #[doc(hidden)]
    pub fn trial_warning(&self, abilities: &[&str], reason: &str) -> Option<String> {
        let (chip, link) = (self.model(), self.model().link.as_ref()?);
        let needs = catalog::family(link.family)?.abilities.iter();
        let needs = needs.filter(|(name, _)| abilities.len() == 1 && abilities.contains(name));
        let places = needs.flat_map(|(_, needs)| *needs).flat_map(|need| {
            let need = need.trim_start_matches("faults.");
            let keys = [need.to_owned(), format!("{need}.flags"), format!("{need}.cells")];
            keys.into_iter().filter_map(|key| link.places.get(&key).copied())
        });
        let span = places.into_iter().find(|span| span.file == 0).unwrap_or(chip.span);

        let title = match abilities {
            [ability] => format!("`{ability}` fails on the simulator"),
            _ => "the chip fails on the simulator".to_owned(),
        };
        let mut finding = Finding::warning(Kind::Trial, title, vec![(span, reason.to_owned())]);
        finding
            .help("compare the roles that it takes, which docs/roles.md lists, with the datasheet");
        if Allow::all(&chip.sources).iter().any(|allow| allow.covers(&finding)) {
            return None;
        }
        let mut report = Report::default();
        report.warnings.push(finding);
        error::render_notes(&report, &chip.sources).pop()
    }
}
