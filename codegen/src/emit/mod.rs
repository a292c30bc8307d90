//! Writes Rust from a checked description; start at `module`. `c` writes a C header.

mod bits;
mod build_script;
mod c;
mod convert;
mod describe;
mod field;
mod joined;
mod link_page;
mod module;
mod page;
mod print;
mod register;
pub(crate) mod roles;
mod text;
mod workspace;

pub use build_script::build;
pub use workspace::{Generated, generate};
