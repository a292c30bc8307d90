//! The API for async code. Any call may be dropped at any await point; the next one works.
#![allow(async_fn_in_trait, reason = "firmware executors do not need `Send`")]

use bms_regs::wire::Wire;
use core::task::{Context, Poll};
use core::{marker::PhantomData, pin::Pin};
use maybe_async::must_be_async as flavor;

use {embedded_hal_async as hal, embedded_io_async as stream};

/// What a call gives, for a function that only passes another's future on.
macro_rules! later {
    ($result:ty) => { impl Future<Output = $result> };
}

/// The first call on SPI, and the second on a chain. Behind an `if` in async code, the one that the
/// transport `T` never takes would still be linked.
macro_rules! by_wire {
    ($spi:expr, $chain:expr) => {
        if <T::Wire as bms_regs::wire::Wire>::IS_SPI {
            crate::asynch::ByWire::<T::Wire, _, _>::Spi {
                call: $spi,
                wire: core::marker::PhantomData,
            }
        } else {
            crate::asynch::ByWire::Chain { call: $chain }
        }
    };
}

pin_project_lite::pin_project! {
    #[project = Projected]
    enum ByWire<W, S, C> {
        Spi { #[pin] call: S, wire: PhantomData<fn() -> W> },
        Chain { #[pin] call: C },
    }
}

impl<W: Wire, S: Future, C: Future<Output = S::Output>> Future for ByWire<W, S, C> {
    type Output = S::Output;

    fn poll(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<S::Output> {
        match (W::IS_SPI, self.project()) {
            (true, Projected::Spi { call, .. }) => call.poll(context),
            (false, Projected::Chain { call }) => call.poll(context),
            _ => Poll::Pending,
        }
    }
}

#[allow(clippy::duplicate_mod, reason = "one source for blocking and async code")]
#[path = "io/mod.rs"]
mod io;
#[path = "io/adapter/awaited.rs"]
mod waiting;

pub use io::*;

/// Runs a short call where nothing can wait for it, as in a destructor. One that needs a slow bus
/// is given up.
fn hurry(call: impl Future) {
    let mut call = core::pin::pin!(call);
    let mut context = Context::from_waker(core::task::Waker::noop());
    _ = (0..4).any(|_| call.as_mut().poll(&mut context).is_ready());
}

/// Unlike `core::future::ready`, it has no panic for a second poll.
fn ready<V>(value: V) -> impl Future<Output = V> {
    let mut value = Some(value);
    core::future::poll_fn(move |_| value.take().map_or(Poll::Pending, Poll::Ready))
}
