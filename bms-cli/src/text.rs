//! Text for terminals and programs.

use crate::failure::Result;
use bms_codegen::is_unprintable;
use std::borrow::Cow;
use std::fmt::Write as _;
use std::io::{self, Write};

/// Text on one line that a terminal only shows: it holds nothing that moves the cursor, sets a
/// colour or reorders its neighbours.
pub fn printable(text: &str) -> Cow<'_, str> {
    if !text.contains(is_unprintable) {
        return text.into();
    }
    let replace = |character| match character {
        '\n' | '\r' | '\t' => ' ',
        _ if is_unprintable(character) => '\u{FFFD}',
        _ => character,
    };
    text.chars().map(replace).collect()
}

/// Text that a spreadsheet does not take for a formula.
pub fn spreadsheet_text(text: &str) -> String {
    let text = printable(text);
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    format!("{guard}{text}")
}

/// Upper-case pairs with spaces between them.
pub fn hex_bytes(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len() * 3);
    for byte in bytes {
        _ = write!(text, "{byte:02X} ");
    }
    text.pop();
    text
}

/// A number and its noun, such as `1 device` or `2 devices`.
pub fn counted(count: impl TryInto<u64>, noun: &str) -> String {
    let count = count.try_into().unwrap_or(u64::MAX);
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The name of an enum's variant, such as `not_ready`.
pub fn snake_case(variant: impl std::fmt::Debug) -> String {
    let mut name = String::new();
    for character in format!("{variant:?}").chars() {
        name.extend((character.is_uppercase() && !name.is_empty()).then_some('_'));
        name.push(character.to_ascii_lowercase());
    }
    name
}

pub fn print_line(line: &str) -> Result {
    Ok(writeln!(io::stdout(), "{}", printable(line))?)
}

/// Prints rows with aligned columns, and leaves out the columns that are empty.
pub fn print_table<const N: usize>(indent: &str, rows: &[[String; N]]) -> Result {
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max();
    let widths: [usize; N] = std::array::from_fn(|column| width(column).unwrap_or(0));
    for row in rows {
        let mut line = indent.to_owned();
        for (cell, width) in row.iter().zip(widths).filter(|&(_, width)| width > 0) {
            _ = write!(line, "{cell}{}  ", " ".repeat(width - cell.chars().count()));
        }
        print_line(line.trim_end())?;
    }
    Ok(())
}

pub fn print_json(value: &serde_json::Value) -> Result {
    Ok(writeln!(io::stdout(), "{}", json_text(&format!("{value:#}")))?)
}

/// Escapes what JSON lets through, though a terminal acts on it.
pub fn json_text(json: &str) -> String {
    let mut text = String::with_capacity(json.len());
    for character in json.chars() {
        if character != '\n' && is_unprintable(character) {
            _ = write!(text, "\\u{:04x}", u32::from(character));
        } else {
            text.push(character);
        }
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_stays_text() {
        assert_eq!(printable("a\x1B[2J\nb\u{202E}\u{9B}µ"), "a\u{FFFD}[2J b\u{FFFD}\u{FFFD}µ");
        let cases =
            [("=1+1", "'=1+1"), ("\t@SUM(A1)", "' @SUM(A1)"), ("-x", "'-x"), ("a=b", "a=b")];
        for (text, cell) in cases {
            assert_eq!(spreadsheet_text(text), cell);
        }
    }
}
