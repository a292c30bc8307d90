//! One device's registers, as the chip itself reaches them: by role, whatever the access.
//!
//! A field that the role does not have reads as 0 or `None`, and ignores writes.

use super::{Exact, FaultBits, Field, Registers, Role, Scale};
use std::sync::Arc;

impl Registers {
    /// The code of the first field.
    pub fn get(&self, role: &Role) -> u16 {
        self.get_at(role, 0)
    }

    pub fn get_at(&self, role: &Role, index: usize) -> u16 {
        role.fields.get(index).map_or(0, |field| self.field(field))
    }

    /// Gives every field this code.
    pub fn set(&mut self, role: &Role, code: u16) {
        role.fields.iter().for_each(|field| self.set_field(field, code));
    }

    pub fn set_at(&mut self, role: &Role, index: usize, code: u16) {
        if let Some(field) = role.fields.get(index) {
            self.set_field(field, code);
        }
    }

    /// Whether the role has fields, and each holds the value after its `=`, or else is not 0.
    pub fn holds(&self, role: &Role) -> bool {
        !role.is_empty() && role.fields.iter().all(|field| self.is_active(field))
    }

    /// Whether any field holds the value after its `=`, or else is not 0.
    pub fn any(&self, role: &Role) -> bool {
        role.fields.iter().any(|field| self.is_active(field))
    }

    /// Gives every field the value after its `=` (else 1), or the opposite.
    pub fn switch(&mut self, role: &Role, active: bool) {
        role.fields.iter().for_each(|field| self.set_active(field, active));
    }

    /// A mask with a bit for each field that [`Self::any`] would count, such as one a channel.
    pub fn bits(&self, role: &Role) -> u32 {
        role.fields.iter().rev().fold(0, |mask, field| mask << 1 | u32::from(self.is_active(field)))
    }

    pub fn set_bits(&mut self, role: &Role, mask: u32) {
        for (index, field) in role.fields.iter().enumerate().take(32) {
            self.set_active(field, mask >> index & 1 != 0);
        }
    }

    /// Sets the bits of `mask`, and leaves the others.
    pub fn add_bits(&mut self, role: &Role, mask: u32) {
        self.set_bits(role, self.bits(role) | mask);
    }

    /// Spreads the low bits of `code` over the fields, and sets their valid bits.
    pub fn set_joined(&mut self, role: &Role, mut code: u64) {
        for field in role.fields.iter().rev() {
            self.set_field(field, code as u16);
            self.mark(field, true);
            code >>= field.width;
        }
    }

    /// The conversion of a field, under the present code of the formula's other field.
    pub fn scale<'a>(&self, role: &'a Role, index: usize) -> Option<&'a Scale> {
        let field = role.fields.get(index)?;
        let selected = self.shown(field.slot) & field.selector;
        role.scales.get(selected.checked_shr(field.selector.trailing_zeros()).unwrap_or(0) as usize)
    }

    /// The physical value of a field, such as a limit. `None` for a special code with no value.
    pub fn exact(&self, role: &Role, index: usize) -> Option<Exact> {
        self.scale(role, index)?.exact(self.get_at(role, index).into())
    }

    /// [`Self::exact`], rounded to the nearest step of the role's unit.
    pub fn value(&self, role: &Role, index: usize) -> Option<i64> {
        self.scale(role, index)?.value(self.get_at(role, index).into())
    }

    /// Stores the nearest code for a physical value, and sets the field's valid bit.
    pub fn measure(&mut self, role: &Role, index: usize, value: i64) {
        if let Some(scale) = self.scale(role, index) {
            self.set_at(role, index, scale.code(value) as u16);
            self.mark(&role.fields[index], true);
        }
    }

    /// [`Self::measure`] for a value that is spread over all the fields.
    pub fn measure_joined(&mut self, role: &Role, value: i64) {
        if let Some(scale) = self.scale(role, 0) {
            self.set_joined(role, scale.code(value).into());
        }
    }

    /// Sets or clears the valid bit of every field that has one.
    pub fn set_valid(&mut self, role: &Role, valid: bool) {
        role.fields.iter().for_each(|field| self.mark(field, valid));
    }

    /// Raises a fault by its key in the `faults` section: its first flag, and these channels in its
    /// first set of cell bits.
    pub fn raise(&mut self, fault: &str, channels: u32) {
        let layout = Arc::clone(&self.layout);
        let Some(bits) = layout.fault_bits(fault) else { return };
        if let Some(flag) = bits.flags.fields.first().filter(|flag| !self.is_active(flag)) {
            self.set_active(flag, true);
        }
        if let Some(cells) = bits.cells.first() {
            self.add_bits(cells, channels);
        }
    }

    /// Whether any flag or cell bit of this fault is set.
    pub fn is_raised(&self, fault: &str) -> bool {
        self.layout.fault_bits(fault).is_some_and(|bits| self.shows(bits))
    }

    /// Whether any fault but a `notice` is raised.
    pub fn has_fault(&self) -> bool {
        self.layout.faults.iter().any(|(&name, bits)| name != "notice" && self.shows(bits))
    }

    /// Whether a fault is raised that one of its `pin` settings routes to the fault pin.
    pub fn has_routed_fault(&self) -> bool {
        self.layout.faults.values().any(|bits| self.is_routed(bits))
    }

    /// Where the switches for the pin lie bit for bit like the flags, each flag has its own.
    fn is_routed(&self, fault: &FaultBits) -> bool {
        let (flags, switches) = (&fault.flags.fields, &fault.pin.fields);
        let mut pairs = flags.iter().zip(switches);
        let is_parallel = flags.len() == switches.len()
            && fault.cells.is_empty()
            && pairs.clone().all(|(flag, switch)| flag.lsb == switch.lsb);
        match is_parallel {
            true => pairs.any(|(flag, switch)| self.is_active(flag) && self.is_active(switch)),
            false => self.any(&fault.pin) && self.shows(fault),
        }
    }

    fn shows(&self, fault: &FaultBits) -> bool {
        self.any(&fault.flags) || fault.cells.iter().any(|set| self.any(set))
    }

    fn is_active(&self, field: &Field) -> bool {
        field.is_active(self.field(field))
    }

    fn set_active(&mut self, field: &Field, active: bool) {
        let on = field.value.unwrap_or(1);
        self.set_field(field, if active { on } else { u16::from(on == 0) });
    }

    fn mark(&mut self, field: &Field, valid: bool) {
        let others = self.shown(field.slot) & !field.valid;
        self.show(field.slot, if valid { others | field.valid } else { others });
    }
}
