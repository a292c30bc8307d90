//! Lists the descriptions in this folder, so that adding one needs no Rust edit.

use std::{env, fs, io, path::PathBuf};

fn main() -> io::Result<()> {
    let variable = |name: &str| env::var_os(name).map(PathBuf::from).ok_or(io::ErrorKind::NotFound);
    println!("cargo::rerun-if-changed=.");

    let mut names = Vec::new();
    for entry in fs::read_dir(variable("CARGO_MANIFEST_DIR")?)? {
        let name = entry?.file_name().to_string_lossy().into_owned();
        let lower = name.to_ascii_lowercase();
        if !name.starts_with('.') && (lower.ends_with(".yaml") || lower.ends_with(".yml")) {
            names.push(name);
        }
    }
    names.sort();

    let entry = |name: &String| {
        format!(
            "({name:?}, include_bytes!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/\", {name:?}))),"
        )
    };
    let entries: String = names.iter().map(entry).collect();
    fs::write(variable("OUT_DIR")?.join("files.rs"), format!("&[{entries}]"))
}
