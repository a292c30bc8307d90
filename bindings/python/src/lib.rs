//! The native part of `bms_link`. It speaks in the link's integers and in JSON; the package beside
//! it makes floats and classes of them.

mod applied;
mod chip;
mod config;
mod device;
mod error;
mod monitor;
mod self_test;
mod simulator;
mod transport;

#[pyo3::pymodule(name = "_native")]
mod native {
    #[pymodule_export]
    use crate::{
        chip::Chip, chip::chips, device::Device, monitor::Monitor, self_test::SelfTest,
        simulator::Simulator,
    };
}
