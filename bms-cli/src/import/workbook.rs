//! The sheets of an xlsx file, as text.

use super::{MOST_BYTES, MOST_COLUMNS, MOST_ROWS, Sheet, too_large};
use crate::failure::{Failure, Result};
use calamine::{DataRef, Reader, Xlsx};
use std::collections::BTreeMap;
use std::fmt::Display;
use std::io::{self, Cursor, Read};

fn unreadable(error: impl Display) -> Failure {
    Failure::new(format!("cannot read it as an xlsx workbook: {error}"))
        .help("save it as xlsx or CSV")
}

pub fn read(bytes: &[u8]) -> Result<Vec<Sheet>> {
    refuse_large_contents(bytes)?;
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(unreadable)?;
    let is_table = |sheet: &&calamine::Sheet| sheet.typ == calamine::SheetType::WorkSheet;
    let names: Vec<_> =
        book.sheets_metadata().iter().filter(is_table).map(|it| it.name.clone()).collect();
    let (mut sheets, mut row_count, mut size) = (Vec::new(), 0, 0);
    for name in names.iter().take(MOST_COLUMNS) {
        // Cell by cell, since one far corner would make a whole range huge.
        let mut cells = book.worksheet_cells_reader(name).map_err(unreadable)?;
        let mut rows = BTreeMap::<usize, Vec<String>>::new();
        while let Some(cell) = cells.next_cell().map_err(unreadable)? {
            let ((row, column), text) = (cell.get_position(), text(cell.get_value()));
            let (row, column) = (row as usize + 1, column as usize);
            if text.is_empty() {
                continue;
            }
            // A shared text counts each time that it is used, and so does an empty cell.
            size += text.len()
                + rows.get(&row).map_or(column, |it| column.saturating_sub(it.len())) * 8;
            if column >= MOST_COLUMNS
                || row_count + rows.len() > MOST_ROWS
                || size as u64 > MOST_BYTES
            {
                let bytes = MOST_BYTES >> 20;
                return Err(too_large(format!(
                    "{MOST_ROWS} rows of {MOST_COLUMNS} cells, and {bytes} MiB"
                )));
            }
            let row = rows.entry(row).or_default();
            row.resize(row.len().max(column + 1), String::new());
            row[column] = text;
        }
        row_count += rows.len();
        sheets.push(Sheet { name: Some(name.clone()), rows: rows.into_iter().collect() });
    }
    if names.len() > MOST_COLUMNS {
        return Err(too_large(format!("{MOST_COLUMNS} sheets")));
    }
    sheets.retain(|sheet| !sheet.rows.is_empty());
    if let [only] = sheets.as_mut_slice() {
        only.name = None;
    }
    Ok(sheets)
}

/// Unpacks it to see, since the sizes that an archive states may be untrue.
fn refuse_large_contents(bytes: &[u8]) -> Result {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    let mut left = MOST_BYTES + 1;
    for index in 0..archive.len() {
        let file = archive.by_index(index).map_err(unreadable)?;
        left -= io::copy(&mut file.take(left), &mut io::sink()).map_err(unreadable)?;
        if left == 0 {
            return Err(too_large(format!("{} MiB, once it is unpacked", MOST_BYTES >> 20)));
        }
    }
    Ok(())
}

fn text(value: &DataRef<'_>) -> String {
    let text = match value {
        DataRef::Empty => String::new(),
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => number.to_string(),
        DataRef::Bool(is_true) => is_true.to_string(),
        DataRef::SharedString(text) => (*text).to_owned(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            text.clone()
        }
        DataRef::Error(error) => error.to_string(),
        // What has become of bits such as `7:4` or `7-4`.
        DataRef::DateTime(time) if time.as_f64() < 2.0 => {
            let minutes = (time.as_f64() * 24.0 * 60.0).round() as u32;
            format!("{}:{:02}:00", minutes / 60, minutes % 60)
        }
        DataRef::DateTime(date) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02}")
        }
    };
    text.trim().replace("\r\n", "\n")
}
