//! `cargo xtask generate`: from `chips/` to the modules and features of `bms-regs`.

use crate::Result;
use bms_codegen::Description;
use bms_codegen::emit::generate;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{fs, io};

const CHIPS: &str = "chips";
const MODULES: &str = "bms-regs/src/generated";
const MANIFEST: &str = "bms-regs/Cargo.toml";
const ROLES_PAGE: &str = "docs/roles.md";
const SCHEMA: &str = "chips/schema.json";
const MARKER: &str = "# The rest of this file is written by `cargo xtask generate`.";

/// A file that is not as it should be. `None` stands for no file.
struct Change {
    path: PathBuf,
    old: Option<Vec<u8>>,
    new: Option<Vec<u8>>,
}

/// Brings the generated files under `root` up to date, or only checks them. Gives a summary.
pub fn run(root: &Path, check: bool) -> Result<String> {
    let descriptions = load_all(root)?;
    let changes = plan(root, &descriptions)?;
    let chips = match descriptions.len() {
        1 => "1 chip".into(),
        count => format!("{count} chips"),
    };
    let list = |verbs: [&str; 2]| {
        let line = |change: &Change| {
            let path = change.path.strip_prefix(root).unwrap_or(&change.path);
            format!("\n  {} {}", verbs[usize::from(change.new.is_none())], path.display())
        };
        changes.iter().map(line).collect::<String>()
    };
    if changes.is_empty() {
        return Ok(format!("{chips}: the generated files are current"));
    }
    if check {
        let list = list(["would write", "would remove"]);
        return Err(
            format!("error: generated files are stale; run `cargo xtask generate`{list}").into()
        );
    }
    apply(&changes)?;
    Ok(format!("{chips}:{}", list(["wrote", "removed"])))
}

fn failed(action: &str, path: &Path, error: io::Error) -> String {
    format!("error: cannot {action} {}: {error}", path.display())
}

/// The entries of a folder that have one of these extensions and are not hidden, sorted.
fn files(folder: &Path, extensions: &[&str]) -> io::Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().to_ascii_lowercase();
        if !name.starts_with('.') && extensions.iter().any(|extension| name.ends_with(extension)) {
            paths.push(entry.path());
        }
    }
    paths.sort();
    Ok(paths)
}

/// The files in `chips/`.
pub fn descriptions(root: &Path) -> Result<Vec<PathBuf>> {
    let folder = root.join(CHIPS);
    Ok(files(&folder, &[".yaml", ".yml"]).map_err(|error| failed("read", &folder, error))?)
}

fn load_all(root: &Path) -> Result<Vec<Description>> {
    let paths = descriptions(root)?;
    let (mut descriptions, mut errors, mut owners) = (Vec::new(), Vec::new(), BTreeMap::new());
    for path in &paths {
        match Description::load(path) {
            Ok(description) => {
                let name = description.name().to_owned();
                if let Some(first) = owners.insert(name.clone(), path) {
                    let (first, second) = (first.display(), path.display());
                    errors.push(format!(
                        "error: {first} and {second} both describe the chip `{name}`"
                    ));
                }
                descriptions.push(description);
            }
            // A revision repeats the mistakes of its parent.
            Err(error) if errors.contains(&error.to_string()) => {}
            Err(error) => errors.push(error.to_string()),
        }
    }
    if errors.is_empty() { Ok(descriptions) } else { Err(errors.join("\n\n").into()) }
}

/// Takes a missing file or folder for an empty result.
fn if_present<T>(result: io::Result<T>, path: &Path) -> Result<Option<T>> {
    match result {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        result => Ok(Some(result.map_err(|error| failed("read", path, error))?)),
    }
}

fn plan(root: &Path, descriptions: &[Description]) -> Result<Vec<Change>> {
    let (folder, manifest) = (root.join(MODULES), root.join(MANIFEST));
    let text = fs::read_to_string(&manifest).map_err(|error| failed("read", &manifest, error))?;
    let Some((own_part, _)) = text.split_once(MARKER) else {
        let manifest = manifest.display();
        return Err(format!(
            "error: {manifest} lacks this line at the end of its `[features]`:\n{MARKER}"
        )
        .into());
    };

    let generated = generate(descriptions);
    let present = if_present(files(&folder, &[".rs"]), &folder)?.unwrap_or_default();
    let mut wanted: BTreeMap<_, _> = present.into_iter().map(|path| (path, None)).collect();
    wanted
        .extend(generated.modules.into_iter().map(|(name, text)| (folder.join(name), Some(text))));
    wanted.insert(manifest, Some(format!("{own_part}{MARKER}\n{}", generated.features)));
    wanted.insert(root.join(ROLES_PAGE), Some(generated.roles_page));
    wanted.insert(root.join(SCHEMA), Some(bms_codegen::json_schema()));

    let mut changes = Vec::new();
    for (path, new) in wanted {
        let (old, new) = (if_present(fs::read(&path), &path)?, new.map(String::into_bytes));
        if old != new {
            changes.push(Change { path, old, new });
        }
    }
    Ok(changes)
}

/// Makes all changes or none. Every new text is on disk before the first file is replaced, so a
/// full disk or a read-only folder stops it while nothing has changed.
fn apply(changes: &[Change]) -> Result {
    let mut staged = Vec::new();
    for Change { path, new, .. } in changes {
        let file = new.as_deref().map(|bytes| stage(path, bytes)).transpose();
        staged.push(file.map_err(|error| failed("write", path, error))?);
    }
    for (done, (Change { path, .. }, file)) in changes.iter().zip(staged).enumerate() {
        if let Err(error) = replace(path, file) {
            let mut message = failed("replace", path, error);
            for Change { path, old, .. } in &changes[..done] {
                let file = old.as_deref().map(|bytes| stage(path, bytes)).transpose();
                if let Err(error) = file.and_then(|file| replace(path, file)) {
                    message += &format!("\n{}", failed("restore", path, error));
                }
            }
            return Err(message.into());
        }
    }
    Ok(())
}

/// Writes a hidden file beside `path`, which goes away when it is dropped.
fn stage(path: &Path, bytes: &[u8]) -> io::Result<tempfile::TempPath> {
    let folder = path.parent().ok_or(io::ErrorKind::InvalidInput)?;
    fs::create_dir_all(folder)?;
    // `tempfile`'s own way to open it would make it private to this user.
    let mut file = tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
    io::Write::write_all(&mut file, bytes)?;
    Ok(file.into_temp_path())
}

fn replace(path: &Path, file: Option<tempfile::TempPath>) -> io::Result<()> {
    match file {
        Some(file) => Ok(file.persist(path)?),
        None => fs::remove_file(path),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failure_half_way_takes_back_what_was_done() {
        let folder = tempfile::tempdir().unwrap();
        let change = |name: &str, old: Option<&str>, new: Option<&str>| {
            let path = folder.path().join(name);
            old.inspect(|old| fs::write(&path, old).unwrap());
            Change { path, old: old.map(Into::into), new: new.map(Into::into) }
        };
        let changes = [
            change("changed", Some("old"), Some("new")),
            change("added", None, Some("new")),
            change("removed", Some("old"), None),
            change("blocked", None, Some("new")),
        ];
        fs::create_dir(&changes[3].path).unwrap();

        assert!(apply(&changes).unwrap_err().to_string().contains("cannot replace"));
        for Change { path, old, .. } in &changes {
            assert_eq!(&fs::read(path).ok(), old, "{path:?}");
        }
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 3);
    }
}
