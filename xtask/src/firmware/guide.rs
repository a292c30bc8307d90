//! Builds the crate that `docs/firmware.md` walks through, from the page's own code blocks.

use super::build::{Build, Core};
use crate::Result;
use std::{fs, path::Path};

const PAGE: &str = "docs/firmware.md";
const BINARY: &str = "first-cell";
/// Where the page has this project, seen from its crate, and where it is from the copy built here.
const PROJECT: (&str, &str) = ("\"../bms/", "\"../../../");

pub fn build(root: &Path) -> Result {
    let folder = root.join("firmware/target").join(BINARY);
    let written = fs::read_to_string(root.join(PAGE)).and_then(|page| {
        for (name, text) in files(&page) {
            let path = folder.join(name);
            fs::create_dir_all(path.parent().unwrap_or(&folder))?;
            // The table keeps cargo from taking the crate for a stray member of the workspace.
            let table = if name == "Cargo.toml" { "\n[workspace]\n" } else { "" };
            fs::write(path, text.replace(PROJECT.0, PROJECT.1) + table)?;
        }
        fs::copy(root.join("firmware/Cargo.lock"), folder.join("Cargo.lock"))
    });
    written.map_err(|error| format!("error: cannot make a crate of {PAGE}: {error}"))?;
    Build::in_folder(root, Core::M0, folder).one(BINARY).map(drop)
}

/// Each code block whose fence names a file, as in ```` ```toml file=Cargo.toml ````.
fn files(page: &str) -> Vec<(&str, String)> {
    let (mut files, mut lines) = (Vec::new(), page.lines());
    while let Some(line) = lines.next() {
        if let Some((_, name)) = line.strip_prefix("```").and_then(|it| it.split_once(" file=")) {
            let block = lines.by_ref().take_while(|&line| line != "```");
            files.push((name, block.flat_map(|line| [line, "\n"]).collect()));
        }
    }
    files
}
