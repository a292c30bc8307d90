//! The project's own commands.

mod bench;
mod c_library;
mod firmware;
mod generate;

use bms_codegen::diff::Diff;
use bms_codegen::{Description, Format};
use clap::Parser;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// A failure displays as the whole message, `error:` included.
type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

/// The project's own commands. Each exits with 0 for success, 1 for bad input or a failed check,
/// and 2 for a wrong call.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Command {
    /// Generate, then read a simulated pack of each chip through the generated code
    Demo,
    /// Turn each file in `chips/` into a module and a feature of `bms-regs`
    Generate {
        /// Only say whether the generated files are current
        #[arg(long)]
        check: bool,
        /// Work on a copy of the workspace
        #[arg(long, hide = true)]
        root: Option<PathBuf>,
    },
    /// Disturb the link to simulated chains, and fail if a wrong value is accepted
    Faults {
        /// How many exchanges to disturb, at least
        #[arg(long, default_value_t = 10_000_000, value_parser = clap::value_parser!(u64).range(1..))]
        count: u64,
        /// The same seed and count give the same result
        #[arg(long, default_value_t = 1)]
        seed: u64,
    },
    /// Check one description, wherever it lies. `bms check` also tries it on the simulator
    Check {
        /// A YAML file; `extends` finds the files beside it, then the built-in chips
        file: PathBuf,
        /// Fail on warnings too
        #[arg(long)]
        strict: bool,
    },
    /// Print a description, with revisions applied and arrays expanded
    Export {
        /// A YAML file
        file: PathBuf,
        /// JSON and YAML hold all of it, CSV and SystemRDL the register map
        #[arg(long, default_value = "json", value_parser = Format::NAMES, ignore_case = true)]
        format: String,
    },
    /// List what changed between two descriptions, and which changes break code
    Diff {
        /// The old description: a YAML file or a built-in chip
        a: PathBuf,
        /// The new one, likewise
        b: PathBuf,
        /// Fail if a change breaks code or makes it behave otherwise
        #[arg(long)]
        strict: bool,
    },
    /// Build the monitor for C: `libbms.a` and `bms.h`
    CLibrary(c_library::Monitor),
    /// Build the simulator for C on this host: `libbms_simulator.a` and `bms_simulator.h`
    CSimulator(c_library::Simulator),
    /// Build the Cortex-M examples, run them in QEMU, and search the API for panics
    Firmware,
    /// Measure what the docs state, and fail where a count is over its budget
    Bench {
        /// Only this part
        part: Option<bench::Part>,
        /// Write what is measured into the docs and the budgets
        #[arg(long)]
        record: bool,
    },
}

fn main() -> ExitCode {
    match run(Command::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            // With standard error closed, the exit status is all that is left to tell.
            let _ = writeln!(io::stderr(), "{error}");
            ExitCode::FAILURE
        }
    }
}

fn run(command: Command) -> Result {
    match command {
        Command::Demo => {
            print(&generate::run(&workspace_root(), false)?)?;
            cargo_run("demo", &["--package", "bms-sim", "--example", "demo"], &[])
        }
        Command::Generate { check, root } => {
            print(&generate::run(&root.unwrap_or_else(workspace_root), check)?)
        }
        Command::CLibrary(monitor) => monitor.build(&workspace_root()),
        Command::CSimulator(simulator) => simulator.build(&workspace_root()),
        Command::Firmware => firmware::run(&workspace_root()),
        Command::Bench { part, record } => bench::run(&workspace_root(), part, record),
        Command::Faults { count, seed } => {
            let program = ["--package", "bms-tests", "--bin", "faults", "--profile", "faults"];
            cargo_run("fault campaign", &program, &[count.to_string(), seed.to_string()])
        }
        Command::Check { file, strict } => {
            let description = load(&file)?;
            let warnings = description.warnings().len();
            print(&description.summary(&Default::default(), warnings))?;
            refuse_if(strict && warnings > 0, "warnings")
        }
        Command::Export { file, format } => {
            print(load(&file)?.export(Format::named(&format)).trim_end_matches('\n'))
        }
        Command::Diff { a, b, strict } => match (file_or_builtin(&a), file_or_builtin(&b)) {
            (Ok(old), Ok(new)) => {
                let diff = Diff::between(&old, &new);
                print(&diff.to_string())?;
                refuse_if(strict && !diff.is_compatible(), "changes that are not compatible")
            }
            (Err(old), Err(new)) => Err(format!("{old}\n\n{new}").into()),
            (Err(error), _) | (_, Err(error)) => Err(error),
        },
    }
}

/// Goes through cargo, since this crate must build while the generated code is broken.
fn cargo_run(name: &str, program: &[&str], arguments: &[String]) -> Result {
    let mut cargo = cargo();
    cargo.args(["run", "--quiet"]).args(program).arg("--").args(arguments);
    let status = cargo.current_dir(workspace_root()).status();
    match status.map_err(|error| format!("error: cannot run cargo: {error}"))? {
        status if status.success() => Ok(()),
        _ => Err(format!("error: the {name} failed").into()),
    }
}

/// The cargo that started this program, so that every build uses one toolchain.
fn cargo() -> std::process::Command {
    std::process::Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()))
}

/// Cargo's word at run time comes first: a checkout may have moved since this was built.
fn workspace_root() -> PathBuf {
    let own_folder = std::env::var_os("CARGO_MANIFEST_DIR");
    let mut root = PathBuf::from(own_folder.unwrap_or(env!("CARGO_MANIFEST_DIR").into()));
    root.pop();
    root
}

fn load(file: &Path) -> Result<Description> {
    let description = Description::load(file)?;
    description.notes().iter().for_each(|note| _ = writeln!(io::stderr(), "{note}\n"));
    Ok(description)
}

fn file_or_builtin(argument: &Path) -> Result<Description> {
    let is_name = |text: &&str| !text.contains(['.', '/', '\\']) && !argument.is_file();
    Ok(match argument.to_str().filter(is_name) {
        Some(name) => Description::builtin(name)?,
        None => load(argument)?,
    })
}

fn refuse_if(condition: bool, what: &str) -> Result {
    if condition { Err(format!("error: --strict refuses {what}").into()) } else { Ok(()) }
}

/// Writes a line to standard output. A reader that stops early, as `head` does, is no failure.
fn print(text: &str) -> Result {
    match writeln!(io::stdout(), "{text}") {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("error: cannot write to standard output: {error}").into())
        }
        _ => Ok(()),
    }
}
