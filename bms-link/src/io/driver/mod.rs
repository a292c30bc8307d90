//! A bus with what is known about its pack. Each family implements the abilities for its own driver.

mod abilities;

pub use abilities::{
    Balancing, CurrentPath, Lifecycle, Measuring, Protecting, Results, WireTesting,
};

use super::bus::{Protocol, Repeat};
use super::{Bus, Outcome, Transport, flavor};
use crate::pack::{Pack, PerNode};
use crate::plan::{Plan, Write};
use crate::{Chip, FaultSet, Faults, Node, Reading, addresses::Addresses, thermistor, view::View};
use bms_regs::{Fault, Microohms, plumbing::FaultMap};

/// The most auxiliary inputs that one call reads.
pub const MAX_INPUTS: usize = 16;
pub const MAX_CHANNELS: usize = 32;

pub struct Driver<F: Family, C: Chip, T, const N: usize> {
    pub bus: Bus<C, T, N>,
    pub pack: Pack<N>,
    /// Flags that the chips no longer hold, and that have not been cleared.
    pub kept_faults: PerNode<C::KeptFaults, N>,
    pub state: F::State<N>,
}

/// A protocol family.
pub trait Family: Protocol {
    /// What its driver remembers. Start-up sets it to its default.
    type State<const N: usize>: Default;

    /// Its [`Driver`], as a type that is known to have the abilities.
    type Driver<C: Chip<Family = Self>, T: Transport, const N: usize>: Lifecycle<C, T>
        + Measuring<C, T>
        + Protecting<C, T>
        + Balancing<C, T>
        + WireTesting<C, T>
        + CurrentPath<T>;

    fn abilities<C: Chip<Family = Self>, T: Transport, const N: usize>(
        driver: &mut Driver<Self, C, T, N>,
    ) -> &mut Self::Driver<C, T, N>;
}

#[flavor(AFIT)]
impl<F: Family, C: Chip<Family = F>, T: Transport, const N: usize> Driver<F, C, T, N> {
    pub fn family(&mut self) -> &mut F::Driver<C, T, N> {
        <F as Family>::abilities(self)
    }

    /// Waits, and feeds the watchdogs as often as that is due and at the end.
    pub async fn wait_alive(&mut self, mut us: u32) -> Outcome<(), T> {
        loop {
            let step = us.min((self.pack.watchdog_us / 4).max(1000));
            self.bus.wait(step).await;
            self.family().keep_alive().await?;
            us -= step;
            if us == 0 {
                return Ok(());
            }
        }
    }

    /// Notes that balancing is about to pause. Returns whether a device balances, and how long the
    /// inputs must settle afterwards.
    pub fn begin_pause(&mut self) -> (bool, u32) {
        let (mut balances, mut settling_us) = (false, 0);
        for device in &mut self.pack.devices.0 {
            balances |= device.balancing != 0;
            device.unsettled |= device.balancing != 0;
            settling_us = if device.disturbed { self.pack.settling_us } else { settling_us };
        }
        (balances, settling_us)
    }

    /// Thermistors that are the lower halves of dividers.
    pub async fn read_dividers(
        &mut self,
        node: Node,
        pull_up: Microohms,
        resistances: &mut [Reading<Microohms>],
    ) -> Outcome<(), T> {
        let (chip, mut words) = (self.bus.chip, [0; MAX_INPUTS]);
        let words = words.get_mut(..resistances.len()).unwrap_or_default();
        self.bus.fetch(node, &Addresses::of(chip.thermistor(), 0), words, None).await?;
        for ((input, resistance), &word) in (0..u8::MAX).zip(resistances).zip(&*words) {
            *resistance = chip
                .divider_share(input, word)
                .and_then(|share| thermistor::divider_resistance(share, pull_up));
        }
        Ok(())
    }

    /// A device's faults before any are read.
    pub fn no_faults(&self, node: Node) -> Faults<C> {
        let (connected, thermistors) = (self.pack.devices[node].connected, self.pack.thermistors);
        let (implied, words) = (FaultSet::NONE, [0; FaultMap::MAX_REGISTERS]);
        Faults { chip: self.bus.chip, connected, thermistors, implied, words }
    }

    /// Reads the fault registers, and keeps the flags that this clears.
    pub async fn read_flags(&mut self, node: Node, faults: &mut Faults<C>) -> Outcome<(), T> {
        let chip = self.bus.chip;
        let keeps = !self.kept_faults[node].as_ref().is_empty();
        let destroys =
            keeps && chip.faults().registers.iter().any(|flags| flags.cleared_by_read != 0);
        let was_lost = self.pack.devices[node].lost_faults;
        self.pack.devices[node].lost_faults |= destroys;
        let words = faults.words.get_mut(..chip.faults().addresses.len()).unwrap_or_default();
        let repeat = if destroys { Repeat::ReadOnce } else { Repeat::Safe };
        self.bus
            .fetch(node, &Addresses::List(chip.faults().addresses), words, Some(repeat))
            .await?;

        self.pack.devices[node].lost_faults = was_lost;
        faults.implied = if was_lost { Fault::Lost.into() } else { FaultSet::NONE };
        let kept = self.kept_faults[node].as_mut();
        for ((kept, word), rules) in
            kept.iter_mut().zip(&mut faults.words).zip(chip.faults().registers)
        {
            let raised = *word ^ rules.inverted | *kept;
            *kept = raised & (rules.cleared_by_read | rules.cleared_together);
            *word = raised ^ rules.inverted;
        }
        Ok(())
    }

    /// Clears the named flags that are raised in `words`, each as its access kind demands. Returns
    /// whether there was any.
    pub async fn clear_flags(
        &mut self,
        node: Node,
        words: &[u16; FaultMap::MAX_REGISTERS],
        named: FaultSet,
    ) -> Outcome<bool, T> {
        let steps = move |plan: &mut Plan<C>| {
            let chip = plan.chip;
            // Details lie above their summaries, which they would raise again.
            for (slot, (rules, &word)) in
                chip.faults().registers.iter().zip(words).enumerate().rev()
            {
                let raised =
                    (word ^ rules.inverted) & (rules.cleared_together | rules.cleared_by_write);
                let bits = if raised == 0 { 0 } else { named.bits_in(chip.faults(), slot) };
                if raised & bits & rules.cleared_together != 0 {
                    plan.fire(Write::whole(rules.register, 0).unconfirmed());
                } else if raised & bits != 0 {
                    plan.fire(Write::whole(
                        rules.register,
                        rules.register.unchanged(word) ^ bits & rules.cleared_by_write,
                    ));
                }
            }
        };
        if !Plan::new(self.bus.chip, node, node).advance(&steps) {
            return Ok(false);
        }
        self.bus.send(node, &steps).await.map(|()| true)
    }
}
