//! The `faults` section.

use super::reference::{
    Reference, check_access, check_disjoint, check_one_bit, each_target, read_all,
};
use super::{Map, listed, map, sets};
use crate::catalog::{FAULTS, Usage};
use crate::formula::Problem;
use crate::model::{Chip, FaultBinding, Span, Target};
use crate::report::Report;
use std::collections::{BTreeMap, BTreeSet};

/// As `bms_regs::plumbing::FaultMap::MAX_REGISTERS`.
const MAX_REGISTERS: usize = 24;
const KEYS: [&str; 3] = ["flags", "cells", "pin"];

pub(super) fn resolve(
    keys: &Map,
    chip: &Chip,
    channels: Option<usize>,
    report: &mut Report,
) -> BTreeMap<&'static str, FaultBinding> {
    let mut faults = BTreeMap::new();
    let (mut flags, mut pins) = (Vec::new(), Vec::new());
    for (name, entry) in keys {
        let Some(&fault) = FAULTS.iter().find(|fault| *fault == name) else {
            report
                .error(format!("unknown fault `{name}`"), entry.key, "not a common fault")
                .help(format!("the faults are {}", listed(FAULTS.iter().copied())))
                .suggest(name, FAULTS.iter().copied());
            continue;
        };
        let mut binding = FaultBinding::default();
        for (key, entry) in map(entry, &format!("faults.{name}"), report).into_iter().flatten() {
            let (targets, all) = match key.as_str() {
                "flags" => (&mut binding.flags, &mut flags),
                "cells" => (&mut binding.cells, &mut flags),
                "pin" => (&mut binding.pin, &mut pins),
                _ => {
                    let title = format!("unknown key `{key}` in `faults.{name}`");
                    let label = format!("expected one of {}", listed(KEYS));
                    report.error(title, entry.key, label).suggest(key, KEYS);
                    continue;
                }
            };
            let place = format!("`faults.{name}.{key}`");
            let Some(references) = read_all(&entry.node, chip, &place, report) else { continue };
            match check(key, &references, entry.node.span, channels, chip) {
                Ok((named, spare)) => {
                    targets.extend(named);
                    binding.spare.extend(spare);
                    all.extend(each_target(&references));
                }
                Err(problem) => problem.report(&place, report),
            }
        }
        faults.insert(fault, binding);
    }
    check_polarity(&flags, chip, report);
    check_polarity(&pins, chip, report);
    check_register_count(&flags, report);
    faults
}

/// Gives the bits, and apart from them those of `cells` that name no channel.
fn check(
    key: &str,
    references: &[Reference<'_>],
    span: Span,
    channels: Option<usize>,
    chip: &Chip,
) -> Result<(Vec<Target>, Vec<Target>), Problem> {
    if let Some(formula) = references.iter().find_map(|reference| reference.formula) {
        return Err(Problem::new("misplaced formula", formula.span, "a fault takes none"));
    }
    for (target, span) in each_target(references) {
        if target.field.is_none() {
            return Err(Problem::new("a whole register", span, "expected `REGISTER.FIELD`"));
        }
        check_access((target, span), if key == "pin" { Usage::Write } else { Usage::Read }, chip)?;
        if key != "flags" || target.value.is_some() {
            check_one_bit((target, span), chip)?;
        }
        if key == "pin" && target.value.is_none() {
            let label = "expected `= 1` or `= 0`, whichever routes the fault to the pin";
            return Err(Problem::new("missing value", span, label));
        }
    }
    check_disjoint(references, chip)?;

    let all: Vec<_> = each_target(references).map(|(target, _)| target).collect();
    match channels.filter(|_| key == "cells") {
        Some(channels) => sets::split(references, channels, chip).ok_or_else(|| {
            let count = all.len();
            let label =
                format!("expected sets of {channels}, as role `cell` has, but this names {count}");
            Problem::new("wrong number of bits", span, label)
        }),
        None => Ok((all, Vec::new())),
    }
}

/// A bit that several faults share must mean the same to all of them.
fn check_polarity(bits: &[(Target, Span)], chip: &Chip, report: &mut Report) {
    let mut seen = BTreeMap::new();
    for &(target, span) in bits {
        let value = target.value.unwrap_or(1);
        let (first, first_span) =
            *seen.entry((target.address, target.lsb)).or_insert((value, span));
        if first != value {
            let title = format!("`{}` has two meanings in `faults`", target.name_in(chip));
            report
                .error(title, span, format!("here it counts when it is {value}"))
                .also(first_span, format!("and here when it is {first}"));
        }
    }
}

fn check_register_count(flags: &[(Target, Span)], report: &mut Report) {
    let mut addresses = BTreeSet::new();
    let excess = flags.iter().find(|(target, _)| {
        addresses.insert(target.address);
        addresses.len() > MAX_REGISTERS
    });
    if let Some(&(_, span)) = excess {
        let label = format!("this goes past the {MAX_REGISTERS} that a fault report holds");
        report.error("the faults lie in too many registers", span, label);
    }
}
