//! How large a description may be. `docs/format.md` states each of these.

/// Of a file and its parents together.
pub(crate) const FILE_BYTES: usize = 8 << 20;
pub(crate) const FILE_LINES: usize = 400_000;
/// Characters that the YAML parser may read before it gives the next value.
pub(crate) const READ_AHEAD: usize = 500_000;
/// Maps and lists inside one another.
pub(crate) const NESTING: usize = 32;
/// Values in a file and its parents, with those that anchors and aliases copy.
pub(crate) const VALUES: usize = 400_000;
/// A text counts as one more value for each of this many bytes.
pub(crate) const BYTES_PER_VALUE: usize = 64;
/// Files in one chain of `extends`.
pub(crate) const REVISIONS: usize = 256;
pub(crate) const NAME_CHARACTERS: usize = 128;
pub(crate) const ARRAY_MEMBERS: usize = 1024;
/// With arrays and blocks expanded.
pub(crate) const REGISTERS: usize = 10_000;
/// With arrays and blocks expanded.
pub(crate) const FIELDS: usize = 60_000;
/// Entries under one `fields`. Twice the widest register would do.
pub(crate) const FIELDS_IN_A_REGISTER: usize = 128;
/// What `formula::Work` counts.
pub(crate) const FORMULA_STEPS: usize = 1_500_000;
/// Names, docs, enums and tables, which each field has its own copy of.
pub(crate) const EXPANDED_BYTES: usize = 32 << 20;
/// Mistakes that are shown. The others are only counted.
pub(crate) const FINDINGS: usize = 100;
/// Mistakes after which the checks stop.
pub(crate) const FINDINGS_TO_STOP: usize = 1_000;
