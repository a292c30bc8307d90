//! The pack's current path, with its shunt, its FETs and their outputs.

use super::super::driver::{CurrentPath, Results};
use super::super::{Outcome, Transport, flavor};
use super::{Monitor, Phase};
use crate::self_test::Mode;
use crate::view::{Roles, View, settings};
use crate::{
    ChargeSample, Chip, Config, Node, Reading, Refusal, Switches, addresses::Addresses, charge,
};
use crate::{pack::Mark, settings::Setting};
use bms_regs::{Microamperes, Microohms, Microseconds, ability, plumbing::Ability};

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize, S: Mode> Monitor<C, T, N, S> {
    /// The current at the last measurement. It is positive while the chip's positive sense pin is
    /// above its negative one; whether that is charging depends on the board, and
    /// [`Config::shunt_reversed`] turns it over.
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
        self.read_current(config).await
    }

    pub(super) async fn read_current(
        &mut self,
        config: &Config<'_, C>,
    ) -> Outcome<Reading<Microamperes>, T> {
        let chip = self.chip();
        chip.require(Ability::Current)?;
        let (node, shunt) = self.shunt(config)?;
        self.begin_reading(node, Results::Current, Addresses::of(chip.shunt(), 0).get(0)).await?;
        let voltage = self.driver.family().read_shunt(node).await;
        let voltage = self.end_reading(node, Results::Current, voltage)?;
        let voltage = self.unless_tested(node, Results::Current, voltage);
        Ok(voltage.and_then(|voltage| charge::current(voltage, shunt)))
    }

    /// Reads the chip's averaging channel, for a [`ChargeCounter`](crate::ChargeCounter). It is
    /// due once every [`charge_period`](Self::charge_period), and needs no measurement.
    pub async fn charge_sample(&mut self, config: &Config<'_, C>) -> Outcome<ChargeSample, T>
    where
        C: ability::Charge,
    {
        self.chip().require(Ability::Charge)?;
        let (node, shunt) = self.shunt(config)?;
        let continues = self.driver.pack.devices[node].is(Mark::Counting);
        let average = self.driver.family().read_average(node).await?;
        let is_true = !self.tests.disturbs(node, Results::Current);
        self.driver.pack.devices[node].set(Mark::Counting, is_true);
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

    /// Turns just these high-voltage outputs on, with bit 0 for the first, and confirms it. During an
    /// alarm, [`Config::outputs_on_alarm`] takes its place; [`outputs`](Self::outputs) tells.
    ///
    /// An order to turn all off goes out in every state, also from a monitor that is not started.
    ///
    /// # Errors
    ///
    /// Unless the call was refused, all were then sent the order to go off.
    #[doc = example!(an49503a,
        "// The first output drives the precharge FET."
        "monitor.set_outputs(&config, 0b01)?;"
        "assert_eq!(monitor.outputs()?, 0b01);"
    )]
    pub async fn set_outputs(&mut self, config: &Config<'_, C>, on: u8) -> Outcome<(), T>
    where
        C: ability::Outputs,
    {
        self.chip().require(Ability::Outputs)?;
        if u32::from(on) & !settings::all_outputs(self.chip()) != 0 {
            return Err(Refusal::Value.into());
        }
        if on != 0 {
            self.device(Node::FIRST)?;
        }
        let (known, on_alarm) =
            (self.driver.bus.devices, config.asked.get(Setting::OutputsOnAlarm));
        self.driver.bus.devices = known.max(1);
        let outcome = self.driver.family().set_outputs(on.into(), on_alarm).await;
        self.driver.bus.devices = known;
        outcome
    }

    /// The high-voltage outputs that the chip has on now, with bit 0 for the first.
    pub async fn outputs(&mut self) -> Outcome<u8, T>
    where
        C: ability::Outputs,
    {
        self.chip().require(Ability::Outputs)?;
        self.device(Node::FIRST)?;
        self.driver.family().read_outputs().await.map(|on| on as u8)
    }

    /// The device that has the shunt, and its resistance with its sign.
    fn shunt(&self, config: &Config<'_, C>) -> Outcome<(Node, Microohms), T> {
        self.check_node(Node::FIRST)?;
        let node = self.driver.pack.shunt().ok_or(Refusal::Board)?;
        self.device(node)?;
        Ok((node, config.signed_shunt()?))
    }
}
