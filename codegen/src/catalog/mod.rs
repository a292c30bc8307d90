//! What each protocol family asks of a description: its parameters, roles and abilities.
//!
//! The checks, the enums that `bms-link` is written against and `docs/roles.md` all come from here.

mod bcc;
mod common;
#[cfg(test)]
mod example;
mod iso_uart;
mod panasonic_spi;
#[cfg(test)]
mod tests;
mod tpl3;

use crate::model::Unit;

pub(crate) use common::{ABILITIES, FAULTS, PARAMS, ROLES};

/// The highest limit of a self-test. The link adds and subtracts them in 32 bits.
pub(crate) const LIMIT: u32 = 1_000_000_000;

pub(crate) const FAMILIES: &[Family] =
    &[bcc::FAMILY, iso_uart::FAMILY, panasonic_spi::FAMILY, tpl3::FAMILY];

/// The family with this name.
pub(crate) fn family(name: &str) -> Option<&'static Family> {
    let families = FAMILIES.iter();
    #[cfg(test)]
    let families = families.chain([&example::FAMILY]);
    families.into_iter().find(|family| family.name == name)
}

/// Whether a family has a role or a parameter of this name.
pub(crate) fn has_name(family_name: &str, name: &str) -> bool {
    let (roles, params) =
        family(family_name).map_or((&[][..], &[][..]), |it| (it.roles, it.params));
    ROLES.iter().chain(roles).any(|role| role.name == name)
        || PARAMS.iter().chain(params).any(|param| param.name == name)
}

pub(crate) struct Family {
    pub name: &'static str,
    /// The wires that `link.wires` may list; all of them if it is left out.
    pub wires: &'static [&'static str],
    /// The highest register address that a frame can carry.
    pub max_address: u16,
    /// The width of the frame CRC.
    pub crc_bits: u8,
    /// Beside the common ones. Families may use the same name.
    pub params: &'static [Param],
    pub roles: &'static [Role],
    /// The parameters and roles without which no chip of the family works.
    pub required: &'static [&'static str],
    /// Each ability that the family has, with the parameters and roles that it takes.
    /// `faults.NAME` asks for that fault's flags or cells, `faults` for any, `faults.pin` for any pin.
    pub abilities: &'static [(&'static str, &'static [&'static str])],
    /// Beside the common ones.
    pub rules: &'static [Rule],
}

/// What the link expects of roles, beyond their shapes.
#[derive(Clone, Copy)]
pub(crate) enum Rule {
    /// All their fields lie in one register; for roles with a field a channel, those of each
    /// channel do. A description that breaks this is refused.
    OneRegister(&'static [&'static str]),
    /// The same, but the description opens with a warning, and the link refuses what needs them.
    OneWrite(&'static [&'static str]),
    /// The link reads no more fields of a role than this. More are a warning.
    AtMost(&'static str, usize),
}

impl Family {
    pub fn all_rules(&self) -> impl Iterator<Item = &'static Rule> {
        common::RULES.iter().chain(self.rules)
    }

    pub fn all_params(&self) -> impl Iterator<Item = &'static Param> {
        common::PARAMS.iter().chain(self.params)
    }

    pub fn all_roles(&self) -> impl Iterator<Item = &'static Role> {
        common::ROLES.iter().chain(self.roles)
    }
}

pub(crate) struct Param {
    pub name: &'static str,
    pub kind: ParamKind,
    pub doc: &'static str,
}

#[derive(Clone, Copy)]
pub(crate) enum ParamKind {
    /// From 0 to this.
    Number(u32),
    /// Rounded up to microseconds.
    Time,
    /// A list of numbers.
    Numbers,
    /// The lowest and the highest of something.
    Range,
}

pub(crate) struct Role {
    pub name: &'static str,
    pub shape: Shape,
    pub usage: Usage,
    /// The unit of the conversion that its fields must have, with no board parameter.
    pub unit: Option<Unit>,
    pub doc: &'static str,
}

/// What a role's references must name, and which members `Chip::role` makes of them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Shape {
    /// One field or register: one member.
    One,
    /// Fields with values. Those of one register become one member, in order of first mention.
    Setting,
    /// Any fields or registers, with values or not: one member each.
    List,
    /// One field for each channel: one member each.
    PerChannel,
    /// One bit for each channel. Each run of neighbouring bits becomes one member.
    ChannelBits,
    /// Like `ChannelBits`, with any number of bits.
    Bits,
    /// A joined value, or any fields from the most significant down: one member each.
    Joined,
}

/// What the link does with a role's fields, which their access must allow.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Usage {
    Read,
    Write,
}

const fn param(name: &'static str, kind: ParamKind, doc: &'static str) -> Param {
    Param { name, kind, doc }
}

const fn read(name: &'static str, shape: Shape, doc: &'static str) -> Role {
    Role { name, shape, usage: Usage::Read, unit: None, doc }
}

const fn write(name: &'static str, shape: Shape, doc: &'static str) -> Role {
    Role { name, shape, usage: Usage::Write, unit: None, doc }
}

impl Role {
    const fn of(self, unit: Unit) -> Self {
        Self { unit: Some(unit), ..self }
    }
}
