//! Sleep with the limits armed.

use super::super::driver::Watching;
use super::super::{Outcome, Transport, flavor};
use super::{Abilities, Monitor, Phase};
use crate::plan::limits::{self, Planner};
use crate::self_test::Mode;
use crate::view::{Roles, rounding::Codes, settings};
use crate::{Chip, Config, Error, Limits, Node, Refusal, pack::Mark};
use bms_regs::{ability, family::Family, family::IsoUart, plumbing::Ability, wire::Wire};

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize, S: Mode> Monitor<C, T, N, S> {
    /// Stops all balancing, arms the limits of `config`, and puts the chain to sleep with them. It
    /// then needs no keep-alive. A limit that trips fires the fault pin or the chain's wake-up signal,
    /// and its flag waits for [`wake`](Self::wake). FETs stay as they are. Returns the limits as
    /// [`protect`](Self::protect) does.
    ///
    /// Faults that are pending move into the monitor, so that the next trip is news. A host that
    /// loses its memory while it sleeps should read them first.
    ///
    /// # Errors
    ///
    /// [`Refusal::Limit`] if `config` has no limit, and [`Error::Unreachable`] unless every device
    /// is in reach. If the monitor is not started afterwards, nothing is sure to watch: call `wake`.
    #[doc = example!(mc33772c,
        "let config = config.overvoltage(Microvolts::from_millivolts(4200));"
        "monitor.watch(&config)?;"
        "sim.device(0).set_channel(1, Microvolts::from_millivolts(4300));"
        "sim.advance(Microseconds::from_seconds(60));"
        "assert!(sim.alert());"
        "monitor.wake(&config)?;"
        "assert!(monitor.faults(Node::FIRST)?.flags().contains(Fault::Overvoltage));"
    )]
    pub async fn watch(&mut self, config: &Config<'_, C>) -> Outcome<Limits, T>
    where
        C: ability::Watch,
    {
        let (chip, mut codes, mut applied) = (self.chip(), Codes::default(), Limits::NONE);
        chip.require(Ability::Watch)?;
        self.check_node(Node::FIRST)?;
        self.check_wiring(config)?;
        let config = &with_signal::<C, T, N>(config)?;
        limits::round(chip, config, &mut codes, &mut applied)?;
        let period = settings::resolve(chip, config)?.watch_period;
        if let Some(node) = self.driver.bus.first_unreachable() {
            return Err(Error::Unreachable { node });
        }
        self.halt_balancing().await?;
        self.keep_alive().await?;
        if let Some(node) = self.driver.bus.first_unreachable() {
            return Err(Error::Unreachable { node });
        }

        self.drop_results();
        self.driver.pack.phase = Phase::Stopped;
        self.driver.pack.devices.0.iter_mut().for_each(|device| _ = device.mark(Mark::Parked));
        self.arm(Node::ALL, config, &codes).await?;
        for node in self.driver.bus.nodes() {
            self.driver.family().stash_faults(node).await?;
            self.feed_in_passing(node).await?;
        }
        self.driver.family().park(config, period).await?;
        self.driver.bus.forget_chain();
        Ok(applied)
    }

    /// Ends a [`watch`](Self::watch), also on a monitor that has been made anew. Afterwards the chain
    /// is started with `config`, and [`faults`](Self::faults) shows what has tripped meanwhile.
    ///
    /// It is [`repair`](Self::repair), which see: a device that has lost its set-up gets it again, and
    /// shows [`Fault::Lost`](bms_regs::Fault::Lost).
    pub async fn wake(&mut self, config: &Config<'_, C>) -> Outcome<(), T>
    where
        C: ability::Watch,
    {
        self.chip().require(Ability::Watch)?;
        self.repair(config).await
    }
}

/// The configuration with a way for its limits to reach the host.
fn with_signal<'a, C: Chip, T: Transport, const N: usize>(
    config: &Config<'a, C>,
) -> Result<Config<'a, C>, Refusal> {
    let (mut config, watched) = (*config, config.watched());
    // On iso UART the pin's mask also decides on the signal along the chain.
    let needs_mask = T::Wire::IS_SPI || <C::Family as Family>::NAME == IsoUart::NAME;
    match config.fault_pin {
        _ if watched.is_empty() => return Err(Refusal::Limit),
        Some(routed) if needs_mask && !watched.except(routed).is_empty() => {
            return Err(Refusal::FaultPin);
        }
        None if <Abilities<C, T, N> as Watching<C, T>>::ROUTES_PIN => {
            (config.fault_pin, config.chain_alarm) = (Some(watched), true);
            config.plan(Planner::FAULT_PIN);
        }
        _ => {}
    }
    Ok(config)
}
