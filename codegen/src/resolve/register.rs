//! Registers, arrays of them, and blocks.

use super::array::{self, PLACEHOLDER};
use super::field::{self, Placed};
use super::keys::{self, Keys};
use super::values::{self, Bits};
use super::{Context, budget, layout};
use crate::model::{Access, Member, Register, Span};
use crate::report::{Report, closest};
use crate::tree::{Entry, Map, Node, Value};

/// A register, and the place in the file that gives each member its address.
#[derive(Clone)]
pub(super) struct Addressed {
    pub register: Register,
    pub addresses: Vec<Span>,
    /// The block's entry under `at`.
    pub base: Option<Span>,
}

/// The registers under one `registers`, which stand once for each of `prefixes`.
pub(super) fn all(
    node: &Node,
    prefixes: &[String],
    context: &mut Context,
    report: &mut Report,
) -> Vec<Addressed> {
    let Some(entries) = values::map(&"`registers`", node, report) else {
        context.damage.mark("");
        return Vec::new();
    };
    let mut registers = Vec::new();
    for (name, entry) in entries {
        let before = report.findings.len();
        registers.extend(one(name, entry, entries, prefixes.len(), context, report));
        if context.budget.is_spent() {
            break;
        }
        if report.findings.len() > before {
            prefixes.iter().for_each(|prefix| context.damage.mark(&format!("{prefix}{name}")));
        }
    }
    registers
}

fn one(
    name: &str,
    entry: &Entry,
    neighbours: &Map,
    copies: usize,
    context: &mut Context,
    report: &mut Report,
) -> Option<Addressed> {
    context.budget.count(copies, 0, entry.key, report)?;
    values::name(name, entry.key, report)?;
    let keys = Keys::read(name, entry.key, &entry.node, keys::REGISTER, report)?;
    let access = keys.get("access").map_or(Some(Access::Rw), |node| values::access(node, report));
    let fields =
        keys.get("fields").and_then(|node| field::all(name, node, access, context, report));
    let fields = layout::disjoint_fields(name, fields.unwrap_or_default(), report);
    let (reserved_keep, reserved_ones) = reserved(name, &keys, &fields, context, report);
    let mut register = Register {
        name: name.to_owned(),
        span: entry.key,
        doc: keys.doc(report),
        section: keys.text("section", report),
        unverified: keys.reason("unverified", report),
        locked: keys.flag("locked", report),
        access: access.unwrap_or(Access::Rw),
        members: Vec::new(),
        fields: fields.into_iter().map(|placed| placed.field).collect(),
        reserved_keep,
        reserved_ones,
    };

    let before = report.findings.len();
    let Some(address) = keys.require("address", report) else {
        if report.findings.len() > before {
            suggest_inherited(name, entry, neighbours, report);
        }
        return None;
    };
    let indices = array::indices(name, &keys, report)?;
    let (members, fields) = (indices.len() * copies, register.fields.len());
    context.budget.count(members - copies, members * fields, entry.key, report)?;
    let resets = resets(name, &keys, indices.len(), context.width, report);
    let addresses = addresses(name, address, &keys, indices.len(), report)?;
    for (position, (index, &(address, _))) in indices.iter().zip(&addresses).enumerate() {
        let reset = resets.get(position).copied().flatten();
        register.members.push(Member { name: name.replace(PLACEHOLDER, index), address, reset });
    }
    Some(Addressed {
        register,
        base: None,
        addresses: addresses.into_iter().map(|(_, span)| span).collect(),
    })
}

/// In a revision, a register with no address is most likely meant to change an inherited one.
fn suggest_inherited(name: &str, entry: &Entry, neighbours: &Map, report: &mut Report) {
    if !report.last().is_shown() {
        return;
    }
    let inherited = || {
        let others = neighbours.iter().filter(|(_, other)| other.key.file != entry.key.file);
        others.map(|(name, _)| name.as_str())
    };
    let is_its_array = |array: &&str| {
        array.split_once(PLACEHOLDER).is_some_and(|(start, end)| {
            let index = name.strip_prefix(start).and_then(|rest| rest.strip_suffix(end));
            index.is_some_and(|index| index.parse::<u32>().is_ok())
        })
    };
    if let Some(array) = inherited().find(is_its_array) {
        report.last().help(format!("an array is revised as a whole, under `{array}`"));
    } else if let Some(known) = closest(name, inherited()) {
        report.last().help(format!("did you mean to revise `{known}`?"));
    }
}

/// The entries of a list that has one for each member, or `None` after reporting that it has not.
fn per_member<'a>(
    key: &str,
    name: &str,
    (items, span): (&'a [Node], Span),
    keys: &Keys,
    members: usize,
    report: &mut Report,
) -> Option<&'a [Node]> {
    if items.len() == members {
        return Some(items);
    }
    let title = format!("`{name}` needs one `{key}` for each member");
    let finding = report.error(title, span, format!("this lists {}", items.len()));
    match keys.get("index") {
        Some(index) => finding.also(index.span, format!("this makes {members}")),
        None => finding.help("a register that is no array has a single number here"),
    };
    None
}

fn resets(
    name: &str,
    keys: &Keys,
    members: usize,
    width: u8,
    report: &mut Report,
) -> Vec<Option<u32>> {
    let reset = |node: &Node, report: &mut Report| {
        let node = Some(node).filter(|node| !node.is_empty())?;
        values::code(&"the reset value", name, node, width, report)
    };
    match keys.get("reset") {
        None => Vec::new(),
        Some(Node { span, value: Value::List(items) }) => {
            let items = per_member("reset", name, (items, *span), keys, members, report);
            items.into_iter().flatten().map(|item| reset(item, report)).collect()
        }
        Some(node) => vec![reset(node, report); members],
    }
}

fn addresses(
    name: &str,
    node: &Node,
    keys: &Keys,
    members: usize,
    report: &mut Report,
) -> Option<Vec<(u16, Span)>> {
    let read = |node: &Node, report: &mut Report| {
        let number = values::integer(&"the address", node, report)?;
        Some((address(name, number, node.span, report)?, node.span))
    };
    if let Value::List(items) = &node.value {
        // A revision's list takes the place of an inherited stride.
        if let Some(stride) = keys.entry("stride").filter(|it| it.key.file <= node.span.file) {
            report
                .error(
                    format!("`{name}` has a `stride` that does nothing"),
                    stride.key,
                    "remove this",
                )
                .also(node.span, "this list places every member");
        }
        let items = per_member("address", name, (items, node.span), keys, members, report)?;
        let addresses: Vec<_> = items.iter().map(|item| read(item, report)).collect();
        return addresses.into_iter().collect();
    }
    let (first, stride) = (read(node, report), array::stride(keys, 1, report));
    let ((first, span), stride) = first.zip(stride)?;
    let member = |position| address(name, i128::from(first) + position * stride, span, report);
    (0..members as i128).map(member).map(|address| Some((address?, span))).collect()
}

fn address(name: &str, number: i128, span: Span, report: &mut Report) -> Option<u16> {
    let refuse = |_| {
        let sign = if number < 0 { "-" } else { "" };
        let title = format!("`{name}` reaches the address {sign}{:#X}", number.unsigned_abs());
        report.error(title, span, "an address is 0 to 0xFFFF");
    };
    u16::try_from(number).map_err(refuse).ok()
}

/// The unnamed bits that a write keeps, and those that it sets.
fn reserved(
    name: &str,
    keys: &Keys,
    fields: &[Placed],
    context: &Context,
    report: &mut Report,
) -> (u32, u32) {
    let named = fields.iter().fold(0, |mask, placed| mask | placed.field.mask());
    let unnamed = Bits { lsb: 0, width: context.width }.mask() & !named;
    let (mut keep, mut ones) = (if context.keeps_unnamed_bits { unnamed } else { 0 }, 0);
    let rules = keys.get("reserved").and_then(|node| values::map(&"`reserved`", node, report));
    let owner = format!("{name}.reserved");
    let mut earlier: Vec<(Bits, Span)> = Vec::new();
    for (text, Entry { key, node }) in rules.into_iter().flatten() {
        let Some(bits) = Bits::parse(&owner, (text, *key), context.width, report) else { continue };
        if let Some(placed) = fields.iter().find(|placed| placed.field.mask() & bits.mask() != 0) {
            let field = &placed.field;
            report
                .error(
                    format!("`{name}.{}` lies in reserved bits", field.name),
                    *key,
                    format!("this reserves {bits}"),
                )
                .also(placed.bits, format!("`{}` has {}", field.name, layout::bits_of(field)))
                .help(format!("remove the rule; in a revision, with `{text}: {{ remove: true }}`"));
            continue;
        }
        if let Some((other, span)) = earlier.iter().find(|(it, _)| it.mask() & bits.mask() != 0) {
            report
                .error(
                    format!("`{name}` has two rules for one bit"),
                    *key,
                    format!("this reserves {bits}"),
                )
                .also(*span, format!("this reserves {other}"));
            continue;
        }
        earlier.push((bits, *key));
        if node.text().is_some_and(|text| text.eq_ignore_ascii_case("keep")) {
            keep |= bits.mask();
        } else if let Some(code) = values::code(&"the value", &owner, node, bits.width, report) {
            keep &= !bits.mask();
            ones |= code << bits.lsb;
        }
    }
    (keep, ones)
}

/// The registers of all blocks, in each of their places.
pub(super) fn blocks(node: &Node, context: &mut Context, report: &mut Report) -> Vec<Addressed> {
    let mut registers = Vec::new();
    let entries = values::map(&"`blocks`", node, report);
    let mut is_whole = entries.is_some();
    for (name, entry) in entries.into_iter().flatten() {
        is_whole &= block(name, entry, &mut registers, context, report).is_some();
    }
    if !is_whole {
        context.damage.mark("");
    }
    registers
}

fn block(
    name: &str,
    entry: &Entry,
    registers: &mut Vec<Addressed>,
    context: &mut Context,
    report: &mut Report,
) -> Option<()> {
    let keys = Keys::read(name, entry.key, &entry.node, keys::BLOCK, report)?;
    let (at, node) = (keys.require("at", report), keys.require("registers", report));
    let places = values::map(&"`at`", at?, report)?;
    if places.is_empty() {
        report.error(format!("`{name}` stands nowhere"), at?.span, "give a name and an address");
        return None;
    }
    let prefixes: Vec<_> = places.keys().map(|prefix| format!("{prefix}_")).collect();
    let originals = all(node?, &prefixes, context, report);
    let bytes: usize = originals.iter().map(|it| budget::register_bytes(&it.register)).sum();
    context.budget.reserve(bytes.saturating_mul(places.len() - 1), entry.key, report)?;

    let mut is_whole = true;
    for (prefix, place) in places {
        is_whole &= copy(&originals, prefix, place, registers, report).is_some();
    }
    is_whole.then_some(())
}

fn copy(
    originals: &[Addressed],
    prefix: &str,
    place: &Entry,
    registers: &mut Vec<Addressed>,
    report: &mut Report,
) -> Option<()> {
    let span = place.node.span;
    values::name(prefix, place.key, report)?;
    let base =
        address(prefix, values::integer(&"the address", &place.node, report)?, span, report)?;
    for mut copy in originals.iter().cloned() {
        copy.register.name = format!("{prefix}_{}", copy.register.name);
        for member in &mut copy.register.members {
            member.name = format!("{prefix}_{}", member.name);
            let sum = i128::from(base) + i128::from(member.address);
            member.address = address(&member.name, sum, span, report)?;
        }
        registers.push(Addressed { base: Some(span), ..copy });
    }
    Some(())
}
