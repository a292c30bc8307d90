use super::{Field, lower, stride};
use crate::Description;
use crate::link::tests::yaml;

fn parse(link: &str, roles: &str, faults: &str) -> Description {
    Description::parse("demo.yaml", yaml(link, roles, faults)).unwrap()
}

fn members(role: &str, references: &str) -> Vec<Field> {
    let description = parse("", &format!("{role}: {references}"), "");
    lower(description.model()).unwrap().roles[role].clone()
}

#[test]
fn each_shape_makes_its_members() {
    // The address, mask, value and first channel of each member.
    type Member = (u16, u16, u16, u8);
    let cases: [(&str, &str, &[Member]); 7] = [
        ("version", "ID", &[(3, 0xFFFF, 0, 0)]),
        (
            "start",
            "[CTRL.MODE = FAST, KEY.KEY=RUN, CTRL.START = 1, CTRL.TRIM = -2]",
            &[(1, 0xF7, 0xE6, 0), (4, 0xFF00, 0x100, 0)],
        ),
        (
            "steps",
            "[CTRL = 0xE021, CTRL.MODE, CTRL.MODE = 1]",
            &[(1, 0xFFFF, 0xE021, 0), (1, 3, 0, 0), (1, 3, 1, 0)],
        ),
        ("timer", "BAL<n>.ON<n>", &[(8, 16, 0, 0), (8, 32, 0, 0), (9, 16, 0, 0), (9, 32, 0, 0)]),
        ("switch", "BAL<n>.ON<n>", &[(8, 0x30, 0, 0), (9, 0x30, 0, 2)]),
        (
            "switch",
            "[BAL0.ON1, BAL0.ON0, BAL1.ON<n>]",
            &[(8, 0x20, 0, 0), (8, 0x10, 0, 1), (9, 0x30, 0, 2)],
        ),
        ("sense", "SENSE", &[(0x30, 0x7FFF, 0, 0), (0x31, 0xF, 0, 0)]),
    ];
    for (role, references, expected) in cases {
        let members = members(role, references);
        let found = members.iter().map(|m| (m.address, m.mask, m.value, m.first_channel));
        assert_eq!(found.collect::<Vec<_>>(), expected, "{role}: {references}");
    }
}

#[test]
fn a_member_knows_how_its_register_is_written() {
    // Reset, keep, idle and confirm.
    let cases = [
        ("CTRL.MODE", [0x4021, 0x7FF3, 0x8008, 0x00F3]),
        ("GAIN.GAIN", [0x0005, 0xFFF8, 0x0005, 0]),
        ("FLAGS.HOT", [0, 0xF800, 0x00FF, 0]),
    ];
    for (reference, expected) in cases {
        let Field { reset, keep, idle, confirm, .. } = members("steps", reference)[0];
        assert_eq!([reset, keep, idle, confirm], expected, "{reference}");
    }
    assert_eq!(members("block", "CELL2.VALUE")[0].valid, 0x8000);
}

#[test]
fn only_members_that_differ_in_address_alone_form_a_series() {
    let cases = [
        ("CELL<n>", Some(-1)),
        ("CELL1", Some(0)),
        ("[CELL4, CELL2]", Some(2)),
        ("[CELL4, CELL3, CELL1]", None),
        ("BAL0.ON<n>", None),
        ("BAL<n>.ON0", None), // Their reset values differ.
    ];
    for (references, expected) in cases {
        assert_eq!(stride(&members("steps", references)), expected, "{references}");
    }
}

#[test]
fn parameters_are_numbers_microseconds_or_lists() {
    let description = parse("wake_time: 1.0001 ms\npattern: [0x10, 2]\nwires: tpl", "", "");
    let lowered = lower(description.model()).unwrap();
    assert_eq!(Vec::from_iter(lowered.numbers), [("crc_seed", 255), ("wake_time", 1001)]);
    assert_eq!(Vec::from_iter(lowered.lists), [("pattern", &[16, 2][..])]);
    assert_eq!((lowered.abilities, &lowered.link.wires), (vec!["cells"], &vec!["tpl"]));
}

#[test]
fn faults_are_sorted_into_slots() {
    let faults = "\
supply: { flags: FLAGS.SUPPLY_OK = 0 }
open_wire: { cells: [FLAGS.WIRE<n>, FLAGS.OV<n>] }
overvoltage: { flags: FLAGS.HOT, cells: FLAGS.OV<n>, pin: [MASK.OV = 0, MASK.HOT = 1] }
internal: { flags: [AUX.RANGE, LOST.ERRORS] }";
    let description = parse("", "", faults);
    let map = lower(description.model()).unwrap().faults;

    let registers = map.registers.iter().map(|r| {
        [r.register.address, r.inverted, r.cleared_by_write, r.cleared_by_read, r.cleared_together]
    });
    // POWER_ON, bit 9 of FLAGS, is no fault, and so is never cleared with them.
    let expected = [[0x20, 0, 0, 0, 7], [0x21, 0x400, 0x1FF, 0, 0], [0x44, 0, 0, 0x3000, 0]];
    assert_eq!(registers.collect::<Vec<_>>(), expected);

    let bits = map.bits.iter().map(|bits| (bits.fault, bits.slot, bits.mask));
    let expected = [
        ("overvoltage", 1, 0x10F),
        ("open_wire", 1, 0xFF),
        ("supply", 1, 0x400),
        ("internal", 0, 7),
        ("internal", 2, 0x3000),
    ];
    assert_eq!(bits.collect::<Vec<_>>(), expected);

    let cells = map.cells.iter().map(|(bits, first_channel)| (bits.mask, *first_channel));
    let expected = [(0xF, 0), (0x80, 0), (0x40, 1), (0x20, 2), (0x10, 3), (0xF, 0)];
    assert_eq!(cells.collect::<Vec<_>>(), expected);

    let pins = map.pins.iter().map(|(fault, pin)| (*fault, pin.address, pin.mask, pin.value));
    assert_eq!(pins.collect::<Vec<_>>(), [("overvoltage", 0x0A, 3, 2)]);
}
