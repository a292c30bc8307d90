//! Lines of a bounded length, with any line ending, and their cells.

use super::unreadable;
use crate::failure::{Failure, Result};
use csv_core::ReadFieldResult;
use std::borrow::Cow;
use std::io::BufRead;

const LONGEST: usize = 1 << 16;

pub struct Lines<'a> {
    text: &'a mut dyn BufRead,
    line: Vec<u8>,
    number: u64,
    after_return: bool,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a mut dyn BufRead) -> Self {
        Self { text, line: Vec::new(), number: 0, after_return: false }
    }

    /// The next line and its number, from 1.
    pub fn next(&mut self) -> Result<Option<(u64, Cow<'_, str>)>> {
        self.line.clear();
        self.number += 1;
        loop {
            let buffer = self.text.fill_buf().map_err(unreadable)?;
            if std::mem::take(&mut self.after_return) && buffer.first() == Some(&b'\n') {
                self.text.consume(1);
                continue;
            }
            let end = buffer.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let (length, at_end) = (end.unwrap_or(buffer.len()), buffer.is_empty());
            self.line.extend_from_slice(&buffer[..length]);
            self.after_return = buffer.get(length) == Some(&b'\r');
            self.text.consume(length + usize::from(end.is_some()));
            if self.line.len() > LONGEST {
                return Err(Failure::new(format!("line {} is too long for a row", self.number)));
            } else if at_end && self.line.is_empty() {
                return Ok(None);
            } else if at_end || end.is_some() {
                return Ok(Some((self.number, String::from_utf8_lossy(&self.line))));
            }
        }
    }
}

/// Whether it is empty, nothing but delimiters, or a comment.
pub fn is_blank(line: &str) -> bool {
    let is_comment = line.starts_with('#') || line.starts_with("; ") || line.starts_with("sep=");
    is_comment || line.chars().all(|c| c.is_whitespace() || ",;\"\x1A".contains(c))
}

pub struct Splitter {
    reader: csv_core::Reader,
    buffer: Vec<u8>,
}

impl Splitter {
    pub fn new(delimiter: u8) -> Self {
        Self {
            reader: csv_core::ReaderBuilder::new().delimiter(delimiter).build(),
            buffer: Vec::new(),
        }
    }

    pub fn split(&mut self, line: &str) -> Vec<String> {
        self.reader.reset();
        self.buffer.resize(line.len() + 1, 0);
        let (mut rest, mut cells, mut filled) = (line.as_bytes(), Vec::new(), 0);
        loop {
            let (result, read, written) = self.reader.read_field(rest, &mut self.buffer[filled..]);
            (rest, filled) = (&rest[read..], filled + written);
            match result {
                ReadFieldResult::InputEmpty => {}
                ReadFieldResult::Field { .. } => {
                    cells.push(String::from_utf8_lossy(&self.buffer[..filled]).into_owned());
                    filled = 0;
                }
                ReadFieldResult::OutputFull | ReadFieldResult::End => return cells,
            }
        }
    }
}
