//! CSV: the tables of Saleae Logic 1 and 2, the samples of sigrok, and others like them.

use super::annotations::{self, Annotation};
use super::cell::Radix;
use super::channels::Column;
use super::layout::{Layout, level};
use super::lines::{Lines, Splitter, is_blank};
use super::{Channel, Options, Place, Sink, Slot, Wiring, excerpt, levels};
use crate::failure::{Failure, Result};

enum Rows<'a> {
    Levels(levels::Decoder),
    Bytes(ByteRows<'a>),
    Annotations(annotations::Reader<'a>),
}

pub fn read(
    mut lines: Lines<'_>,
    layout: &Layout,
    options: &Options,
    wiring: Wiring,
    sink: &mut dyn Sink,
) -> Result {
    let channels = &layout.channels;
    let mut rows = if channels.has(Column::Row) || channels.has(Column::Class) {
        Rows::Annotations(annotations::Reader::new(options, false))
    } else if layout.holds_levels {
        Rows::Levels(levels::Decoder::new(channels.clone(), wiring, options.baud)?)
    } else if channels.count(Column::Data) > 1 {
        return Err(channels.unclear());
    } else {
        Rows::Bytes(ByteRows { layout, channel: Channel::new(options), packet: String::new() })
    };
    let mut splitter = Splitter::new(layout.delimiter);
    let mut samples = 0.0;
    while let Some((number, line)) = lines.next_row(layout.delimiter)? {
        if number <= layout.skip || is_blank(&line) {
            continue;
        }
        let row = splitter.split_row(&line, channels.columns.len());
        // Two exports may have been joined.
        if row == layout.header {
            sink.gap()?;
            continue;
        }
        let counted = layout.sample_rate.map(|rate| samples / rate);
        let place = Place { line: number, time: layout.time(&row).or(counted) };
        samples += 1.0;
        let taken = match &mut rows {
            Rows::Levels(decoder) => {
                row_levels(layout, &row).and_then(|row| decoder.take(&row, place, sink))
            }
            Rows::Bytes(bytes) => bytes.take(&row, place, sink),
            Rows::Annotations(reader) => reader.take(&annotation(layout, &row), place, sink),
        };
        taken.map_err(|failure| failure.at(format_args!("line {number}")))?;
    }
    match rows {
        Rows::Levels(mut decoder) => decoder.finish(sink),
        Rows::Bytes(_) => Ok(()),
        Rows::Annotations(reader) => reader.finish(sink),
    }
}

fn row_levels(layout: &Layout, row: &[String]) -> Result<Vec<Option<bool>>> {
    use Column::{Clock, Data, Miso, Mosi, Select};
    let levels = layout.channels.columns.iter().enumerate().map(|(index, column)| {
        let cell = row.get(index).map_or("", |cell| cell.trim());
        if !matches!(column, Data | Mosi | Miso | Clock | Select) {
            return Ok(None);
        }
        level(cell).ok_or_else(|| Failure::new(format!("`{}` is not a logic level", excerpt(cell))))
    });
    levels.collect()
}

fn annotation<'a>(layout: &Layout, row: &'a [String]) -> Annotation<'a> {
    let cell = |column| layout.cell(row, column).map(str::trim);
    Annotation {
        first_sample: cell(Column::Sample).and_then(|sample| sample.parse().ok()),
        row: cell(Column::Class).or(cell(Column::Row)).unwrap_or_default(),
        text: cell(Column::Data).unwrap_or_default(),
    }
}

struct ByteRows<'a> {
    layout: &'a Layout,
    channel: Channel<'a>,
    packet: String,
}

impl ByteRows<'_> {
    fn take(&mut self, row: &[String], place: Place, sink: &mut dyn Sink) -> Result {
        let layout = self.layout;
        let cell = |column| layout.cell(row, column).unwrap_or_default();
        if layout.channels.has(Column::Analyser)
            && !self.channel.takes(cell(Column::Analyser).trim())?
        {
            return Ok(());
        }
        let is_edge = ["enable", "disable"]
            .iter()
            .any(|it| cell(Column::Event).trim().eq_ignore_ascii_case(it));
        if is_edge || self.packet != cell(Column::Packet).trim() {
            cell(Column::Packet).trim().clone_into(&mut self.packet);
            sink.gap()?;
        }

        let (lanes, has_error) = layout.lanes(row);
        let [data, mosi, miso] = lanes;
        let bytes = |column, text: &str| {
            // Some versions of Logic 2 write a UART's byte with 64 bits.
            let short = text.strip_prefix("0x00000000000000").filter(|_| column == Column::Data);
            short.map_or_else(|| layout.radix.bytes(text), |it| Radix::Hex.bytes(it)).ok_or_else(
                || {
                    Failure::new(format!("`{}` is not a byte", excerpt(text)))
                        .help("export the bytes in hex, or tell how they are written with --radix")
                },
            )
        };
        let mut main = [bytes(Column::Data, data)?, bytes(Column::Mosi, mosi)?].concat();
        let mut miso = bytes(Column::Miso, miso)?;
        if main.is_empty() {
            main = std::mem::take(&mut miso);
        } else if !miso.is_empty() && miso.len() != main.len() {
            return Err(Failure::new("MOSI and MISO differ in length"));
        }
        for (index, &byte) in main.iter().enumerate() {
            let slot = Slot::new(byte, miso.get(index).copied(), place);
            if has_error {
                sink.damaged(slot, "the analyser marks an error")?
            } else {
                sink.push(slot)?
            }
        }
        Ok(())
    }
}
