//! The formats that `export` offers.

use super::{escape_unprintable, systemrdl, table};
use crate::Description;
use serde_yaml::Value;

/// What [`Description::export`] writes. `docs/format.md` says what each holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// All of it, as [`Description::to_json`].
    Json,
    /// The same keys and values.
    Yaml,
    /// The register map, with a row for each register and each field.
    Csv,
    /// The register map in SystemRDL 2.0.
    SystemRdl,
}

impl Format {
    /// What the commands call them.
    #[doc(hidden)]
    pub const NAMES: [&str; 4] = ["json", "yaml", "csv", "systemrdl"];

    /// The one with this name, or else JSON.
    #[doc(hidden)]
    pub fn named(name: &str) -> Self {
        let mut all = Self::NAMES.iter().zip([Self::Json, Self::Yaml, Self::Csv, Self::SystemRdl]);
        all.find(|(own, _)| own.eq_ignore_ascii_case(name)).map_or(Self::Json, |(_, it)| it)
    }
}

impl Description {
    /// The description for other tools, as the text of a file.
    pub fn export(&self, format: Format) -> String {
        match format {
            Format::Json => self.to_json() + "\n",
            Format::Yaml => yaml(self),
            Format::Csv => table::csv(self.model()),
            Format::SystemRdl => systemrdl::write(self.model()),
        }
    }
}

/// A reader of YAML 1.1 takes a bare `OFF` for `false`, and `7:4` for a number. The emitter cannot
/// be told to quote, but does so for a text with a control character, which then comes out again.
fn yaml(description: &Description) -> String {
    fn mark(value: &mut Value) {
        match value {
            Value::String(text) => text.insert(0, '\u{1}'),
            Value::Sequence(items) => items.iter_mut().for_each(mark),
            Value::Mapping(entries) => entries.values_mut().for_each(mark),
            _ => {}
        }
    }
    let mut value = serde_yaml::to_value(description).expect("all keys are text");
    mark(&mut value);
    let text = serde_yaml::to_string(&value).expect("a value can be written");
    // A quote inside a text follows a backslash, and never a space.
    escape_unprintable(&text.replace(" \"\\x01", " \""))
}
