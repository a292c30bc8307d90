//! The most that each figure may be.

use crate::Result;
use std::collections::BTreeMap;
use std::{fs, path::Path};

pub const PATH: &str = "firmware/budgets.txt";
const HEAD: &str = "# The most that each figure may be. `cargo xtask bench firmware --record` writes this file, and\n\
                    # docs/performance.md explains it.\n";

/// What was measured, by name, each with the budget that recording it would set.
#[derive(Default)]
pub struct Figures(BTreeMap<String, (u64, u64)>);

impl Figures {
    /// Adds a figure that no compiler can change, and returns it.
    pub fn exact(&mut self, name: String, value: u64) -> u64 {
        self.0.insert(name, (value, value));
        value
    }

    /// Adds a figure that moves a little with the compiler and its `core`, and returns it.
    pub fn compiled(&mut self, name: String, value: u64) -> u64 {
        self.0.insert(name, (value, value + (value * 3).div_ceil(100)));
        value
    }

    pub fn write(&self, root: &Path) -> Result {
        let lines = self.0.iter().map(|(name, (_, budget))| format!("{name} = {budget}\n"));
        let written = fs::write(root.join(PATH), HEAD.to_owned() + &lines.collect::<String>());
        Ok(written.map_err(|error| format!("error: cannot write {PATH}: {error}"))?)
    }

    pub fn check(&self, root: &Path) -> Result {
        let text = fs::read_to_string(root.join(PATH));
        let problems =
            self.problems(&text.map_err(|error| format!("error: cannot read {PATH}: {error}"))?);
        if problems.is_empty() {
            return Ok(());
        }
        Err(format!("error: the figures do not meet {PATH}:\n  {}", problems.join("\n  ")).into())
    }

    fn problems(&self, budgets: &str) -> Vec<String> {
        let (mut problems, mut unchecked) = (Vec::new(), self.0.clone());
        let lines = budgets.lines().map(str::trim).zip(1..);
        for (line, number) in lines.filter(|(line, _)| !line.is_empty() && !line.starts_with('#')) {
            let entry =
                line.split_once('=').map(|(name, budget)| (name.trim(), budget.trim().parse()));
            let Some((name, Ok::<u64, _>(budget))) = entry else {
                problems.push(format!("line {number} is not `name = number`"));
                continue;
            };
            match unchecked.remove(name) {
                Some((value, _)) if value <= budget => {}
                Some((value, _)) => {
                    problems.push(format!("{name} is {value}, over its budget of {budget}"))
                }
                None => problems.push(format!("line {number}: {name} is unknown, or given twice")),
            }
        }
        problems.extend(unchecked.keys().map(|name| format!("{name} has no budget")));
        problems
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_figure_fails_past_its_budget_or_without_one() {
        let mut figures = Figures::default();
        figures.exact("frames".into(), 53);
        let cases: [(&str, &[&str]); 5] = [
            ("# note\n\nframes = 53\r\n", &[]),
            ("frames = 52", &["frames is 53, over its budget of 52"]),
            ("", &["frames has no budget"]),
            ("frames = 53\nflash = 1", &["line 2: flash is unknown, or given twice"]),
            ("frames = many", &["line 1 is not `name = number`", "frames has no budget"]),
        ];
        for (budgets, expected) in cases {
            assert_eq!(figures.problems(budgets), expected, "{budgets}");
        }
    }
}
