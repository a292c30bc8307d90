//! Keeps a mistake in a register from being reported again wherever the register is named.

use super::array::PLACEHOLDER;
use crate::model::Span;
use crate::report::Report;
use crate::tree::{Node, Value};
use std::collections::HashSet;

/// The registers and joined values that have a mistake, and so may be missing or incomplete.
#[derive(Default)]
pub(super) struct Damage {
    names: HashSet<String>,
    /// For arrays, what stands before `<n>`.
    prefixes: HashSet<String>,
}

impl Damage {
    /// An empty name marks everything.
    pub fn mark(&mut self, name: &str) {
        match name.split_once(PLACEHOLDER) {
            Some((prefix, _)) => self.prefixes.insert(prefix.to_owned()),
            None if name.is_empty() => self.prefixes.insert(String::new()),
            None => self.names.insert(name.to_owned()),
        };
    }

    /// Whether a reference such as `CTRL.MODE = FAST` starts with a damaged name.
    pub fn covers(&self, reference: &str) -> bool {
        let name = reference.split(['.', '=', ' ']).next().unwrap_or_default();
        let mut starts = name.char_indices().take(crate::limits::NAME_CHARACTERS);
        self.names.contains(name) || starts.any(|(end, _)| self.prefixes.contains(&name[..end]))
    }

    /// Passes on the findings that are not about a damaged name in one of these sections.
    pub fn filter<'a>(
        &self,
        found: Report,
        sections: impl Iterator<Item = &'a Node>,
        report: &mut Report,
    ) {
        let mut references = Vec::new();
        if !found.findings.is_empty() {
            sections.for_each(|node| self.collect(node, &mut references));
        }
        let touches = |a: &Span, b: &Span| a.file == b.file && a.start <= b.end && b.start <= a.end;
        report.absorb(found, |finding| {
            !finding.labels.iter().any(|(span, _)| references.iter().any(|it| touches(it, span)))
        });
    }

    fn collect(&self, node: &Node, references: &mut Vec<Span>) {
        match &node.value {
            Value::Text(text) if self.covers(text) => references.push(node.span),
            Value::Text(_) => {}
            Value::List(items) => items.iter().for_each(|item| self.collect(item, references)),
            Value::Map(entries) => {
                for entry in entries.values() {
                    let before = references.len();
                    self.collect(&entry.node, references);
                    if references.len() > before && !matches!(entry.node.value, Value::Map(_)) {
                        references.push(entry.key);
                    }
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::{Description, link::tests::yaml};

    #[test]
    fn a_role_is_blamed_only_for_its_own_mistake() {
        let sound = yaml(
            "",
            "start: CTRL.MODE = SLOW\nsense: SENSE\nsteps: MASK.NOWHERE",
            "overvoltage: { cells: FLAGS.OV<n> }",
        );
        let cases = [
            ("index: 1..4\n", "index: x\n"),
            ("raw * 5 V / 2^15", "raw * 5 W"),
            ("MODE: { bits: 1:0", "MODE: { bits: 21:0"),
            ("SLOW: 1", "SLOW: 9"),
            ("address: 0x21", "address: z"),
            ("LSB: { bits: 3:0 }", "LSB: 3"),
        ];
        for (from, to) in cases {
            let message =
                Description::parse("demo.yaml", sound.replace(from, to)).unwrap_err().to_string();
            assert!(
                message.contains("NOWHERE") && message.matches("error:").count() == 2,
                "{message}"
            );
        }
    }
}
