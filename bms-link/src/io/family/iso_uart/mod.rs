//! Infineon's iso UART.
//!
//! A device that resets or sleeps loses its number and falls silent, so whatever answers under a
//! number has kept its configuration.

mod balance;
mod chain;
mod faults;
mod life;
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
    /// The round robin measures the lowest inputs.
    fn check_board(chip: C, thermistors: u16, settling_us: u32) -> Result<(), Refusal> {
        let most =
            chip.thermistor_count().get(u16::MAX).min(chip.thermistor_resistance().count().into());
        if thermistors & thermistors.wrapping_add(1) != 0 {
            return Err(Refusal::Boards);
        }
        if thermistors.unbounded_shr(most.into()) != 0 {
            return Err(Refusal::Board);
        }
        chip.settling_code(settling_us).map(drop)
    }

    async fn start(&mut self, config: &Config<'_, C>, saves_faults: bool) -> Outcome<(), T> {
        let (chip, count) = (self.bus.chip, config.devices.len() as u8);
        if self.bus.is_split() {
            // Devices that face the far end hear this one again only after a sleep.
            self.bus.change_route(|route| (route.split, route.doubles) = (0, false));
            self.sleep().await?;
            self.bus.forget_chain();
        }
        // Whatever is wrong with the chain, the start-up that follows will say.
        if saves_faults && let Err(error @ Error::Transport { .. }) = self.save_faults(count).await
        {
            return Err(error);
        }
        let numbered = self.bus.enumerate(count).await;
        self.accept_numbering(count, numbered)?;
        self.assume_defaults();
        self.state.held = Some(chip.start_cells().fresh());
        self.set_up(Node::ALL, config).await?;
        // The reset itself can leave a flag, and so can a round robin before the cells were enabled.
        // No limit is armed yet, so a repeat loses nothing.
        for index in (0..=chip.faults().registers.len()).rev() {
            if let Some(clearing) = chip.clearing(index) {
                self.set_all(clearing).await?;
            }
        }
        self.feed(Node::ALL, self.state.watchdog).await
    }

    async fn set_up(&mut self, to: Node, _: &Config<'_, C>) -> Outcome<(), T> {
        let (chip, mut index) = (self.bus.chip, 0);
        self.bus.send(to, &crate::plan::expect_part).await?;
        self.feed(to, self.state.watchdog).await?;
        // These outlive sleep, and a device that fell asleep just before a reset has missed that.
        while let Some(kept) =
            chip.kept_settings().get(index).map(|kept| Write::whole(kept, kept.fresh()))
        {
            self.bus.write_whole(to, kept, 0, Repeat::Safe).await?;
            index += 1;
        }
        let mut nodes = Walk::to(to);
        while let Some(node) = nodes.next(&self.bus) {
            let pack = &self.pack;
            self.bus
                .send(node, &move |plan| {
                    // A broadcast would restart the timers of devices that run on.
                    if to == Node::ALL {
                        plans::feed_before_set_up(plan);
                    }
                    plans::configure(plan, pack);
                })
                .await?;
            self.write_unverified(node, true).await?;
        }
        // It takes only a broadcast.
        match self.multiread_setting() {
            Some(setting) => self.set_all(setting).await,
            None => Ok(()),
        }
    }

    /// A device on a timed run is not fed: its extended watchdog outlasts the run.
    async fn keep_alive(&mut self) -> Outcome<(), T> {
        let chip = self.bus.chip;
        let is_any_extended = chip.has_extended_watchdog()
            && self.state.devices.0.iter().any(|device| device.extended);
        let mut nodes = Walk::ALL;
        while let Some(node) = nodes.next(&self.bus) {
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
        let (order, mut outcome) = (command(self.bus.chip.sleep()), Ok(()));
        self.bus.first_end(Node::ALL);
        loop {
            let written = self.bus.uart_write(Node::ALL, order.address, order.word).await;
            outcome = outcome.and(line::unanswered(written));
            if !self.bus.next_end(Node::ALL) {
                return outcome;
            }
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
    /// Works out what follows from the pack alone.
    fn assume_defaults(&mut self) {
        let chip = self.bus.chip;
        let connected = self.pack.devices.0.iter().fold(0, |all, device| all | device.connected);
        let (cells, count) = (
            chip.multiread_cells(),
            chip.cell().count().wrapping_sub(connected.trailing_zeros() as u8),
        );
        let has_multiread = chip.multiread().address != crate::view::ABSENT.address
            && u16::from(count) <= cells.get(u16::MAX);
        self.state.multiread = if has_multiread { count } else { 0 };
        self.state.delay = chip.settling_code(self.pack.settling_us).unwrap_or(0);
        self.state.watchdog = chip.watchdog().get(u16::MAX);
    }

    fn multiread_setting(&self) -> Option<Write> {
        let (cells, count) = (self.bus.chip.multiread_cells(), self.state.multiread);
        (cells.mask != 0 && count != 0)
            .then(|| Write::whole(cells, cells.put(cells.fresh(), count.into())))
    }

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
