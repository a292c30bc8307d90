//! A table in text, with whichever separator makes a header of one of its rows.

use super::columns::{Column, Header};
use super::{MOST_COLUMNS, MOST_ROWS, Notes, Place, Sheet, too_large};
use crate::failure::Result;

const SEPARATORS: &[u8] = b",;\t|:~^ ";
const MOST_CELLS: usize = 2_000_000;
/// How much of the text is searched for the header.
const START: usize = 64 << 10;

pub fn read(text: &str, notes: &mut Notes) -> Result<Sheet> {
    let start = &text[..text.floor_char_boundary(START)];
    let header = |separator| Header::find(&rows(start, separator).ok()?);
    let found = SEPARATORS.iter().rev().filter_map(|&it| Some((it, header(it)?)));
    let Some((separator, header)) = found.max_by_key(|(_, header)| header.known_columns()) else {
        return Ok(Sheet { name: None, rows: Vec::new() });
    };

    if text.matches(char::from(separator)).nth(MOST_CELLS).is_some() && separator != b' ' {
        return Err(too_large(format!("{MOST_CELLS} cells, with the empty ones")));
    }
    let mut rows = rows(text, separator)?;
    let (separator, last) = (char::from(separator), header.length - 1);
    for (number, cells) in rows.iter_mut().skip(header.row + 1) {
        let holds_a_row = |cell: &String| {
            cell.lines()
                .skip(1)
                .any(|line| separator != ' ' && line.matches(separator).count() >= last)
        };
        if cells.iter().any(holds_a_row) {
            let text = "a cell seems to hold the rows below it; is a closing quote missing?";
            notes.lose(Place::Row(None, *number), text);
        }
        if header.index(Column::Doc) == Some(last) && cells.len() > header.length {
            let joint = if separator == ' ' { " ".to_owned() } else { format!("{separator} ") };
            let doc = cells.split_off(last).join(&joint);
            cells.push(doc);
            if separator != ' ' {
                let text = "the cells past the header's end are read as more of the description";
                notes.assume(Place::Row(None, *number), text);
            }
        }
    }
    Ok(Sheet { name: None, rows })
}

/// Rows count as a spreadsheet shows them: an empty line is one, and so is a cell of several lines.
fn rows(text: &str, separator: u8) -> Result<Vec<(usize, Vec<String>)>> {
    // A quote counts only right after its separator, where people like to type a space.
    let padded = format!("{} \"", char::from(separator));
    let is_padded = text.contains(&padded) && !text.contains(&padded.replace(" \"", "\""));
    let text =
        &if is_padded { text.replace(&padded, &padded.replace(" \"", "\"")) } else { text.into() };

    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(separator);
    let mut reader = builder.from_reader(text.as_bytes());
    let (mut rows, mut number, mut record) = (Vec::new(), 0, csv::StringRecord::new());
    while reader.read_record(&mut record).unwrap_or(false) {
        let start = record.position().map_or(0, |position| position.byte() as usize);
        number += 1 + text.as_bytes()[start..].iter().take_while(|&&byte| byte == b'\n').count();
        let cells = record.iter().map(str::trim);
        let mut cells: Vec<_> =
            cells.filter(|cell| separator != b' ' || !cell.is_empty()).collect();
        while cells.pop_if(|last| last.is_empty()).is_some() {}
        if rows.len() == MOST_ROWS || cells.len() > MOST_COLUMNS {
            return Err(too_large(format!("{MOST_ROWS} rows of {MOST_COLUMNS} cells")));
        }
        if !cells.is_empty() {
            rows.push((number, cells.into_iter().map(str::to_owned).collect()));
        }
    }
    Ok(rows)
}
