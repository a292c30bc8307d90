//! `bms import`: drafts a description from a field list or from IP-XACT.
//!
//! Each reader fills a [`draft::Draft`], and tells [`Notes`] all that it leaves out or assumes.

mod access;
mod columns;
mod delimited;
mod draft;
mod field_list;
mod ipxact;
mod numbers;
mod resets;
mod workbook;
mod xml;

use crate::failure::{Failure, Result};
use crate::files;
use crate::text::{counted, printable};
use numbers::Base;
use std::fmt::Display;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

/// Of the file, and of a workbook once it is unpacked.
const MOST_BYTES: u64 = 32 << 20;
/// A row for each register and each field of the largest description, and some titles.
const MOST_ROWS: usize = 71_000;
const MOST_COLUMNS: usize = 256;
const MOST_NOTES: usize = 1_000;

#[derive(clap::Args)]
#[command(after_help = "\
A field list has a header with columns such as register, address, reset, field, bits (or msb and
lsb), access and description. What cannot be placed is left out, and reported with its row.

Examples:
  bms import fields.xlsx --chip my_chip > my_chip.yaml
  bms import registers.xml --chip my_chip")]
pub struct Args {
    /// A field list in CSV or xlsx, or an IP-XACT component; `-` is the standard input
    file: PathBuf,
    /// The name for the chip
    #[arg(long, short, value_name = "NAME")]
    chip: String,
    /// The width of a register in bits, where the file does not tell
    #[arg(long, value_parser = ["8", "16", "32"])]
    width: Option<String>,
    /// How to read addresses and reset values that have neither `0x` nor `h`
    #[arg(long)]
    base: Option<Base>,
    /// Keep IP-XACT's addresses as they are, in place of counting registers
    #[arg(long)]
    byte_addresses: bool,
}

pub fn run(args: &Args) -> Result {
    let bytes = read(&args.file)?;
    let mut notes = Notes::default();
    let drafted = draft(&bytes, args, &mut notes).and_then(|mut draft| {
        draft.width = args.width.as_ref().and_then(|width| width.parse().ok()).or(draft.width);
        draft.into_yaml(&args.chip.to_lowercase(), &mut notes)
    });
    notes.print(&args.file);
    let yaml = drafted.map_err(|failure| failure.at(args.file.display()))?;
    Ok(io::stdout().write_all(yaml.as_bytes())?)
}

fn read(path: &Path) -> Result<Vec<u8>> {
    let source: Box<dyn Read> =
        if path.as_os_str() == "-" { Box::new(io::stdin()) } else { Box::new(files::open(path)?) };
    let mut bytes = Vec::new();
    let read = source.take(MOST_BYTES + 1).read_to_end(&mut bytes);
    match read.map_err(|error| files::cannot_read(path.display(), &error))? as u64 {
        0..=MOST_BYTES => Ok(bytes),
        _ => Err(too_large(format!("{} MiB", MOST_BYTES >> 20)).at(path.display())),
    }
}

fn too_large(limit: impl Display) -> Failure {
    Failure::new(format!("the file is too large; the limit is {limit}"))
}

/// The contents tell the kind of a file, whatever its name.
fn draft(bytes: &[u8], args: &Args, notes: &mut Notes) -> Result<draft::Draft> {
    let sheets = match bytes {
        [b'P', b'K', 3, 4, ..] => workbook::read(bytes)?,
        [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            return Err(Failure::new("this is an old or a protected workbook")
                .help("save it as xlsx or CSV, with no password"));
        }
        _ => match decode(bytes, notes) {
            text if text.trim_start().starts_with('<') => {
                return ipxact::read(&xml::parse(&text)?, args.byte_addresses, notes);
            }
            text => vec![delimited::read(&text, notes)?],
        },
    };
    field_list::read(&sheets, args.base, notes)
}

fn decode(bytes: &[u8], notes: &mut Notes) -> String {
    let mut text = String::new();
    if files::as_utf8(bytes).and_then(|mut utf8| utf8.read_to_string(&mut text)).is_err() {
        notes.assume(Place::File, "it is not UTF-8, and is read as Windows-1252");
        text = encoding_rs::WINDOWS_1252.decode(bytes).0.into_owned();
    }
    text.trim_end_matches('\x1A').replace("\r\n", "\n").replace('\r', "\n")
}

/// The rows of a table that have any text, each with its number.
struct Sheet {
    /// Where a workbook has several.
    name: Option<String>,
    rows: Vec<(usize, Vec<String>)>,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Place {
    File,
    Row(Option<String>, usize),
    Line(usize),
}

impl Display for Place {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::File => Ok(()),
            Self::Row(None, row) => write!(f, ", row {row}"),
            Self::Row(Some(sheet), row) => write!(f, ", sheet `{sheet}`, row {row}"),
            Self::Line(line) => write!(f, ", line {line}"),
        }
    }
}

/// What the user must know of the draft.
#[derive(Default)]
struct Notes(Vec<(Place, &'static str, String)>);

impl Notes {
    /// Something of the file is not in the draft.
    fn lose(&mut self, place: Place, text: impl Display) {
        self.0.push((place, "warning", text.to_string()));
    }

    /// The file leaves something open.
    fn assume(&mut self, place: Place, text: impl Display) {
        self.0.push((place, "note", text.to_string()));
    }

    fn print(mut self, file: &Path) {
        self.0.sort_by(|a, b| a.0.cmp(&b.0));
        let mut errors = io::stderr().lock();
        for (place, level, text) in self.0.iter().take(MOST_NOTES) {
            let line = format!("{level}: {}{place}: {text}", file.display());
            _ = writeln!(errors, "{}", printable(&line[..line.floor_char_boundary(600)]));
        }
        if let Some(rest @ 1..) = self.0.len().checked_sub(MOST_NOTES) {
            _ = writeln!(errors, "warning: {} not shown", counted(rest, "further message"));
        }
    }
}
