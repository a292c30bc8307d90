//! The pages of a register and of a chip, as Markdown.

use super::describe::{self, join, marked, titled};
use super::link_page::{self, Uses};
use super::text::{after_summary, amount, code, html, inline, summary};
use crate::model::{Chip, Field, Register};
use crate::names::shape::Shape;
use crate::names::{GroupNames, Names, RegisterNames, rule};

/// Of a longer enum, the rest stands only on its own page.
const MOST_CODES: usize = 32;

fn word(chip: &Chip, value: u32) -> String {
    format!("{value:#0digits$X}", digits = 2 + usize::from(chip.width) / 4)
}

fn reset(chip: &Chip, value: Option<u32>) -> String {
    value.map_or("not defined".into(), |value| word(chip, value))
}

pub fn table(header: &[&str], rows: impl Iterator<Item = String>) -> String {
    let rows: String = rows.map(|row| format!("\n| {row} |")).collect();
    if rows.is_empty() {
        return rows;
    }
    format!("| {} |\n|{}{rows}", header.join(" | "), "---|".repeat(header.len()))
}

pub fn register(chip: &Chip, register: &Register, names: &RegisterNames<'_>) -> String {
    let uses = Uses::of(chip, register);
    let rows = names.groups.iter().map(|names| field_row(register, names, &uses));
    let sections = [
        titled(&register.name, &summary(&register.doc)),
        after_summary(&register.doc),
        place(chip, register),
        uses.sentences(&[]),
        marked("Unverified", register.unverified.as_ref()),
        diagram(chip, register),
        table(&["Bits", "Field", "Access", "Reset", "Meaning"], rows),
        reserved(chip, register),
        side_effects(register, names),
    ];
    join(sections, "\n\n")
}

fn place(chip: &Chip, register: &Register) -> String {
    let section = register.section.as_deref().map(inline);
    let section = section.map_or(String::new(), |it| format!("Datasheet section {it}."));
    let link = |name: &str| format!("[{}](const@{})", code(name), rule::constant(name));
    let members = register.members.iter().map(|member| {
        (link(&member.name), format!("{:#04X}", member.address), reset(chip, member.reset))
    });
    let members: Vec<_> = members.collect();
    match members.as_slice() {
        [(name, address, reset)] => {
            join([format!("{name} is at address {address}, reset value {reset}."), section], " ")
        }
        [first, ..] if members.iter().all(|member| member.2 == first.2) => {
            let each = members.iter().map(|(name, address, _)| format!("{name} {address}"));
            let text = format!("Addresses: {}. Reset value {}.", join(each, ", "), first.2);
            join([text, section], " ")
        }
        _ => {
            let rows = members.iter().map(|(name, at, reset)| format!("{name} | {at} | {reset}"));
            join([section, table(&["Register", "Address", "Reset value"], rows)], "\n\n")
        }
    }
}

/// One row of bit numbers and one of fields for each byte. Markdown has no cells that span.
fn diagram(chip: &Chip, register: &Register) -> String {
    let at = |bit: u8| register.fields.iter().filter(move |field| field.mask() >> bit & 1 != 0);
    let same_fields = |a: &u8, b: &u8| at(*a).map(|it| &it.name).eq(at(*b).map(|it| &it.name));
    let mut rows = String::new();
    for byte in (0..chip.width / 8).rev() {
        let bits: Vec<_> = (byte * 8..byte * 8 + 8).rev().collect();
        let numbers: String = bits.iter().map(|bit| format!("<th>{bit}</th>")).collect();
        let cells = bits.chunk_by(same_fields).map(|run| {
            let label = |field: &Field| html(&field.name).replace('_', "_<wbr>");
            let labels = join(at(run[0]).map(label), " / ");
            let labels = if labels.is_empty() { "–" } else { &labels };
            match run.len() {
                1 => format!("<td>{labels}</td>"),
                length => format!("<td colspan={length}>{labels}</td>"),
            }
        });
        rows += &format!("<tr>{numbers}</tr><tr>{}</tr>", cells.collect::<String>());
    }
    let style = "display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere";
    format!("<table style=\"{style}\">{rows}</table>")
}

/// What a write puts in the bits that no field names.
fn reserved(chip: &Chip, register: &Register) -> String {
    let named = register.fields.iter().fold(0, |mask, field| mask | field.mask());
    if named == 0 || !Shape::of(register).written {
        return String::new();
    }
    let (keep, ones) = (register.reserved_keep, register.reserved_ones);
    let rules = [("keeps", keep, ""), ("sets", ones, " to 1"), ("sets", !(keep | ones), " to 0")];
    let rules = rules.map(|(verb, mask, value)| {
        let bits: Vec<_> =
            (0..chip.width).rev().filter(|bit| (mask & !named) >> bit & 1 != 0).collect();
        let runs = bits.chunk_by(|a, b| a - b == 1).map(|run| match run {
            [msb, .., lsb] => format!("{msb}:{lsb}"),
            _ => run[0].to_string(),
        });
        if bits.is_empty() { String::new() } else { format!("{verb} {}{value}", join(runs, ", ")) }
    });
    let rules = join(rules, "; it ");
    if rules.is_empty() { rules } else { format!("Reserved bits: a write {rules}.") }
}

/// The code of a field after a reset, with its name or its value.
fn field_reset(register: &Register, fields: &[Field]) -> String {
    let mut codes = register.members.iter().flat_map(|member| {
        fields.iter().map(|field| member.reset.map(|word| (word & field.mask()) >> field.lsb))
    });
    let first = codes.next().flatten();
    if codes.any(|code| code != first) {
        return "varies".into();
    }
    let (Some(first), field) = (first, &fields[0]) else { return "–".into() };
    let variant = field.values.iter().flat_map(|it| &it.variants).find(|it| it.code == first);
    let value = match field.conversions.as_slice() {
        [only] if only.board.is_none() && only.selector.is_none() && field.access.is_setting() => {
            only.curves[0].exact(first).map(|exact| amount(&exact, only.unit))
        }
        _ => None,
    };
    match variant.map(|variant| code(&variant.name)).or(value) {
        Some(meaning) => format!("{} ({meaning})", describe::number(first)),
        None => describe::number(first),
    }
}

fn field_row(register: &Register, names: &GroupNames<'_>, uses: &Uses<'_>) -> String {
    let (group, field) = (names.group, names.group.field());
    let bits = match group.fields {
        [first, .., last] => format!("{} … {}", describe::bits(first), describe::bits(last)),
        _ => describe::bits(field),
    };
    let name = match group.fields {
        [first, .., last] => format!("{} … {}", code(&first.name), code(&last.name)),
        _ => code(&field.name),
    };
    let mut values: Vec<_> = field
        .conversions
        .iter()
        .map(|conversion| {
            let name = conversion.name.as_deref().map(code);
            name.map_or(String::new(), |name| format!("{name}: "))
                + &join([describe::conversion(conversion), describe::examples(conversion)], " ")
        })
        .collect();
    if let Some(name) = &names.enum_type {
        let variants = field.values.iter().flat_map(|values| &values.variants).map(|it| {
            let equals = describe::equals(field, it.code).map(|value| format!(" ({value})"));
            format!(
                "{} {}{}",
                describe::number(it.code),
                code(&it.name),
                equals.unwrap_or_default()
            )
        });
        let codes = join(variants.take(MOST_CODES), ", ");
        let is_cut = field.values.as_ref().is_some_and(|it| it.variants.len() > MOST_CODES);
        let rest = if is_cut { ", …" } else { "." };
        values.insert(0, format!("A value of [`enum@{name}`]: {codes}{rest}"));
    } else if values.is_empty() && !group.is_bool() {
        values.push(format!("{}.", describe::number_range(field.width, field.signed)));
    }
    values
        .extend(field.valid.iter().map(|valid| format!("Counts only while {} is 1.", code(valid))));
    let marks = [
        uses.sentences(group.fields),
        marked("Hazard", field.hazard.as_ref()),
        marked("Unverified", field.unverified.as_ref()),
    ];
    let meaning = join([inline(&field.doc)].into_iter().chain(values).chain(marks), "<br>");
    let (access, reset) = (field.access.name(), field_reset(register, group.fields));
    format!("{bits} | {name} | {access} | {reset} | {meaning}")
}

fn side_effects(register: &Register, names: &RegisterNames<'_>) -> String {
    let mut by_effect = indexmap::IndexMap::<_, Vec<_>>::new();
    for group in names.groups.iter().map(|names| names.group) {
        if let Some(effect) = describe::side_effect(group.field()) {
            by_effect.entry(effect).or_default().push(code(group.name()));
        }
    }
    let by_effect =
        by_effect.iter().map(|(effect, names)| format!("{}: {effect}", names.join(", ")));
    let mut items: Vec<_> = by_effect.collect();
    for group in names.groups.iter().map(|names| names.group) {
        for variant in group.values().iter().flat_map(|values| &values.variants) {
            if variant.hazard.is_some() {
                let (field, value) = (code(group.name()), code(&variant.name));
                items.push(format!(
                    "{field} = {value}. {}",
                    marked("Hazard", variant.hazard.as_ref())
                ));
            }
        }
    }
    if register.locked {
        items.push("**Locked:** a write takes effect only while the chip is unlocked.".into());
    }
    let items = join(items.iter().map(|item| format!("- {item}")), "\n");
    if items.is_empty() { items } else { format!("# Side effects\n{items}") }
}

fn operations(register: &Register) -> String {
    let shape = Shape::of(register);
    let access = match (shape.cleared_by_read, shape.read, shape.written) {
        (true, _, false) => "read clears",
        (true, _, true) => "read clears, write",
        (_, true, true) => "read/write",
        (_, true, false) => "read",
        (_, false, _) => "write",
    };
    if register.locked { format!("{access} (locked)") } else { access.into() }
}

pub fn chip(chip: &Chip, names: &Names<'_>) -> String {
    let mut registers: Vec<_> = chip.registers.iter().zip(&names.registers).collect();
    let lowest = |register: &Register| register.members.iter().map(|it| it.address).min();
    registers.sort_by_key(|(register, _)| lowest(register));
    let rows = registers.into_iter().map(|(register, names)| {
        let (address, name) = match register.members.as_slice() {
            [first, .., last] => {
                (format!("{:#04X} … {:#04X}", first.address, last.address), &register.name)
            }
            members => (format!("{:#04X}", members[0].address), &members[0].name),
        };
        let value = register.members[0].reset;
        let reset = match register.members.iter().all(|member| member.reset == value) {
            true => value.map_or("–".into(), |value| word(chip, value)),
            false => "varies".into(),
        };
        let mark = if register.unverified.is_some() { "**Unverified.**" } else { "" };
        let purpose = join([summary(&register.doc), mark.into()], " ");
        let link = format!("[{}](struct@{})", code(name), names.read);
        format!("{address} | {link} | {reset} | {} | {purpose}", operations(register))
    });
    let joined = chip.joined.iter().zip(&names.joined);
    let joined = joined.map(|(it, names)| format!("[{}](struct@{})", code(&it.name), names.name));
    let sentence =
        |start: &str, rest: String| if rest.is_empty() { rest } else { format!("{start} {rest}.") };

    let title = summary(&chip.doc);
    let sections = [
        if title.is_empty() { format!("The registers of {}.", code(&chip.name)) } else { title },
        after_summary(&chip.doc),
        sentence("A revision of", chip.extends.as_deref().map(code).unwrap_or_default()),
        sentence("Datasheet:", chip.datasheet.as_deref().map(inline).unwrap_or_default()),
        marked("Unverified", chip.unverified.as_ref()),
        abilities(chip),
        link_page::parameters(chip),
        "# Register map".into(),
        format!("Registers are {} bits wide.", chip.width),
        table(&["Address", "Register", "Reset", "Access", "Purpose"], rows),
        sentence("Values joined from several registers:", join(joined, ", ")),
    ];
    join(sections, "\n\n")
}

fn abilities(chip: &Chip) -> String {
    let Some(link) = &chip.link else { return String::new() };
    let with = |has: bool| {
        let abilities = link.abilities.iter().filter(|(_, lacking)| lacking.is_empty() == has);
        let list = join(abilities.map(|(name, _)| code(name)), ", ");
        if list.is_empty() { "none".into() } else { list }
    };
    format!(
        "# Abilities\n\nIt speaks the {} protocol over {}.\n\n- It has: {}.\n- It lacks: {}.",
        code(link.family),
        join(link.wires.iter().map(|wire| wire.to_uppercase()), " or "),
        with(true),
        with(false),
    )
}
