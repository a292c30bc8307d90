//! A device's EEPROM, which its chip reaches one byte at a time.

use super::super::{Outcome, Transport, flavor};
use super::Monitor;
use crate::self_test::Mode;
use crate::view::{Roles, peripherals::PeripheralView};
use crate::{Cause, Chip, Error, Node, PeripheralError, Refusal};
use bms_regs::{ability, plumbing::Ability};

/// How often a byte is asked for, where nothing shows that an order has arrived.
const BLIND_ORDERS: u8 = 3;
/// Between two tries at an EEPROM that does not answer.
const POLL_US: u32 = 1_000;

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize, S: Mode> Monitor<C, T, N, S> {
    /// Fills `bytes` from a device's EEPROM, from the address `first` up. It feeds the watchdogs
    /// on the way.
    ///
    /// # Errors
    ///
    /// [`Refusal::Address`] beyond the EEPROM's end, and [`PeripheralError::Eeprom`] if none answers.
    /// After any error, `bytes` holds nothing of use.
    pub async fn read_eeprom(&mut self, node: Node, first: u8, bytes: &mut [u8]) -> Outcome<(), T>
    where
        C: ability::Eeprom,
    {
        self.check_eeprom(node, first, bytes.len())?;
        let mut address = first;
        for byte in bytes {
            *byte = self.fetch_byte(node, address).await?;
            address = address.wrapping_add(1);
        }
        Ok(())
    }

    /// Programs `bytes` into a device's EEPROM, from the address `first` up, and reads each back. A byte
    /// that is already right is left alone, and no other is programmed more than once. Each takes
    /// some milliseconds, in which the watchdogs are fed.
    ///
    /// # Errors
    ///
    /// As for [`read_eeprom`](Self::read_eeprom); [`Refusal::Hazard`] for a byte that a reset may load
    /// as calibration; and [`Error::WriteInDoubt`] for one that does not read back, as when the EEPROM is
    /// protected. The bytes before a failed one are programmed, so the same call carries on from there.
    #[doc = example!(mc33772c,
        "sim.device(0).fit_eeprom(&[]);"
        "monitor.write_eeprom(Node::FIRST, 0x40, b\"pack 7\")?;"
        "let mut label = [0; 6];"
        "monitor.read_eeprom(Node::FIRST, 0x40, &mut label)?;"
        "assert_eq!(&label, b\"pack 7\");"
        "assert_eq!(monitor.write_eeprom(Node::FIRST, 0, &[0xCB]), Err(Refusal::Hazard.into()));"
    )]
    pub async fn write_eeprom(&mut self, node: Node, first: u8, bytes: &[u8]) -> Outcome<(), T>
    where
        C: ability::Eeprom,
    {
        if u32::from(first) < self.chip().calibration_bytes() {
            return Err(Refusal::Hazard.into());
        }
        self.write_eeprom_hazardous(node, first, bytes).await
    }

    /// Like [`write_eeprom`](Self::write_eeprom), also for the calibration and its key. A wrong byte
    /// there skews the measurements after every later reset. Write the key last, in a call of its own.
    pub async fn write_eeprom_hazardous(
        &mut self,
        node: Node,
        first: u8,
        bytes: &[u8],
    ) -> Outcome<(), T>
    where
        C: ability::Eeprom,
    {
        self.check_eeprom(node, first, bytes.len())?;
        let (chip, mut address) = (self.chip(), first);
        for &byte in bytes {
            if self.fetch_byte(node, address).await? != byte {
                let order = chip.eeprom_order(address, Some(byte));
                // What came back with the order is left to the read-back to judge.
                Error::unanswered(
                    self.driver.bus.tell_ends(node, order.address, order.word).await,
                )?;
                let time_us = chip.eeprom_time().saturating_add(chip.eeprom_write_time());
                self.driver.wait_alive(time_us).await?;
                if self.fetch_byte(node, address).await? != byte {
                    return Err(Error::WriteInDoubt { node, cause: Cause::Unconfirmed });
                }
            }
            address = address.wrapping_add(1);
        }
        Ok(())
    }

    fn check_eeprom(&self, node: Node, first: u8, count: usize) -> Outcome<(), T> {
        self.chip().require(Ability::Eeprom)?;
        self.device(node)?;
        if count.saturating_add(first.into()) > self.chip().eeprom_bytes() {
            return Err(Refusal::Address.into());
        }
        Ok(())
    }

    /// An EEPROM is deaf while it programs a byte, so it gets until the timeout to answer.
    async fn fetch_byte(&mut self, node: Node, address: u8) -> Outcome<u8, T> {
        let (chip, mut waited_us) = (self.chip(), 0);
        self.feed_in_passing(Node(address)).await?;
        loop {
            let status = self.order_byte(node, address).await?;
            if chip.eeprom_error().get(status) == 0 {
                return Ok(chip.eeprom_data().get(status) as u8);
            }
            if waited_us >= chip.eeprom_timeout() {
                return Err(PeripheralError::Eeprom.at(node));
            }
            self.driver.wait_alive(POLL_US).await?;
            waited_us = POLL_US.saturating_add(waited_us);
        }
    }

    /// The status after a read of one byte. It names no address, so a lost order would leave the last
    /// byte to pass for this one. An answer to the order proves it, and so does any change of the status.
    async fn order_byte(&mut self, node: Node, address: u8) -> Outcome<u16, T> {
        let (chip, mut orders) = (self.chip(), 0);
        let (before, _) = self.idle_eeprom(node).await?;
        loop {
            let order = chip.eeprom_order(address, None);
            self.driver.bus.send(node, &move |plan| plan.write(order)).await?;
            orders += 1;
            let (status, was_busy) = self.idle_eeprom(node).await?;
            let is_proved = was_busy || status != before || self.driver.bus.acknowledges_writes();
            if is_proved || orders >= BLIND_ORDERS {
                return Ok(status);
            }
        }
    }

    /// The status once no transfer runs, and whether one did.
    async fn idle_eeprom(&mut self, node: Node) -> Outcome<(u16, bool), T> {
        let (chip, mut waited_us) = (self.chip(), 0);
        loop {
            let status = self.driver.bus.get(node, chip.eeprom_busy().address).await?;
            if chip.eeprom_busy().get(status) == 0 {
                return Ok((status, waited_us > 0));
            }
            if waited_us >= chip.eeprom_timeout() {
                return Err(PeripheralError::Timeout.at(node));
            }
            let step_us = chip.eeprom_time().max(1);
            if waited_us == 0 {
                self.driver.bus.wait(step_us).await;
            } else {
                self.driver.wait_alive(step_us).await?;
            }
            waited_us = step_us.saturating_add(waited_us);
        }
    }
}
