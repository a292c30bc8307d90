//! From bytes, as editors save them, to text.

use crate::limits;
use std::io::{self, Read};
use std::{fs, path::Path};

/// The text of one file, with `\n` for each line end.
#[derive(Clone, Debug)]
pub(crate) struct Source {
    /// What messages call the file.
    pub name: String,
    pub text: String,
}

/// The text up to the first bytes that could not be decoded.
pub(super) struct Undecodable {
    pub before: String,
    pub encoding: &'static str,
}

/// Reads a file, but only so far as to see that it is too large.
pub(crate) fn read_file(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    fs::File::open(path)?.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The size of a file and its parents.
#[derive(Default)]
pub(super) struct Size {
    bytes: usize,
    lines: usize,
}

impl Size {
    pub fn add(&mut self, bytes: &[u8]) {
        let count = |end| bytes.iter().filter(|&&byte| byte == end).count();
        self.bytes += bytes.len();
        self.lines += count(b'\n').max(count(b'\r'));
    }

    pub fn is_too_large(&self) -> bool {
        self.bytes > limits::FILE_BYTES || self.lines > limits::FILE_LINES
    }
}

/// Tells the encoding as YAML 1.2 does in section 5.2: by the byte-order mark, or else by the zero
/// bytes of the first character.
pub(super) fn decode(bytes: &[u8]) -> Result<String, Undecodable> {
    let decoded = match bytes {
        [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, _, ..] => utf32(bytes, u32::from_be_bytes),
        [0xFF, 0xFE, 0, 0, ..] | [_, 0, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, _, ..] => utf16(bytes, u16::from_be_bytes),
        [0xFF, 0xFE, ..] | [_, 0, ..] => utf16(bytes, u16::from_le_bytes),
        _ => utf8(bytes),
    };

    match decoded {
        // DOS tools end a file with Ctrl-Z.
        Ok(text) => Ok(tidy(text.trim_end_matches('\x1A'))),
        Err(error) => Err(Undecodable { before: tidy(&error.before), ..error }),
    }
}

/// Spaces at the end of a line go too, since YAML would keep them inside a block of text.
fn tidy(text: &str) -> String {
    let text = text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\r', "\n");
    let mut tidy = String::with_capacity(text.len());
    for line in text.split_inclusive('\n') {
        match line.strip_suffix('\n') {
            Some(line) => tidy.extend([line.trim_end_matches([' ', '\t']), "\n"]),
            None => tidy.push_str(line),
        }
    }
    tidy
}

fn utf8(bytes: &[u8]) -> Result<String, Undecodable> {
    str::from_utf8(bytes).map(str::to_owned).map_err(|error| Undecodable {
        before: String::from_utf8_lossy(&bytes[..error.valid_up_to()]).into_owned(),
        encoding: "UTF-8",
    })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Undecodable> {
    let (units, rest) = bytes.as_chunks();
    collect(char::decode_utf16(units.iter().copied().map(unit)).map(Result::ok), rest, "UTF-16")
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String, Undecodable> {
    let (units, rest) = bytes.as_chunks();
    collect(units.iter().copied().map(unit).map(char::from_u32), rest, "UTF-32")
}

fn collect(
    characters: impl Iterator<Item = Option<char>>,
    rest: &[u8],
    encoding: &'static str,
) -> Result<String, Undecodable> {
    let mut text = String::new();
    for character in characters {
        match character {
            Some(character) => text.push(character),
            None => return Err(Undecodable { before: text, encoding }),
        }
    }
    if rest.is_empty() { Ok(text) } else { Err(Undecodable { before: text, encoding }) }
}
