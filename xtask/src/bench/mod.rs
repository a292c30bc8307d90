//! `cargo xtask bench`: measures what `docs/performance.md` states.

mod budgets;
mod cost;
mod firmware;
mod generator;
mod made_up;
mod minimum;
mod page;
mod refusals;

use crate::{Result, print};
use budgets::Figures;
use page::Table;
use std::path::Path;

/// A part of the benchmark.
#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Part {
    /// Flash, RAM, instructions and bytes on the wire, on Cortex-M
    Firmware,
    /// Size, time and memory of generating and checking, beside device-driver from crates.io
    Generator,
}

/// Measures one part, or all. With `record`, what it measures becomes the budgets and the page.
pub fn run(root: &Path, only: Option<Part>, record: bool) -> Result {
    let all = <Part as clap::ValueEnum>::value_variants();
    for part in only.as_ref().map_or(all, std::slice::from_ref) {
        match part {
            Part::Firmware => {
                let (tables, figures) = firmware::measure(root)?;
                show(&tables)?;
                settle(root, &tables, &figures, record)?;
            }
            Part::Generator => {
                let (tables, over_budget) = generator::measure(root)?;
                show(&tables)?;
                if record {
                    page::write(root, &tables)?;
                }
                if !over_budget.is_empty() {
                    return Err(format!("error: {}", over_budget.join("\nerror: ")).into());
                }
            }
        }
    }
    Ok(())
}

fn show(tables: &[Table]) -> Result {
    tables.iter().try_for_each(|table| print(&format!("{}\n\n{}", table.name, table.text)))
}

fn settle(root: &Path, tables: &[Table], figures: &Figures, record: bool) -> Result {
    if record {
        page::write(root, tables)?;
        figures.write(root)?;
        return print(&format!("wrote {} and {}", page::PATH, budgets::PATH));
    }
    figures.check(root)?;
    print(&format!("every figure is within {}", budgets::PATH))?;
    if !page::is_current(root, tables)? {
        let command = "cargo xtask bench firmware --record";
        print(&format!("note: {} differs from this run; `{command}` rewrites it", page::PATH))?;
    }
    Ok(())
}
