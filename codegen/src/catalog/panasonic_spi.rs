//! Panasonic's SPI with a lock key.

use super::Family;

#[rustfmt::skip]
pub(super) const FAMILY: Family = Family {
    name: "panasonic_spi",
    wires: &["spi"],
    max_address: 0x7F,
    crc_bits: 8,
    params: &[],
    roles: &[],
    required: &["crc_seed"],
    abilities: &[("cells", &["cell"])],
};
