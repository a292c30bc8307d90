//! What is wrong with a description, and where.

use crate::limits;
use crate::model::Span;
use crate::warning::Kind;
use std::collections::{BTreeMap, HashSet};

const MOST_TYPOS: usize = 5;
/// Pairs of characters that one suggestion compares: 5,000 names of ten letters.
const MOST_COMPARISONS: usize = 500_000;

/// One mistake.
#[derive(Clone, Debug, Default)]
pub(crate) struct Finding {
    pub title: String,
    /// The offending text first, then whatever it clashes with. Empty where it is not shown.
    pub labels: Vec<(Span, String)>,
    pub help: Option<String>,
    /// Further lines, such as the users of something.
    pub list: Vec<String>,
    /// For a warning that can be allowed.
    pub kind: Option<Kind>,
}

impl Finding {
    pub fn warning(kind: Kind, title: String, mut labels: Vec<(Span, String)>) -> Self {
        labels.sort_by_key(|(span, _)| span.file);
        labels.dedup_by_key(|(span, _)| *span);
        Self { title, labels, kind: Some(kind), ..Self::default() }
    }

    pub fn is_shown(&self) -> bool {
        !self.labels.is_empty()
    }

    /// Marks a second place.
    pub fn also(&mut self, span: Span, label: impl Into<String>) -> &mut Self {
        if self.is_shown() {
            self.labels.push((span, label.into()));
        }
        self
    }

    pub fn help(&mut self, help: impl Into<String>) -> &mut Self {
        self.help = self.is_shown().then(|| help.into());
        self
    }

    /// Offers the closest of the known names, if one is close.
    pub fn suggest<'a>(
        &mut self,
        typed: &str,
        known: impl IntoIterator<Item = &'a str>,
    ) -> &mut Self {
        match self.is_shown().then(|| closest(typed, known)).flatten() {
            Some(name) => self.help(format!("did you mean `{name}`?")),
            None => self,
        }
    }
}

/// The mistakes found so far. A pass reports and carries on, so that one run shows them all.
#[derive(Debug, Default)]
pub(crate) struct Report {
    pub findings: Vec<Finding>,
    /// What its author should know, although the description opens.
    pub notes: Vec<Finding>,
    /// What opens, but will not work as its author means it.
    pub warnings: Vec<Finding>,
    /// How many mistakes came after the first [`limits::FINDINGS`].
    pub unshown: usize,
    /// What an alias, a block or a shared enum repeats is still one mistake, and is shown once.
    seen: HashSet<(Span, String)>,
    /// Texts whose mistakes follow from another, by their file and start.
    muted: BTreeMap<(u32, u32), Span>,
    /// Those of them that have had a mistake.
    broken: HashSet<Span>,
}

impl Report {
    pub fn error(
        &mut self,
        title: impl Into<String>,
        span: Span,
        label: impl Into<String>,
    ) -> &mut Finding {
        let mut finding = Finding::default();
        let before = self.muted.range(..=(span.file, span.start)).next_back().map(|(_, it)| *it);
        if let Some(text) = before.filter(|it| it.file == span.file && span.end <= it.end) {
            self.broken.insert(text);
            return self.findings.push_mut(finding);
        }
        let label = (span, label.into());
        let is_new = self.seen.insert(label.clone());
        if is_new && self.seen.len() <= limits::FINDINGS {
            finding.title = title.into();
            finding.labels.push(label);
        } else if is_new {
            self.unshown += 1;
        }
        self.findings.push_mut(finding)
    }

    pub fn note(
        &mut self,
        title: impl Into<String>,
        span: Span,
        label: impl Into<String>,
    ) -> &mut Finding {
        let labels =
            Vec::from_iter((self.notes.len() < limits::FINDINGS).then(|| (span, label.into())));
        self.notes.push_mut(Finding { title: title.into(), labels, ..Finding::default() })
    }

    /// Warns of what a family's code cannot do.
    pub fn warn(&mut self, title: String, span: Span, label: String) -> &mut Finding {
        self.doubt(Kind::Protocol, title, vec![(span, label)])
    }

    /// Warns of a likely slip. Of its places, the one in the latest revision comes first.
    pub fn doubt(
        &mut self,
        kind: Kind,
        title: String,
        labels: Vec<(Span, String)>,
    ) -> &mut Finding {
        // The last one stands for all that are too many to keep.
        self.warnings.truncate(limits::FINDINGS_TO_STOP);
        self.warnings.push_mut(Finding::warning(kind, title, labels))
    }

    /// Keeps the mistakes in these texts from being shown.
    pub fn mute(&mut self, texts: impl Iterator<Item = Span>) {
        self.muted.extend(texts.map(|span| ((span.file, span.start), span)));
    }

    /// Gives the muted texts that have had a mistake, which the caller must then report.
    pub fn unmute(&mut self) -> HashSet<Span> {
        self.muted.clear();
        std::mem::take(&mut self.broken)
    }

    /// An empty report to [absorb](Self::absorb) later.
    pub fn branch(&self) -> Self {
        Self { muted: self.muted.clone(), ..Self::default() }
    }

    /// Whether there are so many mistakes that looking for more only costs time.
    pub fn is_full(&self) -> bool {
        self.findings.len() >= limits::FINDINGS_TO_STOP
    }

    /// Takes over another report's warnings, and those of its mistakes that pass a test.
    pub fn absorb(&mut self, other: Self, keep: impl Fn(&Finding) -> bool) {
        self.unshown += other.unshown;
        self.warnings.extend(other.warnings);
        self.broken.extend(other.broken);
        for Finding { title, mut labels, help, .. } in
            other.findings.into_iter().filter(|it| it.is_shown() && keep(it))
        {
            let (span, label) = labels.remove(0);
            let finding = self.error(title, span, label);
            if finding.is_shown() {
                finding.labels.append(&mut labels);
                finding.help = help;
            }
        }
    }

    /// The finding that a helper has just reported, to add to it.
    pub fn last(&mut self) -> &mut Finding {
        self.findings.last_mut().expect("a mistake was reported")
    }
}

/// The known name that a mistyped one most likely means.
pub fn closest<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed = typed.to_lowercase();
    let distance = |name: &str| strsim::osa_distance(&typed, &name.to_lowercase());
    let allowed = typed.len().div_ceil(3).min(MOST_TYPOS);
    let near = known.into_iter().filter(|name| name.len().abs_diff(typed.len()) <= allowed);
    let near = near.take(MOST_COMPARISONS / typed.len().max(8).saturating_pow(2));
    let (distance, name) = near.map(|name| (distance(name), name)).min_by_key(|pair| pair.0)?;
    (distance <= allowed).then_some(name)
}
