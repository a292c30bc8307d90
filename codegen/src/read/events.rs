//! The YAML parser's events, with places in bytes and a bound on its memory.

use crate::limits;
use crate::model::Span;
use saphyr_parser::{BufferedInput, Event, Marker, Parser, ScalarStyle};
use std::cell::Cell;
use std::rc::Rc;
use std::str::Chars;

/// Why there is no next event.
pub(super) enum Stop {
    Syntax {
        offset: usize,
        cause: String,
    },
    /// From here on, the parser read [`limits::READ_AHEAD`] characters without an event.
    TooLong {
        offset: usize,
    },
}

pub(super) struct Events<'a> {
    pub text: &'a str,
    file: u32,
    parser: Parser<'a, BufferedInput<Metered<'a>>>,
    allowance: Rc<Cell<usize>>,
    /// The last place that was turned into bytes, in characters and in bytes.
    cursor: (usize, usize),
}

/// Ends early when the allowance runs out. The parser queues every token of a `{ }` that could
/// still turn out to be a key, at some hundred bytes each, and has no limit of its own.
struct Metered<'a> {
    characters: Chars<'a>,
    allowance: Rc<Cell<usize>>,
}

impl Iterator for Metered<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        self.allowance.set(self.allowance.get().checked_sub(1)?);
        self.characters.next()
    }
}

impl<'a> Events<'a> {
    pub fn new(text: &'a str, file: u32) -> Self {
        let allowance = Rc::default();
        let input = Metered { characters: text.chars(), allowance: Rc::clone(&allowance) };
        Self { text, file, parser: Parser::new_from_iter(input), allowance, cursor: (0, 0) }
    }

    pub fn next(&mut self) -> Result<(Event<'a>, Span), Stop> {
        self.allowance.set(limits::READ_AHEAD);
        let next = self.parser.next_event();
        if self.allowance.get() == 0 {
            return Err(Stop::TooLong { offset: self.cursor.1 });
        }
        match next {
            Some(Ok((event, span))) => {
                let (start, end) = (self.offset(span.start), self.offset(span.end));
                let end = match event {
                    Event::Scalar(_, ScalarStyle::SingleQuoted | ScalarStyle::DoubleQuoted, ..) => {
                        self.closing_quote(start).map_or(end, |quote| quote + 1)
                    }
                    _ => end,
                };
                Ok((event, self.span(start, end)))
            }
            Some(Err(error)) => Err(Stop::Syntax {
                offset: self.offset(*error.marker()),
                cause: error.info().into(),
            }),
            None => Ok((Event::StreamEnd, self.span(self.text.len(), self.text.len()))),
        }
    }

    /// The parser counts characters. Each place lies near the one before, so the walk is short.
    fn offset(&mut self, marker: Marker) -> usize {
        let (characters, bytes) = &mut self.cursor;
        while *characters < marker.index() && *bytes < self.text.len() {
            (*characters, *bytes) = (*characters + 1, self.text.ceil_char_boundary(*bytes + 1));
        }
        while *characters > marker.index() {
            (*characters, *bytes) = (*characters - 1, self.text.floor_char_boundary(*bytes - 1));
        }
        *bytes
    }

    /// The parser ends a quoted text only after the spaces and the comment that follow it.
    fn closing_quote(&self, start: usize) -> Option<usize> {
        let mut bytes = self.text.as_bytes()[start..].iter().copied().zip(start..).peekable();
        let (quote, _) = bytes.next()?;
        while let Some((byte, at)) = bytes.next() {
            let is_doubled = bytes.peek().is_some_and(|&(next, _)| next == byte);
            match (quote, byte) {
                (b'"', b'\\') => _ = bytes.next(),
                (b'\'', b'\'') if is_doubled => _ = bytes.next(),
                _ if byte == quote => return Some(at),
                _ => {}
            }
        }
        None
    }

    pub fn span(&self, start: usize, end: usize) -> Span {
        Span { file: self.file, start: start as u32, end: end.max(start) as u32 }
    }

    /// From a map's or list's first event to its last, without what follows the closing bracket.
    pub fn collection(&self, first: Span, last: Span) -> Span {
        let has_bracket =
            matches!(self.text.as_bytes().get(last.start as usize), Some(b']' | b'}'));
        self.span(first.start as usize, last.start as usize + usize::from(has_bracket))
    }
}
