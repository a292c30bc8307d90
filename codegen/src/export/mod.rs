//! A description for other tools, with `extends` applied and with arrays and blocks expanded.

#[cfg(feature = "export")]
mod formats;
#[cfg(feature = "export")]
mod systemrdl;
#[cfg(feature = "export")]
mod table;
mod view;

#[cfg(feature = "export")]
pub use formats::Format;

use crate::Description;
use crate::error::is_unprintable;
use serde::{Serialize, Serializer};

/// With the keys of [`Description::to_json`].
impl Serialize for Description {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        view::Chip::of(self.model()).serialize(serializer)
    }
}

impl Description {
    /// The description as JSON, with `extends` applied and with arrays and blocks expanded.
    ///
    /// `docs/format.md` lists the keys. Later versions may add more.
    pub fn to_json(&self) -> String {
        escape_unprintable(&serde_json::to_string_pretty(self).expect("all keys are text"))
    }
}

/// Escapes what JSON and YAML let through in quotes, though a terminal acts on it.
fn escape_unprintable(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character != '\n' && is_unprintable(character) {
            true => escaped += &format!("\\u{:04x}", u32::from(character)),
            false => escaped.push(character),
        }
    }
    escaped
}
