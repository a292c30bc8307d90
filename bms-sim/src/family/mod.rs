//! The behaviour of each protocol family.

mod bcc;
mod iso_uart;
mod model;
mod panasonic_spi;
mod tpl3;

pub(crate) use model::{Asked, Forgery, Model, Outputs, Reply, WireKind};

use crate::SetupError;
use crate::chain::{AnyChain, Chain};
use crate::chip::Layout;
use std::sync::Arc;

pub(crate) type Build = fn(&Arc<Layout>, WireKind, usize) -> Result<Box<dyn AnyChain>, SetupError>;

/// Each family's name, with `Chain::<ItsModel>::boxed`.
#[rustfmt::skip]
const FAMILIES: &[(&str, Build)] = &[
    ("bcc", Chain::<bcc::Bcc>::boxed),

    // iso_uart
    ("iso_uart", Chain::<iso_uart::IsoUart>::boxed),

    ("panasonic_spi", Chain::<panasonic_spi::PanasonicSpi>::boxed),

    // tpl3
    ("tpl3", Chain::<tpl3::Tpl3>::boxed),
];

pub(crate) fn build(
    layout: &Arc<Layout>,
    wire: WireKind,
    devices: usize,
) -> Result<Box<dyn AnyChain>, SetupError> {
    match FAMILIES.iter().find(|family| family.0 == layout.family) {
        Some((_, build)) => build(layout, wire, devices),
        None => Err(SetupError::unfit(&layout.name, "its protocol family has no model")),
    }
}
