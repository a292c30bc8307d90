//! `bms`: the bench tool. It knows protocol families, and learns each chip from its description.
//!
//! It is a library only for the sake of the Python module, and has no API that stays.

#![allow(missing_docs, reason = "nothing here is meant for other crates")]

mod bringup;
mod check;
mod chip;
mod chips;
mod decode;
mod diff;
#[doc(hidden)]
pub mod embed;
mod explain;
mod export;
mod failure;
mod files;
mod frame;
mod generate;
mod import;
mod link;
mod monitor;
mod read;
mod selftest;
mod serve;
mod signals;
mod snapshot;
mod text;
mod value;
mod write;

use clap::{CommandFactory, Parser, Subcommand};
use failure::Result;
use std::io::{self, Write};
use std::process::ExitCode;

const EXAMPLES: &str = "\
Examples:
  bms chips
  bms explain --chip mc33772c MEAS_CELL1 0xDEB8
  bms decode --chip tle9012dqu capture.csv
  bms monitor --chip bmi7018 --sim --devices 4
  bms read --chip tle9012dqu --port /dev/ttyUSB0 GEN_DIAG

Exit status: 0 for success, 1 for bad input or a failed check, 2 for a wrong call.";

/// Explain, decode, read, write and monitor battery-monitor ICs
#[derive(Parser)]
#[command(name = "bms", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// List the chips, or one chip's registers
    Chips(chips::Args),
    /// Split a register's value into fields, names and physical values
    Explain(explain::Args),
    /// Print the bytes of a request
    Frame(frame::Args),
    /// Turn captured bytes into named, checked transactions
    Decode(decode::Args),
    /// Read registers and fields
    Read(read::Args),
    /// Write registers and fields
    Write(write::Args),
    /// Save all registers to a file, or compare such files
    Snapshot(snapshot::Args),
    /// Watch a pack's cells, temperatures and faults
    Monitor(monitor::Args),
    /// Run the chips' self-tests once
    Selftest(selftest::Args),
    /// Hold a new board against its description, from the wire up
    Bringup(bringup::Args),
    /// Put a simulated UART chain on a pseudo-terminal
    Sim(serve::Args),
    /// Check a description, and try it on the simulator
    Check(check::Args),
    /// List what changed between two descriptions
    Diff(diff::Args),
    /// Print a description as JSON, YAML, CSV or SystemRDL
    Export(export::Args),
    /// Draft a description from a field list in CSV or xlsx, or from IP-XACT
    Import(import::Args),
    /// Print the JSON Schema by which an editor completes a description
    #[command(after_help = "Example:\n  bms schema > schema.json")]
    Schema,
    /// Generate Rust or a C header from a description
    Generate(generate::Args),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  source <(bms completions bash)")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[doc(hidden)]
pub fn main() -> ExitCode {
    let outcome = match Cli::parse().command {
        Command::Chips(args) => chips::run(&args),
        Command::Explain(args) => explain::run(&args),
        Command::Frame(args) => frame::run(&args),
        Command::Decode(args) => decode::run(&args),
        Command::Read(args) => read::run(&args),
        Command::Write(args) => write::run(&args),
        Command::Snapshot(args) => snapshot::run(&args),
        Command::Monitor(args) => monitor::run(&args),
        Command::Selftest(args) => selftest::run(&args),
        Command::Bringup(args) => bringup::run(&args),
        Command::Sim(args) => serve::run(&args),
        Command::Check(args) => check::run(&args),
        Command::Diff(args) => diff::run(&args),
        Command::Export(args) => export::run(&args),
        Command::Import(args) => import::run(&args),
        Command::Schema => export::schema(),
        Command::Generate(args) => generate::run(&args),
        Command::Completions { shell } => completions(shell),
    };
    outcome.map_or_else(failure::Failure::report, |()| ExitCode::SUCCESS)
}

fn completions(shell: clap_complete::Shell) -> Result {
    // The generator panics where it cannot write, as into a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "bms", &mut script);
    Ok(io::stdout().write_all(&script)?)
}

#[test]
fn the_arguments_are_consistent() {
    Cli::command().debug_assert();
}
