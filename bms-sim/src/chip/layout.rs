//! A description, digested once into what a running simulator needs.

use super::{Scale, accuracy, pins::PinRoles, unsimulated::Gap};
use crate::SetupError;
use bms_codegen::model::{self, Access, Conversion, Link, Target};
use std::collections::BTreeMap;

/// What all devices of one chip have in common.
#[derive(Debug)]
pub(crate) struct Layout {
    pub name: String,
    pub family: &'static str,
    pub wires: Vec<&'static str>,
    /// The number of cell channels.
    pub channels: usize,
    pub(super) slots: Vec<Slot>,
    /// The slot of each address.
    index: Vec<Option<u16>>,
    params: BTreeMap<&'static str, Vec<u32>>,
    roles: BTreeMap<&'static str, Role>,
    pub(super) errors: [[i64; 2]; 7],
    pub(super) lock: Role,
    pub(super) pins: PinRoles,
    pub(super) faults: BTreeMap<&'static str, FaultBits>,
}

/// One register, with a mask for each kind of access.
#[derive(Debug)]
pub(super) struct Slot {
    pub address: u16,
    pub reset: u16,
    pub locked: bool,
    pub setting: u16,
    pub once: u16,
    pub status: u16,
    pub write_only: u16,
    pub trigger: u16,
    pub w1c: u16,
    pub w0c: u16,
    pub wc: u16,
    pub rc: u16,
    /// What a read leaves in the `rc` bits.
    pub after_read: u16,
    /// The neutral values of the `wo` and `trigger` fields.
    pub neutral: u16,
    /// The unnamed bits that a write must set to a fixed value, and that value.
    pub fixed: u16,
    pub fixed_value: u16,
    /// Whether it sets or shows a digital pin.
    pub has_pins: bool,
    pub gaps: Vec<Gap>,
}

/// Some bits of one register.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Field {
    pub address: u16,
    pub lsb: u8,
    pub width: u8,
    /// The code after `=` in the reference.
    pub value: Option<u16>,
    pub(super) slot: usize,
    pub(super) write_only: bool,
    /// Whether it is `wo` or `trigger`.
    pub(super) command: bool,
    /// The bits of the same register that say whether this field counts; 0 where there are none.
    pub(super) valid: u16,
    /// The bits of the same register that choose among the role's scales.
    pub(super) selector: u16,
}

/// The fields that play a role. It is empty where the description leaves the role out, and then
/// reads as 0 and ignores writes.
#[derive(Clone, Debug, Default)]
pub(crate) struct Role {
    pub fields: Vec<Field>,
    /// None, one, or one for each code of the formula's other field.
    pub scales: Vec<Scale>,
}

/// One entry of the `faults` section.
#[derive(Clone, Debug, Default)]
pub(crate) struct FaultBits {
    pub flags: Role,
    /// Each set has one bit a channel.
    pub cells: Vec<Role>,
    pub pin: Role,
}

impl Layout {
    pub fn new(chip: &model::Chip) -> Result<Self, SetupError> {
        let unfit = |reason: &str| SetupError::unfit(&chip.name, reason);
        let link = chip.link.as_ref().ok_or_else(|| unfit("it has no `link` section"))?;
        let slots: Vec<_> = chip
            .registers
            .iter()
            .flat_map(|register| register.members.iter().map(|member| slot(register, member)))
            .collect();
        let end = slots.iter().map(|slot| usize::from(slot.address) + 1).max().unwrap_or(0);
        let mut index = vec![None; end];
        for (number, slot) in slots.iter().enumerate() {
            index[usize::from(slot.address)] = Some(number as u16);
        }

        let role = |targets: &[Target], conversion: Option<&Conversion>| {
            let curves = conversion.iter().flat_map(|conversion| &conversion.curves);
            let scales = curves.map(Scale::new).collect::<Option<_>>();
            let scales = scales.ok_or_else(|| unfit("a formula has too many digits"))?;
            let fields = targets.iter().map(|target| field(chip, &index, target, conversion));
            Ok::<_, SetupError>(Role { fields: fields.collect(), scales })
        };
        let mut roles = BTreeMap::new();
        for (&name, binding) in &link.roles {
            roles.insert(name, role(&binding.targets, binding.conversion.as_ref())?);
        }
        let channels = roles.get("cell").map_or(0, Role::len);
        let mut faults = BTreeMap::new();
        for (&name, binding) in &link.faults {
            let sets = binding.cells.chunks(channels.max(1)).map(|set| role(set, None));
            let cells = sets.collect::<Result<_, _>>()?;
            let (flags, pin) = (role(&binding.flags, None)?, role(&binding.pin, None)?);
            faults.insert(name, FaultBits { flags, cells, pin });
        }
        let mut gaps = Vec::new();
        for (name, is_result) in [("unsimulated_settings", false), ("unsimulated_results", true)] {
            for target in link.roles.get(name).iter().flat_map(|binding| &binding.targets) {
                gaps.push(Gap::new(chip, target, field(chip, &index, target, None), is_result));
            }
        }
        gaps.retain(|gap| {
            let mut others = roles.iter().filter(|(name, _)| **name != "unsimulated_settings");
            !others.any(|(_, role)| gap.is_relied_on(role, slots[gap.slot()].reset))
        });
        let mut layout = Self {
            name: chip.name.clone(),
            family: link.family,
            wires: link.wires.clone(),
            channels,
            slots,
            index,
            params: link.params.clone(),
            lock: roles.get("lock").cloned().unwrap_or_default(),
            pins: PinRoles::default(),
            errors: Default::default(),
            roles,
            faults,
        };
        layout.errors = accuracy::errors(&layout);
        layout.pins = PinRoles::new(&layout);
        layout.pins.slots().into_iter().for_each(|slot| layout.slots[slot].has_pins = true);
        gaps.into_iter().for_each(|gap| layout.slots[gap.slot()].gaps.push(gap));
        Ok(layout)
    }

    /// Looks a role up that only some families have.
    pub fn any_role(&self, name: &str) -> Role {
        self.roles.get(name).cloned().unwrap_or_default()
    }

    /// The same for a parameter.
    pub fn any_list(&self, name: &str) -> &[u32] {
        self.params.get(name).map_or(&[], Vec::as_slice)
    }

    /// Looks a role up. A model does so once, when it is made.
    pub fn role(&self, name: &str) -> Role {
        self.look_up(&self.roles, name).cloned().unwrap_or_default()
    }

    /// Looks an entry of `faults` up, for a model that needs more than [`super::Registers::raise`].
    pub fn fault(&self, name: &str) -> FaultBits {
        self.fault_bits(name).cloned().unwrap_or_default()
    }

    /// A number, or a time in microseconds.
    pub fn param(&self, name: &str) -> Option<u32> {
        self.list(name).first().copied()
    }

    /// A time in microseconds; 0 where it is left out.
    pub fn time(&self, name: &str) -> u64 {
        self.param(name).unwrap_or(0).into()
    }

    pub fn list(&self, name: &str) -> &[u32] {
        self.look_up(&self.params, name).map_or(&[], Vec::as_slice)
    }

    /// Panics for a name that the catalog lacks. A model's misspelt name would else read as one that
    /// the description leaves out, and what it stands for would go untested.
    fn look_up<'a, V>(&self, given: &'a BTreeMap<&str, V>, name: &str) -> Option<&'a V> {
        let (found, family) = (given.get(name), self.family);
        assert!(found.is_some() || Link::may_have(family, name), "`{family}` has no `{name}`");
        found
    }

    /// The same for a key of `faults`.
    pub(super) fn fault_bits(&self, name: &str) -> Option<&FaultBits> {
        let found = self.faults.get(name);
        assert!(found.is_some() || Link::is_fault(name), "there is no fault `{name}`");
        found
    }

    pub(super) fn slot_of(&self, address: u16) -> Option<usize> {
        self.index.get(usize::from(address)).copied().flatten().map(usize::from)
    }
}

impl Field {
    pub fn mask(&self) -> u16 {
        (((1u32 << self.width) - 1) << self.lsb) as u16
    }

    /// This field's code in a word of its register.
    pub fn of(&self, word: u16) -> u16 {
        (word & self.mask()) >> self.lsb
    }

    /// The word with this field set to the low bits of `code`.
    pub fn place(&self, word: u16, code: u16) -> u16 {
        word & !self.mask() | code << self.lsb & self.mask()
    }

    /// Whether a code is the one after `=`, or is not 0 where the reference gives none.
    pub fn is_active(&self, code: u16) -> bool {
        self.value.map_or(code != 0, |value| code == value)
    }
}

impl Role {
    pub fn len(&self) -> usize {
        self.fields.len()
    }

    pub fn is_empty(&self) -> bool {
        self.fields.is_empty()
    }

    /// The address of the first field.
    pub fn address(&self) -> Option<u16> {
        self.fields.first().map(|field| field.address)
    }

    /// The index of the first field that lies in this register.
    pub fn position(&self, address: u16) -> Option<usize> {
        self.fields.iter().position(|field| field.address == address)
    }

    /// Whether any field lies in this register.
    pub fn is_at(&self, address: u16) -> bool {
        self.position(address).is_some()
    }
}

fn slot(register: &model::Register, member: &model::Member) -> Slot {
    let mask = |kinds: &[Access]| {
        let fields = register.fields.iter().filter(|field| kinds.contains(&field.access));
        fields.fold(0, |mask, field| mask | field.mask() as u16)
    };
    let (mut named, mut neutral, mut after_read) = (0, 0, 0);
    for field in &register.fields {
        named |= field.mask() as u16;
        match field.access {
            Access::Wo | Access::Trigger => neutral |= field.neutral.unwrap_or(0) << field.lsb,
            Access::Rc => {
                let curves = field.conversions.iter().flat_map(|conversion| &conversion.curves);
                let invalid = curves.filter_map(Scale::new).find_map(|scale| scale.invalid_code());
                after_read |= invalid.unwrap_or(0) << field.lsb;
            }
            _ => {}
        }
    }
    Slot {
        address: member.address,
        reset: member.reset.unwrap_or(register.reserved_ones) as u16,
        locked: register.locked,
        setting: mask(&[Access::Rw, Access::Rwh]),
        once: mask(&[Access::Once]),
        status: mask(&[Access::Ro]),
        write_only: mask(&[Access::Wo]),
        trigger: mask(&[Access::Trigger]),
        w1c: mask(&[Access::W1c]),
        w0c: mask(&[Access::W0c]),
        wc: mask(&[Access::Wc]),
        rc: mask(&[Access::Rc]),
        after_read: after_read as u16,
        neutral: neutral as u16,
        fixed: if named == 0 { 0 } else { !named & !register.reserved_keep as u16 },
        fixed_value: register.reserved_ones as u16,
        has_pins: false,
        gaps: Vec::new(),
    }
}

fn field(
    chip: &model::Chip,
    index: &[Option<u16>],
    target: &Target,
    conversion: Option<&Conversion>,
) -> Field {
    let register = &chip.registers[target.register];
    let own = target.field.map(|field| &register.fields[field]);
    let mask_of = |name: Option<&String>| {
        let found = register.fields.iter().find(|field| Some(&field.name) == name);
        found.map_or(0, |field| field.mask() as u16)
    };
    Field {
        address: target.address,
        lsb: target.lsb,
        width: target.width,
        value: target.value.map(|value| value as u16),
        slot: index[usize::from(target.address)].expect("a target names a register").into(),
        write_only: own.is_some_and(|field| field.access == Access::Wo),
        command: own.is_some_and(|field| matches!(field.access, Access::Wo | Access::Trigger)),
        valid: mask_of(own.and_then(|field| field.valid.as_ref())),
        selector: mask_of(conversion.and_then(|conversion| conversion.selector.as_ref())),
    }
}
