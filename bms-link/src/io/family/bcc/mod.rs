//! NXP's battery cell controllers. Sections are those of the MC33772C data sheet, Rev. 4.1.
//!
//! Each choice between SPI and TPL is a constant of the transport's type, so an image holds only one.

mod balance;
mod control;
mod current;
mod measure;
mod open_wire;
mod protect;
mod sequences;
mod spi;
mod tpl;
mod writes;

use super::super::{
    Bus, Monitor, Outcome, Transport,
    bus::{Repeat, Tries},
    family::Protocol,
    flavor,
};
use crate::{
    Cause, Chip, Error, Node,
    addresses::Addresses,
    frame::bcc::{self as frame, Command, Frame},
    roles::Roles,
};
use bms_regs::{
    family::Bcc,
    plumbing::{Field, Param, Role},
    wire::Wire,
};
use core::slice;
use writes::Writes;

#[flavor(AFIT)]
impl Protocol for Bcc {
    const MAX_ADDRESS: u16 = frame::MAX_ADDRESS as u16;
    const MAX_NODE: u8 = frame::MAX_CID;
    const MAX_BURST: usize = tpl::MAX_BURST;
    const NAME: Role = Role::NodeId;

    #[inline(always)]
    fn acknowledges_writes(on_spi: bool) -> bool {
        on_spi
    }

    #[inline(always)]
    fn ends_chain(chip: impl Chip, _: Node, word: u16) -> bool {
        chip.field(Role::ChainEnd).is_ok_and(|end| end.holds(word))
    }

    async fn wake<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        count: u8,
    ) -> Outcome<(), T> {
        if T::Wire::IS_SPI { spi::wake(bus).await } else { tpl::wake(bus, Node(count)).await }
    }

    /// On SPI the search for a reset has woken the chip.
    async fn open_chain<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
    ) -> Outcome<(), T> {
        if T::Wire::IS_SPI { Ok(()) } else { tpl::open_chain(bus, bus.devices, false).await }
    }

    async fn close_chain<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
    ) -> Outcome<(), T> {
        if T::Wire::IS_SPI {
            return Ok(());
        }
        let reset = order(Command::Write, frame::MAX_CID, bus.chip.field(Role::SoftReset)?, 1);
        tpl::tell(bus, Node::FIRST, reset).await?;
        bus.wait(Param::ResetTime).await;
        Ok(())
    }

    /// A number can be given only once, so a failed try begins again with the reset.
    async fn enumerate<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        count: u8,
    ) -> Outcome<(), T> {
        let mut tries = Tries::of_write(Repeat::Safe);
        loop {
            let mut outcome = if T::Wire::IS_SPI {
                spi::enumerate(bus, tries.any_failed()).await
            } else {
                tpl::enumerate(bus, count).await
            };
            if !bus.goes_again(&mut outcome, &mut tries).await {
                if let Err(Error::Link { node, cause }) = outcome {
                    return Err(Error::NotEnumerated { node, cause });
                }
                return outcome;
            }
        }
    }

    async fn read_burst<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        node: Node,
        first: u16,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        if T::Wire::IS_SPI {
            spi::read(bus, node, Addresses::from(first), words).await
        } else {
            tpl::read(bus, node, first, words).await
        }
    }

    #[inline(always)]
    async fn read<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        node: Node,
        addresses: Addresses<'_>,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        if T::Wire::IS_SPI {
            spi::read(bus, node, addresses, words).await
        } else {
            super::read_in_bursts::<Self, C, T, N>(bus, node, addresses, words).await
        }
    }

    #[inline(always)]
    async fn write<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        node: Node,
        address: u16,
        word: u16,
        confirm: u16,
    ) -> Outcome<(), T> {
        let mut writes = Writes::to(node);
        writes.put(bus, address, word, confirm).await?;
        writes.finish(bus).await
    }

    async fn broadcast<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        address: u16,
        word: u16,
    ) -> Outcome<(), T> {
        if T::Wire::IS_SPI {
            Self::write(bus, Node::FIRST, address, word, 0).await
        } else {
            tpl::tell(bus, Node::FIRST, Frame::request(Command::GlobalWrite, 0, address, word))
                .await
        }
    }

    /// A device that has reset answers at CID 0, and one that slept says so once it is awake. An
    /// awake chip counts a wake-up pulse as a damaged frame, so the first round does without.
    async fn has_reset<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        last: Node,
        cause: Cause,
    ) -> bool {
        // On SPI a chip that does not drive the line can give any bytes.
        if !T::Wire::IS_SPI && !cause.is_silence() {
            return false;
        }
        let last = if T::Wire::IS_SPI { Node::FIRST } else { last };
        let mut woken = false;
        loop {
            for node in Node::up_to(last.number()) {
                match try_has_slept(bus, node).await {
                    Some(false) if node < last => {}
                    Some(slept) => return slept,
                    None => break,
                }
            }
            if woken {
                return try_has_slept(bus, Node::UNNUMBERED).await.is_some();
            }
            bus.wait(Param::ResetTime).await;
            let outcome =
                if T::Wire::IS_SPI { spi::wake(bus).await } else { tpl::wake(bus, last).await };
            if outcome.is_err() {
                return false;
            }
            woken = true;
        }
    }
}

/// `None` where the device gives no good answer.
#[flavor(AFIT)]
async fn try_has_slept<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
) -> Option<bool> {
    let (address, mut word) = (bus.chip.field(Role::PreviousMode).ok()?.address, 0);
    Bcc::read(bus, node, Addresses::from(address), slice::from_mut(&mut word)).await.ok()?;
    Some(shows_sleep(bus.chip, word))
}

/// Whether the register of `previous_mode` tells of a sleep.
#[inline(always)]
fn shows_sleep(chip: impl Chip, word: u16) -> bool {
    chip.field(Role::PreviousMode).is_ok_and(|field| {
        chip.list(Param::SleepModes).iter().any(|&mode| mode == field.get(word).into())
    })
}

#[inline(always)]
fn crc_seed(chip: impl Chip) -> u8 {
    chip.number(Param::CrcSeed) as u8
}

/// The request that writes `code` to a field, and its reset settings to the rest of the register.
#[inline(always)]
fn order(command: Command, cid: u8, field: Field, code: u16) -> Frame {
    Frame::request(command, cid, field.address, field.put(field.fresh(), code))
}
