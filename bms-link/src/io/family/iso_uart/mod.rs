//! Infineon's iso UART.
//!
//! A device that resets or sleeps loses its number and falls silent, so whatever answers under a
//! number has kept its configuration.

mod balance;
mod chain;
mod faults;
mod line;
mod measure;

use super::*;
use crate::plan::iso_uart::{self as plans, LAST_NODE, State};
use crate::view::iso_uart::IsoUartView;
use bms_regs::family::IsoUart;

family!(IsoUart, State<N>);

#[flavor(AFIT)]
impl<C: Chip<Family = IsoUart>, T: Transport, const N: usize> Lifecycle<C, T>
    for Driver<IsoUart, C, T, N>
{
    fn check_board(chip: C, thermistors: u8, settling_us: u32) -> Result<(), Refusal> {
        if thermistors > chip.thermistor_resistance().count()
            || u16::from(thermistors) > chip.thermistor_count().get(u16::MAX)
        {
            return Err(Refusal::Board);
        }
        chip.settling_code(settling_us).map(drop)
    }

    async fn start(&mut self, config: &Config<'_, C>, saves_faults: bool) -> Outcome<(), T> {
        let (chip, count) = (self.bus.chip, config.devices.len() as u8);
        // Whatever is wrong with the chain, the start-up that follows will say.
        if saves_faults && let Err(error @ Error::Transport { .. }) = self.save_faults(count).await
        {
            return Err(error);
        }
        self.bus.enumerate(count).await?;
        self.bus.send(Node::ALL, &crate::plan::expect_part).await?;
        self.state.delay = chip.settling_code(self.pack.settling_us)?;
        self.state.watchdog = chip.watchdog().get(u16::MAX);
        self.state.held = Some(chip.start_cells().fresh());
        self.feed(Node::ALL, self.state.watchdog).await?;
        // A device that fell asleep just before the reset has missed it.
        let mut index = 0;
        while let Some(kept) =
            chip.kept_settings().get(index).map(|kept| Write::whole(kept, kept.fresh()))
        {
            self.set_all(kept).await?;
            index += 1;
        }
        let mut connected = 0;
        for node in self.bus.nodes() {
            let pack = &self.pack;
            connected |= pack.devices[node].connected;
            self.bus.send(node, &move |plan| plans::configure(plan, pack)).await?;
            self.write_unverified(node, true).await?;
        }
        let (cells, count) = (
            chip.multiread_cells(),
            chip.cell().count().wrapping_sub(connected.trailing_zeros() as u8),
        );
        if chip.multiread().address != crate::view::ABSENT.address
            && cells.mask != 0
            && u16::from(count) <= cells.get(u16::MAX)
        {
            self.set_all(Write::whole(cells, cells.put(cells.fresh(), count.into()))).await?;
            self.state.multiread = count;
        }
        // The reset itself can leave a flag, and so can a round robin before the cells were enabled.
        // No limit is armed yet, so a repeat loses nothing.
        for index in (0..=chip.faults().registers.len()).rev() {
            if let Some(clearing) = chip.clearing(index) {
                self.set_all(clearing).await?;
            }
        }
        self.feed(Node::ALL, self.state.watchdog).await
    }

    /// A device on a timed run is not fed: its extended watchdog outlasts the run.
    async fn keep_alive(&mut self) -> Outcome<(), T> {
        let chip = self.bus.chip;
        let is_any_extended = chip.has_extended_watchdog()
            && self.state.devices.0.iter().any(|device| device.extended);
        for node in self.bus.nodes() {
            if !self.state.devices[node].extended {
                self.feed(if is_any_extended { node } else { Node::ALL }, self.state.watchdog)
                    .await?;
            } else if self.pack.devices[node].balancing == 0
                || self.read_balancing(node).await? == 0
            {
                self.pack.devices[node].balancing = 0;
                self.stop_balancing(node).await?;
            }
            if !is_any_extended {
                break;
            }
        }
        Ok(())
    }

    /// Any further traffic would wake the chain again. If the command is lost, the watchdog does it.
    async fn sleep(&mut self) -> Outcome<(), T> {
        let order = command(self.bus.chip.sleep());
        match self.bus.uart_write(Node::ALL, order.address, order.word).await {
            Err(Error::Link { cause: Cause::NoReply, .. }) => Ok(()),
            other => other,
        }
    }

    async fn restore(&mut self, node: Node) -> Outcome<(), T> {
        match self.pack.devices[node].balancing {
            0 => self.balance(node, 0, None).await,
            channels => self.resume_balancing(node, channels).await,
        }
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = IsoUart>, T: Transport, const N: usize> CurrentPath<T>
    for Driver<IsoUart, C, T, N>
{
}

#[flavor(AFIT)]
impl<C: Chip<Family = IsoUart>, T: Transport, const N: usize> Driver<IsoUart, C, T, N> {
    fn set_all(&mut self, write: Write) -> later!(Outcome<(), T>) {
        self.bus.write_whole(Node::ALL, write, 0, Repeat::Safe)
    }

    /// Sets a watchdog. One that missed this and still passes has enough left to last until the next.
    fn feed(&mut self, to: Node, code: u16) -> later!(Outcome<(), T>) {
        let (watchdog, margin) = (self.bus.chip.watchdog(), self.bus.chip.watchdog_margin());
        let write = Write {
            confirm: watchdog.mask,
            ..Write::whole(watchdog, watchdog.put(watchdog.fresh(), code))
        };
        self.bus.write_whole(to, write, watchdog.put(0, 1 + code / margin), Repeat::Safe)
    }

    /// Starts the round robin, and at start-up writes the other words of unknown layout. Some of their
    /// bits may not read back, so one passes that reads alike after two writes, and holds some of them.
    async fn write_unverified(&mut self, node: Node, is_start: bool) -> Outcome<(), T> {
        let chip = self.bus.chip;
        let mut index = if is_start { 0 } else { chip.unverified_setup().count() };
        while let Some(write) = chip.unverified_write(index) {
            match self.bus.send(node, &move |plan| plan.write(write)).await {
                Err(Error::Link { cause: Cause::Unconfirmed, .. }) if write.confirm == u16::MAX => {
                    let word = self.bus.get(node, write.address).await?;
                    if word & write.word == 0 {
                        return Err(Cause::Unconfirmed.at(node));
                    }
                    self.bus
                        .send(node, &move |plan| {
                            plan.write(write.unconfirmed());
                            plan.expect(Mismatch::Unconfirmed, Write { word, ..write });
                        })
                        .await?;
                }
                outcome => outcome?,
            }
            index += 1;
        }
        Ok(())
    }
}
