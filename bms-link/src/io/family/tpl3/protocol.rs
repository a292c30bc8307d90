//! Numbering a chain, reading and writing it, and telling a reset from a fault on the wire.

use super::{
    super::{
        super::bus::{Repeat, Verdict},
        Bus, Outcome, Protocol, Transport, flavor,
    },
    exchange::{self, feed, probe, send, send_to_all},
};
use crate::{Cause, Chip, Error, Node, Refusal, frame::tpl3, roles::Roles};
use bms_regs::{
    family::Tpl3,
    plumbing::{Param, Role},
    wire::Wire,
};

#[flavor(AFIT)]
impl Protocol for Tpl3 {
    const MAX_ADDRESS: u16 = tpl3::MAX_ADDRESS;
    const MAX_NODE: u8 = tpl3::Target::ALL_DEVICES - 1;
    const MAX_BURST: usize = exchange::MAX_BURST;
    const NAME: Role = Role::DeviceAddress;

    #[inline(always)]
    fn acknowledges_writes(_: bool) -> bool {
        false
    }

    #[inline(always)]
    fn ends_chain(chip: impl Chip, node: Node, word: u16) -> bool {
        chip.field(Role::ChainLength).is_ok_and(|length| length.get(word) == node.number().into())
    }

    async fn wake<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        count: u8,
    ) -> Outcome<(), T> {
        for _ in 0..count {
            wake(bus).await?;
        }
        Ok(())
    }

    async fn open_chain<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
    ) -> Outcome<(), T> {
        let chip = bus.chip;
        let device = chip.field(Role::DeviceAddress)?;
        let word = device.put(device.fresh(), Self::MAX_NODE.into());
        let word = chip.field(Role::ChainAddress)?.put(word, chip.number(Param::Chain) as u16);
        let word = chip.field(Role::Forwarding)?.put(word, 1);
        for _ in 0..bus.devices {
            Error::unanswered(wake(bus).await)?;
            Error::unanswered(send(bus, Node::UNNUMBERED, device.address, word).await)?;
        }
        Ok(())
    }

    async fn close_chain<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
    ) -> Outcome<(), T> {
        let reset = bus.chip.field(Role::DeepSleep)?;
        send(bus, Node(Self::MAX_NODE), reset.address, reset.apply(reset.fresh())).await?;
        bus.wait(Param::ResetTime).await;
        Ok(())
    }

    async fn enumerate<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        count: u8,
    ) -> Outcome<(), T> {
        // A host that has restarted may have left a response behind.
        bus.pending = bus.pending.max(tpl3::MIN_LENGTH as u8);
        for node in Node::up_to(count) {
            let mut failures = 0;
            loop {
                let outcome = number(bus, node, count).await;
                match bus.judge(outcome, Repeat::Safe, &mut failures).await {
                    Ok(Verdict::Done) => break,
                    Ok(_) => {}
                    Err(Error::Link { cause, .. }) => {
                        return Err(Error::NotEnumerated { node, cause });
                    }
                    Err(other) => return Err(other),
                }
            }
        }
        Ok(())
    }

    async fn read_burst<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        node: Node,
        first: u16,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        exchange::read(bus, node, first, words).await
    }

    async fn write<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        node: Node,
        address: u16,
        word: u16,
        confirm: u16,
    ) -> Outcome<(), T> {
        send(bus, node, address, word).await?;
        bus.read_back(node, address, word, confirm).await
    }

    async fn broadcast<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        address: u16,
        word: u16,
    ) -> Outcome<(), T> {
        send_to_all(bus, address, word).await
    }

    /// Walks out to `node`, since a device that sleeps or has no number cuts off all behind it.
    async fn has_reset<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        node: Node,
        _: Cause,
    ) -> bool {
        let Ok(never_slept) = bus.chip.field(Role::NeverSlept) else { return false };
        for node in Node::up_to(node.number()) {
            let mut mode = glance(bus, node, never_slept.address).await;
            if mode.is_none() {
                bus.wait(Param::WakeTime).await;
                mode = glance(bus, node, never_slept.address).await;
            }
            match mode {
                Some(mode) if never_slept.holds(mode) => {}
                Some(_) => return true,
                None => return glance(bus, Node::UNNUMBERED, never_slept.address).await.is_some(),
            }
        }
        false
    }
}

/// A probe that no checked read follows. Its reply may be an old one, so its counter is not kept.
#[flavor(AFIT)]
async fn glance<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    address: u16,
) -> Option<u16> {
    let word = probe(bus, node, address).await.ok();
    if let Some(counter) = bus.next_counts.get_mut(node.index()) {
        *counter = None;
    }
    word
}

/// One try at resetting and numbering the device behind those that have their numbers.
///
/// It may sleep or be awake, and have its old number, a lent one or none. Each device gets a reset of its own,
/// since a broadcast does not get past one that sleeps or has no number.
#[flavor(AFIT)]
async fn number<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    count: u8,
) -> Outcome<(), T> {
    let chip = bus.chip;
    let reset = chip.field(Role::DeepSleep)?;
    let device = chip.field(Role::DeviceAddress)?;
    let chain = chip.field(Role::ChainAddress)?;
    let length = chip.field(Role::ChainLength)?;
    let forwarding = chip.field(Role::Forwarding)?;
    if [chain.address, length.address, forwarding.address] != [device.address; 3] {
        return Err(Refusal::Unsupported.into());
    }

    wake(bus).await?;
    let command = reset.apply(reset.fresh());
    send(bus, Node::UNNUMBERED, reset.address, command).await?;
    if node == Node::FIRST && !T::Wire::IS_SPI {
        // For devices beyond the new end of the chain, and those that another host has numbered.
        send_to_all(bus, reset.address, command).await?;
    }
    for number in [Node(Tpl3::MAX_NODE), node] {
        send(bus, number, reset.address, command).await?;
    }
    bus.wait(Param::ResetTime).await;
    wake(bus).await?;

    // No running chain has this word, so a device that missed its reset cannot show it.
    let named = device.put(device.fresh(), node.number().into());
    let named = chain.put(named, chip.number(Param::Chain) as u16);
    let fresh = forwarding.put(length.put(named, 0), 0);
    send(bus, Node::UNNUMBERED, device.address, fresh).await?;
    if (probe(bus, node, device.address).await? ^ fresh) & device.confirm != 0 {
        return Err(Cause::Unconfirmed.at(node));
    }
    // The last device passes nothing on, so that any behind it stay out of the chain.
    let word = forwarding.put(length.put(named, count.into()), (node.number() < count).into());
    Tpl3::write(bus, node, device.address, word, device.confirm).await
}

/// Wakes the first device that sleeps, and keeps those before it from timing out.
#[flavor(AFIT)]
async fn wake<C: Chip, T: Transport, const N: usize>(bus: &mut Bus<C, T, N>) -> Outcome<(), T> {
    feed(bus).await?;
    bus.wait(Param::WakeTime).await;
    Ok(())
}
