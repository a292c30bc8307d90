//! `bms export` and `bms schema`: descriptions for other tools.

use crate::chip::{Chip, NameOrPath};
use crate::failure::Result;
use bms_codegen::Format;
use std::io::{self, Write};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  bms export my_chip.yaml
  bms export mc33772c --format systemrdl > mc33772c.rdl")]
pub struct Args {
    /// The path of a YAML description, or a built-in chip
    #[arg(value_name = "FILE", value_parser = NameOrPath, hide_possible_values = true)]
    file: PathBuf,
    /// JSON and YAML hold all of it, CSV and SystemRDL the register map
    #[arg(long, default_value = "json", value_parser = Format::NAMES, ignore_case = true)]
    format: String,
}

pub fn run(args: &Args) -> Result {
    let text = Chip::load(&args.file)?.description.export(Format::named(&args.format));
    Ok(io::stdout().write_all(text.as_bytes())?)
}

pub fn schema() -> Result {
    Ok(io::stdout().write_all(bms_codegen::json_schema().as_bytes())?)
}
