//! Reading and checking descriptions, as a user sees it.

mod accepted;
mod diagnostics;
mod diff;
mod editions;
mod edits;
mod fuzz;
mod limits;
mod manual;
#[cfg(feature = "emit")]
mod pages;
mod revisions;
mod spellings;
mod warnings;

use bms_codegen::Description;
use serde_json::Value;

/// A chip with these lines under `registers`.
fn with_registers(lines: &str) -> String {
    let lines: String = lines.lines().map(|line| format!("  {line}\n")).collect();
    format!("chip: demo\nregisters:\n{lines}")
}

/// A chip whose one register, `CTRL`, has these lines under `fields`.
fn with_fields(lines: &str) -> String {
    let lines: String = lines.lines().map(|line| format!("    {line}\n")).collect();
    with_registers(&format!("CTRL:\n  address: 0x01\n  fields:\n{lines}"))
}

#[track_caller]
fn accept(yaml: impl AsRef<[u8]>) -> Description {
    Description::parse("demo.yaml", yaml).unwrap()
}

#[track_caller]
fn refuse(yaml: impl AsRef<[u8]>) -> String {
    match Description::parse("demo.yaml", yaml) {
        Ok(description) => panic!("accepted as {}", description.to_json()),
        Err(error) => error.to_string(),
    }
}

fn export(description: &Description) -> Value {
    serde_json::from_str(&description.to_json()).unwrap()
}

/// These keys of each object in a list.
fn columns(objects: &Value, keys: &[&str]) -> Value {
    let row = |object: &Value| keys.iter().map(|key| object[key].clone()).collect::<Value>();
    objects.as_array().unwrap().iter().map(row).collect()
}

/// Writes files into a new folder and loads the first. A message names them without the folder.
fn load(files: &[(&str, &str)]) -> Result<Description, String> {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let prefix = format!("{}{}", folder.path().display(), std::path::MAIN_SEPARATOR);
    Description::load(folder.path().join(files[0].0))
        .map_err(|error| error.to_string().replace(&prefix, ""))
}
