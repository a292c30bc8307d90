//! Limits that the chips watch by themselves.

use super::super::{Outcome, Transport, driver::Protecting, flavor};
use super::Monitor;
use crate::{Chip, Config, Limits, Node, Refusal, pack::Mark, plan, view::rounding::Codes};

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Monitor<C, T, N> {
    /// Sets and arms the limits of `config` on a started chain, and returns them as the chips
    /// apply them: rounded to the safe side. They then trip with no measurement by the host.
    ///
    /// Start-up does this too, so call it to change a limit or to learn the rounded values. Limits
    /// that `config` leaves out stay as they are, while the settings of measuring and checking go
    /// back to their defaults. Pass the changed `config` to any later recovery.
    /// It gives up a measurement under way.
    ///
    /// # Errors
    ///
    /// [`Refusal::Limit`] or [`Refusal::Duration`] before anything is sent. After any other error,
    /// some devices may still have their old limits.
    #[doc = example!(mc33772c,
        "let wanted = Microvolts::from_millivolts(4200);"
        "let applied = monitor.protect(&config.overvoltage(wanted))?;"
        "assert!(applied.overvoltage.is_some_and(|limit| limit <= wanted));"
    )]
    pub async fn protect(&mut self, config: &Config<'_, C>) -> Outcome<Limits, T> {
        self.check_chain()?;
        self.check_wiring(config)?;
        let (mut codes, mut applied) = (Codes::default(), Limits::NONE);
        plan::limits::round(self.chip(), config, &mut codes, &mut applied)?;
        self.abandon_measurement();
        loop {
            let mut outcome = self.restore_all().await;
            if outcome.is_ok() {
                outcome = self.arm(Node::ALL, config, &codes).await;
            }
            if !self.goes_round(&outcome) {
                return outcome.map(|()| applied);
            }
        }
    }

    /// Refuses a configuration with other thermistors or another shunt than the chain was started with.
    pub(super) fn check_wiring(&self, config: &Config<'_, C>) -> Result<(), Refusal> {
        for node in self.driver.bus.nodes() {
            let known = &self.driver.pack.devices[node];
            if known.thermistors != config.thermistor_inputs(node)
                || known.is(Mark::Shunt) != config.has_shunt(node)
            {
                return Err(Refusal::Board);
            }
        }
        Ok(())
    }

    pub(super) async fn arm(
        &mut self,
        to: Node,
        config: &Config<'_, C>,
        codes: &Codes,
    ) -> Outcome<(), T> {
        let before = self.driver.pack.watchdog_us;
        let after = if config.limits.watchdog.is_some() { codes.watchdog_us } else { before };
        // Until every device has the new period, the shorter one counts.
        (self.driver.pack.watchdog_us, self.driver.pack.pace) = (before.min(after), codes.pace);
        self.driver.family().protect(to, config, codes).await?;
        self.driver.pack.watchdog_us = after;
        Ok(())
    }
}
