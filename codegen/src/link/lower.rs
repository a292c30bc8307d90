//! A chip's link as plain data, in the shapes of `bms_regs::plumbing`.
//!
//! A generated chip and a loaded one both take their answers from here, so they cannot differ.

use super::roles::MAX_CHANNELS;
use crate::catalog::{self, FAULTS, ParamKind, Shape};
use crate::model::{Access, Chip, Curve, Link, Register, RoleBinding, Target};
use std::collections::{BTreeMap, BTreeSet};

pub(crate) struct Lowered<'a> {
    pub link: &'a Link,
    /// Those that the description has all it takes for.
    pub abilities: Vec<&'static str>,
    pub numbers: BTreeMap<&'static str, u32>,
    pub lists: BTreeMap<&'static str, &'a [u32]>,
    pub roles: BTreeMap<&'static str, Vec<Field>>,
    pub scales: BTreeMap<&'static str, Scales<'a>>,
    pub faults: FaultMap,
    pub read_destroys: BTreeSet<u16>,
    pub locked: BTreeSet<u16>,
    pub write_acts: WordTests,
    pub hazards: WordTests,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Field {
    pub address: u16,
    pub mask: u16,
    pub value: u16,
    pub valid: u16,
    pub first_channel: u8,
    pub reset: u16,
    pub keep: u16,
    pub idle: u16,
    pub confirm: u16,
}

/// One curve for each code in the `selector` bits.
#[derive(PartialEq)]
pub(crate) struct Scales<'a> {
    pub selector: u16,
    pub curves: &'a [Curve],
}

#[derive(Default)]
pub(crate) struct FaultMap {
    /// By ascending address.
    pub registers: Vec<FaultRegister>,
    pub bits: Vec<FaultBits>,
    /// With the channel of the lowest bit.
    pub cells: Vec<(FaultBits, u8)>,
    pub pins: Vec<(&'static str, Field)>,
}

/// Its masks cover only the flags that `faults` names, so clearing faults leaves all others alone.
pub(crate) struct FaultRegister {
    pub register: Field,
    pub inverted: u16,
    pub cleared_by_write: u16,
    pub cleared_by_read: u16,
    pub cleared_together: u16,
}

#[derive(Clone, Copy)]
pub(crate) struct FaultBits {
    pub fault: &'static str,
    pub slot: u8,
    pub mask: u16,
}

/// For each address, tests of which a written word must pass any.
pub(crate) type WordTests = BTreeMap<u16, Vec<WordTest>>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum WordTest {
    Always,
    Is { mask: u16, value: u16 },
    IsNot { mask: u16, value: u16 },
}

/// `None` for a chip without a link.
pub(crate) fn lower(chip: &Chip) -> Option<Lowered<'_>> {
    let link = chip.link.as_ref()?;
    let family = catalog::family(link.family)?;
    let abilities = link.abilities.iter().filter(|(_, lacking)| lacking.is_empty());
    let mut lowered = Lowered {
        link,
        abilities: abilities.map(|(&name, _)| name).collect(),
        numbers: BTreeMap::new(),
        lists: BTreeMap::new(),
        roles: BTreeMap::new(),
        scales: BTreeMap::new(),
        faults: fault_map(chip, link),
        read_destroys: addresses(chip, Register::read_destroys),
        locked: addresses(chip, |register| register.locked),
        write_acts: word_tests(chip, acting_words),
        hazards: word_tests(chip, hazardous_words),
    };
    for param in family.all_params() {
        match (param.kind, link.params.get(param.name).map(Vec::as_slice)) {
            (ParamKind::Numbers | ParamKind::Range, Some(list)) => {
                _ = lowered.lists.insert(param.name, list)
            }
            (_, Some(&[number])) => _ = lowered.numbers.insert(param.name, number),
            _ => {}
        }
    }
    for role in family.all_roles() {
        let Some(RoleBinding { targets, conversion }) = link.roles.get(role.name) else { continue };
        let members = match role.shape {
            Shape::Setting => settings(chip, targets),
            Shape::ChannelBits | Shape::Bits => runs(chip, targets),
            Shape::One | Shape::List | Shape::PerChannel | Shape::Joined => {
                targets.iter().map(|target| field(chip, target)).collect()
            }
        };
        lowered.roles.insert(role.name, members);
        if let (Some(conversion), Some(first)) = (conversion, targets.first()) {
            let selector = conversion.selector_mask(&chip.registers[first.register]) as u16;
            lowered.scales.insert(role.name, Scales { selector, curves: &conversion.curves });
        }
    }
    Some(lowered)
}

fn is_command(field: &crate::model::Field) -> bool {
    matches!(field.access, Access::Wo | Access::Trigger)
}

fn field(chip: &Chip, target: &Target) -> Field {
    let register = &chip.registers[target.register];
    let reset = register.members[target.member].reset.unwrap_or(0);
    let valid_name = target.field_in(chip).and_then(|field| field.valid.as_ref());
    let valid = register.fields.iter().find(|field| Some(&field.name) == valid_name);
    let always_acting = register.fields.iter().filter(|f| is_command(f) && f.neutral.is_none());
    let idle = always_acting.fold(register.idle_word(), |idle, field| idle | reset & field.mask());
    Field {
        address: target.address,
        mask: target.mask(),
        value: (target.value.unwrap_or(0) << target.lsb) as u16,
        valid: valid.map_or(0, |valid| valid.mask() as u16),
        first_channel: 0,
        reset: reset as u16,
        keep: register.keep_mask() as u16,
        idle: idle as u16,
        confirm: register.confirm_mask() as u16,
    }
}

/// One member for each register, in order of first mention.
fn settings(chip: &Chip, targets: &[Target]) -> Vec<Field> {
    let mut members: Vec<Field> = Vec::new();
    for next in targets.iter().map(|target| field(chip, target)) {
        match members.iter_mut().find(|member| member.address == next.address) {
            Some(member) => {
                member.mask |= next.mask;
                member.value |= next.value;
                member.valid |= next.valid;
            }
            None => members.push(next),
        }
    }
    members
}

/// One member for each run of bits that rises with the channel.
fn runs(chip: &Chip, bits: &[Target]) -> Vec<Field> {
    let mut members: Vec<Field> = Vec::new();
    for (channel, next) in bits.iter().map(|target| field(chip, target)).enumerate() {
        match members.last_mut() {
            Some(run)
                if (run.address, run.valid) == (next.address, next.valid)
                    && run.mask.ilog2() + 1 == next.mask.ilog2() =>
            {
                run.mask |= next.mask;
            }
            _ => members.push(Field { first_channel: channel as u8, value: 0, ..next }),
        }
    }
    members
}

/// The step from one address to the next, where the members differ in nothing else.
#[cfg(any(feature = "emit", test))]
pub(crate) fn stride(members: &[Field]) -> Option<i16> {
    let first = *members.first()?;
    let stride = members.get(1).map_or(0, |second| second.address.wrapping_sub(first.address));
    let follows = |[before, member]: &[Field; 2]| {
        *member == Field { address: before.address.wrapping_add(stride), ..first }
    };
    members.array_windows().all(follows).then_some(stride as i16)
}

fn fault_map(chip: &Chip, link: &Link) -> FaultMap {
    let faults = || FAULTS.iter().filter_map(|&name| Some((name, link.faults.get(name)?)));
    let mut by_address = BTreeMap::<u16, Vec<&Target>>::new();
    for flag in faults().flat_map(|(_, fault)| fault.reporting()) {
        by_address.entry(flag.address).or_default().push(flag);
    }
    let slot = |address: u16| by_address.range(..address).count() as u8;
    let channels = link.roles.get("cell").map_or(MAX_CHANNELS, |cell| cell.targets.len());

    let registers = by_address.values().map(|flags| fault_register(chip, flags)).collect();
    let mut map = FaultMap { registers, ..FaultMap::default() };
    for (fault, binding) in faults() {
        let mut masks = BTreeMap::<u8, u16>::new();
        for flag in binding.reporting() {
            *masks.entry(slot(flag.address)).or_default() |= flag.mask();
        }
        map.bits.extend(masks.into_iter().map(|(slot, mask)| FaultBits { fault, slot, mask }));
        for run in binding.cells.chunks(channels).flat_map(|set| runs(chip, set)) {
            let bits = FaultBits { fault, slot: slot(run.address), mask: run.mask };
            map.cells.push((bits, run.first_channel));
        }
        map.pins.extend(settings(chip, &binding.pin).into_iter().map(|setting| (fault, setting)));
    }
    map
}

fn fault_register(chip: &Chip, flags: &[&Target]) -> FaultRegister {
    let whole = Target { field: None, lsb: 0, width: 16, value: None, ..*flags[0] };
    let named = flags.iter().fold(0, |mask, flag| mask | flag.mask());
    let of = |kinds: &[Access]| chip.registers[whole.register].mask_of(kinds) as u16 & named;
    let inverted = flags.iter().filter(|flag| flag.value == Some(0));
    FaultRegister {
        register: field(chip, &whole),
        inverted: inverted.fold(0, |mask, flag| mask | flag.mask()),
        cleared_by_write: of(&[Access::W1c, Access::W0c]),
        cleared_by_read: of(&[Access::Rc]),
        cleared_together: of(&[Access::Wc]),
    }
}

fn addresses(chip: &Chip, wanted: impl Fn(&Register) -> bool) -> BTreeSet<u16> {
    let registers = chip.registers.iter().filter(|register| wanted(register));
    registers.flat_map(|register| &register.members).map(|member| member.address).collect()
}

fn word_tests(chip: &Chip, tests_of: fn(&Register) -> Vec<WordTest>) -> WordTests {
    let mut all = WordTests::new();
    for register in &chip.registers {
        let tests = tests_of(register);
        if !tests.is_empty() {
            all.extend(register.members.iter().map(|member| (member.address, tests.clone())));
        }
    }
    all
}

/// The test for a word that differs from the idle one in `mask`.
fn not_idle(register: &Register, mask: u32) -> Option<WordTest> {
    let value = (register.idle_word() & mask) as u16;
    (mask != 0).then_some(WordTest::IsNot { mask: mask as u16, value })
}

fn acting_words(register: &Register) -> Vec<WordTest> {
    let always_acts = |field: &crate::model::Field| {
        field.access == Access::Once || is_command(field) && field.neutral.is_none()
    };
    if register.fields.iter().any(always_acts) {
        return vec![WordTest::Always];
    }
    let acting = register.mask_of(&[Access::Wo, Access::Trigger, Access::W1c, Access::W0c]);
    // Only the flags' own bits are tested, which errs on the side of a write that acts.
    let together = register.mask_of(&[Access::Wc]) as u16;
    let clears_all = (together != 0).then_some(WordTest::Is { mask: together, value: 0 });
    not_idle(register, acting).into_iter().chain(clears_all).collect()
}

fn hazardous_words(register: &Register) -> Vec<WordTest> {
    let written = register.fields.iter().filter(|f| !matches!(f.access, Access::Ro | Access::Rc));
    let marked = written.clone().filter(|field| field.hazard.is_some());
    let by_value = written.flat_map(|field| {
        let variants = field.values.iter().flat_map(|values| &values.variants);
        variants.filter(|variant| variant.hazard.is_some()).map(|variant| WordTest::Is {
            mask: field.mask() as u16,
            value: (variant.code << field.lsb) as u16,
        })
    });
    let marked = marked.fold(0, |mask, field| mask | field.mask());
    not_idle(register, marked).into_iter().chain(by_value).collect()
}

#[cfg(test)]
mod tests;
