//! The API for code that waits in place.

// Each sequence is written once, as async code under `io/`. Here `async` and `.await` are removed.
use maybe_async::must_be_sync as flavor;

use {embedded_hal as hal, embedded_io as stream};

#[path = "io/mod.rs"]
mod io;

pub use io::*;

/// Here a call has run by the time that its result exists. See `asynch::hurry`.
fn hurry<R>(_: R) {}
