//! The pack's current path, which the first device watches: its shunt and its FETs.

use super::super::driver::{CurrentPath, Results};
use super::super::{Outcome, Transport, flavor};
use super::{Monitor, Phase};
use crate::view::{Roles, View};
use crate::{
    ChargeSample, Chip, Config, Node, Reading, Refusal, Switches, addresses::Addresses, charge,
};
use bms_regs::{Microamperes, Microohms, Microseconds, ability, plumbing::Ability};

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Monitor<C, T, N> {
    /// The current at the last measurement. It is positive while the chip's positive sense pin is
    /// above its negative one; whether that is charging depends on the board.
    #[doc = example!(mc33772c,
        "let (shunt, load) = (Microohms(100), Microamperes::from_amperes(60));"
        "let config = config.shunt(shunt);"
        "sim.device(0).set_current(load, shunt);"
        "monitor.start(&config)?;"
        "monitor.measure()?;"
        "assert!(monitor.current(&config)?.is_ok_and(|read| read.0.abs_diff(load.0) < 10_000));"
    )]
    pub async fn current(&mut self, config: &Config<'_, C>) -> Outcome<Reading<Microamperes>, T>
    where
        C: ability::Current,
    {
        let chip = self.chip();
        chip.require(Ability::Current)?;
        let shunt = self.shunt(config)?;
        self.begin_reading(Node::FIRST, Results::Current, Addresses::of(chip.shunt(), 0).get(0))
            .await?;
        let voltage = self.driver.family().read_shunt().await;
        Ok(self
            .end_reading(Node::FIRST, Results::Current, voltage)?
            .and_then(|voltage| charge::current(voltage, shunt)))
    }

    /// Reads the chip's averaging channel, for a [`ChargeCounter`](crate::ChargeCounter). It is
    /// due once every [`charge_period`](Self::charge_period), and needs no measurement.
    pub async fn charge_sample(&mut self, config: &Config<'_, C>) -> Outcome<ChargeSample, T>
    where
        C: ability::Charge,
    {
        self.chip().require(Ability::Charge)?;
        let (shunt, continues) = (self.shunt(config)?, self.driver.pack.charge_continues);
        let average = self.driver.family().read_average().await?;
        self.driver.pack.charge_continues = true;
        Ok(ChargeSample { shunt, continues, average })
    }

    /// How often [`charge_sample`](Self::charge_sample) is due: half of the time after which
    /// charge can go uncounted.
    pub fn charge_period(&self) -> Microseconds
    where
        C: ability::Charge,
    {
        Microseconds((self.chip().charge_time() / 2).into())
    }

    /// Switches the FETs, and confirms that the chip took the order. A tripped limit or a pin of
    /// the chip can still hold a FET off; [`switches`](Self::switches) tells.
    ///
    /// An order to open goes out in every state, also from a monitor that is not started. That one
    /// closes no FET, and leaves one closed that is to stay so.
    ///
    /// # Errors
    ///
    /// If a FET was to open and the chip has not confirmed it, both were sent the order to open.
    #[doc = example!(an49503a,
        "monitor.set_switches(Switches { charge: false, discharge: true })?;"
        "assert!(sim.device(0).discharge_fet() && !sim.device(0).charge_fet());"
    )]
    pub async fn set_switches(&mut self, switches: Switches) -> Outcome<(), T>
    where
        C: ability::Switches,
    {
        self.chip().require(Ability::Switches)?;
        let (known, is_started) =
            (self.driver.bus.devices, self.driver.pack.phase != Phase::Stopped);
        self.driver.bus.devices = known.max(1);
        let outcome = self.driver.family().set_switches(switches, is_started).await;
        self.driver.bus.devices = known;
        outcome
    }

    /// The FETs as the chip drives them now.
    pub async fn switches(&mut self) -> Outcome<Switches, T>
    where
        C: ability::Switches,
    {
        self.chip().require(Ability::Switches)?;
        self.device(Node::FIRST)?;
        self.driver.family().read_switches().await
    }

    fn shunt(&self, config: &Config<'_, C>) -> Result<Microohms, Refusal> {
        self.device(Node::FIRST)?;
        if self.driver.pack.has_shunt { config.usable_shunt() } else { Err(Refusal::Board) }
    }
}
