//! Leaves out those of a parent's later gains that do not fit a revision.

use crate::model::Chip;
use crate::read::{Document, Gain};
use crate::report::Report;
use crate::tree::{Map, Value};

/// Like [`super::chip`], without the gains that would make a mistake of an older revision.
pub(crate) fn chip_with_fitting_gains(mut document: Document, report: &mut Report) -> Option<Chip> {
    let (gains, displaced) = (document.gains.split_off(0), document.displaced.split_off(0));
    if gains.is_empty() || !report.findings.is_empty() {
        return super::chip(document, report);
    }
    let mut trial = Trial { document, left_out: Vec::new(), displaced };
    if trial.displaced.is_empty()
        && let Ok((chip, found)) = trial.resolve(&[])
    {
        report.warnings.extend(found.warnings);
        return Some(chip);
    }
    // A revision that fails without any gain has mistakes of its own.
    if trial.resolve(&gains).is_ok() {
        let (in_the_map, others): (Vec<_>, Vec<_>) =
            gains.into_iter().partition(Gain::is_in_the_map);
        trial.admit(&in_the_map, &others);
        let others = trial.leave_out_dependents(others);
        trial.admit(&others, &[]);
    }
    for (gain, reason) in &trial.left_out {
        let title = format!("the parent's later `{}` is left out", gain.name());
        report.note(title, gain.span, reason).help(gain.help());
    }
    super::chip(trial.without(&[]), report)
}

struct Trial {
    document: Document,
    /// Each with the reason.
    left_out: Vec<(Gain, String)>,
    displaced: Vec<Gain>,
}

impl Trial {
    /// Admits as many of `candidates` as fit, while `waiting` stay out. It halves a group that
    /// fails, so a few misfits among many gains cost few runs.
    fn admit(&mut self, candidates: &[Gain], waiting: &[Gain]) {
        match (self.resolve(waiting), candidates) {
            (Ok(_), _) | (_, []) => {}
            (Err(reason), [misfit]) => self.left_out.push((misfit.clone(), reason)),
            (Err(_), _) => {
                let (first, second) = candidates.split_at(candidates.len() / 2);
                self.admit(first, &[second, waiting].concat());
                self.admit(second, waiting);
            }
        }
    }

    /// A role of the parent must not come to mean a revision's own register of the same name.
    fn leave_out_dependents(&mut self, mut gains: Vec<Gain>) -> Vec<Gain> {
        let left_out = self.left_out.iter().map(|(gain, _)| gain);
        let gone: Vec<_> = left_out.chain(&self.displaced).cloned().collect();
        gains.retain(|gain| {
            let base = gone.iter().find(|base| gain.names(base, self.root()));
            let reason = base.map(|base| format!("it rests on the parent's `{}`", base.name()));
            self.left_out.extend(reason.clone().map(|reason| (gain.clone(), reason)));
            reason.is_none()
        });
        gains
    }

    /// The chip, or its first mistake.
    fn resolve(&self, waiting: &[Gain]) -> Result<(Chip, Report), String> {
        let mut report = Report::default();
        let chip = super::chip(self.without(waiting), &mut report);
        match report.findings.iter().min_by_key(|finding| !finding.is_shown()) {
            None => Ok((chip.ok_or_else(String::new)?, report)),
            Some(first) => Err(format!("in this revision it would be a mistake: {}", first.title)),
        }
    }

    fn without(&self, waiting: &[Gain]) -> Document {
        let mut document = self.document.clone();
        if let Value::Map(root) = &mut document.root.value {
            let left_out = self.left_out.iter().map(|(gain, _)| gain);
            left_out.chain(waiting).for_each(|gain| gain.remove_from(root));
        }
        document
    }

    fn root(&self) -> &Map {
        match &self.document.root.value {
            Value::Map(root) => root,
            _ => unreachable!("a document is a map"),
        }
    }
}
