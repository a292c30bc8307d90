//! The numbers, times and lists of the `link` section.

use super::{Map, items};
use crate::catalog::{Family, LIMIT, ParamKind};
use crate::formula::{Problem, quantity, source};
use crate::model::Unit;
use crate::report::Report;
use crate::scalar::parse_integer;
use crate::tree::Node;
use num_traits::{Signed, ToPrimitive};
use std::collections::BTreeMap;

const MAX_LIST_LENGTH: usize = 255;
const OTHER_KEYS: [&str; 2] = ["family", "wires"];

type Params = BTreeMap<&'static str, Vec<u32>>;

pub(super) fn resolve(
    keys: &Map,
    family: &Family,
    channels: Option<usize>,
    report: &mut Report,
) -> Params {
    let mut params = Params::new();
    for (name, entry) in keys.iter().filter(|(name, _)| !OTHER_KEYS.contains(&name.as_str())) {
        let Some(param) = family.all_params().find(|param| param.name == name) else {
            let title = format!("family `{}` has no parameter `{name}`", family.name);
            let finding = report.error(title, entry.key, "unknown parameter");
            if family.all_roles().any(|role| role.name == name) {
                finding.help("it is a role; move it to `roles`");
            } else {
                finding.suggest(name, family.all_params().map(|p| p.name).chain(OTHER_KEYS));
            }
            continue;
        };
        let node = &entry.node;
        let values = match param.kind {
            ParamKind::Number(_) if name == "crc_seed" => {
                number(node, u32::MAX >> (32 - family.crc_bits)).map(|seed| vec![seed])
            }
            ParamKind::Number(max) => number(node, max).map(|number| vec![number]),
            ParamKind::Time => microseconds(node).map(|time| vec![time]),
            ParamKind::Numbers => numbers(node),
            ParamKind::Range => range(node),
        };
        match values {
            Ok(values) => _ = params.insert(param.name, values),
            Err(problem) => problem.report(&format!("`link.{name}`"), report),
        }
    }
    check_counts(&params, keys, channels, report);
    params
}

fn number(node: &Node, max: u32) -> Result<u32, Problem> {
    let number = parse_integer(source(node, "a number")?.text)
        .map_err(|cause| Problem::new("bad number", node.span, cause))?;
    u32::try_from(number).ok().filter(|&number| number <= max).ok_or_else(|| {
        Problem::new("a number out of range", node.span, format!("expected 0 to {max}"))
    })
}

fn numbers(node: &Node) -> Result<Vec<u32>, Problem> {
    let nodes = items(node);
    if nodes.len() > MAX_LIST_LENGTH {
        let label = format!("at most {MAX_LIST_LENGTH} are allowed");
        return Err(Problem::new("too many numbers", node.span, label));
    }
    nodes.into_iter().map(|node| number(node, u32::MAX)).collect()
}

fn range(node: &Node) -> Result<Vec<u32>, Problem> {
    match *numbers(node)? {
        [lowest, highest] if lowest <= highest && highest <= LIMIT => Ok(vec![lowest, highest]),
        _ => {
            let label = format!("expected `[lowest, highest]`, each from 0 to {LIMIT}");
            Err(Problem::new("bad range", node.span, label))
        }
    }
}

fn microseconds(node: &Node) -> Result<u32, Problem> {
    let expected = "a time, such as `5 ms`";
    let (Unit::Microseconds, time) = quantity(source(node, expected)?)? else {
        return Err(Problem::new("wrong unit", node.span, format!("expected {expected}")));
    };
    let rounded = time.ceil().to_u32().filter(|_| !time.is_negative());
    rounded.ok_or_else(|| Problem::new("a time out of range", node.span, "expected 0 s to 4294 s"))
}

/// The counts of devices and cells must describe a pack that can be built.
fn check_counts(params: &Params, keys: &Map, channels: Option<usize>, report: &mut Report) {
    let get = |name: &'static str| Some((name, *params.get(name)?.first()?, keys[name].node.span));
    let [devices, min, max, bottom, top] =
        ["max_devices", "min_cells", "max_cells", "short_pack_bottom", "short_pack_top"].map(get);

    for (name, count, span) in [devices, min, max].into_iter().flatten() {
        if count == 0 {
            report.error(format!("`{name}` is 0"), span, "expected 1 or more");
        }
    }
    for (name, count, span) in [min, max].into_iter().flatten() {
        if let Some(channels) = channels.filter(|&channels| count as usize > channels) {
            let label = format!("role `cell` names {channels}");
            report.error(format!("`{name}` exceeds the number of channels"), span, label);
        }
    }
    for (lower, upper) in [(min, max), (bottom, min), (top, min)] {
        if let Some(((name, count, span), (limit_name, limit, limit_span))) = lower.zip(upper)
            && count > limit
        {
            report
                .error(format!("`{name}` exceeds `{limit_name}`"), span, format!("this is {count}"))
                .also(limit_span, format!("and this is {limit}"));
        }
    }
    for (name, count, span) in [bottom, top].into_iter().flatten() {
        if count > 1 && !keys.contains_key("min_cells") {
            report
                .error(format!("`{name}` exceeds `min_cells`"), span, format!("this is {count}"))
                .help("`min_cells` is 1 if left out");
        }
    }
    if let Some(((.., bottom), (.., top))) = bottom.zip(top) {
        report
            .error("a short pack has two rules", top, "one here")
            .also(bottom, "and one here")
            .help("keep one of `short_pack_bottom` and `short_pack_top`");
    }
}
