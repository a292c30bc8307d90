//! A mistake inside a piece of text, before it is known whose text that is.

use crate::model::Span;
use crate::report::{Report, closest};
use std::ops::Range;

#[derive(Clone, Debug)]
pub(crate) struct Problem {
    pub title: &'static str,
    pub span: Span,
    pub label: String,
    pub help: Option<String>,
}

impl Problem {
    pub fn new(title: &'static str, span: Span, label: impl Into<String>) -> Self {
        Self { title, span, label: label.into(), help: None }
    }

    /// One that only follows from a mistake that is reported elsewhere.
    pub fn reported() -> Self {
        Self::new("", Span::default(), "")
    }

    pub fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    /// Replaces the help with the closest of the known names, if one is close.
    pub fn suggest<'a>(self, typed: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        match closest(typed, known) {
            Some(name) => self.help(format!("did you mean `{name}`?")),
            None => self,
        }
    }

    /// Reports it as a mistake in `place`, such as "the formula of `CTRL.LIMIT`".
    pub fn report(self, place: &str, report: &mut Report) {
        if !self.title.is_empty() {
            let title = format!("{} in {place}", self.title);
            report.error(title, self.span, self.label).help = self.help;
        }
    }
}

/// A scalar's text, and its place in the file.
#[derive(Clone, Copy)]
pub(crate) struct Source<'a> {
    pub text: &'a str,
    pub span: Span,
}

impl Source<'_> {
    /// The place of some of its bytes, or of all where escapes or line breaks have shifted them.
    pub fn locate(self, bytes: Range<usize>) -> Span {
        let written = (self.span.end - self.span.start) as usize;
        let start = match written.checked_sub(self.text.len()) {
            Some(0) => self.span.start,
            Some(2) => self.span.start + 1, // In quotes.
            _ => return self.span,
        };
        Span { start: start + bytes.start as u32, end: start + bytes.end as u32, ..self.span }
    }
}
