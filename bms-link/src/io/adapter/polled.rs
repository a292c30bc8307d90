//! How the blocking adapters wait: they ask, and sleep a little in between.

use embedded_hal::delay::DelayNs;
use embedded_io::Read;

pub use embedded_hal::digital::InputPin as Watch;
pub use embedded_io::ReadReady as Ready;

const POLL_US: u32 = 10;

/// The bytes that are there, which may be none.
pub(super) fn read_now<R: Read + Ready>(
    receiver: &mut R,
    buffer: &mut [u8],
) -> Result<usize, R::Error> {
    // An error that stays is one that only a read takes away, so that read does not block.
    match receiver.read_ready() {
        Ok(false) => Ok(0),
        Err(error) if receiver.read_ready().is_ok() => Err(error),
        Ok(true) | Err(_) => receiver.read(buffer),
    }
}

/// Fills `buffer`, waiting for `timeout_us` in all.
pub(super) fn collect<R: Read + Ready>(
    receiver: &mut R,
    delay: &mut impl DelayNs,
    buffer: &mut [u8],
    mut timeout_us: u32,
) -> Result<usize, R::Error> {
    let mut filled = 0;
    while let Some(rest @ [_, ..]) = buffer.get_mut(filled..) {
        let count = read_now(receiver, rest)?;
        filled += count.min(rest.len());
        if count == 0 && !pause(delay, &mut timeout_us) {
            break;
        }
    }
    Ok(filled)
}

/// Whether the pin has the level within `timeout_us`.
pub(super) fn reaches<P: Watch>(
    pin: &mut P,
    high: bool,
    delay: &mut impl DelayNs,
    mut timeout_us: u32,
) -> Result<bool, P::Error> {
    while pin.is_high()? != high {
        if !pause(delay, &mut timeout_us) {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Returns whether there was time left.
fn pause(delay: &mut impl DelayNs, left_us: &mut u32) -> bool {
    if *left_us == 0 {
        return false;
    }
    delay.delay_us(POLL_US);
    *left_us = left_us.saturating_sub(POLL_US);
    true
}
