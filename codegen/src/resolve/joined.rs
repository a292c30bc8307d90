//! Values that are spread over several registers.

use super::keys::{self, Keys};
use super::{Context, budget, layout, values};
use crate::formula;
use crate::model::{Joined, Location, Register};
use crate::report::Report;
use crate::tree::{Entry, Node, Value};
use indexmap::IndexMap;

const WIDEST: usize = 64;
const WIDEST_WITH_A_FORMULA: usize = 32;

/// The registers, and the place among them of each member by its name.
struct Index<'a> {
    registers: &'a [Register],
    members: IndexMap<&'a str, (usize, usize)>,
}

pub(super) fn all(
    node: &Node,
    registers: &[Register],
    context: &mut Context,
    report: &mut Report,
) -> Vec<Joined> {
    let mut index = Index { registers, members: IndexMap::new() };
    for (position, register) in registers.iter().enumerate() {
        let members = register.members.iter().enumerate();
        index.members.extend(members.map(|(member, it)| (it.name.as_str(), (position, member))));
    }
    let mut joined = Vec::new();
    for (name, entry) in values::map(&"`joined`", node, report).into_iter().flatten() {
        let before = report.findings.len();
        let value = one(name, entry, &index, context, report);
        if context.budget.is_spent() {
            break;
        }
        if value.is_none() || report.findings.len() > before {
            context.damage.mark(name);
        }
        joined.extend(value);
    }
    joined
}

fn one(
    name: &str,
    entry: &Entry,
    index: &Index,
    context: &mut Context,
    report: &mut Report,
) -> Option<Joined> {
    context.budget.count(1, 0, entry.key, report)?;
    values::name(name, entry.key, report)?;
    let keys = Keys::read(name, entry.key, &entry.node, keys::JOINED, report)?;
    let (doc, unverified) = (keys.doc(report), keys.reason("unverified", report));
    let signed = keys.flag("signed", report);
    let node = keys.require("parts", report)?;
    let parts = parts(name, node, index, context, report)?;
    if let Some(&(register, _)) = index.members.get(name) {
        layout::same_name(name, entry.key, index.registers[register].span, report);
        return None;
    }

    let field = |part: &Location| &index.registers[part.register].fields[part.field];
    let width: usize = parts.iter().map(|part| usize::from(field(part).width)).sum();
    let (convert, special) = (keys.get("convert"), keys.get("special"));
    let has_formula = convert.or(special).is_some();
    if width > if has_formula { WIDEST_WITH_A_FORMULA } else { WIDEST } {
        let label = format!("the limit is {WIDEST}, or {WIDEST_WITH_A_FORMULA} with a formula");
        report.error(format!("`{name}` has {width} bits"), node.span, label);
        return None;
    }
    let input = formula::Input {
        owner: name,
        width: width as u8,
        signed,
        convert,
        special,
        equals: &[],
        siblings: &[],
        parameters: &context.parameters,
        work: &context.budget.formulas,
    };
    let mut conversions =
        if has_formula { formula::conversions(input, report) } else { Vec::new() };
    if let Some(examples) = keys.get("examples") {
        formula::examples(examples, &input, entry.key, &mut conversions, report);
    }
    context.budget.reserve(budget::conversion_bytes(&conversions), entry.key, report)?;
    Some(Joined {
        name: name.to_owned(),
        span: entry.key,
        doc,
        unverified,
        parts,
        signed,
        conversions,
    })
}

fn parts(
    name: &str,
    node: &Node,
    index: &Index,
    context: &Context,
    report: &mut Report,
) -> Option<Vec<Location>> {
    let items = match &node.value {
        Value::List(items) => items.as_slice(),
        _ => std::slice::from_ref(node),
    };
    if !(1..=WIDEST).contains(&items.len()) {
        let label = format!("expected 1 to {WIDEST} fields");
        report.error(format!("`{name}` has {} parts", items.len()), node.span, label);
        return None;
    }
    let mut parts = Vec::new();
    for item in items {
        let mut part = part(item, index, context, report);
        if let Some(first) = parts.iter().position(|first| part.is_some() && *first == part) {
            report
                .error(format!("`{name}` has the same part twice"), item.span, "here again")
                .also(items[first].span, "first here");
            part = None;
        }
        parts.push(part);
    }
    parts.into_iter().collect()
}

fn part(node: &Node, index: &Index, context: &Context, report: &mut Report) -> Option<Location> {
    let text = values::text(&"a part", node, report)?;
    let mut splits = text.match_indices('.').map(|(dot, _)| (&text[..dot], &text[dot + 1..]));
    let first_split = splits.clone().next();
    // A name may hold a dot of its own.
    let found = splits.find_map(|(name, field)| Some((name, *index.members.get(name)?, field)));
    let Some((name, (register, member), field_name)) = found else {
        match first_split {
            _ if context.damage.covers(text) => {}
            Some((name, _)) => {
                report
                    .error(format!("there is no register `{name}`"), node.span, "unknown register")
                    .suggest(name, index.members.keys().copied());
            }
            None => {
                report.error("a part must name a field", node.span, "expected `REGISTER.FIELD`");
            }
        }
        return None;
    };
    let fields = &index.registers[register].fields;
    let Some(field) = fields.iter().position(|field| field.name == field_name) else {
        if !context.damage.covers(text) {
            report
                .error(format!("`{name}` has no field `{field_name}`"), node.span, "unknown field")
                .suggest(field_name, fields.iter().map(|field| field.name.as_str()));
        }
        return None;
    };
    Some(Location { register, member, field })
}
