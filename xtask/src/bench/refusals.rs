//! How long `cargo xtask check` takes to refuse large files that pass a limit.

use super::cost::Cost;
use super::generator::create;
use super::made_up;
use super::page::{Table, grouped};
use crate::Result;
use std::io::{self, Write};
use std::path::Path;
use std::process::Command;
use std::{env, fs};

type Writer = fn(&mut dyn Write) -> io::Result<()>;

/// What a file holds, the limit that it passes, and how to write it.
const CASES: [(&str, &str, Writer); 7] = [
    ("Maps inside maps", "400000 values", |out| {
        writeln!(out, "x-list:")?;
        (0..390_000).try_for_each(|_| writeln!(out, "- {{a: {{b: {{c: 1}}}}}}"))
    }),
    ("The made-up chip, with one register too many", "10000 registers", |out| {
        made_up::yaml(out, 10_001)
    }),
    ("The same with 9,999 registers, then too long an array", "1024 members", |out| {
        made_up::yaml(out, 9_999)?;
        writeln!(out, "  LAST<n>: {{ index: 0..1024, address: 0 }}")
    }),
    ("Arrays of fields", "60000 fields", |out| registers(out, "F<n>: { index: 0..15, bits: 0 }")),
    ("A long enum in every register", "32 MiB", |out| {
        writeln!(out, "enums:\n  E:\n    values:")?;
        (0..2000).try_for_each(|n| writeln!(out, "      V{n}: {n}"))?;
        registers(out, "F: { bits: 15:0, values: E }")
    }),
    ("Tables with a 4-bit selector", "steps", |out| selected(out, "raw * raw * (S + 1)")),
    ("The same with long fractions", "steps", |out| {
        selected(out, "(raw * raw + S + 3^100 / 5^70 + 7^50 / 5^70)")
    }),
];

fn registers(out: &mut dyn Write, fields: &str) -> io::Result<()> {
    writeln!(out, "chip: made_up\nregisters:")?;
    (0..9000).try_for_each(|n| writeln!(out, "  R{n}: {{ address: {n}, fields: {{ {fields} }} }}"))
}

fn selected(out: &mut dyn Write, number: &str) -> io::Result<()> {
    registers(out, &format!("S: {{ bits: 11:8 }}, V: {{ bits: 7:0, convert: {number} * 1 uV }}"))
}

pub fn measure(scratch: &Path) -> Result<Table> {
    let mut table = Table::new("refusals", "File | Bytes | Limit | CPU, s | MiB");
    let (file, log) = (scratch.join("refused.yaml"), scratch.join("log"));
    for (name, limit, write) in CASES {
        create(&file, write)?;
        let cost = Cost::of(&log, 1, || {
            let mut check = Command::new(env::current_exe()?);
            check.arg("check").arg(&file);
            Ok(check)
        })?;
        let message = fs::read_to_string(&log)?;
        if !message.contains(limit) {
            return Err(format!("{message}error: `{name}` was to pass the limit of {limit}").into());
        }
        let bytes = grouped(file.metadata()?.len());
        table.row(&format!("{name} | {bytes} | {limit} | {}", cost.cells()));
    }
    Ok(table)
}
