//! How the async adapters wait: for the driver or for one timer, whichever comes first.

use core::{future::poll_fn, pin::pin, task::Poll};
use embedded_hal_async::delay::DelayNs;
use embedded_io_async::{Error, ErrorKind, Read};

pub use embedded_hal_async::digital::Wait as Watch;
pub use embedded_io_async::Read as Ready;

/// The bytes that are there, which may be none. This also starts a driver that listens only once it
/// has been read.
pub(super) async fn read_now<R: Read>(
    receiver: &mut R,
    buffer: &mut [u8],
) -> Result<usize, R::Error> {
    let mut read = pin!(receiver.read(buffer));
    match poll_fn(|context| Poll::Ready(read.as_mut().poll(context))).await {
        Poll::Ready(outcome) => unless_silent(outcome),
        Poll::Pending => Ok(0),
    }
}

/// Fills `buffer`, waiting for `timeout_us` in all.
pub(super) async fn collect<R: Read>(
    receiver: &mut R,
    delay: &mut impl DelayNs,
    buffer: &mut [u8],
    timeout_us: u32,
) -> Result<usize, R::Error> {
    let mut timer = pin!(delay.delay_us(timeout_us));
    let (mut filled, mut is_late) = (0, false);
    while let Some(rest @ [_, ..]) = buffer.get_mut(filled..) {
        let room = rest.len();
        let mut read = pin!(receiver.read(rest));
        let mut is_empty = false;
        let outcome = poll_fn(|context| {
            if let Poll::Ready(outcome) = read.as_mut().poll(context) {
                match unless_silent(outcome) {
                    Ok(0) => is_empty = true,
                    outcome => return Poll::Ready(Some(outcome)),
                }
            }
            if is_late {
                return Poll::Ready(None);
            }
            // A driver may hold bytes back until its line is idle, so a last read follows the timer.
            is_late = timer.as_mut().poll(context).is_ready();
            if is_late || is_empty { Poll::Ready(Some(Ok(0))) } else { Poll::Pending }
        });
        let Some(count) = outcome.await else { break };
        filled += count?.min(room);
        if is_empty {
            yield_now().await;
        }
    }
    Ok(filled)
}

/// Whether the pin has the level within `timeout_us`.
pub(super) async fn reaches<P: Watch>(
    pin: &mut P,
    high: bool,
    delay: &mut impl DelayNs,
    timeout_us: u32,
) -> Result<bool, P::Error> {
    let level = async { if high { pin.wait_for_high().await } else { pin.wait_for_low().await } };
    let (mut level, mut timer) = (pin!(level), pin!(delay.delay_us(timeout_us)));
    poll_fn(|context| match level.as_mut().poll(context) {
        Poll::Ready(outcome) => Poll::Ready(outcome.map(|()| true)),
        Poll::Pending => timer.as_mut().poll(context).map(|()| Ok(false)),
    })
    .await
}

/// A driver's own timeout is silence, like a read of nothing.
fn unless_silent<E: Error>(outcome: Result<usize, E>) -> Result<usize, E> {
    outcome.or_else(|error| if error.kind() == ErrorKind::TimedOut { Ok(0) } else { Err(error) })
}

fn yield_now() -> impl Future<Output = ()> {
    let mut has_yielded = false;
    poll_fn(move |context| {
        if core::mem::replace(&mut has_yielded, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
}
