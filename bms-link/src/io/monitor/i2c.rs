//! Transactions of a device's I2C controller.
//!
//! Nothing acknowledges a start, and a lost one leaves the last transfer's status standing. But the
//! start's register also has settings that read back. They are cleared first, so finding them set
//! afterwards proves this start, and that no sleep or reset has come since.

use super::super::{Outcome, Transport, flavor, hal};
use super::Monitor;
use crate::i2c::{MAX_WORDS, Transfer};
use crate::plan::Write;
use crate::self_test::Mode;
use crate::view::{Roles, peripherals::PeripheralView};
use crate::{Cause, Chip, Error, I2c, Node, PeripheralError, Refusal};
use crate::{addresses::Addresses, cells::set_bits};
use bms_regs::{Hertz, ability, plumbing::Ability};
use core::{cell::RefCell, fmt::Debug};
use embedded_hal::i2c::{ErrorType, Operation};

/// Between two looks at a transfer that is overdue.
const POLL_US: u32 = 1_000;

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize, S: Mode> Monitor<C, T, N, S> {
    /// Makes one transaction with the target at a 7-bit `address` on a device's I2C bus, whose pins
    /// [`Pins::i2c`](crate::Pins::i2c) has kept. The clock is rounded down. [`I2c`] offers this as
    /// `embedded-hal`'s trait.
    ///
    /// The operations are writes, reads, or writes and then reads, and must fit the controller's
    /// buffer together with their addresses. The transaction goes out at most once, whatever happens
    /// on the chain. Measuring and balancing go on meanwhile.
    ///
    /// # Errors
    ///
    /// [`Error::Peripheral`] for what went wrong on the I2C bus, which is then freed. After a fault on
    /// the chain the target may have seen the transaction. After any error, the buffers are as they
    /// were. [`Refusal::Pins`] may take a few reads.
    pub async fn i2c_transaction(
        &mut self,
        node: Node,
        clock: Hertz,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Outcome<(), T>
    where
        C: ability::I2c,
    {
        let chip = self.chip();
        chip.require(Ability::I2c)?;
        self.check_pins(node, chip.i2c_gpios())?;
        let (setting, hertz) = chip.i2c_setting(clock)?;
        let transfer = Transfer::new(address, operations, chip.i2c_room())?;
        if transfer.count == 0 {
            return Ok(());
        }
        for pin in set_bits(chip.i2c_gpios().into()) {
            self.expect_digital(node, pin, true).await?;
        }
        // A call that failed or was dropped may have left its transfer running.
        self.end_transfer(node).await?;
        self.load_transfer(node, setting, &transfer).await?;

        let start = chip.i2c_start(transfer.count, transfer.read_after);
        // A damaged echo is left to the proof to judge.
        Error::unanswered(self.driver.bus.tell_ends(node, start.address, start.word).await)?;
        self.driver.bus.wait(transfer.duration_us(hertz)).await;
        let status = self.end_transfer(node).await?;
        let (mut words, (first, count)) = ([0; MAX_WORDS], transfer.answer_registers());
        let words = words.get_mut(..count).unwrap_or_default();
        self.driver.bus.fetch(node, &Addresses::of(chip.i2c_data(), first), words, None).await?;
        // Freeing the bus has turned the controller off.
        self.prove_start(node, start, !is_busy(chip, status)).await?;

        let error = if chip.i2c_pending().get(status) != 0 {
            PeripheralError::Timeout
        } else if chip.i2c_wrong_bit().get(status) != 0 {
            PeripheralError::WrongBit
        } else if chip.i2c_nack().get(status) != 0 {
            transfer.nack_after(chip.i2c_acknowledged().get(status))
        } else {
            transfer.deliver(words, operations);
            return Ok(());
        };
        Err(error.at(node))
    }

    async fn load_transfer(
        &mut self,
        node: Node,
        setting: Write,
        transfer: &Transfer,
    ) -> Outcome<(), T> {
        self.driver
            .bus
            .send(node, &move |plan| {
                let chip = plan.chip;
                // First, so that a sleep at any later moment turns the controller off again.
                plan.write(setting);
                plan.write(Write::whole(chip.i2c_stop(), chip.i2c_stop().idle));
                for (register, word) in chip.i2c_data().iter().zip(transfer.words()) {
                    plan.write(Write { confirm: u16::MAX, ..Write::whole(register, word) });
                }
            })
            .await
    }

    /// Waits for the controller, frees the bus if that does not, and returns its last status.
    async fn end_transfer(&mut self, node: Node) -> Outcome<u16, T> {
        let (chip, mut waited_us) = (self.chip(), 0);
        let mut status = self.driver.bus.get(node, chip.i2c_pending().address).await?;
        while chip.i2c_pending().get(status) != 0 && waited_us < chip.i2c_timeout() {
            self.driver.wait_alive(POLL_US).await?;
            waited_us = POLL_US.saturating_add(waited_us);
            status = self.driver.bus.get(node, chip.i2c_pending().address).await?;
        }
        if is_busy(chip, status) {
            let enable = chip.i2c_enable();
            self.driver.bus.send(node, &move |plan| plan.set(enable, !enable.value)).await?;
        }
        Ok(status)
    }

    /// Fails unless `start` has arrived, at a controller that was running.
    async fn prove_start(&mut self, node: Node, start: Write, is_on: bool) -> Outcome<(), T> {
        let (enable, mut held) = (self.chip().i2c_enable(), [0; 2]);
        let addresses = Addresses::List(&[enable.address, start.address]);
        self.driver.bus.fetch(node, &addresses, &mut held, None).await?;
        if is_on && !enable.holds(held[0]) {
            Err(Error::Reset { node })
        } else if (held[1] ^ start.word) & start.confirm != 0 {
            Err(Error::WriteInDoubt { node, cause: Cause::Unconfirmed })
        } else {
            Ok(())
        }
    }
}

fn is_busy(chip: impl Chip, status: u16) -> bool {
    status & (chip.i2c_pending().mask | chip.i2c_held().mask) != 0
}

impl<C: Chip, T: Transport<Error: Debug>, const N: usize, S: Mode> ErrorType
    for I2c<&mut Monitor<C, T, N, S>>
{
    type Error = Error<T::Error>;
}

#[flavor(AFIT)]
impl<C: Chip + ability::I2c, T: Transport<Error: Debug>, const N: usize, S: Mode> hal::i2c::I2c
    for I2c<&mut Monitor<C, T, N, S>>
{
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Outcome<(), T> {
        self.monitor.i2c_transaction(self.node, self.clock, address, operations).await
    }
}

impl<C: Chip, T: Transport<Error: Debug>, const N: usize, S: Mode> ErrorType
    for I2c<&RefCell<Monitor<C, T, N, S>>>
{
    type Error = Error<T::Error>;
}

#[flavor(AFIT)]
impl<C: Chip + ability::I2c, T: Transport<Error: Debug>, const N: usize, S: Mode> hal::i2c::I2c
    for I2c<&RefCell<Monitor<C, T, N, S>>>
{
    #[allow(clippy::await_holding_refcell_ref, reason = "no other call may use the wire meanwhile")]
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Outcome<(), T> {
        let mut monitor = self.monitor.try_borrow_mut().map_err(|_| Refusal::Busy)?;
        monitor.i2c_transaction(self.node, self.clock, address, operations).await
    }
}
