//! Steps through one round, and keeps the chain awake meanwhile.

use crate::link::{Chain, Outcome, Pack};
use bms_link::self_test::{SelfTest, Verdict};
use bms_sim::Device;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

/// The longest that a signal waits for its answer.
const TICK: Duration = Duration::from_millis(20);

/// Returns whether the round came to its end before `stop` was set.
pub fn run(
    chain: &mut Chain<'_>,
    mut test: SelfTest,
    pack: &Pack,
    devices: u8,
    stop: &AtomicBool,
    keep: &mut dyn FnMut(Verdict),
) -> Outcome<bool> {
    let (simulated, period) = (chain.port().simulated_devices(), chain.keep_alive_period() / 2);
    let mut fed_at = None;
    while !stop.load(Relaxed) {
        let now = chain.port().now();
        if fed_at.is_none_or(|fed_at| now >= fed_at + period) {
            chain.keep_alive()?;
            fed_at = Some(now);
        }
        if !simulated.is_empty() {
            test.sense_fault_pin(simulated.iter().any(Device::fault_pin));
        }
        let step = chain.self_test(&mut test, pack, devices)?;
        step.verdict.into_iter().for_each(&mut *keep);
        if step.ends_round {
            return Ok(true);
        }
        let wait = Duration::from_micros(step.wait.0).min(period).min(TICK);
        chain.port().delay_us(wait.as_micros() as u32);
    }
    Ok(false)
}
