//! The fields of one register.

use super::array::{self, PLACEHOLDER};
use super::enums::{self, Values};
use super::keys::{self, Keys};
use super::values::{self, Bits};
use super::{Context, budget};
use crate::model::{Access, Field, Span};
use crate::report::Report;
use crate::scalar::parse_integer;
use crate::tree::{Entry, Node};
use crate::{formula, limits};

/// A field, and the place in the file that gives it its bits.
pub(super) struct Placed {
    pub field: Field,
    pub bits: Span,
}

/// An entry under `fields`, as far as its neighbours need to know it. `None` marks a mistake.
struct Declared<'a> {
    name: &'a str,
    owner: &'a str,
    keys: Keys<'a>,
    access: Option<Access>,
    bits: Option<(Bits, Span)>,
    members: Vec<Member>,
}

struct Member {
    name: String,
    index: String,
    bits: Option<Bits>,
}

/// A field that another one may name. `None` marks a mistake.
struct Sibling<'a> {
    name: &'a str,
    span: Span,
    width: Option<u8>,
    is_readable: bool,
}

/// Leaves out those whose bits or access are unknown. `access` is the register's.
pub(super) fn all(
    register: &str,
    node: &Node,
    access: Option<Access>,
    context: &mut Context,
    report: &mut Report,
) -> Option<Vec<Placed>> {
    let entries = values::map(&"`fields`", node, report)?;
    if entries.len() > limits::FIELDS_IN_A_REGISTER {
        let label = format!("the limit is {} in a register", limits::FIELDS_IN_A_REGISTER);
        report.error(format!("`{register}` has too many fields"), node.span, label);
        return None;
    }
    let owners: Vec<_> = entries.keys().map(|name| format!("{register}.{name}")).collect();
    let (mut declared, mut unreadable) = (Vec::new(), Vec::new());
    for ((name, entry), owner) in entries.iter().zip(&owners) {
        match declare(name, owner, entry, access, context.width, report) {
            Some(field) => declared.push(field),
            None => {
                unreadable.push(Sibling { name, span: entry.key, width: None, is_readable: true })
            }
        }
    }
    let mut siblings = unreadable;
    for field in &declared {
        siblings.extend(field.members.iter().map(|member| Sibling {
            name: &member.name,
            span: field.keys.span,
            width: member.bits.map(|bits| bits.width),
            is_readable: field.access.is_none_or(Access::is_readable),
        }));
    }
    let mut fields = Vec::new();
    for field in &declared {
        fields.extend(resolve(field, &siblings, context, report).into_iter().flatten());
        if context.budget.is_spent() {
            return None;
        }
    }
    Some(fields)
}

fn declare<'a>(
    name: &'a str,
    owner: &'a str,
    entry: &'a Entry,
    register_access: Option<Access>,
    register_width: u8,
    report: &mut Report,
) -> Option<Declared<'a>> {
    values::name(name, entry.key, report)?;
    let Some(keys) = Keys::read(owner, entry.key, &entry.node, keys::FIELD, report) else {
        report.last().help(format!("a field is written as `{name}: {{ bits: 7:4 }}`"));
        return None;
    };
    let access = keys.get("access").map_or(register_access, |node| values::access(node, report));
    let bits = keys
        .require("bits", report)
        .and_then(|node| Some((Bits::read(owner, node, register_width, report)?, node.span)));
    let indices = array::indices(name, &keys, report).unwrap_or_default();
    let mut stride = array::stride(&keys, bits.map_or(1, |(bits, _)| bits.width), report);

    let mut members = Vec::new();
    for (position, index) in indices.into_iter().enumerate().take(usize::from(register_width) + 1) {
        let name = name.replace(PLACEHOLDER, &index);
        let bits = bits.zip(stride).and_then(|((first, span), stride)| {
            let lsb = i128::from(first.lsb) + position as i128 * stride;
            let ends = (lsb, lsb + i128::from(first.width) - 1);
            let bits = Bits::within(&name, ends, span, register_width, report);
            if let (None, Some(index)) = (bits, keys.get("index")) {
                report.last().also(index.span, "the array's members");
            }
            bits
        });
        // One member outside the register is enough to report.
        stride = stride.filter(|_| bits.is_some());
        members.push(Member { name, index, bits });
    }
    Some(Declared { name, owner, keys, access, bits, members })
}

fn resolve(
    declared: &Declared,
    siblings: &[Sibling],
    context: &mut Context,
    report: &mut Report,
) -> Option<Vec<Placed>> {
    let Declared { name, owner, keys, .. } = declared;
    let doc = keys.doc(report);
    let unverified = keys.reason("unverified", report);
    let hazard = keys.reason("hazard", report);
    let signed = keys.flag("signed", report);
    let width = declared.bits.map(|(bits, span)| (bits.width, span));
    let values = keys
        .get("values")
        .and_then(|node| enums::of_field(owner, node, width, &context.enums, report));
    let mut convert = keys.get("convert");
    if let (Some(values), Some(formula)) = (keys.entry("values"), keys.entry("convert")) {
        report
            .error(format!("`{owner}` has both `values` and `convert`"), formula.key, "a formula")
            .also(values.key, "an enum")
            .help("give each value an `equals`, or list the odd codes under `special`");
        convert = None;
    }
    let (width, bits_span) = width?;

    let is_own = |sibling: &Sibling| declared.members.iter().any(|it| it.name == sibling.name);
    let others: Vec<_> = (siblings.iter())
        .filter(|sibling| convert.is_some() && sibling.is_readable && !is_own(sibling))
        .map(|sibling| (sibling.name, sibling.width.unwrap_or(1)))
        .collect();
    let is_sound = keys.get("values").is_none() || values.as_ref().is_some_and(|it| it.is_whole);
    let input = formula::Input {
        owner,
        width,
        signed,
        convert,
        special: keys
            .get("special")
            .filter(|_| is_sound && convert.is_some() == keys.get("convert").is_some()),
        equals: values.as_ref().map_or(&[], |values| &values.equals),
        siblings: &others,
        parameters: &context.parameters,
        work: &context.budget.formulas,
    };
    let mut conversions = formula::conversions(input, report);
    if let Some(examples) = keys.get("examples").filter(|_| is_sound) {
        formula::examples(examples, &input, keys.span, &mut conversions, report);
    }
    let neutral = neutral(declared, width, values.as_ref(), report);
    let field = Field {
        name: name.to_string(),
        span: keys.span,
        array: name.contains(PLACEHOLDER).then(|| name.to_string()),
        doc,
        unverified,
        lsb: 0,
        width,
        access: declared.access.unwrap_or(Access::Rw),
        signed,
        neutral,
        hazard,
        valid: None,
        values: values.map(|values| values.model),
        conversions,
    };
    let bytes = budget::field_bytes(&field) * declared.members.len().max(1);
    context.budget.reserve(bytes, keys.span, report)?;
    declared.access?;

    let copies = std::iter::repeat_n(field, declared.members.len());
    let place = |(member, field): (&Member, Field)| {
        let valid = keys.get("valid").and_then(|node| valid(owner, member, node, siblings, report));
        let field = Field { name: member.name.clone(), lsb: member.bits?.lsb, valid, ..field };
        Some(Placed { field, bits: bits_span })
    };
    Some(declared.members.iter().zip(copies).filter_map(place).collect())
}

/// `None` where every code acts.
fn neutral(
    field: &Declared,
    width: u8,
    values: Option<&Values>,
    report: &mut Report,
) -> Option<u32> {
    let Some(node) = field.keys.get("neutral") else { return Some(0) };
    let access = field.access?;
    let is_guarded_setting = access.is_setting() && field.keys.get("hazard").is_some();
    if !matches!(access, Access::Wo | Access::Trigger) && !is_guarded_setting {
        let title = format!("`{}` is `{}`, so it has no neutral value", field.owner, access.name());
        report.error(title, node.span, "only for `wo`, `trigger`, or a setting with a `hazard`");
        return None;
    }
    let text = values::text(&"`neutral`", node, report)?;
    let variants = || values.iter().flat_map(|values| &values.model.variants);
    let number = parse_integer(text);
    if let Some(variant) = variants().find(|variant| variant.name == text) {
        if number.is_ok_and(|number| number != variant.code.into()) {
            report
                .error(
                    format!("the neutral value `{text}` is ambiguous"),
                    node.span,
                    "a code or a name?",
                )
                .also(variant.span, format!("this names the code {}", variant.code))
                .help("write the code in hexadecimal");
        }
        return Some(variant.code);
    }
    if text.eq_ignore_ascii_case("none") {
        return None;
    }
    if number.is_ok() || field.keys.get("values").is_none() {
        return values::code(&"the neutral value", field.owner, node, width, report);
    }
    if values?.is_whole {
        report
            .error(
                format!("`{}` has no value `{text}`", field.owner),
                node.span,
                "not among its `values`",
            )
            .suggest(text, variants().map(|variant| variant.name.as_str()));
    }
    None
}

fn valid(
    owner: &str,
    member: &Member,
    node: &Node,
    siblings: &[Sibling],
    report: &mut Report,
) -> Option<String> {
    let name = values::text(&"`valid`", node, report)?.replace(PLACEHOLDER, &member.index);
    let Some(sibling) = siblings.iter().find(|sibling| sibling.name == name) else {
        report
            .error(
                format!("the valid bit of `{owner}` does not exist"),
                node.span,
                "no such field in this register",
            )
            .suggest(&name, siblings.iter().map(|sibling| sibling.name));
        return None;
    };
    let cause = if name == member.name {
        "it is the field itself"
    } else if sibling.width? != 1 {
        "it has more than one bit"
    } else if !sibling.is_readable {
        "it cannot be read"
    } else {
        return Some(name);
    };
    report
        .error(format!("`{name}` cannot be the valid bit of `{owner}`"), node.span, cause)
        .also(sibling.span, "the field that it names");
    None
}
