//! A transport over a board's bus functions, which are declared here and defined elsewhere.
//!
//! A size image never defines them, so the optimiser knows nothing about them and they take no
//! room. An image for QEMU defines them to play a recording.

use bms_link::blocking::Transport;
use bms_regs::wire::Wire;
use core::{future::poll_fn, marker::PhantomData, task::Poll};

unsafe extern "C" {
    /// One SPI transfer. Returns whether the driver succeeded.
    fn board_transfer(send: *const u8, receive: *mut u8, length: usize) -> bool;
    /// One exchange on a wire with an echo. Returns the bytes received, or -1.
    fn board_exchange(
        send: *const u8,
        length: usize,
        receive: *mut u8,
        room: usize,
        timeout_us: u32,
    ) -> isize;
    safe fn board_pulse_select(us: u32) -> bool;
    safe fn board_set_wake_pin(high: bool) -> bool;
    safe fn board_delay_us(us: u32);
    /// A number that the optimiser knows nothing about.
    pub safe fn board_input() -> u32;
    /// Takes a result.
    pub safe fn board_output(value: u32);
}

/// The board's driver failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DriverError;

/// The transport. It holds nothing, so all of a monitor's size is the library's own state.
pub struct Board<W>(PhantomData<W>);

impl<W> Default for Board<W> {
    fn default() -> Self {
        Self(PhantomData)
    }
}

fn checked(succeeded: bool) -> Result<(), DriverError> {
    if succeeded { Ok(()) } else { Err(DriverError) }
}

impl<W: Wire> Transport for Board<W> {
    type Error = DriverError;
    type Wire = W;

    #[inline]
    fn exchange(
        &mut self,
        send: &[u8],
        receive: &mut [u8],
        timeout_us: u32,
    ) -> Result<usize, DriverError> {
        let (length, room) = (send.len(), receive.len());
        let (send, receive) = (send.as_ptr(), receive.as_mut_ptr());
        if W::IS_SPI {
            // SAFETY: both buffers are at least that long.
            checked(unsafe { board_transfer(send, receive, length.min(room)) }).map(|()| room)
        } else {
            // SAFETY: each buffer goes with its own length.
            let count = unsafe { board_exchange(send, length, receive, room, timeout_us) };
            usize::try_from(count).map_err(|_| DriverError)
        }
    }

    #[inline]
    fn pulse_select(&mut self, us: u32) -> Result<(), DriverError> {
        checked(board_pulse_select(us))
    }

    #[inline]
    fn set_wake_pin(&mut self, high: bool) -> Result<(), DriverError> {
        checked(board_set_wake_pin(high))
    }

    #[inline]
    fn delay_us(&mut self, us: u32) {
        board_delay_us(us);
    }
}

/// Pending for as long as the board likes, as a transfer by DMA or a timer is.
fn completion() -> impl Future<Output = ()> {
    poll_fn(|_| if board_input() == 0 { Poll::Pending } else { Poll::Ready(()) })
}

impl<W: Wire> bms_link::asynch::Transport for Board<W> {
    type Error = DriverError;
    type Wire = W;

    async fn exchange(
        &mut self,
        send: &[u8],
        receive: &mut [u8],
        timeout_us: u32,
    ) -> Result<usize, DriverError> {
        completion().await;
        Transport::exchange(self, send, receive, timeout_us)
    }

    async fn pulse_select(&mut self, us: u32) -> Result<(), DriverError> {
        completion().await;
        Transport::pulse_select(self, us)
    }

    async fn set_wake_pin(&mut self, high: bool) -> Result<(), DriverError> {
        Transport::set_wake_pin(self, high)
    }

    async fn delay_us(&mut self, us: u32) {
        Transport::delay_us(self, us);
        completion().await;
    }
}
