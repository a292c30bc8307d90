//! A chip in a user's own crate.

use super::module;
use crate::{Description, Error};
use std::path::Path;
use std::{env, fs};

impl Description {
    /// The chip's Rust, for a crate that depends on `bms-regs` of this same version.
    ///
    /// It works as the file of a module, and through `include!`. A revision holds its whole map.
    pub fn to_rust(&self) -> String {
        let header =
            format!("// Generated from the description of `{}`. Do not edit.", self.name());
        format!("{header}\n\n{}", module::standalone(self.model()))
    }
}

/// Generates a chip from a build script, as `OUT_DIR/<chip>.rs`.
///
/// Cargo runs the script again when the file, or one that it extends, changes.
///
/// ```no_run
/// fn main() -> Result<(), bms_codegen::Error> {
///     bms_codegen::build("chips/demo.yaml")
/// }
/// ```
///
/// The crate then says `mod demo { include!(concat!(env!("OUT_DIR"), "/demo.rs")); }`.
///
/// # Errors
///
/// With every mistake in the description, which `main` prints when it returns them. Also where
/// `OUT_DIR` is not set or cannot be written.
pub fn build(path: impl AsRef<Path>) -> Result<(), Error> {
    let folder = env::var_os("OUT_DIR")
        .ok_or_else(|| Error::new("OUT_DIR is not set; call `build` from a build script"))?;
    // Cargo always runs a script again that failed, so the files matter only after a success.
    let description = Description::load(path)?;
    for file in description.files() {
        println!("cargo::rerun-if-changed={}", file.display());
    }
    for line in description.notes().iter().flat_map(|note| note.lines()) {
        println!("cargo::warning={line}");
    }
    let path = Path::new(&folder).join(format!("{}.rs", description.name()));
    fs::write(&path, description.to_rust())
        .map_err(|error| Error::new(format!("cannot write {}: {error}", path.display())))
}
