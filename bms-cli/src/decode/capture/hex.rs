//! Hex as people paste it. A line may have any length, since only its start is held.

use super::margins::Margins;
use super::{Place, Sink, Slot, excerpt, unreadable};
use crate::failure::{Failure, Result};
use std::io::BufRead;
use std::mem::take;

/// Of a longer run of digits, the front is passed on before its end is seen.
const LONGEST_WORD: usize = 256;
/// How much of a line is searched for its margins. A dump's line is shorter.
const LINE_START: usize = 1024;
/// A longer line of MOSI bytes is not kept to be paired with a line of MISO bytes.
const LONGEST_PAIR: usize = 1 << 16;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Label {
    #[default]
    Other,
    Mosi,
    Miso,
}

struct Reader<'a> {
    sink: &'a mut dyn Sink,
    place: Place,
    margins: Margins,
    previous: u8,
    word: Vec<u8>,
    in_comment: bool,
    /// Whether the line, or the part after its last label, has had a byte.
    has_bytes: bool,
    label: Label,
    /// The last bytes that were labelled MOSI, and those labelled MISO after them.
    held: [Vec<Slot>; 2],
}

pub fn read(text: &mut dyn BufRead, sink: &mut dyn Sink) -> Result {
    let (word, held, label, margins, previous) = Default::default();
    let (place, in_comment, has_bytes) = (Place { line: 1, time: None }, false, false);
    let mut reader =
        Reader { sink, place, margins, previous, word, in_comment, has_bytes, label, held };
    let (mut start, mut in_start, mut previous) = (Vec::new(), true, 0);
    loop {
        let buffer = text.fill_buf().map_err(unreadable)?;
        if buffer.is_empty() {
            reader.take_start(&mut start)?;
            reader.end_word()?;
            return reader.release();
        }
        for &character in buffer {
            match (std::mem::replace(&mut previous, character), character) {
                (b'\r', b'\n') => {}
                (_, b'\r' | b'\n') => {
                    reader.take_start(&mut start)?;
                    reader.take(character)?;
                    in_start = true;
                }
                // The start ends between two characters.
                _ if in_start && (start.len() < LINE_START || character & 0xC0 == 0x80) => {
                    start.push(character);
                    in_start = start.len() < LINE_START + 4;
                }
                _ => {
                    in_start = false;
                    reader.take_start(&mut start)?;
                    reader.take(character)?;
                }
            }
        }
        let length = buffer.len();
        text.consume(length);
    }
}

impl Reader<'_> {
    /// Takes the start of a line without its margins, and leaves it empty.
    fn take_start(&mut self, start: &mut Vec<u8>) -> Result {
        if start.is_empty() {
            return Ok(());
        }
        let (line, number) = (String::from_utf8_lossy(start), self.place.line);
        let (hex, time) =
            self.margins.strip(&line).map_err(|it| it.at(format_args!("line {number}")))?;
        self.place.time = time;
        hex.bytes().try_for_each(|character| self.take(character))?;
        start.clear();
        Ok(())
    }

    fn take(&mut self, character: u8) -> Result {
        let previous = std::mem::replace(&mut self.previous, character);
        match character {
            b'\n' | b'\r' => {
                self.end_word()?;
                (self.in_comment, self.has_bytes, self.label) = (false, false, Label::Other);
                self.place = Place { line: self.place.line + 1, time: None };
            }
            _ if self.in_comment => {}
            b'/' if previous != b'/' => self.end_word()?,
            b'#' | b'/' => {
                self.end_word()?;
                self.in_comment = true;
            }
            b':' | b'=' if bytes_of(&self.word).is_none() => self.end_label()?,
            b' ' if !self.has_bytes && is_direction(&self.word) => self.end_label()?,
            // As in a line's number, which would pass for bytes.
            b' ' if previous == b':' && self.has_bytes => {
                return Err(self.failure("a number before `: ` could be bytes or an offset"));
            }
            b'\\' => {
                self.end_word()?;
                self.word.push(character);
            }
            // The dash of a label such as `uart-1`.
            b'-' if !self.word.is_empty() && bytes_of(&self.word).is_none() => {
                self.word.push(character)
            }
            _ if b" \t,;:=-|()[]{}<>\"'`\x0C\x1A".contains(&character) => self.end_word()?,
            _ => self.extend_word(character)?,
        }
        Ok(())
    }

    fn extend_word(&mut self, character: u8) -> Result {
        self.word.push(character);
        if !character.is_ascii() {
            // Spaces and quotes that come with text from a web page or a document.
            let mut marks =
                ["\u{A0}", "\u{202F}", "\u{2009}", "\u{200B}", "\u{FEFF}", "“", "”", "‘", "’", "–"]
                    .iter();
            if let Some(mark) = marks.find(|mark| self.word.ends_with(mark.as_bytes())) {
                self.word.truncate(self.word.len() - mark.len());
                return self.end_word();
            }
        }
        if self.word.len() > LONGEST_WORD {
            let rest = self.word.split_off(LONGEST_WORD / 2);
            self.end_word()?;
            self.word = rest;
        }
        Ok(())
    }

    fn end_label(&mut self) -> Result {
        match &take(&mut self.word).to_ascii_lowercase()[..] {
            b"mosi" => {
                self.release()?;
                self.label = Label::Mosi;
            }
            b"miso" => self.label = Label::Miso,
            [] => return Ok(()),
            _ => self.label = Label::Other,
        }
        self.has_bytes = false;
        Ok(())
    }

    fn end_word(&mut self) -> Result {
        if self.word.is_empty() {
            return Ok(());
        }
        let mut word = take(&mut self.word);
        let Some(bytes) = bytes_of(&word) else {
            let shown = String::from_utf8_lossy(&word);
            return Err(self.failure(&format!("`{}` is not whole bytes in hex", excerpt(&shown))));
        };
        for byte in bytes {
            let slot = Slot { begins_line: !self.has_bytes, ..Slot::new(byte, None, self.place) };
            self.has_bytes = true;
            match self.label {
                Label::Mosi if self.held[0].len() < LONGEST_PAIR => self.held[0].push(slot),
                Label::Miso if self.held[1].len() < self.held[0].len() => self.held[1].push(slot),
                _ => {
                    self.release()?;
                    self.sink.push(slot)?;
                }
            }
        }
        word.clear();
        self.word = word;
        Ok(())
    }

    /// Passes the held bytes on: as one transfer where both lines have as many, and else in turn.
    fn release(&mut self) -> Result {
        if self.held[0].is_empty() {
            return Ok(());
        }
        let [mosi, miso] = take(&mut self.held);
        if mosi.len() != miso.len() {
            return mosi.into_iter().chain(miso).try_for_each(|slot| self.sink.push(slot));
        }
        let mut pairs = mosi.into_iter().zip(miso);
        pairs.try_for_each(|(sent, received)| {
            self.sink.push(Slot { miso: Some(received.byte), ..sent })
        })
    }

    fn failure(&self, cause: &str) -> Failure {
        Failure::new(format!("line {}: {cause}", self.place.line)).help(
            "begin a remark with `#`; for CSV with an unknown header give --columns, \
             and for raw bytes --binary",
        )
    }
}

fn is_direction(word: &[u8]) -> bool {
    [&b"mosi"[..], b"miso", b"tx", b"rx"].iter().any(|name| word.eq_ignore_ascii_case(name))
}

/// The bytes of `1E`, `0x1e`, `\x1E`, `$1E`, `1Eh`, `0x1`, or of a run such as `1E0136A8`.
pub fn bytes_of(word: &[u8]) -> Option<impl Iterator<Item = u8>> {
    let digits = match word {
        [b'0' | b'\\', b'x' | b'X', digits @ ..]
        | [b'$', digits @ ..]
        | [digits @ .., b'h' | b'H'] => digits,
        digits => digits,
    };
    let is_whole = digits.len() == 1 || !digits.is_empty() && digits.len().is_multiple_of(2);
    let value = |byte, &digit: &u8| byte << 4 | char::from(digit).to_digit(16).unwrap_or(0) as u8;
    let bytes = digits.chunks(2).map(move |pair| pair.iter().fold(0, value));
    (is_whole && digits.iter().all(u8::is_ascii_hexdigit)).then_some(bytes)
}
