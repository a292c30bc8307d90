//! A plan's writes from a view's values. Like a view's methods, these fold where they are used.

use super::{ABSENT, command};
use crate::Node;
use crate::plan::{Mismatch, Plan, Write};
use bms_regs::Chip;
use bms_regs::plumbing::{Field, Members};

impl Write {
    /// A whole word for a field's register.
    #[inline(always)]
    pub const fn whole(field: Field, word: u16) -> Self {
        Self { address: field.address, word, keep: 0, confirm: field.confirm }
    }

    /// Gives a field the bits that it has in `bits`, and leaves the rest of its register. They are
    /// confirmed even where the chip may change them, but not where they cannot be read.
    #[inline(always)]
    pub const fn bits(field: Field, bits: u16) -> Self {
        let (word, keep) = (field.idle & !field.mask | bits & field.mask, field.keep & !field.mask);
        let confirm = field.confirm | field.mask & field.keep;
        Self { address: field.address, word, keep, confirm }
    }

    /// What a field is expected to hold.
    #[inline(always)]
    pub const fn held(field: Field, bits: u16) -> Self {
        Self { address: field.address, word: bits, keep: 0, confirm: field.mask }
    }

    #[inline(always)]
    pub const fn unconfirmed(self) -> Self {
        Self { confirm: 0, ..self }
    }
}

/// Methods that list one step for each field of a role.
macro_rules! for_each_field {
    ($($(#[$doc:meta])* fn $name:ident($($given:ident: $type:ty),*) = |$plan:ident, $field:ident| $step:expr;)*) => {$(
        $(#[$doc])*
        #[inline(always)]
        pub fn $name(&mut self, role: Members<'_> $(, $given: $type)*) {
            match role {
                Members::Series { count: 3.., .. } => for $field in role.iter() {
                    let $plan = &mut *self;
                    $step;
                },
                _ => _ = role.fold(self, #[inline(always)] |$plan, _, $field| { $step; $plan }),
            }
        }
    )*};
}

impl<C: Chip> Plan<C> {
    /// Gives a field the bits that it has in `bits`, if the chip has it.
    #[inline(always)]
    pub fn set(&mut self, field: Field, bits: u16) {
        if field.address != ABSENT.address {
            self.write(Write::bits(field, bits));
        }
    }

    for_each_field! {
        /// Gives the fields of a setting their values, or the opposite.
        fn switch(on: bool) = |plan, field| plan.set(field, if on { field.value } else { !field.value });
        /// Gives them their values, and the rest of their registers their reset settings.
        fn command() = |plan, field| plan.write(command(field));
        /// Gives the fields of a role their reset values.
        fn restore() = |plan, field| plan.set(field, field.reset);
        /// Gives each field of a role the same code.
        fn set_code(code: u16) = |plan, field| plan.set(field, field.put(0, code));
        /// Gives the fields of a setting their values, or 0.
        fn set_or_zero(on: bool) = |plan, field| plan.set(field, if on { field.value } else { 0 });
        /// Sets a role with one bit a channel.
        fn set_channels(channels: u32) = |plan, part| plan.set(part, part.put_channels(0, channels));
        /// Checks that the fields of a setting have their values.
        fn expect_setting(mismatch: Mismatch) = |plan, field| plan.expect(mismatch, Write::held(field, field.value));
        /// Checks a role with one bit a channel.
        fn expect_channels(channels: u32) =
            |plan, part| plan.expect(Mismatch::Unconfirmed, Write::held(part, part.put_channels(0, channels)));
        /// Sends 0 for a role's bits to every device, with no read.
        fn tell_all_off() = |plan, field| plan.tell(Node::ALL, Write::whole(field, field.fresh() & !field.mask));
        /// Writes settings of a battery cell controller's start-up.
        fn start_up() = |plan, field| plan.write(super::bcc::BccView::startup_write(&plan.chip, field));
    }
}
