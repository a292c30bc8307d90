//! The simulator as the ports of a board, for drivers written against `embedded-hal` and
//! `embedded-io`.
//!
//! Each port implements the blocking and the async traits. An async call is pending once before and
//! once after it acts, so that a test can drop it at either point. A read can be raced against a
//! delay: the clock then stops at whichever ends first.

mod pins;
mod spi;
mod stream;
mod transceiver;
mod transport;

pub use pins::{Delay, WakePin};
pub use spi::Spi;
pub use stream::{TplReceiver, Uart};
pub(crate) use transceiver::Transceiver;
pub use transceiver::{EnablePin, InterruptPin};

use std::task::Poll;

/// Runs `act` between two points at which the future is pending.
async fn suspended<T>(act: impl FnOnce() -> T) -> T {
    pend_once().await;
    let result = act();
    pend_once().await;
    result
}

fn pend_once() -> impl Future<Output = ()> {
    let mut polled = false;
    std::future::poll_fn(move |context| {
        if std::mem::replace(&mut polled, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
}
