//! A chip of any size, in our format and in that of device-driver.

use std::io::{self, Write};

/// The name and the bits of each register's fields.
const FIELDS: [(&str, &str); 5] =
    [("ENABLE", "0"), ("MODE", "2:1"), ("GAIN", "6:3"), ("DELAY", "10:7"), ("LEVEL", "15:11")];

fn register_doc(number: usize) -> String {
    format!("Settings of unit {number}.")
}

fn field_doc(name: &str, number: usize) -> String {
    format!("The {} of unit {number}.", name.to_lowercase())
}

pub fn yaml(out: &mut dyn Write, registers: usize) -> io::Result<()> {
    writeln!(out, "chip: made_up\ndoc: A made-up chip.\nregisters:")?;
    for n in 0..registers {
        let doc = register_doc(n);
        writeln!(out, "  UNIT{n}:\n    address: {n}\n    reset: 0\n    doc: {doc}\n    fields:")?;
        for (name, bits) in FIELDS {
            let doc = field_doc(name, n);
            writeln!(out, "      {name}:\n        bits: {bits}\n        doc: {doc}")?;
        }
    }
    Ok(())
}

pub fn ddsl(out: &mut dyn Write, registers: usize) -> io::Result<()> {
    writeln!(out, "/// A made-up chip.\ndevice MadeUp {{")?;
    writeln!(out, "default-byte-order: BE,\nregister-address-type: u16,\ndefault-access: RW,")?;
    for n in 0..registers {
        writeln!(out, "/// {}\nregister Unit{n} {{ address: {n}, reset: 0,", register_doc(n))?;
        writeln!(out, "fields: fieldset Unit{n}Fields {{ size-bytes: 2,")?;
        for (name, bits) in FIELDS {
            let (doc, kind) =
                (field_doc(name, n), if bits.contains(':') { "uint" } else { "bool" });
            writeln!(out, "/// {doc}\nfield {} {bits} -> {kind},", name.to_lowercase())?;
        }
        writeln!(out, "}} }},")?;
    }
    writeln!(out, "}}")
}
