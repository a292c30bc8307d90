//! Reading and clearing faults.

use super::super::{Outcome, Transport, driver::Protecting, flavor};
use super::{Hooks, Monitor};
use crate::self_test::Mode;
use crate::{Chip, FaultSet, Faults, Node, pack::Mark, view::Roles};
use bms_regs::{Fault, ability, plumbing::Ability};

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize, S: Mode> Monitor<C, T, N, S> {
    /// Reads a device's faults. They stay pending until [`clear_faults`](Self::clear_faults): where
    /// the chip forgets a flag once it is read, the monitor keeps it.
    ///
    /// # Errors
    ///
    /// If flags may have been lost on the way, later reads show [`Fault::Lost`] until it is cleared.
    #[doc = example!(mc33772c,
        "monitor.protect(&config.overvoltage(Microvolts::from_millivolts(4200)))?;"
        "sim.device(0).set_channel(1, Microvolts::from_millivolts(4300));"
        "monitor.measure()?;"
        "let faults = monitor.faults(Node::FIRST)?;"
        "assert_eq!(faults.cells(Fault::Overvoltage), CellSet::from_bits(0b10));"
    )]
    pub async fn faults(&mut self, node: Node) -> Outcome<Faults<C>, T>
    where
        C: ability::FaultFlags,
    {
        self.chip().require(Ability::FaultFlags)?;
        self.device(node)?;
        let mut faults = self.driver.no_faults(node);
        Hooks::read_faults(&mut self.tests, &mut self.driver, node, &mut faults).await?;
        Ok(faults)
    }

    /// Clears the named faults of a device, and no others. One whose cause lasts comes back.
    #[doc = example!(mc33772c,
        "monitor.recover(&config)?;"
        "monitor.clear_faults(Node::FIRST, FaultSet::ALL)?;"
        "assert_eq!(monitor.faults(Node::FIRST)?.flags(), FaultSet::NONE);"
    )]
    pub async fn clear_faults(&mut self, node: Node, named: impl Into<FaultSet>) -> Outcome<(), T>
    where
        C: ability::FaultFlags,
    {
        let (chip, named) = (self.chip(), named.into());
        chip.require(Ability::FaultFlags)?;
        self.device(node)?;
        let mut faults = self.driver.no_faults(node);
        self.driver.family().clear_faults(node, &mut faults, named).await?;
        for (slot, kept) in self.driver.kept_faults[node].as_mut().iter_mut().enumerate() {
            if *kept != 0 {
                *kept &= !named.bits_in(chip.faults(), slot);
            }
        }
        if named.contains(Fault::Lost) {
            self.driver.pack.devices[node].set(Mark::Lost, false);
        }
        Ok(())
    }
}
