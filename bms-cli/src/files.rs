//! Reading text in whichever encoding it was saved, and replacing a file in one step.

use crate::failure::{Failure, Result};
use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use tempfile::NamedTempFile;

pub fn open(path: &Path) -> Result<File> {
    File::open(path).map_err(|error| cannot_read(path.display(), &error))
}

pub fn cannot_read(name: impl std::fmt::Display, error: &io::Error) -> Failure {
    Failure::new(format!("cannot read {name}: {error}"))
}

pub fn cannot_write(path: &Path, error: &io::Error) -> Failure {
    Failure::new(format!("cannot write {}: {error}", path.display()))
}

/// Turns UTF-16, with or without a byte-order mark, into UTF-8, and drops the mark.
pub fn as_utf8(mut source: impl Read) -> io::Result<impl Read> {
    let mut start = Vec::new();
    source.by_ref().take(2).read_to_end(&mut start)?;
    let unmarked = match start[..] {
        [1..=255, 0] => Some(UTF_16LE),
        [0, 1..=255] => Some(UTF_16BE),
        _ => None,
    };
    let mut builder = DecodeReaderBytesBuilder::new();
    Ok(builder.encoding(unmarked).strip_bom(true).build(io::Cursor::new(start).chain(source)))
}

/// A file that takes its place once it is whole. Until then, an old one stays as it is.
pub struct Replacement {
    path: PathBuf,
}

impl Replacement {
    /// Fails early where the file could not be written, before work is done that has effects.
    /// An old one must be empty or pass `may_replace`.
    pub fn prepare(path: &Path, may_replace: impl Fn(&Path) -> bool) -> Result<Self> {
        // Through a link, the file behind it is replaced.
        let replacement = Self { path: fs::canonicalize(path).unwrap_or_else(|_| path.into()) };
        let checked = match fs::metadata(path) {
            Ok(old) if !old.is_file() => Err(io::Error::other("it is not a regular file")),
            Ok(old) if old.permissions().readonly() => Err(io::Error::other("it is read-only")),
            Ok(old) if old.len() > 0 && !may_replace(path) => {
                let message =
                    format!("{} exists, and this command did not write it", path.display());
                return Err(
                    Failure::new(message).help("choose another name, or replace it with --force")
                );
            }
            _ => replacement.draft().map(drop),
        };
        checked.map(|()| replacement).map_err(|error| cannot_write(path, &error))
    }

    pub fn write(self, contents: &str) -> Result {
        let write = || {
            let mut draft = self.draft()?;
            if let Ok(old) = fs::metadata(&self.path) {
                draft.as_file().set_permissions(old.permissions())?;
            }
            draft.write_all(contents.as_bytes())?;
            draft.as_file().sync_all()?;
            draft.persist(&self.path).map(drop).map_err(|failed| failed.error)
        };
        write().map_err(|error| cannot_write(&self.path, &error))
    }

    fn draft(&self) -> io::Result<NamedTempFile> {
        let folder = self.path.parent().filter(|folder| !folder.as_os_str().is_empty());
        // Not `tempfile_in`, whose files only their owner can read.
        let mut builder = tempfile::Builder::new();
        builder.prefix(".bms-").make_in(folder.unwrap_or(Path::new(".")), |it| File::create_new(it))
    }
}
