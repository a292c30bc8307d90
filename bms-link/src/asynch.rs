//! The API for async code. Any call may be dropped at any await point; the next one works.
#![allow(async_fn_in_trait, reason = "firmware executors do not need `Send`")]

use maybe_async::must_be_async as flavor;

use {embedded_hal_async as hal, embedded_io_async as stream};

#[allow(clippy::duplicate_mod, reason = "one source for blocking and async code")]
#[path = "io/mod.rs"]
mod io;

pub use io::*;

/// Runs a short call where nothing can wait for it, as in a destructor. One that needs a slow bus
/// is given up.
fn hurry(call: impl Future) {
    let mut call = core::pin::pin!(call);
    let mut context = core::task::Context::from_waker(core::task::Waker::noop());
    _ = (0..4).any(|_| call.as_mut().poll(&mut context).is_ready());
}
