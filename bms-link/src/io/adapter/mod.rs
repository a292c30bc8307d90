//! Transports over the `embedded-hal` and `embedded-io` traits.

mod spi;
mod tpl;
mod uart;

// Waiting is the one thing that the flavours do differently: see `polled.rs` and `awaited.rs`.
use super::super::waiting;

pub use spi::Spi;
pub use tpl::Tpl;
pub use uart::Uart;

/// How many reads a line that never falls silent gets. The check of the echo then refuses its noise.
const MOST_DRAINS: u16 = 1024;
/// How many errors from before a request are passed over. A ring buffer that has overrun reports one
/// for its port and one for itself, and listens again only at the read after those.
const MOST_OLD_ERRORS: u8 = 4;

/// Throws away what came in earlier, and its errors. It leaves the receiver listening.
#[super::flavor(AFIT)]
async fn drain<R>(receiver: &mut R) -> Result<(), R::Error>
where
    R: super::stream::Read + waiting::Ready,
{
    let (mut waste, mut errors) = ([0; 16], 0);
    for _ in 0..MOST_DRAINS {
        match waiting::read_now(receiver, &mut waste).await {
            Ok(0) => break,
            Ok(_) => {}
            Err(_) if errors < MOST_OLD_ERRORS => errors += 1,
            Err(error) => return Err(error),
        }
    }
    Ok(())
}
