//! `bms check`: a description's mistakes, its likely slips, and a trial run on the simulator.

mod actions;
mod bench;
mod chain;
mod limits;
mod peripherals;
mod readings;
mod settings;
mod trial;

use crate::chip::{Chip, NameOrPath};
use crate::failure::{Failure, Result};
use crate::text::counted;
use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(after_help = "\
A chip with a `link` is also started on the simulator, where each ability is tried.

Examples:
  bms check my_chip.yaml
  bms check my_chip.yaml --strict")]
pub struct Args {
    /// The path of a YAML description, or a built-in chip
    #[arg(value_name = "FILE", value_parser = NameOrPath, hide_possible_values = true)]
    file: PathBuf,
    /// Fail on warnings too
    #[arg(long)]
    strict: bool,
}

pub fn run(args: &Args) -> Result {
    let chip = Chip::load(&args.file)?;
    let trial = trial::run(&chip);

    // What keeps the chip from starting fails every ability, and is one warning.
    let mut by_reason = BTreeMap::<_, Vec<_>>::new();
    for (&ability, reason) in &trial.failed {
        by_reason.entry(reason).or_default().push(ability);
    }
    let mut warnings = chip.description.warnings().len();
    for (reason, abilities) in by_reason {
        if let Some(warning) = chip.description.trial_warning(&abilities, reason) {
            _ = writeln!(io::stderr(), "{warning}\n");
            warnings += 1;
        }
    }

    let mut output = chip.description.summary(&trial.failed, warnings);
    if !trial.wires.is_empty() {
        output += &format!("\ntried on the simulator over {}", trial.wires.join(" and "));
    }
    if !trial.untried.is_empty() {
        output += &format!(", but for {}", trial.untried.join(", "));
    }
    let printed = writeln!(io::stdout(), "{output}");
    if args.strict && warnings > 0 {
        return Err(Failure::new(format!("--strict refuses {}", counted(warnings, "warning"))));
    }
    Ok(printed?)
}
