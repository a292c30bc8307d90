//! `docs/roles.md`.

use super::variant;
use crate::catalog::{
    ABILITIES, FAMILIES, Family, PARAMS, Param, ParamKind, ROLES, Role, Rule, Shape, Usage,
};
use crate::link::listed;
use crate::model::Description;

const INTRODUCTION: &str = "\
<!-- Written by `cargo xtask generate` from codegen/src/catalog. Do not edit. -->
# Roles

What each protocol family asks of a description's `link` and `roles` sections, which the
[format](format.md#link-roles-and-faults) defines. A chip has an *ability*, a trait in
`bms_regs::ability`, once its description holds all that the ability takes.

A role with a unit needs fields that share one formula in that unit, with no board parameter. Under
\"Takes\", `faults.NAME` is that fault's `flags` or `cells`, `faults` is those of any fault, and
`faults.pin` is any `pin`.

## Every family
";

/// The page, with what each of these chips lacks.
pub(crate) fn roles_page(chips: &[Description]) -> String {
    let mut page = INTRODUCTION.to_owned() + &params(PARAMS) + &roles(ROLES);
    for family in FAMILIES {
        page += &format!(
            "\n## `{}`\n\nWires: {}. Addresses end at {:#X}, and the CRC has {} bits. Required: {}.\n",
            family.name,
            listed(family.wires.iter().copied()),
            family.max_address,
            family.crc_bits,
            listed(family.required.iter().copied()),
        );
        page += &(params(family.params) + &roles(family.roles));
        for rule in family.all_rules() {
            page += &match *rule {
                Rule::OneRegister(group) | Rule::OneWrite(group) => {
                    format!("\nIn one register: {}.\n", listed(group.iter().copied()))
                }
                Rule::AtMost(role, most) => format!("\n`{role}` has at most {most} fields.\n"),
            };
        }
        page += &(abilities(family) + &lacks(family, chips));
    }
    page
}

fn params(params: &[Param]) -> String {
    let rows = params.iter().map(|param| {
        let value = match param.kind {
            ParamKind::Number(max) => format!("0 to {max}"),
            ParamKind::Time => "A time".to_owned(),
            ParamKind::Numbers => "A list of numbers".to_owned(),
            ParamKind::Range => "`[lowest, highest]`".to_owned(),
        };
        [format!("`{}`", param.name), value, param.doc.to_owned()]
    });
    table(["Parameter", "Value", "Meaning"], rows)
}

fn roles(roles: &[Role]) -> String {
    let rows = roles.iter().map(|role| {
        let shape = match role.shape {
            Shape::One => "One field",
            Shape::Setting => "Fields with values",
            Shape::List => "Fields",
            Shape::PerChannel => "A field a channel",
            Shape::ChannelBits => "A bit a channel",
            Shape::Bits => "Bits",
            Shape::Joined => "A joined value, or its parts",
        };
        let unit = role.unit.map_or(String::new(), |unit| format!(", in `{}`", unit.type_name()));
        let usage = match role.usage {
            Usage::Read => "Read",
            Usage::Write => "Written",
        };
        [format!("`{}`", role.name), format!("{shape}{unit}"), usage.into(), role.doc.into()]
    });
    table(["Role", "Names", "Use", "Meaning"], rows)
}

fn abilities(family: &Family) -> String {
    let rows = ABILITIES.iter().filter_map(|&(name, doc)| {
        let (_, needs) = family.abilities.iter().find(|(ability, _)| *ability == name)?;
        Some([format!("`{name}` (`{}`)", variant(name)), doc.into(), listed(needs.iter().copied())])
    });
    table(["Ability (trait)", "Lets a program", "Takes"], rows)
}

fn lacks(family: &Family, chips: &[Description]) -> String {
    let rows = chips.iter().filter_map(|chip| {
        let link = chip.model().link.as_ref().filter(|link| link.family == family.name)?;
        let lacking = link.abilities.iter().filter(|(_, needs)| !needs.is_empty());
        let lacking = lacking
            .map(|(name, needs)| format!("For `{name}`: {}.", listed(needs.iter().map(|n| &**n))))
            .reduce(|all, next| format!("{all} {next}"));
        Some([format!("`{}`", chip.name()), lacking.unwrap_or_else(|| "Nothing.".to_owned())])
    });
    table(["Chip", "What its description lacks"], rows)
}

/// A blank line and a table; nothing where there are no rows.
fn table<const N: usize>(head: [&str; N], rows: impl Iterator<Item = [String; N]>) -> String {
    let line = |cells: [String; N]| {
        format!("| {} |\n", cells.map(|cell| cell.replace('|', "\\|")).join(" | "))
    };
    let body: String = rows.map(line).collect();
    if body.is_empty() {
        return body;
    }
    format!("\n{}{}|\n{body}", line(head.map(str::to_owned)), "|---".repeat(N))
}
