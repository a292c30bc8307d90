//! The driver's calls that must mind a self-test. A monitor without self-tests passes them on.

use super::super::driver::{Balancing, Driver, Family, Lifecycle, Protecting, SelfTesting};
use super::super::{Outcome, Transport, flavor};
use crate::pack::Timers;
use crate::self_test::{Balance, Testing, Tracing};
use crate::{Chip, Faults, Node};

/// Hidden behind `self_test::Mode`.
#[flavor(AFIT)]
pub trait Hooks: Tracing {
    async fn restore<F: Family, C: Chip<Family = F>, T: Transport, const N: usize>(
        &mut self,
        driver: &mut Driver<F, C, T, N>,
        node: Node,
    ) -> Outcome<(), T>;

    async fn balance<F: Family, C: Chip<Family = F>, T: Transport, const N: usize>(
        &mut self,
        driver: &mut Driver<F, C, T, N>,
        node: Node,
        channels: u32,
        timers: Option<&Timers>,
    ) -> Outcome<(), T>;

    async fn read_faults<F: Family, C: Chip<Family = F>, T: Transport, const N: usize>(
        &mut self,
        driver: &mut Driver<F, C, T, N>,
        node: Node,
        faults: &mut Faults<C>,
    ) -> Outcome<(), T>;
}

#[flavor(AFIT)]
impl Hooks for () {
    #[inline]
    fn restore<F: Family, C: Chip<Family = F>, T: Transport, const N: usize>(
        &mut self,
        driver: &mut Driver<F, C, T, N>,
        node: Node,
    ) -> later!(Outcome<(), T>) {
        driver.family().restore(node)
    }

    #[inline]
    fn balance<F: Family, C: Chip<Family = F>, T: Transport, const N: usize>(
        &mut self,
        driver: &mut Driver<F, C, T, N>,
        node: Node,
        channels: u32,
        timers: Option<&Timers>,
    ) -> later!(Outcome<(), T>) {
        driver.family().balance(node, channels, timers)
    }

    #[inline]
    fn read_faults<F: Family, C: Chip<Family = F>, T: Transport, const N: usize>(
        &mut self,
        driver: &mut Driver<F, C, T, N>,
        node: Node,
        faults: &mut Faults<C>,
    ) -> later!(Outcome<(), T>) {
        driver.family().read_faults(node, faults)
    }
}

#[flavor(AFIT)]
impl Hooks for Testing {
    /// No measurement unsettles a device whose balancing a check holds up, so some call has failed.
    async fn restore<F: Family, C: Chip<Family = F>, T: Transport, const N: usize>(
        &mut self,
        driver: &mut Driver<F, C, T, N>,
        node: Node,
    ) -> Outcome<(), T> {
        let trace = self.trace_on(node);
        if trace.is_some_and(|it| it.lease == 0 || matches!(it.balance, Balance::Paused(_))) {
            return driver.unwind(&mut self.trace).await;
        }
        driver.family().restore(node).await
    }

    async fn balance<F: Family, C: Chip<Family = F>, T: Transport, const N: usize>(
        &mut self,
        driver: &mut Driver<F, C, T, N>,
        node: Node,
        channels: u32,
        timers: Option<&Timers>,
    ) -> Outcome<(), T> {
        if let Some(trace) = &mut self.trace
            && trace.node == node
            && (trace.lease == 0 || trace.balance != Balance::Untouched)
        {
            // The old order ends first, whatever becomes of the rest.
            let lease = core::mem::take(&mut trace.lease);
            trace.forget_balancing();
            driver.family().stop_under_test(trace).await?;
            if lease != 0 && trace.balance != Balance::Taken && timers.is_none() {
                (trace.lease, trace.order) = (lease, channels);
                return Ok(());
            }
            driver.unwind(&mut self.trace).await?;
        }
        driver.family().balance(node, channels, timers).await
    }

    /// A step that was cut short may have left flags of its own.
    async fn read_faults<F: Family, C: Chip<Family = F>, T: Transport, const N: usize>(
        &mut self,
        driver: &mut Driver<F, C, T, N>,
        node: Node,
        faults: &mut Faults<C>,
    ) -> Outcome<(), T> {
        if self.trace_on(node).is_some_and(|trace| trace.lease == 0) {
            driver.unwind(&mut self.trace).await?;
        }
        driver.family().read_faults(node, faults).await
    }
}
