//! NXP's battery cell controllers with 48-bit frames.

use super::Family;

#[rustfmt::skip]
pub(super) const FAMILY: Family = Family {
    name: "bcc",
    wires: &["spi", "tpl"],
    max_address: 0x7F,
    crc_bits: 8,
    params: &[],
    roles: &[],
    required: &["crc_seed"],
    abilities: &[("cells", &["cell"])],
};
