//! Access by role, for the families' sequences.

use super::{
    super::{Outcome, Transport, flavor},
    Bus, Repeat,
};
use crate::{Chip, Node, Reading, Refusal, addresses::Addresses, roles::Roles};
use bms_regs::plumbing::{Field, Role};

/// The most auxiliary inputs that one call reads.
pub const MAX_INPUTS: usize = 16;

/// The most registers of one role that one call reads: one a channel.
const MAX_LISTED: usize = 32;

/// What a buffer holds until a read fills it. Any word with two different bytes will do: the compiler
/// then writes a loop of a dozen bytes, and does not link its `memset` of some hundred.
pub const UNREAD: u16 = 1;

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Bus<C, T, N> {
    /// The whole word of a field's register.
    #[inline(always)]
    pub(in super::super) async fn get(&mut self, node: Node, field: Field) -> Outcome<u16, T> {
        let destroys = self.chip.read_destroys(field.address);
        self.fetch_one(node, field.address, if destroys { Repeat::Never } else { Repeat::Safe })
            .await
    }

    /// Writes a whole word to a field's register, and confirms it.
    #[inline(always)]
    pub(in super::super) async fn put(
        &mut self,
        node: Node,
        field: Field,
        word: u16,
    ) -> Outcome<(), T> {
        self.store(
            node,
            field.address,
            word,
            field.confirm,
            self.repeat_of_write(field.address, word),
        )
        .await
    }

    /// Gives a field the bits that it has in `bits`, and leaves the rest of its register. They are
    /// confirmed even where the chip may change them, but not where they cannot be read.
    #[inline(always)]
    pub(in super::super) async fn update(
        &mut self,
        node: Node,
        field: Field,
        bits: u16,
    ) -> Outcome<(), T> {
        let held = if field.keep & !field.mask == 0 { 0 } else { self.get(node, field).await? };
        let word = field.unchanged(held) & !field.mask | bits & field.mask;
        self.put(node, Field { confirm: field.confirm | field.mask & field.keep, ..field }, word)
            .await
    }

    /// A role's only field is a constant, and its update folds. The fields of all other roles share
    /// one copy of the chip's tables.
    #[inline(always)]
    async fn update_member(
        &mut self,
        node: Node,
        role: Role,
        field: Field,
        bits: u16,
    ) -> Outcome<(), T> {
        if self.chip.role(role).count() == 1 {
            self.update(node, field, bits).await
        } else {
            self.update_any(node, &field, bits).await
        }
    }

    #[inline(never)]
    async fn update_any(&mut self, node: Node, field: &Field, bits: u16) -> Outcome<(), T> {
        self.update(node, *field, bits).await
    }

    /// Gives each field of a role the value that the description names for it.
    #[inline(always)]
    pub(in super::super) async fn apply(&mut self, node: Node, role: Role) -> Outcome<(), T> {
        let chip = self.chip;
        for field in chip.role(role).iter() {
            self.update_member(node, role, field, field.value).await?;
        }
        Ok(())
    }

    /// Gives the first `count` fields of a role the same code, if there is one.
    #[inline(always)]
    pub(in super::super) async fn set_each(
        &mut self,
        node: Node,
        role: Role,
        count: u8,
        code: Option<u16>,
    ) -> Outcome<(), T> {
        let (chip, Some(code)) = (self.chip, code) else { return Ok(()) };
        for field in chip.role(role).iter().take(count.into()) {
            self.update_member(node, role, field, field.put(0, code)).await?;
        }
        Ok(())
    }

    /// Sets a role with one bit a channel.
    #[inline(always)]
    pub(in super::super) async fn set_channels(
        &mut self,
        node: Node,
        role: Role,
        channels: u32,
    ) -> Outcome<(), T> {
        let chip = self.chip;
        for part in chip.role(role).iter() {
            self.update_member(node, role, part, part.put_channels(0, channels)).await?;
        }
        Ok(())
    }

    /// Reads a role with one bit a channel.
    #[inline(always)]
    pub(in super::super) async fn get_channels(
        &mut self,
        node: Node,
        role: Role,
    ) -> Outcome<u32, T> {
        let (chip, mut channels) = (self.chip, 0);
        for part in chip.role(role).iter() {
            channels |= part.get_channels(self.get(node, part).await?);
        }
        Ok(channels)
    }

    /// Fills `words` from the registers of a role's fields, without the first `skip`.
    #[inline(always)]
    pub(in super::super) async fn get_words(
        &mut self,
        node: Node,
        role: Role,
        skip: u8,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        let chip = self.chip;
        let members = chip.role(role);
        let destroys = members.fold(
            false,
            #[inline(always)]
            |any, _, field| any | chip.read_destroys(field.address),
        );
        let mut room = [UNREAD; MAX_LISTED];
        let addresses = Addresses::of(members, skip, &mut room);
        self.fetch(node, addresses, words, if destroys { Repeat::Never } else { Repeat::Safe })
            .await
    }

    /// The physical value of a role's only field.
    #[inline(always)]
    pub(in super::super) async fn get_value(
        &mut self,
        node: Node,
        role: Role,
    ) -> Outcome<Reading<i64>, T> {
        let word = self.get(node, self.chip.field(role)?).await?;
        Ok(self.chip.reading(role, 0, word))
    }

    /// Fills `readings` from a role's fields, without the first `skip`.
    #[inline(always)]
    pub(in super::super) async fn get_values<Q>(
        &mut self,
        node: Node,
        role: Role,
        skip: u8,
        readings: &mut [Reading<Q>],
        convert: impl Fn(i64) -> Reading<Q>,
    ) -> Outcome<(), T> {
        let mut words = [UNREAD; MAX_INPUTS];
        let words = words.get_mut(..readings.len()).ok_or(Refusal::Unsupported)?;
        self.get_words(node, role, skip, words).await?;
        for ((member, reading), &word) in (skip..u8::MAX).zip(readings).zip(&*words) {
            *reading = self.chip.reading(role, member, word).and_then(&convert);
        }
        Ok(())
    }
}
