//! The resolved model in the shape that users rely on. The model itself is free to change.

use crate::catalog::{self, ParamKind};
use crate::model::{self, Meaning, Unit};
use num_rational::BigRational;
use num_traits::ToPrimitive;
use serde::Serialize;
use std::collections::BTreeMap;

#[derive(Serialize)]
pub(super) struct Chip<'a> {
    chip: &'a str,
    extends: &'a Option<String>,
    doc: &'a str,
    datasheet: &'a Option<String>,
    unverified: &'a Option<String>,
    width: u8,
    registers: Vec<Register<'a>>,
    joined: Vec<Joined<'a>>,
    link: Option<Link<'a>>,
    roles: BTreeMap<&'a str, Role<'a>>,
    faults: BTreeMap<&'a str, Fault<'a>>,
}

#[derive(Serialize)]
struct Register<'a> {
    name: &'a str,
    address: u16,
    reset: Option<u32>,
    doc: &'a str,
    section: &'a Option<String>,
    unverified: &'a Option<String>,
    locked: bool,
    reserved: Reserved,
    fields: Vec<Field<'a>>,
}

#[derive(Serialize)]
struct Reserved {
    keep: u32,
    ones: u32,
}

#[derive(Serialize)]
struct Field<'a> {
    name: &'a str,
    msb: u8,
    lsb: u8,
    access: &'static str,
    signed: bool,
    doc: &'a str,
    unverified: &'a Option<String>,
    hazard: &'a Option<String>,
    valid: &'a Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    neutral: Option<Option<u32>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    values: Vec<Variant<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    convert: Vec<Conversion<'a>>,
}

#[derive(Serialize)]
struct Variant<'a> {
    name: &'a str,
    value: u32,
    doc: &'a str,
    hazard: &'a Option<String>,
}

/// Gives values and not the formula's text, so that its spelling makes no difference.
#[derive(Serialize)]
struct Conversion<'a> {
    name: &'a Option<String>,
    doc: &'a str,
    unit: &'static str,
    selector: &'a Option<String>,
    curves: Vec<Curve>,
    board: Option<Board<'a>>,
}

#[derive(Serialize)]
struct Board<'a> {
    operator: &'static str,
    parameter: &'a str,
    unit: &'static str,
}

#[derive(Serialize)]
struct Curve {
    unit: &'static str,
    offset: Option<f64>,
    step: Option<f64>,
    special: Vec<Special>,
}

#[derive(Serialize)]
struct Special {
    first: u32,
    last: u32,
    value: Stands,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Stands {
    For(Option<f64>),
    ForNothing(&'static str),
}

#[derive(Serialize)]
struct Joined<'a> {
    name: &'a str,
    parts: Vec<String>,
    signed: bool,
    doc: &'a str,
    unverified: &'a Option<String>,
    convert: Vec<Conversion<'a>>,
}

#[derive(Serialize)]
struct Link<'a> {
    family: &'static str,
    wires: &'a [&'static str],
    abilities: Vec<&'static str>,
    parameters: BTreeMap<&'static str, Parameter<'a>>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Parameter<'a> {
    Number(u32),
    Seconds(f64),
    List(&'a [u32]),
}

#[derive(Serialize)]
struct Role<'a> {
    fields: Vec<Reference<'a>>,
    formula: Option<&'a String>,
}

#[derive(Serialize)]
struct Fault<'a> {
    flags: Vec<Reference<'a>>,
    cells: Vec<Reference<'a>>,
    pin: Vec<Reference<'a>>,
}

#[derive(Serialize)]
struct Reference<'a> {
    register: &'a str,
    field: Option<&'a str>,
    value: Option<u32>,
}

impl<'a> Chip<'a> {
    pub fn of(chip: &'a model::Chip) -> Self {
        let registers = (chip.registers.iter())
            .flat_map(|it| it.members.iter().map(move |member| register(it, member)));
        let roles = chip.link.iter().flat_map(|link| &link.roles).map(|(&name, role)| {
            let formula = role.conversion.as_ref().and_then(|it| it.name.as_ref());
            (name, Role { fields: references(chip, &role.targets), formula })
        });
        let faults = chip.link.iter().flat_map(|link| &link.faults).map(|(&name, it)| {
            let flags = references(chip, it.flags.iter().chain(&it.spare));
            (
                name,
                Fault { flags, cells: references(chip, &it.cells), pin: references(chip, &it.pin) },
            )
        });
        Self {
            chip: &chip.name,
            extends: &chip.extends,
            doc: &chip.doc,
            datasheet: &chip.datasheet,
            unverified: &chip.unverified,
            width: chip.width,
            registers: registers.collect(),
            joined: chip.joined.iter().map(|value| joined(chip, value)).collect(),
            link: chip.link.as_ref().map(link),
            roles: roles.collect(),
            faults: faults.collect(),
        }
    }
}

fn register<'a>(register: &'a model::Register, member: &'a model::Member) -> Register<'a> {
    Register {
        name: &member.name,
        address: member.address,
        reset: member.reset,
        doc: &register.doc,
        section: &register.section,
        unverified: &register.unverified,
        locked: register.locked,
        reserved: Reserved { keep: register.reserved_keep, ones: register.reserved_ones },
        fields: register.fields.iter().map(field).collect(),
    }
}

fn field(field: &model::Field) -> Field<'_> {
    let variants = field.values.iter().flat_map(|values| &values.variants);
    let values = variants.map(|it| Variant {
        name: &it.name,
        value: it.code,
        doc: &it.doc,
        hazard: &it.hazard,
    });
    Field {
        name: &field.name,
        msb: field.msb(),
        lsb: field.lsb,
        access: field.access.name(),
        signed: field.signed,
        doc: &field.doc,
        unverified: &field.unverified,
        hazard: &field.hazard,
        valid: &field.valid,
        neutral: (!field.access.is_readable()).then_some(field.neutral),
        values: values.collect(),
        convert: field.conversions.iter().map(conversion).collect(),
    }
}

fn conversion(conversion: &model::Conversion) -> Conversion<'_> {
    Conversion {
        name: &conversion.name,
        doc: &conversion.doc,
        unit: conversion.unit.symbol(),
        selector: &conversion.selector,
        curves: conversion.curves.iter().map(|it| curve(it, conversion.curve_unit)).collect(),
        board: conversion.board.as_ref().map(|step| Board {
            operator: step.operator.symbol(),
            parameter: &step.parameter,
            unit: step.unit.symbol(),
        }),
    }
}

fn curve(curve: &model::Curve, unit: Unit) -> Curve {
    let number = |steps: &BigRational| (steps / unit.steps()).to_f64();
    let special = curve.exceptions.iter().map(|exception| Special {
        first: exception.first ^ curve.sign,
        last: exception.last ^ curve.sign,
        value: match &exception.meaning {
            Meaning::Value { exact, .. } => Stands::For(number(exact)),
            Meaning::Invalid => Stands::ForNothing("invalid"),
            Meaning::ClampedHigh => Stands::ForNothing("clamped_high"),
            Meaning::ClampedLow => Stands::ForNothing("clamped_low"),
            Meaning::Prohibited => Stands::ForNothing("prohibited"),
        },
    });
    Curve {
        unit: unit.symbol(),
        offset: curve.line.as_ref().and_then(|line| number(&line.offset)),
        step: curve.line.as_ref().and_then(|line| number(&line.slope)),
        special: special.collect(),
    }
}

fn joined<'a>(chip: &model::Chip, joined: &'a model::Joined) -> Joined<'a> {
    Joined {
        name: &joined.name,
        parts: joined.parts.iter().map(|part| chip.path(*part)).collect(),
        signed: joined.signed,
        doc: &joined.doc,
        unverified: &joined.unverified,
        convert: joined.conversions.iter().map(conversion).collect(),
    }
}

fn link(link: &model::Link) -> Link<'_> {
    let known = catalog::family(link.family).into_iter().flat_map(|family| family.all_params());
    let parameters = known.filter_map(|param| {
        let value = match (param.kind, link.params.get(param.name)?.as_slice()) {
            (ParamKind::Time, &[time]) => Parameter::Seconds(f64::from(time) / 1e6),
            (ParamKind::Number(_), &[number]) => Parameter::Number(number),
            (_, list) => Parameter::List(list),
        };
        Some((param.name, value))
    });
    Link {
        family: link.family,
        wires: &link.wires,
        abilities: link.present_abilities().collect(),
        parameters: parameters.collect(),
    }
}

fn references<'a>(
    chip: &'a model::Chip,
    targets: impl IntoIterator<Item = &'a model::Target>,
) -> Vec<Reference<'a>> {
    let reference = |target: &model::Target| Reference {
        register: &chip.registers[target.register].members[target.member].name,
        field: target.field_in(chip).map(|field| field.name.as_str()),
        value: target.value,
    };
    targets.into_iter().map(reference).collect()
}
