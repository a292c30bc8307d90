//! What a chip does and its model does not.

use super::{Field, Registers, Role};
use bms_codegen::model::{Chip, Target};
use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

/// A field or register of the roles `unsimulated_settings` and `unsimulated_results`.
#[derive(Debug)]
pub(super) struct Gap {
    name: &'static str,
    field: Field,
    is_result: bool,
}

impl Gap {
    pub fn new(chip: &Chip, target: &Target, field: Field, is_result: bool) -> Self {
        Self { name: interned(target.name_in(chip)), field, is_result }
    }

    pub fn slot(&self) -> usize {
        self.field.slot
    }

    /// Whether a role of the description itself asks for it, so that no chain could start without it.
    pub fn is_relied_on(&self, role: &Role, reset: u16) -> bool {
        let mut fields = role.fields.iter().filter(|field| field.slot == self.field.slot);
        !self.is_result
            && fields.any(|field| {
                field.value.is_some_and(|value| self.is_asked_by(field.place(reset, value), reset))
            })
    }

    /// Whether a write of `word` asks for it, in a register that resets to `reset`.
    fn is_asked_by(&self, word: u16, reset: u16) -> bool {
        let code = self.field.of(word);
        self.field.value.map_or(code != self.field.of(reset), |value| code == value)
    }
}

/// An error must be `Copy`, so each name is kept for good, once.
fn interned(name: String) -> &'static str {
    static NAMES: Mutex<BTreeSet<&str>> = Mutex::new(BTreeSet::new());
    let mut names = NAMES.lock().unwrap_or_else(PoisonError::into_inner);
    names.get(name.as_str()).copied().unwrap_or_else(|| {
        let name = name.leak();
        names.insert(name);
        name
    })
}

impl Registers {
    /// For a model that answers a read without [`Self::read`].
    pub fn note_read(&mut self, address: u16) {
        if let Some(slot) = self.layout.slot_of(address) {
            self.note_gaps(slot, None);
        }
    }

    /// Notes what a write of this word, or else a read, asks of the model in vain.
    pub(super) fn note_gaps(&mut self, slot: usize, written: Option<u16>) {
        let slot = &self.layout.slots[slot];
        let asked = slot.gaps.iter().filter(|gap| match written {
            Some(word) => !gap.is_result && gap.is_asked_by(word, slot.reset),
            None => gap.is_result,
        });
        self.unsimulated.extend(asked.map(|gap| gap.name));
    }
}
