//! Infineon's iso UART.

use super::Family;

#[rustfmt::skip]
pub(super) const FAMILY: Family = Family {
    name: "iso_uart",
    wires: &["uart"],
    max_address: 0xFF,
    crc_bits: 8,
    params: &[],
    roles: &[],
    required: &["crc_seed"],
    abilities: &[("cells", &["cell"])],
};
