//! The ways to get a [`Description`].

use crate::model::Chip;
use crate::read::{self, Document, Origin};
use crate::report::{Report, closest};
use crate::{Description, Error, error, limits, resolve, sense, warning};
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

impl Description {
    /// Reads and checks a file.
    ///
    /// `extends` finds the `.yaml` and `.yml` files beside it by their `chip`, and then the
    /// built-in chips.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, or with every mistake in it and in what it inherits.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let bytes = read::read_file(path)
            .map_err(|error| Error::new(format!("cannot read {}: {error}", path.display())))?;
        Self::check(Origin::Disk(path.to_owned()), &bytes)
    }

    /// Checks a description that is in memory, and may extend a built-in chip.
    ///
    /// `file_name` appears only in messages.
    ///
    /// ```
    /// let yaml = "{ chip: demo, registers: { CTRL: { address: 0x01 } } }";
    /// assert_eq!(bms_codegen::Description::parse("demo.yaml", yaml)?.name(), "demo");
    /// # Ok::<(), bms_codegen::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// With every mistake in it.
    pub fn parse(file_name: &str, bytes: impl AsRef<[u8]>) -> Result<Self, Error> {
        Self::check(Origin::Memory(file_name.to_owned()), bytes.as_ref())
    }

    /// One of the chips that come with the toolkit, by its name in either case. Each is read once
    /// in a process.
    ///
    /// # Errors
    ///
    /// If the name is not among [`Self::builtin_names`].
    pub fn builtin(name: &str) -> Result<Self, Error> {
        static CACHE: OnceLock<Vec<OnceLock<Result<Description, Error>>>> = OnceLock::new();
        let builtins = read::builtins();
        let cache = CACHE.get_or_init(|| vec![OnceLock::new(); builtins.len()]);
        let mut chips = builtins.iter().zip(cache);
        let Some((builtin, cached)) = chips.find(|(it, _)| it.chip.eq_ignore_ascii_case(name))
        else {
            let names = Self::builtin_names();
            let help = match closest(name, names.iter().copied()) {
                Some(known) => format!("did you mean `{known}`?"),
                None => format!("there are {}", names.join(", ")),
            };
            return Err(Error::new(format!("there is no built-in chip `{name}`; {help}")));
        };
        let parse = || Self::parse(&format!("<built-in>/{}", builtin.file_name), builtin.bytes);
        cached.get_or_init(parse).clone()
    }

    /// The names of the chips that come with the toolkit, sorted.
    pub fn builtin_names() -> Vec<&'static str> {
        read::builtins().iter().map(|builtin| builtin.chip.as_str()).collect()
    }

    /// What its author should know, as plain text for a terminal: which of a parent's later
    /// additions were left out and why, and then its [`warnings`](Self::warnings).
    pub fn notes(&self) -> &[String] {
        &self.0.notes
    }

    /// Those of its [`notes`](Self::notes) that tell of a likely slip, each with its place and fix.
    pub fn warnings(&self) -> &[String] {
        &self.0.notes[self.0.notes.len() - self.0.warning_count..]
    }

    /// The text of its own file.
    #[doc(hidden)]
    pub fn source(&self) -> &str {
        &self.0.sources[0].text
    }

    /// The files on disk that it was made from: its own first, then its parents'.
    #[doc(hidden)]
    pub fn files(&self) -> &[PathBuf] {
        &self.0.files
    }

    fn check(origin: Origin, bytes: &[u8]) -> Result<Self, Error> {
        let (mut sources, mut report) = (Vec::new(), Report::default());
        let mut document = read::read(origin, bytes, &mut sources, &mut report);
        let parent = document.as_mut().and_then(|document| document.parent.take());
        let edited = document.as_ref().map(|document| document.edited.clone()).unwrap_or_default();
        match document.and_then(|document| resolve::chip_with_fitting_gains(document, &mut report))
        {
            Some(mut chip) if report.findings.is_empty() => {
                let parent = parent.and_then(|parent| sound(*parent));
                sense::check(&chip, parent.as_ref(), &edited, &mut report);
                warning::apply_allows(&sources, &mut report);
                chip.notes = error::render_notes(&report, &sources);
                chip.warning_count = report.warnings.len().min(limits::FINDINGS + 1);
                chip.sources = sources;
                Ok(Self(Arc::new(chip)))
            }
            _ => Err(Error::render(report, &sources)),
        }
    }
}

/// A parent need not open by itself: it may leave something for each revision to fill in.
fn sound(parent: Document) -> Option<Chip> {
    let mut report = Report::default();
    resolve::chip_with_fitting_gains(parent, &mut report).filter(|_| report.findings.is_empty())
}
