//! NXP's TPL3 messages.

use super::Family;

#[rustfmt::skip]
pub(super) const FAMILY: Family = Family {
    name: "tpl3",
    wires: &["spi", "tpl"],
    max_address: 0x3FFE,
    crc_bits: 16,
    params: &[],
    roles: &[],
    required: &["crc_seed"],
    abilities: &[("cells", &["cell"])],
};
