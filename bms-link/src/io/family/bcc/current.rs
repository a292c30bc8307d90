//! The current channel and the coulomb counter of the first device (sections 9.6 and 9.7).

use super::*;
use crate::{Reading, Refusal, charge::Average};
use bms_regs::{Nanovolts, NoValue};

/// The most registers that a sample or the sum is spread over.
const MAX_PARTS: usize = 8;

#[flavor(AFIT)]
pub async fn switch_on<C: Chip<Family = Bcc>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
) -> Outcome<(), T> {
    if monitor.bus.chip.field(Role::ChargeMode).is_ok_and(|mode| !mode.holds(mode.reset)) {
        monitor.bus.apply(Node::FIRST, Role::ChargeMode).await?;
    }
    control::rest(monitor, Node::FIRST).await?;
    monitor.bus.wait(Param::CurrentStartTime).await;
    Ok(())
}

/// Clears the flags of the last sample, which would stay. If the write is lost, they only keep a
/// good sample from counting.
#[flavor(AFIT)]
#[inline(always)]
pub async fn clear_doubts<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
) -> Outcome<(), T> {
    let saturated = bus.chip.field(Role::ShuntSaturated)?;
    let word = bus.chip.field(Role::ShuntUnsteady)?.put(saturated.put(saturated.fresh(), 0), 0);
    bus.store(Node::FIRST, saturated.address, word, 0, Repeat::Safe).await
}

#[flavor(AFIT)]
pub async fn read_sample<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
) -> Outcome<Reading<Nanovolts>, T> {
    let chip = bus.chip;
    let (saturated, unsteady) =
        (chip.field(Role::ShuntSaturated)?, chip.field(Role::ShuntUnsteady)?);
    let parts = chip.role(Role::Shunt);
    let mut words = [0; MAX_PARTS];
    let words = words.get_mut(..parts.count().into()).ok_or(Refusal::Unsupported)?;
    bus.get_words(Node::FIRST, Role::Shunt, 0, words).await?;
    let beside = parts.iter().zip(&*words).find(|(part, _)| part.address == saturated.address);
    let flags = match beside {
        Some((_, &word)) => word,
        None => bus.get(Node::FIRST, saturated).await?,
    };

    let code = chip.join(Role::Shunt, words);
    let voltage = code.and_then(|code| chip.scale(Role::Shunt, 0).decode(code as u32));
    Ok(voltage.and_then(|nanovolts| match (saturated.get(flags), unsteady.get(flags)) {
        (0, 0) => Ok(Nanovolts(nanovolts as i32)),
        (0, _) => Err(NoValue::Invalid),
        _ if nanovolts < 0 => Err(NoValue::ClampedLow),
        _ => Err(NoValue::ClampedHigh),
    }))
}

/// The counter's registers stay frozen until another one is read. That one is the counter's mode,
/// in which a read destroys nothing, and so can be repeated.
#[flavor(AFIT)]
pub async fn read_totals<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
) -> Outcome<Average, T> {
    let chip = bus.chip;
    let (mode, samples) = (chip.field(Role::ChargeMode)?, chip.field(Role::ChargeSamples)?);
    let parts = chip.role(Role::ChargeSum);
    let mut addresses = [0; 2 + MAX_PARTS];
    for (address, field) in
        addresses.iter_mut().zip([mode, samples].into_iter().chain(parts.iter()))
    {
        *address = field.address;
    }
    let mut words = [0; 2 + MAX_PARTS];
    let wanted = words.get_mut(..2 + usize::from(parts.count())).ok_or(Refusal::Unsupported)?;
    bus.fetch(Node::FIRST, Addresses::List(&addresses), wanted, Repeat::Safe).await?;

    let [held_mode, held_samples, sum @ ..] = words;
    if !mode.holds(held_mode) {
        return Err(Cause::Unconfirmed.at(Node::FIRST));
    }
    let sum =
        chip.join(Role::ChargeSum, &sum).map_err(|_| Error::NotReady { node: Node::FIRST })?;
    let scale = chip.scale(Role::Shunt, 0);
    let most_samples = (i32::MAX as u32).unbounded_shr((scale.last >> 1).count_ones());
    Ok(Average::Totals {
        sum: sum as u32,
        samples: samples.get(held_samples),
        step: Nanovolts(scale.decode(1).map_err(|_| Refusal::Unsupported)? as i32),
        most_samples: u16::try_from(most_samples).unwrap_or(u16::MAX),
        longest_us: chip.number(Param::SampleTime).saturating_mul(u16::MAX.into()),
    })
}
