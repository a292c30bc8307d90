//! All that waits for a wire. It is compiled twice, as `blocking` and as `asynch`.

mod transport;

use super::flavor;

pub use transport::Transport;
