//! `bms diff`: what changed between two descriptions.

use crate::chip::{Chip, NameOrPath};
use crate::failure::{Failure, Result};
use bms_codegen::diff::Diff;
use std::io::{self, Write};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(after_help = "\
BREAKING: code may no longer compile. BEHAVES: it compiles, and does something else.

Examples:
  bms diff mc33772c my_chip.yaml
  bms diff old.yaml new.yaml --strict")]
pub struct Args {
    /// The old description: the path of a YAML file, or a built-in chip
    #[arg(value_parser = NameOrPath, hide_possible_values = true)]
    a: PathBuf,
    /// The new one, likewise
    #[arg(value_parser = NameOrPath, hide_possible_values = true)]
    b: PathBuf,
    /// Fail if a change breaks code or makes it behave otherwise
    #[arg(long)]
    strict: bool,
}

pub fn run(args: &Args) -> Result {
    let diff = match (Chip::load(&args.a), Chip::load(&args.b)) {
        (Ok(old), Ok(new)) => Diff::between(&old.description, &new.description),
        (Err(old), Err(new)) => {
            old.report();
            return Err(new);
        }
        (Err(failure), _) | (_, Err(failure)) => return Err(failure),
    };
    let printed = writeln!(io::stdout(), "{diff}");
    if args.strict && !diff.is_compatible() {
        return Err(Failure::new("--strict refuses changes that are not compatible"));
    }
    Ok(printed?)
}
