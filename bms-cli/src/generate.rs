//! `bms generate`: Rust or a C header from a description.

use crate::chip::{Chip, NameOrPath};
use crate::failure::{Failure, Result};
use crate::files::{self, Replacement};
use std::fs;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
#[command(after_help = "\
The Rust module needs the crate `bms-regs`, of this version or a later one. The header needs nothing.

Examples:
  bms generate my_chip.yaml --output src/my_chip.rs
  bms generate my_chip.yaml --lang c --output my_chip.h
  bms generate --chip mc33772c")]
pub struct Args {
    /// The path of a YAML description, or a built-in chip
    #[arg(value_name = "CHIP", value_parser = NameOrPath, hide_possible_values = true)]
    #[arg(required_unless_present = "chip")]
    name: Option<PathBuf>,
    /// The same, spelled as in the other commands
    #[arg(long, short, value_parser = NameOrPath, hide_possible_values = true, conflicts_with = "name")]
    chip: Option<PathBuf>,
    /// Write to this file; `-` is the standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The language
    #[arg(long, default_value = "rust", ignore_case = true)]
    lang: Language,
    /// Replace the file even if it is not generated code
    #[arg(long)]
    force: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Language {
    Rust,
    C,
}

pub fn run(args: &Args) -> Result {
    let name = args.name.clone().or(args.chip.clone()).unwrap_or_default();
    let description = Chip::load(&name)?.description;
    let code = match args.lang {
        Language::Rust => description.to_rust(),
        Language::C => description.to_c(),
    };
    let Some(path) = args.output.as_ref().filter(|path| path.as_os_str() != "-") else {
        return Ok(io::stdout().write_all(code.as_bytes())?);
    };
    let mut sources = description.files().iter().filter_map(|file| fs::canonicalize(file).ok());
    if fs::canonicalize(path).is_ok_and(|output| sources.any(|source| source == output)) {
        return Err(Failure::new(format!("{} is the description itself", path.display())));
    }
    Replacement::prepare(path, |old| args.force || is_generated(old))?.write(&code)
}

/// Looks for the heading, above which a licence or attributes may have been put.
fn is_generated(path: &Path) -> bool {
    let mut start = Vec::new();
    let read = fs::File::open(path)
        .and_then(files::as_utf8)
        .and_then(|text| text.take(4096).read_to_end(&mut start));
    let is_heading = |line: &str| line.starts_with("// Generated from the description of `");
    read.is_ok() && String::from_utf8_lossy(&start).lines().any(is_heading)
}
