//! Single exchanges, and the way into and out of shutdown.

use super::*;
use crate::frame::panasonic_spi::{self as frame, Reply, Request};

/// Room for a transfer that reads every register.
type Buffer = [u8; 4 + 2 * (frame::MAX_ADDRESS as usize + 1) + 1];

#[flavor(AFIT)]
impl Protocol for PanasonicSpi {
    const MAX_ADDRESS: u16 = frame::MAX_ADDRESS;
    const MAX_NODE: u8 = 1;
    /// One damaged reply in 256 passes the CRC. What is written back would carry that error on for
    /// good, in a register that may hold the FETs or the shutdown bit. And recovery opens the FETs.
    const DOUBTS_REPLIES: bool = true;
    type Pipeline = ();

    fn acknowledges_writes(_: bool) -> bool {
        false
    }

    fn name_register(chip: impl Chip) -> u16 {
        Addresses::of(chip.anchor(), 0).get(0)
    }

    fn ends_chain(_: impl Chip, _: Node, _: u16) -> bool {
        true
    }

    /// Switches a stopped port on. A chip that is shut down has lost everything, and stays so.
    fn open_chain<C: Chip>(plan: &mut Plan<C>, _: u8, _: bool) {
        plan.wake();
        plan.wait(plan.chip.resume_time());
    }

    fn close_chain<C: Chip>(_: &mut Plan<C>, _: bool) {}

    async fn send_wake_up<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
    ) -> Outcome<(), T> {
        if bus.chip.resume_time() == 0 {
            Ok(())
        } else {
            bus.pulse_select(bus.chip.resume_time()).await
        }
    }

    fn wake<C: Chip<Family = Self>, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        _: u8,
    ) -> later!(Outcome<(), T>) {
        bus.shout(&|plan| <Self as Protocol>::open_chain(plan, 1, true))
    }

    async fn enumerate<C: Chip<Family = Self>, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        _: u8,
    ) -> Outcome<(), T> {
        let mut tries = Tries::SAFE;
        loop {
            let outcome = bus.wake_and_reset().await;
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
        bus.read_bursts::<Self>(node, addresses, words)
    }

    /// Nothing tells whether it has arrived.
    async fn tell<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        _: Node,
        address: u16,
        word: u16,
    ) -> Outcome<(), T> {
        let (request, mut received) =
            (Request::Write { address, word }.encode(bus.chip.crc_seed() as u8)?, [0; 5]);
        bus.exchange(NODE, &request, &mut received, 0).await?;
        if received.iter().any(|&byte| byte != 0) {
            bus.last_reads = [(0, 0); 2];
        }
        Ok(())
    }

    /// A chip that has only reset answers as before; the driver's checks find that one.
    async fn has_reset<C: Chip<Family = Self>, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        _: Node,
        _: Cause,
    ) -> bool {
        bus.is_silent().await.unwrap_or(false)
    }
}

#[flavor(AFIT)]
impl Bursts for PanasonicSpi {
    const MAX_BURST: usize = 16;
    const HAS_COUNTERS: bool = false;

    /// Reads neighbouring registers. A reply that may stem from a stuck line is read again, in one burst
    /// with an anchor: a register that cannot be 0.
    ///
    /// Only a proof inside the same transfer will do. The line may be low for any two transfers in a
    /// row, and the chip's error flag knows nothing of a fault on the way back.
    async fn burst<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        _: Node,
        first: u16,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        let last = first.wrapping_add(words.len() as u16).wrapping_sub(1);
        let (mut failed_anchor, mut received) = (None, [0; size_of::<Buffer>()]);
        for attempt in 0..3 {
            let anchor = match attempt {
                0 => None,
                _ => Some(
                    nearest_anchor(bus.chip, first, last, failed_anchor)
                        .ok_or(Cause::StuckLine.at(NODE))?,
                ),
            };
            let (lowest, highest) =
                anchor.map_or((first, last), |anchor| (first.min(anchor), last.max(anchor)));
            let (lowest, count) =
                bus.unlike_the_last(lowest, highest.wrapping_sub(lowest).wrapping_add(1));
            let bytes = bus.ask(lowest, count, &mut received).await?;
            failed_anchor = anchor;
            let Reply::Sound(read) =
                Reply::parse(bus.chip.crc_seed() as u8, bytes).map_err(|cause| cause.at(NODE))?
            else {
                continue;
            };
            let (mut is_anchored, mut address) = (true, lowest);
            for word in read {
                is_anchored &= Some(address) != anchor || word != 0;
                if let Some(wanted) = words.get_mut(usize::from(address.wrapping_sub(first))) {
                    *wanted = word;
                }
                address = address.wrapping_add(1);
            }
            // Zeros before or after a sound reply leave its CRC good. So one that ends in 0 may be a
            // shorter reply, or one that came a byte early and lost a leading 0.
            if is_anchored && (attempt == 2 || bytes.last() != Some(&0)) {
                return Ok(());
            }
            failed_anchor = anchor.filter(|_| !is_anchored);
        }
        Err(Cause::StuckLine.at(NODE))
    }
}

fn nearest_anchor(chip: impl Chip, first: u16, last: u16, other_than: Option<u16>) -> Option<u16> {
    let (anchors, mut nearest, mut shortest) = (Addresses::of(chip.anchor(), 0), None, u16::MAX);
    for index in 0..chip.anchor().count().into() {
        let anchor = anchors.get(index);
        let (lowest, highest) = (first.min(anchor), last.max(anchor));
        if Some(anchor) != other_than
            && highest - lowest < shortest
            && !(lowest..=highest).any(|address| chip.read_destroys(address))
        {
            (nearest, shortest) = (Some(anchor), highest - lowest);
        }
    }
    nearest
}

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Bus<C, T, N> {
    /// The first register and the count of a read that covers these. A reply names no register, so the
    /// last one would pass for this one's if it were as long. Then a neighbour is read too, unless that
    /// was the same read.
    fn unlike_the_last(&self, mut first: u16, mut count: u16) -> (u16, u16) {
        let is_harmless =
            |address| address <= frame::MAX_ADDRESS && !self.chip.read_destroys(address);
        // The last request may or may not have been answered.
        while self
            .last_reads
            .iter()
            .any(|&(other, length)| count == u16::from(length) && first != u16::from(other))
        {
            if !is_harmless(first.wrapping_add(count)) {
                if !is_harmless(first.wrapping_sub(1)) {
                    break;
                }
                first -= 1;
            }
            count += 1;
        }
        (first, count)
    }

    /// One read or burst. Returns the bytes of the reply.
    async fn ask<'a>(
        &mut self,
        first: u16,
        count: u16,
        received: &'a mut Buffer,
    ) -> Outcome<&'a [u8], T> {
        let request = match u8::try_from(count).map_err(|_| Refusal::Address)? {
            1 => Request::Read { address: first },
            count => Request::Burst { first, count },
        };
        let mut sent = [0; size_of::<Buffer>()];
        let length = request.length() + request.reply_length();
        let (sent, received) =
            sent.get_mut(..length).zip(received.get_mut(..length)).ok_or(Refusal::Address)?;
        sent.iter_mut()
            .zip(&*request.encode(self.chip.crc_seed() as u8)?)
            .for_each(|(place, &byte)| *place = byte);
        self.last_reads[1] = (first as u8, count as u8);
        self.exchange(NODE, sent, received, 0).await?;
        if received.iter().any(|&byte| byte != 0) {
            self.last_reads[0] = self.last_reads[1];
        }
        Ok(received.get(request.length()..).unwrap_or_default())
    }

    /// Whether the data line stays at one level, as it does while the chip is shut down: low, or high
    /// where it is pulled up to a rail that stays on.
    async fn is_silent(&mut self) -> Outcome<bool, T> {
        let (anchor, mut received) =
            (<PanasonicSpi as Protocol>::name_register(self.chip), [0; size_of::<Buffer>()]);
        let reply = self.ask(anchor, 1, &mut received).await?;
        match Reply::parse(self.chip.crc_seed() as u8, reply) {
            _ if matches!(reply, [0, 0, 0] | [0xFF, 0xFF, 0xFF]) => Ok(true),
            parsed => parsed.map(|_| false).map_err(|cause| cause.at(NODE)),
        }
    }

    async fn wake_and_reset(&mut self) -> Outcome<(), T> {
        <PanasonicSpi as Protocol>::send_wake_up(self).await?;
        let pulse = WakePin { transport: &mut self.transport, may_be_high: true };
        pulse
            .pulse(self.chip.wake_time())
            .await
            .map_err(|source| Error::Transport { node: NODE, source })?;
        self.shout(&plans::reset).await
    }

    /// Shuts the chip down, and checks that it has fallen silent.
    pub(super) async fn shut_down(&mut self) -> Outcome<(), T> {
        self.forget_chain();
        let mut tries = Tries::SAFE;
        loop {
            self.shout(&|plan| {
                plan.tell(NODE, command(plan.chip.shutdown()));
                plan.wait(plan.chip.reset_time());
            })
            .await?;
            let outcome = self.is_silent().await.and_then(|is_silent| {
                if is_silent { Ok(()) } else { Err(Cause::Unconfirmed.at(NODE)) }
            });
            if !self.again(&mut tries, outcome).await? {
                return Ok(());
            }
        }
    }
}

/// While the pin is high, neither the watchdog nor overheating can shut the chip down. So it falls
/// also when the call fails or is dropped.
struct WakePin<'a, T: Transport> {
    transport: &'a mut T,
    may_be_high: bool,
}

#[flavor(AFIT)]
impl<T: Transport> WakePin<'_, T> {
    async fn pulse(mut self, us: u32) -> Result<(), T::Error> {
        self.transport.set_wake_pin(true).await?;
        self.transport.delay_us(us).await;
        self.transport.set_wake_pin(false).await?;
        self.may_be_high = false;
        Ok(())
    }
}

impl<T: Transport> Drop for WakePin<'_, T> {
    fn drop(&mut self) {
        if self.may_be_high {
            hurry(self.transport.set_wake_pin(false));
        }
    }
}
