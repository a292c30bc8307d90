//! The signals that would end the program.

use crate::failure::{Failure, Result};
use signal_hook::{consts::TERM_SIGNALS, flag};
use std::sync::{Arc, atomic::AtomicBool};

#[cfg(unix)]
const HANG_UP: &[i32] = &[signal_hook::consts::SIGHUP];
#[cfg(not(unix))]
const HANG_UP: &[i32] = &[];

/// From now on, each of them only sets `stop`.
pub fn catch(stop: &Arc<AtomicBool>) -> Result {
    for &signal in TERM_SIGNALS.iter().chain(HANG_UP) {
        flag::register(signal, stop.clone())
            .map_err(|error| Failure::new(format!("cannot catch signals: {error}")))?;
    }
    Ok(())
}
