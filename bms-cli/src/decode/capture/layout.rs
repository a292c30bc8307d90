//! What the columns of a CSV file hold, by its header and its first rows.

use super::Options;
use super::cell::Radix;
use super::lines::{Splitter, is_blank};
use crate::failure::{Failure, Result};
use crate::value::parse_count;
use bms_codegen::model::Unit;

/// How far down a header is looked for, past titles and comments.
const HEADER_LINES: usize = 30;
/// How many rows are looked at to tell how bytes are written.
const SAMPLE_ROWS: usize = 500;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Column {
    /// With the seconds in one of its units.
    Time(f64),
    /// A UART's line, or the only one.
    Data,
    Mosi,
    Miso,
    Clock,
    Select,
    /// It changes with each transfer.
    Packet,
    /// Logic 2's `enable`, `result`, `disable` or `data`.
    Event,
    Analyser,
    Error,
    /// A channel that the user has not named.
    Unnamed,
    Other,
}

pub struct Layout {
    pub delimiter: u8,
    pub columns: Vec<Column>,
    /// The lines up to and with the header.
    pub skip: u64,
    pub header: Vec<String>,
    pub radix: Radix,
    pub holds_levels: bool,
    pub sample_rate: Option<f64>,
}

impl Layout {
    /// `None` for text that is no table.
    pub fn detect(sample: &[&str], options: &Options) -> Result<Option<Self>> {
        let comment =
            |key| sample.iter().find_map(|line| line.strip_prefix(';')?.trim().strip_prefix(key));
        // sigrok names its channels in a comment, and heads each of their columns with `logic`.
        let channels = comment("Channels").and_then(|rest| rest.split_once(": ")).map(|it| it.1);
        let rate = comment("Samplerate:").and_then(|rate| parse_count(Unit::Hertz, rate).ok());

        let lines = sample.iter().enumerate().filter(|(_, line)| !is_blank(line));
        let mut tables = lines.take(HEADER_LINES).map(|(index, line)| {
            let delimiter = *b",;\t"
                .iter()
                .max_by_key(|&&it| Splitter::new(it).split(line).len())
                .unwrap_or(&b',');
            let header = Splitter::new(delimiter).split(line);
            let mut names = channels.unwrap_or_default().split(',');
            let name = |it: &String| match classify(if it == "logic" {
                names.next().unwrap_or(it)
            } else {
                it
            }) {
                Column::Other if channels.is_some() && it.starts_with(char::is_alphabetic) => {
                    Column::Unnamed
                }
                column => column,
            };
            let columns: Vec<_> = header.iter().map(name).collect();
            let (radix, sample_rate) = (Radix::Decimal, rate.map(|rate| rate as f64));
            Self {
                delimiter,
                columns,
                skip: index as u64 + 1,
                header,
                radix,
                holds_levels: false,
                sample_rate,
            }
        });
        let first = tables.clone().find(|table| table.header.len() == options.columns.len());
        let mut layout = match (tables.find(Self::is_header), first) {
            (Some(layout), _) => layout,
            (None, _) if options.columns.is_empty() => return Ok(None),
            (None, Some(first)) if first.has_numbers() => {
                Self { skip: first.skip - 1, header: Vec::new(), ..first }
            }
            (None, Some(first)) => first,
            (None, None) => {
                return Err(Failure::new("no row has as many columns as --columns names"));
            }
        };
        layout.assign(options)?;

        let mut splitter = Splitter::new(layout.delimiter);
        let body = sample.iter().skip(layout.skip as usize).filter(|line| !is_blank(line));
        let rows: Vec<_> = body.take(SAMPLE_ROWS).map(|line| splitter.split(line)).collect();
        let lanes = [Column::Data, Column::Mosi, Column::Miso];
        let cells = rows
            .iter()
            .flat_map(|row| lanes.map(|lane| layout.cell(row, lane).unwrap_or_default()));
        let radix = options.radix.unwrap_or_else(|| Radix::guess(cells.clone()));
        let holds_levels = layout.has(Column::Clock)
            || !rows.is_empty() && cells.clone().all(|cell| matches!(cell.trim(), "" | "0" | "1"));
        (layout.radix, layout.holds_levels) = (radix, holds_levels);
        Ok(Some(layout))
    }

    fn is_header(&self) -> bool {
        let lanes = [Column::Data, Column::Mosi, Column::Miso, Column::Unnamed];
        // A lone word is a header only if it cannot label hex.
        let is_label = self.columns.len() == 1 && self.header[0].contains([':', ' ']);
        lanes.into_iter().any(|lane| self.has(lane)) && !self.has_numbers() && !is_label
    }

    fn has_numbers(&self) -> bool {
        let is_number = |cell: &str| cell.starts_with("0x") || cell.parse::<f64>().is_ok();
        self.header.iter().any(|cell| is_number(cell.trim()))
    }

    /// Settles which columns hold the bytes.
    fn assign(&mut self, options: &Options) -> Result {
        if !options.columns.is_empty() {
            let old = self.columns.iter().copied().chain(std::iter::repeat(Column::Other));
            let named =
                options.columns.iter().zip(old).map(|(name, old)| match (classify(name), old) {
                    (Column::Time(_), Column::Time(_)) => old,
                    (new, _) => new,
                });
            self.columns = named.collect();
        } else if let (Some(wanted), false) = (&options.channel, self.has(Column::Analyser)) {
            for (column, name) in self.columns.iter_mut().zip(&self.header) {
                if matches!(column, Column::Data | Column::Unnamed) {
                    let is_wanted = name.trim().eq_ignore_ascii_case(wanted.trim());
                    *column = if is_wanted { Column::Data } else { Column::Other };
                }
            }
        }
        let count = |kind| self.columns.iter().filter(|&&column| column == kind).count();
        match [Column::Data, Column::Mosi, Column::Miso, Column::Unnamed].map(count) {
            [0, 0, 0, 1] => {
                let unnamed = self.columns.iter_mut().filter(|it| **it == Column::Unnamed);
                unnamed.for_each(|column| *column = Column::Data);
                Ok(())
            }
            [0, 0, 0, _] | [(2..), ..] | [_, (2..), ..] | [_, _, (2..), _] => {
                Err(Failure::new(format!("line {}: the header does not tell which columns to take", self.skip))
                    .help("name each column, as in `--columns time,clk,mosi,miso,cs` or `--columns time,-,data`"))
            }
            _ => Ok(()),
        }
    }

    pub fn has(&self, column: Column) -> bool {
        self.columns.contains(&column)
    }

    /// `None` where the table has no such column. Some programs leave out a row's last empty cells.
    pub fn cell<'a>(&self, row: &'a [String], column: Column) -> Option<&'a str> {
        let index = self.columns.iter().position(|&it| it == column)?;
        Some(row.get(index).map_or("", String::as_str))
    }

    pub fn time(&self, row: &[String]) -> Option<f64> {
        let (cell, unit) =
            row.iter().zip(&self.columns).find_map(|(cell, column)| match column {
                Column::Time(unit) => Some((cell, unit)),
                _ => None,
            })?;
        let time = cell.trim().replace(',', ".").parse::<f64>().ok()? * unit;
        time.is_finite().then_some(time)
    }
}

/// By the words of its name, such as `Time [s]` or `SPI: MOSI data`.
fn classify(name: &str) -> Column {
    let name = name.trim().to_lowercase();
    let words: Vec<_> =
        name.split(|c: char| !c.is_alphanumeric()).filter(|it| !it.is_empty()).collect();
    let has = |names: &[&str]| words.iter().any(|word| names.contains(word));
    let is_number = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    match words[..] {
        // A label and its bytes, in pasted hex.
        [_, .., last] if last.len() == 2 && last.bytes().all(|byte| byte.is_ascii_hexdigit()) => {
            Column::Other
        }
        _ if has(&["error"]) => Column::Error,
        _ if has(&["ns", "nanoseconds"]) => Column::Time(1e-9),
        _ if has(&["us", "µs", "microseconds"]) => Column::Time(1e-6),
        _ if has(&["ms", "milliseconds"]) => Column::Time(1e-3),
        _ if has(&["time", "timestamp", "seconds"]) => Column::Time(1.0),
        _ if has(&["mosi", "copi"]) => Column::Mosi,
        _ if has(&["miso", "cipo"]) => Column::Miso,
        _ if has(&["clk", "sck", "sclk", "clock"]) => Column::Clock,
        _ if has(&["cs", "csb", "csn", "ncs", "ss", "nss", "sen", "enable", "select"]) => {
            Column::Select
        }
        _ if has(&["packet"]) => Column::Packet,
        ["type"] => Column::Event,
        ["name"] | ["analyzer", "name"] => Column::Analyser,
        ["data" | "value" | "byte" | "uart" | "rx" | "tx"] | ["rx" | "tx", "data"] => Column::Data,
        [.., "rx" | "tx"] if has(&["uart"]) => Column::Data,
        ["logic"] => Column::Unnamed,
        ["channel", number] if is_number(number) => Column::Unnamed,
        _ => Column::Other,
    }
}
