//! A description as JSON, for other tools.

use crate::Description;
use crate::model::{Chip, Conversion, Field, Joined, Location, Member, Register};
use serde_json::{Value, json};

impl Description {
    /// The description as JSON, with `extends` applied and with arrays and blocks expanded.
    ///
    /// `docs/format.md` lists the keys. Later versions may add more.
    pub fn to_json(&self) -> String {
        let chip = self.model();
        let registers: Vec<_> = (chip.registers.iter())
            .flat_map(|it| it.members.iter().map(move |member| register(it, member)))
            .collect();
        let mut document = json!({
            "chip": chip.name,
            "extends": chip.extends,
            "doc": chip.doc,
            "datasheet": chip.datasheet,
            "unverified": chip.unverified,
            "width": chip.width,
        });
        document["registers"] = registers.into();
        document["joined"] = chip.joined.iter().map(|value| joined(chip, value)).collect();
        format!("{document:#}")
    }
}

fn register(register: &Register, member: &Member) -> Value {
    let mut object = json!({
        "name": member.name,
        "address": member.address,
        "reset": member.reset,
        "doc": register.doc,
        "section": register.section,
        "unverified": register.unverified,
        "locked": register.locked,
        "reserved": { "keep": register.reserved_keep, "ones": register.reserved_ones },
    });
    object["fields"] = register.fields.iter().map(field).collect();
    object
}

fn field(field: &Field) -> Value {
    let mut object = json!({
        "name": field.name,
        "msb": field.msb(),
        "lsb": field.lsb,
        "access": field.access.name(),
        "signed": field.signed,
        "doc": field.doc,
        "unverified": field.unverified,
        "hazard": field.hazard,
        "valid": field.valid,
    });
    if !field.access.is_readable() {
        object["neutral"] = field.neutral.into();
    }
    if let Some(values) = &field.values {
        object["values"] = (values.variants.iter())
            .map(|it| json!({ "name": it.name, "value": it.code, "doc": it.doc, "hazard": it.hazard }))
            .collect();
    }
    if field.values.is_none() && !field.conversions.is_empty() {
        object["convert"] = field.conversions.iter().map(conversion).collect();
    }
    object
}

fn conversion(conversion: &Conversion) -> Value {
    json!({ "name": conversion.name, "formula": conversion.formula, "doc": conversion.doc })
}

fn joined(chip: &Chip, joined: &Joined) -> Value {
    json!({
        "name": joined.name,
        "parts": joined.parts.iter().map(|part| chip.path(*part)).collect::<Value>(),
        "signed": joined.signed,
        "doc": joined.doc,
        "unverified": joined.unverified,
        "convert": joined.conversions.iter().map(conversion).collect::<Value>(),
    })
}

impl Chip {
    /// `REGISTER.FIELD`.
    pub(crate) fn path(&self, location: Location) -> String {
        let register = &self.registers[location.register];
        format!(
            "{}.{}",
            register.members[location.member].name, register.fields[location.field].name
        )
    }
}
