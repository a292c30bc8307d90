//! Writes Rust from a checked description.
