//! What the images do. Each job is generic over its transport, so that the very same code runs
//! against the simulator on the host, against the recording in QEMU, and in a size image.
#![no_std]

pub mod board;
#[cfg(feature = "all-chips")]
pub mod packs;
pub mod reference;
pub mod scan;
pub mod tape;
pub mod world;

/// The tour of the uniform API, blocking.
pub mod blocking {
    use bms_link::blocking as link;
    use maybe_async::must_be_sync as flavor;

    include!("tour.rs");
}

/// The same tour, async.
pub mod asynch {
    use bms_link::asynch as link;
    use maybe_async::must_be_async as flavor;

    include!("tour.rs");
}
