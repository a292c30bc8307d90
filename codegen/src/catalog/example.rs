//! A family for tests, with a role of each shape. It stays as it is while the real ones grow.

use super::{Family, ParamKind::*, Shape::*, param, read, write};
use crate::model::Unit::*;

#[rustfmt::skip]
pub(super) const FAMILY: Family = Family {
    name: "example",
    wires: &["spi", "tpl"],
    max_address: 0x7F,
    crc_bits: 8,
    params: &[param("pattern", Numbers, "")],
    roles: &[
        write("start", Setting, ""),
        write("steps", List, ""),
        write("timer", PerChannel, ""),
        write("switch", ChannelBits, ""),
        read("sense", Joined, "").of(Nanovolts),
    ],
    required: &["crc_seed", "cell"],
    abilities: &[
        ("cells", &["cell"]),
        ("balancing", &["switch", "wake_time"]),
        ("fault_flags", &["faults"]),
        ("fault_pin", &["faults.pin"]),
        ("open_wire", &["steps", "faults.open_wire"]),
    ],
    rules: &[],
};
