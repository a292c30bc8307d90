//! From files to one tree: decoding, YAML and `extends`.

mod editions;
mod events;
mod extends;
mod lists;
mod mentions;
mod merge;
pub(crate) mod removals;
mod renames;
mod source;
mod yaml;

pub(crate) use editions::Gain;
pub(crate) use extends::{Document, Origin, builtins, read};
pub(crate) use source::{Source, read_file};
