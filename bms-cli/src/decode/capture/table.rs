//! CSV: the tables of Saleae Logic 1 and 2, the samples of sigrok, and others like them.

use super::cell::Radix;
use super::layout::{Column, Layout};
use super::levels::{self, Levels};
use super::lines::{Lines, Splitter, is_blank};
use super::{Channel, Options, Place, Sink, Slot, Wiring, excerpt};
use crate::failure::{Failure, Result};

pub fn read(
    mut lines: Lines<'_>,
    layout: &Layout,
    options: &Options,
    wiring: Wiring,
    sink: &mut dyn Sink,
) -> Result {
    let mut splitter = Splitter::new(layout.delimiter);
    let mut bytes = ByteRows { layout, channel: Channel::new(options), packet: String::new() };
    let mut levels = levels::Decoder::new(wiring, options.baud);
    let mut samples = 0.0;
    while let Some((number, line)) = lines.next()? {
        if number <= layout.skip || is_blank(&line) {
            continue;
        }
        let row = splitter.split(&line);
        // Two exports may have been joined.
        if row == layout.header {
            sink.gap()?;
            continue;
        }
        let counted = layout.sample_rate.map(|rate| samples / rate);
        let place = Place { line: number, time: layout.time(&row).or(counted) };
        samples += 1.0;
        let taken = match layout.holds_levels {
            true => row_levels(layout, &row).and_then(|row| levels.take(row, place, sink)),
            false => bytes.take(&row, place, sink),
        };
        taken.map_err(|failure| failure.at(format_args!("line {number}")))?;
    }
    levels.finish(sink)
}

fn row_levels(layout: &Layout, row: &[String]) -> Result<Levels> {
    let level = |column| match layout.cell(row, column).map(str::trim) {
        None => Ok(None),
        Some(level @ ("0" | "1")) => Ok(Some(level == "1")),
        Some(other) => Err(Failure::new(format!("`{}` is not a logic level", excerpt(other)))),
    };
    Ok(Levels {
        main: level(Column::Mosi)?.or(level(Column::Data)?),
        miso: level(Column::Miso)?,
        clock: level(Column::Clock)?,
        select: level(Column::Select)?,
    })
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
        if layout.has(Column::Analyser) && !self.channel.takes(cell(Column::Analyser).trim())? {
            return Ok(());
        }
        let is_edge = ["enable", "disable"]
            .iter()
            .any(|it| cell(Column::Event).trim().eq_ignore_ascii_case(it));
        if is_edge || self.packet != cell(Column::Packet).trim() {
            cell(Column::Packet).trim().clone_into(&mut self.packet);
            sink.gap()?;
        }

        let bytes = |column| {
            // Some versions of Logic 2 write a UART's byte with 64 bits.
            let text = cell(column);
            let short = text.strip_prefix("0x00000000000000").filter(|_| column == Column::Data);
            short.map_or_else(|| layout.radix.bytes(text), |it| Radix::Hex.bytes(it)).ok_or_else(
                || {
                    Failure::new(format!("`{}` is not a byte", excerpt(text)))
                        .help("export the bytes in hex, or tell how they are written with --radix")
                },
            )
        };
        let (mut main, mut miso) =
            ([bytes(Column::Data)?, bytes(Column::Mosi)?].concat(), bytes(Column::Miso)?);
        if main.is_empty() {
            main = std::mem::take(&mut miso);
        } else if !miso.is_empty() && miso.len() != main.len() {
            return Err(Failure::new("MOSI and MISO differ in length"));
        }
        let mut errors = row.iter().zip(&layout.columns).filter(|it| *it.1 == Column::Error);
        let is_marked =
            errors.any(|(cell, _)| !matches!(&*cell.trim().to_lowercase(), "" | "0" | "false"));
        for (index, &byte) in main.iter().enumerate() {
            let slot = Slot::new(byte, miso.get(index).copied(), place);
            if is_marked {
                sink.damaged(slot, "the analyser marks an error")?
            } else {
                sink.push(slot)?
            }
        }
        Ok(())
    }
}
