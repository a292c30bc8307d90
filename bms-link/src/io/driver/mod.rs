//! A bus with what is known about its pack. Each family implements the abilities for its own driver.

mod abilities;
mod life;
pub(super) mod self_test;

pub use crate::pack::Results;
pub use abilities::{Balancing, CurrentPath, Lifecycle, Measuring, Protecting, WireTesting};
pub use life::{Condition, TakingOver, Watching};
pub use self_test::SelfTesting;

use super::bus::{Protocol, Repeat};
use super::{Bus, Outcome, Transport, flavor};
use crate::board::{MAX_INPUTS, Sensors};
use crate::pack::{Mark, Pack, PerNode};
use crate::plan::{Plan, Write};
use crate::{
    Chip, Error, FaultSet, Faults, Node, Reading, addresses::Addresses, thermistor, view::View,
};
use bms_regs::{Fault, Microohms, plumbing::FaultMap};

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
        + CurrentPath<T>
        + TakingOver<C, T>
        + Watching<C, T>
        + SelfTesting<C, T>;

    fn abilities<C: Chip<Family = Self>, T: Transport, const N: usize>(
        driver: &mut Driver<Self, C, T, N>,
    ) -> &mut Self::Driver<C, T, N>;
}

#[flavor(AFIT)]
impl<F: Family, C: Chip<Family = F>, T: Transport, const N: usize> Driver<F, C, T, N> {
    pub fn family(&mut self) -> &mut F::Driver<C, T, N> {
        <F as Family>::abilities(self)
    }

    /// Whether a call that has failed so can be made again, on another way or without some devices.
    pub fn goes_round(&mut self, error: &Error<T::Error>) -> bool {
        let (Error::Link { node, cause }
        | Error::DataLost { node, cause }
        | Error::WriteInDoubt { node, cause }) = *error
        else {
            return false;
        };
        N > 1 && self.bus.go_round(node, cause, self.pack.is_partial())
    }

    /// Passes the outcome of numbering `count` devices on, unless the pack can do without the rest.
    pub fn accept_numbering(&mut self, count: u8, outcome: Outcome<(), T>) -> Outcome<(), T> {
        let Err(Error::NotEnumerated { node, cause }) = outcome else { return outcome };
        if N == 1 || !self.pack.is_partial() || !cause.is_silence() || node == Node::FIRST {
            self.bus.devices = 0;
            return outcome;
        }
        self.bus.devices = count;
        self.bus.set_reach(node.0 - 1, 0);
        self.bus.set_split(node.0 - 1);
        for far in self.pack.devices.0.get_mut(node.index()..count.into()).unwrap_or_default() {
            far.mark(Mark::Unproved).mark(Mark::Unsettled).mark(Mark::Lost);
        }
        Ok(())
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
            device.interrupt();
            settling_us =
                if device.is(Mark::Disturbed) { self.pack.settling_us } else { settling_us };
        }
        (balances, settling_us)
    }

    /// Thermistors that are the lower halves of dividers.
    pub async fn read_dividers(
        &mut self,
        node: Node,
        sensors: Sensors<'_>,
        resistances: &mut [Reading<Microohms>],
    ) -> Outcome<(), T> {
        let (chip, [mut addresses, mut words]) = (self.bus.chip, [[0; MAX_INPUTS]; 2]);
        let inputs = Addresses::pick(
            chip.thermistor(),
            self.pack.devices[node].thermistors.into(),
            &mut addresses,
        );
        let words = words.get_mut(..resistances.len()).unwrap_or_default();
        self.bus.fetch(node, &inputs, words, None).await?;
        sensors.convert(words, resistances, |input, sensor, word| {
            thermistor::divider_resistance(chip.divider_share(input, word)?, *sensor.resistor)
        });
        Ok(())
    }

    /// A device's faults before any are read.
    #[inline(never)]
    pub fn no_faults(&self, node: Node) -> Faults<C> {
        let crate::pack::Device { connected, thermistors, .. } = self.pack.devices[node];
        let (implied, words) = (FaultSet::NONE, [0; FaultMap::MAX_REGISTERS]);
        Faults { chip: self.bus.chip, connected, thermistors, implied, words }
    }

    /// Reads the fault registers, and keeps the flags that this clears.
    pub fn read_flags<'a>(
        &'a mut self,
        node: Node,
        faults: &'a mut Faults<C>,
    ) -> later!(Outcome<(), T>) {
        self.read_flags_at(node, None, faults)
    }

    /// The same, where other registers may stand in for some of them.
    pub async fn read_flags_at(
        &mut self,
        node: Node,
        addresses: Option<&[u16; FaultMap::MAX_REGISTERS]>,
        faults: &mut Faults<C>,
    ) -> Outcome<(), T> {
        let chip = self.bus.chip;
        let keeps = !self.kept_faults[node].as_ref().is_empty();
        let destroys =
            keeps && chip.faults().registers.iter().any(|flags| flags.cleared_by_read != 0);
        let was_lost = self.pack.devices[node].is(Mark::Lost);
        if destroys {
            self.pack.devices[node].mark(Mark::Lost);
        }
        let words = faults.words.get_mut(..chip.faults().addresses.len()).unwrap_or_default();
        let repeat = if destroys { Repeat::ReadOnce } else { Repeat::Safe };
        let addresses = Addresses::List(addresses.map_or(chip.faults().addresses, |all| all));
        self.bus.fetch(node, &addresses, words, Some(repeat)).await?;

        if destroys {
            self.pack.devices[node].set(Mark::Lost, was_lost);
        }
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
