//! The simulator as `bms-link`'s transport.

use super::suspended;
use crate::bench::Receiver;
use crate::{PortError, Simulator};
use bms_link::{asynch, blocking};
use bms_regs::wire::Wire;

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
        self.bench.lock().exchange(send, host)
    }

    fn pulse_select(&mut self, us: u32) -> Result<(), PortError> {
        self.bench.lock().pulse_select(us.into());
        Ok(())
    }

    fn set_wake_pin(&mut self, high: bool) -> Result<(), PortError> {
        self.bench.lock().set_wake_pin(high);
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

    async fn delay_us(&mut self, us: u32) {
        suspended(|| blocking::Transport::delay_us(self, us)).await;
    }
}
