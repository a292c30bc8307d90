//! From the merged tree to a checked [`Chip`].
//!
//! Each step reports what is wrong and carries on without it, so that one run shows every mistake.
//! A chip that comes back beside findings is incomplete, and must not be used.

mod array;
mod budget;
mod chip_name;
mod damage;
mod enums;
mod field;
mod gains;
mod joined;
pub(crate) mod keys;
mod layout;
mod register;
pub(crate) mod values;

use crate::model::{Chip, Register};
use crate::read::{Document, removals};
use crate::report::Report;
use crate::tree::{Node, Value};
use crate::{formula, link, names};
use keys::Keys;

pub(crate) use gains::chip_with_fitting_gains;

/// A key of the file itself that starts with this holds anchors, and means nothing.
pub(crate) const ANCHORS_PREFIX: &str = "x-";

/// What the whole chip gives to each register.
struct Context<'a> {
    width: u8,
    keeps_unnamed_bits: bool,
    enums: enums::Shared<'a>,
    parameters: formula::Parameters,
    budget: budget::Budget,
    damage: damage::Damage,
}

fn chip(mut document: Document, report: &mut Report) -> Option<Chip> {
    let mut removed = std::mem::take(&mut document.removals);
    removals::mute_users(&mut removed, &mut document.root, report);
    let chip = sections(document, report);
    removals::report_users(&removed, report);
    chip
}

fn sections(document: Document, report: &mut Report) -> Option<Chip> {
    let Document { mut root, same_map_as_parent, files, .. } = document;
    if let Value::Map(entries) = &mut root.value {
        entries.retain(|key, _| !key.starts_with(ANCHORS_PREFIX));
    }
    let keys = Keys::read("", root.span, &root, keys::CHIP, report)?;
    let name = keys.require("chip", report);
    let width = keys.get("width").map_or(Some(16), |node| width(node, report));
    let mut context = Context {
        // After a wrong width, the widest one raises no false alarm.
        width: width.unwrap_or(32),
        keeps_unnamed_bits: keys.get("unnamed_bits").is_none_or(|node| keeps(node, report)),
        enums: enums::shared(keys.get("enums"), report),
        parameters: formula::parameters(keys.get("parameters"), report),
        budget: budget::Budget::default(),
        damage: damage::Damage::default(),
    };
    let mut chip = Chip {
        name: name.and_then(|node| chip_name::read(node, report)).unwrap_or("unnamed chip".into()),
        span: name.map_or(root.span, |node| node.span),
        files,
        notes: Vec::new(),
        warning_count: 0,
        sources: Vec::new(),
        extends: keys.text("extends", report),
        same_map_as_parent,
        doc: keys.doc(report),
        datasheet: keys.text("datasheet", report),
        unverified: keys.reason("unverified", report),
        width: context.width,
        registers: registers(&keys, &mut context, report),
        joined: Vec::new(),
        link: None,
    };
    if let Some(node) = keys.get("joined") {
        chip.joined = joined::all(node, &chip.registers, &mut context, report);
    }
    if context.budget.is_spent() {
        return None;
    }
    names::check(&chip, report);

    // With no width to go by, the link could only complain about that again.
    width?;
    let (roles, faults) = (keys.entry("roles"), keys.entry("faults"));
    let mut found = report.branch();
    chip.link = link::resolve(keys.entry("link"), roles, faults, &chip, &mut found);
    context.damage.filter(found, roles.into_iter().chain(faults).map(|entry| &entry.node), report);
    Some(chip)
}

/// Those of `registers` and `blocks`, in the order of the file.
fn registers(keys: &Keys, context: &mut Context, report: &mut Report) -> Vec<Register> {
    let before = report.findings.len();
    let mut registers = Vec::new();
    for (key, entry) in keys.entries() {
        match key {
            "registers" => {
                registers.extend(register::all(&entry.node, &[String::new()], context, report))
            }
            "blocks" => registers.extend(register::blocks(&entry.node, context, report)),
            _ => {}
        }
    }
    if registers.is_empty() && report.findings.len() == before {
        let span = keys.entry("registers").map_or(keys.span, |entry| entry.key);
        report.error("the chip has no registers", span, "expected at least one under `registers`");
        context.damage.mark("");
    }
    layout::distinct_registers(registers, &mut context.damage, report)
}

fn width(node: &Node, report: &mut Report) -> Option<u8> {
    match values::integer(&"`width`", node, report)? {
        width @ (8 | 16 | 32) => Some(width as u8),
        width => {
            let title = format!("a register cannot be {width} bits wide");
            report.error(title, node.span, "expected 8, 16 or 32");
            None
        }
    }
}

fn keeps(node: &Node, report: &mut Report) -> bool {
    let rule = node.text().unwrap_or_default().to_lowercase();
    if rule != "keep" && rule != "zero" {
        report.error("unknown rule for `unnamed_bits`", node.span, "expected `keep` or `zero`");
    }
    rule == "keep"
}
