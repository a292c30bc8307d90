//! A description as JSON, for other tools.

use crate::Description;
use crate::model::{
    Chip, Conversion, Curve, Exception, Field, Joined, Meaning, Member, Register, Unit,
};
use num_rational::BigRational;
use num_traits::ToPrimitive;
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
        document["link"] = (chip.link.as_ref())
            .map(|link| {
                let abilities: Vec<_> = link.present_abilities().collect();
                json!({ "family": link.family, "wires": link.wires, "abilities": abilities })
            })
            .into();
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
    if !field.conversions.is_empty() {
        object["convert"] = field.conversions.iter().map(conversion).collect();
    }
    object
}

/// Gives values and not the formula's text, so that its spelling makes no difference.
fn conversion(conversion: &Conversion) -> Value {
    let board = conversion.board.as_ref().map(|step| {
        let (operator, unit) = (step.operator.symbol(), step.unit.symbol());
        json!({ "operator": operator, "parameter": step.parameter, "unit": unit })
    });
    let curves = conversion.curves.iter().map(|it| curve(it, conversion.curve_unit));
    json!({
        "name": conversion.name,
        "doc": conversion.doc,
        "unit": conversion.unit.symbol(),
        "selector": conversion.selector,
        "curves": curves.collect::<Value>(),
        "board": board,
    })
}

fn curve(curve: &Curve, unit: Unit) -> Value {
    let number = |steps: &BigRational| (steps / unit.steps()).to_f64();
    let special = |exception: &Exception| {
        let meaning = match &exception.meaning {
            Meaning::Value { exact, .. } => number(exact).into(),
            Meaning::Invalid => json!("invalid"),
            Meaning::ClampedHigh => json!("clamped_high"),
            Meaning::ClampedLow => json!("clamped_low"),
            Meaning::Prohibited => json!("prohibited"),
        };
        let (first, last) = (exception.first ^ curve.sign, exception.last ^ curve.sign);
        json!({ "first": first, "last": last, "value": meaning })
    };
    json!({
        "unit": unit.symbol(),
        "offset": curve.line.as_ref().map(|line| number(&line.offset)),
        "step": curve.line.as_ref().map(|line| number(&line.slope)),
        "special": curve.exceptions.iter().map(special).collect::<Value>(),
    })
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
