//! NXP's battery cell controllers. Sections are those of the MC33772C data sheet, Rev. 4.1.

mod current;
mod life;
mod measure;
mod open_wires;
mod protocol;
mod spi;
mod tpl;

use super::*;
use crate::frame::bcc::{self as frame, Command, Frame};
use crate::plan::bcc::{self as plans, Run, State};
use crate::view::bcc::BccView;
use bms_regs::family::Bcc;

family!(Bcc, State<N>);

#[flavor(AFIT)]
impl<C: Chip<Family = Bcc>, T: Transport, const N: usize> Lifecycle<C, T> for Driver<Bcc, C, T, N> {
    fn check_board(chip: C, thermistors: u16, _: u32) -> Result<(), Refusal> {
        let inputs = lowest_bits(chip.thermistor().count().into());
        if u32::from(thermistors) & !inputs == 0 { Ok(()) } else { Err(Refusal::Board) }
    }

    async fn start(&mut self, config: &Config<'_, C>, _: bool) -> Outcome<(), T> {
        let numbered = self.bus.enumerate(config.devices.len() as u8).await;
        self.accept_numbering(config.devices.len() as u8, numbered)?;
        self.set_up(Node::ALL, config).await
    }

    async fn set_up(&mut self, to: Node, _: &Config<'_, C>) -> Outcome<(), T> {
        let chip = self.bus.chip;
        // Without an EEPROM its flag is always set. With one, the chip runs without the board's settings.
        let mut nodes = Walk::to(to);
        while let Some(node) = nodes.next(&self.bus) {
            if chip.eeprom_present().mask != 0
                && chip.eeprom_flag().mask != 0
                && self.bus.get(node, chip.eeprom_present().address).await?
                    & chip.eeprom_present().mask
                    != 0
            {
                let flags = self.bus.get(node, chip.eeprom_flag().address).await?;
                self.state.devices[node].bad_eeprom = flags & chip.eeprom_flag().mask != 0;
            }
        }
        let (state, pack) = (&self.state, &self.pack);
        self.bus.send(to, &move |plan| state.configure(plan, pack)).await
    }

    /// A chip keeps its number in sleep, and any traffic may have woken it since.
    async fn keep_alive(&mut self) -> Outcome<(), T> {
        let chip = self.bus.chip;
        let mut nodes = Walk::ALL;
        while let Some(node) = nodes.next(&self.bus) {
            if chip.shows_sleep(self.bus.get(node, chip.previous_mode().address).await?) {
                return Err(Error::Reset { node });
            }
        }
        Ok(())
    }

    /// No frame follows the order, since a slow one on SPI would wake the chip again.
    async fn sleep(&mut self) -> Outcome<(), T> {
        let chip = self.bus.chip;
        // The current's limits act only in sleep, and at their reset value any current trips them.
        if let Some(node) = self.pack.shunt().filter(|&node| self.bus.reaches(node)) {
            self.pack.devices[node].set(Mark::Shunt, false);
            self.restore(node).await?;
        }
        let order = chip.order(chip.sleep(), 1);
        self.bus.tell_ends(Node::ALL, order.address, order.word).await?;
        // A chip first ends its conversion, and would miss a wake-up until then.
        self.bus.wait(chip.conversion_time()).await;
        Ok(())
    }

    fn restore(&mut self, node: Node) -> later!(Outcome<(), T>) {
        self.balance(node, 0, None)
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = Bcc>, T: Transport, const N: usize> Protecting<C, T>
    for Driver<Bcc, C, T, N>
{
    async fn protect(&mut self, to: Node, config: &Config<'_, C>, codes: &Codes) -> Outcome<(), T> {
        self.state.note(self.bus.chip, config, codes);
        let (state, pack) = (&self.state, &self.pack);
        self.bus.send(to, &move |plan| state.protect(plan, pack, config, codes)).await
    }

    async fn read_faults(&mut self, node: Node, faults: &mut Faults<C>) -> Outcome<(), T> {
        self.read_flags(node, faults).await?;
        faults.implied = faults.implied | FaultSet::from_limits(self.state.devices[node].stashed);
        if self.state.devices[node].bad_eeprom {
            faults.implied = faults.implied.with(Fault::Internal);
        }
        Ok(())
    }

    /// On TPL nothing acknowledges a write, and a flag whose cause lasts cannot confirm one. So the
    /// flags are read again, and named ones that are still there get one more write.
    async fn clear_faults(
        &mut self,
        node: Node,
        faults: &mut Faults<C>,
        named: FaultSet,
    ) -> Outcome<(), T> {
        let mut is_last = T::Wire::IS_SPI;
        loop {
            self.read_flags(node, faults).await?;
            if !self.clear_flags(node, &faults.words, named).await? || is_last {
                self.state.devices[node].stashed &= !named.limits();
                return Ok(());
            }
            is_last = true;
        }
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = Bcc>, T: Transport, const N: usize> Balancing<C, T> for Driver<Bcc, C, T, N> {
    fn check_balancing(_: C, _: CellSet, _: Option<u16>) -> Result<(), Refusal> {
        Ok(())
    }

    async fn balance(
        &mut self,
        node: Node,
        channels: u32,
        timers: Option<&Timers>,
    ) -> Outcome<(), T> {
        let run = Run { before: self.state.enabled[node], channels, timers };
        self.state.enabled[node] |= channels;
        let (state, pack) = (&self.state, &self.pack);
        self.bus.send(node, &move |plan| state.balance(plan, pack, run, T::Wire::IS_SPI)).await?;
        self.state.devices[node].under_test = false;
        if channels != 0 {
            self.state.enabled[node] = channels;
        }
        Ok(())
    }

    async fn read_balancing(&mut self, node: Node) -> Outcome<u32, T> {
        let chip = self.bus.chip;
        self.bus.get_channels(node, &chip.balance_status()).await
    }

    fn confirm_stop(&mut self, node: Node) -> later!(Outcome<(), T>) {
        self.bus.send(node, &|plan| plans::expect_balancing(plan, 0))
    }
}
