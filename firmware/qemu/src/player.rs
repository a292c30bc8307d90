//! The board's bus functions, played from a recording. A call that differs from the recorded one,
//! in a byte or in a time, is a panic.

use crate::meter::board_edge;
use core::{cell::Cell, slice};
use cortex_m::interrupt::{self, Mutex};
use jobs::{packs::begins_with, tape::Call};

/// What has passed over the wire.
#[derive(Clone, Copy)]
pub struct Traffic {
    /// SPI transfers, or requests on the other wires.
    pub exchanges: usize,
    /// The bytes that were clocked on SPI. On the other wires, requests and replies.
    pub bytes: usize,
}

static REST: Mutex<Cell<&[u8]>> = Mutex::new(Cell::new(&[]));
static TRAFFIC: Mutex<Cell<Traffic>> = Mutex::new(Cell::new(Traffic { exchanges: 0, bytes: 0 }));

/// The recording of a job, whose name begins with `pack` and ends with `end`. Call it in a `const`,
/// so that the others stay out of the image.
pub const fn tape(job: &str, pack: &str, end: &str) -> &'static [u8] {
    let mut tapes: &[(&str, &[u8])] = &include!(concat!(env!("OUT_DIR"), "/tapes.rs"));
    while let [(name, tape), rest @ ..] = tapes {
        if begins_with(name, job)
            && begins_with(name.split_at(job.len()).1, pack)
            && begins_with(name.split_at(name.len() - end.len()).1, end)
        {
            return tape;
        }
        tapes = rest;
    }
    // The compiler also asks for packs that an image leaves out. To play this is to fail.
    &[]
}

/// Begins to play a recording.
pub fn load(tape: &'static [u8]) {
    interrupt::free(|cs| REST.borrow(cs).set(tape));
}

/// Panics unless the whole recording has been played.
pub fn check_finished() {
    let left = interrupt::free(|cs| REST.borrow(cs).get().len());
    assert!(left == 0, "{left} bytes of the recording were not played");
}

/// The traffic since the last call.
pub fn take_traffic() -> Traffic {
    interrupt::free(|cs| TRAFFIC.borrow(cs).replace(Traffic { exchanges: 0, bytes: 0 }))
}

fn take(count: usize) -> &'static [u8] {
    interrupt::free(|cs| {
        let rest = REST.borrow(cs);
        let (taken, later) = rest.get().split_at_checked(count).expect("the recording has ended");
        rest.set(later);
        taken
    })
}

fn expect(made: &[u8]) {
    let recorded = take(made.len());
    if made != recorded {
        mismatch(made, recorded);
    }
}

#[cold]
#[inline(never)]
fn mismatch(made: &[u8], recorded: &[u8]) -> ! {
    panic!("the image made {made:02X?} where the recording has {recorded:02X?}")
}

/// The `board_` functions call nothing but this between their two edges, which keeps it out of the
/// count of instructions.
#[inline(never)]
fn play(call: Call, send: &[u8], receive: &mut [u8]) -> usize {
    expect(&call.head());
    let Call::Exchange { .. } = call else { return 0 };
    expect(send);
    let count = usize::from(u16::from_le_bytes([take(1)[0], take(1)[0]]));
    receive[..count].copy_from_slice(take(count));
    interrupt::free(|cs| {
        // What is received is as long as an SPI transfer, and elsewhere holds the request's echo.
        TRAFFIC
            .borrow(cs)
            .update(|old| Traffic { exchanges: old.exchanges + 1, bytes: old.bytes + count });
    });
    count
}

#[inline(always)]
fn uncounted(call: Call, send: &[u8], receive: &mut [u8]) -> usize {
    board_edge();
    let count = play(call, send, receive);
    board_edge();
    count
}

#[unsafe(no_mangle)]
#[inline(never)]
unsafe extern "C" fn board_transfer(send: *const u8, receive: *mut u8, length: usize) -> bool {
    // SAFETY: the caller vouches for both buffers.
    unsafe { board_exchange(send, length, receive, length, 0) == length as isize }
}

#[unsafe(no_mangle)]
#[inline(never)]
unsafe extern "C" fn board_exchange(
    send: *const u8,
    length: usize,
    receive: *mut u8,
    room: usize,
    timeout_us: u32,
) -> isize {
    // SAFETY: the caller vouches for both buffers.
    let (send, receive) =
        unsafe { (slice::from_raw_parts(send, length), slice::from_raw_parts_mut(receive, room)) };
    uncounted(Call::Exchange { length, room, timeout_us }, send, receive) as isize
}

#[unsafe(no_mangle)]
#[inline(never)]
extern "C" fn board_pulse_select(us: u32) -> bool {
    uncounted(Call::PulseSelect { us }, &[], &mut []) == 0
}

#[unsafe(no_mangle)]
#[inline(never)]
extern "C" fn board_set_wake_pin(high: bool) -> bool {
    uncounted(Call::SetWakePin { high }, &[], &mut []) == 0
}

#[unsafe(no_mangle)]
#[inline(never)]
extern "C" fn board_delay_us(us: u32) {
    uncounted(Call::Delay { us }, &[], &mut []);
}
