//! The test of a ring's spare direction.

use super::super::bus::Protocol;
use super::super::driver::Lifecycle;
use super::super::{Outcome, Transport, flavor};
use super::{Monitor, Phase};
use crate::self_test::Mode;
use crate::{Chip, Error, Refusal, Route};

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize, S: Mode> Monitor<C, T, N, S> {
    /// Proves that the far end of a [`Ring`](crate::Ring) of `count` devices reaches each of them.
    ///
    /// Where a device answers at either end, a started chain runs on undisturbed. An Infineon device
    /// faces one end until it sleeps, so there the test must come before start-up. A chain that is
    /// not started is reset, and stays not started.
    ///
    /// # Errors
    ///
    /// [`Refusal::Ring`], or an error that names the device nearest the far end that does not answer
    /// there.
    pub async fn test_ring(&mut self, count: u8) -> Outcome<(), T> {
        let is_started = self.driver.pack.phase != Phase::Stopped;
        let route = self.driver.bus.transport.route().ok_or(Refusal::Ring)?;
        if is_started && (!C::Family::ANSWERS_BOTH_ENDS || count != self.driver.bus.devices) {
            return Err(Refusal::Ring.into());
        }
        if !is_started {
            self.driver.bus.enumerate(count).await?;
        }
        let outcome = match C::Family::ANSWERS_BOTH_ENDS {
            true => self.ask_from_far_end().await,
            false => self.number_from_far_end(count).await,
        };
        self.driver.bus.transport.set_route(route);
        if !is_started {
            self.driver.bus.forget_chain();
        }
        outcome
    }

    async fn ask_from_far_end(&mut self) -> Outcome<(), T> {
        let bus = &mut self.driver.bus;
        // Should this call be dropped, either end serves a ring that is whole.
        bus.change_route(|route| route.split = 0);
        for node in bus.nodes().rev() {
            bus.get(node, C::Family::name_register(bus.chip)).await?;
        }
        Ok(())
    }

    async fn number_from_far_end(&mut self, count: u8) -> Outcome<(), T> {
        self.driver.family().sleep().await?;
        self.driver.bus.forget_chain();
        self.driver.bus.transport.set_route(Route { split: 0, from_far: true, ..Route::WHOLE });
        let numbered = C::Family::enumerate(&mut self.driver.bus, count).await;
        let slept = self.driver.family().sleep().await;
        // There the numbers count from the far end.
        let from_host = |error: Error<_>| match error.node() {
            Some(node) => error.at(crate::Node(count.wrapping_sub(node.0).wrapping_add(1))),
            None => error,
        };
        numbered.map_err(|error| from_host(error).while_numbering()).and(slept)
    }
}
