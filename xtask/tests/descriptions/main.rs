//! `check`, `export` and `diff` as commands, and the schema as an editor applies it.

mod commands;
mod schema;
