//! The current channel and the coulomb counter (sections 9.6 and 9.7).

use super::*;
use crate::charge::Average;
use bms_regs::Nanovolts;

/// The most registers that a sample or the sum is spread over.
const MAX_PARTS: usize = 8;

#[flavor(AFIT)]
impl<C: Chip<Family = Bcc>, T: Transport, const N: usize> CurrentPath<T> for Driver<Bcc, C, T, N> {
    async fn read_shunt(&mut self, node: Node) -> Outcome<Reading<Nanovolts>, T> {
        let (chip, mut words) = (self.bus.chip, [0; MAX_PARTS]);
        let words = words.get_mut(..chip.shunt().count().into()).ok_or(Refusal::Unsupported)?;
        self.bus.fetch(node, &Addresses::of(chip.shunt(), 0), words, None).await?;
        let beside = chip
            .shunt()
            .iter()
            .zip(&*words)
            .find(|(part, _)| part.address == chip.shunt_saturated().address);
        let flags = match beside {
            Some((_, &word)) => word,
            None => self.bus.get(node, chip.shunt_saturated().address).await?,
        };
        let voltage =
            chip.shunt_code(words).and_then(|code| chip.shunt_scale().decode(code as u32));
        Ok(voltage.and_then(|nanovolts| {
            match (chip.shunt_saturated().get(flags), chip.shunt_unsteady().get(flags)) {
                (0, 0) => Ok(Nanovolts(nanovolts as i32)),
                (0, _) => Err(NoValue::Invalid),
                _ if nanovolts < 0 => Err(NoValue::ClampedLow),
                _ => Err(NoValue::ClampedHigh),
            }
        }))
    }

    /// The counter's registers stay frozen until another one is read. That one is the counter's mode,
    /// in which a read destroys nothing, and so can be repeated.
    async fn read_average(&mut self, node: Node) -> Outcome<Average, T> {
        let (chip, [mut addresses, mut words]) = (self.bus.chip, [[0; 2 + MAX_PARTS]; 2]);
        let fields =
            [chip.charge_mode(), chip.charge_samples()].into_iter().chain(chip.charge_sum().iter());
        addresses.iter_mut().zip(fields).for_each(|(address, field)| *address = field.address);
        let wanted = words
            .get_mut(..2 + usize::from(chip.charge_sum().count()))
            .ok_or(Refusal::Unsupported)?;
        self.bus.fetch(node, &Addresses::List(&addresses), wanted, Some(Repeat::Safe)).await?;
        let [mode, samples, sum @ ..] = words;
        if !chip.charge_mode().holds(mode) {
            return Err(Cause::Unconfirmed.at(node));
        }
        let sum = chip.charge_code(&sum).map_err(|_| Error::NotReady { node })?;
        let scale = chip.shunt_scale();
        let most_samples = (i32::MAX as u32).unbounded_shr((scale.last >> 1).count_ones());
        Ok(Average::Totals {
            sum: sum as u32,
            samples: chip.charge_samples().get(samples),
            step: Nanovolts(scale.decode(1).map_err(|_| Refusal::Unsupported)? as i32),
            most_samples: u16::try_from(most_samples).unwrap_or(u16::MAX),
            longest_us: chip.sample_time().saturating_mul(u16::MAX.into()),
        })
    }
}
