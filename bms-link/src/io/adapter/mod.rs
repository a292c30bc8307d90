//! Transports over the `embedded-hal` and `embedded-io` traits.

mod spi;
mod tpl;
mod uart;

use super::{
    flavor,
    hal::delay::DelayNs,
    stream::{Read, ReadReady},
};

pub use spi::Spi;
pub use tpl::Tpl;
pub use uart::Uart;

/// How often an idle receiver is asked for bytes.
const POLL_US: u32 = 10;

/// Throws away what came in earlier. It gives up on a line that never falls silent, whose noise
/// the check of the echo then refuses.
#[flavor(AFIT)]
async fn drain<R: Read + ReadReady>(receiver: &mut R) -> Result<(), R::Error> {
    let mut waste = [0; 16];
    for _ in 0..1024 {
        if !receiver.read_ready()? || receiver.read(&mut waste).await? == 0 {
            break;
        }
    }
    Ok(())
}

/// Fills `buffer`, waiting for `timeout_us` in all.
#[flavor(AFIT)]
async fn collect<R: Read + ReadReady>(
    receiver: &mut R,
    delay: &mut impl DelayNs,
    buffer: &mut [u8],
    mut timeout_us: u32,
) -> Result<usize, R::Error> {
    let mut filled = 0;
    while let Some(rest @ [_, ..]) = buffer.get_mut(filled..) {
        let count = if receiver.read_ready()? { receiver.read(rest).await? } else { 0 };
        filled += count.min(rest.len());
        if count == 0 {
            if timeout_us == 0 {
                break;
            }
            delay.delay_us(POLL_US).await;
            timeout_us = timeout_us.saturating_sub(POLL_US);
        }
    }
    Ok(filled)
}
