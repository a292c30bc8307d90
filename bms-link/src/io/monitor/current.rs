//! The pack's current path, which the first device watches: its shunt and its FETs.

use super::{
    super::{Outcome, Sequences, Transport, flavor},
    Monitor,
    measure::Results,
};
use crate::{ChargeSample, Chip, Config, Node, Reading, Refusal, Switches, charge, roles::Roles};
use bms_regs::{
    Microamperes, Microohms, Microseconds, ability,
    plumbing::{Ability, Param, Role},
};

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Monitor<C, T, N> {
    /// The current at the last measurement. It is positive while the chip's positive sense pin is
    /// above its negative one; whether that is charging depends on the board.
    pub async fn current(&mut self, config: &Config<'_, C>) -> Outcome<Reading<Microamperes>, T>
    where
        C: ability::Current,
    {
        self.bus.chip.require(Ability::Current)?;
        let shunt = self.shunt(config)?;
        self.begin_reading(Node::FIRST, Results::Current, Role::Shunt).await?;
        let voltage = C::Family::read_shunt(self).await?;
        self.end_reading(Node::FIRST, Results::Current).await?;
        Ok(voltage.and_then(|voltage| charge::current(voltage, shunt)))
    }

    /// Reads the chip's averaging channel, for a [`ChargeCounter`](crate::ChargeCounter). It is
    /// due once every [`charge_period`](Self::charge_period), and needs no measurement.
    pub async fn charge_sample(&mut self, config: &Config<'_, C>) -> Outcome<ChargeSample, T>
    where
        C: ability::Charge,
    {
        self.bus.chip.require(Ability::Charge)?;
        let shunt = self.shunt(config)?;
        let continues = self.charge_continues;
        let average = C::Family::read_average(self).await?;
        C::Family::check_configured(self, Node::FIRST).await?;
        self.charge_continues = true;
        Ok(ChargeSample { shunt, continues, average })
    }

    /// How often [`charge_sample`](Self::charge_sample) is due: half of the time after which
    /// charge can go uncounted.
    pub fn charge_period(&self) -> Microseconds
    where
        C: ability::Charge,
    {
        Microseconds((self.bus.chip.number(Param::ChargeTime) / 2).into())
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
    pub async fn set_switches(&mut self, switches: Switches) -> Outcome<(), T>
    where
        C: ability::Switches,
    {
        self.bus.chip.require(Ability::Switches)?;
        let known = self.bus.devices;
        self.bus.devices = known.max(1);
        let outcome = C::Family::set_switches(self, switches).await;
        self.bus.devices = known;
        outcome
    }

    /// The FETs as the chip drives them now.
    pub async fn switches(&mut self) -> Outcome<Switches, T>
    where
        C: ability::Switches,
    {
        self.bus.chip.require(Ability::Switches)?;
        self.device(Node::FIRST)?;
        let switches = C::Family::read_switches(self).await?;
        C::Family::check_configured(self, Node::FIRST).await?;
        Ok(switches)
    }

    fn shunt(&self, config: &Config<'_, C>) -> Result<Microohms, Refusal> {
        self.device(Node::FIRST)?;
        if self.has_shunt { config.usable_shunt() } else { Err(Refusal::Board) }
    }
}
