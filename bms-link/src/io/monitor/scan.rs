//! Reading a whole pack one channel at a time, for protocols that have a broadcast read.

use super::{
    super::{Outcome, Sequences, Transport, flavor},
    Monitor,
    measure::Results,
};
use crate::cells::{count_bits, lowest_bits};
use crate::{Chip, Reading, roles::Roles};
use bms_regs::{Microvolts, NoValue, plumbing::Role};

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Monitor<C, T, N> {
    /// Fills `voltages`, which has one entry a cell. After an error, they are of no use.
    pub(super) async fn scan_by_channel(
        &mut self,
        voltages: &mut [Reading<Microvolts>],
    ) -> Outcome<(), T> {
        let chip = self.bus.chip;
        let mut used = 0;
        for node in self.nodes() {
            self.begin_reading(node, Results::Cells, Role::Cell).await?;
            used |= self.record(node)?.connected;
        }
        let mut words = [0; N];
        for (channel, result) in (0..32).zip(chip.role(Role::Cell).iter()) {
            if used >> channel & 1 == 0 {
                continue;
            }
            self.bus.fetch_all(result.address, &mut words).await?;
            let mut first_cell = 0;
            for (device, &word) in self.devices.iter().zip(&words).take(self.bus.devices.into()) {
                let below = count_bits(device.connected & lowest_bits(channel.into()));
                if device.connected >> channel & 1 != 0
                    && let Some(cell) = voltages.get_mut(first_cell + usize::from(below))
                {
                    let disturbed = <C::Family as Sequences>::disturbed_channels(&device.state);
                    *cell = cell_reading(chip, channel, word, disturbed);
                }
                first_cell += usize::from(count_bits(device.connected));
            }
        }
        for node in self.nodes() {
            self.end_reading(node, Results::Cells).await?;
        }
        Ok(())
    }
}

#[inline(always)]
pub(super) fn cell_reading(
    chip: impl Chip,
    channel: u8,
    word: u16,
    disturbed: u32,
) -> Reading<Microvolts> {
    if disturbed.wrapping_shr(channel.into()) & 1 != 0 {
        return Err(NoValue::Disturbed);
    }
    chip.reading(Role::Cell, channel, word).map(|value| Microvolts(value as i32))
}
