//! What the columns of a CSV file hold, by its header and its first rows.

use super::Options;
use super::cell::Radix;
use super::channels::{Channels, Column, classify};
use super::lines::{Splitter, is_blank};
use super::time::{self, Moment};
use crate::failure::{Failure, Result};
use crate::value::parse_count;
use bms_codegen::model::Unit;

/// How far down a header is looked for, past titles and comments.
const HEADER_LINES: usize = 30;
/// How many rows are looked at to tell how bytes are written.
const SAMPLE_ROWS: usize = 500;

pub struct Layout {
    pub delimiter: u8,
    pub channels: Channels,
    /// The lines up to and with the header.
    pub skip: u64,
    pub header: Vec<String>,
    pub radix: Radix,
    pub holds_levels: bool,
    pub sample_rate: Option<f64>,
    /// The time of the first row, where that is a date.
    start: Option<Moment>,
}

/// What sigrok says in the comments above its table.
struct Sigrok<'a> {
    channels: Vec<&'a str>,
    sample_rate: Option<f64>,
}

impl Layout {
    /// `None` for text that is no table.
    pub fn detect(sample: &[&str], options: &Options) -> Result<Option<Self>> {
        let sigrok = Sigrok::read(sample);
        let lines = sample.iter().enumerate().filter(|(_, line)| !is_blank(line));
        let mut tables = lines.clone().zip(lines.skip(1).map(Some).chain([None]));
        let mut tables = tables.by_ref().take(HEADER_LINES).map(|((index, line), next)| {
            Self::headed_by(line, index as u64 + 1, next.map_or("", |next| next.1), &sigrok)
        });
        let mut first = None;
        let headed = tables.find_map(|table| match table.is_header() {
            true => Some(table),
            false => {
                first = first
                    .take()
                    .or(Some(table).filter(|it| it.header.len() == options.columns.len()));
                None
            }
        });
        let mut layout = match (headed, first) {
            (Some(layout), _) => layout,
            (None, _) if options.columns.is_empty() => return Ok(None),
            (None, Some(first)) if first.has_numbers() => first.without_header(),
            (None, Some(first)) => first,
            (None, None) => {
                return Err(Failure::new("no row has as many columns as --columns names"));
            }
        };
        layout.channels.assign(&options.columns, options.channel.as_deref())?;

        let (mut splitter, width) =
            (Splitter::new(layout.delimiter), layout.channels.columns.len());
        let body = sample.iter().skip(layout.skip as usize).filter(|line| !is_blank(line));
        let rows: Vec<_> =
            body.take(SAMPLE_ROWS).map(|line| splitter.split_row(line, width)).collect();
        let cells = rows.iter().flat_map(|row| layout.lanes(row).0);
        let radix = options.radix.unwrap_or_else(|| Radix::guess(cells.clone()));
        let is_level = |cell: &str| cell.trim().is_empty() || level(cell.trim()).is_some();
        layout.holds_levels =
            layout.channels.has(Column::Clock) || !rows.is_empty() && cells.clone().all(is_level);
        layout.start = rows.first().and_then(|row| Moment::parse(layout.time_cell(row)?.0));
        Ok(Some(Self { radix, ..layout }))
    }

    /// The table that has this line as its header, with `next` as its first row.
    fn headed_by(line: &str, number: u64, next: &str, sigrok: &Sigrok<'_>) -> Self {
        let split = |delimiter, line| Splitter::new(delimiter).split(line);
        let delimiter = *b",;\t".iter().max_by_key(|&&it| split(it, line).len()).unwrap_or(&b',');
        let header = split(delimiter, line);
        let channels = Channels { columns: Vec::new(), names: header.clone(), line: Some(number) };
        let mut table = Self {
            delimiter,
            channels,
            skip: number,
            header,
            radix: Radix::Decimal,
            holds_levels: false,
            sample_rate: sigrok.sample_rate,
            start: None,
        };
        // sigrok heads each channel with `logic`, or with nothing at all.
        let mut names = sigrok.channels.iter().map(|name| name.trim().to_owned());
        let width = table.header.len();
        if table.has_numbers()
            && names.len() > 0
            && matches!(width.checked_sub(names.len()), Some(0 | 1))
        {
            let time = (width > names.len()).then(|| "Time".to_owned());
            table.channels.names = time.into_iter().chain(names.by_ref()).collect();
            table = table.without_header();
        }
        for name in table.channels.names.iter_mut().filter(|name| *name == "logic") {
            *name = names.next().unwrap_or_else(|| name.clone());
        }

        let columns: Vec<_> = table.channels.names.iter().map(|name| classify(name)).collect();
        let is_timed = columns.iter().any(|column| matches!(column, Column::Time(_)));
        let first_row = split(delimiter, next);
        let named = columns.iter().zip(&table.channels.names).enumerate();
        let columns = named.map(|(index, (&column, name))| {
            // The user's own name for a channel. pandas leaves that of its index empty.
            let has_level = first_row.get(index).is_some_and(|cell| level(cell.trim()).is_some());
            let is_channel = !sigrok.channels.is_empty() || is_timed && has_level;
            match column {
                Column::Other if is_channel && name.trim().starts_with(char::is_alphabetic) => {
                    Column::Unnamed
                }
                Column::Time(unit) => Column::Time(sigrok.time_unit().unwrap_or(unit)),
                column => column,
            }
        });
        table.channels.columns = columns.collect();
        table
    }

    fn without_header(self) -> Self {
        Self { skip: self.skip - 1, header: Vec::new(), ..self }
    }

    fn is_header(&self) -> bool {
        let lanes = [Column::Data, Column::Mosi, Column::Miso, Column::Result, Column::Unnamed];
        // A lone word is a header only if it cannot label hex.
        let is_label = matches!(&self.header[..], [word] if word.contains([':', ' ']));
        lanes.into_iter().any(|lane| self.channels.has(lane)) && !self.has_numbers() && !is_label
    }

    fn has_numbers(&self) -> bool {
        let is_number = |cell: &str| cell.starts_with("0x") || cell.parse::<f64>().is_ok();
        self.header.iter().any(|cell| is_number(cell.trim()))
    }

    /// `None` where the table has no such column. Some programs leave out a row's last empty cells.
    pub fn cell<'a>(&self, row: &'a [String], column: Column) -> Option<&'a str> {
        Some(row.get(self.channels.position(column)?).map_or("", String::as_str))
    }

    /// The bytes of the only line, of MOSI and of MISO, and whether the analyser marks an error.
    pub fn lanes<'a>(&self, row: &'a [String]) -> ([&'a str; 3], bool) {
        let Some(result) = self.cell(row, Column::Result) else {
            let mut errors =
                row.iter().zip(&self.channels.columns).filter(|it| *it.1 == Column::Error);
            let is_set =
                |cell: &str| !matches!(&*cell.trim().to_lowercase(), "" | "0" | "0.0" | "false");
            let lanes = [Column::Data, Column::Mosi, Column::Miso];
            let lanes = lanes.map(|lane| self.cell(row, lane).unwrap_or_default());
            return (lanes, errors.any(|(cell, _)| is_set(cell)));
        };
        // `0x78`, `0x78 (framing error)` or `MOSI: 0x00;  MISO: 0x60`.
        let marked = result.rsplit_once(" (").filter(|(_, remark)| remark.contains("error"));
        let result = marked.map_or(result, |(bytes, _)| bytes);
        let (sent, miso) = result.split_once("MISO: ").unwrap_or((result, ""));
        let lanes = match sent.trim_start().strip_prefix("MOSI: ") {
            Some(mosi) if miso.is_empty() => ["", mosi, ""],
            Some(mosi) => ["", mosi.trim_end().strip_suffix(';').unwrap_or(mosi), miso],
            None => [sent, "", miso],
        };
        (lanes, marked.is_some())
    }

    /// In seconds. Dates count from the first row.
    pub fn time(&self, row: &[String]) -> Option<f64> {
        let (cell, unit) = self.time_cell(row)?;
        match self.start {
            Some(start) => Some(Moment::parse(cell)?.seconds_since(start)),
            None => time::seconds(cell, unit),
        }
    }

    fn time_cell<'a>(&self, row: &'a [String]) -> Option<(&'a str, f64)> {
        row.iter().zip(&self.channels.columns).find_map(|(cell, column)| match *column {
            Column::Time(unit) => Some((cell.as_str(), unit)),
            _ => None,
        })
    }
}

impl<'a> Sigrok<'a> {
    fn read(sample: &[&'a str]) -> Self {
        let comment =
            |key| sample.iter().find_map(|line| line.strip_prefix(';')?.trim().strip_prefix(key));
        let meta = || sample.iter().find_map(|line| line.strip_prefix("META samplerate:"));
        let rate = match comment("Samplerate:") {
            Some(rate) => parse_count(Unit::Hertz, rate).ok().map(|rate| rate as f64),
            None => meta().and_then(|rate| rate.trim().parse().ok()),
        };
        let channels = comment("Channels").and_then(|rest| rest.split_once(": "));
        Self {
            channels: channels.map_or(Vec::new(), |it| it.1.split(',').collect()),
            sample_rate: rate.filter(|rate| (1.0..1e15).contains(rate)),
        }
    }

    /// Its times count a sample as the whole part of its period, in the largest unit that has one.
    fn time_unit(&self) -> Option<f64> {
        let rate = self.sample_rate.filter(|_| !self.channels.is_empty())?;
        let counts_a_second = (0..6).map(|power| 1000f64.powi(power)).find(|&it| it >= rate)?;
        Some(1.0 / ((counts_a_second / rate).floor() * rate))
    }
}

/// The level in a cell, which is `None` in a stretch with no data.
pub fn level(cell: &str) -> Option<Option<bool>> {
    match cell {
        "0" | "0.0" | "0,0" | "False" => Some(Some(false)),
        "1" | "1.0" | "1,0" | "True" => Some(Some(true)),
        "X" => Some(None),
        _ => None,
    }
}
