//! Thermistors on the chip's own pull-ups, whose measured values lie in its fuses.

use super::{
    super::super::{Outcome, Transport, flavor},
    Driver, NODE,
};
use crate::{Chip, Reading, Refusal, cells::lowest_bits, roles::Roles};
use bms_regs::{
    Microohms, NoValue,
    family::PanasonicSpi,
    plumbing::{Param, Role},
};

pub(super) const MAX_THERMISTORS: usize = 8;

/// How many thermistors the description has everything for.
#[inline(always)]
pub(super) fn capacity(chip: impl Chip) -> usize {
    let inputs = chip.role(Role::Aux).count().min(chip.role(Role::PullUp).count());
    let trimmed = 1 + chip.list(Param::PullUpOffsets).len() / 3;
    trimmed.min(chip.list(Param::PinResistances).len()).min(inputs.into()).min(MAX_THERMISTORS)
}

#[flavor(AFIT)]
impl<C: Chip<Family = PanasonicSpi>, T: Transport, const N: usize> Driver<'_, C, T, N> {
    pub(super) async fn connect_thermistors(&mut self) -> Outcome<(), T> {
        let chip = self.0.bus.chip;
        self.switch(Role::SupplySelect, true).await?;
        let first = self.read_trim(chip.list(Param::PullUpTrim).as_chunks().0).await?;
        let mut offsets = chip.list(Param::PullUpOffsets).as_chunks().0.chunks(1);
        let pull_ups = chip.role(Role::PullUp).iter().take(self.0.thermistors.into());
        for (input, pull_up) in pull_ups.enumerate() {
            self.set(pull_up, pull_up.mask).await?;
            let parts = if input == 0 { None } else { offsets.next() };
            let trim = first.saturating_add(self.read_trim(parts.unwrap_or_default()).await?);
            *self.0.state.trims.get_mut(input).ok_or(Refusal::Board)? = trim;
        }
        Ok(())
    }

    pub(super) async fn read_thermistors(
        &mut self,
        resistances: &mut [Reading<Microohms>],
    ) -> Outcome<(), T> {
        let chip = self.0.bus.chip;
        let mut words = [0; MAX_THERMISTORS];
        let words = words.get_mut(..resistances.len()).ok_or(Refusal::Board)?;
        self.0.bus.get_words(NODE, Role::Aux, 0, words).await?;
        let supply = self.0.bus.get_value(NODE, Role::PullUpSupply).await?;

        let boards = self.0.state.trims.iter().zip(chip.list(Param::PinResistances));
        for (input, ((resistance, &word), (&trim, &pin))) in
            (0..).zip(resistances.iter_mut().zip(&*words).zip(boards))
        {
            let pull_up = Microohms::from_ohms(chip.number(Param::PullUpNominal)).0
                + i64::from(trim) * i64::from(chip.number(Param::PullUpStep));
            *resistance = chip.decode(Role::Aux, input, word).and_then(|voltage| {
                // The supply can lie above the converter's range, and an open input with it.
                let clamped = voltage == chip.scale(Role::Aux, word).max;
                let (supply, pin) = (supply?, Microohms::from_ohms(pin).0);
                // Within the converter's error of either end, a sensor cannot be told from a defect.
                let margin = i64::from(chip.number(Param::ThermistorMarginMicrovolts));
                let is_clear = voltage < supply - margin
                    && (voltage - margin).saturating_mul(pull_up) > supply.saturating_mul(pin);
                let lower = lower_leg(voltage, supply, pull_up, pin);
                lower.filter(|_| is_clear && !clamped).ok_or(NoValue::OutOfRange)
            });
        }
        Ok(())
    }

    /// A signed code from its parts, each a fuse address, a lowest bit and a width.
    async fn read_trim(&mut self, parts: &[[u32; 3]]) -> Outcome<i16, T> {
        let data = self.0.bus.chip.field(Role::FuseData)?;
        let (mut code, mut spare) = (0u32, u32::BITS);
        for &[address, lowest, width] in parts {
            self.set_code(Role::FuseAddress, address as u16).await?;
            let word = u32::from(data.get(self.read_twice(data, data.mask).await?));
            code = code.unbounded_shl(width) | word.unbounded_shr(lowest) & lowest_bits(width);
            spare = spare.saturating_sub(width);
        }
        Ok((code.unbounded_shl(spare) as i32).unbounded_shr(spare) as i16)
    }
}

/// The thermistor of a divider, where `pin` is the part of the pull-up below the measured point.
fn lower_leg(voltage: i64, supply: i64, pull_up: i64, pin: i64) -> Option<Microohms> {
    let positive = |value: i64| u64::try_from(value).ok();
    let below = positive(voltage)?
        .checked_mul(positive(pull_up - pin)?)?
        .checked_div(positive(supply - voltage)?)?;
    i64::try_from(below.checked_sub(positive(pin)?)?).ok().map(Microohms)
}
