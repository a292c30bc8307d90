//! What SPI and TPL have in common.

use super::*;
use core::slice;

#[flavor(AFIT)]
impl Protocol for Bcc {
    const MAX_ADDRESS: u16 = frame::MAX_ADDRESS as u16;
    const MAX_NODE: u8 = frame::MAX_CID;
    const ANSWERS_BOTH_ENDS: bool = true;
    type Pipeline = spi::Pipeline;

    fn acknowledges_writes(on_spi: bool) -> bool {
        on_spi
    }

    fn name_register(chip: impl Chip) -> u16 {
        chip.node_id().address
    }

    fn ends_chain(chip: impl Chip, _: Node, word: u16) -> bool {
        chip.chain_end().mask != 0 && chip.chain_end().holds(word)
    }

    /// On SPI the search for a reset has woken the chip.
    fn open_chain<C: Chip>(plan: &mut Plan<C>, count: u8, on_spi: bool) {
        if !on_spi {
            plans::open_chain(plan, count, false);
        }
    }

    fn close_chain<C: Chip>(plan: &mut Plan<C>, on_spi: bool) {
        if !on_spi {
            plans::reset(plan, Node(frame::MAX_CID));
            plan.wait(plan.chip.reset_time());
        }
    }

    fn send_wake_up<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
    ) -> later!(Outcome<(), T>) {
        by_wire!(bus.pulse_select(bus.chip.wake_pulse_time()), bus.tpl_wake_up())
    }

    async fn wake<C: Chip<Family = Self>, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        count: u8,
    ) -> Outcome<(), T> {
        bus.shout(&move |plan| wake(plan, count, T::Wire::IS_SPI)).await
    }

    /// A number can be given only once, so a failed try begins again with the reset.
    async fn enumerate<C: Chip<Family = Self>, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        count: u8,
    ) -> Outcome<(), T> {
        let mut tries = Tries::SAFE;
        loop {
            let is_retry = tries.failures > 0;
            let mut outcome =
                bus.shout(&move |plan| reset_chain(plan, count, is_retry, T::Wire::IS_SPI)).await;
            if outcome.is_ok() {
                outcome = by_wire!(bus.spi_number(), bus.tpl_number(count)).await;
            }
            if !bus.again(&mut tries, outcome).await? {
                return Ok(());
            }
        }
    }

    fn read<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        node: Node,
        addresses: &Addresses<'_>,
        words: &mut [u16],
    ) -> later!(Outcome<(), T>) {
        by_wire!(
            bus.spi_read(node, addresses, words),
            bus.read_bursts::<Self>(node, addresses, words)
        )
    }

    fn tell<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        to: Node,
        address: u16,
        word: u16,
    ) -> later!(Outcome<(), T>) {
        by_wire!(bus.spi_tell(to, address, word), bus.tpl_tell(to, address, word))
    }

    fn write<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        node: Node,
        write: Write,
        pipeline: &mut spi::Pipeline,
        is_joined: bool,
    ) -> later!(Outcome<(), T>) {
        by_wire!(
            bus.spi_write(write, pipeline, is_joined),
            write_and_read_back::<Self, C, T, N>(bus, node, write)
        )
    }

    /// A device that has reset answers at CID 0, and one that slept says so once it is awake. An
    /// awake chip counts a wake-up pulse as a damaged frame, so the first round does without.
    async fn has_reset<C: Chip<Family = Self>, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        last: Node,
        cause: Cause,
    ) -> bool {
        // On SPI a chip that does not drive the line can give any bytes.
        if !T::Wire::IS_SPI && !cause.is_silence() {
            return false;
        }
        let last = if T::Wire::IS_SPI { Node::FIRST } else { last };
        let (mut node, mut is_woken) = (Node::FIRST, false);
        loop {
            if bus.is_ring() && !bus.reaches(node) && node < last {
                node = Node(node.0 + 1);
                continue;
            }
            let (mode, mut word) = (Addresses::from(bus.chip.previous_mode().address), 0);
            let is_heard = <Self as Protocol>::read(bus, node, &mode, slice::from_mut(&mut word))
                .await
                .is_ok();
            let has_slept = bus.chip.shows_sleep(word);
            node = match is_heard {
                _ if node == Node::UNNUMBERED => return is_heard,
                true if has_slept || node >= last => return has_slept,
                true => Node(node.0 + 1),
                false if is_woken => Node::UNNUMBERED,
                false => {
                    let takes_back = bus.may_take_back();
                    let sleepers = if bus.is_ring() { bus.devices } else { last.0 };
                    let steps = move |plan: &mut Plan<C>| {
                        if takes_back {
                            // It may have fallen asleep under the lent number.
                            wake(plan, sleepers, T::Wire::IS_SPI);
                            <Self as Protocol>::close_chain(plan, T::Wire::IS_SPI);
                        }
                        plan.wait(plan.chip.reset_time());
                        wake(plan, sleepers, T::Wire::IS_SPI);
                    };
                    is_woken = bus.shout(&steps).await.is_ok();
                    if !is_woken {
                        return false;
                    }
                    Node::FIRST
                }
            };
        }
    }
}

pub fn wake<C: Chip>(plan: &mut Plan<C>, count: u8, on_spi: bool) {
    let chip = plan.chip;
    plan.wake();
    plan.wait(if on_spi {
        chip.wake_time()
    } else {
        chip.chain_wake_time().saturating_mul(count.into())
    });
}

fn reset_chain<C: Chip>(plan: &mut Plan<C>, count: u8, is_retry: bool, on_spi: bool) {
    if on_spi {
        // A chip that was just told to sleep first ends its conversion, and would miss the wake-up.
        plan.wait(plan.chip.conversion_time());
        wake(plan, 1, true);
        // SPI has no global write, so a retry resets every number that other firmware may have given.
        for node in Node::up_to(if is_retry { frame::MAX_CID } else { 1 }) {
            plans::reset(plan, node);
        }
    } else {
        // A device that sleeps or has no number hides those behind it, which may still be set up.
        // Nothing here is answered, so a second reset makes up for a lost frame.
        plans::open_chain(plan, count, true);
        plans::reset(plan, Node::ALL);
        plans::reset(plan, Node::ALL);
    }
    plan.wait(plan.chip.reset_time());
}
