//! `bms chips`: what the descriptions hold.

use crate::chip::{Chip, NameOrPath, Register, bits_of};
use crate::failure::{Failure, Result};
use crate::text::{print_json, print_line, print_table};
use bms_codegen::Description;
use bms_codegen::model::Field;
use serde_json::{Value, json};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  bms chips
  bms chips mc33772c
  bms chips mc33772c --search coulomb
  bms chips mc33772c --yaml
  bms chips --search overvoltage --json")]
pub struct Args {
    /// List the registers of this chip: a name, or the path of a YAML description
    #[arg(value_name = "CHIP", value_parser = NameOrPath, hide_possible_values = true)]
    name: Option<PathBuf>,
    /// The same, spelled as in the other commands
    #[arg(long, short, value_parser = NameOrPath, hide_possible_values = true, conflicts_with = "name")]
    chip: Option<PathBuf>,
    /// Show the registers and fields whose name or doc holds this text, in full
    #[arg(long, short, value_name = "TEXT")]
    search: Option<String>,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// Print the chip's description as it was written
    #[arg(long, conflicts_with_all = ["search", "json"])]
    yaml: bool,
}

pub fn run(args: &Args) -> Result {
    let named = args.name.as_ref().or(args.chip.as_ref());
    if args.yaml {
        let name = named.ok_or_else(|| Failure::Usage("--yaml needs a chip".into()))?;
        return Chip::load(name)?.description.source().lines().try_for_each(print_line);
    }
    let chips: Vec<_> = match named {
        Some(name) => vec![Chip::load(name)?],
        None => (Description::builtin_names().iter())
            .map(|name| Chip::load(name.as_ref()))
            .collect::<Result<_>>()?,
    };
    if named.is_none() && args.search.is_none() {
        return list_chips(&chips, args.json);
    }

    let wanted = args.search.as_deref().unwrap_or_default().to_lowercase();
    let mut found: Vec<_> = chips.iter().map(|chip| (chip, search(chip, &wanted))).collect();
    if let Some(text) = &args.search {
        found.retain(|(_, registers)| !registers.is_empty());
        if found.is_empty() {
            return Err(Failure::new(format!("no register or field matches `{text}`")));
        }
    }
    if args.json {
        let objects = found.iter().map(|(chip, registers)| {
            let mut object = chip_json(chip);
            object["registers"] = registers.iter().map(register_json).collect();
            object
        });
        let all: Value = objects.collect();
        return print_json(if named.is_some() { &all[0] } else { &all });
    }
    for (chip, registers) in &found {
        print_line(&format!("{}: {}", chip.name(), chip.model().doc))?;
        if let Some(doubt) = &chip.model().unverified {
            print_line(&format!("unverified: {doubt}"))?;
        }
        match args.search {
            Some(_) => registers.iter().try_for_each(print_in_full)?,
            None => print_table("  ", &registers.iter().map(|it| row(it.0)).collect::<Vec<_>>())?,
        }
    }
    Ok(())
}

fn list_chips(chips: &[Chip], json: bool) -> Result {
    if json {
        return print_json(&chips.iter().map(chip_json).collect());
    }
    let mut rows = vec![["CHIP", "CHANNELS", "WIRES", "REGISTERS", ""].map(str::to_owned)];
    rows.extend(chips.iter().map(|chip| {
        [
            chip.name().to_owned(),
            chip.role("cell").len().to_string(),
            chip.loaded().map(|loaded| loaded.wires().join(", ")).unwrap_or_default(),
            chip.registers().count().to_string(),
            if chip.model().unverified.is_some() { "[unverified map]" } else { "" }.to_owned(),
        ]
    }));
    print_table("", &rows)
}

/// A register, and those of its fields that match.
type Found<'a> = (Register<'a>, Vec<&'a Field>);

fn search<'a>(chip: &'a Chip, wanted: &str) -> Vec<Found<'a>> {
    let holds = |text: &str| text.to_lowercase().contains(wanted);
    let found = chip.registers().filter_map(|register| {
        let whole = holds(register.name) || holds(&register.layout.doc);
        let fields = register.fields().filter(|field| {
            let mut variants = field.values.iter().flat_map(|values| &values.variants);
            whole || holds(&field.name) || holds(&field.doc) || variants.any(|it| holds(&it.name))
        });
        let fields: Vec<_> = fields.collect();
        (whole || !fields.is_empty()).then_some((register, fields))
    });
    found.collect()
}

fn row(register: Register<'_>) -> [String; 4] {
    let marks = [
        (register.read_destroys(), "[destructive read] "),
        (register.layout.locked, "[locked] "),
        (register.layout.unverified.is_some(), "[unverified] "),
    ];
    let marks: String = marks.iter().filter(|mark| mark.0).map(|mark| mark.1).collect();
    [
        format!("0x{:02X}", register.address),
        register.name.to_owned(),
        register.reset.map_or("-".to_owned(), |reset| register.hex(reset)),
        marks + &register.layout.doc,
    ]
}

fn print_in_full((register, fields): &Found<'_>) -> Result {
    print_table("  ", &[row(*register)])?;
    let mut rows = Vec::new();
    for field in fields {
        let (name, access) = (field.name.clone(), field.access.name().to_owned());
        rows.push([bits_of(field), name, access, field.doc.clone()]);
        let mut add = |text: String| rows.push([String::new(), String::new(), String::new(), text]);
        for variant in field.values.iter().flat_map(|values| &values.variants) {
            let hazard = variant.hazard.as_ref().map(|it| format!(" [hazard: {it}]"));
            let (code, name, doc) = (variant.code, &variant.name, &variant.doc);
            add(format!("{code:#X} {name}  {doc}{}", hazard.unwrap_or_default()));
        }
        for conversion in field.conversions.iter().filter(|it| !it.formula.is_empty()) {
            let name = conversion.name.as_deref().unwrap_or("value");
            add(format!("{name} = {}  {}", conversion.formula, conversion.doc));
        }
        field.hazard.iter().for_each(|hazard| add(format!("[hazard: {hazard}]")));
        field.unverified.iter().for_each(|doubt| add(format!("[unverified: {doubt}]")));
    }
    print_table("      ", &rows)
}

fn chip_json(chip: &Chip) -> Value {
    let (model, loaded) = (chip.model(), chip.loaded().ok());
    json!({
        "chip": model.name,
        "doc": model.doc,
        "family": loaded.map(|loaded| loaded.family()),
        "wires": loaded.map_or(&[][..], |loaded| loaded.wires()),
        "channels": chip.role("cell").len(),
        "unverified": model.unverified,
    })
}

fn register_json((register, fields): &Found<'_>) -> Value {
    let fields = fields.iter().map(|field| {
        let variants = field.values.iter().flat_map(|values| &values.variants);
        json!({
            "name": field.name,
            "msb": field.msb(),
            "lsb": field.lsb,
            "access": field.access.name(),
            "doc": field.doc,
            "values": Value::Object(variants.map(|it| (it.name.clone(), json!(it.code))).collect()),
        })
    });
    json!({
        "name": register.name,
        "address": register.address,
        "reset": register.reset,
        "doc": register.layout.doc,
        "destructive_read": register.read_destroys(),
        "fields": fields.collect::<Value>(),
    })
}
