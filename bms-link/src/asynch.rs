//! The API for async code. Any call may be dropped at any await point; the next one works.
#![allow(async_fn_in_trait, reason = "firmware executors do not need `Send`")]

use maybe_async::must_be_async as flavor;

use {embedded_hal_async as hal, embedded_io_async as stream};

#[allow(clippy::duplicate_mod, reason = "one source for blocking and async code")]
#[path = "io/mod.rs"]
mod io;

pub use io::*;
