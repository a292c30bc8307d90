//! From a capture in any format to its bytes.

mod annotations;
mod cell;
mod channels;
mod hex;
mod layout;
mod levels;
mod lines;
mod margins;
mod session;
mod table;
mod time;
mod vcd;

use crate::failure::{Failure, Result};
use crate::files;
use cell::Radix;
use lines::Lines;
use std::io::{self, BufRead, BufReader, Read};

/// How much of a file is looked at to tell its format.
const HEAD: u64 = 1 << 16;

#[derive(clap::Args)]
#[command(next_help_heading = "Capture")]
pub struct Options {
    /// The file holds the bytes themselves, not text
    #[arg(long, conflicts_with_all = ["columns", "radix", "channel"])]
    binary: bool,
    /// What the columns or channels of a file hold, where their names do not tell: time, data, mosi,
    /// miso, clk, cs, or - to skip one
    #[arg(long, value_name = "NAMES", value_delimiter = ',', allow_hyphen_values = true)]
    #[arg(value_parser = ["time", "data", "mosi", "miso", "clk", "cs", "-"], hide_possible_values = true)]
    columns: Vec<String>,
    /// How a CSV file writes bytes that have no `0x` [default: as its first rows suggest]
    #[arg(long, value_enum)]
    radix: Option<Radix>,
    /// The analyser or UART line to take, where the file has several
    #[arg(long, value_name = "NAME")]
    channel: Option<String>,
    /// The UART's speed, for a file of logic levels
    #[arg(long, default_value_t = 2_000_000, value_parser = clap::value_parser!(u32).range(1..))]
    baud: u32,
}

/// What it takes to get bytes from a family's logic levels.
#[derive(Clone, Copy, Default)]
pub struct Wiring {
    pub is_uart: bool,
    pub select_is_high: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Place {
    /// From 1.
    pub line: u64,
    /// In seconds.
    pub time: Option<f64>,
}

/// One byte time on the wire.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Slot {
    /// On MOSI, or on the only line that was captured.
    pub byte: u8,
    pub miso: Option<u8>,
    pub place: Place,
    /// It is the first on a line of hex, where people mostly begin a frame.
    pub begins_line: bool,
}

pub trait Sink {
    fn push(&mut self, slot: Slot) -> Result;

    /// No frame goes on past this point, as where the chip select changes.
    fn gap(&mut self) -> Result;

    /// A byte that the analyser marks as wrong.
    fn damaged(&mut self, slot: Slot, cause: &str) -> Result;

    /// How many of these bytes would make sound frames, for a file that can be read in two ways.
    fn sound_bytes(&self, main: &[u8], miso: Option<&[u8]>) -> usize;
}

impl Slot {
    fn new(byte: u8, miso: Option<u8>, place: Place) -> Self {
        Self { byte, miso, place, begins_line: false }
    }
}

pub fn read(
    mut source: impl Read,
    options: &Options,
    wiring: Wiring,
    sink: &mut dyn Sink,
) -> Result {
    if options.binary {
        let place = Place { line: 1, time: None };
        let mut bytes = BufReader::new(source).bytes();
        return bytes
            .try_for_each(|byte| sink.push(Slot::new(byte.map_err(unreadable)?, None, place)));
    }
    let mut signature = Vec::new();
    let length = session::SIGNATURE.len() as u64;
    source.by_ref().take(length).read_to_end(&mut signature).map_err(unreadable)?;
    let source = signature.as_slice().chain(source);
    if signature == session::SIGNATURE {
        return session::read(source, options, wiring, sink);
    }
    let mut text = files::as_utf8(source).map_err(unreadable)?;
    let mut head = Vec::new();
    text.by_ref().take(HEAD).read_to_end(&mut head).map_err(unreadable)?;
    let sample = String::from_utf8_lossy(&head).replace("\r\n", "\n");
    let sample: Vec<_> = sample.split(['\n', '\r']).collect();
    let mut text = BufReader::with_capacity(HEAD as usize, io::Cursor::new(head).chain(text));
    let text: &mut dyn BufRead = &mut text;

    if vcd::is_vcd(&sample) {
        vcd::read(Lines::new(text), options, wiring, sink)
    } else if let Some(layout) = layout::Layout::detect(&sample, options)? {
        table::read(Lines::new(text), &layout, options, wiring, sink)
    } else if annotations::is_annotated(&sample) {
        annotations::read(Lines::new(text), &sample, options, sink)
    } else {
        hex::read(text, sink)
    }
}

/// Takes the rows of one analyser, and refuses a mix of two, whose bytes would interleave.
struct Channel<'a> {
    wanted: Option<&'a str>,
    seen: Option<String>,
}

impl<'a> Channel<'a> {
    fn new(options: &'a Options) -> Self {
        Self { wanted: options.channel.as_deref(), seen: None }
    }

    fn takes(&mut self, name: &str) -> Result<bool> {
        if let Some(wanted) = self.wanted {
            return Ok(name.eq_ignore_ascii_case(wanted.trim()));
        }
        let seen = self.seen.get_or_insert_with(|| name.to_owned());
        if seen.eq_ignore_ascii_case(name) {
            return Ok(true);
        }
        Err(two_channels(seen, name))
    }
}

fn two_channels(first: &str, second: &str) -> Failure {
    Failure::new(format!("it holds both `{first}` and `{second}`"))
        .help("choose with --channel; the line that the host receives on has the requests too")
}

fn unreadable(error: io::Error) -> Failure {
    Failure::new(format!("cannot read it: {error}"))
}

/// The start of some text, for a message.
fn excerpt(text: &str) -> &str {
    &text[..text.floor_char_boundary(40)]
}

#[cfg(test)]
mod tests;
