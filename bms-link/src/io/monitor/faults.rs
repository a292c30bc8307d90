//! Reading and clearing faults.

use super::{
    super::{
        Outcome, Sequences, Transport,
        bus::{Repeat, UNREAD},
        flavor,
    },
    Monitor,
};
use crate::{Chip, FaultSet, Faults, Node, Refusal, addresses::Addresses, roles::Roles};
use bms_regs::{
    Fault, ability,
    plumbing::{Ability, FaultMap},
};

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Monitor<C, T, N> {
    /// Reads a device's faults. They stay pending until [`clear_faults`](Self::clear_faults): where
    /// the chip forgets a flag once it is read, the monitor keeps it.
    ///
    /// # Errors
    ///
    /// If flags may have been lost on the way, later reads show [`Fault::Lost`] until it is cleared.
    pub async fn faults(&mut self, node: Node) -> Outcome<Faults<C>, T>
    where
        C: ability::FaultFlags,
    {
        self.bus.chip.require(Ability::FaultFlags)?;
        self.device(node)?;
        self.read_faults(node).await
    }

    /// Clears the named faults of a device, and no others. One whose cause lasts comes back.
    pub async fn clear_faults(&mut self, node: Node, named: impl Into<FaultSet>) -> Outcome<(), T>
    where
        C: ability::FaultFlags,
    {
        let (chip, named) = (self.bus.chip, named.into());
        let faults = self.faults(node).await?;
        C::Family::clear_faults(self, node, &faults, named).await?;
        let device = self.record(node)?;
        for (slot, kept) in device.kept_faults.as_mut().iter_mut().enumerate() {
            *kept &= !named.bits_in(chip.faults(), slot);
        }
        device.lost_faults &= !named.contains(Fault::Lost);
        Ok(())
    }

    #[inline(always)]
    pub(in super::super) async fn read_faults(&mut self, node: Node) -> Outcome<Faults<C>, T> {
        let chip = self.bus.chip;
        let (map, thermistors) = (chip.faults(), self.thermistors);
        let device = self.record(node)?;
        let (connected, lost) = (device.connected, device.lost_faults);
        let implied = if lost { Fault::Lost.into() } else { FaultSet::NONE };
        let mut read = [UNREAD; FaultMap::MAX_REGISTERS];
        let words = read.get_mut(..map.addresses.len()).ok_or(Refusal::Unsupported)?;

        let keeps = !device.kept_faults.as_ref().is_empty();
        let destroys = keeps && map.registers.iter().any(|register| register.cleared_by_read != 0);
        device.lost_faults |= destroys;
        let repeat = if destroys { Repeat::Never } else { Repeat::Safe };
        self.bus.fetch(node, Addresses::List(map.addresses), words, repeat).await?;

        let device = self.record(node)?;
        device.lost_faults = lost;
        for ((kept, word), register) in
            device.kept_faults.as_mut().iter_mut().zip(words).zip(map.registers)
        {
            let raised = (*word ^ register.inverted) | *kept;
            *kept = raised & (register.cleared_by_read | register.cleared_together);
            *word = raised ^ register.inverted;
        }
        let words = copy_words(&read, map.addresses.len());
        let mut faults = Faults { chip, connected, thermistors, implied, words };
        faults.implied = implied | C::Family::implied_faults(self, node, &faults).await?;
        C::Family::check_configured(self, node).await?;
        Ok(faults)
    }

    /// Clears the named flags that are raised in `faults`, each as its access kind demands.
    pub(in super::super) async fn clear_flags(
        &mut self,
        node: Node,
        faults: &Faults<C>,
        named: FaultSet,
    ) -> Outcome<(), T> {
        let chip = self.bus.chip;
        let map = chip.faults();
        // Details lie above their summaries, which they would raise again.
        for (slot, (rules, &word)) in map.registers.iter().zip(&faults.words).enumerate().rev() {
            let (register, bits) = (rules.register, named.bits_in(map, slot));
            let raised = (word ^ rules.inverted) & bits;
            if raised & rules.cleared_together != 0 {
                self.bus.store(node, register.address, 0, 0, Repeat::Never).await?;
            } else if raised & rules.cleared_by_write != 0 {
                let clearing = register.unchanged(word) ^ (bits & rules.cleared_by_write);
                self.bus
                    .store(node, register.address, clearing, register.confirm, Repeat::Never)
                    .await?;
            }
        }
        Ok(())
    }
}

/// The first `count` words, one by one. Moved as an array, they would link the compiler's `memcpy`,
/// which on a Cortex-M0 is larger than all of this file's code.
#[inline(always)]
fn copy_words(
    words: &[u16; FaultMap::MAX_REGISTERS],
    count: usize,
) -> [u16; FaultMap::MAX_REGISTERS] {
    macro_rules! copy {
        ($($slot:literal)*) => { [$(if $slot < count { words[$slot] } else { UNREAD }),*] };
    }
    copy!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23)
}
