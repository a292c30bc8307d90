//! What each chip's page and description mark as unverified, and the stages below have not tried.

mod bcc;
mod iso_uart;
mod panasonic_spi;
mod tpl3;

use super::bench::{Bench, path};
use super::raw::family;
use super::report::Verdict;
use crate::link::Outcome;
use bms_codegen::model::Access;
use bms_regs::family::{Bcc, Family, IsoUart, PanasonicSpi, Tpl3};

type Trial = fn(&mut Bench<'_>) -> Outcome<Verdict>;

/// A point of a family's pages.
struct Point {
    name: &'static str,
    /// The role whose field it is about. A chip without that role does not have the point.
    role: Option<&'static str>,
    way: Way,
}

enum Way {
    Tried(Trial),
    /// Like `Tried`, and that settles what the description marks on the role's field or register.
    Settled(Trial),
    /// Why it cannot be tried.
    Untried(&'static str),
}

const fn point(name: &'static str, role: &'static str, way: Way) -> Point {
    Point { name, role: if role.is_empty() { None } else { Some(role) }, way }
}

pub fn run(bench: &mut Bench<'_>) -> bool {
    let points = match family(bench.chip) {
        Bcc::NAME => bcc::POINTS,
        IsoUart::NAME => iso_uart::POINTS,
        PanasonicSpi::NAME => panasonic_spi::POINTS,
        Tpl3::NAME => tpl3::POINTS,
        _ => &[],
    };
    for Point { name, role, way } in points {
        let target = match role.map(|role| bench.role(role)).transpose() {
            Ok(target) => target.map(|target| path(bench.chip, &target)),
            Err(_) => continue,
        };
        let name =
            target.as_ref().map_or((*name).to_owned(), |target| format!("{name} ({target})"));
        bench.attempt(name, |bench| match way {
            Way::Tried(trial) => trial(bench),
            Way::Settled(trial) => {
                bench.settled.extend(target);
                trial(bench)
            }
            Way::Untried(reason) => Ok(Verdict::not_tested(reason)),
        });
    }
    list_marks(bench);
    true
}

/// The points that need a flag to be raised on the first device.
pub fn with_fault_pending(bench: &mut Bench<'_>) {
    if family(bench.chip) == IsoUart::NAME {
        bench.attempt("sign of a fault in an answer", iso_uart::fault_in_answer);
    }
}

/// One line for each remark of the description that no trial has settled.
fn list_marks(bench: &mut Bench<'_>) {
    const SHOWN: usize = 4;
    let model = bench.chip.model();
    let mut marks: Vec<(&str, Vec<String>)> = Vec::new();
    let registers = model.registers.iter().flat_map(|register| {
        let fields = register.fields.iter().map(|field| {
            (
                format!("{}.{}", register.name, field.array.as_ref().unwrap_or(&field.name)),
                &field.unverified,
            )
        });
        [(register.name.clone(), &register.unverified)].into_iter().chain(fields)
    });
    for (name, mark) in
        registers.chain(model.joined.iter().map(|it| (it.name.clone(), &it.unverified)))
    {
        let is_settled =
            |settled: &String| *settled == name || settled.starts_with(&format!("{name}."));
        let Some(mark) = mark.as_deref().filter(|_| !bench.settled.iter().any(is_settled)) else {
            continue;
        };
        match marks.iter_mut().find(|(known, _)| *known == mark) {
            Some((_, names)) if names.contains(&name) => {}
            Some((_, names)) => names.push(name),
            None => marks.push((mark, vec![name])),
        }
    }
    for (mark, names) in marks {
        let more = if names.len() > SHOWN {
            format!(" and {} more", names.len() - SHOWN)
        } else {
            String::new()
        };
        let name = format!("remark on {}{more}", names[..names.len().min(SHOWN)].join(", "));
        bench.attempt(name, |_| {
            Ok(Verdict::not_tested(format!("it has no trial of its own. {}", mark.trim())))
        });
    }
}

/// Whether a device keeps its number through a second write, as its description says or not.
fn second_number(bench: &mut Bench<'_>) -> Outcome<Verdict> {
    let (chip, field) = (bench.chip, bench.role("node_id")?);
    let is_fixed =
        chip.model().registers[field.register].mask_of(&[Access::Once]) as u16 & field.mask() != 0;
    bench.reset()?;
    // A device that takes the number no longer answers the write under its old one.
    if let Err(error @ bms_link::Error::Transport { .. }) = bench.set(&field, 2) {
        return Err(error);
    }
    let has_moved = bench.read_as(chip, 2, field.address)?.is_some();
    bench.reset()?;
    let seen =
        if has_moved { "the device takes the new number" } else { "the device keeps its number" };
    Ok(Verdict::of(!(is_fixed && has_moved), "that it keeps its number", seen))
}
