//! All that waits for a wire. It is compiled twice, as `blocking` and as `asynch`.

mod adapter;
mod bus;
mod driver;
mod family;
mod monitor;
mod transport;
mod wrappers;

use super::{flavor, hal, hurry, ready, stream};

pub use adapter::{Spi, Tpl, Uart};
pub use bus::Bus;
pub(crate) use driver::Family;
pub(crate) use monitor::Hooks;
pub use monitor::Monitor;
pub use transport::Transport;

/// The result of a call over the transport `T`.
type Outcome<V, T> = Result<V, crate::Error<<T as Transport>::Error>>;
