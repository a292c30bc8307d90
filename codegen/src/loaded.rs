//! A description that was loaded at run time, standing in for a generated chip.

use crate::link::lower::{self, WordTest, WordTests};
use crate::model::{Curve, Description, Meaning};
use bms_regs::family::Family;
use bms_regs::plumbing::{
    Ability, Exception, FaultBits, FaultCells, FaultMap, FaultPin, FaultRegister, Field, Line,
    Members, Param, Role, Scale,
};
use bms_regs::wire::Wire;
use bms_regs::{Chip, Fault, NoValue, Speaks};
use std::collections::BTreeSet;
use std::fmt;
use std::marker::PhantomData;

/// The answers that a generated chip would give, kept as data.
#[derive(Clone, Debug)]
pub struct Loaded {
    name: String,
    family: &'static str,
    wires: Vec<&'static str>,
    // These five are indexed by the discriminant of `Ability`, `Param` or `Role`.
    abilities: Vec<bool>,
    numbers: Vec<Option<u32>>,
    lists: Vec<Vec<u32>>,
    roles: Vec<Vec<Field>>,
    scales: Vec<Scales>,
    faults: Faults,
    read_destroys: BTreeSet<u16>,
    locked: BTreeSet<u16>,
    write_acts: WordTests,
    hazards: WordTests,
}

/// One scale for each code in the `selector` bits.
#[derive(Clone, Debug, Default)]
struct Scales {
    selector: u16,
    scales: Vec<LoadedScale>,
}

#[derive(Clone, Debug)]
struct Faults {
    addresses: Vec<u16>,
    registers: Vec<FaultRegister>,
    bits: Vec<FaultBits>,
    cells: Vec<FaultCells>,
    pins: Vec<FaultPin>,
}

impl Loaded {
    /// `None` where the description has no `link` section.
    pub fn new(description: &Description) -> Option<Self> {
        let lowered = lower::lower(description.model())?;
        let abilities = Ability::ALL.iter().map(|one| lowered.abilities.contains(&one.name()));
        let params = || Param::ALL.iter().map(|param| param.name());
        let roles = || Role::ALL.iter().map(|role| role.name());
        let members = |name| lowered.roles.get(name).into_iter().flatten().map(field).collect();
        let list = |name| lowered.lists.get(name).map_or(Vec::new(), |list| list.to_vec());
        let scales = |name| {
            lowered.scales.get(name).map_or(Scales::default(), |scales| Scales {
                selector: scales.selector,
                scales: scales.curves.iter().map(LoadedScale::new).collect(),
            })
        };
        Some(Self {
            name: description.name().to_owned(),
            family: lowered.link.family,
            wires: lowered.link.wires.clone(),
            abilities: abilities.collect(),
            numbers: params().map(|name| lowered.numbers.get(name).copied()).collect(),
            lists: params().map(list).collect(),
            roles: roles().map(members).collect(),
            scales: roles().map(scales).collect(),
            faults: faults(&lowered.faults),
            read_destroys: lowered.read_destroys,
            locked: lowered.locked,
            write_acts: lowered.write_acts,
            hazards: lowered.hazards,
        })
    }

    /// The name of its protocol family, as in [`Family::NAME`].
    pub fn family(&self) -> &'static str {
        self.family
    }

    /// The names of the wires that reach it, as in [`Wire::NAME`].
    pub fn wires(&self) -> &[&'static str] {
        &self.wires
    }

    /// A chip for the link to drive; `None` where it is of another family than `F`.
    pub fn chip<F: Family>(&self) -> Option<LoadedChip<'_, F>> {
        (self.family == F::NAME).then_some(LoadedChip { loaded: self, family: PhantomData })
    }
}

/// A [`Loaded`] description as a [`Chip`] of family `F`.
///
/// The compiler cannot know what it lacks, so it has every ability's trait and speaks over every
/// wire. The link refuses an operation that the description lacks; check [`Loaded::wires`] yourself.
pub struct LoadedChip<'a, F> {
    loaded: &'a Loaded,
    family: PhantomData<fn() -> F>,
}

impl<F> Clone for LoadedChip<'_, F> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<F> Copy for LoadedChip<'_, F> {}

impl<F> fmt::Debug for LoadedChip<'_, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("LoadedChip").field(&self.loaded.name).finish()
    }
}

impl<F: Family> Chip for LoadedChip<'_, F> {
    type Family = F;
    type Registers = Loaded;
    type KeptFaults = [u16; FaultMap::MAX_REGISTERS];

    fn name(&self) -> &str {
        &self.loaded.name
    }

    fn can(&self, ability: Ability) -> bool {
        self.loaded.abilities[ability as usize]
    }

    fn role(&self, role: Role) -> Members<'_> {
        Members::List(&self.loaded.roles[role as usize])
    }

    fn scale(&self, role: Role, word: u16) -> Scale<'_> {
        let Scales { selector, scales } = &self.loaded.scales[role as usize];
        let code = (word & selector).unbounded_shr(selector.trailing_zeros());
        scales.get(usize::from(code)).map_or(Scale::NONE, LoadedScale::scale)
    }

    fn param(&self, param: Param) -> Option<u32> {
        self.loaded.numbers[param as usize]
    }

    fn list(&self, param: Param) -> &[u32] {
        &self.loaded.lists[param as usize]
    }

    fn faults(&self) -> FaultMap<'_> {
        let Faults { addresses, registers, bits, cells, pins } = &self.loaded.faults;
        FaultMap { addresses, registers, bits, cells, pins }
    }

    fn read_destroys(&self, address: u16) -> bool {
        self.loaded.read_destroys.contains(&address)
    }

    fn write_acts(&self, address: u16, word: u16) -> bool {
        passes(&self.loaded.write_acts, address, word)
    }

    fn is_locked(&self, address: u16) -> bool {
        self.loaded.locked.contains(&address)
    }

    fn is_hazardous(&self, address: u16, word: u16) -> bool {
        passes(&self.loaded.hazards, address, word)
    }
}

impl<F: Family, W: Wire> Speaks<W> for LoadedChip<'_, F> {}

macro_rules! implement {
    ($($ability:ident)*) => {
        $(#[diagnostic::do_not_recommend] impl<F: Family> bms_regs::ability::$ability for LoadedChip<'_, F> {})*
    };
}
bms_regs::__with_abilities!(implement);

/// Any curve of a description, for the same decoding and encoding as generated code does.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub struct LoadedScale {
    without_exceptions: Scale<'static>,
    exceptions: Vec<Exception>,
}

impl LoadedScale {
    /// Copies the curve's integer constants.
    pub fn new(curve: &Curve) -> Self {
        let line = curve.line.as_ref().map(|line| {
            Line::new(line.base, line.whole, line.fraction, line.bias, line.shift, line.width)
        });
        let exceptions = curve.exceptions.iter().map(|exception| Exception {
            first: exception.first,
            last: exception.last,
            meaning: match exception.meaning {
                Meaning::Value { rounded, .. } => Ok(rounded),
                Meaning::Invalid => Err(NoValue::Invalid),
                Meaning::ClampedHigh => Err(NoValue::ClampedHigh),
                Meaning::ClampedLow => Err(NoValue::ClampedLow),
                Meaning::Prohibited => Err(NoValue::Prohibited),
            },
        });
        let bare = Scale::new(curve.sign, curve.last, curve.min, curve.max);
        let without_exceptions = line.map_or(bare, |line| bare.line(line));
        Self { without_exceptions, exceptions: exceptions.collect() }
    }

    /// What decodes and encodes.
    pub fn scale(&self) -> Scale<'_> {
        Scale { exceptions: &self.exceptions, ..self.without_exceptions }
    }
}

fn passes(tests: &WordTests, address: u16, word: u16) -> bool {
    tests.get(&address).into_iter().flatten().any(|test| match *test {
        WordTest::Always => true,
        WordTest::Is { mask, value } => word & mask == value,
        WordTest::IsNot { mask, value } => word & mask != value,
    })
}

fn field(field: &lower::Field) -> Field {
    let lower::Field { address, mask, value, valid, first_channel, reset, keep, idle, confirm } =
        *field;
    Field { address, mask, value, valid, first_channel, reset, keep, idle, confirm }
}

fn faults(map: &lower::FaultMap) -> Faults {
    let bits = |bits: &lower::FaultBits| FaultBits::new(fault(bits.fault), bits.slot, bits.mask);
    let registers = map.registers.iter().map(|flags| FaultRegister {
        register: field(&flags.register),
        inverted: flags.inverted,
        cleared_by_write: flags.cleared_by_write,
        cleared_by_read: flags.cleared_by_read,
        cleared_together: flags.cleared_together,
    });
    Faults {
        addresses: map.registers.iter().map(|flags| flags.register.address).collect(),
        registers: registers.collect(),
        bits: map.bits.iter().map(bits).collect(),
        cells: map.cells.iter().map(|(run, first)| bits(run).cells(*first)).collect(),
        pins: map.pins.iter().map(|(name, setting)| field(setting).routes(fault(name))).collect(),
    }
}

fn fault(name: &str) -> Fault {
    match name {
        "overvoltage" => Fault::Overvoltage,
        "undervoltage" => Fault::Undervoltage,
        "overtemperature" => Fault::Overtemperature,
        "undertemperature" => Fault::Undertemperature,
        "die_overtemperature" => Fault::DieOvertemperature,
        "charge_overcurrent" => Fault::ChargeOvercurrent,
        "discharge_overcurrent" => Fault::DischargeOvercurrent,
        "short_circuit" => Fault::ShortCircuit,
        "open_wire" => Fault::OpenWire,
        "balancing" => Fault::Balancing,
        "sensor" => Fault::Sensor,
        "supply" => Fault::Supply,
        "communication" => Fault::Communication,
        "internal" => Fault::Internal,
        "notice" => Fault::Notice,
        "other" => Fault::Other,
        _ => unreachable!("the catalog's fault `{name}` has no `Fault`"),
    }
}

#[cfg(test)]
mod tests;
