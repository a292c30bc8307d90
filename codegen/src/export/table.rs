//! The register map as CSV, which `bms import` reads back.

use crate::error::printable;
use crate::model::{Chip, Field};

#[rustfmt::skip]
const COLUMNS: [&str; 12] = [
    "register", "address", "width", "reset", "field", "msb", "lsb", "access", "signed", "values",
    "formula", "description",
];

pub(super) fn csv(chip: &Chip) -> String {
    let mut rows = vec![COLUMNS.map(str::to_owned)];
    for register in &chip.registers {
        for member in &register.members {
            let digits = 2 + usize::from(chip.width) / 4;
            let row = |[field, msb, lsb, access, signed, values, formula, doc]: [String; 8]| {
                let reset = member.reset.map_or(String::new(), |it| format!("{it:#0digits$X}"));
                let (name, address) = (text(&member.name), format!("{:#04X}", member.address));
                let width = chip.width.to_string();
                [name, address, width, reset, field, msb, lsb, access, signed, values, formula, doc]
            };
            let access = if register.fields.is_empty() { register.access.name() } else { "" };
            rows.push(row(["", "", "", access, "", "", "", &register.doc].map(text)));
            rows.extend(register.fields.iter().map(|field| row(cells(field))));
        }
    }
    let mut writer = csv::Writer::from_writer(Vec::new());
    rows.iter().try_for_each(|row| writer.write_record(row)).expect("the rows are of one length");
    let bytes = writer.into_inner().expect("memory takes every write");
    String::from_utf8(bytes).expect("all cells are text")
}

fn cells(field: &Field) -> [String; 8] {
    let variants = field.values.iter().flat_map(|values| &values.variants);
    let values: Vec<_> = variants.map(|it| format!("{} = {}", it.code, it.name)).collect();
    let formulas = field.conversions.iter().filter(|it| !it.formula.is_empty()).map(|it| {
        it.name.as_ref().map_or(it.formula.clone(), |name| format!("{name} = {}", it.formula))
    });
    [
        text(&field.name),
        field.msb().to_string(),
        field.lsb.to_string(),
        field.access.name().to_owned(),
        if field.signed { "yes" } else { "" }.to_owned(),
        text(&values.join("\n")),
        text(&formulas.collect::<Vec<_>>().join("\n")),
        text(&field.doc),
    ]
}

/// A cell that a spreadsheet does not take for a formula.
fn text(text: &str) -> String {
    let lines: Vec<_> = text.lines().map(printable).collect();
    let needs_guard = text.trim_start().trim_start_matches('\'').starts_with(['=', '+', '-', '@']);
    format!("{}{}", if needs_guard { "'" } else { "" }, lines.join("\n"))
}
