//! What the images do. Each job is generic over its transport, so that the very same code runs
//! against the simulator on the host, against the recording in QEMU, and in a size image.
#![no_std]

pub mod board;
#[cfg(feature = "all-chips")]
pub mod packs;
pub mod scan;
pub mod tape;
pub mod world;

use bms_regs::ability::{Balancing, Cells, FaultFlags, Thermistors, VoltageLimits};

/// What every chip can do.
pub trait Common: Cells + VoltageLimits + FaultFlags + Balancing + Thermistors {}

impl<C: Cells + VoltageLimits + FaultFlags + Balancing + Thermistors> Common for C {}

macro_rules! flavored {
    ($module:ident, $flavor:ident) => {
        /// The jobs in this flavour of the API.
        pub mod $module {
            use bms_link::$module as link;
            use maybe_async::$flavor as flavor;

            include!("tour.rs");

            /// The jobs by which flash is measured.
            pub mod loops {
                use super::{flavor, link};

                include!("loops.rs");
            }
        }
    };
}

flavored!(blocking, must_be_sync);
flavored!(asynch, must_be_async);
