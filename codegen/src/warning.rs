//! The kinds of warning, and the comments by which an author allows one.

use crate::model::Span;
use crate::read::Source;
use crate::report::{Finding, Report};

macro_rules! kinds {
    ($($kind:ident $name:literal,)*) => {
        /// `docs/format.md` says what each means.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub(crate) enum Kind { $($kind,)* }

        impl Kind {
            pub const ALL: &[Self] = &[$(Self::$kind,)*];

            /// As `allow` spells it.
            pub fn name(self) -> &'static str {
                match self { $(Self::$kind => $name,)* }
            }
        }
    };
}

kinds! {
    Example "example",
    Range "range",
    Access "access",
    Shared "shared",
    Order "order",
    Protocol "protocol",
    Value "value",
    Far "far",
    Swapped "swapped",
    Narrowed "narrowed",
    Misspelt "misspelt",
    Lost "lost",
    Trial "trial",
}

const MARK: &str = "# allow(";

/// A comment `# allow(KIND): REASON`.
pub(crate) struct Allow<'a> {
    span: Span,
    kind: &'a str,
    has_reason: bool,
    /// Its own line; for one that stands alone, the next that is no comment.
    covers: std::ops::Range<u32>,
}

impl Allow<'_> {
    pub fn all(sources: &[Source]) -> Vec<Allow<'_>> {
        let mut allows = Vec::<Allow<'_>>::new();
        let marked = sources.iter().zip(0..).filter(|(source, _)| source.text.contains(MARK));
        for (source, file) in marked {
            let (mut start, mut first_waiting) = (0, allows.len());
            for line in source.text.split_inclusive('\n') {
                let end = start + line.len() as u32;
                if let Some(at) = line.find(MARK) {
                    let rest = &line[at + MARK.len()..];
                    let (kind, reason) = rest.split_once(')').unwrap_or((rest, ""));
                    let span = Span { file, start: start + at as u32, end };
                    let has_reason = reason.contains(char::is_alphanumeric);
                    allows.push(Allow { span, kind: kind.trim(), has_reason, covers: 0..0 });
                }
                if !line.trim_start().starts_with('#') {
                    allows[first_waiting..].iter_mut().for_each(|it| it.covers = start..end);
                    first_waiting = allows.len();
                }
                start = end;
            }
        }
        allows
    }

    pub fn covers(&self, warning: &Finding) -> bool {
        let is_here = |(span, _): &(Span, _)| {
            span.file == self.span.file && self.covers.contains(&span.start)
        };
        // A parent's `allow` says nothing of what a revision has changed since.
        let newest = warning.labels.first().map(|(span, _)| span.file);
        self.has_reason
            && warning.kind.is_some_and(|kind| kind.name() == self.kind)
            && newest == Some(self.span.file)
            && warning.labels.iter().any(is_here)
    }
}

/// Drops the warnings that are allowed, and warns of each `allow` in the file that does nothing.
pub(crate) fn apply_allows(sources: &[Source], report: &mut Report) {
    let mut allows = Allow::all(sources);
    allows.truncate(crate::limits::FINDINGS_TO_STOP);
    let is_idle = |allow: &&Allow<'_>| {
        // The trial run comes later.
        let is_for_later = allow.kind == Kind::Trial.name() && allow.has_reason;
        allow.span.file == 0 && !is_for_later && !report.warnings.iter().any(|it| allow.covers(it))
    };
    let idle: Vec<_> = allows.iter().filter(is_idle).collect();
    report.warnings.retain(|warning| !allows.iter().any(|allow| allow.covers(warning)));
    for allow in idle {
        let names = || Kind::ALL.iter().map(|kind| kind.name());
        let (label, help) = match names().any(|name| name == allow.kind) {
            false => ("no such kind", format!("the kinds are {}", crate::link::listed(names()))),
            true if !allow.has_reason => ("it has no reason", "add `: REASON`".to_owned()),
            true => ("its line has no such warning", "delete it".to_owned()),
        };
        let finding = report.warn("this `allow` does nothing".into(), allow.span, label.into());
        finding.help(help).kind = None;
    }
}
