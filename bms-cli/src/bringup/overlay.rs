//! The overlay that would mend the differences that a description can hold.

use crate::chip::Chip;
use bms_codegen::Description;
use std::collections::BTreeMap;
use std::fmt::Write;

/// One entry of the overlay.
#[derive(Clone, Debug)]
pub struct Mend {
    keys: Vec<String>,
    value: String,
}

impl Mend {
    pub fn parameter(name: &str, value: String) -> Self {
        Self { keys: vec!["link".into(), name.into()], value }
    }

    pub fn role(name: &str, value: String) -> Self {
        Self { keys: vec!["roles".into(), name.into()], value }
    }

    /// `keys` lead on from `registers`.
    pub fn register(keys: &[&str], value: String) -> Self {
        Self { keys: ["registers"].iter().chain(keys).map(|&key| key.into()).collect(), value }
    }
}

#[derive(Default)]
struct Tree {
    value: Option<String>,
    children: BTreeMap<String, Tree>,
}

/// `None` where there is nothing to mend. A mend that would break the description is only a remark.
pub fn write(chip: &Chip, mends: &[Mend]) -> Option<String> {
    let (mut taken, mut refused) = (Vec::new(), String::new());
    for mend in mends {
        taken.push(mend);
        if !passes_checks(chip, &yaml(chip, &taken)) {
            taken.pop();
            _ = writeln!(
                refused,
                "# This takes further edits: {}: {}",
                mend.keys.join("."),
                mend.value
            );
        }
    }
    let place = if chip.description.files().is_empty() { "" } else { ", beside the description" };
    let heading =
        format!("# Save this as {}_seen.yaml{place}, and give that to --chip.\n", chip.name());
    (!mends.is_empty()).then(|| heading + &yaml(chip, &taken) + &refused)
}

fn yaml(chip: &Chip, mends: &[&Mend]) -> String {
    let mut root = Tree::default();
    for Mend { keys, value } in mends {
        let leaf =
            keys.iter().fold(&mut root, |tree, key| tree.children.entry(key.clone()).or_default());
        leaf.value = Some(value.clone());
    }
    let mut text = format!("chip: {0}_seen\nextends: {0}\n", chip.name());
    root.print(0, &mut text);
    text
}

impl Tree {
    fn print(&self, depth: usize, text: &mut String) {
        for (key, child) in &self.children {
            let value = child.value.as_ref().map(|value| format!(" {value}")).unwrap_or_default();
            _ = writeln!(text, "{}{key}:{value}", "  ".repeat(depth));
            child.print(depth + 1, text);
        }
    }
}

/// A parent on disk must stand beside the overlay, so both go into a scratch folder.
fn passes_checks(chip: &Chip, yaml: &str) -> bool {
    let check = || {
        let folder = tempfile::tempdir().ok()?;
        for file in chip.description.files() {
            std::fs::copy(file, folder.path().join(file.file_name()?)).ok()?;
        }
        let overlay = folder.path().join(format!("{}_seen.yaml", chip.name()));
        std::fs::write(&overlay, yaml).ok()?;
        Description::load(overlay).ok()
    };
    check().is_some()
}
