//! Programs as users wrote them for the first release.

mod firmware;
mod host;
mod private_chips;
mod tasks;
