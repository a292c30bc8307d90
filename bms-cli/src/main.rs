//! The `bms` tool.

fn main() {}
