//! One device's registers, as the host reaches them.

use super::layout::Slot;
use super::{Field, Layout, Role, Wiring};
use std::sync::Arc;

/// The register file. Copies share their words until one of them changes.
#[derive(Clone, Debug)]
pub(crate) struct Registers {
    pub(super) layout: Arc<Layout>,
    words: Arc<[Word]>,
    /// How many writes put a wrong value into reserved bits.
    pub reserved_violations: u64,
    /// What the request in hand has asked for that the model lacks.
    pub unsimulated: Vec<&'static str>,
    /// It lies here, since the digital pins follow the registers at once.
    pub wiring: Wiring,
}

#[derive(Clone, Copy, Debug)]
struct Word {
    /// What a read gives.
    shown: u16,
    /// What the `wo` fields hold.
    hidden: u16,
    once_used: bool,
}

/// Why a write changed nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Refusal {
    NoRegister,
    Locked,
}

/// A write that the register file has taken, for the model to act on.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Written {
    pub address: u16,
    pub word: u16,
    /// What a read would have given before it.
    pub before: u16,
    /// The `trigger` and `wo` bits that differ from their neutral value.
    pub commands: u16,
    /// The flag bits that it asked to clear, whether they were set or not.
    pub cleared: u16,
    /// Whether the register has fields, and no write can change any.
    pub read_only: bool,
}

impl Written {
    /// The code written to the role's first field in this register.
    pub fn code(&self, role: &Role) -> Option<u16> {
        self.fields(role).next().map(|field| field.of(self.word))
    }

    /// Whether it gave a field of the role the value after `=`. Where the reference has none:
    /// whether it fired a `trigger` or `wo` field, or wrote anything but 0 to another kind.
    pub fn fires(&self, role: &Role) -> bool {
        self.fields(role).any(|field| match field.value {
            None if field.command => field.mask() & self.commands != 0,
            _ => field.is_active(field.of(self.word)),
        })
    }

    /// Whether it asked to clear a flag of the role.
    pub fn clears(&self, role: &Role) -> bool {
        self.fields(role).any(|field| field.mask() & self.cleared != 0)
    }

    fn fields<'a>(&self, role: &'a Role) -> impl Iterator<Item = &'a Field> {
        let address = self.address;
        role.fields.iter().filter(move |field| field.address == address)
    }
}

impl Word {
    fn after_reset(slot: &Slot) -> Self {
        Self {
            shown: slot.reset & !(slot.write_only & !slot.status),
            hidden: slot.reset & slot.write_only,
            once_used: false,
        }
    }
}

impl Registers {
    pub fn new(layout: Arc<Layout>) -> Self {
        let words = layout.slots.iter().map(Word::after_reset).collect();
        let (unsimulated, wiring) = Default::default();
        Self { layout, words, reserved_violations: 0, unsimulated, wiring }
    }

    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    pub fn reset(&mut self) {
        self.reset_except(|_| false);
    }

    /// Resets each register whose address `keep` does not accept.
    pub fn reset_except(&mut self, keep: impl Fn(u16) -> bool) {
        for (word, slot) in Arc::make_mut(&mut self.words).iter_mut().zip(&self.layout.slots) {
            if !keep(slot.address) {
                *word = Word::after_reset(slot);
            }
        }
        self.follow_pins();
    }

    /// A read by the host. It leaves an `rc` field at its invalid code, or at 0 if it has none.
    pub fn read(&mut self, address: u16) -> Option<u16> {
        let number = self.layout.slot_of(address)?;
        let (slot, shown) = (&self.layout.slots[number], self.words[number].shown);
        let has_pins = slot.has_pins;
        self.show(number, shown & !slot.rc | slot.after_read);
        self.note_gaps(number, None);
        if has_pins {
            self.follow_pins();
        }
        Some(shown)
    }

    /// A write by the host. Triggers and unnamed bits are not stored: a model that shows a trigger
    /// as busy sets the bit itself.
    pub fn write(&mut self, address: u16, word: u16) -> Result<Written, Refusal> {
        let number = self.layout.slot_of(address).ok_or(Refusal::NoRegister)?;
        let slot = &self.layout.slots[number];
        if slot.locked && !self.is_unlocked() {
            return Err(Refusal::Locked);
        }
        self.reserved_violations += u64::from((word ^ slot.fixed_value) & slot.fixed != 0);

        let stored = &mut Arc::make_mut(&mut self.words)[number];
        let before = stored.shown;
        let taken = slot.setting | if stored.once_used { 0 } else { slot.once };
        let cleared = word & slot.w1c | !word & slot.w0c | if word == 0 { slot.wc } else { 0 };
        *stored = Word {
            shown: (before & !taken | word & taken) & !cleared,
            hidden: word & slot.write_only,
            once_used: true,
        };
        let command_bits = slot.trigger | slot.write_only;
        let writable = slot.setting | slot.once | command_bits | slot.w1c | slot.w0c | slot.wc;
        let written = Written {
            address,
            word,
            before,
            commands: (word ^ slot.neutral) & command_bits,
            cleared,
            read_only: writable == 0 && slot.status | slot.rc != 0,
        };
        if slot.has_pins {
            self.follow_pins();
        }
        self.note_gaps(number, Some(word));
        Ok(written)
    }

    pub fn is_unlocked(&self) -> bool {
        self.layout.lock.is_empty() || self.holds(&self.layout.lock)
    }

    /// What a read would give, with no side effect.
    pub fn peek(&self, address: u16) -> Option<u16> {
        Some(self.words[self.layout.slot_of(address)?].shown)
    }

    /// Sets what a read gives, whatever the access. Returns whether the register exists.
    pub fn poke(&mut self, address: u16, word: u16) -> bool {
        self.layout.slot_of(address).map(|number| self.show(number, word)).is_some()
    }

    /// A field's code: as last written for a `wo` field, else as a read would give it.
    pub fn field(&self, field: &Field) -> u16 {
        let word = &self.words[field.slot];
        field.of(if field.write_only { word.hidden } else { word.shown })
    }

    /// Changes a field as the chip itself does, whatever its access.
    pub fn set_field(&mut self, field: &Field, code: u16) {
        if self.field(field) != code {
            let word = &mut Arc::make_mut(&mut self.words)[field.slot];
            let side = if field.write_only { &mut word.hidden } else { &mut word.shown };
            *side = field.place(*side, code);
        }
    }

    pub(super) fn shown(&self, slot: usize) -> u16 {
        self.words[slot].shown
    }

    pub(super) fn show(&mut self, slot: usize, word: u16) {
        if self.words[slot].shown != word {
            Arc::make_mut(&mut self.words)[slot].shown = word;
        }
    }
}
