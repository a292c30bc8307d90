//! The built-in chip descriptions, embedded so that installed tools and private revisions find them.
#![no_std]

/// The name and the bytes of each description file, sorted by name.
pub const FILES: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/files.rs"));
