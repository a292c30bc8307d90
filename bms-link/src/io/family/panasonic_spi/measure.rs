//! Latching and reading results. The chip scans without end, since its voltage limits need that.

use super::{
    super::super::{Outcome, Transport, flavor},
    Driver, NODE,
};
use crate::{Cause, Chip, Error, Reading, Refusal, charge::Average, roles::Roles};
use bms_regs::{
    Nanovolts, NoValue,
    family::PanasonicSpi,
    plumbing::{Field, Param, Role},
};
use core::mem::replace;

#[flavor(AFIT)]
impl<C: Chip<Family = PanasonicSpi>, T: Transport, const N: usize> Driver<'_, C, T, N> {
    pub(super) async fn start_measurement(&mut self) -> Outcome<u32, T> {
        // In standby nothing is scanned, and a latch might hand over the last scan before it.
        if !self.holds(Role::Active).await? {
            return Err(Error::NotReady { node: NODE });
        }
        // The latch takes the scan that is running. After this wait, that one began within this call.
        self.0.bus.wait(Param::ConversionTime).await;
        if self.0.state.masked && self.0.record(NODE)?.balancing != 0 {
            self.unmask().await?;
        }
        self.latch(self.scan_latches()?).await?;
        Ok(self.0.bus.chip.number(Param::ConversionTime))
    }

    pub(super) async fn finish_measurement(&mut self) -> Outcome<(), T> {
        let latches = self.scan_latches()?;
        if (self.0.bus.get(NODE, latches).await? ^ latches.idle) & latches.mask == 0 {
            return Ok(());
        }
        self.check_configured().await?;
        Err(Error::NotReady { node: NODE })
    }

    /// Leaves out a gap in the pack where a second burst is shorter than the gap's words.
    pub(super) async fn read_cells(
        &mut self,
        mut channel: u8,
        mut words: &mut [u16],
    ) -> Outcome<(), T> {
        let connected = self.0.record(NODE)?.connected;
        let from = |channel: u8| connected.unbounded_shr(channel.into());
        while !words.is_empty() {
            let mut end = channel + 1;
            while from(channel) & 1 != 0 && from(end) & 0b111 != 0 {
                end += 1;
            }
            let part = words.split_off_mut(..usize::from(end - channel)).ok_or(Refusal::Buffer)?;
            if from(channel) & 1 != 0 {
                self.0.bus.get_words(NODE, Role::Cell, channel, part).await?;
            }
            channel = end;
        }
        Ok(())
    }

    /// A voltage across the shunt. The last code at each end also stands for all beyond it.
    #[inline(always)]
    pub(super) async fn read_shunt(&mut self, role: Role) -> Outcome<Reading<Nanovolts>, T> {
        let chip = self.0.bus.chip;
        let mut words = [0; 4];
        let words = words.get_mut(..chip.role(role).count().into()).ok_or(Refusal::Unsupported)?;
        self.0.bus.get_words(NODE, role, 0, words).await?;
        let scale = chip.scale(role, words.first().copied().unwrap_or(0));
        Ok(chip.join(role, words).and_then(|code| match scale.decode(code as u32)? {
            top if top == scale.max => Err(NoValue::ClampedHigh),
            bottom if bottom == scale.min => Err(NoValue::ClampedLow),
            within => Ok(Nanovolts(within as i32)),
        }))
    }

    pub(super) async fn read_average(&mut self) -> Outcome<Average, T> {
        let chip = self.0.bus.chip;
        let done = chip.field(Role::WindowDone)?;
        let status = self.0.bus.get(NODE, done).await?;
        let mut mean = None;
        if done.get(status) != 0 {
            // The flag goes first, so that a failure loses the window and never counts it twice.
            self.0.charge_continues = false;
            self.0.bus.put(NODE, done, done.unchanged(status) ^ done.mask).await?;
            self.latch(chip.field(Role::WindowLatch)?).await?;
            self.0.bus.wait(Param::WindowLatchTime).await;
            // The flag was not cleared, or the next window has ended and may be the one latched.
            if done.get(self.0.bus.get(NODE, done).await?) != 0 {
                return Err(Error::WriteInDoubt { node: NODE, cause: Cause::Unconfirmed });
            }
            mean = Some(self.read_shunt(Role::WindowMean).await?);
        }
        Ok(Average::Window {
            mean,
            length_us: chip.number(Param::WindowTime),
            longest_us: chip.number(Param::ChargeTime),
        })
    }

    #[inline(always)]
    fn scan_latches(&self) -> Result<Field, Refusal> {
        let chip = self.0.bus.chip;
        let voltage = chip.field(Role::VoltageLatch)?;
        Ok(match chip.field(Role::CurrentLatch) {
            Ok(Field { mask, value, .. }) if self.0.has_shunt => {
                Field { mask: voltage.mask | mask, value: voltage.value | value, ..voltage }
            }
            _ => voltage,
        })
    }

    /// Fires latches, and proves that the chip has heard it.
    ///
    /// A latch leaves no trace, and old results look like new ones. But the balancing switch shares
    /// its register: one write turns it over, and the latch's own write turns it back. While it rests
    /// at off, or a measurement has paused it, no channel is chosen and the circuit has no power, so
    /// no current flows. Otherwise it only interrupts balancing that was asked for.
    async fn latch(&mut self, latches: Field) -> Outcome<(), T> {
        let receipt = self.0.bus.chip.field(Role::BalanceOn)?;
        let device = self.0.record(NODE)?;
        let balances = device.balancing != 0;
        let rest = if balances { receipt.value } else { !receipt.value };
        let was_unsettled = replace(&mut device.unsettled, true);
        if was_unsettled && !balances {
            // A call that failed may have left channels chosen.
            self.open_switches().await?;
        }
        let word = self.word_with(receipt, rest).await?;
        self.0.bus.put(NODE, receipt, word ^ receipt.mask).await?;
        self.0.bus.put(NODE, receipt, latches.apply(word)).await?;
        self.0.record(NODE)?.unsettled = was_unsettled;
        Ok(())
    }
}
