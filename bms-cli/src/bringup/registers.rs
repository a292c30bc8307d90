//! The first device's register map: what each register holds after a reset, and which bits take a write.

use super::bench::{Bench, unchanged};
use super::overlay::Mend;
use super::report::Verdict;
use crate::chip::{Chip, Register, code_of};
use crate::link::Outcome;
use crate::text::counted;
use crate::value::{Board, FieldValue};
use bms_codegen::model::{self, Access, Field};
use bms_link::Error;

/// The roles whose fields are safe to flip in any description.
const HARMLESS_ROLES: [&str; 3] = ["harmless_settings", "overvoltage_limit", "undervoltage_limit"];
/// A field with codes that mean nothing gets up to this many others, to move all of its bits.
const MOST_PATTERNS: usize = 3;

/// Each register or array, with its members.
fn arrays(chip: &Chip) -> impl Iterator<Item = (&model::Register, Vec<Register<'_>>)> {
    let mut layouts: Vec<_> = chip.model().registers.iter().collect();
    layouts.sort_by_key(|layout| layout.members.iter().map(|member| member.address).min());
    layouts.into_iter().map(|layout| {
        (layout, layout.members.iter().filter_map(|it| chip.register_at(it.address)).collect())
    })
}

fn mask_in(chip: &Chip, roles: &[&str], register: Register<'_>) -> u16 {
    let targets = roles.iter().flat_map(|role| chip.role(role));
    targets.filter(|it| it.address == register.address).fold(0, |mask, target| mask | target.mask())
}

pub fn compare_reset_values(bench: &mut Bench<'_>) -> bool {
    let chip = bench.chip;
    if !bench.attempt("reset", |bench| {
        bench.reset().map(|()| Verdict::holds("the first device takes it"))
    }) {
        return false;
    }
    let mut answering = 0;
    for (layout, members) in arrays(chip) {
        if !members[0].is_readable() || chip.is_multiread(members[0]) || bench.is_halted() {
            continue;
        }
        let mut words = Vec::new();
        for &member in &members {
            match bench.keep_awake().and_then(|()| bench.read(member.address)) {
                Ok(word) => words.push(word),
                Err(error) => report_silence(bench, member, &error),
            }
        }
        if words.len() == members.len() && !compare(bench, layout, &members, &words) {
            answering += members.len();
        }
    }
    let answer =
        format!("{} answer, whose contents the chip sets itself", counted(answering, "register"));
    bench.attempt("results and flags", |_| Ok(Verdict::holds(answer)))
}

fn report_silence(bench: &mut Bench<'_>, register: Register<'_>, error: &crate::link::LinkError) {
    let name = format!("address of {}, {:#04X}", register.name, register.address);
    bench.attempt(name, |bench| {
        let verdict = bench.verdict_on(error);
        // The others answer, unless the device has lost its number.
        match error {
            Error::Reset { .. } => bench.reset()?,
            _ if verdict.is_difference() && register.layout.members.len() == 1 => {
                bench.mends.push(Mend::register(&[&register.layout.name, "remove"], "true".into()));
            }
            _ => {}
        }
        Ok(verdict.because("the chip has no such register"))
    });
}

/// The bits that still have their reset value once the device has its number.
fn steady_bits(bench: &Bench<'_>, register: Register<'_>) -> u16 {
    if bench.number_field().is_some_and(|field| field.address == register.address) {
        return 0;
    }
    let is_steady = |field: &&Field| match field.access {
        Access::Rw | Access::Once => true,
        Access::Rwh => field.unverified.is_none() && register.layout.unverified.is_none(),
        _ => false,
    };
    let settings = match &register.layout.fields[..] {
        [] if register.layout.access == Access::Rw => u16::MAX,
        fields => fields.iter().filter(is_steady).fold(0, |mask, field| mask | field.mask() as u16),
    };
    let counter = bench.watchdog_counter().filter(|it| it.address == register.address);
    (settings | mask_in(bench.chip, &["part_id", "version"], register))
        & !counter.map_or(0, |counter| counter.mask())
}

/// Returns whether the register has anything to compare.
fn compare(
    bench: &mut Bench<'_>,
    layout: &model::Register,
    members: &[Register<'_>],
    words: &[u16],
) -> bool {
    let mask = u32::from(steady_bits(bench, members[0]));
    if mask == 0 {
        return false;
    }
    let read = members.iter().zip(words.iter().map(|&word| u32::from(word)));
    let seen = read.map(|(member, word)| member.reset.map(|reset| reset & !mask | word & mask));
    let Some(seen) = seen.collect::<Option<Vec<_>>>() else {
        let reason =
            format!("the description gives none; it reads {}", members[0].hex(words[0].into()));
        bench.add(format!("reset value of {}", layout.name), Verdict::not_tested(reason));
        return true;
    };
    let mut holds = true;
    for (member, &seen) in
        members.iter().zip(&seen).filter(|(member, seen)| member.reset != Some(**seen))
    {
        let expected = member.reset.unwrap_or(0);
        let fields = member.fields().filter(|field| field.mask() & (expected ^ seen) != 0);
        let fields: Vec<_> = fields.map(|field| field.name.as_str()).collect();
        let place =
            if fields.is_empty() { String::new() } else { format!(" (in {})", fields.join(", ")) };
        let verdict = Verdict::differs(member.hex(expected), member.hex(seen) + &place);
        bench.add(format!("reset value of {}", member.name), verdict);
        holds = false;
    }
    let mut hex: Vec<_> = seen.iter().map(|&word| members[0].hex(word)).collect();
    if hex.iter().all(|word| *word == hex[0]) {
        hex.truncate(1);
    }
    let value = if let [word] = &hex[..] { word.clone() } else { format!("[{}]", hex.join(", ")) };
    match holds {
        true => bench.add(format!("reset value of {}", layout.name), Verdict::holds(value)),
        false => bench.mends.push(Mend::register(&[&layout.name, "reset"], value)),
    }
    true
}

pub fn try_writes(bench: &mut Bench<'_>) -> bool {
    let (chip, mut spared, mut written) = (bench.chip, Vec::new(), Vec::new());
    for (layout, members) in arrays(chip) {
        let tried = members.iter().map(|&member| (member, fields_to_flip(bench, member)));
        let tried: Vec<_> = tried.filter(|(_, fields)| !fields.is_empty()).collect();
        if tried.is_empty() {
            spared.extend(
                (layout.keep_mask() & !layout.reserved_keep != 0).then_some(layout.name.as_str()),
            );
            continue;
        }
        let (mut flips, mut stuck_in_all) = (Vec::new(), u16::MAX);
        let passes = bench.attempt(format!("writes to {}", layout.name), |bench| {
            for (member, fields) in &tried {
                flips.push((*member, flip(bench, *member, fields)?));
            }
            stuck_in_all = flips.iter().fold(u16::MAX, |bits, (_, flip)| bits & flip.stuck);
            Ok(match flips.iter().find(|(_, flip)| flip.stuck != 0) {
                None => Verdict::holds(format!("bits {:#06X} go both ways", flips[0].1.moved)),
                Some((member, Flip { stuck, moved, .. })) => {
                    let fields = member.fields().filter(|field| field.mask() as u16 & stuck != 0);
                    let fields: Vec<_> =
                        fields.map(|field| format!("{}.{}", member.name, field.name)).collect();
                    let seen = format!("that bits {stuck:#06X} do not ({})", fields.join(", "));
                    Verdict::differs(format!("that bits {moved:#06X} take a write"), seen)
                }
            })
        });
        if passes {
            let limits =
                flips.iter().filter(|(member, _)| mask_in(chip, &HARMLESS_ROLES, *member) != 0);
            written.extend(limits.take(1).map(|(member, flip)| (*member, flip.other)));
        } else if flips.len() == members.len() {
            mend_access(bench, layout, &tried[0].1, flips[0].1.moved & !stuck_in_all);
        }
    }
    if !spared.is_empty() {
        let reason = "they may drive a pin or a switch, or change the link; --write tries those that you name";
        bench.attempt(format!("writes to {}", spared.join(", ")), |_| {
            Ok(Verdict::not_tested(reason))
        });
    }
    bench.attempt("reach of a reset", |bench| reach_of_reset(bench, &written));
    true
}

fn fields_to_flip<'a>(bench: &Bench<'_>, register: Register<'a>) -> Vec<&'a Field> {
    let is_named = bench.plan.also_written.iter().any(|it| it.address == register.address);
    let allowed = if is_named { u16::MAX } else { mask_in(bench.chip, &HARMLESS_ROLES, register) };
    let holds_number = bench.number_field().is_some_and(|field| field.address == register.address);
    let is_free = |field: &&Field| {
        let has_hazard = field.hazard.is_some()
            || field.values.iter().flat_map(|it| &it.variants).any(|it| it.hazard.is_some());
        matches!(field.access, Access::Rw | Access::Rwh)
            && !has_hazard
            && field.mask() as u16 & !allowed == 0
    };
    register.fields().filter(is_free).filter(|_| !holds_number).collect()
}

struct Flip {
    /// The bits that were written both ways, and those of them that did not follow.
    moved: u16,
    stuck: u16,
    /// A word that differs from the reset value.
    other: u16,
}

/// Leaves the register as it was.
fn flip(bench: &mut Bench<'_>, register: Register<'_>, fields: &[&Field]) -> Outcome<Flip> {
    bench.keep_awake()?;
    let before = unchanged(register, bench.read(register.address)?);
    let (mut words, mut moved) = (Vec::new(), 0);
    while words.len() < MOST_PATTERNS {
        let change = |word, field: &&Field| other_code(register, field, word, moved);
        let word = fields.iter().fold(before, change);
        if (word ^ before) & !moved == 0 {
            break;
        }
        moved |= word ^ before;
        words.push(word);
    }
    let mut stuck = 0;
    for &word in words.iter().chain([&before]) {
        bench.write(register.address, word)?;
        stuck |= (bench.read(register.address)? ^ word) & moved;
    }
    Ok(Flip { moved, stuck, other: words.first().copied().unwrap_or(before) })
}

/// The word with a code in this field that has a meaning, and that moves the most bits not `moved` yet.
fn other_code(register: Register<'_>, field: &Field, word: u16, moved: u16) -> u16 {
    const WIDEST_SEARCH: u8 = 10;
    let mask = field.mask() as u16;
    let codes = if field.width <= WIDEST_SEARCH { 0..1u32 << field.width } else { 0..0 };
    let inverse = code_of(field, u32::from(!word));
    let mut words: Vec<_> =
        codes.chain([inverse]).map(|code| word & !mask | (code << field.lsb) as u16).collect();
    words.sort_by_key(|other| std::cmp::Reverse(((other ^ word) & !moved).count_ones()));
    let has_meaning = |&other: &u16| {
        !FieldValue::new(register, field, other.into(), &Board::default()).is_undefined()
    };
    words.into_iter().find(has_meaning).unwrap_or(word)
}

/// Makes the fields read-only in which no bit has `followed` a write.
fn mend_access(bench: &mut Bench<'_>, layout: &model::Register, tried: &[&Field], followed: u16) {
    let key = |field: &Field| field.array.clone().unwrap_or_else(|| field.name.clone());
    let is_stuck = |field: &Field| field.mask() as u16 & followed == 0;
    let mut keys: Vec<_> = tried.iter().map(|field| key(field)).collect();
    keys.dedup();
    for name in
        keys.iter().filter(|name| tried.iter().all(|field| key(field) != **name || is_stuck(field)))
    {
        bench.mends.push(Mend::register(&[&layout.name, "fields", name, "access"], "ro".into()));
    }
}

/// Changes each of these registers, and sees whether a reset puts it back.
fn reach_of_reset(bench: &mut Bench<'_>, changes: &[(Register<'_>, u16)]) -> Outcome<Verdict> {
    if changes.is_empty() {
        return Ok(Verdict::not_tested("no register has taken a write"));
    }
    let mut before = Vec::new();
    for &(register, other) in changes {
        bench.keep_awake()?;
        before.push(unchanged(register, bench.read(register.address)?));
        bench.write(register.address, other)?;
    }
    bench.reset()?;
    let mut missed = Vec::new();
    for (&(register, _), before) in changes.iter().zip(before) {
        bench.keep_awake()?;
        if unchanged(register, bench.read(register.address)?) != before {
            bench.write(register.address, before)?;
            // Without a reset value it is not expected to have one.
            missed.extend(register.reset.map(|_| register.name));
        }
    }
    let expected =
        format!("{} back at the reset value", counted(changes.len(), "changed register"));
    Ok(match &missed[..] {
        [] => Verdict::holds(expected),
        _ => Verdict::differs(expected, format!("that it misses {}", missed.join(", "))),
    })
}
