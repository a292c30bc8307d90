//! The points and their verdicts, as lines or as JSON.

use crate::failure::{Failure, Result, note};
use crate::text::{print_json, print_line};
use serde_json::json;
use std::fmt::Display;
use std::time::Duration;

#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    Holds(String),
    Differs { expected: String, seen: String, cause: Option<String> },
    NotTested(String),
}

impl Verdict {
    pub fn holds(detail: impl Display) -> Self {
        Self::Holds(detail.to_string())
    }

    pub fn differs(expected: impl Display, seen: impl Display) -> Self {
        Self::Differs { expected: expected.to_string(), seen: seen.to_string(), cause: None }
    }

    pub fn not_tested(reason: impl Display) -> Self {
        Self::NotTested(reason.to_string())
    }

    /// Holds or differs, with what was seen.
    pub fn of(holds: bool, expected: impl Display, seen: impl Display) -> Self {
        if holds { Self::holds(seen) } else { Self::differs(expected, seen) }
    }

    /// Gives a difference its likely cause.
    pub fn because(mut self, likely: impl Display) -> Self {
        if let Self::Differs { cause, .. } = &mut self {
            *cause = Some(likely.to_string());
        }
        self
    }

    pub fn is_difference(&self) -> bool {
        matches!(self, Self::Differs { .. })
    }

    fn name(&self) -> &'static str {
        match self {
            Self::Holds(_) => "holds",
            Self::Differs { .. } => "differs",
            Self::NotTested(_) => "not tested",
        }
    }
}

pub struct Point {
    pub name: String,
    pub verdict: Verdict,
}

impl Point {
    pub fn line(&self) -> String {
        let detail = match &self.verdict {
            Verdict::Holds(detail) | Verdict::NotTested(detail) => detail.clone(),
            Verdict::Differs { expected, seen, cause } => {
                let cause = cause.as_ref().map(|cause| format!("; likely cause: {cause}"));
                format!("expected {expected}, seen {seen}{}", cause.unwrap_or_default())
            }
        };
        format!("{:10}  {}: {detail}", self.verdict.name(), self.name)
    }
}

pub struct Report {
    pub points: Vec<Point>,
    prints_lines: bool,
    /// The run goes on without its output, so that the chain is left safe and the record is whole.
    output: Result,
}

impl Report {
    pub fn new(prints_lines: bool) -> Self {
        Self { points: Vec::new(), prints_lines, output: Ok(()) }
    }

    pub fn add(&mut self, point: Point) {
        if self.prints_lines && self.output.is_ok() {
            self.output = print_line(&point.line());
        }
        self.points.push(point);
    }

    /// `halt` is why the run has ended early.
    pub fn finish(self, chip: &str, overlay: Option<&str>, halt: Option<Failure>) -> Result {
        let count = |name| self.points.iter().filter(|it| it.verdict.name() == name).count();
        let [holding, differing, untested] = ["holds", "differs", "not tested"].map(count);
        let printed = self.output.and_then(|()| match (self.prints_lines, overlay) {
            (true, None) => Ok(()),
            (true, Some(overlay)) => {
                [""].into_iter().chain(overlay.lines()).try_for_each(print_line)
            }
            (false, _) => {
                let points: Vec<_> = self.points.iter().map(point_json).collect();
                print_json(&json!({ "chip": chip, "points": points, "overlay": overlay }))
            }
        });
        let totals =
            format!("points that hold: {holding}, that differ: {differing}, untried: {untested}");
        match (halt, differing) {
            (Some(halt), _) => Err(halt),
            (None, 0) => printed.map(|()| note(totals)),
            (None, _) => Err(Failure::new(totals)),
        }
    }
}

fn point_json(Point { name, verdict }: &Point) -> serde_json::Value {
    let mut object = json!({ "name": name, "verdict": verdict.name() });
    match verdict {
        Verdict::Holds(seen) => object["seen"] = json!(seen),
        Verdict::NotTested(reason) => object["reason"] = json!(reason),
        Verdict::Differs { expected, seen, cause } => {
            (object["expected"], object["seen"]) = (json!(expected), json!(seen));
            object["cause"] = json!(cause);
        }
    }
    object
}

/// With three digits or more, in a unit that a description takes too.
pub fn time_text(time: Duration) -> String {
    match time.as_micros() {
        us @ ..1_000 => format!("{us} us"),
        us @ ..1_000_000 => format!("{} ms", (us / 10) as f64 / 1e2),
        us => format!("{} s", (us / 1_000) as f64 / 1e3),
    }
}
