//! References such as `CELL<n>.VALUE`, `CTRL.MODE = FAST` and `NTC.RESULT as total`.

use super::{items, listed};
use crate::catalog::Usage;
use crate::formula::{Problem, Source, source};
use crate::model::{Access, Chip, Field, Joined, Register, Span, Target};
use crate::report::Report;
use crate::scalar::parse_integer;
use crate::tree::Node;
use std::ops::Range;

/// More than any role or fault may name. It bounds the work on a list of large arrays.
const MAX_TARGETS: usize = 1024;

pub(super) struct Reference<'a> {
    pub span: Span,
    /// Never empty.
    pub targets: Vec<Target>,
    pub joined: Option<&'a Joined>,
    /// The name after `as`.
    pub formula: Option<Source<'a>>,
}

/// Reads one reference or a list. It is `None` after any mistake, and never empty.
pub(super) fn read_all<'a>(
    node: &'a Node,
    chip: &'a Chip,
    place: &str,
    report: &mut Report,
) -> Option<Vec<Reference<'a>>> {
    let nodes = items(node);
    if nodes.is_empty() {
        Problem::new("an empty list", node.span, "expected a reference").report(place, report);
        return None;
    }
    let (mut references, mut count) = (Vec::new(), 0);
    for item in &nodes {
        match read(item, chip) {
            Ok(reference) => {
                count += reference.targets.len();
                references.push(reference);
            }
            Err(problem) => {
                count += 1;
                problem.report(place, report);
            }
        }
        if count > MAX_TARGETS {
            let label = format!("this names more than {MAX_TARGETS}");
            Problem::new("too many fields", node.span, label).report(place, report);
            return None;
        }
    }
    (references.len() == nodes.len()).then_some(references)
}

/// Each target, with the place of its reference.
pub(super) fn each_target<'a>(
    references: &'a [Reference<'_>],
) -> impl Iterator<Item = (Target, Span)> + 'a {
    references.iter().flat_map(|one| one.targets.iter().map(|&target| (target, one.span)))
}

fn read<'a>(node: &'a Node, chip: &'a Chip) -> Result<Reference<'a>, Problem> {
    let whole = source(node, "a reference, such as `CTRL.START`")?;
    let (rest, formula) = split(whole, " as ");
    let (path, value) = split(rest, "=");
    let joined = chip.joined.iter().find(|joined| joined.name == path.text);
    let mut targets = match joined {
        Some(joined) => {
            joined.parts.iter().map(|p| target(chip, p.register, p.member, Some(p.field))).collect()
        }
        None => find(path, chip)?,
    };
    if targets.is_empty() {
        return Err(Problem::new("a reference to nothing", path.span, "this has no members"));
    }
    if let Some(value) = value {
        if joined.is_some() {
            return Err(Problem::new("misplaced value", value.span, "a joined value takes none"));
        }
        for target in &mut targets {
            target.value = Some(code(value, target, chip)?);
        }
    }
    Ok(Reference { span: node.span, targets, joined, formula })
}

/// What stands before the first `separator` and after it, without spaces around them.
fn split<'a>(whole: Source<'a>, separator: &str) -> (Source<'a>, Option<Source<'a>>) {
    let end = whole.text.len();
    match whole.text.find(separator) {
        Some(at) => (trimmed(whole, 0..at), Some(trimmed(whole, at + separator.len()..end))),
        None => (trimmed(whole, 0..end), None),
    }
}

fn trimmed(whole: Source<'_>, bytes: Range<usize>) -> Source<'_> {
    let rest = whole.text[bytes.clone()].trim_start();
    let (start, text) = (bytes.end - rest.len(), rest.trim_end());
    let span = if text.is_empty() { whole.span } else { whole.locate(start..start + text.len()) };
    Source { text, span }
}

fn find(path: Source<'_>, chip: &Chip) -> Result<Vec<Target>, Problem> {
    // A datasheet's name may itself hold a point, so each one is tried as the separator.
    let end = path.text.len();
    let points = path.text.match_indices('.').map(|(at, _)| at);
    let found = [end].into_iter().chain(points.rev().take(4)).find_map(|at| {
        let field = (at < end).then(|| trimmed(path, at + 1..end));
        members(path.text[..at].trim_end(), chip).map(|found| (found, field))
    });
    let Some(((register, members), field)) = found else {
        let name = split(path, ".").0;
        let registers = chip.registers.iter().flat_map(|register| {
            [&register.name].into_iter().chain(register.members.iter().map(|member| &member.name))
        });
        let known = registers.chain(chip.joined.iter().map(|joined| &joined.name));
        let label = format!("no register is named `{}`", name.text);
        return Err(Problem::new("a reference to nothing", name.span, label)
            .suggest(name.text, known.map(String::as_str)));
    };
    let fields = match field {
        Some(name) => fields(name, &chip.registers[register])?.into_iter().map(Some).collect(),
        None => vec![None],
    };
    let targets = members
        .flat_map(|member| fields.iter().map(move |&field| target(chip, register, member, field)));
    Ok(targets.collect())
}

/// The register with this name, and those of its members that the name stands for.
fn members(name: &str, chip: &Chip) -> Option<(usize, Range<usize>)> {
    chip.registers.iter().enumerate().find_map(|(index, register)| {
        if register.name == name {
            return Some((index, 0..register.members.len()));
        }
        let member = register.members.iter().position(|member| member.name == name)?;
        Some((index, member..member + 1))
    })
}

fn fields(name: Source<'_>, register: &Register) -> Result<Vec<usize>, Problem> {
    fn names(field: &Field) -> impl Iterator<Item = &str> {
        field.array.iter().chain([&field.name]).map(String::as_str)
    }
    let is_named = |&index: &usize| names(&register.fields[index]).any(|own| own == name.text);
    let found: Vec<_> = (0..register.fields.len()).filter(is_named).collect();
    if found.is_empty() {
        let label = format!("`{}` has no field `{}`", register.name, name.text);
        return Err(Problem::new("a reference to nothing", name.span, label)
            .suggest(name.text, register.fields.iter().flat_map(names)));
    }
    Ok(found)
}

fn target(chip: &Chip, register: usize, member: usize, field: Option<usize>) -> Target {
    let Register { members, fields, .. } = &chip.registers[register];
    let (lsb, width) = field.map_or((0, 16), |field| (fields[field].lsb, fields[field].width));
    Target { register, member, field, address: members[member].address, lsb, width, value: None }
}

/// The code that `= value` stands for.
fn code(value: Source<'_>, target: &Target, chip: &Chip) -> Result<u32, Problem> {
    let field = target.field_in(chip);
    let variants = field.and_then(|field| field.values.as_ref()).map_or(&[][..], |e| &e.variants);
    if let Some(variant) = variants.iter().find(|variant| variant.name == value.text) {
        return Ok(variant.code);
    }
    let names = || variants.iter().map(|variant| variant.name.as_str());
    let number = parse_integer(value.text).map_err(|cause| {
        if variants.is_empty() || value.text.starts_with(|first: char| first.is_ascii_digit()) {
            return Problem::new("bad value", value.span, cause);
        }
        Problem::new("unknown value", value.span, format!("expected one of {}", listed(names())))
            .suggest(value.text, names())
    })?;
    let count = 1i128 << target.width;
    let min = if field.is_some_and(|field| field.signed) { -count / 2 } else { 0 };
    if !(min..count).contains(&number) {
        let label = format!("`{}` holds {min} to {}", target.name_in(chip), count - 1);
        return Err(Problem::new("a value that does not fit", value.span, label));
    }
    Ok(number.rem_euclid(count) as u32)
}

/// A whole register always passes, since the link then writes or reads every bit as it is told.
pub(super) fn check_access(
    (target, span): (Target, Span),
    usage: Usage,
    chip: &Chip,
) -> Result<(), Problem> {
    let (verb, kind) = match (usage, target.field_in(chip).map(|field| field.access)) {
        (Usage::Read, Some(Access::Wo | Access::Trigger)) => ("reads", "write-only"),
        (Usage::Write, Some(Access::Ro | Access::Rc)) => ("writes", "read-only"),
        _ => return Ok(()),
    };
    let label = format!("the link {verb} this, but `{}` is {kind}", target.name_in(chip));
    Err(Problem::new("wrong access", span, label))
}

pub(super) fn check_one_bit((target, span): (Target, Span), chip: &Chip) -> Result<(), Problem> {
    if target.width == 1 {
        return Ok(());
    }
    let label = format!("expected one bit, but `{}` has {}", target.name_in(chip), target.width);
    Err(Problem::new("too wide a field", span, label))
}

/// Refuses a target that shares a bit with an earlier one.
pub(super) fn check_disjoint(references: &[Reference<'_>], chip: &Chip) -> Result<(), Problem> {
    let mut taken = std::collections::HashMap::<u16, u16>::new();
    each_target(references).try_for_each(|(target, span)| {
        let bits = taken.entry(target.address).or_default();
        if *bits & target.mask() != 0 {
            let label = format!("the bits of `{}` are already named", target.name_in(chip));
            return Err(Problem::new("a repeated field", span, label));
        }
        *bits |= target.mask();
        Ok(())
    })
}

impl Target {
    /// Its field, unless it is a whole register.
    pub fn field_in<'a>(&self, chip: &'a Chip) -> Option<&'a Field> {
        self.field.map(|field| &chip.registers[self.register].fields[field])
    }

    /// `REGISTER.FIELD`, or `REGISTER`.
    pub fn name_in(&self, chip: &Chip) -> String {
        let register = &chip.registers[self.register].members[self.member].name;
        self.field_in(chip).map_or(register.clone(), |field| format!("{register}.{}", field.name))
    }
}

impl crate::model::Conversion {
    /// The bits of its selector in a register; 0 where it has none.
    pub fn selector_mask(&self, register: &Register) -> u32 {
        let is_selector = |field: &&Field| self.selector.as_ref() == Some(&field.name);
        register.fields.iter().find(is_selector).map_or(0, Field::mask)
    }
}
