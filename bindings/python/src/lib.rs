//! The native part of `bms_link`. It speaks in the link's integers and in JSON; the package beside
//! it makes floats and classes of them.

mod applied;
mod chip;
mod config;
mod error;
mod monitor;
mod simulator;
mod transport;

#[pyo3::pymodule(name = "_native")]
mod native {
    #[pymodule_export]
    use crate::{
        chip::Chip, chip::chips, monitor::Monitor, simulator::Device, simulator::Simulator,
    };
}
