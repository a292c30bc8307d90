//! Writes Rust from a checked description.

pub(crate) mod roles;
