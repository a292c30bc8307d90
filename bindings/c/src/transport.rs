//! The board's functions as the link's transport.

use crate::Wire;
use crate::memory::given;
use crate::status::{Failure, Outcome};
use bms_link::blocking::Transport;
use bms_regs::wire::Wire as _;
use core::{ffi::c_void, mem::MaybeUninit};

/// The board's functions. Each gets `context` first, and reports a failure by a negative code of
/// its own. None may call the monitor. Bytes are in the datasheet's bit order.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct bms_transport {
    /// Yours.
    pub context: *mut c_void,
    /// Sends `length` bytes without a gap, and returns how many it has put into `receive`.
    ///
    /// On SPI this is one transfer with the chip selected, and `room` equals `length`.
    /// On UART and TPL it first drops what came in earlier. It then receives, the echo first, until
    /// it has `room` bytes or `timeout_us` have passed since the last one went out. A timeout is no
    /// failure: the count is then short.
    pub exchange: Option<
        unsafe extern "C" fn(
            context: *mut c_void,
            send: *const u8,
            length: usize,
            receive: *mut u8,
            room: usize,
            timeout_us: u32,
        ) -> i32,
    >,
    /// Waits for at least `us`.
    pub delay_us: Option<unsafe extern "C" fn(context: *mut c_void, us: u32)>,
    /// Holds the chip select active for at least `us`, without a clock. Null on a UART.
    pub pulse_select: Option<unsafe extern "C" fn(context: *mut c_void, us: u32) -> i32>,
    /// Drives the chip's wake-up pin. Null where none is wired.
    pub set_wake_pin: Option<unsafe extern "C" fn(context: *mut c_void, high: bool) -> i32>,
    /// Drives the chip's standby pin. Null where none is wired.
    pub set_standby_pin: Option<unsafe extern "C" fn(context: *mut c_void, high: bool) -> i32>,
    /// On TPL, for a board whose `delay_us` may overrun: sends a frame twice, the second time just
    /// over `spacing_us` after the first has begun. Else null.
    pub send_pair: Option<
        unsafe extern "C" fn(
            context: *mut c_void,
            frame: *const u8,
            length: usize,
            spacing_us: u32,
        ) -> i32,
    >,
}

#[cfg(has = "ring")]
/// cbindgen:ignore
pub(crate) type Ends = bms_link::Ring<Board, Board>;
#[cfg(not(has = "ring"))]
/// cbindgen:ignore
pub(crate) type Ends = Board;

/// Functions among which none is missing that the wire needs.
pub(crate) struct Board(&'static bms_transport);

impl Board {
    /// Copies the functions to a place, which must last as long as the board is used.
    #[inline(always)]
    pub(crate) unsafe fn new(
        functions: Option<&bms_transport>,
        place: &mut MaybeUninit<bms_transport>,
    ) -> Outcome<Self> {
        let it = given(functions)?;
        let selects = it.pulse_select.is_some() || matches!(Wire::NAME.as_bytes(), b"uart");
        if it.exchange.is_none() || it.delay_us.is_none() || !selects {
            return Err(Failure::NULL);
        }
        // SAFETY: the caller's.
        Ok(Self(unsafe { &*core::ptr::from_ref(place.write(*it)) }))
    }
}

fn checked(code: i32) -> Result<usize, i16> {
    if code < 0 { Err(code.max(i16::MIN.into()) as i16) } else { Ok(code as usize) }
}

// SAFETY, of each call: the board has given these functions for this context, `new` has seen those
// that are unwrapped, and each buffer goes with its own length.
impl Transport for Board {
    type Error = i16;
    type Wire = Wire;

    fn exchange(&mut self, send: &[u8], receive: &mut [u8], us: u32) -> Result<usize, i16> {
        let (context, room) = (self.0.context, receive.len());
        let count = unsafe {
            let call = self.0.exchange.unwrap_unchecked();
            call(context, send.as_ptr(), send.len(), receive.as_mut_ptr(), room, us)
        };
        checked(count).map(|count| count.min(room))
    }

    fn send_pair(&mut self, frame: &[u8], spacing_us: u32) -> Result<(), i16> {
        match self.0.send_pair {
            Some(call) => {
                checked(unsafe { call(self.0.context, frame.as_ptr(), frame.len(), spacing_us) })
                    .map(drop)
            }
            None => Untimed(self).send_pair(frame, spacing_us),
        }
    }

    fn pulse_select(&mut self, us: u32) -> Result<(), i16> {
        checked(self.0.pulse_select.map_or(0, |call| unsafe { call(self.0.context, us) })).map(drop)
    }

    fn set_wake_pin(&mut self, high: bool) -> Result<(), i16> {
        checked(self.0.set_wake_pin.map_or(0, |call| unsafe { call(self.0.context, high) }))
            .map(drop)
    }

    fn set_standby_pin(&mut self, high: bool) -> Result<(), i16> {
        checked(self.0.set_standby_pin.map_or(0, |call| unsafe { call(self.0.context, high) }))
            .map(drop)
    }

    fn delay_us(&mut self, us: u32) {
        unsafe { self.0.delay_us.unwrap_unchecked()(self.0.context, us) }
    }
}

/// A board with the link's own `send_pair`.
struct Untimed<'a>(&'a mut Board);

impl Transport for Untimed<'_> {
    type Error = i16;
    type Wire = Wire;

    fn exchange(&mut self, send: &[u8], receive: &mut [u8], us: u32) -> Result<usize, i16> {
        self.0.exchange(send, receive, us)
    }

    fn pulse_select(&mut self, us: u32) -> Result<(), i16> {
        self.0.pulse_select(us)
    }

    fn delay_us(&mut self, us: u32) {
        self.0.delay_us(us);
    }
}
