//! Lines of a bounded length, with any line ending, and their cells.

use super::unreadable;
use crate::failure::{Failure, Result};
use csv_core::ReadFieldResult;
use std::borrow::Cow;
use std::io::BufRead;

const LONGEST: usize = 1 << 16;
const BARE_QUOTE: &str = r#"""""#;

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
        Ok(self.append()?.then(|| (self.number, String::from_utf8_lossy(&self.line))))
    }

    /// The next row of a table. Logic 2 writes the bytes 0A and 0D as they are, in quotes.
    pub fn next_row(&mut self, delimiter: u8) -> Result<Option<(u64, Cow<'_, str>)>> {
        self.line.clear();
        if !self.append()? {
            return Ok(None);
        }
        let first = self.number;
        while self.line.ends_with(&[delimiter, b'"']) && is_open(&self.line, delimiter) {
            let is_return = self.after_return && !self.end_return()?;
            if self.text.fill_buf().map_err(unreadable)?.first() != Some(&b'"') {
                break;
            }
            self.line.push(if is_return { b'\r' } else { b'\n' });
            self.append()?;
        }
        Ok(Some((first, String::from_utf8_lossy(&self.line))))
    }

    /// Takes the line feed that follows a carriage return, and says whether there was one.
    fn end_return(&mut self) -> Result<bool> {
        let next = self.text.fill_buf().map_err(unreadable)?.first();
        let is_pair = std::mem::take(&mut self.after_return) && next == Some(&b'\n');
        self.text.consume(is_pair.into());
        Ok(is_pair)
    }

    /// Adds a line to what is held, and says whether there was one.
    fn append(&mut self) -> Result<bool> {
        self.number += 1;
        self.end_return()?;
        loop {
            let buffer = self.text.fill_buf().map_err(unreadable)?;
            let end = buffer.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let (length, at_end) = (end.unwrap_or(buffer.len()), buffer.is_empty());
            self.line.extend_from_slice(&buffer[..length]);
            self.after_return = buffer.get(length) == Some(&b'\r');
            self.text.consume(length + usize::from(end.is_some()));
            if self.line.len() > LONGEST {
                return Err(Failure::new(format!("line {} is too long for a row", self.number)));
            } else if at_end || end.is_some() {
                return Ok(!(at_end && self.line.is_empty()));
            }
        }
    }
}

/// Whether it is empty, nothing but delimiters, or a comment.
pub fn is_blank(line: &str) -> bool {
    let is_comment = ["#", "; ", "sep=", "META "].iter().any(|start| line.starts_with(start));
    is_comment || line.chars().all(|c| c.is_whitespace() || ",;\"\x1A".contains(c))
}

/// Whether it ends within quotes.
fn is_open(line: &[u8], delimiter: u8) -> bool {
    let cells = line.split(|&byte| byte == delimiter).filter(|cell| *cell != BARE_QUOTE.as_bytes());
    cells.flatten().filter(|&&byte| byte == b'"').count() % 2 == 1
}

pub struct Splitter {
    delimiter: u8,
    reader: csv_core::Reader,
    buffer: Vec<u8>,
}

impl Splitter {
    pub fn new(delimiter: u8) -> Self {
        Self {
            delimiter,
            reader: csv_core::ReaderBuilder::new().delimiter(delimiter).build(),
            buffer: Vec::new(),
        }
    }

    /// A row that should have `width` cells. Logic writes the byte 22 with no escape: version 1 by
    /// itself, and version 2 between quotes.
    pub fn split_row(&mut self, line: &str, width: usize) -> Vec<String> {
        let delimiter = char::from(self.delimiter);
        if !line.split(delimiter).any(|cell| cell == BARE_QUOTE || cell == "\"") {
            return self.split(line);
        }
        let plain: Vec<_> = line.split(delimiter).collect();
        let escaped = plain.iter().map(|&cell| if cell == BARE_QUOTE { r#""""""# } else { cell });
        let cells = self.split(&escaped.collect::<Vec<_>>().join(&delimiter.to_string()));
        let is_misread = cells.len() < width || is_open(line.as_bytes(), self.delimiter);
        if is_misread && plain.len() == width {
            plain.into_iter().map(Into::into).collect()
        } else {
            cells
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
