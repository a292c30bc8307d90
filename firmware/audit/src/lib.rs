//! Images that call the whole API with arguments that the optimiser cannot know, and keep every
//! result. They are linked and searched, and never run.
#![no_std]
#![allow(clippy::unit_arg, reason = "a blocking call has returned before `finish` sees it")]

mod drivers;
pub mod pure;

use core::hint::black_box;

/// All that does I/O, blocking.
pub mod blocking {
    use crate::keep as finish;
    use bms_link::blocking as link;
    use embedded_hal as hal;

    include!("io.rs");
}

/// All that does I/O, async.
pub mod asynch {
    use bms_link::asynch as link;
    use core::task::{Context, Poll, Waker};
    use embedded_hal_async as hal;

    fn finish(future: impl Future) {
        let mut future = core::pin::pin!(future);
        loop {
            if let Poll::Ready(output) =
                future.as_mut().poll(&mut Context::from_waker(Waker::noop()))
            {
                return keep(output);
            }
        }
    }

    include!("io.rs");
}

unsafe extern "C" {
    safe fn board_opaque() -> *const ();
    safe fn board_panic() -> !;
}

/// Any value of its type.
pub fn any<T>() -> T {
    // SAFETY: no image of this crate ever runs.
    unsafe { board_opaque().cast::<T>().read() }
}

/// Uses a value.
pub fn keep<T>(value: T) {
    black_box(value);
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    board_panic()
}
