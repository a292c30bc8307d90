//! The API for code that waits in place.

// Each sequence is written once, as async code under `io/`. Here `async` and `.await` are removed.
use maybe_async::must_be_sync as flavor;

use {embedded_hal as hal, embedded_io as stream};

/// What a call gives: here its result.
macro_rules! later {
    ($result:ty) => {
        $result
    };
}

/// The first call on SPI, and the second on a chain. See `asynch::by_wire`.
macro_rules! by_wire {
    ($spi:expr, $chain:expr) => {
        if <T::Wire as bms_regs::wire::Wire>::IS_SPI { $spi } else { $chain }
    };
}

#[path = "io/mod.rs"]
mod io;
#[path = "io/adapter/polled.rs"]
mod waiting;

pub use io::*;

/// Here a call has run by the time that its result exists. See `asynch::hurry`.
fn hurry<R>(_: R) {}

/// A call that has nothing to wait for.
const fn ready<V>(value: V) -> V {
    value
}
