//! The JSON Schema that lets an editor complete and check a description.
//!
//! It never refuses what the checks accept. Since a revision holds only what differs, only `chip` is
//! required, and any entry of a map may be `{ remove: true }`.

use crate::catalog::{FAMILIES, FAULTS, Family};
use crate::model::Access;
use crate::resolve::ANCHORS_PREFIX;
use crate::resolve::values::ACCESS_SPELLINGS;
use schemars::{Schema, json_schema};
use serde_json::{Map, Value, json};

/// A key, the name of the definition that its value follows, and what it means.
type Key<'a> = (&'a str, &'a str, &'a str);

#[rustfmt::skip]
const CHIP: &[Key] = &[
    ("chip", "chip_name", "Name of the module and the cargo feature."),
    ("registers", "registers", "The registers, by the datasheet's names."),
    ("format", "number", "Version of this format; 1 if left out."),
    ("extends", "text", "The chip that this one revises: one in a file beside this, or a built-in one."),
    ("edition", "number", "The edition of the parent that this was written for; 1 if left out."),
    ("since", "since", "For each edition of this chip after the first, what it added."),
    ("doc", "text", "What the chip is, in plain text."),
    ("datasheet", "text", "Title and revision of the document that each `section` refers to."),
    ("unverified", "text", "Why the whole map is in doubt."),
    ("width", "number", "Register width: 8, 16 (default) or 32."),
    ("unnamed_bits", "unnamed_bits", "What a write puts in bits that no field names; `keep` if left out."),
    ("enums", "enums", "Enums that several fields share."),
    ("parameters", "parameters", "Board values that formulas use."),
    ("blocks", "blocks", "Groups of registers that stand at several addresses."),
    ("joined", "joined_values", "Values spread over several registers."),
    ("link", "link", "The protocol family and its parameters."),
    ("roles", "roles", "Which field does what for the uniform API."),
    ("faults", "faults", "The bits that report each common fault."),
];

#[rustfmt::skip]
const REGISTER: &[Key] = &[
    ("address", "numbers", "0 to 0xFFFF. For an array, that of the first member, or one for each."),
    ("fields", "fields", "The fields, by the datasheet's names."),
    ("reset", "numbers", "Value after reset, or one for each member. Leave it out where the chip defines none."),
    ("access", "access", "Default access of its fields; `rw` if left out."),
    ("doc", "text", "What it is for, in plain text."),
    ("section", "text", "Where the datasheet describes it."),
    UNVERIFIED,
    ("locked", "boolean", "Whether a write takes effect only while the chip is unlocked."),
    ("reserved", "reserved", "Unnamed bits with a rule of their own: `{ 14: 1, 7:6: 0b10, 8: keep }`."),
    INDEX,
    ("stride", "number", "Step from one member's address to the next; 1 if left out."),
];

#[rustfmt::skip]
const FIELD: &[Key] = &[
    ("bits", "bits", "One bit as `7`, or several as `7:4`."),
    ("access", "access", "What reads and writes do; as for the register if left out."),
    ("doc", "text", "What it is for, in plain text."),
    UNVERIFIED,
    ("values", "values", "An enum: names with their codes, or the name of a shared one."),
    SIGNED,
    CONVERT,
    SPECIAL,
    EXAMPLES,
    ("valid", "text", "A one-bit field of this register that must be 1 for the value to count."),
    ("neutral", "text", "The value that does nothing, by number or name; 0 if left out; `none` if every value acts."),
    ("hazard", "text", "What can go wrong when anything but the neutral value is written."),
    INDEX,
    ("stride", "number", "Step from one member's bits to the next; the field's width if left out."),
];

const UNVERIFIED: Key = ("unverified", "text", "What the datasheet leaves open.");
const INDEX: Key = ("index", "texts", "What stands for `<n>` in each member: `1..6` or `[A, B]`.");
const SIGNED: Key = ("signed", "boolean", "Whether the code is in two's complement.");
const CONVERT: Key = ("convert", "convert", "A formula such as `raw * 5 V / 2^10`, or named ones.");
const SPECIAL: Key =
    ("special", "special", "Codes, or ranges of them, that the formula does not cover.");
const EXAMPLES: Key =
    ("examples", "examples", "Codes, each with the value that the datasheet prints for it.");

#[rustfmt::skip]
const OTHER_MAPS: &[(&str, &[Key])] = &[
    ("enum", &[
        ("values", "values", "Names with their codes."),
        ("doc", "text", "What it selects."),
    ]),
    ("value", &[
        ("value", "number", "The code."),
        ("doc", "text", "What it means."),
        ("equals", "text", "The physical value that it stands for, such as `100 ms`."),
        ("hazard", "text", "What can go wrong when it is written."),
    ]),
    ("block", &[
        ("at", "places", "The prefix and the base address of each copy."),
        ("registers", "registers", "The registers, with addresses from the base."),
    ]),
    ("joined", &[
        ("parts", "list", "Fields as `REGISTER.FIELD`, from the most significant down."),
        ("doc", "text", "What it is, in plain text."),
        UNVERIFIED, SIGNED, CONVERT, SPECIAL, EXAMPLES,
    ]),
    ("parameter", &[
        ("unit", "text", "Its unit, such as `Ohm` or `V`."),
        ("doc", "text", "Which part of the board it is."),
    ]),
    ("formula", &[
        ("formula", "text", "The physical value of `raw`, the code."),
        ("unit", "text", "`nV` for a result in nanovolts."),
        ("doc", "text", "When it holds."),
    ]),
    ("fault", &[
        ("flags", "list", "Fields that report it when they are not 0."),
        ("cells", "list", "Bits that report it for each channel, lowest first."),
        ("pin", "list", "One-bit settings that route it to the fault pin, with their values."),
    ]),
];

const NUMBER: &str = r"^\s*[-+−]?(0[xXoObB][0-9a-fA-F_]+|[0-9a-fA-F_]+[hH]|[0-9_]+)\s*$";

/// The JSON Schema of the description format, as `chips/schema.json` holds it.
pub fn json_schema() -> String {
    let mut schema = json_schema!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "Description of a battery-monitor IC",
        "required": ["chip"],
        "patternProperties": { format!("^{ANCHORS_PREFIX}"): true },
    });
    schema.ensure_object().extend(std::mem::take(record(CHIP).ensure_object()));
    let definitions = single_values().into_iter().chain(maps()).chain(link_sections());
    let definitions = definitions.map(|(name, schema)| (name.to_owned(), schema.to_value()));
    schema.insert("definitions".into(), definitions.collect());
    format!("{:#}\n", schema.as_value())
}

fn reference(definition: &str) -> Schema {
    Schema::new_ref(format!("#/definitions/{definition}"))
}

fn any_of(definitions: &[&str]) -> Schema {
    json_schema!({ "anyOf": definitions.iter().map(|it| reference(it)).collect::<Vec<_>>() })
}

/// A map with these keys. A key that stands twice keeps both meanings.
fn record(keys: &[Key]) -> Schema {
    let mut properties = Map::new();
    for &(name, definition, doc) in keys {
        if let Some(Value::String(earlier)) =
            properties.get_mut(name).map(|it| &mut it["description"])
        {
            if !earlier.contains(doc) {
                *earlier += &format!("\n{doc}");
            }
            continue;
        }
        let mut property = any_of(&[definition, "removal"]);
        property.insert("description".into(), doc.into());
        properties.insert(name.into(), property.into());
    }
    properties.insert("remove".into(), reference("boolean").into());
    let mut rename = reference("text");
    rename.insert("description".into(), "A new name for what the parent has here.".into());
    properties.insert("rename".into(), rename.into());
    properties.insert("<<".into(), true.into());
    json_schema!({ "type": ["object", "null"], "properties": properties, "additionalProperties": false })
}

/// A map from names to values that follow one of these definitions.
fn map_of(definitions: &[&str]) -> Schema {
    json_schema!({
        "type": ["object", "null"],
        "properties": { "<<": true },
        "additionalProperties": any_of(&[definitions, &["removal"]].concat()),
    })
}

/// Offers some words, and accepts them and the `other` ones in any case and with any punctuation.
fn words(offered: &[&str], others: &[&str]) -> Schema {
    let loosely = |word: &&str| -> String {
        let letter = |c: char| format!("[{c}{}][-/_ ]*", c.to_ascii_uppercase());
        word.chars().map(letter).collect()
    };
    let pattern: Vec<_> = offered.iter().chain(others).map(loosely).collect();
    let pattern = format!("^[-/_ ]*({})$", pattern.join("|"));
    json_schema!({ "anyOf": [{ "enum": offered }, { "type": "string", "pattern": pattern }] })
}

fn single_values() -> Vec<(&'static str, Schema)> {
    let spellings: Vec<_> = ACCESS_SPELLINGS.iter().map(|(spelling, _)| *spelling).collect();
    let meanings = ["invalid", "clamped_high", "clamped_low", "prohibited"];
    vec![
        ("text", json_schema!({ "type": ["string", "number", "boolean", "null"] })),
        (
            "texts",
            json_schema!({ "anyOf": [reference("text"), { "type": "array", "items": reference("texts") }] }),
        ),
        (
            "numbers",
            json_schema!({ "anyOf": [reference("number"), { "type": "array", "items": reference("number") }] }),
        ),
        ("number", json_schema!({ "type": ["integer", "string", "null"], "pattern": NUMBER })),
        (
            "boolean",
            json_schema!({ "anyOf": [{ "type": "boolean" }, words(&["true", "false"], &["yes", "no"])] }),
        ),
        (
            "chip_name",
            json_schema!({ "type": "string", "pattern": "^[a-z][a-z0-9]*(_[a-z0-9]+)*$" }),
        ),
        ("bits", json_schema!({ "type": ["integer", "string", "array"], "maxItems": 1 })),
        ("access", words(&Access::ALL.map(Access::name), &spellings)),
        ("unnamed_bits", words(&["keep", "zero"], &[])),
        ("keep", words(&["keep"], &[])),
        ("meaning", json_schema!({ "enum": meanings })),
    ]
}

fn maps() -> Vec<(&'static str, Schema)> {
    let removal = json_schema!({
        "type": "object",
        "properties": { "remove": { "description": "Drops what the parent has here.", "allOf": [reference("boolean")] } },
        "required": ["remove"],
        "additionalProperties": false,
    });
    let edit = json_schema!({
        "type": "object",
        "properties": {
            "add": { "description": "Entries to put after the parent's.", "allOf": [reference("texts")] },
            "remove": { "description": "Entries of the parent to drop.", "allOf": [reference("texts")] },
        },
        "additionalProperties": false,
    });
    let renaming = json_schema!({
        "type": "object",
        "properties": { "rename": reference("text") },
        "additionalProperties": false,
    });
    let mut maps = vec![
        ("removal", removal),
        ("renaming", renaming),
        ("edit", edit),
        ("list", any_of(&["texts", "edit"])),
        ("register", record(REGISTER)),
        ("field", record(FIELD)),
        ("registers", map_of(&["register"])),
        ("fields", map_of(&["field"])),
        ("enums", map_of(&["enum"])),
        ("parameters", map_of(&["parameter"])),
        ("blocks", map_of(&["block"])),
        ("joined_values", map_of(&["joined"])),
        ("since", map_of(&["gains"])),
        ("gains", json_schema!({ "type": ["array", "string", "object"] })),
        ("places", map_of(&["number", "renaming"])),
        ("reserved", map_of(&["number", "keep"])),
        ("special", map_of(&["meaning", "text"])),
        ("examples", map_of(&["texts"])),
        ("own_values", map_of(&["number", "value"])),
        ("values", any_of(&["text", "own_values"])),
        ("formulas", map_of(&["text", "formula"])),
        ("convert", any_of(&["text", "formula", "formulas"])),
    ];
    maps.extend(OTHER_MAPS.iter().map(|(name, keys)| (*name, record(keys))));
    maps
}

/// A revision need not name its family, so these offer the names of all families.
fn link_sections() -> Vec<(&'static str, Schema)> {
    let mut link = vec![
        ("family", "family", "The protocol family."),
        ("wires", "list", "The wires that the chip has; all of its family's if left out."),
    ];
    link.extend(FAMILIES.iter().flat_map(Family::all_params).map(|it| (it.name, "list", it.doc)));
    let roles: Vec<_> =
        FAMILIES.iter().flat_map(Family::all_roles).map(|it| (it.name, "list", it.doc)).collect();
    let faults: Vec<_> =
        FAULTS.iter().map(|name| (*name, "fault", "The bits of this fault.")).collect();
    let families: Vec<_> = FAMILIES.iter().map(|family| json!(family.name)).collect();
    vec![
        ("family", json_schema!({ "enum": families })),
        ("link", record(&link)),
        ("roles", record(&roles)),
        ("faults", record(&faults)),
    ]
}

#[cfg(test)]
mod tests {
    use crate::resolve::keys;

    #[test]
    fn the_schema_has_the_keys_of_the_parser() {
        let schema: serde_json::Value = serde_json::from_str(&super::json_schema()).unwrap();
        let cases = [
            ("", keys::CHIP),
            ("/definitions/register", keys::REGISTER),
            ("/definitions/field", keys::FIELD),
            ("/definitions/enum", keys::ENUM),
            ("/definitions/value", keys::VALUE),
            ("/definitions/block", keys::BLOCK),
            ("/definitions/joined", keys::JOINED),
        ];
        for (path, keys) in cases {
            let properties = schema.pointer(path).unwrap()["properties"].as_object().unwrap();
            let offered: Vec<_> = properties.keys().collect();
            assert_eq!(offered, [keys, &["remove", "rename", "<<"]].concat(), "{path}");
        }
    }
}
