//! The simulator as `bms-link`'s transport.

use super::suspended;
use crate::bench::{Bench, Receiver};
use crate::{PortError, Simulator};
use bms_link::{asynch, blocking};
use bms_regs::wire::Wire;

impl<W: Wire> Simulator<W> {
    fn at_own_end<T>(&self, act: impl FnOnce(&mut Bench) -> T) -> T {
        let mut bench = self.bench.lock();
        bench.from_far = self.is_far_end;
        let result = act(&mut bench);
        bench.from_far = false;
        result
    }
}

impl<W: Wire> blocking::Transport for Simulator<W> {
    type Error = PortError;
    type Wire = W;

    fn exchange(
        &mut self,
        send: &[u8],
        receive: &mut [u8],
        timeout_us: u32,
    ) -> Result<usize, PortError> {
        let host = Receiver::Buffer { bytes: receive, timeout_us: timeout_us.into() };
        self.at_own_end(|bench| bench.exchange(send, host))
    }

    fn pulse_select(&mut self, us: u32) -> Result<(), PortError> {
        self.at_own_end(|bench| bench.pulse_select(us.into()));
        Ok(())
    }

    fn set_wake_pin(&mut self, high: bool) -> Result<(), PortError> {
        self.bench.lock().set_wake_pin(high);
        Ok(())
    }

    fn set_standby_pin(&mut self, high: bool) -> Result<(), PortError> {
        let mut bench = self.bench.lock();
        let now = bench.now;
        bench.chain.standby_pin(now, high);
        Ok(())
    }

    fn delay_us(&mut self, us: u32) {
        self.bench.lock().advance(us.into());
    }
}

/// Each call is pending once before and once after it acts, so that a test can drop it there.
impl<W: Wire> asynch::Transport for Simulator<W> {
    type Error = PortError;
    type Wire = W;

    async fn exchange(
        &mut self,
        send: &[u8],
        receive: &mut [u8],
        timeout_us: u32,
    ) -> Result<usize, PortError> {
        suspended(|| blocking::Transport::exchange(self, send, receive, timeout_us)).await
    }

    async fn pulse_select(&mut self, us: u32) -> Result<(), PortError> {
        suspended(|| blocking::Transport::pulse_select(self, us)).await
    }

    async fn set_wake_pin(&mut self, high: bool) -> Result<(), PortError> {
        suspended(|| blocking::Transport::set_wake_pin(self, high)).await
    }

    fn set_standby_pin(&mut self, high: bool) -> Result<(), PortError> {
        blocking::Transport::set_standby_pin(self, high)
    }

    async fn delay_us(&mut self, us: u32) {
        suspended(|| blocking::Transport::delay_us(self, us)).await;
    }
}
