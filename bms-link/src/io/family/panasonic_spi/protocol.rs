//! Single exchanges, and the way into and out of shutdown.

use super::{
    super::super::{
        Bus, Outcome, Transport,
        bus::{Repeat, Verdict},
        family::Protocol,
        flavor, hurry,
    },
    NODE,
};
use crate::{
    Cause, Chip, Error, Node, Refusal,
    frame::panasonic_spi::{self as frame, Reply, Request},
    roles::Roles,
};
use bms_regs::{
    family::PanasonicSpi,
    plumbing::{Param, Role},
};

const BURST_WORDS: usize = 16;

/// The length of a transfer that reads this many words.
const fn room(words: usize) -> usize {
    let request = match words {
        1 => Request::Read { address: 0 },
        _ => Request::Burst { first: 0, count: words as u8 },
    };
    request.length() + request.reply_length()
}

/// Zeros before or after a sound reply leave its CRC good. So one that ends in 0 may be a shorter
/// reply, or one that came a byte early and lost a leading 0.
fn ends_in_zero(received: &[u8], words: usize) -> bool {
    received.get(room(words) - 1) == Some(&0)
}

#[flavor(AFIT)]
impl Protocol for PanasonicSpi {
    const MAX_ADDRESS: u16 = frame::MAX_ADDRESS;
    const MAX_NODE: u8 = 1;
    const MAX_BURST: usize = BURST_WORDS;
    const NAME: Role = Role::Anchor;

    #[inline(always)]
    fn acknowledges_writes(_: bool) -> bool {
        false
    }

    #[inline(always)]
    fn ends_chain(_: impl Chip, _: Node, _: u16) -> bool {
        true
    }

    async fn wake<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        _: u8,
    ) -> Outcome<(), T> {
        Self::open_chain(bus).await
    }

    /// Switches a stopped port on. A chip that is shut down has lost everything, and stays so.
    async fn open_chain<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
    ) -> Outcome<(), T> {
        if let Some(time) = bus.chip.param(Param::ResumeTime) {
            bus.pulse_select(time).await?;
            bus.wait(Param::ResumeTime).await;
        }
        Ok(())
    }

    async fn close_chain<C: Chip, T: Transport, const N: usize>(
        _: &mut Bus<C, T, N>,
    ) -> Outcome<(), T> {
        Ok(())
    }

    async fn enumerate<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        _: u8,
    ) -> Outcome<(), T> {
        let mut failures = 0;
        loop {
            let outcome = wake_and_reset(bus).await;
            match bus.judge(outcome, Repeat::Safe, &mut failures).await {
                Ok(Verdict::Done) => return Ok(()),
                Ok(_) => {}
                Err(Error::Link { node, cause }) => {
                    return Err(Error::NotEnumerated { node, cause });
                }
                Err(other) => return Err(other),
            }
        }
    }

    async fn read_burst<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        _: Node,
        first: u16,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        {
            let [mut send, mut receive] = [[0; room(BURST_WORDS + 2)]; 2];
            let (lowest, count) = unlike_the_last(bus, first, words.len());
            if let Reply::Sound(read) = ask(bus, lowest, count, &mut send, &mut receive).await? {
                let read = read.skip(first.wrapping_sub(lowest).into());
                words.iter_mut().zip(read).for_each(|(word, read)| *word = read);
                if !ends_in_zero(&receive, count) {
                    return Ok(());
                }
            }
        }
        read_with_anchor(bus, first, words).await
    }

    async fn write<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        node: Node,
        address: u16,
        word: u16,
        confirm: u16,
    ) -> Outcome<(), T> {
        send(bus, address, word).await?;
        bus.read_back(node, address, word, confirm).await
    }

    async fn broadcast<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        address: u16,
        word: u16,
    ) -> Outcome<(), T> {
        send(bus, address, word).await
    }

    /// A chip that has only reset answers as before; `check_configured` finds that one.
    async fn has_reset<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        _: Node,
        _: Cause,
    ) -> bool {
        is_silent(bus).await.unwrap_or(false)
    }
}

#[inline(always)]
fn seed(chip: impl Chip) -> u8 {
    chip.number(Param::CrcSeed) as u8
}

/// The first register and the count of a read that covers these. A reply names no register, so the
/// last one would pass for this one's if it were as long. Then a neighbour is read too, unless that
/// was the same read.
fn unlike_the_last<C: Chip, T, const N: usize>(
    bus: &Bus<C, T, N>,
    mut first: u16,
    mut count: usize,
) -> (u16, usize) {
    let is_harmless = |address| address <= frame::MAX_ADDRESS && !bus.chip.read_destroys(address);
    // The last request may or may not have been answered.
    let is_alike = |first: u16, count: usize| {
        bus.last_reads
            .iter()
            .any(|&(other, length)| count == length.into() && first != other.into())
    };
    while is_alike(first, count) {
        if !is_harmless(first.wrapping_add(count as u16)) {
            if !is_harmless(first.wrapping_sub(1)) {
                break;
            }
            first -= 1;
        }
        count += 1;
    }
    (first, count)
}

/// A write, of which nothing tells whether it has arrived.
#[flavor(AFIT)]
pub(super) async fn send<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    address: u16,
    word: u16,
) -> Outcome<(), T> {
    let request = Request::Write { address, word }.encode(seed(bus.chip))?;
    let mut received = [0; 5];
    bus.transfer(NODE, &request, &mut received).await?;
    if received != [0; 5] {
        bus.last_reads = [(0, 0); 2];
    }
    Ok(())
}

/// One read or burst. `send` holds zeros past the length of a request.
#[flavor(AFIT)]
async fn ask<'a, C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    first: u16,
    count: usize,
    send: &mut [u8],
    receive: &'a mut [u8],
) -> Outcome<Reply<'a>, T> {
    let request = match u8::try_from(count).map_err(|_| Refusal::Address)? {
        1 => Request::Read { address: first },
        count => Request::Burst { first, count },
    };
    let length = request.length() + request.reply_length();
    let (send, receive) =
        send.get_mut(..length).zip(receive.get_mut(..length)).ok_or(Refusal::Address)?;
    let encoded = request.encode(seed(bus.chip))?;
    send.iter_mut().zip(&*encoded).for_each(|(place, &byte)| *place = byte);
    bus.last_reads[1] = (first as u8, count as u8);
    bus.transfer(NODE, send, receive).await?;
    if receive.iter().any(|&byte| byte != 0) {
        bus.last_reads[0] = bus.last_reads[1];
    }
    let reply = receive.get(request.length()..).unwrap_or_default();
    Reply::parse(seed(bus.chip), reply).map_err(|cause| cause.at(NODE))
}

/// Reads registers whose reply may stem from a stuck line, in one burst with a register that cannot be 0.
///
/// Only a proof inside the same transfer will do. The line may be low for any two transfers in a
/// row, and the chip's error flag knows nothing of a fault on the way back.
#[flavor(AFIT)]
#[inline(never)]
async fn read_with_anchor<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    first: u16,
    words: &mut [u16],
) -> Outcome<(), T> {
    let chip = bus.chip;
    let last = first.wrapping_add(words.len() as u16).wrapping_sub(1);
    let span = |anchor: u16| first.min(anchor)..=last.max(anchor);
    let length = |anchor: u16| usize::from(last.max(anchor) - first.min(anchor)) + 1;
    let mut tried = None;
    for is_last in [false, true] {
        let anchors = chip.role(Role::Anchor).iter().map(|field| field.address);
        let nearest = anchors
            .filter(|&anchor| Some(anchor) != tried)
            .filter(|&anchor| !span(anchor).any(|address| chip.read_destroys(address)))
            .min_by_key(|&anchor| length(anchor));
        let Some(anchor) = nearest else { break };
        tried = nearest;

        let (lowest, count) = unlike_the_last(bus, first.min(anchor), length(anchor));
        let [mut send, mut receive] = [[0; room(frame::MAX_ADDRESS as usize + 1)]; 2];
        if let Reply::Sound(read) = ask(bus, lowest, count, &mut send, &mut receive).await?
            && read.clone().nth((anchor - lowest).into()) != Some(0)
        {
            let read = read.skip((first - lowest).into());
            words.iter_mut().zip(read).for_each(|(word, read)| *word = read);
            if is_last || !ends_in_zero(&receive, count) {
                return Ok(());
            }
            tried = None;
        }
    }
    Err(Cause::StuckLine.at(NODE))
}

/// Whether the data line stays at one level, as it does while the chip is shut down: low, or high
/// where it is pulled up to a rail that stays on.
#[flavor(AFIT)]
async fn is_silent<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
) -> Outcome<bool, T> {
    let anchor = bus.chip.field(Role::Anchor)?;
    let [mut send, mut receive] = [[0; 6]; 2];
    match ask(bus, anchor.address, 1, &mut send, &mut receive).await.map(drop) {
        Ok(()) | Err(Error::Link { .. }) if receive == [0xFF; 6] => Ok(true),
        Ok(()) | Err(Error::Link { cause: Cause::StuckLine, .. }) => {
            Ok(matches!(receive, [.., 0, 0, 0]))
        }
        Err(error) => Err(error),
    }
}

#[flavor(AFIT)]
async fn wake_and_reset<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
) -> Outcome<(), T> {
    let chip = bus.chip;
    if let Some(time) = chip.param(Param::ResumeTime) {
        bus.pulse_select(time).await?;
    }
    let pulse = WakePin { transport: &mut bus.transport, may_be_high: true };
    let pulsed = pulse.pulse(chip.number(Param::WakeTime)).await;
    pulsed.map_err(|source| Error::Transport { node: NODE, source })?;

    // The reset's own write takes this setting back, which proves that it has arrived.
    let (receipt, reset) = (chip.field(Role::Continuous)?, chip.field(Role::SoftReset)?);
    let (address, fresh) = (receipt.address, receipt.fresh());
    PanasonicSpi::write(bus, NODE, address, fresh ^ receipt.mask, receipt.confirm).await?;
    send(bus, reset.address, reset.apply(reset.fresh())).await?;
    bus.wait(Param::ResetTime).await;
    bus.read_back(NODE, address, fresh, receipt.confirm).await
}

/// Shuts the chip down, and checks that it has fallen silent.
#[flavor(AFIT)]
pub(super) async fn shut_down<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
) -> Outcome<(), T> {
    let shutdown = bus.chip.field(Role::Shutdown)?;
    bus.forget_chain();
    let mut failures = 0;
    loop {
        let mut outcome = send(bus, shutdown.address, shutdown.apply(shutdown.fresh())).await;
        if outcome.is_ok() {
            bus.wait(Param::ResetTime).await;
            outcome = match is_silent(bus).await {
                Ok(true) => Ok(()),
                Ok(false) => Err(Cause::Unconfirmed.at(NODE)),
                Err(error) => Err(error),
            };
        }
        if let Verdict::Done = bus.judge(outcome, Repeat::Safe, &mut failures).await? {
            return Ok(());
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
