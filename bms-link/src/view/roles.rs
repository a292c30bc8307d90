//! The helpers that all views are made of.

use crate::{Reading, Refusal};
use bms_regs::{
    NoValue, Rounding,
    plumbing::{Ability, Field, Param, Role},
};

pub(crate) trait Roles: bms_regs::Chip {
    /// Never fails for a generated chip, whose abilities the compiler has checked.
    #[inline(always)]
    fn require(&self, ability: Ability) -> Result<(), Refusal> {
        if self.can(ability) { Ok(()) } else { Err(Refusal::Unsupported) }
    }

    /// The only, or first, field of a role.
    #[inline(always)]
    fn field(&self, role: Role) -> Result<Field, Refusal> {
        self.role(role).get(0).ok_or(Refusal::Unsupported)
    }

    /// The same, or [`ABSENT`](super::ABSENT) where the description leaves the role out.
    #[inline(always)]
    fn one(&self, role: Role) -> Field {
        if let Some(field) = self.role(role).get(0) { field } else { super::ABSENT }
    }

    /// A parameter, or 0 where it is left out.
    #[inline(always)]
    fn number(&self, param: Param) -> u32 {
        self.param(param).unwrap_or(0)
    }

    #[inline(always)]
    fn channel_count(&self) -> u8 {
        self.role(Role::Cell).count()
    }

    /// The value of one of a role's fields in a register that holds `word`.
    #[inline(always)]
    fn decode(&self, role: Role, member: u8, word: u16) -> Reading<i64> {
        let field = self.role(role).get(member).ok_or(NoValue::Invalid)?;
        if word & field.valid != field.valid {
            return Err(NoValue::NotReady);
        }
        self.scale(role, word).decode(field.get(word).into())
    }

    /// Like `decode`, for a converter's result. Its top code also stands for every input above it.
    #[inline(always)]
    fn reading(&self, role: Role, member: u8, word: u16) -> Reading<i64> {
        let value = self.decode(role, member, word)?;
        let clamps_early = match (self.clamp_code(role), self.role(role).get(member)) {
            (Some(lowest), Some(field)) => {
                let sign = self.scale(role, word).sign;
                u32::from(field.get(word)) ^ sign >= lowest ^ sign
            }
            _ => false,
        };
        let clamped = clamps_early || value >= self.scale(role, word).max;
        if clamped { Err(NoValue::ClampedHigh) } else { Ok(value) }
    }

    /// Where an input may clamp below the converter's top code: the lowest code that is in doubt.
    #[inline(always)]
    fn clamp_code(&self, role: Role) -> Option<u32> {
        match role {
            Role::Cell | Role::Aux => self.param(Param::ClampCode),
            Role::Thermistor => self.param(Param::ThermistorClampCode),
            _ => None,
        }
    }

    /// The code of a role's fields for a value, and the value of that code.
    #[inline(always)]
    fn encode(&self, role: Role, value: i64, rounding: Rounding) -> Option<(u16, i64)> {
        let (code, applied) = self.scale(role, 0).encode(value, rounding).ok()?;
        Some((code as u16, applied))
    }

    /// The code of a joined role, from the words of its parts' registers.
    #[inline(always)]
    fn join(&self, role: Role, words: &[u16]) -> Reading<u64> {
        self.role(role).iter().zip(words).try_fold(0u64, |code, (part, &word)| {
            if word & part.valid != part.valid {
                return Err(NoValue::NotReady);
            }
            Ok(code << part.mask.count_ones() | u64::from(part.get(word)))
        })
    }
}

impl<C: bms_regs::Chip> Roles for C {}
