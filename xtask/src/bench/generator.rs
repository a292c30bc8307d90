//! What it costs to generate chips and to check the result, beside device-driver.

use super::cost::Cost;
use super::page::{Table, grouped};
use super::{made_up, refusals};
use crate::Result;
use crate::firmware::tools::output;
use bms_codegen::Description;
use std::env;
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

const RIVAL_VERSION: &str = "2.2.0";
/// The registers of the two made-up chips.
const SIZES: [usize; 2] = [600, 6000];
/// The most that each may take. The real chips have no budget, since they grow with their YAML.
const BUDGETS: [Size; 2] = [
    Size { lines: 33_000, formatted_lines: 70_000, bytes: 2_100_000 },
    Size { lines: 330_000, formatted_lines: 700_000, bytes: 21_000_000 },
];

#[derive(Clone, Copy)]
struct Size {
    lines: u64,
    formatted_lines: u64,
    bytes: u64,
}

/// One generator's Rust for one input.
struct Output {
    size: Size,
    generation: Option<Cost>,
    check: Cost,
}

/// The tables, and a line for each count that is over its budget.
pub fn measure(root: &Path) -> Result<(Vec<Table>, Vec<String>)> {
    let bench = Bench { root, scratch: root.join("target/bench/generator") };
    // Both outputs are formatted by rustfmt's defaults, not by this workspace's settings.
    create(&bench.scratch.join("rustfmt.toml"), |_| Ok(()))?;

    let refusals = refusals::measure(&bench.scratch)?;
    let (small, large) = (bench.made_up(SIZES[0])?, bench.made_up(SIZES[1])?);
    let (rival, (chips, real)) = (bench.rival(SIZES[0])?, bench.built_in()?);

    let heads = "Input | Lines | After rustfmt | Bytes | Generation, s | MiB | Check, s | MiB";
    let mut costs = Table::new("generator", heads);
    let [few, many] = SIZES.map(|count| format!("{} registers", grouped(count as u64)));
    let rows = [
        (format!("The {chips} built-in chips that extend no other"), &real),
        (few.clone(), &small),
        (many, &large),
        (format!("{few}, by device-driver {RIVAL_VERSION}"), &rival),
    ];
    for (name, Output { size, generation, check }) in rows {
        let counts = size.counts().map(|(_, count)| grouped(count)).join(" | ");
        let generation = generation.map_or("- | -".into(), Cost::cells);
        costs.row(&format!("{name} | {counts} | {generation} | {}", check.cells()));
    }
    let outputs = SIZES.into_iter().zip([small.size, large.size]).zip(BUDGETS);
    let over = outputs.flat_map(|((registers, size), budget)| size.over(budget, registers));
    Ok((vec![costs, goals(&small, &large, &rival), refusals], over.collect()))
}

fn goals(small: &Output, large: &Output, rival: &Output) -> Table {
    let mut table = Table::new("generator goals", "Ratio | Measured | Goal | Met");
    let mut row = |name: &str, ratio: f64, goal: f64| {
        let verdict = if ratio <= goal { "yes" } else { "no" };
        table.row(&format!("{name} | {ratio:.2} | {goal} | {verdict}"));
    };
    for ((name, ours), (_, theirs)) in small.size.counts().into_iter().zip(rival.size.counts()) {
        if name != "bytes" {
            row(&format!("Ours to device-driver's: {name}"), ours as f64 / theirs as f64, 0.25);
        }
    }
    row("Ours to device-driver's: time to check", small.check.seconds / rival.check.seconds, 0.25);
    let steps = [
        ("generate", small.generation.zip(large.generation)),
        ("check", Some((small.check, large.check))),
    ];
    for (step, costs) in steps {
        let Some((small, large)) = costs else { continue };
        row(&format!("Ten times the input: time to {step}"), large.seconds / small.seconds, 12.0);
        row(
            &format!("Ten times the input: memory to {step}"),
            large.mebibytes / small.mebibytes,
            12.0,
        );
    }
    table
}

impl Size {
    fn counts(self) -> [(&'static str, u64); 3] {
        [
            ("lines", self.lines),
            ("lines after rustfmt", self.formatted_lines),
            ("bytes", self.bytes),
        ]
    }

    fn over(self, budget: Self, registers: usize) -> Vec<String> {
        let pairs = self.counts().into_iter().zip(budget.counts());
        (pairs.filter(|((_, count), (_, most))| count > most))
            .map(|((name, count), (_, most))| {
                format!("{registers} registers take {count} {name}, over the budget of {most}")
            })
            .collect()
    }
}

/// Files are streamed, never held: the peak memory of this process would count as its children's.
struct Bench<'a> {
    root: &'a Path,
    scratch: PathBuf,
}

impl Bench<'_> {
    fn made_up(&self, registers: usize) -> Result<Output> {
        let copy = self.empty_workspace()?;
        create(&copy.join("chips/made_up.yaml"), |out| made_up::yaml(out, registers))?;
        self.ours(&copy, &["made_up".into()])
    }

    /// With the number of chips.
    fn built_in(&self) -> Result<(usize, Output)> {
        let (copy, mut chips) = (self.empty_workspace()?, Vec::new());
        for path in crate::generate::descriptions(self.root)? {
            let description = Description::load(&path)?;
            if description.model().extends.is_none() {
                fs::copy(&path, copy.join(format!("chips/{}.yaml", description.name())))?;
                chips.push(description.name().to_owned());
            }
        }
        Ok((chips.len(), self.ours(&copy, &chips)?))
    }

    /// As much of a workspace as `cargo xtask generate` needs.
    fn empty_workspace(&self) -> Result<PathBuf> {
        let copy = self.scratch.join("workspace");
        if copy.exists() {
            fs::remove_dir_all(&copy)?;
        }
        fs::create_dir_all(copy.join("chips"))?;
        fs::create_dir_all(copy.join("bms-regs"))?;
        fs::copy(self.root.join("bms-regs/Cargo.toml"), copy.join("bms-regs/Cargo.toml"))?;
        Ok(copy)
    }

    fn ours(&self, copy: &Path, chips: &[String]) -> Result<Output> {
        let modules: Vec<_> = chips
            .iter()
            .map(|chip| copy.join(format!("bms-regs/src/generated/{chip}.rs")))
            .collect();
        let generation = Cost::of(&self.scratch.join("log"), 0, || {
            // Or a later run would have nothing to write.
            modules.iter().filter(|module| module.exists()).try_for_each(fs::remove_file)?;
            let mut generate = Command::new(env::current_exe()?);
            generate.args(["generate", "--root"]).arg(copy);
            Ok(generate)
        })?;
        let dependency = format!("bms-regs.path = {:?}", self.root.join("bms-regs"));
        let check = self.check("ours", &dependency, &modules)?;
        Ok(Output { size: self.size(&modules)?, generation: Some(generation), check })
    }

    /// Its generator is built without optimization, so the time of that would say nothing.
    fn rival(&self, registers: usize) -> Result<Output> {
        let folder = self.scratch.join(format!("device-driver-{RIVAL_VERSION}"));
        let program = folder.join(format!("bin/ddc{}", env::consts::EXE_SUFFIX));
        if !program.exists() {
            let mut install = self.cargo("install");
            install.args(["--debug", "--locked", "--no-default-features", "--root"]).arg(&folder);
            output(install.arg(format!("device-driver-cli@{RIVAL_VERSION}")))?;
        }
        create(&folder.join("made_up.ddsl"), |out| made_up::ddsl(out, registers))?;
        let arguments = ["build", "--source=made_up.ddsl", "--output=made_up.rs", "rust"];
        output(Command::new(program).args(arguments).current_dir(&folder))?;

        let modules = [folder.join("made_up.rs")];
        let dependency = format!("device-driver = \"={RIVAL_VERSION}\"");
        let check = self.check("rival", &dependency, &modules)?;
        Ok(Output { size: self.size(&modules)?, generation: None, check })
    }

    /// `cargo check` of a crate that holds these modules, with its dependency already checked.
    fn check(&self, name: &str, dependency: &str, modules: &[PathBuf]) -> Result<Cost> {
        let folder = self.scratch.join(name);
        create(&folder.join("Cargo.toml"), |out| {
            writeln!(out, "[package]\nname = \"{name}\"\nedition = \"2024\"")?;
            writeln!(out, "[dependencies]\n{dependency}\n[workspace]")
        })?;
        // A new `lib.rs` makes cargo check the crate again.
        let check = |modules: &[PathBuf]| {
            create(&folder.join("src/lib.rs"), |out| {
                writeln!(out, "#![no_std]")?;
                let mut numbered = modules.iter().enumerate();
                numbered
                    .try_for_each(|(n, path)| writeln!(out, "#[path = {path:?}] pub mod chip{n};"))
            })?;
            let mut check = self.cargo("check");
            check.current_dir(&folder);
            Ok(check)
        };
        output(&mut check(&[])?)?;
        Cost::of(&self.scratch.join("log"), 0, || check(modules))
    }

    fn cargo(&self, verb: &str) -> Command {
        let mut cargo = crate::cargo();
        cargo.arg(verb).current_dir(&self.scratch);
        cargo.env("CARGO_TARGET_DIR", self.scratch.join("target"));
        // A cache would answer in place of the compiler.
        cargo.envs([("CARGO_INCREMENTAL", "0"), ("RUSTC_WRAPPER", "")]);
        cargo
    }

    fn size(&self, modules: &[PathBuf]) -> Result<Size> {
        let lines = |path: &Path| -> io::Result<u64> {
            BufReader::new(File::open(path)?)
                .lines()
                .try_fold(0, |count, line| line.map(|_| count + 1))
        };
        let mut size = Size { lines: 0, formatted_lines: 0, bytes: 0 };
        let formatted = self.scratch.join("formatted.rs");
        for module in modules {
            size.lines += lines(module)?;
            size.bytes += fs::copy(module, &formatted)?;
            output(Command::new("rustfmt").arg("--edition=2024").arg(&formatted))?;
            size.formatted_lines += lines(&formatted)?;
        }
        Ok(size)
    }
}

/// Writes a file, and the folders above it.
pub fn create(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result {
    let written = path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| {
        let mut file = BufWriter::new(File::create(path)?);
        write(&mut file).and_then(|()| file.flush())
    });
    Ok(written.map_err(|error| format!("error: cannot write {}: {error}", path.display()))?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_count_past_its_budget_is_named() {
        let budget = Size { lines: 10, formatted_lines: 20, bytes: 30 };
        let size = Size { lines: 9, formatted_lines: 20, bytes: 31 };
        assert_eq!(size.over(budget, 6), ["6 registers take 31 bytes, over the budget of 30"]);
    }
}
