//! The mistakes in a description, as the user reads them.

use crate::limits;
use crate::model::Span;
use crate::read::Source;
use crate::report::{Finding, Report};
use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use std::fmt;
use std::ops::Range;

/// Of a longer line or message, only a part is shown.
const LONGEST_TEXT: usize = 400;

/// Places in one file share an excerpt if they are at most this many lines apart.
const NEARBY_LINES: usize = 3;

/// Why a description was refused.
///
/// It displays every mistake that was found, each with its file, line, column and cause, as plain
/// text for a terminal.
#[derive(Clone)]
pub struct Error {
    text: String,
    mistakes: Vec<(usize, String)>,
}

impl Error {
    /// A failure that has no place in a file.
    pub(crate) fn new(message: impl fmt::Display) -> Self {
        Self { text: format!("error: {}", printable(&message.to_string())), mistakes: Vec::new() }
    }

    /// The line and the headline of each mistake that is shown.
    #[doc(hidden)]
    pub fn mistakes(&self) -> &[(usize, String)] {
        &self.mistakes
    }

    pub(crate) fn render(report: Report, sources: &[Source]) -> Self {
        let at_least = if report.is_full() { "at least " } else { "" };
        let mut findings: Vec<_> = report.findings.into_iter().filter(Finding::is_shown).collect();
        findings.sort_by_key(|finding| (finding.labels[0].0.file, finding.labels[0].0.start));

        let files: Vec<_> = sources.iter().map(Lines::new).collect();
        let mut messages: Vec<_> =
            findings.iter().map(|finding| render(Level::ERROR, finding, &files)).collect();
        if report.unshown > 0 {
            messages
                .push(format!("error: {at_least}{} more mistakes are not shown", report.unshown));
        }
        let mistakes = findings.into_iter().map(|Finding { title, labels, .. }| {
            (files[labels[0].0.file as usize].place(labels[0].0).line, title)
        });
        Self { text: messages.join("\n\n"), mistakes: mistakes.collect() }
    }
}

/// The notes and warnings of a description that opens, each as the user reads it.
pub(crate) fn render_notes(report: &Report, sources: &[Source]) -> Vec<String> {
    if report.notes.is_empty() && report.warnings.is_empty() {
        return Vec::new();
    }
    let files: Vec<_> = sources.iter().map(Lines::new).collect();
    let shown = report.notes.iter().filter(|note| note.is_shown());
    let (warnings, unshown) = report.warnings.split_at(report.warnings.len().min(limits::FINDINGS));
    let warnings = warnings.iter().map(|warning| render(Level::WARNING, warning, &files));
    let rest = (!unshown.is_empty()).then(|| "warning: further warnings are not shown".to_owned());
    shown.map(|note| render(Level::NOTE, note, &files)).chain(warnings).chain(rest).collect()
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

/// The same as `Display`, since this is what `unwrap` and a `main` that returns an error print.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl std::error::Error for Error {}

struct Lines<'a> {
    source: &'a Source,
    starts: Vec<u32>,
}

/// A span, cut to its first line.
struct Place {
    line: usize,
    whole_line: Range<usize>,
    marked: Range<usize>,
}

impl<'a> Lines<'a> {
    fn new(source: &'a Source) -> Self {
        let starts = source.text.match_indices('\n').map(|(end, _)| end as u32 + 1);
        Self { source, starts: [0].into_iter().chain(starts).collect() }
    }

    fn place(&self, span: Span) -> Place {
        let text = &self.source.text;
        let last = text.strip_suffix('\n').unwrap_or(text).len();
        let start = text.floor_char_boundary(last.min(span.start as usize));
        let line = self.starts.partition_point(|&line_start| line_start as usize <= start);
        let line_end = self.starts.get(line).map_or(text.len(), |&next| next as usize - 1);
        let end = text.floor_char_boundary((span.end as usize).clamp(start, line_end));
        Place { line, whole_line: self.starts[line - 1] as usize..line_end, marked: start..end }
    }
}

fn render(level: Level<'static>, finding: &Finding, files: &[Lines]) -> String {
    let mut group = Group::with_title(level.clone().primary_title(brief(&finding.title)));
    let mut labels: Vec<_> = (finding.labels.iter().enumerate())
        .map(|(index, (span, label))| {
            let kind = if index == 0 { AnnotationKind::Primary } else { AnnotationKind::Context };
            (span.file as usize, files[span.file as usize].place(*span), kind, brief(label))
        })
        .collect();
    while let Some((file, first, kind, label)) = labels.first() {
        let (file, line) = (*file, first.line);
        let Source { name, text } = files[file].source;
        let is_short = |place: &Place| place.whole_line.len() <= LONGEST_TEXT;
        if !is_short(first) {
            let Place { whole_line, marked, .. } = first;
            let column = text[whole_line.start..marked.start].chars().count() + 1;
            let excerpt = text[marked.start..whole_line.end].chars().take(60).collect::<String>();
            let message = format!("at `{}`: {label}", printable(&excerpt));
            let level = if *kind == AnnotationKind::Primary { level.clone() } else { Level::NOTE };
            group = group
                .element(Origin::path(printable(name)).line(line).char_column(column))
                .element(level.message(message));
            labels.remove(0);
            continue;
        }
        let nearby: Vec<_> = labels
            .extract_if(.., |(other_file, place, ..)| {
                *other_file == file && place.line.abs_diff(line) <= NEARBY_LINES && is_short(place)
            })
            .collect();
        let places = || nearby.iter().map(|(_, place, ..)| place);
        let start = places().map(|place| place.whole_line.start).min().unwrap_or_default();
        let end = places().map(|place| place.whole_line.end).max().unwrap_or_default();
        let snippet = Snippet::source(&text[start..end])
            .path(printable(name))
            .line_start(places().map(|place| place.line).min().unwrap_or(line));
        group = group.element(snippet.annotations(nearby.into_iter().map(
            |(_, Place { marked, .. }, kind, label)| {
                kind.span(marked.start - start..marked.end - start).label(label)
            },
        )));
    }
    for line in finding.list.iter().take(limits::FINDINGS) {
        group = group.element(Level::NOTE.message(brief(line)));
    }
    if let Some(help) = &finding.help {
        group = group.element(Level::HELP.message(brief(help)));
    }
    if let Some(kind) = finding.kind.map(|kind| kind.name()) {
        let allow = format!("if you mean it, add `# allow({kind}): REASON` to the line");
        group = group.element(Level::NOTE.message(allow));
    }
    let rendered = Renderer::plain().render(&[group]);
    rendered.lines().map(printable).collect::<Vec<_>>().join("\n")
}

fn brief(text: &str) -> String {
    if text.len() <= 2 * LONGEST_TEXT {
        return printable(text);
    }
    let head = &text[..text.floor_char_boundary(LONGEST_TEXT / 4)];
    let tail = &text[text.floor_char_boundary(text.len() - LONGEST_TEXT / 4)..];
    printable(&format!("{head}...{tail}"))
}

/// Whether a terminal would act on a character, or reorder the text around it.
pub fn is_unprintable(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// Text on one line that a terminal only shows.
pub(crate) fn printable(text: &str) -> String {
    let replace = |character| match character {
        '\n' | '\t' => ' ',
        _ if is_unprintable(character) => '\u{FFFD}',
        _ => character,
    };
    text.chars().map(replace).collect()
}
