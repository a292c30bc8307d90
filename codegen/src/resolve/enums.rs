//! Named codes, shared or a field's own.

use super::keys::{self, Keys};
use super::values;
use crate::model::{Enum, Span, Variant};
use crate::report::Report;
use crate::tree::{Entry, Node, Value};
use indexmap::IndexMap;
use std::collections::HashMap;

/// An enum, with what is needed to fit it to a field.
#[derive(Clone)]
pub(super) struct Values<'a> {
    pub model: Enum,
    /// The place of each variant's code.
    pub codes: Vec<Span>,
    pub equals: Vec<(u32, &'a Node)>,
    /// Whether no value was dropped for a mistake.
    pub is_whole: bool,
}

/// `None` stands for one that has a mistake.
pub(super) type Shared<'a> = IndexMap<&'a str, Option<Values<'a>>>;

pub(super) fn shared<'a>(node: Option<&'a Node>, report: &mut Report) -> Shared<'a> {
    let entries = node.and_then(|node| values::map(&"`enums`", node, report));
    let mut read = |name: &'a str, entry: &'a Entry| {
        values::name(name, entry.key, report)?;
        let keys = Keys::read(name, entry.key, &entry.node, keys::ENUM, report)?;
        let doc = keys.doc(report);
        let mut values = own(name, keys.require("values", report)?, report)?;
        values.model.shared = Some((name.to_owned(), entry.key));
        values.model.doc = doc;
        Some(values)
    };
    entries.into_iter().flatten().map(|(name, entry)| (name.as_str(), read(name, entry))).collect()
}

/// The `values` of a field, without those that its `width` does not hold.
pub(super) fn of_field<'a>(
    owner: &str,
    node: &'a Node,
    width: Option<(u8, Span)>,
    shared: &Shared<'a>,
    report: &mut Report,
) -> Option<Values<'a>> {
    let mut values = match node.text().filter(|name| !name.is_empty()) {
        None => own(owner, node, report)?,
        Some(name) => match shared.get(name) {
            Some(values) => width.and(values.as_ref())?.clone(),
            None => {
                report
                    .error(format!("there is no enum `{name}`"), node.span, "not under `enums`")
                    .suggest(name, shared.keys().copied());
                return None;
            }
        },
    };
    let (width, bits) = width?;
    for (variant, &span) in values.model.variants.iter().zip(&values.codes) {
        if report.is_full() {
            return None;
        }
        let what = format_args!("value `{}`", variant.name);
        if values::fit(&what, owner, (variant.code.into(), span), width, report).is_none() {
            values.is_whole = false;
            let finding = report.last().help("widen `bits`, or lower the value");
            if values.model.shared.is_some() || bits.file != span.file {
                finding.also(bits, "the field's bits");
            }
        }
    }
    let fits = |code: u32| u64::from(code) >> width == 0;
    values.model.variants.retain(|variant| fits(variant.code));
    values.equals.retain(|(code, _)| fits(*code));
    Some(values)
}

fn own<'a>(owner: &str, node: &'a Node, report: &mut Report) -> Option<Values<'a>> {
    let entries = values::map(&"`values`", node, report)?;
    if entries.is_empty() {
        report.error(format!("`{owner}` has no values"), node.span, "name at least one code");
        return None;
    }
    let model = Enum { shared: None, doc: String::new(), variants: Vec::new() };
    let mut values = Values { model, codes: Vec::new(), equals: Vec::new(), is_whole: true };
    let mut taken = HashMap::new();
    for (name, entry) in entries {
        if report.is_full() {
            return None;
        }
        let Some((variant, span, equals)) = variant(owner, name, entry, report) else {
            values.is_whole = false;
            continue;
        };
        if let Some(&(first, first_span)) = taken.get(&variant.code) {
            let title =
                format!("`{first}` and `{name}` of `{owner}` share the code {}", variant.code);
            report
                .error(title, span, format!("the code of `{name}`"))
                .also(first_span, format!("the code of `{first}`"))
                .help("keep one name, and mention the other in its `doc`");
            values.is_whole = false;
            continue;
        }
        taken.insert(variant.code, (name, span));
        values.equals.extend(equals.map(|node| (variant.code, node)));
        values.codes.push(span);
        values.model.variants.push(variant);
    }
    Some(values)
}

fn variant<'a>(
    owner: &str,
    name: &'a str,
    entry: &'a Entry,
    report: &mut Report,
) -> Option<(Variant, Span, Option<&'a Node>)> {
    values::name(name, entry.key, report)?;
    let (mut doc, mut hazard, mut equals, mut number) = (String::new(), None, None, &entry.node);
    if let Value::Map(_) = entry.node.value {
        let keys = Keys::read(name, entry.key, &entry.node, keys::VALUE, report)?;
        (doc, hazard, equals) =
            (keys.doc(report), keys.reason("hazard", report), keys.get("equals"));
        number = keys.require("value", report)?;
    }
    let code = values::integer(&format_args!("value `{name}`"), number, report)?;
    let Ok(code) = u32::try_from(code) else {
        let label = "a code is written as it stands in the register: from 0 up, in 32 bits at most";
        report.error(format!("value `{name}` does not fit in `{owner}`"), number.span, label);
        return None;
    };
    Some((
        Variant { name: name.to_owned(), span: entry.key, code, doc, hazard },
        number.span,
        equals,
    ))
}
