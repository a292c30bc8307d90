//! What a device's registers hold once a plan has run.

use super::{Plan, Step, Steps, Write};
use crate::Node;
use bms_regs::Chip;

/// A part of that, for the addresses in a range. Each entry's `confirm` has the bits that are known.
pub struct Image {
    entries: [Write; 24],
    count: usize,
    /// Where the next part begins, if there is more.
    pub next: Option<u16>,
}

impl Image {
    /// The part from the address `first` up, for as many registers as fit.
    pub fn new<C: Chip>(chip: C, node: Node, first: u16, steps: &dyn Steps<C>) -> Self {
        let mut image = Self { entries: Default::default(), count: 0, next: None };
        let mut plan = Plan::new(chip, node, node);
        while plan.advance(steps) {
            let is_known = matches!(plan.step, Step::Write | Step::Fire | Step::Expect(_));
            if is_known && plan.write.address >= first {
                image.add(plan.write);
            }
        }
        image
    }

    pub fn entries(&self) -> &[Write] {
        self.entries.get(..self.count).unwrap_or_default()
    }

    fn add(&mut self, write: Write) {
        let (address, bits) = (write.address, write.confirm & !write.keep);
        if bits == 0 || self.next.is_some_and(|next| address >= next) {
            return;
        }
        let new = Write { confirm: bits, keep: 0, ..write };
        if let Some(old) =
            self.entries.iter_mut().take(self.count).find(|old| old.address == address)
        {
            (old.word, old.confirm) = (old.word & !bits | write.word & bits, old.confirm | bits);
        } else if let Some(free) = self.entries.get_mut(self.count) {
            (*free, self.count) = (new, self.count + 1);
        } else if let Some(highest) = self.entries.iter_mut().max_by_key(|old| old.address) {
            // The highest register is left to the next part.
            self.next = Some(highest.address.max(address));
            if address < highest.address {
                *highest = new;
            }
        }
    }
}
